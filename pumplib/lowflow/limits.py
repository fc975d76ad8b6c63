"""What the workshop and the installation allow an impeller to be."""

from typing import Annotated

from pumplib.checking import Kind, One, checked_record
from pumplib.lowflow._kinds import BladeHeight, Share, SmallDiameter
from pumplib.quantities import AcuteAngle
from pumplib.results import Result, shown
from pumplib.units import DEG, L_PER_MIN, MM
from pumplib.validity import positive, refuse, warn_outside

MOST_BLADES = 40
_BladeCount = Annotated[int, Kind(limits=(1, MOST_BLADES), whole=True, one=True)]
_Npsh = Annotated[float, Kind("m", positive, plausible=200, meant="MM")]


@checked_record
class Limits(Result):
    """The bounds within which `design` searches. Every default is our choice.

    To fix the blade count or the outlet angle, give its two limits the same value.

    Args:
        min_blades, max_blades: a bound on Z, up to 40.
        min_outlet_angle, max_outlet_angle: a bound on β2 [rad], up to a right angle.
        min_width: the minimum b [m]. Since b = D1/4, it sets the minimum eye too.
        max_inlet_blockage: the share of the inlet's circumference that the blades may cover.
        max_outlet_diameter: the maximum D2 [m].
        max_diameter_ratio: the maximum D1/D2. Slip factors do not hold for very short blades.
        max_npsh: the maximum NPSH required at the duty [m]; by default there is none.

    >>> Limits(max_blades=6).max_inlet_blockage
    0.5
    """

    min_blades: _BladeCount = shown(label="Minimum number of blades", default=3)
    max_blades: _BladeCount = shown(label="Maximum number of blades", default=12)
    min_outlet_angle: One[AcuteAngle] = shown("°", default=15 * DEG)
    max_outlet_angle: One[AcuteAngle] = shown("°", default=90 * DEG)
    min_width: One[BladeHeight] = shown("mm", "Minimum blade height", default=1 * MM)
    max_inlet_blockage: One[Share] = shown("%", default=0.5)
    max_outlet_diameter: One[SmallDiameter] = shown(
        "mm", "Maximum outer diameter", default=200 * MM
    )
    max_diameter_ratio: One[Share] = shown("", default=0.9)
    max_npsh: One[_Npsh] | None = shown("m", default=None)

    _example = "Limits(max_blades=8)"

    def __post_init__(self) -> None:
        values = vars(self)
        values.update(min_blades=int(self.min_blades), max_blades=int(self.max_blades))
        for quantity in ("blades", "outlet_angle"):
            least, greatest = values[f"min_{quantity}"], values[f"max_{quantity}"]
            demand = f"that is above max_{quantity} = {greatest:g}; lower one or raise the other"
            refuse(f"min_{quantity}", least, "", least <= greatest, demand)


USUAL_LIMITS = Limits()


def warn_unless_low_flow(flow: float, head: float) -> None:
    """Warn if a duty of `flow` [m³/s] and `head` [m] is not that of a low-flow pump."""
    reason = "the range that Borovin, Petrov and Protopopov give for low-flow pumps"
    warn_outside("flow", flow, 0, 20 * L_PER_MIN, shown_in="L/min", reason=reason)
    warn_outside("head", head, 0, 25, shown_in="m", reason=reason)
