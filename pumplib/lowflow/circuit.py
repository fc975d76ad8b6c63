"""How fast the leakage goes round: out between the blades, and back through the clearance."""

import math

import numpy as np

from pumplib.checking import One, checked
from pumplib.lowflow._kinds import SmallFlow
from pumplib.lowflow.pump import LowFlowPump
from pumplib.results import Result, record, shown
from pumplib.validity import Vector, refuse, single

_POINTS = 17


@record
class LeakageCircuit(Result):
    """The mean radial motion at each `radius`, from the eye to the rim.

    `outward_time` is the time since the liquid entered the blades at the eye, and `return_time` the
    time since it entered the clearance at the rim. Both velocities are magnitudes.
    """

    radius: Vector = shown("mm")
    outward_time: Vector = shown("ms")
    outward_velocity: Vector = shown("m/s")
    return_time: Vector = shown("ms")
    return_velocity: Vector = shown("m/s")


@checked
def leakage_circuit(pump: LowFlowPump, flow: One[SmallFlow]) -> LeakageCircuit:
    """Times and velocities between the blades and in the clearance, by continuity.

    The blades carry Q + Q_L outward through the area 2πrb, and the clearance carries Q_L inward
    through 2πra. Each time is the volume passed, divided by its flow. The thickness of the blades
    is left out, and so is the leakage that crosses a blade and rejoins the flow before the eye.

    Args:
        pump: one pump, which gives Q_L.
        flow: Q, delivered [m³/s].

    >>> from pumplib.lowflow import Impeller
    >>> impeller = Impeller(inlet_diameter=0.01, outlet_diameter=0.045, width=0.0025,
    ...     inlet_angle=0.6, outlet_angle=0.5, blades=6)
    >>> circuit = leakage_circuit(LowFlowPump(impeller, 628.3), 1e-4)
    >>> round(float(circuit.return_velocity[0]))  # at the eye
    9
    """
    shape, leak = pump.impeller, single("pump", pump.leakage)
    refuse("the pump's leakage", leak, "m³/s", leak > 0, "with no leakage there is no circuit")
    through = flow + pump.breakdown(flow).leakage
    radius = np.geomspace(shape.inlet_diameter / 2, shape.outlet_diameter / 2, _POINTS)
    ring = math.pi * (radius**2 - radius[0] ** 2)
    return LeakageCircuit(
        radius=radius,
        outward_time=ring * shape.width / through,
        outward_velocity=through / (2 * math.pi * radius * shape.width),
        return_time=(ring[-1] - ring) * shape.clearance / leak,
        return_velocity=leak / (2 * math.pi * radius * shape.clearance),
    )
