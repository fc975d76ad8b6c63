"""Where a pump runs in a system."""

import numpy as np

from pumplib.checking import Trusted, checked
from pumplib.curves import PumpCurve
from pumplib.quantities import Speed
from pumplib.results import Result, record, shown
from pumplib.system.crossing import in_line_units, last_crossing, refine
from pumplib.system.system_curve import SystemCurve
from pumplib.validity import Array, solved_or_nan, warn


@record
class OperatingPoint(Result):
    """The flow and head at which a pump and a system agree."""

    flow: Array = shown("m³/h")
    head: Array = shown("m")


@record
class Intersection(OperatingPoint):
    """A crossing of the two curves. It is `stable` if the system's slope exceeds the pump's."""

    stable: bool


def _why_unsolved(curve: PumpCurve, system: SystemCurve, ratio: Array, flow: Array) -> str:
    """The cause at the first point that has no solution."""
    first = np.argmin(np.isfinite(flow))
    static_head, ratio = (
        np.broadcast_to(x, flow.shape).flat[first] for x in (system.static_head, ratio)
    )
    if flow.flat[first] > 0:
        return (
            f"no intersection: with static_head = {static_head:.4g} m the system would pass more "
            "flow than the pump's curve reaches; add resistance, or give points at higher flow"
        )
    fit = curve.line()
    peak = fit.line.grid.ceiling[0] * fit.value_scale * ratio**2
    return (
        f"no intersection: the pump cannot lift against static_head = {static_head:.4g} m and the "
        f"losses, since its head is at most {peak:.4g} m; raise the speed, lower the static head "
        "or add a pump in series"
    )


@checked
def operating_point(
    curve: PumpCurve, system: SystemCurve, *, speed: Trusted[Speed] | None = None
) -> OperatingPoint:
    """Where the pump's head equals the head that the system needs.

    It broadcasts over the arrays in `system` and over `speed` [rad/s], which is the curve's own by
    default. Of several crossings it gives the stable one of greatest flow; `intersections` lists
    them all. It warns if the static head is above the shut-off head, because the pump then cannot
    reach that point from rest, and if the point lies outside the curve's points.

    With no crossing at a positive head it raises a `ValueError`, or gives NaN in a sweep. A curve
    is extended to at most three times its greatest flow.

    >>> pump = PumpCurve([0, 0.01, 0.02], [40, 36, 24], fit="quadratic")
    >>> print(operating_point(pump, SystemCurve(static_head=22, resistance=40_000)))
    Quantity  Value  Unit
    Flow      54.00  m³/h
    Head      31.00  m
    """
    fit, parameters = curve.line(), system.parameters
    if speed is None:
        ratio, rated_flow = 1.0, last_crossing(fit, system.unchecked_head, *parameters)
    else:
        # The affinity laws, applied backwards to the system, serve every speed with one curve.
        def demand(flow: Array, ratio: Array, *parameters: Array) -> Array:
            return system.unchecked_head(flow * ratio, *parameters) / (ratio * ratio)

        ratio = curve.speed_ratio(speed)
        rated_flow = last_crossing(fit, demand, ratio, *parameters)

    found = np.isfinite(rated_flow)
    head = system.unchecked_head(np.where(found, rated_flow, 0) * ratio, *parameters)
    solved = found & ((head >= 0) | (rated_flow <= curve.flow_range[1] * (1 + 1e-9)))
    if not solved.all():
        reason = _why_unsolved(curve, system, ratio, np.where(found & ~solved, np.inf, rated_flow))
        rated_flow, head = solved_or_nan(rated_flow, solved, reason), np.where(solved, head, np.nan)

    curve.warn_if_extrapolated(rated_flow)
    shutoff_head = fit.line.grid.values[0] * fit.value_scale * ratio**2
    if (solved & (system.static_head > shutoff_head * (1 + 1e-9))).any():
        warn(
            "static_head is above the shut-off head of this humped curve, so the curves cross more "
            "than once and the pump cannot start from rest; this is the stable intersection, and "
            "pumplib.system.intersections lists them all"
        )
    return OperatingPoint(rated_flow * ratio, head)


@checked
def intersections(curve: PumpCurve, system: SystemCurve) -> tuple[Intersection, ...]:
    """Every crossing of one pump with one system, by rising flow; none if the pump cannot lift.

    A crossing is stable if a little more flow would need more head than the pump gives. That is
    the static test: a system that stores energy, as in a gas pocket, can surge wherever the pump's
    curve rises. Two crossings within 0.5 % of the curve's flow range may be taken for a near miss.

    >>> humped = PumpCurve([0, 0.01, 0.02, 0.03], [30, 34, 30, 18], fit="quadratic")
    >>> points = intersections(humped, SystemCurve(static_head=33))
    >>> [(round(point.flow, 4), point.stable) for point in points]
    [(0.005, False), (0.015, True)]
    """
    fit, parameters = curve.line(), system.parameters
    system._require_single("intersections")
    demand, grid = in_line_units(fit, system.unchecked_head), fit.line.grid
    excess = grid.values - demand(grid.flows, *parameters)
    above = excess >= 0
    above[-1] = excess[-1] > 1e-12 * grid.ceiling[0]  # a crossing on the last flow counts
    nodes = np.flatnonzero(above[:-1] != above[1:])
    flows = refine(fit.line, demand, parameters, nodes) * fit.flow_scale
    heads = system.head(flows)
    kept = (heads >= 0) | (flows <= curve.flow_range[1] * (1 + 1e-9))
    curve.warn_if_extrapolated(flows[kept])
    return tuple(
        Intersection(float(flow), float(head), bool(stable))
        for flow, head, stable in zip(flows[kept], heads[kept], above[nodes][kept], strict=True)
    )
