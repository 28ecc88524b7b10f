"""With `verdicts`, other records are checked and leave no trace on the site."""

import json

import pytest

from helpers.records import changed, paper_record, paper_standard
from helpers.sites import Html, broken_links, configure, contents, traces, try_build_here, write
from helpers.support import greensheet

pytestmark = pytest.mark.slow

MARK = "zqhidden"  # in the id, the names and the files of each record that is held back
OPTIONS = {"verdicts": ["conforms"]}


def add(folder, key, year=2025, figure="", more="", producer="Example Mill"):
    lines = paper_record().splitlines()
    kept = [line for line in lines if not line.startswith(("name:", "producer:", "year:"))]
    head = f"name: Paper {key}\nproducer: {{name: {producer}}}\nyear: {year}\n{more}\n"
    text = head + "\n".join(kept) + "\n"
    if figure:
        start = text.index("  water_intake:")
        end = text.index("\nlca:")
        text = f"{text[:start]}  water_intake: {figure}{text[end:]}"
    write(folder, f"content/products/{key}.yaml", changed(text, "number: ", f"number: {key}-"))


def fill(folder, with_held_back):
    """One product conforms in 2022 and 2024, and is held back in 2021, 2023 and 2025."""
    write(folder, "content/standards/example-paper.yaml", paper_standard())
    shared = write(folder, "docs/shared.pdf", "a certificate").name
    add(folder, "alone", figure=f"{{value: 9, evidence: {{url: {shared}}}}}")
    if not with_held_back:
        return folder
    fails, earlier = "{value: 19, evidence: Balance}", ""
    for year in range(2021, 2026):
        key = f"{MARK}-{year}" if year % 2 else f"shown-{year}"
        add(folder, key, year, fails if year % 2 else "", earlier)
        earlier = f"replaces: {key}"
    files = [write(folder, f"{top}/{MARK}.pdf", MARK) for top in ("docs", "content/files")]
    urls = [shared, *(each.relative_to(folder).as_posix() for each in files)]
    evidence = json.dumps([{"url": url} for url in urls])
    add(folder, f"{MARK}-a", figure=f"{{value: 19, evidence: {evidence}}}", producer=f"{MARK} A")
    more = f"former_ids: [{MARK}-old]"
    add(folder, f"{MARK}-b", figure="{evidence: Balance}", more=more, producer=f"{MARK} B")
    return folder


def built(folder, options, **arguments):
    configure(folder, options, site_url="https://example.org/")
    passed, log = try_build_here(folder, **arguments)
    assert passed, log
    return folder / "site", log


@pytest.mark.parametrize("dirty", [False, True])
def test_setting_the_option_takes_them_off_an_existing_site(tmp_path, dirty):
    site, log = built(fill(tmp_path, True), {})
    assert {f"{MARK}.pdf", f"badges/{MARK}-old.svg", "sitemap.xml.gz"} <= set(traces(MARK, site))
    assert "Held back" not in log

    site, log = built(tmp_path, OPTIONS, dirty=dirty, strict=not dirty)
    assert list(traces(MARK, site)) == list(broken_links(site)) == []
    assert f"(Incomplete): {MARK}-b\n" in log
    assert f"(Does not conform): {MARK}-2021, {MARK}-2023, {MARK}-2025, {MARK}-a\n" in log
    assert (site / "shared.pdf").is_file()

    listed = json.loads((site / "api/v1/products.json").read_bytes())["products"]
    assert {x["id"]: (x["standing"], x["replaces"], x["replaced_by"]) for x in listed} == {
        "alone": ("current", None, None),
        "shown-2022": ("replaced", None, "shown-2024"),
        "shown-2024": ("replaced", "shown-2022", None),
    }
    assert (
        "A later record of this product replaces it"
        in Html(site / "products/shown-2024/index.html").text
    )
    assert b"Replaced" in (site / "badges/shown-2024.svg").read_bytes()


def test_no_count_or_chart_differs_from_a_site_that_never_had_them(tmp_path):
    full = fill(tmp_path / "full", True)
    for path in full.glob("content/products/*-202?.yaml"):
        path.unlink()
    bare = fill(tmp_path / "bare", False)
    assert contents(built(full, OPTIONS)[0]) == contents(built(bare, OPTIONS)[0])


def test_nor_are_they_exported_but_their_errors_still_count(tmp_path):
    folder = configure(fill(tmp_path / "catalogue", True), OPTIONS)
    result = greensheet(folder, "export", tmp_path / "out")
    assert (result.exit_code, f"{MARK}-b" in result.stderr) == (0, True)
    assert (tmp_path / "out/docs/products/alone.md").is_file()
    assert list(traces(MARK, tmp_path / "out")) == []

    add(folder, f"{MARK}-a", figure="{value: 19, evidence: Balance}", more="modle: X")
    assert try_build_here(folder)[0] is False
