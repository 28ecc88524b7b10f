"""A filled workbook as the same tree of located texts that a YAML record gives."""

from collections import defaultdict
from dataclasses import dataclass

from greensheet.catalogue.records import standard_of
from greensheet.catalogue.rules import Rules
from greensheet.model.problem import Place, Severity
from greensheet.model.record import LINK_KEYS
from greensheet.model.standard import Standard
from greensheet.model.text import fold, msg
from greensheet.reading.document.tree import Document, Node
from greensheet.reading.errors import Unreadable, quoted
from greensheet.reading.record.links import WEB_ADDRESS
from greensheet.wording.language import LANGUAGES, Language
from greensheet.workbook.choices import Choices, choices_of
from greensheet.workbook.reading import layout
from greensheet.workbook.reading.cell_nodes import CellNodes, node_at
from greensheet.workbook.reading.cell_notices import CellNotices
from greensheet.workbook.reading.cell_text import plain_text
from greensheet.workbook.reading.cells import Cell, Grid, read_grids
from greensheet.workbook.reading.fixed_rows import FixedRows
from greensheet.workbook.reading.layout import FormRow
from greensheet.workbook.reading.list_rows import ListRows
from greensheet.workbook.reading.package import MAX_CHARACTERS, check_count
from greensheet.workbook.reading.printed_rows import printed_rows
from greensheet.workbook.tables import (
    CHOICES,
    EVIDENCE,
    FIELDS,
    REPORT_STAMP,
    REPORT_WIDTHS,
    UNIT,
    URL,
    CellType,
    Table,
)

RECORD_FORMAT = "1"
TITLES = (EVIDENCE.key, "title")
LINK_FIELDS = {key.path for key in LINK_KEYS}


@dataclass(frozen=True)
class ReturnedForm:
    data: bytes
    standard: Standard
    code: str  # of the language that it was written in
    rows: list[FormRow]
    headers: dict[str, FormRow]  # of the tables that it has, filled in or not, by sheet
    report_sheet: str | None  # the one that an earlier report added

    def row(self, table: Table, row_id: str) -> FormRow | None:
        return next((x for x in reversed(self.rows) if x.table is table and x.id == row_id), None)

    def header(self, table: Table) -> FormRow | None:
        return next((each for each in self.headers.values() if each.table is table), None)

    def place_of_deleted(self, table: Table, row_id: str) -> Place:
        """The header of the sheet that has the row's neighbours, whatever it is called now."""
        names = printed_rows(self.standard).sheet_names
        wanted = names.get((table, row_id), "")
        sheets = (row.sheet for row in self.rows if names.get((row.table, row.id)) == wanted)
        header = self.headers.get(next(sheets, "")) or self.header(table)
        return header.place("name") if header else Place()


def parse_workbook(data: bytes, document: Document, rules: Rules) -> ReturnedForm | None:
    """Fills in the document. None when there is no tree to go on with."""
    try:
        return _parse(data, document, rules)
    except Unreadable as reason:
        document.root = Node(None)
        document.refuse(reason)
        return None


def _parse(data: bytes, document: Document, rules: Rules) -> ReturnedForm | None:
    grids = read_grids(data, layout.has_header)
    report = next(filter(_is_report, grids), None)
    grids = [grid for grid in grids if grid is not report]
    standard_id, place = layout.find_standard(grids)
    if standard_id not in rules.standard_files:
        message = msg(
            "This is the form of `{name}`, "
            "which is not among this catalogue's standards: {options}.",
            name=quoted(standard_id),
            options=tuple(rules.standard_files),
        )
        raise Unreadable("other-standard", message, place)
    known = {"format": node_at(place, RECORD_FORMAT), "standard": node_at(place, standard_id)}
    document.root = node_at(place, known)
    standard = standard_of(document, rules)
    if standard is None:
        return None

    notices, printed = CellNotices(), printed_rows(standard)
    found = [(grid, *layout.find_rows(grid, document, notices)) for grid in grids]
    rows = [row for grid, _, each in found for row in apply_markup(grid, each, document, notices)]
    texts = (cell.value for row in rows for cell in row.cells.values())
    size = sum(len(text) for text in texts if isinstance(text, str))
    check_count(size, MAX_CHARACTERS, msg("characters in its cells"))
    if report:
        apply_markup(report, [], document, notices)
        _notice_replies(report, notices)
    if first := next((row for row in rows if row.table is FIELDS), None):
        # What is missing and has no cell is reported here.
        document.root = node_at(place._replace(sheet=first.sheet), known)
    lists = {code: choices_of(standard, rules.library, Language(code)) for code in LANGUAGES}
    saved = _saved_choices(rows)
    answers = CellNodes(document, notices, [*lists.values(), saved])
    # A row with nothing but the rest of merged cells is part of the row above.
    rows = [row for row in rows if row.table is not CHOICES and row.cells.keys() - row.merged]
    FixedRows(standard, printed, answers, saved).read([row for row in rows if row.table.has_ids])
    ListRows(rules.library, lists["en"], answers).read(row for row in rows if not row.table.has_ids)
    notices.report(document)
    code = next((key for key in lists if lists[key]["yes_no"] == saved.get("yes_no")), "")
    headers = {header.sheet: header for _, header, _ in found if header}
    return ReturnedForm(data, standard, code, rows, headers, report.name if report else None)


