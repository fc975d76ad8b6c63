"""The centrifugal disc pump, by the empirical fits of Prikhodko et al. (2023)."""

from dataclasses import field
from typing import Literal

import numpy as np

from pumplib.checking import One, checked, checked_record
from pumplib.curves import PumpCurve
from pumplib.disc import centrifugal_fits as fits
from pumplib.disc._kinds import DiscSpeed, EyeFlow, PressureRise
from pumplib.disc.stack import DiscStack
from pumplib.fluid import Fluid
from pumplib.results import Result, alias, record, shown
from pumplib.units import G
from pumplib.validity import Array, single, solved_or_nan, warn_outside

Throttle = Literal["pinned", "printed"]


@record
class CentrifugalDiscGroups(Result):
    """The paper's dimensionless groups and its two scales.

    `relative_radius` is r̄ = R₁/(R₂ − R₁), `relative_gap` is b̄ = b/(R₂ − R₁), `reynolds` is
    Re = ωR₂b/ν, `rotor_number` is R̄ = r̄^0.32 b̄^0.22 √Re, and `gap_parameter` is Λ = b/2δ.
    The scales are `boundary_layer_flow`, Q_b = N √(νω) (R₂² − R₁²) [m³/s], and
    `reference_pressure`, Λρ(ωR₂)²/2 [Pa], which the paper calls H₀.
    """

    relative_radius: Array = shown("", "Relative radius r̄")
    relative_gap: Array = shown("", "Relative gap b̄")
    reynolds: Array = shown("")
    rotor_number: Array = shown("", "Rotor number R̄")
    gap_parameter: Array = shown("", "Gap parameter Λ")
    boundary_layer_flow: Array = shown("L/min", "Boundary-layer flow")
    reference_pressure: Array = shown("mmHg")


@record
class CentrifugalDiscPerformance(Result):
    """The two ends of a centrifugal disc pump's curve, and the curve between them.

    `runout_flow` is the paper's Q₁₀₀ [m³/s]: the flow in its authors' test loop with the throttle
    open. It is where the data end, not where the pressure falls to zero. Pressures are in Pa.
    """

    max_flow: Array = shown("L/min", "End of the curve Q₁₀₀")
    shutoff_pressure: Array = shown("mmHg")
    pressure_at_max_flow: Array = shown("mmHg", "Pressure rise at Q₁₀₀")
    groups: CentrifugalDiscGroups = field(repr=False)

    runout_flow = alias("max_flow")

    @checked
    def pressure_rise(self, flow: EyeFlow, *, throttle: Throttle = "pinned") -> Array:
        """Pressure rise [Pa] at `flow` [m³/s]. Beyond run-out it follows a tangent, and warns.

        The paper's throttle curve is Δp/Δp₀ = 0.0356 q² − 0.2407 q + 0.51, with q = Q/Q₁₀₀, which
        gives only half the shut-off pressure at shut-off. `throttle="printed"` computes just
        that. The default, our construction, keeps its shape and pins its ends to the two fits.
        """
        self._warn_if_extrapolated(flow)
        if throttle == "printed":
            return self.shutoff_pressure * fits.printed_throttle(flow / self.max_flow)
        return self._pinned(flow)

    pressure = pressure_rise

    def _warn_if_extrapolated(self, flow: Array) -> None:
        reason = "the range of the throttle tests, so the pressure is extrapolated"
        warn_outside("flow/max_flow", flow / self.max_flow, 0, 1, reason=reason)

    def _pinned(self, flow: Array) -> Array:
        fall = self.shutoff_pressure - self.pressure_at_max_flow
        return self.shutoff_pressure - fall * fits.throttle_drop(flow / self.max_flow)


