"""Confidential data is assessed, and is in no byte of the site.

The markers are planted from the schema and the declared keys, so a new key gets one too.
"""

import json
import re
from fractions import Fraction
from itertools import chain

import pytest

from greensheet.api.values import rounded_quotients
from greensheet.catalogue.published import published
from greensheet.model import keys
from greensheet.model.record import RECORD_KEYS
from greensheet.reading.document.schema_check import base_schema
from helpers.records import read
from helpers.sites import (
    Html,
    add_record,
    broken_links,
    build_here,
    catalogue,
    configure,
    contents,
    example,
    traces,
    unpacked,
    write,
)
from helpers.support import greensheet
from helpers.yaml_files import as_yaml

pytestmark = pytest.mark.slow

ALL = ["inventory", "inputs", "files"]
STANDARD = "tssea-0010-2018"
SITE = {"site_url": "https://example.org/", "repo_url": "https://github.com/example/register"}
# The browser's zip is built wherever its runtime is.
OPTIONS = {"self_check": "https://example.org/pyodide/"}
DATASET = """\
format: 1
name: zqdataset-name
source: zqdataset-source
unit: kg
impacts: {climate_change: 1.73195 kg CO2 eq}
"""
OUTPUT = 1_217_393
LINE = base_schema("record")["$defs"]["line"]["properties"]


def number(digits):
    """A pattern for a figure, with or without the commas of a page."""
    return rf"(?<![\d.]){f'{digits:,}'.replace(',', ',?')}(?!\d)"


FIGURES = {
    "inventory": [r"317\.139", r"4\.6173", r"(?<![\d.])2,?317 km", r"1\.73195"],
    "inputs": [number(OUTPUT), number(3_481_973), number(58_317_139), r"1\.21739\b"],
}


def planted(folder):
    """A record with a marker in all that can be withheld, and the markers by their item."""
    record, marks = example("kw-304"), {item: [*FIGURES.get(item, ())] for item in (*ALL, "")}

    def mark(item, name):
        marks[item].append(text := f"zq{item}-{name}")
        return text

    def file(name, top="content/files"):
        path = f"{top}/{mark('files', name)}.pdf"
        write(folder, path, mark("files", f"bytes-of-{name}"))
        return path

    lca, rows = record["lca"], record["indicators"]
    for path, plain in RECORD_KEYS.items():
        *groups, name = path.split(".")
        holder = record
        for group in groups if plain.kind is keys.LINK or not plain.public else ():
            holder = holder.setdefault(group, {})
        if plain.kind is keys.LINK:
            holder[name] = file(path)
        elif not plain.public:
            holder[name] = mark("", path)
    lca["verified"]["by"] = "Example Carbon"
    texts = [name for name, each in LINE.items() if each.get("$ref", "").endswith("/text")]
    for kind in ("uses", "waste"):
        line = {x: mark("inventory", x) for x in texts if x == kind or x not in ("uses", "waste")}
        lca["inventory"].append({"stage": "production", "amount": "317.139"} | line)
    lca["inventory"][1] |= {"factor": "4.6173 t CO2 eq/t", "uses": mark("inventory", "bought")}
    lca["inventory"][1]["legs"][0]["distance"] = "2317 km"
    lca["inventory"] += [
        {"stage": "production", "uses": "Flux", "amount": "3", "dataset": "zqdataset"},
        {"stage": "production", "uses": mark("inventory", "noted"), "amount": "-1"},
        {"stage": "production", "uses": "Lime", "amount": "90 t", "output": f"{OUTPUT} t"},
        {
            "stage": "production",
            "uses": mark("inventory", "doubted"),
            "amount": "1",
            "legs": [{"dataset": "rail-cn", "distance": "90000 km"}],
        },
    ]
    record["confirmed"] = {"inventory": mark("inventory", "reason")}
    rows["water_intake"]["inputs"] = {"intake": "3481973", "output": str(OUTPUT)}
    rows["water_intake"]["evidence"] = {"title": "Water balance", "url": file("water", "docs")}
    rows["water_reuse"]["evidence"] = {"url": f"https://example.org/{mark('files', 'web')}"}
    # This row fails, so the page would say how much less of each input would pass it.
    rows["energy_cold_rolling"]["inputs"]["consumed"][1]["amount"] = "58317139 m3"
    rows["energy_cold_rolling"]["inputs"]["output"] = "600000"
    lca["attachments"][0]["url"] = file("attachment")
    marks["inventory"].append("zqdataset")
    return record, marks


def filled(folder, confidential):
    catalogue(folder, options=OPTIONS, **SITE)
    for path in (folder / "content/standards").iterdir():
        if path.stem != STANDARD:
            path.unlink()
    record, marks = planted(folder)
    write(folder, "content/datasets/zqdataset.yaml", DATASET)
    add_record(folder, "secret", record | {"confidential": confidential})
    return record, marks


