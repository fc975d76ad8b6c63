"""The exponents by which a curve moves when its impeller is cut."""

from pumplib.checking import One, checked
from pumplib.quantities import Factor
from pumplib.results import Result, record, shown


@checked
@record
class TrimmingLaw(Result):
    """The law Q ∝ D^`flow_exponent`, H ∝ D^`head_exponent`, at constant speed.

    Three have names. `EMPIRICAL` is Q ∝ D, Kondratyev's eqs. (3) and (4). `CONSTANT_WIDTH` is
    Q ∝ D², his eqs. (1*) and (2*). `GEOMETRIC` is Q ∝ D³, his eqs. (1) and (2), which hold for a
    scale copy of the whole pump. All three have H ∝ D².

    >>> TrimmingLaw(2, 2).exponents
    (2.0, 2.0)
    """

    _example = "trimming.EMPIRICAL or TrimmingLaw(1.5, 2)"

    flow_exponent: One[Factor] = shown("")
    head_exponent: One[Factor] = shown("")

    @property
    def exponents(self) -> tuple[float, float]:
        """The exponents of flow and of head."""
        return self.flow_exponent, self.head_exponent


def exponents_of(
    law: TrimmingLaw | None, flow_exponent: float, head_exponent: float
) -> tuple[float, float]:
    """The exponents for a function that takes a `law`, or else the two by themselves."""
    if law is not None and (flow_exponent, head_exponent) != (1, 2):
        raise ValueError("law and an exponent are both given; give one of them")
    return law.exponents if law else (flow_exponent, head_exponent)
