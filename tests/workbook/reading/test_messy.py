"""Workbooks as people return them."""

import re
from datetime import datetime

import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from helpers.support import ROOT
from helpers.workbooks import HEADER, STRIP, Form, as_texts, at, column, filled

RECORD = as_texts(STRIP.read_text("utf-8"))


@pytest.fixture
def form(tmp_path):
    return Form(tmp_path)


def test_titles_above_the_header_and_blank_rows(form):
    for sheet in ("Product", "Indicators", "Emissions"):
        page = form.unmerge(sheet)
        page.insert_rows(HEADER + 2, 3)
        page.insert_rows(2)
        page.insert_rows(1, 2)
        page["A1"], page["A4"] = "示例钢铁 2025 年度", "Second draft"
    result = form.read()
    assert result.record == RECORD
    assert ("above-header", "Indicators!A1") in result.found("note")
    assert result.said.count("above the header: A1, A4.") == 3


def test_every_title_typed_over(form):
    for page in form.book.worksheets[:-1]:
        page["A1"] = "Example Steel"
    assert form.read().record == RECORD


def test_rows_columns_and_sheets_reordered_and_renamed(form):
    for sheet in ("Product", "Basic requirements", "Indicators", "Inputs", "Emissions"):
        page = form.unmerge(sheet)
        rows = [[(cell.value, cell.number_format) for cell in row] for row in page.rows]
        for line, row in enumerate([rows[HEADER - 1], *reversed(rows[HEADER:])], HEADER):
            for number, content in enumerate(reversed(row), 1):
                page.cell(line, number).value, page.cell(line, number).number_format = content
    for number, page in enumerate(list(form.book)):
        form.book.move_sheet(page, -number)
        page.title = f"Sheet{number}"
    result = form.read()
    assert (result.record, result.found("warning")) == (RECORD, set())


def test_headers_retyped_without_their_keys_and_row_ids_cleared(form):
    page = form.book["Indicators"]
    form.type("Indicators", "film_mass", "indicator", None)
    for cell in page[HEADER]:
        cell.value = cell.value.split("\n")[0].upper()
    assert form.read().record == RECORD


def test_extra_columns_and_sheets_are_named(form):
    page = form.unmerge("Indicators")
    page.insert_cols(5)
    page["E3"], page["E9"] = "Last audit", 96
    form.book.create_sheet("Working")["B2"] = 12
    result = form.read()
    assert result.record == RECORD
    assert result.found("warning") == {
        ("unread-cell", "Indicators!E9"),
        ("unread-sheet", "Working!B2"),
    }


def test_a_changed_limit_does_not_count(form):
    limit = form.type("Indicators", "particulate_eaf", "limit", "≤ 5 kg/t")
    form.type("Indicators", "particulate_eaf", "value", 4000)
    result = form.read()
    assert result.status("particulate_eaf") == "fail"
    assert ("changed-print", at(limit)) in result.found("note")


def test_a_merged_cell_counts_for_each_of_its_rows(form):
    form.book["Emissions"].merge_cells("B4:B7")
    form.book["Emissions"].merge_cells("C4:C5")
    evidence = form.cell("Indicators", "film_mass", "evidence")
    evidence.parent.merge_cells(f"{evidence.coordinate}:{evidence.offset(1).coordinate}")
    record = form.read().record
    assert record["lca"] == RECORD["lca"]
    assert record["indicators"]["damp_heat_single"]["evidence"]["title"] == "Test report 1"


def test_a_value_left_under_a_merged_cell_is_named(form):
    # LibreOffice can keep the covered cells' contents.
    form.book["Emissions"].merged_cells.add("B4:B5")
    form.book["Emissions"]["B5"] = "Use"
    assert form.read().found("warning") == {("under-merge", "Emissions!B5")}


@pytest.mark.parametrize(
    ("row", "value", "number_format", "written", "status"),
    [
        ("water_reuse", " 97.5\u3000", "@", "97.5", "pass"),
        ("water_reuse", "９６．９％", "@", "９６．９％", "fail"),
        ("water_reuse", 0.97, "0%", "97 %", "pass"),
        ("water_reuse", 0.9699, "0%", "96.99 %", "fail"),  # it shows as 97%
        ("water_reuse", 97, '0"%"', "97 %", "pass"),
        ("water_reuse", 96.999, "0.0_ ", "96.999", "fail"),
        ("film_mass", 300, '0 "mg/m2"', "300 mg/m2", "pass"),
        ("film_mass", 0.29999999999999, "General", "0.29999999999999", "fail"),
    ],
)
def test_a_figure_is_what_was_typed(form, row, value, number_format, written, status):
    form.type("Indicators", row, "value", value, number_format)
    result = form.read()
    assert (result.record["indicators"][row]["value"], result.status(row)) == (written, status)


