"""The filled cells of an .xlsx file, read in one pass and within fixed limits."""

import warnings
from dataclasses import dataclass, field
from io import BytesIO
from typing import Any
from zipfile import BadZipFile, ZipFile

from openpyxl import load_workbook
from openpyxl.cell.read_only import ReadOnlyCell

# The public readers either leave out merges and hidden rows, or build every cell of a merged
# range, and neither gives a formula together with its result.
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser
from openpyxl.worksheet.cell_range import CellRange

from greensheet.model.problem import Place
from greensheet.model.text import msg
from greensheet.reading.document.yaml_tree import PADDING
from greensheet.reading.refusals import Unreadable, quoted

MAX_BYTES = 10 * 1024 * 1024
MAX_UNPACKED = 100 * 1024 * 1024
OLD_OFFICE_FILE = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True, slots=True)
class Cell:
    place: Place
    value: object  # None only for a formula with no saved result
    number_format: str = ""
    is_formula: bool = False
    is_error: bool = False
    is_hidden: bool = False
    may_be_stale: bool = False


@dataclass
class Grid:
    name: str
    rows: dict[int, dict[int, Cell]] = field(default_factory=dict)
    merges: list[CellRange] = field(default_factory=list)


def read_grids(data: bytes) -> list[Grid]:
    _check_package(data)
    try:
        with warnings.catch_warnings():
            # They are about what would be lost on saving it again.
            warnings.simplefilter("ignore")
            book = load_workbook(BytesIO(data), read_only=True, keep_links=False)
            return [_grid(book, page) for page in book.worksheets]
    except Exception as error:  # A damaged part can raise nearly anything in openpyxl.
        message = msg(
            "The workbook cannot be read ({reason}). Open it, and save it again as .xlsx.",
            reason=quoted(str(error) or type(error).__name__),
        )
        raise Unreadable("not-a-workbook", message) from None


def _check_package(data: bytes) -> None:
    if data.startswith(OLD_OFFICE_FILE):
        message = msg(
            "This is an old .xls or .et file, or it has a password. "
            "Open it, and save it as .xlsx with no password."
        )
        raise Unreadable("old-workbook", message)
    try:
        unpacked = sum(part.file_size for part in ZipFile(BytesIO(data)).infolist())
    except (BadZipFile, NotImplementedError, ValueError):
        message = msg("This is not an .xlsx workbook, or it is cut short. Save it again as .xlsx.")
        raise Unreadable("not-a-workbook", message) from None
    if unpacked > MAX_UNPACKED:
        message = msg("Unpacked, the workbook is over 100 MB. Remove what is not part of the form.")
        raise Unreadable("too-large", message)


class _Parser(WorkSheetParser):
    def parse_cell(self, element: Any) -> Any:
        return super().parse_cell(element) | {"is_formula": element.find(FORMULA_TAG) is not None}


def _grid(book: Any, page: Any) -> Grid:
    with page._get_source() as source:
        parser: Any = _Parser(
            source,
            page._shared_strings,
            True,
            book.epoch,
            book._date_formats,
            book._timedelta_formats,
        )
        filled = [raw for _, row in parser.parse() for raw in row if _is_filled(raw)]
    hidden_rows = {int(float(n)) for n, row in parser.row_dimensions.items() if _is_hidden(row)}
    hidden_columns = [
        range(int(each["min"]), int(each["max"]) + 1)
        for each in parser.column_dimensions.values()
        if _is_hidden(each)
    ]
    settings = book.calculation
    is_manual = settings and settings.calcMode == "manual" and settings.calcOnSave is False
    grid = Grid(page.title, merges=list(getattr(parser.merged_cells, "mergeCell", ())))
    for raw in filled:
        line, column, value = raw["row"], raw["column"], raw["value"]
        styled = ReadOnlyCell(page, line, column, value, style_id=raw["style_id"] or 0)
        grid.rows.setdefault(line, {})[column] = Cell(
            place=Place(line, column, page.title),
            value=value,
            number_format=styled.number_format if isinstance(value, int | float) else "",
            is_formula=raw["is_formula"],
            is_error=raw["data_type"] == "e",
            is_hidden=page.sheet_state != "visible"
            or line in hidden_rows
            or any(column in span for span in hidden_columns),
            may_be_stale=bool(raw["is_formula"] and is_manual),
        )
    return grid


def _is_filled(raw: dict[str, Any]) -> bool:
    value = raw["value"]
    if value is None:
        # A formula whose result is the empty text has the type `str`.
        return bool(raw["is_formula"] and raw["data_type"] != "str")
    return not isinstance(value, str) or bool(value.strip(PADDING))


def _is_hidden(attributes: dict[str, str]) -> bool:
    return attributes.get("hidden") in ("1", "true")
