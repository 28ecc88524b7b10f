"""One works, many products: the works file, conflicts within a site, and producers."""

import json

import pytest

from helpers.changes import RECORD, diff, edit, fill, listed, put
from helpers.records import write
from helpers.repository import commit_all, git
from helpers.support import greensheet

WORKS = """\
format: 1
standard: paper
producer: {name: Example Mill, site: Line 1}
year: 2025
requirements: {a: {met: true, evidence: Permit}}
indicators:
  water: {value: 11, evidence: Balance}
lca:
  report: {date: 2026-01-05}
  inventory:
    - {stage: production, emits: CO2, amount: 500}
"""
GRADE = """\
format: 1
works: mill
name: Grade {name}
lca:
  report: {{number: R-{name}}}
  inventory:
    - {{stage: production, emits: CH4, amount: {methane}}}
"""
FILE = "content/works/mill.yaml"


@pytest.fixture
def root(tmp_path):
    fill(tmp_path)
    edit(tmp_path, "standards/paper.yaml", "plausible:", "per_works: true, plausible:")
    for path in tmp_path.glob("content/products/*"):
        path.unlink()
    write(tmp_path / FILE, WORKS)
    for methane, name in enumerate("xyz", 1):
        write(tmp_path / f"content/products/{name}.yaml", GRADE.format(name=name, methane=methane))
    return tmp_path


def checked(root, *paths):
    found = json.loads(greensheet(root, "check", "--format", "json", *paths).stdout)
    faults = [x for x in found["problems"] if x["severity"] != "note"]
    products = {each["id"]: each for each in found["products"]}
    return products, [(x["file"].removeprefix("content/"), x["line"], x["code"]) for x in faults]


def verdicts(root):
    return [each["verdict"] for each in checked(root)[0].values()]


def test_a_record_is_one_with_its_works_and_one_edit_reaches_all_through_the_cache(root):
    products, faults = checked(root)
    assert faults == [] and verdicts(root) == ["conforms"] * 3
    assert [x["impacts"]["climate_change"]["total"] for x in products.values()] == [525, 550, 575]
    assert {(x["works"], x["year"]) for x in products.values()} == {("mill", 2025)}
    edit(root, "works/mill.yaml", "value: 11", "value: 13")
    assert verdicts(root) == ["fails"] * 3
    (root / FILE).rename(root / "content/works/other.yaml")
    assert checked(root)[1] == [(f"products/{x}.yaml", 2, "unknown-work") for x in "xyz"]


@pytest.mark.parametrize(
    ("old", "new", "line", "code"),
    [
        ("value: 11", "value: 11 furlongs", 7, "unknown-unit"),
        ("amount: 500", "amount: lots", 11, "not-a-number"),
        ("year: 2025", "year: 2025\nname: Paper", 5, "unknown-key"),
        ("year: 2025\n", "", 1, "required"),
        ("evidence: Permit", "evidence: {title: Permit, url: no.pdf}", 5, "missing-file"),
    ],
)
def test_a_problem_is_reported_once_in_the_file_that_has_it(root, old, new, line, code):
    edit(root, "works/mill.yaml", old, new)
    for paths in ([], [FILE], ["content/products/y.yaml"]):
        assert checked(root, *paths) == ({}, [("works/mill.yaml", line, code)])


def test_a_product_s_own_line_is_still_found_behind_the_works_lines(root):
    edit(root, "products/y.yaml", "amount: 2", "amount: lots")
    assert checked(root)[1] == [("products/y.yaml", 7, "not-a-number")]


@pytest.mark.parametrize(
    "more", ["indicators: {water: {value: 9}}", "year: 2024", "producer: {site: Line 2}"]
)
def test_a_record_cannot_overrule_its_works(root, more):
    edit(root, "products/x.yaml", "lca:", f"{more}\nlca:")
    products, faults = checked(root)
    assert (list(products), faults) == (["y", "z"], [("products/x.yaml", 4, "also-in-works")])


def test_a_record_may_repeat_the_year_and_leave_a_works_row_blank(root):
    edit(root, "products/x.yaml", "lca:", "year: 2025\nindicators: {water: {value: }}\nlca:")
    assert verdicts(root) == ["conforms"] * 3


