"""The least-squares power law by which the cross-flow pump's tests were summed up."""

from collections.abc import Iterator
from dataclasses import field
from typing import Any

import numpy as np

from pumplib.checking import Positive, checked
from pumplib.quantities import Fraction
from pumplib.results import Result, record, shown
from pumplib.validity import Array, ArrayLike, Vector, finite, positive


@record
class PowerLaw(Result):
    """A fitted y = constant · x₁^a₁ · x₂^a₂ …, with each exponent and its standard error by name.

    `fitted` holds the law's value at each point, `correlation` is Pearson's coefficient between
    those and the given values, and `scatter` is the standard deviation of ln y about the law.
    """

    constant: float = shown("")
    exponents: dict[str, float]
    standard_errors: dict[str, float]
    correlation: float = shown("")
    scatter: float = shown("%")
    fitted: Vector = field(repr=False)

    def _rows(self, part: str = "") -> Iterator[tuple[str, Any, str, str]]:
        constant, *quality = super()._rows(part)
        yield constant
        for name, exponent in self.exponents.items():
            label = f"Exponent of {name.replace('_', ' ').replace('reynolds', 'Reynolds number')}"
            yield label, f"{exponent:.3f} ± {self.standard_errors[name]:.3f}", "", part
        yield from quality


def fit_power_law(values: ArrayLike, /, **factors: ArrayLike) -> PowerLaw:
    """Fit `values` = constant × each factor to its own power, by least squares on the logarithms.

    Fomichev and Khaidarov name least squares and not the logarithms, which are our choice: they
    make the problem linear and weigh relative errors alike. Every number must be above zero.

    >>> law = fit_power_law([2, 16, 54, 128], size=[1, 2, 3, 4])
    >>> round(law.constant, 6), round(law.exponents["size"], 6)
    (2.0, 3.0)
    """
    values = np.asarray(positive("values", values))
    columns = {name: np.asarray(positive(name, factor)) for name, factor in factors.items()}
    unknowns = len(columns) + 1
    if values.ndim != 1 or not columns or values.size <= unknowns:
        raise ValueError(
            f"values has shape {values.shape} for {len(columns)} factors; give at least one factor "
            f"by name, and a flat list of more than {unknowns} values"
        )
    for name, column in columns.items():
        if column.shape != values.shape:
            raise ValueError(f"{name} has shape {column.shape}; give one for each of the values")
    design = np.column_stack([np.ones(values.size), *map(np.log, columns.values())])
    solution, _, rank, _ = np.linalg.lstsq(design, np.log(values), rcond=1e-10)
    if rank < unknowns:
        raise ValueError(
            f"the exponents of {', '.join(columns)} cannot be told apart: a factor is constant or "
            "follows from the others; drop it, or add tests that vary it alone"
        )
    if np.ptp(values) == 0:
        raise ValueError(f"values are all {values[0]:g}, so there is no trend to fit")
    fitted = np.exp(design @ solution)
    scatter = np.linalg.norm(np.log(values / fitted)) / np.sqrt(values.size - unknowns)
    errors = scatter * np.linalg.norm(np.linalg.pinv(design), axis=1)
    return PowerLaw(
        constant=float(np.exp(solution[0])),
        exponents=dict(zip(columns, solution[1:].tolist(), strict=True)),
        standard_errors=dict(zip(columns, errors[1:].tolist(), strict=True)),
        correlation=float(np.corrcoef(values, fitted)[0, 1]) if np.ptp(fitted) else 0.0,
        scatter=float(scatter),
        fitted=fitted,
    )


@checked
def implied_scatter(fitted: ArrayLike, correlation: Positive[Fraction]) -> Array:
    """The RMS error that a fit's correlation coefficient r implies, as a share of the mean value.

    The residuals of a least-squares fit are uncorrelated with its `fitted` values, so their
    standard deviation is √(1 − r²)/r times that of the fitted values. This is an inference from
    a summary, and no measurement of error.

    >>> round(float(implied_scatter([0.7, 1.3], 0.6)), 3)
    0.4
    """
    fitted = np.ravel(finite("fitted", fitted))
    if fitted.size < 2:
        raise ValueError(f"fitted holds {fitted.size} values, but a spread needs two or more")
    spread = np.std(fitted) / positive("the mean of fitted", np.mean(fitted))
    return spread * np.sqrt(1 - correlation**2) / correlation
