"""What a release saved still opens, and all that it gave is still given.

Each folder of tests/data/released/ was written by that release, and is never edited.
"""

import csv
import json
import re
import shutil
from dataclasses import dataclass
from pathlib import Path

import click
import pytest

import greensheet as package
from greensheet.cli import main
from helpers.sites import Html, try_build_here
from helpers.support import ROOT, greensheet
from helpers.workbooks import Form
from helpers.yaml_files import as_data

# Wording and rounding may improve. Every other value must stay as it is.
WORDED = {"display", "limit", "applies", "text", "message", "basis"}
# Results that a release got wrong.
CORRECTED = [
    ("api/v1/products/cs-roof.json", "doubts", 0),  # a figure that is merely clean is no doubt
]
MACROS = {"parts.html", "marks.html", "verdicts.html"}
PAGES = {"product.html", "standard.html", "products.html", "home.html"}


@dataclass(frozen=True)
class Release:
    folder: Path

    def __str__(self):
        return self.folder.name

    @property
    def catalogue(self):
        return self.folder / "catalogue"

    @property
    def gives(self):
        return self.folder / "gives"

    def saved(self, name):
        return json.loads((self.gives / name).read_bytes())


FIRST, SECOND, THIRD = (
    Release(ROOT / "tests/data/released" / name) for name in ("format-1", "4f693b9", "5c90aa7")
)
SITE_NAMES = {
    SECOND: "绿色设计产品名录|Green-design product catalogue",
    THIRD: "产品评价名录|Catalogue of assessed products",
}


@pytest.fixture(scope="module", params=[FIRST, SECOND, THIRD], ids=str)
def release(request):
    return request.param


@pytest.fixture(scope="module")
def site(release, built_once, tmp_path_factory):
    """Built with --strict."""
    copy = tmp_path_factory.mktemp("released") / release.folder.name
    return built_once(shutil.copytree(release.catalogue, copy))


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
    elif isinstance(old, list) and isinstance(new, list):
        rest = iter(new)  # a list may gain items, and the old ones keep their order
        for index, item in enumerate(old):
            if all(any(lost(item, each, (*path, index), worded)) for each in rest):
                yield (*path, index)
    elif type(old) is not type(new) or (old != new and not worded):
        yield path


