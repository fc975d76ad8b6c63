"""Velocity triangles, Euler's pump equation and slip.

Blade and flow angles are measured from the tangent: below 90° a blade leans backward, at 90° it
is radial. Swirl is positive in the direction of rotation.
"""

import math
from typing import Annotated

import numpy as np

from pumplib.checking import Held, One, Positive, Signed, but, checked
from pumplib.curves import PumpCurve
from pumplib.fluid import Fluid, density_of
from pumplib.quantities import (
    BladeAngle,
    Density,
    Diameter,
    Efficiency,
    Factor,
    Flow,
    Fraction,
    Speed,
    Velocity,
    Width,
)
from pumplib.results import Result, record, shown
from pumplib.units import DEG, G
from pumplib.validity import Array, solved_or_nan, warn_outside

__all__ = [
    "SLIP_MODELS",
    "VelocityTriangle",
    "euler_head",
    "euler_torque",
    "ideal_curve",
    "inlet_triangle",
    "outlet_triangle",
    "slip_factor",
]

SLIP_MODELS = ("stodola", "stanitz", "wiesner")
_RadiusRatio = Annotated[Fraction, but(mend="give inlet over outlet")]


@checked
@record
class VelocityTriangle(Result):
    """The velocities at one radius of an impeller: absolute = blade + relative, as vectors.

    `blade_speed` is u, `meridional_velocity` is c_m, `swirl` is c_u, `absolute_velocity` is c and
    `relative_velocity` is w. `absolute_angle` lies between c and u, and `relative_angle` between w
    and the backward tangent, so that it compares directly with a blade angle.
    """

    blade_speed: Held[Velocity] = shown("m/s", "Blade speed u")
    meridional_velocity: Held[Velocity] = shown("m/s", "Meridional velocity cₘ")
    swirl: Held[Signed[Velocity]] = shown("m/s", "Swirl cᵤ")
    absolute_velocity: Array = shown("m/s", "Absolute velocity c", init=False)
    relative_velocity: Array = shown("m/s", "Relative velocity w", init=False)
    absolute_angle: Array = shown("°", "Absolute flow angle α", init=False)
    relative_angle: Array = shown("°", "Relative flow angle β", init=False)

    def __post_init__(self) -> None:
        blade, through, swirl = self.blade_speed, self.meridional_velocity, self.swirl
        vars(self).update(
            absolute_velocity=np.hypot(through, swirl),
            relative_velocity=np.hypot(through, blade - swirl),
            absolute_angle=np.arctan2(through, swirl),
            relative_angle=np.arctan2(through, blade - swirl),
        )


@checked
def inlet_triangle(
    flow: Flow,
    speed: Speed,
    *,
    diameter: Diameter,
    width: Width,
    swirl: Signed[Velocity] = 0.0,
    open_share: Efficiency = 1.0,
) -> VelocityTriangle:
    """The triangle where the flow meets the blades: u = ωD/2 and c_m = Q/(πDbψ).

    Its `relative_angle` is the blade angle that would meet this flow with no incidence.

    Args:
        flow: Q through the impeller [m³/s].
        speed: ω [rad/s].
        diameter: D₁ at the blades' leading edges [m].
        width: b₁ of the passage there [m].
        swirl: c_u1 that the flow arrives with [m/s].
        open_share: ψ, the share of the circumference that the blades leave open.

    >>> inlet = inlet_triangle(0.01, 300.0, diameter=0.06, width=0.018)
    >>> round(float(inlet.relative_angle / DEG), 1)
    18.1
    """
    through = flow / (math.pi * diameter * width * open_share)
    return VelocityTriangle(speed * diameter / 2, through, swirl)


@checked
def outlet_triangle(
    flow: Flow,
    speed: Speed,
    *,
    diameter: Diameter,
    width: Width,
    blade_angle: BladeAngle,
    slip: Efficiency = 1.0,
    open_share: Efficiency = 1.0,
) -> VelocityTriangle:
    """The triangle where the flow leaves the blades: c_u2 = σu₂ − c_m2 cot β₂.

    Args:
        flow: Q through the impeller [m³/s].
        speed: ω [rad/s].
        diameter: D₂ [m].
        width: b₂ [m].
        blade_angle: β₂ from the tangent, between 0 and π [rad].
        slip: σ, from `slip_factor`; 1 if the flow follows the blades exactly.
        open_share: ψ, the share of the circumference that the blades leave open.

    >>> outlet = outlet_triangle(0.01, 300.0, diameter=0.16, width=0.01, blade_angle=25 * DEG)
    >>> round(float(outlet.swirl), 2)
    19.73
    """
    blade, through = speed * diameter / 2, flow / (math.pi * diameter * width * open_share)
    return VelocityTriangle(blade, through, slip * blade - through / np.tan(blade_angle))


@checked
def euler_head(outlet: VelocityTriangle, inlet: VelocityTriangle | None = None) -> Array:
    """Euler's equation [m]: H_th = (u₂c_u2 − u₁c_u1)/g. With no `inlet`, c_u1 = 0.

    This is the work that the blades do on each unit weight of fluid, losses included; the head
    that a pump delivers is less. It is negative where the fluid drives the impeller.

    >>> round(float(euler_head(VelocityTriangle(24.0, 2.0, 15.0))), 2)
    36.71
    """
    brought_in = 0.0 if inlet is None else inlet.blade_speed * inlet.swirl
    return (outlet.blade_speed * outlet.swirl - brought_in) / G