def _is_report(grid: Grid) -> bool:
    return any(str(cell.value).endswith(REPORT_STAMP) for cell in grid.rows.get(1, {}).values())


def _notice_replies(report: Grid, notices: CellNotices) -> None:
    """Warn of what was typed beside the columns of an earlier report's sheet."""
    for cells in report.rows.values():
        for cell in (cell for number, cell in cells.items() if number > len(REPORT_WIDTHS)):
            notices.warn(cell.place, "unread-sheet", layout.UNREAD_SHEET)


def _saved_choices(rows: list[FormRow]) -> Choices:
    """The drop-down lists as they were worded when the form was written."""
    choices: Choices = defaultdict(dict)
    for row in rows:
        if row.table is CHOICES and row.cells.keys() == CHOICES.by_key.keys():
            name, choice, label = (plain_text(row.cells[key]) for key in CHOICES.by_key)
            choices[name][choice] = label
    return choices


def apply_markup(
    grid: Grid, rows: list[FormRow], document: Document, notices: CellNotices
) -> list[FormRow]:
    """The sheet's rows as they are meant. What is not read is reported."""
    links = _hidden_links(grid)
    for row in rows:
        _drop_if_struck(row, notices)
        if links and (place := _take_link(row, links)):
            message = msg("The hyperlink is kept as the document's link: {cells}.")
            notices.note(place, "link-read", message)
    for place, target in links.items():
        message = msg(
            "The hyperlink to `{text}` is not read. If it is a document's web address, "
            "type it under Link or file.",
            text=quoted(target),
        )
        document.report(place, "unread-link", message, Severity.WARNING)
    for place, comment in grid.overlays.comments.items():
        message = msg(
            "The comment `{text}` is not read. Put what it means in the cells, and delete it.",
            text=quoted(" ".join(comment.split())),
        )
        document.report(place, "unread-comment", message, Severity.WARNING)
    for place in grid.overlays.pictures:
        message = msg(
            "Pictures, text boxes and embedded files are not read: {cells}. Type what "
            "they say, or send them as files."
        )
        notices.warn(place, "picture", message, per_row=True)
    return rows


def _drop_if_struck(row: FormRow, notices: CellNotices) -> None:
    """Clear a row whose answers are all struck out. A unit is no answer: the form prints it."""
    given = [key for key in row.cells if row.table.by_key[key].cell_type is not CellType.LABEL]
    answers = [row.cells[key] for key in given if key not in (UNIT.key, "line", *row.merged)]
    if answers and all(cell.is_struck for cell in answers):
        message = msg("Not read, as the row is struck out: {cells}. Clear it, or remove the line.")
        notices.warn(answers[0].place, "struck-row", message, per_row=True)
        for key in given:
            del row.cells[key]
    elif answers and "name" in row.cells and row.cells["name"].is_struck:
        message = msg("The row's name is struck out, but its answers are read: {cells}.")
        notices.warn(row.place("name"), "struck-label", message, per_row=True)
    elif not answers and row.table.has_ids:
        row.cells.pop(UNIT.key, None)  # so a row that is skipped may be struck out or hidden


def _hidden_links(grid: Grid) -> dict[Place, str]:
    """The hyperlinks whose address their cell does not show."""
    return {
        place: target
        for place, target in grid.overlays.links.items()
        if (cell := grid.rows.get(place.line, {}).get(place.column))
        if _bare(target) not in _bare(plain_text(cell))
    }


def _bare(address: str) -> str:
    return fold(address).replace("%20", " ").removeprefix("mailto:").rstrip("/")


def _take_link(row: FormRow, links: dict[Place, str]) -> Place | None:
    """Make the hyperlink behind a document's name the row's link. Returns where it was."""
    is_link = "field" in row.cells and plain_text(row.cells["field"]) in LINK_FIELDS
    key = "answer" if is_link else URL.key
    given = row.cells.get(key)
    if key not in row.table.by_key or (given and WEB_ADDRESS.match(plain_text(given))):
        return None
    for cell in [given] if given else filter(None, map(row.cells.get, TITLES)):
        if WEB_ADDRESS.fullmatch(links.get(cell.place, "")) and not cell.is_struck:
            if given and not is_link and not row.cells.keys() & TITLES:
                row.cells[next(each for each in TITLES if each in row.table.by_key)] = given
            row.cells[key] = Cell(cell.place, links.pop(cell.place))
            return cell.place
    return None
