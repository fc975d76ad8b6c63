"""The design algorithm of Borovin, Petrov and Protopopov, as they print it."""

import math
from dataclasses import field, replace
from typing import Annotated, Any

from pumplib.checking import Kind, One, Positive, checked
from pumplib.curves import PumpCurve
from pumplib.euler import slip_factor, unchecked_slip_factor
from pumplib.lowflow._core import WIDTH_PER_INLET_DIAMETER, inlet_flow_ratio, inlet_resistance
from pumplib.lowflow._kinds import Incidence, ShaftSpeed, Share, SmallFlow
from pumplib.lowflow.coefficients import (
    BLADE_THICKNESS,
    CLEARANCE,
    INCIDENCE,
    OPEN_SHARE,
    VOLUTE,
    Coefficients,
    check_coefficients,
)
from pumplib.lowflow.impeller import Impeller
from pumplib.lowflow.limits import warn_unless_low_flow
from pumplib.lowflow.optima import approximate_inlet_diameter, best_blade_count
from pumplib.lowflow.pump import LowFlowPump, leakage
from pumplib.quantities import Gap, Head
from pumplib.results import Result, record, shown
from pumplib.units import DEG, RPM, G
from pumplib.validity import Array, single


@record
class Iteration(Result):
    """One pass of the algorithm: its impeller, then σ by eq. (6), H by (5) and ε by (18)."""

    impeller: Impeller
    leakage: float = shown("L/min")
    slip: float = shown("", "Slip factor σ")
    head: float = shown("m")
    error: float = shown("%", "Error in head")


@record
class PublishedDesign(Result):
    """What `design_as_published` finds. `history` holds every pass, and `start` came before them.

    `pump` is the impeller at the design speed, with ψ held constant as in the paper.
    """

    impeller: Impeller
    leakage: float = shown("L/min")
    slip: float = shown("", "Slip factor σ")
    pump: LowFlowPump = field(repr=False)
    start: Impeller = field(repr=False)
    history: tuple[Iteration, ...] = field(repr=False)

    @property
    def curve(self) -> PumpCurve:
        """The predicted head from shut-off to run-out."""
        return self.pump.curve


@checked
def first_approximation(
    flow: One[Positive[SmallFlow]], head: One[Positive[Head]], speed: One[ShaftSpeed]
) -> Impeller:
    """A rough impeller by rules of thumb, from which `design_as_published` starts.

    The paper takes its start from handbooks and prints no formulas for it, so these are our
    assumptions: D1 = 4.5 (Q/n)^⅓ with n in rpm, b = D1/4, gH = (u2² − u1²)/2, and six thin blades
    that meet the flow at 5° of incidence and leave at 25°. Only its slip factor enters the
    iteration, and the converged design does not depend on it. Its arguments are as for
    `design_as_published`.

    >>> start = first_approximation(5 / 60_000, 10.0, 628.3)
    >>> round(float(start.inlet_diameter) * 1000, 1), round(float(start.outlet_diameter) * 1000, 1)
    (10.8, 45.9)
    """
    warn_unless_low_flow(flow, head)
    inlet_diameter = 4.5 * (flow / (speed / RPM)) ** (1 / 3)
    width = WIDTH_PER_INLET_DIAMETER * inlet_diameter
    return Impeller(
        inlet_diameter=inlet_diameter,
        outlet_diameter=math.sqrt(8 * G * head / speed**2 + inlet_diameter**2),
        width=width,
        inlet_angle=INCIDENCE + math.atan(inlet_flow_ratio(flow, inlet_diameter, width, speed)),
        outlet_angle=25 * DEG,
        blades=6,
        blade_thickness=0.0,
    )


def _outlet(
    flow: float, head: float, leak: float, kept: Array, resistance: Array
) -> tuple[Array, Array]:
    """The pair of eqs. (13), solved for the `centrifugal_head` and `slope` of `HeadModel`.

    `kept` is σk. Since H0 = 2H, the head falls by `head` from shut-off to the duty.
    """
    inlet_drop = resistance * ((flow + leak) ** 2 - leak**2)
    if inlet_drop >= head:
        raise ValueError(
            "the published method has no solution for this flow and head: between shut-off "
            f"and the duty the inlet loss alone takes {inlet_drop:.3g} m, but its premise "
            f"H0 = 2H lets the head fall by only {head:.3g} m; ask for less flow or more head, "
            "or use lowflow.design"
        )
    slope = (head - inlet_drop) / (kept * flow)
    return (2 * head + resistance * leak**2) / kept + slope * leak, slope


