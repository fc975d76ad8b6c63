"""What release 6efcebc offered still works. `record.py` wrote the list; never edit it."""

import importlib
import json
import subprocess
import sys
from functools import reduce
from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient

from tests.notebooks import notebook_names, unfinished_cells
from tests.released import record
from tests.site.conftest import site  # noqa: F401

HERE = Path(__file__).parent
RELEASED = json.loads((HERE / "6efcebc.json").read_text(encoding="utf-8"))


def still_accepts(old, new):
    """Whether every call that fitted the parameters `old` fits the parameters `new`."""
    old, new = old.split(), new.split()
    in_order = [word.rstrip("=") for word in old if word[0] != "*"]
    was, now = ({word.strip("*="): word.endswith("=") for word in words} for words in (old, new))
    return (
        [word.rstrip("=") for word in new[: len(in_order)]] == in_order
        and all(name in now and now[name] >= optional for name, optional in was.items())
        and all(optional or name in was for name, optional in now.items())
    )


@pytest.mark.parametrize(
    ("new", "accepted"),
    [
        ("a b= *c= *d=", True),
        ("a= b= c=", True),
        ("a b *c=", False),
        ("b= a *c=", False),
        ("a *b= *c=", False),
        ("a b=", False),
        ("a b= *c= *d", False),
    ],
)
def test_a_changed_signature_is_noticed(new, accepted):
    assert still_accepts("a b= *c=", new) is accepted


@pytest.mark.parametrize("path", RELEASED["names"])
def test_names_and_signatures(path):
    module, broken = importlib.import_module(path), []
    for name, old in RELEASED["names"][path].items():
        *owners, last = name.split(".")
        owner = reduce(lambda thing, part: getattr(thing, part, None), owners, module)
        if not (hasattr(owner, last) or (owners and owner and last in record.members(owner))):
            broken.append(f"{name} is gone")
        elif old is not None and not still_accepts(old, record.parameters(getattr(owner, last))):
            broken.append(f"{name} took {old}")
    assert broken == []


def test_an_old_path_is_the_same_module():
    from pumplib.explore.view import View as Old

    from pumpcourse.figures.explore import View
    from pumplib import style

    assert Old is View
    assert style.__name__ == style.__spec__.name == "pumpcourse.figures.style"
    with pytest.raises(ModuleNotFoundError, match=r"pumplib\.explore\.nothing"):
        importlib.import_module("pumplib.explore.nothing")


def test_commands_and_flags():
    now = record.all_commands()
    for program, commands in RELEASED["commands"].items():
        for command, flags in commands.items():
            assert set(flags) <= set(now[program][command])


def test_the_studies_command(monkeypatch):
    monkeypatch.delenv("PUMP_DATA", raising=False)
    done = subprocess.run([sys.executable, "-m", "pumplib.studies"], capture_output=True, text=True)
    assert done.stderr.startswith("Set PUMP_DATA")


def test_notebook_names():
    assert set(RELEASED["notebooks"]) <= set(notebook_names())


@pytest.mark.site
@pytest.mark.parametrize("address", RELEASED["pages"])
def test_addresses_chapter_numbers_and_sliders(site, address):  # noqa: F811
    old, new = RELEASED["pages"][address], record.page(site / address)
    assert new["chapter"] == old["chapter"]
    assert set(old["anchors"]) <= set(new["anchors"])
    assert set(old["sliders"]) <= set(new["sliders"])


def test_a_notebook_runs_as_that_release_wrote_it(tmp_path):
    notebook = nbformat.read(HERE / "03-pump-and-system.ipynb", 4)
    # A kernel sends text on a timer, so one printed line may arrive in pieces.
    NotebookClient(notebook, kernel_name="python3", coalesce_streams=True).execute(cwd=tmp_path)
    assert unfinished_cells(notebook) == []
    printed = [output.get("text") for cell in notebook.cells for output in cell.get("outputs", [])]
    assert "200 gpm at 296 ft\n" in printed  # the Hydraulic Institute's published answer
