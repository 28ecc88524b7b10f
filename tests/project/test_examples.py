"""The example records are valid, plainly invented, and show all that an editor may need to copy."""

import re
from collections import Counter

import pytest

import greensheet
from helpers.support import EXAMPLES, ROOT
from helpers.yaml_files import as_data

# The verdict of each example, and the rows that fail it.
EXPECTED = {
    "bay-301": ("conforms", set()),
    "bay-304": ("conforms", set()),
    "bay-304l": ("conforms", set()),
    "cs-deck": ("incomplete", set()),
    "cs-floor": ("conforms", {"g"}),
    "cs-partition": ("conforms", set()),
    "cs-roof": ("conforms", set()),
    "cs-wall": ("fails", {"water_reuse", "noise_night"}),
    "hr-309s": ("incomplete", set()),
    "hr-310s": ("conforms", set()),
    "hr-409": ("fails", {"b", "nox_sinter", "tramp_elements"}),
    "kw-201": ("fails", {"cr_content", "salt_spray"}),
    "kw-2205": ("incomplete", set()),
    "kw-304": ("conforms", set()),
    "kw-410": ("conforms", set()),
    "kw-420": ("conforms", set()),
    "kw-430": ("fails", {"water_intake", "elongation"}),
    "low-carbon-coil": ("conforms", set()),
    "low-carbon-plate": ("conforms", set()),
    "low-carbon-rebar": ("conforms", set()),
    "low-carbon-wire-rod": ("fails", {"co2"}),
    "pf-1": ("conforms", set()),
    "pf-2": ("incomplete", set()),
    "pf-3": ("fails", {"energy_eaf"}),
    "pf-4": ("incomplete", set()),
    "pf-locker": ("conforms", set()),
    "tp-chromium": ("conforms", set()),
    "tp-crown": ("conforms", set()),
    "tp-drinks-2023": ("fails", {"water_intake", "water_reuse"}),
    "tp-drinks-2024": ("conforms", set()),
    "tp-drinks-2025": ("conforms", set()),
    "tp-j": ("incomplete", set()),
    "tp-k": ("conforms", set()),
    "tp-lacquered": ("fails", {"passivation_cr", "smudge"}),
    "tp-lids": ("incomplete", set()),
    "tp-oil": ("conforms", set()),
    "tp-tea": ("conforms", set()),
}
STAINLESS_ROUTES = {"converter", "eaf", "aod", "laterite_blast_furnace", "rkef"}
ROUTES = {
    "tssea-0010-2018": STAINLESS_ROUTES,
    "heat-resistant-stainless": STAINLESS_ROUTES,
    "ybt-4870-2020": {"converter", "eaf"},
    "ybt-4951-2021": {"tin", "chromium"},
}
PATHS = {name: ROOT / "content" / "products" / f"{name}.yaml" for name in EXPECTED}


@pytest.fixture(scope="module")
def results():
    return greensheet.check(root=ROOT)


@pytest.fixture(scope="module")
def products(results):
    return {product["id"]: product for product in results["products"]}


@pytest.fixture(scope="module")
def records():
    records = {name: as_data(path.read_text(encoding="utf-8")) for name, path in PATHS.items()}
    works = {path.stem: as_data(path.read_bytes()) for path in ROOT.glob("content/works/*.yaml")}
    return {name: works.get(each.get("works"), {}) | each for name, each in records.items()}


def rows(product):
    return product["requirements"] | product["indicators"]


def test_all_are_listed_here():
    assert sorted(PATHS.values()) == EXAMPLES


def test_they_draw_no_warning_but_the_one_doubt_that_is_meant(results):
    faults = [(p["file"], p["code"]) for p in results["problems"] if p["severity"] != "note"]
    assert faults == [("content/products/tp-lids.yaml", "doubt-too-small")]


def test_they_show_an_open_doubt_and_a_confirmed_one(products):
    doubts = {k: [bool(d["confirmed"]) for d in p["doubts"]] for k, p in products.items()}
    assert {key: each for key, each in doubts.items() if each} == {
        "cs-roof": [True],
        "tp-lids": [False],
    }


