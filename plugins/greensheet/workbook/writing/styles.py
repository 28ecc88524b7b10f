"""How a form's cells look, and how high its rows must be."""

from copy import copy
from functools import lru_cache
from typing import Any

from openpyxl import Workbook
from openpyxl.cell.rich_text import TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Alignment, Border, Color, Font, NamedStyle, PatternFill, Side
from openpyxl.worksheet.dimensions import RowDimension
from openpyxl.worksheet.worksheet import Worksheet

from greensheet.model.text import display_width

FONTS = {"en": "Arial", "zh": "Microsoft YaHei"}
GREEN, PALE_GREEN, YELLOW, GREY, WHITE = "1F5F3F", "D9EAD9", "FFF8D6", "F0F0F0", "FFFFFF"
DARK_GREY, LINE_GREY, BLUE = "666666", "C4C4C4", "4A7EBB"
LINE_HEIGHT, ROW_PADDING, MAX_HEIGHT = 15, 5, 409  # in points


class Styles:
    def __init__(self, book: Workbook, code: str) -> None:
        self.book, self.font = book, FONTS.get(code, FONTS["en"])
        self._by_name: dict[str, Any] = {}
        self._inline: dict[tuple[int, str, bool], InlineFont] = {}
        self._add("note", WHITE)
        self._add("header", GREEN, bold=True, color=WHITE)
        self._add("heading", PALE_GREEN, bold=True)
        self._add("print", GREY)
        self._add("id", GREY, size=8, color=DARK_GREY)
        for name, fill in (("wanted", YELLOW), ("optional", WHITE)):
            # The text format stops a spreadsheet from making numbers of codes, or a date of 3-4.
            self._add(f"{name} text", fill, "@")
            self._add(f"{name} number", fill)
            self._add(f"{name} date", fill, "yyyy-mm-dd")

    def _add(
        self,
        name: str,
        fill: str,
        number_format: str = "General",
        size: int = 10,
        color: str = "000000",
        bold: bool = False,
    ) -> None:
        line = Side("thin", color=LINE_GREY)
        style = NamedStyle(
            f"form {name}",
            font=Font(self.font, size, bold=bold, color=color),
            fill=PatternFill("solid", fgColor=fill),
            border=Border() if name == "note" else Border(line, line, line, line),
            alignment=Alignment("left", "center", wrap_text=True, indent=1),
            number_format=number_format,
        )
        self.book.add_named_style(style)
        self._by_name[name] = style.as_tuple()

    def apply(self, name: str, cell: Any) -> None:
        """`cell.style = name` would look through all the styles for each cell."""
        cell._style = copy(self._by_name[name])

    def words(self, text: str, size: int, color: str, bold: bool = False) -> TextBlock:
        if (key := (size, color, bold)) not in self._inline:
            self._inline[key] = InlineFont(
                rFont=self.font, sz=size, color=Color(f"FF{color}"), b=bold
            )
        return TextBlock(self._inline[key], text)


class _GrowingRow(RowDimension):
    """Its height is not marked as chosen, so the row still grows with what is typed in it."""

    @property
    def customHeight(self) -> bool:
        return False


def set_height(page: Worksheet, line: int, lines: int, grows: bool = False) -> None:
    """Not every spreadsheet fits rows to their text on opening, and none does for merged cells."""
    height = min(ROW_PADDING + LINE_HEIGHT * lines, MAX_HEIGHT)
    page.row_dimensions[line] = (_GrowingRow if grows else RowDimension)(page, line, ht=height)


@lru_cache(1024)
def count_lines(text: str, width: int) -> int:
    """Once it is wrapped at spaces, in a column that is `width` digits wide."""
    lines = 0
    for paragraph in text.split("\n"):
        lines, used = lines + 1, 0
        for word in paragraph.split(" "):
            length = display_width(word)
            if used and used + length > width and word.isascii():
                lines, used = lines + 1, 0
            more, used = divmod(max(used + length - 1, 0), width)
            lines, used = lines + more, used + 2
    return lines
