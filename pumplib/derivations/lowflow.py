"""The best inlet diameter and blade count of a low-flow impeller, derived from its head.

Equation numbers are those of Borovin, Petrov and Protopopov.

>>> inlet_diameter().curvature.is_negative
True
"""

from dataclasses import dataclass
from functools import cache
from itertools import pairwise

import sympy as sp

__all__ = [
    "BladeCount",
    "ExactInletDiameter",
    "InletDiameter",
    "blade_count",
    "exact_inlet_diameter",
    "head_equation",
    "inlet_diameter",
]

Q, H_0, g, omega, D_1, D_2, a, b, t, Z = sp.symbols("Q H_0 g omega D_1 D_2 a b t Z", positive=True)
sigma, k, psi, zeta, C_d = sp.symbols("sigma k psi zeta C_d", positive=True)
#: Q + Q_L, the flow through the impeller.
Q_i = sp.Symbol("Q_i", positive=True)
#: Q_L/D_1, the leakage for each unit of inlet diameter.
ell = sp.Symbol("ell", positive=True)
#: The square root of eq. (17).
s = sp.Symbol("s", positive=True)
#: Symbols, not functions, so that SymPy knows that a backward blade makes them positive.
sin_beta = sp.Symbol(r"{\,\sin(\beta_2)}", positive=True)
tan_beta = sp.Symbol(r"{\,\tan(\beta_2)}", positive=True)

#: What `ell` stands for: eq. (2).
LEAKAGE_PER_DIAMETER = C_d * sp.pi * a * sp.sqrt(2 * g * H_0)
#: What `s` stands for.
BLADE_ROOT = sp.sqrt(sp.pi * b * D_2 / 2 * omega * tan_beta / (Q_i * t))


@dataclass(frozen=True)
class InletDiameter:
    """The steps to eq. (9)."""

    head: sp.Expr  #: eq. (7) with Q = 0.
    slope: sp.Expr  #: its derivative by D_1, eq. (8).
    roots: tuple[sp.Expr, ...]  #: every zero of the slope, complex ones too.
    best: sp.Expr  #: the one that is positive.
    curvature: sp.Expr  #: the second derivative, negative for every D_1.


@dataclass(frozen=True)
class ExactInletDiameter:
    """The same steps with Q kept, in terms of `ell`."""

    slope: sp.Expr  #: the derivative of eq. (7) by D_1.
    condition: sp.Expr  #: a polynomial in D_1 of degree six that is zero where the slope is.
    sign_changes: int  #: among its coefficients; by Descartes' rule, one means one positive root.
    curvature: sp.Expr  #: the second derivative, negative for every D_1.
    #: what Q adds to the slope. It is positive, so eq. (9) is always too small.
    neglected_slope: sp.Expr


@dataclass(frozen=True)
class BladeCount:
    """The steps to eq. (17)."""

    head: sp.Expr  #: eq. (14), with its missing minus.
    slope: sp.Expr  #: its derivative by Z, eq. (15).
    roots: tuple[sp.Expr, ...]  #: both zeros of the slope, in terms of `s`.
    best: sp.Expr  #: the one that leaves the outlet open.
    rejected: sp.Expr  #: the other, the paper's second branch.
    rejected_room: sp.Expr  #: Z ψ for that root. It is negative, so either Z or ψ is.
    #: the second derivative in terms of ψ, negative wherever the outlet is open.
    curvature: sp.Expr


@cache
def head_equation() -> sp.Expr:
    """Eq. (7): the head of eq. (5) with b = D_1/4 and Q_L = `ell` D_1."""
    inlet_speed, tip_speed = omega * D_1 / 2, omega * D_2 / 2
    through = Q + ell * D_1
    meridional_velocity = through / (sp.pi * D_2 * (D_1 / 4) * psi)
    ideal = (tip_speed**2 - inlet_speed**2 - tip_speed * meridional_velocity / tan_beta) / g
    eye_velocity = through / (sp.pi * D_1**2 / 4)
    return sigma * k * ideal - zeta * eye_velocity**2 / (2 * g)


@cache
def inlet_diameter() -> InletDiameter:
    """Drop Q from eq. (7), differentiate, solve, and keep the root that is a length."""
    head = sp.expand(head_equation().subs({Q: 0, ell: LEAKAGE_PER_DIAMETER}))
    slope = sp.diff(head, D_1)
    unknown = sp.Dummy()  # free of assumptions, so that no root is discarded unseen
    roots = tuple(sp.roots(sp.expand(slope * D_1**3).subs(D_1, unknown), unknown))
    (best,) = (root for root in roots if root.is_positive)
    return InletDiameter(head, slope, roots, best, sp.diff(slope, D_1))


@cache
def exact_inlet_diameter() -> ExactInletDiameter:
    """Differentiate eq. (7) as it stands, and show that it has one maximum."""
    slope = sp.diff(sp.expand(head_equation()), D_1)
    cleared = sp.expand(slope * D_1**5)
    condition = sp.expand(cleared / cleared.coeff(D_1, 6))
    signs = [sp.sign(term) for term in sp.Poly(condition, D_1).coeffs()]
    return ExactInletDiameter(
        slope=slope,
        condition=condition,
        sign_changes=sum(left != right for left, right in pairwise(signs)),
        curvature=sp.diff(slope, D_1),
        neglected_slope=slope - slope.subs(Q, 0),
    )


@cache
def blade_count() -> BladeCount:
    """Put slip and blockage in Euler's equation, differentiate by Z, and choose the root."""
    tip_speed = omega * D_2 / 2
    circumference = sp.pi * D_2
    open_share = 1 - Z * t / (circumference * sin_beta)
    slip = 1 - sp.pi * sin_beta / Z
    meridional_velocity = sp.factor(Q_i / (circumference * b * open_share))
    head = tip_speed * (slip * tip_speed - meridional_velocity / tan_beta) / g
    slope = _term_by_term(sp.diff(head, Z))

    (flow_by_s,) = sp.solve(BLADE_ROOT**2 - s**2, Q_i)
    numerator = sp.numer(sp.together(slope.subs(Q_i, flow_by_s)))
    roots = tuple(sp.factor(root) for root in sp.roots(numerator, Z))
    opening = {root: sp.factor(open_share.subs(Z, root)) for root in roots}
    (best,) = (root for root in roots if root.is_positive and opening[root].is_positive)
    (rejected,) = (root for root in roots if root != best)

    whole = circumference * sin_beta
    curvature = _term_by_term(sp.diff(slope, Z)).subs(whole - Z * t, whole * psi)
    return BladeCount(head, slope, roots, best, rejected, rejected * opening[rejected], curvature)


def _term_by_term(expression: sp.Expr) -> sp.Expr:
    """A sum with its outer factor multiplied in, and each term factored."""
    return sp.Add(*map(sp.factor, sp.Add.make_args(sp.expand_mul(expression, deep=False))))
