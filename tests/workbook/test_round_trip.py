"""From record to workbook to record, nothing is lost."""

import re
from dataclasses import replace

import pytest
import yaml
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from greensheet.catalogue.history import with_history
from greensheet.catalogue.records import assess_file
from greensheet.reading.document.schema_check import base_schema
from greensheet.reading.document.tree import Document
from greensheet.wording.language import ENGLISH
from greensheet.workbook.export import export_record
from greensheet.workbook.reading.record_tree import parse_workbook
from helpers.records import SHAPES, shape_rules, shipped_rules
from helpers.support import ROOT, WHOLE_EXAMPLES
from helpers.workbooks import FIXTURES, STRIP, as_texts, filled, imported, parts, rules

EVERY_KEY = [
    *(STRIP, FIXTURES / "later-keys.yaml"),
    *(ROOT / f"content/products/{name}.yaml" for name in ("tp-drinks-2025", "cs-floor", "cs-roof")),
]
RELEASED = sorted((ROOT / "tests/data/released").rglob("*.xlsx"))
AWKWARD = [
    *("=1+1", "+1", "-1 mm", "@home", "=A1&B1", "#DIV/0!", "'quoted'", '"quoted"', "TRUE", "no"),
    *("-", "无", "\\", "\\-", "[en] not a tag", "\\[zh] nor this", "a\n[zh] b", "a\n\n  b", "a\tb"),
    *("010", "1e3", "2026-03-02", "null", "a: b", "a：b", "a #b", "{a}", "<b>&amp;", "_x0041_"),
    *("_x005F_", "x005F_", "_x000D_", "😀", "a\u2028b", "a\xa0b", "“curly”", "a，b"),
]


def original(path=STRIP):
    return as_texts(path.read_text("utf-8"))


def saved(record, folder):
    path = folder / "strip.yaml"
    path.write_text(yaml.safe_dump(record, allow_unicode=True, default_style='"'), "utf-8")
    return path


def comes_back(path, code, catalogue):
    result = imported(filled(path, code, catalogue), path.stem, catalogue)
    assessment, document = assess_file(path, catalogue)
    # A form gives a linked file's path from the catalogue's root.
    text = re.sub("url: (?=files/)", "url: content/products/", path.read_text("utf-8"))
    assert result.record == as_texts(text)
    expected = with_history(assessment, document, catalogue)
    if text != path.read_text("utf-8"):
        expected = replace(expected, revision=result.assessment.revision)
    assert result.assessment == expected
    assert sorted(p.code for p in result.problems) == sorted(p.code for p in document.problems)


@pytest.mark.slow
@pytest.mark.parametrize("code", ["en", "zh"])
@pytest.mark.parametrize("path", WHOLE_EXAMPLES, ids=lambda path: path.stem)
def test_every_example_comes_back_as_it_was_written(path, code):
    comes_back(path, code, shipped_rules())


@pytest.mark.parametrize(("path", "code"), [(EVERY_KEY[0], "zh"), (EVERY_KEY[1], "en")])
def test_the_keys_that_examples_may_lack_come_back(path, code):
    comes_back(path, code, shipped_rules())


@pytest.mark.parametrize("name", ["pig-iron", "aluminium", "jersey"])
def test_levels_alternatives_half_grades_and_parts_come_back(name):
    comes_back(SHAPES / f"content/products/{name}.yaml", "zh", shape_rules())


def test_those_records_use_every_key_of_the_schema():
    """So a key that is added to records fails here until the form has a place for it."""

    def keys(data, under=None):
        children = data.items() if isinstance(data, dict) else enumerate(data)
        for key, child in children:
            if under is None or key == under:
                yield from [key] if under is None else child
            if isinstance(child, dict | list):
                yield from keys(child, under)

    assert set(keys(base_schema("record"), "properties")) - {"works"} <= set(
        keys([original(path) for path in EVERY_KEY])
    )


def test_text_stays_text(tmp_path):
    record = original() | {"parameters": [{"name": text, "value": "1"} for text in AWKWARD]}
    workbook = filled(saved(record, tmp_path))
    assert imported(workbook).record == record
    for name, part in parts(workbook).items():
        assert not re.search(rb'<f[ >/]|t="e"', part), name
    assert b'quotePrefix="1"' in parts(workbook)["xl/styles.xml"]


