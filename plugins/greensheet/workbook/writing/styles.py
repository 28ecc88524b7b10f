"""The styles of a form's cells, and the heights of its rows."""

from collections import defaultdict
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from greensheet.model.text import display_width

FONTS = {"en": "Arial", "zh": "Microsoft YaHei"}
GREEN, PALE_GREEN, YELLOW, GREY, WHITE = "1F5F3F", "D9EAD9", "FFF8D6", "F0F0F0", "FFFFFF"
DARK_GREY, LINE_GREY, BLUE, BLACK = "666666", "C4C4C4", "4A7EBB", "000000"
RED, ORANGE, LILAC, SKY_BLUE, LINK_BLUE = "FFB8B8", "FFD28A", "DCCCF5", "BFE3FA", "0B57A4"
LINE_HEIGHT, ROW_PADDING, MAX_HEIGHT = 15, 5, 409  # in points
BUILT_IN_FORMATS = {"General": 0, "@": 49}
FIRST_OWN_FORMAT = 164
# In the order that the format fixes, with the items that every workbook must start with.
STYLE_SECTIONS: dict[str, list[str]] = {
    "numFmts": [],
    "fonts": ['<font><sz val="10"/><name val="Arial"/><family val="2"/></font>'],
    "fills": [f'<fill><patternFill patternType="{kind}"/></fill>' for kind in ("none", "gray125")],
    "borders": ["<border><left/><right/><top/><bottom/><diagonal/></border>"],
    "cellStyleXfs": ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'],
    "cellXfs": ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>'],
    "cellStyles": ['<cellStyle name="Normal" xfId="0" builtinId="0"/>'],
    "dxfs": [],
}


class CellStyle(NamedTuple):
    fill: str
    number_format: str = "General"
    size: int = 10
    colour: str = BLACK
    bold: bool = False
    ruled: bool = True


CELL_STYLES = {
    "note": CellStyle(WHITE, ruled=False),
    "header": CellStyle(GREEN, colour=WHITE, bold=True),
    "heading": CellStyle(PALE_GREEN, bold=True),
    "print": CellStyle(GREY),
    "id": CellStyle(GREY, size=8, colour=DARK_GREY),
    # The text format stops a spreadsheet from making numbers of codes, or a date of 3-4.
    **{
        f"{name} {kind}": CellStyle(fill, number_format)
        for name, fill in (("expected", YELLOW), ("optional", WHITE))
        for kind, number_format in (("text", "@"), ("number", "General"), ("date", "yyyy-mm-dd"))
    },
}


class Styles:
    """Gathers what must be added to each section of a workbook's styles."""

    def __init__(self, code: str, taken: Mapping[str, int] | None = None) -> None:
        """`taken` is the first free number of each section, in a workbook that has styles."""
        new = {section: len(items) for section, items in STYLE_SECTIONS.items()}
        taken = taken or new | {"numFmts": FIRST_OWN_FORMAT}
        self.font, self.taken = FONTS.get(code, FONTS["en"]), taken
        self.added: dict[str, dict[str, int]] = defaultdict(dict)
        self._known: dict[tuple[CellStyle, bool], int] = {}

    def index(self, style: CellStyle, quoted: bool = False) -> int:
        """A `quoted` cell stays text, though it starts as a formula does."""
        if (style, quoted) not in self._known:
            font = self._add(
                "fonts", self._font("font", "name", style.size, style.colour, style.bold)
            )
            fill = self._add("fills", _fill("fgColor", style.fill)) if style.fill else 0
            line = f'style="thin"><color rgb="FF{LINE_GREY}"/'
            sides = "".join(
                f"<{side} {line}></{side}>" for side in ("left", "right", "top", "bottom")
            )
            border = self._add("borders", f"<border>{sides if style.ruled else ''}</border>")
            self._known[style, quoted] = self._add(
                "cellXfs",
                f'<xf numFmtId="{self._format(style.number_format)}" fontId="{font}" '
                f'fillId="{fill}" borderId="{border}" xfId="0" quotePrefix="{quoted:d}" '
                'applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" '
                'applyAlignment="1">'
                '<alignment horizontal="left" vertical="center" wrapText="1" indent="1"/></xf>',
            )
        return self._known[style, quoted]

    def conditional_format(self, fill: str, colour: str = BLACK) -> int:
        """The index of a format that a condition lays over a cell's own style."""
        font = f'<font><color rgb="FF{colour}"/></font>'
        return self._add("dxfs", f"<dxf>{font}{_fill('bgColor', fill)}</dxf>")

    def run_font(self, size: int, colour: str, bold: bool = False) -> str:
        return self._font("rPr", "rFont", size, colour, bold)

    def _font(self, tag: str, name: str, size: int, colour: str, bold: bool) -> str:
        style = f'{"<b/>" * bold}<sz val="{size}"/><color rgb="FF{colour}"/>'
        return f'<{tag}>{style}<{name} val="{self.font}"/></{tag}>'

    def _format(self, code: str) -> int:
        if code in BUILT_IN_FORMATS:
            return BUILT_IN_FORMATS[code]
        return self._add("numFmts", code)

    def _add(self, section: str, item: str) -> int:
        items = self.added[section]
        return items.setdefault(item, self.taken[section] + len(items))

    def items(self, section: str) -> list[str]:
        if section == "numFmts":
            formats = self.added[section].items()
            return [f'<numFmt numFmtId="{n}" formatCode="{code}"/>' for code, n in formats]
        return list(self.added[section])


def _fill(layer: str, colour: str) -> str:
    return (
        f'<fill><patternFill patternType="solid"><{layer} rgb="FF{colour}"/></patternFill></fill>'
    )


def height_of(lines: int) -> int:
    """A row's height. Not every spreadsheet fits rows on opening, and none fits merged cells."""
    return min(ROW_PADDING + LINE_HEIGHT * lines, MAX_HEIGHT)


@lru_cache(4096)
def count_lines(text: str, width: int) -> int:
    """How many lines the text wraps to, in a column that is `width` digits wide."""
    lines = 0
    for paragraph in text.split("\n"):
        lines, used = lines + 1, 0
        for word in paragraph.split(" "):
            length = len(word) if word.isascii() else display_width(word)
            if used and used + length > width and word.isascii():
                lines, used = lines + 1, 0
            more, used = divmod(max(used + length - 1, 0), width)
            lines, used = lines + more, used + 2
    return lines
