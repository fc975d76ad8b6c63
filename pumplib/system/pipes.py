"""Head lost in a round pipe and its fittings, in laminar or turbulent flow."""

import math
from collections.abc import Sequence
from typing import Annotated, Any

import numpy as np

from pumplib.checking import Held, One, Positive, but, check, checked, checked_record
from pumplib.fluid import Fluid
from pumplib.quantities import Diameter, Factor, Flow, Length
from pumplib.results import Result, shown
from pumplib.units import INCH, G
from pumplib.validity import Array, warn_outside, within

_LAMINAR_END, _TURBULENT_START = 2000.0, 4000.0
_LN_10 = math.log(10)
_PipeFlow = Annotated[Flow, but(plausible=0)]  # even a small one may be too much for the bore

# Our names for the entries of `fluids.fittings.Darby`.
_DARBY_NAMES = {
    "elbow": "Elbow, 90°, flanged, welded, bends, (r/D = 1)",
    "threaded elbow": "Elbow, 90°, threaded, standard, (r/D = 1)",
    "long-radius elbow": "Elbow, 90°, threaded, long radius, (r/D = 1.5)",
    "45° elbow": "Elbow, 45°, threaded standard, (r/D = 1)",
    "tee run": "Tee, Run-through, flanged, (r/D = 1)",
    "tee branch": "Tee, Through-branch, (as elbow), flanged, (r/D = 1)",
    "gate valve": "Valve, Gate valve, standard, β = 1",
    "ball valve": "Valve, Ball valve, standard, β = 1",
    "globe valve": "Valve, Globe valve, standard, β = 1",
    "swing check valve": "Valve, Swing check",
    "lift check valve": "Valve, Lift check",
}
#: The fittings that `Pipe` knows by name. Valves are fully open and the entrance is sharp.
FITTINGS = ("entrance", "exit", *_DARBY_NAMES)


def _colebrook(reynolds: Array, relative_roughness: Array) -> Array:
    """Colebrook's f for whole arrays, within 1e-7; `fluids` solves it one point at a time.

    With x = ln 10/2√f the equation is x + ln(a + x) = b. Three terms of that root's series in
    a + b come so close that one step of Newton's method is enough.
    """
    a = reynolds * (relative_roughness * (_LN_10 / (3.7 * 5.02)))
    b = np.log(reynolds * (_LN_10 / 5.02))
    total = a + b
    log = np.log(total)
    x = b - log + log / total
    y = a + x
    x -= (x + np.log(y) - b) * y / (1 + y)
    return (_LN_10 / 2) ** 2 / (x * x)


def _friction_factor(reynolds: Array, relative_roughness: Array) -> Array:
    if reynolds.min(initial=math.inf) >= _TURBULENT_START:
        return _colebrook(reynolds, relative_roughness)
    turbulent = _colebrook(np.maximum(reynolds, _TURBULENT_START), relative_roughness)
    laminar = 64 / np.minimum(reynolds, _LAMINAR_END)
    share = np.clip((reynolds - _LAMINAR_END) / (_TURBULENT_START - _LAMINAR_END), 0, 1)
    return laminar + share * (turbulent - laminar)


def _loss_coefficient(fitting: str | float, diameter: Array) -> tuple[float, Array]:
    """The two parts of a fitting's ζ = K₁/Re + K∞."""
    if not isinstance(fitting, str):
        return 0.0, fitting
    from fluids import fittings  # here, so that `import pumplib` does not pay for it

    if fitting in _DARBY_NAMES:
        laminar, turbulent, size_effect = fittings.Darby[_DARBY_NAMES[fitting]]
        return laminar, turbulent * (1 + size_effect * (diameter / INCH) ** -0.3)
    return 0.0, fittings.entrance_sharp() if fitting == "entrance" else fittings.exit_normal()


def _checked_fitting(fitting: str | float) -> str | float:
    if not isinstance(fitting, str):
        return check("fittings", fitting, One[Factor])
    if fitting not in FITTINGS:
        raise ValueError(
            f"fittings holds {fitting!r}, which is not known; "
            f"give its loss coefficient as a number, or one of: {', '.join(FITTINGS)}"
        )
    return fitting


