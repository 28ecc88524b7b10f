"""The copy that goes back to the mill, and comes back corrected."""

import pytest
from openpyxl.comments import Comment

from helpers.workbooks import FIXTURES, STRIP, Book, Form, as_texts, at, imported, parts, replaced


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
    assert marked(book) == ({error}, {error})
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
    assert marked(book) == ({error, doubt}, {error, doubt})
    assert book[error].comment.text.startswith("Measured again\ngreensheet: [warning]")
    assert "is not a number" not in book[error].comment.text
    said = lines(book.book.worksheets[0])
    assert (said[2], said[5][:5]) == ("Does not conform", "Doubt")
    missing = book.cell("Indicators", "nox_rolling", "evidence").coordinate
    assert any(line.startswith(f"Missing | Indicators {missing} | ") for line in said)
    assert any(line.startswith("Fail | Basic requirements C5 | ") for line in said)


def test_marks_go_once_their_cells_are_corrected(first):
    clean = imported(replaced(first[2], ("about 0.3<", "0.3<")))
    assert marked(Book(clean.report())) == (set(), set())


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
    assert "--report writes a copy that has one" in result.said()
    book = Book(result.report())
    assert book.cell("Confirmations", 1, "subject").value == "Hot metal in the charge"
    book.type("Confirmations", 1, "reason", "One trial heat")
    record = book.read().record
    assert record["confirmed"] == {"hot_metal": "One trial heat"}
    assert record["lca"] == as_texts(STRIP.read_bytes())["lca"]
