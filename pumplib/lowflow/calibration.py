"""Fitting the head model's coefficients to a test."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import field, replace
from itertools import combinations
from typing import Any

import numpy as np
from scipy.optimize import least_squares

from pumplib.checking import NonNegative, One, Positive, checked
from pumplib.fluid import Fluid
from pumplib.lowflow._kinds import BackGap, Share, SmallFlow
from pumplib.lowflow.coefficients import VOLUTE, Coefficients, check_coefficients
from pumplib.lowflow.demands import BACK_GAP, WATER, disc_friction
from pumplib.lowflow.pump import LowFlowPump
from pumplib.quantities import Head, Power
from pumplib.results import Result, record, shown
from pumplib.units import G
from pumplib.validity import Vector, paired, positive, warn

_RANGES = {"discharge": (0.01, 1.0), "inlet_loss": (0.0, np.inf), "casing": (0.01, 1.0)}
# A coefficient is undetermined if its standard error is more than this share of its size.
_VAGUE = 0.25
_CLEARLY = 4.0  # a gain in the sum of squares that noise seldom gives


@record
class Calibration(Result):
    """What `calibrate` finds.

    `pump` has the new `coefficients`. `standard_errors` holds one for each name in `fitted`; those
    in `undetermined` kept their old values, and the errors take those values to be right.
    `residuals` is the model's head less the measured [m].
    """

    coefficients: Coefficients
    fitted: tuple[str, ...]
    undetermined: tuple[str, ...]
    rms_error: float = shown("m", "RMS error in head")
    standard_errors: dict[str, float] = field(repr=False)
    residuals: Vector = shown("m", repr=False)
    pump: LowFlowPump = field(repr=False)

    def _rows(self, part: str = "") -> Iterator[tuple[str, Any, str, str]]:
        rows = list(super()._rows(part))
        for name, (label, value, *_) in zip(vars(self.coefficients), rows, strict=False):
            kept = "(undetermined)" if name in self.undetermined else "(not fitted)"
            doubt = f"± {self.standard_errors[name]:.3f}" if name in self.fitted else kept
            yield label, f"{value:.3f} {doubt}", "", part
        yield rows[-1]


def _fit(
    misfit: Callable[[Coefficients], Vector], start: Coefficients, names: list[str]
) -> tuple[Coefficients, dict[str, float]]:
    """The best values of `names`, and their standard errors if each misfit has a variance of 1."""

    def trial(values: Vector) -> Coefficients:
        return replace(start, **dict(zip(names, values, strict=True)))

    low, high = np.transpose([_RANGES[name] for name in names])
    first = np.clip([getattr(start, name) for name in names], low, high)
    found = least_squares(lambda x: misfit(trial(x)), first, bounds=(low, high), xtol=1e-12)
    # The ridge gives a huge error, in place of a singular matrix, to what the points cannot see.
    _, strengths, directions = np.linalg.svd(np.vstack([found.jac, 1e-6 * np.eye(len(names))]))
    errors = np.linalg.norm(directions / strengths[:, None], axis=0)
    return trial(found.x), dict(zip(names, errors.tolist(), strict=True))


def _fit_what_is_determined(
    misfit: Callable[[Coefficients], Vector], start: Coefficients, names: list[str]
) -> tuple[Coefficients, dict[str, float]]:
    """`_fit` of as many of `names` as the points fix. Of equal fits, that with k wins, then ζ."""
    for count in range(len(names), 0, -1):
        best, least = None, np.inf
        for chosen in combinations([name for name in reversed(_RANGES) if name in names], count):
            found, errors = _fit(misfit, start, list(chosen))
            sizes = {name: max(getattr(found, name), getattr(VOLUTE, name)) for name in chosen}
            squares = np.sum(misfit(found) ** 2)
            if squares < least - _CLEARLY and all(errors[x] <= _VAGUE * sizes[x] for x in chosen):
                best, least = (found, errors), squares
        if best:
            return best
    return start, {}


@checked
def calibrate(
    pump: LowFlowPump,
    flow: SmallFlow,
    head: NonNegative[Head],
    *,
    power: Positive[Power] | None = None,
    fit: Sequence[str] = ("discharge", "inlet_loss", "casing"),
    accuracy: One[Share] = 0.01,
    fluid: Fluid = WATER,
    back_gap: One[BackGap] = BACK_GAP,
) -> Calibration:
    """The coefficients with which `pump` best matches test points, by least squares.

    A coefficient that the points cannot fix to within a quarter of its size keeps its value, is
    listed as undetermined, and gives a `RangeWarning`. Heads alone seldom fix C_d; shaft powers
    do. A fit that ends on a physical bound, or misses by over three times `accuracy`, warns too.
    An error of the slip model is absorbed in k, so keep the same model afterwards.

    Args:
        pump: the pump that was tested. Its speed may be an array, with one for each point.
        flow: Q at each point [m³/s].
        head: H at each point [m].
        power: shaft power at each point, less that of bearings and seals [W].
        fit: the names of the coefficients to fit.
        accuracy: the standard error of a reading, as a share of the greatest of its kind.
        fluid: the test liquid, by default water at 20 °C; used only with `power`.
        back_gap: between the back plate and the casing [m]; used only with `power`.

    >>> from pumplib.lowflow import design
    >>> pump = design(5 / 60_000, 10, 628.3).pump
    >>> found = calibrate(pump, [0, 5 / 60_000], [10.6, 9.2], fit=["casing"])
    >>> round(float(found.coefficients.casing), 2)
    0.75
    """
    names = list(
        dict.fromkeys(fit if np.iterable(fit) and not isinstance(fit, str) else [str(fit)])
    )
    if not names or not set(names) <= set(_RANGES):
        raise ValueError(f"fit = {fit!r}, but it must name one or more of: {', '.join(_RANGES)}")
    flow, head = paired(flow=flow, head=head)
    if np.ndim(pump.runout_flow):
        paired(flow=flow, pump=pump.runout_flow)
    head_error = accuracy * positive("the greatest head", head.max(), "m")
    check_coefficients(pump.coefficients, arrays=False)
    if power is not None:
        _, power = paired(flow=flow, power=power)
        diameter = pump.impeller.outlet_diameter
        blade_power = power - disc_friction(diameter, pump.speed, fluid=fluid, back_gap=back_gap)

    def misfit(coefficients: Coefficients) -> Vector:
        # The bare model, since a trial may well put a test point beyond its run-out.
        model = replace(pump, coefficients=coefficients)._model
        through = flow + model.leakage()
        in_head = (model.head(through) - head) / head_error
        if power is None:
            return in_head
        drawn = fluid.density * G * through * model.slip * model.ideal_head(through)
        return np.concatenate([in_head, (drawn - blade_power) / (accuracy * power.max())])

    coefficients, errors = _fit_what_is_determined(misfit, pump.coefficients, names)
    fitted = [name for name in names if name in errors]
    undetermined = [name for name in names if name not in errors]
    left = misfit(coefficients)
    scatter = float(np.sqrt(left @ left / max(left.size - len(fitted), 1)))
    _warn_of_doubts(coefficients, fitted, undetermined, scatter)
    residuals = left[: flow.size] * head_error
    return Calibration(
        coefficients=coefficients,
        fitted=tuple(fitted),
        undetermined=tuple(undetermined),
        rms_error=float(np.sqrt(np.mean(residuals**2))),
        standard_errors={name: error * max(scatter, 1) for name, error in errors.items()},
        residuals=residuals,
        pump=replace(pump, coefficients=coefficients),
    )


def _warn_of_doubts(
    coefficients: Coefficients, fitted: list[str], undetermined: list[str], scatter: float
) -> None:
    values: dict[str, Any] = vars(coefficients)
    remedies = {
        "discharge": "measure the shaft power too",
        "inlet_loss": "test over a wider range of flow",
        "casing": "take more accurate readings near shut-off",
    }
    for name in undetermined:
        warn(
            f"these points cannot determine {name}, which stays at {values[name]:g}; "
            f"{remedies[name]}, or leave it out of fit"
        )
    for name in fitted:
        if np.isclose(values[name], _RANGES[name], rtol=0, atol=1e-4).any():
            warn(
                f"{name} = {values[name]:.2f} is at the end of its physical range, so it is making "
                "up for something else; check the units and dimensions, or try another slip_model"
            )
    if scatter > 3:
        warn(
            f"the calibrated model still misses the points by {scatter:.1f} times their accuracy; "
            "either the readings are rougher than that, or the model does not describe this pump"
        )
