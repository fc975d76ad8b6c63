"""An air vessel: a closed tank whose cushion of air feeds the pipeline after a trip."""

import math
from typing import Annotated

from pumplib.checking import Kind, One, but, checked_record
from pumplib.quantities import Number
from pumplib.results import Result, shown
from pumplib.surge.pipeline import Pipeline
from pumplib.surge.roots import root_near
from pumplib.validity import Numbers, non_negative, positive, warn

_Volume = Annotated[Numbers, Kind("m³", positive, plausible=500, meant="LITRE")]
_Resistance = Annotated[Numbers, Kind("s²/m⁵", non_negative)]


@checked_record
class AirVessel(Result):
    """A vessel just after the pump's check valve, whose air obeys p Vⁿ = constant.

    Its water surface is taken to stay at the level of the pipe, and it never runs empty. So the
    real vessel must be larger than the maximum of a run's `air_volume`.

    Args:
        air_volume: V [m³] in steady flow.
        inflow_resistance: S [s²/m⁵] of a throttle that loses SQ² only as water *enters* the vessel.
        exponent: n, from 1 (constant temperature) to 1.4 (no heat exchange).
    """

    _example = "AirVessel(air_volume=2)"

    air_volume: One[_Volume] = shown("m³")
    inflow_resistance: One[_Resistance] = shown("s²/m⁵", default=0.0)
    exponent: One[Annotated[Number, but(limits=(1, 1.4))]] = shown("", default=1.2)


class Cushion:
    """The air in a vessel during a run, stepped by the trapezoidal rule."""

    def __init__(self, vessel: AirVessel, line: Pipeline, head: float, atmosphere: float) -> None:
        self.vessel, self.time_step = vessel, line.time_step
        self.impedance = float(line.impedance[0])
        self.vacuum = float(line.elevation[0]) - atmosphere  # the head of zero absolute pressure
        self.steady_pressure = head - self.vacuum  # as a head
        self.volumes, self.outflow = [vessel.air_volume], 0.0

    def _outflow(self, volume: float) -> float:
        return 2 * (volume - self.volumes[-1]) / self.time_step - self.outflow

    def _volume(self, head_alone: float) -> float:
        vessel = self.vessel

        def excess(growth: float) -> float:  # ln(V/V₀), so that V stays positive
            outflow = self._outflow(vessel.air_volume * math.exp(growth))
            air = self.vacuum + self.steady_pressure * math.exp(-vessel.exponent * growth)
            throttle = vessel.inflow_resistance * min(outflow, 0) ** 2
            return air + throttle - head_alone - self.impedance * outflow

        growth = root_near(excess, math.log(self.volumes[-1] / vessel.air_volume))
        return vessel.air_volume * math.exp(growth)

    def trial(self, head_alone: float) -> float:
        """The next outflow, if the head would be `head_alone` without the vessel."""
        return self._outflow(self._volume(head_alone))

    def advance(self, head_alone: float) -> float:
        """As `trial`, and take the step."""
        volume = self._volume(head_alone)
        self.outflow = self._outflow(volume)
        self.volumes.append(volume)
        return self.outflow

    def warn_if_unresolved(self) -> None:
        """Warn if the air, at its stiffest, responds within one time step."""
        volume, exponent = min(self.volumes), self.vessel.exponent
        pressure = self.steady_pressure * (self.vessel.air_volume / volume) ** exponent
        if (response := self.impedance * volume / (exponent * pressure)) < self.time_step:
            warn(
                f"the vessel's air responds in {response:.2g} s, within one time step of "
                f"{self.time_step:.2g} s; give more reaches or a larger air_volume"
            )
