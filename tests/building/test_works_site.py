"""Works, producers and other standards on the site, also after an edit with a warm cache."""

import json

import pytest

from helpers.changes import edit
from helpers.sites import add_record, broken_links, build_here, example, small_catalogue, write

pytestmark = pytest.mark.slow
OLD = {"en": "Example Iron", "zh": "示例铁厂"}
NEW = {"en": "Example Steel", "zh": "示例钢厂"}
CODE = "91000000EXAMPLE01P"


def data(site, key):
    return json.loads((site / f"api/v1/products/{key}.json").read_bytes())


def page(site, address):
    return (site / address / "index.html").read_text("utf-8")


def test_a_producer_has_one_page_through_a_change_of_name(tmp_path):
    folder, record = small_catalogue(tmp_path), example("pf-2")
    add_record(folder, "a", record | {"model": "A", "producer": {"name": OLD, "site": "North"}})
    old = data(build_here(folder), "a")["producer"]["id"]
    renamed = {"name": NEW, "former_names": [OLD], "credit_code": CODE}
    add_record(folder, "a", record | {"model": "A", "producer": renamed | {"site": "North"}})
    add_record(folder, "b", record | {"model": "B", "producer": renamed | {"site": "East"}})
    misspelt = {"name": "Example Steels", "credit_code": CODE, "site": "North"}
    add_record(folder, "c", record | {"model": "C", "producer": misspelt})
    site = build_here(folder)
    new, third = (data(site, key)["producer"]["id"] for key in "ac")
    for former in (old, third):
        for language in ("", "zh/"):
            assert f'/{language}producers/{new}/"></head>' in page(
                site, f"{language}producers/{former}"
            )
    text = page(site, f"producers/{new}")
    marks = ["<h2>East", "products/b/", "<h2>North", "products/a/", "products/c/"]
    assert sorted(marks, key=text.index) == marks
    assert page(site, "producers").count('class="gs-name"') == 1
    assert list(broken_links(site)) == []


def test_a_works_edit_reaches_the_feed_and_a_held_back_record_is_not_linked(tmp_path):
    options = {"verdicts": ["conforms", "incomplete"]}
    folder = small_catalogue(tmp_path, options=options, site_url="https://example.org/")
    standard = (folder / "content/standards/ybt-4870-2020.yaml").read_text("utf-8")
    write(folder, "content/standards/other.yaml", standard)
    record = example("pf-1")
    shared = {key: record.pop(key) for key in ("standard", "producer", "year", "requirements")}
    add_record(folder, "../works/mill", shared | {"format": "1"})
    add_record(folder, "a", record | {"works": "mill"})
    add_record(folder, "b", record | shared | {"standard": "other"})
    site = build_here(folder)
    assert 'Also assessed under: <a href="../../products/b/">' in page(site, "products/a")
    assert 'Also assessed under: <a href="../../products/a/">' in page(site, "products/b")
    assert "a:incomplete" not in (site / "feed.xml").read_text("utf-8")

    edit(folder, "works/mill.yaml", "met: 'true'", "met: ")
    assert "a:incomplete" in (build_here(folder) / "feed.xml").read_text("utf-8")
    edit(folder, "works/mill.yaml", "met: ", "met: false")
    site = build_here(folder)
    assert data(site, "b")["also_assessed"] == [] and "products/a/" not in page(site, "products/b")
