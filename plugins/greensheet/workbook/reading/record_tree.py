"""A filled workbook as the same tree of located texts that a YAML record gives."""

from collections import defaultdict

from greensheet.catalogue.records import standard_of
from greensheet.catalogue.rules import Rules
from greensheet.model.text import msg
from greensheet.reading.document.tree import Document
from greensheet.reading.refusals import Unreadable, quoted
from greensheet.wording.language import LANGUAGES, Language
from greensheet.workbook.choices import Choices, choices_of
from greensheet.workbook.reading.cell_nodes import CellNodes, node_at
from greensheet.workbook.reading.cell_notices import CellNotices
from greensheet.workbook.reading.cell_text import plain_text
from greensheet.workbook.reading.cells import read_grids
from greensheet.workbook.reading.fixed_rows import FixedRows
from greensheet.workbook.reading.layout import FormRow, find_rows, find_standard
from greensheet.workbook.reading.list_rows import ListRows
from greensheet.workbook.reading.row_identity import RowIdentity
from greensheet.workbook.tables import CHOICES, FIELDS

RECORD_FORMAT = "1"


def parse_workbook(data: bytes, document: Document, rules: Rules) -> bool:
    """Fills in the document. False when there is no tree to go on with."""
    try:
        grids = read_grids(data)
        standard_id, place = find_standard(grids)
    except Unreadable as reason:
        document.refuse(reason)
        return False
    if standard_id not in rules.standard_files:
        message = msg(
            "This is the form of `{name}`, "
            "which is not among this catalogue's standards: {options}.",
            name=quoted(standard_id),
            options=tuple(rules.standard_files),
        )
        document.report(place, "other-standard", message)
        return False
    known = {"format": node_at(place, RECORD_FORMAT), "standard": node_at(place, standard_id)}
    document.root = node_at(place, known)
    standard = standard_of(document, rules)
    if standard is None:
        return False

    notices, printed = CellNotices(), RowIdentity(standard)
    rows = [row for grid in grids for row in find_rows(grid, printed.notes, document, notices)]
    if first := next((row for row in rows if row.table is FIELDS), None):
        # What is missing and has no cell is reported here.
        document.root = node_at(place._replace(sheet=first.sheet), known)
    lists = [choices_of(standard, rules.library, Language(code)) for code in LANGUAGES]
    answers = CellNodes(document, notices, [*lists, _saved_choices(rows)])
    # A row with nothing but the rest of merged cells is part of the row above.
    rows = [row for row in rows if row.table is not CHOICES and row.cells.keys() - row.merged]
    FixedRows(standard, printed, answers).read(row for row in rows if row.table.has_ids)
    ListRows(rules.library, lists[0], answers).read(row for row in rows if not row.table.has_ids)
    notices.report(document)
    return True


def _saved_choices(rows: list[FormRow]) -> Choices:
    """The drop-down lists as they were worded when the form was written."""
    choices: Choices = defaultdict(dict)
    for row in rows:
        if row.table is CHOICES and row.cells.keys() == CHOICES.by_key.keys():
            name, choice, label = (plain_text(row.cells[key]) for key in CHOICES.by_key)
            choices[name][choice] = label
    return choices
