"""The paths of particles in an impeller, seen from the casing and from the blades.

Polar angles, and tangential velocities, are positive in the direction of rotation.
"""

import math

import numpy as np
from scipy.integrate import cumulative_simpson, solve_ivp
from scipy.optimize import brentq

from pumplib.checking import Held, One, Positive, checked
from pumplib.quantities import Angle, BladeAngle, Count, Diameter, Flow, Speed, Width
from pumplib.results import Result, record, shown
from pumplib.validity import Array, Vector, refuse

__all__ = ["ParticlePath", "RelativeEddy", "along_blades"]

_POINTS = 41  # on a path
_TERMS = np.arange(1, 201)  # of the eddy's series


@record
class ParticlePath(Result):
    """Where one particle is at each `time`, in polar coordinates, and its velocity there.

    `relative_angle` is measured on the impeller and `absolute_angle` on the casing. They differ by
    ωt. The particle's velocity relative to the impeller has a radial and a tangential component.
    """

    time: Vector = shown("ms")
    radius: Vector = shown("mm")
    relative_angle: Vector = shown("°", "Angle on the impeller")
    absolute_angle: Vector = shown("°", "Angle on the casing")
    radial_velocity: Vector = shown("m/s")
    tangential_velocity: Vector = shown("m/s", "Relative tangential velocity")


def _refuse_no_passage(inlet_diameter: float, outlet_diameter: float) -> None:
    demand = f"it must be less than outlet_diameter, {outlet_diameter:g} m"
    refuse("inlet_diameter", inlet_diameter, "m", inlet_diameter < outlet_diameter, demand)


@checked
def along_blades(
    flow: One[Positive[Flow]],
    speed: One[Speed],
    *,
    inlet_diameter: One[Diameter],
    outlet_diameter: One[Diameter],
    inlet_width: One[Width],
    outlet_width: One[Width],
    inlet_angle: One[BladeAngle],
    outlet_angle: One[BladeAngle],
) -> ParticlePath:
    """The path of a particle that follows thin blades exactly, from the inlet to the outlet.

    It moves outward at c_m = Q/(2πrb), and backward on the impeller at c_m cot β. The width b and
    the blade angle β change linearly with the radius. There is no slip, so the path on the impeller
    is also the shape of a blade. Both polar angles start at zero.

    Args:
        flow: Q through the impeller [m³/s].
        speed: ω [rad/s].
        inlet_diameter: D₁ [m].
        outlet_diameter: D₂ [m].
        inlet_width: b₁ [m].
        outlet_width: b₂ [m].
        inlet_angle: β₁ from the tangent [rad].
        outlet_angle: β₂ from the tangent [rad].

    >>> path = along_blades(0.01, 300.0, inlet_diameter=0.064, outlet_diameter=0.16,
    ...     inlet_width=0.02, outlet_width=0.01, inlet_angle=0.26, outlet_angle=0.44)
    >>> round(float(path.time[-1]), 4)
    0.0241
    """
    _refuse_no_passage(inlet_diameter, outlet_diameter)
    radius = np.geomspace(inlet_diameter / 2, outlet_diameter / 2, _POINTS)
    width = np.interp(radius, radius[[0, -1]], [inlet_width, outlet_width])
    blade_angle = np.interp(radius, radius[[0, -1]], [inlet_angle, outlet_angle])
    outward = flow / (2 * math.pi * radius * width)
    forward = -outward / np.tan(blade_angle)
    time = cumulative_simpson(1 / outward, x=radius, initial=0)
    angle = cumulative_simpson(forward / (radius * outward), x=radius, initial=0)
    return ParticlePath(time, radius, angle, angle + speed * time, outward, forward)


