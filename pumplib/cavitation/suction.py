"""Net positive suction head: what the system offers, and whether it is enough.

A lift is the height of the pump above the liquid's surface. It is negative for a flooded suction.
"""

import numpy as np

from pumplib.checking import NonNegative, Positive, checked
from pumplib.curves import PumpCurve
from pumplib.fluid import Fluid
from pumplib.quantities import Count, Flow, Height, Pressure, Speed, Velocity
from pumplib.results import Result, record, shown
from pumplib.similarity import SpecificSpeed, specific_speed
from pumplib.system import SystemCurve
from pumplib.units import ATM, G
from pumplib.validity import Array, extremes, non_negative, solved_or_nan, tell, warn

_FAINTEST_READING = 100.0  # Pa; no gauge on a pump resolves less
_SCAN_STEPS = 128
_SCAN_PASSES = 3


@record
class NpshMargin(Result):
    """NPSH available against NPSH required: their `difference` [m] and their `ratio`."""

    difference: Array = shown("m", "NPSH available − required")
    ratio: Array = shown("", "NPSH available / required")


def _head_above_boiling(pressure: Array, fluid: Fluid) -> Array:
    """(p − p_v)/ρg [m] of an absolute `pressure` that has been checked."""
    if fluid.vapour_pressure is None:
        raise ValueError("fluid has no vapour pressure; give Fluid a vapour_pressure= in Pa")
    if np.any(pressure < fluid.vapour_pressure * (1 - 1e-9)):
        warn(
            "the pressure is below the vapour pressure, so the liquid would be boiling already; "
            "check that it is absolute and in Pa"
        )
    return (pressure - fluid.vapour_pressure) / (fluid.density * G)


@checked
def npsh_available(
    lift: Height,
    head_loss: NonNegative[Height],
    fluid: Fluid,
    *,
    surface_pressure: NonNegative[Pressure] = ATM,
) -> Array:
    """NPSH [m] at a pump that draws from a large tank: (p_0 − p_v)/ρg − z − h_L.

    A result below zero means that the liquid boils before it reaches the pump.

    Args:
        lift: z, the height of the pump above the surface [m]; negative if it is below.
        head_loss: h_L, lost between the tank and the pump [m].
        fluid: with a vapour pressure.
        surface_pressure: p_0, absolute [Pa].

    >>> from pumplib.fluid import water
    >>> round(float(npsh_available(3.0, 1.2, water())), 2)
    5.91
    """
    return _head_above_boiling(surface_pressure, fluid) - lift - head_loss


@checked
def npsh_from_gauge(
    gauge_pressure: Pressure,
    velocity: Velocity,
    fluid: Fluid,
    *,
    gauge_height: Height = 0.0,
    air_pressure: NonNegative[Pressure] = ATM,
) -> Array:
    """NPSH [m] from a gauge at the pump's inlet: (p_a + p_g − p_v)/ρg + v²/2g + z_g.

    Args:
        gauge_pressure: p_g [Pa]; negative for a vacuum.
        velocity: v, the mean in the pipe at the gauge [m/s].
        fluid: with a vapour pressure.
        gauge_height: z_g, above the impeller's centre [m], with the gauge's line full of liquid.
        air_pressure: p_a, absolute [Pa].

    >>> from pumplib.fluid import water
    >>> round(float(npsh_from_gauge(-45e3, 2.5, water())), 2)
    5.83
    """
    if 0 < np.max(np.abs(gauge_pressure), initial=0) < _FAINTEST_READING:
        reading = max(extremes(gauge_pressure), key=abs)
        tell("gauge_pressure", reading, "Pa", "is too faint to read", "KPA", "BAR")
    pressure = non_negative("air_pressure + gauge_pressure", air_pressure + gauge_pressure, "Pa")
    return _head_above_boiling(pressure, fluid) + velocity**2 / (2 * G) + gauge_height


