"""The cross-flow disc pump, in which the fluid enters and leaves at the rim of the discs."""

from pumplib.checking import NonNegative, One, Positive, checked, checked_record
from pumplib.curves import PumpCurve
from pumplib.disc._kinds import DiscGap, DiscSpeed, Radius, SideWall, require_below
from pumplib.disc.crossflow_fits import flow_coefficient, unchecked_head_coefficient
from pumplib.fluid import Fluid
from pumplib.quantities import Diameter, Head, Width
from pumplib.results import Result, alias, record, shown
from pumplib.units import G
from pumplib.validity import Array, refuse, single


@record
class CrossFlowDiscPerformance(Result):
    """A cross-flow disc pump at free discharge.

    `head` [m] and `pressure_rise` [Pa] are total rises, all of it in the velocity of the outlet.
    `useful_power` is the hydraulic power ρgQH [W], and so is this class's `power`: the shaft power
    was not measured. `outlet_velocity` [m/s] is the mean of the `flow` [m³/s] over the duct. The
    three coefficients are the paper's q̄_b, H̄_b and N̄_b.
    """

    flow: Array = shown("m³/s")
    head: Array = shown("m", "Total head")
    pressure: Array = shown("Pa", "Total pressure rise")
    power: Array = shown("W", "Hydraulic power")
    outlet_velocity: Array = shown("m/s")
    reynolds: Array = shown("")
    flow_coefficient: Array = shown("")
    head_coefficient: Array = shown("")
    power_coefficient: Array = shown("")

    pressure_rise = alias("pressure")
    useful_power = alias("power")


@checked_record
class CrossFlowDiscPump(Result):
    """A stack of smooth discs that drags fluid from an inlet duct round to an outlet beside it.

    Fomichev and Khaidarov's "diametral" pump. Their fits hold for R₂/R₁ from 2 to 3, R₂/b from 15
    to 45, B/R₂ from 1/2 to 2/3 and Re = ωR₂b/ν from 1600 to 27 400. Any size may be an array.

    Args:
        inner_radius: R₁, of the spacer rings between the discs [m].
        outer_radius: R₂, of the discs [m].
        gap: b, between two discs [m].
        disc_thickness: t [m], the paper's Δ.
        outlet_height: B [m], the paper's h.
        length: L, of the stack along the shaft [m].
        side_wall_allowance: the length that counts as idle beside each of the two side walls [m].
            The paper asks for the walls to be allowed for and gives no rule, so this one is ours.
            It cuts flow and power and leaves the head; zero gives the paper's formulas.

    >>> from pumplib.units import MM
    >>> pump = CrossFlowDiscPump(inner_radius=75 * MM, outer_radius=180 * MM, gap=4 * MM,
    ...                          disc_thickness=1 * MM, outlet_height=90 * MM, length=200 * MM)
    >>> duty = pump.performance(225.15, Fluid(density=1.2, kinematic_viscosity=1.5e-5))
    >>> [round(float(value), 2) for value in (duty.flow, duty.head, duty.useful_power)]
    [0.26, 12.84, 39.97]
    """

    inner_radius: Radius = shown("mm", "Inner radius R₁")
    outer_radius: Radius = shown("mm", "Outer radius R₂")
    gap: DiscGap = shown("mm", "Gap b")
    disc_thickness: NonNegative[DiscGap] = shown("mm")
    outlet_height: Width = shown("mm", "Outlet height B")
    length: Diameter = shown("mm", "Rotor length L")
    side_wall_allowance: SideWall = shown("mm", default=0.0)

    def __post_init__(self) -> None:
        require_below("inner_radius", self.inner_radius, "outer_radius", self.outer_radius)
        require_below("outlet_height", self.outlet_height, "the diameter", 2 * self.outer_radius)
        require_below("gap", self.gap, "length", self.length)
        require_below("disc_thickness", self.disc_thickness, "length", self.length)
        require_below(
            "side_wall_allowance", self.side_wall_allowance, "half the length", self.length / 2
        )

    @property
    def open_share(self) -> Array:
        """ψ_L = b/(b + t), the share of the stack's length that is gap."""
        return self.gap / (self.gap + self.disc_thickness)

    @checked
    def solid_body_flow(self, speed: DiscSpeed) -> Array:
        """The flow [m³/s] if the fluid kept up with the discs at `speed` [rad/s].

        Q = ψ_L Lω(R₂² − R₁²)/2, less the side walls' allowance. Friction needs the fluid to lag, so
        the pump delivers less than this.
        """
        ring = (self.outer_radius**2 - self.inner_radius**2) / 2
        return self._open_length * speed * ring

    @checked
    def performance(self, speed: DiscSpeed, fluid: Fluid) -> CrossFlowDiscPerformance:
        """Flow, head and hydraulic power at `speed` [rad/s], blowing freely into the surroundings.

        Q = ψ_L LωR₂² q̄_b and H = ψ_L²(u₂²/2g) H̄_b, eqs. (6) and (7), with the fits (10) and (11).
        The power is ρgQH: eq. (12), with R₂ where the text we had prints R₂².
        """
        radius = self.outer_radius
        tip_speed, outlet_ratio = speed * radius, self.outlet_height / radius
        reynolds = tip_speed * self.gap / fluid.kinematic_viscosity
        flow_group = flow_coefficient(
            reynolds, self.inner_radius / radius, self.gap / radius, outlet_ratio
        )
        head_group = unchecked_head_coefficient(flow_group, outlet_ratio)
        flow = self._open_length * tip_speed * radius * flow_group
        pressure = fluid.density * (self.open_share * tip_speed) ** 2 / 2 * head_group
        return CrossFlowDiscPerformance(
            flow=flow,
            head=pressure / (fluid.density * G),
            pressure=pressure,
            power=flow * pressure,
            outlet_velocity=flow / (self.outlet_height * self.length),
            reynolds=reynolds,
            flow_coefficient=flow_group,
            head_coefficient=head_group,
            power_coefficient=flow_group * head_group,
        )

    @checked
    def curve(
        self,
        speed: One[DiscSpeed],
        fluid: Fluid,
        *,
        shutoff_head: One[Positive[Head]] | None = None,
    ) -> PumpCurve:
        """A straight line of total head from shut-off to free discharge, at `speed` [rad/s].

        Only its last point rests on measurement: the pump was never throttled. The rest is our
        construction, and untested. We take the discs' drag as proportional to the fluid's lag, so
        the line aims at zero head at `solid_body_flow`. Give a measured `shutoff_head` [m] to
        replace that guess. A system for this curve must include the outlet's velocity head.

        `at_speed` on the result ignores the Reynolds number; call this again for another speed.
        """
        free = self.performance(speed, fluid)
        flow = single("the pump with its fluid", free.flow)
        if shutoff_head is None:
            lag = 1 - flow / self.solid_body_flow(speed)
            demand = "that is more than the discs can carry; keep the pump to the fitted ranges"
            refuse("the fitted flow", flow, "m³/s", lag > 0, demand)
            shutoff_head = float(free.head / lag)
        return PumpCurve(
            [0, flow],
            [shutoff_head, free.head],
            speed=speed,
            density=fluid.density,
            fit="linear",
            name="Cross-flow disc pump (a construction; tested only at its maximum flow)",
        )

    @property
    def _open_length(self) -> Array:
        return self.open_share * (self.length - 2 * self.side_wall_allowance)
