"""Reports impossible dates of an assessor's check or of a withdrawal."""

from greensheet.assess.checks.dates import is_to_come
from greensheet.model.assessment import Assessment
from greensheet.model.problem import Severity
from greensheet.model.text import msg
from greensheet.reading.document.tree import Document


def check_register_dates(assessment: Assessment, document: Document) -> None:
    record, today = assessment.record, assessment.today
    assessor, withdrawn = record.registration.assessed_by, record.registration.withdrawn
    checked = assessor.date if assessor else ""
    year_starts, at = f"{record.year:04}-01-01", ("assessment", "date")
    if checked and is_to_come(checked, today):
        message = msg("This day is still to come. Add `assessment` once the check has been made.")
        document.report(at, "assessment-date", message)
    elif checked and checked < year_starts:
        message = msg("Figures for {year} cannot have been checked before it.", year=record.year)
        document.report(at, "assessment-date", message)
    elif checked and checked < record.report.date:
        message = msg(
            "The report is dated {date}, after this check. Correct one of the dates, "
            "or have the report checked again.",
            date=record.report.date,
        )
        document.report(at, "assessed-before-report", message, Severity.WARNING)
    if assessor and "" < assessor.valid_until < (start := checked or year_starts):
        message = msg("The assessment cannot end before {date}. Correct the date.", date=start)
        document.report(("assessment", "valid_until"), "assessment-date", message)
    # These only warn: nothing should keep a withdrawal from the site.
    if withdrawn and withdrawn.date:
        at = ("withdrawn", "date")
        if is_to_come(withdrawn.date, today):
            message = msg(
                "This day is still to come, but the record shows as withdrawn at once. "
                "To end it on a later day, use `assessment.valid_until`."
            )
            document.report(at, "withdrawal-date", message, Severity.WARNING)
        elif withdrawn.date < (start := max(checked, record.report.date, year_starts)):
            message = msg("The record cannot have been withdrawn before {date}.", date=start)
            document.report(at, "withdrawal-date", message, Severity.WARNING)
