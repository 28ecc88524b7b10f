"""One worksheet as XML. It is written directly, which is ten times as fast as with openpyxl."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from html import escape
from math import ceil

from greensheet.model.problem import Place
from greensheet.workbook.writing.styles import GREEN, height_of

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
CHARACTER_CODE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")
NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
LONGEST_TEXT = 32_767
PAGE_WIDTH = 210  # in characters: on A4, 10-point type then shrinks to no less than 7


@cache
def letters(column: int) -> str:
    return str(Place(1, column, "").cell).removesuffix("1")


def reference(sheet: str, cells: str) -> str:
    return "'{}'!{}".format(sheet.replace("'", "''"), cells)


def text_xml(text: str) -> str:
    text = NOT_XML.sub("\ufffd", CHARACTER_CODE.sub("_x005F_", text[:LONGEST_TEXT]))
    return f'<t xml:space="preserve">{escape(text, quote=False)}</t>'


def text_cell(style: int, text: str) -> str:
    """A text cell's XML, from after its address. It is never a formula or an error value."""
    return f's="{style}" t="inlineStr"><is>{text_xml(text)}</is></c>' if text else f's="{style}"/>'


def rich_cell(style: int, *runs: tuple[str, str]) -> str:
    """Each run is a font and its text."""
    parts = "".join(f"<r>{font}{text_xml(text)}</r>" for font, text in runs)
    return f's="{style}" t="inlineStr"><is>{parts}</is></c>'


def number_cell(style: int, number: object) -> str:
    return f's="{style}"><v>{number}</v></c>'


def conditional_format_xml(cells: str, formula: str, dxf_id: int, priority: int) -> str:
    return (
        f'<conditionalFormatting sqref="{cells}">'
        f'<cfRule type="expression" dxfId="{dxf_id}" priority="{priority}">'
        f"<formula>{escape(formula, quote=False)}</formula></cfRule></conditionalFormatting>"
    )


def list_xml(tag: str, items: list[str], counted: bool = True) -> str:
    count = f' count="{len(items)}"' if counted else ""
    return f"<{tag}{count}>{''.join(items)}</{tag}>" if items else ""


@dataclass
class Worksheet:
    name: str
    widths: list[int]
    header: int = 0  # the row that stays in view, and tops each printed page
    keeps_first_column: bool = False
    has_grid: bool = False
    colour: str = GREEN
    has_filter: bool = False
    column_styles: dict[int, int] = field(default_factory=dict)  # for cells that are not drawn
    rows: list[str] = field(default_factory=list)
    merges: list[str] = field(default_factory=list)
    conditional_formats: list[str] = field(default_factory=list)
    drop_downs: list[str] = field(default_factory=list)
    links: list[str] = field(default_factory=list)

    @property
    def pages_across(self) -> int:
        return ceil(sum(self.widths) / PAGE_WIDTH)

    def add_row(self, cells: Iterable[str], lines: int = 1, grows: bool = False) -> int:
        """Returns the row's number. If it `grows`, a spreadsheet may fit it to its text."""
        line = len(self.rows) + 1
        drawn = "".join(f'<c r="{letters(n)}{line}" {cell}' for n, cell in enumerate(cells, 1))
        chosen = "" if grows else ' customHeight="1"'
        self.rows.append(f'<row r="{line}" ht="{height_of(lines)}"{chosen}>{drawn}</row>')
        return line

    def add_across(self, cell: str, columns: int, lines: int) -> int:
        line = self.add_row([cell], lines)
        self.merges.append(f'<mergeCell ref="A{line}:{letters(columns)}{line}"/>')
        return line

    def add_conditional_format(self, cells: str, formula: str, dxf_id: int) -> None:
        self.conditional_formats.append(
            conditional_format_xml(cells, formula, dxf_id, len(self.conditional_formats) + 1)
        )

    def add_drop_down(self, cells: str, source: str, is_binding: bool) -> None:
        self.drop_downs.append(
            f'<dataValidation type="list" allowBlank="1" showErrorMessage="{is_binding:d}" '
            f'sqref="{cells}"><formula1>{escape(source, quote=False)}</formula1></dataValidation>'
        )

    def add_link(self, cell: str, to: Place) -> None:
        location = escape(reference(to.sheet or "", to.cell or ""))
        self.links.append(f'<hyperlink ref="{cell}" location="{location}"/>')

    def print_titles(self) -> str:
        ranges = ["$A:$A"] * (self.pages_across > 1) + [f"${self.header}:${self.header}"]
        return ",".join(reference(self.name, cells) for cells in ranges)

    def xml(self, is_selected: bool = False) -> str:
        """The whole worksheet, with its elements in the order that the format fixes."""
        columns = [
            f'<col min="{n}" max="{n}" width="{width}" style="{self.column_styles.get(n, 0)}" '
            'customWidth="1"/>'
            for n, width in enumerate(self.widths, 1)
        ]
        cells = f"A1:{letters(len(self.widths))}{len(self.rows)}"
        auto_filter = f'<autoFilter ref="{cells}"/>' if self.has_filter else ""
        return (
            f'{DECLARATION}<worksheet xmlns="{MAIN}">'
            f'<sheetPr><tabColor rgb="FF{self.colour}"/><pageSetUpPr fitToPage="1"/></sheetPr>'
            f'<dimension ref="{cells}"/>'
            f'<sheetViews><sheetView showGridLines="{self.has_grid:d}" '
            f'tabSelected="{is_selected:d}" workbookViewId="0">{self._pane()}</sheetView>'
            f'</sheetViews><sheetFormatPr defaultRowHeight="15"/>{list_xml("cols", columns, False)}'
            f"<sheetData>{''.join(self.rows)}</sheetData>{auto_filter}"
            f"{list_xml('mergeCells', self.merges)}"
            f"{''.join(self.conditional_formats)}{list_xml('dataValidations', self.drop_downs)}"
            f"{list_xml('hyperlinks', self.links, False)}"
            '<pageMargins left="0.4" right="0.4" top="0.5" bottom="0.6" header="0.3" footer="0.3"/>'
            f'<pageSetup paperSize="9" fitToWidth="{self.pages_across}" fitToHeight="0" '
            'pageOrder="overThenDown" orientation="landscape"/>'
            "<headerFooter><oddFooter>&amp;L&amp;A&amp;R&amp;P</oddFooter></headerFooter>"
            "</worksheet>"
        )

    def _pane(self) -> str:
        if not self.header:
            return ""
        split, corner, pane = (
            ('xSplit="1" ', "B", "bottomRight")
            if self.keeps_first_column
            else ("", "A", "bottomLeft")
        )
        return (
            f'<pane {split}ySplit="{self.header}" topLeftCell="{corner}{self.header + 1}" '
            f'activePane="{pane}" state="frozen"/><selection pane="{pane}"/>'
        )
