"""Checks on input: errors for what cannot exist, warnings for what was never tested."""

import math
import sys
import warnings
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any, Protocol, TypeAlias

import numpy as np
import numpy.typing as npt

from pumplib.units import from_si, magnitude, with_unit

#: An array of floats, of any shape.
Vector: TypeAlias = npt.NDArray[np.float64]
#: What a formula takes: a float or an array of floats, in SI.
Numbers: TypeAlias = float | Vector

if TYPE_CHECKING:

    class FloatOrArray(Vector, float):  # type: ignore[misc]
        """Which of the two a formula gives depends on its arguments, so either use is allowed."""

        def _arithmetic(self, other: Any, /) -> "Array": ...

        __add__ = __sub__ = __mul__ = __truediv__ = __pow__ = _arithmetic  # type: ignore[assignment]
        __radd__ = __rsub__ = __rmul__ = __rtruediv__ = _arithmetic  # type: ignore[assignment]

        def __neg__(self) -> "Array": ...
        def __getitem__(self, index: Any, /) -> "Array": ...
        def __iter__(self) -> Iterator[Any]: ...

    Array: TypeAlias = FloatOrArray | Any  # `Any` lets a plain float or array be returned as one
else:
    #: What a formula gives: a float for floats, and an array if any argument is one.
    Array = Numbers


class PintQuantity(Protocol):
    """A number or an array that carries its unit."""

    def m_as(self, units: Any) -> Any: ...


#: What can be made into an `Array`: also a list, a pandas column or a pint quantity.
ArrayLike: TypeAlias = npt.ArrayLike | PintQuantity | Sequence[PintQuantity]


class RangeWarning(UserWarning):
    """A result was computed, but outside the range where its method is known to hold."""


def warn(message: str) -> None:
    """Issue a `RangeWarning` that points at the first caller outside pumplib."""
    frame, level = sys._getframe(), 1
    while frame.f_back and (
        frame.f_globals.get("__name__", "").partition(".")[0] in ("pumplib", "pumpcourse")
        or frame.f_code.co_filename == "<string>"  # a dataclass's __init__
    ):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, RangeWarning, stacklevel=level)


def refuse(name: str, value: Any, unit: str, allowed: Any, demand: str) -> None:
    """Raise a `ValueError` that names the first of `value` that is not `allowed`."""
    if allowed is np.True_ or np.all(allowed):
        return
    value, allowed = np.broadcast_arrays(value, allowed)
    offender = value[~allowed].flat[0]
    verb = "holds" if np.ndim(value) else "="
    raise ValueError(f"{name} {verb} {with_unit(f'{offender:g}', unit)}, but {demand}")


def _is_masked(value: Any) -> bool:
    if isinstance(value, list):
        return any(map(_is_masked, value))
    return isinstance(value, np.ndarray) and hasattr(value, "mask") and np.ma.is_masked(value)


def finite(name: str, value: Any, unit: str = "") -> Array:
    """`value` as a NumPy float or float array in the SI `unit`; NaN and infinity are refused.

    A pint quantity is converted. Masked points are refused.

    >>> finite("head", float("nan"), "m")
    Traceback (most recent call last):
    ValueError: head = nan m, but it must be a finite number; check where it came from
    """
    if isinstance(value, float | int) and abs(value) <= sys.float_info.max:
        return np.float64(value)
    numbers = magnitude(name, value, unit)
    if _is_masked(numbers):
        raise ValueError(
            f"{name} has masked points, which would count as if present; "
            "leave them out of every argument, as in x[~mask]"
        )
    try:
        raw = np.asarray(numbers)
        if numbers is None or raw.dtype.kind not in "fiubO":
            raise TypeError
        array = raw.astype(float, copy=False)
    except (TypeError, ValueError, OverflowError):
        raise ValueError(
            f"{name} = {value!r:.60} is not a real number; "
            f"give a number or an array{f' in {unit}' if unit else ''}"
        ) from None
    demand = "it must be a finite number; check where it came from"
    refuse(name, array, unit, np.isfinite(array), demand)
    return array[()]


def positive(name: str, value: Any, unit: str = "") -> Array:
    """As `finite`, and above zero.

    >>> positive("gap", -0.001, "m")
    Traceback (most recent call last):
    ValueError: gap = -0.001 m, but it must be above zero; give a positive value
    """
    value = finite(name, value, unit)
    refuse(name, value, unit, value > 0, "it must be above zero; give a positive value")
    return value


def non_negative(name: str, value: Any, unit: str = "") -> Array:
    """As `finite`, and zero or more."""
    value = finite(name, value, unit)
    refuse(name, value, unit, value >= 0, "it cannot be negative; give zero or more")
    return value


