import pickle
from functools import partial

import numpy as np
import pytest

from pumplib import disc
from pumplib.fluid import air, blood_analogue
from pumplib.units import L_PER_MIN, MM, MMHG

BLOOD = blood_analogue()
PUMP = disc.CentrifugalDiscPump(inner_radius=7.5 * MM, outer_radius=20 * MM, gap=0.5 * MM, discs=12)


@pytest.mark.parametrize(
    ("meet", "rise"),
    [
        (partial(PUMP.speed_for_duty, 3 * L_PER_MIN, fluid=BLOOD), 80 * MMHG),
        (partial(disc.size_centrifugal_pump, 5 * L_PER_MIN, fluid=BLOOD), 100 * MMHG),
        (partial(disc.size_cross_flow_pump, 0.2, fluid=air()), 100),
    ],
)
def test_a_duty_takes_either_name_for_its_pressure_but_not_both(meet, rise):
    assert meet(pressure_rise=rise) == meet(pressure=rise) == meet(rise)
    with pytest.raises(TypeError, match="multiple values"):
        meet(pressure_rise=rise, pressure=rise)


def test_a_vector_prints_its_unit_and_is_still_a_pair():
    # At rest the flow is Poiseuille's: a peak of 1.5 times the mean v, and a stress of 6μv/b.
    flow = 0.1 * 2 * np.pi * 0.01 * 0.5 * MM * 11
    velocity = PUMP.relative_velocity(0.01, 0, flow, 0, BLOOD)
    stress = pickle.loads(pickle.dumps(PUMP.wall_shear(0.01, flow, 0, BLOOD)))
    assert repr(velocity).startswith("PolarComponents(radial=0.1500 m/s, tangential=")
    assert repr(stress).startswith("PolarComponents(radial=4.435 Pa, tangential=")
    assert velocity == pytest.approx((0.15, 0))
    assert list(velocity._asdict()) == ["radial", "tangential"]


def test_a_factor_of_a_power_law_may_be_called_values():
    law = disc.fit_power_law([2, 16, 54, 128], values=[1, 2, 3, 4])
    assert law.exponents == pytest.approx({"values": 3})
