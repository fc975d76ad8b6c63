"""From a duty to the impeller and casing of a well-made pump."""

import math
from collections.abc import Callable
from dataclasses import field
from functools import cached_property

import numpy as np

from pumplib.checking import NonNegative, One, Positive, checked
from pumplib.curves import PumpCurve
from pumplib.fluid import Fluid
from pumplib.meanline.coefficients import USUAL, Coefficients
from pumplib.meanline.duty import checked_specific_speed
from pumplib.meanline.geometry import Blades, Casing, CasingKind, Impeller, Roughness
from pumplib.meanline.performance import Performance, evaluate
from pumplib.meanline.pump import WATER, Pump
from pumplib.meanline.sizing import aimed, size_casing
from pumplib.quantities import AcuteAngle, Flow, Gap, Head, Speed
from pumplib.results import Result, record, shown
from pumplib.units import DEG, MM, G
from pumplib.validity import Array, single

#: Below this eye we leave off the front shroud, since the passages are too small to cast.
_SMALLEST_CLOSED_EYE = 25 * MM
_STEP = 1e-4


@record
class Steps(Result):
    """The numbers on the way from the duty to the drawing, in the order that a pencil finds them.

    Attributes:
        specific_speed: n_q, in rpm, m³/s and m.
        head_coefficient: ψ = 2gH/u₂² = 1.21 exp(−0.77 x) with x = n_q/100, Gülich's statistic.
        first_diameter: the D₂ which that gives [m], and from which the search starts.
        width_ratio: b₂/D₂ = 0.017 + 0.262 x − 0.08 x² + 0.0093 x³, also Gülich's.
        slowest_eye: the D₁ of least relative velocity, √2 (4Q/πω)^⅓ [m]. The eye is 1.25 times it.
        base_ratio: D₃/D₂ = 1.03 + 0.25 x, Gülich's gap at the tongue without its pressure term.
        velocity_ratio: the m of `size_casing` that puts the best efficiency at the duty.
    """

    specific_speed: float = shown("", "Specific speed n_q")
    head_coefficient: float = shown("", "Usual head coefficient ψ")
    first_diameter: float = shown("mm", "First estimate of D₂")
    width_ratio: float = shown("", "Width ratio b₂/D₂")
    slowest_eye: float = shown("mm", "Eye of least w₁")
    base_ratio: float = shown("", "Base circle D₃/D₂")
    velocity_ratio: float = shown("", "Throat ratio c₄/c₃")


@record
class Design(Result):
    """What `design` finds. `power`, `efficiency` and `npsh` are at the duty.

    `performance` holds every loss there, `pump` gives them at any flow, and `steps` is the working.
    """

    impeller: Impeller
    casing: Casing
    power: float = shown("W", "Shaft power")
    efficiency: float = shown("%")
    npsh: float = shown("m", "NPSH3")
    steps: Steps = field(repr=False)
    performance: Performance = field(repr=False)
    pump: Pump = field(repr=False)

    @cached_property
    def curve(self) -> PumpCurve:
        """Head, power, efficiency and NPSH from shut-off to run-out."""
        return self.pump._curve_through(self.performance.flow)


