"""The standards are whole, and a record is asked for each row that their cases say applies."""

from collections import Counter
from pathlib import Path

import pytest

import greensheet
from helpers.yaml_files import as_data, as_yaml

TESTS = Path(__file__).parents[1]
HEAD = {"format": 1, "example": True, "producer": {"name": "Mill"}, "year": 2025}

# Requirements, indicators, cases, and indicators by attribute: resource, energy, environment,
# product. Counted in clause 5.1 and Table 1 of each standard.
COUNTS = {
    "tssea-0010-2018": (8, 40, 43, [7, 7, 14, 12]),
    "heat-resistant-stainless": (9, 37, 39, [7, 8, 19, 3]),
    "ybt-4870-2020": (5, 32, 34, [5, 7, 15, 5]),
    "ybt-4951-2021": (6, 25, 30, [5, 1, 2, 17]),
    "stainless-core-slab": (7, 13, 13, [3, 1, 6, 3]),
}


def load(path):
    return as_data(path.read_text(encoding="utf-8"))


CASES = {path.stem: load(path) for path in sorted((TESTS.parent / "content/cases").glob("*.yaml"))}


@pytest.fixture(scope="module")
def standards():
    return {path.stem: load(path) for path in (TESTS.parent / "content/standards").glob("*.yaml")}


def test_every_standard_is_in_every_table(standards):
    assert set(standards) == set(CASES) == {*COUNTS, "tcisa-452-2024"}  # which has no Table 1


@pytest.mark.parametrize("name", COUNTS)
def test_counts(standards, name):
    indicators = standards[name]["indicators"].values()
    groups = Counter(indicator["group"] for indicator in indicators)
    assert (
        len(standards[name]["requirements"]),
        len(indicators),
        sum(len(indicator["cases"]) for indicator in indicators),
        [groups[group] for group in ("resource", "energy", "environment", "product")],
    ) == COUNTS[name]


def test_only_one_row_is_advisory_and_only_one_requirement_conditional(standards):
    def rows_with(key):
        return [
            (name, row)
            for name, standard in standards.items()
            for row, rule in (standard["requirements"] | standard["indicators"]).items()
            if rule.get(key)
        ]

    assert rows_with("advisory") == [("stainless-core-slab", "g")]
    assert rows_with("applies") == [("stainless-core-slab", "e")]


def read_products():
    for standard, table in CASES.items():
        changes = [case for case in table["cases"] if "row" not in case]
        for number, change in enumerate([{"facts": {}}, *changes]):
            name, facts = f"{standard}-{number}", table["facts"] | change["facts"]
            record = {**HEAD, "name": name.title(), "standard": standard, "facts": facts}
            rows = {*table["rows"], *change.get("adds", ())} - set(change.get("drops", ()))
            yield name, (record, rows)


PRODUCTS = dict(read_products())


@pytest.fixture(scope="module")
def products(tmp_path_factory):
    folder = tmp_path_factory.mktemp("applicability")
    for name, (record, _) in PRODUCTS.items():
        own_site = record | {"producer": {"name": "Mill", "site": name}}
        (folder / f"{name}.yaml").write_text(as_yaml(own_site), encoding="utf-8")
    results = greensheet.check(*folder.iterdir(), root=TESTS.parent)
    # The routes are as short as their rows allow, and so not always likely.
    faults = {p["code"] for p in results["problems"] if p["severity"] != "note"}
    assert faults <= {"doubt-unlikely-facts"}
    return {product["id"]: product for product in results["products"]}


@pytest.mark.parametrize("name", PRODUCTS)
def test_rows_that_apply_are_missing_until_answered(products, name):
    _, expected = PRODUCTS[name]
    statuses = {row: result["status"] for row, result in products[name]["indicators"].items()}
    applying = {row: status for row, status in statuses.items() if status != "not_applicable"}
    assert applying == dict.fromkeys(expected, "missing")
