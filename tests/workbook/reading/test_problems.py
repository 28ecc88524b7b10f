"""What cannot be read is refused at its sheet and cell."""

from datetime import date

import pytest
from openpyxl import Workbook

from helpers.workbooks import HEADER, STRIP, Form, at, blank, filled, imported, packed, parts

MB = 1024 * 1024
# A sheet, a row, a column, what is typed there, and the error. No two share a row.
SLIPS = [
    ("Indicators", "nox_rolling", "value", "=0.1+0.02", "no-result"),
    ("Indicators", "particulate_rolling", "value", "#DIV/0!", "cell-error"),
    ("Indicators", "energy_pickling", "value", date(2025, 3, 4), "date-for-number"),
    ("Indicators", "energy_hot_rolling", "value", "about 50", "not-a-number"),
    ("Indicators", "film_mass", "value", "0,35", "ambiguous-comma"),
    ("Indicators", "so2_rolling", "samples", "0.03,0.04", "ambiguous-comma"),
    ("Indicators", "impact_resistance", "value", 400, "closed-cell"),
    ("Indicators", "water_reuse", "samples", "97; 98", "several-figures"),
    ("Basic requirements", "c", "met", "partly", "not-yes-or-no"),
    ("Product", "producer.credit_code", "answer", 9.1e17, "rounded-code"),
    ("Product", "facts.processes.sinter", "answer", None, "blank-option"),
    ("Product", "name", "answer", "[en] One\n[en] Two", "bad-tag"),
    ("LCA report", "lca.report.date", "answer", "02/03/2026", "ambiguous-date"),
    ("Emissions", 1, "unit", None, "required"),
    ("Emissions", 2, "stage", None, "required"),
    ("Carriers", 1, "part_of", "Furnace", "unknown-choice"),
]


@pytest.fixture
def form(tmp_path):
    return Form(tmp_path)


def test_each_slip_is_one_error_at_its_cell_and_all_come_in_one_run(form):
    expected = {(code, at(form.type(*slip))) for *slip, code in SLIPS}
    result = form.read()
    assert result.record is None
    assert result.found("error") == expected


def test_a_row_that_the_form_does_not_have(form):
    form.type("Indicators", 60, "name", "Dioxins")
    form.type("Indicators", 60, "value", 0.1)
    mistyped = form.type("Indicators", "film_mass", "indicator", "film_mas")
    result = form.read()
    assert result.found("error") == {
        ("unknown-row", "Indicators!A63"),
        ("unknown-row", at(mistyped)),
    }
    assert "Did you mean `film_mass`?" in result.said


def test_ids_sorted_apart_from_their_names(form):
    name = form.type("Indicators", "particulate_eaf", "name", "Particulate, converter")
    assert form.read().found("error") == {("mixed-rows", at(name))}


def test_a_row_answered_twice(form):
    form.type("Indicators", 60, "indicator", "film_mass")
    form.type("Indicators", 60, "value", 0.1)
    assert form.read().found("error") == {("given-twice", "Indicators!A63")}


def test_a_figure_merged_across_rows(form):
    cell = form.type("Indicators", "energy_hot_rolling", "value", 9)
    cell.parent.merge_cells(f"{cell.coordinate}:{cell.offset(1).coordinate}")
    assert form.read().found("error") == {("merged-figure", at(cell))}


def test_a_formula_that_points_at_a_blank_is_not_zero(form):
    cell = form.formula("Indicators", "nox_rolling", "value", "Z99", 0)
    error = form.formula("Indicators", "film_mass", "value", "1/Z99", "#DIV/0!", "e")
    assert form.read().found("error") == {("zero-result", at(cell)), ("cell-error", at(error))}


def test_a_result_that_was_not_recalculated(form):
    cell = form.formula("Indicators", "nox_rolling", "value", "Z99", 0.1)
    form.book.calculation.calcMode, form.book.calculation.calcOnSave = "manual", False
    assert form.read().found("error") == {("stale-result", at(cell))}


def test_a_rounded_code_pasted_as_text(form):
    cell = form.type("Product", "producer.credit_code", "answer", "9.1E+17")
    assert form.read().found("error") == {("rounded-code", at(cell))}


def test_a_percentage_in_a_row_of_another_unit(form):
    cell = form.type("Indicators", "film_mass", "value", 0.35, "0%")
    assert [place for _, place in form.read().found("error")] == [at(cell)]


def test_a_deleted_row_of_a_list_fact_is_not_a_no(form):
    row = form.cell("Product", "facts.processes.pickling", "answer").row
    form.book["Product"].delete_rows(row)
    result = form.read()
    assert [code for code, _ in result.found("error")] == ["absent-row"]
    assert "Pickling" in result.said


def test_a_lost_header_and_a_repeated_column(form):
    form.unmerge("Emissions").delete_rows(HEADER)
    page = form.book["Indicators"]
    page["P3"], page["P9"] = page["E3"].value, 96
    assert form.read().found("error") == {
        ("no-header", "Emissions!A1"),
        ("duplicate-column", "Indicators!P9"),
    }


def test_a_sheet_from_the_form_of_another_standard(form):
    other = Form(None, blank("ybt-4951-2021")).book["Indicators"]
    page = form.book.create_sheet("Tinplate")
    for row in other.values:
        page.append(row)
    result = form.read()
    assert result.found("error") == {("other-standard", "Tinplate!A1")}
    assert "`ybt-4951-2021`" in result.said


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [("ybt-4870-2020", "gbt-0000", "other-standard"), ("form 1", "form 2", "format")],
)
def test_a_form_that_this_catalogue_cannot_read(form, old, new, code):
    assert form.read((old, new)).found("error") == {(code, "How to fill in!A1")}


def test_a_workbook_that_is_no_form(form):
    form.book = Workbook()
    form.book.active["A1"] = "Energy 2025"
    assert form.read().found("error") == {("not-a-form", None)}


@pytest.mark.parametrize(
    ("make", "code"),
    [
        (lambda _: b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(504), "old-workbook"),
        (lambda _: b"", "not-a-workbook"),
        (lambda _: b"name,value\n", "not-a-workbook"),
        (lambda data: data[:9000], "not-a-workbook"),
        (lambda _: packed({"content.xml": b"<a/>"}), "not-a-workbook"),
        (lambda data: packed(parts(data) | {"xl/worksheets/sheet2.xml": b"<a"}), "not-a-workbook"),
        (lambda data: data.ljust(10 * MB + 1), "too-large"),
        # Not XML, so this fails in another way if the part is parsed before its size is checked.
        (lambda data: packed(parts(data) | {"xl/styles.xml": bytes(100 * MB)}), "too-large"),
    ],
)
def test_files_that_are_refused_whole(tmp_path, make, code):
    assert imported(make(filled(STRIP)), tmp_path).found("error") == {(code, None)}


def test_a_cell_or_merge_at_the_far_corner_costs_nothing(form):
    form.book["Water"]["XFD1048576"] = "end"
    form.book["Water"].merged_cells.add("R100:XFC1048576")
    assert form.read().found("warning") == {("unread-cell", "Water!XFD1048576")}
