"""The data files under api/v1/."""

import csv
import json

import pytest
import yaml
from jsonschema import Draft202012Validator

from helpers.records import example
from helpers.schema import closed_validator
from helpers.support import EXAMPLES, ROOT, greensheet


def load(site, name):
    return json.loads((site / "api/v1" / name).read_bytes())


def validator(site, kind):
    schema = load(site, "schema.json")
    Draft202012Validator.check_schema(schema)
    return closed_validator(schema, kind)


def rows(site, name):
    with (site / "api/v1" / name).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize(
    ("pattern", "kind", "count"),
    [
        ("products.json", "products", 1),
        ("products/*.json", "product", len(EXAMPLES) + 1),  # one has a former id
        ("standards/*.json", "standard", 6),
    ],
)
def test_every_file_keeps_to_the_schema(site, pattern, kind, count):
    paths = list((site / "api/v1").glob(pattern))
    assert len(paths) == count
    check = validator(site, kind)
    for path in paths:
        check.validate(json.loads(path.read_bytes()))


def test_the_command_prints_the_same_products(site):
    printed = json.loads(greensheet(ROOT, "check", "--format", "json").stdout)
    validator(site, "check").validate(printed)
    for product, path in zip(printed["products"], EXAMPLES, strict=True):
        # The editor also sees what is confidential.
        is_same = product == load(site, f"products/{path.stem}.json")
        assert is_same != bool(product["confidential"]), path.stem


def test_a_product_has_its_figures(site):
    product = load(site, "products/pf-2.json")
    expected = {"status": "pass", "value": 47.5, "unit": "kgce/t", "min": None, "max": 49.273}
    assert expected.items() <= product["indicators"]["energy_eaf"].items()
    assert product["impacts"]["climate_change"]["by_stage"] == {"production": 569.965}
    assert product["impacts"]["eutrophication"]["total"] is None


@pytest.mark.parametrize("name", ["products.csv", "indicators.csv"])
def test_a_csv_tells_excel_its_encoding(site, name):
    data = (site / "api/v1" / name).read_bytes()
    assert data.startswith(b"\xef\xbb\xbf")
    assert data.count(b"\n") == data.count(b"\r\n")


def test_the_products_csv_leaves_absent_figures_empty(site):
    (row,) = (row for row in rows(site, "products.csv") if row["id"] == "pf-2")
    assert row["name_zh"] == "免磷化钢带"
    assert (row["climate_change"], row["eutrophication"]) == ("569.965", "")


def test_the_indicators_csv_keeps_negative_figures_as_numbers(site):
    by_key = {(row["product"], row["indicator"]): row for row in rows(site, "indicators.csv")}
    converter = by_key["pf-1", "energy_converter"]
    assert float(converter["value"]) == pytest.approx((66_000 - 181_000) / 4350)
    assert float(converter["max"]) == -20
    assert by_key["pf-2", "water_reuse"]["value"] == ""


def test_one_request_finds_a_product_by_its_facts_numbers_and_range(site):
    listing = load(site, "products.json")
    entry = next(each for each in listing["products"] if each["id"] == "kw-304")
    (row,) = (row for row in rows(site, "products.csv") if row["id"] == "kw-304")
    typed = yaml.safe_load(example("kw-304"))
    assert entry["facts"] == json.loads(row["facts"]) == typed["facts"]
    assert row["facts.processes"].split(";") == typed["facts"]["processes"]
    assert entry["url"] == row["url"]
    assert entry["url"].endswith("products/kw-304/")
    assert (row["report_number"], row["producer_id"]) == ("LCA-25-045", entry["producer"]["id"])
    span = entry["impacts"]["climate_change"]["range"]
    assert [float(row[f"climate_change_{end}"]) for end in ("low", "high")] == [
        span["low"],
        span["high"],
    ]
    assert float(row["climate_change"]) < span["low"] < span["high"]


def test_an_own_range_with_no_upper_end_takes_the_typical_one(site):
    (row,) = (row for row in rows(site, "products.csv") if row["id"] == "pf-2")
    columns = "climate_change_own_low", "climate_change_own_high", "eutrophication_low"
    assert [row[name] for name in columns] == ["569.965", "", ""]
    # 40 % of its charge is iron: 150 + 13 × 40, and 1,100 + 21 × 40.
    assert [float(row[f"climate_change_{end}"]) for end in ("low", "high")] == [670, 1940]


def test_only_the_list_holds_the_day_of_the_build(site):
    day = load(site, "products.json")["built"].encode()
    holding = [path.name for path in (site / "api").rglob("*.*") if day in path.read_bytes()]
    assert holding == ["products.json"]
