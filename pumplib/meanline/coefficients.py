"""The model's empirical numbers: one set for every pump, each sourced, fitted or assumed."""

from typing import Annotated

from pumplib.checking import Kind, Positive, checked_record
from pumplib.quantities import Factor, Fraction
from pumplib.results import Result, shown
from pumplib.validity import Array, non_negative

_Stress = Annotated[Array, Kind("Pa", non_negative)]


@checked_record
class Coefficients(Result):
    """The coefficients of the losses. Any may be an array.

    The sourced ones reached us through public code that cites their authors. The three fitted
    ones come from the catalogue curves of four Pump Iran pumps, of n_q 13 to 25.

    Args:
        inlet: ζ_e, velocity heads lost in the eye. Assumed.
        incidence: ζ_i. Aungier's value for radial compressors.
        extra_friction: added to the Darcy factor of a pipe, for curved and widening passages.
            Four times the 0.0015 that Gülich adds to the skin friction coefficient.
        tip_clearance: ζ_a. Jansen's value for radial compressors.
        volute: ζ_v, of wall friction. Fitted; a spiral of round sections would have 2/3.
        throat: ζ_t, for a throat that does not suit the swirl. Fitted.
        diffuser: ζ_d, throat velocity heads lost to friction and uneven inflow. With it our
            usual cone loses the 0.22 of Gülich's best diffuser of that area ratio.
        recirculation: k_r. Fitted.
        discharge: C_d of a wear ring or an axial clearance. Assumed, as in `lowflow`.
        core_rotation: k, the speed of the liquid beside a shroud over the shroud's. The usual
            value, as in Gülich.
        side_gap: between a shroud and the casing, over the impeller's radius. Assumed.
        mechanical: the torque of seal and bearings over D₂³ [Pa]. Assumed.
        blade_factor: λ_w of the NPSH at a 3 % fall in head. Assumed.

    >>> Coefficients(throat=0.5).incidence
    0.8
    """

    inlet: Factor = shown("", default=0.2)
    incidence: Factor = shown("", default=0.8)
    extra_friction: Factor = shown("", default=0.006)
    tip_clearance: Factor = shown("", default=0.6)
    volute: Factor = shown("", default=0.94)
    throat: Factor = shown("", default=0.62)
    diffuser: Factor = shown("", default=0.15)
    recirculation: Factor = shown("", default=0.07)
    discharge: Fraction = shown("", default=0.6)
    core_rotation: Fraction = shown("", default=0.5)
    side_gap: Positive[Fraction] = shown("", default=0.04)
    mechanical: _Stress = shown("Pa", default=60.0)
    blade_factor: Factor = shown("", default=0.2)

    _example = "Coefficients(throat=0.5)"


USUAL = Coefficients()
