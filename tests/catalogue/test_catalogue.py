"""What only a whole catalogue shows: ids, duplicates, stray files, links and schemas."""

import json

import jsonschema_rs
import pytest
import yaml

import greensheet as package
from greensheet.catalogue.editor_schemas import stale_schemas
from helpers.records import changed, paper_record, paper_standard, shipped_rules, write
from helpers.support import EXAMPLES, ROOT, greensheet

STANDARD = "content/standards/example-paper.yaml"


@pytest.fixture
def folder(tmp_path):
    write(tmp_path / STANDARD, paper_standard())
    return tmp_path


def add(folder, name, *edit):
    text = changed(paper_record(), *edit) if edit else paper_record()
    write(folder / "content/products" / name, text)


def checked(folder):
    """The valid ids, and the file name and code of each error and warning."""
    report = package.check(root=folder)
    faults = (p for p in report["problems"] if p["severity"] != "note")
    named = [(p["file"].rpartition("/")[2], p["code"]) for p in faults]
    return [product["id"] for product in report["products"]], named


def test_subfolders_endings_and_chinese_names_are_read(folder):
    for year, name in enumerate(["z.yaml", "2025/a/b.yml", "华东/复印纸.YAML", "c.1.yaml"], 2020):
        add(folder, name, "year: 2025", f"year: {year}")
    assert checked(folder) == (["b", "c.1", "z", "复印纸"], [])


@pytest.mark.parametrize(
    "name", ["a b", "a#b", "a%20", "a(1)", "-a", "a.", "index", "CON", "a" * 81]
)
def test_an_unsafe_id_is_refused_and_its_file_still_checked(folder, name):
    add(folder, f"{name}.yaml", "example: true", "example: maybe")
    ids, faults = checked(folder)
    assert (ids, [code for _, code in faults]) == ([], ["unsafe-id", "not-yes-or-no"])


@pytest.mark.parametrize("second", ["z/a4.yaml", "z/A4.yaml", "a4.yml", "z/ａ４.yaml"])
def test_two_files_may_not_share_an_id(folder, second):
    add(folder, "a4.yaml")
    add(folder, second, "year: 2025", "year: 2024")
    assert checked(folder) == (["a4"], [(second.removeprefix("z/"), "duplicate-id")])


@pytest.mark.parametrize(
    ("old", "new", "is_duplicate"),
    [
        ("Recycled A4 paper", "recycled  Ａ4 PAPER", True),
        ("Recycled A4 paper", "{en: Recycled A4 paper, zh: 再生纸}", True),
        ("880000", "1", True),
        ("year: 2025", "year: 2024", False),
        ("year: 2025", "year: 2025\nmodel: B", False),
        ("Paper Mill", "Board Mill", False),
    ],
)
def test_two_records_of_one_product_producer_and_year(folder, old, new, is_duplicate):
    add(folder, "a.yaml")
    add(folder, "b.yaml", old, new)
    assert checked(folder) == (["a", "b"], [("b.yaml", "duplicate-record")] * is_duplicate)


def test_a_credit_code_shows_two_names_to_be_one_producer(folder):
    for name in "ab":
        add(folder, f"{name}.yaml", "Example Paper Mill", f"{name}, credit_code: {'0' * 16}13")
    assert checked(folder)[1] == [("b.yaml", "duplicate-record"), ("b.yaml", "credit-code-names")]


@pytest.mark.parametrize(
    "name",
    [
        *["products/a.yaml.txt", "products/a.json", "products/.a.yaml", "products/a.pdf"],
        *["a.yaml", "product/a.yaml", "standards/a.md", "datasets/x/a.csv"],
    ],
)
def test_a_file_that_is_not_read_draws_a_warning(folder, name):
    write(folder / "content" / name, paper_record())
    write(folder / "content/products/.gitkeep", "")
    assert checked(folder) == ([], [(name.rpartition("/")[2], "stray-file")])


