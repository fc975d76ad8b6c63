"""An impeller that can be built, for the least shaft power."""

from collections.abc import Iterator
from dataclasses import field, replace
from functools import cached_property
from typing import Any

import numpy as np

from pumplib.checking import One, Positive, checked
from pumplib.curves import PumpCurve
from pumplib.fluid import Fluid
from pumplib.lowflow._kinds import BackGap, Clearance, Incidence, ShaftSpeed, SlipModel, SmallFlow
from pumplib.lowflow._search import advice, binding_limits, least_power
from pumplib.lowflow._sizing import Task
from pumplib.lowflow.coefficients import (
    BLADE_THICKNESS,
    CLEARANCE,
    INCIDENCE,
    VOLUTE,
    Coefficients,
    check_coefficients,
)
from pumplib.lowflow.demands import (
    BACK_GAP,
    BLADE_FACTOR,
    WATER,
    disc_friction,
    npsh_required,
    shaft_power,
)
from pumplib.lowflow.impeller import Impeller
from pumplib.lowflow.limits import USUAL_LIMITS, Limits, warn_unless_low_flow
from pumplib.lowflow.pump import HeadBreakdown, LowFlowPump
from pumplib.quantities import Factor, Fraction, Gap, Head
from pumplib.results import Result, record, shown
from pumplib.units import DEG, L_PER_MIN, MM, RPM, G
from pumplib.validity import Array, Vector, extremes, single, warn, warn_outside

# Below this flow angle it is mostly incidence, not the flow, that holds the inlet open.
_FLATTEST_INFLOW = 3 * DEG


@record
class PowerBreakdown(Result):
    """Where the shaft power [W] goes: the five parts add up to it.

    `leakage` is all the work done on Q_L; `casing` and `inlet` are the losses of Q alone.
    """

    useful: float = shown("W", "Hydraulic power")
    leakage: float = shown("W", "Leakage loss")
    casing: float = shown("W", "Casing loss")
    inlet: float = shown("W", "Inlet loss")
    disc_friction: float = shown("W")


@record
class Spread(Result):
    """The minimum and maximum head [m] and shaft power [W] at the design flow."""

    head: Vector = shown("m")
    power: Vector = shown("W", "Shaft power")


@record
class Design(Result):
    """What `design` finds, at the duty. `binding_limits` holds names of fields of `limits`.

    `head_breakdown` and `power_breakdown` account for the losses, and `pump` is the impeller at
    its speed. `leakage` is in m³/s, `power` is the shaft power [W], and `npsh` is the estimate of
    `npsh_required` [m].
    """

    impeller: Impeller
    leakage: float = shown("L/min")
    shutoff_head: float = shown("m")
    power: float = shown("W", "Shaft power")
    efficiency: float = shown("%")
    npsh: float = shown("m", "NPSH required")
    binding_limits: tuple[str, ...]
    head_breakdown: HeadBreakdown = field(repr=False)
    power_breakdown: PowerBreakdown = field(repr=False)
    pump: LowFlowPump = field(repr=False)
    _task: Task = field(repr=False)
    limits: Limits = field(default=USUAL_LIMITS, repr=False)

    @cached_property
    def curve(self) -> PumpCurve:
        """Head, power, efficiency and NPSH from shut-off to run-out. Trust it near the duty."""
        flows, heads = self.pump.curve.points()
        return PumpCurve(
            flows,
            heads,
            speed=self._task.speed,
            diameter=float(self.impeller.outlet_diameter),
            power=self._power(self.pump, flows),
            npsh=npsh_required(self.pump, flows, blade_factor=self._task.blade_factor),
            density=float(self._task.fluid.density),
            fit="quadratic",
        )

    @checked
    def spread(
        self,
        *,
        clearance: One[Clearance] = 0.0,
        discharge: One[Fraction] = 0.0,
        inlet_loss: One[Factor] = 0.0,
        casing: One[Fraction] = 0.0,
    ) -> Spread:
        """The worst and best that this impeller gives if each quantity is off by up to so much.

        Every combination of extremes is tried, each cut off at what is physically possible.

        Args:
            clearance: the tolerance ± on a [m].
            discharge: the doubt ± in C_d.
            inlet_loss: the doubt ± in ζ.
            casing: the doubt ± in k.

        >>> found = design(5 * L_PER_MIN, 10, 6000 * RPM)
        >>> found.spread(clearance=0.05 * MM, casing=0.05).head.round(1)
        array([ 9.2, 10.8])
        """

        def ends(middle: Array, doubt: float, top: float = np.inf) -> Vector:
            return np.clip([middle - doubt, middle + doubt], 1e-12, top)

        assumed = self.pump.coefficients
        gaps, discharges, inlet_losses, casings = np.meshgrid(
            ends(self.impeller.clearance, clearance),
            ends(assumed.discharge, discharge, 1),
            ends(assumed.inlet_loss, inlet_loss),
            ends(assumed.casing, casing, 1),
        )
        built = replace(
            self.pump,
            impeller=replace(self.impeller, clearance=gaps),
            coefficients=Coefficients(
                discharge=discharges, inlet_loss=inlet_losses, casing=casings
            ),
        )
        heads, powers = built.head(self._task.flow), self._power(built, self._task.flow)
        return Spread(*(np.array(extremes(values)) for values in (heads, powers)))

    def _rows(self, part: str = "") -> Iterator[tuple[str, Any, str, str]]:
        """In place of the names of the binding limits, a row for each, with its value."""
        *rows, names = super()._rows(part)
        yield from rows if self.binding_limits else [*rows, names]
        labels = (row[0] for row in self.limits._rows())
        for label, (limit, value, unit) in zip(labels, self.limits._shown(), strict=True):
            if limit.name in self.binding_limits:
                yield f"Binding limit: {label[0].lower()}{label[1:]}", value, unit, part

    def _power(self, pump: LowFlowPump, flow: Array) -> Array:
        return shaft_power(pump, flow, fluid=self._task.fluid, back_gap=self._task.back_gap)


