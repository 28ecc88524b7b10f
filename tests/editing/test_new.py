"""`greensheet new` writes a record that an editor only has to fill in."""

import json
import re
from datetime import date

import jsonschema
import pytest
import yaml

from helpers.support import EXAMPLES, ROOT, greensheet, make_catalogue

FURNACE = {
    "processes": "eaf,hot_rolling,pickling",
    "eaf_type": "conventional",
    "hot_metal": "40",
    "pig_iron": "0",
    "dri": "0",
}


@pytest.fixture
def catalogue(tmp_path):
    return make_catalogue(tmp_path)


def new(folder, standard, record_id, facts, *options):
    given = [f"--fact={name}={value}" for name, value in facts.items()]
    return greensheet(folder, "new", standard, record_id, *given, *options)


def written(folder, record_id):
    return (folder / "content/products" / f"{record_id}.yaml").read_text("utf-8")


def checked(folder, *paths):
    return json.loads(greensheet(folder, "check", "--format", "json", *paths).stdout)


def faults(report):
    return [problem["code"] for problem in report["problems"] if problem["severity"] != "note"]


def rows(record):
    return {*record["requirements"], *record["indicators"]}


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_a_fresh_record_is_valid_and_incomplete_with_just_the_rows_that_apply(catalogue, example):
    source = yaml.safe_load(example.read_bytes())
    facts = {k: ",".join(v) if isinstance(v, list) else v for k, v in source["facts"].items()}
    language = ("en", "zh")[EXAMPLES.index(example) % 2]
    result = new(catalogue, source["standard"], "fresh", facts, "--lang", language)
    assert result.exit_code == 0, result.output

    report = checked(catalogue, "content/products/fresh.yaml")
    (product,) = report["products"]
    statuses = {
        k: v["status"] for k, v in (product["requirements"] | product["indicators"]).items()
    }
    text = written(catalogue, "fresh")
    record = yaml.safe_load(text)
    assert (faults(report), product["verdict"]) == ([], "incomplete")
    assert record["facts"] == source["facts"]
    assert set(statuses.values()) <= {"missing", "not_applicable"}
    assert rows(record) == {key for key, status in statuses.items() if status == "missing"}

    schema = re.match(r"# yaml-language-server: \$schema=(.+)", text)[1]
    jsonschema.validate(record, json.loads((example.parent / schema).read_bytes()))


def test_a_row_has_its_name_unit_and_limit(catalogue):
    new(catalogue, "ybt-4870-2020", "strip", FURNACE)
    row = next(part for part in written(catalogue, "strip").split("\n\n") if "energy_eaf:" in part)
    assert "# Energy, electric arc furnace" in row
    # 55 - 0.5727 × (40 - 30)
    assert "# Limit: ≤ 49.273 kgce/t\n" in row
    assert re.search(r"value: +# kgce/t\n", row)
    assert re.search(r"output: +# .*\(t\)\n", row)


def test_the_comments_can_be_in_chinese(catalogue):
    new(catalogue, "ybt-4870-2020", "带钢-1", FURNACE, "--lang", "zh")
    assert "# 基准值：≤ 49.273 kgce/t" in written(catalogue, "带钢-1")


def test_filling_in_the_blanks_gives_a_figure(catalogue):
    new(catalogue, "ybt-4870-2020", "strip", FURNACE)
    text = written(catalogue, "strip").replace("reused: ", "reused: 98", 1)
    text = text.replace("fresh: ", "fresh: 2", 1).replace("evidence:\n", "evidence: Report\n")
    (catalogue / "content/products/strip.yaml").write_text(text, "utf-8")
    row = checked(catalogue)["products"][0]["indicators"]["water_reuse"]
    assert (row["value"], row["status"]) == (98, "pass")


@pytest.mark.parametrize("path", sorted((ROOT / "content/standards").glob("*")), ids=str)
def test_without_facts_it_has_every_row_and_says_so(catalogue, path):
    standard = yaml.safe_load(path.read_bytes())
    result = new(catalogue, path.stem, "open", {})
    record = yaml.safe_load(written(catalogue, "open"))
    assert result.exit_code == 0
    assert (
        f"not valid until you fill in these facts: {next(iter(standard['facts']))}" in result.output
    )
    assert record["facts"] == dict.fromkeys(standard["facts"])
    assert rows(record) == rows(standard)
    for fact in standard["facts"].values():
        for option in fact.get("options", ()):
            assert f"#   {option} " in written(catalogue, "open")
    assert set(faults(checked(catalogue))) == {"missing-fact"}


