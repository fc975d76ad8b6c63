"""From the readings of a pump test to head, power and efficiency, and their uncertainty."""

import dataclasses
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from pumplib.checking import Trusted, checked
from pumplib.curves import PumpCurve
from pumplib.fluid import Fluid, density_of
from pumplib.quantities import Density, Diameter, Flow, Head, Height, Pressure, Speed, Torque
from pumplib.results import Result, record, shown
from pumplib.slips import LIGHTEST_LIQUID
from pumplib.units import G
from pumplib.validity import Array, common_shape, finite, non_negative, tell, warn_outside

__all__ = [
    "Performance",
    "head_from_gauges",
    "reduce_readings",
    "uncertainty",
    "uncertainty_budget",
    "useful_power",
]

# Slopes are taken over this share of an uncertainty, upward, so that a reading may be zero.
_STEP = 1e-4
_LEAST_LIQUID_PRESSURE = 1000.0  # Pa, or 0.1 m of water; a fan may well make less


@record
class Performance(Result):
    """What a pump did at each reading of a test. `power` is the shaft's."""

    flow: Array = shown("m³/h")
    head: Array = shown("m")
    useful_power: Array = shown("kW", "Hydraulic power")
    power: Array = shown("kW", "Shaft power")
    efficiency: Array = shown("%")
    speed: Array = shown("rpm")
    density: Array = shown("kg/m³")

    def curve(self, *, fit: str = "quadratic", name: str | None = None) -> PumpCurve:
        """The readings as a `PumpCurve`. They must be at one speed.

        Head and power are fitted, and efficiency follows from them, so it is zero at shut-off.
        If the density drifted during the test, each power is scaled to the mean density.
        """
        if np.ptp(self.speed) > 1e-9 * np.max(self.speed):
            raise ValueError(
                "speed differs from reading to reading, but a curve has one speed; "
                "give reduce_readings a common_speed="
            )
        density = float(np.mean(self.density))
        return PumpCurve(
            self.flow,
            self.head,
            power=self.power * density / self.density,
            speed=float(np.max(self.speed)),
            density=density,
            fit=fit,
            name=name,
        )


@checked
def head_from_gauges(
    flow: Flow,
    inlet_pressure: Pressure,
    outlet_pressure: Pressure,
    *,
    fluid: Fluid | None = None,
    density: Density | None = None,
    inlet_diameter: Diameter,
    outlet_diameter: Diameter,
    gauge_height: Height = 0.0,
) -> Array:
    """A pump's head [m] from its two gauges: H = Δp/ρg + Δ(v²)/2g + Δz, outlet less inlet.

    The velocity is taken as uniform across each pipe, and the tube to each gauge as full of the
    pumped fluid. Any loss between a tapping and the pump is charged to the pump.

    Args:
        flow: Q [m³/s].
        inlet_pressure: [Pa]; a gauge pressure below the atmosphere's is negative.
        outlet_pressure: [Pa], from the same zero: both gauge or both absolute.
        fluid: what is pumped.
        density: its ρ [kg/m³], in place of `fluid`.
        inlet_diameter: the pipe's bore at the inlet tapping [m].
        outlet_diameter: the bore at the outlet tapping [m].
        gauge_height: of the outlet gauge above the inlet gauge [m]; 0 for a differential gauge.

    >>> pipes = dict(inlet_diameter=0.08, outlet_diameter=0.05, gauge_height=0.6)
    >>> round(float(head_from_gauges(0.014, -36e3, 250e3, density=998, **pipes)), 1)
    32.0
    """
    density = density_of(fluid, density)
    strongest = np.max(np.maximum(np.abs(inlet_pressure), np.abs(outlet_pressure)), initial=0)
    if 0 < strongest < _LEAST_LIQUID_PRESSURE and np.all(density > LIGHTEST_LIQUID):
        tell("the greatest gauge reading", strongest, "Pa", "is tiny in a liquid", "KPA", "BAR")
    inlet, outlet = (flow / (np.pi / 4 * bore**2) for bore in (inlet_diameter, outlet_diameter))
    pressure_head = (outlet_pressure - inlet_pressure) / (density * G)
    return pressure_head + (outlet**2 - inlet**2) / (2 * G) + gauge_height


@checked
def useful_power(
    flow: Flow, head: Head, *, fluid: Fluid | None = None, density: Density | None = None
) -> Array:
    """ρgQH [W]: what a `flow` [m³/s] of a `fluid`, or of `density` [kg/m³], gains in `head` [m].

    >>> round(float(useful_power(0.01, 30, density=1000)))
    2942
    """
    return density_of(fluid, density) * G * flow * head


