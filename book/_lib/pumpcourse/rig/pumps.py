"""The simulated pump of each rig, its guarantee, and what a perfect test would find."""

from dataclasses import field
from functools import cache

from pumplib import meanline
from pumplib.curves import PumpCurve
from pumplib.results import Result, record, shown
from pumplib.units import L_PER_S, RPM

RATED_SPEED = 2900 * RPM

# The design flow [L/s] and head [m]. Then the guarantee: its flow as a share of the design flow,
# and its head and efficiency as shares of what the pump gives there. Rig 0 is the worked example.
_PUMPS = (
    (12, 24, 1.00, 1.01, 1.01),
    (10, 28, 1.08, 0.99, 1.00),
    (14, 22, 0.92, 1.02, 1.10),
    (11, 20, 1.06, 1.00, 0.98),
    (15, 28, 0.94, 1.11, 1.00),
    (13, 32, 1.05, 0.98, 1.02),
    (16, 25, 0.90, 1.02, 1.01),
)
RIGS = range(len(_PUMPS))


def _row(rig: int) -> tuple[float, ...]:
    if rig not in RIGS:
        raise ValueError(f"there is no rig {rig!r}; the rigs are {RIGS[0]} to {RIGS[-1]}")
    return _PUMPS[int(rig)]


@cache
def pump_of(rig: int) -> meanline.Pump:
    """The pump on a rig, at the rated speed."""
    flow, head, *_ = _row(rig)
    return meanline.design(flow * L_PER_S, head, RATED_SPEED).pump


def guarantee_of(rig: int) -> dict[str, float]:
    """The flow [m³/s], head [m] and efficiency on the pump's data sheet. Not all pumps meet it."""
    design_flow, _, flow_share, head_share, efficiency_share = _row(rig)
    flow = round(design_flow * flow_share, 1) * L_PER_S
    there = pump_of(rig).performance(flow)
    return {
        "flow": flow,
        "head": round(float(there.head) * head_share, 1),
        "efficiency": round(float(there.efficiency) * efficiency_share, 2),
    }


@record
class TruePump(Result):
    """A rig's pump with no error of measurement. `npsh3` is at the `guaranteed_flow`."""

    rig: int
    speed: float = shown("rpm")
    best_flow: float = shown("L/s")
    best_head: float = shown("m", "Head at the best flow")
    best_efficiency: float = shown("%")
    guaranteed_flow: float = shown("L/s")
    npsh3: float = shown("m", "NPSH3 at the guaranteed flow")
    curve: PumpCurve = field(repr=False)

    @property
    def guarantee(self) -> dict[str, float]:
        """The flow [m³/s], head [m] and efficiency that are guaranteed at 2900 rpm."""
        return guarantee_of(self.rig)


def true_pump(rig: int, speed: float = RATED_SPEED) -> TruePump:
    """The true curves, best efficiency point and NPSH3 of a simulated rig, for the instructor.

    Args:
        rig: the number chosen on the bench, 0 to 6.
        speed: ω [rad/s], by default 2900 rpm. At another speed the pump is computed again, so it
            departs a little from the affinity laws. The guaranteed flow moves with the speed.

    >>> truth = true_pump(0)
    >>> round(truth.best_flow * 1000), round(float(truth.curve.head(truth.best_flow)))
    (12, 24)
    """
    pump = pump_of(rig).at_speed(speed)
    best = pump.performance(pump.best_flow)
    flow = guarantee_of(rig)["flow"] * float(pump.speed) / RATED_SPEED
    return TruePump(
        rig=int(rig),
        speed=float(pump.speed),
        best_flow=float(pump.best_flow),
        best_head=float(best.head),
        best_efficiency=float(best.efficiency),
        guaranteed_flow=flow,
        npsh3=float(pump.performance(flow).npsh),
        curve=pump.curve,
    )
