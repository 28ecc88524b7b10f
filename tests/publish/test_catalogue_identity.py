"""The feed's ids and the licence of the data, which a catalogue's options give."""

import json
import re

import pytest

from helpers.sites import Html, build_here, configure, small_catalogue, traces
from helpers.support import greensheet

pytestmark = pytest.mark.slow

LICENCE = {"licence": "CC BY <4.0>", "licence_url": "https://example.org/by"}


def feed_ids(folder):
    return re.findall("<id>(.*?)</id>", (build_here(folder) / "feed.xml").read_text("utf-8"))


def test_new_catalogues_have_feed_ids_of_their_own_and_an_old_one_keeps_its(tmp_path):
    for name in "ab":
        greensheet(tmp_path, "init", name, "--standard", "none")
    assert feed_ids(tmp_path / "a") != feed_ids(tmp_path / "b")
    assert feed_ids(small_catalogue(tmp_path / "old", "pf-1")) == [
        "urn:greensheet:Register:en",
        "urn:greensheet:Register:en:pf-1",
    ]


def test_the_licence_is_in_the_footer_in_the_pages_language(tmp_path, serve, visit):
    site = build_here(configure(small_catalogue(tmp_path, "pf-1"), LICENCE, copyright="© Us"))
    for path, label in (("", "Licence of the data: "), ("zh/products/pf-1/", "数据许可：")):
        assert f"© Us\n{label}CC BY <4.0>" in visit(serve(site) + path).inner_text("footer")
    assert Html(site / "index.html").values("href", "a", rel="license") == [LICENCE["licence_url"]]


def test_the_licence_is_in_the_data_files_and_an_export(tmp_path):
    site = build_here(configure(small_catalogue(tmp_path, "pf-1"), LICENCE))
    files = "products.json", "products/pf-1.json", "products.csv", "indicators.csv"
    wanted = {"products.xlsx", *(f"api/v1/{name}" for name in files)}
    assert wanted <= {*traces("CC BY (<|&lt;)4", site)}
    listed = json.loads((site / "api/v1/products.json").read_bytes())
    assert listed["licence"] == {"name": "CC BY <4.0>", "url": "https://example.org/by"}
    greensheet(tmp_path, "export", "out")
    assert "CC BY &lt;4.0&gt;" in (tmp_path / "out/mkdocs.yml").read_text("utf-8")