@checked_record
class Pipe(Result):
    """A full round pipe with its fittings: h = (f L/d + Σζ) v²/2g (Darcy and Weisbach).

    The friction factor f is 64/Re up to Re = 2000 and Colebrook's above 4000.
    Between them no formula is reliable. We join the two with a straight line, so that the loss
    never jumps; expect an error of tens of per cent there.

    Named elbows, tees and valves use Darby's 3-K method from `fluids`, which covers laminar flow,
    with the bore standing in for the nominal size. Sizes may be arrays.

    Args:
        length: L [m].
        diameter: the bore d [m].
        roughness: of the wall [m]; 0 is smooth, and new steel has about 0.045 mm.
        fittings: names from `FITTINGS` and loss coefficients ζ, in any mix.
        friction_factor: a fixed Darcy f, to use in place of the computed one.

    >>> from pumplib.fluid import water
    >>> pipe = Pipe(length=100, diameter=0.1, roughness=45e-6, fittings=["elbow", "exit", 2.5])
    >>> round(float(pipe.head_loss(0.015, water())), 1)
    4.2
    """

    length: Held[Length] = shown("m", "Pipe length")
    diameter: Held[Diameter] = shown("mm", "Pipe bore")
    roughness: Held[Length] = shown("mm", default=0.0)
    fittings: Sequence[str | float] = shown("", default=())
    friction_factor: One[Positive[Factor]] | None = shown("", default=None)

    def __post_init__(self) -> None:
        name, relative = "roughness / diameter", self.roughness / self.diameter
        within(name, relative, 0, 0.5, mend="give both in metres, as 0.045 * MM")
        reason = "the range of the Moody chart; is it in metres?"
        warn_outside(name, relative, 0, 0.05, reason=reason)
        is_list = np.iterable(self.fittings) and not isinstance(self.fittings, str)
        fittings: Any = self.fittings if is_list else [self.fittings]
        vars(self).update(fittings=tuple(map(_checked_fitting, fittings)))

    @checked
    def velocity(self, flow: _PipeFlow) -> Array:
        """Mean velocity v = 4Q/πd² [m/s] at `flow` [m³/s]."""
        return flow / (np.pi / 4 * self.diameter**2)

    @checked
    def reynolds_number(self, flow: _PipeFlow, fluid: Fluid) -> Array:
        """Re = vd/ν at `flow` [m³/s]."""
        return self.velocity(flow) * self.diameter / fluid.kinematic_viscosity

    @checked
    def head_loss(self, flow: _PipeFlow, fluid: Fluid) -> Array:
        """Head lost [m] to the wall and the fittings at `flow` [m³/s]."""
        return self._loss(flow, *self._terms(fluid))

    def _terms(self, fluid: Fluid) -> list[Array]:
        """All in the loss that does not depend on the flow, in the order that `_loss` takes."""
        area = np.pi / 4 * self.diameter**2
        head = 1 / (2 * G * area**2)  # the velocity head, and Re, of a unit flow
        reynolds = self.diameter / (area * fluid.kinematic_viscosity)
        parts = [_loss_coefficient(fitting, self.diameter) for fitting in self.fittings]
        viscous, fixed = (head * sum(part[i] for part in parts) for i in (0, 1))
        wall = head * self.length / self.diameter
        return [reynolds, self.roughness / self.diameter, wall, fixed, viscous / reynolds]

    def _loss(self, flow: Array, *terms: Array) -> Array:
        """`head_loss` with every array passed in, so that a solver can take slices of them."""
        unit_reynolds, relative_roughness, wall, fixed, viscous = terms
        reynolds = flow * unit_reynolds + 1e-30  # 64/Re stays finite at rest
        friction = self.friction_factor or _friction_factor(reynolds, relative_roughness)
        return ((friction * wall + fixed) * flow + viscous) * flow
