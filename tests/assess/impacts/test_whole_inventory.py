"""What an inventory must list to be an LCA, and the doubts that its own figures raise."""

import re

import pytest

from greensheet.catalogue.rules import Rules
from helpers.datasets import VERIFIED, climate, shipped_rules_with, with_lca
from helpers.records import FURNITURE

SCRAP = "stage: raw_materials, uses: Scrap, amount: 1000"
POWER = "uses: electricity, amount: 400 kWh, dataset: grid-cn-2024"
GAS = "uses: natural_gas, amount: 100 m3"
NOX = "emits: NOx, amount: 0.1"
RESULTS = "results: {climate_change: 900, acidification: 3, eutrophication: 0.3}"


@pytest.mark.parametrize(
    ("lines", "lacks"),
    [
        ([SCRAP, POWER, GAS, NOX], ()),
        ([SCRAP, "uses: electricity, amount: 400 kWh"], ()),
        ([SCRAP.replace("1000", "999"), POWER, NOX], ("materials",)),
        ([SCRAP, "emits: CO2, amount: 90", NOX], ("energy",)),
        ([SCRAP, POWER.replace("400", "0"), "emits: CO2, amount: 90", NOX], ("energy",)),
        ([SCRAP, "uses: oxygen, amount: 40 m3", "emits: CO2, amount: 90", NOX], ("energy",)),
        # None of these ends up in the product.
        ([POWER, NOX, "uses: 循环水, amount: 5 t"], ("materials",)),
        ([POWER, NOX, "uses: 炼焦煤, amount: 1.2 t"], ("materials",)),
        ([POWER, NOX, "uses: Pallets, amount: 1.2 t, kind: packaging"], ("materials",)),
        ([POWER, NOX, "stage: use, uses: Scrap, amount: 1.2 t"], ("materials",)),
        # The works' own hot metal does not say what it was made from.
        ([POWER, NOX, "uses: Hot metal, amount: 1.2 t"], ("materials",)),
        # Only a works that burns fuel needs the other results.
        ([SCRAP, POWER], ()),
        ([SCRAP, POWER, GAS], ("results",)),
        ([SCRAP, POWER, "uses: 喷吹煤, amount: 20"], ("results",)),
    ],
)
def test_what_an_inventory_lacks(lines, lacks):
    assert with_lca(*lines).assessment.report_lacks == lacks


def test_declared_results_stand_in_only_with_their_link():
    assert with_lca(POWER, NOX, lca=RESULTS, link=True).assessment.report_lacks == ()
    assert with_lca(POWER, NOX, lca=RESULTS).assessment.report_lacks == ("link",)


def test_a_standard_without_the_rule_judges_as_before(tmp_path):
    shipped_rules_with(tmp_path)
    path = tmp_path / f"content/standards/{FURNITURE}.yaml"
    path.write_text(re.sub(r"  whole_inventory.*\n", "", path.read_text("utf-8")), "utf-8")
    short = with_lca(POWER, NOX, rules=Rules(tmp_path))
    assert (short.assessment.report_lacks, climate(short).own_range.high) == ((), None)
    assert with_lca(SCRAP, POWER, rules=Rules(tmp_path)).assessment.report_lacks == ("results",)


FERROCHROME = "uses: Ferrochrome, amount: 100, source: EPD 1, factor: "


@pytest.mark.parametrize(
    ("lines", "declared", "codes"),
    [
        # The gas releases 216.5 kg.
        ([GAS], None, []),
        ([GAS, "emits: CO2, amount: 108.25"], None, []),
        ([GAS, "emits: CO2, amount: 108"], None, ["doubt-direct-emissions"]),
        ([GAS, "emits: CO2, amount: 0"], None, ["doubt-direct-emissions"]),
        # A fifth of 2,350 is 470.
        ([FERROCHROME + "470 kg CO2 eq/t"], None, []),
        ([FERROCHROME + "469 kg CO2 eq/t"], None, ["doubt-factor"]),
        ([FERROCHROME + "4800 t CO2 eq/t"], None, ["doubt-inventory-amount"]),
        (["uses: Steam, amount: 100, source: Waste heat, factor: 0 kg CO2 eq/t"], None, []),
        # The low end is 231.08 + 216.5, which is a quarter above 358.06.
        ([GAS], 359, []),
        ([GAS], 358, ["doubt-declared-low"]),
        (["emits: CO2, amount: -500"], None, ["doubt-negative-total"]),
    ],
)
def test_doubts(lines, declared, codes):
    lca = f"results: {{climate_change: {declared}}}" if declared else ""
    outcome = with_lca(SCRAP, POWER, NOX, *lines, lca=f"{lca}\n  {VERIFIED}", link=True)
    assert (outcome.codes, climate(outcome).in_doubt) == (codes, bool(codes))


def test_no_reason_closes_a_negative_total():
    lines = [SCRAP, POWER, NOX, "emits: CO2, amount: -500"]
    assessment = with_lca(*lines, confirmed="{inventory: We sell our gas.}").assessment
    assert [doubt.code for doubt in assessment.open_doubts] == ["doubt-negative-total"]


def test_an_honest_inventory_draws_no_note_of_its_own():
    lines = [SCRAP, POWER, GAS, NOX, "uses: 生石灰, amount: 40, dataset: lime-cn"]
    lines += ["uses: 新水, amount: 2 m3", "uses: 生铁, amount: 90", "emits: 油雾, amount: 4 g"]
    lines += ["waste: Slag, amount: 200", "waste: Rags, amount: 0.1"]
    assert {p.code for p in with_lca(*lines).problems} == {"absent-items", "empty-stage"}


def test_no2_beside_nox_is_noted_only_in_one_process():
    assert with_lca(NOX, "emits: NO2, amount: 0.02").said("counted-twice")
    assert not with_lca(NOX, "process: sinter, emits: NO2, amount: 0.02").said("counted-twice")


def test_a_heavy_input_with_no_default_is_noted():
    found = with_lca("uses: Charge A, amount: 101", "uses: Charge B, amount: 100", SCRAP)
    assert [said.partition(",")[0] for said in found.said("no-default")] == [
        "No default is known for Charge A"
    ]


@pytest.mark.parametrize(
    ("lines", "codes"),
    [
        ([GAS], set()),
        ([POWER, "uses: diesel, amount: 2 L"], {"default-unit"}),
        ([POWER, "uses: hydrogen, amount: 2 m3"], {"no-default"}),
        ([POWER, "uses: 混合煤气, amount: 200 m3"], set()),
    ],
)
def test_energy_that_is_in_no_figure_is_noted(lines, codes):
    found = {problem.code for problem in with_lca(SCRAP, *lines).problems}
    assert found - {"absent-items", "empty-stage"} == codes


def test_a_placeholder_is_no_source_for_a_factor():
    assert "no-source" in with_lca("uses: Tin, amount: 1, factor: 9 t CO2/t, source: 待补充").codes
