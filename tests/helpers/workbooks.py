"""Filled forms to change as a mill would, and what importing them gives."""

import atexit
import re
import shutil
from dataclasses import dataclass
from functools import cache, cached_property
from html import escape
from io import BytesIO
from pathlib import Path
from tempfile import mkdtemp
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl import load_workbook

from greensheet.catalogue.rules import Rules
from greensheet.submitting.importing import ImportResult, import_submission
from greensheet.submitting.register import Register
from greensheet.submitting.submission import Submission
from greensheet.wording.language import Language
from greensheet.workbook.export import export_record
from greensheet.workbook.writing.form_file import write_workbook
from helpers.support import ROOT, make_catalogue
from helpers.yaml_files import as_texts

FIXTURES = ROOT / "tests" / "data" / "workbooks"
STRIP = FIXTURES / "strip.yaml"
HEADER = 3


@cache
def rules():
    """The shipped standards with no records beside them, in a folder that tests may write to."""
    folder = Path(mkdtemp()).resolve()
    atexit.register(shutil.rmtree, folder)
    return Rules(make_catalogue(folder))


@cache
def blank(standard, code="en"):
    return write_workbook(rules().standard(standard), rules().library, Language(code))


@cache
def filled(path, code="en", catalogue=None):
    workbook, problems = export_record(path, catalogue or rules(), Language(code))
    assert problems == []
    return workbook


def parts(data):
    with ZipFile(BytesIO(data)) as package:
        return {name: package.read(name) for name in package.namelist()}


def packed(by_name):
    data = BytesIO()
    with ZipFile(data, "w", ZIP_DEFLATED, compresslevel=1) as package:
        for name, part in by_name.items():
            package.writestr(name, part)
    return data.getvalue()


@dataclass
class Imported:
    result: ImportResult

    @cached_property
    def record(self):
        return self.result.record and as_texts(self.result.record)

    @property
    def assessment(self):
        return self.result.assessment

    @property
    def problems(self):
        return self.result.problems

    def found(self, severity):
        """The code and the place of each problem of this severity."""
        return {(each.code, place_of(each)) for each in self.problems if each.severity == severity}

    def said(self, place=None, code="en"):
        """The messages at one cell, or all of them."""
        chosen = (each for each in self.problems if place in (None, place_of(each)))
        return "\n".join(Language(code).say(each.message) for each in chosen)

    def status(self, indicator):
        return next(
            row.outcome.status for row in self.assessment.indicators if row.rule.id == indicator
        )

    def report(self, code="en"):
        return self.result.reply(rules(), Language(code))


def place_of(problem):
    return problem.location.rpartition(":")[2] if problem.place.sheet else None


def imported(data, name="strip", catalogue=None):
    catalogue = catalogue or rules()
    submission = Submission("form.xlsx", {"form.xlsx": data}, is_single_file=True)
    target = catalogue.content / "products" / f"{name}.yaml"
    return Imported(import_submission(submission, catalogue, Register(catalogue), target))


def replaced(data, *replacements):
    """Each is a pattern in a workbook's XML, and what to put there."""
    by_name = parts(data)
    for pattern, new in replacements:
        before = dict(by_name)
        by_name = {k: re.sub(pattern.encode(), new.encode(), v) for k, v in before.items()}
        assert by_name != before, pattern
    return packed(by_name)


def run(text, font=""):
    """Part of a cell's text. `font` is XML, such as <strike/>."""
    return f'<r><rPr>{font}</rPr><t xml:space="preserve">{escape(text)}</t></r>'