@checked
def reduce_readings(
    *,
    flow: Flow,
    inlet_pressure: Pressure,
    outlet_pressure: Pressure,
    torque: Torque,
    speed: Speed,
    fluid: Fluid | None = None,
    density: Density | None = None,
    inlet_diameter: Diameter,
    outlet_diameter: Diameter,
    gauge_height: Height = 0.0,
    common_speed: Trusted[Speed] | None = None,
) -> Performance:
    """Head, shaft power P = Mω and efficiency η = ρgQH/P from the readings of a test.

    A motor slows under load, so each reading has its own `speed` [rad/s]. With `common_speed`
    [rad/s] each is moved to that speed by the affinity laws: flow in proportion, head as the
    square, power as the cube. It warns past a change of 20 %, our limit for unchanged efficiency.

    `torque` [N·m] is at the pump's shaft. The other arguments are those of `head_from_gauges`.

    >>> point = reduce_readings(
    ...     flow=0.014, inlet_pressure=-36e3, outlet_pressure=250e3, torque=20, speed=304,
    ...     density=998, inlet_diameter=0.08, outlet_diameter=0.05, gauge_height=0.6,
    ... )
    >>> round(float(point.power)), round(float(point.efficiency), 2)
    (6080, 0.72)
    """
    density, target = density_of(fluid, density), speed if common_speed is None else common_speed
    head = head_from_gauges(
        flow,
        inlet_pressure,
        outlet_pressure,
        density=density,
        inlet_diameter=inlet_diameter,
        outlet_diameter=outlet_diameter,
        gauge_height=gauge_height,
    )
    ratio = target / speed
    reason = "the range in which we take efficiency as unchanged; are both in rad/s?"
    warn_outside("common_speed / speed", ratio, 0.8, 1.2, shown_in="%", reason=reason)

    flow, head, power = flow * ratio, head * ratio**2, torque * speed * ratio**3
    useful = useful_power(flow, head, density=density)
    efficiency = useful / power
    reason = "the range of a working pump; check the units and signs of the readings"
    warn_outside("efficiency", efficiency, 0, 1, shown_in="%", reason=reason)
    columns = np.broadcast_arrays(flow, head, useful, power, efficiency, target, density)
    return Performance(*(column.copy()[()] for column in columns))


def _combined(rule: Callable[..., Array], *results: Any) -> Any:
    """`rule` applied to numbers, or to each measured field of results of one kind."""
    first = results[0]
    if not isinstance(first, Result):
        return rule(*results)
    # Past the constructor, whose checks are for values and would refuse an uncertainty of zero.
    combined = object.__new__(type(first))
    for item in dataclasses.fields(first):
        values = [getattr(result, item.name) for result in results]
        measured = "unit" in item.metadata or isinstance(values[0], Result)
        known = measured and values[0] is not None
        vars(combined)[item.name] = _combined(rule, *values) if known else values[0]
    return combined


def _nudged(name: str, reading: Any, spread: Any) -> Any:
    label = f"the uncertainty of {name}"
    if hasattr(reading, "m_as") != hasattr(spread, "m_as"):
        raise ValueError(f"only one of {name} and {label} has a unit; give both one, or neither")
    if hasattr(reading, "m_as"):
        non_negative(label, spread.magnitude)
    else:
        reading, spread = finite(name, reading), non_negative(label, spread)
    common_shape(**{name: reading, label: spread})
    return reading + _STEP * spread


def uncertainty_budget(
    function: Callable[..., Any], readings: Mapping[str, Any], uncertainties: Mapping[str, Any]
) -> dict[str, Any]:
    """What each uncertain reading x adds to the uncertainty of a result y: `|∂y/∂x| s(x)`.

    The arguments are those of `uncertainty`, and so is the kind of each entry.

    >>> readings = dict(flow=0.01, head=30, density=1000)
    >>> budget = uncertainty_budget(useful_power, readings, dict(flow=0.0002, head=0.3))
    >>> {name: round(float(watts)) for name, watts in budget.items()}
    {'flow': 59, 'head': 29}
    """
    if not (
        callable(function) and isinstance(readings, Mapping) and isinstance(uncertainties, Mapping)
    ):
        raise ValueError("give a function, then its readings and their uncertainties as two dicts")
    strangers = [name for name in uncertainties if name not in readings]
    if strangers or not uncertainties:
        raise ValueError(
            f"uncertainties holds {', '.join(strangers) or 'nothing'}, "
            f"but must name some of the readings: {', '.join(readings)}"
        )
    central = function(**readings)
    return {
        name: _combined(
            lambda moved, unmoved: np.abs(moved - unmoved) / _STEP,
            function(**{**readings, name: _nudged(name, readings[name], spread)}),
            central,
        )
        for name, spread in uncertainties.items()
    }


def uncertainty(
    function: Callable[..., Any], readings: Mapping[str, Any], uncertainties: Mapping[str, Any]
) -> Any:
    """The standard uncertainty of `function(**readings)`: s(y)² = Σ (∂y/∂x)² s(x)².

    This is the law of propagation of JCGM 100:2008, eq. (10). It holds if the errors of the
    readings are independent, and small enough for the function to be nearly straight across them.
    Twice the result covers about 95 % of normal errors.

    All the values of an array move together. That is right for a function that works reading by
    reading. For one that mixes readings, as a fit does, it stands for an error common to them all.

    Args:
        function: takes the readings by name, and returns a number, an array or a result such as
            `Performance`. The uncertainty is of the same kind, field by field.
        readings: every argument of `function`.
        uncertainties: the standard uncertainty s of some of them, each in its reading's unit.

    >>> readings = dict(flow=0.01, head=30, density=1000)
    >>> round(float(uncertainty(useful_power, readings, dict(flow=0.0002, head=0.3))))
    66
    """
    shares = uncertainty_budget(function, readings, uncertainties).values()
    return _combined(lambda *parts: np.sqrt(sum(part**2 for part in parts)), *shares)
