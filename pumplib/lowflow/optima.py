"""The inlet diameter and the blade count that give the most head."""

import numpy as np

from pumplib.checking import Positive, checked
from pumplib.lowflow._core import WIDTH_PER_INLET_DIAMETER, leak_conductance
from pumplib.lowflow._kinds import BladeHeight, ShaftSpeed, Share, SmallDiameter, SmallFlow
from pumplib.lowflow.coefficients import (
    BLADE_THICKNESS,
    CLEARANCE,
    OPEN_SHARE,
    VOLUTE,
    Coefficients,
)
from pumplib.quantities import AcuteAngle, Gap, Head
from pumplib.units import G
from pumplib.validity import Array, positive, solved_or_nan


@checked
def approximate_inlet_diameter(
    shutoff_head: Positive[Head],
    speed: ShaftSpeed,
    slip: Share,
    *,
    clearance: Gap = CLEARANCE,
    coefficients: Coefficients = VOLUTE,
) -> Array:
    """The eye of most head when only leakage flows [m]: D1 = (64 ζ C_d² a² g H0 / (σ k ω²))^¼.

    Borovin, Petrov and Protopopov, eq. (9), with ξ = ζ/2g. It leaves out the delivered flow, which
    makes the eye too small: see `exact_inlet_diameter`.

    Args:
        shutoff_head: H0 [m].
        speed: ω [rad/s].
        slip: σ, above 0 and up to 1; the paper's y.
        clearance: a [m].
        coefficients: C_d, ζ and k.

    >>> round(float(approximate_inlet_diameter(20.0, 628.3, 0.9)) * 1000, 2)  # mm
    5.02
    """
    inlet_loss = positive("inlet_loss", coefficients.inlet_loss)
    lost = 64 * inlet_loss * (coefficients.discharge * clearance) ** 2 * G * shutoff_head
    return (lost / (slip * coefficients.casing * speed**2)) ** 0.25


@checked
def exact_inlet_diameter(
    flow: SmallFlow,
    shutoff_head: Positive[Head],
    speed: ShaftSpeed,
    slip: Share,
    outlet_angle: AcuteAngle,
    *,
    open_share: Share = OPEN_SHARE,
    clearance: Gap = CLEARANCE,
    coefficients: Coefficients = VOLUTE,
) -> Array:
    """The eye of most head with the delivered flow kept [m]: the maximum of the paper's eq. (7).

    It is the one positive root of
    D1⁶ = 4 Q D1³/(π ψ ω tan β2) + 32 ζ (Q + ℓ D1)(2Q + ℓ D1)/(π² σ k ω²), where ℓ = Q_L/D1.
    As in eq. (7), b = D1/4, and H0, σ and ψ do not change with D1. The other arguments are as for
    `approximate_inlet_diameter`.

    Args:
        flow: Q [m³/s]. At zero the result is `approximate_inlet_diameter`.
        outlet_angle: β2 [rad], up to a right angle.
        open_share: ψ.

    >>> round(float(exact_inlet_diameter(5 / 60_000, 20.0, 628.3, 0.9, np.pi / 6)) * 1000, 2)  # mm
    9.43
    """
    sweep = np.tan(np.minimum(outlet_angle, np.pi / 2))
    passage, kept = WIDTH_PER_INLET_DIAMETER * open_share, slip * coefficients.casing
    loss = 32 * positive("inlet_loss", coefficients.inlet_loss) / (np.pi**2 * kept * speed**2)
    leak = leak_conductance(1.0, clearance, coefficients.discharge) * np.sqrt(shutoff_head)
    # The condition over D1⁶ is: the sum of term / D1^power equals one.
    terms = {
        3: flow / (np.pi * passage * speed * sweep),
        4: loss * leak**2,
        5: 3 * loss * flow * leak,
        6: 2 * loss * flow**2,
    }
    # That sum is convex and falling, so Newton's method climbs to the root from any point below.
    diameter = sum(term ** (1 / power) for power, term in terms.items()) / len(terms)
    for _ in range(50):
        shares = {power: term / diameter**power for power, term in terms.items()}
        step = (sum(shares.values()) - 1) / sum(power * share for power, share in shares.items())
        diameter = diameter * (1 + step)
        if np.all(step < 1e-9):
            break
    return diameter


@checked
def best_blade_count(
    impeller_flow: Positive[SmallFlow],
    speed: ShaftSpeed,
    outlet_diameter: SmallDiameter,
    width: BladeHeight,
    outlet_angle: AcuteAngle,
    *,
    blade_thickness: Gap = BLADE_THICKNESS,
) -> Array:
    """The number of blades, not rounded, at which slip and blockage together cost least head.

    Z = π D2 sin β2 · s/(1 + t s), with s² = π b R2 ω tan β2/(Q t). Borovin, Petrov and Protopopov,
    eq. (17), whose first branch is the maximum in every case. It knows nothing of friction or of
    the inlet, so treat it as an upper bound. Radial blades have no such maximum.

    Args:
        impeller_flow: Q + Q_L [m³/s].
        speed: ω [rad/s].
        outlet_diameter: D2 [m].
        width: b [m].
        outlet_angle: β2 [rad], less than a right angle.
        blade_thickness: t [m], the paper's δ.

    >>> round(float(best_blade_count(1.4e-4, 628.3, 0.045, 0.0025, np.pi / 6)), 1)
    28.5
    """
    spread = np.pi * width * outlet_diameter / 2 * speed / (impeller_flow * blade_thickness)
    root = np.sqrt(spread * np.abs(np.tan(outlet_angle)))
    blades = np.pi * outlet_diameter * np.sin(outlet_angle) * root / (1 + blade_thickness * root)
    reason = (
        "outlet_angle is a right angle, where blockage costs no head in this model and no blade "
        "count is best; sweep the blades back, or choose the count on other grounds"
    )
    swept = np.broadcast_to(outlet_angle < np.pi / 2 - 1e-9, np.shape(blades))
    return solved_or_nan(blades, swept, reason)
