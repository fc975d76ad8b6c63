"""The formulas of water hammer that need only a calculator."""

from typing import Annotated

import numpy as np

from pumplib.checking import Kind, Positive, Signed, but, checked
from pumplib.fluid import Fluid
from pumplib.quantities import Diameter, Duration, Factor, Length, Power, Speed, Velocity
from pumplib.slips import Others
from pumplib.units import KW, RPM, G
from pumplib.validity import Array, Numbers, extremes, non_negative, positive, tell, warn_outside

_SOFTEST = 1e6  # Pa, about the modulus of soft rubber


def _judge_modulus(name: str, modulus: Array, others: Others) -> None:
    if (least := extremes(modulus)[0]) < _SOFTEST:
        tell(name, least, "Pa", "is softer than rubber", "1e9" if least < 500 else "1e6")


Modulus = Annotated[Numbers, Kind("Pa", positive, plausible=0, judge=_judge_modulus)]
WaveSpeed = Annotated[Numbers, Kind("m/s", positive, plausible=2000, meant="FOOT")]
Inertia = Annotated[Numbers, Kind("kg·m²", non_negative)]


@checked
def wave_speed(
    diameter: Diameter,
    wall_thickness: Annotated[Diameter, but(plausible=0.5)],
    wall_modulus: Modulus,
    fluid: Fluid,
    *,
    bulk_modulus: Modulus = 2.2e9,
    restraint: Factor = 1.0,
) -> Array:
    """Speed [m/s] of a pressure wave in a thin-walled pipe: a_w = √((K/ρ)/(1 + c K d/(E e))).

    Args:
        diameter: inside, d [m].
        wall_thickness: e [m]. Above d/10 the wall is not thin, and there is a warning.
        wall_modulus: Young's modulus E [Pa].
        fluid: gives the density ρ. It must carry no free gas.
        bulk_modulus: K [Pa] of the liquid; the default is that of water near 20 °C.
        restraint: c, which is 1 with expansion joints, 1 − (Poisson's ratio)² if the pipe is
            anchored along its length, and 0 for a rigid pipe.

    >>> from pumplib.fluid import water
    >>> round(float(wave_speed(0.4, 0.004, 200e9, water())))
    1024
    """
    thinness = wall_thickness / diameter
    warn_outside("wall_thickness / diameter", thinness, 0, 0.1, reason="the range of a thin wall")
    stretch = restraint * bulk_modulus / (wall_modulus * thinness)
    return np.sqrt(bulk_modulus / fluid.density / (1 + stretch))


@checked
def joukowsky_head(wave_speed: WaveSpeed, velocity_drop: Signed[Velocity]) -> Array:
    """Rise ΔH = a_w Δv/g [m] upstream of a valve, for a `velocity_drop` [m/s] within 2L/a_w.

    Downstream of the valve, or of a pump that stops, the head falls by as much.

    >>> round(float(joukowsky_head(1000, 1)))
    102
    """
    return wave_speed * velocity_drop / G


@checked
def slow_closure_head(
    length: Positive[Length], wave_speed: WaveSpeed, velocity: Velocity, closing_time: Duration
) -> Array:
    """Maximum rise of head [m] if the `velocity` [m/s] falls to zero at a constant rate.

    It is Michaud's 2Lv/(g t) for a `closing_time` t [s] above 2L/a_w, and Joukowsky's a_w v/g for
    a shorter one. Friction is neglected. A valve that throttles late in its stroke gives more.

    >>> round(float(slow_closure_head(1500, 1000, 1, 30)), 1)
    10.2
    """
    return 2 * length * velocity / (G * np.maximum(closing_time, 2 * length / wave_speed))


@checked
def pump_inertia(power: Positive[Power], speed: Speed) -> Array:
    """A first guess at the moment of inertia [kg·m²] of an impeller, its shaft and its liquid.

    I = 0.03768 (P/N³)^0.9556, with the shaft `power` in kW and the `speed` in 1000 rpm; give them
    in W and rad/s. The fit is Thorley and Faithfull's, taken second-hand. A real pump may have
    half or twice as much.
    """
    return 0.03768 * (power / KW / (speed / (1000 * RPM)) ** 3) ** 0.9556


@checked
def motor_inertia(power: Positive[Power], speed: Speed) -> Array:
    """As `pump_inertia`, for the rotor of the electric motor: I = 0.0043 (P/N)^1.48 [kg·m²]."""
    return 0.0043 * (power / KW / (speed / (1000 * RPM))) ** 1.48


@checked
def run_down_time(inertia: Inertia, speed: Speed, power: Positive[Power]) -> Array:
    """Iω²/P [s], in which a pump without power loses half its speed if its torque goes as ω².

    The `inertia` [kg·m²] is that of all that turns. `speed` [rad/s] and shaft `power` [W] are
    those before the trip.
    """
    return inertia * speed**2 / power
