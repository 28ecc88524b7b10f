"""The answers on the rows that the form prints: fields, facts, requirements, indicators, inputs."""

from collections import defaultdict
from collections.abc import Iterable

from greensheet.model.problem import Place, Severity
from greensheet.model.standard import Standard
from greensheet.model.text import msg
from greensheet.reading.document.tree import Node
from greensheet.reading.refusals import Unreadable
from greensheet.reading.values.scalars import parse_boolean
from greensheet.workbook import tables
from greensheet.workbook.instructions import IMPROVEMENTS
from greensheet.workbook.notation import is_dash
from greensheet.workbook.reading.cell_nodes import CellNodes, node_at
from greensheet.workbook.reading.cell_text import plain_text
from greensheet.workbook.reading.layout import FormRow
from greensheet.workbook.reading.row_identity import NO_ID, RowIdentity
from greensheet.workbook.tables import Column, Holds

Columns = dict[str, Column]


def document_node(title: Node, url: Node) -> Node:
    return title if url.is_blank else node_at(url.place, {"title": title, "url": url})


def input_path(input_id: str, year: Column) -> tuple[str, ...]:
    rule, term = input_id.split(".")
    return ("indicators", rule, *year.key.split(".")[:-1], "inputs", term)


class FixedRows:
    def __init__(self, standard: Standard, printed: RowIdentity, answers: CellNodes) -> None:
        self.standard, self.printed, self.answers = standard, printed, answers
        self.document, self.notices = answers.document, answers.notices
        self.answered: dict[tuple[tables.Table, str], Place] = {}
        self.options: dict[str, dict[str, Node]] = defaultdict(dict)

    def read(self, rows: Iterable[FormRow]) -> None:
        readers = {
            tables.FIELDS: self._field,
            tables.REQUIREMENTS: self._requirement,
            tables.INDICATORS: self._indicator,
            tables.INPUTS: self._input,
        }
        for row in rows:
            if row_id := self._identify(row):
                readers[row.table](row, row_id, self.printed.columns[row.table][row_id])
        for fact_id, options in self.options.items():
            self._list_fact(fact_id, options)

    def _identify(self, row: FormRow) -> str:
        """NO_ID for a row that has nothing to read."""
        given = [key for key in row.cells if row.table.by_key[key].holds is not Holds.PRINT]
        has_answers = any(
            key != "unit" and not is_dash(plain_text(row.cells[key])) for key in given
        )
        try:
            row_id = self.printed.id_of(row)
        except Unreadable as reason:
            row_id = NO_ID
            if has_answers:
                self.document.refuse(reason)
                return NO_ID
        for key, cell in row.cells.items():
            if key == row.table.marks[0] and row_id:
                continue
            if key in given and row_id:
                self._check_open(row, self.printed.columns[row.table][row_id][key])
            elif not self.printed.has(row, row_id, key):
                self._changed_print(cell.place, row_id if has_answers and key == "name" else NO_ID)
        if has_answers and row_id != IMPROVEMENTS:
            place = row.place("name")
            if (first := self.answered.setdefault((row.table, row_id), place)) != place:
                self.answers.report_twice(place, first)
                return NO_ID
        return row_id

    def _changed_print(self, place: Place, read_as: str) -> None:
        if read_as:
            message = msg(
                "This row is read as `{id}`, which the form names otherwise. Check that it is.",
                id=read_as,
            )
            self.document.report(place, "renamed-row", message, Severity.WARNING)
        else:
            self.notices.add("changed-print", place)

    def _check_open(self, row: FormRow, column: Column) -> None:
        cell = row.cells[column.key]
        if column.holds is not Holds.PRINT or is_dash(plain_text(cell)):
            return
        if column.key == "unit":
            message = msg("This row takes no unit. Clear the cell.")
        else:
            message = msg(
                "This row takes no figure. Choose yes or no under Met, and move this to Note."
            )
        self.document.report(cell.place, "closed-cell", message)

    def _field(self, row: FormRow, row_id: str, columns: Columns) -> None:
        path, answer = row_id.split("."), columns["answer"]
        fact = self.standard.facts[path[1]] if path[0] == "facts" else None
        if fact and fact.unit:
            node = self.answers.figure(row, answer, self.answers.read(row, tables.UNIT), fact.unit)
        else:
            node = self.answers.read(row, answer)
        if fact and fact.type == "list":
            if self.options[fact.id].setdefault(path[2], node).is_blank:
                self.options[fact.id][path[2]] = node
        elif row_id != IMPROVEMENTS:
            self.answers.put(path, node)
        elif not node.is_blank:
            self.answers.append(path, node)

    def _list_fact(self, fact_id: str, options: dict[str, Node]) -> None:
        """A row left blank is not a no: a process left out would take its limits with it."""
        fact, place = self.standard.facts[fact_id], next(iter(options.values())).place
        node = node_at(place)
        if not all(each.is_blank for each in options.values()):
            answers = {key: self._yes_or_no(options[key]) for key in fact.options if key in options}
            node.value = [node_at(options[key].place, key) for key in answers if answers[key]]
            if None in answers.values():
                node.value, node.rejected = None, True
            if absent := [name for key, name in fact.options.items() if key not in options]:
                message = msg(
                    "These rows are gone from the sheet: {rows}. "
                    "Copy them from a blank form, and choose yes or no.",
                    rows=absent,
                )
                self.document.report(place, "absent-row", message)
        self.answers.put(("facts", fact_id), node)

    def _yes_or_no(self, node: Node) -> bool | None:
        try:
            if isinstance(node.value, str):
                return parse_boolean(node.value)
            if not node.rejected:
                message = msg("Choose yes or no. A blank is not taken as no.")
                self.document.report(node.place, "blank-option", message)
        except Unreadable as reason:
            self.document.report(node.place, reason.code, reason.message)
        return None

    def _requirement(self, row: FormRow, row_id: str, columns: Columns) -> None:
        self._finding(row, ("requirements", row_id))

    def _indicator(self, row: FormRow, row_id: str, columns: Columns) -> None:
        path = ("indicators", row_id)
        if usual := self.standard.indicators[row_id].unit:
            unit = self.answers.read(row, tables.UNIT)
            for column in tables.FIGURES:
                node = self.answers.figure(row, column, unit, usual)
                self._put((*path, *column.key.split(".")), node)
        self._finding(row, path)

    def _finding(self, row: FormRow, path: tuple[str, ...]) -> None:
        columns = (tables.MET, tables.EVIDENCE, tables.URL, tables.NOTE)
        met, title, url, note = (self.answers.read(row, column) for column in columns)
        for key, node in (("met", met), ("evidence", document_node(title, url)), ("note", note)):
            self._put((*path, key), node)

    def _input(self, row: FormRow, row_id: str, columns: Columns) -> None:
        rule, term = row_id.split(".")
        formula, unit = self.standard.indicators[rule].formula, self.answers.read(row, tables.UNIT)
        for year in tables.YEARS:
            node = self.answers.figure(
                row, year, unit, formula.inputs[term].unit if formula else ""
            )
            self._put(input_path(row_id, year), node)

    def _put(self, path: tuple[str, ...], node: Node) -> None:
        if not node.is_blank:
            self.answers.put(path, node)
