"""How one cell holds several things: a text's languages, samples, or a number and its unit."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress

from greensheet.model.text import fold, msg
from greensheet.reading.errors import Unreadable, quoted
from greensheet.reading.values.numbers import parse_typed
from greensheet.reading.values.samples import split_samples
from greensheet.workbook.tables import CellType

TAGS = {
    CellType.TEXT: re.compile(r"(\\*)\[([a-z]{2}(?:-[a-z0-9]+)*)\] ?"),
    CellType.KEYED_TEXT: re.compile(r"(\\*)\[([^\]]+)\] ?"),
}
# What people put in a cell to say that it is empty. As evidence, it must not pass a row.
DASH = re.compile(r"[-‐–—―−/]+|\\|n/a|none|not applicable|无|不适用|不涉及")
ESCAPED_DASH = re.compile(rf"\\+(?:{DASH.pattern})")
SEPARATORS = {
    CellType.IDS: re.compile(r"[;；、,，\s]+"),
    CellType.NAMES: re.compile(r"\s*[;；、\n][;；、\s]*"),
}
NUMBER_AND_UNIT = re.compile(r"([<>]?-?[0-9.]+) ([A-Za-z%][A-Za-z0-9/]*)")


def is_dash(text: str) -> bool:
    return bool(DASH.fullmatch(fold(text)))


def write_text(value: str | Mapping[str, str], cell_type: CellType) -> str:
    """A text as a cell holds it. A backslash escapes what would be read as a tag or a dash."""
    if not isinstance(value, str):
        return "\n".join(
            _escaped(f"[{key}] {text}", cell_type).removeprefix("\\") for key, text in value.items()
        )
    if is_dash(value) or ESCAPED_DASH.fullmatch(fold(value)):
        return f"\\{value}"
    return _escaped(value, cell_type)


def _escaped(text: str, cell_type: CellType) -> str:
    tag = TAGS.get(cell_type)
    return "\n".join(f"\\{line}" if tag and tag.match(line) else line for line in text.split("\n"))


def read_text(text: str, cell_type: CellType) -> str | dict[str, str]:
    if ESCAPED_DASH.fullmatch(fold(text)):
        return text[1:]
    tag, key = TAGS.get(cell_type), ""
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


def write_list(given: Sequence[str | Mapping[str, str]], cell_type: CellType) -> str:
    """A list as a cell holds it. After a backslash, the last item's unit is not shared."""
    items = [x for each in given for x in ([each] if isinstance(each, str) else each.values())]
    text = "; ".join(items)
    with suppress(Unreadable):
        if len(items) == 1 or read_list(text, cell_type) == items:
            return text
    return f"\\{text}"


def read_list(text: str, cell_type: CellType, unit: str = "") -> list[str]:
    if text.startswith("\\"):
        return [item.strip() for item in text[1:].split(";")]
    if separator := SEPARATORS.get(cell_type):
        return [item for item in separator.split(text) if item]
    return split_samples(text, unit)


def split_unit(figures: Sequence[str], usual: str) -> tuple[str, dict[str, str]]:
    """The unit that all the figures have, if it is not the usual one, and each without it."""
    parts = [found for each in figures if (found := NUMBER_AND_UNIT.fullmatch(each))]
    units = {found[2] for found in parts}
    if len(parts) < len(figures) or len(units) != 1 or usual in units:
        return "", {}
    return units.pop(), {found[0]: found[1] for found in parts}


def lacks_unit(figure: str) -> bool:
    try:
        return not parse_typed(figure).unit
    except Unreadable:
        return False
