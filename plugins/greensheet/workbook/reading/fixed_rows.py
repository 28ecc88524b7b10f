"""The answers on the rows that the form prints: fields, facts, requirements, indicators, inputs."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from greensheet.model.problem import Place, Severity
from greensheet.model.standard import Standard
from greensheet.model.text import fold, msg
from greensheet.reading.document.tree import Node
from greensheet.reading.errors import Unreadable
from greensheet.reading.values.scalars import parse_boolean
from greensheet.workbook import tables
from greensheet.workbook.choices import Choices
from greensheet.workbook.notation import is_dash
from greensheet.workbook.reading.cell_nodes import CellNodes, node_at
from greensheet.workbook.reading.cell_text import plain_text
from greensheet.workbook.reading.cells import Cell
from greensheet.workbook.reading.layout import FormRow
from greensheet.workbook.reading.printed_rows import NO_ID, PrintedRows
from greensheet.workbook.sheets import PARTS_SHEET
from greensheet.workbook.tables import IMPROVEMENTS, CellType, Column

RESULT_KEYS = (tables.VALUE.key, tables.SAMPLES.key)
FIGURE_FIRST = re.compile(r"[-+<>≤≥= ]*\.?[0-9][^ \u4e00-\u9fff]* ?[^ \u4e00-\u9fff]*$")

MEASURED = re.compile(r"[0-9] ?(?:%|ppm|[mμu]?g ?/)")
# Words that open with a verdict against the row, whatever follows it.
AGAINST = re.compile(
    r"(?:结论|结果|判定)?[: ]*(?:[不未](?:符合|合格|满足|达标|达到|通过)|超标|超限)"
    r"|fail|not (?:met|pass)|does not (?:meet|conform|comply)|non-?(?:conform|complian)"
)


def read_document(row: FormRow, title_column: Column, answers: CellNodes, **more: Node) -> Node:
    title = answers.read(row, title_column)
    details = {each.key: answers.read(row, each) for each in (tables.URL, tables.VALID_UNTIL)}
    details |= more
    given = [node for node in details.values() if not node.is_blank]
    return node_at(given[0].place, {"title": title} | details) if given else title


class FixedRows:
    def __init__(
        self, standard: Standard, printed: PrintedRows, answers: CellNodes, saved: Choices
    ) -> None:
        self.standard, self.printed, self.answers = standard, printed, answers
        self.saved_names = saved.get("rows", {})
        self.document, self.notices = answers.document, answers.notices
        self.has_parts = False  # an older form has no such sheet
        self.answered: dict[tuple[tables.Table, str], Place] = {}
        self.options: dict[str, dict[str, Node]] = defaultdict(dict)

    def read(self, rows: Sequence[FormRow]) -> None:
        self.has_parts = any(row.table is tables.PARTS for row in rows)
        for row in rows:
            if not self._identify(row):
                row.id = NO_ID
            elif row.table is tables.FIELDS:
                self._field(row)
            elif row.table is tables.REQUIREMENTS:
                self._finding(row, ("requirements", row.id))
            elif row.table is tables.INDICATORS:
                self._indicator(row)
            else:
                self._figures(row)
        for fact_id, options in self.options.items():
            self._list_fact(fact_id, options)

    def _identify(self, row: FormRow) -> bool:
        """Give the row its id, and report what was altered. False if it has nothing to read."""
        is_guide = row.table is tables.GUIDE and "topic" in row.cells
        if is_guide and self.printed.has(row, "topic"):
            return False  # another release may word its advice otherwise
        given = [key for key in row.cells if row.table.by_key[key].cell_type is not CellType.LABEL]
        has_answers = any(
            key != "unit" and not is_dash(plain_text(row.cells[key])) for key in given
        )
        try:
            row.id = self.printed.id_of(row)
        except Unreadable as reason:
            if has_answers:
                self.document.refuse(reason)
                return False
        for key, cell in row.cells.items():
            if key == row.table.key_columns[0] and row.id:
                continue
            if key in given and row.id:
                self._check_open(row, self.printed.columns(row)[key])
            elif not (self.printed.has(row, key) or (key == "name" and self._was_named(row))):
                self._changed_print(cell.place, row.id if has_answers and key == "name" else NO_ID)
        if has_answers and row.id != IMPROVEMENTS:
            place = row.place("name")
            if (first := self.answered.setdefault((row.table, row.id), place)) != place:
                self.answers.report_twice(place, first)
                return False
        return bool(row.id)

    def _was_named(self, row: FormRow) -> bool:
        """Whether the row has the name that it had when the form was written."""
        ids = (f"requirements.{row.id}", f"indicators.{row.id}")
        return plain_text(row.cells["name"]) in map(self.saved_names.get, ids)

    def _changed_print(self, place: Place, read_as: str) -> None:
        if read_as:
            message = msg(
                "This row is read as `{id}`, which the form names otherwise. Check that it is.",
                id=read_as,
            )
            self.document.report(place, "renamed-row", message, Severity.WARNING)
        else:
            message = msg(
                "Not read, being in the form's own columns, though the words differ: {cells}."
            )
            self.notices.note(place, "changed-print", message)

    def _check_open(self, row: FormRow, column: Column) -> None:
        cell = row.cells[column.key]
        if column.cell_type is not CellType.LABEL or is_dash(plain_text(cell)):
            return
        if column.key == "unit":
            message = msg("This row takes no unit. Clear the cell.")
        elif column.key == tables.NOT_USED.key:
            message = msg(
                "The standard asks this row of every works that it applies to. Clear the cell."
            )
        elif column.key in RESULT_KEYS and self._is_note(cell, row.id):
            return
        elif self.standard.indicators[row.id].parts and self.has_parts:
            message = msg("The figures go on the sheet {sheet}.", sheet=PARTS_SHEET)
        else:
            message = msg(
                "This row takes no figure. Choose yes or no under Met, and move this to Note."
            )
        self.document.report(cell.place, "closed-cell", message)

    def _is_note(self, cell: Cell, row_id: str) -> bool:
        """Whether the cell may be kept as a note. There, a part's figure would go unchecked."""
        has_figure = MEASURED.search(fold(plain_text(cell)))
        return _has_words(cell) and not (has_figure and self.standard.indicators[row_id].parts)

    def _field(self, row: FormRow) -> None:
        path, answer = row.id.split("."), self.printed.columns(row)["answer"]
        fact = self.standard.facts[path[1]] if path[0] == "facts" else None
        if unit := self.printed.rows[row.table][row.id].unit:
            node = self.answers.figure(row, answer, self.answers.read(row, tables.UNIT), unit)
        else:
            node = self.answers.read(row, answer)
        if fact and fact.type == "list":
            if self.options[fact.id].setdefault(path[2], node).is_blank:
                self.options[fact.id][path[2]] = node
        elif path[0] == "confidential":
            if self._yes_or_no(node, is_optional=True):
                self.answers.append(path[:1], node_at(node.place, path[1]))
        elif row.id != IMPROVEMENTS:
            self.answers.put(path, node)
        elif not node.is_blank:
            self.answers.append(path, node)

    def _list_fact(self, fact_id: str, options: dict[str, Node]) -> None:
        """A row left blank is an error, since a process left out would take its limits with it.

        The other rows still count, so that what they ask for can be told in the same reply.
        """
        fact, place = self.standard.facts[fact_id], next(iter(options.values())).place
        node = node_at(place)
        if not all(each.is_blank for each in options.values()):
            answers = {
                key: self._yes_or_no(options[key], fact.optional)
                for key in fact.options
                if key in options
            }
            node.value = [node_at(options[key].place, key) for key in answers if answers[key]]
            if any(answers[key] is None and not options[key].is_blank for key in answers):
                node.value, node.rejected = None, True
            if absent := [name for key, name in fact.options.items() if key not in options]:
                message = msg(
                    "These rows are gone from the sheet: {rows}. "
                    "Copy them from a blank form, and choose yes or no.",
                    rows=absent,
                )
                self.document.report(place, "absent-row", message)
        self.answers.put(("facts", fact_id), node)

    def _yes_or_no(self, node: Node, is_optional: bool) -> bool | None:
        try:
            if isinstance(node.value, str):
                return parse_boolean(node.value)
            if not (node.rejected or is_optional):
                message = msg("Choose yes or no. A blank is not taken as no.")
                self.document.report(node.place, "blank-option", message)
        except Unreadable as reason:
            self.document.report(node.place, reason.code, reason.message)
        return None

    def _figures(self, row: FormRow) -> None:
        usual = self.printed.rows[row.table][row.id].unit
        is_open = self.printed.columns(row)["unit"].cell_type is not CellType.LABEL
        unit = self.answers.read(row, tables.UNIT) if is_open else Node(None)
        for column, path in tables.figure_paths(row.table, row.id).items():
            self._put(path, self.answers.figure(row, column, unit, usual))

    def _indicator(self, row: FormRow) -> None:
        path, rule = ("indicators", row.id), self.standard.indicators[row.id]
        if rule.unit:
            self._figures(row)
        if rule.may_be_unused:
            self._put((*path, "not_used"), self.answers.read(row, tables.NOT_USED))
        given = [] if rule.unit else [key for key in RESULT_KEYS if key in row.cells]
        self._finding(row, path, [key for key in given if self._is_note(row.cells[key], row.id)])

    def _finding(self, row: FormRow, path: tuple[str, ...], worded: Iterable[str] = ()) -> None:
        """Read Met, the evidence and the note, which the cells in `worded` are put before."""
        met, note = self.answers.read(row, tables.MET), self.answers.read(row, tables.NOTE)
        for key in worded:
            words = self.answers.read(row, replace(tables.NOTE, key=key))
            self._hold_to_finding(words, met)
            note = _joined(words, note)
        self._put((*path, "met"), met)
        self._put((*path, "evidence"), read_document(row, tables.EVIDENCE, self.answers))
        self._put((*path, "note"), note)

    def _hold_to_finding(self, words: Node, met: Node) -> None:
        if {_as_answer(words), _as_answer(met)} == {True, False}:
            message = msg("This says the opposite of the answer under Met. Correct one of them.")
            self.document.report(words.place, "opposite-answers", message)
        elif not words.is_blank:
            message = msg(
                "Kept as the row's note: {cells}. Only yes or no under Met decides such a row."
            )
            self.notices.note(words.place, "words-as-note", message, per_row=True)

    def _put(self, path: tuple[str, ...], node: Node) -> None:
        if not node.is_blank:
            self.answers.put(path, node)


def _has_words(cell: Cell) -> bool:
    """Whether the cell has words, and not a figure with or without its unit."""
    text = plain_text(cell)
    return isinstance(cell.value, str) and not (is_dash(text) or FIGURE_FIRST.match(fold(text)))


def _as_answer(node: Node) -> bool | None:
    if not isinstance(node.value, str):
        return None
    try:
        return parse_boolean(node.value)
    except Unreadable:
        return False if AGAINST.match(fold(node.value)) else None


def _joined(words: Node, note: Node) -> Node:
    """Put the words before the note, in each language that either has."""
    if words.is_blank or note.is_blank:
        return note if words.is_blank else words
    if isinstance(note.value, dict):
        return replace(
            note, value={code: _joined(words, each) for code, each in note.value.items()}
        )
    if isinstance(words.value, dict):
        return replace(
            words, value={code: _joined(each, note) for code, each in words.value.items()}
        )
    return replace(note, value=f"{words.value}\n{note.value}")
