"""What a blank form holds."""

import re
from io import BytesIO

import pytest
from openpyxl import load_workbook

from greensheet.catalogue.records import assess_file
from greensheet.catalogue.rules import Rules
from greensheet.wording.language import Language
from greensheet.workbook.convert import export_record, import_workbook
from greensheet.workbook.writing.styles import count_lines
from helpers.support import ROOT, run_module
from helpers.workbooks import HEADER, STRIP, Form, blank, filled, imported, parts, rules

CHINESE = re.compile("[\u4e00-\u9fff]")
SHEETS = [
    *("How to fill in", "Product", "Parameters", "Basic requirements", "Indicators", "Inputs"),
    *("Carriers", "Materials", "Energy", "Water", "Emissions", "LCA report", "Documents"),
]


@pytest.fixture(scope="module")
def form():
    return Form(None, blank("ybt-4870-2020"))


def drop_down(form, cell):
    rule = next(r for r in cell.parent.data_validations.dataValidation if cell.coordinate in r)
    sheet, cells = rule.formula1.split("!")
    return [row[0].value for row in form.book[sheet.strip("'")][cells.replace("$", "")]]


def test_each_sheet_has_a_note_a_frozen_header_and_widths(form):
    shown = [page for page in form.book if page.sheet_state == "visible"]
    assert [page.title for page in shown] == SHEETS
    for page in shown:
        assert page["A2"].value
        assert page.freeze_panes in ("A4", "B4")
        assert all(8 <= page.column_dimensions[c.column_letter].width <= 110 for c in page[HEADER])


def test_an_indicator_says_what_is_asked(form):
    keys = ("name", "applies", "limit", "unit", "asked", "value")
    assert [form.cell("Indicators", "energy_sinter", key).value for key in keys] == [
        *("Energy, sintering", "Sintering", "≤ 50 kgce/t", "kgce/t", "The underlying data", None)
    ]


def test_choices_have_drop_downs(form):
    assert drop_down(form, form.cell("Basic requirements", "a", "met")) == ["yes", "no"]
    assert len(drop_down(form, form.cell("Product", "facts.eaf_type", "answer"))) == 3
    assert "Production" in drop_down(form, form.cell("Emissions", 1, "stage"))
    assert "Carbon dioxide (CO₂)" in drop_down(form, form.cell("Emissions", 200, "emits"))


def test_codes_and_added_rows_are_formatted_as_text(form):
    assert form.cell("Product", "producer.credit_code", "answer").number_format == "@"
    assert form.book["Parameters"].column_dimensions["B"].number_format == "@"


@pytest.mark.parametrize("standard", rules().standard_files)
def test_the_chinese_form_has_every_row_of_its_standard(standard):
    book, definition = load_workbook(BytesIO(blank(standard, "zh"))), rules().standard(standard)
    for sheet, expected in (("指标", definition.indicators), ("基本要求", definition.requirements)):
        rows = book[sheet].iter_rows(HEADER + 1, values_only=True)
        assert {row[-1] for row in rows} - {None} == set(expected)
    for page in (page for page in book if page.sheet_state == "visible"):
        for text in (page.title, page["A2"].value, *(cell.value for cell in page[HEADER])):
            assert CHINESE.search(text), text


def test_a_blank_form_asks_for_what_is_required(tmp_path, form):
    result = imported(blank("ybt-4870-2020"), tmp_path)
    rows = ("name", "year", "producer.name", "facts.processes.coking")
    expected = {f"Product!{form.cell('Product', row, 'answer').coordinate}" for row in rows}
    assert {place for _, place in result.found("error")} == expected
    assert len(result.problems) == 4
    assert "Under `facts`" not in result.said


def test_the_bytes_depend_on_nothing_but_the_input(tmp_path):
    arguments = ("form", STRIP, "-o", tmp_path / "form.xlsx", "--lang", "zh")
    run_module(ROOT, "greensheet", *arguments, PYTHONHASHSEED="7", TZ="Asia/Shanghai")
    assert (tmp_path / "form.xlsx").read_bytes() == filled(STRIP, "zh")
    assert b"2000-01-01" in parts(filled(STRIP, "zh"))["docProps/core.xml"]


def test_a_standard_from_another_industry_needs_no_code(tmp_path):
    tiles = Rules(ROOT / "tests/data/sixth")
    path = tiles.content / "products/floor-tile.yaml"
    (tmp_path / "tile.xlsx").write_bytes(export_record(path, tiles, Language("en"))[0])
    (_, assessment), _ = import_workbook(tmp_path / "tile.xlsx", path, tiles)
    assert assessment == assess_file(path, tiles)[0]


@pytest.mark.parametrize(
    ("text", "lines"),
    [("", 1), ("abcde fghi", 1), ("abcde fghij", 2), ("a\nb\nc", 3), ("一二三四五六", 2)],
)
def test_rows_are_as_high_as_their_wrapped_text(text, lines):
    assert count_lines(text, 10) == lines
