"""The plugin, under the settings that publishers use."""

import re
import shutil
import subprocess
import sys
import unicodedata
from xml.etree import ElementTree

import pytest

from greensheet.plugin import events
from greensheet.plugin.settings import read_config, site_settings, submit_address
from greensheet.publish import sitemap
from helpers.sites import (
    Html,
    add_record,
    broken_links,
    build_here,
    configure,
    contents,
    example,
    small_catalogue,
    try_build_here,
    write,
)
from helpers.support import ROOT, run_module

pytestmark = pytest.mark.slow


def test_under_a_sub_path_with_plain_urls_and_chinese_first(tmp_path):
    address = "https://example.org/register/"
    options = {"languages": ["zh", "en"], "site_name": {"zh": "名录"}}
    small_catalogue(tmp_path, "pf-2", options=options, site_url=address, use_directory_urls=False)
    site = build_here(tmp_path)
    chinese, english = Html(site / "products/pf-2.html"), Html(site / "en/products/pf-2.html")
    assert (chinese.values("lang", "html"), english.values("lang", "html")) == (["zh"], ["en"])
    assert "免磷化钢带 PF-2（示例） · 名录" in chinese.text
    assert english.values("href", rel="canonical") == [f"{address}en/products/pf-2.html"]
    assert list(broken_links(site, "/register/")) == []
    listed = set(addresses_in(site / "sitemap.xml"))
    pages = {name for name in contents(site) if name.endswith(".html")} - {"404.html"}
    assert listed == {address + name for name in pages}


def test_with_one_language_and_no_products(tmp_path):
    site = build_here(small_catalogue(tmp_path, options={"languages": ["zh"]}))
    assert "暂无产品" in Html(site / "products/index.html").text
    assert Html(site / "index.html").values("hreflang") == []
    assert not (site / "en").exists()
    assert list(broken_links(site)) == []


def test_a_standard_from_another_industry_needs_no_code(tmp_path):
    shutil.copytree(ROOT / "tests/data/sixth", tmp_path, dirs_exist_ok=True)
    site = build_here(configure(tmp_path))
    for key, verdict in (("floor-tile", "conforms"), ("wall-tile", "fails")):
        assert f"gs-verdict gs-{verdict}" in Html(site / f"products/{key}/index.html").values(
            "class"
        )
    assert list(broken_links(site)) == []


def test_a_publishers_pages_link_into_the_catalogue_in_each_language(tmp_path):
    small_catalogue(
        tmp_path, "pf-2", nav=["index.md", {"More": ["about.md"]}, "standards/index.md"]
    )
    write(tmp_path, "docs/logo.png", "")
    write(
        tmp_path,
        "docs/about.md",
        "# About\n[a](products/pf-2.md) [b](standards/ybt-4870-2020.md#i-film_mass)\n"
        "[c](api/v1/products.csv) ![d](logo.png) [e](index.zh.md)",
    )
    write(tmp_path, "docs/index.md", "# Welcome")
    write(tmp_path, "docs/index.zh.md", "# 欢迎")
    site = build_here(tmp_path)
    assert "欢迎" in Html(site / "zh/index.html").text
    links = Html(site / "zh/about/index.html").values("href")
    assert {"../products/pf-2/", "../../api/v1/products.csv"} <= set(links)
    assert list(broken_links(site)) == []


def test_templates_can_be_overridden_and_records_edited(tmp_path):
    small_catalogue(
        tmp_path,
        "pf-2",
        theme={"custom_dir": "overrides"},
        repo_url="https://github.com/example/register",
        edit_uri="edit/trunk/docs/",
    )
    write(tmp_path, "overrides/greensheet/product_improvement.html", "Ask about {{ data.id }}.")
    main = '{% extends "base.html" %}{% block announce %}Open for comment{% endblock %}'
    write(tmp_path, "overrides/main.html", main)
    page = Html(build_here(tmp_path) / "products/pf-2/index.html")
    assert "Ask about pf-2." in page.text
    assert "Open for comment" in page.text
    edit = "https://github.com/example/register/edit/trunk/content/products/pf-2.yaml"
    assert edit in page.values("href")


def test_a_config_in_a_subfolder_finds_the_catalogue_and_writes_nothing_into_it(tmp_path):
    source = small_catalogue(tmp_path / "source", "pf-2")
    write(source, "config/live.yml", "INHERIT: ../mkdocs.yml\ndocs_dir: ../docs\n")
    before = contents(source)
    site = build_here(source, config_file="config/live.yml", site_dir=str(tmp_path / "site"))
    assert (site / "products/pf-2/index.html").is_file()
    assert contents(source) == before


@pytest.mark.parametrize(
    ("settings", "link"),
    [
        ("edit_uri: edit/trunk/sub/docs/", "https://github.com/a/b/edit/trunk/sub/content/p.yaml"),
        ("edit_uri: ''", ""),
        (
            "edit_uri_template: 'src/docs/{path}?at=x'",
            "https://github.com/a/b/src/content/p.yaml?at=x",
        ),
        ("edit_uri_template: 'e/docs/{path_noext}.md'", "https://github.com/a/b/e/content/p.yaml"),
        (
            "edit_uri_template: 'https://e.org/?f=docs%2F{path!q}'",
            "https://e.org/?f=content/p.yaml",
        ),
    ],
)
def test_a_record_is_edited_where_the_pages_are(tmp_path, settings, link):
    path = configure(tmp_path, repo_url="https://github.com/a/b") / "mkdocs.yml"
    path.write_text(path.read_text() + settings)
    config, options, _ = read_config(path)
    assert site_settings(config, options, tmp_path).edit_link("content/p.yaml") == link


