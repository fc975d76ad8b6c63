"""Fomichev and Khaidarov's dimensionless fits for the cross-flow disc pump at free discharge."""

from pumplib.checking import Positive, checked
from pumplib.quantities import Fraction, Number
from pumplib.validity import Array, warn_outside

REYNOLDS_RANGE = (1600.0, 27_400.0)

FLOW_CONSTANT = 0.32
FLOW_EXPONENTS = {
    "reynolds": -0.125,
    "radius_ratio": -0.013,
    "gap_ratio": -0.27,
    "outlet_ratio": 0.322,
}
HEAD_CONSTANT = 1.558
HEAD_EXPONENTS = {"outlet_ratio": -1.76, "flow_coefficient": 2.083}

_FITTED = "the range of the cross-flow pump's fits"


def _warn_of_outlet(ratio: Array) -> None:
    reason = f"{_FITTED}; the measured flow peaks at 0.6 to 0.7 and then falls, but the fit rises"
    warn_outside("outlet_height / outer_radius", ratio, 0.5, 2 / 3, reason=reason)


@checked
def flow_coefficient(
    reynolds: Positive[Number],
    radius_ratio: Positive[Fraction],
    gap_ratio: Positive[Number],
    outlet_ratio: Positive[Number],
) -> Array:
    """Flow for each metre of open gap, over ωR₂², at free discharge.

    q̄_b = 0.32 Re^−0.125 (R₁/R₂)^−0.013 (b/R₂)^−0.27 (B/R₂)^0.322: Fomichev and Khaidarov,
    eq. (11), for smooth discs. Each argument warns outside its range.

    Args:
        reynolds: Re = ωR₂b/ν, from 1600 to 27 400.
        radius_ratio: R₁/R₂, from 1/3 to 1/2.
        gap_ratio: b/R₂, from 1/45 to 1/15.
        outlet_ratio: B/R₂, from 1/2 to 2/3.

    >>> round(float(flow_coefficient(10_807, 75 / 180, 4 / 180, 0.5)), 4)
    0.2266
    """
    _warn_of_outlet(outlet_ratio)
    warn_outside("Reynolds number ωR₂b/ν", reynolds, *REYNOLDS_RANGE, reason=_FITTED)
    reason = f"{_FITTED}; performance apparently drops sharply at"
    warn_outside("outer_radius / inner_radius", 1 / radius_ratio, 2, 3, reason=f"{reason} 1.6")
    warn_outside("outer_radius / gap", 1 / gap_ratio, 15, 45, reason=f"{reason} 60")
    return (
        FLOW_CONSTANT
        * reynolds ** FLOW_EXPONENTS["reynolds"]
        * radius_ratio ** FLOW_EXPONENTS["radius_ratio"]
        * gap_ratio ** FLOW_EXPONENTS["gap_ratio"]
        * outlet_ratio ** FLOW_EXPONENTS["outlet_ratio"]
    )


def unchecked_head_coefficient(flow_coefficient: Array, outlet_ratio: Array) -> Array:
    """Equation (10) for arguments that have been checked, and warned about, already."""
    return (
        HEAD_CONSTANT
        * outlet_ratio ** HEAD_EXPONENTS["outlet_ratio"]
        * flow_coefficient ** HEAD_EXPONENTS["flow_coefficient"]
    )


@checked
def head_coefficient(flow_coefficient: Positive[Number], outlet_ratio: Positive[Number]) -> Array:
    """Total head in the gaps, over u₂²/2g, at free discharge: H̄_b = 1.558 (B/R₂)^−1.76 q̄_b^2.083.

    Fomichev and Khaidarov, eq. (10). It joins the free-discharge points of different rotors and
    speeds. It is not the head curve of one pump. `flow_coefficient` is q̄_b, and `outlet_ratio` is
    B/R₂, from 1/2 to 2/3.

    >>> round(float(head_coefficient(0.22663, 0.5)), 4)
    0.2396
    """
    _warn_of_outlet(outlet_ratio)
    return unchecked_head_coefficient(flow_coefficient, outlet_ratio)
