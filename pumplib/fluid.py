"""What a pump moves: any Newtonian fluid, water and air by temperature, and a blood analogue."""

from typing import Annotated

import numpy as np

from pumplib.checking import Held, NonNegative, Positive, Trusted, but, checked, checked_record
from pumplib.quantities import Density, Head, Pressure, Temperature, Viscosity
from pumplib.results import Result, shown
from pumplib.units import ZERO_CELSIUS
from pumplib.validity import Array, warn, warn_outside

__all__ = ["Fluid", "air", "atmospheric_pressure", "blood_analogue", "water"]

# Kell's density: a polynomial in °C, highest power first, over 1 + slope · °C.
_KELL_NUMERATOR = (-280.54253e-12, 105.56302e-9, -46.170461e-6, -7.9870401e-3, 16.945176, 999.83952)
_KELL_SLOPE = 16.879850e-3
# The next two are sums of (factor, exponent) terms.
_VISCOSITY_TERMS = ((280.68, -1.9), (511.45, -7.7), (61.131, -19.6), (0.45903, -40.0))
_SATURATION_TERMS = (
    (-7.85951783, 1.0), (1.84408259, 1.5), (-11.7866497, 3.0),
    (22.6807411, 3.5), (-15.9618719, 4.0), (1.80122502, 7.5),
)  # fmt: skip
_CRITICAL_TEMPERATURE, _CRITICAL_PRESSURE = 647.096, 22.064e6

_AIR_GAS_CONSTANT = 287.053  # J/(kg·K)
_WaterTemperature = Annotated[Temperature, but(limits=(ZERO_CELSIUS, ZERO_CELSIUS + 150))]
_Altitude = Annotated[Trusted[Head], but(limits=(-5000, 11_000), mend="give it in metres")]


@checked_record
class Fluid(Result):
    """A Newtonian fluid of constant density. Each property may be an array.

    Args:
        density: ρ [kg/m³].
        kinematic_viscosity: ν [m²/s].
        vapour_pressure: absolute [Pa]; needed only for cavitation.

    >>> oil = Fluid(density=870, kinematic_viscosity=46e-6)
    >>> round(float(oil.dynamic_viscosity), 4)
    0.04
    """

    _example = "water() or air()"

    density: Held[Density] = shown("kg/m³")
    kinematic_viscosity: Held[Viscosity] = shown("mm²/s")
    vapour_pressure: Held[NonNegative[Pressure]] | None = shown("kPa", default=None)

    @property
    def dynamic_viscosity(self) -> Array:
        """μ = ρν [Pa·s]."""
        return self.density * self.kinematic_viscosity


def density_of(fluid: Fluid | None, density: Array | None, default: Array | None = None) -> Array:
    """The density [kg/m³] for a function that takes a `fluid`, or else its bare `density`."""
    if fluid is not None and density is not None:
        raise ValueError("fluid and density are both given; give one of them")
    found = fluid.density if fluid is not None else default if density is None else density
    if found is None:
        raise ValueError("density is needed; give fluid=water(), or density= in kg/m³")
    return found


@checked
def water(temperature: _WaterTemperature = 293.15) -> Fluid:
    """Pure liquid water at `temperature` [K], from 0 to 150 °C.

    Density is Kell's (1975) equation for one atmosphere. Viscosity is the IAPWS correlation for
    0.1 MPa (SR6-08), which ends at 110 °C: above that it is extrapolated, with a warning. Vapour
    pressure is the IAPWS saturation equation (SR1-86). Pressure is left out: 10 bar adds 0.05 % to
    the density.

    >>> print(water(ZERO_CELSIUS + 20))
    Quantity             Value  Unit
    Density              998.2  kg/m³
    Kinematic viscosity  1.003  mm²/s
    Vapour pressure      2.339  kPa
    """
    reason = "the range of the viscosity correlation for water"
    warn_outside("temperature", temperature, ZERO_CELSIUS, 383.15, shown_in="°C", reason=reason)
    celsius, below_critical = temperature - ZERO_CELSIUS, 1 - temperature / _CRITICAL_TEMPERATURE
    density = np.polyval(_KELL_NUMERATOR, celsius) / (1 + _KELL_SLOPE * celsius)
    viscosity = 1e-6 * sum(
        factor * (temperature / 300) ** power for factor, power in _VISCOSITY_TERMS
    )
    saturation = sum(factor * below_critical**power for factor, power in _SATURATION_TERMS)
    return Fluid(
        density=density,
        kinematic_viscosity=viscosity / density,
        vapour_pressure=_CRITICAL_PRESSURE
        * np.exp(saturation * _CRITICAL_TEMPERATURE / temperature),
    )


@checked
def air(temperature: Temperature = 293.15, *, pressure: Positive[Pressure] = 101_325.0) -> Fluid:
    """Dry air at `temperature` [K] and absolute `pressure` [Pa], from 170 to 1000 K.

    An ideal gas, ρ = p/RT, with Sutherland's viscosity μ = 1.458·10⁻⁶ T^1.5/(T + 110.4) Pa·s,
    both as in the U.S. Standard Atmosphere, 1976.

    >>> round(float(air().density), 3)
    1.204
    """
    if np.any(pressure < 2000):
        warn(
            f"pressure = {np.min(pressure):g} Pa is nearly a vacuum, a likely unit slip: "
            "give the absolute pressure in Pa, as 101.3 * KPA"
        )
    density = pressure / (_AIR_GAS_CONSTANT * temperature)
    viscosity = 1.458e-6 * temperature**1.5 / (temperature + 110.4)
    return Fluid(density=density, kinematic_viscosity=viscosity / density)


def blood_analogue() -> Fluid:
    """The 40 % glycerol in water with which Prikhodko et al. (2023) tested their disc pumps.

    The text we had gives the viscosity in cm²/s; only m²/s fits the liquid.

    >>> round(float(blood_analogue().dynamic_viscosity), 4)
    0.0037
    """
    return Fluid(density=1100.0, kinematic_viscosity=3.36e-6)


@checked
def atmospheric_pressure(altitude: _Altitude) -> Array:
    """Absolute air pressure [Pa] at `altitude` [m] above sea level, from −5 to 11 km.

    p = 101325 (1 − 0.0065 z/288.15)^5.25588, with z the geopotential altitude: the lowest layer of
    the U.S. Standard Atmosphere, 1976. Weather moves the real pressure by a few per cent.

    >>> round(float(atmospheric_pressure(2000)), -1)
    79500.0
    """
    geopotential = altitude / (1 + altitude / 6_356_766)
    return 101_325.0 * (1 - 0.0065 * geopotential / 288.15) ** 5.25588
