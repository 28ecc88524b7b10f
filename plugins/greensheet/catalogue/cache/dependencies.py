"""What a cached result depends on besides its records' bytes: the day, and other files."""

from collections.abc import Iterable
from datetime import date
from pathlib import Path
from typing import NamedTuple

from greensheet.catalogue.expiry import NOTICE_DAYS, last_days
from greensheet.catalogue.rules import Rules
from greensheet.model.assessment import Assessment
from greensheet.model.keys import DATE
from greensheet.model.record import RECORD_KEYS, Reference
from greensheet.model.text import NO_TEXT, Text
from greensheet.reading.errors import Unreadable
from greensheet.reading.record.links import Links
from greensheet.wording.plain_fields import given

NEVER = date.max.toordinal()


class RecordedLinks(Links):
    """Notes where each link led, so that a later run can see whether it still does."""

    def __init__(self, root: Path, folder: Path) -> None:
        super().__init__(root, folder)
        self.led_to: dict[str, str] = {}  # a file, or the code of the error

    def link(self, target: str, title: Text) -> Reference:
        try:
            reference = super().link(target, title)
        except Unreadable as reason:
            self.led_to[target] = reason.code
            raise
        if reference.file:
            self.led_to[target] = reference.file
        return reference


class CacheDependencies(NamedTuple):
    made_on: str
    changes_on: str  # the first day on which the result may be another
    links: list[dict[str, str]]  # of each record
    works: dict[str, str]  # the digests of their works files, by id

    def still_hold(self, rules: Rules, paths: list[Path]) -> bool:
        if any(rules.works_digest(key) != digest for key, digest in self.works.items()):
            return False
        return self.made_on <= rules.today < self.changes_on and all(
            _leads_to(target, Links(rules.root, path.parent)) == outcome
            for path, links in zip(paths, self.links, strict=True)
            for target, outcome in links.items()
        )


def next_change(assessments: Iterable[Assessment | None], today: str) -> str:
    """Return the first day after today on which one of these records may get another result.

    That is within a day of one of its dates, since time zones differ by up to a day. The dates of
    a record that is not valid are unknown, so its result holds only for today.
    """
    now = _ordinal(today)
    dates = [day for each in assessments for day in (_dates(each) if each else [today])]
    near = (_ordinal(day) + step for day in dates if day for step in (-1, 0, 1))
    return date.fromordinal(min([NEVER, *(day for day in near if day > now)])).isoformat()


def _dates(assessment: Assessment) -> list[str]:
    """List every date that a check may compare with today."""
    record = assessment.record
    ends = [day for _, _, day in last_days(record)]
    notices = [date.fromordinal(max(1, _ordinal(day) - NOTICE_DAYS)).isoformat() for day in ends]
    years = [f"{min(year, date.max.year):04}-01-01" for year in (record.year, record.year + 1)]
    plain = [given(key, record) for key in RECORD_KEYS.values() if key.kind is DATE]
    return [*years, *plain, *ends, *notices, assessment.standard.ends]


def _ordinal(day: str) -> int:
    return date.fromisoformat(day).toordinal()


def _leads_to(target: str, links: Links) -> str:
    try:
        return links.link(target, NO_TEXT).file
    except Unreadable as reason:
        return reason.code
