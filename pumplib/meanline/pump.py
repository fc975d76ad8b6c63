"""An impeller in its casing, at a speed and in a fluid."""

from dataclasses import field, replace
from functools import cached_property

import numpy as np

from pumplib.checking import Trusted, checked
from pumplib.curves import PumpCurve
from pumplib.fluid import Fluid, water
from pumplib.meanline.coefficients import USUAL, Coefficients
from pumplib.meanline.geometry import AnyImpeller, Casing, Impeller, as_impeller, check_fit
from pumplib.meanline.performance import Performance, evaluate
from pumplib.quantities import Flow, Speed
from pumplib.results import Result, record, shown
from pumplib.slips import judge_velocity
from pumplib.validity import Array, common_shape, solved_or_nan, warn, warn_outside

WATER = water()
_GRID = np.linspace(0, 1, 17)


@checked
@record
class Pump(Result):
    """One stage of a centrifugal pump. Every number in it may be an array, and they broadcast.

    The model is for turbulent flow through a radial impeller. It knows nothing of stall, so it
    flatters blades that are too few or too short, and its power at shut-off is rough.

    Args:
        impeller: an `Impeller`, or a `lowflow.Impeller` as it is.
        casing: a `Casing`.
        speed: ω [rad/s].
        fluid: by default water at 20 °C.
        coefficients: by default the one set that serves every pump.

    >>> from pumplib import lowflow, meanline
    >>> flow, speed = 5 / 60_000, 628.3
    >>> impeller = lowflow.design(flow, 10, speed).impeller
    >>> pump = Pump(impeller, meanline.size_casing(impeller, flow, speed), speed)
    >>> round(float(pump.performance(flow).head), 1)
    10.4
    """

    impeller: Impeller
    casing: Casing
    speed: Speed = shown("rpm")
    fluid: Fluid = field(default=WATER, repr=False)
    coefficients: Coefficients = field(default=USUAL, repr=False)

    _example = "meanline.design(flow, head, speed).pump"

    def __init__(
        self,
        impeller: AnyImpeller,
        casing: Casing,
        speed: Speed,
        *,
        fluid: Fluid = WATER,
        coefficients: Coefficients = USUAL,
    ) -> None:
        impeller = as_impeller(impeller)
        parts = {
            "impeller": impeller,
            "casing": casing,
            "fluid": fluid,
            "coefficients": coefficients,
        }
        arrays = {
            f"{part}.{name}": value
            for part, numbers in parts.items()
            for name, value in vars(numbers).items()
            if isinstance(value, np.ndarray)
        }
        vars(self).update(parts, speed=speed, _shape=common_shape(speed=speed, **arrays))
        check_fit(impeller, casing)
        reynolds = speed * impeller.outlet_diameter**2 / (4 * fluid.kinematic_viscosity)
        reason = "so the flow is too viscous for losses that were made for turbulent flow"
        warn_outside("the Reynolds number ωR₂²/ν", reynolds, 1e4, np.inf, reason=reason)

    @property
    def shape(self) -> tuple[int, ...]:
        """The shape that its arrays broadcast to; empty for one pump."""
        return vars(self)["_shape"]

    @checked
    def performance(self, flow: Trusted[Flow]) -> Performance:
        """Head, power, efficiency, NPSH and every loss at `flow` [m³/s].

        Beyond run-out the head is negative, with a warning.
        """
        common_shape(flow=flow, pump=np.broadcast_to(0.0, self.shape))
        found = self._at(flow)
        if np.any(found.head < 0):
            if np.any(found.throat_velocity > 20 * found.velocities.outlet_blade):
                judge_velocity(found.throat_velocity, "the throat")
            warn("flow is beyond the pump's run-out, where the head is negative and untested")
        return found

    @checked
    def at_speed(self, speed: Speed) -> "Pump":
        """The same pump at another `speed` [rad/s], and so at another Reynolds number."""
        return replace(self, speed=speed)

    @cached_property
    def shutoff_head(self) -> Array:
        """The head at no flow [m]."""
        return self._at(0.0).head

    @cached_property
    def runout_flow(self) -> Array:
        """The flow at which no head is left [m³/s]."""
        impeller = self.impeller
        # Here the mixing loss alone exceeds u₂²/g.
        span = 0.75 * np.pi * self.speed * impeller.outlet_diameter**2 * impeller.outlet_width
        low = np.zeros(self.shape)
        for _ in range(6):  # each pass narrows the search sixteenfold
            lifting = self._at(self._grid(low, span)[1:]).head > 0
            span = span / 16
            low = low + span * np.cumprod(lifting, axis=0).sum(axis=0)
        reason = "the losses exceed the head at every flow; check the sizes and the viscosity"
        return solved_or_nan(low[()], low > 0, reason)

    @cached_property
    def best_flow(self) -> Array:
        """The flow of best efficiency [m³/s]."""
        low, span = 0.0, self.runout_flow
        for _ in range(6):  # each pass narrows the search eightfold
            best = self._at(self._grid(low, span)[1:-1]).efficiency.argmax(axis=0)
            low, span = low + span * best / 16, span / 8
        return low + span / 2

    @cached_property
    def curve(self) -> PumpCurve:
        """Head, power, efficiency and NPSH from shut-off to run-out, for one pump."""
        if self.shape:
            raise ValueError(
                f"this Pump holds arrays of shape {self.shape}, but a curve is of one pump; "
                "loop over them, or call performance(flow)"
            )
        return self._curve_through(self.best_flow)

    def _curve_through(self, best_flow: float) -> PumpCurve:
        beyond = np.linspace(best_flow, self.runout_flow, 21)
        found = self._at(np.concatenate([np.linspace(0, best_flow, 21), beyond[1:]]))
        return PumpCurve(
            found.flow,
            found.head,
            speed=float(self.speed),
            diameter=float(self.impeller.outlet_diameter),
            efficiency=found.efficiency,
            power=found.power,
            npsh=found.npsh,
            density=self.fluid.density,
        )

    def _grid(self, low: Array, span: Array) -> Array:
        return low + span * _GRID.reshape(-1, *[1] * len(self.shape))

    def _at(self, flow: Array) -> Performance:
        return evaluate(self.impeller, self.casing, self.speed, flow, self.fluid, self.coefficients)
