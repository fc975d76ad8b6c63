"""The dimensions of an impeller and of its casing."""

from typing import Annotated, Literal

import numpy as np

from pumplib import lowflow
from pumplib.checking import NonNegative, but, check, checked_record
from pumplib.quantities import AcuteAngle, BladeAngle, Diameter, Gap, Number, Width
from pumplib.results import Result, shown
from pumplib.units import DEG, MM
from pumplib.validity import Array, positive, refuse

CasingKind = Literal["volute", "annular"]
Roughness = Annotated[NonNegative[Gap], but(plausible=0.003)]
Thickness = Annotated[NonNegative[Gap], but(plausible=0.1)]
#: Not held to whole numbers, so that a curve can be drawn against it.
Blades = Annotated[Number, but(sign=positive, limits=(2, 100))]

# Our assumptions.
MACHINED = 0.005 * MM
CONE_ANGLE = 8 * DEG


@checked_record
class Impeller(Result):
    """A radial impeller whose blades begin at the edge of the eye. Any number may be an array.

    Args:
        inlet_diameter: D₁, of the eye, the leading edges and the wear rings [m].
        outlet_diameter: D₂ [m].
        inlet_width: b₁ [m].
        outlet_width: b₂ [m].
        inlet_angle: β₁, from the tangent [rad].
        outlet_angle: β₂, from the tangent, up to a right angle [rad].
        blades: Z.
        blade_thickness: t, which is that of the shrouds too [m].
        clearance: a [m]: radial at the wear rings if `closed`, else axial over the blades.
        roughness: ε of the passages, as sand [m]. The default is ours, for a machined wall.
        closed: whether it has a front shroud; without one it is semi-open.
        balanced: whether it has a second wear ring behind, and holes to the eye within that.

    >>> impeller = Impeller(
    ...     inlet_diameter=0.07, outlet_diameter=0.17, inlet_width=0.017, outlet_width=0.01,
    ...     inlet_angle=25 * DEG, outlet_angle=25 * DEG, blades=6, blade_thickness=0.003,
    ...     clearance=0.0002,
    ... )
    >>> round(float(impeller.open_share), 2), round(float(impeller.blade_length), 3)
    (0.92, 0.118)
    """

    inlet_diameter: Diameter = shown("mm", "Eye diameter D₁")
    outlet_diameter: Diameter = shown("mm", "Impeller diameter D₂")
    inlet_width: Width = shown("mm", "Inlet width b₁")
    outlet_width: Width = shown("mm", "Outlet width b₂")
    inlet_angle: BladeAngle = shown("°", "Inlet blade angle β₁")
    outlet_angle: AcuteAngle = shown("°", "Outlet blade angle β₂")
    blades: Blades = shown("", "Blades Z")
    blade_thickness: Thickness = shown("mm", "Blade thickness t")
    clearance: NonNegative[Gap] = shown("mm", "Clearance a")
    roughness: Roughness = shown("µm", default=MACHINED)
    closed: bool = shown(label="Front shroud", default=True)
    balanced: bool = shown(label="Balance holes", default=False)

    _example = "meanline.design(flow, head, speed).impeller"

    def __post_init__(self) -> None:
        for name in ("closed", "balanced"):
            if not isinstance(value := getattr(self, name), bool | np.bool_):
                raise ValueError(f"{name} = {value!r:.60}, but it must be True or False")
        if np.ndim(self.blades) == 0 and self.blades % 1 == 0:
            vars(self)["blades"] = int(self.blades)
        inside = self.inlet_diameter < self.outlet_diameter
        demand = "it must be less than outlet_diameter; give a smaller eye or a larger impeller"
        refuse("inlet_diameter", self.inlet_diameter, "m", inside, demand)
        for end, share in ("outlet", self.open_share), ("inlet", 1 - self.inlet_blockage):
            demand = f"such blades shut the {end}; use fewer, thinner or steeper ones"
            refuse("blade_thickness", self.blade_thickness, "m", share > 0, demand)

    @property
    def inlet_blockage(self) -> Array:
        """Z t/(π D₁ sin β₁), the share of the inlet that the blades cover."""
        return self._covered(self.inlet_diameter, self.inlet_angle)

    @property
    def open_share(self) -> Array:
        """1 − Z t/(π D₂ sin β₂), the share of the outlet that the blades leave open."""
        return 1 - self._covered(self.outlet_diameter, self.outlet_angle)

    @property
    def blade_length(self) -> Array:
        """L = (R₂ − R₁)/sin β [m], with β the mean of the two blade angles."""
        mean_angle = (self.inlet_angle + self.outlet_angle) / 2
        return (self.outlet_diameter - self.inlet_diameter) / (2 * np.sin(mean_angle))

    @property
    def hydraulic_diameter(self) -> Array:
        """D_h of a passage [m]: four times area over perimeter, each summed over its two ends."""
        pitch = np.pi / self.blades
        inlet = pitch * self.inlet_diameter * np.sin(self.inlet_angle) - self.blade_thickness
        outlet = pitch * self.outlet_diameter * np.sin(self.outlet_angle) - self.blade_thickness
        area = inlet * self.inlet_width + outlet * self.outlet_width
        return 2 * area / (inlet + self.inlet_width + outlet + self.outlet_width)

    @property
    def rim_width(self) -> Array:
        """B₂ [m], the outlet width with the shrouds."""
        return self.outlet_width + (2 if self.closed else 1) * self.blade_thickness

    def _covered(self, diameter: Array, angle: Array) -> Array:
        return self.blades * self.blade_thickness / (np.pi * diameter * np.sin(angle))


