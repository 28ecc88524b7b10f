"""The site as a buyer uses it, in Chromium."""

import csv
import re

import pytest
from playwright.sync_api import expect

from helpers.records import SHAPES
from helpers.sites import example, served
from helpers.support import EXAMPLES

PAST = ("tp-drinks-2023", "tp-drinks-2024", "tp-oil", "tp-tea")
CURRENT = len(EXAMPLES) - len(PAST)
STRIPS = ("pf-1", "pf-2", "pf-3", "pf-4", "pf-locker")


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


def test_filters_live_in_the_address_and_back_works(root, visit):
    page = visit(f"{root}products/")
    page.select_option("[name=standard]", "ybt-4870-2020")
    expect_listed(page, *STRIPS)
    page.select_option("[name=verdict]", "incomplete")
    expect_listed(page, "pf-2", "pf-4")
    assert page.url == f"{root}products/?standard=ybt-4870-2020&verdict=incomplete"
    page.go_back()
    expect_listed(page, *STRIPS)
    expect(page.locator("[name=verdict]")).to_have_value("")
    page.click(".gs-more summary")
    page.select_option("[name=producer]", label="Example Steel Riverside")
    page.select_option("[name=route]", label="Electric arc furnace")
    page.select_option("[name=year]", "2024")
    page.select_option("[name=verdict]", "fails")
    expect_listed(page, "pf-3")
    page.click(".gs-language")
    expect(page.locator("html")).to_have_attribute("lang", "zh")
    expect_listed(page, "pf-3")
    page.click("[type=reset]")
    expect(page.locator(".gs-list tbody tr")).to_have_count(CURRENT)


def figures(page, name="Climate change"):
    return page.locator(f'.gs-list td[data-label="{name}"]')


@pytest.mark.parametrize("sign", ["", "-"])
def test_sorting_is_by_the_upper_end_with_open_figures_and_then_no_data_last(root, visit, sign):
    page = visit(f"{root}products/?sort={sign}climate_change")
    expect(page.locator(".gs-total")).to_have_text(f"Products: {CURRENT}")
    shown = [text.replace(",", "").split("own")[0] for text in figures(page).all_inner_texts()]
    kinds = [("at least" in text or "doubt" in text) + 2 * ("no data" in text) for text in shown]
    assert kinds == sorted(kinds)
    assert {0, 2} <= set(kinds)
    ends = [float(re.findall(r"[\d.]+", text)[-1]) for text in shown[: kinds.count(0)]]
    assert ends == sorted(ends, reverse=bool(sign))


def test_the_other_impacts_are_shown_only_when_asked_for(root, visit):
    page = visit(f"{root}products/")
    heads = page.locator(".gs-list thead .gs-number")
    expect(heads).to_have_text(["Climate change"])
    page.check("[name=impacts]")
    expect(heads).to_have_text(["Climate change", "Eutrophication", "Acidification"])
    page.reload()
    expect(figures(page, "Acidification").first).to_be_visible()
    page.uncheck("[name=impacts]")
    expect(heads).to_have_count(1)
    page.select_option("[name=sort]", "acidification")
    expect(heads).to_have_text(["Climate change", "Acidification"])


def test_back_returns_to_the_place_in_a_sorted_list(root, visit):
    page = visit(f"{root}products/?sort=name")
    link = page.locator(".gs-list .gs-name").nth(25)
    link.click()
    page.wait_for_url(re.compile(r"products/[\w-]+/"))
    page.go_back()
    expect(link).to_be_in_viewport()


@pytest.mark.parametrize(
    ("query", "label", "shown"),
    [
        ("fact.food_contact=false", "Food contact", "No"),
        ("year=1999", "Year", "1999"),
        ("standard=ybt-4870-2020&fact.processes=aod", "Processes", "aod"),
        ("verdict=fails&verdict=conforms", "Verdict", "Does not conform"),
    ],
)
def test_every_filter_in_the_address_shows_in_a_field(root, visit, query, label, shown):
    field = visit(f"{root}products/?{query}").locator(".gs-filters").get_by_label(label)
    expect(field).to_be_visible()
    expect(field.locator(":checked")).to_have_text(shown)


def test_the_headers_link_compares_the_ticked_products_and_keeps_the_ticks(root, visit):
    page = visit(f"{root}products/")
    for name in ("pf-1", "pf-2"):
        page.check(f".gs-pick [value={name}]")
    page.locator(".gs-sections").get_by_text("Compare").click()
    expect(page.locator(".gs-remove")).to_have_count(2)
    page.goto(f"{root}compare/?p=pf-2,pf-3")
    page.check("[name=differences]")
    page.locator(".gs-remove").last.click()
    page.goto(f"{root}products/")
    expect(page.locator(".gs-tray a")).to_have_attribute("href", re.compile("p=pf-1,pf-2$"))


def test_a_standards_facts_become_filters_and_go_with_it(root, visit):
    page = visit(f"{root}products/")
    expect(page.get_by_label("Food contact")).to_have_count(0)
    page.select_option("[name=standard]", "tssea-0010-2018")
    page.get_by_label("Food contact").select_option(label="No")
    expect_listed(page, "bay-301", "bay-304", "bay-304l", "kw-201", "kw-430")
    page.get_by_label("Processes").select_option(label="Sintering")
    page.click(".gs-language")
    expect_listed(page, "kw-430")
    expect(page.get_by_label("食品接触")).to_have_value("false")
    page.select_option("[name=standard]", "ybt-4870-2020")
    expect_listed(page, *STRIPS)
    assert page.url == f"{root}zh/products/?standard=ybt-4870-2020"


