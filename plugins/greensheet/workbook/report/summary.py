"""A report's first sheet: the verdict, what to correct, what is missing, and the footprint."""

from collections.abc import Iterator
from dataclasses import replace
from enum import StrEnum
from typing import NamedTuple

from greensheet.assess.impacts.ranges import RangeEstimator
from greensheet.model.assessment import Assessment, RequirementRow, Row, Status
from greensheet.model.problem import Place, Problem, errors_in
from greensheet.model.text import msg
from greensheet.wording import footprint
from greensheet.wording.advice import untested_text, verdict_reason
from greensheet.wording.headline import headline
from greensheet.wording.labels import STATUSES
from greensheet.wording.language import Language
from greensheet.wording.life_cycle import report_gap
from greensheet.wording.row_words import RowWords
from greensheet.wording.terminal import SEVERITIES
from greensheet.workbook import tables
from greensheet.workbook.form_words import ROW_IS_GONE
from greensheet.workbook.instructions import where_to_send
from greensheet.workbook.reading.record_tree import ReturnedForm
from greensheet.workbook.writing import styles
from greensheet.workbook.writing.sheet_renderer import SheetRenderer
from greensheet.workbook.writing.sheet_xml import Worksheet
from greensheet.workbook.writing.styles import CELL_STYLES, WHITE, CellStyle, count_lines

NAME = msg("Check result")
UNSETTLED = (Status.FAIL, Status.UNDECIDED, Status.MISSING)
KEY_OF_LACK = {"evidence": tables.EVIDENCE.key, "finding": tables.MET.key}

# The column in which to mend what an inventory lacks. For the rest, that of the materials' amounts.
COLUMN_OF_LACK = {"energy": (tables.ENERGY, "energy"), "results": (tables.EMISSIONS, "emits")}
FIELD_OF_LACK = {"number": "lca.report.number", "date": "lca.report.date", "link": "lca.report.url"}


class LineKind(StrEnum):
    """What a line of a reply tells. A problem's severity and a row's status are kinds too."""

    ERROR = "error"
    IMPOSSIBLE = "impossible"
    DOUBT = "doubt"
    WARNING = "warning"
    NOTE = "note"
    FAIL = "fail"
    UNDECIDED = "undecided"
    MISSING = "missing"
    RESULT = "result"


LABELS = {
    **{LineKind(severity): label for severity, label in SEVERITIES.items()},
    **{LineKind(each): STATUSES[each] for each in UNSETTLED},
    LineKind.IMPOSSIBLE: msg("impossible"),
    LineKind.DOUBT: msg("doubt"),
    LineKind.RESULT: msg("Result"),
}
FILLS = {
    **dict.fromkeys((LineKind.ERROR, LineKind.IMPOSSIBLE, LineKind.FAIL), styles.RED),
    **dict.fromkeys((LineKind.UNDECIDED, LineKind.MISSING), styles.SKY_BLUE),
    LineKind.DOUBT: styles.ORANGE,
    LineKind.WARNING: styles.LILAC,
    LineKind.NOTE: styles.GREY,
    LineKind.RESULT: styles.PALE_GREEN,
}


class ReplyLine(NamedTuple):
    kind: LineKind
    place: Place
    text: str


def reply_line(problem: Problem, _: Language) -> ReplyLine:
    text = " ".join(_.say(problem.message).split())
    return ReplyLine(LineKind(problem.kind), problem.place, text)


def reply_sections(
    form: ReturnedForm | None, assessment: Assessment | None, problems: list[Problem], _: Language
) -> dict[str, list[ReplyLine]]:
    """The reply's lists by heading, some perhaps empty. Without a form, rows have no cell."""
    lines = [reply_line(problem, _) for problem in problems]

    def of_kind(*kinds: LineKind) -> list[ReplyLine]:
        return [line for line in lines if line.kind in kinds]

    return {
        _("To correct"): of_kind(LineKind.ERROR, LineKind.IMPOSSIBLE),
        _("To correct or confirm"): of_kind(LineKind.DOUBT, LineKind.WARNING),
        _("Still missing, or not met"): [*_unsettled(form, assessment, _)] if assessment else [],
        _("For information"): of_kind(LineKind.NOTE),
    }


def summary_sheet(
    name: str,
    form: ReturnedForm,
    assessment: Assessment | None,
    problems: list[Problem],
    renderer: SheetRenderer,
    submit_to: str,
) -> Worksheet:
    _, sheet = renderer.language, Worksheet(name, list(tables.REPORT_WIDTHS), colour="C0392B")
    width, sections = len(sheet.widths), reply_sections(form, assessment, problems, _)
    note = _(
        "Correct the coloured cells on the other sheets, and send this workbook back. "
        "Point at one to read why it is marked. This sheet and the marks may stay."
    )
    if all(line.kind is LineKind.NOTE for lines in sections.values() for line in lines):
        note = _("Nothing needs correcting.")
    renderer.title(sheet, f"{note}\n{_.say(where_to_send(submit_to))}" if submit_to else note)
    verdict = _("No verdict yet")
    reason = _(
        "The form has errors. All else that can be checked is listed too. "
        "Once they are corrected, more rows may apply."
    )
    if assessment and not errors_in(problems):
        verdict, reason = headline(assessment, _), verdict_reason(assessment, _)
        reason = f"{reason} {untested_text(assessment, _)}".rstrip()
        notes = sections.popitem()
        sections |= [(_("Footprint"), [*footprint_lines(assessment, _)]), notes]
    sheet.add_across(
        renderer.text(verdict, CellStyle(WHITE, size=16, bold=True, ruled=False)), width, 2
    )
    renderer.across(sheet, reason, CELL_STYLES["note"], width)
    for heading, lines in sections.items():
        if lines:
            renderer.across(sheet, heading, CELL_STYLES["header"], width)
        for line in lines:
            _add(sheet, line, renderer)
    return sheet


