"""A standard's form as the bytes of an .xlsx file. The same input gives the same bytes."""

from datetime import datetime
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from openpyxl import Workbook
from openpyxl.utils import quote_sheetname
from openpyxl.worksheet.worksheet import Worksheet
from openpyxl.writer.excel import ExcelWriter

from greensheet.model.standard import Standard
from greensheet.reading.document.shaping import Json
from greensheet.reading.rules.library import Library
from greensheet.wording.language import Language
from greensheet.workbook.choices import Choices, choices_of
from greensheet.workbook.sheets import blank_sheets
from greensheet.workbook.tables import CHOICES, stamp
from greensheet.workbook.writing.drawing import Drawing, put_text
from greensheet.workbook.writing.filling import Filler
from greensheet.workbook.writing.styles import Styles

NO_DATE = datetime(2000, 1, 1)
LISTS_SHEET = "lists"


def write_workbook(
    standard: Standard, library: Library, language: Language, record: Json | None = None
) -> bytes:
    """Blank, or filled with the checked data of a record."""
    sheets, choices = blank_sheets(standard, language), choices_of(standard, library, language)
    if record:
        Filler(standard, library, choices, language, record).fill(sheets)
    book = Workbook()
    lists = book.worksheets[0]
    lists.title, lists.sheet_state = LISTS_SHEET, "hidden"
    # The hidden sheet names the standard too, for when every title has been typed over.
    lists.append([stamp(standard.id)])
    ranges = _write_lists(lists, choices)
    drawing = Drawing(Styles(book, language.code), stamp(standard.id), ranges, language)
    for position, sheet in enumerate(sheets):
        drawing.draw(book.create_sheet(language.say(sheet.name), position), sheet)
    book.active = 0
    book.properties.title, book.properties.creator = language.say(standard.name), "greensheet"
    book.properties.created = book.properties.modified = NO_DATE
    return _packed(book)


def _write_lists(page: Worksheet, choices: Choices) -> dict[str, str]:
    """Each label stands beside its id, so the form can be read after the label is reworded."""
    page.append([f"[{column.key}]" for column in CHOICES.columns])
    ranges, line = {}, page.max_row
    for name, labels in choices.items():
        ranges[name] = f"{quote_sheetname(page.title)}!$C${line + 1}:$C${line + len(labels)}"
        for choice, label in labels.items():
            line += 1
            for column, text in enumerate((name, choice, label), 1):
                put_text(page.cell(line, column), text)
    return ranges


def _packed(book: Workbook) -> bytes:
    """`Workbook.save` would put the time in the properties and on each part."""
    dated, undated = BytesIO(), BytesIO()
    ExcelWriter(book, ZipFile(dated, "w")).save()
    with ZipFile(dated) as source, ZipFile(undated, "w") as target:
        for name in source.namelist():
            part = ZipInfo(name, NO_DATE.timetuple()[:6])
            part.create_system = 0
            target.writestr(part, source.read(name), ZIP_DEFLATED)
    return undated.getvalue()
