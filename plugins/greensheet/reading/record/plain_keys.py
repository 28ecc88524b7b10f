"""Reads the keys that a dataclass declares, each by its kind."""

import re
import unicodedata
from collections.abc import Callable
from functools import reduce
from typing import Any

from greensheet.model import keys
from greensheet.model.record import Period
from greensheet.model.text import NO_TEXT, msg
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.errors import Unreadable, quoted
from greensheet.reading.files import id_fault
from greensheet.reading.record.links import Links, parse_website
from greensheet.reading.record.titles import read_report_number
from greensheet.reading.values.credit_code import parse_credit_code
from greensheet.reading.values.numbers import normalised

YEAR = r"((?:19|2[01])[0-9]{2}) ?(?:年度?)?"
PERIOD = re.compile(rf"{YEAR}(?: ?(?:[-~〜—]+|至|到|to) ?{YEAR})?")
# The other kinds are complete as the schema shapes them.
READERS: dict[keys.Kind, Callable[[Cursor, Links], object]] = {
    keys.TEXT: lambda field, _: field.text(),
    keys.LINK: lambda field, links: field.read(links.link, NO_TEXT),
    keys.WEBSITE: lambda field, _: field.read(parse_website),
    keys.PERIOD: lambda field, _: field.read(_parse_period),
    keys.CREDIT_CODE: lambda field, _: field.read(parse_credit_code),
    keys.REPORT_NUMBER: lambda field, _: read_report_number(field),
    keys.CONTACT: lambda field, _: True,
    keys.ID: lambda field, _: _as_id(field.value),
    keys.NAMES: lambda field, _: tuple(x for each in field.texts() for x in each.versions.values()),
    keys.IDS: lambda field, _: tuple(map(_former_id, field)),
}


def read_keys(model: type, holder: Cursor, links: Links) -> dict[str, Any]:
    """The values that are given, by the names of their fields. The rest keep their defaults."""
    values = {}
    for name, each in keys.declared(model).items():
        field = reduce(Cursor.__getitem__, filter(None, each.path.split(".")), holder)
        if field and isinstance(each, keys.Group):
            values[name] = each.model(**read_keys(each.model, field, links))
        elif field and isinstance(each, keys.Key):
            read = READERS.get(each.kind)
            values[name] = (read(field, links) if read else field.value) or each.kind.empty
    return values


def _parse_period(text: str) -> Period:
    found = PERIOD.fullmatch(normalised(text))
    if found and found[1] <= (last := found[2] or found[1]):
        return Period(int(found[1]), int(last))
    message = msg(
        "`{text}` is not a period. Give one year, or the first and the last, as in 2023-2025.",
        text=quoted(text),
    )
    raise Unreadable("not-a-period", message)


def _as_id(text: str) -> str:
    """Normalise an id as a file's name is normalised."""
    return unicodedata.normalize("NFC", text)


def _former_id(field: Cursor) -> str:
    former = _as_id(field.value)
    if id_fault(former):
        message = msg(
            "`{id}` cannot have been an id. Give the file's former name, without its ending.",
            id=quoted(former),
        )
        field.report("unsafe-id", message)
    return former