def within(name: str, value: Any, low: float, high: float, unit: str = "", mend: str = "") -> Array:
    """As `finite`, and from `low` to `high` inclusive. `mend` replaces the stock advice.

    >>> within("efficiency", 75, 0, 1, mend="write 75 % as 0.75")
    Traceback (most recent call last):
    ValueError: efficiency = 75, but it must lie from 0 to 1; write 75 % as 0.75
    """
    value = finite(name, value, unit)
    span = with_unit(f"{low:g} to {high:g}", unit)
    demand = f"it must lie from {span}; {mend or 'give a value in that range'}"
    refuse(name, value, unit, (value >= low) & (value <= high), demand)
    return value


def single(name: str, value: Array) -> float:
    """An already checked `value` as one float; an array is refused."""
    if np.ndim(value):
        raise ValueError(f"{name} holds {np.size(value)} values, but takes one; loop over them")
    return float(value)


def common_shape(**arrays: Any) -> tuple[int, ...]:
    """The shape that `arrays` broadcast to. If there is none, the error names them."""
    shapes = {name: np.shape(value) for name, value in arrays.items()}
    try:
        return np.broadcast_shapes(*shapes.values())
    except ValueError:
        listed = ", ".join(f"{name} has shape {shape}" for name, shape in shapes.items() if shape)
        raise ValueError(
            f"{listed}, which do not broadcast; give each one value, one length or its own axis"
        ) from None


def paired(**columns: Any) -> tuple[Array, Array]:
    """Two checked `columns` of a table, as flat arrays of one length."""
    (name, first), (other, second) = ((key, np.atleast_1d(x)) for key, x in columns.items())
    if first.ndim != 1 or first.shape != second.shape or not first.size:
        raise ValueError(
            f"{name} has shape {first.shape} and {other} has shape {second.shape}; "
            "give two flat lists of one length"
        )
    return first, second


def extremes(value: Array) -> tuple[float, float]:
    """Least and greatest value, NaN left out."""
    if isinstance(value, float):
        return value, value
    flat = np.asarray(value, dtype=float).ravel()
    return np.fmin.reduce(flat, initial=math.inf), np.fmax.reduce(flat, initial=-math.inf)


def warn_outside(
    name: str, value: Array, low: float, high: float, *, shown_in: str = "", reason: str
) -> None:
    """Warn once if any of `value` is outside `low` to `high` (all SI), printed in `shown_in`.

    `reason` names the range: "the range that the fit was tested in".
    """
    least, greatest = extremes(value)
    slack = 1e-9  # a limit typed in another unit must not warn on rounding
    too_low, too_high = least < low - slack * abs(low), greatest > high + slack * abs(high)
    if too_low or too_high:
        numbers = [from_si(x, shown_in) for x in (least if too_low else greatest, low, high)]
        for digits in range(4, 13):  # enough of them to tell the value from the limit
            offender, start, end = (f"{float(f'{x:.{digits}g}'):.12g}" for x in numbers)
            if offender not in (start, end):
                break
        span = with_unit(f"{start} to {end}", shown_in)
        warn(f"{name} = {with_unit(offender, shown_in)} is outside {span}, {reason}")


def tell(name: str, value: float, unit: str, sign: str, *meant: str) -> None:
    """Warn that `value` shows a `sign` of lacking one of the factors `meant`, such as "MM"."""
    guesses = " or ".join(f"{value:g} * {factor}" for factor in meant)
    warn(
        f"{name} = {with_unit(f'{value:g}', unit)} {sign}, a likely unit slip: "
        f"pumplib works in SI, so did you mean {guesses}?"
    )


def warn_unit_slip(name: str, value: Array, unit: str, *, above: float, meant: str) -> None:
    """Warn if `value` exceeds what is plausible in SI. `meant` is a factor's name, as "MM"."""
    if (greatest := extremes(value)[1]) > above:
        tell(name, greatest, unit, "is implausibly large", meant)


def solved_or_nan(values: Array, solved: Array, reason: str) -> Array:
    """`values` where `solved`. A single unsolved point raises; in a sweep it is NaN.

    A sweep gives one warning, however many of its points fail.
    """
    solved = np.asarray(solved)
    if solved.all():
        return values
    if solved.ndim == 0:
        raise ValueError(reason)
    failed = solved.size - np.count_nonzero(solved)
    warn(f"{failed} of {solved.size} points have no solution and are NaN: {reason}")
    return np.where(solved, values, np.nan)