class Form:
    """Types into a form's XML. It is far faster than `Book`, and writes what openpyxl cannot."""

    def __init__(self, data=None):
        self.parts = {name: xml.decode() for name, xml in parts(data or filled(STRIP)).items()}
        sheets = re.findall('<sheet name="(.*?)".*?"rId([0-9]+)"', self.parts["xl/workbook.xml"])
        self.sheets = {name: f"xl/worksheets/sheet{number}.xml" for name, number in sheets}

    def at(self, sheet, row, key):
        """`row` is a row's id or, in a list, its position from 1."""
        xml, cell = self.parts[self.sheets[sheet]], '<c r="([A-Z]+)([0-9]+)"(?:(?!<c ).)*'
        letters = re.search(rf"{cell}\[{re.escape(key)}\]<", xml, re.DOTALL)[1]
        if isinstance(row, str):
            row = int(re.search(f"{cell}>{re.escape(row)}</t></is></c></row", xml)[2]) - HEADER
        return f"{sheet}!{letters}{HEADER + row}"

    def type(self, sheet, row, key, value, number_format=0, font="", formula=None, kind=None):
        """A list is runs of text. `number_format` is a code or the id of a built-in one."""
        place = self.at(sheet, row, key)
        address, style = place.partition("!")[2], self._style(number_format, font)
        body = f"<f>{escape(formula)}</f>" if formula else ""
        if isinstance(value, list | str) and not kind:
            text = "".join(value) if isinstance(value, list) else f"<t>{escape(value)}</t>"
            kind, body = "inlineStr", f"<is>{text}</is>"
        elif value is not None:
            body += f"<v>{value}</v>"
        new = f'<c r="{address}" s="{style}" t="{kind or "n"}">{body}</c>'
        self.change(self.sheets[sheet], f'<c r="{address}"[^>]*?(/>|>.*?</c>)', new)
        return place

    def change(self, part, pattern, new):
        found = re.search(pattern, self.parts[part], re.DOTALL)
        self.parts[part] = self.parts[part].replace(found[0], new, 1)

    def merge(self, sheet, cells):
        self.change(self.sheets[sheet], "</mergeCells>", f'<mergeCell ref="{cells}"/></mergeCells>')

    def _style(self, number_format, font):
        if isinstance(number_format, str):
            code, number_format = escape(number_format), 200 + len(self.parts["xl/styles.xml"])
            self._append("numFmts", f'<numFmt numFmtId="{number_format}" formatCode="{code}"/>')
        font = self._append("fonts", f"<font>{font}</font>")
        return self._append("cellXfs", f'<xf numFmtId="{number_format}" fontId="{font}"/>')

    def _append(self, section, item):
        count = int(re.search(f'<{section} count="([0-9]+)"', self.parts["xl/styles.xml"])[1])
        self.change(
            "xl/styles.xml", f'<{section} count="{count}"', f'<{section} count="{count + 1}"'
        )
        self.change("xl/styles.xml", f"</{section}>", f"{item}</{section}>")
        return count

    def save(self):
        return packed(self.parts)

    def read(self, *replacements):
        return imported(replaced(self.save(), *replacements))


def at(cell):
    return f"{cell.parent.title}!{cell.coordinate}"


def column(page, key):
    return next(cell.column for cell in page[HEADER] if str(cell.value).endswith(f"[{key}]"))


class Book:
    """A form as another program reads and saves it."""

    def __init__(self, data=None):
        self.book = load_workbook(BytesIO(data or filled(STRIP)))

    def cell(self, sheet, row, key):
        page = self.book[sheet]
        if isinstance(row, str):
            ids = next(page.iter_cols(page.max_column, page.max_column, values_only=True))
            return page.cell(ids.index(row) + 1, column(page, key))
        return page.cell(HEADER + row, column(page, key))

    def type(self, sheet, row, key, value):
        cell = self.cell(sheet, row, key)
        cell.value = value
        return cell

    def __getitem__(self, place):
        sheet, _, address = place.partition("!")
        return self.book[sheet][address]

    def unmerge(self, sheet):
        """openpyxl does not move merged ranges with their rows, as a spreadsheet does."""
        page = self.book[sheet]
        for merged in list(page.merged_cells.ranges):
            page.unmerge_cells(merged.coord)
        return page

    def save(self):
        data = BytesIO()
        self.book.save(data)
        return data.getvalue()

    def read(self):
        return imported(self.save())
