"""The dimensions of a semi-open impeller."""

from pumplib.checking import Held, NonNegative, Positive, checked_record
from pumplib.lowflow._core import blockage
from pumplib.lowflow._kinds import BladeHeight, Clearance, SmallDiameter
from pumplib.lowflow.coefficients import BLADE_THICKNESS, CLEARANCE
from pumplib.quantities import AcuteAngle, BladeAngle, Gap, Number
from pumplib.results import Result, shown
from pumplib.validity import Array, refuse


@checked_record
class Impeller(Result):
    """A semi-open impeller of constant width. Any dimension may be an array.

    Args:
        inlet_diameter: D1, of the eye and of the blades' leading edges [m].
        outlet_diameter: D2 [m].
        width: b, the height of the blades [m].
        inlet_angle: β1, from the tangent [rad]. It affects the NPSH, but not the head.
        outlet_angle: β2, from the tangent, up to a right angle [rad].
        blades: Z. It need not be whole, since the published method treats it as continuous.
        blade_thickness: t [m], the paper's δ. The default of 1 mm is our assumption.
        clearance: a, between the blades and the casing [m]. The default of 0.2 mm is ours too.

    >>> from pumplib.units import DEG
    >>> impeller = Impeller(
    ...     inlet_diameter=0.01, outlet_diameter=0.04, width=0.0025,
    ...     inlet_angle=30 * DEG, outlet_angle=30 * DEG, blades=6,
    ... )
    >>> round(float(impeller.open_share), 3), round(float(impeller.inlet_blockage), 3)
    (0.905, 0.382)
    """

    inlet_diameter: Held[SmallDiameter] = shown("mm", "Eye diameter D₁")
    outlet_diameter: Held[SmallDiameter] = shown("mm", "Outer diameter D₂")
    width: Held[BladeHeight] = shown("mm", "Blade height b")
    inlet_angle: Held[BladeAngle] = shown("°", "Inlet blade angle β₁")
    outlet_angle: Held[AcuteAngle] = shown("°", "Outlet blade angle β₂")
    blades: Held[Positive[Number]] = shown("", "Number of blades Z")
    blade_thickness: Held[NonNegative[Gap]] = shown(
        "mm", "Blade thickness t", default=BLADE_THICKNESS
    )
    clearance: Held[Clearance] = shown("mm", "Axial clearance a", default=CLEARANCE)

    def __post_init__(self) -> None:
        if isinstance(self.blades, float) and self.blades.is_integer():
            vars(self)["blades"] = int(self.blades)
        span = self.outlet_diameter - self.inlet_diameter
        demand = "the blades need room; give a smaller eye or a larger impeller"
        refuse("outlet_diameter − inlet_diameter", span, "m", span > 0, demand)
        demand = "that leaves no passage at the outlet; use fewer, thinner or steeper blades"
        refuse("blade_thickness", self.blade_thickness, "m", self.open_share > 0, demand)

    @property
    def open_share(self) -> Array:
        """ψ = 1 − Z t / (π D2 sin β2), the share of the outlet that the blades leave open."""
        return 1 - blockage(
            self.outlet_diameter, self.outlet_angle, self.blades, self.blade_thickness
        )

    @property
    def inlet_blockage(self) -> Array:
        """Z t / (π D1 sin β1), the share of the inlet that the blades cover; 1 or more shuts it."""
        return blockage(self.inlet_diameter, self.inlet_angle, self.blades, self.blade_thickness)
