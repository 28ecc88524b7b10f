"""Ranges, confirmations and identifying numbers in the list and the comparison, in Chromium."""

import pytest
from playwright.sync_api import expect

from helpers.sites import add_record, build_here, example, served, small_catalogue
from helpers.support import ROOT

pytestmark = pytest.mark.slow
SCRAP = {"stage": "raw_materials", "uses": "Scrap", "amount": "1100"}
POWER = {"stage": "production", "uses": "electricity", "amount": "10 kWh"}
VERIFIED = {"by": "Example Carbon", "url": "https://example.org/cf.pdf"}
CODE = "91000304000000000W"  # invented: no region has that number


def record(name, inventory, **more):
    base = example("pf-1")
    lca = {"report": base["lca"]["report"], "inventory": inventory, "verified": VERIFIED}
    lca |= more.pop("lca", {})
    return base | {"name": name, "model": name, "lca": lca} | more


def emitting(kg, *inputs):
    return [*inputs, {"stage": "production", "emits": "CO2", "amount": str(kg)}]


@pytest.fixture(scope="module")
def root(tmp_path_factory):
    folder = small_catalogue(tmp_path_factory.mktemp("ranges"))
    # The default for ferrochrome is 2.35 to 9.53 t/t, so 100 kg makes a range 700 kg wide.
    alloy = {"stage": "raw_materials", "uses": "Ferrochrome", "amount": "100"}
    indicators = example("pf-1")["indicators"]
    indicators["water_reuse"] = {"value": "0.98", "evidence": "Water balance 2025"}
    producer = {"name": "Example Coded Steel", "credit_code": CODE}
    other_unit = {"results": {"acidification": "12 mol H+ eq"}}
    records = {
        "low": record("Low", emitting(1000, SCRAP, POWER), lca=other_unit),
        "wide": record("Wide", emitting(1500, SCRAP, POWER, alloy), producer=producer),
        "mid": record(
            "Mid",
            emitting(2000, SCRAP, POWER),
            assessment={"by": "Example Testing", "number": "GD-2026-0412"},
            indicators=indicators,
            confirmed={"water_reuse": "The water is used once, and then treated."},
        ),
        "open": record("Open", emitting(4000)),
    }
    for name, data in records.items():
        add_record(folder, name, data)
    with served(build_here(folder, strict=False)) as address:
        yield address


def row(page, name):
    return page.locator(".gs-matrix tr", has=page.locator("th", has_text=name)).locator("td")


def listed(page):
    return page.locator(".gs-list .gs-name")


def test_a_wide_range_ranks_by_its_upper_end_and_an_open_one_last(root, visit):
    page = visit(f"{root}products/?sort=climate_change")
    expect(listed(page)).to_have_text(["Low", "Mid", "Wide", "Open"])
    page.select_option("[name=sort]", "-climate_change")
    expect(listed(page)).to_have_text(["Wide", "Mid", "Low", "Open"])


def test_only_a_range_that_overlaps_none_is_called_lower(root, visit):
    page = visit(f"{root}compare/?p=low,wide,mid")
    cells = row(page, "Climate change")
    expect(cells.first.locator(".gs-best")).to_have_text("Lowest")
    assert [text for text in cells.all_inner_texts()[1:] if "Low" in text] == []
    expect(page.locator(".gs-ranges")).to_contain_text("do not show which is lower")
    low, wide, mid = (bar.bounding_box() for bar in page.locator(".gs-amount").all())
    assert low["x"] + low["width"] < wide["x"] < mid["x"] < wide["x"] + wide["width"]


def test_an_open_figure_gets_no_bar_and_is_not_compared(root, visit):
    page = visit(f"{root}compare/?p=open,low,mid")
    cells = row(page, "Climate change")
    expect(cells.first).to_have_text("at least 4,000 kg CO₂ eq/t verified")
    expect(cells.nth(1).locator("small")).to_have_text("Lower than Mid")
    expect(page.locator(".gs-amount")).to_have_count(2)


def test_a_result_that_does_not_convert_is_shown_as_it_is(root, visit):
    page = visit(f"{root}compare/?p=low,mid")
    expect(row(page, "Acidification").first).to_have_text("12 mol H+ eq/t, declared verified")
    page.goto(f"{root}products/?impacts=all&q=low")
    expect(page.locator("[data-label=Acidification]")).to_contain_text("12, declared mol H+ eq/t")