def product(site):
    return json.loads((site / "api/v1/products/secret.json").read_bytes())


def found(marks, site):
    text = b"\n".join(x for each in contents(site).items() for x in unpacked(*each)).decode(
        "latin1"
    )
    return {each for each in marks if re.search(each, text)}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """A site that was public, and is built again with no cleaning once the record is not."""
    folder = tmp_path_factory.mktemp("catalogue")
    record, marks = filled(folder, [])
    site = build_here(folder)
    before = product(site), found(chain(*marks.values()), site)
    add_record(folder, "secret", record | {"confidential": ALL})
    write(folder, "content/datasets/zqdataset.yaml", DATASET + "confidential: true\n")
    return build_here(folder, dirty=True, strict=False), marks, *before


def test_no_marker_is_left_though_the_public_site_had_them(built):
    site, marks, _, before = built
    assert before >= {*marks["inventory"], *marks["files"], *marks["inputs"][:3]}
    assert marks[""] and before.isdisjoint(marks[""])
    assert list(traces("|".join(chain(*marks.values())), site)) == []
    assert any(path.suffix == ".zip" for path in site.rglob("*"))
    assert list(broken_links(site)) == []


def same(one, other, exact, to_six_digits):
    assert [one[key] for key in exact] == [other[key] for key in exact]
    for key in to_six_digits:
        assert one[key] == (other[key] and pytest.approx(other[key], rel=1e-5))


def test_the_results_are_those_of_the_public_record(built):
    now, was = product(built[0]), built[2]
    assert (now["confidential"], now["inventory"], now["datasets"]) == (ALL, [], [])
    assert now["verdict"] == was["verdict"] == "fails"
    for key, row in was["indicators"].items():
        same(now["indicators"][key], row, ("status", "display", "limit"), ("value", "margin"))
    for key, impact in was["impacts"].items():
        exact = "figure", "inputs_not_covered", "in_doubt"
        same(now["impacts"][key], impact, exact, ("total", "by_stage"))
    states = [[(x["subject"], bool(x["confirmed"])) for x in y["doubts"]] for y in (now, was)]
    assert states[0] == states[1] and ("inventory", True) in states[0]


def test_the_output_cannot_be_worked_out_from_a_quotient(built):
    def divisor(data):
        return Fraction(data["indicators"]["water_intake"]["value"]).limit_denominator(10**7)

    assert divisor(built[2]).denominator == OUTPUT != divisor(product(built[0])).denominator


@pytest.mark.parametrize(("intake", "passes"), [(8_999_999, True), (9_000_001, False)])
def test_rounding_keeps_a_figure_on_its_side_of_each_limit(intake, passes):
    row = {"value": intake / 3e6, "min": None, "max": 3.0, "limit": "≤ 3"}
    level = row | {"max": 9.0, "levels": {"gold": {"max": 3.0}}}
    for each in rounded_quotients([row, level]):
        assert each["value"] == (2.9999997 if passes else 3.0000003)


def test_the_page_says_what_is_withheld_and_lacks_nothing(built):
    text = Html(built[0] / "products/secret/index.html").text
    for said in ("Not published: the inventory", "The register holds this data", "Water balance"):
        assert said in text
    for unsaid in ("Edit this record", "No inventory is given", "less a year", "no input mass"):
        assert unsaid not in text


def test_an_export_has_no_marker(built, tmp_path):
    site, marks, *_ = built
    result = greensheet(site.parent, "export", tmp_path / "out")
    assert result.exit_code == 0, result.output
    assert list(traces("|".join(chain(*marks.values())), tmp_path / "out")) == []


@pytest.mark.parametrize("item", ALL)
def test_the_plugins_option_withholds_its_item_and_no_other(tmp_path, item):
    _, marks = filled(tmp_path, [])
    configure(tmp_path, {"confidential": [item], "languages": ["en"]})
    site = build_here(tmp_path)
    shown = found([each for name in ALL for each in marks[name]], site)
    # The dataset is not marked here, so its page has it.
    assert shown.isdisjoint({*marks[item]} - {"zqdataset", r"1\.73195"})
    assert all(marks[other][0] in shown for other in ALL if other != item)
    assert product(site)["confidential"] == [item]


def test_only_a_preview_can_show_everything(tmp_path, monkeypatch):
    _, marks = filled(tmp_path, ALL)
    configure(tmp_path, {"languages": ["en"]})
    monkeypatch.setenv("GREENSHEET_SHOW_CONFIDENTIAL", "1")
    assert found(marks["files"], build_here(tmp_path)) == set()
    assert found(marks["files"], build_here(tmp_path, command="serve")) == {*marks["files"]}


def test_a_stage_that_lacks_data_is_named_and_no_other():
    record = example("kw-304") | {"confidential": ["inventory"]}
    record["lca"]["inventory"] = [
        x for x in record["lca"]["inventory"] if x["stage"] != "production"
    ]
    view = published(read(as_yaml(record)).assessment)
    assert [name.get("en") for name in view.stages_lacking] == ["Production"]


