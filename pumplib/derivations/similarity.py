"""The similarity groups by dimensional analysis, and the laws and specific speed that follow.

All that is put in is the list of quantities and the dimensions of each.
"""

from functools import cache

import sympy

density, speed, diameter = sympy.symbols("rho omega D", positive=True)
flow, power, viscosity = sympy.symbols("Q P nu", positive=True)
#: Energy for each unit of mass. Gravity matters to a pump only through this product.
energy = sympy.Symbol("gH", positive=True)

#: The powers of mass, length and time in each quantity.
DIMENSIONS = {
    density: (1, -3, 0),
    speed: (0, 0, -1),
    diameter: (0, 1, 0),
    flow: (0, 3, -1),
    energy: (0, 2, -2),
    power: (1, 2, -3),
    viscosity: (0, 2, -1),
}


def dimension_matrix() -> sympy.Matrix:
    """A row for each of mass, length and time, and a column for each quantity.

    >>> len(DIMENSIONS) - dimension_matrix().rank()  # the number of groups
    4
    """
    return sympy.Matrix(list(DIMENSIONS.values())).T


@cache
def groups(
    *, repeating: tuple[sympy.Symbol, ...] = (density, speed, diameter)
) -> dict[sympy.Symbol, sympy.Expr]:
    """For each other quantity, its product with powers of the `repeating` ones that has no unit.

    >>> groups()[flow]
    Q/(D**3*omega)
    """
    if not set(repeating) <= set(DIMENSIONS):
        raise ValueError(f"repeating = {repeating} must be chosen from {tuple(DIMENSIONS)}")
    basis = sympy.Matrix([DIMENSIONS[quantity] for quantity in repeating]).T
    if basis.shape != (3, 3) or basis.rank() < 3:
        raise ValueError(
            f"repeating = {repeating} cannot cancel mass, length and time separately; "
            "choose three quantities with independent dimensions"
        )
    found = {}
    for quantity, dimensions in DIMENSIONS.items():
        if quantity not in repeating:
            exponents = basis.solve(-sympy.Matrix(dimensions))
            found[quantity] = quantity * sympy.Mul(*map(sympy.Pow, repeating, exponents))
    return found


@cache
def scaling_law(quantity: sympy.Symbol) -> sympy.Expr:
    """What `quantity` is in proportion to, while its group keeps one value.

    >>> scaling_law(power)
    D**5*omega**3*rho
    """
    (law,) = sympy.solve(groups()[quantity] - 1, quantity)
    return law


@cache
def size_free_exponents() -> tuple[sympy.Expr, sympy.Expr]:
    """The powers of Φ and of Ψ whose product has no diameter in it and is proportional to speed.

    >>> size_free_exponents()
    (1/2, -3/4)
    """
    x, y = sympy.symbols("x y", real=True)
    logarithm = x * sympy.log(groups()[flow]) + y * sympy.log(groups()[energy])
    power_of = {
        quantity: sympy.expand(quantity * logarithm.diff(quantity))
        for quantity in (diameter, speed)
    }
    solution = sympy.solve([power_of[diameter], power_of[speed] - 1], [x, y])
    return solution[x], solution[y]


def specific_speed() -> sympy.Expr:
    """The product of the flow and head groups from which size has gone.

    >>> specific_speed()
    sqrt(Q)*omega/gH**(3/4)
    """
    x, y = size_free_exponents()
    return groups()[flow] ** x * groups()[energy] ** y
