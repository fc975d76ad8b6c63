"""The head of a low-flow pump, eqs. (1) to (7) of Borovin, Petrov and Protopopov."""

from dataclasses import KW_ONLY, field
from functools import cached_property

import numpy as np

from pumplib.checking import Held, NonNegative, checked
from pumplib.curves import PumpCurve
from pumplib.euler import slip_factor
from pumplib.lowflow._core import HeadModel, inlet_flow_ratio, inlet_resistance, leak_conductance
from pumplib.lowflow._kinds import Clearance, ShaftSpeed, Share, SlipModel, SmallDiameter, SmallFlow
from pumplib.lowflow.coefficients import CLEARANCE, VOLUTE, Coefficients
from pumplib.lowflow.impeller import Impeller
from pumplib.quantities import Head
from pumplib.results import Result, alias, record, shown
from pumplib.units import G
from pumplib.validity import Array, solved_or_nan, warn


@checked
def leakage(
    inlet_diameter: SmallDiameter,
    shutoff_head: NonNegative[Head],
    *,
    clearance: Clearance = CLEARANCE,
    coefficients: Coefficients = VOLUTE,
) -> Array:
    """Flow back to the eye through the axial clearance [m³/s]: Q_L = C_d π D1 a √(2 g H0).

    Borovin, Petrov and Protopopov, eq. (2). An orifice law: it leaves out viscosity, so it
    overstates the leakage of a thick liquid or through a very fine clearance.

    Args:
        inlet_diameter: D1 [m].
        shutoff_head: H0, the head across the clearance [m].
        clearance: a [m].
        coefficients: gives C_d.

    >>> round(float(leakage(0.01, 12.0)) * 60_000, 2)  # L/min
    3.47
    """
    return leak_conductance(inlet_diameter, clearance, coefficients.discharge) * shutoff_head**0.5


@record
class HeadBreakdown(Result):
    """Where the head goes at one flow: `ideal_head` less the four deductions is `head`.

    `ideal_head` is that of infinitely many blades with no leakage. `slip_loss` is work that the
    blades never do, so it wastes no power. `leakage_loss` is the head given up because the blades
    carry Q + Q_L; `inlet_loss` is that of Q + Q_L too.
    """

    flow: Array = shown("L/min")
    leakage: Array = shown("L/min")
    ideal_head: Array = shown("m")
    slip_loss: Array = shown("m", "Reduction by slip")
    leakage_loss: Array = shown("m", "Reduction by leakage")
    casing_loss: Array = shown("m")
    inlet_loss: Array = shown("m")
    head: Array = shown("m")

    @property
    def theoretical_head(self) -> Array:
        """H_th [m], the work that the blades do on a unit weight of Q + Q_L: eq. (1)."""
        return self.ideal_head - self.slip_loss - self.leakage_loss


