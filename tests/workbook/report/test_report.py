"""The copy that goes back to the mill, and comes back corrected."""

import re

import pytest
from openpyxl.comments import Comment

from greensheet.wording.language import ENGLISH
from greensheet.workbook.report.summary import reply_sections
from helpers.support import ROOT
from helpers.workbooks import (
    FIXTURES,
    STRIP,
    Book,
    Form,
    as_texts,
    at,
    filled,
    imported,
    parts,
    replaced,
)


def lines(page):
    return [" | ".join(filter(None, row)) for row in page.values]


def marked(book):
    """The cells that have a report's colour, and those that have a comment."""
    tinted = {
        f"{page.title}!{cells}"
        for page in book.book
        for each in page.conditional_formatting
        for cells in str(each.sqref).split()
        if any("greensheet" in rule.formula[0] for rule in each.rules)
    }
    return tinted, {at(c) for page in book.book for row in page.rows for c in row if c.comment}


def listed_cells(page):
    """Those that the first sheet asks to have corrected or filled in."""
    rows = (row for row in page.values if row[1] and row[0] != "Note")
    return {"!".join(row[1].rsplit(" ", 1)) for row in rows}


@pytest.fixture(scope="module")
def first():
    form = Form()
    form.type("Indicators", "nox_rolling", "value", 0.12, formula="0.1+0.02")
    error = form.type("Indicators", "film_mass", "value", "about 0.3")
    form.parts["xl/media/scan.png"] = "not touched"
    result = form.read()
    return error, result, result.report()


def test_an_error_is_marked_at_its_cell_and_listed_first(first):
    error, _, report = first
    book = Book(report)
    page = book.book.worksheets[0]
    assert (page.title, book.book.active, page["A3"].value) == (
        "Check result",
        page,
        "No verdict yet",
    )
    assert [each.title for each in book.book if each.sheet_view.tabSelected] == [page.title]
    assert error in marked(book)[0] and marked(book) == (listed_cells(page),) * 2
    assert "“about 0.3” is not a number" in book[error].comment.text
    assert lines(page)[5].startswith(f"Error | {error.replace('!', ' ')} | ")
    assert page["B6"].hyperlink.location == "'{}'!{}".format(*error.split("!"))
    assert book.book["Indicators"].print_title_cols == "$A:$A"


def test_the_copy_keeps_pictures_and_formulas_and_reads_as_the_form_did(first):
    _, result, report = first
    assert parts(report)["xl/media/scan.png"] == b"not touched"
    assert imported(report).said() == result.said()


@pytest.mark.slow
def test_the_next_report_replaces_the_marks_and_keeps_a_reply(first):
    error, _, report = first
    book = Book(replaced(report, ("<f>.*?</f>", "")))
    book[error].value = 0.35
    book[error].comment = Comment(book[error].comment.text + "\nMeasured again", "Laboratory")
    doubt = at(book.type("Product", "facts.hot_metal", "answer", 0.4))
    result = book.read()
    assert result.found("warning") == {("unread-comment", error), ("doubt-too-small", doubt)}

    book = Book(result.report())
    assert book.book.sheetnames[:2] == ["Check result", "How to fill in"]
    assert {error, doubt} < marked(book)[0]
    assert marked(book) == (listed_cells(book.book.worksheets[0]),) * 2
    assert book[error].comment.text.startswith("Measured again\ngreensheet: [warning]")
    assert "is not a number" not in book[error].comment.text
    said = lines(book.book.worksheets[0])
    assert (said[2], said[5][:5]) == ("Does not conform", "Doubt")
    missing = book.cell("Indicators", "nox_rolling", "evidence").coordinate
    assert any(line.startswith(f"Missing | Indicators {missing} | ") for line in said)
    assert any(line.startswith("Fail | Basic requirements C5 | ") for line in said)
    assert book["Basic requirements!C5"].comment.text.startswith("greensheet: [Fail]")


def listed(result):
    """The reply's sections, each as the kind, the cell and the text of its lines."""
    sections = reply_sections(result.result.form, result.result.partial, result.problems, ENGLISH)
    return {
        heading: [(n.kind, f"{n.place.sheet}!{n.place.cell}", n.text) for n in found]
        for heading, found in sections.items()
    }


def test_errors_hide_neither_the_doubts_nor_the_missing_rows():
    form = Form()
    error = form.type("Indicators", "film_mass", "value", "about 0.3")
    link = form.type("Indicators", "particulate_eaf", "url", "lost.pdf")
    doubt = form.type("Indicators", "particulate_eaf", "value", 80_000)
    future = form.type("LCA report", "lca.report.date", "answer", "2031-03-02")
    unproven = form.type("Indicators", "nox_rolling", "value", "about 0.1")
    result = form.read()
    sections = listed(result)
    assert {line[:2] for line in sections["To correct"]} == {
        *(("error", error), ("error", link), ("error", unproven), ("impossible", future))
    }
    assert ("doubt", doubt) in [line[:2] for line in sections["To correct or confirm"]]
    missing = {place: text for _, place, text in sections["Still missing, or not met"]}
    assert "No figure" in missing[form.at("Indicators", "energy_pickling", "value")]
    assert "needs evidence" in missing[form.at("Indicators", "nox_rolling", "evidence")]
    assert not {error, link, unproven} & missing.keys()
    assert lines(Book(result.report()).book.worksheets[0])[2] == "No verdict yet"


