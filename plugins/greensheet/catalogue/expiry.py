"""Notes the certificates and evidence that have run out, or soon will."""

from collections.abc import Iterator
from datetime import date

from greensheet.model.assessment import Assessment
from greensheet.model.problem import KeyPath, Severity
from greensheet.model.record import Record
from greensheet.model.register import ENDED
from greensheet.model.text import msg
from greensheet.reading.document.tree import Document

NOTICE_DAYS = 90


def last_days(record: Record) -> Iterator[tuple[KeyPath, object, str]]:
    """Each with its key and name. Evidence that ended within the report year has a warning."""
    if until := record.registration.valid_until:
        yield ("assessment", "valid_until"), msg("The assessment"), until
    for path, document in record.documents():
        if document.valid_until and (document.covers(record.year) or path[0] == "lca"):
            yield path, msg("“{title}”", title=document.title), document.valid_until


def note_expiry(assessment: Assessment, document: Document) -> None:
    """Nobody renews the papers of a record that is replaced or withdrawn."""
    if assessment.standing in ENDED:
        return
    for path, name, day in last_days(assessment.record):
        left = (date.fromisoformat(day) - date.fromisoformat(assessment.today)).days
        if left < 0:
            message = msg("{name} ran out on {date}. Ask for its renewal.", name=name, date=day)
            document.report(path, "run-out", message, Severity.NOTE)
        elif left <= NOTICE_DAYS:
            message = msg("{name} runs out on {date}. Ask for its renewal.", name=name, date=day)
            document.report(path, "running-out", message, Severity.NOTE)
