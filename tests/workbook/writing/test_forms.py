"""What a blank form holds."""

import re
from io import BytesIO
from zipfile import ZipFile

import pytest
from openpyxl import load_workbook

from greensheet.catalogue.records import assess_file
from greensheet.catalogue.rules import Rules
from greensheet.wording.language import Language
from greensheet.workbook.writing.form_file import write_workbook
from greensheet.workbook.writing.styles import count_lines
from helpers.records import shape_rules
from helpers.support import ROOT, run_module
from helpers.workbooks import HEADER, STRIP, Book, Form, blank, filled, imported, parts, rules

CHINESE = re.compile("[\u4e00-\u9fff]")
SHEETS = [
    *("How to fill in", "Product", "Parameters", "Basic requirements", "Indicators"),
    *("Itemised results", "Inputs"),
    *("Carriers", "Materials", "Energy", "Water", "Emissions", "LCA report", "Documents"),
    *("Confirmations", "Register"),
]


@pytest.fixture(scope="module")
def form():
    return Book(blank("ybt-4870-2020"))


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
        *(
            "Energy, sintering",
            "Sintering",
            "≤ 50 kgce/t",
            "kgce/t",
            "[Works' part]\nThe underlying data",
            None,
        )
    ]


def test_choices_have_drop_downs(form):
    assert drop_down(form, form.cell("Basic requirements", "a", "met")) == ["yes", "no"]
    assert len(drop_down(form, form.cell("Product", "facts.eaf_type", "answer"))) == 3
    assert "Production" in drop_down(form, form.cell("Emissions", 1, "stage"))
    assert "Carbon dioxide (CO₂)" in drop_down(form, form.cell("Emissions", 200, "emits"))


def test_datasets_are_offered_by_name_and_legs_only_those_of_transport(form):
    datasets = rules().library.datasets
    grid, truck = (datasets[key].name.get("en") for key in ("grid-cn-2024", "truck-diesel-30t-cn"))
    assert {grid, truck} <= set(drop_down(form, form.cell("Materials", 1, "dataset")))
    assert {grid, truck} & set(drop_down(form, form.cell("Materials", 1, "leg1.dataset"))) == {
        truck
    }


def test_a_row_greys_out_only_when_the_answers_exclude_it(form):
    def formula(sheet, row, key):
        cell = form.cell(sheet, row, key)
        ranges = (each for each in cell.parent.conditional_formatting if cell.coordinate in each)
        return [rule.formula[0] for each in ranges for rule in each.rules]

    answer = form.cell("Product", "facts.processes.sinter", "answer")
    assert form.book.defined_names["fact_sinter"].value == f"'Product'!$B${answer.row}"
    assert formula("Indicators", "energy_sinter", "value") == ['fact_sinter="no"']
    assert formula("Inputs", "energy_sinter.output", "value") == ['fact_sinter="no"']
    assert formula("Product", "facts.hot_metal", "answer") == ['fact_eaf="no"']
    assert formula("Indicators", "film_mass", "value") == []


@pytest.mark.parametrize("code", ["en", "zh"])
@pytest.mark.parametrize("standard", sorted(rules().standard_files))
def test_no_text_is_too_long_for_its_row(standard, code):
    """A spreadsheet's rows end at 409 points."""
    assert 'ht="409"' not in "".join(Form(blank(standard, code)).parts.values())


def test_not_used_greys_out_where_the_facts_imply_the_use():
    form = Book(blank("ybt-4951-2021"))
    rule = next(r for r in rules().standard("ybt-4951-2021").indicators.values() if r.used_when)
    cell = form.cell("Indicators", rule.id, "not_used")
    own = [each for each in cell.parent.conditional_formatting if each.sqref == cell.coordinate]
    chromium = drop_down(form, form.cell("Product", "facts.coating", "answer"))[1]
    assert f'fact_coating="{chromium}"' in own[0].rules[0].formula[0]


@pytest.mark.parametrize(("code", "public"), [("en", "anyone can then download"), ("zh", "任何人")])
def test_the_form_says_where_to_send_it_and_what_becomes_public(code, public):
    standard, address = rules().standard("ybt-4870-2020"), "forms@example.org"
    data = write_workbook(standard, rules().library, Language(code), submit_to=address)
    guide = parts(data)["xl/worksheets/sheet1.xml"].decode()
    assert address in guide
    assert public in guide
    assert imported(data).found("note") == imported(blank(standard.id, code)).found("note")


def test_each_attachment_that_the_standard_asks_for_has_a_row_waiting():
    form = Form()
    form.type("Documents", 3, "title", "无")
    form.type("Documents", 4, "title", "Line diagram")
    form.type("Documents", 4, "supports", "requirements.b")
    record = form.read().record
    assert record["lca"]["attachments"][2:] == [{"title": "Line diagram", "kind": "flow_chart"}]
    assert record["requirements"]["b"]["evidence"] == ["Line diagram"]