def test_some_facts_narrow_the_rows_and_none_is_lost(catalogue):
    result = new(catalogue, "ybt-4870-2020", "a", {"processes": "eaf", "dri": "10"})
    assert "facts: eaf_type, hot_metal, pig_iron." in result.output
    indicators = yaml.safe_load(written(catalogue, "a"))["indicators"]
    assert "energy_eaf" in indicators
    assert "energy_converter" not in indicators

    new(catalogue, "ybt-4870-2020", "b", {"hot_metal": "40"})
    assert yaml.safe_load(written(catalogue, "b"))["facts"]["hot_metal"] == 40


def test_facts_are_read_as_people_type_them(catalogue):
    typed = ["Processes＝电炉，热轧、 pickling", "eaf-type = Conventional", "hot_metal=４０%"]
    facts = [f"--fact={fact}" for fact in (*typed, "pig_iron=0", "dri=0")]
    assert greensheet(catalogue, "new", "YBT-4870-2020", "a.yaml", *facts).exit_code == 0
    assert checked(catalogue)["products"][0]["facts"] == {
        "processes": ["eaf", "hot_rolling", "pickling"],
        "eaf_type": "conventional",
        "hot_metal": 40,
        "pig_iron": 0,
        "dri": 0,
    }


def test_fresh_records_do_not_clash_whatever_their_ids_look_like(catalogue):
    ids = ["007", "1e3", "304", "null", "true"]
    for record_id in ids:
        new(catalogue, "stainless-core-slab", record_id, {"filled": "否"})
    report = checked(catalogue)
    assert faults(report) == []
    assert [product["name"]["en"] for product in report["products"]] == ids
    assert report["products"][0]["year"] == date.today().year - 1


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("ybt-4870 a", "Did you mean `ybt-4870-2020`?"),
        ("ybt-4870-2020 ../a", "not safe"),
        ("ybt-4870-2020 index", "reserved"),
        ("ybt-4870-2020 a --fact processes", "NAME=VALUE"),
        ("ybt-4870-2020 a --fact processes=", "NAME=VALUE"),
        ("ybt-4870-2020 a --fact proceses=eaf", "Did you mean `processes`?"),
        ("ybt-4870-2020 a --fact processes=convertor", "Did you mean `converter`?"),
        ("ybt-4870-2020 a --fact processes=pickling", "no steelmaking process"),
        ("ybt-4870-2020 a --fact processes=eaf --fact Processes=sinter", "given twice"),
        ("ybt-4870-2020 a --fact processes=eaf --fact hot_metal=140", "100"),
        ("ybt-4870-2020 a --fact processes=converter --fact dri=0", "not asked"),
        ("stainless-core-slab a --fact filled=perhaps", "perhaps"),
    ],
)
def test_a_wrong_call_says_why_and_writes_nothing(catalogue, arguments, message):
    result = greensheet(catalogue, "new", *arguments.split())
    assert result.exit_code == 2
    assert message in result.output
    assert list((catalogue / "content").rglob("a.yaml")) == []
    assert list((catalogue / "content/products").iterdir()) == []


@pytest.mark.parametrize("existing", ["slab.yaml", "SLAB.yaml", "2024/slab.yml"])
def test_it_never_overwrites_or_repeats_an_id(catalogue, existing):
    path = catalogue / "content/products" / existing
    path.parent.mkdir(exist_ok=True)
    path.write_text("my work")
    result = new(catalogue, "stainless-core-slab", "slab", {"filled": "no"})
    assert result.exit_code == 1
    assert f"content/products/{existing} already exists" in result.output
    assert [each.read_text() for each in path.parent.iterdir()] == ["my work"]
    assert list((catalogue / "content/products").rglob("*.y*ml")) == [path]


def test_a_standards_text_stays_in_the_comments(catalogue):
    path = catalogue / "content/standards/stainless-core-slab.yaml"
    standard = yaml.safe_load(path.read_bytes())
    breaking = "one\nexample: true\u2028base_year: 1999\x85x: y"
    standard["title"] = standard["facts"]["filled"]["name"] = breaking
    standard["requirements"]["a"]["text"] = breaking
    path.write_text(yaml.safe_dump(standard, sort_keys=False))
    new(catalogue, "stainless-core-slab", "slab", {"filled": "yes"})
    report = checked(catalogue)
    assert faults(report) == []
    assert report["products"][0]["example"] is False


def test_outside_a_catalogue_it_points_to_init(tmp_path):
    result = new(tmp_path, "stainless-core-slab", "slab", {})
    assert result.exit_code == 2
    assert "greensheet init" in result.output
