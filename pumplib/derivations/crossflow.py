"""The cross-flow disc pump's flow, head and power, from the velocity profile at its outlet."""

from dataclasses import dataclass
from functools import cache

import sympy as sp

from pumplib.disc import crossflow_fits as fits

__all__ = ["PowerDerivation", "derive_power", "si_unit"]

density, gravity, tip_speed, radius, length = sp.symbols("rho g u_2 R_2 L", positive=True)
open_share, outlet_height = sp.symbols("psi_L B", positive=True)
flow_coefficient = sp.Symbol(r"\bar{q}_b", positive=True)
head_coefficient = sp.Symbol(r"\bar{H}_b", positive=True)


@dataclass(frozen=True)
class PowerDerivation:
    """The steps to the hydraulic power, as SymPy expressions. Numbers are the paper's equations."""

    flow_integral: sp.Expr  #: Q, in terms of the scaled profile V.
    head_integral: sp.Expr  #: H, likewise, where static pressure is that of the surroundings.
    flow: sp.Expr  #: Q in terms of q̄_b, eq. (6).
    head: sp.Expr  #: H in terms of H̄_b, eq. (7).
    power: sp.Expr  #: ρgQH, the corrected eq. (12).
    printed_power: sp.Expr  #: eq. (12) as it stands in the text we had.
    power_coefficient: sp.Expr  #: q̄_b H̄_b with the fit (10) put in, eq. (13).


@cache
def derive_power() -> PowerDerivation:
    """Integrate an outlet profile v = ψ_L u₂ V(y/R₂) of any shape V, and multiply out ρgQH.

    >>> sp.degree(derive_power().power, radius)
    1
    """
    height, scaled = sp.Symbol("y", positive=True), sp.Symbol(r"\bar{y}", positive=True)
    shape, top = sp.Function("V"), outlet_height / radius
    velocity = open_share * tip_speed * shape(height / radius)

    def across_outlet(integrand: sp.Expr) -> sp.Expr:
        changed = integrand.subs(height, radius * scaled) * sp.diff(radius * scaled, scaled)
        constant, varying = changed.as_independent(scaled, as_Add=False)
        return constant * sp.Integral(varying, (scaled, 0, top))

    flow_integral = length * across_outlet(velocity)
    head_integral = across_outlet(density * velocity**2 / 2) / (density * gravity * outlet_height)
    # The coefficients are defined by eqs. (4) and (8): the integral of V and the mean of V².
    flow = flow_integral.subs(sp.Integral(shape(scaled), (scaled, 0, top)), flow_coefficient)
    squares = sp.Integral(shape(scaled) ** 2, (scaled, 0, top))
    head = head_integral.subs(squares, head_coefficient * top)

    coefficients = flow_coefficient * head_coefficient
    printed = open_share**3 * radius**2 * tip_speed**3 / (2 * gravity) * density * gravity * length
    fitted_head = (
        fits.HEAD_CONSTANT
        * sp.UnevaluatedExpr(top) ** fits.HEAD_EXPONENTS["outlet_ratio"]
        * flow_coefficient ** fits.HEAD_EXPONENTS["flow_coefficient"]
    )
    return PowerDerivation(
        flow_integral=flow_integral,
        head_integral=head_integral,
        flow=flow,
        head=head,
        power=density * gravity * flow * head,
        printed_power=printed * coefficients,
        power_coefficient=coefficients.subs(head_coefficient, fitted_head),
    )


def si_unit(expression: sp.Expr) -> sp.Expr:
    """The unit of a product of this module's symbols, in kilograms, metres and seconds.

    >>> si_unit(derive_power().power)
    kg*m**2/s**3
    """
    kilogram, metre, second = sp.symbols("kg m s", positive=True)
    units = {density: kilogram / metre**3, gravity: metre / second**2, tip_speed: metre / second}
    units |= dict.fromkeys((radius, length, outlet_height), metre)
    units |= dict.fromkeys((open_share, flow_coefficient, head_coefficient), 1)
    return expression.subs(units).as_coeff_Mul()[1]
