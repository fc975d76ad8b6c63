"""A centrifugal pump in a viscous liquid, by the Hydraulic Institute's method (ANSI/HI 9.6.7).

We have not seen the standard; its formulas are from published accounts of it. They are fitted to
radial pumps (n_q ≤ 60) in Newtonian liquids of up to 4000 mm²/s, with B below 40. On three small
submersible pumps they gave the head at the best point well, but its flow and efficiency about a
third too high, and so too much head at any given flow. They do not correct the NPSH required.
"""

import numpy as np

from pumplib.checking import NonNegative, One, Positive, checked
from pumplib.curves import PumpCurve
from pumplib.curves.checks import rated
from pumplib.fluid import Fluid, water
from pumplib.quantities import Count, Efficiency, Factor, Flow, Head, Ratio, Speed, Viscosity
from pumplib.results import Result, record, shown
from pumplib.similarity import specific_speed
from pumplib.units import CENTISTOKES, M3_PER_H, RPM, G
from pumplib.validity import Array, single, solved_or_nan, warn_outside

__all__ = ["Factors", "WaterDuty", "corrected", "factors", "factors_at", "water_duty"]

_RANGE = "the range of the Hydraulic Institute's correction"
_SAMPLES = 41


@record
class Factors(Result):
    """What the flow, head and efficiency of the best point in water are multiplied by."""

    parameter: Array = shown("", "Parameter B")
    flow: Array = shown("", "Flow factor")
    head: Array = shown("", "Head factor")
    efficiency: Array = shown("", "Efficiency factor")

    @checked
    def head_at(self, relative_flow: NonNegative[Ratio]) -> Array:
        """The head factor 1 − (1 − C_Q) q^0.75, where q is a flow in water over its best one."""
        return 1 - (1 - self.flow) * relative_flow**0.75


@record
class WaterDuty(Result):
    """The `flow` and `head` to look for on a water curve, and what to expect in the liquid.

    `efficiency` and `power` are those in the liquid, or None if no efficiency was given.
    """

    flow: Array = shown("m³/h", "Flow in water")
    head: Array = shown("m", "Head in water")
    factors: Factors
    efficiency: Array | None = shown("%", "Efficiency in the liquid")
    power: Array | None = shown("kW", "Shaft power in the liquid")


@checked
def factors_at(parameter: Positive[Factor]) -> Factors:
    """The factors at a given B: C_Q = C_H = 2.71^(−0.165 (log₁₀ B)^3.15).

    C_η = B^(−0.0547 B^0.69). Up to B = 1 all are 1. Above 40 they are extrapolated, with a warning.

    >>> round(float(factors_at(10).efficiency), 2)
    0.54
    """
    warn_outside("parameter B", parameter, 0, 40, reason=f"{_RANGE}; consider a displacement pump")
    b = np.maximum(parameter, 1)
    flow = 2.71 ** (-0.165 * np.log10(b) ** 3.15)
    return Factors(parameter, flow, flow, b ** (-0.0547 * b**0.69))


def _root_of(viscosity: Array) -> Array:
    """√ν, with ν in mm²/s. It warns above the method's range."""
    limit = 4000 * CENTISTOKES
    warn_outside("kinematic_viscosity", viscosity, 0, limit, shown_in="mm²/s", reason=_RANGE)
    return np.sqrt(viscosity / CENTISTOKES)


@checked
def factors(
    flow: Positive[Flow],
    head: Positive[Head],
    speed: Speed,
    kinematic_viscosity: Viscosity,
    *,
    stages: Count = 1,
) -> Factors:
    """The correction of a pump's best efficiency point, from B = 16.5 ν^½ H^(1/16)/(Q^⅜ n^¼).

    That formula takes mm²/s, m a stage, m³/h and rpm, but the arguments are in SI. A very small
    pump has B a little above 1 even in water, and is then corrected slightly.

    Args:
        flow: Q at the best efficiency point in water [m³/s].
        head: H there, of all stages [m].
        speed: ω [rad/s].
        kinematic_viscosity: ν of the liquid [m²/s].
        stages: the number of impellers in series.

    >>> print(factors(110 * M3_PER_H, 77, 2950 * RPM, 120 * CENTISTOKES))
    Quantity           Value   Unit
    Parameter B        5.521
    Flow factor        0.9378
    Head factor        0.9378
    Efficiency factor  0.7380
    """
    warn_outside("nq", specific_speed(flow, head, speed, stages=stages).nq, 0, 60, reason=_RANGE)
    size = (flow / M3_PER_H) ** 0.375 * (speed / RPM) ** 0.25
    return factors_at(16.5 * _root_of(kinematic_viscosity) * (head / stages) ** 0.0625 / size)


