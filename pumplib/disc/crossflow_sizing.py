"""A cross-flow air mover for a duty, built on one of the rotors that were tested."""

from dataclasses import field, replace
from typing import Annotated

import numpy as np

from pumplib.checking import NonNegative, One, Positive, but, checked
from pumplib.disc._kinds import DiscGap, PressureRise, SideWall
from pumplib.disc.crossflow import CrossFlowDiscPerformance, CrossFlowDiscPump
from pumplib.disc.crossflow_experiments import FITTED_OUTLET_RATIOS, SERIES, SPEEDS
from pumplib.disc.crossflow_fits import FLOW_EXPONENTS, HEAD_EXPONENTS, REYNOLDS_RANGE
from pumplib.fluid import Fluid
from pumplib.quantities import Diameter, Flow
from pumplib.results import Result, record, shown
from pumplib.units import MM
from pumplib.validity import Vector, single, warn

# Pressure goes as u₂² times a coefficient that is itself a power of the Reynolds number.
_PRESSURE_EXPONENT = 2 + FLOW_EXPONENTS["reynolds"] * HEAD_EXPONENTS["flow_coefficient"]
_FEW_GAPS = 10  # our threshold: with fewer, losing one gap to the walls costs over a tenth
_AirFlow = Annotated[Positive[Flow], but(plausible=20, judge=None, meant="M3_PER_H")]


@record
class CrossFlowDiscDesign(Result):
    """A `pump` that meets a duty at `speed` [rad/s], with its `performance` there.

    Its length is that of `discs` discs with a gap each. `series` is the paper's number for the
    tested rotor that it copies.
    """

    pump: CrossFlowDiscPump
    speed: float = shown("rpm")
    discs: int = shown(label="Number of discs")
    series: int = shown(label="Test series")
    performance: CrossFlowDiscPerformance = field(repr=False)


def _tested(viscosity: float, thickness: float) -> tuple[Vector, CrossFlowDiscPump, Vector]:
    """Each fitted rotor with each fitted outlet: its series, a metre of it, and its speeds.

    The least and greatest speed keep both ω and the Reynolds number inside their tested ranges.
    """
    rotors = [(s.number, s.inner_radius, s.outer_radius, s.gap) for s in SERIES if s.fitted]
    tests = np.array([(*rotor, ratio) for rotor in rotors for ratio in FITTED_OUTLET_RATIOS])
    low, high = np.outer(REYNOLDS_RANGE, viscosity / (tests[:, 2] * tests[:, 3]))
    speeds = np.array([np.maximum(low, SPEEDS[0]), np.minimum(high, SPEEDS[-1])])
    if not (usable := speeds[0] <= speeds[1]).any():
        raise ValueError(
            f"with kinematic_viscosity = {viscosity:g} m²/s no tested rotor is inside the tested "
            "Reynolds numbers at a tested speed; this sizing is for gases like air"
        )
    series, inner, outer, gap, outlet_ratio = tests[usable].T
    metre = CrossFlowDiscPump(
        inner_radius=inner,
        outer_radius=outer,
        gap=gap,
        disc_thickness=thickness,
        outlet_height=outlet_ratio * outer,
        length=1.0,
    )
    return series, metre, speeds[:, usable]


@checked
def size_cross_flow_pump(
    flow: One[_AirFlow],
    pressure: One[PressureRise],
    fluid: Fluid,
    *,
    disc_thickness: One[NonNegative[DiscGap]] = 1 * MM,
    side_wall_allowance: One[SideWall] = 0.0,
    max_length: One[Diameter] = 1.0,
) -> CrossFlowDiscDesign:
    """The most compact tested rotor that blows `flow` freely, at a total `pressure` rise.

    It tries Fomichev and Khaidarov's ten fitted rotors with their three fitted outlets, at speeds
    and Reynolds numbers inside the tested ranges. The pressure sets the speed. The flow sets the
    number of discs, which is rounded up. No efficiency is known, so the least swept volume wins.

    Args:
        flow: Q [m³/s].
        pressure: the total rise [Pa], all of it in the jet; the fits allow no back pressure.
            It may also be given as `pressure_rise=`.
        fluid: a gas like air.
        disc_thickness: t [m]. The paper gives none; the default is our assumption.
        side_wall_allowance: as for `CrossFlowDiscPump` [m].
        max_length: of the rotor [m]. The default is our assumption.

    >>> from pumplib.fluid import air
    >>> design = size_cross_flow_pump(0.2, 100, air())
    >>> round(float(design.performance.pressure_rise)), bool(design.performance.flow >= 0.2)
    (100, True)
    """
    single("density", fluid.density)
    viscosity = single("kinematic_viscosity", fluid.kinematic_viscosity)
    series, metre, speed_range = _tested(viscosity, disc_thickness)
    least, most = metre.performance(speed_range, fluid).pressure_rise
    if not (reaches := (least <= pressure) & (pressure <= most)).any():
        raise ValueError(
            f"pressure = {pressure:g} Pa, but no tested rotor gives that at a tested "
            f"speed; they span {least.min():.3g} to {most.max():.3g} Pa in this fluid, so "
            "change the duty or choose another kind of pump"
        )
    speeds = speed_range[0] * np.where(reaches, pressure / least, 1) ** (1 / _PRESSURE_EXPONENT)
    pitch = metre.gap + disc_thickness
    needed = flow / metre.performance(speeds, fluid).flow + 2 * side_wall_allowance
    counts = np.maximum(np.ceil(needed / pitch), 2)
    lengths = np.where(reaches, counts * pitch, np.inf)
    if lengths.min() > max_length:
        raise ValueError(
            f"flow = {flow:g} m³/s needs a rotor {lengths.min():.3g} m long, but max_length = "
            f"{max_length:g} m; raise max_length or share the flow between pumps"
        )
    best = np.argmin(np.where(lengths <= max_length, lengths * metre.outer_radius**2, np.inf))
    number, discs, speed = int(series[best]), int(counts[best]), float(speeds[best])
    if discs < _FEW_GAPS and side_wall_allowance == 0:
        warn(
            f"the rotor has only {discs} discs, so the side walls, which the fits leave out, will "
            "cost much of its flow; give a side_wall_allowance"
        )
    sizes = {name: size[best] for name, size in vars(metre).items() if np.ndim(size)}
    pump = replace(metre, **sizes, length=lengths[best], side_wall_allowance=side_wall_allowance)
    return CrossFlowDiscDesign(pump, speed, discs, number, pump.performance(speed, fluid))
