"""Whether a tested pump meets its guarantee: the tolerance cross and the efficiency test.

The method is that of ISO 9906, as KSB's Centrifugal Pump Lexicon describes it. We have not seen
the standard, so take the tolerances for a real acceptance test from the contract.
"""

import numpy as np
from scipy.optimize import brentq

from pumplib.checking import One, Positive, checked
from pumplib.curves import PumpCurve
from pumplib.quantities import Efficiency, Flow, Fraction, Head
from pumplib.results import Result, record, shown
from pumplib.validity import warn

__all__ = ["GRADE_2B", "SMALL_PUMP", "Tolerance", "Verdict", "judge"]

_ROUNDING = 1e-9  # a curve that only touches a limit passes


@checked
@record
class Tolerance(Result):
    """How far a test may be from the guarantee, as fractions of the guaranteed values.

    Args:
        flow: t_Q, either way.
        head: t_H, either way.
        efficiency: t_η, downward only; None if no tolerance on efficiency is agreed.

    >>> Tolerance(flow=0.045, head=0.03, efficiency=0.03).head
    0.03
    """

    flow: One[Fraction] = shown("%")
    head: One[Fraction] = shown("%")
    efficiency: One[Fraction] | None = shown("%", default=None)


#: Grade 2B of ISO 9906:2012. The efficiency's tolerance is that of class 2 of the edition before.
GRADE_2B = Tolerance(flow=0.08, head=0.05, efficiency=0.05)
#: The default below 10 kW of shaft power, without its formula for efficiency.
SMALL_PUMP = Tolerance(flow=0.10, head=0.08)


@record
class Verdict(Result):
    """A test beside its guarantee. Deviations are fractions of the guaranteed values.

    `head_deviation` is taken at the guaranteed flow, and `flow_deviation` at the guaranteed head;
    it is None if the tested curve never has that head. `meets_duty` says whether either is within
    its tolerance. `efficiency` is read at `efficiency_flow`, on the line from the origin through
    the guarantee point. The fields on efficiency are None if none was guaranteed.
    """

    accepted: bool = shown(label="Accepted")
    meets_duty: bool = shown(label="Meets flow and head")
    head_deviation: float = shown("%")
    flow_deviation: float | None = shown("%")
    meets_efficiency: bool | None = shown(label="Meets efficiency", default=None)
    efficiency_flow: float | None = shown("m³/h", "Flow for efficiency", default=None)
    efficiency: float | None = shown("%", default=None)
    min_efficiency: float | None = shown("%", default=None)


def _crossing(curve: PumpCurve, intercept: float, slope: float, near: float) -> float | None:
    """The tested flow nearest to `near` at which the head is `intercept + slope * flow`."""
    flows = np.union1d(np.linspace(*curve.flow_range, 400), [near, *curve.points()[0]])
    signs = np.sign(curve.head(flows) - intercept - slope * flows)
    found = [
        brentq(lambda flow: curve.head(flow) - intercept - slope * flow, *flows[i : i + 2])
        for i in np.flatnonzero(signs[:-1] * signs[1:] <= 0)
    ]
    return min(found, key=lambda flow: abs(flow - near), default=None)


@checked
def judge(
    curve: PumpCurve,
    flow: One[Positive[Flow]],
    head: One[Positive[Head]],
    *,
    efficiency: One[Efficiency] | None = None,
    tolerance: Tolerance = GRADE_2B,
) -> Verdict:
    """Judge a tested curve against a guarantee point. Nothing is extrapolated.

    Flow and head are met if the curve touches either bar of the cross Q_G (1 ± t_Q), H_G (1 ± t_H),
    so too much head fails as too little does. Efficiency is read where the line from the origin
    through the guarantee point meets the curve, and must reach η_G (1 − t_η). The tolerances
    include the uncertainty of the measurement, so do not add it to them.

    Args:
        curve: as tested, at the guaranteed speed; `PumpCurve.at_speed` converts it.
        flow: the guaranteed Q_G [m³/s].
        head: the guaranteed H_G [m].
        efficiency: the guaranteed η_G, if there is one.
        tolerance: `GRADE_2B`, `SMALL_PUMP` or your own.

    >>> tested = PumpCurve([0, 0.01, 0.02], [40, 36, 24], fit="quadratic")
    >>> verdict = judge(tested, 0.01, 37.5)
    >>> verdict.accepted, round(verdict.head_deviation, 3)
    (True, -0.04)
    """
    low, high = curve.flow_range
    tested = f"the tested flows, {low:.4g} to {high:.4g} m³/s"
    if not low * (1 - _ROUNDING) <= flow <= high * (1 + _ROUNDING):
        raise ValueError(f"flow = {flow:.4g} m³/s is outside {tested}; test on both sides of it")

    head_deviation = float(curve.head(flow) / head - 1)
    flow_at_head = _crossing(curve, head, 0, flow)
    flow_deviation = None if flow_at_head is None else flow_at_head / flow - 1
    meets_duty = abs(head_deviation) <= tolerance.head + _ROUNDING or (
        flow_deviation is not None and abs(flow_deviation) <= tolerance.flow + _ROUNDING
    )
    if not meets_duty and min(flow - low, high - flow) < tolerance.flow * flow:
        warn(f"the tolerance on flow reaches beyond {tested}, so a wider test might pass")
    if efficiency is None:
        return Verdict(meets_duty, meets_duty, head_deviation, flow_deviation)

    if tolerance.efficiency is None:
        raise ValueError(
            f"efficiency = {efficiency:g} is guaranteed, but tolerance has none for it; "
            "give a Tolerance with efficiency="
        )
    on_line = _crossing(curve, 0, head / flow, flow)
    if on_line is None:
        raise ValueError(
            f"the line from the origin through flow = {flow:.4g} m³/s and head = {head:.4g} m "
            f"meets the curve outside {tested}; test a wider range to judge the efficiency"
        )
    measured, minimum = float(curve.efficiency(on_line)), efficiency * (1 - tolerance.efficiency)
    meets_efficiency = measured >= minimum - _ROUNDING
    return Verdict(
        accepted=meets_duty and meets_efficiency,
        meets_duty=meets_duty,
        head_deviation=head_deviation,
        flow_deviation=flow_deviation,
        meets_efficiency=meets_efficiency,
        efficiency_flow=on_line,
        efficiency=measured,
        min_efficiency=minimum,
    )
