"""A pump's characteristic: head, efficiency, power and NPSH against flow."""

from collections.abc import Mapping
from html import escape
from typing import Annotated, Any

import numpy as np

from pumplib.checking import Listed, One, Positive, Trusted, checked
from pumplib.curves.checks import checked_points, rated, warn_of_deep_trim
from pumplib.curves.fits import FITS, Fit, Points, fit_points
from pumplib.curves.law import TrimmingLaw, exponents_of
from pumplib.curves.table import abridged, caption, flow_unit, points_table
from pumplib.fluid import Fluid, density_of
from pumplib.quantities import Density, Diameter, Factor, Flow, Head, Ratio, Speed
from pumplib.results import Result, Table, record, shown
from pumplib.slips import judge_new_speed, judge_power
from pumplib.units import G
from pumplib.validity import (
    Array,
    ArrayLike,
    extremes,
    single,
    solved_or_nan,
    warn,
    warn_outside,
    warn_unit_slip,
)


@record
class BestEfficiencyPoint(Result):
    """Where a pump is most efficient. `power` is None if it needs a density that is not known."""

    flow: float = shown("m³/h")
    head: float = shown("m")
    efficiency: float = shown("%")
    power: float | None = shown("kW", "Shaft power")


class PumpCurve:
    """A pump's head, and optionally its efficiency, power and NPSH, against flow. Immutable.

    Points may come in any order and flows may repeat. Each of `efficiency`, `power` and `npsh` is
    either values at `flow` or a pair `(flows, values)` on flows of its own. Asking for a value
    outside its points gives a `RangeWarning`. The choices of `fit` are:

    - `"pchip"`: smooth, through every point (the mean at a repeated flow), and never
      overshooting. It continues beyond the points as a straight line.
    - `"linear"`: straight lines between the points.
    - `"quadratic"`, `"cubic"`: least squares, for noisy readings.
    - `"epanet"`: as EPANET reads a curve. One point, or three that start at zero flow, give
      H = H₀ − CQ^m; one point implies 4/3 of its head at shut-off and none at twice its flow.
      Any other set of points is joined by straight lines.

    Args:
        flow: Q at each point [m³/s].
        head: H at each point [m].
        speed: shaft speed [rad/s]; needed by `at_speed`.
        diameter: impeller diameter [m]; needed by `trimmed`.
        efficiency: η, a fraction from 0 to 1.
        power: shaft power [W].
        npsh: NPSH required [m].
        fluid: what the pump was tested in; its density links power and efficiency.
        density: that ρ [kg/m³], in place of `fluid`.
        fit: how a line is drawn from the points.
        name: a label for tables and figures.
        columns: for a curve read from a file, the heading that each quantity came from.

    >>> curve = PumpCurve([0, 0.01, 0.02], [40, 36, 24], speed=300.0, fit="quadratic")
    >>> round(float(curve.head(0.015)), 1)
    31.0
    >>> round(float(curve.at_speed(150.0).head(0.0075)), 2)
    7.75
    """

    _example = "PumpCurve(flows, heads)"

    speed: float | None
    diameter: float | None
    #: Of the impeller before any trimming [m].
    full_diameter: float | None
    density: float | None
    fit: str
    name: str | None
    _columns: dict[str, str]
    _fits: dict[str, Fit]
    _given_speed: float | None

    @checked
    def __init__(
        self,
        flow: Listed[Flow],
        head: Listed[Head],
        *,
        speed: One[Speed] | None = None,
        diameter: One[Diameter] | None = None,
        efficiency: ArrayLike | None = None,
        power: ArrayLike | None = None,
        npsh: ArrayLike | None = None,
        fluid: Fluid | None = None,
        density: Density | None = None,
        fit: Annotated[str, FITS] = "pchip",
        name: str | None = None,
        columns: Mapping[str, str] | None = None,
    ) -> None:
        given = checked_points(flow, head, efficiency=efficiency, power=power, npsh=npsh)
        if fluid is not None or density is not None:
            density = single("density", density_of(fluid, density))
        if not isinstance(columns, Mapping | None):
            raise ValueError(f"columns = {columns!r:.60}, but it must map quantities to headings")
        vars(self).update(
            speed=speed,
            diameter=diameter,
            full_diameter=diameter,
            density=density,
            fit=fit,
            name=name,
            _columns=dict(columns or {}),
            _fits={key: fit_points(key, *points, fit) for key, points in given.items()},
            _given_speed=speed,
        )
        if "npsh" in given:
            warn_unit_slip("npsh", given["npsh"][1], "m", above=300, meant="MM")
        if "power" in given:
            flows, powers = given["power"]
            heads = np.interp(flows, *self.points(), left=0, right=0)
            judge_power("power", powers, {"flow": flows, "head": heads, "density": density})

    def __setattr__(self, name: str, value: Any) -> None:
        raise AttributeError(f"a PumpCurve cannot be changed; make a new one with another {name}")

    def __delattr__(self, name: str) -> None:
        self.__setattr__(name, None)

    @property
    def quantities(self) -> tuple[str, ...]:
        """Which of "head", "efficiency", "power" and "npsh" the curve has points for."""
        return tuple(self._fits)

    @property
    def columns(self) -> dict[str, str]:
        """The heading in a file that each quantity was read from; empty for a typed curve."""
        return dict(self._columns)

    @property
    def flow_range(self) -> tuple[float, float]:
        """The least and greatest flow [m³/s] at which head is known without extrapolating."""
        return self._fits["head"].span

    def points(self, quantity: str = "head") -> Points:
        """The given points of one of `quantities`, as `(flows, values)` sorted by flow."""
        return self.line(quantity).points

    @checked
    def head(self, flow: Trusted[Flow]) -> Array:
        """Head [m] at `flow` [m³/s]."""
        return self._read("head", flow)

    @checked
    def npsh(self, flow: Trusted[Flow]) -> Array:
        """NPSH required [m] at `flow` [m³/s]."""
        return self._read("npsh", flow)

    @checked
    def efficiency(
        self, flow: Trusted[Flow], *, fluid: Fluid | None = None, density: Density | None = None
    ) -> Array:
        """Efficiency, a fraction, at `flow` [m³/s]: from its points, or else η = ρgQH/P.

        A `fluid`, or its `density` [kg/m³], is needed only for power points of no stated density.
        """
        if "efficiency" in self._fits or "power" not in self._fits:
            return np.clip(self._read("efficiency", flow), 0, 1)
        density = self.density or density_of(fluid, density)
        efficiency = density * G * flow * self.head(flow) / self._read("power", flow)
        if np.any(efficiency > 1):
            warn(
                f"efficiency = {np.max(efficiency):.3g} from head and power is above 1, a likely "
                "unit slip: check that power is in W, flow in m³/s and head in m"
            )
        return efficiency

    @checked
    def power(
        self, flow: Trusted[Flow], *, fluid: Fluid | None = None, density: Density | None = None
    ) -> Array:
        """Shaft power [W] at `flow` [m³/s]: from its points, or else P = ρgQH/η.

        The pumped `fluid`, or its `density` [kg/m³], is by default the curve's. Power points are
        scaled to it if the curve states its own. Nothing is corrected for viscosity.
        """
        if "power" in self._fits or "efficiency" not in self._fits:
            pumped = density_of(fluid, density, self.density or 1.0)
            return self._read("power", flow) * (pumped / (self.density or pumped))
        if self._fits["efficiency"].span[0] == 0:  # Q/η is 0/0 at shut-off: take its limit
            flow = np.maximum(flow, 1e-9 * self.flow_range[1])
        useful = density_of(fluid, density, self.density) * G * flow * self.head(flow)
        efficiency = self.efficiency(flow)
        known = (efficiency > 0) & (useful > 0)
        reason = "power cannot be found where efficiency or head is zero; give the curve power="
        return solved_or_nan(useful / np.where(known, efficiency, 1), known, reason)

    @checked
    def best_efficiency_point(
        self, *, fluid: Fluid | None = None, density: One[Density] | None = None
    ) -> BestEfficiencyPoint:
        """The peak of the efficiency curve. It warns if efficiency is greatest at an end.

        A `"pchip"` or `"linear"` curve of efficiency always peaks on one of its points; a
        least-squares fit can find a peak between them. `fluid` and `density` are as for `power`.
        """
        source = "power" if self.quantities[1:2] == ("power",) else "efficiency"
        spans = self.line(source).span, self.flow_range
        start, end = max(span[0] for span in spans), min(span[1] for span in spans)
        if start > end:
            raise ValueError(f"head and {source} share no range of flow; check the flows' units")
        low, high = start, end
        for _ in range(4):  # each pass narrows the search a hundredfold
            flows = np.linspace(low, high, 201)
            efficiencies = self.efficiency(flows, fluid=fluid, density=density)
            best = int(np.argmax(efficiencies))
            low, high = flows[max(best - 1, 0)], flows[min(best + 1, 200)]
        flow = float(flows[best])
        if start < end and flow in (start, end):
            warn(
                "efficiency is greatest at an end of the curve; its peak may lie beyond the points"
            )
        has_power = "power" in self._fits or fluid or density or self.density
        power = float(self.power(flow, fluid=fluid, density=density)) if has_power else None
        return BestEfficiencyPoint(flow, float(self.head(flow)), float(efficiencies[best]), power)

    @checked
    def at_speed(self, speed: One[Trusted[Speed]]) -> "PumpCurve":
        """The curve at another `speed` [rad/s], by the affinity laws.

        With r the ratio of speeds, each point moves to rQ, r²H, r³P and r² NPSH, at the same
        efficiency. Real pumps lose some efficiency at low speed, and NPSH falls less than this.
        """
        ratio = float(self.speed_ratio(speed))
        return self._moved(ratio, ratio**2, (ratio, ratio**2), speed=speed)

    @checked
    def trimmed(
        self,
        diameter: One[Diameter],
        flow_exponent: One[Factor] = 1,
        head_exponent: One[Factor] = 2,
        *,
        law: TrimmingLaw | None = None,
    ) -> "PumpCurve":
        """The curve with the impeller cut to `diameter` [m]. Empirical, for cuts of up to 20 %.

        With r the ratio of diameters, each point moves to Q r^a and H r^b at the same efficiency;
        a and b are those of `law`, or else `flow_exponent` and `head_exponent`, by default
        Kondratyev's eqs. (3) and (4).

        NPSH is kept at each flow, since the eye is not cut. That is unsafe at high flow: at the
        end of a trimmed curve, KSB's charts show 1.1 to 6 times as much. Ask the maker, or else
        read the uncut curve's NPSH at Q/r.
        """
        ratio = diameter / rated("diameter", self.diameter)
        warn_of_deep_trim(diameter / rated("diameter", self.full_diameter))
        a, b = exponents_of(law, flow_exponent, head_exponent)
        return self._moved(ratio**a, ratio**b, (1.0, 1.0), diameter=diameter)

    @checked
    def scaled(
        self,
        flow_factor: One[Positive[Factor]],
        head_factor: One[Positive[Factor]],
        *,
        size_ratio: One[Ratio] = 1.0,
        name: str | None = None,
    ) -> "PumpCurve":
        """The curve with every flow and head multiplied, at the same speed and efficiency.

        `size_ratio` multiplies the diameter, and its square the NPSH, as in a scale copy. It is
        another pump, so it has the `name` that it is given.
        """
        sizes = {
            key: x * size_ratio for key in ("diameter", "full_diameter") if (x := vars(self)[key])
        }
        return self._moved(
            flow_factor, head_factor, (flow_factor, size_ratio**2), name=name, **sizes
        )

    @checked
    def speed_ratio(self, speed: Trusted[Speed]) -> Array:
        """`speed` [rad/s] over the curve's own. It warns of what looks like rpm or a ratio."""
        judge_new_speed(speed, rated("speed", self._given_speed))
        return speed / rated("speed", self.speed)

    def line(self, quantity: str = "head") -> Fit:
        """One of `quantities` as a function of flow, for a solver: it neither checks nor warns."""
        if not (isinstance(quantity, str) and quantity in self._fits):
            raise ValueError(
                f"this curve has no {quantity} points, only {', '.join(self._fits)}; "
                "PumpCurve takes each quantity as efficiency=, power= or npsh="
            )
        return self._fits[quantity]

    def warn_if_extrapolated(self, flow: Array, quantity: str = "head") -> None:
        """Warn if a solver's `flow` [m³/s] is outside the points of `quantity`. NaN is ignored."""
        low, high = self.line(quantity).span
        least, greatest = extremes(flow)
        if low <= least and greatest <= high:
            return
        reason = f"the range of the curve's {quantity} points, so {quantity} is extrapolated"
        warn_outside("flow", flow, low, high, shown_in=flow_unit(high), reason=reason)

    def table(self) -> Table:
        """The given points, a row for each flow. Showing the curve itself abridges a long table."""
        return points_table({key: fit.points for key, fit in self._fits.items()})

    def __repr__(self) -> str:
        return f"{self._caption()}\n{abridged(self.table())!r}"

    def _repr_html_(self) -> str:
        return f"<p>{escape(self._caption())}</p>{abridged(self.table())._repr_html_()}"

    def _caption(self) -> str:
        used = ", ".join(f"{quantity} from “{text}”" for quantity, text in self._columns.items())
        title = caption(self.name, self.speed, self.diameter, self.fit)
        return f"{title}; {used}" if used else title

    def _moved(
        self, flow: float, head: float, npsh: tuple[float, float], **changes: Any
    ) -> "PumpCurve":
        """A copy with flow and head multiplied; `npsh` is that line's own pair of factors."""
        factors = {
            "head": (flow, head),
            "efficiency": (flow, 1.0),
            "power": (flow, flow * head),
            "npsh": npsh,
        }
        copy = object.__new__(PumpCurve)
        fits = {key: fit.scaled(*factors[key]) for key, fit in self._fits.items()}
        vars(copy).update(vars(self), _fits=fits, **changes)
        return copy

    def _read(self, quantity: str, flow: Array) -> Array:
        self.warn_if_extrapolated(flow, quantity)
        return self._fits[quantity](flow)
