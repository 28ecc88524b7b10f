"""How one cell holds several things: a text's languages, samples, or a number and its unit."""

import re
from collections.abc import Mapping, Sequence

from greensheet.model.text import fold, msg
from greensheet.reading.refusals import Unreadable, quoted
from greensheet.reading.values.numbers import Typed, parse_typed
from greensheet.workbook.tables import Holds

TAGS = {
    Holds.TEXT: re.compile(r"(\\*)\[([a-z]{2}(?:-[a-z0-9]+)*)\] ?"),
    Holds.KEYED_TEXT: re.compile(r"(\\*)\[([^\]]+)\] ?"),
}
# What people put in a cell to say that it is empty. As evidence, it must not pass a row.
DASH = re.compile(r"[-‐–—―−/]+|\\|n/a|none|not applicable|无|不适用|不涉及")
ESCAPED_DASH = re.compile(rf"\\+(?:{DASH.pattern})")
SEPARATOR = re.compile(r"[;；、\n]|[,，]\s")
NUMBER_AND_UNIT = re.compile(r"([<>]?-?[0-9.]+) ([A-Za-z%][A-Za-z0-9/]*)")


def is_dash(text: str) -> bool:
    return bool(DASH.fullmatch(fold(text)))


def write_text(value: str | Mapping[str, str], holds: Holds) -> str:
    """A backslash before it keeps what would be read as a tag or a dash as it is."""
    if not isinstance(value, str):
        return "\n".join(f"[{key}] {_escaped(text, holds)}" for key, text in value.items())
    if is_dash(value) or ESCAPED_DASH.fullmatch(fold(value)):
        return f"\\{value}"
    return _escaped(value, holds)


def _escaped(text: str, holds: Holds) -> str:
    tag = TAGS.get(holds)
    return "\n".join(f"\\{line}" if tag and tag.match(line) else line for line in text.split("\n"))


def read_text(text: str, holds: Holds) -> str | dict[str, str]:
    if ESCAPED_DASH.fullmatch(fold(text)):
        return text[1:]
    tag, key = TAGS.get(holds), ""
    parts: dict[str, list[str]] = {}
    for line in text.split("\n"):
        found = tag.match(line) if tag else None
        if found and found[1]:
            line = line[1:]
        elif found:
            key, line = found[2], line[found.end() :]
            if key in parts or "" in parts:
                message = msg(
                    "Start each part of this cell with its own tag, such as [{tag}], "
                    "and use each tag once.",
                    tag=quoted(key),
                )
                raise Unreadable("bad-tag", message)
        parts.setdefault(key, []).append(line)
    texts = {key: "\n".join(lines).strip() for key, lines in parts.items()}
    return texts.get("", texts)


def write_samples(samples: Sequence[str]) -> str:
    return "; ".join(samples)


def read_samples(text: str) -> list[str]:
    samples = [part.strip() for part in SEPARATOR.split(text) if part.strip()]
    if any(re.search("[,，]", each) and _typed(each) is None for each in samples):
        message = msg(
            "Put semicolons between the samples in `{text}`, and a point before decimals.",
            text=quoted(text),
        )
        raise Unreadable("ambiguous-comma", message)
    return samples


def split_unit(figures: Sequence[str], usual: str) -> tuple[str, dict[str, str]]:
    """The unit that all the figures have, if it is not the usual one, and each without it."""
    parts = [found for each in figures if (found := NUMBER_AND_UNIT.fullmatch(each))]
    units = {found[2] for found in parts}
    if len(parts) < len(figures) or len(units) != 1 or usual in units:
        return "", {}
    return units.pop(), {found[0]: found[1] for found in parts}


def lacks_unit(figure: str) -> bool:
    typed = _typed(figure)
    return typed is not None and not typed.unit


def _typed(figure: str) -> Typed | None:
    try:
        return parse_typed(figure)
    except Unreadable:
        return None
