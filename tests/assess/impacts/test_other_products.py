"""Standards that are not about steel, beside the shipped defaults."""

import shutil

import pytest

from greensheet.api.impact_columns import impact_columns
from greensheet.catalogue.rules import Rules
from greensheet.model.fraction import Fraction
from greensheet.wording.language import ENGLISH
from greensheet.wording.life_cycle import inventory_advice, own_works_advice, report_gap
from helpers.records import read, write
from helpers.support import ROOT

STANDARD = """format: 1
name: {name}
title: A test
scope: {{clause: "1", text: A test}}
verdict_clause: "5"
groups: {{all: All}}
{more}
indicators:
  voc: {{name: VOC, group: all, clause: "4", evidence: Report, unit: g/L, cases: [{{max: 80}}]}}
lca:
  {lca}
  report_clause: "6"
  functional_unit: {{clause: "6", amount: {per}, text: {per}}}
  boundary: {{clause: "6", text: To the gate}}
  whole_inventory: {{clause: "6"}}
  stages: {{raw: {{name: Raw}}, production: {{name: Production}}}}
  impacts:
    {first}
    climate_change: {{name: Climate, unit: kg CO2 eq, clause: "6", factors: {{CO2: 1}},
      plausible: [100, 5000]}}
"""
ACID = 'acidification: {name: Acid, unit: kg SO2 eq, clause: "6", factors: {SO2: 1}}'
FOSSIL = 'fossil: {name: Fossil, unit: MJ, clause: "6", factors: {natural_gas: 39, iron_ore: 2}}'
METALS = (
    'metals: {name: Metals, unit: kg Sb eq, clause: "6", of_inputs: true, factors: {Cu: 0.002}}'
)
STANDARDS = {
    "paint": {},
    "rebar": {"name": "螺纹钢"},
    "beams": {"lca": "processes: {eaf: Melting}"},
    "primer": {"name": "Primer for steel", "lca": "sector: other"},
    "nails": {"lca": "sector: steel"},
    "acid": {"first": ACID},
    "acid-steel": {"first": ACID, "name": "Steel"},
    "resources": {"first": f"{FOSSIL}\n    {METALS}"},
    "battery": {"per": "1 kWh"},
    "shared": {"more": 'requirements: {voc: {clause: "3", name: Permit, text: Has one}}'},
    "misspelt": {"lca": "sector: stel"},
}
DATASETS = """format: 1
name: Test
source: Invented
datasets:
  resin: {name: Resin, unit: kg, uses: [{uses: natural_gas, amount: 0.5 m3}]}
  supply: {name: Gas supply, unit: m3, uses: [{uses: natural_gas, amount: 1.1 m3}]}
  declared: {name: Gas, unit: m3, impacts: {fossil: 42 MJ}}
"""
POWER = "stage: production, uses: electricity, amount: 400 kWh, dataset: grid-cn-2024"
BOUGHT = "factor: 0.1 kg CO2 eq/kg, source: EPD 1"


@pytest.fixture(scope="module")
def rules(tmp_path_factory):
    content = tmp_path_factory.mktemp("products") / "content"
    shutil.copytree(ROOT / "content/datasets", content / "datasets")
    write(content / "datasets/own.yaml", DATASETS)
    usual = {"name": "Paint", "per": "1 t", "lca": "", "first": "", "more": ""}
    for key, own in STANDARDS.items():
        write(content / f"standards/{key}.yaml", STANDARD.format(**usual | own))
    return Rules(content.parent)


@pytest.fixture
def assessed(rules):
    def outcome(standard, *lines, results="{}"):
        inventory = ", ".join(f"{{{line}}}" for line in lines)
        return read(
            f"format: 1\nstandard: {standard}\nname: A\nproducer: {{name: B}}\nyear: 2025\n"
            "indicators: {voc: {value: 30, evidence: Report 1}}\nlca:\n"
            "  report: {number: R-1, date: 2026-03-02, url: 'https://example.org/a.pdf'}\n"
            f"  results: {results}\n  inventory: [{inventory}]\n",
            rules,
        )

    return outcome


@pytest.mark.parametrize(
    ("standard", "released"),
    [("paint", 0), ("primer", 0), ("rebar", 440), ("beams", 440), ("nails", 440)],
)
def test_only_steel_burns_its_limestone_and_all_burn_gas(assessed, standard, released):
    stone = f"stage: raw, uses: Limestone powder, amount: 1 t, {BOUGHT}"
    gas = "stage: production, uses: natural_gas, amount: 1000 m3"
    span = assessed(standard, stone, gas).assessment.impacts[0].own_range
    assert span.low == span.high == 100 + 2165 + released