@checked
def npsh_margin(available: Height, required: Positive[Height]) -> NpshMargin:
    """The NPSH `available` [m] less, and over, the NPSH `required` [m].

    >>> print(npsh_margin(6.0, 4.0))
    Quantity                   Value  Unit
    NPSH available − required  2.000  m
    NPSH available / required  1.500
    """
    return NpshMargin(available - required, available / required)


@checked
def greatest_suction_lift(
    required: NonNegative[Height],
    head_loss: NonNegative[Height],
    fluid: Fluid,
    *,
    surface_pressure: NonNegative[Pressure] = ATM,
    margin: NonNegative[Height] = 0.0,
) -> Array:
    """The highest a pump may stand above the surface [m]: (p_0 − p_v)/ρg − h_L − NPSH_R − margin.

    A negative result is the least depth below the surface. NPSH_R is the NPSH `required` [m], and
    `margin` is NPSH to be kept in hand [m]. The other arguments are as for `npsh_available`.

    >>> from pumplib.fluid import water
    >>> round(float(greatest_suction_lift(3.0, 1.2, water(), margin=1.0)), 2)
    4.91
    """
    return _head_above_boiling(surface_pressure, fluid) - head_loss - required - margin


@checked
def greatest_flow(
    curve: PumpCurve,
    suction: SystemCurve,
    fluid: Fluid,
    *,
    surface_pressure: NonNegative[Pressure] = ATM,
    margin: NonNegative[Height] = 0.0,
) -> Array:
    """The greatest flow [m³/s] at which NPSH available is at least NPSH required plus `margin`.

    Only the range of the curve's NPSH points is searched. If there is still NPSH to spare at the
    last of them, that flow is returned with a warning. A lower flow is not always safe, since
    NPSH required can rise at part load.

    Args:
        curve: with NPSH points.
        suction: from the tank to the pump alone; its static head is the lift.
        fluid: with a vapour pressure.
        surface_pressure: p_0, absolute [Pa].
        margin: NPSH to be kept in hand [m].

    >>> from pumplib.fluid import water
    >>> curve = PumpCurve([0.01, 0.03], [40, 30], npsh=[2, 6])
    >>> round(float(greatest_flow(curve, SystemCurve(static_head=4, resistance=5000), water())), 4)
    0.0203
    """
    first, last = curve.points("npsh").flows[[0, -1]]
    budget = _head_above_boiling(surface_pressure, fluid) - margin
    shape = np.shape(budget - suction.head(first))
    steps = np.linspace(0, 1, _SCAN_STEPS + 1).reshape(-1, *[1] * len(shape))

    # Each pass narrows the bracket to the last step in which the spare NPSH runs out.
    low, high = np.full(shape, first), np.full(shape, last)
    for _ in range(_SCAN_PASSES):
        flows = low * (1 - steps) + high * steps
        safe = budget - suction.head(flows) >= curve.npsh(flows)
        node = np.where(safe.any(axis=0), _SCAN_STEPS - safe[::-1].argmax(axis=0), 0)[None]
        low = np.take_along_axis(flows, node, axis=0)[0]
        high = np.take_along_axis(flows, np.minimum(node + 1, _SCAN_STEPS), axis=0)[0]

    if np.any(np.isclose(low, last, rtol=1e-12, atol=0)):
        warn("there is NPSH to spare at the curve's last NPSH point, so that flow is returned")
    reason = "NPSH available falls short at every flow; lower the pump or cool the liquid"
    return solved_or_nan(low, safe.any(axis=0), reason)


@checked
def suction_specific_speed(
    flow: Positive[Flow], required: Positive[Height], speed: Speed, *, eyes: Count = 1
) -> SpecificSpeed:
    """ω√Q/(g NPSH_R)^¾ and its customary multiples: the higher, the less NPSH an inlet needs.

    It compares inlets only if flow and NPSH are those of the best efficiency point.
    `required` is NPSH_R at that flow [m]; the other arguments are as for `specific_speed`.

    >>> round(float(suction_specific_speed(0.03, 3.5, 303.7).dimensionless), 2)
    3.71
    """
    return specific_speed(flow, required, speed, eyes=eyes)
