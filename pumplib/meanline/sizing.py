"""The two parts that must suit the flow: the blades' inlet angle and the casing's throat."""

from typing import Any

import numpy as np

from pumplib.checking import Positive, checked
from pumplib.fluid import Fluid
from pumplib.meanline.coefficients import USUAL, Coefficients
from pumplib.meanline.geometry import AnyImpeller, Casing, CasingKind, Impeller, as_impeller
from pumplib.meanline.performance import evaluate
from pumplib.meanline.pump import WATER
from pumplib.meanline.velocities import velocities
from pumplib.quantities import Flow, Ratio, Speed
from pumplib.slips import judge_velocity
from pumplib.validity import Array, refuse

#: d₅/d₄. Ours: the diffuser then takes back 85 % of the throat's velocity head, less its loss.
OUTLET_PER_THROAT = 1.6
_VELOCITY_RATIOS = np.linspace(0.2, 1, 17)


def shock_free_angle(flow_ratio: Array, covered: Array) -> Array:
    """The β₁ with no incidence, blockage counted: atan φ + asin(δ/√(1 + φ²)).

    `flow_ratio` φ is c_m/u₁ just ahead of the blades, and `covered` δ is Z t/(π D₁).
    """
    return np.arctan(flow_ratio) + np.arcsin(covered / np.sqrt(1 + flow_ratio**2))


def aimed(sizes: dict[str, Any], flow: Array, speed: Array, k: Coefficients) -> Impeller:
    """The impeller of these `sizes` whose blades meet `flow` and its leak with no incidence."""
    sizes = {name: size for name, size in sizes.items() if name != "inlet_angle"}
    upright = Impeller(**sizes, inlet_angle=np.pi / 2)
    v = velocities(upright, speed, flow, k)
    ahead = v.inlet_meridional * (1 - upright.inlet_blockage)
    angle = shock_free_angle(ahead / v.inlet_blade, upright.inlet_blockage)
    return Impeller(**sizes, inlet_angle=angle)


@checked
def size_casing(
    impeller: AnyImpeller,
    flow: Positive[Flow],
    speed: Speed,
    *,
    kind: CasingKind = "volute",
    velocity_ratio: Ratio | None = None,
    base_ratio: Ratio = 1.06,
    fluid: Fluid = WATER,
    coefficients: Coefficients = USUAL,
) -> Casing:
    """A casing whose throat suits the swirl that the impeller gives to `flow`.

    The swirl keeps its angular momentum, so c₃ = c_u2 D₂/(D₃ + d₄). With Q = m c₃ π d₄²/4 that
    gives d₄ = X + √(X² + 2 X D₃), where X = 2Q/(π m c_u2 D₂). The diffuser is a cone of 8° that
    ends at 1.6 d₄, and the walls are as rough as the impeller's: all three are our choices.

    Args:
        impeller: an `Impeller`, or a `lowflow.Impeller` as it is.
        flow: Q [m³/s].
        speed: ω [rad/s].
        kind: `"volute"` or `"annular"`.
        velocity_ratio: m = c₄/c₃. At 1 there is no throat loss, but a wider throat has less
            friction. By default it is the one of 0.2, 0.25, … 1 that is most efficient at `flow`.
        base_ratio: D₃/D₂. The default suits n_q of about 12.
        fluid: by default water at 20 °C.
        coefficients: of the losses.

    >>> from pumplib import lowflow
    >>> impeller = lowflow.design(5 / 60_000, 10, 628.3).impeller
    >>> round(float(size_casing(impeller, 5 / 60_000, 628.3).throat_diameter) * 1000, 1)  # mm
    4.9
    """
    impeller = as_impeller(impeller)
    refuse("base_ratio", base_ratio, "", base_ratio >= 1, "it must be 1 or more to clear the rim")
    v = velocities(impeller, speed, flow, coefficients)
    judge_velocity(v.eye, "the eye")
    demand = "the impeller gives it no swirl at this speed; give less flow or more speed"
    refuse("flow", flow, "m³/s", v.swirl > 0, demand)
    base = base_ratio * impeller.outlet_diameter

    def casing(ratio: Array) -> Casing:
        x = 2 * flow / (np.pi * ratio * v.swirl * impeller.outlet_diameter)
        throat = x + np.sqrt(x**2 + 2 * x * base)
        return Casing(
            base_diameter=base,
            throat_diameter=throat,
            outlet_diameter=OUTLET_PER_THROAT * throat,
            kind=kind,
            roughness=impeller.roughness,
        )

    if velocity_ratio is None:
        axes = np.ndim(evaluate(impeller, casing(1.0), speed, flow, fluid, coefficients).efficiency)
        trials = casing(_VELOCITY_RATIOS.reshape(-1, *[1] * axes))
        found = evaluate(impeller, trials, speed, flow, fluid, coefficients)
        velocity_ratio = _VELOCITY_RATIOS[np.argmax(found.efficiency, axis=0)]
    return casing(velocity_ratio)
