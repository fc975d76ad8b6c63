"""Geometrically similar pumps: the dimensionless groups, the scaling laws and specific speed."""

import numpy as np

from pumplib.checking import One, Positive, Trusted, checked
from pumplib.curves import PumpCurve
from pumplib.curves.checks import rated
from pumplib.fluid import Fluid, density_of
from pumplib.quantities import (
    Count,
    Density,
    Diameter,
    Factor,
    Flow,
    Head,
    Power,
    Ratio,
    Speed,
    Viscosity,
)
from pumplib.results import Result, record, shown
from pumplib.units import FOOT, GPM, RPM, G
from pumplib.validity import Array

__all__ = [
    "ScaledPoint",
    "SpecificSpeed",
    "flow_group",
    "head_group",
    "power_group",
    "reynolds_number",
    "similar_point",
    "similar_pump",
    "specific_speed",
]

_NQ_PER_DIMENSIONLESS = G**0.75 / RPM
_NS_PER_NQ = 3.65  # √(1000/75): water power in metric horsepower stands in for flow
_US_PER_NQ = FOOT**0.75 / GPM**0.5


@record
class ScaledPoint(Result):
    """A point of a pump curve after a change of speed or size. `power` is None if not given."""

    flow: Array = shown("m³/h")
    head: Array = shown("m")
    power: Array | None = shown("kW", "Shaft power")


@record
class SpecificSpeed(Result):
    """One specific speed in four conventions.

    `nq` is n√Q/H^¾ in rpm, m³/s and m. `ns` is 3.65 times that, as in the Russian literature.
    `us` is n√Q/H^¾ in rpm, US gallons a minute and feet. `dimensionless` is ω√Q/(gH)^¾.
    """

    nq: Array = shown("", "n_q (rpm, m³/s, m)")
    ns: Array = shown("", "n_s = 3.65 n_q")
    us: Array = shown("", "US (rpm, gpm, ft)")
    dimensionless: Array = shown("", "Dimensionless")


@checked
def flow_group(flow: Flow, speed: Speed, diameter: Diameter) -> Array:
    """The flow group Φ = Q/(ωD³), of `flow` [m³/s], `speed` [rad/s] and impeller `diameter` [m].

    >>> round(float(flow_group(0.024, 300.0, 0.2)), 4)
    0.01
    """
    return flow / (speed * diameter**3)


@checked
def head_group(head: Head, speed: Speed, diameter: Diameter) -> Array:
    """The head group Ψ = gH/(ωD)², of one stage's `head` [m], `speed` [rad/s] and `diameter` [m].

    >>> round(float(head_group(45.0, 300.0, 0.2)), 3)
    0.123
    """
    return G * head / (speed * diameter) ** 2


@checked
def power_group(
    power: Power,
    speed: Speed,
    diameter: Diameter,
    density: Density | None = None,
    *,
    fluid: Fluid | None = None,
) -> Array:
    """The power group Π = P/(ρω³D⁵). The efficiency is ΦΨ/Π.

    P is one stage's shaft `power` [W], ω the `speed` [rad/s] and D the impeller's `diameter` [m].
    Give the `fluid`, or only its `density` [kg/m³].

    >>> round(float(power_group(17_280.0, 300.0, 0.2, 1000.0)), 4)
    0.002
    """
    return power / (density_of(fluid, density) * speed**3 * diameter**5)


@checked
def reynolds_number(
    speed: Speed,
    diameter: Diameter,
    kinematic_viscosity: Viscosity | None = None,
    *,
    fluid: Fluid | None = None,
) -> Array:
    """The pump's Reynolds number Re = ωD²/ν, the group that the scaling laws leave out.

    ω is the `speed` [rad/s] and D the impeller's `diameter` [m]. Give the `fluid`, or only its
    `kinematic_viscosity` [m²/s].

    >>> round(float(reynolds_number(300.0, 0.2, 1e-6)))
    12000000
    """
    viscosity = kinematic_viscosity if fluid is None else fluid.kinematic_viscosity
    if viscosity is None or (fluid and kinematic_viscosity is not None):
        raise ValueError("give either fluid=water() or kinematic_viscosity= in m²/s")
    return speed * diameter**2 / viscosity


@checked
def similar_point(
    flow: Flow,
    head: Head,
    *,
    power: Power | None = None,
    speed_ratio: Ratio = 1.0,
    size_ratio: Ratio = 1.0,
    density_ratio: Positive[Factor] = 1.0,
) -> ScaledPoint:
    """The matching point of a similar pump: Q ∝ ωD³, H ∝ (ωD)² and P ∝ ρω³D⁵.

    Kondratyev, eqs. (1) and (2); power follows at equal efficiency. The laws hold while viscosity
    and cavitation do not matter and every length is scaled, so not for a trimmed impeller.

    Args:
        flow: Q of the known pump [m³/s].
        head: its H [m].
        power: its shaft power P [W].
        speed_ratio: the new speed over the known one.
        size_ratio: any length of the new pump over the same length of the known one.
        density_ratio: the new fluid's density over the known one's.

    >>> point = similar_point(0.01, 20.0, size_ratio=2, speed_ratio=0.5)
    >>> float(point.flow), float(point.head)
    (0.04, 20.0)
    """
    return ScaledPoint(
        flow * speed_ratio * size_ratio**3,
        head * (speed_ratio * size_ratio) ** 2,
        None if power is None else power * density_ratio * speed_ratio**3 * size_ratio**5,
    )


@checked
def similar_pump(
    curve: PumpCurve, diameter: One[Diameter], *, speed: One[Trusted[Speed]] | None = None
) -> PumpCurve:
    """The curve of a scale copy of a pump, casing and all. Each point moves as in `similar_point`.

    Efficiency is kept, and NPSH scales as head does. Real copies gain a little efficiency with
    size. For an impeller cut down inside the same casing, use `PumpCurve.trimmed`.

    Args:
        curve: of the known pump, with its diameter.
        diameter: of the copy's impeller [m].
        speed: of the copy [rad/s]; by default the curve's own.

    >>> model = PumpCurve([0, 0.01, 0.02], [40, 36, 24], diameter=0.2)
    >>> round(float(similar_pump(model, 0.4).head(0.08)))
    144
    """
    ratio = diameter / rated("diameter", curve.diameter)
    copy = curve.scaled(ratio**3, ratio**2, size_ratio=ratio, name=curve.name)
    return copy if speed is None else copy.at_speed(speed)


@checked
def specific_speed(
    flow: Positive[Flow], head: Positive[Head], speed: Speed, *, stages: Count = 1, eyes: Count = 1
) -> SpecificSpeed:
    """Specific speed, ω√Q/(gH)^¾ and its three customary multiples, for one eye of one stage.

    It describes a pump's shape only if flow and head are those of the best efficiency point with
    the full impeller. Some sources use the whole flow of a double-suction impeller; to match
    them, leave `eyes` at 1.

    Args:
        flow: Q of the whole pump [m³/s].
        head: H of the whole pump [m].
        speed: ω [rad/s].
        stages: the number of impellers in series, which share the head.
        eyes: the number of inlets that share the flow: 2 for a double-suction impeller.

    >>> round(float(specific_speed(0.0402, 100.0, 3550 * RPM).nq), 3)
    22.508
    """
    dimensionless = speed * np.sqrt(flow / eyes) / (G * head / stages) ** 0.75
    nq = dimensionless * _NQ_PER_DIMENSIONLESS
    return SpecificSpeed(nq, _NS_PER_NQ * nq, _US_PER_NQ * nq, dimensionless)