@checked
def water_duty(
    flow: Positive[Flow],
    head: Positive[Head],
    fluid: Fluid,
    *,
    stages: Count = 1,
    efficiency: Efficiency | None = None,
) -> WaterDuty:
    """The duty in water of a pump that will give `flow` and `head` in a viscous `fluid`.

    It uses B = 2.80 ν^½/(Q^¼ H^⅛), in mm²/s, m³/h and m a stage, which needs no speed. That is
    for a first choice: it is nearest to `factors` at n_q near 20, so check with `corrected`.

    Args:
        flow: Q wanted in the liquid [m³/s].
        head: H wanted in the liquid, of all stages [m].
        fluid: the liquid.
        stages: the number of impellers in series.
        efficiency: of the chosen pump in water, if it is known.

    >>> oil = Fluid(density=900, kinematic_viscosity=120 * CENTISTOKES)
    >>> duty = water_duty(100 * M3_PER_H, 70, oil)
    >>> round(float(duty.flow / M3_PER_H)), round(float(duty.head))
    (107, 75)
    """
    size = (flow / M3_PER_H) ** 0.25 * (head / stages) ** 0.125
    found = factors_at(2.80 * _root_of(fluid.kinematic_viscosity) / size)
    in_liquid = power = None
    if efficiency is not None:
        in_liquid = efficiency * found.efficiency
        power = fluid.density * G * flow * head / in_liquid
    return WaterDuty(flow / found.flow, head / found.head, found, in_liquid, power)


@checked
def corrected(
    curve: PumpCurve,
    fluid: Fluid,
    *,
    stages: One[Count] = 1,
    best_flow: One[Positive[Flow]] | None = None,
) -> PumpCurve:
    """A pump's curve in a viscous `fluid`, from its curve in water.

    Each point moves to C_Q Q, C_H H and C_η η, and the power follows as ρgQH/η. The factors depend
    on speed and diameter, so use `at_speed` and `trimmed` before this and not after it. Correct
    each pump before joining it in `series` or `parallel`, and never correct a curve twice.

    The NPSH points are left out, since a viscous liquid needs more and we have no formula for it.

    Args:
        curve: in water, with its speed. Power points of no stated density are taken as for water.
        fluid: one liquid.
        stages: the number of impellers in series that the curve is for.
        best_flow: at the best efficiency point in water [m³/s], if the curve does not show it.

    >>> flows = np.array([0, 110, 150]) * M3_PER_H
    >>> pump = PumpCurve(flows, [90, 77, 62], efficiency=[0, 0.68, 0.62], speed=2950 * RPM)
    >>> oil = Fluid(density=900, kinematic_viscosity=120 * CENTISTOKES)
    >>> round(corrected(pump, oil).best_efficiency_point().power / 1000, 1)
    36.4
    """
    density, viscosity = single("fluid", fluid.density), single("fluid", fluid.kinematic_viscosity)
    tested_in = curve.density or water().density
    source = next((key for key in ("efficiency", "power") if key in curve.quantities), None)
    if best_flow is None:
        if source is None:
            raise ValueError(
                "curve has no efficiency or power points, but the correction starts from the best "
                "efficiency point; give best_flow="
            )
        best_flow = curve.best_efficiency_point(density=tested_in).flow
    speed = rated("speed", curve.speed)
    c = factors(best_flow, curve.head(best_flow), speed, viscosity, stages=stages)

    def samples(quantity: str) -> Array:
        """Flows in water: the given points, the BEP, and enough others to keep the fit."""
        line = curve.line(quantity)
        flows = np.append(line.points.flows, best_flow).clip(*line.span)
        even = np.linspace(*line.span, _SAMPLES)
        apart = np.abs(even[:, None] - flows).min(axis=1) > 1e-3 * line.span[1]
        return np.union1d(flows, even[apart])

    flows = samples("head")
    head_factors = c.head_at(flows / best_flow)
    reason = "the head factor falls below zero; check best_flow and the viscosity of fluid"
    solved_or_nan(head_factors, np.all(head_factors > 0), reason)
    lines: dict[str, tuple[Array, Array]] = {}
    if source == "efficiency":
        at = samples(source)
        lines[source] = c.flow * at, c.efficiency * curve.efficiency(at)
    if "power" in curve.quantities:
        at = samples("power")
        factor = density / tested_in * c.flow * c.head_at(at / best_flow) / c.efficiency
        lines["power"] = c.flow * at, factor * curve.power(at)
    return PumpCurve(
        c.flow * flows,
        head_factors * curve.head(flows),
        efficiency=lines.get("efficiency"),
        power=lines.get("power"),
        speed=speed,
        diameter=curve.diameter,
        density=density,
        name=curve.name,
    )
