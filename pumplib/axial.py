"""Axial pumps: Cordier's line, a free-vortex blade from hub to tip, and its pump curve.

This is a teaching model. We have no measured axial pump, so none of it has been tested on one.
Angles are measured from the tangent, and the liquid arrives without swirl.
"""

import math
from typing import Annotated

import numpy as np
from scipy.interpolate import make_interp_spline
from scipy.optimize import brentq

from pumplib.checking import One, Positive, but, checked, checked_record
from pumplib.curves import PumpCurve
from pumplib.fluid import Fluid, water
from pumplib.quantities import (
    Angle,
    BladeAngle,
    Count,
    Diameter,
    Efficiency,
    Factor,
    Flow,
    Fraction,
    Head,
    Speed,
)
from pumplib.results import Result, record, shown
from pumplib.similarity import specific_speed
from pumplib.units import DEG, G
from pumplib.validity import Array, refuse, warn_outside, within

__all__ = ["AxialPump", "Section", "cordier_diameter", "cordier_line", "design", "turning_factor"]

# Specific speed and specific diameter, rounded from the table in LaboThapPy (Apache-2.0).
_CORDIER = (
    (0.3, 9.7), (0.4, 7.0), (0.5, 5.65), (0.7, 4.05), (1, 3.0), (2, 1.89), (3, 1.57), (4, 1.40),
    (5, 1.26), (6, 1.19), (8, 1.04), (10, 0.93),
)  # fmt: skip
_LOG_CORDIER = make_interp_spline(*np.log(_CORDIER).T, k=1)
_STALL_DIFFUSION = 0.6
# Our sketch of the stalled pump: flow, head and power, over their values where stall begins.
_SADDLE = ((0, 1.5, 1.65), (0.45, 1.1, 1.22), (0.8, 0.88, 0.96))

_BladeTurn = Annotated[Angle, but(limits=(-30 * DEG, 30 * DEG))]
_HubRatio = Annotated[Positive[Fraction], but(limits=(0, 0.95))]


@checked
def cordier_line(specific_speed: Positive[Factor]) -> Array:
    """The specific diameter D(gH)^¼/√Q of efficient machines, at a dimensionless specific speed.

    >>> round(float(cordier_line(4.0)), 2)
    1.4
    """
    reason = "the range of our table of Cordier's line; n_q is 52.9 times this specific speed"
    warn_outside("specific_speed", specific_speed, 0.3, 10, reason=reason)
    return np.exp(_LOG_CORDIER(np.log(specific_speed)))[()]


@checked
def cordier_diameter(flow: Positive[Flow], head: Positive[Head], speed: Speed) -> Array:
    """A first estimate of the outer diameter [m] of a radial, mixed-flow or axial impeller.

    Args:
        flow: Q at the best efficiency point [m³/s].
        head: H of one stage [m].
        speed: ω [rad/s].

    >>> round(float(cordier_diameter(2.0, 4.0, 51.3)), 2)
    0.74
    """
    shape = specific_speed(flow, head, speed).dimensionless
    return cordier_line(shape) * np.sqrt(flow) / (G * head) ** 0.25


@checked
def turning_factor(solidity: Positive[Factor], blade_angle: BladeAngle) -> Array:
    """The swirl that a cascade gives, over that of perfect guidance: 1 − exp(−π σ_c sin β₀).

    Our interpolation. In ideal flow it is exact for thin blades far apart, and for flat plates
    parallel to the shaft. For close blades at a small angle it is up to a third too low.

    Args:
        solidity: σ_c, the chord over the spacing.
        blade_angle: β₀, of the zero-lift line [rad].
    """
    return _turning(solidity, blade_angle)


def _turning(solidity: Array, blade_angle: Array) -> Array:
    return -np.expm1(-np.pi * solidity * np.sin(blade_angle))


