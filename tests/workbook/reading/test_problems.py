"""What cannot be read is refused at its sheet and cell."""

import pytest

from helpers.workbooks import (
    HEADER,
    STRIP,
    Book,
    Form,
    blank,
    filled,
    imported,
    packed,
    parts,
    replaced,
)

MB = 1024 * 1024
# A sheet, a row, a column, what is typed there, and the error. No two share a row.
TYPO_FACTORS = [
    ("Indicators", "energy_hot_rolling", "value", "about 50", "not-a-number"),
    ("Indicators", "film_mass", "value", "0,35", "ambiguous-comma"),
    ("Indicators", "so2_rolling", "samples", "30,40", "ambiguous-comma"),
    ("Indicators", "impact_resistance", "value", 400, "closed-cell"),
    ("Indicators", "film_substances", "value", "铅 2000 ppm", "closed-cell"),
    ("Indicators", "adhesion", "not_used", "No coating", "closed-cell"),
    ("Indicators", "damp_heat_single", "value", "结论：不符合要求", "opposite-answers"),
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
def form():
    return Form()


def test_each_slip_is_one_error_at_its_cell_and_all_come_in_one_run(form):
    expected = {(code, form.type(*slip)) for *slip, code in TYPO_FACTORS}
    form.type("Materials", 1, "leg1.distance", 120)
    result = form.read()
    assert result.record is None
    assert result.found("error") == expected | {
        ("required", form.at("Materials", 1, "leg1.dataset"))
    }


def test_formulas_errors_and_dates_in_the_place_of_figures(form):
    def typed(row, *content, **details):
        return form.type("Indicators", row, "value", *content, **details)

    merged = typed("energy_hot_rolling", 9)
    line = int(merged.partition("!E")[2])
    form.merge("Indicators", f"E{line}:E{line + 1}")
    expected = {
        ("merged-figure", merged),
        ("no-result", typed("nox_rolling", None, formula="0.1+0.02")),
        ("zero-result", typed("particulate_eaf", 0, formula="Z99")),
        ("cell-error", typed("particulate_rolling", "#DIV/0!", formula="1/Z99", kind="e")),
        ("cell-error", typed("so2_sinter", "#N/A", kind="e")),
        ("date-for-number", typed("nox_sinter", 45720, 16)),
        ("wrong-unit", typed("film_mass", 0.35, "0%")),
        ("rounded-code", form.type("Product", "producer.credit_code", "answer", "9.1E+17")),
    }
    assert form.read().found("error") == expected


def test_rows_that_are_unknown_sorted_apart_or_answered_twice(form):
    form.type("Indicators", "nox_sinter", "value", 0.1)
    form.type("Indicators", "so2_sinter", "value", 0.1)
    expected = {
        ("unknown-row", form.type("Indicators", "nox_sinter", "name", "Dioxins")),
        (
            "mixed-rows",
            form.type("Indicators", "particulate_eaf", "name", "Particulate, converter"),
        ),
        ("unknown-row", form.type("Indicators", "film_mass", "indicator", "film_mas")),
        ("given-twice", form.type("Indicators", "so2_sinter", "name", None)),
    }
    form.type("Indicators", "nox_sinter", "indicator", None)
    form.type("Indicators", "so2_sinter", "indicator", "water_reuse")
    result = form.read()
    assert result.found("error") == expected
    assert "Did you mean “film_mass”?" in result.said()


def test_a_result_that_was_not_recalculated(form):
    place = form.type("Indicators", "nox_rolling", "value", 0.1, formula="Z99")
    result = form.read(("<calcPr", '<calcPr calcMode="manual" calcOnSave="0"'))
    assert result.found("error") == {("stale-result", place)}


def test_a_deleted_row_of_a_list_fact_a_lost_header_and_a_repeated_column():
    form = Book()
    first, last = (
        form.cell("Product", f"facts.processes.{k}", "answer") for k in ("coking", "pickling")
    )
    form.book["Product"].delete_rows(last.row)
    form.unmerge("Emissions").delete_rows(HEADER)
    page = form.book["Indicators"]
    page["T3"], page["T9"] = page["E3"].value, 96
    result = form.read()
    assert result.found("error") == {
        ("absent-row", f"Product!{first.coordinate}"),
        ("no-header", "Emissions!A1"),
        ("duplicate-column", "Indicators!T9"),
    }
    assert "gone from the sheet: Pickling" in result.said()


def test_a_sheet_from_the_form_of_another_standard(form):
    other = Form(blank("ybt-4951-2021"))
    form.parts[form.sheets["Indicators"]] = other.parts[other.sheets["Indicators"]]
    result = form.read()
    assert result.found("error") == {("other-standard", "Indicators!A1")}
    assert "`ybt-4951-2021`" in result.said()


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [("ybt-4870-2020", "gbt-0000", "other-standard"), ("form 1", "form 2", "format")],
)
def test_a_form_that_this_catalogue_cannot_read(form, old, new, code):
    assert form.read((old, new)).found("error") == {(code, "How to fill in!A1")}


def test_a_workbook_that_is_no_form(form):
    assert form.read(("greensheet form", "Energy")).found("error") == {("not-a-form", None)}


@pytest.mark.parametrize(
    ("make", "code"),
    [
        (lambda _: b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(504), "old-workbook"),
        (lambda _: b"", "not-a-workbook"),
        (lambda _: b"name,value\n", "not-a-workbook"),
        (lambda data: data[:9000], "not-a-workbook"),
        (lambda _: packed({"content.xml": b"<a/>"}), "not-a-workbook"),
        (lambda data: packed(parts(data) | {"xl/worksheets/sheet2.xml": b"<a"}), "not-a-workbook"),
        (lambda data: replaced(data, ("<worksheet", "<!DOCTYPE a><worksheet")), "not-a-workbook"),
        (lambda data: data.ljust(10 * MB + 1), "too-large"),
        # Not XML, so this fails in another way if the part is parsed before its size is checked.
        pytest.param(
            lambda data: packed(parts(data) | {"xl/styles.xml": bytes(100 * MB)}),
            "too-large",
            marks=pytest.mark.slow,
        ),
    ],
)
def test_files_that_are_refused_whole(make, code):
    result = imported(make(filled(STRIP)))
    assert result.found("error") == {(code, None)}
    assert code == "too-large" or "另存为" in result.said(code="zh")


def test_a_cell_or_merge_at_the_far_corner_costs_nothing(form):
    far = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>'
    form.change(form.sheets["Water"], "</sheetData>", far)
    form.merge("Water", "R100:XFC1048576")
    assert form.read().found("warning") == {("unread-cell", "Water!XFD1048576")}
