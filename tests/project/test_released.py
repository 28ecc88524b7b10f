"""What a release saved still opens, and all that it gave is still given.

Each folder of tests/data/released/ was written by that release, and is never edited.
"""

import csv
import json
import shutil

import click
import pytest
import yaml

import greensheet as package
from greensheet.cli import main
from helpers.sites import Html
from helpers.support import ROOT, greensheet

RELEASED = ROOT / "tests/data/released/format-1"
CATALOGUE, GIVES = RELEASED / "catalogue", RELEASED / "gives"
DATA_FILES = sorted(path.relative_to(GIVES).as_posix() for path in GIVES.rglob("api/**/*.json"))
# Wording and rounding may improve. Every other value must stay as it is.
WORDED = {"display", "limit", "applies", "text", "message"}


def saved(name):
    return json.loads((GIVES / name).read_bytes())


def lost(old, new, path=(), worded=False):
    """The places at which `new` no longer gives what `old` did."""
    if isinstance(old, dict) and isinstance(new, dict):
        for key, value in old.items():
            if key in new:
                yield from lost(value, new[key], (*path, key), worded or key in WORDED)
            else:
                yield (*path, key)
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, pair in enumerate(zip(old, new, strict=True)):
            yield from lost(*pair, (*path, index), worded)
    elif type(old) is not type(new) or (old != new and not worded):
        yield path


def table(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


@pytest.fixture(scope="module")
def site(built_once):
    return built_once(CATALOGUE)


def test_a_lost_or_changed_field_is_noticed():
    old = {"a": 1, "b": [{"c": None}], "display": "1.00", "d": "pass"}
    new = {"b": [{"c": 0}], "display": "1", "d": "fail", "e": 2}
    assert list(lost(old, new)) == [("a",), ("b", 0, "c"), ("d",)]


@pytest.mark.parametrize("name", DATA_FILES)
def test_every_json_field_is_given(site, name):
    assert list(lost(saved(name), json.loads((site / name).read_bytes()))) == []


@pytest.mark.parametrize("name", ["products.csv", "indicators.csv"])
def test_every_csv_column_keeps_its_place_and_values(site, name):
    old, new = (table(folder / "api/v1" / name) for folder in (GIVES, site))
    assert [row[: len(old[0])] for row in new] == old


def test_every_address_and_anchor_is_there(site):
    for name, anchors in saved("addresses.json").items():
        assert (site / name).is_file(), name
        if anchors:
            assert set(anchors) - set(Html(site / name).values("id")) == set(), name


@pytest.mark.parametrize(("name", "old"), saved("commands.json").items())
def test_every_command_takes_its_arguments_and_flags(name, old):
    parameters = main.get_command(None, name).params
    assert [p.nargs for p in parameters if isinstance(p, click.Argument)] == old["arguments"]
    options = {flag: p for p in parameters if isinstance(p, click.Option) for flag in p.opts}
    for flag, takes in old["flags"].items():
        assert options[flag].is_flag == (takes == "flag")
        if isinstance(takes, list):
            assert set(takes) <= set(options[flag].type.choices)
    assert {p.opts[-1] for p in options.values() if p.required} <= old["flags"].keys()


def test_the_python_function_gives_every_field():
    old = saved("check.json")
    new = package.check(CATALOGUE / "content/products/pf-2.yaml", root=CATALOGUE)
    assert list(lost(old["products"], new["products"])) == []
    assert old["problems"][0].keys() <= new["problems"][0].keys()


def test_every_file_opens():
    result = package.check(root=CATALOGUE)
    faults = {problem["code"] for problem in result["problems"] if problem["severity"] != "note"}
    assert faults <= {"stale-schema"}
    assert len(result["products"]) == 5


@pytest.mark.parametrize("rules", [CATALOGUE, ROOT], ids=["its own rules", "today's rules"])
@pytest.mark.parametrize("name", ["kw-304.en", "tp-k.zh"])
def test_every_workbook_opens_whole(tmp_path, name, rules):
    product = name.partition(".")[0]
    for kind in ("standards", "datasets"):
        shutil.copytree(rules / "content" / kind, tmp_path / "content" / kind)
    record = tmp_path / f"{product}.yaml"
    result = greensheet(tmp_path, "import", RELEASED / f"workbooks/{name}.xlsx", "-o", record)
    assert result.exit_code == 0, result.output
    assert "warning" not in result.output
    (imported,) = package.check(record, root=tmp_path)["products"]
    assert list(lost(saved(f"api/v1/products/{product}.json"), imported)) == []
    written = (CATALOGUE / f"content/products/{product}.yaml").read_bytes()
    assert yaml.safe_load(record.read_bytes()).keys() == yaml.safe_load(written).keys()
