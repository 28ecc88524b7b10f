"""Several samples written in one text, such as 250、280、310 mg/m²."""

import re
from itertools import pairwise

from greensheet.model.text import msg
from greensheet.reading.errors import Unreadable, quoted
from greensheet.reading.values.numbers import (
    BOUND_WORD,
    NO_LIMIT,
    NOT_DETECTED,
    SCALED,
    Typed,
    normalised,
    unclear_multiple,
)
from greensheet.reading.values.quantities import parse_figure
from greensheet.reading.values.scalars import DASH

SEPARATOR = re.compile(r"[;；、\n]|[,，]\s")
COMMA = re.compile("[,，]")
NUMERAL = r"[0-9]|\b(?:I[IVX]*|VI+)(?![A-Za-z])|V级|[一二三四五六七八九十]级"
STARTS = re.compile(rf"[-+]?(?:{NUMERAL})|[<>]|等级|(?i:{BOUND_WORD}|{NOT_DETECTED})")
# More of the same sample must follow a sign, a word such as "to", or an open bracket.
UNFINISHED = re.compile(r"(?:[-+~—<>=×*/^±:至到]|[0-9]\.|[0-9 ](?:[xX]|to|per)|\([^)]*|检出限为?)$")
THOUSANDS = re.compile(r"[<>=+-]*([0-9]{1,3}) ([0-9]{3})(?![0-9]).*")
THOUSANDTHS = re.compile(r".*\.[0-9]{3} [0-9]{1,3}(?![0-9.]).*")


def split_samples(text: str, unit: str = "") -> list[str]:
    """Each sample's text. A unit that only the last one has is given to them all.

    `unit` is the one that the row asks for.
    """
    samples = [
        sample
        for part in SEPARATOR.split(text)
        if not DASH.fullmatch(part.strip())
        for piece in _at_commas(part, text)
        for sample in _at_spaces(piece, text)
    ]
    if len(samples) < 2:
        return samples
    *others, last = samples
    if any(typed and typed.unit for typed in (_typed(each, unit) for each in others)):
        return samples
    if SCALED.search(normalised(last)) and not any(SCALED.search(normalised(o)) for o in others):
        raise unclear_multiple(text)
    shared = _written_unit(last, unit)
    return [*(with_unit(each, shared) for each in others), last] if shared else samples


def with_unit(figure: str, unit: str) -> str:
    """The figure with this unit after it, unless it has its own."""
    typed = _typed(figure, unit)
    return f"{figure} {unit}" if typed and not typed.unit else figure


def _typed(figure: str, unit: str) -> Typed | None:
    try:
        return parse_figure(figure, unit)
    except Unreadable:
        return None


def _written_unit(figure: str, unit: str) -> str:
    """The figure's unit, in the characters that it was typed in."""
    typed = _typed(figure, unit)
    if not typed or not typed.unit:
        return ""
    endings = (figure[start:] for start in reversed(range(len(figure))))
    return next((each for each in endings if normalised(each) == typed.unit), typed.unit)


def _at_commas(part: str, text: str) -> list[str]:
    """Split at commas with no space. 0.3,0.4 is two samples, but 410,420 could be one."""
    pieces = COMMA.split(part)
    if len(pieces) > 1 and not all("." in normalised(piece) for piece in pieces):
        message = msg(
            "A comma in `{text}` could be part of a number. Put semicolons between the samples, "
            "and write each with no comma and with a point for decimals.",
            text=quoted(text),
        )
        raise Unreadable("ambiguous-comma", message)
    return pieces


def _at_spaces(piece: str, text: str) -> list[str]:
    samples: list[str] = []
    for word in piece.split():
        starts = word[0] == "Ⅴ" or STARTS.match(normalised(word))  # a plain V is volts
        if samples and not (starts and _is_complete(samples[-1])):
            samples[-1] += f" {word}"
        else:
            samples.append(word)
    if any(_could_be_one(normalised(a), normalised(b)) for a, b in pairwise(samples)):
        message = msg(
            "A space in `{text}` could be part of one figure. Put semicolons between the samples, "
            "and write each with no space inside.",
            text=quoted(text),
        )
        raise Unreadable("ambiguous-space", message)
    return samples


def _is_complete(sample: str) -> bool:
    tidy = normalised(quoted(sample))
    has_figure = "Ⅴ" in sample or re.search(NUMERAL, tidy) or NO_LIMIT.match(tidy)
    return bool(has_figure) and not UNFINISHED.search(tidy)


def _could_be_one(first: str, second: str) -> bool:
    """1 200 and 0.001 25 are how some write one number, and 3 -5 a range. 98 102 is two."""
    if grouped := THOUSANDS.fullmatch(f"{first} {second}"):
        head, tail = grouped.groups()
        return tail[0] == "0" or (len(head) < 3 and int(tail) > 2 * int(head))
    is_range = second[0] == "-" and first[0] != "-"
    return is_range or bool(THOUSANDTHS.fullmatch(f"{first} {second}"))
