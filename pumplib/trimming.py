"""An impeller cut down inside its casing: the rival laws, their limits and a law fitted to curves.

After Kondratyev. `PumpCurve.trimmed` moves a whole curve, and `pumplib.system.diameter_for_duty`
finds the cut for a duty; both take a `law=`.
"""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from scipy.optimize import least_squares

from pumplib.checking import One, Positive, Trusted, checked
from pumplib.curves import PumpCurve
from pumplib.curves.checks import rated, warn_of_deep_trim
from pumplib.curves.fits import Fit
from pumplib.curves.law import TrimmingLaw
from pumplib.quantities import Diameter, Factor, Flow, Head, Power, Ratio
from pumplib.results import Result, record, shown
from pumplib.similarity import ScaledPoint
from pumplib.validity import Array, refuse, warn

__all__ = [
    "CONSTANT_WIDTH",
    "EMPIRICAL",
    "GEOMETRIC",
    "FittedLaw",
    "TongueGap",
    "TrimmingLaw",
    "fit_law",
    "head_error",
    "tongue_gap",
    "trimmed_point",
]

_CAUTIOUS_NS, _GENEROUS_NS = 150, 350
_EXPONENT_BOUNDS = (0.0, 6.0)
_POOR_FIT = 0.05
_SAMPLES = 41

#: The curves of one casing: a list, or a dict as `read_curves` gives.
Family = Iterable[PumpCurve] | Mapping[str, PumpCurve]


EMPIRICAL = TrimmingLaw(1, 2)
CONSTANT_WIDTH = TrimmingLaw(2, 2)
GEOMETRIC = TrimmingLaw(3, 2)


@record
class FittedLaw(TrimmingLaw):
    """A law fitted to curves, with the `head_error` that it leaves on them."""

    worst_error: float = shown("%", "Worst error in head")


@record
class TongueGap(Result):
    """The radial `gap` from impeller to tongue, and its share of the impeller's radius."""

    gap: Array = shown("mm", "Gap at the tongue")
    relative_gap: Array = shown("", "Gap / impeller radius")


def _warn_of_specific_speed(ns: Array) -> None:
    greatest = np.max(ns)
    if greatest > _GENEROUS_NS:
        warn(
            f"ns = {greatest:.4g} is above {_GENEROUS_NS}, the higher of the two limits quoted "
            "for the empirical trimming law"
        )
    elif greatest > _CAUTIOUS_NS:
        warn(
            f"ns = {greatest:.4g} is above {_CAUTIOUS_NS}, where Karelin and Minaev end the "
            f"empirical trimming law; Bashta and others allow it up to {_GENEROUS_NS}"
        )


@checked
def trimmed_point(
    flow: Flow,
    head: Head,
    ratio: Trusted[Ratio],
    *,
    power: Power | None = None,
    law: TrimmingLaw = EMPIRICAL,
    ns: Positive[Factor] | None = None,
) -> ScaledPoint:
    """Where a point of the curve moves when the impeller is cut: by default Q ∝ D and H ∝ D².

    Kondratyev, eqs. (3) and (4). Empirical, for cuts of up to 20 % and for n_s below 150 or 350,
    according to the textbook. Power follows as QH, on our assumption that efficiency is kept.

    Args:
        flow: Q with the full impeller [m³/s].
        head: H with the full impeller [m].
        ratio: the trimmed diameter over the full one.
        power: shaft power with the full impeller [W].
        law: the exponents to use.
        ns: the pump's specific speed n_s = 3.65 n_q; if given, it is checked against both limits.

    >>> point = trimmed_point(0.02, 40.0, 0.9)
    >>> round(float(point.flow), 3), round(float(point.head), 1)
    (0.018, 32.4)
    """
    warn_of_deep_trim(ratio)
    if ns is not None:
        _warn_of_specific_speed(ns)
    a, b = law.exponents
    power = None if power is None else power * ratio ** (a + b)
    return ScaledPoint(flow * ratio**a, head * ratio**b, power)


@checked
def tongue_gap(diameter: Diameter, tongue_diameter: Diameter) -> TongueGap:
    """The gap (D_t − D)/2 at the volute's tongue, and its share (D_t − D)/D of the radius.

    Similar pumps have the same share. Kondratyev cuts 200 mm to 160 mm under a tongue that stood
    1 mm clear, and has it grow from 0.01 to 0.25; with that first millimetre kept, it is 0.26.

    Args:
        diameter: D, of the impeller [m].
        tongue_diameter: D_t, of the circle about the shaft that touches the tongue [m].

    >>> tongue_gap([0.200, 0.160], 0.202).relative_gap.round(2).tolist()
    [0.01, 0.26]
    """
    demand = "the impeller would strike the tongue; give it and tongue_diameter as diameters, in m"
    refuse("diameter", diameter, "m", diameter <= tongue_diameter, demand)
    gap = (tongue_diameter - diameter) / 2
    return TongueGap(gap, 2 * gap / diameter)


