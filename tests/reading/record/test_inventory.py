"""Inventory lines, and the standards' rules on data."""

from fractions import Fraction

import pytest

from helpers.records import SLAB, changed, example, pointed_at, read, with_entry, with_inventory

SCRAP = "uses: Scrap, amount: 1 t"
SLAG = "waste: Slag, amount: 99"


def notes(found, code):
    assert found.faults == []
    return [pointed_at(p) for p in found.problems if p.code == code]


@pytest.mark.parametrize(
    ("line", "kind", "amount", "unit"),
    [
        ("uses: Scrap, amount: 1100", "raw", 1100, "kg"),
        ("uses: Lime, amount: 3 万吨, output: 60 万吨, kind: 辅料", "auxiliary", "1/20", "吨"),
        ("uses: 电力, amount: 450 kWh/t", "energy", 450, "kWh"),
        ("uses: Solar power, amount: 2 kWh/kg", "energy", 2000, "kWh"),
        ("uses: 新水, amount: 3 m3", "water", 3, "m3"),
        ("uses: Rail, amount: 350 t·km", "transport", 350, "t·km"),
        ("waste: Slag, amount: 120, output: 500 kg", "waste", 240, "kg"),
    ],
)
def test_a_line_is_brought_to_one_tonne(line, kind, amount, unit):
    (found,) = with_inventory(line).assessment.record.inventory
    assert (found.kind, found.amount, found.unit) == (kind, Fraction(amount), unit)


@pytest.mark.parametrize(
    ("line", "code", "at"),
    [
        ("amount: 1", "bad-line", "{stage"),
        ("uses: Coke, emits: CO2, amount: 1", "bad-line", "{stage"),
        ("uses: Coke, amount: 1, to: air", "bad-line", "air"),
        ("emits: CO2, amount: 1, dataset: grid-cn-2024", "bad-line", "grid"),
        ("emits: CO2, amount: ", "required", "}"),
        ("emits: CO2, amount: <1", "bound-not-allowed", "<1"),
        ("emits: CO2, amount: 1 kg/t, output: 5 t", "wrong-unit", "1 kg/t"),
        ("emits: co, amount: 1", "ambiguous-substance", "co"),
        ("uses: electricity, amount: 450", "no-unit", "450"),
        ("uses: Scrap, amount: 3 trucks", "unknown-unit", "3 trucks"),
    ],
)
def test_a_line_that_is_unclear_is_refused(line, code, at):
    ((found, place),) = with_inventory(line).faults
    assert (found, place[: len(at)]) == (code, at)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [("C02", "CO2"), ("二氧化炭", "CO2"), ("Sulfer dioxide", "SO2"), ("二氧化硫(SO2)", "SO2")],
)
def test_a_near_miss_is_kept_as_typed_with_a_suggestion(typed, meant):
    found = with_inventory(f"emits: {typed}, amount: 1")
    assert f"Did you mean `{meant}`?" in found.said("unknown-substance")[0]
    assert [flow["name"]["en"] for flow in found.product["uncharacterised"]] == [typed]
    assert {impact["total"] for impact in found.product["impacts"].values()} == {None}


def test_an_input_with_no_dataset_is_not_covered():
    found = with_inventory(SCRAP, SLAG, "uses: electricity, amount: 1 MWh, dataset: grid-cn-2024")
    assert [name["en"] for name in found.product["not_covered"]] == ["Scrap"]


@pytest.mark.parametrize(
    ("lines", "is_noted"),
    [
        (["uses: Oil, amount: 0.999"], True),
        (["uses: Oil, amount: 1"], False),
        (["uses: Oil, amount: 0.6", "uses: Oil, amount: 600 g"], False),
        (["uses: Oil, amount: 0.1, toxic: true"], False),
        (["uses: 氢氟酸, amount: 0.1"], False),
    ],
)
def test_the_cut_off_for_auxiliaries(lines, is_noted):
    found = with_inventory(SCRAP, *(f"kind: auxiliary, {line}" for line in lines))
    assert len(notes(found, "cutoff-auxiliary")) == is_noted


@pytest.mark.parametrize(
    ("rest", "expected"), [("0.99", ["0.99}"]), ("1", []), ("0.5, toxic: 是", [])]
)
def test_the_cut_off_for_solid_waste(rest, expected):
    assert notes(with_inventory(SLAG, f"waste: Dust, amount: {rest}"), "cutoff-waste") == expected


def test_the_core_slab_has_no_cut_offs():
    found = with_inventory(SLAG, "waste: Dust, amount: 0.1", standard=SLAB)
    assert notes(found, "cutoff-waste") == []


def test_data_three_years_from_the_report_year_is_old():
    found = with_inventory(*(f"{SCRAP}, year: {year}" for year in (2022, 2023, 2027, 2028)))
    assert notes(found, "old-data") == ["2022}", "2028}"]


@pytest.mark.parametrize(("year", "expected"), [(2026, []), (2027, ["grid-cn-2024}"])])
def test_a_dataset_has_an_age_too(year, expected):
    found = read(changed(example("pf-2"), "year: 2025", f"year: {year}"))
    assert notes(found, "old-data") == expected


def test_each_stage_inside_the_boundary_needs_data():
    stages = with_inventory(SCRAP).assessment.standard.lca.stages.values()
    inside = [f"stage: {stage.id}, {SCRAP}" for stage in stages if not stage.outside]
    assert notes(with_inventory(*inside), "empty-stage") == []
    (said,) = with_inventory(*inside[1:]).said("empty-stage")
    assert said.startswith("Raw material")


def test_a_negative_amount_is_noted():
    assert notes(with_inventory("uses: Steam, amount: -40"), "negative-amount") == ["-40}"]


def test_a_slip_of_a_thousand_is_noted_and_changes_no_status():
    slipped = with_entry("so2_rolling", "value: 0.03 mg/t", "evidence: R")
    assert len(notes(slipped, "implausible")) == 1
    assert slipped.product["indicators"]["so2_rolling"]["status"] == "pass"
    assert notes(with_inventory("emits: CO2, amount: 1800 t"), "implausible") == ["1800 t}"]
    assert notes(with_inventory("emits: CO2, amount: 1800"), "implausible") == []


def test_what_clause_6_asks_for_and_is_absent_is_listed():
    (said,) = read(example("pf-2")).said("absent-items")
    assert "lca.report.author" in said
    assert "lca.report.number" not in said
