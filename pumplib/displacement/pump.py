"""Slip, friction and the relief valve of a displacement pump."""

import math
from collections.abc import Mapping
from typing import Annotated, Any

import numpy as np

from pumplib.checking import NonNegative, One, Positive, but, checked, checked_record
from pumplib.curves import PumpCurve
from pumplib.displacement.volumes import Volume
from pumplib.fluid import Fluid
from pumplib.quantities import Factor, Fraction, Pressure, Speed
from pumplib.results import Result, record, shown
from pumplib.units import G
from pumplib.validity import Array, extremes, single, solved_or_nan, tell

_LEAST_PRESSURE = 2000.0  # Pa; a smaller number was probably meant in bar


def _judge_bar(name: str, pressure: Array, others: Mapping[str, Any]) -> None:
    if (greatest := extremes(pressure)[1]) < _LEAST_PRESSURE:
        tell(name, greatest, "Pa", "is very low for a displacement pump", "BAR")


_Rise = Annotated[
    NonNegative[Pressure], but(plausible=0, usual=(_LEAST_PRESSURE, math.inf), judge=_judge_bar)
]


@record
class Performance(Result):
    """A displacement pump at one pressure rise. `slip` includes the liquid's compression."""

    flow: Array = shown("L/min")
    slip: Array = shown("L/min", "Slip flow")
    torque: Array = shown("N·m")
    power: Array = shown("kW", "Shaft power")
    volumetric_efficiency: Array = shown("%")
    mechanical_efficiency: Array = shown("%")
    efficiency: Array = shown("%")


@checked_record
class DisplacementPump(Result):
    """Wilson's model: laminar slip, and viscous and dry friction. Its coefficients need a test.

    With x = μω/Δp and d = V/2π, η_v = 1 − C_s/x − Δp/K and
    1/η_m = 1 + C_v x + C_f + C_h ρω²d^⅔/2Δp. The chambers are taken to fill completely.

    Args:
        displacement: V, in one turn [m³].
        slip_coefficient: C_s.
        viscous_friction: C_v.
        dry_friction: C_f.
        churning: C_h, for the losses that grow as the square of the speed.
        bulk_modulus: K, of the liquid [Pa]; None for an incompressible one.
    """

    displacement: One[Volume] = shown("L")
    slip_coefficient: One[Positive[Factor]] = shown("")
    viscous_friction: One[Positive[Factor]] = shown("")
    dry_friction: One[Fraction] = shown("", default=0.0)
    churning: One[Factor] = shown("", default=0.0)
    bulk_modulus: One[Positive[_Rise]] | None = shown("MPa", default=None)

    def _lost_share(self, speed: Array, fluid: Fluid) -> Array:
        """The share of the ideal flow that each pascal takes away."""
        compression = 1 / (self.bulk_modulus or math.inf)
        return self.slip_coefficient / (fluid.dynamic_viscosity * speed) + compression

    def _torque(self, pressure_rise: Array, speed: Array, fluid: Fluid) -> Array:
        per_radian = self.displacement / (2 * math.pi)
        viscous = self.viscous_friction * fluid.dynamic_viscosity * speed
        churning = self.churning * fluid.density * speed**2 * per_radian ** (2 / 3) / 2
        return per_radian * (pressure_rise * (1 + self.dry_friction) + viscous + churning)

    @checked
    def performance(self, pressure_rise: _Rise, speed: Speed, fluid: Fluid) -> Performance:
        """Flow, torque and efficiency at `pressure_rise` [Pa] and `speed` [rad/s]; no relief valve.

        If slip would take all the flow it raises a `ValueError`, or gives NaN in a sweep.
        """
        volumetric = 1 - self._lost_share(speed, fluid) * pressure_rise
        reason = "slip takes all the flow; lower pressure_rise, or raise the speed or viscosity"
        volumetric = solved_or_nan(volumetric, volumetric >= 0, reason)
        ideal_flow = self.displacement * speed / (2 * math.pi)
        torque = self._torque(pressure_rise, speed, fluid)
        mechanical = ideal_flow * pressure_rise / (torque * speed)
        return Performance(
            ideal_flow * volumetric, ideal_flow * (1 - volumetric), torque, torque * speed,
            volumetric, mechanical, volumetric * mechanical,
        )  # fmt: skip

    @checked
    def curve(
        self,
        speed: One[Speed],
        fluid: Fluid,
        *,
        relief_pressure: One[Positive[_Rise]],
        overpressure: One[Positive[Fraction]] = 0.1,
    ) -> PumpCurve:
        """Head and power against the flow that leaves the pump and its relief valve.

        The curve states no speed, because the affinity laws do not hold for it: for another speed,
        call this again. The valve's flow is taken to rise in proportion to the overpressure.

        Args:
            speed: ω [rad/s].
            fluid: what is pumped.
            relief_pressure: the pressure rise at which the valve begins to open [Pa].
            overpressure: the further rise at which it passes all the flow, as a fraction of that.
        """
        lost = single("fluid", self._lost_share(speed, fluid))
        lost = max(lost, 1e-6 / relief_pressure)  # a curve of head against flow cannot be vertical
        top = min(relief_pressure * (1 + overpressure), 1 / lost)
        pressures = np.array([0, relief_pressure, top] if top > relief_pressure else [0, top])
        flows = self.displacement * speed / (2 * math.pi) * (1 - lost * pressures)
        flows[-1] = 0
        powers = speed * self._torque(pressures, speed, fluid)
        heads = pressures / (fluid.density * G)
        return PumpCurve(flows, heads, power=powers, fluid=fluid, fit="linear")
