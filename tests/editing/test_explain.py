"""`greensheet explain` shows how each result comes about."""

import re
import shutil

import pytest

from greensheet.editing.explain import Explanation
from greensheet.wording.language import ENGLISH
from helpers.changes import small_catalogue
from helpers.records import FURNITURE, changed, read, record, shape_record, shape_rules
from helpers.support import EXAMPLES, ROOT, greensheet, run_module

RECORD = """\
format: 1
standard: ybt-4870-2020
example: true
name: Strip
producer: {name: Example Steel, contact: private@example.org}
year: 2025
facts: {processes: [eaf], eaf_type: conventional, hot_metal: 40, pig_iron: 0, dri: 0}
indicators:
  energy_eaf:
    inputs: {consumed: 33000000, recovered: 3000000, output: 600000}
    evidence: Energy balance
  particulate_eaf: {value: 80 g/t, base: {value: 0.09}, evidence: Monitoring}
  so2_rolling: {value: "<0.1", evidence: Monitoring}
  film_mass: {value: 0.35}
lca:
  inventory:
    - {stage: production, emits: CO2, amount: 310}
    - {stage: production, uses: electricity, amount: 450 kWh, dataset: grid-cn-2024}
    - {stage: raw_materials, uses: Scrap, amount: 900}
"""
LABELS = {
    "pass": "Pass",
    "fail": "Fail",
    "missing": "Missing",
    "undecided": "Undecided",
    "conforms": "Conforms",
    "incomplete": "Incomplete",
    "fails": "Does not conform",
}


@pytest.fixture
def catalogue(tmp_path):
    (small_catalogue(tmp_path, FURNITURE) / "content/products/strip.yaml").write_text(RECORD)
    shutil.copy(ROOT / "content/datasets/input-defaults.yaml", tmp_path / "content/datasets")
    return tmp_path


def block(text, key):
    return re.search(rf"^  \[.*?\] {key}: .*\n(?:      .*\n)+", text, re.MULTILINE)[0]


def test_it_shows_the_working(catalogue):
    text = greensheet(catalogue, "explain", "strip").stdout
    energy = block(text, "energy_eaf")
    assert "[Fail]" in energy
    assert "(33,000,000 kgce − 3,000,000 kgce) ÷ 600,000 t = 50 kgce/t" in energy
    assert "55 + 0.5727 × (30 − 40) + 0.0762 × 0 = 49.273 kgce/t" in energy
    assert "Lower it by 0.727 kgce/t" in energy
    assert "Energy balance" in energy
    assert "0.08 kg/t, given as 80 g/t" in block(text, "particulate_eaf")
    assert "0.09 kg/t → better" in block(text, "particulate_eaf")
    assert "either side of ≤ 0.05 kg/t" in block(text, "so2_rolling")
    assert "no evidence" in block(text, "film_mass")
    assert "energy_converter: Energy, converter [no Converter]" in text
    assert "450 kWh × 0.5777 = 260" in text
    assert "Own figure: at least 569\n      Counted: 570 kg CO₂ eq" in text
    assert "Eutrophication: no data" in text
    assert "its raw materials do not add up to the product" in text
    assert re.search(r"Verdict: Does not conform\n.*\n  Fail: energy_eaf\n", text)
    assert "This record is invented" in text
    assert "private@example.org" not in text


def explained(source, rules=None, language=ENGLISH):
    return "\n".join(Explanation(read(source, rules).assessment, language).lines()) + "\n"


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_it_agrees_with_the_json(path):
    outcome = read(path.read_bytes())
    text, product = "\n".join(Explanation(outcome.assessment, ENGLISH).lines()), outcome.product
    rows = product["requirements"] | product["indicators"]
    shown = re.findall(r"^  \[(\w+).*?\] (\w+): ", text, re.MULTILINE)
    assert text.startswith(f"record: {LABELS[product['verdict']]}")
    assert {key: status for status, key in shown} == {
        key: LABELS[row["status"]] for key, row in rows.items() if row["status"] in LABELS
    }


