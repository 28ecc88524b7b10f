"""The site as a buyer uses it, in Chromium."""

import csv
import re

import pytest
from playwright.sync_api import expect

from helpers.sites import served
from helpers.support import EXAMPLES


@pytest.fixture(scope="module")
def root(site):
    with served(site) as address:
        yield address


def expect_listed(page, *ids):
    boxes = page.locator(".gs-list .gs-pick input")
    expect(boxes).to_have_count(len(ids))
    assert {box.get_attribute("value") for box in boxes.all()} == set(ids)


def row(page, name):
    return page.locator(".gs-matrix tr", has=page.locator("th", has_text=name)).locator("td")


@pytest.mark.parametrize(
    ("query", "ids"),
    [
        ("ＰＦ－２", ["pf-2"]),
        ("sHELv", ["pf-3"]),
        ("办公家具", ["pf-1"]),
        ("304 冷轧", ["kw-304"]),
        ("江畔 shelving", ["pf-3"]),
        ("no such steel", []),
    ],
)
def test_text_matches_any_part_in_either_language(root, visit, query, ids):
    for prefix in ("", "zh/"):
        page = visit(f"{root}{prefix}products/")
        page.fill(".gs-filters [name=q]", query)
        expect_listed(page, *ids)


def test_filters_live_in_the_address_and_back_works(root, visit):
    page = visit(f"{root}products/")
    page.select_option("[name=standard]", "ybt-4870-2020")
    expect_listed(page, "pf-1", "pf-2", "pf-3", "pf-4")
    page.select_option("[name=verdict]", "incomplete")
    expect_listed(page, "pf-2", "pf-4")
    assert page.url == f"{root}products/?standard=ybt-4870-2020&verdict=incomplete"
    page.go_back()
    expect_listed(page, "pf-1", "pf-2", "pf-3", "pf-4")
    expect(page.locator("[name=verdict]")).to_have_value("")
    page.select_option("[name=producer]", label="Example Steel Riverside")
    page.select_option("[name=route]", label="Electric arc furnace")
    page.select_option("[name=year]", "2024")
    expect_listed(page, "pf-3")
    page.click(".gs-language")
    expect(page.locator("html")).to_have_attribute("lang", "zh")
    expect_listed(page, "pf-3")
    page.click("[type=reset]")
    expect(page.locator(".gs-list tbody tr")).to_have_count(len(EXAMPLES))


@pytest.mark.parametrize("sign", ["", "-"])
def test_sorting_by_an_impact_puts_no_data_last(root, visit, sign):
    page = visit(f"{root}products/?sort={sign}eutrophication")
    cells = page.locator('.gs-list td[data-label="kg PO₄ eq"]')
    expect(cells).to_have_count(len(EXAMPLES))
    shown = cells.all_inner_texts()
    figures = [float(text.rstrip("*")) for text in shown[: shown.index("no data")]]
    assert figures == sorted(figures, reverse=bool(sign))
    assert set(shown[len(figures) :]) == {"no data"}


def test_a_filter_set_before_the_script_arrives_is_kept(root, visit):
    page, held = visit(f"{root}feed.xml"), []
    page.route("**/list.js", lambda route: held.append(route))
    with page.expect_request("**/list.js"):
        page.goto(f"{root}products/", wait_until="commit")
    page.fill(".gs-filters [name=q]", "PF-2")
    held[0].continue_()
    expect_listed(page, "pf-2")
    assert page.url.endswith("?q=PF-2")


def test_sorting_by_name(root, visit):
    page = visit(f"{root}products/?sort=name&standard=ybt-4870-2020")
    expect(page.locator(".gs-list .gs-name")).to_have_count(4)
    names = page.locator(".gs-list .gs-name").all_inner_texts()
    assert names == sorted(names)


