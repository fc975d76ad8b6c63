"""Which of several pumps suits a duty best, and why each of the others does not."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, Literal

import numpy as np

from pumplib.checking import NonNegative, One, Positive, checked, checked_record
from pumplib.curves import PumpCurve
from pumplib.curves.law import TrimmingLaw
from pumplib.fluid import Fluid, water
from pumplib.quantities import Flow, Fraction, Head, Height, Ratio
from pumplib.results import Result, Table, record, shown
from pumplib.selection.running import next_motor
from pumplib.similarity import specific_speed
from pumplib.system.duty import ratio_for_duty
from pumplib.units import CENTISTOKES, KW, MM, RPM, G, format_number
from pumplib.validity import Array, refuse, single, warn

_WATER = water()
_ROUNDING = 1e-6  # a pump that only touches a limit passes
_CUT_BY_NQ = (16, 33, 55, 80), (0.20, 0.15, 0.11, 0.07)


@checked_record
class Limits(Result):
    """What `rank` accepts.

    Args:
        min_flow_ratio: the duty's flow over that of the best efficiency point (BEP).
        max_flow_ratio: likewise. The defaults are the usual preferred operating region.
        max_cut: of the diameter. By default a rule of thumb: 20 % up to n_q = 16, 15 % at 33, 11 %
            at 55, 7 % at 80 and none above; or 20 % for a curve of unknown speed.
        min_speed_ratio: the speed over the curve's own.
        max_speed_ratio: likewise.
        npsh_margin: NPSH available less required [m].
        motor_margin: as for `motor_size`.

    >>> Limits(min_flow_ratio=0.8, max_flow_ratio=1.1).npsh_margin
    1.0
    """

    min_flow_ratio: One[Ratio] = shown("%", default=0.7)
    max_flow_ratio: One[Ratio] = shown("%", default=1.2)
    max_cut: One[Fraction] | None = shown("%", default=None)
    min_speed_ratio: One[Ratio] = shown("%", default=0.5)
    max_speed_ratio: One[Ratio] = shown("%", default=1.0)
    npsh_margin: One[NonNegative[Height]] = shown("m", default=1.0)
    motor_margin: One[Fraction] = shown("%", default=0.15)

    def __post_init__(self) -> None:
        for name in ("flow_ratio", "speed_ratio"):
            low, high = getattr(self, f"min_{name}"), getattr(self, f"max_{name}")
            demand = f"max_{name} is only {high:g}; give both as fractions, the minimum first"
            refuse(f"min_{name}", low, "", low <= high, demand)


_USUAL_LIMITS = Limits()


@record
class Candidate(Result):
    """One pump, set to meet the duty. It is accepted if it has no `faults`.

    `ratio` is its diameter or speed over the curve's own, and `flow_ratio` the duty's flow over
    that of its BEP. What cannot be found is None.
    """

    name: str
    faults: tuple[str, ...]
    ratio: float | None = shown("%", "Setting", default=None)
    diameter: float | None = shown("mm", default=None)
    speed: float | None = shown("rpm", default=None)
    flow_ratio: float | None = shown("%", "Flow / BEP flow", default=None)
    efficiency: float | None = shown("%", default=None)
    power: float | None = shown("kW", "Shaft power", default=None)
    npsh: float | None = shown("m", "NPSH required", default=None)
    motor: float | None = shown("kW", default=None)

    def _summary(self) -> str:
        if self.faults or not self.power:
            return f"Rejected: {'; '.join(self.faults)}."
        parts = [
            f"{format_number(self.power / KW)} kW at {self.efficiency:.1%} efficiency",
            f"{self.flow_ratio:.0%} of BEP flow",
            self.diameter and f"{self.diameter / MM:.0f} mm",
            self.speed and f"{self.speed / RPM:.0f} rpm",
            not (self.diameter and self.speed) and f"set to {self.ratio:.1%}",
            self.motor and f"motor {self.motor / KW:g} kW",
        ]
        return ", ".join(part for part in parts if isinstance(part, str)).replace("%", " %") + "."


@record
class Ranking(Result):
    """The `accepted` pumps, by rising shaft power, and the `rejected` ones in their given order."""

    accepted: tuple[Candidate, ...] = shown(label="Accepted")
    rejected: tuple[Candidate, ...] = shown(label="Rejected")

    @property
    def best(self) -> Candidate:
        """The accepted pump of minimum power. If there is none, the error gives every reason."""
        if not self.accepted:
            raise ValueError(f"no pump meets the duty:\n{self}")
        return self.accepted[0]

    def table(self) -> Table:
        """A row for each pump, best first."""
        pumps = self.accepted + self.rejected
        return Table(["Pump", "Result"], [(pump.name, pump._summary()) for pump in pumps])


def _named(curves: Any) -> list[tuple[str, PumpCurve]]:
    listed = curves.values() if isinstance(curves, Mapping) else curves
    pumps = list(listed) if np.iterable(listed) else [listed]
    if not pumps or not all(isinstance(pump, PumpCurve) for pump in pumps):
        raise ValueError("curves must be a list or a dict of one PumpCurve or more")
    if isinstance(curves, Mapping):
        return list(zip(map(str, curves), pumps, strict=True))
    return [(pump.name or f"pump {number}", pump) for number, pump in enumerate(pumps, start=1)]


def _percent(share: float, limit: float) -> str:
    """With enough digits to tell `share` from its `limit`."""
    digits = next((n for n in range(4) if f"{share:.{n}%}" != f"{limit:.{n}%}"), 4)
    return f"{100 * share:.{digits}f} %"


def _outside(what: str, share: float, low: float, high: float) -> Iterator[str]:
    """A fault if `share` is outside its limits. `what` has a {} for the share."""
    if share < low - _ROUNDING:
        yield f"{what.format(_percent(share, low))}, below the limit of {_percent(low, share)}"
    elif share > high + _ROUNDING:
        yield f"{what.format(_percent(share, high))}, above the limit of {_percent(high, share)}"


@record
class _Job:
    """The arguments of `rank`. A setting r moves each point to Q r^a and H r^b."""

    flow: float
    head: float
    adjust: str
    a: float
    b: float
    density: float
    npsh_available: float | None
    limits: Limits

    def judge(self, name: str, curve: PumpCurve) -> Candidate:
        source = next((key for key in ("efficiency", "power") if key in curve.quantities), None)
        if source is None:
            return Candidate(name, ("it has no efficiency or power points",))
        starts, ends = zip(curve.flow_range, curve.line(source).span, strict=True)
        low, high = max(starts), min(ends)
        if low >= high or not 0 < np.argmax(_efficiency(curve, np.linspace(low, high, 201))) < 200:
            return Candidate(name, ("its efficiency has no peak among its points, so no BEP",))
        if fault := self._off_the_curve(curve, low, high):
            return Candidate(name, (fault,))

        ratio = 1.0
        if self.adjust != "valve":
            ratio = float(ratio_for_duty(curve, self.flow, self.head, self.a, self.b))
        best = curve.best_efficiency_point(density=curve.density or _WATER.density)
        similar = float(np.clip(self.flow / ratio**self.a, low, high))
        region = self.limits.min_flow_ratio, self.limits.max_flow_ratio
        npsh = self._npsh(curve, ratio, similar)
        faults = (
            *self._setting_faults(curve, ratio, best.flow, best.head),
            *_outside("it runs at {} of its BEP flow", similar / best.flow, *region),
            *self._npsh_faults(npsh),
        )
        flows = np.append(np.clip(np.linspace(*region, 21) * best.flow, low, high), similar)
        efficiencies = _efficiency(curve, flows)
        hydraulic = self.density * G * flows * curve.head(flows) * ratio ** (self.a + self.b)
        powers = hydraulic / np.where(efficiencies > 0, efficiencies, np.nan)
        # A slowed motor keeps its rated torque, not its rated power.
        slowed = min(ratio, 1) if self.adjust == "speed" else 1
        motor = next_motor(np.fmax.reduce(powers) / slowed * (1 + self.limits.motor_margin))
        return Candidate(
            name,
            faults,
            ratio=ratio,
            diameter=curve.diameter and curve.diameter * (ratio if self.adjust == "trim" else 1),
            speed=curve.speed and curve.speed * (ratio if self.adjust == "speed" else 1),
            flow_ratio=similar / best.flow,
            efficiency=float(efficiencies[-1]),
            power=float(powers[-1]) if np.isfinite(powers[-1]) else None,
            npsh=npsh,
            motor=float(motor) if np.isfinite(motor) else None,
        )

    def _off_the_curve(self, curve: PumpCurve, low: float, high: float) -> str:
        """A fault if no flow from `low` to `high` can be moved to the duty."""
        ends = np.array([low, high])
        excess = self.flow - ends
        if self.adjust != "valve":
            excess = curve.head(ends) - self.head * (ends / self.flow) ** (self.b / self.a)
            excess = excess * self.flow / self.head
        if excess[1] > _ROUNDING * self.flow:
            return "the duty lies beyond the high-flow end of its curve"
        if excess[0] < -_ROUNDING * self.flow:
            return "the duty lies before the low-flow end of its curve"
        return ""

    def _setting_faults(
        self, curve: PumpCurve, ratio: float, best_flow: float, best_head: float
    ) -> Iterator[str]:
        limits = self.limits
        if self.adjust == "speed":
            speeds = limits.min_speed_ratio, limits.max_speed_ratio
            yield from _outside("it needs {} of its speed", ratio, *speeds)
        elif self.adjust == "valve":
            share = float(curve.head(self.flow)) / self.head
            if share < 1 - _ROUNDING:
                yield f"it gives only {_percent(share, 1)} of the head"
        elif ratio > 1 + _ROUNDING:
            yield f"it is too small, and needs {_percent(ratio, 1)} of its diameter"
        else:
            max_cut = limits.max_cut
            if max_cut is None:
                nq = specific_speed(best_flow, best_head, curve.speed).nq if curve.speed else 0
                max_cut = float(np.interp(nq, *_CUT_BY_NQ, right=0))
            left = (curve.diameter or 1) / (curve.full_diameter or 1)
            yield from _outside("it needs a cut of {}", 1 - ratio * left, -np.inf, max_cut)

    def _npsh(self, curve: PumpCurve, ratio: float, similar: float) -> float | None:
        if "npsh" not in curve.quantities:
            return None
        flow, factor = similar, ratio ** (2 if ratio > 1 else 1.5)
        if self.adjust == "trim":
            flow, factor = self.flow / ratio, 1.0
        line = curve.line("npsh")
        known = line.span[0] * (1 - _ROUNDING) <= flow <= line.span[1] * (1 + _ROUNDING)
        return float(factor * line(flow)) if known else None

    def _npsh_faults(self, npsh: float | None) -> Iterator[str]:
        if self.npsh_available is None:
            return
        if npsh is None:
            yield "it has no NPSH points at this flow"
        elif npsh + self.limits.npsh_margin > self.npsh_available + _ROUNDING:
            yield (
                f"it needs an NPSH of {npsh:.2f} m and a margin of {self.limits.npsh_margin:g} m, "
                f"but has {self.npsh_available:.2f} m"
            )


def _efficiency(curve: PumpCurve, flow: Array) -> Array:
    """Power points of no stated density are taken to be for water."""
    return curve.efficiency(flow, density=curve.density or _WATER.density)


@checked
def rank(
    curves: Iterable[PumpCurve] | Mapping[str, PumpCurve],
    flow: One[Positive[Flow]],
    head: One[Positive[Head]],
    *,
    adjust: Literal["trim", "speed", "valve"] = "trim",
    fluid: Fluid = _WATER,
    npsh_available: One[Height] | None = None,
    limits: Limits = _USUAL_LIMITS,
    law: TrimmingLaw | None = None,
) -> Ranking:
    """Set each pump to meet a duty, reject those outside the `limits`, and sort the rest by power.

    Nothing is extrapolated: a pump whose points do not cover the duty is rejected. Similar points
    are taken to keep their efficiency, which flatters a deep cut. Each curve is taken as that of
    a full impeller, unless `PumpCurve.trimmed` made it, and as one stage for the default `max_cut`.

    NPSH required is cautious. A trimmed pump's is read from the full curve at Q/r, with r the
    ratio of diameters. It goes as speed^1.5 when a pump is slowed, and speed² when it is sped up.
    The motor covers the maximum power between the limits on flow, with its margin.

    Args:
        curves: a list, or a dict as `read_curves` gives; each needs efficiency or power points.
        flow: Q of the duty [m³/s].
        head: H of the duty [m].
        adjust: how a pump is brought to the duty: by a "trim", by its "speed", or by a "valve".
        fluid: what is pumped. For a viscous one, pass curves from `pumplib.viscous.corrected`.
        npsh_available: at the duty [m]; without it the suction is not checked.
        limits: a `Limits`.
        law: of trimming; by default Q ∝ D and H ∝ D².

    >>> pump = PumpCurve([0, 0.01, 0.02], [40, 36, 24], efficiency=[0, 0.7, 0.6], fit="quadratic")
    >>> print(rank({"A": pump, "B": pump.scaled(2, 1)}, 0.012, 30))
    Pump  Result
    A     4.69 kW at 75.2 % efficiency, 92 % of BEP flow, set to 94.6 %, motor 7.5 kW.
    B     Rejected: it runs at 49 % of its BEP flow, below the limit of 70 %.
    """
    pumps, density = _named(curves), single("fluid", fluid.density)
    a, b = law.exponents if law and adjust == "trim" else (1.0, 2.0)
    refuse("law", min(a, b), "", min(a, b) > 0, "both of its exponents must be above zero")
    viscosity = single("fluid", fluid.kinematic_viscosity)
    if viscosity > 20 * CENTISTOKES and any(curve.density != density for _, curve in pumps):
        warn(
            f"fluid has a viscosity of {viscosity / CENTISTOKES:.3g} mm²/s, but rank does not "
            "correct for that; pass each curve through pumplib.viscous.corrected"
        )
    job = _Job(flow, head, adjust, a, b, density, npsh_available, limits)
    judged = [job.judge(name, curve) for name, curve in pumps]
    accepted = sorted((pump for pump in judged if not pump.faults), key=lambda x: x.power or np.inf)
    return Ranking(tuple(accepted), tuple(pump for pump in judged if pump.faults))