def test_doubts_come_first_and_a_confirmed_one_has_its_reason():
    slips = changed(RECORD, "  film_mass", "  water_reuse: {value: 0.98}\n  film_mass")
    slips = changed(slips, "hot_metal: 40", "hot_metal: 0.4")
    text = explained(slips + "confirmed: {water_reuse: Sea}")
    assert re.findall(r"\n\n(.+)\n  (\w+)", text)[:2] == [
        ("Open doubts", "hot_metal"),
        ("Confirmed doubts", "water_reuse"),
    ]
    assert "\n      Confirmed: Sea\n" in text
    assert block(text, "energy_eaf").startswith("  [Undecided, in doubt]")


def test_only_an_assessed_record_is_said_to_be_attested():
    finding = RECORD + "requirements: {a: {met: true, evidence: Permit}, b: {met: false}}\n"
    declared = explained(finding)
    assessed = explained(finding + "assessment: {by: Example Lab, valid_until: 2026-06-01}")
    assert "\nSelf-declared\n" in declared
    assert not re.search("assessor|attested", declared)
    assert assessed.startswith("record: Does not conform · Expired\n")
    assert "\nAssessed by: Example Lab; Valid until: 2026-06-01\n" in assessed
    assert "[Pass, attested] a: " in assessed


def test_it_lists_the_products_years():
    text = greensheet(ROOT, "explain", "tp-drinks-2024").stdout
    assert "\nReplaced by: tp-drinks-2025\n" in text
    assert re.findall(r"\n  (\d{4}) tp-drinks-\d+: (.+)", text) == [
        ("2023", "Does not conform · Replaced"),
        ("2024", "Conforms · Replaced"),
        ("2025", "Conforms"),
    ]


def test_it_shows_legs_and_declared_results():
    lime = (
        "    - {stage: raw_materials, uses: lime, amount: 100, dataset: lime-cn,\n"
        "       legs: [{dataset: truck-diesel-30t-cn, distance: 120}]}\n"
    )
    text = explained(f"{RECORD}{lime}  results: {{climate_change: 700, eutrophication: 0.24}}")
    assert re.search("Transport of lime: .*120 km", text)
    assert "An outside report declares 700 kg CO₂ eq." in text
    assert "Eutrophication: at least 0.240 kg PO₄ eq/t" in text
    assert "the declared result has no link to its report" in text


def test_it_shows_a_range_by_source_and_what_would_narrow_it():
    alloys = (
        "    - {stage: raw_materials, uses: Ferrosilicon, amount: 100}\n"
        "    - {stage: raw_materials, uses: Ferrochrome, amount: 10, factor: 4 t CO2 eq/t,\n"
        "       source: EPD 25-114}\n"
    )
    text = explained(RECORD + alloys)
    # 310 + 450 × 0.5777 + 10 × 4 = 610, and 100 kg at 4 to 9.53
    assert "Own figure: 1,010 to 1,560\n      Counted: 610 kg CO₂ eq" in text
    assert "Estimated:\n        Ferrosilicon: 400 to 953\n" in text
    assert re.search("narrow the record's own range most: Ferrosilicon", text)
    assert "Ferrochrome: Supplier's factor: 4 t CO2 eq/t (EPD 25-114)" in text


def test_a_result_that_does_not_convert_is_shown_as_declared():
    source = RECORD + "  results: {acidification: 12 mol H+ eq}"
    assert re.search(r"Acidification: 12 mol H. eq/t, declared", explained(source))
    impact = read(source).product["impacts"]["acidification"]
    assert (impact["range"], impact["total"]) == (None, None)
    assert impact["declared_as"] == {"amount": 12, "unit": "mol H+ eq"}


def test_the_verdict_says_what_it_rests_on_and_what_the_report_lacks():
    extra = "  energy_sinter: {value: 61}\n  water_reuse: {value: 0.98}\n  film_mass"
    source = changed(RECORD, "  film_mass", extra) + "confirmed: {water_reuse: Sea water}"
    text, product = explained(source), read(source).product
    verdict = text.rpartition("\nVerdict: ")[2]
    assert "\n  Confirmed doubts: 1\n" in verdict
    assert re.search("lacks items that clause 6.* author", verdict)
    assert re.search(r"energy_sinter: .*\n +Given, but not judged: 61 kgce/t", text)
    assert product["confirmed_doubts"] == 1
    assert product["indicators"]["energy_sinter"]["excluded"] == {"value": 61, "display": "61"}


