"""One sheet of a form, drawn on a worksheet."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from typing import Any

from openpyxl.cell.rich_text import CellRichText
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from greensheet.wording.language import Language
from greensheet.workbook.tables import INVENTORY, Column, Holds, Row, Sheet
from greensheet.workbook.writing.styles import (
    BLUE,
    DARK_GREY,
    GREEN,
    PALE_GREEN,
    WHITE,
    Styles,
    count_lines,
    set_height,
)

HEADER_ROW = 3
EMPTY_ROWS = 10
ROWS_WITH_LISTS = 500
NOTE_WIDTH = 135  # in characters: what a small screen shows
NUMERIC = (Holds.FIGURE, Holds.NUMBER)
# What a spreadsheet stores and shows digit for digit.
PLAIN_NUMBER = re.compile(r"(?!-0\.?0*$)-?(?=[0-9.]{1,15}$)(?:0|[1-9][0-9]*)(?:\.([0-9]+))?")
CHARACTER_CODE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")


@dataclass
class Drawing:
    styles: Styles
    stamp: str
    lists: Mapping[str, str]  # the range of each drop-down list
    language: Language

    def draw(self, page: Worksheet, sheet: Sheet) -> None:
        table = sheet.table
        used = {key for row in sheet.rows for key, text in row.cells.items() if text}
        columns = [*table.columns, *(column for column in table.spare if column.key in used)]
        self._top(page, sheet, columns)
        empty = [] if table.has_ids else [Row({})] * EMPTY_ROWS
        for line, row in enumerate([*sheet.rows, *empty], HEADER_ROW + 1):
            if row.is_heading:
                self._across(page, line, row.cells["name"], "heading", columns)
            else:
                self._row(page, line, row, columns, table.marks[0] if table.has_ids else "")
        for number, column in enumerate(columns, 1):
            dimension = page.column_dimensions[get_column_letter(number)]
            dimension.width = column.width
            if not table.has_ids and column.holds not in NUMERIC:
                dimension.number_format = "@"  # for the rows typed below those that are drawn
        for (name, holds), cells in _cells_with_lists(sheet, columns).items():
            if name in self.lists:
                page.add_data_validation(_drop_down(self.lists[name], holds, cells))
        _set_up(page, sheet)

    def _top(self, page: Worksheet, sheet: Sheet, columns: list[Column]) -> None:
        say, words = self.language.say, self.styles.words
        in_view = list(columns)
        while sum(column.width for column in in_view) > NOTE_WIDTH:
            in_view.pop()
        self._across(page, 1, "", "note", in_view)
        self._across(page, 2, say(sheet.note), "note", in_view)
        page["A1"] = CellRichText(
            words(say(sheet.name), 14, GREEN, bold=True), words(f"    {self.stamp}", 8, DARK_GREY)
        )
        set_height(page, 1, 2)
        for number, column in enumerate(columns, 1):
            cell = page.cell(HEADER_ROW, number)
            cell.value = CellRichText(
                words(say(column.title), 10, WHITE, bold=True),
                words(f"\n[{column.key}]", 8, PALE_GREEN),
            )
            self.styles.apply("header", cell)
        set_height(page, HEADER_ROW, 1 + max(count_lines(say(c.title), c.width) for c in columns))

    def _across(
        self, page: Worksheet, line: int, text: str, style: str, columns: list[Column]
    ) -> None:
        cell = page.cell(line, 1)
        self.styles.apply(style, cell)
        put_text(cell, text)
        # `merge_cells` would also work out borders, at a third of the whole form's cost.
        page.merged_cells.ranges.add(CellRange(None, 1, line, len(columns), line))
        set_height(page, line, count_lines(text, sum(column.width for column in columns)))

    def _row(
        self, page: Worksheet, line: int, row: Row, columns: list[Column], id_key: str
    ) -> None:
        lines = 1
        for number, usual in enumerate(columns, 1):
            column, cell = row.own.get(usual.key, usual), page.cell(line, number)
            is_id = column.key == id_key and number > 1
            self.styles.apply("id" if is_id else _style(column), cell)
            if text := row.cells.get(column.key):
                _put(cell, text, column.holds)
                lines = max(lines, 1 if is_id else count_lines(text, usual.width))
        set_height(page, line, lines, grows=True)


def _cells_with_lists(sheet: Sheet, columns: list[Column]) -> dict[tuple[str, Holds], list[str]]:
    cells: dict[tuple[str, Holds], list[str]] = defaultdict(list)
    for number, usual in enumerate(columns, 1):
        letter, first = get_column_letter(number), HEADER_ROW + 1
        if sheet.table.has_ids:
            for line, row in enumerate(sheet.rows, first):
                if not row.is_heading:
                    column = row.own.get(usual.key, usual)
                    cells[column.choices, column.holds].append(f"{letter}{line}")
        else:
            last = len(sheet.rows) + ROWS_WITH_LISTS
            cells[usual.choices, usual.holds].append(f"{letter}{first}:{letter}{last}")
    return cells


def _style(column: Column) -> str:
    if column.holds is Holds.PRINT:
        return "print"
    kind = "number" if column.holds in NUMERIC else "date" if column.holds is Holds.DATE else "text"
    return f"{'wanted' if column.wanted else 'optional'} {kind}"


def _put(cell: Any, text: str, holds: Holds) -> None:
    if holds in NUMERIC and (number := PLAIN_NUMBER.fullmatch(text)):
        cell.value = float(text) if number[1] else int(text)
        if number[1] and text.endswith("0"):
            cell.number_format = "0." + ("0" * len(number[1])).ljust(15, "#")
    elif holds is Holds.DATE and text >= "1901":
        cell.value = date.fromisoformat(text)
    else:
        put_text(cell, text)


def put_text(cell: Any, text: str) -> None:
    """Never a formula or an error value: not as it is saved, and not after it is edited."""
    cell.value = CHARACTER_CODE.sub("_x005F_", text)
    cell.data_type = "s"
    if text.startswith(("=", "+", "-", "@")):
        cell.quotePrefix = True


def _drop_down(source: str, holds: Holds, cells: list[str]) -> DataValidation:
    return DataValidation(
        type="list",
        formula1=source,
        allow_blank=True,
        showErrorMessage=holds is Holds.CHOICE,
        sqref=" ".join(cells),
    )


def _set_up(page: Worksheet, sheet: Sheet) -> None:
    is_wide = sheet.table.has_ids and len(sheet.table.columns) > 6
    page.freeze_panes = f"{'B' if is_wide else 'A'}{HEADER_ROW + 1}"
    page.sheet_view.showGridLines = not sheet.table.has_ids
    page.sheet_properties.tabColor = BLUE if sheet.table in INVENTORY else GREEN
    page.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    page.page_setup.orientation, page.page_setup.paperSize = "landscape", 9  # A4
    page.page_setup.fitToHeight = 0
    page.page_margins.left = page.page_margins.right = 0.4
    page.page_margins.top = page.page_margins.bottom = 0.5
    page.print_title_rows = f"{HEADER_ROW}:{HEADER_ROW}"
