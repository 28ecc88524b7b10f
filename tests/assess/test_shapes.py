"""Standards of the shapes in tests/data/shapes/ give the verdicts that their figures call for."""

import pytest

import greensheet
from helpers.records import SHAPES, changed, read, shape_record, shape_rules

IRON = "inputs: {consumed: 535000, recovered: 160000, output: 1000000}"
COKE = "volatile: 24.5, wet: true, age: 20"


def product(name, *changes):
    text = shape_record(name)
    for old, new in changes:
        text = changed(text, old, new)
    return read(text, shape_rules()).product


def test_the_catalogue_checks_clean():
    result = greensheet.check(root=SHAPES)
    assert result["problems"] == []
    assert {each["id"]: (each["verdict"], each["level"]) for each in result["products"]} == {
        "aluminium": ("conforms", None),
        "clinker": ("fails", None),
        "coke": ("conforms", "one"),
        "jersey": ("conforms", None),
        "pig-iron": ("conforms", "two"),
        "rebar": ("conforms", None),
    }


# Each point of ore grade under 62 % adds 3.61, for five points at most: 18.05.
@pytest.mark.parametrize(
    ("ore", "value", "level"),
    [
        (62, "361", "one"),
        (65, "361.01", "two"),
        (65, "415", "three"),
        (62, "415.01", None),
        (60, "368.22", "one"),
        (60, "368.23", "two"),
        (50, "433.05", "three"),
        (50, "433.06", None),
    ],
)
def test_levels_with_a_capped_term(ore, value, level):
    found = product("pig-iron", ("ore: 60", f"ore: {ore}"), (IRON, f"value: {value}"))
    assert (found["verdict"], found["level"]) == ("conforms" if level else "fails", level)


def test_a_formula_in_tce_gives_kgce():
    assert product("pig-iron")["indicators"]["furnace_energy"]["value"] == 375


@pytest.mark.parametrize(
    ("facts", "limit"),
    [
        ("volatile: 21, wet: false, age: 15", "126.7"),
        ("volatile: 28, wet: false, age: 26", "159.21"),
        ("volatile: 24.5, wet: true, age: 25", "190.36"),  # 135 + 46.46 + 2.5 + 6.4
    ],
)
def test_an_interpolated_limit_is_exact(facts, limit):
    verdicts = [
        product("coke", (COKE, facts), ("188", v))["verdict"] for v in (limit, f"{limit}01")
    ]
    assert verdicts == ["conforms", "fails"]


@pytest.mark.parametrize("volatile", ["20.9", "28.1"])
def test_there_is_no_limit_outside_the_points(volatile):
    found = product("coke", ("24.5", volatile), ("188", "100"))
    assert found["verdict"] == "incomplete"
    assert found["indicators"]["coke_energy"]["status"] == "undecided"


@pytest.mark.parametrize(
    ("value", "verdict"),
    [
        ("0.7219", "conforms"),
        ("722 kg CO₂ eq/t", "fails"),
        ("721 kg CO₂ eq/t", "conforms"),
        ("<0.722", "conforms"),
        ("≤0.722", "incomplete"),
    ],
)
def test_a_strict_limit(value, verdict):
    assert product("clinker", ("0.722", value))["verdict"] == verdict


@pytest.mark.parametrize(
    ("ghg", "scrap", "verdict"),
    [
        ("0.209", "89", "conforms"),
        ("0.21", "90", "conforms"),
        ("0.21", "89", "fails"),
        ("", "89", "incomplete"),
    ],
)
def test_either_of_two(ghg, scrap, verdict):
    row = f"indicators:\n  steel_ghg: {{value: {ghg}, evidence: Verified report 2025}}"
    assert product("rebar", ("96", scrap), ("indicators:", row))["verdict"] == verdict


@pytest.mark.parametrize(
    ("year", "grid", "power", "verdict"),
    [
        (2025, 101, 15.6, "fails"),
        (2025, 100, 15.6, "conforms"),
        (2026, 101, 15.5, "fails"),
        (2026, 100, 15.5, "conforms"),
    ],
)
def test_two_of_three_until_a_year(year, grid, power, verdict):
    changes = ("year: 2025", f"year: {year}"), ("420", str(grid)), ("13.6", str(power))
    assert product("aluminium", *changes)["verdict"] == verdict


@pytest.mark.parametrize(
    ("old", "new", "verdict"),
    [
        ("value: 4", "value: 3-4", "conforms"),
        ("value: 4", "value: 3", "fails"),
        ("value: 4", "samples: [4-5, 2-3]", "fails"),
        ("formaldehyde: 12", "formaldehyde: 2.1 mg/100g", "fails"),
        ("ph: 6.5", "ph: 7.6", "fails"),
        ("ph: 6.5, ", "", "incomplete"),
        ('"<5"', "6", "fails"),
        (", met: true", "", "incomplete"),
        ("cod: 64}, met: true", "cod: 64, cr6: 0.5}", "fails"),
    ],
)
def test_half_grades_and_parts(old, new, verdict):
    assert product("jersey", (old, new))["verdict"] == verdict


def test_a_year_in_doubt_does_not_say_how_many_rows_must_pass():
    assert product("aluminium", ("year: 2025", "year: 2026"))["verdict"] == "fails"
    assert product("aluminium", ("year: 2025", "year: 2090"))["verdict"] == "incomplete"


@pytest.mark.parametrize(
    ("typed", "status"), [("<5", "pass"), ("0~5", "undecided"), (">0", "fail")]
)
def test_only_a_detection_limit_shows_that_none_was_detected(typed, status):
    row = product("jersey", ('amines: "<5"', f'amines: "{typed}"'))["indicators"]["residues"]
    assert row["status"] == status