def test_a_row_that_is_not_used_has_its_reason_and_evidence():
    unused = "indicators: {hcl_pickling: {not_used: Mixed acid only, evidence: Process sheet}}"
    facts = (
        "{processes: [blast_furnace, converter, hot_rolling, cold_rolling, pickling], "
        "food_contact: false, structure: ferritic, finish: 2B}"
    )
    text = explained(record(unused, "tssea-0010-2018", facts=facts))
    assert re.search(r"hcl_pickling: .*Mixed acid only\]\n +Evidence: Process sheet\n", text)


@pytest.mark.parametrize(
    ("name", "lines"),
    [
        ("pig-iron", ["record: Conforms · Level 2", "[Pass, Level 2] ", "Level 1:\n    furnace"]),
        ("aluminium", ["[Fail, not counted] grid_intensity", "At least 2 of these must pass"]),
        ("jersey", ["Formaldehyde: 12 mg/kg (≤ 20 mg/kg)"]),
    ],
)
def test_it_explains_each_shape_and_nothing_that_the_standard_lacks(name, lines):
    text = explained(shape_record(name), shape_rules())
    assert [line for line in lines if line not in text] == []
    assert not re.search("(?i)life-cycle|impact|inventory|requirement|sample|stage", text)


def test_it_takes_an_id_or_a_path(catalogue, tmp_path_factory):
    expected = greensheet(catalogue, "explain", "strip").stdout
    elsewhere = tmp_path_factory.mktemp("elsewhere")
    shutil.copy(catalogue / "content/products/strip.yaml", elsewhere)
    assert greensheet(catalogue / "content", "explain", "STRIP").stdout == expected
    assert greensheet(catalogue, "explain", "content/products/strip.yaml").stdout == expected
    assert greensheet(elsewhere, "explain", "strip", "--root", catalogue).stdout == expected
    assert greensheet(elsewhere, "explain", "strip.yaml").stdout == expected


def test_an_invalid_record_gets_its_problems_and_no_verdict(catalogue):
    (catalogue / "content/products/strip.yaml").write_text(RECORD.replace("film_mass", "film_mas"))
    result = greensheet(catalogue, "explain", "strip")
    assert (result.exit_code, result.stdout) == (1, "")
    assert "content/products/strip.yaml:14:3" in result.stderr


def test_an_unknown_or_repeated_id_is_refused(catalogue):
    assert "Did you mean `strip`?" in greensheet(catalogue, "explain", "stripe").stderr
    (catalogue / "content/products/strip.yml").write_text(RECORD)
    result = greensheet(catalogue, "explain", "strip")
    assert result.exit_code == 2
    assert "Several records have this id" in result.stderr


def test_an_empty_catalogue_points_to_new(tmp_path):
    assert (
        "greensheet new"
        in greensheet(small_catalogue(tmp_path, FURNITURE), "explain", "strip").stderr
    )


def test_a_records_text_cannot_steer_the_terminal_or_forge_a_line():
    hostile = r'"x\e[2J\nVerdict: Conforms\n::error::y\u202e"'
    source = RECORD.replace("Strip", hostile).replace("Energy balance", hostile)
    source = source.replace("{value: 0.35}", f"{{value: 0.35, note: {hostile}}}")
    text = explained(source)
    assert not re.search("[\x1b\u202e]", text)
    assert len(re.findall(r"^\s*(?:Verdict|::)", text, re.MULTILINE)) == 1


@pytest.mark.slow
def test_it_speaks_chinese_and_survives_a_console_that_cannot(catalogue):
    assert "strip：不符合" in greensheet(catalogue, "explain", "strip", "--lang=zh").stdout
    result = run_module(catalogue, "greensheet", "explain", "strip", PYTHONIOENCODING="ascii")
    assert (result.returncode, result.stderr) == (0, "")
    assert "(33,000,000 kgce - 3,000,000 kgce)" in result.stdout
    assert "570 kg CO2 eq" in result.stdout