@checked
def design(
    flow: One[Positive[SmallFlow]],
    head: One[Positive[Head]],
    speed: One[ShaftSpeed],
    *,
    limits: Limits = USUAL_LIMITS,
    fluid: Fluid = WATER,
    coefficients: Coefficients = VOLUTE,
    slip_model: SlipModel = "stodola",
    clearance: One[Clearance] = CLEARANCE,
    blade_thickness: One[Gap] = BLADE_THICKNESS,
    incidence: One[Incidence] = INCIDENCE,
    back_gap: One[BackGap] = BACK_GAP,
    blade_factor: One[Factor] = BLADE_FACTOR,
) -> Design:
    """The impeller that meets a duty for the least `shaft_power` within `limits`.

    It chooses D1, β2 and a whole Z. D2 then follows from the head of `LowFlowPump`, with ψ and the
    shut-off head solved consistently, and b = D1/4 is eq. (10) of Borovin, Petrov and Protopopov.
    β1 is the `incidence` above `LowFlowPump.inflow_angle`, which unlike their eq. (12) allows for
    the blades' blockage. The model has no friction in the blade passages, so its efficiency is
    optimistic, and it has no margin of head: see `Design.spread`. At a high flow and a low head
    the blades become too short for their slip factor; `Limits.max_diameter_ratio` can forbid that.
    Every default is our assumption.

    Args:
        flow: Q [m³/s], up to 20 L/min.
        head: H [m], up to 25 m.
        speed: ω [rad/s].
        limits: by default 3 to 12 blades, β2 from 15° to 90°, b of 1 mm or more and at most half
            the inlet blocked; see `Limits` for the rest.
        fluid: a thin liquid, up to 10 mm²/s; by default water at 20 °C.
        coefficients: C_d, ζ and k, as `Coefficients`; `VOLUTE` and `ANNULAR_COLLECTOR` are ready.
        slip_model: a model of `pumplib.euler.slip_factor`.
        clearance: a [m].
        blade_thickness: t [m].
        incidence: i [rad], up to 45°.
        back_gap: between the back plate and the casing [m], for `disc_friction`.
        blade_factor: λ_w, for `npsh_required`.

    Raises:
        ValueError: if no impeller keeps the limits. It says which to relax, and a value that works.

    >>> found = design(5 * L_PER_MIN, 10, 6000 * RPM)
    >>> found.impeller.blades, round(float(found.impeller.outlet_diameter), 4)
    (10, 0.0422)
    >>> found.binding_limits
    ('max_inlet_blockage',)
    >>> leakier = design(
    ...     5 * L_PER_MIN, 10, 6000 * RPM,
    ...     coefficients=Coefficients(discharge=0.7), clearance=0.3 * MM,
    ... )
    >>> round(float(found.power)), round(float(leakier.power))
    (17, 22)
    """
    warn_unless_low_flow(flow, head)
    check_coefficients(coefficients, arrays=False)
    single("density", fluid.density)
    viscosity = single("kinematic_viscosity", fluid.kinematic_viscosity)
    reason = "the thin liquids that we assume for a head model with no viscosity in it"
    warn_outside("kinematic_viscosity", viscosity, 0, 1e-5, shown_in="mm²/s", reason=reason)
    task = Task(
        flow=flow,
        head=head,
        speed=speed,
        fluid=fluid,
        coefficients=coefficients,
        slip_model=slip_model,
        clearance=clearance,
        blade_thickness=blade_thickness,
        incidence=incidence,
        back_gap=back_gap,
        blade_factor=blade_factor,
    )
    best = least_power(task, limits)
    if best is None:
        raise ValueError(
            f"no impeller within the limits gives {head:.4g} m at {flow / L_PER_MIN:.4g} "
            f"L/min and {speed / RPM:.5g} rpm; {advice(task, limits)}"
        )
    if best.inlet_angle - incidence < _FLATTEST_INFLOW:
        warn(
            f"the limits are kept only by an eye of {best.inlet_diameter / MM:.3g} mm, which is "
            "far too large for this flow; allow fewer or thinner blades, or a lower speed"
        )
    impeller = Impeller(
        inlet_diameter=best.inlet_diameter,
        outlet_diameter=best.outlet_diameter,
        width=best.width,
        inlet_angle=best.inlet_angle,
        outlet_angle=best.outlet_angle,
        blades=best.blades,
        blade_thickness=blade_thickness,
        clearance=clearance,
    )
    pump = LowFlowPump(impeller, speed, coefficients=coefficients, slip_model=slip_model)
    heads, weight = pump.breakdown(flow), fluid.density * G
    powers = PowerBreakdown(
        useful=weight * flow * heads.head,
        leakage=weight * pump.leakage * heads.theoretical_head,
        casing=weight * flow * heads.casing_loss,
        inlet=weight * flow * heads.inlet_loss,
        disc_friction=disc_friction(best.outlet_diameter, speed, fluid=fluid, back_gap=back_gap),
    )
    return Design(
        impeller=impeller,
        leakage=pump.leakage,
        shutoff_head=pump.shutoff_head,
        power=best.power,
        efficiency=powers.useful / best.power,
        npsh=best.npsh,
        binding_limits=binding_limits(task, limits, best),
        head_breakdown=heads,
        power_breakdown=powers,
        pump=pump,
        _task=task,
        limits=limits,
    )