@pytest.mark.parametrize(
    "change",
    [
        {"facts": {"processes": ["pickling", "converter", "hot_rolling"]}, "indicators": {}},
        {
            "requirements": {"a": {"met": "true", "evidence": ["-", "Certificate"]}},
            "indicators": {
                "adhesion": {"value": "2 级"},
                "water_reuse": {"value": "97 %"},
                "film_mass": {"samples": ["300 mg/m2", "0.4", ">=0.5"]},
            },
            "lca": {
                "report": {"date": "1900-01-01"},
                "inventory": [
                    {"stage": "production", "uses": "电", "amount": "5万 kWh"},
                    {"stage": "production", "uses": "Lime", "amount": "5 kg"},
                ],
            },
        },
        {
            "indicators": {
                "film_mass": {"value": "3e-1", "evidence": {"url": "http://example.org"}},
                "water_reuse": {"inputs": {"reused": "9700"}},
                # In a cell, the last unit would cover them all.
                "so2_rolling": {"samples": ["0.03", "0.04", "50 g/t"]},
            }
        },
    ],
)
def test_other_spellings_keep_their_assessment(tmp_path, change):
    path = saved(original() | change, tmp_path)
    result, (assessment, _) = imported(filled(path)), assess_file(path, rules())
    assert result.assessment.record == assessment.record
    assert result.assessment.verdict == assessment.verdict


# Any printable text, and texts made of the signs that a cell or YAML gives a meaning.
PIECES = [*AWKWARD, "[en] ", "\n", " ", ";", "_x", "0041_", "钢"]
TEXTS = st.one_of(
    st.text(st.characters(categories=["L", "N", "P", "S"]), min_size=1, max_size=12),
    st.lists(st.sampled_from(PIECES), min_size=1, max_size=4).map("".join).map(str.strip),
).filter(bool)
NUMBERS = st.from_regex(r"(0|[1-9][0-9]{0,17})(\.[0-9]{0,8}[1-9]0{0,2})?", fullmatch=True)
FIGURES = st.builds(
    "{}{}{}".format, st.sampled_from(["", ">"]), NUMBERS, st.sampled_from(["", " g/t"])
)


@settings(max_examples=12, phases=[Phase.generate])  # shrinking takes minutes
@given(
    names=st.lists(
        TEXTS | st.fixed_dictionaries({"en": TEXTS, "zh": TEXTS}), min_size=8, max_size=12
    ),
    amounts=st.lists(NUMBERS, min_size=4, max_size=8),
    figure=FIGURES,
    samples=st.lists(FIGURES, min_size=1, max_size=4),
    day=st.dates(),
    code=st.sampled_from(["en", "zh"]),
)
def test_any_texts_figures_and_dates_come_back(names, amounts, figure, samples, day, code):
    lines = [{"stage": "raw_materials", "uses": "Scrap", "amount": each} for each in amounts]
    record = original() | {
        "parameters": [{"name": name, "value": "1"} for name in names],
        "indicators": {
            "nox_rolling": {"value": figure},
            "so2_rolling": {
                "samples": samples,
                "evidence": {"title": "Report 1", "valid_until": str(day)},
            },
        },
        "lca": {"inventory": lines},
    }
    assert imported(filled.__wrapped__(saved(record, rules().root), code)).record == record


def test_a_text_too_long_for_a_cell_is_refused_and_not_cut(tmp_path):
    path = saved(original() | {"description": "x" * 32_768}, tmp_path)
    workbook, problems = export_record(path, rules(), ENGLISH)
    assert (workbook, [each.code for each in problems]) == (None, ["not-kept"])


@pytest.mark.parametrize("name", ["format-1.xlsx", "libreoffice-zh.xlsx"])
def test_saved_workbooks_still_open(name):
    """Forms stay with mills for years. Never write these files again: make the reader take them."""
    result = imported((FIXTURES / name).read_bytes())
    assert result.record == original()
    assert result.found("warning") == set()


@pytest.mark.parametrize("path", RELEASED, ids=lambda path: path.stem)
def test_released_workbooks_draw_no_warning_for_their_own_wording(path):
    document = Document("")
    assert parse_workbook(path.read_bytes(), document, rules())
    assert {each.severity for each in document.problems} <= {"note"}


def test_formulas_as_libreoffice_calculated_them():
    result = imported((FIXTURES / "libreoffice-formulas.xlsx").read_bytes())
    figures = {key: each.get("value") for key, each in result.record["indicators"].items()}
    assert figures["water_reuse"] == "97 %"  # =97/100, formatted as a percentage
    assert figures["particulate_rolling"] == "0.025"  # =1.125-1.1
    assert figures["nox_rolling"] == "0.15"  # 1.35-1.2, pasted as a value
    assert result.record["lca"]["report"]["date"] == "2026-03-02"  # =DATE(2026,3,2)
    assert {result.status(key) for key in ("water_reuse", "particulate_rolling")} == {"pass"}