@checked
def euler_torque(
    flow: Flow,
    speed: Speed,
    outlet: VelocityTriangle,
    inlet: VelocityTriangle | None = None,
    *,
    fluid: Fluid | None = None,
    density: Density | None = None,
) -> Array:
    """Torque of the blades on the fluid [N·m]: M = ρQ(R₂c_u2 − R₁c_u1), with R = u/ω.

    The shaft carries more: friction on the impeller's outer faces, seals and bearings.

    Args:
        flow: Q through the impeller [m³/s].
        speed: ω [rad/s].
        outlet: the triangle at the outlet.
        inlet: the triangle at the inlet; without it c_u1 = 0.
        fluid: what is pumped.
        density: its ρ [kg/m³], in place of `fluid`.

    >>> round(float(euler_torque(0.01, 300.0, VelocityTriangle(24.0, 2.0, 15.0), density=1000)), 1)
    12.0
    """
    return density_of(fluid, density) * flow * G * euler_head(outlet, inlet) / speed


def unchecked_slip_factor(
    blades: Array, blade_angle: Array, model: str, *, radius_ratio: Array | None = None
) -> Array:
    """`slip_factor` for an optimiser's inner loop: plain floats or arrays, no check, no warning.

    The result may be zero or negative.

    >>> round(float(unchecked_slip_factor(3, 90 * DEG, "stodola")), 3)
    -0.047
    """
    sine = np.sin(blade_angle)
    if model == "stodola":
        return 1 - math.pi * sine / blades
    if model == "stanitz":
        return 1 - 0.63 * math.pi / blades + 0 * sine  # broadcast over the angle all the same
    if model != "wiesner":
        raise ValueError(f"model = {model!r} is not known; use one of: {', '.join(SLIP_MODELS)}")
    slip = 1 - np.sqrt(sine) / blades**0.7
    if radius_ratio is None:
        return slip
    limit = np.exp(-8.16 * sine / blades)
    return slip * (1 - (np.maximum(radius_ratio - limit, 0) / (1 - limit)) ** 3)


@checked
def slip_factor(
    blades: Positive[Factor],
    blade_angle: BladeAngle,
    model: Annotated[str, SLIP_MODELS] = "wiesner",
    *,
    radius_ratio: _RadiusRatio | None = None,
) -> Array:
    """Slip factor σ: the flow leaves with (1 − σ)u₂ less swirl than the blades point to.

    - `"stodola"`: σ = 1 − π sin β₂/Z, from one eddy that fills the passage (Borovin et al.,
      eq. 6). It suits many, strongly backward blades. It overstates the slip of a few steep ones,
      and gives zero or less once Z ≤ π sin β₂, which is refused.
    - `"stanitz"`: σ = 1 − 0.63π/Z, from computed flow through nearly radial blades. It ignores
      β₂, so it warns more than 45° from radial. One blade gives less than zero.
    - `"wiesner"`: σ = 1 − √(sin β₂)/Z^0.7, a fit to theory and tests (Wiesner, 1967). It holds
      while R₁/R₂ ≤ x = exp(−8.16 sin β₂/Z). Given a larger `radius_ratio`, σ is multiplied by
      1 − ((R₁/R₂ − x)/(1 − x))³, because short blades guide the flow less.

    None of them knows of viscosity, separation or the clearance over an open impeller.

    Args:
        blades: Z; it need not be whole.
        blade_angle: β₂ from the tangent, between 0 and π [rad].
        model: one of `SLIP_MODELS`.
        radius_ratio: R₁/R₂, from 0 to 1; only Wiesner's model uses it.

    >>> [round(float(slip_factor(4, 90 * DEG, model)), 2) for model in SLIP_MODELS]
    [0.21, 0.51, 0.62]
    """
    slip = unchecked_slip_factor(blades, blade_angle, model, radius_ratio=radius_ratio)
    if model == "stanitz":
        reason = "the nearly radial blades that Stanitz's slip factor is meant for"
        warn_outside("blade_angle", blade_angle, 45 * DEG, 135 * DEG, shown_in="°", reason=reason)
    if np.all(slip > 0):
        return slip
    reason = (
        f"the {model} slip factor falls to {np.min(slip):.3g} with blades = "
        f"{np.min(blades):g}, but it must be above zero; "
        "use more or longer blades, or another model"
    )
    return solved_or_nan(slip, slip > 0, reason)


@checked
def ideal_curve(
    speed: One[Speed],
    *,
    diameter: One[Diameter],
    width: One[Width],
    blade_angle: One[BladeAngle],
    slip: One[Efficiency] = 1.0,
    open_share: One[Efficiency] = 1.0,
    max_flow: One[Positive[Flow]] | None = None,
) -> PumpCurve:
    """The straight line H_th = (u₂/g)(σu₂ − Q cot β₂/(πD₂b₂ψ)): no losses, no inlet swirl.

    The arguments are those of `outlet_triangle`, one value each. The line runs from shut-off to
    `max_flow` [m³/s]; by default, to where the head is zero or c_m2 reaches u₂, whichever is first.

    >>> line = ideal_curve(300.0, diameter=0.16, width=0.01, blade_angle=25 * DEG, slip=0.8)
    >>> line.head([0, 0.01]).round(1)
    array([47. , 36.5])
    """
    blade, area = speed * diameter / 2, math.pi * diameter * width * open_share
    if max_flow is None:
        max_flow = area * blade / max(1 / (slip * math.tan(blade_angle)), 1)
    flows = np.array([0, max_flow])
    heads = blade / G * (slip * blade - flows / (area * math.tan(blade_angle)))
    return PumpCurve(flows, heads, speed=speed, diameter=diameter, fit="linear", name="Euler head")
