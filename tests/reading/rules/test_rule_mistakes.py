"""A standard's own mistakes in levels, limits, alternatives and parts are caught and located."""

import pytest

from helpers.records import changed, paper_standard, read_rules, shape_standard

ENERGY, TAXONOMY, TEXTILE = "energy-norm", "taxonomy", "textile"
LEVEL_TWO = "          two: 370 + 3.61 * min(5, max(0, 62 - ore))\n"
FACTS = "  bleached: {type: boolean, name: Bleached}\n"
SHARE = "  share: {type: number, name: Share, min: 0, max: 100}\n"


@pytest.mark.parametrize(
    ("name", "old", "new", "code", "at"),
    [
        (ENERGY, "two: 370", "two: 360", "bad-levels", "- applies: furnace"),
        (ENERGY, "two: 370", "two: 370 - (10 if ore == 58 else 0)", "bad-levels", "- applies"),
        (ENERGY, LEVEL_TWO, "", "bad-levels", "max:"),
        (ENERGY, "two: 370", "twoo: 370", "unknown-level", "370"),
        (ENERGY, "min(5, max", "min(max", "bad-expression", "361"),
        (ENERGY, "(22, -4.20)", "(21, -4.20)", "bad-expression", ">-"),
        (ENERGY, "(22, -4.20)", "(22, age)", "bad-expression", ">-"),
        (ENERGY, "(22, -4.20)", "22, -4.20", "bad-expression", ">-"),
        (ENERGY, "46.46 if wet else 0", "46.46 if wet", "bad-expression", ">-"),
        (ENERGY, "46.46 if wet", "46.46 if age", "bad-expression", ">-"),
        (ENERGY, "5.5 if age > 25", "ore if age > 25", "absent-fact", "- applies: ovens"),
        (ENERGY, "s: ovens", "s: interpolate(age, (1, 1), (2, 2)) > 1", "bad-expression", "inter"),
        (ENERGY, "levels:", "carriers: [peat]\nlevels:", "unknown-carrier", "peat"),
        (ENERGY, "unit: kgce/t", "unit: kgce/t\n    stage: use", "unknown-stage", "use"),
        (ENERGY, "unit: kgce/t", "unit: kgce/t\n    inventory: energy", "required", "energy"),
        (TAXONOMY, "below: 0.722", "below: {a: 1, b: 2}", "bad-levels", "below"),
        (TAXONOMY, "below: 0.722", "below: 0.722, max: 0.8", "bad-case", "0.722"),
        (TAXONOMY, "below: 0.722", "below: 0.722, min: 0.722", "empty-range", "- {applies"),
        (TAXONOMY, "below: 0.722", "below: 0.722, not_detected: yes", "bad-case", "yes"),
        (TAXONOMY, "below: 0.722", "not_detected: no", "bad-case", "{applies"),
        (TAXONOMY, "steel_ghg, scrap]", "steel_ghg, scarp]", "unknown-row", "scarp"),
        (TAXONOMY, "steel_ghg, scrap]", "scrap, scrap]", "bad-alternatives", "scrap]"),
        (TAXONOMY, "steel_ghg, scrap]", "scrap, aluminium_ghg]", "bad-alternatives", "alumin"),
        (TAXONOMY, '"%"', '"%"\n    advisory: true', "bad-alternatives", "scrap]"),
        (TAXONOMY, "at_least: 1", "at_least: 0", "bad-alternatives", "0"),
        (TAXONOMY, "at_least: 1", "at_least: 1.5", "bad-alternatives", "1.5"),
        (TAXONOMY, "else 3", "else 4", "bad-alternatives", "2 if"),
        (TAXONOMY, "low_carbon_steel:", "scrap:", "defined-twice", "scrap"),
        (TEXTILE, "    scale: [1, 5]\n", "", "required", "true"),
        (TEXTILE, "min: 3-4", "min: 3-5", "bad-expression", "3-5"),
        (TEXTILE, "half_grades: true", "half_grades: false", "bad-expression", "3-4"),
        (TEXTILE, ", max: 20}", "}", "bad-case", "formaldehyde"),
        (TEXTILE, "min: 4.0", "min: 8.0", "empty-range", "ph"),
        (TEXTILE, '"5.2"', '"5.2"\n    unit: mg/kg', "bad-case", "mg/kg"),
        (TEXTILE, "- attested: {", "- no_limit: {", "bad-case", "no_limit"),
        (TEXTILE, "    cases:\n      - {min: 3-4}\n", "", "required", "fastness"),
        (TEXTILE, "    scale:", "    parts_need_finding: true\n    scale:", "required", "true"),
        (TEXTILE, "ends: 2030", "ends: 2010", "ends-too-early", "2010"),
    ],
)
def test_a_mistake_is_located_and_gives_no_standard(name, old, new, code, at):
    standard, found = read_rules(changed(shape_standard(name), old, new))
    assert [(each, place[: len(at)]) for each, place in found.faults] == [(code, at)]
    assert standard is None