def test_a_fact_that_is_a_number_has_two_ends(root, visit):
    page = visit(f"{root}products/?standard=tcisa-452-2024")
    names = [path.stem for path in EXAMPLES if path.stem.startswith("low-carbon")]
    scrap = {name: float(example(name)["facts"]["scrap"]) for name in names}
    least = sorted(scrap.values())[1]
    page.locator("[name='min.scrap']").fill(str(least))
    expect_listed(page, *(name for name in names if scrap[name] >= least))
    page.locator("[name='max.scrap']").fill(str(least))
    expect_listed(page, *(name for name in names if scrap[name] == least))


def test_rare_filters_are_folded_until_one_is_in_use(root, visit):
    expect(visit(f"{root}products/").locator("[name=year]")).to_be_hidden()
    expect(visit(f"{root}products/?year=2024").locator("[name=year]")).to_be_visible()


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
    expect(page.locator(".gs-list .gs-name")).to_have_count(len(STRIPS))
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


def test_records_that_no_longer_stand_are_listed_and_found_only_on_request(root, visit):
    page = visit(f"{root}products/?q=tp-drinks")
    expect_listed(page, "tp-drinks-2025")
    page.click(".gs-more summary")
    page.select_option("[name=standing]", "replaced")
    expect_listed(page, "tp-drinks-2023", "tp-drinks-2024")
    expect(page.locator(".gs-list .gs-standing")).to_have_text(["Replaced"] * 2)
    page.fill(".gs-search input", "tp-oil")
    expect(page.locator(".gs-found [role=status]")).to_have_text("No current record matches.")
    page.get_by_text("Replaced, expired or withdrawn records: 1").click()
    expect_listed(page, "tp-oil")
    page.click(".gs-list .gs-name")
    expect(page.locator("#standing")).to_contain_text("It was withdrawn")


def test_a_reader_gets_from_an_old_record_to_the_one_that_an_assessor_stands_by(root, visit):
    page = visit(f"{root}zh/past-records/")
    expect_listed(page, *PAST)
    page.click(".gs-list a[href$='tp-drinks-2023/']")
    page.locator("#standing a").last.click()
    expect(page).to_have_url(f"{root}zh/products/tp-drinks-2025/")
    page.goto(f"{root}zh/products/?q=tp-drinks&assessment=assessed")
    expect_listed(page, "tp-drinks-2025")
    page.select_option("[name=assessment]", "self_declared")
    expect_listed(page)


def test_the_script_writes_the_rows_that_the_template_does(root, visit):
    page = visit(f"{root}products/")
    rows, written = page.locator(".gs-list tbody tr"), page.locator(".gs-list .gs-needs-script")
    before = [text.split() for text in rows.all_inner_texts()]
    page.fill(".gs-filters [name=q]", " ")
    expect(written).to_have_count(1)
    expect(rows).to_have_count(len(before))  # those below the screen follow a frame later
    assert [text.split() for text in rows.all_inner_texts()] == before


def test_a_dataset_leads_to_the_products_that_use_it(root, visit):
    page = visit(f"{root}background-data/")
    page.click("#grid-cn-2024 a[href*='?dataset=']")
    expect(page.locator("[name=dataset]")).to_have_value("grid-cn-2024")
    expect(page.locator("[value=kw-304]")).to_be_visible()
    expect(page.locator("[value=hr-409]")).to_have_count(0)


def test_the_comparison_says_what_stands_and_what_is_in_doubt(root, visit):
    page = visit(f"{root}compare/?p=tp-lids,tp-oil")
    expect(row(page, "Standing")).to_have_text(["Current", "Withdrawn"])
    expect(row(page, "Assessed by")).to_have_text(["Self-declared", "Example Testing Centre"])
    expect(row(page, "Open doubts").first).to_contain_text("Is it 98 %?")
    expect(row(page, "Water reuse rate").first).to_contain_text("in doubt")
    expect(row(page, "Water reuse rate").locator(".gs-best")).to_have_count(0)


@pytest.mark.parametrize("width", [360, 1200])
def test_rows_that_apply_to_none_fold_away_and_the_names_stay_in_view(root, visit, width):
    page = visit(f"{root}compare/?p=pf-2,pf-3", viewport={"width": width, "height": 700})
    converter = row(page, "Energy, converter").first
    expect(converter).to_have_text("Not applicable")
    expect(converter).to_be_hidden()
    page.click(".gs-unfold")
    expect(converter).to_be_visible()
    expect(page.locator(".gs-matrix thead a").first).to_be_in_viewport()


def test_levels_parts_and_alternatives_are_filtered_and_compared(built_once, serve, visit):
    root = serve(built_once(SHAPES))
    page = visit(f"{root}products/")
    page.click(".gs-more summary")
    page.select_option("[name=level]", label="Level 2")
    expect(page.locator(".gs-list .gs-level").first).to_have_text("Level 2")
    expect(page.locator("[value=jersey]")).to_have_count(0)
    page.goto(f"{root}compare/?p=pig-iron,jersey,rebar")
    expect(row(page, "Verdict").first).to_have_text("Conforms Level 2")
    expect(row(page, "· pH").nth(1)).to_contain_text("4.0 … 7.5")
    expect(row(page, "At least 1").last).to_have_text("Pass")
    assert not re.search("impact|functional", page.inner_text(".gs-compare"), re.IGNORECASE)
