"""The last day of validity, where a document's title gives one."""

import re
from calendar import monthrange
from collections.abc import Iterable
from datetime import date
from functools import lru_cache

from greensheet.model.text import fold
from greensheet.reading.record.placeholders import LONGEST_READ, RENEWED

MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
MONTH = rf"(?:{'|'.join(MONTHS)})[a-z]*\.?"
YEAR, SMALL = "(?:19|20)[0-9]{2}(?![0-9])", "[0-9]{1,2}(?![0-9])"
DAY = (
    rf"(?:{YEAR}(?: ?[-/.年] ?{SMALL}(?: ?[-/.月] ?{SMALL})?)? ?[年月日]?"
    rf"|(?:{SMALL}(?:st|nd|rd|th)? )?{MONTH} (?:{SMALL},? )?{YEAR}"
    rf"|(?:{SMALL}[-/.]){{1,2}}{YEAR})"
)
VALIDITY = re.compile(
    rf"(?:有效期?限?|\bvalid(?:ity)?)[ :为]*(?:(?:自|从|from )?{DAY}起? ?[-~–—]+"
    rf"|(?:(?:自|从|from )?{DAY}起? ?)?(?:至|到|截[止至][到至]?(?:日期)?|until|till|to|through))"
    rf"[ :]*({DAY})"
    rf"|(?:到期(?:日期?|时间)|\bexpir(?:es|y date|y))(?: on| in)?[ :]*({DAY})"
    rf"|({DAY})到期"
)


def stated_expiry(versions: Iterable[str]) -> str:
    return next(filter(None, map(_expiry, versions)), "")


@lru_cache(maxsize=4096)
def _expiry(title: str) -> str:
    """Of several days the first to come counts, unless the document is said to be renewed."""
    text = fold(title[:LONGEST_READ])
    days = sorted(filter(None, (_last_day("".join(each)) for each in VALIDITY.findall(text))))
    return days[-1 if RENEWED.search(text) else 0] if days else ""


def _last_day(text: str) -> str:
    """A year or a month alone runs to its end. 03/04/2025 is read as the earlier day."""
    numbers = [int(each) for each in re.findall("[0-9]+", text)]
    year = max(numbers)
    rest = [number for number in numbers if number != year]
    if named := [number for number, name in enumerate(MONTHS, 1) if name in text]:
        rest = named + rest
    elif numbers[0] != year:
        rest.sort()
    month = rest[0] if rest else 12
    try:
        return date(year, month, rest[1] if rest[1:] else monthrange(year, month)[1]).isoformat()
    except ValueError:
        return ""
