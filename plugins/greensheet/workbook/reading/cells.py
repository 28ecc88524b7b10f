"""The filled cells of an .xlsx file, with all in their formatting that changes what they say.

openpyxl's readers give no formula together with its result, turn numbers into dates before their
format can be judged, and fail on Strict workbooks and on styles that are not needed here.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime
from functools import lru_cache
from string import digits
from typing import NamedTuple
from xml.etree.ElementTree import Element

from openpyxl.utils.cell import column_index_from_string
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_ISO8601

from greensheet.model.problem import Place
from greensheet.model.text import msg
from greensheet.reading.document.yaml_tree import PADDING
from greensheet.reading.errors import Unreadable
from greensheet.workbook.reading.number_formats import BUILT_IN, Section, section_for
from greensheet.workbook.reading.overlays import Area, Overlays, area, read_overlays
from greensheet.workbook.reading.package import (
    MAX_CELLS,
    ROWS,
    Package,
    SheetPart,
    check_count,
    damaged,
    is_on,
    unescape,
)

FILLED_CELLS = msg("filled cells")
HEADER_WITHIN = 100  # filled rows
# How a picture or a file stands in a cell. Copied as a value, the formula becomes its text.
PICTURE = re.compile(r"=?@?(?:_xlfn\.)?(?:DISPIMG|\bEMBED)\( ?\"[^)]*\)?", re.IGNORECASE)
LINK_FORMULA = re.compile(r'HYPERLINK\((?:"([^"]*)"\s*[,)]|(.*))')


class Font(NamedTuple):
    is_struck: bool = False
    shift: str = ""  # superscript or subscript


class CellFormat(NamedTuple):
    number_format: str = "General"
    font: Font = Font()


PLAIN = CellFormat()


def read_font(font: Element) -> Font:
    strike, shift = font.find("{*}strike"), font.find("{*}vertAlign")
    return Font(
        strike is not None and is_on(strike.get("val", "1")),
        "" if shift is None else shift.get("val", "").replace("baseline", ""),
    )


def read_formats(package: Package) -> dict[str, CellFormat]:
    """The workbook's cell formats, by the index that a cell gives."""
    formats = {}
    for part in package.related(package.workbook, "styles"):
        root = package.xml(part)
        codes = {str(key): code for key, code in BUILT_IN.items()}
        for each in root.iterfind("{*}numFmts/{*}numFmt"):
            codes[each.get("numFmtId", "")] = each.get("formatCode", "")
        fonts = {str(n): read_font(font) for n, font in enumerate(_items(root, "fonts"))}
        for number, each in enumerate(_items(root, "cellXfs")):
            code = codes.get(each.get("numFmtId", "0"), "General")
            formats[str(number)] = CellFormat(code, fonts.get(each.get("fontId", "0"), Font()))
    return formats


def _items(root: Element, section: str) -> list[Element]:
    """A section's items. Hancom Office wraps some, with a fallback for other programs."""
    return [
        next(each.iterfind("{*}Fallback/*"), each) for each in root.iterfind(f"{{*}}{section}/*")
    ]


class Run(NamedTuple):
    text: str
    font: Font | None  # None for that of its cell


class Cell(NamedTuple):
    place: Place
    value: object  # None only for a formula with no saved result
    shown: Section = Section(digits="@")  # the part of its number format that applies
    runs: tuple[tuple[str, Font], ...] = ()  # of a text in more than one font
    epoch: datetime = WINDOWS_EPOCH
    is_struck: bool = False  # all of it
    is_formula: bool = False
    is_error: bool = False
    is_hidden: bool = False
    may_be_stale: bool = False


@dataclass
class Grid:
    name: str
    overlays: Overlays
    merges: list[Area]
    rows: dict[int, dict[int, Cell]] = field(default_factory=dict)


def read_grids(data: bytes, is_wanted: Callable[[Grid], bool]) -> list[Grid]:
    """`is_wanted` judges a sheet by its first rows. The rest of any other sheet is skipped."""
    package = Package(data)
    try:
        book = _Book(package)
        return [book.grid(sheet, is_wanted) for sheet in package.sheets()]
    except (Unreadable, MemoryError):
        raise
    except Exception:  # Unpacking a damaged part, or parsing it, can raise nearly anything.
        raise damaged() from None


