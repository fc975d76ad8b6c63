"""The head model turned round: from an eye, an angle and a blade count to the rest."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from pumplib.euler import unchecked_slip_factor
from pumplib.fluid import Fluid
from pumplib.lowflow._core import (
    WIDTH_PER_INLET_DIAMETER,
    blockage,
    blocked_inlet_angle,
    inlet_flow_ratio,
    inlet_resistance,
    leak_conductance,
    plain,
)
from pumplib.lowflow.coefficients import Coefficients
from pumplib.lowflow.demands import unchecked_disc_friction, unchecked_npsh
from pumplib.units import G
from pumplib.validity import Array


class Candidate(NamedTuple):
    """Impellers that meet the duty. Each limit `min_x` or `max_x` bounds the field `x`."""

    inlet_diameter: Array
    outlet_angle: Array
    blades: Array
    width: Array
    outlet_diameter: Array
    inlet_angle: Array
    inlet_blockage: Array
    diameter_ratio: Array
    npsh: Array
    power: Array


@dataclass(frozen=True, kw_only=True)
class Task:
    """A duty, and all that the designer may not change. Every value is already checked."""

    flow: float
    head: float
    speed: float
    fluid: Fluid
    coefficients: Coefficients
    slip_model: str
    clearance: float
    blade_thickness: float
    incidence: float
    back_gap: float
    blade_factor: float

    def size(self, eye: Array, angle: Array, blades: Array, *, passes: int = 6) -> Candidate:
        """The impeller whose D2 gives exactly the head, with Q_L, H0 and ψ all consistent.

        For a given ψ, the drop from shut-off to the duty is a quadratic in √H0, and D2 follows.
        Each of the `passes` then corrects ψ, and gains a digit or more.
        """
        flow, speed, coefficients = self.flow, self.speed, self.coefficients
        width = WIDTH_PER_INLET_DIAMETER * eye
        slip = unchecked_slip_factor(blades, angle, self.slip_model)
        kept = plain(coefficients.casing * np.maximum(slip, 1e-6))  # at zero, D2 is infinite
        resistance = inlet_resistance(eye, coefficients.inlet_loss)
        conductance = leak_conductance(eye, self.clearance, coefficients.discharge)
        open_slope = plain(speed / (2 * math.pi * G * width * abs(np.tan(angle))))
        shut = plain(blockage(1.0, angle, blades, self.blade_thickness))  # the D2 that blades fill
        area_per_head = 4 * G / speed**2
        half = resistance * conductance * flow
        rest, sweep = half**2 + self.head + resistance * flow**2, kept * open_slope * flow

        open_share, diameter_share = 1.0, 0.5
        for _ in range(passes):
            through = flow + conductance * (half + (rest + sweep / open_share) ** 0.5)
            impeller_head = self.head + resistance * through**2
            radial = (eye**2 + area_per_head / kept * impeller_head) ** 0.5
            # D2² = radial² + extra/ψ is (D2 − radial)(D2 − shut) = extra D2/(D2 + radial). The last
            # fraction barely moves, and the root of what is left always has an open rim.
            extra = area_per_head * open_slope * through
            middle = (radial + shut) / 2
            diameter = middle + ((middle - shut) ** 2 + extra * diameter_share) ** 0.5
            open_share, diameter_share = 1 + 1e-12 - shut / diameter, diameter / (diameter + radial)

        filled = blades * self.blade_thickness / (math.pi * eye)
        flow_ratio = inlet_flow_ratio(through, eye, width, speed)
        inlet_angle = blocked_inlet_angle(flow_ratio, filled, self.incidence, passes)
        blocked = filled / np.sin(inlet_angle)
        blade_power = self.fluid.density * G / coefficients.casing * through * impeller_head
        return Candidate(
            inlet_diameter=eye,
            outlet_angle=angle,
            blades=blades,
            width=width,
            outlet_diameter=diameter,
            inlet_angle=inlet_angle,
            inlet_blockage=blocked,
            diameter_ratio=eye / diameter,
            npsh=unchecked_npsh(
                through,
                eye,
                speed,
                coefficients.inlet_loss,
                self.blade_factor,
                flow_ratio / (1 - blocked),
            ),
            power=blade_power + unchecked_disc_friction(diameter, speed, self.fluid, self.back_gap),
        )
