import pytest
from hypothesis import given
from hypothesis import strategies as st

from pumplib import units
from tests.pumplib.dimensions import registry

PINT_NAMES = {
    "G": "standard_gravity", "MM": "mm", "CM": "cm", "INCH": "inch", "FOOT": "foot",
    "MINUTE": "minute", "HOUR": "hour", "LITRE": "litre", "L_PER_S": "L/s", "L_PER_MIN": "L/min",
    "M3_PER_H": "m³/hour", "GPM": "gallon/minute", "DEG": "degree", "RPM": "rpm", "KPA": "kPa",
    "BAR": "bar", "ATM": "atm", "MMHG": "mmHg", "PSI": "psi", "KW": "kW", "HP": "horsepower",
    "KWH": "kWh", "MWH": "MWh", "CENTISTOKES": "cSt", "PERCENT": "percent",
}  # fmt: skip
PINT_LABELS = {"gpm": "gallon/minute", "°": "degree", "°C": "degC", "%": "percent"}


def in_si(number, unit):
    return registry().Quantity(number, unit).to_base_units().magnitude


@pytest.mark.parametrize("name", PINT_NAMES)
def test_factor_agrees_with_pint(name):
    assert getattr(units, name) == pytest.approx(in_si(1, PINT_NAMES[name]), rel=1e-12)


def test_every_printed_unit_agrees_with_pint_both_ways():
    for label in units._SI:
        expected = in_si(7.0, PINT_LABELS.get(label, label))
        assert units.to_si(7.0, label) == pytest.approx(expected, rel=1e-12), label
        assert units.from_si(expected, label) == pytest.approx(7.0, rel=1e-12), label


def test_an_unknown_label_lists_the_known_ones():
    with pytest.raises(ValueError, match=r"'furlong'.*m³/h"):
        units.to_si(1, "furlong")


@given(st.floats(-1e30, 1e30, allow_subnormal=False), st.integers(1, 8))
def test_a_printed_number_keeps_its_digits(number, digits):
    printed = float(units.format_number(number, digits))
    assert printed == pytest.approx(number, rel=0.51 * 10.0 ** (1 - digits), abs=0)


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (-0.0, "0"),
        (999.96, "1000"),
        (-0.012345, "-0.0123"),
        (2.5e9, "2.50e+09"),
        (float("nan"), "nan"),
    ],
)
def test_awkward_numbers_print_plainly(number, text):
    assert units.format_number(number) == text


def test_a_pint_quantity_is_converted_and_never_scaled_twice():
    quantity = registry().Quantity
    assert units.from_si(quantity(10, "L/s"), "m³/h") == pytest.approx(36)
    assert units.from_si(quantity(300, "K"), "°C") == pytest.approx(26.85)
    assert units.to_si([quantity(2, "inch"), 5], "mm") == pytest.approx([0.0508, 0.005])
    with pytest.raises(ValueError, match="cannot be converted"):
        units.from_si(quantity(1, "kg"), "mm")


@pytest.mark.parametrize("convert", [units.from_si, units.to_si])
@pytest.mark.parametrize("value", ["3", None])
def test_what_is_no_number_gets_a_sentence(convert, value):
    with pytest.raises(ValueError, match="is not a number"):
        convert(value, "mm")
