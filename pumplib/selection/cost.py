"""What a pump costs over its life, in today's money. Sums are in any one currency."""

from typing import Annotated

import numpy as np

from pumplib.checking import but, checked
from pumplib.quantities import Count, Factor, Number
from pumplib.results import Result, record, shown
from pumplib.units import KWH
from pumplib.validity import Array, tell

_Rate = Annotated[Number, but(limits=(-0.5, 0.99), mend="write 5 % as 0.05")]
_Energy = Annotated[Factor, but(unit="J")]


@record
class LifeCycleCost(Result):
    """The present value of each part of the cost, and their `total`."""

    initial: Array = shown("", "Purchase and installation")
    energy: Array = shown("")
    upkeep: Array = shown("", "Maintenance and other yearly costs")
    disposal: Array = shown("")
    total: Array = shown("", "Life-cycle cost")


@checked
def present_worth_factor(years: Count, rate: _Rate) -> Array:
    """The worth today of 1 paid at the end of each of N `years`: (1 − (1 + i)^−N)/i.

    The `rate` i is the real discount rate, with inflation taken out, as a fraction.

    >>> round(float(present_worth_factor(15, 0.05)), 2)
    10.38
    """
    rate = np.where(rate == 0, 1e-30, rate)  # the limit there is N
    return -np.expm1(-years * np.log1p(rate)) / rate


@checked
def life_cycle_cost(
    initial: Factor,
    yearly_energy: _Energy,
    *,
    price_per_kwh: Factor,
    years: Count,
    rate: _Rate,
    yearly_upkeep: Factor = 0.0,
    disposal: Number = 0.0,
) -> LifeCycleCost:
    """The initial cost, plus the present value of every later cost.

    Args:
        initial: purchase and installation.
        yearly_energy: electricity drawn in a year [J], as `50_000 * KWH` or from
            `pumplib.system.yearly_energy`.
        price_per_kwh: of electricity, at today's prices.
        years: the life.
        rate: the real discount rate, as a fraction.
        yearly_upkeep: maintenance, operation, lost production and environmental costs in a year.
        disposal: paid at the end of the life; negative if the pump is sold.

    >>> cost = life_cycle_cost(8000, 50_000 * KWH, price_per_kwh=0.15, years=15, rate=0.05)
    >>> round(float(cost.total))
    85847
    """
    if (least := np.min(yearly_energy, where=yearly_energy > 0, initial=np.inf)) < 3 * KWH:
        tell("yearly_energy", least, "J", "is under 3 kWh", "KWH")
    worth = present_worth_factor(years, rate)
    energy, upkeep = worth * price_per_kwh * yearly_energy / KWH, worth * yearly_upkeep
    at_end = disposal / (1 + rate) ** years
    return LifeCycleCost(initial, energy, upkeep, at_end, initial + energy + upkeep + at_end)
