"""What a year of running costs under each way of controlling the flow."""

import numpy as np

from pumplib.checking import Listed, One, Positive, Trusted, checked
from pumplib.curves import PumpCurve
from pumplib.curves.checks import warn_of_deep_trim
from pumplib.curves.law import TrimmingLaw, exponents_of
from pumplib.fluid import Fluid, density_of
from pumplib.quantities import Density, Duration, Efficiency, Factor, Flow
from pumplib.results import Result, record, shown
from pumplib.system.duty import ratio_for_duty
from pumplib.system.system_curve import SystemCurve
from pumplib.units import HOUR, G
from pumplib.validity import Array, paired, refuse, single, tell

_LEAP_YEAR = 366 * 24 * HOUR


@record
class YearlyEnergy(Result):
    """Energy drawn in a year under each control, and the `useful` part, ρgQH at the system's head.

    `diameter_ratio` is the trim that just meets the hardest duty, and `speed_ratios` holds the
    speed for each duty; both are fractions of the curve's own.
    """

    throttling: float = shown("kWh", "Energy with throttling")
    trimming: float = shown("kWh", "Energy with a trimmed impeller")
    speed_control: float = shown("kWh", "Energy with speed control")
    useful: float = shown("kWh", "Useful energy")
    diameter_ratio: float = shown("%", "Trimmed / full diameter")
    speed_ratios: Array = shown("%", "Speed / full speed")


def _check_year(total: float) -> None:
    if total > _LEAP_YEAR * (1 + 1e-9):
        raise ValueError(f"durations add up to {total / HOUR:.0f} h, but a year has at most 8784 h")
    if 0 < total <= _LEAP_YEAR / HOUR:
        tell("the sum of durations", total, "s", "is under three hours", "HOUR")


@checked
def yearly_energy(
    curve: PumpCurve,
    system: SystemCurve,
    flows: Listed[Positive[Trusted[Flow]]],
    durations: Listed[Duration],
    *,
    fluid: Fluid | None = None,
    density: One[Density] | None = None,
    motor_efficiency: One[Efficiency] = 1.0,
    drive_efficiency: One[Efficiency] = 1.0,
    law: TrimmingLaw | None = None,
    flow_exponent: One[Positive[Factor]] = 1,
    head_exponent: One[Positive[Factor]] = 2,
) -> YearlyEnergy:
    """Energy E = ΣP_i t_i [J] over a year's duties, by throttling, trimming and speed control.

    Throttling keeps the pump on its curve and loses the spare head in a valve. Trimming cuts the
    impeller once, for the hardest duty, and throttles the others. Speed control meets each duty
    with the valve open. Similar points are taken to keep their efficiency, and the motor and the
    drive to keep theirs at any load, which flatters deep trims and low speeds.

    Args:
        curve: with efficiency or power points.
        system: one system, with its valve open.
        flows: the flow of each duty [m³/s]; leave out the time when the pump is off.
        durations: the time spent at each duty in a year [s], as `2000 * HOUR`.
        fluid: what is pumped; by default the system's, or else the curve's.
        density: its ρ [kg/m³], in place of `fluid`.
        motor_efficiency: divides all three energies; 1 gives energy at the shaft.
        drive_efficiency: of the variable-speed drive; divides `speed_control` alone.
        law: of trimming; by default Q ∝ D and H ∝ D².
        flow_exponent, head_exponent: one of its two exponents, in place of `law`.

    >>> pump = PumpCurve([0, 0.01, 0.02], [40, 36, 24], efficiency=[0, 0.6, 0.7], fit="quadratic")
    >>> system = SystemCurve(static_head=20, resistance=20_000)
    >>> energy = yearly_energy(pump, system, [0.015, 0.01], [3000 * HOUR] * 2, density=1000)
    >>> round(energy.speed_control / energy.throttling, 2)
    0.67
    """
    flows, durations = paired(flows=flows, durations=durations)
    _check_year(durations.sum())
    system._require_single("yearly_energy")
    usual = system.fluid.density if system.fluid else curve.density
    density = single("density", density_of(fluid, density, usual))
    flow_exponent, head_exponent = exponents_of(law, flow_exponent, head_exponent)

    needed, available = system.head(flows), curve.head(flows)
    worst = np.argmax(needed - available)
    if needed[worst] > available[worst] * (1 + 1e-9):
        raise ValueError(
            f"flows holds {flows[worst]:.4g} m³/s, at which the system needs {needed[worst]:.4g} m "
            f"but the pump gives {available[worst]:.4g} m; lower that flow or take a larger pump"
        )
    refuse("flows", flows, "m³/s", needed > 0, "the system needs no pump there; leave it out")
    speeds = ratio_for_duty(curve, flows, needed, 1, 2)
    trim = float(np.max(ratio_for_duty(curve, flows, needed, flow_exponent, head_exponent)))
    warn_of_deep_trim(trim)

    def drawn(flow_factor: Array, head_factor: Array) -> float:
        if np.isnan(flow_factor).any():
            raise ValueError("flows holds a duty that no speed or trim meets; leave it out")
        power = flow_factor * head_factor * curve.power(flows / flow_factor, density=density)
        return float(power @ durations) / motor_efficiency

    return YearlyEnergy(
        throttling=drawn(1.0, 1.0),
        trimming=drawn(trim**flow_exponent, trim**head_exponent),
        speed_control=drawn(speeds, speeds**2) / drive_efficiency,
        useful=float(density * G * (flows * needed) @ durations),
        diameter_ratio=trim,
        speed_ratios=speeds,
    )
