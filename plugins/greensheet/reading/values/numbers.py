"""Numbers as people type them, read exactly."""

import re
import unicodedata
from fractions import Fraction
from typing import NamedTuple

from greensheet.model.text import msg
from greensheet.reading.refusals import Unreadable, quoted

MAX_DIGITS = 30
MAX_EXPONENT = 40
MAX_LENGTH = 120

PLAIN = re.compile(r"(-?[0-9]{1,15})(?:\.([0-9]{1,15}))?(?: ([a-z][a-zA-Z0-9/]{0,20}))?")
# Superscripts, subscripts, fractions, and numbers in circles, brackets or squares.
NOT_DIGITS = re.compile("[⁺⁻⁰¹²³⁴-⁹₀-₉¼-¾⅐-⅟↉①-⒛⓪㉑-㉟㊱-㊿㋀-㋋㍘-㍰㏠-㏾\U0001f100-\U0001f10a]+")
CURLY_QUOTED = re.compile("[“”‘’「](.*)[“”‘’」]")
SIGNS = str.maketrans(
    {"−": "-", "–": "-", "‐": "-", "≤": "<=", "≦": "<=", "⩽": "<=", "≥": ">=", "≧": ">=", "⩾": ">="}
    | dict.fromkeys("\u200b\u200e\u200f\ufeff")
)
NUMBER = re.compile(
    r"(?P<bound>[<>]=?)? ?(?P<sign>[-+]?) ?(?P<digits>[0-9][0-9,]*\.?[0-9]*|\.[0-9]+)"
    r"(?:[eE](?P<exponent>[-+]?[0-9]+)| ?[×xX*] ?10\^(?P<power>[-+]?[0-9]+))?"
    r" ?(?P<multiple>万亿|万|亿)? ?(?P<unit>(?![xX] ?[0-9])[^ 0-9,.。、;:_#×*^~±+\-/万亿].*)?"
)
GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:(?:,[0-9]{3}){2,}(?:\.[0-9]*)?|,[0-9]{3}\.[0-9]+)")
NOT_DETECTED = re.compile(
    r"(?:未检出|低于检出限|n[./]?d\b\.?|bdl|not detected|<\s?(?:lod|loq|mdl|dl|检出限))"
    r"(?: ?\( ?(?:<|检出限 ?[:=为]?|lod ?[:=]?) ?(?P<limit>[0-9.].*?) ?\) ?(?P<unit>.*)|.*)",
    re.IGNORECASE,
)
MULTIPLES = {None: 0, "万": 4, "亿": 8, "万亿": 12}


class Typed(NamedTuple):
    number: Fraction
    unit: str = ""
    bound: str = ""


def normalised(text: str) -> str:
    if not text.isascii():
        if inside := CURLY_QUOTED.fullmatch(text):
            text = inside[1]
        # Unmarked, these would turn into ordinary digits: 10³ into 103, 5① into 51.
        text = NOT_DIGITS.sub(r"^\g<0>", text)
        text = unicodedata.normalize("NFKC", text).translate(SIGNS)
    return " ".join(text.split())


def parse_typed(text: str) -> Typed:
    """A number with the bound sign before it and the unit after it, if it has them."""
    if plain := PLAIN.fullmatch(text):
        whole, decimals, unit = plain.groups("")
        return Typed(Fraction(int(whole + decimals), 10 ** len(decimals)), unit)
    if len(text) > MAX_LENGTH:
        raise _too_long(text)
    tidy = normalised(text)
    if absent := NOT_DETECTED.fullmatch(tidy):
        if not absent["limit"]:
            message = msg(
                '`{text}` gives no detection limit. Write it as a bound, such as "<0.01".',
                text=text,
            )
            raise Unreadable("no-detection-limit", message)
        tidy = f"<{absent['limit']} {absent['unit']}".strip()
    found = NUMBER.fullmatch(tidy)
    if not found:
        message = msg(
            "`{text}` is not a number. Write one such as 0.35 or 80 g/t, or leave it blank.",
            text=quoted(text),
        )
        raise Unreadable("not-a-number", message)
    return Typed(_number(found, text), found["unit"] or "", found["bound"] or "")


def parse_number(text: str) -> Fraction:
    typed = parse_typed(text)
    if typed.unit or typed.bound:
        message = msg("`{text}` must be a plain number, with no unit or sign before it.", text=text)
        raise Unreadable("not-a-number", message)
    return typed.number


def _number(found: re.Match[str], text: str) -> Fraction:
    digits = found["digits"]
    if "," in digits and not GROUPED.fullmatch(digits):
        message = msg(
            "The comma in `{text}` could be a decimal mark or a thousands mark. "
            "Write the number with no comma, and with a point for decimals.",
            text=text,
        )
        raise Unreadable("ambiguous-comma", message)
    whole, _, decimals = digits.replace(",", "").partition(".")
    exponent = int(found["exponent"] or found["power"] or 0)
    significant = (whole + decimals).strip("0")
    exponent += MULTIPLES[found["multiple"]] - len(decimals)
    magnitude = exponent + len((whole + decimals).lstrip("0")) - 1 if significant else exponent
    if len(significant) > MAX_DIGITS or abs(magnitude) > MAX_EXPONENT:
        raise _too_long(text)
    return int(found["sign"] + whole + decimals) * Fraction(10) ** exponent


def _too_long(text: str) -> Unreadable:
    message = msg(
        "`{text}` is beyond what a figure may be: 30 digits, and an exponent of ±40.",
        text=quoted(text),
    )
    return Unreadable("number-too-long", message)
