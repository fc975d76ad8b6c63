"""NPSH required away from the design flow: a quadratic in the relative flow q."""

from typing import Annotated

import numpy as np

from pumplib.checking import Held, Listed, NonNegative, One, Positive, Trusted, checked
from pumplib.quantities import AcuteAngle, Factor, Flow, Height, Number, Ratio, Velocity
from pumplib.results import Result, record, shown
from pumplib.units import G
from pumplib.validity import Array, paired, solved_or_nan, warn, warn_outside

_FORMS = ("corrected", "substituted", "printed")


@checked
@record
class NpshQuadratic(Result):
    """K_Δh = a q² + b q + c: Maleev and Prishchenko's eq. (10), with their `A*`, `B*` and `C*`.

    A fitted one also holds the range of q in its points, and warns outside it.

    >>> round(float(NpshQuadratic(0.6, -1.0, 0.75).coefficient(1.0)), 2)
    0.35
    """

    a: Held[Number] = shown("", "a, of q²")
    b: Held[Number] = shown("", "b, of q")
    c: Held[Number] = shown("", "c, the constant")
    fitted_range: tuple[float, float] | None = shown(
        "", "Fitted range of q", default=None, kw_only=True
    )

    @checked
    def coefficient(self, relative_flow: NonNegative[Ratio]) -> Array:
        """K_Δh at `relative_flow` q, the flow over the reference flow (their eq. (8))."""
        self._warn_if_extrapolated(relative_flow)
        return (self.a * relative_flow + self.b) * relative_flow + self.c

    @checked
    def npsh(self, relative_flow: NonNegative[Ratio], blade_speed: Positive[Velocity]) -> Array:
        """NPSH required [m], K_Δh u_1²/2g, at `relative_flow` q and `blade_speed` u_1 [m/s]."""
        return self.coefficient(relative_flow) * blade_speed**2 / (2 * G)

    def best_relative_flow(self) -> Array:
        """The q at which K_Δh is least, −b/2a."""
        has_dip = (self.a > 0) & (self.b <= 0)
        reason = "this quadratic has no minimum at a forward flow, which needs a > 0 and b ≤ 0"
        best = solved_or_nan(np.abs(self.b) / np.where(has_dip, 2 * self.a, 1), has_dip, reason)
        self._warn_if_extrapolated(best)
        return best

    def _warn_if_extrapolated(self, relative_flow: Array) -> None:
        if self.fitted_range is not None:
            reason = "the range of the fitted points"
            warn_outside("relative_flow", relative_flow, *self.fitted_range, reason=reason)


@checked
def npsh_quadratic(
    blade_angle: AcuteAngle,
    *,
    swirl: Number = 0.0,
    blade_factor: Factor = 0.25,
    shock_factor: Factor = 0.25,
    swirl_factor: Factor = 0.25,
    form: Annotated[str, _FORMS] = "corrected",
) -> NpshQuadratic:
    """The quadratic of an inlet, in q = flow over the flow that is shock-free without swirl.

    Maleev and Prishchenko, eqs. (6) to (10). In every form
    a = (1 + λ_w) tan²β_1 + λ_w + λ_s − λ_u. The forms are:

    - `"corrected"`: b = −2λ_s (1 − K_u), c = K_u² + (1 − K_u)² (λ_s + λ_u). It takes the shock
      velocity from the triangle and counts the swirl's kinetic energy. It alone agrees with
      `npsh_coefficient` when there is no shock.
    - `"substituted"`: b = −2λ_s K_u, c = λ_s K_u² + λ_u (1 − K_u)², from eqs. (6) and (7).
    - `"printed"`: b = −2λ_s K_u, c = K_u² (1 + λ_u) + (1 − K_u)² (λ_s + λ_u), as in eq. (9).

    The paper gives no constant values for the three factors. The defaults are our assumption:
    each is near the least value of `fitted_blade_factor`.

    Args:
        blade_angle: β_1, from the tangent [rad]; its tangent is the paper's K_m1,0.
        swirl: K_u = c_u1/u_1, the same at every flow; positive in the direction of rotation.
        blade_factor: λ_w, the paper's λ.
        shock_factor: λ_s, its λ_уд.
        swirl_factor: λ_u, its λ_уз, for the change from the arriving relative velocity to that
            along the blade.
        form: one of the three above.

    >>> round(float(npsh_quadratic(np.radians(15)).coefficient(1.0)), 3)
    0.34
    """
    shock, turning = shock_factor, swirl_factor
    a = (1 + blade_factor) * np.tan(blade_angle) ** 2 + blade_factor + shock - turning
    lag = 1 - swirl  # how far the arriving liquid trails the blade
    if form == "corrected":
        return NpshQuadratic(a, -2 * shock * lag, swirl**2 + lag**2 * (shock + turning))
    if form == "substituted":
        return NpshQuadratic(a, -2 * shock * swirl, shock * swirl**2 + turning * lag**2)
    return NpshQuadratic(
        a, -2 * shock * swirl, swirl**2 * (1 + turning) + lag**2 * (shock + turning)
    )


@checked
def best_swirl(
    relative_flow: NonNegative[Ratio], *, shock_factor: Factor = 0.25, swirl_factor: Factor = 0.25
) -> Array:
    """The pre-swirl K_u that needs least NPSH: (λ_u + λ_s (1 − q)) / (1 + λ_u + λ_s).

    It is the minimum over K_u of the corrected `npsh_quadratic`, whose defaults it shares.
    `relative_flow` is its q, and the other arguments are as for `npsh_quadratic`.

    >>> round(float(best_swirl(0.5)), 2)
    0.25
    """
    return (swirl_factor + shock_factor * (1 - relative_flow)) / (1 + swirl_factor + shock_factor)


@checked
def fit_npsh_quadratic(
    flow: Listed[Trusted[Flow]],
    npsh: Listed[Positive[Height]],
    *,
    reference_flow: One[Positive[Trusted[Flow]]],
    blade_speed: One[Positive[Velocity]],
) -> NpshQuadratic:
    """The least-squares quadratic through a pump's NPSH curve.

    The two scales change the coefficients, but not the fitted NPSH at any flow. It warns if the
    quadratic falls to zero among the points.

    Args:
        flow: Q at each point [m³/s]; at least three different flows.
        npsh: NPSH required at each point [m].
        reference_flow: the flow at q = 1 [m³/s].
        blade_speed: u_1, at the eye [m/s].

    >>> fit = fit_npsh_quadratic([0.01, 0.02, 0.03], [2, 2, 4], reference_flow=0.02, blade_speed=14)
    >>> round(float(fit.best_relative_flow()), 2)
    0.75
    """
    flows, heads = paired(flow=flow, npsh=npsh)
    if (distinct := np.unique(flows).size) < 3:
        raise ValueError(f"flow holds {distinct} different values, but a quadratic needs three")
    q = flows / reference_flow
    coefficients = np.polyfit(q, 2 * G * heads / blade_speed**2, 2)
    span = float(q.min()), float(q.max())
    if span[0] > 10 or span[1] < 0.1:
        warn("every flow is ten times off reference_flow, a likely unit slip: give both in m³/s")
    if np.polyval(coefficients, np.linspace(*span, 201)).min() <= 0:
        warn("the fitted NPSH falls to zero among the points; a quadratic does not suit this curve")
    return NpshQuadratic(*coefficients, fitted_range=span)
