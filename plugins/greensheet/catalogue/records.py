"""One record, from its bytes to its assessment and problems."""

from pathlib import Path

from greensheet.assess.assessment import assess
from greensheet.assess.checks.dates import is_to_come
from greensheet.assess.limits import AmbiguousIndicator
from greensheet.catalogue.rules import Rules
from greensheet.catalogue.works import join_works
from greensheet.model.assessment import Assessment
from greensheet.model.expression import AbsentName, ZeroDivisor
from greensheet.model.problem import Severity
from greensheet.model.record import Record
from greensheet.model.remark import Doubt
from greensheet.model.standard import Standard
from greensheet.model.text import msg
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.document.decoding import read_bytes
from greensheet.reading.document.schema_check import base_checker
from greensheet.reading.document.tree import Document
from greensheet.reading.document.yaml_tree import parse_yaml
from greensheet.reading.errors import Unreadable
from greensheet.reading.files import id_of, label
from greensheet.reading.record.links import Links
from greensheet.reading.rules.scenarios import case_fault, evaluation_fault, undecidable
from greensheet.wording.remarks import doubt_warning, remark_message


def open_record(path: Path, rules: Rules) -> tuple[Document, bytes | None]:
    document = Document(label(path, rules.root))
    try:
        return document, read_bytes(path)
    except Unreadable as reason:
        document.refuse(reason)
        return document, None


def assess_file(path: Path, rules: Rules) -> tuple[Assessment | None, Document]:
    document, data = open_record(path, rules)
    if data is None or not parse_yaml(data, document):
        return None, document
    return assess_document(id_of(path), document, rules, Links(rules.root, path.parent)), document


def assess_document(
    record_id: str, document: Document, rules: Rules, links: Links
) -> Assessment | None:
    """Read and assess a record, and report its problems to `document`. None if it is not valid."""
    if not join_works(document, rules, links):
        return None
    standard = standard_of(document, rules)
    if standard is None:
        base_checker("record").check(document)
        return None
    record = rules.reader(standard).read(record_id, document, links)
    assessment = _assess(record, standard, rules.today, document) if record else None
    if assessment is None:
        return None
    # Notes on a record that was read only in part would mislead. Errors still hold.
    was_valid = document.valid
    for remark in assessment.remarks:
        if was_valid or remark.severity is not Severity.NOTE:
            document.report(remark.path, remark.code, remark_message(remark), remark.severity)
    for doubt in assessment.open_doubts if was_valid else ():
        report_doubt(doubt, document)
    check_register_dates(assessment, document)
    return assessment if document.valid else None


def report_doubt(doubt: Doubt, document: Document) -> None:
    document.report(doubt.path, doubt.code, doubt_warning(doubt), Severity.WARNING, doubt=doubt)


def standard_of(document: Document, rules: Rules) -> Standard | None:
    if not (typed := document.typed("standard")):
        return None
    field = Cursor(typed, ("standard",), document)
    standard_id = field.one_of(rules.standard_files)
    standard = rules.standard(standard_id) if standard_id else None
    if standard_id and standard is None:
        message = msg("`{name}` has errors of its own. Fix that file first.", name=standard_id)
        field.report("broken-standard", message)
    return standard


def _assess(
    record: Record, standard: Standard, today: str, document: Document
) -> Assessment | None:
    try:
        return assess(record, standard, today)
    except AmbiguousIndicator as error:
        fault = case_fault(standard.indicators[error.args[0]].cases, record.values)
    except (AbsentName, ZeroDivisor) as error:
        fault = evaluation_fault(error)
    if fault:
        document.report(("standard",), "broken-standard", undecidable(fault[1]))
    return None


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
    verified = record.verified.date if record.verified else ""
    if verified and (verified < year_starts or is_to_come(verified, today)):
        message = msg(
            "The figures for {year} cannot have been verified on this day. Correct the date, or "
            "remove a verification that is of another year.",
            year=record.year,
        )
        document.report(("lca", "verified", "date"), "verification-date", message)
    if "" < (ends := assessment.standard.ends) < record.report.date:
        message = msg(
            "The report is dated after {date}, the standard's last day in force. Correct the "
            "date, or assess the product by the standard that followed it.",
            date=ends,
        )
        document.report(("lca", "report", "date"), "ended-standard", message, Severity.WARNING)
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
