"""Numbers as people type them, read exactly."""

import re
import unicodedata
from typing import NamedTuple

from greensheet.model.fraction import Fraction
from greensheet.model.text import msg
from greensheet.reading.errors import Unreadable, quoted

MAX_DIGITS = 30
MAX_EXPONENT = 40
MAX_LENGTH = 120

PLAIN = re.compile(r"(-?[0-9]{1,15})(?:\.([0-9]{1,15}))?(?: ([a-z][a-zA-Z0-9/]{0,20}))?")
# Superscripts, subscripts, fractions, and numbers in circles, brackets or squares.
NOT_DIGITS = re.compile("[⁺⁻⁰¹²³⁴-⁹₀-₉¼-¾⅐-⅟↉①-⒛⓪㉑-㉟㊱-㊿㋀-㋋㍘-㍰㏠-㏾\U0001f100-\U0001f10a]+")
CURLY_QUOTED = re.compile("[“”‘’「](.*)[“”‘’」]")
SIGNS = str.maketrans(
    {"−": "-", "–": "-", "‐": "-", "≤": "<=", "≦": "<=", "⩽": "<=", "≥": ">=", "≧": ">=", "⩾": ">="}
    | {"≯": "<=", "≮": ">=", "〜": "~", "∼": "~"}
    | dict.fromkeys("\u200b\u200e\u200f\ufeff")
)
NUMBER = re.compile(
    r"(?P<bound>[<>]=?)? ?(?P<sign>[-+]?) ?(?P<digits>[0-9][0-9,]*\.?[0-9]*|\.[0-9]+)"
    r"(?:[eE](?P<exponent>[-+]?[0-9]+)| ?[×xX*] ?10\^(?P<power>[-+]?[0-9]+))?"
    r" ?(?P<multiple>万亿|万|亿)? ?(?P<unit>(?![xX] ?[0-9])[^ 0-9,.。、;:_#×*^~±+\-/万亿].*)?"
)
GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:(?:,[0-9]{3}){2,}(?:\.[0-9]*)?|,[0-9]{3}\.[0-9]+)")
NOT_DETECTED = (
    r"未检出|[低小]于(?:方法)?检出限|n[./]?d\b\.?|bdl|not detected|< ?(?:lod|loq|mdl|dl|检出限)"
)
LIMIT_SIGN = r"(?:<|(?:方法)?检出限|lod|mdl) ?[:=为]?"
# ND(0.01), ND <0.01, 低于检出限0.01 and 0.01(ND).
DETECTION_LIMITS = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        rf"(?:{NOT_DETECTED}) ?\( ?(?:{LIMIT_SIGN})? ?([0-9.].*?) ?\) ?(.*)",
        rf"(?:{NOT_DETECTED})(?:,? ?{LIMIT_SIGN} ?|(?<=检出限) ?)([0-9.].*)()",
        rf"<? ?([0-9.].*?) ?\((?:{NOT_DETECTED})\) ?(.*)",
    )
]
NO_LIMIT = re.compile(rf"(?:{NOT_DETECTED}).*", re.IGNORECASE)
# Laboratories write a detection limit as 0.01L. With no unit after it, the L may be litres.
LIMIT_MARK = re.compile(r"(?:L|\(L\))(?: (?![/·⋅*]|per |\w+\^?-[1-3]$)(.+))?")
WORDS_BEFORE = {
    "<=": "小于或?等于|不大于|不高于|不多于|不超过|不得超过|至多|最多|at most|no more than|up to",
    ">=": "大于或?等于|不小于|不低于|不少于|至少|at least|no less than",
    "<": "小于|低于|少于|不足|不到|less than|below|under",
    ">": "大于|高于|多于|超过|more than|greater than|above|over",
}
BOUND_WORD = "|".join(WORDS_BEFORE.values())
# Whether 以下 takes in its end is disputed. The wider reading is true either way.
WORDS_AFTER = {"<=": "及?以[下内]", ">=": "及?以上"}
RANGE = "~"
RANGE_SIGN = re.compile(r" ?(?:~|-|—+|至|到| to ) ?")
SCALED = re.compile(r"[0-9.] ?(?:万|亿|[×xX*] ?10\^)")
MULTIPLES = {None: 0, "万": 4, "亿": 8, "万亿": 12}


class Typed(NamedTuple):
    number: Fraction
    unit: str = ""
    bound: str = ""  # <, <=, > or >=; or RANGE, from `number` to `upper`
    upper: Fraction | None = None
    last_digit: int = 0  # the power of ten that it was written to: -2 for 0.30