def _diffusion(blade_speed: Array, axial: Array, swirl: Array, solidity: Array) -> Array:
    """Lieblein's diffusion factor."""
    inlet, outlet = np.hypot(blade_speed, axial), np.hypot(blade_speed - swirl, axial)
    return 1 - outlet / inlet + swirl / (2 * solidity * inlet)


@record
class Section(Result):
    """The flow and the blade at one radius, at the design flow."""

    radius: Array = shown("mm")
    blade_speed: Array = shown("m/s")
    axial_velocity: float = shown("m/s")
    swirl: Array = shown("m/s")
    inlet_angle: Array = shown("°", "Flow angle at inlet")
    outlet_angle: Array = shown("°", "Flow angle at outlet")
    blade_angle: Array = shown("°", "Zero-lift angle")
    solidity: Array = shown("")
    lift_coefficient: Array = shown("")
    diffusion_factor: Array = shown("")


@checked_record
class AxialPump(Result):
    """A free-vortex impeller with guide vanes behind it, shaped for one duty.

    Args:
        flow: the design flow Q [m³/s].
        head: H at that flow [m].
        speed: ω [rad/s].
        diameter: D, over the blade tips [m].
        chord: of a blade, the same at every radius [m].
        hub_ratio: the hub's diameter over D.
        blades: their number, Z.
        efficiency: hydraulic, at the design flow. It is an assumption, not a prediction.
    """

    flow: One[Positive[Flow]] = shown("m³/s")
    head: One[Positive[Head]] = shown("m")
    speed: One[Speed] = shown("rpm")
    diameter: One[Diameter] = shown("mm")
    chord: One[Diameter] = shown("mm")
    hub_ratio: One[_HubRatio] = shown("", default=0.5)
    blades: One[Count] = 4
    efficiency: One[Efficiency] = shown("%", default=0.85)

    def __post_init__(self) -> None:
        vars(self).update(blades=int(self.blades))
        hub = self._section(self.hub_ratio * self.diameter / 2)
        reason = "so the hub would stall; raise hub_ratio, chord, blades or speed"
        warn_outside(
            "the hub's diffusion factor", hub.diffusion_factor, 0, _STALL_DIFFUSION, reason=reason
        )
        if hub.diffusion_factor <= _STALL_DIFFUSION:  # it falls again for a very small hub
            reason = "so the hub must turn the flow past the axis; raise hub_ratio or speed"
            share = hub.swirl / hub.blade_speed
            warn_outside("the hub's swirl over its blade speed", share, 0, 1, reason=reason)

    @property
    def area(self) -> float:
        """Of the ring between hub and casing [m²]."""
        return math.pi / 4 * self.diameter**2 * (1 - self.hub_ratio**2)

    @property
    def mean_radius(self) -> float:
        """The radius [m] that has half of the flow inside it."""
        return self.diameter / 2 * math.sqrt((1 + self.hub_ratio**2) / 2)

    @checked
    def section(self, radius: Diameter) -> Section:
        """The triangles and the blade at `radius` [m], from hub to tip."""
        hub, tip = self.hub_ratio * self.diameter / 2, self.diameter / 2
        mend = "give a radius on the blade"
        return self._section(within("radius", radius, hub - 1e-12, tip + 1e-12, "m", mend))

    def _section(self, radius: Array) -> Section:
        u, axial = self.speed * radius, self.flow / self.area
        swirl = G * self.head / (self.efficiency * u)
        solidity = self.blades * self.chord / (2 * math.pi * radius)
        angle = outlet_angle = np.arctan2(axial, u - swirl)
        for _ in range(40):  # half steps, since whole ones can overshoot
            angle = (angle + np.arctan2(axial, u - swirl / _turning(solidity, angle))) / 2
        lift = 2 * swirl / (solidity * np.hypot(u - swirl / 2, axial))
        diffusion = _diffusion(u, axial, swirl, solidity)
        inlet_angle = np.arctan2(axial, u)
        return Section(
            radius, u, axial, swirl, inlet_angle, outlet_angle, angle, solidity, lift, diffusion
        )

    @checked
    def curve(
        self,
        blade_turn: One[_BladeTurn] = 0.0,
        *,
        fluid: Fluid | None = None,
        saddle: bool = False,
    ) -> PumpCurve:
        """Head and power from stall, which is `flow_range[0]`, to zero head.

        The section at the mean radius stands for the blade. H = η H_th − Δw²/2g, where Δw is the
        tangential mismatch at the leading edge. Stall begins where the diffusion factor reaches
        0.6 or the head stops rising. Leakage and mechanical losses are left out.

        Args:
            blade_turn: how far each blade is turned from its design angle [rad]; positive opens.
            fluid: what is pumped; by default water at 20 °C.
            saddle: whether to go on to shut-off, with a sketch of the usual shape. The sketch is
                not a prediction.
        """
        fluid, mean = fluid or water(), self._section(self.mean_radius)
        u, edge, blade = (
            mean.blade_speed,
            mean.inlet_angle + blade_turn,
            mean.blade_angle + blade_turn,
        )
        demand = "the blades would be shut or past the axial direction; turn them less"
        refuse("blade_turn", blade_turn, "rad", edge > 0 and blade < math.pi / 2, demand)
        reason = "beyond which the twist no longer suits the flow"
        warn_outside("blade_turn", blade_turn, -8 * DEG, 8 * DEG, shown_in="°", reason=reason)
        turning = _turning(mean.solidity, blade)

        def swirl(axial: Array) -> Array:
            return turning * (u - axial / np.tan(blade))

        def head(axial: Array) -> Array:
            return (self.efficiency * u * swirl(axial) - (u - axial / np.tan(edge)) ** 2 / 2) / G

        def past_stall(axial: float) -> float:
            return _diffusion(u, axial, swirl(axial), mean.solidity) - _STALL_DIFFUSION

        matched = u * np.tan(edge)
        if past_stall(matched) >= 0:
            raise ValueError(
                f"the blades are stalled even at their best flow, with head = {self.head:g} m; "
                "raise the speed, diameter, chord or blades"
            )
        stall = matched * (1 - self.efficiency * turning * np.tan(edge) / np.tan(blade))
        if past_stall(stall) > 0:
            stall = brentq(past_stall, stall, matched)
        runout = brentq(head, matched, u * np.tan(blade))
        axial = np.append(np.linspace(stall, matched, 12), np.linspace(matched, runout, 12)[1:])
        flows = axial * self.area
        points = np.array([flows, head(axial), fluid.density * flows * u * swirl(axial)]).T
        if saddle:
            points = np.vstack([points[0] * _SADDLE, points])
        flows, heads, powers = points.T
        return PumpCurve(
            flows, heads, power=powers, speed=self.speed, diameter=self.diameter, fluid=fluid
        )


@checked
def design(
    flow: One[Positive[Flow]],
    head: One[Positive[Head]],
    speed: One[Speed],
    *,
    hub_ratio: One[_HubRatio] = 0.5,
    blades: One[Count] = 4,
    efficiency: One[Efficiency] = 0.85,
) -> AxialPump:
    """A first axial pump for `flow` [m³/s] and `head` [m] at `speed` [rad/s].

    The diameter is Cordier's, and the solidity at the tip is 0.6, which is our choice. The other
    arguments are those of `AxialPump`.

    >>> pump = design(2.0, 4.0, 51.3)
    >>> round(float(pump.curve().head(2.0)), 2)
    4.0
    """
    nq = specific_speed(flow, head, speed).nq
    warn_outside("n_q", nq, 150, 400, reason="the range in which we would choose an axial pump")
    diameter = cordier_diameter(flow, head, speed)
    return AxialPump(
        flow=flow, head=head, speed=speed, diameter=diameter, hub_ratio=hub_ratio, blades=blades,
        chord=0.6 * math.pi * diameter / blades, efficiency=efficiency,
    )  # fmt: skip
