"""`@checked`: the one line that checks a function's arguments against their annotations.

The annotations are the kinds of `pumplib.quantities`, so a body holds only its formula.

>>> from pumplib.quantities import Diameter, Speed
>>> @checked
... def rim_speed(speed: Speed, diameter: Diameter):
...     return speed * diameter / 2
>>> rim_speed(300, -0.2)
Traceback (most recent call last):
ValueError: diameter = -0.2 m, but it must be above zero; give a positive value
"""

import functools
import inspect
import math
import sys
from collections.abc import Callable, Mapping
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from types import UnionType
from typing import (
    TYPE_CHECKING,
    Annotated,
    Any,
    Literal,
    TypeVar,
    Union,
    dataclass_transform,
    get_args,
    get_origin,
    get_type_hints,
)

import numpy as np

from pumplib.results import T, shown
from pumplib.validity import (
    common_shape,
    finite,
    non_negative,
    positive,
    refuse,
    single,
    warn_unit_slip,
    within,
)

Function = TypeVar("Function", bound=Callable[..., Any])

_LEAST = {finite: -sys.float_info.max, non_negative: 0.0, positive: sys.float_info.min}
_SCALARS = frozenset({float, int, np.float64})
# A slip is told once, by the call that the user made, which also knows most about the pump.
_nested = ContextVar("nested", default=False)


@dataclass(frozen=True)
class Kind:
    """What a quantity can be, and the signs that it was typed in another unit.

    Args:
        unit: its SI unit.
        sign: `finite`, `non_negative` or `positive`.
        limits: the least and greatest values that can exist.
        mend: advice for a value beyond them.
        plausible: above this a value is doubted.
        usual: a range of single values that are not doubted all the same.
        meant: the factor that a doubted value probably lacks, as "MM".
        judge: given a doubted value's name, the value and all the arguments, warns or not.
        whole: whether it is a count.
        one: whether an array is refused.
        also: a second keyword by which the argument may be given.
    """

    unit: str = ""
    sign: Callable[..., Any] = finite
    limits: tuple[float, float] | None = None
    mend: str = ""
    plausible: float = math.inf
    usual: tuple[float, float] | None = None
    meant: str = ""
    judge: Callable[[str, Any, Mapping[str, Any]], None] | None = None
    whole: bool = False
    one: bool = False
    also: str = ""

    @functools.cached_property
    def _possible(self) -> tuple[float, float]:
        low, high = self.limits or (-math.inf, sys.float_info.max)
        return max(low, _LEAST[self.sign]), high

    @functools.cached_property
    def _ordinary(self) -> tuple[float, float, Any]:
        """The single values that need no second look, and the type that they are given."""
        low, high = self.usual or (self._possible[0], min(self._possible[1], self.plausible))
        low = math.inf if self.whole else max(low, self._possible[0])
        return low, min(high, self._possible[1]), float if self.one else np.float64

    def __call__(self, name: str, value: Any) -> Any:
        """`value` in SI, as a NumPy float or array. What cannot exist is refused."""
        low, high = self._possible
        if isinstance(value, (float, int)) and low <= value <= high and not self.whole:
            return float(value) if self.one else np.float64(value)
        is_floats = type(value) is np.ndarray and value.dtype == float and value.size > 1
        if is_floats and not (self.whole or self.one) and low <= value.min() <= value.max() <= high:
            return value
        value = self.sign(name, value, self.unit)
        if self.limits:
            within(name, value, *self.limits, self.unit, self.mend)
        if self.whole:
            refuse(name, value, self.unit, value % 1 == 0, "it is a count; give a whole number")
        return single(name, value) if self.one else value

    def doubt(self, name: str, value: Any, others: Mapping[str, Any]) -> None:
        """Warn if `value`, seen beside the `others`, looks like a unit slip."""
        if self.judge is None:
            warn_unit_slip(name, value, self.unit, above=self.plausible, meant=self.meant)
        elif np.size(value):
            self.judge(name, value, others)


def but(**changes: Any) -> Callable[[Kind], Kind]:
    """Changes to a `Kind`, as in `Annotated[Diameter, but(plausible=0.9)]`."""
    return lambda kind: replace(kind, **changes)


Positive = Annotated[T, but(sign=positive)]
NonNegative = Annotated[T, but(sign=non_negative)]
Signed = Annotated[T, but(sign=finite)]
#: Never doubted, for a function that has a better test of its own, such as a curve's range.
Trusted = Annotated[T, but(plausible=math.inf)]

if TYPE_CHECKING:
    from typing_extensions import TypeAliasType

    from pumplib.validity import Array, ArrayLike

    One = TypeAliasType("One", float, type_params=(T,))
    Held = TypeAliasType("Held", Array, type_params=(T,))
    Listed = TypeAliasType("Listed", ArrayLike, type_params=(T,))
else:
    #: One value, as a float, in place of a number or an array.
    One = Annotated[T, but(one=True)]
    #: For a field that is read back: to a type checker an `Array`, like a formula's result.
    Held = Annotated[T, but()]
    #: A column of a table, which is as often a list as an array.
    Listed = Annotated[T, but()]


def _choice(choices: tuple[str, ...], name: str, value: Any) -> Any:
    if not (isinstance(value, str) and value in choices):
        raise ValueError(f"{name} = {value!r:.60} is not known; use one of: {', '.join(choices)}")
    return value