def test_a_works_links_to_files_beside_it(root):
    edit(root, "works/mill.yaml", "evidence: Permit", "evidence: {title: Permit, url: p.pdf}")
    write(root / "content/products/p.pdf", "Another document")
    checked(root)
    write(root / "content/works/p.pdf", "The permit")
    assert "content/works/p.pdf" in json.dumps(checked(root)[0]["x"]["requirements"])


def whole(root, water, producer="{name: Example Mill, site: Line 1}"):
    text = RECORD.format(name="w", water=water).replace("{name: Example Mill}", producer)
    write(root / "content/products/w.yaml", text)
    return [code for *_, code in checked(root)[1]]


def test_conflicts_are_between_results_of_one_site(root):
    assert whole(root, 11) == whole(root, "11000 L/t") == whole(root, 11.04) == []
    assert whole(root, 13, "{name: Example Mill, site: Line 2}") == []
    assert whole(root, 13, "{name: Another Mill, site: Line 1}") == []
    assert "works-conflict" in whole(root, 13, "{name: Example Mill Ltd, site: line 1}")
    whole(root, 13)
    assert checked(root)[1] == [("products/w.yaml", 9, "works-conflict")]
    edit(root, "works/mill.yaml", "value: 11", "value: 12")
    assert whole(root, 12.01) == ["works-conflict"]


@pytest.mark.parametrize(
    ("name", "codes"),
    [
        ("{name: 海滨不锈钢有限公司}", ["similar-producer"]),
        ("{name: 海滨不锈钢有限公司, former_names: [海滨不锈钢公司]}", []),
        ("{name: 海滨不锈钢集团有限公司}", []),
    ],
)
def test_names_that_differ_only_in_legal_form(root, name, codes):
    edit(root, "works/mill.yaml", "Example Mill", "海滨不锈钢公司")
    assert whole(root, 11, name) == codes


def test_a_product_under_two_standards_names_its_current_record_under_the_other(root):
    standard = (root / "content/standards/paper.yaml").read_text()
    write(root / "content/standards/board.yaml", standard)
    put(root, "a")
    assert checked(root)[0]["a"]["also_assessed"] == []
    put(root, "b", name="a")
    edit(root, "products/b.yaml", "standard: paper", "standard: board")
    assert [checked(root)[0][key]["also_assessed"] for key in "abx"] == [["b"], ["a"], []]
    edit(root, "products/b.yaml", "year:", "withdrawn: {date: 2026-02-01, reason: Shut}\nyear:")
    assert checked(root)[0]["a"]["also_assessed"] == []


def test_diff_shows_an_edit_of_the_works_once_and_a_conflict_first(root):
    git(root, "init", "-q")
    commit_all(root)
    edit(root, "works/mill.yaml", "value: 11", "value: 13")
    text = diff(root)
    assert listed(text) == {
        "Works files": [f"{FILE}: Changed"],
        "Verdicts that changed": ["x, y, z: Conforms → Does not conform"],
    }
    shown, _, folded = text.partition("<details>")
    assert "13 m³/t" not in shown and folded.count("13 m³/t") == 1
    assert folded.strip().endswith("</details>")
    whole(root, 11)
    assert diff(root).split("\n")[2] == "## Conflicts within a works (1)"


def test_diff_of_twelve_new_grades_fits_a_screen(root):
    git(root, "init", "-q")
    commit_all(root)
    for n in range(12):
        write(root / f"content/products/n{n}.yaml", GRADE.format(name=n, methane=1))
    assert len(diff(root).splitlines()) < 30
    assert diff(root, "--full").count("| Water (water) |") == 1


def test_a_works_row_is_needless_only_if_no_product_uses_it(root):
    fact = "facts: {wet: {type: boolean, name: Wet}}\ngroups:"
    edit(root, "standards/paper.yaml", "groups:", fact)
    edit(root, "standards/paper.yaml", "{max: 12}", "{applies: wet, max: 12}")
    for name in "xyz":
        edit(root, f"products/{name}.yaml", "lca:", f"facts: {{wet: {name == 'x'}}}\nlca:")
    assert checked(root)[1] == checked(root, "content/products/y.yaml")[1] == []
    edit(root, "products/x.yaml", "wet: True", "wet: false")
    assert checked(root)[1] == [("works/mill.yaml", 7, "not-applicable")]
