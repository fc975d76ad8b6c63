"""Results that show as a table with units, in a notebook and in a terminal."""

import dataclasses
import html
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, TypeVar, dataclass_transform

import numpy as np

from pumplib.units import format_number, from_si, si_unit, with_unit

T = TypeVar("T")
_LATEX_ESCAPES = str.maketrans(
    {character: "\\" + character for character in "&%$#_{}"}
    | {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}"}
    | {"[": "{[}", "]": "{]}"}
)
_PLAIN = (str, int, np.integer, np.bool_)
_WORDS = {
    "max": "maximum", "min": "minimum", "npsh": "NPSH", "rms": "RMS", "shutoff": "shut-off",
    "runout": "run-out", "reynolds": "Reynolds number",
}  # fmt: skip


def _cell(value: Any) -> str:
    if isinstance(value, bool | np.bool_):
        return "yes" if value else "no"
    if isinstance(value, float | np.floating):
        return format_number(float(value), 4)
    if isinstance(value, np.ndarray | tuple | list):
        items = value.ravel() if isinstance(value, np.ndarray) else value
        if len(items) > 6:
            return f"{_cell(items[0])} … {_cell(items[-1])} ({len(items)} values)"
        return ", ".join(map(_cell, items)) or "none"
    return str(value)


def brief(value: Any, unit: str) -> str:
    """`value` on one line with its `unit`, as a result's repr prints it."""
    if isinstance(value, np.ndarray | list):
        return with_unit(f"[{_cell(value)}]", unit)
    text = _cell(value) if isinstance(value, float) else repr(value).partition("\n")[0]
    return with_unit(text, unit)


def _is_number(text: str) -> bool:
    return text.lstrip("+-−")[:1].isdigit() or text in ("", "–", "nan")