def test_an_attachment_whose_name_macos_decomposed_is_published(tmp_path):
    record, name = example("pf-2"), "Prüfbericht.pdf"
    next(iter(record["requirements"].values()))["evidence"] = {"url": name}
    add_record(small_catalogue(tmp_path), "pf-2", record)
    write(tmp_path, f"content/products/{unicodedata.normalize('NFD', name)}", "the report")
    site = build_here(tmp_path)
    assert (site / "files/content/products" / name).read_text() == "the report"


def test_a_site_too_large_for_pages_is_built_with_a_warning(tmp_path, monkeypatch):
    monkeypatch.setattr(events, "PAGES_LIMIT", 1000)
    passed, log = try_build_here(small_catalogue(tmp_path))
    assert (passed, "GitHub Pages holds" in log) == (True, True)


def addresses_in(path):
    return [each.text for each in ElementTree.parse(path).findall(".//{*}loc")]


def test_the_sitemap_and_the_search_follow_pages_that_come_and_go(tmp_path):
    address = "https://example.org/"
    site = build_here(small_catalogue(tmp_path, "pf-2", site_url=address))
    before = set(addresses_in(site / "sitemap.xml"))
    page = write(tmp_path, "docs/fees.md", "# Fees\n\nListing is free.")
    build_here(tmp_path)
    added = set(addresses_in(site / "sitemap.xml")) - before
    assert added == {f"{address}fees/", f"{address}zh/fees/"}
    assert "free" in (site / "assets/greensheet/topics-en.json").read_text("utf-8")
    page.unlink()
    build_here(tmp_path)
    assert set(addresses_in(site / "sitemap.xml")) == before
    assert "fees" not in (site / "assets/greensheet/topics-en.json").read_text("utf-8")


def test_a_sitemap_with_too_many_addresses_is_split(tmp_path, monkeypatch):
    address = "https://example.org/"
    site = build_here(small_catalogue(tmp_path, "pf-2", site_url=address))
    whole = addresses_in(site / "sitemap.xml")
    monkeypatch.setattr(sitemap, "MOST_ADDRESSES", 10)
    build_here(tmp_path)
    names = [each.removeprefix(address) for each in addresses_in(site / "sitemap.xml")]
    parts = [addresses_in(site / name) for name in names]
    assert max(map(len, parts)) == 10
    assert [each for part in parts for each in part] == whole


def test_a_publishers_own_page_keeps_an_address_that_came_later(tmp_path):
    small_catalogue(tmp_path, site_url="https://example.org/")
    write(tmp_path, "docs/how-to-submit.md", "# Our own steps")
    write(tmp_path, "docs/how-verdicts-work/index.html", "Our own rules")
    site = build_here(tmp_path)
    assert "Our own steps" in Html(site / "zh/how-to-submit/index.html").text
    assert (site / "how-verdicts-work/index.html").read_text() == "Our own rules"
    assert (site / "zh/how-verdicts-work/index.html").is_file()
    assert (site / "sitemap.xml").read_text().count("<loc>https://example.org/how-to-submit/") == 1


@pytest.mark.parametrize(
    ("plugins", "address"),
    [
        ("[search, greensheet: {submit_to: 'mailto:a@example.org'}]", "a@example.org"),
        ("{greensheet: {submit_to: !ENV [UNSET, 'https://example.org/']}}", "https://example.org/"),
        ("[greensheet]", ""),
        ("[greensheet: {submit_to: 'javascript:alert(1)'}]", ""),
        ("[", ""),
    ],
)
def test_commands_read_where_forms_are_sent(tmp_path, plugins, address):
    write(tmp_path, "base.yml", f"plugins: {plugins}")
    write(tmp_path, "mkdocs.yml", "INHERIT: base.yml")
    assert submit_address(tmp_path) == address


def test_under_properdocs(tmp_path):
    result = run_module(
        small_catalogue(tmp_path, "pf-2"), "properdocs", "build", "-sf", "mkdocs.yml"
    )
    assert result.returncode == 0, result.stderr
    assert "47.5 kgce/t" in Html(tmp_path / "site/products/pf-2/index.html").text
    assert list(broken_links(tmp_path / "site")) == []


def test_the_examples_in_the_guide_to_configuration_build(tmp_path):
    small_catalogue(tmp_path, "pf-2")
    pages = (ROOT / "docs" / page for page in ("configuration.md", "templates.md"))
    guide = "".join(page.read_text("utf-8") for page in pages)
    for name, text in re.findall(r'^```\w+ title="(.+?)"\n(.*?)^```', guide, re.M | re.S):
        write(tmp_path, name, text.replace("material\n", "material\n  custom_dir: overrides\n"))
    site = build_here(tmp_path)
    assert "for its improvement plan" in Html(site / "en/products/pf-2/index.html").text
    assert "绿色钢铁名录" in Html(site / "news/index.html").text
    assert list(broken_links(site, "/register/")) == []


def test_loading_the_plugin_does_not_load_the_workbook_reader():
    """It would add a sixth to a build after one edit."""
    code = "import sys, greensheet.plugin; print('openpyxl' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"
