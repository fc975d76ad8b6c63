"""The signs that a speed, a flow, a power or a density was typed in a catalogue's units.

Each judge sees the call's other arguments by name, so that a very large or very fast pump passes
when its other numbers agree. The limits are our own, and lie well beyond ordinary pumps.
"""

import functools
import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from pumplib.units import RPM, G
from pumplib.validity import Array, extremes, tell, warn

WIDEST = 10.0  # m; a wider diameter is a slip itself, and vouches for nothing
LIGHTEST_LIQUID = 400.0  # kg/m³, about that of liquid methane
# From full load to no load [rpm], for motors of eight to two poles at 50 and 60 Hz.
_MOTORS = ((700, 750), (850, 900), (940, 1000), (1140, 1200), (1400, 1500), (1680, 1800),
           (2800, 3000), (3400, 3600))  # fmt: skip
_FASTEST = 2800.0  # rad/s
_FAST_RIM, _FASTEST_RIM, _FASTEST_STREAM = 50.0, 200.0, 100.0  # m/s
# gH/u² is near 0.5 in a centrifugal pump and 0.1 in an axial one. The slip divides it by 91.
_LEAST_HEAD_SHARE = 0.02
_SPECIFIC_SPEEDS = (2.0, 8.0)  # ω√Q/(gH)^¾: never doubted, and always; axial pumps end near 6
_GREATEST_INTAKE = 400.0  # ω√Q, which at a suction specific speed of 4 needs 47 m of NPSH
_LEAST_POWER_GROUP = 2e-5  # P/ρω³D⁵; friction on a bare disc takes more
_BORES = ("diameter", "inlet_diameter", "outlet_diameter")

Others = Mapping[str, Any]


def _known(others: Others, name: str, below: float = math.inf) -> Any:
    """Another argument, if it is a positive number that is not itself in doubt."""
    value = others.get(name)
    is_number = isinstance(value, float | int | np.ndarray)
    return value if is_number and 0 < extremes(value)[1] <= below else None


def is_whole_rpm(speed: float) -> bool:
    """Whether `speed` [rad/s] was written as a whole number times `RPM`."""
    return abs(math.remainder(speed / RPM, 1)) < 1e-6


def _rpm_sign(speed: Array, others: Others, fastest: float = _FASTEST) -> str | None:
    least, greatest = extremes(speed)
    if greatest <= 0 or is_whole_rpm(greatest):
        return None
    if least >= 500 and greatest % 1 == 0 and any(a <= greatest <= b for a, b in _MOTORS):
        return f"is {greatest / RPM:.0f} rpm, but reads like a motor's nameplate"
    diameter, head = _known(others, "diameter", WIDEST), _known(others, "head")
    rim = math.nan if diameter is None else extremes(speed * diameter)[1] / 2
    if head is not None and rim > _FAST_RIM:
        top = extremes(head)[1]
        weak = G * top < _LEAST_HEAD_SHARE * rim**2
        return f"would move the rim at {rim:.0f} m/s for only {top:.3g} m of head" if weak else None
    if greatest > fastest and not rim <= _FAST_RIM:
        return "is implausibly large"
    return f"would move the blades at {rim:.0f} m/s" if rim > _FASTEST_RIM else None


def judge_speed(name: str, speed: Array, others: Others, fastest: float = _FASTEST) -> None:
    """Warn of rpm: a motor's speed, one above `fastest`, or a rim too fast for its head."""
    if sign := _rpm_sign(speed, others, fastest):
        tell(name, extremes(speed)[1], "rad/s", sign, "RPM")


def judge_new_speed(speed: Array, old: float) -> None:
    """Warn of rpm, or of a ratio, given as the new `speed` of a pump that ran at `old` [rad/s]."""
    greatest = extremes(speed)[1]
    if 0 < greatest < old / 20 and not is_whole_rpm(greatest):
        tell("speed", greatest, "rad/s", f"is only {greatest / RPM:.2g} rpm", "curve.speed")
    else:
        judge_speed("speed", speed, {}, fastest=old * (4 if greatest % 1 else 2))


def judge_head(name: str, head: Array, others: Others) -> None:
    """Warn of a head so great that it is probably a pressure."""
    warn(
        f"{name} = {extremes(head)[1]:g} m is implausibly large, a likely unit slip: "
        "give it in metres, and divide a pressure by ρg"
    )


def judge_velocity(velocity: Array, through: str) -> None:
    """Warn if a flow's mean `velocity` [m/s] `through` some part is beyond belief."""
    if (fastest := extremes(velocity)[1]) > _FASTEST_STREAM:
        warn(
            f"flow would pass through {through} at {fastest:.3g} m/s, a likely unit slip: "
            "give it in m³/s, as 50 * M3_PER_H"
        )


def judge_flow(name: str, flow: Array, others: Others) -> None:
    """Warn of m³/h: too much flow for the diameter, else for the speed, else for the head."""
    names = [key for key in _BORES if _known(others, key, WIDEST) is not None]
    if names:
        bore = functools.reduce(np.minimum, (others[key] for key in names))
        return judge_velocity(flow / (math.pi / 4 * bore**2), "a pipe of that diameter")
    greatest, speed, head = extremes(flow)[1], _known(others, "speed"), _known(others, "head")
    top = math.inf if head is None else extremes(head)[1]
    if speed is not None and not _rpm_sign(speed, others):
        limit = _GREATEST_INTAKE
        if head is not None:  # a radial pump of great head may be fed by a booster
            limit = np.clip(limit, *np.multiply(_SPECIFIC_SPEEDS, (G * top) ** 0.75))
        if greatest > 1 and extremes(speed * np.sqrt(flow))[1] > limit:
            tell(name, greatest, "m³/s", "is more than any pump passes at this speed", "M3_PER_H")
    elif greatest > (20 if top <= 15 else 5):  # an axial pump lifts much water a little way
        if others.get("columns") and greatest <= 100:  # a file has stated its unit
            return
        tell(name, greatest, "m³/s", "is implausibly large", "M3_PER_H")


def judge_power(name: str, power: Array, others: Others) -> None:
    """Warn of kW: less power than the fluid gains, or than it takes to turn the impeller."""
    flow, head, speed = (_known(others, key) for key in ("flow", "head", "speed"))
    diameter, density = _known(others, "diameter", WIDEST), _known(others, "density")
    fluid = "this fluid" if density is not None or others.get("fluid") else "any liquid"
    if density is None:
        density = getattr(others.get("fluid"), "density", LIGHTEST_LIQUID)
    if flow is not None and head is not None:
        needed, sign = density * G * flow * head, f"would put the efficiency above 1 with {fluid}"
    elif speed is not None and diameter is not None and not _rpm_sign(speed, others):
        needed = _LEAST_POWER_GROUP * density * speed**3 * diameter**5
        sign = f"could not turn this impeller in {fluid}"
    else:
        return
    if np.any((power > 0) & (power * (1 + 1e-9) < needed)):
        tell(name, extremes(power)[1], "W", sign, "KW")


def judge_density(name: str, density: Array, others: Others) -> None:
    """Warn of g/cm³: a typed number near 1 but below air's, or a gas with a liquid's viscosity."""
    greatest, viscosity = extremes(density)[1], others.get("kinematic_viscosity")
    if 0.6 <= greatest <= 1.9:
        thin = viscosity is not None and extremes(viscosity)[1] < 4e-6
        if thin or (greatest <= 1.05 and round(float(greatest), 4) == greatest):
            tell(name, greatest, "kg/m³", "reads like a liquid's density in g/cm³", "1000")
