"""What a buyer's words find, in Chromium."""

import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from helpers.sites import served
from helpers.yaml_files import as_texts

TABLE = as_texts(Path(__file__).with_name("search_queries.yaml").read_bytes())
SEARCH = """async (query) => {
  const [field, total, body] = [".gs-filters [name=q]", ".gs-total", ".gs-list tbody"]
    .map((name) => document.querySelector(name));
  const shown = new Promise((done) => new MutationObserver(done).observe(total, {childList: true}));
  field.value = query;
  field.dispatchEvent(new Event("input", {bubbles: true}));
  await shown;
  while (body.ariaBusy === "true") await new Promise(requestAnimationFrame);
  const ids = [...body.querySelectorAll(".gs-pick input")].map((box) => box.value);
  return [ids, document.querySelector(".gs-search-note").textContent];
}"""


@pytest.fixture(scope="module")
def root(site):
    with served(site) as address:
        yield address


def is_right(case, ids, note):
    said = re.split("[:：] ?", note)[-1].removesuffix(" 条")
    return (
        sorted(ids) == sorted(case["finds"])
        and ("first" not in case or ids[0] == case["first"])
        and said == case.get("without", case.get("past", ""))
    )


@pytest.mark.parametrize("prefix", ["", "zh/"])
def test_each_query_finds_its_products(root, visit, prefix):
    page = visit(f"{root}{prefix}products/")
    cases = [case for group in TABLE for case in group["queries"]]
    results = [(case, *page.evaluate(SEARCH, case["q"])) for case in cases]
    wrong = [(case["q"], ids, note) for case, ids, note in results if not is_right(case, ids, note)]
    assert not wrong, "\n".join(map(str, wrong))


def test_a_chosen_order_takes_the_place_of_the_best_match(root, visit):
    page = visit(f"{root}products/?q=kitchen")
    expect(page.locator("[name=sort] :checked")).to_have_text("Best match first")
    second = page.locator(".gs-list .gs-name").nth(1)
    expect(second).to_contain_text("kitchen")
    page.select_option("[name=sort]", "name")
    expect(second).to_contain_text("304 cold-rolled")


def test_a_note_leads_to_the_past_records_that_match(root, visit):
    page = visit(f"{root}products/?q=tea&standard=ybt-4951-2021")
    page.click(".gs-search-note a")
    expect(page.locator(".gs-list .gs-name")).to_have_text(["J tinplate for tea caddies"])


def test_the_header_says_which_words_it_left_out(root, visit):
    page = visit(root)
    page.fill(".gs-search input", "cheap rebar")
    expect(page.locator(".gs-found [role=status]")).to_contain_text("cheap")
    expect(page.locator(".gs-found a")).to_contain_text(["Rebar from scrap"])


def test_nothing_is_searched_while_pinyin_is_composed(root, visit):
    page = visit(f"{root}zh/products/")
    page.focus(".gs-filters [name=q]")
    keyboard = page.context.new_cdp_session(page)
    typed = {"text": "huo'jia", "selectionStart": 7, "selectionEnd": 7}
    keyboard.send("Input.imeSetComposition", typed)
    assert page.evaluate("location.search") == ""
    keyboard.send("Input.insertText", {"text": "货架"})
    expect(page.locator(".gs-list .gs-model")).to_have_text(["PF-3"])
