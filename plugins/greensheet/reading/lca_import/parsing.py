"""XML, JSON, texts and numbers from untrusted files."""

import codecs
import json
import re
from contextlib import suppress
from decimal import Context, Decimal, Inexact, InvalidOperation
from typing import Any, NoReturn
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from greensheet.model.fraction import Fraction
from greensheet.model.text import Text, msg
from greensheet.reading.errors import Unreadable, quoted
from greensheet.reading.values.numbers import MAX_DIGITS

MARKS = {
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
DECLARED = re.compile(rb"\s*<\?xml[^>]{0,80}encoding=[\"']([\w.-]+)")
LANGUAGE = re.compile("[a-z]{2}(?![a-z])")
YEAR = re.compile(r"(?:19|2[01])[0-9]{2}")
NOTHING = Element("")
ENDLESS_DIGITS = 17  # of a quotient that does not end
MAX_TEXT = 2000
MAX_EXPONENT = 400  # past that of any float


class JsonObject:
    """A JSON object. A value of the wrong type reads as one that is absent."""

    def __init__(self, value: Any = None) -> None:
        self.values: dict[str, Any] = value if isinstance(value, dict) else {}

    def __bool__(self) -> bool:
        return bool(self.values)

    def text(self, *keys: str) -> str:
        found = (self.values.get(key) for key in keys)
        return next((clean(each) for each in found if isinstance(each, str)), "")

    def flag(self, *keys: str) -> bool | None:
        found = (str(self.values.get(key)).lower() for key in keys)
        return next((each == "true" for each in found if each in ("true", "false")), None)

    def child(self, key: str) -> "JsonObject":
        return JsonObject(self.values.get(key))

    def items(self, key: str) -> list[Any]:
        found = self.values.get(key)
        return found if isinstance(found, list) else []

    def children(self, key: str) -> list["JsonObject"]:
        return list(map(JsonObject, self.items(key)))


class _StopParsing(Exception):
    pass


def parse_json(data: bytes) -> JsonObject:
    """Numbers stay as their digits."""
    try:
        return JsonObject(
            json.loads(decoded(data), parse_float=str, parse_int=str, parse_constant=str)
        )
    except json.JSONDecodeError as error:
        raise _broken("JSON", error.lineno) from None
    except RecursionError:
        raise _broken("JSON", 1) from None


def parse_xml(data: bytes, until: str = "") -> Element:
    """Names lose their prefixes. With `until`, the data may be cut short after that element."""
    builder, parser = TreeBuilder(), expat.ParserCreate()

    def start(name: str, attributes: dict[str, str]) -> None:
        builder.start(name.rpartition(":")[2], attributes)

    def end(name: str) -> None:
        if builder.end(name).tag == until:
            raise _StopParsing

    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = builder.data
    # Entities can be declared nowhere else, so none is ever expanded or fetched.
    parser.StartDoctypeDeclHandler = _refuse_doctype
    try:
        with suppress(_StopParsing):
            parser.Parse(decoded(data, is_complete=not until).lstrip(), not until)
    except expat.ExpatError as error:
        raise _broken("XML", error.lineno) from None
    root: Element | None = builder.close()
    if root is None:
        raise _broken("XML", 1)
    return root


def referred_id(reference: Element) -> str:
    return clean(reference.get("refObjectId")).lower()


def child(element: Element, path: str) -> Element:
    return next(element.iterfind(path), NOTHING)


def text_at(element: Element, path: str) -> str:
    return clean(element.findtext(path))


def texts_at(element: Element, path: str) -> Text:
    versions: dict[str, str] = {}
    for each in element.iterfind(path):
        if text := clean(each.text):
            code = LANGUAGE.match(each.get("xml:lang", "").lower())
            versions.setdefault(code[0] if code else "en", text)
    return Text(versions)


def clean(text: str | None) -> str:
    """On one line, with nothing in it that cannot be seen."""
    text = " ".join((text or "").split())
    if not text.isprintable():
        text = "".join(filter(str.isprintable, text)).strip()
    return text if len(text) <= MAX_TEXT else text[:MAX_TEXT] + "…"


def number(text: str) -> Fraction | None:
    try:
        value = Decimal(text)
    except InvalidOperation:
        return None
    return Fraction(value) if value.is_finite() and abs(value.adjusted()) < MAX_EXPONENT else None


def year(text: str) -> str:
    return text if YEAR.fullmatch(text) else ""


def digits(amount: Fraction) -> str:
    """Exact, unless it has more digits than a figure may."""
    context = Context(MAX_DIGITS)
    value = context.divide(*amount.as_integer_ratio())
    if context.flags[Inexact]:
        value = Context(ENDLESS_DIGITS).divide(*amount.as_integer_ratio())
    value = value.normalize(context)
    return f"{value:f}" if -7 < value.adjusted() < 15 else f"{value:e}"


def decoded(data: bytes, is_complete: bool = True) -> str:
    declared = found[1].decode() if (found := DECLARED.match(data)) else "utf-8"
    encoding = next((name for mark, name in MARKS.items() if data.startswith(mark)), declared)
    # Files that say GB2312 hold characters of its successors.
    codec = "gb18030" if encoding.lower().startswith("gb") else encoding
    try:
        return data.decode(codec, "strict" if is_complete else "ignore")
    except (LookupError, ValueError):
        message = msg(
            "It cannot be read as {encoding}. Export it again, in UTF-8.", encoding=quoted(encoding)
        )
        raise Unreadable("encoding", message) from None


def _refuse_doctype(*_: object) -> NoReturn:
    message = msg(
        "It has a DOCTYPE, which ILCD does not use, and XML entities are never expanded. "
        "Export it again, or remove the DOCTYPE."
    )
    raise Unreadable("doctype", message)


def _broken(language: str, line: int) -> Unreadable:
    message = msg(
        "It is not valid {format} at line {line}. Export it again.", format=language, line=line
    )
    return Unreadable("syntax", message)