def _family(curves: Family) -> tuple[PumpCurve, list[PumpCurve]]:
    """The largest impeller's curve, and the smaller ones' at its speed."""
    listed: Any = curves.values() if isinstance(curves, Mapping) else curves
    family = list(listed) if np.iterable(listed) else [listed]
    for number, curve in enumerate(family, start=1):
        if not isinstance(curve, PumpCurve) or curve.diameter is None:
            raise ValueError(
                f"curve {number} is not a PumpCurve with a diameter; give all curves a diameter="
            )
    if len({curve.diameter for curve in family}) < 2:
        raise ValueError("curves must hold at least two different diameters; add a trimmed one")
    family.sort(key=lambda curve: -(curve.diameter or 0))
    speed = family[0].speed
    if any((curve.speed is None) != (speed is None) for curve in family):
        raise ValueError("only some of the curves state a speed; give speed= to all or to none")
    cuts = [curve for curve in family if curve.diameter != family[0].diameter]
    return family[0], cuts if speed is None else [cut.at_speed(speed) for cut in cuts]


def _prediction(full: PumpCurve, cut: PumpCurve, exponents: Array) -> Fit:
    ratio = rated("diameter", cut.diameter) / rated("diameter", full.diameter)
    return full.line().scaled(*ratio ** np.asarray(exponents))


def _shared_flows(full: PumpCurve, cut: PumpCurve, exponents: Array) -> Array:
    """Even steps over the flows that `cut` shares with its prediction, or else its nearest end."""
    low, high = np.clip(_prediction(full, cut, exponents).span, *cut.flow_range)
    return np.linspace(low, high, _SAMPLES)


def _misses(full: PumpCurve, cut: PumpCurve, exponents: Array, flows: Array) -> Array:
    """Predicted less given head, as shares of `cut`'s top head."""
    given = cut.line()
    return (_prediction(full, cut, exponents)(flows) - given(flows)) / given.points.values.max()


@checked
def head_error(curves: Family, *, law: TrimmingLaw = EMPIRICAL) -> float:
    """How far a law misses, at worst, when it predicts the smaller impellers from the largest.

    A curve's error is the RMS difference in head, as a share of its top head, at even steps over
    the flows that it shares with its prediction. If they share none, the prediction is extended to
    the curve's nearest end. A deep cut gives no warning, since this is the test of the law.

    Args:
        curves: two or more diameters in one casing, as for `fit_law`.
        law: the law to judge.

    >>> full = PumpCurve([0, 0.01, 0.02], [40, 36, 24], diameter=0.2, fit="quadratic")
    >>> round(head_error([full, full.trimmed(0.18)], law=CONSTANT_WIDTH), 3)
    0.035
    """
    full, cuts = _family(curves)
    exponents = law.exponents
    misses = [_misses(full, cut, exponents, _shared_flows(full, cut, exponents)) for cut in cuts]
    return float(np.sqrt(np.mean(np.square(misses), axis=1)).max())


@checked
def fit_law(curves: Family, *, head_exponent: One[Factor] | None = None) -> FittedLaw:
    """The exponents that best predict the smaller impellers' head curves from the largest's.

    It minimises the sum of each curve's squared `head_error`, so each counts equally however many
    points it has. It warns if a curve is missed by over 5 %, if an exponent ends on a bound of the
    search (0 and 6), or if the curves cannot tell the two exponents apart.

    Args:
        curves: two or more diameters in one casing, in any order, as a list or as `read_curves`
            gives them. Curves at other speeds are first brought to the largest impeller's. If the
            largest diameter comes twice, its first curve is used.
        head_exponent: a value to hold the head's exponent at, so that only the flow's is fitted.

    >>> full = PumpCurve([0, 0.01, 0.02], [40, 36, 24], diameter=0.2, fit="quadratic")
    >>> law = fit_law([full, full.trimmed(0.18, law=TrimmingLaw(1.5, 2.1))])
    >>> round(law.flow_exponent, 3), round(law.head_exponent, 3)
    (1.5, 2.1)
    """
    full, cuts = _family(curves)
    held = [] if head_exponent is None else [head_exponent]

    def misses(free: Array, flows: list[Array]) -> Array:
        pairs = zip(cuts, flows, strict=True)
        return np.concatenate([_misses(full, cut, [*free, *held], at) for cut, at in pairs])

    # The flows stay fixed within a search, or it could win by shrinking the range that it shares.
    free, flows = [1.5, 2.0][: 2 - len(held)], [np.linspace(*c.flow_range, _SAMPLES) for c in cuts]
    for _ in range(2):
        search = least_squares(misses, free, bounds=_EXPONENT_BOUNDS, gtol=1e-12, args=(flows,))
        if not search.success:
            raise ValueError("the exponents did not converge; check that the curves share a casing")
        free = search.x
        law = TrimmingLaw(*[*free, *held])
        flows = [_shared_flows(full, cut, law.exponents) for cut in cuts]
    worst = head_error([full, *cuts], law=law)
    if worst > _POOR_FIT:
        warn(
            f"the best law still misses a curve by {worst:.0%} of its top head; "
            "check the diameters, and that the impellers differ only by trimming"
        )
    elif np.linalg.svd(search.jac, compute_uv=False)[-1] < 1e-3:
        warn("the curves are too flat or too alike to fix the exponents; add a deeper cut")
    elif np.abs(np.subtract.outer(search.x, _EXPONENT_BOUNDS)).min() < 1e-3:
        warn("an exponent ended on a bound of the search, 0 or 6; check the curves' diameters")
    return FittedLaw(*law.exponents, worst)
