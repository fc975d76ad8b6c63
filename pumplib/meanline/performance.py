"""The accounts of head and of power at one flow, or at an array of them."""

from dataclasses import field

from pumplib.fluid import Fluid
from pumplib.meanline import losses
from pumplib.meanline.coefficients import Coefficients
from pumplib.meanline.geometry import Casing, Impeller
from pumplib.meanline.velocities import Velocities, swirl, velocities
from pumplib.results import Result, record, shown
from pumplib.units import G
from pumplib.validity import Array


@record
class HeadBreakdown(Result):
    """From Euler's straight line to the pump's head.

    `ideal` is the head of infinitely many thin blades with no leak. `slip`, `blockage` and
    `leakage` are work that the blades never do, so they waste no power; what is left is
    `theoretical`. The next eight turn to heat, and leave `head`.
    """

    ideal: Array = shown("m", "Ideal head")
    slip: Array = shown("m")
    blockage: Array = shown("m")
    leakage: Array = shown("m")
    theoretical: Array = shown("m", "Theoretical head")
    inlet: Array = shown("m")
    incidence: Array = shown("m")
    passage_friction: Array = shown("m")
    tip_clearance: Array = shown("m")
    mixing: Array = shown("m")
    collector_friction: Array = shown("m")
    throat: Array = shown("m")
    diffuser: Array = shown("m")
    head: Array = shown("m")

    @property
    def losses(self) -> dict[str, Array]:
        """The eleven deductions by name, in the order that leads from `ideal` to `head`."""
        totals = ("ideal", "theoretical", "head")
        return {name: loss for name, loss in vars(self).items() if name not in totals}


@record
class PowerBreakdown(Result):
    """Where the shaft power goes: the parts add up to it.

    Each hydraulic loss is ρgQ times its head. `leakage` is all the work done on Q_L.
    """

    useful: Array = shown("W")
    inlet: Array = shown("W")
    incidence: Array = shown("W")
    passage_friction: Array = shown("W")
    tip_clearance: Array = shown("W")
    mixing: Array = shown("W")
    collector_friction: Array = shown("W")
    throat: Array = shown("W")
    diffuser: Array = shown("W")
    leakage: Array = shown("W")
    disc_friction: Array = shown("W")
    recirculation: Array = shown("W")
    mechanical: Array = shown("W")

    @property
    def losses(self) -> dict[str, Array]:
        """Every part but `useful`, by name."""
        return {name: loss for name, loss in vars(self).items() if name != "useful"}


@record
class Performance(Result):
    """A pump at a flow. `power` is at the shaft, and `npsh` is an estimate of NPSH3.

    `head_breakdown` and `power_breakdown` name the losses, and `velocities` holds the triangles.
    """

    flow: Array = shown("m³/h")
    head: Array = shown("m")
    power: Array = shown("W", "Shaft power")
    efficiency: Array = shown("%")
    npsh: Array = shown("m", "NPSH3")
    collector_velocity: Array = shown("m/s", "Swirl at the throat c₃")
    throat_velocity: Array = shown("m/s", "Throat velocity c₄")
    velocities: Velocities = field(repr=False)
    head_breakdown: HeadBreakdown = field(repr=False)
    power_breakdown: PowerBreakdown = field(repr=False)

    @property
    def hydraulic_efficiency(self) -> Array:
        """H/H_th."""
        return self.head / self.head_breakdown.theoretical

    @property
    def volumetric_efficiency(self) -> Array:
        """Q/(Q + Q_L)."""
        return self.flow / self.velocities.impeller_flow


def evaluate(
    impeller: Impeller, casing: Casing, speed: Array, flow: Array, fluid: Fluid, k: Coefficients
) -> Performance:
    """The whole model, on arguments that are already checked."""
    v = velocities(impeller, speed, flow, k)
    collector_friction, arriving = losses.collector(v, impeller, casing, fluid, k)
    passing = flow / casing.throat_area
    hydraulic = {
        "inlet": losses.inlet(v, k),
        "incidence": losses.incidence(v, k),
        "passage_friction": losses.passage_friction(v, impeller, fluid, k),
        "tip_clearance": losses.tip_clearance(v, impeller, k),
        "mixing": losses.mixing(v),
        "collector_friction": collector_friction,
        "throat": losses.throat(arriving, passing, impeller, casing, k),
        "diffuser": losses.diffuser(passing, casing, k),
    }
    parasitic = {
        "disc_friction": losses.disc_friction(impeller, speed, fluid, k),
        "recirculation": losses.recirculation(v, arriving, casing, fluid, k),
        "mechanical": losses.mechanical(impeller, speed, k),
    }

    # Euler's equation four times, each with one more effect.
    ideal = v.outlet_blade * swirl(impeller, speed, flow, 1, 1) / G
    slipping = v.outlet_blade * swirl(impeller, speed, flow, v.slip, 1) / G
    blocked = v.outlet_blade * swirl(impeller, speed, flow, v.slip, impeller.open_share) / G
    theoretical = v.outlet_blade * v.swirl / G

    head = theoretical - sum(hydraulic.values())
    weight = fluid.density * G
    power = weight * v.impeller_flow * theoretical + sum(parasitic.values())
    return Performance(
        flow=flow,
        head=head,
        power=power,
        efficiency=weight * flow * head / power,
        npsh=losses.npsh(v, k),
        collector_velocity=arriving,
        throat_velocity=passing,
        velocities=v,
        head_breakdown=HeadBreakdown(
            ideal=ideal,
            slip=ideal - slipping,
            blockage=slipping - blocked,
            leakage=blocked - theoretical,
            theoretical=theoretical,
            head=head,
            **hydraulic,
        ),
        power_breakdown=PowerBreakdown(
            useful=weight * flow * head,
            leakage=weight * v.leakage * theoretical,
            **{name: weight * flow * loss for name, loss in hydraulic.items()},
            **parasitic,
        ),
    )
