"""Alternatives, levels and strict limits, on a standard small enough to follow by eye."""

import pytest

from greensheet.catalogue.rules import Rules
from helpers.records import read, record, write

STANDARD = """
format: 1
name: Small
title: A small invented standard
scope: {clause: "1", text: Anything}
verdict_clause: "2"
samples: {rule: worst, clause: "3"}
facts: {covered: {type: boolean, name: Covered}}
groups: {all: All}
levels: {gold: Gold, silver: Silver, bronze: Bronze}
alternatives: {two: {name: Two of three, clause: "4", rows: [a, b, c], at_least: 2}}
indicators:
  a: &row
    {name: Row, group: all, clause: "4", unit: kg, evidence: Report,
     cases: [{applies: covered, max: {gold: 1, silver: 2, bronze: 3}}]}
  b: *row
  c: *row
  d: {<<: *row, cases: [{applies: covered, above: 1, below: 2}]}
"""


@pytest.fixture(scope="module")
def assess(tmp_path_factory):
    root = tmp_path_factory.mktemp("small")
    write(root / "content/standards/small.yaml", STANDARD)
    rules = Rules(root)

    def assessed(covered="true", **values):
        rows = (f'  {key}: {{value: "{v}", evidence: Report}}\n' for key, v in values.items() if v)
        text = record("indicators:\n" + "".join(rows), "small", facts=f"{{covered: {covered}}}")
        return read(text, rules).assessment

    return assessed


@pytest.mark.parametrize(
    ("a", "b", "c", "verdict", "level"),
    [
        (1, 1, 9, "conforms", "gold"),
        (1, 1, None, "conforms", "gold"),
        (1, 3, 2, "conforms", "silver"),
        (1, "<2.5", 9, "conforms", "bronze"),
        (1, 9, None, "incomplete", None),
        (1, 9, "<4", "incomplete", None),
        (9, 9, None, "fails", None),
        (1, 9, 9, "fails", None),
    ],
)
def test_two_of_three(assess, a, b, c, verdict, level):
    found = assess(a=a, b=b, c=c, d=1.5)
    assert (found.verdict, found.level) == (verdict, level)


def test_the_next_level_names_the_rows_that_fall_short(assess):
    step = assess(a=1, b=3, c=2, d=1.5).next_level
    assert (step.level, [row.rule.id for row in step.rows]) == ("gold", ["b", "c"])


@pytest.mark.parametrize(
    ("value", "status"),
    [
        ("1", "fail"),
        ("2", "fail"),
        ("1.999", "pass"),
        ("1.1~1.9", "pass"),
        ("1.1~2", "undecided"),
        ("1~1.9", "undecided"),
        ("≤1", "fail"),
        ("≥2", "fail"),
    ],
)
def test_strict_limits_exclude_their_ends(assess, value, status):
    assert assess(d=value).indicators[-1].outcome.status == status


def test_a_product_to_which_no_row_applies_has_shown_nothing(assess):
    assert assess(covered="false").verdict == "incomplete"
