import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq

from pumpcourse.aids import beyond_range
from pumplib import Fluid, PumpCurve, RangeWarning, SystemCurve, cavitation
from pumplib.fluid import water
from pumplib.system import Pipe
from pumplib.units import ATM, FOOT, GPM, RPM, ZERO_CELSIUS, G
from tests.pumplib.dimensions import assert_units, registry

# One metre of this liquid is 10 kPa, and it boils at 10 kPa.
ROUND = Fluid(density=1e4 / G, kinematic_viscosity=1e-6, vapour_pressure=1e4)
RISING = PumpCurve([0.01, 0.03], [40, 30], npsh=[2, 6])  # NPSH = 200 Q
DIPPING = PumpCurve([0.01, 0.02, 0.03], [40, 36, 30], npsh=[6, 2, 6], fit="linear")


@pytest.mark.parametrize(("lift", "expected"), [(3, 5), (-3, 11), (9, -1)])
def test_a_lift_takes_npsh_away_and_a_flooded_suction_adds_it(lift, expected):
    assert cavitation.npsh_available(lift, 1, ROUND, surface_pressure=1e5) == pytest.approx(
        expected
    )


def test_a_boiling_liquid_offers_only_its_depth_less_the_loss():
    hot = water(ZERO_CELSIUS + 105)
    npsh = cavitation.npsh_available(-4, 0.5, hot, surface_pressure=hot.vapour_pressure)
    assert npsh == pytest.approx(3.5)


@given(st.floats(-5, 5), st.floats(0, 2), st.floats(0, 4), st.floats(-1, 1))
def test_the_gauge_agrees_with_the_tank(lift, loss, velocity, height):
    reading = -1e4 * (lift + height + loss + velocity**2 / (2 * G))  # Bernoulli
    with beyond_range():  # a reading close to zero looks like a unit slip
        by_gauge = cavitation.npsh_from_gauge(reading, velocity, ROUND, gauge_height=height)
    assert by_gauge == pytest.approx(cavitation.npsh_available(lift, loss, ROUND), abs=1e-9)


@given(st.floats(0.1, 15), st.floats(0, 3), st.floats(0, 2))
def test_the_greatest_lift_leaves_exactly_the_margin(required, loss, margin):
    lift = cavitation.greatest_suction_lift(required, loss, water(), margin=margin)
    left = cavitation.npsh_margin(cavitation.npsh_available(lift, loss, water()), required)
    assert left.difference == pytest.approx(margin, abs=1e-9)
    assert left.ratio == pytest.approx(1 + margin / required)


def greatest(curve, lift, resistance=0, **options):
    suction = SystemCurve(static_head=lift, resistance=resistance)
    return cavitation.greatest_flow(curve, suction, ROUND, surface_pressure=1e5, **options)


def test_greatest_flow_is_the_root_of_the_balance():
    # 9 − 2 − 1 − 5000 Q² = 200 Q
    assert greatest(RISING, 2, 5000, margin=1) == pytest.approx(0.02, rel=1e-6)


def test_greatest_flow_takes_the_upper_of_two_crossings():
    assert greatest(DIPPING, 5) == pytest.approx(0.025, rel=1e-6)


def test_greatest_flow_through_a_real_pipe_agrees_with_brentq():
    pipe = Pipe(length=10, diameter=0.1, roughness=45e-6, fittings=["entrance", "elbow"])

    def spare(flow):
        available = cavitation.npsh_available(4, pipe.head_loss(flow, water()), water())
        return available - RISING.npsh(flow)

    suction = SystemCurve(static_head=4, pipes=pipe, fluid=water())
    found = cavitation.greatest_flow(RISING, suction, water())
    assert found == pytest.approx(brentq(spare, 0.01, 0.03), rel=1e-6)


def test_greatest_flow_broadcasts_and_marks_hopeless_sites():
    with pytest.warns(RangeWarning, match="2 of 4 points have no solution"):
        flows = greatest(RISING, np.array([[4.0], [8.0]]), margin=[0, 1])
    np.testing.assert_allclose(flows, [[0.025, 0.02], [np.nan, np.nan]], rtol=1e-6)