@pytest.mark.parametrize(
    ("query", "address"),
    [
        ("货架", "products/pf-3/"),
        ("4951", "standards/ybt-4951-2021/"),
        ("迁移", "standards/tssea-0010-2018/#i-"),
        ("water reuse", "standards/ybt-4870-2020/#i-water_reuse"),
    ],
)
def test_the_header_finds_products_standards_and_indicators(root, visit, query, address):
    for prefix in ("", "zh/"):
        page = visit(f"{root}{prefix}method/")
        page.fill(".gs-search input", query)
        expect(page.locator(f'.gs-found a[href^="{root}{prefix}{address}"]').first).to_be_visible()


def test_products_ticked_under_different_filters_are_compared(root, visit):
    page = visit(f"{root}products/?q=PF-2")
    page.check(".gs-pick [value=pf-2]")
    page.fill(".gs-filters [name=q]", "PF-3")
    page.check(".gs-pick [value=pf-3]")
    fetched = []
    page.on("request", lambda request: fetched.append(request.url))
    page.click(".gs-tray a")
    energy = row(page, "Energy, electric arc furnace")
    expect(energy).to_contain_text(
        [re.compile("47.5.*Best.*Pass.*≤ 49.273"), re.compile("66.39 kgce/t Fail.*≤ 64.049")]
    )
    assert page.url == f"{root}compare/?p=pf-2,pf-3"
    names = {url.rpartition("/")[2] for url in fetched if url.endswith(".json")}
    assert names == {"pf-2.json", "pf-3.json", "ybt-4870-2020.json"}
    expect(row(page, "Eutrophication").first).to_have_text("no data")

    expect(row(page, "Management systems")).to_have_count(2)
    page.check("[name=differences]")
    expect(row(page, "Management systems")).to_have_count(0)
    page.click("[name=share]")
    expect(page.locator(".gs-shared")).to_contain_text("?p=pf-2,pf-3&differences=1")
    with page.expect_download() as download:
        page.click("[name=csv]")
    with download.value.path().open(encoding="utf-8-sig", newline="") as file:
        (line,) = (line for line in csv.reader(file) if line[1] == "Energy, electric arc furnace")
    assert line[2:] == ["47.5", "kgce/t", "≤ 49.273", "Pass", "66.39", "kgce/t", "≤ 64.049", "Fail"]


def test_products_of_different_standards_say_what_is_not_comparable(root, visit):
    page = visit(f"{root}compare/?p=pf-1,tp-k")
    expect(page.locator(".gs-messages")).to_contain_text("not strictly comparable")
    expect(page.locator("th", has_text="Fresh water intake")).to_contain_text("Not comparable")
    expect(row(page, "Fresh water intake").locator(".gs-best")).to_have_count(0)
    expect(row(page, "Energy, converter").last).to_have_text("Not in this standard")


def test_an_unknown_id_gets_a_message_and_products_can_be_added_and_removed(root, visit):
    page = visit(f"{root}compare/?p=pf-1,nothing", expect_404=True)
    expect(page.locator(".gs-messages")).to_have_text("There is no product with the id nothing.")
    page.fill(".gs-add input", "shelving")
    page.click(".gs-add .gs-found button")
    expect(row(page, "Verdict")).to_have_text(["Conforms", "Does not conform"])
    page.locator(".gs-remove").first.click()
    expect(page).to_have_url(f"{root}compare/?p=pf-3")


def test_the_printed_report_is_in_the_order_of_clause_6(root, visit):
    page = visit(f"{root}products/pf-1/", viewport={"width": 680, "height": 1000})
    page.emulate_media(media="print")
    headings = [each for each in page.locator(".gs h2").all() if each.is_visible()]
    headings.sort(key=lambda heading: heading.bounding_box()["y"])
    assert [heading.inner_text() for heading in headings] == [
        *("Basic information", "Object and tool", "System boundary", "Conformity"),
        *("Inventory", "Impacts", "Improvement", "Conclusion", "Attachments"),
    ]
    expect(page.locator("#i-water_intake dd").first).to_be_visible()
    edges = page.locator(".gs *").evaluate_all("all => all.map(e => e.getBoundingClientRect())")
    assert max(edge["right"] for edge in edges) <= 680