@pytest.mark.parametrize("address", ["", "products/?q=mid", "compare/?p=low,mid"])
def test_a_verdict_says_how_many_doubts_were_answered_and_who_assessed_it(root, visit, address):
    page = visit(root + address)
    expect(page.get_by_text("Doubts answered")).to_have_text(["Doubts answered: 1"])
    expect(page.locator("td", has_text="Example Testing")).to_have_count(1)
    page.locator("a.gs-pill").first.click()
    expect(page).to_have_url(f"{root}how-verdicts-work/")


@pytest.mark.parametrize(("query", "names"), [(CODE, ["Wide"]), ("gd-2026-0412", ["Mid"])])
def test_a_credit_code_and_a_certificates_number_find_their_product(root, visit, query, names):
    page = visit(f"{root}products/?q={query}")
    expect(listed(page)).to_have_text(names)
    page.fill(".gs-filters [name=q]", "304")  # inside the credit code, where it is no grade
    expect(listed(page)).to_have_count(0)


def test_three_products_fit_a_phone_with_their_facts_and_parameters(root, visit):
    page = visit(f"{root}zh/compare/?p=low,wide,mid", viewport={"width": 360, "height": 740})
    expect(row(page, "宽度")).to_have_text(["1000–1500 mm"] * 3)
    processes = row(page, "生产工序")
    expect(processes.last).to_contain_text("转炉")
    processes.last.scroll_into_view_if_needed()
    for cell in (*processes.all(), *page.locator(".gs-matrix thead a").all()):
        expect(cell).to_be_in_viewport(ratio=0.99)


def test_the_scripts_work_in_copies_of_the_last_releases_templates(tmp_path, serve, visit):
    overrides = ROOT / "tests/data/released/4f693b9/overrides"
    site = build_here(
        small_catalogue(tmp_path, "pf-1", "pf-3", theme={"custom_dir": str(overrides)})
    )
    page = visit(f"{serve(site)}products/?standard=ybt-4870-2020")
    page.get_by_label("Processes").select_option(label="Converter")
    expect(page.locator(".gs-list tbody tr > *")).to_have_count(6)
    expect(page.locator(".gs-list thead th")).to_have_count(6)
    page.goto(page.url.partition("products/")[0] + "compare/?p=pf-1,pf-3")
    expect(row(page, "Climate change").last).to_contain_text("Lower")
    assert "undefined" not in page.inner_text(".gs-compare")


def test_a_line_parts_the_ranked_from_the_rest(root, visit):
    page = visit(f"{root}products/?sort=climate_change")
    expect(page.locator(".gs-divider + tr .gs-name")).to_have_text(["Open"])
    page.select_option("[name=sort]", "name")
    expect(page.locator(".gs-divider")).to_have_count(0)


def compared(root, visit, changes):
    """The comparison of Low, Mid and Open, whose data files are changed on their way."""

    def change(route):
        product = route.fetch().json()
        changes(product)
        route.fulfill(json=product)

    page = visit(f"{root}feed.xml")
    page.route("**/api/v1/products/*.json", change)
    page.goto(f"{root}compare/?p=low,mid,open")
    return page


@pytest.mark.parametrize("status", ["pass", "fail", "missing", "undecided"])
def test_only_a_figure_that_passes_is_best_and_a_mean_keeps_its_warning(root, visit, status):
    def changes(product):
        if product["id"] == "low":
            product["indicators"]["water_reuse"] |= {"value": 100, "status": status}
            product["indicators"]["water_reuse"]["samples_beyond"] = 1

    cell = row(compared(root, visit, changes), "Water reuse rate").first
    expect(cell.locator(f".gs-{status}")).to_be_visible()
    expect(cell.locator(".gs-best")).to_have_count(int(status == "pass"))
    assert ("mean passes, not every sample" in cell.inner_text()) == (status == "pass")


def test_a_rival_is_not_named_by_a_model_that_two_columns_share(root, visit):
    page = compared(root, visit, lambda product: product.update(model={"en": "T-4"}))
    expect(row(page, "Climate change").first).to_contain_text("Lower than Mid T-4")
