"""However an editor saved a record, it gives the result of the clean file."""

import codecs

import pytest

from helpers.records import changed, example, read, record, with_inventory

CLEAN = example("pf-3")
SAVED = {
    "UTF-8 with BOM": CLEAN.encode("utf-8-sig"),
    "UTF-16 LE": codecs.BOM_UTF16_LE + CLEAN.encode("utf-16-le"),
    "UTF-16 BE": codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
    "UTF-16 LE without BOM": CLEAN.encode("utf-16-le"),
    "UTF-16 BE without BOM": CLEAN.encode("utf-16-be"),
    "UTF-32": CLEAN.encode("utf-32"),
    "GB18030": CLEAN.encode("gb18030"),
    "GB18030 with BOM": f"\ufeff{CLEAN}".encode("gb18030"),
    "GBK with CRLF": CLEAN.replace("\n", "\r\n").encode("gbk"),
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "no last line break": CLEAN.rstrip(),
    "document marks": f"---\n{CLEAN}...\n",
    "an empty second document": f"{CLEAN}---\n",
    "trailing spaces": CLEAN.replace("\n", "  \n"),
    "trailing tabs": CLEAN.replace("\n", "\t\n"),
    "trailing full-width spaces": CLEAN.replace("\n", "\u3000\r\n"),
    "a tab before a comment": changed(CLEAN, "\nfacts:", "\n\t# Checked\nfacts:"),
    "no-break indents": CLEAN.replace("\n    ", "\n\xa0\xa0\xa0\xa0"),
    "no-break spaces after colons": CLEAN.replace(": ", ":\xa0"),
    "full-width spaces after colons": CLEAN.replace(": ", ":\u3000"),
    "no-break spaces after commas and dashes": CLEAN.replace(", ", ",\xa0").replace("- ", "-\xa0"),
    "a space before each colon": CLEAN.replace(": ", " : "),
    "zero-width spaces": changed(CLEAN, "model: PF-3", "\u200bmodel: PF-3\u200b"),
}


@pytest.mark.parametrize("form", SAVED)
def test_a_saved_form_gives_the_clean_result(form):
    found = read(SAVED[form])
    assert (found.faults, found.product) == ([], read(CLEAN).product)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "gbk"])
def test_places_count_characters_whatever_the_encoding(encoding):
    text = record("model: {zh: 钢带, xyz: A}\n").replace("\n", "\r\n")
    (problem,) = read(text.encode(encoding)).problems
    assert problem.place[:2] == (7, 17)


@pytest.mark.parametrize("word", ["煤", "煤炭", "通", "石", "学校"])
def test_gbk_that_is_also_valid_utf8_is_read_as_chinese(word):
    assert word.encode("gbk").decode("utf-8") != word
    assert read(record(name=word).encode("gbk")).product["name"]["zh"] == word


@pytest.mark.parametrize("word", ["Müller", "Łódź", "Çelik", "Сталь", "± 5 °C", "Ω", "5 µm"])
def test_utf8_that_is_also_valid_gbk_is_left_alone(word):
    assert read(record(name=word)).product["name"]["en"] == word


def test_a_unit_keeps_its_mu_in_gbk():
    text = record("indicators: {film_mass: {value: 35 μg/cm2}}")
    assert read(text.encode("gbk")).product["indicators"]["film_mass"]["value"] == 0.35


@pytest.mark.parametrize(
    "data",
    [
        record(name="Müller").encode("cp1252"),
        record(name="示例钢铁有限公司").encode().replace("钢".encode(), b"\xff"),
        codecs.BOM_UTF8 + record(name="钢带").encode("gbk"),
    ],
    ids=["Western code page", "damaged UTF-8", "GBK under a UTF-8 mark"],
)
def test_other_bytes_are_refused_at_their_line(data):
    (problem,) = read(data).problems
    assert (problem.code, problem.place.line) == ("encoding", 3)


def test_a_workbook_is_sent_to_import():
    assert "greensheet import" in read(b"PK\x03\x04\x14\x00").said("encoding")[0]


def test_a_control_character_draws_a_warning_and_is_shown():
    found = read(record(name="Str\x1bip", model='"A\\eB"'))
    assert found.codes == ["control-character"] * 2
    assert found.product["name"]["en"] == "Str\ufffdip"


@pytest.mark.parametrize("separator", "\x85\u2028\u2029")
def test_a_line_ends_only_where_an_editor_shows_it_ending(separator):
    found = read(record(f"# not read{separator}model: A\nbad: 1\n"))
    assert [(p.code, p.place.line) for p in found.problems if p.severity != "note"] == [
        ("unknown-key", 8)
    ]


def test_nitric_oxide_is_not_read_as_false():
    impacts = with_inventory("emits: NO, amount: 1").product["impacts"]
    assert impacts["acidification"]["total"] == 1.07