@pytest.mark.parametrize(
    "stored", ["7.0000000000000007E-2", "0.07000000000000001", "0.0700000000000001"]
)
def test_float_noise_does_not_fail_a_limit(tmp_path, stored):
    form = Form(tmp_path, filled(ROOT / "content/products/kw-304.yaml"))
    assert form.cell("Indicators", "chromic_mist", "limit").value.startswith("≤ 0.07 ")
    form.type("Indicators", "chromic_mist", "samples", None)
    form.type("Indicators", "chromic_mist", "value", 123454321)
    result = form.read(("123454321", stored))
    assert result.record["indicators"]["chromic_mist"]["value"] == "0.07"
    assert result.status("chromic_mist") == "pass"


def test_formulas_with_saved_results(form):
    form.formula("Indicators", "film_mass", "value", "1.4-1.1", 1.4 - 1.1)
    form.formula("Indicators", "film_mass", "evidence", "J30", "Monitoring", "str")
    form.formula("Indicators", "film_mass", "note", "M30", "", "str")
    form.book.calculation.calcMode = "manual"  # it still calculates on saving
    entry = form.read().record["indicators"]["film_mass"]
    assert entry == {"value": "0.3", "evidence": "Monitoring"}


@pytest.mark.parametrize("value", [datetime(2026, 3, 2, 9, 30), "2026年3月2日", 20260302])
def test_dates(form, value):
    number_format = 'yyyy"年"m"月"d"日"' if isinstance(value, datetime) else "General"
    form.type("LCA report", "lca.report.date", "answer", value, number_format)
    form.book.epoch = CALENDAR_MAC_1904
    assert form.read().record == RECORD


def test_answers_in_either_language_or_as_ticks(form):
    form.type("Basic requirements", "a", "met", "√")
    form.type("Basic requirements", "b", "met", False)
    form.type("Product", "facts.processes.eaf", "answer", "是")
    form.type("Product", "year", "answer", "2025年")
    form.type("Emissions", 4, "to", "固体废物")
    form.type("Indicators", "so2_rolling", "samples", "0.03；<0.01、0.04")
    assert form.read().record == RECORD


def test_pasted_line_breaks_and_control_characters(form):
    cell = form.type("Indicators", "film_mass", "note", "Top_x000D_\nside_x000B_A")
    result = form.read()
    assert result.record["indicators"]["film_mass"]["note"] == "Top\nside\ufffdA"
    assert result.found("warning") == {("control-character", at(cell))}


def test_a_dash_is_blank_and_is_no_evidence(form):
    cell = form.type("Indicators", "film_mass", "evidence", "无")
    form.type("Indicators", "impact_resistance", "value", "/")
    result = form.read()
    assert result.status("film_mass") == "missing"
    assert ("dash", at(cell)) in result.found("note")


def test_hidden_and_repeated_rows_count_with_a_warning(form):
    page = form.book["Emissions"]
    for cell in page[HEADER + 1][1:]:
        cell.offset(30).value = cell.value
    page.row_dimensions[HEADER + 2].hidden = True
    result = form.read()
    assert [line.get("emits") for line in result.record["lca"]["inventory"]].count("CO2") == 2
    assert {("repeated-row", "Emissions!A34"), ("hidden-cell", "Emissions!A5")} <= result.found(
        "warning"
    )


def test_a_copied_sheet_adds_its_lines(form):
    page = form.book.copy_worksheet(form.book["Energy"])
    for key, value in (("line", None), ("process", "Pickling"), ("amount", 30)):
        page.cell(HEADER + 1, column(page, key)).value = value
    *lines, added = form.read().record["lca"]["inventory"]
    assert lines == RECORD["lca"]["inventory"]
    assert (added["process"], added["amount"]) == ("pickling", "30 kWh")


def test_stray_cells_are_named_on_every_sheet(form):
    pages = [page for page in form.book if page.title not in ("Documents", "lists")]
    for page in pages:
        form.unmerge(page.title)
        page["AD1"] = page["AD90"] = page["A91"] = "stray"
    result = form.read()
    places = {each.location.rpartition(":")[2] for each in result.problems}
    for page in pages:
        assert {f"{page.title}!AD1", f"{page.title}!AD90"} <= places
        assert any(re.fullmatch(f"{page.title}![A-Z]91", place) for place in places), page.title
