"""A blade and a casing in plan, as points x + iy [m], for an impeller that turns anticlockwise."""

from typing import Any

import numpy as np

from pumplib.checking import One, checked
from pumplib.lowflow import blades
from pumplib.meanline.geometry import AnyImpeller, Casing, as_impeller
from pumplib.quantities import Count
from pumplib.results import Result
from pumplib.validity import Vector, single, within


def _check(part: Result, points: float) -> int:
    for name, value in vars(part).items():
        if isinstance(value, np.ndarray):
            single(name, value)
    return int(within("points", points, 8, 100_000))


@checked
def blade_outline(impeller: AnyImpeller, *, points: One[Count] = 25) -> Vector:
    """One blade, cut off at D₁ and D₂: out along one face, and back along the other.

    The blade angle passes evenly with radius from β₁ to β₂, as in `lowflow`, and the leading edge
    is on the x axis. Multiply by exp(2πi/Z) for the next blade.

    >>> from pumplib.meanline import design
    >>> blade_outline(design(0.05, 32, 152.0).impeller).shape
    (50,)
    """
    shape: Any = as_impeller(impeller)  # it has all that a low-flow blade is drawn from
    return blades.blade_outline(shape, points=_check(shape, points))


@checked
def casing_outline(casing: Casing, *, points: One[Count] = 181) -> Vector:
    """The wet wall in the middle plane: from the tongue round the collector, and out of the cone.

    Sections are round. A volute's area grows evenly with angle, and is complete on the x axis,
    where the flow is along y. The last four points are the outer side of the throat, the two
    corners of the outlet, and the inner side of the throat; join the last to the first, the
    tongue. The cone leans outward, so that its inner wall is along y.

    >>> casing = Casing(base_diameter=0.18, throat_diameter=0.025, outlet_diameter=0.04)
    >>> (casing_outline(casing)[-4:] * 1000).round()
    array([115. +31.j, 130.+138.j,  90.+141.j,  90. +33.j])
    """
    count = _check(casing, points)
    outer = casing.base_diameter / 2 + casing.section
    inner = outer - casing.throat_diameter

    def wall(angle: Vector) -> Vector:
        grown = np.sqrt(angle / (2 * np.pi)) if casing.kind == "volute" else 1.0
        return (casing.base_diameter / 2 + casing.section * grown) * np.exp(1j * angle)

    # The tongue is where the collector's wall passes inside the inner wall of the outlet.
    near = np.linspace(0, np.pi, 4001)
    tongue = near[np.flatnonzero(wall(near).real >= inner).max(initial=0)]
    collector = wall(np.linspace(tongue, 2 * np.pi, count))
    # The passage keeps the throat's size up to the tongue, and the cone begins there.
    lean = np.exp(-0.5j * casing.cone_angle)
    start = inner + 1j * collector[0].imag
    throat = start + casing.throat_diameter * lean
    end = start + 1j * casing.diffuser_length / lean.real
    return np.concatenate([collector, [throat, end + casing.outlet_diameter * lean, end, start]])
