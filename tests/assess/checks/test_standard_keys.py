"""What a standard's file switches on, and what holds without it."""

import pytest

from greensheet.catalogue.rules import Rules
from greensheet.wording.language import ENGLISH
from greensheet.wording.row_words import RowWords
from helpers.datasets import VERIFIED
from helpers.records import SLAB, TINPLATE, changed, read, read_rules, record, with_entry, write

STANDARD = """format: 1
name: Bricks
title: An invented standard for bricks
scope: {clause: "1", text: Fired bricks.}
verdict_clause: "4"
checks: [impossible, evidence_titles, limits_as_results]
levels: {a: A, b: B}
facts:
  green_power: {type: number, name: Green power, unit: "%", optional: true}
routes:
  green: {name: Green power, when: green_power > 50}
expectations:
  - {must: green_power < 100, fact: green_power, clause: "2", message: "Is it all green?"}
groups: {making: Making}
indicators:
  co2:
    {name: CO2, group: making, clause: "5", unit: t CO2/t, footprint: climate_change,
     evidence: A report, cases: [{max: {a: 0.3, b: 0.6}}]}
  heat:
    {name: Heat, group: making, clause: "5", unit: MJ/t, plausible: [100, 9000],
     evidence: A report, cases: [{max: 2000}]}
lca:
  report_clause: "6"
  functional_unit: {clause: B.1, amount: 2 t, text: 2 t of bricks}
  boundary: {clause: B.2, text: The works.}
  stages: {production: {name: Firing}}
  impacts:
    climate_change: {name: Climate change, unit: kg CO2 eq, clause: B.3, factors: {CO2: 1}}
"""
RECORD = """indicators:
  co2: {value: 0.28, evidence: Report 1}
  heat: {value: 1500, evidence: [Report 2]}
lca:
  report: {number: R-1, date: 2026-03-02}
  inventory: [{stage: production, emits: CO2, amount: 560}]
"""


def assessed(folder, body=RECORD, standard=STANDARD, facts="{}"):
    write(folder / "content" / "standards" / "bricks.yaml", standard)
    return read(record(body, "bricks", facts=facts), Rules(folder))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("[Report 2]", "[Report 2, Certificate not yet issued]"),
        ("value: 1500", "value: ≤2000"),
        ("value: 0.28", "value: ≤0.3"),
        ("[Report 2]}", "[Report 2]}\nconfirmed: {heat: It is dried in the sun}"),
        ("2026-03-02}", "2031-03-02}"),
    ],
)
def test_a_stricter_check_needs_the_standard_to_list_it(tmp_path, old, new):
    body = changed(RECORD, old, new)
    if "confirmed" in new:
        body = changed(body, "1500", "0")
    elif "2031" in new:
        body += "confirmed: {dates: The company has checked them}"
    assert assessed(tmp_path, body).product["verdict"] == "incomplete"
    older = changed(STANDARD, "checks:", "# checks:")
    assert assessed(tmp_path, body, older).product["verdict"] == "conforms"


def test_a_denied_document_alone_never_passes_a_row(tmp_path):
    body = changed(RECORD, "Report 2", "Certificate not yet issued")
    assert assessed(tmp_path, body, changed(STANDARD, "checks:", "#")).codes == ["doubt-evidence"]


@pytest.mark.parametrize(
    ("figure", "kg_for_two_tonnes", "is_in_doubt"),
    [
        (0.28, 670, False),  # level B, but under a fifth more
        (0.28, 672, True),
        (0.2, 600, False),  # half as much again, and still level A
        (0.5, 1202, True),  # it would fail
        (0.7, 4000, False),  # it fails as it is
    ],
)
def test_a_footprint_is_held_against_the_inventory(
    tmp_path, figure, kg_for_two_tonnes, is_in_doubt
):
    body = changed(changed(RECORD, "0.28", str(figure)), "560", str(kg_for_two_tonnes))
    assert assessed(tmp_path, body).codes == ["doubt-footprint"] * is_in_doubt


@pytest.mark.parametrize(
    ("facts", "routes", "codes"),
    [
        ("{}", 0, []),
        ("{green_power: 60}", 1, []),
        ("{green_power: 100}", 1, ["doubt-unlikely-facts"]),
    ],
)
def test_an_optional_fact_counts_only_where_it_is_given(tmp_path, facts, routes, codes):
    outcome = assessed(tmp_path, facts=facts)
    assert (len(outcome.assessment.routes), outcome.codes) == (routes, codes)


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("max: 2000", "max: 2000 + green_power", "unknown-name"),
        ("footprint: climate_change", "footprint: climate", "unknown-footprint"),
        ("t CO2/t", "kWh/t", "wrong-unit"),
        ("max: 2000", "max: 2000, reference: 5", "required"),
        ("unit: MJ/t,", "unit: MJ/t, used_when: year > 2000,", "required"),
    ],
)
def test_a_misused_key_is_an_error(old, new, code):
    standard, outcome = read_rules(changed(STANDARD, old, new))
    assert (standard, outcome.codes) == (None, [code])


def words_and_row(outcome, key):
    (row,) = (row for row in outcome.assessment.rows if row.rule.id == key)
    return RowWords(outcome.assessment.standard, ENGLISH), row


def test_what_is_given_for_an_excluded_row_stays_in_sight():
    outcome = with_entry("corrosion_grade", "value: 3", standard=TINPLATE)
    words, row = words_and_row(outcome, "corrosion_grade")
    assert (row.value, words.excluded_figure(row)) == (None, "grade 3")
    words, row = words_and_row(read(record("requirements: {e: {met: false}}", SLAB)), "e")
    assert words.excluded_figure(row) == "Not met"


@pytest.mark.parametrize(
    ("figure", "base", "shown"),
    [
        ("value: 2.4", "2.472", "better (-0.072)"),
        ("inputs: {intake: 44, output: 300}", "0.2", "better (-0.053)"),
        ("inputs: {intake: 8, output: 3}", "2.15", "worse (+0.52)"),
    ],
)
def test_a_change_has_the_digits_of_its_figures(figure, base, shown):
    outcome = with_entry("water_intake", figure, f"base: {{value: {base}}}")
    words, row = words_and_row(outcome, "water_intake")
    assert words.trend(row) == shown


@pytest.mark.parametrize(
    ("line", "is_in_doubt"),
    [
        ("uses: coke, amount: 500 kg", True),
        ("uses: Pig iron, amount: 980 kg", True),
        ("uses: electricity, amount: 1500 kWh", True),
        ("uses: Ferromanganese, amount: 400 kg", False),
    ],
)
def test_leaving_data_out_does_not_hide_a_low_footprint(line, is_in_doubt):
    body = "indicators: {co2: {value: 0.3, evidence: Report 1}}\n"
    body += f"lca: {{{VERIFIED}, inventory: [{{stage: production, {line}}}]}}"
    outcome = read(record(body, "tcisa-452-2024", facts="{product: crude, scrap: 10}"))
    assert outcome.codes == ["doubt-footprint"] * is_in_doubt


def test_a_footprint_of_zero_is_in_doubt():
    body = "indicators: {co2: {value: 0, evidence: Report 1}}"
    outcome = read(record(body, "tcisa-452-2024", facts="{product: crude, scrap: 100}"))
    assert outcome.codes == ["doubt-zero"]