AnyImpeller = Impeller | lowflow.Impeller


def as_impeller(impeller: AnyImpeller) -> Impeller:
    """A `lowflow.Impeller` as a machined, semi-open `Impeller`. An `Impeller` comes back as it is.

    >>> as_impeller(lowflow.design(5 / 60_000, 10, 628.3).impeller).closed
    False
    """
    if not isinstance(impeller, lowflow.Impeller):
        return check("impeller", impeller, Impeller)
    return Impeller(
        inlet_diameter=impeller.inlet_diameter,
        outlet_diameter=impeller.outlet_diameter,
        inlet_width=impeller.width,
        outlet_width=impeller.width,
        inlet_angle=impeller.inlet_angle,
        outlet_angle=impeller.outlet_angle,
        blades=impeller.blades,
        blade_thickness=impeller.blade_thickness,
        clearance=impeller.clearance,
        closed=False,
    )


@checked_record
class Casing(Result):
    """A collector, its throat and a conical diffuser. Any number may be an array.

    Each section is given as the diameter of a circle of the same area. `size_casing` makes one.

    Args:
        base_diameter: D₃, of the circle on which the tongue lies [m].
        throat_diameter: d₄ [m].
        outlet_diameter: d₅, at the end of the diffuser [m].
        kind: a `"volute"`, whose section grows from nothing at the tongue, or an `"annular"`
            collector, a ring of one section all round. The ring's losses have been tried on one
            pump only, so a few points of efficiency between the two kinds mean nothing.
        section_diameter: d₃, of the collector's largest section [m]; by default the throat's.
        cone_angle: θ, between opposite walls of the diffuser [rad]. The default is ours.
        roughness: ε, as sand [m]. The default is ours, for a machined wall.

    >>> casing = Casing(base_diameter=0.18, throat_diameter=0.025, outlet_diameter=0.04)
    >>> round(float(casing.diffuser_length), 3)
    0.107
    """

    base_diameter: Diameter = shown("mm", "Base circle D₃")
    throat_diameter: Diameter = shown("mm", "Throat diameter d₄")
    outlet_diameter: Diameter = shown("mm", "Diffuser outlet d₅")
    kind: CasingKind = shown(label="Collector", default="volute")
    section_diameter: Diameter | None = shown("mm", "Section d₃", default=None)
    cone_angle: BladeAngle = shown("°", "Cone angle θ", default=CONE_ANGLE)
    roughness: Roughness = shown("µm", default=MACHINED)

    _example = "size_casing(impeller, flow, speed)"

    def __post_init__(self) -> None:
        widens = self.outlet_diameter >= self.throat_diameter
        demand = "it cannot be less than throat_diameter; for no diffuser, make the two equal"
        refuse("outlet_diameter", self.outlet_diameter, "m", widens, demand)

    @property
    def section(self) -> Array:
        """d₃ [m]: `section_diameter` if it was given, and otherwise the throat's."""
        return self.throat_diameter if self.section_diameter is None else self.section_diameter

    @property
    def centre_diameter(self) -> Array:
        """D₃ + d₃ [m], through the centre of the collector's largest section."""
        return self.base_diameter + self.section

    @property
    def throat_area(self) -> Array:
        """A₄ [m²]."""
        return np.pi / 4 * self.throat_diameter**2

    @property
    def diffuser_length(self) -> Array:
        """From the throat to the outlet [m]."""
        return (self.outlet_diameter - self.throat_diameter) / (2 * np.tan(self.cone_angle / 2))


def check_fit(impeller: Impeller, casing: Casing) -> None:
    """Refuse a casing that the impeller does not fit into."""
    fits = casing.base_diameter >= impeller.outlet_diameter * (1 - 1e-12)
    demand = "it cannot be less than the impeller's outlet_diameter; give a larger casing"
    refuse("base_diameter", casing.base_diameter, "m", fits, demand)