@pytest.mark.parametrize(
    ("standard", "water", "verdict"),
    [
        ("paint", "kind: raw, amount: 400", "conforms"),
        ("paint", "kind: raw, amount: 400 L", "conforms"),
        ("paint", "kind: raw, amount: 399", "incomplete"),
        ("paint", "amount: 400", "incomplete"),
        ("rebar", "kind: raw, amount: 400", "incomplete"),
    ],
)
def test_water_is_a_raw_material_where_its_line_says_so(assessed, standard, water, verdict):
    resin = f"stage: raw, uses: Resin, amount: 600, {BOUGHT}"
    outcome = assessed(standard, resin, f"stage: raw, uses: 去离子水, {water}", POWER)
    assert outcome.assessment.verdict == verdict


@pytest.mark.parametrize(
    ("standard", "climate", "acid", "verdict"),
    [
        ("acid", 1800, 0, "conforms"),
        ("acid", 0, 1, "incomplete"),
        ("acid-steel", 1800, 0, "incomplete"),
    ],
)
def test_a_declared_zero_is_a_result_where_it_can_be(assessed, standard, climate, acid, verdict):
    results = f"{{climate_change: {climate}, acidification: {acid}}}"
    assert assessed(standard, results=results).assessment.verdict == verdict


def test_a_declared_zero_hides_no_listed_emission_and_climate_leads(assessed):
    emitted = "stage: production, emits: SO2, amount: 2"
    climate, acid = assessed("acid", emitted, results="{acidification: 0}").assessment.impacts
    assert (climate.category.id, acid.range.low) == ("climate_change", 2)


@pytest.mark.parametrize(
    ("line", "fossil", "metals"),
    [
        ("uses: 天然气, amount: 0.01 万m3", 3900, None),
        ("uses: 铁精粉, amount: 0.5 t", 1000, None),
        ("uses: Resin, amount: 20, dataset: resin", 390, None),
        ("uses: natural_gas, amount: 10 m3, dataset: supply", 429, None),
        ("uses: natural_gas, amount: 10 m3, dataset: declared", 420, None),
        ("uses: Cu, amount: 50", None, Fraction(1, 10)),
        ("emits: Cu, amount: 50", None, None),
    ],
)
def test_a_resource_that_is_used_counts_once(assessed, line, fossil, metals):
    _, *impacts = assessed("resources", f"stage: production, {line}").assessment.impacts
    assert [each.total for each in impacts] == [fossil, metals]


def test_a_resource_in_another_kind_of_unit_is_warned_of(assessed):
    outcome = assessed("resources", "stage: production, uses: natural_gas, amount: 70 kg")
    assert "per m³" in outcome.said("resource-unit")[0]


@pytest.mark.parametrize(
    ("typed", "asked"),
    [(9000, "another unit"), (1.8, "Is it 1800 "), (1_800_000, "Is it 1800 ")],
)
def test_a_suggested_result_is_in_its_range(assessed, typed, asked):
    outcome = assessed("paint", results=f"{{climate_change: {typed}}}")
    assert asked in outcome.said("doubt-declared")[0]


@pytest.mark.parametrize(("standard", "code"), [("shared", "shared-id"), ("misspelt", "unknown")])
def test_mistakes_in_a_standard(rules, standard, code):
    rules.standard(standard)
    assert [x.code for x in rules.problems if standard in x.file and code in x.code] != []


@pytest.mark.parametrize(
    ("standard", "guess"),
    [("paint", "`other`"), ("rebar", "`steel`"), ("primer", ""), ("nails", "")],
)
def test_a_guessed_sector_is_told(rules, standard, guess):
    rules.standard(standard)
    told = [x for x in rules.problems if standard in x.file and x.code == "guessed-sector"]
    assert [guess in ENGLISH.say(each.message) for each in told] == [True] * bool(guess)


def test_the_csv_keeps_the_order_of_the_standard_s_file(rules):
    columns = impact_columns([rules.standard("acid")])
    assert [each.key for each in columns] == ["acidification", "climate_change"]


def test_hints_for_a_battery_speak_of_no_weight_and_no_steel(rules, assessed):
    def hints(standard):
        method = rules.standard(standard).lca
        gap = report_gap(assessed(standard, POWER).assessment, ENGLISH)
        return [gap, inventory_advice(method, ENGLISH), own_works_advice(method, ENGLISH)]

    for word, steel, battery in zip(
        ("weigh", "weigh", "slag"), hints("rebar"), hints("battery"), strict=True
    ):
        assert word in steel and word not in battery
