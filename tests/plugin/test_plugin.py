"""The plugin, under the settings that publishers use."""

import re
import shutil
from xml.etree import ElementTree

import pytest

from helpers.sites import (
    Html,
    broken_links,
    build,
    catalogue,
    configure,
    contents,
    try_build,
    write,
)
from helpers.support import ROOT, run_module

pytestmark = pytest.mark.slow


def test_under_a_sub_path_with_plain_urls_and_chinese_first(tmp_path):
    address = "https://example.org/register/"
    options = {"languages": ["zh", "en"], "site_name": {"zh": "名录"}}
    catalogue(tmp_path, "pf-2", options=options, site_url=address, use_directory_urls=False)
    site = build(tmp_path)
    chinese, english = Html(site / "products/pf-2.html"), Html(site / "en/products/pf-2.html")
    assert (chinese.values("lang", "html"), english.values("lang", "html")) == (["zh"], ["en"])
    assert "免磷化钢带 PF-2（示例） · 名录" in chinese.text
    assert english.values("href", rel="canonical") == [f"{address}en/products/pf-2.html"]
    assert list(broken_links(site, "/register/")) == []
    listed = {each.text for each in ElementTree.parse(site / "sitemap.xml").findall(".//{*}loc")}
    pages = {name for name in contents(site) if name.endswith(".html")} - {"404.html"}
    assert listed == {address + name for name in pages}


def test_with_one_language_and_no_products(tmp_path):
    site = build(catalogue(tmp_path, options={"languages": ["zh"]}))
    assert "暂无产品" in Html(site / "products/index.html").text
    assert Html(site / "index.html").values("hreflang") == []
    assert not (site / "en").exists()
    assert list(broken_links(site)) == []


def test_a_standard_from_another_industry_needs_no_code(tmp_path):
    shutil.copytree(ROOT / "tests/data/sixth", tmp_path, dirs_exist_ok=True)
    site = build(configure(tmp_path))
    assert "Conforms All" in Html(site / "products/floor-tile/index.html").text
    assert "Does not conform Binding" in Html(site / "products/wall-tile/index.html").text
    assert list(broken_links(site)) == []


def test_a_publishers_pages_link_into_the_catalogue_in_each_language(tmp_path):
    catalogue(tmp_path, "pf-2", nav=["index.md", {"More": ["about.md"]}, "standards/index.md"])
    write(tmp_path, "docs/logo.png", "")
    write(
        tmp_path,
        "docs/about.md",
        "# About\n[a](products/pf-2.md) [b](standards/ybt-4870-2020.md#i-film_mass)\n"
        "[c](api/v1/products.csv) ![d](logo.png) [e](index.zh.md)",
    )
    write(tmp_path, "docs/index.md", "# Welcome")
    write(tmp_path, "docs/index.zh.md", "# 欢迎")
    site = build(tmp_path)
    assert "欢迎" in Html(site / "zh/index.html").text
    links = Html(site / "zh/about/index.html").values("href")
    assert {"../products/pf-2/", "../../api/v1/products.csv"} <= set(links)
    assert list(broken_links(site)) == []


def test_strict_catches_a_link_to_no_product(tmp_path):
    write(catalogue(tmp_path, "pf-2"), "docs/index.md", "[gone](products/pf-9.md)")
    result = try_build(tmp_path)
    assert result.returncode == 1
    assert "products/pf-9.md" in result.stderr


def test_templates_can_be_overridden_and_records_edited(tmp_path):
    catalogue(
        tmp_path,
        "pf-2",
        theme={"custom_dir": "overrides"},
        repo_url="https://github.com/example/register",
        edit_uri="edit/trunk/docs/",
    )
    write(tmp_path, "overrides/greensheet/product_improvement.html", "Ask about {{ data.id }}.")
    main = '{% extends "base.html" %}{% block announce %}Open for comment{% endblock %}'
    write(tmp_path, "overrides/main.html", main)
    page = Html(build(tmp_path) / "products/pf-2/index.html")
    assert "Ask about pf-2." in page.text
    assert "Open for comment" in page.text
    edit = "https://github.com/example/register/edit/trunk/content/products/pf-2.yaml"
    assert edit in page.values("href")


def test_invalid_records_are_all_reported_and_the_old_site_stays(tmp_path):
    catalogue(tmp_path, "pf-2", "pf-3")
    write(tmp_path, "site/index.html", "the old site")
    for name in ("pf-2", "pf-3"):
        path = tmp_path / f"content/products/{name}.yaml"
        path.write_bytes(path.read_bytes().replace(b"\nmodel:", b"\nmodle:"))
    result = run_module(tmp_path, "mkdocs", "build")
    assert result.returncode == 1
    assert "pf-2.yaml:7:1" in result.stderr
    assert "pf-3.yaml:8:1" in result.stderr
    assert "Traceback" not in result.stderr
    assert contents(tmp_path / "site") == {"index.html": b"the old site"}


@pytest.mark.parametrize(
    ("config", "files", "message"),
    [
        ({"theme": {"name": "mkdocs"}}, {}, "No other theme"),
        ({"options": {"languages": []}}, {}, "list each language once"),
        ({"options": {"languages": ["fr"]}}, {}, "fr"),
        ({}, {"docs/products/index.md": "# Mine"}, "products/index.md. Rename yours"),
        ({}, {"docs/products.md": "# Mine"}, "products.md. Rename yours"),
        (
            {"theme": {"custom_dir": "own"}},
            {"own/greensheet/product.html": "\n{% if %}"},
            "greensheet/product.html:2",
        ),
    ],
)
def test_a_wrong_setting_is_explained(tmp_path, config, files, message):
    catalogue(tmp_path, "pf-2", **config)
    for name, text in files.items():
        write(tmp_path, name, text)
    result = try_build(tmp_path)
    assert result.returncode == 1
    assert message in result.stderr
    assert "Traceback" not in result.stderr


def test_a_build_writes_nothing_into_the_source(tmp_path):
    source = catalogue(tmp_path / "source", "pf-2")
    before = contents(source)
    build(source, "--site-dir", tmp_path / "site")
    assert contents(source) == before


def test_under_properdocs(tmp_path):
    result = run_module(catalogue(tmp_path, "pf-2"), "properdocs", "build", "-f", "mkdocs.yml")
    assert result.returncode == 0, result.stderr
    assert "47.5 kgce/t" in Html(tmp_path / "site/products/pf-2/index.html").text
    assert list(broken_links(tmp_path / "site")) == []


def test_the_examples_in_the_guide_to_publishing_build(tmp_path):
    catalogue(tmp_path, "pf-2")
    guide = (ROOT / "docs/publishing.md").read_text("utf-8")
    for name, text in re.findall(r'^```\w+ title="(.+?)"\n(.*?)^```', guide, re.M | re.S):
        write(tmp_path, name, text.replace("material\n", "material\n  custom_dir: overrides\n"))
    site = build(tmp_path)
    assert "for its improvement plan" in Html(site / "en/products/pf-2/index.html").text
    assert "绿色钢铁名录" in Html(site / "news/index.html").text
    assert list(broken_links(site, "/register/")) == []