def test_greatest_flow_at_the_ends_of_the_curve():
    with pytest.warns(RangeWarning, match="to spare"):
        assert greatest(RISING, 0) == pytest.approx(0.03)
    with pytest.raises(ValueError, match="falls short at every flow"):
        greatest(RISING, 8)
    with pytest.raises(ValueError, match="no npsh points"):
        greatest(PumpCurve([0, 0.01], [10, 5]), 0)


def test_suction_specific_speed_in_us_units_counts_one_eye():
    result = cavitation.suction_specific_speed(1800 * GPM, 16 * FOOT, 2400 * RPM, eyes=2)
    assert result.us == pytest.approx(2400 * 30 / 8)


def test_a_gauge_pressure_given_as_absolute_is_noticed():
    with pytest.warns(RangeWarning, match="absolute"):
        cavitation.npsh_available(1, 0, water(), surface_pressure=0)


def test_pint_quantities_are_converted():
    units = registry()
    npsh = cavitation.npsh_available(300 * units.cm, 1, ROUND, surface_pressure=1 * units.bar)
    assert npsh == pytest.approx(5)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: cavitation.npsh_available(np.nan, 1, ROUND), "lift = nan"),
        (lambda: cavitation.npsh_available(1, -1, ROUND), "head_loss = -1"),
        (lambda: cavitation.npsh_available(1, 1, 998), "must be a Fluid"),
        (
            lambda: cavitation.npsh_available(1, 1, Fluid(density=900, kinematic_viscosity=1e-6)),
            "no vapour pressure",
        ),
        (lambda: cavitation.npsh_from_gauge(-2 * ATM, 1, ROUND), "gauge_pressure"),
        (lambda: cavitation.npsh_margin(3, 0), "required = 0"),
        (lambda: cavitation.suction_specific_speed(0.1, -1, 300), "required = -1"),
    ],
)
def test_impossible_input_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def in_liquid(function):
    def call(density, vapour, **arguments):
        fluid = Fluid(density=density, kinematic_viscosity=1e-6, vapour_pressure=vapour)
        return function(fluid=fluid, **arguments)

    return call


def test_units():
    liquid = {"density": (990, "kg/m³"), "vapour": (7e3, "Pa")}
    tank = {"surface_pressure": (9e4, "Pa"), **liquid}
    loss, margin, required = (1, "m"), (0.5, "m"), (3, "m")
    assert_units(in_liquid(cavitation.npsh_available), "m", lift=(2, "m"), head_loss=loss, **tank)
    lift = in_liquid(cavitation.greatest_suction_lift)
    assert_units(lift, "m", required=required, head_loss=loss, margin=margin, **tank)
    gauge = {"gauge_pressure": (-3e4, "Pa"), "velocity": (2, "m/s"), "gauge_height": (0.3, "m")}
    assert_units(
        in_liquid(cavitation.npsh_from_gauge), "m", air_pressure=(1e5, "Pa"), **gauge, **liquid
    )
    assert_units(cavitation.npsh_margin, available=(5, "m"), required=required)
    duty = {"flow": (0.02, "m³/s"), "required": required}
    assert_units(cavitation.suction_specific_speed, speed=(300, "rad/s"), **duty)

    def limit(flow, required, **site):
        curve = PumpCurve([0, 3 * flow], [2, 1], npsh=[required, 4 * required])
        return cavitation.greatest_flow(curve, SystemCurve(static_head=required), **site)

    assert_units(in_liquid(limit), "m³/s", rtol=1e-5, margin=margin, **duty, **tank)


@pytest.mark.parametrize("reading", [-45, -0.45, [0, 20]])
def test_a_gauge_reading_left_in_kilopascals_or_bar_warns(reading):
    with pytest.warns(RangeWarning, match=r"\* KPA or -?[\d.]+ \* BAR"):
        cavitation.npsh_from_gauge(reading, 2, ROUND)


def test_a_sweep_of_gauge_readings_may_pass_through_zero():
    npsh = cavitation.npsh_from_gauge([-1e4, 0, 50], 0, ROUND, air_pressure=1e5)
    assert npsh == pytest.approx([8, 9, 9.005])


def test_a_bare_lift_is_not_taken_for_a_suction_line():
    with pytest.raises(ValueError, match="must be a SystemCurve"):
        cavitation.greatest_flow(RISING, 3, ROUND)
