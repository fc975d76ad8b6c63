"""The liquid's way through the impeller: the leak, and the velocities at both ends."""

import numpy as np

from pumplib.euler import unchecked_slip_factor
from pumplib.meanline.coefficients import Coefficients
from pumplib.meanline.geometry import Impeller
from pumplib.results import Result, record, shown
from pumplib.units import G
from pumplib.validity import Array


@record
class Velocities(Result):
    """The flow through the impeller. The liquid arrives with no swirl.

    `inlet_meridional` and `outlet_meridional` are between the blades, so they count blockage.
    `inlet_relative` is that of the arriving liquid; `inlet_passage` and `outlet_passage` are
    along the blades.
    """

    flow: Array = shown("m³/h", "Flow Q")
    leakage: Array = shown("m³/h", "Leakage Q_L")
    slip: Array = shown("", "Slip factor σ")
    eye: Array = shown("m/s", "In the eye, c₀")
    inlet_blade: Array = shown("m/s", "Blade speed u₁")
    inlet_meridional: Array = shown("m/s", "Meridional velocity c_m1")
    inlet_relative: Array = shown("m/s", "Relative velocity w₁")
    inlet_passage: Array = shown("m/s", "Along the blades, w_b1")
    outlet_blade: Array = shown("m/s", "Blade speed u₂")
    outlet_meridional: Array = shown("m/s", "Meridional velocity c_m2")
    outlet_passage: Array = shown("m/s", "Along the blades, w_b2")
    swirl: Array = shown("m/s", "Swirl c_u2")

    @property
    def impeller_flow(self) -> Array:
        """Q + Q_L [m³/s]."""
        return self.flow + self.leakage


def slip(impeller: Impeller) -> Array:
    """Wiesner's σ = 1 − √(sin β₂)/Z^0.7, with his correction for short blades."""
    ratio = impeller.inlet_diameter / impeller.outlet_diameter
    return unchecked_slip_factor(
        impeller.blades, impeller.outlet_angle, "wiesner", radius_ratio=ratio
    )


def swirl(impeller: Impeller, speed: Array, flow: Array, slip: Array, open_share: Array) -> Array:
    """c_u2 = σ u₂ − c_m2/tan β₂, with c_m2 = Q/(π D₂ b₂ × the open share), and not below zero."""
    meridional = flow / (np.pi * impeller.outlet_diameter * impeller.outlet_width * open_share)
    blade_speed = speed * impeller.outlet_diameter / 2
    return np.maximum(slip * blade_speed - meridional / np.tan(impeller.outlet_angle), 0)


def rim_head(blade_speed: Array, swirl: Array) -> Array:
    """H_p = (u₂ c_u2 − c_u2²/2)/g, the rise in pressure head from the eye to the rim."""
    return (blade_speed * swirl - swirl**2 / 2) / G


def leakage(impeller: Impeller, speed: Array, swirl: Array, k: Coefficients) -> Array:
    """Q_L = C_d π D₁ a √(2g ΔH) through each gap, with ΔH = H_p − k²(u₂² − u₁²)/2g.

    The liquid beside the shroud turns at kω, so the pressure falls on the way in to the gap.
    """
    inlet, outlet = speed * impeller.inlet_diameter / 2, speed * impeller.outlet_diameter / 2
    across = rim_head(outlet, swirl) - k.core_rotation**2 * (outlet**2 - inlet**2) / (2 * G)
    area = (2 if impeller.balanced else 1) * np.pi * impeller.inlet_diameter * impeller.clearance
    return k.discharge * area * np.sqrt(2 * G * np.maximum(across, 0))


def velocities(impeller: Impeller, speed: Array, flow: Array, k: Coefficients) -> Velocities:
    """Every velocity at a delivered `flow`.

    The leak is found from the swirl without it. That changes it little, and needs no iteration.
    """
    sigma, open_share = slip(impeller), impeller.open_share
    leak = leakage(impeller, speed, swirl(impeller, speed, flow, sigma, open_share), k)
    through = flow + leak
    inlet_area = np.pi * impeller.inlet_diameter * impeller.inlet_width
    inlet = through / (inlet_area * (1 - impeller.inlet_blockage))
    outlet = through / (np.pi * impeller.outlet_diameter * impeller.outlet_width * open_share)
    inlet_blade = speed * impeller.inlet_diameter / 2
    return Velocities(
        flow=flow,
        leakage=leak,
        slip=sigma,
        eye=through / (np.pi / 4 * impeller.inlet_diameter**2),
        inlet_blade=inlet_blade,
        inlet_meridional=inlet,
        inlet_relative=np.sqrt(inlet_blade**2 + inlet**2),
        inlet_passage=inlet / np.sin(impeller.inlet_angle),
        outlet_blade=speed * impeller.outlet_diameter / 2,
        outlet_meridional=outlet,
        outlet_passage=outlet / np.sin(impeller.outlet_angle),
        swirl=swirl(impeller, speed, through, sigma, open_share),
    )