@checked
@record
class RelativeEddy:
    """Frictionless flow in a passage between two radial blades, closed at both ends.

    The liquid has no rotation of its own, so relative to the impeller its vorticity is −2ω. The
    stream function then obeys Poisson's equation, and is zero on the four walls. We sum 200 terms
    of its sine series in ln r, which leaves an error of about 1 % on a blade and far less inside.
    A real passage is open at the tip, so this is no way to calculate a slip factor.

    Args:
        speed: ω [rad/s].
        inlet_diameter: D₁ [m].
        outlet_diameter: D₂ [m].
        blades: Z, from 2 to 100.

    >>> eddy = RelativeEddy(300.0, inlet_diameter=0.064, outlet_diameter=0.16, blades=6)
    >>> bool(eddy.velocity(0.08, 0.0)[1] < 0)  # backward at the tip
    True
    """

    speed: Held[One[Speed]]
    inlet_diameter: Held[One[Diameter]]
    outlet_diameter: Held[One[Diameter]]
    blades: Held[One[Count]]

    def __post_init__(self) -> None:
        _refuse_no_passage(self.inlet_diameter, self.outlet_diameter)
        refuse("blades", self.blades, "", 2 <= self.blades <= 100, "it must be from 2 to 100")

    def _velocity(self, radius: Array, angle: Array) -> tuple[Array, Array]:
        inner, outer = self.inlet_diameter / 2, self.outlet_diameter / 2
        length, half = math.log(outer / inner), math.pi / self.blades
        k = _TERMS * math.pi / length
        size = 4 * (inner**2 - (-1) ** _TERMS * outer**2) / (length * (4 + k**2))
        along, across = np.log(radius / inner)[..., None], np.asarray(angle)[..., None]
        # Each blade's share, which dies away from it: together, cosh and sinh with no overflow.
        ahead, behind = (
            size * np.exp(k * (side * across - half)) / (1 + np.exp(-2 * k * half))
            for side in (1, -1)
        )
        outward = (np.sin(k * along) * (ahead - behind)).sum(axis=-1)
        forward = -(np.cos(k * along) * (ahead + behind)).sum(axis=-1)
        forward += (outer**2 - inner**2) / (2 * length) - radius**2
        return self.speed * outward / radius, self.speed * forward / radius

    @checked
    def velocity(self, radius: Diameter, angle: Angle) -> tuple[Array, Array]:
        """The radial and the tangential velocity [m/s], relative to the impeller.

        Args:
            radius: r, from the inlet to the outlet [m].
            angle: from the middle of the passage, at most π/Z to either side [rad].
        """
        inside = (2 * radius >= self.inlet_diameter) & (2 * radius <= self.outlet_diameter)
        refuse("radius", radius, "m", inside, "it must lie between the inlet and the outlet")
        refuse(
            "angle", angle, "rad", np.abs(angle) <= math.pi / self.blades, "it must be within ±π/Z"
        )
        return self._velocity(radius, angle)

    @property
    def centre(self) -> float:
        """The radius [m] of the point that the liquid circles."""
        ends = self.inlet_diameter / 2, self.outlet_diameter / 2
        return brentq(lambda radius: self._velocity(radius, 0.0)[1], *ends)

    @checked
    def circuit(self, radius: One[Diameter]) -> ParticlePath:
        """One circuit of the particle that crosses the middle of the passage at `radius` [m].

        The radius lies between `centre` and the outlet's.
        """
        outside = self.centre * (1 + 1e-6) < radius < self.outlet_diameter / 2
        refuse("radius", radius, "m", outside, "it must lie between the centre and the outlet")

        def rates(_: float, place: Vector) -> tuple[float, float]:
            outward, forward = self._velocity(*place)
            return outward, forward / place[0]

        def at_middle(_: float, place: Vector) -> float:
            return place[1]

        vars(at_middle).update(terminal=True, direction=1)
        run = solve_ivp(
            rates,
            (0, 1e3 / self.speed),
            [radius, 0.0],
            events=at_middle,
            dense_output=True,
            rtol=1e-6,
            atol=(1e-9 * radius, 1e-9),
        )
        # The second half of the circuit mirrors the first.
        time = np.linspace(0, 2 * run.t[-1], _POINTS)
        radii, angle = run.sol(np.minimum(time, time[::-1]))
        angle *= np.sign(time[::-1] - time)
        absolute = angle + self.speed * time
        return ParticlePath(time, radii, angle, absolute, *self._velocity(radii, angle))
