"""The library reference lists every public name, with the right import, units and chapter."""

import pkgutil
import re

import pytest
from pumpbook.publish.book import Book
from pumpbook.reference import filled_in
from pumpbook.reference.entries import Docstring, write_entry
from pumpbook.reference.listing import FRONT, Block, Entry, Listing, names_used, public_names

import pumplib
from pumplib import derivations, units
from tests.notebooks import ROOT

# For whoever writes a formula; docs/architecture.md describes them.
MACHINERY = {"checking", "quantities", "slips", "validity"}
MODULES = [
    *(m.name for m in pkgutil.iter_modules(pumplib.__path__) if m.name[0] != "_"),
    *(f"derivations.{m.name}" for m in pkgutil.iter_modules(derivations.__path__)),
]


@pytest.fixture(scope="module")
def listing():
    return Listing(Book())


@pytest.fixture(scope="module")
def entries(listing):
    blocks = [block for blocks in listing.blocks.values() for block in blocks]
    return {str(entry): (block, entry) for block in blocks for entry in block.entries}


def text_of(name, listing):
    return write_entry(Entry(*name.rsplit(".", 1)), "", listing.entry_of).replace("\u00a0", " ")


def test_every_public_name_has_an_entry(entries):
    modules = [f"pumplib.{name}" for name in MODULES if name not in MACHINERY]
    public = {f"{module}.{name}" for module in modules for name in public_names(module)}
    assert "pumplib.system.Pipe" in public
    assert public - set(entries) == set(), f"add a page to {FRONT}/ and a line to _toc.yml"


def test_every_page_is_in_the_contents_and_names_real_chapters(listing):
    assert {page.path for page in listing.blocks} == set((ROOT / FRONT).glob("*.md"))
    named = {x for blocks in listing.blocks.values() for block in blocks for x in block.chapters}
    pages = "".join(path.read_text("utf-8") for path in (ROOT / "book").glob("*/*.md"))
    assert {label for label in named if f"({label})=" not in pages} == set()


def test_every_unit_factor_has_its_value(listing):
    page = (ROOT / FRONT / "units.md").read_text("utf-8")
    rows = re.findall(r"\| `(\w+)` \|.*\{factor\}`\1`", page)
    assert set(rows) == {name for name in vars(units) if re.fullmatch(r"[A-Z]\w*[A-Z]|G", name)}
    text = filled_in(page, listing)
    assert "| 6894.757 Pa |" in text and "| 6.30902 × 10⁻⁵ m³/s |" in text  # the psi and the gpm


def test_every_import_line_gives_its_entry(listing, entries):
    for name, (_, entry) in entries.items():
        found = {}
        exec(re.search(r"`(from \S+ import \w+)`", text_of(name, listing))[1], found)
        assert found[entry.name] is entry.thing


def test_units_come_from_the_kinds_and_the_fields(listing):
    text = text_of("pumplib.system.operating_point", listing)
    assert "operating_point(curve, system, *, speed=None)" in text
    assert "`from pumplib import operating_point`" in text
    assert r"`speed` \[rad/s\]" in text
    assert r"OperatingPoint`: `flow` \[m³/s\], `head` \[m\]" in text
    text = text_of("pumplib.euler.inlet_triangle", listing)
    assert r"- `flow` \[m³/s\]: Q through the impeller." in text
    assert r"- `open_share` \[–\]: ψ" in text
    assert "{py:method} head_loss(flow, fluid)" in text_of("pumplib.system.Pipe", listing)


@pytest.mark.parametrize(
    ("name", "label"),
    [
        ("system.operating_point", "ch-pump-and-system"),
        ("system.diameter_for_duty", "ch-trimming"),  # not its module's chapter
        ("cavitation.npsh_available", "ch-npsh"),
        ("cavitation.best_swirl", "ch-off-design"),
        ("disc.CrossFlowDiscPerformance", "ch-cross-flow-disc"),  # only a method returns it
        ("acceptance.judge", "laboratory"),
    ],
)
def test_the_chapter_that_teaches_a_name(listing, entries, name, label):
    assert listing.teachers(*entries[f"pumplib.{name}"]) == [label]


def test_a_module_that_names_no_chapter_gets_those_that_use_it(listing):
    assert "ch-rotating-discs" in listing.chapters(Block("pumplib.disc"))
    assert "ch-npsh" not in listing.chapters(Block("pumplib.disc"))


def test_only_code_counts_as_a_use():
    page = (
        "t.fit_law\n\n```{code-cell}\n:tags: [hide-input]\nfrom pumplib import trimming as t\n"
        "```\n\n```{code-cell}\n---\nfigure:\n  name: a b\n---\nt.tongue_gap(1)\n```\n"
    )
    assert names_used(page) == {"pumplib", "pumplib.trimming", "pumplib.trimming.tongue_gap"}


def test_a_docstring_is_never_taken_for_markup():
    doc = Docstring.read(
        "Costs $2 * 3, or a\n+ b `x * y`.\n\nArgs:\n    a, b: one\n        two.\n\n>>> 1\n1"
    )
    assert doc.prose == [r"Costs \$2 \* 3, or a + b `x * y`."]
    assert doc.meanings == {"a": "one two.", "b": "one two."}
    assert doc.examples == ["```pycon\n>>> 1\n1\n```"]


def test_an_entry_borrows_the_meanings_that_its_docstring_points_to(listing):
    text = text_of("pumplib.cavitation.best_flow_coefficient", listing)
    assert r"- `blade_angle` \[rad\]: β_1, from the tangent." in text
    assert "- `flow_coefficient`" not in text
    method = text_of("pumplib.disc.DiscStack", listing).partition("wall_shear(")[2]
    assert r"- `radius` \[m\]: r, from R₁ to R₂." in method


def test_keywords_are_listed_one_by_one(listing):
    text = text_of("pumplib.files.read_curve", listing)
    assert '- `power_unit`: Such as "kW" or "hp".' in text
    assert "Keyword Args" not in text and "- `options`" not in text