class Table:
    """Rows under a header. Floats get four significant digits; text stays text.

    >>> Table(["Law", "Error [%]"], [("linear", 1.9), ("square", "9.8")])
    Law     Error [%]
    linear  1.900
    square  9.8
    """

    def __init__(self, header: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
        self.header = list(header)
        self.rows = [[_cell(value) for value in row] for row in rows]
        for number, row in enumerate(self.rows, start=1):
            if len(row) != len(self.header):
                raise ValueError(
                    f"row {number} has {len(row)} cells, but the header has {len(self.header)}"
                )

    def _columns(self) -> list[tuple[str, ...]]:
        return list(zip(self.header, *self.rows, strict=True))

    def __repr__(self) -> str:
        widths = [max(map(len, column)) for column in self._columns()]
        return "\n".join(
            "  ".join(map(str.ljust, row, widths)).rstrip() for row in [self.header, *self.rows]
        )

    def _repr_html_(self) -> str:
        sides = ["right" if all(map(_is_number, c[1:])) else "left" for c in self._columns()]

        def line(tag: str, row: list[str]) -> str:
            cells = (
                f'<{tag} style="text-align:{side}">{html.escape(text)}</{tag}>'
                for text, side in zip(row, sides, strict=True)
            )
            return f"<tr>{''.join(cells)}</tr>"

        body = "".join(line("td", row) for row in self.rows)
        head = line("th", self.header)
        return f'<table class="result"><thead>{head}</thead><tbody>{body}</tbody></table>'

    def latex(self) -> str:
        """The table as a `tabulary` environment, for print."""
        sides = "".join("R" if all(map(_is_number, c[1:])) else "L" for c in self._columns())
        head, *body = (
            " & ".join(text.translate(_LATEX_ESCAPES) for text in row) + r" \\"
            for row in [self.header, *self.rows]
        )
        start = rf"\begin{{center}}\small\begin{{tabulary}}{{\linewidth}}{{{sides}}}\toprule"
        end = r"\bottomrule\end{tabulary}\end{center}"
        return "\n".join([start, head, r"\midrule", *body, end])


def measured_in(unit: str, shown_in: str | None = None, *, label: str = "") -> dict[str, str]:
    """A field's metadata, as `shown` writes it: its SI `unit`, and the unit of its table."""
    return {"unit": unit, "shown_in": unit if shown_in is None else shown_in, "label": label}


def shown(unit: str | None = None, label: str = "", **options: Any) -> Any:
    """A field that is held in SI and printed in `unit`, which is "" for a pure number.

    Without a `label` its name is spelt out, so that `max_npsh` is "Maximum NPSH". The `options`
    are those of `dataclasses.field`.
    """
    metadata = {"label": label} if unit is None else measured_in(si_unit(unit), unit, label=label)
    return dataclasses.field(metadata=metadata, **options)


@dataclass_transform(frozen_default=True, field_specifiers=(shown, dataclasses.field))
def record(kind: type[T]) -> type[T]:
    """Make a class a frozen dataclass, whose `shown` fields a type checker can read."""
    return dataclasses.dataclass(frozen=True)(kind)


def alias(name: str) -> Any:
    """A second name for the attribute `name`, as in `runout_flow = alias("max_flow")`."""
    return property(lambda self: getattr(self, name), doc=f"The same as `{name}`.")


def _label(field: dataclasses.Field[Any]) -> str:
    words = " ".join(_WORDS.get(word, word) for word in field.name.split("_"))
    return field.metadata.get("label") or words[0].upper() + words[1:]


@dataclasses.dataclass(frozen=True)
class Result:
    """Base of the frozen dataclasses that pumplib returns.

    The table lists each field that is `shown` in a unit, each text or tuple of text, and
    the fields of each nested `Result`. A label that comes twice names its part in brackets. A field
    with `repr=False` is left out.

    >>> @record
    ... class Rotor(Result):
    ...     outer_radius: float = shown("mm")
    >>> Rotor(0.02).table()
    Quantity      Value  Unit
    Outer radius  20.00  mm
    >>> Rotor(0.02)
    Rotor(outer_radius=20.00 mm)
    """

    def __init_subclass__(cls) -> None:
        if "__repr__" not in vars(cls):  # or `dataclass` would write one without units
            cls.__repr__ = cls.__repr__  # type: ignore[method-assign]

    def _shown(self) -> Iterator[tuple[dataclasses.Field[Any], Any, str]]:
        """Each field that is shown, with its value in the unit that it is shown in."""
        for field in dataclasses.fields(self):
            value, unit = getattr(self, field.name), field.metadata.get("shown_in", "")
            if field.repr and value is not None:
                yield field, from_si(value, unit) if unit else value, unit

    def _rows(self, part: str = "") -> Iterator[tuple[str, Any, str, str]]:
        """Label, value, unit, and the nested part that the row belongs to."""
        for field, value, unit in self._shown():
            label, items = _label(field), value if isinstance(value, tuple) else (value,)
            if items and all(isinstance(item, Result) for item in items):
                if value is items and not field.metadata.get("label"):
                    continue  # a long history is shown only if it has a label
                for number, item in enumerate(items, start=1):
                    yield from item._rows(f"{label} {number}" if value is items else label)
            elif "unit" in field.metadata or all(isinstance(item, _PLAIN) for item in items):
                yield label, value, unit, part

    def table(self) -> Table:
        """The fields as rows of quantity, value and unit."""
        rows = list(self._rows())
        uses = Counter(row[0] for row in rows)
        return Table(
            ["Quantity", "Value", "Unit"],
            (
                (f"{label} ({part.lower()})" if part and uses[label] > 1 else label, value, unit)
                for label, value, unit, part in rows
            ),
        )

    def __repr__(self) -> str:
        fields = (f"{field.name}={brief(x, unit)}" for field, x, unit in self._shown())
        return f"{type(self).__name__}({', '.join(fields)})"

    def __str__(self) -> str:
        return repr(self.table())

    def _repr_html_(self) -> str:
        return self.table()._repr_html_()
