"""Record text stays text wherever it is written."""

import csv
import json
import re
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from helpers.sites import Html, add_record, broken_links, build, catalogue, example, write

pytestmark = pytest.mark.slow

MARKUP = (
    '=1+1 </script><img id="injected" src=x> "\' &amp; ]]> *bold* [a](b.md) '
    "{{ 7*7 }} {n} @greensheet-head@"
)


def with_markup(value):
    if isinstance(value, list):
        return [with_markup(each) for each in value]
    if isinstance(value, dict) and "zh" in value:
        return MARKUP
    if isinstance(value, dict):
        return {key: with_markup(each) for key, each in value.items()}
    return value


@pytest.fixture(scope="module")
def marked_up(tmp_path_factory):
    folder = catalogue(tmp_path_factory.mktemp("text"), "pf-2", site_url="https://example.org/")
    record = with_markup(example("pf-1")) | {"model": MARKUP}
    record["lca"]["report"]["number"] = MARKUP
    record["confirmed"] = {"water_reuse": MARKUP}
    record["indicators"]["water_reuse"] = {"value": 0.98, "evidence": MARKUP, "note": MARKUP}
    record["assessment"] = {"by": MARKUP}
    record["lca"]["attachments"] = [{"title": "Permit", "url": "排污 许可#1.pdf"}]
    write(folder, "content/products/排污 许可#1.pdf", "%PDF")
    add_record(folder, "marked", record)
    return build(folder)


def test_in_pages(marked_up):
    for path in marked_up.rglob("*.html"):
        assert "injected" not in Html(path).values("id"), path
    for address in ("", "products", "products/marked", "zh/products/marked", "producers"):
        assert MARKUP in Html(marked_up / address / "index.html").text


def test_an_attached_file_is_published_and_linked(marked_up):
    assert (marked_up / "files/content/products/排污 许可#1.pdf").read_text() == "%PDF"
    assert list(broken_links(marked_up)) == []


def test_in_linked_data_the_feed_and_the_badge(marked_up):
    source = (marked_up / "products/marked/index.html").read_text("utf-8")
    assert json.loads(re.search('ld\\+json">(.*?)</script>', source)[1])["reportNumber"] == MARKUP
    assert MARKUP in ElementTree.parse(marked_up / "feed.xml").find("{*}entry/{*}title").text
    assert MARKUP in ElementTree.parse(marked_up / "badges/marked.svg").find("{*}title").text


def test_in_csv(marked_up):
    with (marked_up / "api/v1/products.csv").open(encoding="utf-8-sig", newline="") as file:
        assert next(csv.DictReader(file))["name_en"] == f"'{MARKUP}"


def test_in_what_scripts_write(marked_up, serve, visit):
    root = serve(marked_up)
    page = visit(f"{root}products/?q=bold")
    expect(page.locator(".gs-list .gs-name")).to_have_text(MARKUP)
    page.fill(".gs-search input", "bold")
    expect(page.locator(".gs-search .gs-found a").first).to_contain_text(MARKUP)
    page.goto(f"{root}compare/?p=marked,pf-2")
    expect(page.locator(".gs-matrix thead")).to_contain_text(MARKUP)
    assert page.locator("#injected").count() == 0
    with page.expect_download() as download:
        page.click("[name=csv]")
    with download.value.path().open(encoding="utf-8-sig", newline="") as file:
        assert next(csv.reader(file))[2].startswith(f"'{MARKUP}")