@checked_record
class CentrifugalDiscPump(DiscStack):
    """A `DiscStack` in a spiral casing, by the empirical fits of Prikhodko et al. (2023).

    The paper claims an error of at most 16 % for 3.8 < R̄ < 21. Its data come from two rotors,
    which together span R₁ from 3.81 to 7.5 mm, R₂ from 10.6 to 20 mm, gaps from 0.25 to 1 mm, 7 to
    27 discs, 1000 to 9000 rpm and up to 12 L/min. Outside any of these a result comes with a
    `RangeWarning`. So it does above R̄ = 18 or 3500 rpm, where the shut-off fit is not supported.
    The fits rank the two tested eyes opposite to the experiment, so do not choose R₁ by them.
    None of this is a basis for a medical device.

    It takes a stack's `inner_radius`, `outer_radius` and `gap` [m] and its number of `discs`, and
    keeps the stack's methods, so that the laminar theory can be set beside the fits.

    >>> from pumplib.fluid import blood_analogue
    >>> from pumplib.units import MM, RPM
    >>> pump = CentrifugalDiscPump(
    ...     inner_radius=7.5 * MM, outer_radius=20 * MM, gap=0.5 * MM, discs=12
    ... )
    >>> print(pump.performance(3500 * RPM, blood_analogue()))
    Quantity               Value  Unit
    End of the curve Q₁₀₀  8.451  L/min
    Shut-off pressure      161.1  mmHg
    Pressure rise at Q₁₀₀  109.6  mmHg
    """

    @checked
    def groups(self, speed: DiscSpeed, fluid: Fluid) -> CentrifugalDiscGroups:
        """The paper's groups and scales at `speed` [rad/s]. Definitions have no range."""
        return self._groups(speed, fluid)

    @checked
    def performance(self, speed: DiscSpeed, fluid: Fluid) -> CentrifugalDiscPerformance:
        """The ends of the curve at `speed` [rad/s], from three parabolas in R̄.

        Q₁₀₀/Q_b = 0.005 R̄² + 0.001 R̄ + 0.005. Over the reference pressure, the pressure is
        0.0044 R̄² − 0.1588 R̄ + 1.6323 at shut-off and 0.0019 R̄² − 0.0871 R̄ + 1.03 at Q₁₀₀.

        The text we had prints −0.005 R̄², which makes every flow negative; the sign is our
        inference. That coefficient has one digit, so rounding alone leaves Q₁₀₀ unsure by 10 %.
        """
        result = self._fitted(speed, fluid)
        self._warn_if_untested(speed, result, fluid)
        return result

    @checked
    def curve(
        self, speed: One[DiscSpeed], fluid: Fluid, *, throttle: Throttle = "pinned"
    ) -> PumpCurve:
        """The pump's curve at `speed` [rad/s], in metres of `fluid`, from shut-off to run-out.

        `throttle` is as for `CentrifugalDiscPerformance.pressure_rise`. For another speed call this
        again: Λ changes with speed, so the affinity laws of `at_speed` hold only roughly.
        """
        result = self.performance(speed, fluid)
        flows = np.linspace(0, single("the pump or its fluid", result.max_flow), 21)
        density = single("density", fluid.density)
        heads = result.pressure_rise(flows, throttle=throttle) / (density * G)
        return PumpCurve(flows, heads, speed=speed, density=density, name="Centrifugal disc pump")

    @checked
    def speed_for_duty(self, flow: EyeFlow, pressure: PressureRise, fluid: Fluid) -> Array:
        """The speed [rad/s] at which the fits give `flow` [m³/s] at a rise of `pressure` [Pa].

        It warns as `performance` and `CentrifugalDiscPerformance.pressure_rise` do at that speed.
        `pressure_rise=` is the same as `pressure=`.
        """
        speed = self._speed_for(flow, pressure, fluid)
        solved = np.isclose(self._fitted(speed, fluid)._pinned(flow), pressure, rtol=1e-6, atol=0)
        reason = "no speed from 0.1 to 2800 rad/s meets the duty; give flow in m³/s, pressure in Pa"
        speed = solved_or_nan(speed, solved, reason)
        result = self._fitted(speed, fluid)
        self._warn_if_untested(speed, result, fluid)
        result._warn_if_extrapolated(flow)
        return speed

    def _warn_if_untested(
        self, speed: Array, result: CentrifugalDiscPerformance, fluid: Fluid
    ) -> None:
        number = result.groups.rotor_number
        warn_outside("R̄", number, *fits.ROTOR_NUMBERS, reason="the range of the disc-pump fits")
        values = vars(self) | vars(fluid) | {"speed": speed, "max_flow": result.max_flow}
        for name, (low, high, unit) in fits.TESTED.items():
            reason = "the range of the tests behind the disc-pump fits"
            warn_outside(name, values[name], low, high, shown_in=unit, reason=reason)
        low, high = fits.SHUTOFF_ROTOR_NUMBERS
        reason = "beyond which the shut-off fit turns upward and overstates the pressure"
        warn_outside("R̄", np.maximum(number, low), low, high, reason=reason)
        low, high = fits.RIG_SPEEDS
        reason = "the only speeds at which shut-off pressure was measured"
        warn_outside("speed", np.maximum(speed, low), low, high, shown_in="rpm", reason=reason)

    def _groups(self, speed: Array, fluid: Fluid) -> CentrifugalDiscGroups:
        viscosity, width = fluid.kinematic_viscosity, self.outer_radius - self.inner_radius
        radius, gap = self.inner_radius / width, self.gap / width
        reynolds = speed * self.outer_radius * self.gap / viscosity
        thickness = np.sqrt(viscosity / speed)
        parameter = self.gap / (2 * thickness)
        ring = self.outer_radius**2 - self.inner_radius**2
        return CentrifugalDiscGroups(
            relative_radius=radius,
            relative_gap=gap,
            reynolds=reynolds,
            rotor_number=radius**0.32 * gap**0.22 * np.sqrt(reynolds),
            gap_parameter=parameter,
            boundary_layer_flow=self.discs * speed * thickness * ring,
            reference_pressure=parameter * fluid.density * (speed * self.outer_radius) ** 2 / 2,
        )

    def _fitted(self, speed: Array, fluid: Fluid) -> CentrifugalDiscPerformance:
        """The fits with no check of their range."""
        groups = self._groups(speed, fluid)
        number, scale = groups.rotor_number, groups.reference_pressure
        return CentrifugalDiscPerformance(
            max_flow=groups.boundary_layer_flow * np.polyval(fits.FLOW, number),
            shutoff_pressure=scale * np.polyval(fits.SHUTOFF, number),
            pressure_at_max_flow=scale * np.polyval(fits.AT_MAX_FLOW, number),
            groups=groups,
        )

    def _speed_for(self, flow: Array, pressure: Array, fluid: Fluid) -> Array:
        """Bisection, for all points at once. Up to `max_flow`, pressure always rises with speed."""
        low: Array = 0.1
        high: Array = 2800.0
        for _ in range(48):
            middle = np.sqrt(low * high)
            enough = self._fitted(middle, fluid)._pinned(flow) >= pressure
            low, high = np.where(enough, low, middle), np.where(enough, middle, high)
        return high[()]
