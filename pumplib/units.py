"""Unit factors. Multiply to get SI, divide to get back.

>>> 20 * MM
0.02
>>> round(314.159 / RPM)
3000
"""

import math
from typing import Any

import numpy as np

G = 9.80665  # standard gravity, m/s²

MM = 1e-3
CM = 1e-2
INCH = 0.0254
FOOT = 0.3048

MINUTE = 60.0
HOUR = 3600.0

LITRE = 1e-3
L_PER_S = LITRE
L_PER_MIN = LITRE / MINUTE
M3_PER_H = 1 / HOUR
GPM = 231 * INCH**3 / MINUTE  # US gallons a minute

DEG = math.pi / 180
RPM = 2 * math.pi / MINUTE

KPA = 1e3
BAR = 1e5
ATM = 101_325.0
MMHG = 133.322387415
PSI = 0.45359237 * G / INCH**2

KW = 1e3
HP = 550 * FOOT * 0.45359237 * G  # mechanical horsepower
KWH = KW * HOUR
MWH = 1e3 * KWH

CENTISTOKES = 1e-6
PERCENT = 1e-2
ZERO_CELSIUS = 273.15  # an offset: water at 20 °C is at `ZERO_CELSIUS + 20`

# For each SI unit, the other units that the book prints it in.
_PRINTED: dict[str, dict[str, float]] = {
    "": {"%": PERCENT}, "rad": {"°": DEG}, "rad/s": {"rpm": RPM}, "K": {"°C": 1.0},
    "m": {"µm": 1e-6, "mm": MM, "cm": CM, "km": 1e3, "in": INCH, "ft": FOOT},
    "m²": {"mm²": MM**2, "cm²": CM**2}, "m³": {"L": LITRE},
    "s": {"ms": 1e-3, "min": MINUTE, "h": HOUR}, "m/s": {"mm/s": MM},
    "m³/s": {"L/s": L_PER_S, "L/min": L_PER_MIN, "m³/h": M3_PER_H, "gpm": GPM},
    "Pa": {"kPa": KPA, "MPa": 1e6, "bar": BAR, "mmHg": MMHG, "psi": PSI},
    "W": {"mW": 1e-3, "kW": KW, "hp": HP}, "J": {"kWh": KWH, "MWh": MWH}, "N·m": {"mN·m": 1e-3},
    "m²/s": {"mm²/s": CENTISTOKES}, "Pa·s": {"mPa·s": 1e-3},
    "kg": {}, "kg/s": {}, "kg/m³": {}, "N": {}, "J/kg": {}, "s²/m⁵": {}, "s²/m": {},
}  # fmt: skip
_SI = {label: si for si, others in _PRINTED.items() for label in (si, *others)}


def magnitude(name: str, value: Any, unit: str) -> Any:
    """A pint quantity, or a list of them, as numbers in the SI `unit`. Anything else as it is."""
    if isinstance(value, list | tuple):
        return [magnitude(name, item, unit) for item in value]
    if not hasattr(value, "m_as"):
        return value
    try:
        numbers = value.m_as(unit or "dimensionless")
    except TypeError as error:
        raise ValueError(
            f"{name} = {value} cannot be converted to {unit or 'a pure number'}; check its unit"
        ) from error
    # pint takes 1 Hz for 1 rad/s, which would lose a factor of 2π.
    if unit == "rad/s" and "radian" not in dict(value.to_root_units().unit_items()):
        raise ValueError(
            f"{name} = {value} does not say whether it counts turns or radians; "
            "give it in rpm, revolution/second or rad/s"
        )
    return numbers


def _numbers(name: str, value: Any, label: str) -> Any:
    if value is None or isinstance(value, str):
        raise ValueError(f"{name} = {value!r:.60} is not a number; give a number or an array")
    value = magnitude(name, value, _SI[label])
    return np.asarray(value, dtype=float) if isinstance(value, list) else value


def si_unit(label: str) -> str:
    """The SI unit of what is printed in the unit `label`, as "m" for "mm"."""
    if not isinstance(label, str) or label not in _SI:
        known = ", ".join(filter(None, _SI))
        raise ValueError(f"unit {label!r} is not one that the book prints; use one of: {known}")
    return _SI[label]


def scale_and_offset(label: str) -> tuple[float, float]:
    """The pair that turns a number in the unit `label` into SI: `number * scale + offset`.

    >>> scale_and_offset("°C")
    (1.0, 273.15)
    """
    return _PRINTED[si_unit(label)].get(label, 1.0), ZERO_CELSIUS if label == "°C" else 0.0


def to_si(number: Any, label: str) -> Any:
    """A number or array in the unit printed as `label`, in SI. A pint quantity keeps its own.

    >>> to_si(2, "bar")
    200000.0
    """
    scale, offset = scale_and_offset(label)
    if isinstance(number, list | tuple):
        return np.array([to_si(item, label) for item in number])
    value = _numbers("number", number, label)
    return value if hasattr(number, "m_as") else value * scale + offset


def from_si(value: Any, label: str) -> Any:
    """An SI value or array, or a pint quantity, as a number in the unit printed as `label`.

    >>> from_si(0.02, "mm")
    20.0
    """
    scale, offset = scale_and_offset(label)
    return (_numbers("value", value, label) - offset) / scale


def format_number(number: float, digits: int = 3) -> str:
    """`number` to `digits` significant digits, with no exponent at everyday sizes.

    Whole digits are never rounded away.

    >>> [format_number(x) for x in (0.5, 12.345, 9.9996, 2950.4, 3.36e-6)]
    ['0.500', '12.3', '10.0', '2950', '3.36e-06']
    """
    if number == 0 or not math.isfinite(number):
        return f"{number + 0.0:g}"
    scientific = f"{number:.{digits - 1}e}"
    exponent = int(scientific.partition("e")[2])
    if not -5 < exponent < 7:
        return scientific
    return f"{number:.{max(digits - 1 - exponent, 0)}f}"


def with_unit(number: str, label: str) -> str:
    """A printed number and its unit, spaced as the book spaces them.

    >>> with_unit("25", "°"), with_unit("25", "mm")
    ('25°', '25 mm')
    """
    return f"{number}{label}" if label in ("", "°") else f"{number} {label}"
