"""`greensheet new` writes a record that an editor only has to fill in."""

import json
import re

import jsonschema
import pytest
import yaml

from greensheet.editing.new_record.blank_record import BlankRecord
from greensheet.editing.new_record.given_facts import read_given_facts
from greensheet.editing.new_record.starting_data import first_record
from greensheet.wording.language import Language
from helpers.changes import small_catalogue
from helpers.records import FURNITURE, SHAPES, SLAB, read, shape_rules, shipped_rules
from helpers.support import ROOT, TODAY, WHOLE_EXAMPLES, greensheet

SHAPE_RECORDS = sorted((SHAPES / "content/products").glob("*.yaml"))
PLACEHOLDERS = {"doubt-unnamed-product", "doubt-unnamed-producer"}
FURNACE = {
    "processes": "eaf,hot_rolling,pickling",
    "eaf_type": "conventional",
    "hot_metal": "40",
    "pig_iron": "0",
    "dri": "0",
}


@pytest.fixture
def catalogue(tmp_path):
    return small_catalogue(tmp_path, FURNITURE, SLAB)


def load(text):
    return yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def new(folder, standard, record_id, facts, *options):
    given = [f"--fact={name}={value}" for name, value in facts.items()]
    return greensheet(folder, "new", standard, record_id, *given, *options)


def written(folder, record_id):
    return (folder / "content/products" / f"{record_id}.yaml").read_text("utf-8")


def checked(folder, *paths):
    return json.loads(greensheet(folder, "check", "--format", "json", *paths).stdout)


def faults(report):
    codes = (problem["code"] for problem in report["problems"] if problem["severity"] != "note")
    return [code for code in codes if code not in PLACEHOLDERS]


def rows(record):
    return {*record.get("requirements", ()), *record["indicators"]}


def blank(rules, standard_id, facts, code="en"):
    standard, language = rules.standard(standard_id), Language(code)
    answers = read_given_facts(facts, standard, 2025)
    data, shape = first_record(answers, 2025, language), rules.reader(standard).checker.shape
    return BlankRecord(answers, data, shape, language).text()


@pytest.mark.parametrize("example", [*WHOLE_EXAMPLES, *SHAPE_RECORDS], ids=lambda path: path.stem)
def test_a_fresh_record_is_valid_and_incomplete_with_just_the_rows_that_apply(example):
    rules = shipped_rules() if example in WHOLE_EXAMPLES else shape_rules()
    source = load(example.read_bytes())
    given = source.get("facts", {})
    facts = {k: ",".join(v) if isinstance(v, list) else str(v) for k, v in given.items()}
    text = blank(rules, source["standard"], facts, ("en", "zh")[len(example.stem) % 2])

    outcome, record = read(text, rules), load(text)
    statuses = {row.rule.id: row.outcome.status for row in outcome.assessment.rows}
    assert (set(outcome.codes), outcome.assessment.verdict) == (PLACEHOLDERS, "incomplete")
    assert {k: v for k, v in record.get("facts", {}).items() if v is not None} == given
    assert set(statuses.values()) <= {"missing", "not_applicable"}
    assert rows(record) == {key for key, status in statuses.items() if status == "missing"}


def test_a_fresh_record_keeps_to_the_schema_that_it_names(catalogue):
    new(catalogue, "ybt-4870-2020", "strip", FURNACE)
    greensheet(catalogue, "schemas")
    text = written(catalogue, "strip")
    schema = catalogue / "content/products" / re.match(r"# .*\$schema=(.+)", text)[1]
    jsonschema.validate(load(text), json.loads(schema.read_bytes()))


def test_it_has_the_keys_and_limits_of_each_shape():
    furnace = blank(shape_rules(), "energy-norm", {"plants": "furnace", "ore": "60"})
    # 361, 370 and 415, each with 2 × 3.61
    assert re.search("Level 1: ≤ 368.22 .*Level 2: ≤ 377.22 .*Level 3: ≤ 422.22 ", furnace)
    outside = {"plants": "ovens", "volatile": "35", "wet": "no", "age": "3"}
    assert "coke_energy:" in blank(shape_rules(), "energy-norm", outside)
    assert "# Limit: < 0.722 " in blank(shape_rules(), "taxonomy", {"makes": "clinker"})
    assert "of these must pass: " in blank(shape_rules(), "taxonomy", {"makes": "steel"})
    textile = load(blank(shape_rules(), "textile", {}))["indicators"]
    assert textile["effluent"] == {
        "parts": {"cod": None, "cr6": None},
        "met": None,
        "evidence": None,
    }
    assert "met" not in textile["residues"]


def test_it_speaks_of_nothing_that_the_standard_lacks():
    text = blank(shape_rules(), "taxonomy", {"makes": "clinker"})
    assert not re.search("(?i)lca|inventory|requirement|samples|stage|dataset|assessor", text)


def test_only_the_rows_that_may_be_unused_offer_it():
    rules = shipped_rules().standard("tssea-0010-2018").indicators
    entries = load(blank(shipped_rules(), "tssea-0010-2018", {}))["indicators"]
    offered = {key for key, entry in entries.items() if "not_used" in entry}
    assert offered == {key for key, rule in rules.items() if rule.may_be_unused} != set()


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


@pytest.mark.parametrize(
    "path", sorted((ROOT / "content/standards").glob("*")), ids=lambda path: path.stem
)
def test_without_facts_it_has_every_row_and_says_so(tmp_path, path):
    catalogue = small_catalogue(tmp_path, path.stem)
    standard = load(path.read_bytes())
    result = new(catalogue, path.stem, "open", {})
    record = load(written(catalogue, "open"))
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
    indicators = load(written(catalogue, "a"))["indicators"]
    assert "energy_eaf" in indicators
    assert "energy_converter" not in indicators

    new(catalogue, "ybt-4870-2020", "b", {"hot_metal": "40"})
    assert load(written(catalogue, "b"))["facts"]["hot_metal"] == 40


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
    assert [product["id"] for product in report["products"]] == ids
    assert report["products"][0]["year"] == TODAY.year - 1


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
    standard = load(path.read_bytes())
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
