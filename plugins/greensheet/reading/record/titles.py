"""Guesses from a document's title: that it is not at hand, has lapsed, or runs out on a day.

A guess only raises a doubt. The patterns are for the common wordings, and are not meant to grow:
each addition also catches some real title.
"""

import re
from calendar import monthrange
from dataclasses import replace
from datetime import date
from functools import lru_cache

from greensheet.model.record import Reference
from greensheet.model.text import fold
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.record.placeholders import LONGEST_READ, names_no_document, wording_of

END = r"(?=\s*(?:$|[(),.;:。—\[\]【】]|- |[0-9]))"
START = r"(?:^|(?<=[(),.;:。、—\[【])|(?<=[,;:] )|(?<=- ))"
OBTAIN = "(?:取得|获得|办理|出具|提供|提交|编制|编号|检测|送检|认证|申请|补充|补办|换证|审核)"
OBTAINED = "(?:obtained|issued|available|provided|submitted|completed|renewed|supplied|sent)"
GIVE = "(?:提供|提交|出具|上传|发送|寄送|补[交充报传上发]?)"
DOCUMENT = "(?:报告|证书|证明|许可证|reports?|certificates?|permits?)"
DENIALS = (
    f"(?:[尚暂还仍]未|还没有?|正在)(?:{OBTAIN}|出|办|建立|通过|完成)",
    f"(?:未|待|无法|预计.{{0,8}}){OBTAIN}{END}|{START}(?:未|没有|待)(?:取得|获得|办理|出具|提供|补充)",
    f"(?:{OBTAIN}中|后补|[暂尚]无|目前没有){END}|{START}(?:[暂尚]?无|没有)(?:检测)?{DOCUMENT}{END}",
    f"(?:待|拟|将|[稍随日]后|后[续期]|另行)(?:第三方|机构|再)?{GIVE}{END}|{START}(?:待|稍后){GIVE}",
    rf"\b(?:not yet|(?:to|will) be {OBTAINED})\b|(?:\bnot|n't)(?: been)? {OBTAINED}\b",
    rf"\b(?:pending|(?:to|will) follow|forthcoming|applied for|in progress){END}",
    rf"{START}(?:awaiting|pending)\b",
    rf"{START}no {DOCUMENT}(?: yet)?{END}",
)
ENDED = "(?:过期|失效|到期|作废|注销|吊销|撤销|暂停)"
LAPSES = (
    f"已经?被?{ENDED}(?!的?(?:证明|清单|记录|台账))|(?:证书|许可证)被?{ENDED}(?![日时])|{START}{ENDED}{END}",
    rf"\b(?:expired|lapsed|revoked|no longer valid)(?:{END}| (?:in|on|since)\b)",
    rf"{START}expired (?:\w+ ){{0,2}}{DOCUMENT}|{DOCUMENT}\W+(?:suspended|withdrawn){END}",
)
ABSENT, LAPSED = (re.compile("|".join(each)) for each in (DENIALS, LAPSES))
RENEWED = re.compile(r"已(?:换证|换发|续证|续期|延续)|(?:换证|续期|延续)后有效|(?<!be )\brenewed\b")

MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
MONTH = rf"(?:{'|'.join(MONTHS)})[a-z]*\.?"
YEAR, SMALL = "(?:19|20)[0-9]{2}(?![0-9])", "[0-9]{1,2}(?![0-9])"
DAY = (
    rf"(?:{YEAR}(?: ?[-/.年] ?{SMALL}(?: ?[-/.月] ?{SMALL})?)? ?[年月日]?"
    rf"|(?:{SMALL}(?:st|nd|rd|th)? )?{MONTH} (?:{SMALL},? )?{YEAR}"
    rf"|(?:{SMALL}[-/.]){{1,2}}{YEAR})"
)
# Compiled on first use, since few titles have one of the words that it needs.
VALIDITY_WORD = re.compile("有效|到期|valid|expir", re.IGNORECASE)
VALIDITY = (
    rf"(?:有效期?限?|\bvalid(?:ity)?)[ :为]*(?:(?:自|从|from )?{DAY}起? ?[-~–—]+"
    rf"|(?:(?:自|从|from )?{DAY}起? ?)?(?:至|到|截[止至][到至]?(?:日期)?|until|till|to|through))"
    rf"[ :]*({DAY})"
    rf"|(?:到期(?:日期?|时间)|\bexpir(?:es|y date|y))(?: on| in)?[ :]*({DAY})"
    rf"|({DAY})到期"
)


def read_report_number(field: Cursor) -> str:
    """Empty, with a warning, where words stand in for a number that there is not."""
    number: str = field.value or ""
    if not number or names_no_document(
        field, [number], is_denied=_seems_absent(wording_of(number))
    ):
        return ""
    return number


def judged_by_title(field: Cursor, document: Reference) -> Reference | None:
    """The document with what its title suggests, or None if that names nothing and has no link."""
    titles = document.title.versions.values()
    if not (document.url or document.file) and names_no_document(field, titles):
        return None
    if document.valid_until:
        return document
    absent, days = (
        any(_seems_absent(wording_of(each)) for each in titles),
        [day for each in titles if (day := _expiry(each))],
    )
    if not (absent or days):
        return document
    return replace(document, seems_absent=absent, seems_valid_until=min(days, default=""))


@lru_cache(maxsize=4096)
def _seems_absent(wording: str) -> bool:
    text = fold(wording).replace("’", "'")
    lapse = LAPSED.search(text)
    return bool(ABSENT.search(text) or (lapse and not RENEWED.search(text, lapse.end())))


def _expiry(title: str) -> str:
    """The first day of expiry that a title gives after its last word of a renewal."""
    if not VALIDITY_WORD.search(title):
        return ""
    text = fold(title[:LONGEST_READ])
    renewals = [found.start() for found in RENEWED.finditer(text)]
    days = (
        _last_day("".join(each))
        for each in re.compile(VALIDITY).findall(text, max(renewals, default=0))
    )
    return min(filter(None, days), default="")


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
