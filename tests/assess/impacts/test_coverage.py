"""Totals follow chains of datasets, and gaps show through them."""

import pytest

from greensheet.model.fraction import Fraction
from greensheet.publish.compat import own_gaps, shared_gaps
from greensheet.wording.impacts import basis_text, coverage_percent
from greensheet.wording.language import ENGLISH
from helpers.datasets import rules_with
from helpers.records import with_inventory

DATASETS = """
unit: t
datasets:
  ore: {name: Ore, boundary: cradle_to_gate, impacts: {climate_change: 0.02 tCO2e}}
  power: {name: Power, unit: kWh, flows: [{emits: CO2, amount: 0.5}, {emits: SO2, amount: 1 g}]}
  stack: {name: Stack, unit: kWh, boundary: gate_to_gate, flows: [{emits: CO2, amount: 0.4}]}
  truck: {name: Truck, unit: t*km, impacts: {climate_change: 100 g CO2 eq}}
  kiln: {name: Kiln, boundary: gate_to_gate, flows: [{emits: CO2, amount: 100}]}
  sinter:
    name: Sinter
    boundary: gate_to_gate
    flows: [{emits: CO2, amount: 200}]
    uses:
      - {uses: Ore, amount: 900, dataset: ore}
      - {uses: Flux, amount: 300}
      - {uses: Power, amount: 40 kWh, dataset: power}
  iron:
    name: Iron
    boundary: gate_to_gate
    flows: [{emits: CO2, amount: 1000}]
    uses:
      - {uses: Sinter, amount: 1.2 t, dataset: sinter}
      - {uses: Ore, amount: 400, dataset: ore}
      - {uses: Blast, amount: 1 GJ}
  pellets:
    name: Pellets
    boundary: gate_to_gate
    flows: [{emits: CO2, amount: 50}]
    uses: [{uses: Ore, amount: 600, dataset: ore}]
  mix: {name: Mix, uses: [{uses: Ore, amount: 1 t, dataset: ore}]}
  hot: {name: Hot, flows: [{emits: SO2, amount: 300}]}
  odd: {name: Odd, impacts: {climate_change: 3 kg SO2 eq}}
"""
ORE = "uses: Ore, amount: 750, dataset: ore"
LEGS = "legs: [{dataset: truck, distance: 10}]"


@pytest.fixture(scope="module")
def rules(tmp_path_factory):
    found = rules_with(tmp_path_factory.mktemp("chains"), table=DATASETS)
    assert found.problems == []
    return found


def climate(rules, *lines):
    return with_inventory(*lines, rules=rules).assessment.impacts[0]


@pytest.mark.parametrize(
    ("dataset", "total", "coverage"),
    [
        ("ore", 20, 1),
        ("mix", 20, 1),
        ("kiln", 100, 0),
        ("pellets", 62, "0.6"),  # 50 + 0.6 × 20; its ore accounts for 600 of its 1000 kg
        ("sinter", 238, "0.75"),  # 200 + 0.9 × 20 + 40 × 0.5; 900 of 1200 kg
        ("iron", "1293.6", "13/16"),  # 1000 + 1.2 × 238 + 0.4 × 20; 900 + 400 of 1600 kg
    ],
)
def test_one_tonne_through_its_chain(rules, dataset, total, coverage):
    found = climate(rules, f"uses: Feed, amount: 1 t, dataset: {dataset}")
    assert (found.total, found.coverage) == (Fraction(total), Fraction(coverage))
    assert bool(found.not_covered) == (coverage != 1)


def test_gaps_are_named_through_a_chain(rules):
    lines = ("uses: Iron, amount: 1 t, dataset: iron", "uses: Lime, amount: 1, dataset: kiln")
    assessment = with_inventory(*lines, rules=rules).assessment
    no_dataset, gate_to_gate = shared_gaps(assessment, ENGLISH)
    assert no_dataset.endswith(": Flux; Blast.")
    assert gate_to_gate.endswith(": Kiln.")
    acidification = assessment.impacts[2]
    assert (acidification.total, acidification.coverage) == (Fraction("0.048"), 0)
    assert own_gaps(acidification, ENGLISH).endswith(": Iron; Sinter; Ore; Kiln.")


@pytest.mark.parametrize(
    ("lines", "said"),
    [
        (["emits: CO2, amount: 9"], "no input mass given; no energy given; no transport given"),
        ([ORE, "uses: Scrap, amount: 250", "uses: Well, kind: water, amount: 9 t"], "75 % of"),
        ([ORE, "uses: Scrap, amount: -250"], "75 % of"),
        ([ORE, "uses: Crates, amount: 2 pieces"], "100 % of input mass covered, apart from"),
        ([ORE, "uses: Power, amount: 9 kWh, dataset: power"], "; energy covered"),
        ([ORE, "uses: Power, amount: 9 kWh, dataset: stack"], "; energy partly covered"),
        ([ORE, "uses: Power, amount: 9 kWh"], "100 % of input mass covered; energy not covered"),
        (["uses: Iron, amount: 1 t, dataset: iron"], "; energy partly covered"),
        ([f"{ORE}, {LEGS}"], "; transport covered"),
        ([f"{ORE}, {LEGS}", "uses: Scrap, amount: 1"], "; transport partly covered"),
        ([f"{ORE}, transport: Rail 90 km"], "; transport not covered"),
        ([f"uses: Scrap, amount: 1 t, {LEGS}"], "0 % of input mass covered; no energy given"),
    ],
)
def test_coverage_in_words(rules, lines, said):
    assert said in basis_text(climate(rules, *lines), ENGLISH)


def test_a_share_is_not_rounded_to_all_or_none():
    shares = (0, 0.004, 0.62, 0.996, 1)
    assert list(map(coverage_percent, shares)) == ["0 %", "< 1 %", "62 %", "> 99 %", "100 %"]


def test_a_flow_that_comes_through_a_dataset_may_be_in_doubt(rules):
    found = with_inventory("uses: Feed, amount: 1 t, dataset: hot", ORE, rules=rules)
    assert found.codes == ["doubt-inventory-unit"]
    assert [each.in_doubt for each in found.assessment.impacts] == [False, False, True]


def test_a_result_in_another_kind_of_unit_is_an_error(rules):
    found = with_inventory("uses: Feed, amount: 1 t, dataset: odd", rules=rules)
    assert found.codes == ["dataset-unit"]
