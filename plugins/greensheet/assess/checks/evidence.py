"""Documents whose titles suggest that they are not at hand, or not valid."""

from collections.abc import Iterator

from greensheet.model.assessment import Row, Status
from greensheet.model.problem import Severity
from greensheet.model.record import Record, Reference
from greensheet.model.remark import Doubt, Remark
from greensheet.model.standard import Check, Standard
from greensheet.model.text import msg


def is_doubtful(document: Reference, year: int) -> bool:
    return document.seems_absent or "" < document.seems_valid_until < f"{year}-12-31"


def evidence_doubts(row: Row, year: int, standard: Standard) -> Iterator[Doubt]:
    """Only a row that rests on its evidence is asked about it, so a failure stays one."""
    doubtful = [each for each in row.entry.evidence if is_doubtful(each, year)]
    if not doubtful or not (row.outcome.status is Status.PASS or row.outcome.not_used):
        return
    has_other = any(each.covers(year) and each not in doubtful for each in row.entry.evidence)
    if has_other and Check.EVIDENCE_TITLES not in standard.checks:
        return
    for each in doubtful:
        values = {"name": row.rule.name, "title": each.title}
        if each.seems_absent:
            message = msg(
                "{name}: “{title}” reads as if the document were missing or had lapsed. Is it at "
                "hand, and valid?",
                **values,
            )
        else:
            message = msg(
                "{name}: “{title}” reads as if it ran out on {date}, before the end of {year}. "
                "Was it renewed?",
                **values,
                date=each.seems_valid_until,
                year=year,
            )
        yield Doubt(row.rule.id, "doubt-evidence", (row.section, row.rule.id, "evidence"), message)


def expired_evidence(record: Record) -> Iterator[Remark]:
    for path, each in record.documents():
        if path[-1] == "evidence" and not each.covers(record.year):
            message = msg(
                "“{title}” ran out on {date}, before the end of {year}, so it does not count. "
                "Name a document that is valid to the end of that year.",
                title=each.title,
                date=each.valid_until,
                year=record.year,
            )
            yield Remark("expired-evidence", path, message, Severity.WARNING)
