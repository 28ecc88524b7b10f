"""A catalogue large enough for paging and for worker processes."""

import json
import os
import subprocess
import sys
from urllib.parse import urljoin

import pytest

from bench.records import records, write_catalogue
from helpers.sites import Html, build, configure, contents, write

pytestmark = pytest.mark.slow

COUNT = 64
IDS = {f"p{number:05}" for number in range(COUNT)}
SPAWNING = """
import multiprocessing, threading
from mkdocs.commands.build import build
from mkdocs.config import load_config
from greensheet.catalogue.cache import history_jobs

print("started")
threading.Thread(target=threading.Event().wait, daemon=True).start()
history_jobs.link = None  # so that this process can check no record itself
context_of = multiprocessing.get_context
multiprocessing.get_context = lambda kind=None: (kind and print(kind)) or context_of(kind)
build(load_config(site_dir={site!r}))
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("large")
    write_catalogue(folder, COUNT)
    configure(folder, {"workers": 2}, site_url="https://example.org/")
    build(folder, PYTHONHASHSEED="1", GREENSHEET_CACHE=str(tmp_path_factory.mktemp("cache")))
    return folder


def products(folder):
    return json.loads((folder / "site/api/v1/products.json").read_bytes())["products"]


def test_the_generator_is_seeded_and_varied(folder):
    assert list(records(3, seed=5)) == list(records(3, seed=5)) != list(records(3, seed=6))
    listed = products(folder)
    assert {each["id"] for each in listed} == IDS
    assert len({each["standard"] for each in listed}) == 6
    assert {each["verdict"] for each in listed} == {"conforms", "incomplete", "fails"}
    assert all(each["example"] for each in listed)
    assert {each["standing"] for each in listed} == {"current", "replaced"}


def test_spawned_workers_give_the_same_bytes_as_forked_ones(folder, tmp_path):
    """The script has no `if __name__` guard, and its thread rules out a fork."""
    script = write(tmp_path, "script.py", SPAWNING.format(site=str(tmp_path / "site")))
    settings = {"PYTHONHASHSEED": "2", "TZ": "Asia/Shanghai", "GREENSHEET_CACHE": "off"}
    done = subprocess.run(
        [sys.executable, script], cwd=folder, env=os.environ | settings, capture_output=True
    )
    assert (done.returncode, done.stdout.split()) == (0, [b"started", b"spawn"]), done.stderr
    first, second = contents(folder / "site"), contents(tmp_path / "site")
    assert [name for name in first | second if first.get(name) != second.get(name)] == []


def test_with_no_javascript_the_pages_of_the_list_reach_every_product(folder, serve, visit):
    root = serve(folder / "site")
    current = {each["id"] for each in products(folder) if each["standing"] == "current"}
    page, sizes, found = visit(f"{root}zh/products/", java_script_enabled=False), [], set()
    while True:
        links = page.locator(".gs-list .gs-name").all()
        sizes.append(len(links))
        found |= {urljoin(page.url, link.get_attribute("href")) for link in links}
        if not page.locator(".gs-pager [rel=next]").count():
            break
        page.click(".gs-pager [rel=next]")
    assert sizes == [50, len(current) - 50]
    assert found == {f"{root}zh/products/{key}/" for key in current}


def test_a_filtered_list_is_paged_and_a_comparison_fetches_only_its_own(folder, serve, visit):
    root = serve(folder / "site")
    page, asked = visit(f"{root}products/?q=example&page=2"), []
    page.wait_for_selector(".gs-pager [aria-current]:text('2')")
    current = sum(each["standing"] == "current" for each in products(folder))
    assert page.locator(".gs-list tbody tr").count() == current - 50
    page.on("request", lambda request: asked.append(request.url.removeprefix(root)))
    page.goto(f"{root}compare/?p=p00001,p00007")
    page.wait_for_selector(".gs-matrix")
    wanted = {"api/v1/products/p00001.json", "api/v1/products/p00007.json"}
    assert {name for name in asked if ".json" in name and "standards/" not in name} == wanted


def test_a_standards_table_is_paged(folder):
    current = (each for each in products(folder) if each["standing"] == "current")
    own = {each["id"] for each in current if each["standard"] == "ybt-4870-2020"}
    shown = [
        {link.split("/")[-2] for link in Html(path).values("href") if "products/p0" in link}
        for path in (folder / "site/standards/ybt-4870-2020").rglob("index.html")
    ]
    assert max(map(len, shown)) == 10
    assert set().union(*shown) == own
