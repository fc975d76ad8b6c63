"""The method of characteristics, with a vapour cavity at any node where the liquid boils."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TypeAlias

import numpy as np

from pumplib.results import Result, shown
from pumplib.surge.pipeline import Pipeline
from pumplib.validity import Vector, warn

#: The maximum number of time steps in one run.
MAX_STEPS = 200_000
#: The maximum number of heads in one run, which is nodes times time steps: 160 MB.
MAX_VALUES = 20_000_000
# Each small cavity that closes sends out a spike one reach wide, and finer grids do not remove
# them. So from the first cavity on, neighbouring waves exchange this share of their difference.
_SMOOTHING = 0.02

#: One end of the pipeline. Given the time and the arriving wave C, it returns the flow q *into*
#: the pipe. The head there is then C + Bq, or the vapour head if that is higher.
End: TypeAlias = Callable[[float, float], float]


@dataclass(frozen=True, kw_only=True, eq=False)
class Transient(Result):
    """What follows a valve closure or a pump trip.

    Attributes:
        max_head, min_head: the extremes of `head` [m].
        max_pressure_head, min_pressure_head: of head less elevation [m], anywhere in the pipeline.
        separates: whether a vapour cavity formed. If so, the later peaks are only estimates: they
            are smoothed a little, and a sharp one comes out low on a coarse grid.
        time_step: [s].
        time: [s], from the start of the event.
        head, flow: at the valve or at the pump, at each time [m, m³/s].
        cavity_volume: of all cavities together, at each time [m³].
        speed: of a pump, at each time [rad/s].
        air_volume: in an air vessel, at each time [m³].
        distance, elevation: of each node, from the upstream end [m].
        heads: a row for each time and a column for each node [m].
    """

    max_head: float = shown("m", "Maximum head at the valve or pump")
    min_head: float = shown("m", "Minimum head at the valve or pump")
    max_pressure_head: float = shown("m")
    min_pressure_head: float = shown("m")
    separates: bool = shown(label="Column separation")
    time_step: float = shown("s")
    time: Vector = field(repr=False)
    head: Vector = field(repr=False)
    flow: Vector = field(repr=False)
    cavity_volume: Vector = field(repr=False)
    speed: Vector | None = field(default=None, repr=False)
    air_volume: Vector | None = field(default=None, repr=False)
    distance: Vector = field(repr=False)
    elevation: Vector = field(repr=False)
    heads: Vector = field(repr=False)

    @property
    def envelope(self) -> tuple[Vector, Vector]:
        """The minimum and the maximum head [m] that each node ever has."""
        return self.heads.min(axis=0), self.heads.max(axis=0)


def reservoir(level: float, impedance: float) -> End:
    """An end whose head stays at `level`."""
    return lambda time, wave: (level - wave) / impedance


def _times(line: Pipeline, duration: float) -> Vector:
    steps, nodes = duration / line.time_step, line.distance.size
    if steps > MAX_STEPS or steps * nodes > MAX_VALUES:
        raise ValueError(
            f"duration = {duration:g} s needs {steps:.3g} time steps at {nodes:,} nodes, but a run "
            f"is limited to {MAX_STEPS:,} steps and {MAX_VALUES:,} heads; "
            "give a shorter duration or fewer reaches"
        )
    return np.arange(math.ceil(steps - 1e-9) + 1, dtype=np.float64) * line.time_step


def march(
    line: Pipeline, inlet_head: float, ends: tuple[End, End], duration: float, *, watched: int
) -> Transient:
    """Step on from steady flow. `watched` is the end to report: 0 upstream, −1 downstream."""
    time, head = _times(line, duration), inlet_head - line.loss
    if np.any(boils := head <= line.vapour_head):
        raise ValueError(
            f"the liquid boils in steady flow, {line.distance[boils][0]:.4g} m along the pipeline; "
            "raise reservoir_head, or check that the profile has the same datum"
        )
    impedance, resistance = line.impedance, line.resistance
    # The flow that each side of a node passes for a metre of head; nothing lies beyond the ends.
    before, after = np.append(0, 1 / impedance), np.append(1 / impedance, 0)
    both = before + after
    share = (before / both)[1:-1]
    # The flow at the two ends of each reach. At a node with a cavity, neighbours differ.
    entering = leaving = np.full(impedance.size, line.flow)
    # Each cavity, as the fall of head that would draw in enough liquid to fill it in one step.
    cavity, liquid_head = np.zeros_like(head), np.empty_like(head)
    heads, flows, volumes = np.empty((time.size, head.size)), [line.flow], [0.0]
    heads[0], largest = head, 0.0
    smoothing = _SMOOTHING * (impedance[1:] == impedance[:-1])  # never across a junction

    for step, now in enumerate(time[1:].tolist(), start=1):
        forward = head[:-1] + entering * (impedance - resistance * np.abs(entering))  # C⁺
        backward = head[1:] - leaving * (impedance - resistance * np.abs(leaving))  # C⁻
        for wave in (forward, backward) if largest else ():
            exchange = smoothing * (wave[1:] - wave[:-1])
            wave[:-1] += exchange
            wave[1:] -= exchange
        inflow = ends[0](now, float(backward[0] - cavity[0]))
        outflow = -ends[1](now, float(forward[-1] - cavity[-1]))
        liquid_head[0] = backward[0] + impedance[0] * inflow
        liquid_head[-1] = forward[-1] - impedance[-1] * outflow
        liquid_head[1:-1] = backward[1:] + share * (forward[:-1] - backward[1:])
        filled = liquid_head - cavity
        heads[step] = head = np.maximum(filled, line.vapour_head)
        cavity = head - filled
        entering, leaving = (head[:-1] - backward) / impedance, (forward - head[1:]) / impedance
        flows.append(outflow if watched else inflow)
        volumes.append(cavity @ both * line.time_step)
        largest = max(largest, volumes[-1])

    if largest > 0.1 * line.volume:
        warn(
            f"vapour fills {largest / line.volume:.0%} of the pipeline, "
            "but the model holds only for cavities that are short beside it"
        )
    return Transient(
        max_head=float(heads[:, watched].max()),
        min_head=float(heads[:, watched].min()),
        max_pressure_head=float(np.max(heads.max(axis=0) - line.elevation)),
        min_pressure_head=float(np.min(heads.min(axis=0) - line.elevation)),
        separates=bool(largest > 0),
        time_step=line.time_step,
        time=time,
        head=heads[:, watched].copy(),
        flow=np.array(flows),
        cavity_volume=np.array(volumes),
        distance=line.distance,
        elevation=line.elevation,
        heads=heads,
    )
