"""The fields of a product that only some records and standards have."""

import pytest

from greensheet.api.plain_keys import api_schema
from greensheet.api.standard_json import standard_json
from helpers.records import SHAPES, read, record, shape_record, shape_rules, with_inventory
from helpers.schema import closed_validator

SCHEMA = api_schema()


def shape(name):
    return read(shape_record(name), shape_rules()).product


@pytest.mark.parametrize("path", sorted(SHAPES.rglob("products/*.yaml")), ids=lambda p: p.stem)
def test_every_shape_keeps_to_the_schema(path):
    closed_validator(SCHEMA, "product").validate(shape(path.stem))


@pytest.mark.parametrize("key", shape_rules().standard_files)
def test_every_standard_keeps_to_the_schema(key):
    closed_validator(SCHEMA, "standard").validate(standard_json(shape_rules().standard(key)))


def test_levels():
    product = shape("pig-iron")
    row = product["indicators"]["furnace_energy"]
    assert (product["level"], row["level"], row["value"]) == ("two", "two", 375)
    assert [limit["max"] for limit in row["levels"].values()] == [368.22, 377.22, 422.22]
    assert product["next_level"] == {"level": "one", "rows": ["furnace_energy"]}


def test_a_strict_end_a_spare_row_and_parts():
    (strict,) = (row for row in shape("clinker")["indicators"].values() if row["value"])
    assert (strict["status"], strict["max"], strict["below"]) == ("fail", 0.722, True)
    aluminium = shape("aluminium")
    (group,) = (each for each in aluminium["alternatives"].values() if each["status"] == "pass")
    assert (group["needed"], group["passed"]) == (2, 2)
    assert [key for key in group["rows"] if "spare" in aluminium["indicators"][key]] == [
        "grid_intensity"
    ]
    (part,) = shape("jersey")["indicators"]["effluent"]["parts"].values()
    assert (part["status"], part["value"], part["max"]) == ("pass", 64, 100)


def test_a_doubt_has_its_message_in_each_language_and_then_its_reason():
    body = "indicators:\n  water_reuse: {value: 0.98, evidence: Water balance}\n"
    open_, closed = (
        read(record(body + more)).product for more in ("", "confirmed: {water_reuse: Sea water}")
    )
    (doubt,) = open_["doubts"]
    assert (doubt["subject"], doubt["confirmed"]) == ("water_reuse", None)
    assert doubt["message"]["en"] != doubt["message"]["zh"]
    assert closed["doubts"] == [doubt | {"confirmed": {"en": "Sea water", "zh": "Sea water"}}]
    rows = (product["indicators"]["water_reuse"] for product in (open_, closed))
    assert [(row["status"], "in_doubt" in row) for row in rows] == [
        ("undecided", True),
        ("fail", False),
    ]


def test_a_declared_total_keeps_its_digits_and_displays_fewer():
    impact = read(record("lca: {results: {acidification: 3.14159}}")).product["impacts"]
    fields = "total", "declared", "is_declared", "display", "coverage"
    assert [impact["acidification"][key] for key in fields] == [
        3.14159,
        3.14159,
        True,
        "3.14",
        None,
    ]


def test_the_inventory_is_per_functional_unit_and_keeps_a_factor_with_its_source():
    product = with_inventory(
        "emits: SO2, amount: 42 t, output: 600000 t",
        "uses: Ferrochrome, amount: 290, factor: 4.8 t CO2 eq/t, source: EPD 7",
    ).product
    closed_validator(SCHEMA, "product").validate(product)
    emitted, bought = product["inventory"]
    assert [emitted[key] for key in ("substance", "to", "kg")] == ["SO2", "air", 0.07]
    assert (bought["factor"], bought["source"]["en"]) == ("4.8 t CO2 eq/t", "EPD 7")
    assert product["impacts"]["climate_change"]["total"] == 1392
