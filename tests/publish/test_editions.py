"""A standard that has ended, and the one that succeeds it."""

import json

import pytest

from helpers.sites import Html, add_record, build_here, example, small_catalogue, write
from helpers.support import greensheet
from helpers.yaml_files import as_texts, as_yaml

pytestmark = pytest.mark.slow


def with_editions(folder, ends):
    """The next edition gives water in another unit, and asks for one more fact."""
    small_catalogue(folder, "pf-1")
    path = folder / "content/standards/ybt-4870-2020.yaml"
    standard = as_texts(path.read_bytes())
    old = standard | {"ends": ends, "successor": "next-edition"}
    path.write_text(as_yaml(old, sort_keys=False), "utf-8")
    standard |= {"number": "YB/T 4870-2027"}
    standard["facts"]["recycled"] = {"name": "Recycled", "type": "boolean"}
    standard["indicators"]["film_mass"]["unit"] = "mg/m2"
    write(folder, "content/standards/next-edition.yaml", as_yaml(standard, sort_keys=False))
    return folder


def codes(folder):
    problems = json.loads(greensheet(folder, "check", "--format=json").stdout)["problems"]
    return [(each["code"], each["severity"]) for each in problems]


@pytest.mark.parametrize(("day", "is_late"), [("2026-06-30", False), ("2026-07-01", True)])
def test_a_report_after_the_last_day_draws_a_warning(tmp_path, day, is_late):
    record = example("pf-1")
    record["lca"]["report"]["date"] = day
    record.pop("assessment", None)
    add_record(with_editions(tmp_path, "2026-06-30"), "pf-1", record)
    assert (("ended-standard", "warning") in codes(tmp_path)) == is_late


def test_the_page_names_the_successor(tmp_path):
    text = Html(build_here(with_editions(tmp_path, "2026-06-30")) / "products/pf-1/index.html").text
    assert "Its successor: YB/T 4870-2027 " in text and "next-edition" not in text


def test_renew_moves_to_the_successor_with_what_means_the_same(tmp_path):
    result = greensheet(with_editions(tmp_path, "2026-06-30"), "renew", "pf-1", "next")
    assert "It moves to `next-edition`" in result.output
    new, old = as_texts((tmp_path / "content/products/next.yaml").read_bytes()), example("pf-1")
    assert (new["standard"], new["replaces"]) == ("next-edition", "pf-1")
    assert {key: new["facts"][key] for key in old["facts"]} == old["facts"]
    assert "recycled" in new["facts"]
    bases = {key for key, row in new["indicators"].items() if any(row.get("base", {}).values())}
    assert "film_mass" not in bases and len(bases) > 5


@pytest.mark.parametrize(("ends", "marks"), [("2026-11-30", 1), ("2026-12-01", 0)])
def test_a_list_marks_a_record_from_the_day_after(tmp_path, serve, visit, ends, marks):
    address = serve(build_here(with_editions(tmp_path, ends)))
    assert visit(f"{address}products/").inner_text(".gs-list").count("Edition ended") == marks
    page = visit(f"{address}products/?q=sheet")
    page.wait_for_load_state("networkidle")
    assert page.inner_text(".gs-list").count("Edition ended") == marks
