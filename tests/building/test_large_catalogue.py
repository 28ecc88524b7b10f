"""A catalogue large enough for paging and for worker processes."""

import io
import json
import sys
from urllib.parse import urljoin

import pytest

from bench.records import records, write_catalogue
from greensheet.building.workers import Workers
from helpers.sites import Html, build, configure, contents

pytestmark = pytest.mark.slow

COUNT = 120
IDS = {f"p{number:05}" for number in range(COUNT)}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("large")
    write_catalogue(folder, COUNT)
    configure(folder, {"workers": 3}, site_url="https://example.org/")
    build(folder, SOURCE_DATE_EPOCH="1700000000", PYTHONHASHSEED="1")
    return folder


def products(folder):
    return json.loads((folder / "site/api/v1/products.json").read_bytes())["products"]


def test_the_generator_is_seeded_and_varied(folder):
    assert list(records(3, seed=5)) == list(records(3, seed=5)) != list(records(3, seed=6))
    listed = products(folder)
    assert {each["id"] for each in listed} == IDS
    assert len({each["standard"] for each in listed}) == 5
    assert {each["verdict"] for each in listed} == {"conforms", "incomplete", "fails"}
    assert all(each["example"] for each in listed)


def test_one_process_gives_the_same_bytes_as_several(folder, tmp_path):
    configure(folder, {"workers": 1}, site_url="https://example.org/")
    settings = {"SOURCE_DATE_EPOCH": "1700000000", "PYTHONHASHSEED": "2", "TZ": "Asia/Shanghai"}
    build(folder, "--site-dir", tmp_path, **settings)
    first, second = contents(folder / "site"), contents(tmp_path)
    assert [name for name in first | second if first.get(name) != second.get(name)] == []


def test_with_no_javascript_the_pages_of_the_list_reach_every_product(folder, serve, visit):
    root = serve(folder / "site")
    page, sizes, found = visit(f"{root}zh/products/", java_script_enabled=False), [], set()
    while True:
        links = page.locator(".gs-list .gs-name").all()
        sizes.append(len(links))
        found |= {urljoin(page.url, link.get_attribute("href")) for link in links}
        if not page.locator(".gs-pager [rel=next]").count():
            break
        page.click(".gs-pager [rel=next]")
    assert sizes == [50, 50, 20]
    assert found == {f"{root}zh/products/{key}/" for key in IDS}


def test_a_filtered_list_is_paged_and_a_comparison_fetches_only_its_own(folder, serve, visit):
    root = serve(folder / "site")
    page, asked = visit(f"{root}products/?q=example&page=3"), []
    page.wait_for_selector(".gs-pager [aria-current]:text('3')")
    assert page.locator(".gs-list tbody tr").count() == 20
    page.on("request", lambda request: asked.append(request.url.removeprefix(root)))
    page.goto(f"{root}compare/?p=p00001,p00007")
    page.wait_for_selector(".gs-matrix")
    wanted = {"api/v1/products/p00001.json", "api/v1/products/p00007.json"}
    assert {name for name in asked if ".json" in name and "standards/" not in name} == wanted


def test_a_standards_table_is_paged(folder):
    own = {each["id"] for each in products(folder) if each["standard"] == "ybt-4870-2020"}
    shown = [
        {link.split("/")[-2] for link in Html(path).values("href") if "products/p0" in link}
        for path in (folder / "site/standards/ybt-4870-2020").rglob("index.html")
    ]
    assert max(map(len, shown)) == 10
    assert set().union(*shown) == own


@pytest.mark.parametrize(
    ("terminal", "ci", "shown"), [(True, "", True), (True, "true", False), (False, "", False)]
)
def test_progress_shows_on_a_terminal_and_not_in_ci(monkeypatch, terminal, ci, shown):
    stream = io.StringIO()
    stream.isatty = lambda: terminal
    monkeypatch.setattr(sys, "stderr", stream)
    monkeypatch.setenv("CI", ci)
    assert sum(Workers("Records", 1)(int, [1] * 1000)) == 1000
    assert "1000/1000" in stream.getvalue() if shown else stream.getvalue() == ""