@checked
@record
class LowFlowPump(Result):
    """A semi-open impeller turning in its casing. Borovin, Petrov and Protopopov, eq. (5):

    H = σ k [(u2² − u1²)/g − u2 (Q + Q_L)/(π D2 b ψ g tan β2)] − (ζ/2g) [4 (Q + Q_L)/(π D1²)]².

    The leakage Q_L of eq. (2) is the same at every flow. It depends on the shut-off head, and the
    two are solved together. The method is meant for up to 20 L/min and 25 m of a thin liquid; the
    paper compares it with no measurement. Arrays broadcast everywhere but in `curve`.

    It works out its `slip` factor, `leakage` [m³/s], `shutoff_head` [m] and `runout_flow` [m³/s].

    Args:
        impeller: its dimensions.
        speed: ω [rad/s].
        coefficients: C_d, ζ and k; `VOLUTE`, `ANNULAR_COLLECTOR` or your own.
        slip_model: a model of `pumplib.euler.slip_factor`. The paper's eq. (6) is "stodola".
            Wiesner's is used without its correction for short blades.
        open_share: ψ, to hold it constant as the paper does. By default it is the impeller's.

    >>> impeller = Impeller(
    ...     inlet_diameter=0.01, outlet_diameter=0.045, width=0.0025,
    ...     inlet_angle=0.6, outlet_angle=np.pi / 6, blades=6,
    ... )
    >>> pump = LowFlowPump(impeller, 628.3)
    >>> round(float(pump.shutoff_head), 1), round(float(pump.head(1e-4)), 1)
    (11.2, 10.5)
    """

    impeller: Impeller
    speed: Held[ShaftSpeed] = shown("rpm")
    _: KW_ONLY
    coefficients: Coefficients = VOLUTE
    slip_model: SlipModel = "stodola"
    open_share: Share | None = shown("", "Open share ψ", default=None)
    slip: Array = shown("", "Slip factor σ", init=False)
    leakage: Array = shown("L/min", init=False)
    shutoff_head: Array = shown("m", init=False)
    max_flow: Array = shown("L/min", "Run-out flow", init=False)
    _model: HeadModel = field(init=False, repr=False, compare=False)

    runout_flow = alias("max_flow")

    def __post_init__(self) -> None:
        shape, speed, assumed = self.impeller, self.speed, self.coefficients
        open_share = shape.open_share if self.open_share is None else self.open_share
        model = HeadModel(
            centrifugal_head=speed**2
            * (shape.outlet_diameter**2 - shape.inlet_diameter**2)
            / (4 * G),
            slope=speed / (2 * np.pi * shape.width * open_share * G * np.tan(shape.outlet_angle)),
            slip=slip_factor(shape.blades, shape.outlet_angle, model=self.slip_model),
            casing=assumed.casing,
            resistance=inlet_resistance(shape.inlet_diameter, assumed.inlet_loss),
            conductance=leak_conductance(shape.inlet_diameter, shape.clearance, assumed.discharge),
        )
        leak = model.leakage()
        vars(self).update(
            slip=model.slip,
            leakage=leak,
            shutoff_head=model.head(leak),
            max_flow=model.run_out() - leak,
            _model=model,
        )

    @checked
    def head(self, flow: SmallFlow) -> Array:
        """Head [m] at the delivered `flow` [m³/s]. Past run-out it is negative, and warns."""
        return self._model.head(self._impeller_flow(flow))

    @checked
    def breakdown(self, flow: SmallFlow) -> HeadBreakdown:
        """The ideal head at the delivered `flow` [m³/s], and what each effect takes from it."""
        model, impeller_flow = self._model, self._impeller_flow(flow)
        ideal = model.ideal_head(flow)
        return HeadBreakdown(
            flow=flow,
            leakage=self.leakage,
            ideal_head=ideal,
            slip_loss=(1 - model.slip) * ideal,
            leakage_loss=model.slip * model.slope * self.leakage,
            casing_loss=(1 - model.casing) * model.slip * model.ideal_head(impeller_flow),
            inlet_loss=model.resistance * impeller_flow**2,
            head=model.head(impeller_flow),
        )

    @checked
    def inflow_angle(self, flow: SmallFlow) -> Array:
        """β′ [rad], from the tangent, of the liquid just inside the blades at `flow` [m³/s].

        With no swirl, tan β′ = (Q + Q_L)/(π D1 b ψ1 u1), where ψ1 is the share of the inlet that
        the blades leave open. The incidence is β1 − β′.
        """
        shape, through = self.impeller, self._impeller_flow(flow)
        ahead = inlet_flow_ratio(through, shape.inlet_diameter, shape.width, self.speed)
        angle = np.arctan2(ahead, 1 - shape.inlet_blockage)
        reason = "the blades cover the whole inlet; use fewer, thinner or steeper blades"
        return solved_or_nan(angle, angle < np.pi / 2, reason)

    @cached_property
    def curve(self) -> PumpCurve:
        """The head from shut-off to run-out, as a `PumpCurve`. Eq. (5) is a parabola in Q."""
        if np.ndim(self.max_flow):
            raise ValueError(
                f"this pump stands for {np.size(self.max_flow)} pumps, but a curve is of one; "
                "loop over them"
            )
        flows = np.linspace(0, self.max_flow, 11)
        heads = np.maximum(self._model.head(flows + self.leakage), 0)
        speed, diameter = float(self.speed), float(self.impeller.outlet_diameter)
        return PumpCurve(flows, heads, speed=speed, diameter=diameter, fit="quadratic")

    def _impeller_flow(self, flow: Array) -> Array:
        if np.any(flow > self.max_flow * (1 + 1e-9)):
            warn(
                "flow is beyond max_flow, where the pump's head falls to zero; "
                "the negative head is an extrapolation"
            )
        return flow + self.leakage