def test_a_linked_folder_is_not_followed_in_silence(folder):
    add(folder, "a.yaml")
    (folder / "content/products/loop").symlink_to(folder / "content")
    assert checked(folder) == (["a"], [("loop", "stray-file")])


@pytest.mark.parametrize(
    ("url", "codes"),
    [
        ("files/a.pdf", []),
        ("files\\a.pdf", []),
        ("content/products/files/a.pdf", []),
        ("files/b.pdf", ["missing-file", "stray-file"]),
        ("../../private.pdf", ["missing-file", "stray-file"]),
        ("a.yaml", ["bad-link", "stray-file"]),
        ("javascript:a.pdf", ["bad-link", "stray-file"]),
    ],
)
def test_a_record_may_link_a_file_of_the_catalogue(folder, url, codes):
    write(folder / "private.pdf", "")
    write(folder / "content/products/files/a.pdf", "%PDF")
    add(folder, "a.yaml", "Water balance 2025", f"{{url: '{url}'}}")
    assert [code for _, code in checked(folder)[1]] == codes


def test_a_changed_standard_makes_its_schema_stale_until_it_is_written_again(folder):
    assert greensheet(folder, "schemas").exit_code == 0
    assert checked(folder) == ([], [])
    write(folder / STANDARD, changed(paper_standard(), "max: 12", "max: 11"))
    write(folder / "schemas/dataset.json", "{")
    stale = [("dataset.json", "stale-schema"), *[("example-paper.json", "stale-schema")] * 2]
    assert checked(folder) == ([], stale)
    greensheet(folder, "schemas")
    assert checked(folder) == ([], [])


def test_no_schema_is_written_from_a_broken_standard(folder):
    write(folder / STANDARD, changed(paper_standard(), "pulp == 'virgin'", "plup == 'virgin'"))
    result = greensheet(folder, "schemas")
    assert (result.exit_code, "unknown-name" in result.stderr) == (1, True)
    assert not (folder / "schemas").exists()


def test_the_committed_schemas_are_fresh():
    shipped_rules().all_standards()
    assert list(stale_schemas(shipped_rules())) == []


def schema(name):
    found = json.loads((ROOT / "schemas" / f"{name}.json").read_bytes())
    jsonschema_rs.meta.validate(found)
    return found


def as_an_editor_reads(path):
    """Editors follow YAML 1.2, where a date and `NO` are text."""
    data = yaml.load(path.read_text("utf-8").replace(" NO:", ' "NO":'), yaml.CSafeLoader)
    return json.loads(json.dumps(data, default=str))


def test_an_editor_marks_nothing_in_the_shipped_files():
    files = [
        (path, kind)
        for kind in ("standard", "dataset", "works")
        for path in (ROOT / "content" / f"{kind.removesuffix('s')}s").glob("*.yaml")
    ]
    for path, kind in [*files, *((path, "record") for path in EXAMPLES)]:
        data = as_an_editor_reads(path)
        own = f"{kind.removesuffix('s')}s/{data.get('standard', 'tssea-0010-2018')}"
        for name in [kind, *([own] if kind in ("record", "works") else [])]:
            errors = jsonschema_rs.iter_errors(schema(name), data)
            assert [error.message for error in errors] == [], path.name


def test_a_standard_s_schema_knows_its_rows_and_their_limits():
    found, data = (
        schema("records/ybt-4870-2020"),
        as_an_editor_reads(ROOT / "content/products/pf-2.yaml"),
    )
    assert (
        "≥ 0.3 g/m" in found["properties"]["indicators"]["properties"]["film_mass"]["description"]
    )
    for rows, is_valid in [
        ({"film_mass": {"value": None}}, True),
        ({"film_mas": {"value": 1}}, False),
        ({"film_mass": {"inputs": {"output": 1}}}, False),
    ]:
        assert jsonschema_rs.is_valid(found, data | {"indicators": rows}) == is_valid
