"""A cross-flow air mover for a duty, built on one of the rotors that were tested."""

import dataclasses
import math
from dataclasses import field
from typing import Annotated

import numpy as np

from pumplib.checking import NonNegative, One, Positive, but, checked
from pumplib.disc._kinds import DiscGap, PressureRise, SideWall
from pumplib.disc.crossflow import CrossFlowDiscPerformance, CrossFlowDiscPump
from pumplib.disc.crossflow_experiments import FITTED_OUTLET_RATIOS, SERIES, SPEEDS, Series
from pumplib.disc.crossflow_fits import FLOW_EXPONENTS, HEAD_EXPONENTS, REYNOLDS_RANGE
from pumplib.fluid import Fluid
from pumplib.quantities import Diameter, Flow
from pumplib.results import Result, record, shown
from pumplib.units import MM
from pumplib.validity import single, warn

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


def _tested_speeds(rotor: Series, viscosity: float) -> tuple[float, float]:
    """The speeds that keep both ω and the Reynolds number inside their tested ranges."""
    low, high = (limit * viscosity / (rotor.outer_radius * rotor.gap) for limit in REYNOLDS_RANGE)
    return max(low, SPEEDS[0]), min(high, SPEEDS[-1])


def _metre_of(rotor: Series, outlet_ratio: float, disc_thickness: float) -> CrossFlowDiscPump:
    return CrossFlowDiscPump(
        inner_radius=rotor.inner_radius,
        outer_radius=rotor.outer_radius,
        gap=rotor.gap,
        disc_thickness=disc_thickness,
        outlet_height=outlet_ratio * rotor.outer_radius,
        length=1.0,
    )


def _at_pressure(
    pressure: float, fluid: Fluid, disc_thickness: float
) -> list[tuple[Series, CrossFlowDiscPump, float]]:
    """Each tested rotor and outlet that gives this pressure, a metre long, with its speed."""
    viscosity = single("kinematic_viscosity", fluid.kinematic_viscosity)
    found, reached = [], []
    for rotor in SERIES:
        slowest, fastest = _tested_speeds(rotor, viscosity)
        if not rotor.fitted or slowest > fastest:
            continue
        for outlet_ratio in FITTED_OUTLET_RATIOS:
            pump = _metre_of(rotor, outlet_ratio, disc_thickness)
            least, most = pump.performance(np.array([slowest, fastest]), fluid).pressure_rise
            reached += [least, most]
            if least <= pressure <= most:
                speed = slowest * (pressure / least) ** (1 / _PRESSURE_EXPONENT)
                found.append((rotor, pump, float(speed)))
    if not reached:
        raise ValueError(
            f"with kinematic_viscosity = {viscosity:g} m²/s no tested rotor is inside the tested "
            "Reynolds numbers at a tested speed; this sizing is for gases like air"
        )
    if not found:
        raise ValueError(
            f"pressure = {pressure:g} Pa, but no tested rotor gives that at a tested "
            f"speed; they span {min(reached):.3g} to {max(reached):.3g} Pa in this fluid, so "
            "change the duty or choose another kind of pump"
        )
    return found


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
    options = []
    for rotor, metre, speed in _at_pressure(pressure, fluid, disc_thickness):
        pitch = rotor.gap + disc_thickness
        needed = flow / metre.performance(speed, fluid).flow + 2 * side_wall_allowance
        discs = max(math.ceil(needed / pitch), 2)
        options.append((discs * pitch, discs, rotor, metre, speed))
    fitting = [option for option in options if option[0] <= max_length]
    if not fitting:
        raise ValueError(
            f"flow = {flow:g} m³/s needs a rotor {min(option[0] for option in options):.3g} m "
            f"long, but max_length = {max_length:g} m; raise max_length or share the flow "
            "between pumps"
        )
    length, discs, rotor, metre, speed = min(fitting, key=lambda o: o[0] * o[2].outer_radius ** 2)
    if discs < _FEW_GAPS and side_wall_allowance == 0:
        warn(
            f"the rotor has only {discs} discs, so the side walls, which the fits leave out, will "
            "cost much of its flow; give a side_wall_allowance"
        )
    pump = dataclasses.replace(metre, length=length, side_wall_allowance=side_wall_allowance)
    return CrossFlowDiscDesign(pump, speed, discs, rotor.number, pump.performance(speed, fluid))
