"""Filter and comparison, wherever and by whatever the site is built."""

import pytest
from playwright.sync_api import expect

from helpers.sites import (
    Html,
    broken_links,
    build_here,
    configure,
    contents,
    small_catalogue,
    write,
)
from helpers.support import greensheet, run_module

pytestmark = pytest.mark.slow

EXAMPLES = ("pf-1", "pf-2", "pf-3")


def find_and_compare(page):
    """From the home page, by clicks alone."""
    page.click(".gs-sections a >> nth=0")
    page.select_option("[name=verdict]", "fails")
    expect(page.locator(".gs-list .gs-model")).to_have_text(["PF-3"])
    page.check(".gs-pick input")
    page.go_back()
    expect(page.locator(".gs-list .gs-model")).to_have_count(3)
    page.check(".gs-pick [value=pf-2]")
    page.click(".gs-tray a")
    expect(page.locator(".gs-matrix")).to_contain_text("66.39 kgce/t")
    page.click(".gs-matrix thead a >> nth=1")
    expect(page.locator(".gs-verdict.gs-incomplete")).to_be_visible()
    page.go_back()
    expect(page.locator(".gs-matrix")).to_contain_text("47.5 kgce/t")
    page.fill(".gs-search input", "PF-1")
    page.click(".gs-search .gs-found a >> nth=0")
    expect(page.locator(".gs-verdict.gs-conforms")).to_be_visible()
    language = page.locator(".gs-language").get_attribute("lang")
    page.click(".gs-language")
    expect(page.locator("html")).to_have_attribute("lang", language)
    expect(page.locator("h1")).to_contain_text("PF-1")


@pytest.mark.parametrize(
    "config",
    [
        {"use_directory_urls": False, "options": {"languages": ["zh", "en"]}},
        {"theme": {"features": ["navigation.instant"]}},
        {"plugins": ["search", "greensheet"], "repo_url": "https://github.com/example/register"},
    ],
    ids=["plain urls", "instant navigation", "search plugin and repository"],
)
def test_under_a_sub_path(tmp_path, serve, visit, config):
    folder = small_catalogue(tmp_path / "source", *EXAMPLES)
    root = serve(tmp_path)
    configure(folder, site_url=f"{root}register/", **config)
    build_here(folder, site_dir=str(tmp_path / "register"))
    page = visit(f"{root}register/")
    find_and_compare(page)


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    config = {"site_url": "https://example.org/", "draft_docs": "soon.markdown"}
    folder = small_catalogue(tmp_path_factory.mktemp("export"), *EXAMPLES, **config)
    write(folder, "docs/logo.png", "")
    about = "---\ntitle: Who\ndate: 2026-01-05\n---\n# About\n"
    about += "[a](products/pf-2.md) [b](api/v1/products.csv)"
    about += " [e](standards/ybt-4870-2020.md#i-film_mass) <!-- secret -->"
    write(folder, "docs/soon.markdown", "# secret")
    write(folder, "docs/soon.zh.md", "# secret")
    write(folder, "docs/post.md", "---\ndraft: true\n---\n# secret")
    write(folder, "docs/rules.markdown", "# Rules\n[a](about.md)")
    write(folder, "docs/about.md", f"{about} ![c](logo.png) [d](about.zh.md)\n")
    write(folder, "docs/about.zh.md", "# 关于\n![c](logo.png)\n")
    record = folder / "content/products/pf-1.yaml"
    text = record.read_text("utf-8").replace("Works No. 1", '"a\\n---\\n<b>*b*</b> {{ 7*7 }}"')
    record.write_text(text, "utf-8")
    result = greensheet(folder, "export", "out")
    assert result.exit_code == 0, result.output
    assert "greensheet:" not in (folder / "out/mkdocs.yml").read_text("utf-8")
    built = run_module(folder / "out", "zensical", "build", "--strict")
    assert built.returncode == 0, built.stdout + built.stderr
    return folder


def test_zensical_builds_the_export_into_the_same_catalogue(exported):
    site, by_plugin = exported / "out/site", build_here(exported)
    assert contents(site / "api") == contents(by_plugin / "api")
    for name in ("feed.xml", "badges/pf-1.svg", "zh/forms/ybt-4870-2020.xlsx"):
        assert (site / name).read_bytes() == (by_plugin / name).read_bytes()
    assert "a --- <b>*b*</b> {{ 7*7 }}" in Html(site / "products/pf-1/index.html").text
    assert Html(site / "zh/products/pf-1/index.html").values("lang", "html") == ["zh"]
    assert "关于" in Html(site / "zh/about/index.html").text
    assert not [link for link in Html(site / "zh/about/index.html").values("href") if "pf-" in link]
    assert "https://example.org/zh/products/pf-1/" in (site / "sitemap.xml").read_text("utf-8")
    assert list(broken_links(site)) == []


def test_an_export_has_one_sitemap_and_nothing_private(exported):
    files = contents(exported / "out/site")
    assert [name for name in contents(exported / "out/docs") if "sitemap" in name] == []
    assert [name for name in files if "soon/" in name or "post/" in name] == []
    topics = files["assets/greensheet/topics-en.json"]
    assert (b"rules/" in topics, b"secret" in topics) == (True, False)


def test_locked_pages_are_not_exported(tmp_path):
    small_catalogue(tmp_path, plugins=["greensheet", "encryptcontent"])
    result = greensheet(tmp_path, "export", "out")
    assert (result.exit_code, "`encryptcontent` locks" in result.stderr) == (1, True)
    assert not (tmp_path / "out").exists()


def test_the_export_works_in_a_browser(exported, serve, visit):
    root = serve(exported / "out/site")
    find_and_compare(visit(root))


def test_an_export_overwrites_nothing(exported):
    before = contents(exported / "out")
    result = greensheet(exported, "export", "out")
    assert (result.exit_code, "not empty" in result.stderr) == (1, True)
    assert contents(exported / "out") == before


def test_an_invalid_record_exports_nothing(tmp_path):
    write(small_catalogue(tmp_path), "content/products/bad.yaml", "format: 1\n")
    result = greensheet(tmp_path, "export", "out")
    assert (result.exit_code, "bad.yaml:1:1" in result.stderr) == (1, True)
    assert not (tmp_path / "out").exists()


def test_an_export_keeps_inherited_and_tagged_settings(tmp_path):
    small_catalogue(tmp_path)
    (tmp_path / "mkdocs.yml").rename(tmp_path / "base.yml")
    write(tmp_path, "mkdocs.yml", "INHERIT: base.yml\ncopyright: !ENV [OWNER, Nobody]\n")
    assert greensheet(tmp_path, "export", "out").exit_code == 0
    config = (tmp_path / "out/mkdocs.yml").read_text("utf-8")
    assert "site_name: Register" in config
    assert "copyright: !ENV [OWNER, Nobody]" in config