@checked
def design(
    flow: One[Positive[Flow]],
    head: One[Positive[Head]],
    speed: One[Speed],
    *,
    fluid: Fluid = WATER,
    kind: CasingKind = "volute",
    blades: One[Blades] = 6,
    outlet_angle: One[AcuteAngle] | None = None,
    closed: bool | None = None,
    balanced: bool | None = None,
    clearance: One[NonNegative[Gap]] | None = None,
    roughness: One[Roughness] | None = None,
    coefficients: Coefficients = USUAL,
) -> Design:
    """A single-stage pump that gives `head` at `flow`, and has its best efficiency there.

    The proportions are the usual ones for the specific speed: see `Steps`. The blades meet the flow
    with no incidence. The loss model then sets two sizes: D₂ for the head, and the throat for the
    place of best efficiency. It is made for n_q from about 5 to 60.

    Its efficiency rises too little with size. Against Gülich's statistics it is 4 to 8 points high
    at 20 m³/h, and 4 to 9 points low at 1000 m³/h.

    Args:
        flow: Q [m³/s].
        head: H [m].
        speed: ω [rad/s].
        fluid: by default water at 20 °C.
        kind: of collector, `"volute"` or `"annular"`.
        blades: Z; 5 to 7 are usual.
        outlet_angle: β₂ [rad]. We take the usual 20° to 27°, evenly from n_q = 0 to 40.
        closed: whether it has a front shroud; by default it has if the eye is 25 mm or more.
        balanced: whether it has balance holes; by default it has if it is closed.
        clearance: a [m]. We assume 0.1 mm plus D₁/1000 if closed, and plus D₂/500 if not.
        roughness: ε [m]. We assume D₁/200, up to the 0.26 mm of cast iron.
        coefficients: of the losses.

    >>> from pumplib.units import L_PER_MIN, RPM
    >>> found = design(5 * L_PER_MIN, 10, 6000 * RPM)
    >>> round(float(found.casing.throat_diameter) / MM, 1), found.impeller.closed
    (4.1, False)
    """
    for name, value in (vars(fluid) | vars(coefficients)).items():
        single(name, 0 if value is None else value)
    nq = checked_specific_speed(flow, head, speed)
    x = nq / 100
    head_coefficient = 1.21 * math.exp(-0.77 * x)
    first_diameter = 2 * math.sqrt(2 * G * head / head_coefficient) / speed
    width_ratio = 0.017 + 0.262 * x - 0.08 * x**2 + 0.0093 * x**3
    slowest_eye = math.sqrt(2) * (4 * flow / (math.pi * speed)) ** (1 / 3)
    base_ratio = 1.03 + 0.25 * x

    eye = 1.25 * slowest_eye
    if outlet_angle is None:
        outlet_angle = (20 + 7 * min(nq / 40, 1)) * DEG
    closed = eye >= _SMALLEST_CLOSED_EYE if closed is None else closed
    if clearance is None:
        clearance = 0.1 * MM + (eye / 1000 if closed else first_diameter / 500)
    sizes = {
        "inlet_diameter": eye,
        "inlet_width": eye / 4,
        "outlet_angle": outlet_angle,
        "blades": blades,
        # Gülich's 0.016 D₂, unless that would crowd a small eye.
        "blade_thickness": min(0.016 * first_diameter, 0.06 * eye),
        "clearance": clearance,
        "roughness": min(eye / 200, 0.26 * MM) if roughness is None else roughness,
        "closed": closed,
        "balanced": closed if balanced is None else balanced,
    }

    def parts(diameter: Array, velocity_ratio: Array) -> tuple[Impeller, Casing]:
        rim = {"outlet_diameter": diameter, "outlet_width": width_ratio * diameter}
        impeller = aimed(sizes | rim, flow, speed, coefficients)
        return impeller, size_casing(
            impeller,
            flow,
            speed,
            kind=kind,
            velocity_ratio=velocity_ratio,
            base_ratio=base_ratio,
            coefficients=coefficients,
        )

    def misses(diameter: Array, velocity_ratio: Array) -> Array:
        """How far the head is from the duty's, and the slope of efficiency there."""
        flows = flow * np.array([[1 - _STEP], [1], [1 + _STEP]])
        found = evaluate(*parts(diameter, velocity_ratio), speed, flows, fluid, coefficients)
        gain = flows * found.head / found.power * found.power[1] / (flow * head)  # η, scaled to 1
        return np.array([gain[1] - 1, (gain[2] - gain[0]) / (2 * _STEP)])

    try:
        diameter, velocity_ratio = _root(misses, first_diameter, 0.7)
    except ValueError as error:
        raise ValueError(
            f"no such pump gives head = {head:g} m at its best efficiency ({error}); try the "
            "usual blades and clearance, a higher speed, two or more stages, or a thinner liquid"
        ) from None
    pump = Pump(*parts(diameter, velocity_ratio), speed, fluid=fluid, coefficients=coefficients)
    at_duty = pump.performance(flow)
    steps = Steps(
        nq, head_coefficient, first_diameter, width_ratio, slowest_eye, base_ratio, velocity_ratio
    )
    totals = float(at_duty.power), float(at_duty.efficiency), float(at_duty.npsh)
    return Design(pump.impeller, pump.casing, *totals, steps, at_duty, pump)


def _root(misses: Callable[[Array, Array], Array], *start: float) -> list[float]:
    """Two positive unknowns that bring two `misses` to zero: Newton's method on their logarithms.

    Each call of `misses` holds the trial and its two neighbours, which is quicker than three.
    """
    unknowns = np.array(start)
    for _ in range(40):
        found = misses(*unknowns[:, None] * np.exp(_STEP * np.eye(2, 3, 1)))
        if np.abs(found[:, 0]).max() < 1e-7:
            return unknowns.tolist()
        step = np.linalg.solve((found[:, 1:] - found[:, :1]) / _STEP, -found[:, 0])
        unknowns *= np.exp(step / max(1, np.abs(step).max() / 0.2))
    raise ValueError("its losses are too great")
