"""Every kind of page, on a phone and on a desk, in light and in dark."""

import pytest
from axe_playwright_python.sync_playwright import Axe

from helpers.sites import served

PAGES = [
    "",
    "products/",
    "products/kw-201/",
    "standards/",
    "standards/ybt-4870-2020/",
    "compare/?p=pf-1,pf-3,tp-k",
    "producers/",
    "method/",
    "record-format/",
]
WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]
PHONE, DESK = {"width": 360, "height": 740}, {"width": 1280, "height": 800}


@pytest.fixture(scope="module")
def root(site):
    with served(site) as address:
        yield address


@pytest.mark.parametrize("address", PAGES)
@pytest.mark.parametrize(
    ("prefix", "scheme", "size"), [("", "light", DESK), ("zh/", "dark", PHONE)]
)
def test_axe_finds_nothing_serious(root, visit, address, prefix, scheme, size):
    page = visit(root + prefix + address, color_scheme=scheme, viewport=size)
    page.wait_for_load_state("networkidle")
    shown = page.locator("body").get_attribute("data-md-color-scheme")
    assert shown == {"light": "default", "dark": "slate"}[scheme]
    page.locator(".gs details").evaluate_all("all => all.forEach(each => each.open = true)")
    options = {"runOnly": WCAG_22_AA, "resultTypes": ["violations"]}
    assert [
        (found["id"], node["html"], node["failureSummary"])
        for found in Axe().run(page, options=options).response["violations"]
        if found["impact"] in ("serious", "critical")
        for node in found["nodes"][:3]
    ] == []


@pytest.mark.parametrize("prefix", ["", "zh/"])
def test_no_page_scrolls_sideways_on_a_phone(root, visit, site, prefix):
    producer = next((site / "producers").glob("*/")).name
    page = visit(root, viewport=PHONE)
    for address in (*PAGES, f"producers/{producer}/", "products/pf-1/"):
        page.goto(root + prefix + address, wait_until="networkidle")
        page.locator(".gs details").evaluate_all("all => all.forEach(each => each.open = true)")
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, address
