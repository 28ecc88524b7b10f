"""What the lists, the badges, the feed and the datasets' page say of each record."""

import json
import re
from xml.etree import ElementTree

import pytest

from helpers.records import SHAPES, changed, paper_standard
from helpers.sites import Html, add_record, build_here, configure, example, small_catalogue, write

PAST = {"tp-drinks-2023", "tp-drinks-2024", "tp-oil", "tp-tea"}


def page(site, address):
    return Html(site / address / "index.html")


def linked_products(shown):
    return set(re.findall(r"products/([\w-]+)/(?: |$)", " ".join(shown.values("href"))))


def badge(site, name):
    drawing = ElementTree.parse(site / f"{name}.svg")
    return [each.text for each in drawing.iterfind(".//{*}text")]


def feed(site):
    entries = ElementTree.parse(site / "feed.xml").iterfind("{*}entry")
    return {entry.findtext("{*}id"): entry.findtext("{*}title") for entry in entries}


@pytest.mark.parametrize("address", ["", "products", "standards/ybt-4951-2021", "background-data"])
def test_lists_show_current_records(site, address):
    listed = linked_products(page(site, address))
    assert listed
    assert listed & PAST == set()


def test_the_rest_have_a_list_and_their_producers_keep_their_pages(site):
    assert linked_products(page(site, "past-records")) == PAST
    assert "Replaced, expired or withdrawn records: 4" in page(site, "").text
    producer = json.loads((site / "api/v1/products/tp-oil.json").read_bytes())["producer"]["id"]
    assert "withdrawn records" in page(site, f"producers/{producer}").text


@pytest.mark.parametrize(
    ("name", "texts"),
    [
        ("badges/pf-1", ["EXAMPLE · green design 2025", "Conforms · Self-declared"]),
        ("zh/badges/pf-1", ["示例 · 绿色设计 2025", "符合 · 自我声明"]),
        ("badges/tp-drinks-2025", ["EXAMPLE · green design 2025", "Conforms"]),
        ("badges/tp-oil", ["EXAMPLE · green design 2024", "Withdrawn"]),
    ],
)
def test_a_badge_says_who_says_so_and_whether_it_stands(site, name, texts):
    assert badge(site, name) == texts


def test_a_withdrawal_is_an_entry_of_its_own(site):
    titles = {key.split(":", 4)[4]: title for key, title in feed(site).items()}
    assert titles["tp-oil:withdrawn"].endswith(": Withdrawn")
    assert titles["tp-oil"].endswith(": Withdrawn · Conforms")
    assert titles["pf-1"].endswith(": Conforms · Self-declared")


def test_a_listed_figure_is_one_range_with_its_unit(site):
    text = page(site, "products").text
    assert "2,810, declared kg CO₂ eq/t" in text
    impacts = json.loads((site / "api/v1/products/pf-1.json").read_bytes())["impacts"]
    low, high = (round(impacts["climate_change"]["range"][end], -1) for end in ("low", "high"))
    assert re.search(f"PF-1 .{{0,120}} {low:,.0f} to {high:,.0f} kg CO₂ eq/t", text)
    assert not re.search("covered|SO₂", text)


def test_a_listed_verdict_says_who_assessed_it_and_leads_to_its_explanation(site):
    shown = page(site, "zh/products")
    assert "符合 示例检测中心" in shown.text
    links = shown.values("href", **{"class": "gs-status gs-pill gs-conforms"})
    assert set(links) == {"../../zh/how-verdicts-work/"}


def test_a_dataset_has_its_figure_its_source_and_its_products(site):
    text = page(site, "background-data").text
    assert re.search(r"lime-cn .{0,80} Cradle to gate 1190 kg CO₂ eq / t", text)
    assert re.search(r"grid-co2-hebei-2023 .{0,80} Gate to gate 0.6516 kg CO₂ eq / kWh", text)
    assert "None was checked against a printed text." in text
    assert "../../background-data/#grid-cn-2024" in page(site, "products/kw-304").values("href")


def test_nothing_of_steel_or_green_design_leaks_into_another_catalogue(built_once):
    site = built_once(SHAPES)
    assert badge(site, "badges/pig-iron")[0].startswith("EXAMPLE · Energy norm")
    assert "Conforms · Level 2" in badge(site, "badges/pig-iron")[1]
    listed = page(site, "products")
    assert listed.values("name", "select") == [
        *("standard", "verdict", "assessment", "sort", "level", "year", "producer")
    ]
    assert not re.search("impact|background", listed.text + page(site, "").text, re.IGNORECASE)
    assert not (site / "background-data").exists()


@pytest.mark.slow
def test_totals_per_different_units_have_their_own_columns_and_ids_outlast_the_address(tmp_path):
    small_catalogue(tmp_path, "pf-2")
    write(tmp_path, "content/standards/z.yaml", changed(paper_standard(), "t: 1 t", "t: 1 m2"))
    inventory = [{"stage": "production", "emits": "CO2", "amount": "7"}]
    heading = {key: example("pf-2")[key] for key in ("format", "year", "producer")}
    facts = {"facts": {"pulp": "recycled", "bleached": "no"}, "lca": {"inventory": inventory}}
    add_record(tmp_path, "paper", heading | {"standard": "z", "name": "Copy paper"} | facts)
    site = build_here(tmp_path)
    listed = page(site, "products")
    assert listed.values("class", "th").count("gs-number") == len(listed.values("data-label")) == 2
    assert "at least 7.00 kg CO₂ eq/m²" in listed.text
    ids = set(feed(site))
    assert set(feed(build_here(configure(tmp_path, site_url="https://example.org/")))) == ids
