"""The head that a system asks of a pump."""

from collections.abc import Sequence
from dataclasses import field
from typing import Annotated

import numpy as np

from pumplib.checking import Held, Positive, Trusted, but, checked, checked_record
from pumplib.fluid import Fluid
from pumplib.quantities import Factor, Flow, Head
from pumplib.results import Result, shown
from pumplib.slips import judge_flow
from pumplib.system.pipes import Pipe
from pumplib.validity import Array, common_shape, extremes, non_negative, tell

_Resistance = Annotated[Factor, but(unit="s²/m⁵")]
_GREATEST_LOSS = 10_000.0  # m


@checked_record
class SystemCurve(Result):
    """The head needed to drive a flow through a system: H = H_s + SQ² + the loss in each pipe.

    Any number may be an array, which makes a family of systems.

    Args:
        static_head: H_s [m], the rise in level plus the rise in pressure over ρg between the two
            ends; negative downhill.
        resistance: S [s²/m⁵].
        pipes: a `Pipe`, or several that the flow passes one after another.
        fluid: what flows in the pipes; needed only with them.

    >>> float(SystemCurve(static_head=10, resistance=20_000).head(0.02))
    18.0
    """

    _example = "SystemCurve(static_head=10, resistance=20_000)"

    static_head: Held[Head] = shown("m", default=0.0)
    resistance: Held[_Resistance] = shown("s²/m⁵", "Resistance S", default=0.0)
    pipes: Sequence[Pipe] = shown(label="Pipe", default=())
    fluid: Fluid | None = None
    #: Every number that may be an array, as `unchecked_head` takes them.
    parameters: list[Array] = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        pipes = tuple(self.pipes) if np.iterable(self.pipes) else (self.pipes,)
        if not all(isinstance(pipe, Pipe) for pipe in pipes):
            raise ValueError(f"pipes = {self.pipes!r:.60}, but it must be a list of Pipe objects")
        parameters: list[Array] = [np.float64(self.static_head), np.float64(self.resistance)]
        arrays = {"static_head": self.static_head, "resistance": self.resistance}
        for number, pipe in enumerate(pipes, start=1):
            if self.fluid is None:
                raise ValueError("fluid = None, but pipes need one; give fluid=water()")
            arrays["fluid"] = self.fluid.kinematic_viscosity
            arrays[f"pipe {number}"] = pipe.length + pipe.diameter + pipe.roughness
            common_shape(**arrays)
            parameters += pipe._terms(self.fluid)
        vars(self).update(pipes=pipes, parameters=parameters)

    @classmethod
    @checked
    def through(cls, flow: Positive[Flow], head: Head, *, static_head: Head = 0.0) -> "SystemCurve":
        """The parabola from `static_head` [m] that needs `head` [m] at `flow` [m³/s].

        >>> float(SystemCurve.through(0.02, 18, static_head=10).resistance)
        20000.0
        """
        loss = non_negative("head − static_head", head - static_head, "m")
        return cls(static_head=static_head, resistance=loss / flow**2)

    @checked
    def head(self, flow: Trusted[Flow]) -> Array:
        """Head needed [m] at `flow` [m³/s]."""
        head = self.unchecked_head(flow, *self.parameters)
        if extremes(flow)[1] > 1 and extremes(head)[1] > _GREATEST_LOSS:
            sign = f"would need {extremes(head)[1]:.3g} m of head"
            tell("flow", extremes(flow)[1], "m³/s", sign, "M3_PER_H")
        elif self.pipes:
            judge_flow("flow", flow, {"diameter": self.pipes[0].diameter})
        return head

    def unchecked_head(self, flow: Array, static: Array, resistance: Array, *terms: Array) -> Array:
        """`head` for a solver, which passes `parameters` or slices of them."""
        head = static + resistance * (flow * flow)
        for index, pipe in enumerate(self.pipes):
            head = head + pipe._loss(flow, *terms[5 * index : 5 * index + 5])
        return head

    def _require_single(self, caller: str) -> None:
        """Refuse a family of systems, for a `caller` that takes one."""
        if any(map(np.ndim, self.parameters)):
            raise ValueError(f"system holds arrays, but {caller} takes one system; loop over them")
