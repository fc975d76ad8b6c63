"""A stack of co-rotating discs, and the laminar theory of the flow through it."""

from typing import Annotated

import numpy as np

from pumplib.checking import NonNegative, One, Trusted, but, checked, checked_record
from pumplib.curves import PumpCurve
from pumplib.disc._kinds import DiscGap, DiscSpeed, EyeFlow, Position, Radius, require_below
from pumplib.disc.gap import (
    PolarComponents,
    gap_parameter,
    gap_profile,
    resistance_factor,
    wall_drag,
)
from pumplib.fluid import Fluid
from pumplib.quantities import Count
from pumplib.results import Result, alias, record, shown
from pumplib.units import G
from pumplib.validity import Array, refuse, single, warn_outside


@record
class LaminarDiscFlow(Result):
    """What laminar theory gives for a disc stack at one flow and speed.

    `pressure_rise` is static, from eye to rim. `total_pressure_rise` adds the kinetic energy of
    the swirl, which only a casing can turn into pressure. `total_efficiency` counts that energy as
    useful and `static_efficiency` does not; neither goes below zero. `torque` and shaft `power`
    are those of the gaps alone. `runout_flow` is the flow at which the static rise is zero.
    `wall_shear` is the maximum, at the eye. `inertia_ratio` is the acceleration that the theory
    drops over the pressure force that drives the flow, also at the eye: it should be small.
    Pressures and stresses are in Pa, the flow in m³/s, the torque in N·m and the power in W.
    """

    gap_parameter: Array = shown("", "Gap parameter Λ")
    shutoff_pressure: Array = shown("kPa")
    pressure_rise: Array = shown("kPa", "Static pressure rise")
    total_pressure_rise: Array = shown("kPa")
    runout_flow: Array = shown("L/min")
    torque: Array = shown("mN·m")
    shaft_power: Array = shown("W")
    total_efficiency: Array = shown("%")
    static_efficiency: Array = shown("%")
    wall_shear: Array = shown("Pa", "Maximum wall shear stress")
    inertia_ratio: Array = shown("")

    power = alias("shaft_power")


