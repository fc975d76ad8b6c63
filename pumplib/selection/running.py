"""What goes with a pump: its motor, its standby, and a sump that limits its starts."""

import numpy as np
from scipy.special import betainc

from pumplib.checking import NonNegative, Positive, checked
from pumplib.quantities import Count, Duration, Flow, Fraction, Power
from pumplib.units import KW
from pumplib.validity import Array, solved_or_nan, tell

#: The usual rated outputs of IEC motors [W].
MOTOR_SIZES = tuple(round(size * KW, 0) for size in (
    0.12, 0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37,
    45, 55, 75, 90, 110, 132, 160, 200, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710, 800,
    900, 1000,
))  # fmt: skip


def next_motor(power: Array) -> Array:
    """The smallest of `MOTOR_SIZES` that gives `power` [W], or NaN if none does."""
    return np.append(MOTOR_SIZES, np.nan)[np.searchsorted(MOTOR_SIZES, power * (1 - 1e-9))]


@checked
def motor_size(power: Positive[Power], *, margin: Fraction = 0.15) -> Array:
    """The smallest standard motor [W] whose rated output is at least (1 + `margin`) `power`.

    A motor is rated by its output, so do not divide by its efficiency.

    Args:
        power: the maximum shaft power [W] at any flow that the pump may run at.
        margin: for tolerances and wear; KSB's lexicon gives 0.1 to 0.2 for clean water.

    >>> motor_size([9 * KW, 10 * KW]).tolist()
    [11000.0, 15000.0]
    """
    if np.any(power < 50):
        tell("power", np.min(power), "W", "is far below the smallest standard motor", "KW")
    size = next_motor(power * (1 + margin))
    reason = "power needs a motor of over 1000 kW, where our sizes end; ask a maker of motors"
    return solved_or_nan(size, np.isfinite(size), reason)


@checked
def availability(single: Fraction, *, duty: Count = 1, standby: NonNegative[Count] = 1) -> Array:
    """The share of the time for which at least `duty` of `duty + standby` equal pumps can run.

    It is the binomial sum, so the pumps must fail independently. A shared supply of power or a
    shared suction makes the true figure lower.

    Args:
        single: the share of the time for which one pump can run.
        duty: the number of pumps that the full flow needs.
        standby: the number of spare ones.

    >>> round(float(availability(0.98)), 6)
    0.9996
    """
    return betainc(duty, standby + 1, single)


@checked
def sump_volume(flow: Positive[Flow], cycle_time: Positive[Duration]) -> Array:
    """The volume V = QT/4 [m³] between the start and stop levels of a pump that is switched.

    Starts come fastest when the inflow is half of the pump's flow.

    Args:
        flow: Q of the pump while it runs [m³/s].
        cycle_time: T, the minimum time from one start to the next [s], as `10 * MINUTE`.

    >>> float(sump_volume(0.02, 600))
    3.0
    """
    if np.any(cycle_time < 60):
        tell("cycle_time", np.min(cycle_time), "s", "is over 60 starts an hour", "MINUTE")
    return flow * cycle_time / 4