def table(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def test_a_lost_or_changed_field_is_noticed():
    old = {"a": 1, "b": [{"c": None}], "display": "1.00", "d": "pass", "f": [1, 2], "g": [1, 2]}
    new = {"b": [{"c": 0}], "display": "1", "d": "fail", "e": 2, "f": [1, 3, 2], "g": [1]}
    assert list(lost(old, new)) == [("a",), ("b", 0, "c"), ("d",), ("g", 1)]


def test_every_json_field_is_given(release, site):
    names = [path.relative_to(release.gives) for path in release.gives.glob("api/**/*.json")]
    assert len(names) >= 10
    places = {
        (name.as_posix(), *place)
        for name in names
        for place in lost(release.saved(name), json.loads((site / name).read_bytes()))
    }
    assert places - set(CORRECTED) == set()


@pytest.mark.parametrize("name", ["products.csv", "indicators.csv"])
def test_every_csv_column_keeps_its_place_and_values(release, site, name):
    old, new = (table(folder / "api/v1" / name) for folder in (release.gives, site))
    assert [row[: len(old[0])] for row in new] == old


def test_every_address_and_anchor_is_there(release, site):
    for name, anchors in release.saved("addresses.json").items():
        assert (site / name).is_file(), name
        if anchors:
            assert set(anchors) - set(Html(site / name).values("id")) == set(), name


def test_every_command_takes_its_arguments_and_flags(release):
    for name, old in release.saved("commands.json").items():
        parameters = main.get_command(None, name).params
        arguments = [p.nargs for p in parameters if isinstance(p, click.Argument)]
        assert arguments == old["arguments"], name
        options = {flag: p for p in parameters if isinstance(p, click.Option) for flag in p.opts}
        for flag, takes in old["flags"].items():
            assert options[flag].is_flag == (takes == "flag"), (name, flag)
            if isinstance(takes, list):
                assert set(takes) <= set(options[flag].type.choices), (name, flag)
        assert {p.opts[-1] for p in options.values() if p.required} <= old["flags"].keys(), name


def test_the_python_function_gives_every_field(release):
    old = release.saved("check.json")
    path = release.catalogue / f"content/products/{old['products'][0]['id']}.yaml"
    new = package.check(path, root=release.catalogue)
    assert list(lost(old["products"], new["products"])) == []
    assert old["problems"][0].keys() <= new["problems"][0].keys()


def test_every_file_opens_and_keeps_its_verdict(release):
    result = package.check(root=release.catalogue)
    assert [each for each in result["problems"] if each["severity"] == "error"] == []
    old, new = (
        {each["id"]: each["verdict"] for each in listing["products"]}
        for listing in (release.saved("api/v1/products.json"), result)
    )
    assert new == old


def test_a_catalogue_keeps_its_footprints_until_it_is_updated(tmp_path):
    def footprints(listing, key="range"):
        return {x["id"]: x["impacts"]["climate_change"][key] for x in listing["products"]}

    folder = shutil.copytree(THIRD.catalogue, tmp_path / "catalogue")
    released = footprints(THIRD.saved("api/v1/products.json"))
    assert footprints(package.check(root=folder)) == released
    assert greensheet(folder, "update").exit_code == 0
    updated = package.check(root=folder)
    assert footprints(updated, "own_range") == released
    assert footprints(updated)["tp-crown"]["high"] == 3700 > released["tp-crown"]["high"]


@pytest.mark.parametrize("saved", [SECOND, THIRD], ids=str)
def test_the_check_of_its_pull_requests_passes(saved):
    result = greensheet(saved.catalogue, "check", "--strict", "--allow-doubts", "--no-notes")
    assert result.exit_code == 0, result.output


@pytest.mark.parametrize("own_rules", [True, False], ids=["its own rules", "today's rules"])
def test_every_workbook_opens_whole(release, tmp_path, own_rules):
    content = tmp_path / "content"
    shutil.copytree(release.catalogue / "content", content)
    shutil.rmtree(content / "products")
    for kind in () if own_rules else ("standards", "datasets"):
        shutil.copytree(ROOT / "content" / kind, content / kind, dirs_exist_ok=True)
    workbooks = sorted((release.folder / "workbooks").iterdir())
    assert len(workbooks) >= 2
    for workbook in workbooks:
        product = workbook.name.partition(".")[0]
        record = content / f"products/{product}.yaml"
        result = greensheet(tmp_path, "import", workbook, "-o", record)
        assert result.exit_code == 0, result.output
        written = release.catalogue / f"content/products/{product}.yaml"
        assert as_data(record.read_bytes()).keys() == as_data(written.read_bytes()).keys()
        (imported,) = package.check(record, root=tmp_path)["products"]
        shutil.copy(written, record)
        assert [imported] == package.check(record, root=tmp_path)["products"]


@pytest.mark.parametrize(
    ("name", "sheets", "facts", "row", "value"),
    [
        (
            "tcisa-452-2024.en",
            ("Product", "Indicators"),
            {"product": "rebar", "scrap": "96"},
            "co2",
            "0.43",
        ),
        (
            "ybt-4870-2020.zh",
            ("产品", "指标"),
            {f"processes.{each}": "否" for each in ("coking", "sinter", "pellet", "eaf")}
            | {f"processes.{each}": "是" for each in ("blast_furnace", "converter")}
            | {f"processes.{each}": "是" for each in ("hot_rolling", "pickling")},
            "film_mass",
            "0.35",
        ),
    ],
    ids=["English", "Chinese"],
)
def test_a_blank_form_can_still_be_filled_in(name, sheets, facts, row, value):
    form = Form((THIRD.folder / f"blank-workbooks/{name}.xlsx").read_bytes())
    answers = {"name": "Strip", "producer.name": "Example Steel", "year": "2025"}
    for key, answer in (answers | {f"facts.{k}": each for k, each in facts.items()}).items():
        form.type(sheets[0], key, "answer", answer)
    form.type(sheets[1], row, "value", value)
    result = form.read()
    assert result.found("error") == set()
    assert result.record["standard"] == name.partition(".")[0]
    assert (result.record["name"], result.record["year"]) == ("Strip", "2025")
    assert result.record["indicators"] == {row: {"value": value}}


@pytest.mark.slow
@pytest.mark.parametrize("saved", [SECOND, THIRD], ids=str)
@pytest.mark.parametrize(
    "is_kept",
    [
        pytest.param(lambda name: True, id="all"),
        pytest.param(lambda name: name in MACROS, id="the macros"),
        pytest.param(lambda name: name in PAGES, id="the pages without their parts"),
        pytest.param(lambda name: name not in MACROS | PAGES, id="the parts"),
    ],
)
def test_copies_of_its_templates_still_build(tmp_path, saved, is_kept):
    """A publisher starts an override from a copy. These use every name that a template gets."""
    folder = shutil.copytree(saved.catalogue, tmp_path / "catalogue")
    overrides = shutil.copytree(saved.folder / "overrides", folder / "overrides")
    for path in (overrides / "greensheet").iterdir():
        if not is_kept(path.name):
            path.unlink()
    theme = {"name": "material", "font": False, "custom_dir": str(overrides)}
    passed, log = try_build_here(folder, theme=theme)
    assert passed, log
    page = (folder / "site/zh/products/tp-crown/index.html").read_text("utf-8")
    assert "皇冠盖用冷轧镀铬板" in page
    if is_kept("product_improvement.html"):
        assert re.findall('<p id="names">(.*?)</p>', page) == [
            f"zh|{SITE_NAMES[saved]}|en+zh|中文|../../../zh/products/"
            "|符合|产品|示例制罐材料|m³/t|5.2|100 %|100 %|100 %"
        ]
