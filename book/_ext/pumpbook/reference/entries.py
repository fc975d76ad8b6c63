"""One entry of the reference as MyST, from a docstring, annotations and fields' metadata."""

import dataclasses
import inspect
import pkgutil
import re
import sys
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any, Unpack, get_args, get_origin, get_type_hints

from sphinx.pycode import ModuleAnalyzer

import pumplib
from pumpbook.reference.listing import Entry, classes_in, is_code
from pumplib.checking import Kind
from pumplib.results import Result
from pumplib.units import DEG

Links = Mapping[Any, Entry]
_SECTION = re.compile(r"^(Args|Keyword Args|Attributes|Raises):\n((?: +.*\n?)+)", re.MULTILINE)
_ITEM = re.compile(r"^ {4}\**(\w[\w, ]*): (.*(?:\n {5,}.*)*)", re.MULTILINE)
_AS_FOR = re.compile(r"arguments are (?:as for|those of) `(\w+)`", re.IGNORECASE)
_PROPERTIES = (property, cached_property)


@dataclasses.dataclass
class Docstring:
    """Paragraphs and examples as Markdown, and what is said of each argument or attribute."""

    prose: list[str]
    examples: list[str]
    meanings: dict[str, str]

    @classmethod
    def read(cls, text: str | None) -> "Docstring":
        doc, text = cls([], [], {}), inspect.cleandoc(text or "")
        for heading, body in _SECTION.findall(text):
            items = {name: " ".join(words.split()) for name, words in _ITEM.findall(body)}
            if heading == "Raises":
                text += "".join(f"\n\nRaises `{name}`: {words}" for name, words in items.items())
            else:
                doc.meanings |= {x: items[names] for names in items for x in names.split(", ")}
        for part in filter(str.strip, re.split(r"\n\n+", _SECTION.sub("", text))):
            if part.lstrip().startswith(">>>"):
                doc.examples.append(f"```pycon\n{part.strip()}\n```")
            elif part.startswith("    "):
                doc.prose.append(f"```text\n{inspect.cleandoc(part)}\n```")
            else:  # only a dash starts a list, and a star or a dollar is never markup
                part = re.sub(r"\n(?!- ) *", " ", part.strip()).removesuffix("::")
                doc.prose.append(re.sub(r"(`.*?`)|([*$<|])", lambda m: m[1] or "\\" + m[2], part))
        return doc


def summary(thing: Any) -> str:
    """What a docstring's first sentence says before any formula."""
    first = "".join(Docstring.read(thing.__doc__).prose[:1])
    sentence = re.split(r"(?<!\beq)(?<!\bal)\. (?=[A-Z`])", first)[0].rstrip(".")
    return sentence if re.fullmatch(r"[\w\s'`,:-]*", sentence) else sentence.split(": ")[0]


def link(entry: Entry) -> str:
    return f"{{py:obj}}`~{entry}`"


def unit_of(hint: Any) -> str | None:
    """The SI unit of an annotation's kind: empty for a pure number, None if it has no kind."""
    if isinstance(hint, Kind):
        return hint.unit
    return next((unit for x in get_args(hint) if (unit := unit_of(x)) is not None), None)


def _choices(hint: Any) -> list[str]:
    parts = get_args(hint)
    texts = [x for part in parts for x in (part if type(part) is tuple else [part])]
    return [x for x in texts if type(x) is str] + [x for part in parts for x in _choices(part)]


def _hints(thing: Any) -> dict[str, Any]:
    try:
        return get_type_hints(thing, include_extras=True)
    except NameError:  # a class that is imported only for the type checker
        return inspect.get_annotations(thing)


def _item(name: str, hint: Any, unit: str | None, meaning: str, links: Links) -> tuple[str, str]:
    """A name with its unit, class or choices; and its meaning, which need not repeat the unit."""
    head = f"`{name}`"
    kinds = [link(links[kind]) for kind in dict.fromkeys(classes_in(hint)) if kind in links]
    if kinds:
        head += f" ({', '.join(kinds)})"
    elif choices := _choices(hint):
        head += " (" + ", ".join(f'`"{choice}"`' for choice in choices) + ")"
    elif unit is not None:
        head += f"\u00a0\\[{unit or '–'}\\]"
        meaning = meaning.replace(f" [{unit}]", "", 1).removeprefix(f"[{unit}]").lstrip(".,; ")
    return head, meaning


