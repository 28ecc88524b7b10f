"""Filled forms to change as a mill would, and what importing them gives."""

import re
from dataclasses import dataclass
from functools import cache
from io import BytesIO
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import yaml
from openpyxl import load_workbook

from greensheet.catalogue.rules import Rules
from greensheet.model.assessment import Assessment
from greensheet.model.problem import Problem
from greensheet.wording.language import ENGLISH, Language
from greensheet.workbook.convert import export_record, import_workbook
from greensheet.workbook.writing.form_file import write_workbook
from helpers.support import ROOT

FIXTURES = ROOT / "tests" / "data" / "workbooks"
STRIP = FIXTURES / "strip.yaml"
HEADER = 3


@cache
def rules():
    return Rules(ROOT)


@cache
def blank(standard, code="en"):
    return write_workbook(rules().standard(standard), rules().library, Language(code))


@cache
def filled(path, code="en"):
    workbook, problems = export_record(path, rules(), Language(code))
    assert problems == []
    return workbook


def as_texts(text):
    """A record's keys and scalars as they are written, read without greensheet."""
    return yaml.load(text, yaml.BaseLoader)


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
    record: dict | None
    assessment: Assessment | None
    problems: list[Problem]

    def found(self, severity):
        """The code and the place of each problem of this severity."""
        return {
            (each.code, each.location.rpartition(":")[2] if each.place.sheet else None)
            for each in self.problems
            if each.severity == severity
        }

    @property
    def said(self):
        return "\n".join(ENGLISH.say(each.message) for each in self.problems)

    def status(self, indicator):
        return next(
            row.outcome.status for row in self.assessment.indicators if row.rule.id == indicator
        )


def imported(data, folder: Path, name="strip"):
    (folder / "form.xlsx").write_bytes(data)
    result = import_workbook(folder / "form.xlsx", folder / f"{name}.yaml", rules())
    return Imported(result.record and as_texts(result.record), result.assessment, result.problems)


def at(cell):
    return f"{cell.parent.title}!{cell.coordinate}"


def column(page, key):
    return next(cell.column for cell in page[HEADER] if str(cell.value).endswith(f"[{key}]"))


class Form:
    def __init__(self, folder, data=None):
        self.folder, self.book = folder, load_workbook(BytesIO(data or filled(STRIP)))
        self._results = {}

    def cell(self, sheet, row, key):
        """`row` is a row's id or, in a list, its position from 1."""
        page = self.book[sheet]
        if isinstance(row, str):
            ids = next(page.iter_cols(page.max_column, page.max_column, values_only=True))
            return page.cell(ids.index(row) + 1, column(page, key))
        return page.cell(HEADER + row, column(page, key))

    def type(self, sheet, row, key, value, number_format=None):
        cell = self.cell(sheet, row, key)
        cell.value = value
        if number_format:
            cell.number_format = number_format
        return cell

    def formula(self, sheet, row, key, formula, result, kind="n"):
        """With the result that a spreadsheet would save, which openpyxl cannot write."""
        self._results[formula] = kind, result
        return self.type(sheet, row, key, f"={formula}")

    def unmerge(self, sheet):
        """openpyxl does not move merged ranges with their rows, as a spreadsheet does."""
        page = self.book[sheet]
        for merged in list(page.merged_cells.ranges):
            page.unmerge_cells(merged.coord)
        return page

    def save(self, *replacements):
        data = BytesIO()
        self.book.save(data)
        by_name = parts(data.getvalue())
        for formula, (kind, result) in self._results.items():
            written = f"><f>{formula}</f><v ?(/>|></v>)".replace("*", r"\*").replace("+", r"\+")
            replacements += ((written, f' t="{kind}"><f>{formula}</f><v>{result}</v>'),)
        for pattern, new in replacements:
            before = dict(by_name)
            by_name = {k: re.sub(pattern.encode(), new.encode(), v) for k, v in before.items()}
            assert by_name != before, pattern
        return packed(by_name)

    def read(self, *replacements):
        """Each replacement is a pattern in the saved XML, and what to put there."""
        return imported(self.save(*replacements), self.folder)