def _add(sheet: Worksheet, line: ReplyLine, renderer: SheetRenderer) -> None:
    place = line.place
    kind = renderer.language.say(LABELS[line.kind]).capitalize()
    texts = (kind, f"{place.sheet} {place.cell}" if place.sheet else "", line.text)
    link = CellStyle(WHITE, colour=styles.LINK_BLUE)
    cell_styles = CellStyle(FILLS[line.kind]), link, CellStyle(WHITE)
    height = max(map(count_lines, texts, (width - 2 for width in sheet.widths)))
    number = sheet.add_row(map(renderer.text, texts, cell_styles), height, grows=True)
    if place.sheet:
        sheet.add_link(f"B{number}", place)


def footprint_lines(assessment: Assessment, _: Language) -> Iterator[ReplyLine]:
    """Each impact's range, and for the first what verifying it would change and keeps it wide."""
    for impact in assessment.impacts:
        if figure := footprint.footprint_text(impact, assessment.standard.lca, _):
            figure = _("{figure} (in doubt)", figure=figure) if impact.in_doubt else figure
            text = _.pair(impact.category.name, figure)
            yield ReplyLine(LineKind.RESULT, Place(), text)
        if impact is assessment.impacts[0]:
            advice = (footprint.open_text, footprint.narrowing_text, footprint.unknown_text)
            verification = footprint.verification_advice(impact, assessment.record.verified, _)
            for text in filter(None, (verification, *(say(impact, _) for say in advice))):
                yield ReplyLine(LineKind.NOTE, Place(), text)


def _unsettled(
    form: ReturnedForm | None, assessment: Assessment, _: Language
) -> Iterator[ReplyLine]:
    """What each row fails or lacks, apart from what a doubt or an error already says of it."""
    words = RowWords(assessment.standard, _)
    for row in assessment.binding(*UNSETTLED):
        status, lacks = row.outcome.status, row.outcome.lacks
        reason = "" if row.outcome.in_doubt else words.reason(row)
        if not row.entry.evidence and lacks != "evidence":
            # It would otherwise be asked for only once the rest of the row is right.
            reason = _("{reason} It also needs evidence.", reason=reason)
            if row.outcome.in_doubt:
                status, lacks, reason = Status.MISSING, "evidence", _("It needs evidence.")
        if reason:
            line = ReplyLine(LineKind(status), Place(), _.pair(row.rule.name, reason))
            yield _at_cell(line, form, *_cell_of(row, lacks, form), _) if form else line
    for lack in assessment.report_lacks:
        line = ReplyLine(LineKind.MISSING, Place(), _lack_text(lack, assessment, _))
        if form and lack in FIELD_OF_LACK:
            yield _at_cell(line, form, tables.FIELDS, FIELD_OF_LACK[lack], "answer", _)
        else:
            yield line._replace(place=_inventory_place(lack, form)) if form else line


def _lack_text(lack: str, assessment: Assessment, _: Language) -> str:
    text, method = report_gap(replace(assessment, report_lacks=(lack,)), _), assessment.standard.lca
    if lack != "materials" or not method.functional_unit.kg:
        return text
    return _(
        "{text} Those that are bought add up to {found} kg, for {needed} kg of product.",
        text=text,
        found=RangeEstimator(assessment.record, method).raw_kg,
        needed=method.functional_unit.kg,
    )


def _inventory_place(lack: str, form: ReturnedForm) -> Place:
    """A blank amount, or else the head of a column or, on an empty sheet, its first cell."""
    unfilled = (r for r in form.rows if r.table in tables.INVENTORY and "amount" not in r.cells)
    if lack == "amounts" and (row := next(unfilled, None)):
        return row.place("amount")
    table, key = COLUMN_OF_LACK.get(lack, (tables.MATERIALS, "amount"))
    if (header := form.header(table)) is None:
        return Place()
    is_empty = not any(row.table is table for row in form.rows)
    return header.place(key)._replace(line=header.line + is_empty)


def _at_cell(
    line: ReplyLine, form: ReturnedForm, table: tables.Table, row_id: str, key: str, _: Language
) -> ReplyLine:
    if own := form.row(table, row_id):
        has_samples = key == tables.VALUE.key and tables.SAMPLES.key in own.cells
        return line._replace(place=own.place(tables.SAMPLES.key if has_samples else key))
    text = _("{text} {advice}", text=line.text, advice=ROW_IS_GONE)
    return ReplyLine(line.kind, form.place_of_deleted(table, row_id), text)


def _cell_of(row: Row, lacks: str, form: ReturnedForm) -> tuple[tables.Table, str, str]:
    """The table, row and column that hold the row's answer, or wait for what it lacks."""
    lacking, value, met = KEY_OF_LACK.get(lacks), tables.VALUE.key, tables.MET.key
    if isinstance(row, RequirementRow):
        return tables.REQUIREMENTS, row.rule.id, lacking or met
    figure, formula = row.entry.figure, row.rule.formula
    if not lacking and formula and figure and figure.inputs:
        for key in (key for key in formula.inputs if key not in figure.inputs):
            return tables.INPUTS, f"{row.rule.id}.{key}", value
    for part in () if lacking else row.parts:
        part_id = f"{row.rule.id}.{part.rule.id}"
        if form.row(tables.PARTS, part_id) and part.outcome.status is row.outcome.status:
            return tables.PARTS, part_id, value
    return tables.INDICATORS, row.rule.id, lacking or (value if row.rule.unit else met)
