"""The liquid jet pump, by the momentum balance of the `fluids` library."""

import math

import numpy as np
from scipy.optimize import brentq

from pumplib.checking import One, Positive, checked, checked_record
from pumplib.curves import PumpCurve
from pumplib.displacement.volumes import Size
from pumplib.quantities import Factor, Flow, Fraction, Ratio
from pumplib.results import Result, shown
from pumplib.slips import judge_velocity
from pumplib.units import G
from pumplib.validity import Array, refuse, solved_or_nan


@checked_record
class JetPump(Result):
    """A nozzle that ends at the entry of a mixing throat, and a diffuser. It does not cavitate.

    The default loss coefficients are our assumptions.

    Args:
        nozzle_diameter: [m].
        throat_diameter: [m].
        nozzle_loss: ζ_n, on the velocity of the jet.
        suction_loss: ζ_s, on the velocity of the suction flow as it enters the throat.
        mixing_loss: ζ_t, of throat and diffuser together, on the velocity in the throat.
    """

    nozzle_diameter: One[Size] = shown("mm")
    throat_diameter: One[Size] = shown("mm")
    nozzle_loss: One[Fraction] = shown("", default=0.05)
    suction_loss: One[Factor] = shown("", default=0.1)
    mixing_loss: One[Positive[Fraction]] = shown("", default=0.25)

    def __post_init__(self) -> None:
        ratio = self.nozzle_diameter / self.throat_diameter
        demand = "the nozzle must be narrower than the throat"
        refuse("nozzle_diameter / throat_diameter", ratio, "", ratio < 1, demand)

    @property
    def area_ratio(self) -> float:
        """The nozzle's area over the throat's."""
        return (self.nozzle_diameter / self.throat_diameter) ** 2

    def _ratio(self, flow_ratio: Array, density_ratio: Array = 1.0) -> Array:
        from fluids.jet_pump import liquid_jet_pump_pressure_ratio

        # It returns N less the ratio of the three pressures, which we make zero.
        return liquid_jet_pump_pressure_ratio(
            1.0, density_ratio, Km=self.mixing_loss, Kd=0, Ks=self.suction_loss,
            Kp=self.nozzle_loss, d_nozzle=self.nozzle_diameter, d_mixing=self.throat_diameter,
            d_diffuser=math.inf, Qp=1.0, Qs=flow_ratio, P1=1.0, P2=0.0, P5=0.0,
            nozzle_retracted=False,
        )  # fmt: skip

    @checked
    def pressure_ratio(self, flow_ratio: Factor, density_ratio: Ratio = 1.0) -> Array:
        """(p_out − p_suction)/(p_drive − p_out). Times `flow_ratio`, it is the efficiency.

        Where the pump gives no pressure it raises a `ValueError`, or gives NaN in a sweep.

        Args:
            flow_ratio: the suction flow over the drive flow.
            density_ratio: that of the suction liquid over that of the drive liquid.

        >>> round(float(JetPump(nozzle_diameter=0.01, throat_diameter=0.02).pressure_ratio(1)), 2)
        0.33
        """
        ratio = self._ratio(flow_ratio, density_ratio)
        jet_is_faster = flow_ratio < 1 / self.area_ratio - 1
        reason = "the jet cannot carry so much; lower flow_ratio, or widen the throat"
        return solved_or_nan(ratio, (ratio > -1e-12) & jet_is_faster, reason)

    @checked
    def curve(self, drive_flow: One[Positive[Flow]]) -> PumpCurve:
        """Head and efficiency against the suction flow, at a constant `drive_flow` [m³/s].

        Both streams are of one liquid. The discharge pipe carries the drive flow too, so allow for
        that in the system's losses.
        """
        from fluids.jet_pump import liquid_jet_pump_ancillary

        judge_velocity(drive_flow / (math.pi / 4 * self.nozzle_diameter**2), "the nozzle")
        flow_ratios = np.linspace(0, brentq(self._ratio, 0, 1 / self.area_ratio - 1), 25)
        ratios = np.maximum(self._ratio(flow_ratios), 0)
        flows = flow_ratios * drive_flow
        drive_head = liquid_jet_pump_ancillary(  # with a density of 1/g, a pressure is a head
            1 / G, 1 / G, self.nozzle_loss, self.suction_loss, self.nozzle_diameter,
            self.throat_diameter, Qp=drive_flow, Qs=flows, P2=0.0,
        )  # fmt: skip
        return PumpCurve(flows, drive_head * ratios / (1 + ratios), efficiency=flow_ratios * ratios)
