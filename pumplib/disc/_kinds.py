"""The kinds of `pumplib.quantities`, narrowed to what is plausible in a disc pump."""

from typing import Annotated

import numpy as np

from pumplib.checking import NonNegative, Positive, but
from pumplib.quantities import Diameter, Flow, Gap, Number, Pressure, Speed
from pumplib.slips import Others, judge_speed
from pumplib.validity import Array, refuse

_FASTEST = 999.0  # rad/s: above every test, and below any tested speed typed in rpm
_FASTEST_RIM = 150.0  # m/s, three times the fastest tested
_LARGEST = 2.0  # m; a larger radius is a slip itself


def _judge_disc_speed(name: str, speed: Array, others: Others) -> None:
    radius = np.max(others.get("outer_radius", np.inf))
    fastest = min(_FASTEST, _FASTEST_RIM / radius) if radius <= _LARGEST else _FASTEST
    judge_speed(name, speed, others, fastest)


DiscSpeed = Annotated[Speed, but(judge=_judge_disc_speed)]
Radius = Annotated[Diameter, but(plausible=_LARGEST)]
DiscGap = Annotated[Gap, but(plausible=0.05)]
EyeFlow = Annotated[Flow, but(plausible=0.45, judge=None, meant="L_PER_MIN")]
PressureRise = Annotated[Positive[Pressure], but(also="pressure_rise")]
SideWall = Annotated[NonNegative[Gap], but(plausible=0.1)]
Position = Annotated[Number, but(limits=(-1, 1), mend="give 2z/b, which is ±1 on the discs")]


def require_below(name: str, size: Array, limit_name: str, limit: Array) -> None:
    """Refuse a `size` [m] that does not fit inside `limit`."""
    demand = f"it must be below {limit_name}; check that both are in metres, and not swapped"
    refuse(name, size, "m", size < limit, demand)
