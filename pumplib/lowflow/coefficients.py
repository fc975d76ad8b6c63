"""What the method leaves to experiment or to the workshop. Every value is our assumption."""

from pumplib.checking import checked, checked_record
from pumplib.lowflow._kinds import Share
from pumplib.quantities import Factor
from pumplib.results import Result, shown
from pumplib.units import DEG, MM
from pumplib.validity import single

CLEARANCE = 0.2 * MM
BLADE_THICKNESS = 1 * MM
INCIDENCE = 5 * DEG
OPEN_SHARE = 0.85


@checked_record
class Coefficients(Result):
    """The three empirical numbers of the head model.

    Borovin, Petrov and Protopopov give no values, so the defaults are our assumptions. `VOLUTE`
    holds those defaults, and `ANNULAR_COLLECTOR` differs from it by k = 0.7.

    Args:
        discharge: C_d of the axial clearance, above 0 and up to 1; μ in eq. (2).
        inlet_loss: ζ, the inlet loss in velocity heads of the eye; 2g times the ξ of eq. (4).
        casing: k, the share of the impeller's head that survives the casing; eq. (3).

    >>> float(Coefficients(casing=0.75).discharge)
    0.6
    """

    discharge: Share = shown("", "Discharge coefficient", default=0.6)
    inlet_loss: Factor = shown("", "Inlet loss coefficient ζ", default=1.0)
    casing: Share = shown("", "Casing coefficient k", default=0.8)

    _example = "Coefficients(casing=0.75)"


VOLUTE = Coefficients()
ANNULAR_COLLECTOR = Coefficients(casing=0.7)


@checked
def check_coefficients(coefficients: Coefficients, *, arrays: bool = True) -> None:
    """Refuse anything but `Coefficients`, and unless `arrays`, more than one value of each."""
    if not arrays:
        for name, value in vars(coefficients).items():
            single(name, value)
