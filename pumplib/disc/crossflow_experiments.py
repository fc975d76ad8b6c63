"""Fomichev and Khaidarov's test programme, and the reduction of a Pitot traverse of the outlet.

The text we had lists what was tested, but none of the readings.
"""

import itertools

import numpy as np

from pumplib.checking import One, checked
from pumplib.disc._kinds import DiscSpeed
from pumplib.disc.crossflow import CrossFlowDiscPump
from pumplib.fluid import Fluid
from pumplib.quantities import Length, Pressure
from pumplib.results import Result, record, shown
from pumplib.units import MM, G
from pumplib.validity import Array, non_negative, paired, single

#: The speeds [rad/s] and the values of B/R₂ at which every series was run.
SPEEDS = (100.5, 141.37, 225.15, 286.93)
OUTLET_RATIOS = (1 / 2, 7 / 12, 2 / 3, 0.8)
#: The outlets that were fitted: the highest lies beyond the peak of the flow.
FITTED_OUTLET_RATIOS = OUTLET_RATIOS[:3]
#: The paper's correlation coefficients between measured and fitted values, over 120 points.
CORRELATIONS = {"flow": 0.83, "head": 0.913, "power": 0.885}


@record
class Series(Result):
    """One of the 13 rotors that were tested. Its sizes are in metres."""

    number: int
    outer_radius: float = shown("mm")
    inner_radius: float = shown("mm")
    gap: float = shown("mm")

    @property
    def fitted(self) -> bool:
        """Whether it escapes the paper's limits (9), which drop R₂/R₁ ≤ 1.6 and R₂/b ≥ 60."""
        radius = self.outer_radius
        return round(radius / self.inner_radius, 9) > 1.6 and round(radius / self.gap, 9) < 60


_ROTORS_IN_MM = (
    (120, 60, 2), (120, 75, 2), (120, 60, 2.7), (120, 60, 4), (120, 75, 4), (120, 60, 6),
    (120, 60, 8), (150, 60, 6), (150, 75, 6), (180, 60, 4), (180, 75, 4), (180, 60, 8),
    (180, 75, 8),
)  # fmt: skip
SERIES = tuple(
    Series(number, outer * MM, inner * MM, gap * MM)
    for number, (outer, inner, gap) in enumerate(_ROTORS_IN_MM, start=1)
)


@checked
def fitted_conditions(fluid: Fluid) -> dict[str, Array]:
    """The four arguments of `flow_coefficient` at each of the 120 tests behind the fits.

    The paper does not give its gas's viscosity, so the Reynolds numbers are those in `fluid`.

    >>> from pumplib.fluid import air
    >>> fitted_conditions(air())["reynolds"].size
    120
    """
    viscosity = single("kinematic_viscosity", fluid.kinematic_viscosity)
    rotors = [(s.outer_radius, s.inner_radius, s.gap) for s in SERIES if s.fitted]
    tests = itertools.product(rotors, FITTED_OUTLET_RATIOS, SPEEDS)
    outer, inner, gap, outlet_ratio, speed = np.array([(*rotor, *run) for rotor, *run in tests]).T
    return {
        "reynolds": speed * outer * gap / viscosity,
        "radius_ratio": inner / outer,
        "gap_ratio": gap / outer,
        "outlet_ratio": outlet_ratio,
    }


@record
class ReducedTraverse(Result):
    """What a traverse of the outlet adds up to: flow [m³/s], head [m], q̄_b and H̄_b."""

    flow: float = shown("m³/s")
    head: float = shown("m")
    flow_coefficient: float = shown("")
    head_coefficient: float = shown("")


@checked
def reduce_traverse(
    pump: CrossFlowDiscPump,
    speed: One[DiscSpeed],
    fluid: Fluid,
    *,
    heights: Length,
    total_pressure: Pressure,
    static_pressure: Pressure = 0.0,
) -> ReducedTraverse:
    """Flow, head and their coefficients from Pitot readings across the outlet.

    Fomichev and Khaidarov, eqs. (1) to (8), by the trapezium rule: v = √(2(p_t − p)/ρ),
    Q = L ∫v dy and H = ∫p_t dy/(ρgB). The profile is taken as the same along the shaft, apart from
    the pump's side-wall allowance.

    Args:
        pump: the machine that was tested, one size each.
        speed: ω [rad/s].
        fluid: what it pumped.
        heights: y of each reading [m], rising from 0 at one wall to B at the other.
        total_pressure: p_t at each height, above the surroundings [Pa].
        static_pressure: p above the surroundings [Pa]; the paper found it close to zero.

    >>> pump = CrossFlowDiscPump(inner_radius=0.06, outer_radius=0.12, gap=0.004,
    ...                          disc_thickness=0.001, outlet_height=0.06, length=0.2)
    >>> gas = Fluid(density=1.2, kinematic_viscosity=1.5e-5)
    >>> even = reduce_traverse(pump, 200, gas, heights=[0, 0.06], total_pressure=[60, 60])
    >>> round(even.flow, 3)
    0.12
    """
    heights, total = paired(heights=heights, total_pressure=total_pressure)
    if np.ndim(static_pressure):
        paired(heights=heights, static_pressure=static_pressure)
    outlet = single("outlet_height", pump.outlet_height)
    if heights.size < 2 or np.any(np.diff(heights) <= 0):
        raise ValueError("heights must hold two or more values, each above the last; sort them")
    if not np.allclose(heights[[0, -1]] / outlet, [0, 1], atol=1e-3):
        raise ValueError(
            f"heights run from {heights[0]:g} to {heights[-1]:g} m, but must span the outlet, "
            f"0 to {outlet:g} m; give them in metres, and add a point at each wall"
        )
    density = single("density", fluid.density)
    dynamic = non_negative("total_pressure − static_pressure", total - static_pressure, "Pa")
    flow_per_length = np.trapezoid(np.sqrt(2 * dynamic / density), heights)
    head = np.trapezoid(total, heights) / (density * G * outlet)
    gap_scale = pump.open_share * speed * pump.outer_radius
    return ReducedTraverse(
        flow=single("length", flow_per_length * (pump.length - 2 * pump.side_wall_allowance)),
        head=float(head),
        flow_coefficient=single("the test", flow_per_length / (gap_scale * pump.outer_radius)),
        head_coefficient=float(2 * G * head / gap_scale**2),
    )