def codes(folder, *flags):
    result = greensheet(folder, "check", "--format=json", *flags)
    problems = json.loads(result.stdout)["problems"]
    return {(x["code"], x["file"].rpartition("/")[2]) for x in problems if x["severity"] != "note"}


def test_a_dataset_that_only_confidential_records_use_draws_a_warning(tmp_path):
    record, _ = filled(tmp_path, ["inventory"])
    warning = ("unmarked-dataset", "zqdataset.yaml")
    assert {each for each in codes(tmp_path) if each[0] == warning[0]} == {warning}
    add_record(tmp_path, "open", record)
    assert warning not in codes(tmp_path)
    configure(tmp_path, {"confidential": ["inventory"]})
    assert warning in codes(tmp_path)
    write(tmp_path, "content/datasets/zqdataset.yaml", DATASET + "confidential: false\n")
    assert warning not in codes(tmp_path)


def test_a_confidential_dataset_takes_the_inventory_with_it_and_no_dataset_may_show_it(tmp_path):
    filled(tmp_path, [])
    write(tmp_path, "content/datasets/zqdataset.yaml", DATASET + "confidential: true\n")
    configure(tmp_path, {"languages": ["en"]})
    assert product(build_here(tmp_path))["confidential"] == ["inventory"]
    uses = "uses: [{uses: Flux, amount: 1, dataset: zqdataset}]\n"
    write(tmp_path, "content/datasets/mix.yaml", f"format: 1\nname: M\nsource: S\nunit: kg\n{uses}")
    carriers = "carriers: {own_gas: {name: Own gas, unit: m3, kgce: 1}}\nconfidential: true\n"
    write(tmp_path, "content/datasets/gas.yaml", f"format: 1\nname: G\nsource: S\n{carriers}")
    assert codes(tmp_path) >= {("uses-confidential", "mix.yaml"), ("always-public", "gas.yaml")}


def test_another_record_that_gives_it_away_draws_a_warning(tmp_path):
    record, _ = filled(tmp_path, ALL)
    later = record | {"year": "2026", "replaces": "secret"}
    del later["lca"]["report"]["period"]
    add_record(tmp_path, "later", later)
    differs = ("confidential-differs", "later.yaml")
    assert codes(tmp_path) >= {("file-disclosed", "later.yaml"), differs}
    add_record(tmp_path, "later", later | {"confidential": []})
    assert differs not in codes(tmp_path)


def test_so_does_one_that_publishes_the_works_part(tmp_path):
    record, _ = filled(tmp_path, [])
    works = {key: record.pop(key) for key in ("standard", "producer", "year")}
    works |= {
        "format": "1",
        "indicators": {"water_intake": record["indicators"].pop("water_intake")},
    }
    record |= {"works": "coast"}
    add_record(tmp_path, "secret", record | {"confidential": ["inputs", "inventory"]})
    add_record(tmp_path, "open", record)
    write(tmp_path, "content/works/coast.yaml", as_yaml(works))
    assert ("works-disclosed", "open.yaml") in codes(tmp_path)
    write(tmp_path, "content/works/coast.yaml", as_yaml(works | {"confidential": ["inputs"]}))
    assert ("works-disclosed", "open.yaml") not in codes(tmp_path)
    assert found(FIGURES["inputs"], build_here(tmp_path, strict=False)) == set()


def test_so_does_a_whole_record_of_the_same_site(tmp_path):
    record, _ = filled(tmp_path, ["inputs"])
    add_record(tmp_path, "open", record)
    assert ("works-disclosed", "open.yaml") in codes(tmp_path)
    add_record(tmp_path, "open", record | {"producer": record["producer"] | {"site": "Line 2"}})
    assert ("works-disclosed", "open.yaml") not in codes(tmp_path)


def test_a_public_repository_may_hold_only_invented_secrets(tmp_path):
    record, _ = filled(tmp_path, ["inputs"])
    assert codes(tmp_path, "--public-repository") == set()
    add_record(tmp_path, "secret", record | {"example": "false", "confidential": ["inputs"]})
    write(tmp_path, "content/datasets/zqdataset.yaml", DATASET + "confidential: true\n")
    exposed = {("public-repository", name) for name in ("secret.yaml", "zqdataset.yaml")}
    assert codes(tmp_path, "--public-repository") == exposed
    assert greensheet(tmp_path, "check", "--public-repository").exit_code == 1


def test_next_years_record_keeps_it(tmp_path):
    filled(tmp_path, ALL)
    assert greensheet(tmp_path, "renew", "secret", "next").exit_code == 0
    text = (tmp_path / "content/products/next.yaml").read_text("utf-8")
    assert "\nconfidential: [inventory, inputs, files]\n" in text
