"""Choosing a centrifugal disc pump for a duty, among rotors like those that were tested."""

from dataclasses import field, replace
from typing import Annotated

import numpy as np

from pumplib.checking import Kind, NonNegative, One, Positive, but, checked
from pumplib.disc import centrifugal_fits as fits
from pumplib.disc._kinds import EyeFlow, PressureRise
from pumplib.disc.centrifugal import CentrifugalDiscPerformance, CentrifugalDiscPump
from pumplib.fluid import Fluid
from pumplib.quantities import Fraction, Gap
from pumplib.results import Result, record, shown
from pumplib.units import L_PER_MIN, MM, MMHG
from pumplib.validity import single

_GAPS = np.arange(25, 101, 5) / 100 * MM
_UNTESTED = "no rotor with fewer than 7 discs was tested"
_Room = Annotated[int, Kind(limits=(fits.TESTED["discs"][0], 1e6), mend=_UNTESTED, one=True)]


@record
class CentrifugalDiscDesign(Result):
    """A `pump` that meets a duty at `speed` [rad/s], with its `performance` there.

    It needs `reserve_speed` instead if its pressure falls short of the fits by the share allowed.
    """

    pump: CentrifugalDiscPump
    speed: float = shown("rpm")
    reserve_speed: float = shown("rpm")
    performance: CentrifugalDiscPerformance = field(repr=False)


@checked
def size_centrifugal_pump(
    flow: One[Positive[EyeFlow]],
    pressure: One[PressureRise],
    fluid: Fluid,
    *,
    shortfall: One[Annotated[Fraction, but(limits=(0, 0.9))]] = fits.CLAIMED_ERROR,
    max_discs: _Room = 27,
    min_gap: One[Annotated[NonNegative[Gap], but(limits=(0, 1 * MM))]] = 0.25 * MM,
) -> CentrifugalDiscDesign:
    """The slowest disc pump that meets a duty inside the ranges of Prikhodko et al.'s own rig.

    It tries every rotor with R₂ = 20 mm, R₁ = 7.5 mm, 7 to 27 discs, and a gap from 0.25 to 1 mm
    in steps of 0.05 mm. At both its speeds a rotor must keep to 1000 to 3500 rpm, R̄ from 3.8 to
    18, and a Q₁₀₀ between the duty's flow and 9 L/min. Many rotors come within the fits' error of
    the slowest. This is a teaching aid and no basis for a medical device.

    R₁ = 6 mm is left out: the fits give it about a fifth more pressure, but it measured worse.

    Args:
        flow: Q [m³/s].
        pressure: the rise Δp [Pa], which may also be given as `pressure_rise=`.
        fluid: what is pumped.
        shortfall: the share of the predicted pressure that the real pump may lack. The default is
            the paper's claimed error.
        max_discs: the most discs that there is room for. No more than the tested 27 are tried.
        min_gap: the narrowest gap allowed [m].

    >>> from pumplib.fluid import blood_analogue
    >>> design = size_centrifugal_pump(5 * L_PER_MIN, 100 * MMHG, blood_analogue())
    >>> round(float(design.performance.pressure_rise(5 * L_PER_MIN) / MMHG))
    100
    """
    fewest, most, _ = fits.TESTED["discs"]
    single("fluid", fluid.dynamic_viscosity)

    gaps = _GAPS[np.searchsorted(_GAPS, min_gap * (1 - 1e-9)) :]
    grid = np.meshgrid(gaps, np.arange(fewest, int(min(max_discs, most)) + 1))
    gaps, discs = (axis.ravel() for axis in grid)
    inner, outer = fits.RIG_INNER_RADII[1], fits.RIG_OUTER_RADIUS
    rotors = CentrifugalDiscPump(inner_radius=inner, outer_radius=outer, gap=gaps, discs=discs)
    speeds = rotors._speed_for(flow, pressure / np.array([[1], [1 - shortfall]]), fluid)
    fitted = rotors._fitted(speeds, fluid)

    allowed = np.ones(gaps.size, dtype=bool)
    for values, (low, high), limit in (
        (speeds, fits.RIG_SPEEDS, "1000 to 3500 rpm"),
        (fitted.groups.rotor_number, fits.SHUTOFF_ROTOR_NUMBERS, "R̄ from 3.8 to 18"),
        (fitted.max_flow, (flow, fits.RIG_MAX_FLOW), "a curve that reaches it within 9 L/min"),
    ):
        allowed &= np.all((values >= low) & (values <= high), axis=0)
        if not allowed.any():
            raise ValueError(
                f"no tested rotor gives flow = {flow / L_PER_MIN:.4g} L/min at pressure = "
                f"{pressure / MMHG:.4g} mmHg with {limit}; check that the duty is in m³/s and Pa, "
                "or relax it, shortfall, max_discs or min_gap"
            )

    best = int(np.argmin(np.where(allowed, speeds[0], np.inf)))
    pump = replace(rotors, gap=gaps[best], discs=discs[best])
    speed, reserve_speed = map(float, speeds[:, best])
    return CentrifugalDiscDesign(pump, speed, reserve_speed, pump.performance(speed, fluid))
