"""Yes and no, whole numbers, dates and grades, in English or Chinese."""

import re
from datetime import date

from greensheet.model.text import msg
from greensheet.reading.refusals import Unreadable, quoted
from greensheet.reading.values.numbers import normalised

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
GRADE = re.compile(r"([<>]=?)? ?(?:grade|class|第)? ?(.+?) ?(?:级|grade)?")
ROMAN = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"]
CHINESE = ["零", *"一二三四五六七八九十", "十一", "十二"]
NUMERALS = {"〇": 0} | {name: n for n, name in (*enumerate(ROMAN, 1), *enumerate(CHINESE))}


def parse_boolean(text: str) -> bool:
    answer = BOOLEANS.get(text)
    if answer is None:
        answer = BOOLEANS.get(normalised(text).casefold())
    if answer is None:
        message = msg("`{text}` is not yes or no. Write true or false.", text=quoted(text))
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
    raise Unreadable(
        "not-a-date", msg("`{text}` is not a date. Write it as 2026-03-02.", text=text)
    )


def parse_grade(text: str) -> tuple[str, int]:
    """The bound sign, if there is one, and the grade."""
    if found := GRADE.fullmatch(normalised(quoted(text)).casefold()):
        bound, numeral = found.groups("")
        if numeral in NUMERALS:
            return bound, NUMERALS[numeral]
        if whole := re.fullmatch(r"(-?[0-9]{1,9})(?:\.0*)?", numeral):
            return bound, int(whole[1])
    message = msg("`{text}` is not a grade. Write a whole number, such as 2.", text=quoted(text))
    raise Unreadable("not-a-grade", message)
