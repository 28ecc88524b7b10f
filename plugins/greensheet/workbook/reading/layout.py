"""Finds the form's tables in a workbook, wherever their sheets, rows and columns now are."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache

from greensheet.model.problem import Place
from greensheet.model.text import fold, msg
from greensheet.reading.document.tree import Document
from greensheet.reading.errors import Unreadable
from greensheet.wording.language import in_every_language
from greensheet.workbook.reading.cell_notices import CellNotices
from greensheet.workbook.reading.cells import HEADER_WITHIN, Cell, Grid
from greensheet.workbook.tables import FORMAT, STAMP, TABLES, Table

KEY = re.compile(r"\[ ?([a-z0-9_.]+) ?\]")
UNREAD_SHEET = msg("This sheet is not part of the form, so it is not read: {cells}.")


@dataclass
class FormRow:
    table: Table
    sheet: str
    line: int
    columns: dict[str, int]
    cells: dict[str, Cell]
    merged: set[str] = field(default_factory=set)  # the cells that it shares with a row above
    id: str = ""  # of a row that the form prints, once it is known

    def place(self, key: str) -> Place:
        """Where the row has this column, or its first cell if the sheet has no such column."""
        cell = self.cells.get(key)
        return cell.place if cell else Place(self.line, self.columns.get(key, 1), self.sheet)


@dataclass
class Header:
    table: Table
    columns: dict[str, int]
    copies: dict[int, str]  # the columns that repeat an earlier one's key


def has_header(grid: Grid) -> bool:
    return any(map(_header, grid.rows.values()))


def find_standard(grids: list[Grid]) -> tuple[str, Place]:
    """The standard that the sheets' titles name."""
    stamps = [stamp for grid in grids if (stamp := _stamp(grid))]
    if not stamps:
        message = msg(
            "This workbook is not one of this catalogue's forms. Download the blank form from "
            "the page “How to submit”, and copy your answers into it."
        )
        raise Unreadable("not-a-form", message)
    names = [found[2] for found, _ in stamps]
    standard = max(names, key=names.count)
    for found, place in stamps:
        if int(found[1]) > FORMAT:
            message = msg("A later release wrote this form. The editor must update greensheet.")
            raise Unreadable("format", message, place)
        if found[2] != standard:
            message = msg(
                "This sheet is from the form of `{other}`, and the workbook is for `{standard}`. "
                "Copy its answers into the right form.",
                other=found[2],
                standard=standard,
            )
            raise Unreadable("other-standard", message, place)
    return standard, stamps[0][1]


def _stamp(grid: Grid) -> tuple[re.Match[str], Place] | None:
    for line in sorted(grid.rows)[:HEADER_WITHIN]:
        if _header(grid.rows[line]):
            break
        for cell in grid.rows[line].values():
            if isinstance(cell.value, str) and (
                found := STAMP.search(" ".join(cell.value.split()))
            ):
                return found, cell.place
    return None


def find_rows(
    grid: Grid, document: Document, notices: CellNotices
) -> tuple[FormRow | None, list[FormRow]]:
    """The header of the sheet's table, and its rows."""
    lines, stamp = sorted(grid.rows), _stamp(grid)
    headers = ((n, found) for n in lines[:HEADER_WITHIN] if (found := _header(grid.rows[n])))
    top, header = next(headers, (0, None))
    if header is None:
        if stamp:
            message = msg(
                "This sheet has lost its header row, or a column that it needs. "
                "Copy them from a blank form."
            )
            document.report(stamp[1], "no-header", message)
        for cell in () if stamp else _cells(grid, lines[:1]):
            notices.warn(cell.place, "unread-sheet", UNREAD_SHEET)
        return None, []
    above = [*_cells(grid, lines[: lines.index(top)])]
    # The title is the form's own, and so is the longest text under it, however a release words it.
    under_title = (cell for cell in above if stamp and cell.place.line > stamp[1].line)
    note = max(under_title, key=lambda cell: len(str(cell.value)), default=None)
    for cell in above:
        if not (stamp and cell.place == stamp[1]) and cell is not note:
            message = msg("Not read, being above the header: {cells}.")
            notices.note(cell.place, "above-header", message)
    lines = lines[lines.index(top) + 1 :]
    _spread_merges(grid, top, lines, header, notices)
    lines = [line for line in lines if _header(grid.rows[line]) != header]
    rows = [_row(grid, line, header, document, notices) for line in lines]
    return FormRow(header.table, grid.name, top, header.columns, {}), rows


def _cells(grid: Grid, lines: list[int]) -> Iterator[Cell]:
    return (cell for line in lines for cell in grid.rows[line].values())


def _row(
    grid: Grid, line: int, header: Header, document: Document, notices: CellNotices
) -> FormRow:
    row = FormRow(header.table, grid.name, line, header.columns, {})
    keys = {number: key for key, number in header.columns.items()}
    for number, cell in grid.rows[line].items():
        if key := keys.get(number):
            row.cells[key] = cell
            if cell.place.line != line:
                row.merged.add(key)
        elif number in header.copies:
            message = msg(
                "Two columns are headed `{key}`. Remove one, or give it a header of your own.",
                key=header.copies[number],
            )
            document.report(cell.place, "duplicate-column", message)
        else:
            message = msg(
                "Not read, being in no column of the form: {cells}. Move what belongs in the "
                "record."
            )
            notices.warn(cell.place, "unread-cell", message)
    return row


def _spread_merges(
    grid: Grid, top: int, lines: list[int], header: Header, notices: CellNotices
) -> None:
    """A merged cell counts for each of its rows, in its first column."""
    for merge in grid.merges:
        first = grid.rows.get(merge.top, {}).get(merge.left)
        for line in lines[bisect_left(lines, merge.top) : bisect_right(lines, merge.bottom)]:
            row = grid.rows[line]
            for number in [n for n in row if merge.left <= n <= merge.right]:
                covered = row.pop(number)
                if first is None or covered.value != first.value:
                    message = msg(
                        "Not read, being covered by a merged cell: {cells}. Unmerge it to see them."
                    )
                    notices.warn(covered.place, "under-merge", message)
            if (
                first
                and merge.top > top
                and (line == merge.top or merge.left in header.columns.values())
            ):
                row[merge.left] = first


def _header(cells: dict[int, Cell]) -> Header | None:
    """A column is known by its [key] or, if that is gone, by its title in any language."""
    texts = {
        n: fold(cell.value) for n, cell in sorted(cells.items()) if isinstance(cell.value, str)
    }
    tagged = {n: found[-1] for n, text in texts.items() if (found := KEY.findall(text))}
    if len(tagged) + sum(text in _all_titles() for text in texts.values()) < 2:
        return None
    fitting = []
    for table in TABLES:
        header, titles = Header(table, {}, {}), _titles(table)
        for number, key in tagged.items():
            if key in table.by_key and header.columns.setdefault(key, number) != number:
                header.copies[number] = key
        for number, text in texts.items():
            if text in titles:
                header.columns.setdefault(titles[text], number)
        if all(key in header.columns for key in table.key_columns):
            fitting.append(header)
    # Tables share titles, such as that of the row id.
    return max(fitting, key=lambda header: len(header.columns), default=None)


@cache
def _all_titles() -> frozenset[str]:
    return frozenset(title for table in TABLES for title in _titles(table))


@cache
def _titles(table: Table) -> dict[str, str]:
    return {
        fold(title): key
        for key, column in table.by_key.items()
        for title in in_every_language(column.title).versions.values()
    }
