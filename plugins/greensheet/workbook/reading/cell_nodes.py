"""A row's cells as nodes of a record's tree, each placed at its cell."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from greensheet.model.problem import Place
from greensheet.model.text import Message, fold, msg
from greensheet.reading.document.syntax import CONTROL
from greensheet.reading.document.tree import Document, Node
from greensheet.reading.errors import Unreadable
from greensheet.reading.values.samples import with_unit
from greensheet.wording.labels import unit_label
from greensheet.wording.language import LANGUAGES
from greensheet.workbook.choices import Choices
from greensheet.workbook.notation import is_dash, read_list, read_text
from greensheet.workbook.reading.cell_notices import CellNotices
from greensheet.workbook.reading.cell_text import (
    cell_text,
    has_struck_part,
    hides_year,
    is_date,
    is_small_count,
)
from greensheet.workbook.reading.cells import Cell
from greensheet.workbook.reading.layout import FormRow
from greensheet.workbook.tables import PROSE, CellType, Column


def node_at(place: Place, value: "str | list[Node] | dict[str, Node] | None" = None) -> Node:
    return Node(value, place.line, place.column, place.sheet)


class CellNodes:
    def __init__(self, document: Document, notices: CellNotices, lists: Iterable[Choices]) -> None:
        """Where `lists` give one label to different choices, the later list wins."""
        self.document, self.notices = document, notices
        self._by_label = {
            (name, fold(label)): choice
            for choices in lists
            for name, labels in choices.items()
            for choice, label in labels.items()
        }

    def read(self, row: FormRow, column: Column, unit: str = "") -> Node:
        place = row.place(column.key)
        if (cell := row.cells.get(column.key)) is None:
            return node_at(place)
        if column.key in row.merged and column.cell_type in (CellType.FIGURE, CellType.SAMPLES):
            message = msg("This figure is merged across rows. Give each row its own.")
            return self.refuse(place, "merged-figure", message)
        try:
            return self._node(cell, column, unit)
        except Unreadable as reason:
            return self.refuse(place, reason.code, reason.message)

    def figure(self, row: FormRow, column: Column, unit: Node, usual: str) -> Node:
        """Read a figure. A number with no unit of its own takes the one in the `unit` cell."""
        node = self.read(row, column, usual)
        if unit.rejected:
            return replace(node, value=None, rejected=not node.is_blank)
        usual_names = (usual, *(unit_label(usual, code) for code in LANGUAGES))
        if isinstance(unit.value, str) and unit.value not in usual_names:
            for each in node.value if isinstance(node.value, list) else [node]:
                if isinstance(each.value, str):
                    each.value = with_unit(each.value, unit.value)
        return node

    def refuse(self, place: Place, code: str, message: Message) -> Node:
        self.document.report(place, code, message)
        return replace(node_at(place), rejected=True)

    def require(self, node: Node, column: Column) -> Node:
        if not node.is_blank:
            return node
        message = msg(
            "This row needs its `{title}`. Fill it in, or clear the row.", title=column.title
        )
        return self.refuse(node.place, "required", message)

    def put(self, path: Sequence[str], node: Node) -> None:
        """Set a key of the tree. A blank is kept, so that it is reported at its cell."""
        entries = self._mapping(path[:-1], node.place)
        first = entries.get(path[-1])
        if first is None or first.is_blank:
            entries[path[-1]] = node
        elif not node.is_blank:
            self.report_twice(node.place, first.place)

    def append(self, path: Sequence[str], node: Node) -> None:
        """Add to a list of the tree. A single value already there becomes its first item."""
        entries = self._mapping(path[:-1], node.place)
        holder = entries.setdefault(path[-1], node_at(node.place, []))
        if isinstance(holder.value, list):
            holder.value.append(node)
        else:
            entries[path[-1]] = node_at(holder.place, [holder, node])

    def report_twice(self, place: Place, first: Place) -> None:
        message = msg(
            "This is already given at {sheet}!{cell}. Keep one of the two.",
            sheet=first.sheet,
            cell=first.cell,
        )
        self.document.report(place, "given-twice", message)

    def _mapping(self, path: Sequence[str], place: Place) -> dict[str, Node]:
        entries = self.document.root.value
        for key in path:
            assert isinstance(entries, dict)
            entries = entries.setdefault(key, node_at(place, {})).value
        assert isinstance(entries, dict)
        return entries

    def _node(self, cell: Cell, column: Column, unit: str) -> Node:
        place = cell.place
        if has_struck_part(cell) and column.cell_type not in PROSE:
            message = msg(
                "Some or all of this cell is struck out. "
                "Delete what should not count, and remove the line from the rest."
            )
            raise Unreadable("struck-out", message)
        if has_struck_part(cell):
            message = msg(
                "Struck-out words are left out: {cells}. Delete them, or remove the line."
            )
            self.notices.warn(place, "struck-words", message, per_row=True)
            if cell.is_struck:
                return node_at(place)
        if column.cell_type is CellType.DATE and is_small_count(cell):
            message = msg(
                "Not read, being a year or another number that the cell shows as a day: "
                "{cells}. Type the year, month and day, as in 2026-03-02."
            )
            self.notices.warn(place, "year-for-date", message, per_row=True)
            return node_at(place)
        text = cell_text(cell, column.cell_type)
        if cell.is_hidden:
            message = msg(
                "Hidden, but read all the same: {cells}. Clear them if they should not count."
            )
            self.notices.warn(place, "hidden-cell", message, per_row=True)
        if is_date(cell) and column.cell_type is not CellType.DATE:
            message = msg(
                "Read as dates: {cells}. If they are not dates, format them as text and "
                "retype them."
            )
            self.notices.warn(place, "date-for-text", message)
        elif hides_year(cell):
            message = msg(
                "The cell shows no year, so the spreadsheet may have added one: {cells}. "
                "Type the year, month and day, as in 2026-03-02."
            )
            self.notices.warn(place, "hidden-year", message, per_row=True)
        if CONTROL.search(text):
            message = msg("A control character will show as �: {cells}. Remove it.")
            self.notices.warn(place, "control-character", message)
            text = CONTROL.sub("\ufffd", text)
        if choice := self._by_label.get((column.choices, fold(text))):
            return node_at(place, choice)
        if is_dash(text):
            message = msg("Read as blank: {cells}.")
            self.notices.note(place, "dash", message)
            return node_at(place)
        if column.cell_type in (CellType.SAMPLES, CellType.IDS, CellType.NAMES):
            items = read_list(text, column.cell_type, unit)
            return node_at(place, [node_at(place, item) for item in items])
        value = read_text(text, column.cell_type)
        if isinstance(value, str):
            return node_at(place, value)
        return node_at(place, {key: node_at(place, each) for key, each in value.items()})
