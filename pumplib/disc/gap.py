"""Laminar flow in the gap between two co-rotating discs, in dimensionless form.

`pumplib.derivations.rotating_discs` derives these formulas. They are rearranged here so that
nothing cancels as Λ → 0 and nothing overflows as Λ grows.
"""

import math
from typing import NamedTuple, Self

import numpy as np

from pumplib.checking import NonNegative, checked
from pumplib.disc._kinds import DiscGap, DiscSpeed, Position
from pumplib.fluid import Fluid
from pumplib.quantities import Factor
from pumplib.results import brief
from pumplib.validity import Array

# (sinh x − sin x)/x³ as a polynomial in x⁴, highest power first: exact to rounding for x < 1.
_SERIES = [2 / math.factorial(4 * power + 3) for power in range(4, -1, -1)]


class PolarComponents(NamedTuple("Pair", [("radial", Array), ("tangential", Array)])):
    """A vector in the plane of the discs: outward, and in the direction of rotation."""

    _unit = ""

    def _in(self, unit: str) -> Self:
        self._unit = unit
        return self

    def __repr__(self) -> str:
        radial, tangential = (brief(part, self._unit) for part in self)
        return f"PolarComponents(radial={radial}, tangential={tangential})"


@checked
def boundary_layer_thickness(speed: DiscSpeed, fluid: Fluid) -> Array:
    """How far a disc at `speed` [rad/s] makes itself felt in `fluid` [m]: δ = √(ν/ω).

    >>> float(boundary_layer_thickness(100.0, Fluid(density=1000, kinematic_viscosity=1e-6)))
    0.0001
    """
    return np.sqrt(fluid.kinematic_viscosity / speed)


@checked
def gap_parameter(gap: DiscGap, speed: NonNegative[DiscSpeed], fluid: Fluid) -> Array:
    """Half of `gap` [m] in boundary-layer thicknesses at `speed` [rad/s]: Λ = b/2δ.

    >>> float(gap_parameter(4e-4, 100.0, Fluid(density=1000, kinematic_viscosity=1e-6)))
    2.0
    """
    return gap / 2 * np.sqrt(speed / fluid.kinematic_viscosity)


@checked
def best_gap(speed: DiscSpeed, fluid: Fluid) -> Array:
    """The gap [m] at which Λ = π/2 at `speed` [rad/s]: b = π √(ν/ω).

    In laminar theory one gap of this width carries the most flow at a given speed and pressure
    rise. If the height of the stack is fixed instead of its number of gaps, a narrower gap is
    better. Prikhodko et al. (2023) quote Λ = 1.57, and measured 0.4 mm for this example.

    >>> from pumplib.fluid import blood_analogue
    >>> from pumplib.units import MM, RPM
    >>> round(float(best_gap(2500 * RPM, blood_analogue()) / MM), 2)
    0.36
    """
    return np.pi * boundary_layer_thickness(speed, fluid)


def resistance_factor(gap_parameter: Array) -> Array:
    """The resistance of a turning gap over that of the same gap at rest, for checked Λ."""
    x = 2 * gap_parameter
    small, large = np.minimum(x, 1.0), np.maximum(x, 1.0)
    decay = np.exp(-np.minimum(large, 50.0))
    narrow = (np.cosh(small) + np.cos(small)) / np.polyval(_SERIES, small**4)
    wide = large**3 * (1 + decay * (decay + 2 * np.cos(large)))
    wide = wide / (1 - decay * (decay + 2 * np.sin(large)))
    return np.where(x < 1, narrow, wide)[()] / 6


@checked
def gap_conductance(gap_parameter: Factor) -> Array:
    """The flow of one gap over that of a very wide gap, at the same speed and pressure rise.

    F = (sinh 2Λ − sin 2Λ)/(cosh 2Λ + cos 2Λ), for any `gap_parameter` Λ ≥ 0. It starts as 4Λ³/3,
    peaks at Λ = π/2 and settles to 1.

    >>> round(float(gap_conductance(np.pi / 2)), 3)
    1.09
    """
    return 4 / 3 * gap_parameter**3 / resistance_factor(gap_parameter)


def _wavenumber(gap_parameter: Array) -> Array:
    return (1 + 1j) * np.maximum(gap_parameter, 1e-30)  # the floor takes the limit at rest


@checked
def gap_profile(position: Position, gap_parameter: Factor) -> PolarComponents:
    """The velocity relative to the discs, over the mean radial velocity.

    With κ = (1 + i)Λ, radial + i·tangential = (2Λ/iF) (1 − cosh(κ·position)/cosh κ). The
    tangential part is negative: the fluid lags behind the discs.

    Args:
        position: 2z/b, from −1 on one disc to 1 on the other.
        gap_parameter: Λ, zero or more.

    >>> round(float(gap_profile(0.0, 0.0).radial), 6)  # at rest, the peak of a parabola
    1.5
    """
    kappa = _wavenumber(gap_parameter)
    shape = np.expm1(-kappa * (1 + position)) * np.expm1(-kappa * (1 - position))
    velocity = 3 * resistance_factor(gap_parameter) * shape / (kappa**2 * (1 + np.exp(-2 * kappa)))
    return PolarComponents(velocity.real, velocity.imag)


def wall_drag(gap_parameter: Array) -> Array:
    """The fluid's drag on a disc over that at rest, as radial + i·tangential, for checked Λ."""
    kappa = _wavenumber(gap_parameter)
    return resistance_factor(gap_parameter) * np.tanh(kappa) / kappa
