"""What a product's revision covers, when its papers run out, and how a past day is built again."""

import json
import os
import subprocess
import sys
import sysconfig
from datetime import UTC, datetime

import pytest

from helpers.docs import blocks
from helpers.records import changed
from helpers.repository import SETTINGS, commit_all, git
from helpers.sites import Html, add_record, build_here, example, small_catalogue, write
from helpers.support import greensheet
from helpers.yaml_files import as_yaml

DATASETS = """\
format: 1
name: Own
source: Example
unit: kg
datasets:
  used: {name: Flux, impacts: {climate_change: 1.1 kg CO2 eq}}
  unused: {name: Binder, impacts: {climate_change: 2.2 kg CO2 eq}}
"""


@pytest.fixture
def folder(tmp_path):
    folder, record = small_catalogue(tmp_path / "catalogue", "pf-2"), example("pf-1")
    line = {"stage": "production", "uses": "Flux", "amount": "3", "dataset": "used"}
    record["lca"]["inventory"].append(line)
    record["assessment"] = {"by": "Example Testing", "valid_until": "2027-03-31"}
    record["requirements"]["a"]["evidence"] = {"title": "Permit", "valid_until": "2027-06-30"}
    works = {key: record.pop(key) for key in ("standard", "producer", "year")}
    write(folder, "content/works/north.yaml", as_yaml({"format": "1"} | works))
    write(folder, "content/datasets/own.yaml", DATASETS)
    add_record(folder, "pf-1", record | {"works": "north"})
    return folder


def checked(folder):
    return json.loads(greensheet(folder, "check", "--format=json").stdout)


def revision(folder):
    return checked(folder)["products"][0]["revision"]


def edit(folder, file, old, new):
    path = folder / "content" / file
    path.write_bytes(changed(path.read_text("utf-8"), old, new).encode())


def set_day(monkeypatch, day):
    seconds = datetime.fromisoformat(day).replace(tzinfo=UTC).timestamp()
    monkeypatch.setenv("SOURCE_DATE_EPOCH", str(int(seconds)))


def test_the_revision_changes_with_what_the_product_rests_on(folder):
    seen = [revision(folder)]
    for change in (
        ("products/pf-1.yaml", "title: Permit", "title: Licence"),
        ("works/north.yaml", "Example Steel North", "Example Steel East"),
        ("standards/ybt-4870-2020.yaml", "\nformat: 1", "\nformat: 1\nends: 2040-01-01"),
        ("datasets/own.yaml", "1.1 kg", "1.2 kg"),
        ("datasets/input-defaults.yaml", "\nformat: 1", "\nformat: 1\nregion: China"),
        ("datasets/standard-coal.yaml", "\nformat: 1", "\nformat: 1\nlicence: Free"),
    ):
        edit(folder, *change)
        seen.append(revision(folder))
        assert seen[-1] not in seen[:-1], change


def test_and_with_nothing_else(folder, monkeypatch):
    before, record = revision(folder), folder / "content/products/pf-1.yaml"
    edit(folder, "datasets/own.yaml", "2.2 kg", "2.3 kg")
    edit(folder, "products/pf-2.yaml", "\nformat: 1", "\nformat: 1\nbase_year: 2020")
    record.write_bytes(b"# A comment\r\n" + record.read_bytes().replace(b"\n", b"\r\n"))
    set_day(monkeypatch, "2031-01-01")
    assert revision(folder) == before


def test_check_notes_what_runs_out_within_90_days_though_results_are_cached(folder, monkeypatch):
    def notes(day):
        set_day(monkeypatch, day)
        return sorted(x["code"] for x in checked(folder)["problems"] if x["code"].startswith("run"))

    assert notes("2026-12-30") == []
    assert notes("2026-12-31") == notes("2027-03-31") == ["running-out"]
    assert notes("2027-04-01") == ["run-out", "running-out"]
    assert notes("2027-07-01") == ["run-out", "run-out"]
    edit(folder, "products/pf-1.yaml", "works:", "withdrawn: {date: 2027-05-01, reason: X}\nworks:")
    assert notes("2027-07-01") == []


@pytest.mark.slow
def test_the_page_quotes_it_and_says_that_it_has_expired(folder, monkeypatch):
    set_day(monkeypatch, "2027-04-01")
    site, quoted = build_here(folder), revision(folder)
    page = site / "products/pf-1/index.html"
    assert Html(page).text.count(f"Revision {quoted}") == 2
    source = page.read_text("utf-8")
    for start, end in (("<title>", "</title>"), ("<h1>", "</h1>"), ('id="cite"', "Revision")):
        assert "Expired" in source.partition(start)[2].partition(end)[0]


@pytest.mark.slow
@pytest.mark.skipif(sys.platform == "win32", reason="it needs bash")
def test_the_guides_recipe_builds_a_past_day_again(folder, monkeypatch):
    write(folder, "docs/index.md", "# Register\n")
    then = (build_here(folder) / "api/v1/products.json").read_bytes()
    write(folder, ".gitignore", "site/\n")
    monkeypatch.setitem(SETTINGS, "GIT_COMMITTER_DATE", "2026-11-20T10:00:00Z")
    commit_all(folder)
    edit(folder, "datasets/own.yaml", "1.1 kg", "9 kg")
    monkeypatch.setitem(SETTINGS, "GIT_COMMITTER_DATE", "2026-12-02T10:00:00Z")
    commit_all(folder)
    assert git(folder, "branch", "--show-current") == "main"
    set_day(monkeypatch, "2030-01-01")
    (recipe,) = (body for kind, _, body in blocks("register.md") if kind == "bash")
    script = changed(recipe, "pip install -r requirements.txt\n", "")
    path = sysconfig.get_path("scripts") + os.pathsep + os.environ["PATH"]
    subprocess.run(["bash", "-ec", script], cwd=folder, env=os.environ | {"PATH": path}, check=True)
    assert (folder.parent / "past/site/api/v1/products.json").read_bytes() == then