def normalised(text: str) -> str:
    if not text.isascii():
        if inside := CURLY_QUOTED.fullmatch(text):
            text = inside[1]
        # Unmarked, these would turn into ordinary digits: 10³ into 103, 5① into 51.
        text = NOT_DIGITS.sub(r"^\g<0>", text)
        text = unicodedata.normalize("NFKC", text).translate(SIGNS)
    return " ".join(text.split())


def with_bound_sign(tidy: str) -> str:
    """Turn the words of a bound into its sign: 小于 2 becomes <2."""
    for sign, words in WORDS_BEFORE.items():
        if found := re.match(words, tidy, re.IGNORECASE):
            return sign + tidy[found.end() :]
    for sign, words in WORDS_AFTER.items():
        if found := re.search(f" ?{words}$", tidy):
            return sign + tidy[: found.start()]
    return tidy


def parse_typed(text: str) -> Typed:
    """A number, a bound or a range, with the unit after it if it has one."""
    if plain := PLAIN.fullmatch(text):
        whole, decimals, unit = plain.groups("")
        number = Fraction(int(whole + decimals), 10 ** len(decimals))
        return Typed(number, unit, "", None, -len(decimals))
    if len(text) > MAX_LENGTH:
        raise _too_long(text)
    tidy = _with_limit_sign(normalised(text), text)
    if span := _range(tidy, text):
        return span
    found = NUMBER.fullmatch(with_bound_sign(tidy))
    if not found:
        message = msg("`{text}` is not a number. Write one, such as 0.35.", text=quoted(text))
        raise Unreadable("not-a-number", message)
    typed = _typed(found, text)
    return typed if typed.unit == "L" else as_detection_limit(typed)


def as_detection_limit(typed: Typed) -> Typed:
    """Read a laboratory's 0.01L as <0.01. Any other figure is left as it is."""
    marked = LIMIT_MARK.fullmatch(typed.unit)
    if marked and typed.bound in ("", "<"):
        return typed._replace(unit=marked[1] or "", bound="<")
    return typed


def parse_single(text: str) -> Typed | None:
    """One number. None for a bound or a range, even a faulty one, so that it is refused once."""
    try:
        typed = parse_typed(text)
    except Unreadable as reason:
        if reason.code in ("no-detection-limit", "reversed-range", "ambiguous-multiple"):
            return None
        raise
    return None if typed.bound else typed


def parse_number(text: str) -> Fraction:
    typed = parse_single(text)
    if typed is None or typed.unit:
        message = msg("`{text}` must be a plain number, with no unit or sign before it.", text=text)
        raise Unreadable("not-a-number", message)
    return typed.number


def unclear_multiple(text: str) -> Unreadable:
    message = msg(
        "In `{text}` it is unclear whether the multiple covers every number. "
        "Write each number in full.",
        text=quoted(text),
    )
    return Unreadable("ambiguous-multiple", message)


def _with_limit_sign(tidy: str, text: str) -> str:
    for pattern in DETECTION_LIMITS:
        if found := pattern.fullmatch(tidy):
            return f"<{found[1]} {found[2]}".strip()
    if NO_LIMIT.fullmatch(tidy):
        message = msg(
            "`{text}` gives no detection limit. Add the laboratory's limit, as in ND(0.01).",
            text=text,
        )
        raise Unreadable("no-detection-limit", message)
    return tidy


def _range(tidy: str, text: str) -> Typed | None:
    for sign in RANGE_SIGN.finditer(tidy, 1):
        first, last = NUMBER.fullmatch(tidy[: sign.start()]), NUMBER.fullmatch(tidy[sign.end() :])
        if not first or not last or first["bound"] or last["bound"]:
            continue
        if first["unit"] not in (None, last["unit"]):
            continue
        low, high = _typed(first, text), _typed(last, text)
        if low.number and SCALED.search(last[0]) and not SCALED.search(first[0]):
            raise unclear_multiple(text)
        if low.number > high.number:
            message = msg(
                "`{text}` runs from high to low. If it is a range, write the lower end first.",
                text=text,
            )
            raise Unreadable("reversed-range", message)
        last_digit = min(low.last_digit, high.last_digit)
        return Typed(low.number, high.unit, RANGE, high.number, last_digit)
    return None


def _typed(found: re.Match[str], text: str) -> Typed:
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
    number = int(found["sign"] + whole + decimals) * Fraction(10) ** exponent
    return Typed(number, found["unit"] or "", found["bound"] or "", None, exponent)


def _too_long(text: str) -> Unreadable:
    message = msg(
        "`{text}` is beyond what a figure may be: 30 digits, and an exponent of ±40.",
        text=quoted(text),
    )
    return Unreadable("number-too-long", message)