def _list(title: str, items: list[tuple[str, str]]) -> Iterator[str]:
    if not items:
        return
    if any(meaning for _, meaning in items):
        yield f"**{title}**"
        yield "\n".join(
            f"- {head}: {meaning}" if meaning else f"- {head}" for head, meaning in items
        )
    elif title != "Arguments" or any(head[-1] != "`" for head, _ in items):  # more than names
        yield f"**{title}** {', '.join(head for head, _ in items)}"


def _parameters(function: Any) -> list[inspect.Parameter]:
    found = inspect.signature(function).parameters.values()
    return [p for p in found if p.name not in ("self", "cls") and p.name[0] != "_"]


def _borrowed(function: Any, doc: Docstring) -> dict[str, str]:
    """The meanings in another docstring, if this one says "the arguments are as for" that."""
    if not (found := _AS_FOR.search(" ".join(doc.prose))):
        return {}
    owner, dot, _ = function.__qualname__.rpartition(".")
    other = pkgutil.resolve_name(f"{function.__module__}:{owner}{dot}{found[1]}")
    return Docstring.read(other.__doc__).meanings


def _arguments(function: Any, doc: Docstring, links: Links) -> list[tuple[str, str]]:
    hints, meanings = _hints(function), _borrowed(function, doc) | doc.meanings
    own = [p.name for p in _parameters(function) if get_origin(hints.get(p.name)) is not Unpack]
    names = dict.fromkeys([*own, *doc.meanings])
    return [
        _item(name, hints.get(name), unit_of(hints.get(name)), meanings.get(name, ""), links)
        for name in names
    ]


def _fields(kind: type, links: Links, doc: Docstring | None = None) -> list[tuple[str, str]]:
    """The fields of a dataclass or a named tuple; with their meanings, if given its `doc`."""
    hints, items = _hints(kind), []
    metadata: dict[str, Any] = {name: {} for name in getattr(kind, "_fields", ())}
    if dataclasses.is_dataclass(kind):
        metadata = {f.name: f.metadata for f in dataclasses.fields(kind) if f.name[0] != "_"}
    for name, data in metadata.items():
        label = data.get("label", "")
        label = "" if label.lower() == name.replace("_", " ") else label
        meaning = (doc.meanings.get(name) or _comment(kind, name) or label) if doc else ""
        items.append(
            _item(name, hints[name], data.get("unit", unit_of(hints[name])), meaning, links)
        )
    return items


def _comment(kind: type, name: str) -> str:
    """The `#:` comment on a class's attribute."""
    comments = ModuleAnalyzer.for_module(kind.__module__).find_attr_docs()
    return " ".join(comments.get((kind.__name__, name), [])).strip()


def _default(value: Any, unit: str | None, module: str) -> str:
    """A default as one would type it."""
    if isinstance(value, float):
        return f"{value / DEG:g} * DEG" if unit == "rad" and value else f"{value:g}"
    if value is None or isinstance(value, int | str) or repr(value)[0] in "([{":
        return repr(value) if len(repr(value)) < 60 else "..."
    names = (k for k, x in vars(sys.modules[module]).items() if x is value and k[0] != "_")
    return next(names, "...")


def _signature(function: Any) -> str:
    hints = _hints(function)
    words: list[str] = []
    for p in _parameters(function):
        if p.kind is p.KEYWORD_ONLY and not any(word[0] == "*" for word in words):
            words.append("*")
        word = {"VAR_POSITIONAL": "*", "VAR_KEYWORD": "**"}.get(p.kind.name, "") + p.name
        if p.default is not p.empty:
            word += "=" + _default(p.default, unit_of(hints.get(p.name)), function.__module__)
        words.append(word)
    return f"({', '.join(words)})"


