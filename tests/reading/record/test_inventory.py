"""Inventory lines, and the standards' rules on data."""

import pytest

from greensheet.model.fraction import Fraction
from helpers.records import changed, example, pointed_at, read, with_inventory

SCRAP = "uses: Scrap, amount: 1 t"
SLAG = "waste: Slag, amount: 99"


def notes(found, code):
    assert [code for code in found.codes if not code.startswith("doubt-")] == []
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
        ("emits: CO2, amount: 186000 t/a, output: 60 万t/a", "emission", "0.31", "t"),
        ("emits: SO2, amount: 0.07 kg/t钢", "emission", "0.07", "kg"),
        ("uses: 自来水, amount: 3 m3, dataset: tap-water-cn", "water", 3, "m3"),
        ("uses: 氩气, amount: 2 m3", "energy", 2, "m3"),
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
        ("emits: CO2, amount: 未检出", "bound-not-allowed", "未检出"),
        ("emits: CO2, amount: 0.01L", "bound-not-allowed", "0.01L"),
        ("emits: CO2, amount: 5 m3", "wrong-unit", "5 m3"),
        ("emits: Phenol, amount: 5 mg/L", "wrong-unit", "5 mg/L"),
        ("emits: CO2, amount: 900 t/a", "no-output", "900 t/a"),
        ("emits: CO2, amount: 1, legs: [{dataset: rail-cn, distance: 5}]", "bad-line", "[{"),
        ("uses: Oil, amount: 1 m3, legs: [{dataset: rail-cn, distance: 5}]", "no-mass", "1 m3"),
        ("uses: Oil, amount: 1, legs: [{dataset: lime-cn, distance: 5}]", "not-transport", "lime"),
        ("uses: Oil, amount: 1, legs: [{dataset: rail-cn, distance: -5}]", "negative", "-5"),
        ("uses: Oil, amount: 1, legs: [{dataset: rail-cn, distance: 5 t}]", "wrong-unit", "5 t"),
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
    [("C02", "CO2"), ("二氧化炭", "CO2"), ("Sulfer dioxide", "SO2"), ("烟气SO2(SO2)", "SO2")],
)
def test_a_near_miss_is_kept_as_typed_with_a_suggestion(typed, meant):
    found = with_inventory(f"emits: {typed}, amount: 1")
    assert f"Did you mean `{meant}`?" in found.said("unknown-substance")[0]
    assert [flow["name"]["en"] for flow in found.product["uncharacterised"]] == [typed]
    assert {impact["total"] for impact in found.product["impacts"].values()} == {None}


def test_an_input_with_no_dataset_is_not_covered():
    found = with_inventory(SCRAP, SLAG, "uses: electricity, amount: 1 MWh, dataset: grid-cn-2024")
    assert [name["en"] for name in found.product["not_covered"]] == ["Scrap"]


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
    assert "no data: Raw material acquisition." in said


def test_a_negative_amount_is_noted():
    assert notes(with_inventory("uses: Steam, amount: -40"), "negative-amount") == ["-40}"]


def test_a_note_explains_old_data():
    assert notes(with_inventory(f"{SCRAP}, year: 2019, note: The last survey"), "old-data") == []


@pytest.mark.parametrize("flow", ["emits: 废水", "emits: Waste gas", "waste: 废液", "uses: 蒸汽"])
def test_a_volume_is_kept_and_nothing_is_guessed(flow):
    found = with_inventory(f"{flow}, amount: 1.2 m³")
    (line,) = found.assessment.record.inventory
    assert (line.amount, line.kg, line.kgce, line.emission) == (Fraction("1.2"), None, None, None)
    assert found.faults == []


def test_the_advice_on_a_bound_leads_to_no_other_bound():
    (said,) = with_inventory("emits: SO2, amount: 未检出").said("bound-not-allowed")
    assert "<" not in said
    assert "ND" not in said


def test_legs_multiply_mass_distance_and_factor():
    legs = (
        "[{dataset: rail-cn, distance: 800}, {dataset: 柴油货车（载重 30 t）, distance: 20000 m}]"
    )
    found = with_inventory(
        f"stage: raw_materials, uses: Ore, amount: 900000 t, output: 600000 t, legs: {legs}",
        "waste: Slag, amount: 100, legs: [{dataset: truck-diesel-8t-cn, distance: 10 km}]",
    )
    # 1.5 t × (800 × 0.01 + 20 × 0.078), and 0.1 t × 10 × 0.179
    by_stage = {"raw_materials": 14.34, "production": 0.179}
    assert found.product["impacts"]["climate_change"]["by_stage"] == by_stage


@pytest.mark.parametrize(
    ("line", "dataset", "is_misused"),
    [
        ("蒸汽, amount: 1 GJ", "grid-cn-2024", True),
        ("Limestone, amount: 1", "lime-cn", True),
        ("石灰石, amount: 1", "lime-cn", True),
        ("消石灰, amount: 1", "lime-cn", True),
        ("Ferronickel, amount: 1", "ferroalloy-cn", True),
        ("铁水, amount: 1 t", "tap-water-cn", True),
        ("Burnt lime, amount: 1", "lime-cn", False),
        ("活性石灰, amount: 1", "lime-cn", False),
        ("Lime (flux 7), amount: 1", "lime-cn", False),
        ("外购电, amount: 9 kWh", "grid-co2-hebei-2023", False),
        ("Haulage, amount: 9 t*km", "rail-cn", False),
    ],
)
def test_a_dataset_on_something_else_draws_a_warning(line, dataset, is_misused):
    found = with_inventory(f"uses: {line}, dataset: {dataset}")
    assert found.codes == ["dataset-purpose"] * is_misused


def test_a_dataset_that_fits_is_named_for_an_input_with_no_default():
    lines = [
        "uses: 岩棉, amount: 45",
        "uses: 电力, amount: 450 kWh",
        "uses: Lime, amount: 3 pieces",
    ]
    found = with_inventory(*lines)
    (said,) = found.said("dataset-fits")
    assert "`rock-wool-cn`" in said
    assert found.product["impacts"]["climate_change"]["total"] is None


def test_what_clause_6_asks_for_and_is_absent_is_listed():
    (said,) = read(example("pf-2")).said("absent-items")
    assert "lca.report.author" in said
    assert "producer.site" in said
    assert "lca.report.boundary" in said
    assert "lca.report.number" not in said


def test_a_dataset_whose_unit_does_not_fit_is_named_as_the_likely_fault():
    found = with_inventory("uses: steam, amount: 90 m3, dataset: grid-cn-2024")
    assert sorted(found.codes) == ["dataset-purpose", "wrong-unit"]