def test_they_show_each_kind_of_footprint_and_most_are_closed(products):
    spans = [product["impacts"]["climate_change"]["own_range"] for product in products.values()]
    kinds = Counter(
        "none" if not x else "declared" if x["declared"] else "closed" if x["high"] else "open"
        for x in spans
    )
    assert kinds.keys() == {"none", "declared", "closed", "open"}
    assert kinds["closed"] > 0.75 * len(spans)


def test_every_standard_has_a_verified_footprint_and_an_unverified_one(products):
    kinds = {(each["standard"], bool(each["verified"])) for each in products.values()}
    assert len(kinds) == 2 * len({standard for standard, _ in kinds})


def test_none_draws_more_than_two_notes(results):
    """The one that has expired is meant to."""
    found = (each for each in results["problems"] if each["code"] != "run-out")
    notes = Counter(each["file"] for each in found if each["severity"] == "note")
    assert max(notes.values()) <= 2


def test_they_show_every_standing(products):
    standings = {product["standing"] for product in products.values()}
    assert standings == {"current", "replaced", "expired", "withdrawn"}


@pytest.mark.parametrize("name", EXPECTED)
def test_verdict_and_failing_rows(products, name):
    failing = {row for row, result in rows(products[name]).items() if result["status"] == "fail"}
    assert (products[name]["verdict"], failing) == EXPECTED[name]


@pytest.mark.parametrize("name", EXPECTED)
def test_each_is_plainly_invented(records, name):
    record, text = records[name], PATHS[name].read_text(encoding="utf-8")
    assert record["example"] is True
    assert record["producer"]["name"]["en"].startswith("Example ")
    assert record["producer"]["name"]["zh"].startswith("示例")
    assert record["producer"].get("credit_code", "91000000").startswith("91000000")  # no region
    assert set(re.findall(r"(?:://|@)([\w.-]+)", text)) <= {"example.org"}


@pytest.mark.parametrize("name", EXPECTED)
def test_each_names_its_schema_and_says_its_verdict(records, name):
    schema, summary, *_ = PATHS[name].read_text(encoding="utf-8").splitlines()
    assert schema.endswith(f"$schema=../../schemas/records/{records[name]['standard']}.json")
    assert summary.lower().startswith(f"# {EXPECTED[name][0]}")


def test_each_standard_shows_every_verdict(products):
    shown = {(product["standard"], product["verdict"]) for product in products.values()}
    verdicts = Counter(standard for standard, _ in shown)
    assert verdicts.pop("tcisa-452-2024") == 2  # its examples show levels instead
    assert list(verdicts.values()) == [3] * 5


def test_they_show_every_status(products):
    statuses = {row["status"] for product in products.values() for row in rows(product).values()}
    assert statuses == {"pass", "fail", "missing", "undecided", "not_applicable"}


@pytest.mark.parametrize("standard", ROUTES)
def test_they_show_every_route(records, standard):
    facts = [record["facts"] for record in records.values() if record["standard"] == standard]
    shown = {route for each in facts for route in each.get("processes", [each.get("coating")])}
    assert ROUTES[standard] <= shown


def test_they_show_every_kind_of_entry(records):
    entries = [entry for record in records.values() for entry in record["indicators"].values()]
    keys = {key for entry in entries for key in entry}
    assert keys == {
        "value",
        "samples",
        "inputs",
        "base",
        "met",
        "evidence",
        "note",
        "parts",
        "not_used",
    }


def test_they_show_every_direction_of_change(products):
    indicators = [row for product in products.values() for row in product["indicators"].values()]
    assert {"better", "worse", "unchanged"} <= {r["base"]["trend"] for r in indicators if r["base"]}


def test_the_short_example_by_hand(products):
    product = products["pf-2"]
    energy = product["indicators"]["energy_eaf"]
    assert (energy["value"], energy["max"]) == (47.5, 49.273)  # 28,500,000 kgce over 600,000 t
    assert {name: impact["total"] for name, impact in product["impacts"].items()} == {
        "climate_change": 569.965,  # 310 + 450 * 0.5777
        "eutrophication": None,
        "acidification": 0.07,  # 42 t of SO2 over 600,000 t; the HCl goes to water
    }