@checked_record
class DiscStack(Result):
    """Flat rings that turn together on one shaft, with fluid flowing outward between them.

    Its methods are the linear theory of a thin laminar gap: the flow is fully developed from the
    eye onward, and slow relative to the discs. The flow divides equally between the N − 1 gaps.
    The casing and the two outer faces are left out. Any size may be an array.

    Args:
        inner_radius: R₁, of the eye [m].
        outer_radius: R₂ [m].
        gap: b, the clear distance between neighbouring discs [m].
        discs: N, two or more.

    >>> from pumplib.fluid import blood_analogue
    >>> from pumplib.units import L_PER_MIN, MM, MMHG, RPM
    >>> stack = DiscStack(inner_radius=7.5 * MM, outer_radius=20 * MM, gap=0.4 * MM, discs=12)
    >>> state = stack.laminar_flow(2 * L_PER_MIN, 2500 * RPM, blood_analogue())
    >>> round(float(state.pressure_rise / MMHG))
    80
    """

    inner_radius: Radius = shown("mm", "Inner radius R₁")
    outer_radius: Radius = shown("mm", "Outer radius R₂")
    gap: DiscGap = shown("mm", "Gap b")
    discs: Annotated[Count, but(limits=(2, 1e6))] = shown("", "Number of discs N")

    def __post_init__(self) -> None:
        require_below("inner_radius", self.inner_radius, "outer_radius", self.outer_radius)
        vars(self)["discs"] = np.asarray(self.discs, dtype=int)[()]

    @checked
    def laminar_flow(
        self, flow: EyeFlow, speed: NonNegative[DiscSpeed], fluid: Fluid
    ) -> LaminarDiscFlow:
        """Pressure rise, torque and efficiency at `flow` [m³/s] and `speed` [rad/s], by theory.

        Δp = ρω²(R₂² − R₁²)/2 − ρωQ ln(R₂/R₁)/(π (N − 1) δ F) and M = ρQω(R₂² − R₁²), with F the
        `gap_conductance`. At rest this is radial Poiseuille flow, and Δp is negative. The torque
        leaves out the spinning up of fluid that reaches the eye without swirl, about ρQωR₁².

        It warns above an inertia ratio of 0.5, a channel Reynolds number of 2000, and a gap of a
        fifth of R₂ − R₁. These limits are ours.
        """
        parameter = gap_parameter(self.gap, speed, fluid)
        shutoff, resistance = self._line(speed, fluid)
        loss, swirl = resistance * flow, (self.outer_radius**2 - self.inner_radius**2) * speed
        work = np.where(speed > 0, 2 * shutoff, np.inf)  # shaft work on each cubic metre
        shear = self._shear_at_rest(self.inner_radius, flow, fluid) * abs(wall_drag(parameter))
        return LaminarDiscFlow(
            gap_parameter=parameter,
            shutoff_pressure=shutoff,
            pressure_rise=shutoff - loss,
            total_pressure_rise=2 * shutoff - loss,
            runout_flow=shutoff / resistance,
            torque=fluid.density * flow * swirl,
            shaft_power=2 * shutoff * flow,
            total_efficiency=np.maximum(2 * shutoff - loss, 0) / work,
            static_efficiency=np.maximum(shutoff - loss, 0) / work,
            wall_shear=shear,
            inertia_ratio=self._check_theory(flow, parameter, fluid),
        )

    @checked
    def laminar_curve(self, speed: One[DiscSpeed], fluid: Fluid) -> PumpCurve:
        """The static rise of `laminar_flow` at `speed` [rad/s], from shut-off to run-out.

        It is a straight line, and it usually ends outside the theory's range: give the operating
        point's flow to `laminar_flow` to check it.
        """
        shutoff, resistance = self._line(speed, fluid)
        runout = single("the stack or its fluid", shutoff / resistance)
        return PumpCurve(
            [0, runout],
            [single("density", shutoff / (fluid.density * G)), 0],
            speed=speed,
            density=fluid.density,
            fit="linear",
            name="Disc stack, laminar theory",
        )

    @checked
    def relative_velocity(
        self,
        radius: Trusted[Radius],
        position: Position,
        flow: EyeFlow,
        speed: NonNegative[DiscSpeed],
        fluid: Fluid,
    ) -> PolarComponents:
        """The fluid's velocity relative to the discs [m/s]: `gap_profile` times Q/(2πrb(N − 1)).

        Args:
            radius: r, from R₁ to R₂ [m].
            position: 2z/b, from −1 on one disc to 1 on the next.
            flow: Q of the whole stack [m³/s].
            speed: ω [rad/s].
            fluid: what is pumped.
        """
        parameter = self._parameter_at(radius, flow, speed, fluid)
        mean = self._mean_velocity(radius, flow)
        radial, tangential = gap_profile(position, parameter)
        return PolarComponents(mean * radial, mean * tangential)._in("m/s")

    @checked
    def wall_shear(
        self, radius: Trusted[Radius], flow: EyeFlow, speed: NonNegative[DiscSpeed], fluid: Fluid
    ) -> PolarComponents:
        """The stress of the fluid on a disc [Pa]; the arguments are as for `relative_velocity`.

        It falls as 1/r. The tangential part, −ρωQ/(2πr(N − 1)), does not depend on viscosity.
        """
        parameter = self._parameter_at(radius, flow, speed, fluid)
        stress = self._shear_at_rest(radius, flow, fluid) * wall_drag(parameter)
        return PolarComponents(stress.real, stress.imag)._in("Pa")

    def _mean_velocity(self, radius: Array, flow: Array) -> Array:
        return flow / (2 * np.pi * radius * self.gap * (self.discs - 1))

    def _shear_at_rest(self, radius: Array, flow: Array, fluid: Fluid) -> Array:
        return 6 * fluid.dynamic_viscosity * self._mean_velocity(radius, flow) / self.gap

    def _line(self, speed: Array, fluid: Fluid) -> tuple[Array, Array]:
        """The shut-off pressure [Pa], and the pressure lost for each unit of flow [Pa·s/m³]."""
        shutoff = fluid.density * speed**2 * (self.outer_radius**2 - self.inner_radius**2) / 2
        length = np.log(self.outer_radius / self.inner_radius)
        at_rest = 6 * fluid.dynamic_viscosity * length / (np.pi * self.gap**3 * (self.discs - 1))
        return shutoff, at_rest * resistance_factor(gap_parameter(self.gap, speed, fluid))

    def _parameter_at(self, radius: Array, flow: Array, speed: Array, fluid: Fluid) -> Array:
        """Λ, once `radius` is known to be on the discs."""
        on = (radius >= self.inner_radius * (1 - 1e-9)) & (radius <= self.outer_radius * (1 + 1e-9))
        demand = "that is not on the discs; give one from inner_radius to outer_radius"
        refuse("radius", radius, "m", on, demand)
        parameter = gap_parameter(self.gap, speed, fluid)
        self._check_theory(flow, parameter, fluid)
        return parameter

    def _check_theory(self, flow: Array, parameter: Array, fluid: Fluid) -> Array:
        """Warn of each assumption that fails at the eye, and return the inertia ratio there."""
        mean = self._mean_velocity(self.inner_radius, flow)
        core = np.hypot(*gap_profile(0.0, parameter))
        reynolds = 2 * self.gap * core * mean / fluid.kinematic_viscosity
        inertia = (
            reynolds * core * self.gap / (24 * self.inner_radius * resistance_factor(parameter))
        )
        slenderness = self.gap / (self.outer_radius - self.inner_radius)
        for name, value, limit, premise in (
            ("inertia ratio", inertia, 0.5, "the fluid keeps up with the discs"),
            ("channel Reynolds number", reynolds, 2000, "the flow is surely laminar"),
            ("gap/(R₂ − R₁)", slenderness, 0.2, "the gap is thin"),
        ):
            warn_outside(name, value, 0, limit, reason=f"where {premise}, as the theory assumes")
        return inertia