@checked
def design_as_published(
    flow: One[Positive[SmallFlow]],
    head: One[Positive[Head]],
    speed: One[ShaftSpeed],
    *,
    coefficients: Coefficients = VOLUTE,
    open_share: One[Share] = OPEN_SHARE,
    clearance: One[Gap] = CLEARANCE,
    blade_thickness: One[Gap] = BLADE_THICKNESS,
    incidence: One[Incidence] = INCIDENCE,
    start: Impeller | None = None,
    tolerance: One[Share] = 1e-6,
    max_iterations: Annotated[int, Kind(limits=(1, 10_000), one=True)] = 100,
) -> PublishedDesign:
    """The impeller that the algorithm of Borovin, Petrov and Protopopov gives for a duty.

    With H0 = 2H, each pass takes D1 from eq. (9), b from (10), β1 from (12), D2 and β2 from (13),
    Z from (17) and σ from (6), until the head of (5) meets (18). Misprints are corrected, and
    nothing else: Z is continuous, β1 ignores the blades' thickness, and the blades are usually too
    flat to make. For an impeller that can be built, use `design`. The paper gives none of the
    defaults; they are ours.

    Args:
        flow: Q [m³/s], up to 20 L/min.
        head: H [m], up to 25 m.
        speed: ω [rad/s].
        coefficients: C_d, ζ and k, as `Coefficients`; `VOLUTE` and `ANNULAR_COLLECTOR` are ready.
        open_share: ψ, held constant.
        clearance: a [m].
        blade_thickness: t [m], the paper's δ.
        incidence: i [rad], up to 45°.
        start: the impeller to start from; by default, `first_approximation`.
        tolerance: ε0, the share by which the head may be missed.
        max_iterations: passes before giving up, at most 10,000.

    Raises:
        ValueError: if eq. (13) or (6) has no physical solution, or the passes do not converge.

    >>> from pumplib.units import L_PER_MIN, MM
    >>> impeller = design_as_published(5 * L_PER_MIN, 10, 6000 * RPM).impeller
    >>> round(float(impeller.outlet_diameter / MM), 2), round(float(impeller.outlet_angle / DEG), 2)
    (57.76, 3.94)
    >>> leakier = design_as_published(
    ...     5 * L_PER_MIN, 10, 6000 * RPM,
    ...     coefficients=Coefficients(discharge=0.7), clearance=0.3 * MM,
    ... )
    >>> round(float(leakier.impeller.inlet_diameter / MM), 1)
    6.7
    """
    rough = first_approximation(flow, head, speed)  # which also warns of the duty
    check_coefficients(coefficients, arrays=False)
    start = start or replace(rough, clearance=clearance)
    slip = single("start", slip_factor(start.blades, start.outlet_angle, "stodola"))
    given: dict[str, Any] = {"clearance": clearance, "coefficients": coefficients}
    shutoff_head = 2 * head  # the paper's premise: the duty lies halfway down a straight curve
    history = []
    for _ in range(int(max_iterations)):
        eye = float(approximate_inlet_diameter(shutoff_head, speed, slip, **given))
        leak = float(leakage(eye, shutoff_head, **given))
        width, through = WIDTH_PER_INLET_DIAMETER * eye, flow + leak
        resistance = inlet_resistance(eye, coefficients.inlet_loss)
        centrifugal_head, slope = _outlet(flow, head, leak, slip * coefficients.casing, resistance)
        rim = math.sqrt(4 * G * centrifugal_head / speed**2 + eye**2)
        angle = math.atan(speed / (2 * math.pi * width * open_share * G * slope))
        count = best_blade_count(through, speed, rim, width, angle, blade_thickness=blade_thickness)
        slip = float(unchecked_slip_factor(count, angle, "stodola"))
        if slip <= 0:
            raise ValueError(
                f"the published method has no solution for this duty: its {count:.2g} blades at "
                f"{angle / DEG:.2g}° have a slip factor of {slip:.2g} by eq. (6), so they "
                "give no head; try a lower speed or thinner blades, or use lowflow.design"
            )
        impeller = Impeller(
            inlet_diameter=eye,
            outlet_diameter=rim,
            width=width,
            inlet_angle=incidence + math.atan(inlet_flow_ratio(through, eye, width, speed)),
            outlet_angle=angle,
            blades=count,
            blade_thickness=blade_thickness,
            clearance=clearance,
        )
        pump = LowFlowPump(impeller, speed, coefficients=coefficients, open_share=open_share)
        reached = float(pump._model.head(through))  # with the leakage of H0 = 2H
        error = abs(reached / head - 1)
        history.append(Iteration(impeller, leak, slip, reached, error))
        if error <= tolerance:
            return PublishedDesign(impeller, leak, slip, pump, start, tuple(history))
    raise ValueError(
        f"the published method did not converge in max_iterations = {max_iterations:g}: the head "
        f"is still off by {error:.2g} of itself, and tolerance = {tolerance:g}; raise either"
    )
