"""The NPSH that an impeller needs when the liquid meets its blades without shock.

A coefficient is a velocity over the blade speed u_1 at the inlet, or a head over u_1²/2g.
"""

import numpy as np

from pumplib.checking import Positive, check, checked
from pumplib.quantities import AcuteAngle, Factor, Number, Velocity
from pumplib.units import G
from pumplib.validity import Array, warn_outside

_BLADE_FACTOR = (35.9, -18.4, 2.6)  # eq. (5), highest power first


def checked_blade_angle(blade_angle: Array) -> Array:
    """An inlet blade angle [rad] above zero and up to a right angle."""
    return check("blade_angle", blade_angle, AcuteAngle)


def _warn_if_untrusted(flow_coefficient: Array) -> None:
    reason = "the range that we assume for the fit of the blade factor, whose authors state none"
    warn_outside("flow_coefficient", flow_coefficient, 0.1, 0.4, reason=reason)


@checked
def critical_npsh(
    absolute_velocity: Velocity,
    relative_velocity: Velocity,
    *,
    blade_factor: Factor,
    inlet_factor: Positive[Factor] = 1.0,
) -> Array:
    """NPSH [m] at which the head breaks down: λ_c c_1²/2g + λ_w w_1²/2g.

    Maleev and Prishchenko, eq. (1), with their μ_вх for λ_c and λ for λ_w.

    Args:
        absolute_velocity: c_1, just ahead of the blades [m/s].
        relative_velocity: w_1, at the same place [m/s].
        blade_factor: λ_w, the deepest dip in pressure on a blade over ρw_1²/2.
        inlet_factor: λ_c; above 1 for losses and uneven flow in the inlet.

    >>> round(float(critical_npsh(3.0, 12.0, blade_factor=0.25)), 2)
    2.29
    """
    return (inlet_factor * absolute_velocity**2 + blade_factor * relative_velocity**2) / (2 * G)


@checked
def fitted_blade_factor(flow_coefficient: Factor) -> Array:
    """λ_w = 35.9 K_m² − 18.4 K_m + 2.6, with `flow_coefficient` K_m = c_m1/u_1.

    Maleev and Prishchenko, eq. (5): a fit to their own tests, least (0.242) at K_m = 0.256. They
    state no range. We warn outside 0.1 to 0.4, at whose ends λ_w has already risen to about 1.

    >>> round(float(fitted_blade_factor(0.256)), 3)
    0.242
    """
    _warn_if_untrusted(flow_coefficient)
    return np.polyval(_BLADE_FACTOR, flow_coefficient)


@checked
def shock_free_swirl(flow_coefficient: Factor, blade_angle: AcuteAngle) -> Array:
    """The swirl K_u = c_u1/u_1 that lines the flow up with the blade: 1 − K_m cot β_1.

    It is positive in the direction of rotation. The arguments are as for `npsh_coefficient`.

    >>> round(float(shock_free_swirl(0.25, np.radians(20))), 3)
    0.313
    """
    return 1 - flow_coefficient / np.tan(blade_angle)


@checked
def npsh_coefficient_with_swirl(
    flow_coefficient: Factor,
    swirl: Number,
    *,
    blade_factor: Factor | None = None,
    inlet_factor: Positive[Factor] = 1.0,
) -> Array:
    """K_Δh = 2g NPSH/u_1² = λ_c (K_m² + K_u²) + λ_w (K_m² + (1 − K_u)²).

    Maleev and Prishchenko, eq. (2), and with λ_c = 1 their eq. (3). The text we had gives
    (1 − 2K_u)² in eq. (2), against both the velocity triangle and eq. (3).

    Args:
        flow_coefficient: K_m = c_m1/u_1.
        swirl: K_u = c_u1/u_1, positive in the direction of rotation.
        blade_factor: λ_w; by default from `fitted_blade_factor`, with its range.
        inlet_factor: λ_c.

    >>> round(float(npsh_coefficient_with_swirl(0.25, 0.0)), 3)
    0.321
    """
    if blade_factor is None:
        blade_factor = fitted_blade_factor(flow_coefficient)
    absolute, relative = flow_coefficient**2 + swirl**2, flow_coefficient**2 + (1 - swirl) ** 2
    return inlet_factor * absolute + blade_factor * relative


@checked
def npsh_coefficient(
    flow_coefficient: Factor, blade_angle: AcuteAngle, *, blade_factor: Factor | None = None
) -> Array:
    """K_Δh = 2g NPSH/u_1² = (1 + λ_w) K_m²/sin²β_1 + 1 − 2 K_m cot β_1.

    Maleev and Prishchenko, eq. (4). It assumes that the liquid arrives with the swirl of
    `shock_free_swirl`; if it has none, use `npsh_coefficient_with_swirl`.

    Args:
        flow_coefficient: K_m = c_m1/u_1.
        blade_angle: β_1, from the tangent [rad].
        blade_factor: λ_w; by default from `fitted_blade_factor`, with its range.

    >>> round(float(npsh_coefficient(0.25, np.radians(20))), 3)
    0.291
    """
    swirl = shock_free_swirl(flow_coefficient, blade_angle)
    return npsh_coefficient_with_swirl(flow_coefficient, swirl, blade_factor=blade_factor)


@checked
def best_flow_coefficient(blade_angle: AcuteAngle, *, blade_factor: Factor | None = None) -> Array:
    """The K_m at which `npsh_coefficient` is least.

    With a constant λ_w it is sin 2β_1 / 2(1 + λ_w). With the fitted λ_w it is the one real root of
    143.6 K_m³ − 55.2 K_m² + 7.2 K_m = sin 2β_1. The arguments are as for `npsh_coefficient`.

    >>> round(float(best_flow_coefficient(np.radians(20))), 3)
    0.257
    """
    sine = np.sin(2 * blade_angle)
    if blade_factor is not None:
        return sine / (2 * (1 + blade_factor))

    # The cubic only rises, so its root has the hyperbolic closed form.
    cubic = np.polyder(np.polymul(np.polyadd(_BLADE_FACTOR, [1]), [1, 0, 0]))  # of (1 + λ_w) K_m²
    inflection = -cubic[1] / (3 * cubic[0])
    slope = np.polyval(np.polyder(cubic), inflection)
    width = np.sqrt(slope / (3 * cubic[0]))
    rise = (sine - np.polyval(cubic, inflection)) / (slope * width)
    best = inflection + 2 * width * np.sinh(np.arcsinh(1.5 * rise) / 3)
    _warn_if_untrusted(best)
    return best
