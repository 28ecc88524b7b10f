"""One sheet of a form, drawn on a worksheet."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Mapping
from datetime import date
from math import ceil
from typing import Any

from openpyxl import Workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from greensheet.language import Language
from greensheet.workbook.tables import INVENTORY, Column, Holds, Row, Sheet

HEADER_ROW = 3
EMPTY_ROWS = 20
ROWS_WITH_LISTS = 500
NOTE_WIDTH = 135  # in characters: what a small screen shows
LINE_HEIGHT = 14
FONTS = {"en": "Arial", "zh": "Microsoft YaHei"}
GREEN, PALE_GREEN, YELLOW, GREY, WHITE = "1F5F3F", "D9EAD9", "FFF8D6", "F0F0F0", "FFFFFF"
NUMERIC = (Holds.FIGURE, Holds.NUMBER)
# What a spreadsheet stores and shows digit for digit.
PLAIN_NUMBER = re.compile(r"(?!-0\.?0*$)-?(?=[0-9.]{1,15}$)(?:0|[1-9][0-9]*)(?:\.([0-9]+))?")
CHARACTER_CODE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")


def add_styles(book: Workbook, code: str) -> None:
    line = Side("thin", color="C4C4C4")

    def add(name: str, fill: str, number_format: str = "General", **font: Any) -> None:
        style = NamedStyle(
            f"form {name}",
            font=Font(**{"name": FONTS.get(code, FONTS["en"]), "size": 10} | font),
            fill=PatternFill("solid", fgColor=fill),
            border=Border() if name == "note" else Border(line, line, line, line),
            alignment=Alignment("left", "center", wrap_text=True),
            number_format=number_format,
        )
        book.add_named_style(style)

    add("note", WHITE)
    add("header", GREEN, bold=True, color=WHITE)
    add("heading", PALE_GREEN, bold=True)
    add("print", GREY)
    add("id", GREY, size=8, color="666666")
    for name, fill in (("wanted", YELLOW), ("optional", WHITE)):
        # The text format stops a spreadsheet from turning codes into numbers, or 3-4 into a date.
        add(f"{name} text", fill, "@")
        add(f"{name} number", fill)
        add(f"{name} date", fill, "yyyy-mm-dd")


def draw(page: Worksheet, sheet: Sheet, stamp: str, lists: Mapping[str, str], _: Language) -> None:
    """`lists` has the range of each drop-down list."""
    table = sheet.table
    used = {key for row in sheet.rows for key, text in row.cells.items() if text}
    columns = [*table.columns, *(column for column in table.spare if column.key in used)]
    _draw_top(page, sheet, columns, stamp, _)
    rows = sheet.rows if table.has_ids else [*sheet.rows, *[Row({})] * EMPTY_ROWS]
    cells_with: dict[Column, list[str]] = defaultdict(list)
    for line, row in enumerate(rows, HEADER_ROW + 1):
        if row.is_heading:
            _draw_heading(page, line, row.cells["name"], columns)
            continue
        for number, usual in enumerate(columns, 1):
            column, cell = row.own.get(usual.key, usual), page.cell(line, number)
            is_id = column.key == table.marks[0] and table.has_ids and number > 1
            cell.style = "form id" if is_id else _style(column)
            if text := row.cells.get(column.key):
                _put(cell, text, column.holds)
            if column.choices and table.has_ids:
                cells_with[column].append(cell.coordinate)
    for number, column in enumerate(columns, 1):
        letter = get_column_letter(number)
        page.column_dimensions[letter].width = column.width
        if column.choices and not table.has_ids:
            cells_with[column].append(
                f"{letter}{HEADER_ROW + 1}:{letter}{len(rows) + ROWS_WITH_LISTS}"
            )
    for column, cells in cells_with.items():
        if column.choices in lists:
            page.add_data_validation(_drop_down(column, lists[column.choices], cells))
    _set_up(page, sheet)


def _draw_top(
    page: Worksheet, sheet: Sheet, columns: list[Column], stamp: str, _: Language
) -> None:
    font = FONTS.get(_.code, FONTS["en"])

    def words(text: str, size: int, color: str, bold: bool = False) -> TextBlock:
        return TextBlock(InlineFont(rFont=font, sz=size, color=f"FF{color}", b=bold), text)

    page["A1"] = CellRichText(
        words(_.say(sheet.name), 14, GREEN, bold=True), words(f"    {stamp}", 8, "666666")
    )
    span = width = 0
    while span < len(columns) and width + columns[span].width <= NOTE_WIDTH:
        span, width = span + 1, width + columns[span].width
    put_text(page["A2"], note := _.say(sheet.note))
    for line, height in ((1, 26), (2, _height(note, width))):
        page.cell(line, 1).style = "form note"
        _merge(page, line, span)
        page.row_dimensions[line].height = height
    for number, column in enumerate(columns, 1):
        title = words(_.say(column.title) or column.key, 10, WHITE, bold=True)
        cell = page.cell(HEADER_ROW, number)
        cell.value = CellRichText(title, words(f"\n[{column.key}]", 8, PALE_GREEN))
        cell.style = "form header"


def _draw_heading(page: Worksheet, line: int, text: str, columns: list[Column]) -> None:
    cell = page.cell(line, 1)
    cell.style = "form heading"
    put_text(cell, text)
    _merge(page, line, len(columns))
    page.row_dimensions[line].height = _height(text, sum(column.width for column in columns))


def _merge(page: Worksheet, line: int, span: int) -> None:
    """`merge_cells` would also work out borders, at a third of the whole form's cost."""
    page.merged_cells.ranges.add(CellRange(None, 1, line, span, line))


def _height(text: str, width: int) -> int:
    """Spreadsheets fit a row to its text, but not to that of a merged cell."""
    length = sum(1 + (unicodedata.east_asian_width(sign) in "WF") for sign in text)
    return 6 + LINE_HEIGHT * ceil(length / width)


def _style(column: Column) -> str:
    if column.holds is Holds.PRINT:
        return "form print"
    kind = "number" if column.holds in NUMERIC else "date" if column.holds is Holds.DATE else "text"
    return f"form {'wanted' if column.wanted else 'optional'} {kind}"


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


def _drop_down(column: Column, source: str, cells: list[str]) -> DataValidation:
    return DataValidation(
        type="list",
        formula1=source,
        allow_blank=True,
        showErrorMessage=column.holds is Holds.CHOICE,
        sqref=" ".join(cells),
    )


def _set_up(page: Worksheet, sheet: Sheet) -> None:
    is_wide = sheet.table.has_ids and len(sheet.table.columns) > 6
    page.freeze_panes = f"{'B' if is_wide else 'A'}{HEADER_ROW + 1}"
    page.sheet_view.showGridLines = False
    page.sheet_properties.tabColor = "4A7EBB" if sheet.table in INVENTORY else GREEN
    page.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    page.page_setup.orientation, page.page_setup.paperSize = "landscape", 9  # A4
    page.page_setup.fitToHeight = 0
    page.page_margins.left = page.page_margins.right = 0.4
    page.page_margins.top = page.page_margins.bottom = 0.5
    page.print_title_rows = f"{HEADER_ROW}:{HEADER_ROW}"
