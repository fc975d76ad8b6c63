from dataclasses import FrozenInstanceError, dataclass, field, fields

import numpy as np
import pytest

from pumplib.results import Result, Table, measured_in, record, shown


@dataclass(frozen=True)
class Rotor(Result):
    outer_radius: object = field(metadata=measured_in("m", "mm"))
    blades: object = None


@dataclass(frozen=True)
class Machine(Result):
    rotor: Rotor
    limits: tuple = ("width", "angle")
    hidden: float = field(default=1.0, repr=False, metadata=measured_in("m"))


def test_a_table_lists_nested_fields_and_leaves_out_hidden_ones():
    assert Machine(Rotor(0.02, 5)).table().rows == [
        ["Outer radius", "20.00", "mm"],
        ["Blades", "5", ""],
        ["Limits", "width, angle", ""],
    ]


@pytest.mark.parametrize(
    ("radius", "text"),
    [
        (np.float32(0.02), "20.00"),
        ((0.01, 0.02), "10.00, 20.00"),
        (np.linspace(0.01, 0.02, 100).reshape(10, 10), "10.00 … 20.00 (100 values)"),
    ],
)
def test_any_kind_of_number_is_shown_in_its_unit(radius, text):
    assert Rotor(radius).table().rows == [["Outer radius", text, "mm"]]


@pytest.mark.parametrize(("value", "text"), [(np.int64(5), "5"), (np.True_, "yes"), (False, "no")])
def test_counts_and_flags_are_not_dropped(value, text):
    assert Rotor(0.02, value).table().rows[1] == ["Blades", text, ""]


def test_text_stays_text_in_html_and_latex():
    table = Table(["<i>"], [[r"<b>50% & \input"]])
    assert "&lt;b&gt;50% &amp;" in table._repr_html_()
    assert "<i>" not in table._repr_html_()
    assert r"50\% \& \textbackslash{}input" in table.latex()


def test_a_ragged_row_is_refused():
    with pytest.raises(ValueError, match="row 2 has 1 cells"):
        Table(["a", "b"], [[1, 2], [3]])


@dataclass(frozen=True)
class Stages(Result):
    first: Rotor
    second: Rotor
    max_npsh: float = field(default=2.0, metadata=measured_in("m"))
    eye: float = field(default=0.05, metadata=measured_in("m", "mm", label="Eye diameter D₁"))


def test_labels_are_words_and_name_their_part_only_when_they_must():
    assert [row[0] for row in Stages(Rotor(0.02, 5), Rotor(0.03)).table().rows] == [
        "Outer radius (first)",
        "Blades",
        "Outer radius (second)",
        "Maximum NPSH",
        "Eye diameter D₁",
    ]


def test_a_repr_has_units():
    assert repr(Machine(Rotor(np.array([0.02, 0.03]), 5))) == (
        "Machine(rotor=Rotor(outer_radius=[20.00, 30.00] mm, blades=5), limits=('width', 'angle'))"
    )


@record
class Reading(Result):
    flow: float = shown("L/min", "Delivery")
    rig: str = shown(label="Test rig", default="A")


def test_a_shown_field_is_held_in_si_and_frozen():
    reading = Reading(0.001)
    assert reading.table().rows == [["Delivery", "60.00", "L/min"], ["Test rig", "A", ""]]
    assert fields(reading)[0].metadata == measured_in("m³/s", "L/min", label="Delivery")
    with pytest.raises(FrozenInstanceError):
        reading.flow = 0.002