@pytest.mark.parametrize(("code", "words"), [("en", "green.design"), ("zh", "绿色设计")])
def test_the_low_carbon_form_does_not_speak_of_green_design(code, words):
    assert not re.search(words, "".join(Form(blank("tcisa-452-2024", code)).parts.values()), re.I)


def test_a_wide_sheet_prints_over_two_pages_with_its_names_on_each(form):
    page = form.book["Indicators"]
    assert (page.page_setup.fitToWidth, page.print_title_cols) == (2, "$A:$A")
    assert form.book["Product"].page_setup.fitToWidth == 1


def words_of(standard):
    """All that its English form says, the hidden lists included."""
    catalogue = shape_rules()
    form = Form(write_workbook(catalogue.standard(standard), catalogue.library, Language("en")))
    texts = [re.sub("<[^>]*>", " ", form.parts[name]) for name in form.sheets.values()]
    return list(form.sheets), " ".join(texts).replace("&lt;", "<")


def test_levels_are_shown_and_nothing_that_the_standard_lacks():
    sheets, words = words_of("energy-norm")
    assert not {"Basic requirements", "Materials", "LCA report", "Itemised results"} & set(sheets)
    assert re.search("Level 1: ≤ .*361.*\nLevel 2: ≤ .*370", words)
    assert re.findall("(?i)life.cycle|LCA|inventory|sample|stage|requirement", words) == []


def test_strict_limits_and_alternatives_are_shown():
    _, words = words_of("taxonomy")
    assert "< 0.722" in words
    assert "At least 1 of these must pass" in words


def test_parts_and_half_grades_are_shown_and_nothing_of_steel():
    sheets, words = words_of("textile")
    assert "Itemised results" in sheets
    assert all(text in words for text in ("3-4", "Formaldehyde", "Not detected"))
    assert re.findall("(?i)kgce|coke|furnace|steel|carrier", words) == []


def test_codes_and_added_rows_are_formatted_as_text(form):
    assert form.cell("Product", "producer.credit_code", "answer").number_format == "@"
    assert form.book["Parameters"].column_dimensions["B"].number_format == "@"


@pytest.mark.slow
@pytest.mark.parametrize("standard", sorted(path.stem for path in ROOT.glob("content/standards/*")))
def test_the_chinese_form_has_every_row_of_its_standard(standard):
    book, definition = load_workbook(BytesIO(blank(standard, "zh"))), rules().standard(standard)
    for sheet, expected in (("指标", definition.indicators), ("基本要求", definition.requirements)):
        rows = book[sheet].iter_rows(HEADER + 1, values_only=True)
        assert {row[-1] for row in rows} - {None} == set(expected)
    for page in (page for page in book if page.sheet_state == "visible"):
        for text in (page.title, page["A2"].value, *(cell.value for cell in page[HEADER])):
            assert CHINESE.search(text), text


def test_a_blank_form_asks_for_what_is_required(form):
    result = imported(blank("ybt-4870-2020"))
    rows = ("name", "year", "producer.name", "facts.processes.coking")
    expected = {f"Product!{form.cell('Product', row, 'answer').coordinate}" for row in rows}
    assert {place for _, place in result.found("error")} == expected
    assert len(result.problems) == 4
    assert "Under `facts`" not in result.said()


@pytest.mark.slow
def test_the_bytes_depend_on_nothing_but_the_input(tmp_path):
    arguments = ("form", STRIP, "-o", tmp_path / "form.xlsx", "--lang", "zh")
    run_module(rules().root, "greensheet", *arguments, PYTHONHASHSEED="7", TZ="Asia/Shanghai")
    assert (tmp_path / "form.xlsx").read_bytes() == filled(STRIP, "zh")
    assert {part.date_time[0] for part in ZipFile(tmp_path / "form.xlsx").infolist()} == {2000}


def test_a_standard_from_another_industry_needs_no_code():
    tiles = Rules(ROOT / "tests/data/sixth")
    path = tiles.content / "products/floor-tile.yaml"
    result = imported(filled(path, "en", tiles), path.stem, tiles)
    assert result.assessment == assess_file(path, tiles)[0]
    assert b"kgce" not in b"".join(parts(filled(path, "en", tiles)).values())


@pytest.mark.parametrize(
    ("text", "lines"),
    [("", 1), ("abcde fghi", 1), ("abcde fghij", 2), ("a\nb\nc", 3), ("一二三四五六", 2)],
)
def test_rows_are_as_high_as_their_wrapped_text(text, lines):
    assert count_lines(text, 10) == lines
