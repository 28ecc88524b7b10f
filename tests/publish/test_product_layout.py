"""A product's page as a browser lays it out, on screen and on paper, with no JavaScript."""

import shutil
import subprocess

import pytest

from helpers.sites import served

CHAPTERS = [
    *("Basic information", "Object and tool", "System boundary", "Conformity"),
    *("Inventory", "Impacts", "Improvement", "Conclusion", "Attachments"),
]


@pytest.fixture(scope="module")
def address(site):
    with served(site) as root:
        yield f"{root}products/kw-304/"


def boxes(page, selector):
    script = "all => all.map(each => each.getBoundingClientRect().toJSON())"
    return page.locator(selector).evaluate_all(script)


def test_the_first_screen_answers_and_the_rest_is_in_reach(address, visit):
    page = visit(address, java_script_enabled=False, viewport={"width": 1200, "height": 720})
    assert max(box["bottom"] for box in boxes(page, ".gs-verdict, .gs-totals")) < 720
    assert page.evaluate("document.documentElement.scrollHeight") <= 6000
    assert max(box["height"] for box in boxes(page, ".gs-asked details")) < 40
    limits = page.locator(".gs-checks:not(.gs-asked) summary > span")
    assert limits.evaluate_all("all => all.every(each => each.scrollWidth <= each.clientWidth)")
    page.click(".gs-jump a[href='#inventory']")
    links, heading = boxes(page, ".gs-jump, #inventory h2")
    assert 0 <= links["top"] < links["bottom"] <= heading["top"] < 200
    page.click("#i-water_intake summary")
    assert "3,480,000 m³ ÷ 1,200,000 t" in page.inner_text("#i-water_intake")


def test_the_printed_report_is_whole_and_in_the_order_of_clause_6(address, visit):
    page = visit(address, java_script_enabled=False, viewport={"width": 680, "height": 1000})
    page.emulate_media(media="print")
    headings = [each for each in page.locator(".gs h2").all() if each.is_visible()]
    headings.sort(key=lambda heading: heading.bounding_box()["y"])
    assert [heading.inner_text() for heading in headings] == CHAPTERS
    assert page.locator(".gs-contents li").all_inner_texts() == CHAPTERS
    assert "3,480,000 m³ ÷ 1,200,000 t" in page.inner_text("#i-water_intake")
    for each in ("kw-304", "pf-1"):
        page.goto(address.replace("kw-304", each))
        assert max(box["right"] for box in boxes(page, ".gs *")) <= 680


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs Poppler")
def test_it_has_a_cover_and_no_heading_ends_a_page(address, visit):
    page = visit(address, java_script_enabled=False)
    headings = {*page.locator(".gs :is(h2, h3, h4, .gs-fold > summary)").all_text_contents()}
    pdf = page.pdf(prefer_css_page_size=True)
    text = subprocess.check_output(["pdftotext", "-layout", "-", "-"], input=pdf).decode()
    cover, *pages = text.split("\f")[:-1]
    assert all(word in cover for word in ("Conforms", "Self-declared", "Reviewer", "Signature"))
    assert pages[0].strip().partition("\n")[2].split()[0] == "Contents"  # under the running head
    # The last line of each is its number.
    last_lines = [each.strip().rpartition("\n")[0].strip().split("\n")[-1] for each in pages]
    assert {" ".join(line.split()).lstrip("0123456789 ") for line in last_lines} & headings == set()


def test_a_phone_shows_the_verdict_and_the_buttons_before_the_key_facts(address, visit):
    page = visit(address, viewport={"width": 375, "height": 740})
    (who,), (facts,) = boxes(page, ".gs-who"), boxes(page, ".gs-key-facts")
    assert who["bottom"] < min(740, facts["top"])
    assert all(x["right"] <= 375 and x["bottom"] < 740 for x in boxes(page, "[name^=print]"))
    page.goto(address.replace("kw-304", "tp-drinks-2024"))
    assert [x["right"] <= 375 for x in boxes(page, ".gs-years .gs-standing")] == [True, True]


@pytest.mark.parametrize("language", ["", "zh/"])
def test_nothing_is_wider_than_a_phone(address, visit, language):
    root = address.removesuffix("products/kw-304/") + language
    page = visit(root, viewport={"width": 360, "height": 700})
    for path in ("products/kw-304", "products/tp-drinks-2025", "standards/tcisa-452-2024"):
        page.goto(f"{root}{path}/")
        page.evaluate("document.querySelectorAll('.gs details').forEach(x => x.open = true)")
        assert (path, page.evaluate("document.documentElement.scrollWidth")) == (path, 360)