@pytest.mark.parametrize(
    ("typed", "advice"),
    [
        ("<0.722", "below: 0.722"),
        ("＜ 0.722 t/t", "below: 0.722"),
        ("≤0.722", "max: 0.722"),
        ("'>0.722'", "above: 0.722"),
        ("≥ 90", "min: 90"),
        ("不大于0.722", "max: 0.722"),
        ("小于等于0.722", "max: 0.722"),
        ("under 0.722", "below: 0.722"),
        ("6～9", "min: 6, max: 9"),
        ("不得检出", "not_detected: true"),
        ("ND", "not_detected: true"),
    ],
)
def test_a_limit_typed_as_printed_is_told_a_key_that_works(typed, advice):
    _, found = read_rules(changed(paper_standard(), "max: 20", f"max: {typed}"))
    (said,) = found.said("bad-expression")
    assert f"write `{advice}`" in said
    assert read_rules(changed(paper_standard(), "max: 20", advice))[1].faults == []


@pytest.mark.parametrize(
    ("first", "second", "missed"),
    [
        ("share < 50", "share > 50", "share = 50"),
        ("share <= 30", "share >= 50", "share = 40"),
        ("bleached and share < 50", "bleached and share > 50", "bleached = true, share = 50"),
        ("year < 2025", "year > 2025", "year = 2025"),
        ("share <= 50", "share > 50", None),
        ("year <= 2025", "year >= 2026", None),
        ("10 < share <= 50", "50 < share < 90", None),
        ("bleached and share < 50", "not bleached and share > 50", None),
    ],
)
def test_a_gap_between_cases_is_a_warning(first, second, missed):
    text = changed(changed(paper_standard(), FACTS, FACTS + SHARE), "pulp == 'virgin'", first)
    standard, found = read_rules(changed(text, "pulp == 'recycled'", second))
    examples = [said.partition("happens with: ")[2] for said in found.said("case-gap")]
    assert examples == ([f"{missed}."] if missed else [])
    assert standard and not any(problem.stops_strict_build for problem in found.problems)


@pytest.mark.parametrize(("unit", "meant"), [("kgec/t", ["kgce/t"]), ("CFU/g", [])])
def test_a_unit_one_slip_from_a_known_one_is_a_warning(unit, meant):
    standard, found = read_rules(changed(shape_standard(TAXONOMY), "MWh/t", unit))
    assert [said.split("`")[-2] for said in found.said("unit-slip")] == meant
    assert standard.indicators["smelting_power"].unit == unit


def test_levels_that_no_limit_tells_apart_are_a_warning():
    standard, found = read_rules(shape_standard(TAXONOMY) + "levels: {a: A, b: B}\n")
    assert (list(standard.levels), found.codes) == (["a", "b"], ["unused-levels"])


def test_a_fact_called_year_hides_the_record_s():
    fact = "  year: {type: choice, name: Vintage, options: {old: Old}}\n"
    text = changed(paper_standard(), FACTS, FACTS + fact)
    assert read_rules(changed(text, "s: bleached", "s: year == 'old'"))[1].codes == []
    assert read_rules(changed(text, "s: bleached", "s: year > 2020"))[1].codes == ["bad-expression"]


def test_the_form_s_carriers_are_those_named():
    standard, _ = read_rules(shape_standard(ENERGY) + "carriers: [Coke, electricity]\n")
    assert standard.carriers == ("coke", "electricity")