def test_a_figure_that_waits_for_verification_is_not_called_impossible():
    form = Form(filled(ROOT / "content/products/low-carbon-rebar.yaml"))
    cell = form.type("Indicators", "co2", "value", 0.12)
    sections = listed(form.read())
    assert not sections["To correct"]
    assert any(
        line[:2] == ("doubt", cell) and "verified" in line[2]
        for line in sections["To correct or confirm"]
    )


@pytest.mark.parametrize("fact", ["facts.hot_metal", "facts.processes.sinter"])
def test_an_unanswered_fact_hides_only_the_rows_that_depend_on_it(fact):
    form = Form()
    blank = form.type("Product", fact, "answer", None)
    doubt = form.type("Indicators", "nox_rolling", "value", 900)
    sections = listed(form.read())
    assert [place for _, place, _ in sections["To correct"]] == [blank]
    assert doubt in [place for _, place, _ in sections["To correct or confirm"]]
    missing = [place for _, place, _ in sections["Still missing, or not met"]]
    assert form.at("Indicators", "energy_pickling", "value") in missing
    assert form.at("Indicators", "energy_sinter", "value") not in missing


def told_at(form, place):
    sections = listed(form.read()).values()
    return " ".join(text for found in sections for _, cell, text in found if cell == place)


def test_what_an_inventory_lacks_has_its_cell_and_its_sum():
    form = Form()
    form.change(form.sheets["Materials"], '<row r="5".*</row>', "")
    form.type("Materials", 1, "amount", "0.25 t")
    form.change(form.sheets["Energy"], '<row r="4".*</row>', "")
    assert "250 kg, for 1000 kg of product" in told_at(form, form.at("Materials", 0, "amount"))
    assert "the energy that the works uses" in told_at(form, form.at("Energy", 1, "energy"))


@pytest.mark.parametrize(
    ("sheet", "row", "name"),
    [
        ("Indicators", "film_mass", "Pretreatment film mass"),
        ("Basic requirements", "a", "Management systems"),
        ("Inputs", "energy_eaf.output", "Good output"),
        ("Product", "producer.name", "Company name"),
        ("Product", "year", "Report year"),
        ("Product", "facts.hot_metal", "Hot metal"),
        ("LCA report", "lca.report.number", "report number"),
    ],
)
def test_a_deleted_row_is_told_at_the_head_of_its_sheet(sheet, row, name):
    form = Form()
    line = re.search("[0-9]+$", form.at(sheet, row, "name"))[0]
    form.change(form.sheets[sheet], f'<row r="{line}".*?</row>', "")
    assert re.search(f"{name}.*Its row is gone", told_at(form, f"{sheet}!A3"))


def test_an_unreadable_amount_is_not_taken_for_a_light_inventory():
    form = Form()
    form.type("Materials", 1, "amount", "about 1.1")
    assert "raw materials" not in str(listed(form.read()))


def test_an_unreadable_emission_raises_no_doubt_about_the_others():
    form = Form(filled(ROOT / "content/products/low-carbon-coil.yaml"))
    form.type("Emissions", 3, "amount", "about 1120")
    assert listed(form.read())["To correct or confirm"] == []


def test_the_reply_gives_the_range_and_the_inputs_that_would_narrow_it():
    result = imported(filled(ROOT / "content/products/kw-430.yaml"))
    said = "\n".join(lines(Book(result.report()).book.worksheets[0]))
    span = result.assessment.impacts[0].range
    assert re.search(r"Climate change: [0-9,]+ to [0-9,]+ kg CO₂ eq/t", said)
    assert "typical range, 1,200 to 5,600. Once verified, it would rank by " in said
    assert len(span.narrowing) == 3
    assert all(each.name.get("en") in said.partition("narrow")[2] for each in span.narrowing)


def test_marks_go_once_their_cells_are_corrected(first):
    clean = imported(replaced(first[2], ("about 0.3<", "0.3<")))
    assert all(first[0] not in cells for cells in marked(Book(clean.report())))


def test_a_failing_row_is_listed_at_the_cell_that_fails_it():
    form = Form()
    form.type("Indicators", "film_substances", "met", None)
    part = form.type("Itemised results", "film_substances.cd", "value", "150 ppm")
    samples = form.type("Indicators", "so2_rolling", "samples", "0.08; 0.09")
    sheet = parts(form.read().report())["xl/worksheet-1.xml"].decode()
    assert all(f">{place.replace('!', ' ')}<" in sheet for place in (part, samples))


@pytest.mark.slow
def test_a_form_with_no_sheet_for_confirmations_gets_one():
    old = replaced((FIXTURES / "format-1.xlsx").read_bytes(), ("<v>40</v>", "<v>0.4</v>"))
    result = imported(old)
    assert "Its marked-up copy has one" in result.said()
    book = Book(result.report())
    assert book.cell("Confirmations", 1, "subject").value == "Hot metal in the charge"
    book.type("Confirmations", 1, "reason", "One trial heat")
    record = book.read().record
    assert record["confirmed"] == {"hot_metal": "One trial heat"}
    assert record["lca"] == as_texts(STRIP.read_bytes())["lca"]
