"""The forces that the liquid puts on an impeller, and so on its shaft and bearings."""

import numpy as np

from pumplib.checking import Trusted, checked
from pumplib.meanline.pump import Pump
from pumplib.meanline.velocities import rim_head
from pumplib.quantities import Flow
from pumplib.results import Result, record, shown
from pumplib.units import G
from pumplib.validity import Array

STEPANOFF = 0.36


@record
class Thrust(Result):
    """`radial` is a magnitude. `axial` = `back` − `front` − `momentum` points at the suction pipe.

    Pressures are counted from that in the suction pipe.
    """

    radial: Array = shown("N", "Radial thrust")
    axial: Array = shown("N", "Axial thrust")
    radial_factor: Array = shown("", "Radial thrust factor K")
    rim_pressure: Array = shown("kPa", "Pressure at the rim p₂")
    back: Array = shown("N", "Force on the back")
    front: Array = shown("N", "Force on the front")
    momentum: Array = shown("N", "Momentum of the inflow")


@checked
def thrust(pump: Pump, flow: Trusted[Flow]) -> Thrust:
    """Radial and axial thrust at `flow` [m³/s]. Neither has been checked against a measurement.

    The radial thrust is K ρgH D₂ B₂. With q the flow over that of best efficiency, Stepanoff has
    K = 0.36 |1 − q²| for a volute; for a ring we assume 0.36 q. A real volute keeps some thrust at
    q = 1, and at shut-off its K lies from about 0.15 to 0.38.

    Beside a shroud the pressure is p₂ − ρk²ω²(R₂² − r²)/2. It acts on the whole back, or outside
    the wear ring if there are balance holes, and on a front shroud outside the eye. Over open
    blades we take the mean to be p₂/2. The inflow pushes back with ρ(Q + Q_L)c₀. The shaft's own
    area is left out, so add its force if the suction pressure is far from the air's.

    >>> from pumplib.meanline import design
    >>> pump = design(0.05, 32, 152.0).pump
    >>> round(float(thrust(pump, 0).radial), -2)
    1400.0
    """
    found, impeller, density = pump.performance(flow), pump.impeller, pump.fluid.density
    v, share = found.velocities, flow / pump.best_flow
    factor = STEPANOFF * (np.abs(1 - share**2) if pump.casing.kind == "volute" else share)
    projected = impeller.outlet_diameter * impeller.rim_width

    rim_pressure = density * G * rim_head(v.outlet_blade, v.swirl)
    core_speed = pump.coefficients.core_rotation * pump.speed
    disc = np.pi / 4 * impeller.outlet_diameter**2
    annulus = disc - np.pi / 4 * impeller.inlet_diameter**2

    def on_shroud(area: Array) -> Array:
        """The force on the outermost `area` of a shroud: the integral of its pressure."""
        return area * (rim_pressure - density * core_speed**2 * area / (4 * np.pi))

    back = on_shroud(annulus if impeller.balanced else disc)
    front = on_shroud(annulus) if impeller.closed else annulus * rim_pressure / 2
    momentum = density * v.impeller_flow * v.eye
    return Thrust(
        radial=factor * density * G * np.abs(found.head) * projected,
        axial=back - front - momentum,
        radial_factor=factor,
        rim_pressure=rim_pressure,
        back=back,
        front=front,
        momentum=momentum,
    )