class _Book:
    def __init__(self, package: Package) -> None:
        self.package, self.formats, self.cells = package, read_formats(package), 0
        root = package.xml(package.workbook)
        settings = {key: value for each in root for key, value in each.items()}
        self.epoch = MAC_EPOCH if is_on(settings.get("date1904")) else WINDOWS_EPOCH
        self.is_manual = settings.get("calcMode") == "manual" and not is_on(
            settings.get("calcOnSave", "1")
        )
        self.strings: list[tuple[Run, ...]] = []
        runs = 0
        for part in package.related(package.workbook, "sharedStrings"):
            for item in package.items(part, "sst", "si"):
                self.strings.append(_runs(item))
                package.count_nodes("strings", runs := runs + 1 + len(self.strings[-1]))

    def grid(self, sheet: SheetPart, is_wanted: Callable[[Grid], bool]) -> Grid:
        root = self.package.xml(sheet.part)
        merges = [area(each.attrib["ref"]) for each in root.iterfind("{*}mergeCells/*")]
        grid = Grid(sheet.name, read_overlays(self.package, sheet, root), merges)
        hidden_columns = [
            range(int(each.attrib["min"]), int(each.attrib["max"]) + 1)
            for each in root.iterfind("{*}cols/*")
            if _is_hidden(each, "width")
        ]
        line, is_judged = 0, False
        for row in self.package.items(sheet.part, ROWS, "row"):
            line, column = int(float(row.get("r", line + 1))), 0
            if not any(map(len, row)):
                continue
            if len(grid.rows) == HEADER_WITHIN and not is_judged:
                if not is_wanted(grid):
                    break
                is_judged = True
            is_hidden = sheet.is_hidden or _is_hidden(row, "ht")
            for each in row:
                address = each.get("r")
                column = column_index_from_string(address.rstrip(digits)) if address else column + 1
                if len(each):
                    hidden = is_hidden or any(column in span for span in hidden_columns)
                    place = Place(line, column, sheet.name)
                    if cell := self._cell(each, place, hidden, grid.overlays):
                        grid.rows.setdefault(line, {})[column] = cell
                        self.cells += 1
            check_count(self.cells + len(grid.overlays.pictures), MAX_CELLS, FILLED_CELLS)
        return grid

    def _cell(
        self, element: Element, place: Place, is_hidden: bool, overlays: Overlays
    ) -> Cell | None:
        children = {_name(child.tag): child for child in element}
        kind, style = element.get("t", "n"), self.formats.get(element.get("s", "0"), PLAIN)
        formula = children["f"].text or "" if "f" in children else None
        if (formula and "DISPIMG(" in formula.upper()) or (kind == "e" and element.get("vm")):
            overlays.pictures.append(place)
            return None
        if formula and (link := LINK_FORMULA.search(formula)):
            overlays.links[place] = link[1] or f"={formula}"
        saved = children["v"].text if "v" in children else None
        runs: tuple[Run, ...] = ()
        if "is" in children:
            runs = _runs(children["is"])
        elif kind == "s" and saved:
            runs = self.strings[int(saved)]
        value = "".join([run.text for run in runs]) if runs else _value(kind, saved)
        if isinstance(value, str) and PICTURE.search(value):
            overlays.pictures.append(place)
            value, runs = PICTURE.sub("", value), ()
        # A formula whose result is the empty text has the type `str`.
        if value is None and (formula is None or kind == "str"):
            return None
        if isinstance(value, str) and not value.strip(PADDING):
            return None
        shown = section_for(style.number_format, value)
        styled, is_struck = _runs_with_fonts(runs, style.font)
        return Cell(
            place=place,
            value=value,
            shown=shown,
            runs=styled,
            epoch=self.epoch,
            is_struck=is_struck,
            is_formula=formula is not None,
            is_error=kind == "e",
            is_hidden=is_hidden or shown.is_blank,
            may_be_stale=formula is not None and self.is_manual,
        )


@lru_cache(64)
def _name(tag: str) -> str:
    return tag.rpartition("}")[2]


def _runs_with_fonts(
    runs: tuple[Run, ...], usual: Font
) -> tuple[tuple[tuple[str, Font], ...], bool]:
    """The runs, if they differ in font, and whether all are struck out."""
    if len(runs) < 2:
        return (), ((runs and runs[0].font) or usual).is_struck
    styled = tuple((text, own or usual) for text, own in runs)
    used = {each for text, each in styled if text.strip(PADDING)}
    return styled if len(used) > 1 else (), all(each.is_struck for each in used)


def _runs(item: Element) -> tuple[Run, ...]:
    """A text's runs, without the pronunciation guide that it may carry."""
    runs = []
    for child in item:
        if _name(child.tag) == "t":
            runs.append(Run(unescape(child.text or ""), None))
        elif _name(child.tag) == "r":
            text, font = unescape(child.findtext("{*}t", "")), child.find("{*}rPr")
            runs.append(Run(text, None if font is None else read_font(font)))
    return tuple(runs)


def _value(kind: str, saved: str | None) -> object:
    if not saved:
        return None
    if kind == "n":
        return int(saved) if saved.lstrip("-").isdigit() else float(saved)
    if kind == "d":
        return from_ISO8601(saved)
    return is_on(saved) if kind == "b" else unescape(saved)


def _is_hidden(element: Element, size: str) -> bool:
    """Whether a row or a column is hidden, or so thin that nothing in it shows."""
    return is_on(element.get("hidden")) or float(element.get(size, 1)) < 1
