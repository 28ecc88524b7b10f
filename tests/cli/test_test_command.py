"""`greensheet test`, on the guide's towel standard and its cases."""

import re

import pytest

from helpers.docs import blocks, save
from helpers.records import changed
from helpers.support import ROOT, greensheet

STANDARD, CASES = "content/standards/example-towels.yaml", "content/cases/example-towels.yaml"
GUIDE = {path: body for _, path, body in blocks("standard-format.md")}
UNTRIED = "No case tries these limits from both sides:"


def run(folder, *arguments, standard=GUIDE[STANDARD], cases=GUIDE[CASES]):
    save(folder, STANDARD, standard)
    if cases:
        save(folder, CASES, cases)
    return greensheet(folder, "test", *arguments)


def only(*cases, head="facts: {weight: 400, dyed: false}"):
    return f"format: 1\n{head}\ncases:\n" + "".join(f"  - {case}\n" for case in cases)


def errors(result):
    return re.findall(r"^content/cases/\S+?:(\d+):\d+: error: .*\[(.+)\]$", result.output, re.M)


def test_every_shipped_standard_is_right_and_has_no_limit_untried():
    result = greensheet(ROOT, "test")
    ids = sorted(path.stem for path in (ROOT / "content/standards").iterdir())
    lines = [re.sub(r"checks: [1-9]\d+, ", "", line) for line in result.output.splitlines()]
    assert (result.exit_code, lines) == (0, [f"{key}: errors: 0." for key in ids])


def test_the_cases_of_the_guide_try_every_limit_and_check_takes_their_file(tmp_path):
    result = run(tmp_path)
    assert (result.exit_code, UNTRIED in result.output) == (0, False)
    for paths in ((), ("content",), (CASES,)):
        assert greensheet(tmp_path, "check", "--strict", *paths).exit_code == 0


@pytest.mark.parametrize(
    ("right", "typed", "told"),
    [
        ("min: 30", "min: 3", "29.9 % should break the limit, but the standard's file has ≥ 3 %."),
        ("min: 30", "above: 30", "30 % should meet the limit, but the standard's file has > 30 %."),
        ("below: 6}", "max: 6}", "`ghg`: 6 should break the limit"),
        ("year <= 2027", "year < 2027", "`ghg` should apply to this product, but it does not."),
        ("weight / 400", "weight / 40", "has < 5.5 kg"),
        ("gold: 20 +", "gold: 21 +", "20.1 should reach Silver and no better level"),
        ("gold: 20 +", "gold: 19 +", "has ≤ 19 MJ/kg (Gold); ≤ 28 MJ/kg (Silver)."),
        ("min: 3-4", "min: 3", "`fastness`: 3 should break the limit"),
        (
            "{applies: dyed, min",
            "{min",
            "`fastness` should not apply to this product, but it does.",
        ),
        ("min: 4, max: 7.5", "min: 4, max: 8.5", "`ph`: 7.6 should break the limit"),
        ("min: 4, max: 7.5", "min: 3, max: 7.5", "`ph`: 3.9 should break the limit"),
        ("not_detected: true", "max: 5", "`amines`: 0.1 should break the limit"),
        (
            "- min: 30",
            "- {applies: dyed, min: 30}\n      - {applies: not dyed, no_limit: None}",
            "no limit here",
        ),
    ],
)
def test_a_mistyped_standard_is_caught_and_its_limit_named(tmp_path, right, typed, told):
    result = run(tmp_path, standard=changed(GUIDE[STANDARD], right, typed))
    assert (result.exit_code, told in result.output) == (1, True), result.output
    assert {code for _, code in errors(result)} == {"wrong-case"}


@pytest.mark.parametrize(
    ("case", "limit", "is_listed"),
    [
        ("{row: recycled, passes: 30}", "recycled: ≥ 30 %", True),
        ("{row: recycled, passes: 30, fails: 29}", "recycled: ≥ 30 %", False),
        ("{row: residues, part: ph, passes: [4, 7.5], fails: 8}", "residues.ph: 4 … 7.5", True),
        ("{row: energy, passes: [20, 28], fails: 29}", "(Gold)", True),
        ("{row: energy, passes: [20, 28], fails: 29}", "(Silver)", False),
        ("{row: energy, reaches: {gold: 20, silver: 28}}", "(Gold)", False),
        ("{row: energy, reaches: {gold: 20, silver: 28}}", "(Silver)", True),
        ("{row: ghg, year: 2025, passes: 5, fails: 6}", "> 2027]", True),
    ],
)
def test_a_limit_is_listed_until_each_end_is_tried_from_both_sides(
    tmp_path, case, limit, is_listed
):
    result = run(tmp_path, cases=only(case))
    assert (result.exit_code, limit in result.output.partition(UNTRIED)[2]) == (0, is_listed)


@pytest.mark.parametrize(
    ("case", "code"),
    [
        ("{row: recycled}", "incomplete-case"),
        ("{row: recycled, passes: []}", "incomplete-case"),
        ("{passes: [30]}", "incomplete-case"),
        ("{row: fastness, applies: false, passes: [4]}", "incomplete-case"),
        ("{adds: [fastness]}", "incomplete-case"),
        ("{row: recycled, pases: [30]}", "unknown-key"),
        ("{row: recycld, passes: [30]}", "unknown-row"),
        ("{row: residues, part: lead, passes: [30]}", "unknown-part"),
        ("{row: residues, passes: [30]}", "no-limit"),
        ("{row: energy, reaches: {bronze: 30}}", "unknown-level"),
        ("{row: recycled, reaches: {silver: 30}}", "wrong-case"),
        ("{row: recycled, fails: ['<40']}", "wrong-case"),
        ("{row: recycled, passes: [130]}", "over-100-percent"),
        ("{row: ghg, passes: [5]}", "undecidable-case"),
        ("{facts: {wieght: 300}, row: energy, passes: [5]}", "unknown-key"),
        ("{facts: {weight: 30}, row: energy, passes: [5]}", "out-of-range"),
    ],
)
def test_a_faulty_case_is_an_error_at_its_line(tmp_path, case, code):
    result = run(tmp_path, cases=only("{row: recycled, passes: [30]}", case))
    assert (result.exit_code, errors(result)) == (1, [("5", code)]), result.output


def test_a_fact_has_no_default(tmp_path):
    result = run(tmp_path, cases=only("{facts: {dyed: no}, row: energy, passes: 5}", head=""))
    assert errors(result) == [("4", "missing-fact")]


def test_with_no_cases_it_passes_and_says_where_they_go(tmp_path):
    result = run(tmp_path, cases=None)
    assert (result.exit_code, CASES in result.output, UNTRIED in result.output) == (0, True, False)
    assert "recycled: ≥ 30 %" in run(tmp_path, "example-towels", cases=None).output
    assert run(tmp_path, "example-towel", cases=None).exit_code == 2


def test_a_misnamed_file_is_warned_of_and_a_broken_standard_fails(tmp_path):
    save(tmp_path, "content/cases/example-towel.yaml", GUIDE[CASES])
    result = run(tmp_path, cases=None)
    assert (result.exit_code, "[unknown-standard]" in result.output) == (0, True)
    assert run(tmp_path, standard="format: 1\n").exit_code == 1


def test_it_annotates_for_github_and_speaks_chinese(tmp_path):
    result = run(tmp_path, "--format=github", "--lang=zh", cases=only("{row: recycled, fails: 31}"))
    assert f"::error file={CASES},line=4," in result.output
    assert "31 应不满足基准值，但标准文件中的基准值为 ≥ 30 %25。" in result.output