def _returns(function: Any, links: Links) -> Iterator[str]:
    hint = _hints(function).get("return")
    for kind in dict.fromkeys(kind for kind in classes_in(hint) if kind in links):
        fields = _fields(kind, links)
        held = f": {', '.join(head for head, _ in fields)}" if 0 < len(fields) <= 8 else ""
        many = " objects" if {tuple, list, dict} & {getattr(hint, "__origin__", None)} else ""
        yield f"**Returns** {link(links[kind])}{many}{held}"


def _directive(kind: str, heading: str, parts: list[str], *, member: bool = False) -> str:
    fence, option = (":::", ":no-contents-entry:\n") if member else ("::::", "")
    return "\n\n".join([f"{fence}{{py:{kind}}} {heading}\n{option}", *parts, fence])


def _function(function: Any, links: Links) -> list[str]:
    doc = Docstring.read(function.__doc__)
    arguments = _list("Arguments", _arguments(function, doc, links))
    return [*doc.prose, *arguments, *_returns(function, links), *doc.examples]


def _members(kind: type, links: Links) -> Iterator[str]:
    """Its methods and properties, and those of our bases but `Result`, which has its own entry."""
    bases = [x for x in kind.__mro__[1:] if x.__module__.startswith("pump") and x is not Result]
    members = {k: x for base in (*bases[::-1], kind) for k, x in vars(base).items() if k[0] != "_"}
    for name, member in members.items():
        function = getattr(member, "__func__", member)
        if isinstance(member, _PROPERTIES):
            doc = Docstring.read(member.__doc__)
            yield _directive("attribute", name, [*doc.prose, *doc.examples], member=True)
        elif inspect.isfunction(function):
            role = "classmethod" if isinstance(member, classmethod) else "method"
            parts = _function(function, links)
            if function.__name__ != name and function.__name__ in members:
                parts = [f"The same as `{function.__name__}`."]
            yield _directive(role, name + _signature(function), parts, member=True)


def _class(kind: Any, links: Links) -> tuple[str, list[str]]:
    """Its signature, which a result that only carries output does without, and its text."""
    doc, start = Docstring.read(kind.__doc__), kind.__init__
    is_output = issubclass(kind, Result) and not hasattr(start, "__wrapped__")
    is_output = is_output and not hasattr(kind, "__post_init__")
    is_built = inspect.isfunction(start) and not is_output
    parts = list(_list("Fields", _fields(kind, links, doc)))
    if is_built and not parts:
        parts += _list("Arguments", _arguments(start, doc, links))
        names = (name for name in inspect.get_annotations(kind) if name[0] != "_")
        hints = _hints(start)
        items = [_item(x, None, unit_of(hints.get(x)), _comment(kind, x), links) for x in names]
        parts += _list("Attributes", items)
    members = _members(kind, links)
    return _signature(start) if is_built else "", [*doc.prose, *parts, *doc.examples, *members]


def _constant(entry: Entry) -> list[str]:
    """The `#:` comment from wherever in its package it is set, and its value."""
    value, parts = entry.thing, []
    for name, module in list(sys.modules.items()):
        if name.startswith(entry.module) and vars(module).get(entry.name) is value:
            lines = ModuleAnalyzer.for_module(name).find_attr_docs().get(("", entry.name), [])
            parts += Docstring.read("\n".join(lines)).prose
    return [*parts, f"`{value!r}`"]


def write_entry(entry: Entry, taught: str, links: Links) -> str:
    """The entry, under its import line and the words that say where it is `taught`."""
    thing = entry.thing
    is_short = entry.name in pumplib.__all__ and getattr(pumplib, entry.name) is thing
    line = f"`from {'pumplib' if is_short else entry.module} import {entry.name}`"
    top = f"{line} · {taught}" if taught else line
    if inspect.isclass(thing):
        signature, parts = _class(thing, links)
        return _directive("class", entry.name + signature, [top, *parts])
    if is_code(thing):
        return _directive(
            "function", entry.name + _signature(thing), [top, *_function(thing, links)]
        )
    return _directive("data", entry.name, [top, *_constant(entry)])
