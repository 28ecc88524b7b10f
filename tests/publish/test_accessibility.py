"""Every kind of page, on a phone and on a desk, in light and in dark."""

import pytest
from axe_playwright_python.sync_playwright import Axe

from helpers.sites import served

PAGES = [
    "",
    "products/",
    "products/?standard=ybt-4870-2020&impacts=all",
    "products/tp-drinks-2023/",
    "standards/",
    "standards/ybt-4870-2020/",
    "compare/?p=pf-1,pf-3,tp-k",
    "producers/",
    "background-data/",
    "how-verdicts-work/",
    "how-to-submit/",
    "method/",
    "record-format/",
]
WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]
PHONE, DESK = {"width": 360, "height": 740}, {"width": 1280, "height": 800}
# Measuring contrast is most of axe's time, and a table repeats a few styles hundreds of times.
# This marks a text if two before it have its colours, size and classes, and so do their ancestors.
MARK_REPEATS = """() => {
  const looks = new Map(), numbers = new Map(), counts = new Map();
  for (const element of document.querySelectorAll("*")) {
    const style = getComputedStyle(element);
    const look = [
      looks.get(element.parentElement), element.tagName, element.getAttribute("class"),
      style.color, style.background, style.opacity, style.font, style.fontSize, style.fontWeight,
    ].join("|");
    if (!numbers.has(look)) numbers.set(look, numbers.size);
    looks.set(element, numbers.get(look));
    const texts = [...element.childNodes].filter(node => node.nodeType === Node.TEXT_NODE);
    const hasWord = texts.some(node => /[\\p{L}\\d]{2}/u.test(node.data));
    if (counts.get(look) === 2) element.dataset.repeat = "";
    else if (hasWord && element.checkVisibility()) counts.set(look, (counts.get(look) ?? 0) + 1);
  }
}"""
SKIP_REPEATS = "axe.configure({rules: [{id: 'color-contrast', selector: ':not([data-repeat])'}]})"


@pytest.fixture(scope="module")
def root(site):
    with served(site) as address:
        yield address


def unfold(page):
    """Waits for what scripts add to it, and opens all that is folded."""
    if "compare/" in page.url:
        page.wait_for_selector(".gs-matrix")
    if "?standard=" in page.url:
        page.wait_for_selector(".gs-fact-filters select", state="attached")
    page.wait_for_function(
        "[...document.querySelectorAll('.md-typeset table:not([class])')]"
        ".every(table => table.closest('[tabindex]'))"
    )
    page.evaluate("document.querySelector('.gs-toggle')?.click()")
    page.evaluate("document.querySelectorAll('.gs details').forEach(each => each.open = true)")


def width(page):
    return page.evaluate("document.documentElement.scrollWidth")


def serious_faults(page):
    page.evaluate(MARK_REPEATS)
    page.evaluate(Axe().axe_script)
    page.evaluate(SKIP_REPEATS)
    options = {"runOnly": WCAG_22_AA, "resultTypes": ["violations"]}
    violations = page.evaluate("async options => (await axe.run(options)).violations", options)
    return [
        (found["id"], node["html"], node["failureSummary"])
        for found in violations
        if found["impact"] in ("serious", "critical")
        for node in found["nodes"][:3]
    ]


@pytest.mark.parametrize("address", PAGES)
@pytest.mark.parametrize(
    ("prefix", "scheme", "size"), [("", "light", DESK), ("zh/", "dark", PHONE)]
)
def test_axe_finds_nothing_serious(root, visit, address, prefix, scheme, size):
    page = visit(root + prefix + address, color_scheme=scheme, viewport=size)
    unfold(page)
    shown = page.locator("body").get_attribute("data-md-color-scheme")
    assert shown == {"light": "default", "dark": "slate"}[scheme]
    assert width(page) <= size["width"]
    assert serious_faults(page) == []


def test_one_pale_row_among_many_is_found(root, visit):
    page = visit(f"{root}producers/", viewport=DESK)
    page.locator(".gs a").last.evaluate("a => a.style = 'color: #ccc; transition: none'")
    assert [rule for rule, *_ in serious_faults(page)] == ["color-contrast"]


def test_no_page_scrolls_sideways_on_a_phone(root, visit, site):
    """The test above holds the Chinese of `PAGES` to the same."""
    producer = next((site / "producers").glob("*/")).name
    others = [f"producers/{producer}/", "products/pf-1/"]
    page = visit(root, viewport=PHONE)
    for address in (*PAGES, *others, *(f"zh/{each}" for each in others)):
        page.goto(root + address)
        unfold(page)
        assert width(page) <= PHONE["width"], address
