"""What a low-flow pump asks of its motor and of its suction line. The paper treats neither."""

import numpy as np

from pumplib.checking import checked
from pumplib.fluid import Fluid, water
from pumplib.lowflow._kinds import BackGap, ShaftSpeed, SmallDiameter, SmallFlow
from pumplib.lowflow.pump import LowFlowPump
from pumplib.quantities import Factor
from pumplib.units import MM, G
from pumplib.validity import Array, warn_outside

# Our assumptions.
BACK_GAP = 1 * MM
BLADE_FACTOR = 0.3
WATER = water()


def unchecked_disc_friction(diameter: Array, speed: Array, fluid: Fluid, back_gap: Array) -> Array:
    """`disc_friction` for the search's inner loop."""
    radius = diameter / 2
    reynolds, gap = speed * radius**2 / fluid.kinematic_viscosity, back_gap / radius
    merged = np.maximum(2 * np.pi / (gap * reynolds), 0.08 / (gap ** (1 / 6) * reynolds**0.25))
    separate = gap**0.1 * np.maximum(3.7 / reynolds**0.5, 0.102 / reynolds**0.2)
    return np.maximum(merged, separate) * fluid.density * speed**3 * radius**5 / 4


def unchecked_npsh(
    impeller_flow: Array,
    inlet_diameter: Array,
    speed: Array,
    inlet_loss: Array,
    blade_factor: Array,
    flow_ratio: Array | None = None,
) -> Array:
    """`npsh_required` for the search's inner loop. `flow_ratio` is c_m1/u1 between the blades."""
    eye_velocity = 4 * impeller_flow / (np.pi * inlet_diameter**2)
    blade_speed = speed * inlet_diameter / 2
    between = eye_velocity if flow_ratio is None else flow_ratio * blade_speed
    dip = (1 + inlet_loss) * eye_velocity**2 + blade_factor * (between**2 + blade_speed**2)
    return dip / (2 * G)


@checked
def disc_friction(
    diameter: SmallDiameter,
    speed: ShaftSpeed,
    *,
    fluid: Fluid = WATER,
    back_gap: BackGap = BACK_GAP,
) -> Array:
    """Power spent on one face of a smooth disc that turns near a wall [W]: C_M ρ ω³ R⁵/4.

    Daily and Nece (1960) give C_M, for two faces, in four regimes of Re = ωR²/ν and G = a_b/R:
    2π/(G Re) and 3.70 G^0.1/Re^0.5 in laminar flow, 0.080/(G^(1/6) Re^0.25) and 0.102 G^0.1/Re^0.2
    in turbulent flow. We take the greatest. They tested smooth discs with no through-flow, at G
    from 0.0127 to 0.217 and Re up to 10⁷. The rim is left out. We took the constants as others
    quote them, from the paper and from chapter 8 of NASA SP-290.

    Args:
        diameter: 2R [m].
        speed: ω [rad/s].
        fluid: by default water at 20 °C.
        back_gap: a_b, between the disc and the wall [m]. The default of 1 mm is our assumption.

    >>> round(float(disc_friction(0.045, 628.3)), 2)
    2.12
    """
    reason = "the range in which Daily and Nece measured disc friction"
    warn_outside("back_gap over radius", 2 * back_gap / diameter, 0.0127, 0.217, reason=reason)
    reynolds = speed * diameter**2 / (4 * fluid.kinematic_viscosity)
    warn_outside("the disc's Reynolds number", reynolds, 0, 1e7, reason=reason)
    return unchecked_disc_friction(diameter, speed, fluid, back_gap)


@checked
def shaft_power(
    pump: LowFlowPump, flow: SmallFlow, *, fluid: Fluid = WATER, back_gap: BackGap = BACK_GAP
) -> Array:
    """Power that the impeller draws [W]: ρ g (Q + Q_L) H_th, plus `disc_friction` on its back.

    Bearings, seals and the motor's own losses come on top. `flow` is the Q that the `pump`
    delivers [m³/s]; the other arguments are as for `disc_friction`.

    >>> from pumplib.lowflow import design
    >>> round(float(shaft_power(design(5 / 60_000, 10, 628.3).pump, 0)), 1)
    6.6
    """
    blade_power = fluid.density * G * (flow + pump.leakage) * pump.breakdown(flow).theoretical_head
    diameter = pump.impeller.outlet_diameter
    return blade_power + disc_friction(diameter, pump.speed, fluid=fluid, back_gap=back_gap)


@checked
def npsh_required(
    pump: LowFlowPump, flow: SmallFlow, *, blade_factor: Factor = BLADE_FACTOR
) -> Array:
    """An estimate of the NPSH at which the head breaks down [m]: [(1 + ζ) c² + λ_w w1²]/2g.

    This is `cavitation.critical_npsh` with no swirl and the whole inlet loss charged ahead of the
    blades. c is the velocity of Q + Q_L in the eye, and w1 = u1/cos β′ is the relative velocity
    between the blades, with β′ the `LowFlowPump.inflow_angle`.

    It has no term for incidence, so it is too low away from the design flow. It is also too low
    for square leading edges that block much of the inlet: by Bernoulli's equation the mean
    pressure between those already needs [ζ c² + (u1 tan β′)²]/2g.

    Args:
        pump: the impeller at its speed.
        flow: Q, delivered [m³/s].
        blade_factor: λ_w. The default of 0.3 is our assumption: these eyes work at a c/u1 far
            beyond the range of `cavitation.fitted_blade_factor`.

    >>> from pumplib.lowflow import design
    >>> round(float(npsh_required(design(5 / 60_000, 10, 628.3).pump, 5 / 60_000)), 1)
    2.2
    """
    eye, inlet_loss = pump.impeller.inlet_diameter, pump.coefficients.inlet_loss
    ratio = np.tan(pump.inflow_angle(flow))
    return unchecked_npsh(flow + pump.leakage, eye, pump.speed, inlet_loss, blade_factor, ratio)