def _instance(kind: type, name: str, value: Any) -> Any:
    if not isinstance(value, kind):
        given = repr(value).partition("\n")[0][:60]
        example = f", such as {kind._example}" if hasattr(kind, "_example") else ""
        article = "an" if kind.__name__[0] in "AEIOU" else "a"
        wanted = "text" if kind is str else f"{article} {kind.__name__}"
        raise ValueError(f"{name} = {given}, but it must be {wanted}{example}")
    return value


def _read(hint: Any) -> tuple[Callable[[str, Any], Any] | None, bool]:
    """The check that an annotation stands for, if any, and whether it allows None."""
    origin, parts = get_origin(hint), get_args(hint)
    if origin in (Union, UnionType) and len(parts) == 2 and parts[1] is type(None):
        return _read(parts[0])[0], True
    if origin is Annotated and isinstance(parts[1], Kind):
        return functools.reduce(lambda kind, change: change(kind), parts[2:], parts[1]), False
    if origin in (Annotated, Literal):
        return functools.partial(_choice, parts if origin is Literal else parts[1]), False
    if hint is str or (isinstance(hint, type) and hint.__module__.startswith("pump")):
        return functools.partial(_instance, hint), False
    return None, False


_read_once = functools.cache(_read)


def check(name: str, value: Any, hint: Any, **others: Any) -> Any:
    """One `value`, checked as `@checked` would check an argument annotated with `hint`."""
    test, optional = _read_once(hint)
    if test is None or (optional and value is None):
        return value
    result = test(name, value)
    if isinstance(test, Kind) and _is_doubted(test, value, result) and not _nested.get():
        test.doubt(name, result, others)
    return result


def _is_doubted(kind: Kind, given: Any, value: Any) -> bool:
    if kind.plausible == math.inf:
        return False
    greatest = value if isinstance(value, float) else value.max(initial=-math.inf)
    return greatest > kind.plausible and not hasattr(given, "m_as")


def checked(function: Function) -> Function:
    """Check each argument of a function, a method or a dataclass by its annotation.

    A quantity arrives in SI, converted from a list or from pint, and arrays must broadcast. A
    class of ours, `str`, `Literal[...]` and `Annotated[str, CHOICES]` are checked too, each with or
    without `| None`. Defaults and other annotations are left alone.
    """
    if isinstance(function, type):
        function.__init__ = checked(function.__init__)  # type: ignore[misc]
        return function
    parameters = inspect.signature(function).parameters.values()
    if any(p.kind in (p.POSITIONAL_ONLY, p.VAR_POSITIONAL) for p in parameters):
        raise TypeError(f"@checked needs every argument of {function.__name__} to have a keyword")
    positional = [p.name for p in parameters if p.kind is p.POSITIONAL_OR_KEYWORD]
    tests: dict[str, Any] = {}
    ordinary: dict[str, tuple[float, float, Any]] = {}
    second_names: dict[str, str] = {}

    @functools.wraps(function)
    def call(*args: Any, **kwargs: Any) -> Any:
        if not tests:  # on first use, when a method's own class exists
            hints = get_type_hints(function, include_extras=True)
            tests.update({name: _read(hint) for name, hint in hints.items()})
            kinds = {name: test for name, (test, _) in tests.items() if type(test) is Kind}
            ordinary.update({name: kind._ordinary for name, kind in kinds.items()})
            second_names.update({kind.also: name for name, kind in kinds.items() if kind.also})
        if second_names and (used := second_names.keys() & kwargs.keys()):
            renamed = {second_names[name]: kwargs.pop(name) for name in used}
            return call(*args, **renamed, **kwargs)
        values = dict(zip(positional, args), **kwargs)  # noqa: B905, a keyword is slow here
        if len(values) != len(args) + len(kwargs):
            return function(*args, **kwargs)  # for Python's own TypeError
        doubted, arrays = [], {}
        for name, given in values.items():
            if name in ordinary and type(given) in _SCALARS:  # most arguments end here
                low, high, convert = ordinary[name]
                if low <= given <= high:
                    values[name] = convert(given)
                    continue
            test, optional = tests.get(name, (None, False))
            if test is None or (optional and given is None):
                continue
            values[name] = value = test(name, given)
            if type(test) is Kind:
                if not isinstance(value, float):
                    arrays[name] = value
                if _is_doubted(test, given, value):
                    doubted.append(name)
        if len(arrays) > 1:
            common_shape(**arrays)
        if _nested.get():
            return function(**values)
        for name in doubted:
            others = getattr(values.get("self"), "__dict__", {}) | values
            tests[name][0].doubt(name, values[name], others)
        token = _nested.set(True)
        try:
            return function(**values)
        finally:
            _nested.reset(token)

    # `help` and Jupyter's tooltip would print each kind in full; the docstring gives the units.
    bare = [p.replace(annotation=p.empty) for p in parameters]
    vars(call)["__signature__"] = inspect.Signature(bare)
    return call  # type: ignore[return-value]


@dataclass_transform(kw_only_default=True, frozen_default=True, field_specifiers=(shown, field))
def checked_record(kind: type[T]) -> type[T]:
    """A `results.record` that users build: its fields are given by keyword, and `checked`."""
    return checked(dataclass(frozen=True, kw_only=True)(kind))
