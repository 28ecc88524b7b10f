"""One sheet of a form, laid out as a worksheet."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from itertools import accumulate

from greensheet.wording.language import Language
from greensheet.workbook.tables import INVENTORY, CellType, Column, Sheet, SheetRow
from greensheet.workbook.writing.grey_rows import GreyRowFormulas
from greensheet.workbook.writing.sheet_xml import (
    Worksheet,
    letters,
    number_cell,
    reference,
    rich_cell,
    text_cell,
)
from greensheet.workbook.writing.styles import (
    BLUE,
    CELL_STYLES,
    DARK_GREY,
    GREEN,
    PALE_GREEN,
    WHITE,
    CellStyle,
    Styles,
    count_lines,
)

HEADER_ROW = 3
EMPTY_ROWS = 10
ROWS_WITH_LISTS = 500
NOTE_WIDTH = 135  # in characters: what a small screen shows
EXCLUDED = ("DDDDDD", "8C8C8C")  # the fill and the text colour of a row that the facts exclude
DAY_ZERO = date(1899, 12, 30)
NUMERIC = (CellType.FIGURE, CellType.NUMBER)
# What a spreadsheet stores and shows digit for digit.
PLAIN_NUMBER = re.compile(r"(?!-0\.?0*$)-?(?=[0-9.]{1,15}$)(?:0|[1-9][0-9]*)(?:\.([0-9]+))?")


@dataclass
class SheetRenderer:
    styles: Styles
    stamp: str
    language: Language
    lists: Mapping[str, str] = field(default_factory=dict)  # the range of each drop-down list
    grey_rows: GreyRowFormulas | None = None
    names: dict[str, str] = field(default_factory=dict)  # of the cells that `grey_rows` refers to
    _blanks: dict[Column, str] = field(default_factory=dict)

    def draw(self, spec: Sheet) -> Worksheet:
        table = spec.table
        used = {key for row in spec.rows for key, text in row.cells.items() if text}
        columns = [each for each in table.columns if each.key not in spec.omitted_columns]
        columns += [
            each for each in table.by_key.values() if each.key in used and each not in columns
        ]
        sheet = Worksheet(
            self.language.say(spec.name),
            [column.width for column in columns],
            HEADER_ROW,
            keeps_first_column=table.has_ids and len(columns) > 6,
            has_grid=not table.has_ids,
            colour=BLUE if table in INVENTORY else GREEN,
        )
        self.title(sheet, self.language.say(spec.note))
        self._header(sheet, columns)
        for row in [*spec.rows, *([] if table.has_ids else [SheetRow({})] * EMPTY_ROWS)]:
            if row.across:
                width = len(columns) if row.across == "heading" else _columns_in_view(sheet)
                self.across(sheet, row.cells["name"], CELL_STYLES[row.across], width)
            else:
                self._row(sheet, row, columns, table.key_columns[0] if table.has_ids else "")
        if not table.has_ids:
            as_text = self.styles.index(CellStyle("", "@", ruled=False))
            sheet.column_styles = {
                n: as_text for n, column in enumerate(columns, 1) if _kind(column) == "text"
            }
        for (name, cell_type), cells in _cells_with_lists(spec, columns).items():
            if name in self.lists:
                # No list has the confidential datasets, so a mill types such a name.
                is_binding = cell_type is CellType.CHOICE and name not in ("datasets", "transports")
                sheet.add_drop_down(" ".join(cells), self.lists[name], is_binding)
        if self.grey_rows:
            self._grey_out(sheet, spec, columns, self.grey_rows)
        return sheet

    def title(self, sheet: Worksheet, note: str) -> None:
        in_view = _columns_in_view(sheet)
        name = self.styles.run_font(14, GREEN, bold=True), sheet.name
        stamp = self.styles.run_font(8, DARK_GREY), f"    {self.stamp}"
        sheet.add_across(rich_cell(self.styles.index(CELL_STYLES["note"]), name, stamp), in_view, 2)
        self.across(sheet, note, CELL_STYLES["note"], in_view)

    def across(self, sheet: Worksheet, text: str, style: CellStyle, columns: int) -> None:
        lines = count_lines(text, sum(sheet.widths[:columns]))
        sheet.add_across(self.text(text, style), columns, lines)

    def text(self, text: str, style: CellStyle) -> str:
        """A text cell, which stays text when it is edited."""
        return text_cell(self.styles.index(style, text.startswith(("=", "+", "-", "@"))), text)

    def _header(self, sheet: Worksheet, columns: list[Column]) -> None:
        titles = [self.language.say(column.title) for column in columns]
        style = self.styles.index(CELL_STYLES["header"])
        large, small = self.styles.run_font(10, WHITE, True), self.styles.run_font(8, PALE_GREEN)
        cells = [
            rich_cell(style, (large, title), (small, f"\n[{column.key}]"))
            for title, column in zip(titles, columns, strict=True)
        ]
        sheet.add_row(cells, 1 + max(map(count_lines, titles, (n - 2 for n in sheet.widths))))

    def _row(self, sheet: Worksheet, row: SheetRow, columns: list[Column], id_key: str) -> None:
        cells, lines = [], 1
        for usual in columns:
            column, text = row.overrides.get(usual.key, usual), row.cells.get(usual.key)
            if not text:
                if column not in self._blanks:
                    self._blanks[column] = self.text("", _style(column))
                cells.append(self._blanks[column])
            elif column.key == id_key and cells:
                cells.append(self.text(text, CELL_STYLES["id"]))
            else:
                cells.append(self._cell(text, column))
                lines = max(lines, count_lines(text, usual.width))
        sheet.add_row(cells, lines, grows=True)

    def _cell(self, text: str, column: Column) -> str:
        style = _style(column)
        if _kind(column) == "number" and (number := PLAIN_NUMBER.fullmatch(text)):
            if number[1] and text.endswith("0"):
                style = style._replace(number_format="0." + ("0" * len(number[1])).ljust(15, "#"))
            return number_cell(self.styles.index(style), text)
        if column.cell_type is CellType.DATE and "1930" <= text < "2200":
            return number_cell(self.styles.index(style), (date.fromisoformat(text) - DAY_ZERO).days)
        return self.text(text, style)

    def _grey_out(
        self, sheet: Worksheet, spec: Sheet, columns: list[Column], grey_rows: GreyRowFormulas
    ) -> None:
        keys, rows = [column.key for column in columns], defaultdict(list)
        for line, row in enumerate(spec.rows, HEADER_ROW + 1):
            if formula := grey_rows.formula(row.applies):
                rows[formula].append(f"A{line}:{letters(len(columns))}{line}")
            for key, column in row.overrides.items():
                if key in keys and (formula := grey_rows.formula(column.applies)):
                    rows[formula].append(f"{letters(keys.index(key) + 1)}{line}")
            if name := grey_rows.names.get(row.cells.get("field", "")):
                cell = f"${letters(keys.index('answer') + 1)}${line}"
                self.names[name] = reference(sheet.name, cell)
        for formula, cells in rows.items():
            sheet.add_conditional_format(
                " ".join(cells), formula, self.styles.conditional_format(*EXCLUDED)
            )


def _columns_in_view(sheet: Worksheet) -> int:
    return sum(edge <= NOTE_WIDTH for edge in accumulate(sheet.widths))


def _cells_with_lists(spec: Sheet, columns: list[Column]) -> dict[tuple[str, CellType], list[str]]:
    cells: dict[tuple[str, CellType], list[str]] = defaultdict(list)
    for number, usual in enumerate(columns, 1):
        letter, first = letters(number), HEADER_ROW + 1
        if spec.table.has_ids:
            for line, row in enumerate(spec.rows, first):
                if not row.across and (column := row.overrides.get(usual.key, usual)).choices:
                    cells[column.choices, column.cell_type].append(f"{letter}{line}")
        else:
            last = len(spec.rows) + ROWS_WITH_LISTS
            cells[usual.choices, usual.cell_type].append(f"{letter}{first}:{letter}{last}")
    return cells


def _kind(column: Column) -> str:
    if column.cell_type is CellType.DATE:
        return "date"
    return "number" if column.cell_type in NUMERIC and not column.as_text else "text"


def _style(column: Column) -> CellStyle:
    if column.cell_type is CellType.LABEL:
        return CELL_STYLES["print"]
    return CELL_STYLES[f"{'expected' if column.expected else 'optional'} {_kind(column)}"]
