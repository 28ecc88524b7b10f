"""Yes and no, whole numbers, dates and grades, in English or Chinese."""

import re
from datetime import date

from greensheet.model.fraction import Fraction
from greensheet.model.text import msg
from greensheet.reading.errors import Unreadable, quoted
from greensheet.reading.values.numbers import normalised, with_bound_sign

# 有 and 无 are left out: 无 (none) beside "no major accidents" would mean yes.
YES = "true yes y on pass passed met 是 合格 符合 满足 通过 达标 √ ✓ ✔"
NO = "false no n off fail failed 否 不是 不合格 不符合 不满足 不通过 未通过 不达标 未达标 × ✗ ✘"
BOOLEANS = dict.fromkeys(YES.split(), True) | dict.fromkeys([*NO.split(), "not met"], False)

WHOLE = re.compile(r"\+?([0-9]{1,9})(?:\.0*)? ?(?:年度?)?")
YEAR_FIRST = re.compile(
    r"([0-9]{4}) ?[-/.年] ?([0-9]{1,2}) ?[-/.月] ?([0-9]{1,2}) ?[日号]?"
    r"(?:[ T][0-9]{1,2}:[0-9:.+Z-]+)?"
    r"|([12][0-9]{3})([0-9]{2})([0-9]{2})"
)
YEAR_LAST = re.compile(r"[0-9]{1,2}[-/.][0-9]{1,2}[-/.][0-9]{1,4}")
NO_DAY = re.compile(r"[0-9]{4} ?(?:[-/.年] ?[0-9]{1,2} ?月?|年)?|[12][0-9]{3}[01][0-9]")
GRADE = re.compile(
    r"([<>]=?)? ?(?:grade|class|level|rating|等级|级别|第)? ?[:为]? ?(.+?) ?(?:级|等|grade)?"
)
BETWEEN_GRADES = re.compile(r"(.+?) ?级? ?[-~—/] ?(.+)")
# What people write to say that a field is empty.
DASH = re.compile(r"[-‐‑–—―−－─/／]+")
ROMAN = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"]
CHINESE = ["零", *"一二三四五六七八九十", "十一", "十二"]
NUMERALS = {"〇": 0} | {name: n for n, name in (*enumerate(ROMAN, 1), *enumerate(CHINESE))}


def parse_boolean(text: str) -> bool:
    answer = BOOLEANS.get(text)
    if answer is None:
        answer = BOOLEANS.get(normalised(text).casefold())
    if answer is None:
        text = quoted(text)
        in_form = msg("`{text}` is not an answer here. Choose `true` or `false`.", text=text)
        message = msg("`{text}` is not yes or no. Write true or false.", text=text, in_form=in_form)
        raise Unreadable("not-yes-or-no", message)
    return answer


def parse_whole(text: str) -> int:
    if found := WHOLE.fullmatch(normalised(text)):
        return int(found[1])
    message = msg("`{text}` is not a whole number. Write digits only.", text=quoted(text))
    raise Unreadable("not-a-number", message)


def parse_date(text: str) -> str:
    tidy, text = normalised(text), quoted(text)
    if found := YEAR_FIRST.fullmatch(tidy):
        try:
            return date(*(int(part) for part in found.groups() if part)).isoformat()
        except ValueError:
            message = msg("There is no such day as {text}. Correct the date.", text=text)
            raise Unreadable("impossible-date", message) from None
    if YEAR_LAST.fullmatch(tidy):
        message = msg(
            "In `{text}` the order of day and month is unclear. Write it as 2026-03-02.", text=text
        )
        raise Unreadable("ambiguous-date", message)
    if NO_DAY.fullmatch(tidy):
        message = msg("`{text}` names no day. Write the whole date, as in 2026-03-02.", text=text)
        raise Unreadable("not-a-date", message)
    raise Unreadable(
        "not-a-date", msg("`{text}` is not a date. Write it as 2026-03-02.", text=text)
    )


def parse_grade(text: str, half: bool = False) -> tuple[str, Fraction]:
    """The bound sign, if there is one, and the grade. With `half`, 3-4 is 3.5."""
    if found := GRADE.fullmatch(with_bound_sign(normalised(quoted(text)).casefold())):
        bound, numeral = found.groups("")
        grade = _numeral(numeral)
        if half and (between := BETWEEN_GRADES.fullmatch(numeral)):
            low, high = map(_numeral, between.groups())
            if low is not None and low.denominator == 1 and high == low + 1:
                grade = low + Fraction(1, 2)
        if grade is not None and (half or grade.denominator == 1):
            return bound, grade
    if half:
        message = msg(
            "`{text}` is not a grade. Write a whole or a half grade, such as 3 or 3-4.",
            text=quoted(text),
        )
    else:
        message = msg(
            "`{text}` is not a grade. Write a whole number, such as 2.", text=quoted(text)
        )
    raise Unreadable("not-a-grade", message)


def _numeral(text: str) -> Fraction | None:
    if text in NUMERALS:
        return Fraction(NUMERALS[text])
    return Fraction(text) if re.fullmatch(r"-?[0-9]{1,9}(?:\.5?0*)?", text) else None
