"""One sheet of a form, drawn on a page."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date

from greensheet.wording.language import Language
from greensheet.workbook.tables import INVENTORY, Column, Holds, Row, Sheet
from greensheet.workbook.writing.greying import Greying
from greensheet.workbook.writing.sheet_xml import (
    Page,
    letters,
    number_cell,
    reference,
    rich_cell,
    text_cell,
)
from greensheet.workbook.writing.styles import (
    BLUE,
    DARK_GREY,
    GREEN,
    LOOKS,
    PALE_GREEN,
    WHITE,
    Look,
    Styles,
    count_lines,
)

HEADER_ROW = 3
EMPTY_ROWS = 10
ROWS_WITH_LISTS = 500
NOTE_WIDTH = 135  # in characters: what a small screen shows
EXCLUDED = ("DDDDDD", "8C8C8C")  # the fill and the type of a row that the facts exclude
DAY_ZERO = date(1899, 12, 30)
NUMERIC = (Holds.FIGURE, Holds.NUMBER)
# What a spreadsheet stores and shows digit for digit.
PLAIN_NUMBER = re.compile(r"(?!-0\.?0*$)-?(?=[0-9.]{1,15}$)(?:0|[1-9][0-9]*)(?:\.([0-9]+))?")


@dataclass
class Drawing:
    styles: Styles
    stamp: str
    language: Language
    lists: Mapping[str, str] = field(default_factory=dict)  # the range of each drop-down list
    greying: Greying | None = None
    names: dict[str, str] = field(default_factory=dict)  # of the cells that greying reads
    _blanks: dict[Column, str] = field(default_factory=dict)

    def draw(self, sheet: Sheet) -> Page:
        table = sheet.table
        used = {key for row in sheet.rows for key, text in row.cells.items() if text}
        columns = [each for each in table.columns if each.key not in sheet.needless]
        columns += [
            each for each in table.by_key.values() if each.key in used and each not in columns
        ]
        page = Page(
            self.language.say(sheet.name),
            [column.width for column in columns],
            HEADER_ROW,
            keeps_first_column=table.has_ids and len(columns) > 6,
            has_grid=not table.has_ids,
            colour=BLUE if table in INVENTORY else GREEN,
        )
        self.title(page, self.language.say(sheet.note))
        self._header(page, columns)
        for row in [*sheet.rows, *([] if table.has_ids else [Row({})] * EMPTY_ROWS)]:
            if row.is_heading:
                self.across(page, row.cells["name"], LOOKS["heading"], len(columns))
            else:
                self._row(page, row, columns, table.marks[0] if table.has_ids else "")
        if not table.has_ids:
            as_text = self.styles.number(Look("", "@", ruled=False))
            page.column_styles = {
                n: as_text for n, column in enumerate(columns, 1) if _kind(column) == "text"
            }
        for (name, holds), cells in _cells_with_lists(sheet, columns).items():
            if name in self.lists:
                page.add_drop_down(" ".join(cells), self.lists[name], holds is Holds.CHOICE)
        if self.greying:
            self._grey_out(page, sheet, columns, self.greying)
        return page

    def title(self, page: Page, note: str) -> None:
        in_view = len(page.widths)
        while sum(page.widths[:in_view]) > NOTE_WIDTH:
            in_view -= 1
        name = self.styles.lettering(14, GREEN, bold=True), page.name
        stamp = self.styles.lettering(8, DARK_GREY), f"    {self.stamp}"
        page.add_across(rich_cell(self.styles.number(LOOKS["note"]), name, stamp), in_view, 2)
        self.across(page, note, LOOKS["note"], in_view)

    def across(self, page: Page, text: str, look: Look, columns: int) -> None:
        lines = count_lines(text, sum(page.widths[:columns]))
        page.add_across(self.text(text, look), columns, lines)

    def text(self, text: str, look: Look) -> str:
        """It stays text after it is edited, too."""
        return text_cell(self.styles.number(look, text.startswith(("=", "+", "-", "@"))), text)

    def _header(self, page: Page, columns: list[Column]) -> None:
        titles = [self.language.say(column.title) for column in columns]
        style = self.styles.number(LOOKS["header"])
        large, small = self.styles.lettering(10, WHITE, True), self.styles.lettering(8, PALE_GREEN)
        cells = [
            rich_cell(style, (large, title), (small, f"\n[{column.key}]"))
            for title, column in zip(titles, columns, strict=True)
        ]
        page.add_row(cells, 1 + max(map(count_lines, titles, (n - 2 for n in page.widths))))

    def _row(self, page: Page, row: Row, columns: list[Column], id_key: str) -> None:
        cells, lines = [], 1
        for usual in columns:
            column, text = row.own.get(usual.key, usual), row.cells.get(usual.key)
            if not text:
                if column not in self._blanks:
                    self._blanks[column] = self.text("", _look(column))
                cells.append(self._blanks[column])
            elif column.key == id_key and cells:
                cells.append(self.text(text, LOOKS["id"]))
            else:
                cells.append(self._cell(text, column))
                lines = max(lines, count_lines(text, usual.width))
        page.add_row(cells, lines, grows=True)

    def _cell(self, text: str, column: Column) -> str:
        look = _look(column)
        if _kind(column) == "number" and (number := PLAIN_NUMBER.fullmatch(text)):
            if number[1] and text.endswith("0"):
                look = look._replace(number_format="0." + ("0" * len(number[1])).ljust(15, "#"))
            return number_cell(self.styles.number(look), text)
        if column.holds is Holds.DATE and "1930" <= text < "2200":
            return number_cell(self.styles.number(look), (date.fromisoformat(text) - DAY_ZERO).days)
        return self.text(text, look)

    def _grey_out(self, page: Page, sheet: Sheet, columns: list[Column], greying: Greying) -> None:
        keys, rows = [column.key for column in columns], defaultdict(list)
        for line, row in enumerate(sheet.rows, HEADER_ROW + 1):
            if formula := greying.formula(row.applies):
                rows[formula].append(f"A{line}:{letters(len(columns))}{line}")
            if name := greying.names.get(row.cells.get("field", "")):
                cell = f"${letters(keys.index('answer') + 1)}${line}"
                self.names[name] = reference(page.name, cell)
        for formula, cells in rows.items():
            page.add_tint(" ".join(cells), formula, self.styles.tint(*EXCLUDED))


def _cells_with_lists(sheet: Sheet, columns: list[Column]) -> dict[tuple[str, Holds], list[str]]:
    cells: dict[tuple[str, Holds], list[str]] = defaultdict(list)
    for number, usual in enumerate(columns, 1):
        letter, first = letters(number), HEADER_ROW + 1
        if sheet.table.has_ids:
            for line, row in enumerate(sheet.rows, first):
                if not row.is_heading and (column := row.own.get(usual.key, usual)).choices:
                    cells[column.choices, column.holds].append(f"{letter}{line}")
        else:
            last = len(sheet.rows) + ROWS_WITH_LISTS
            cells[usual.choices, usual.holds].append(f"{letter}{first}:{letter}{last}")
    return cells


def _kind(column: Column) -> str:
    if column.holds is Holds.DATE:
        return "date"
    return "number" if column.holds in NUMERIC and not column.as_text else "text"


def _look(column: Column) -> Look:
    if column.holds is Holds.PRINT:
        return LOOKS["print"]
    return LOOKS[f"{'wanted' if column.wanted else 'optional'} {_kind(column)}"]
