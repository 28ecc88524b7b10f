"""The change from the base year, and what it would take to pass."""

import pytest

from greensheet.model.fraction import Fraction
from helpers.records import TINPLATE, changed, read, record, with_entry


@pytest.mark.parametrize(
    ("row", "value", "base", "trend"),
    [
        ("so2_rolling", "0.03", "value: 40 g/t", "better"),
        ("so2_rolling", "0.03", "value: 30 g/t", "unchanged"),
        ("so2_rolling", "0.03", "inputs: {emitted: 20, output: 1000}", "worse"),
        ("so2_rolling", "0.03", "samples: [0.01, 0.04]", "better"),
        ("so2_rolling", "<0.01", "value: 0.01", "better"),
        ("so2_rolling", "<0.02", "value: 0.01", "unknown"),
        ("so2_rolling", "<0.01", "value: <0.01", "unknown"),
        ("so2_rolling", "", "value: 0.01", "unknown"),
        ("water_reuse", "98", "value: 97", "better"),
        ("water_reuse", "96", "value: 97", "worse"),
        ("energy_converter", "-26", "value: -24", "better"),
        ("energy_converter", "-21", "value: -24", "worse"),
        ("adhesion", "一级", "value: 2", "better"),
    ],
)
def test_the_direction_follows_the_limit(row, value, base, trend):
    found = with_entry(row, f"value: {value}", f"base: {{{base}}}")
    assert found.product["indicators"][row]["base"]["trend"] == trend


@pytest.mark.parametrize(
    ("value", "base", "trend"),
    [
        (3, 8, "within_range"),
        (9, 10, "better"),
        (1, 2, "worse"),
        (10, 12, "better"),
        (11, 1, "worse"),
    ],
)
def test_against_a_range_only_being_outside_is_worse(value, base, trend):
    entry = f"indicators: {{passivation_cr: {{value: {value}, base: {{value: {base}}}}}}}"
    text = changed(record(entry, TINPLATE), "chemical", "electrochemical")
    row = read(text).product["indicators"]["passivation_cr"]
    assert (row["min"], row["max"], row["base"]["trend"]) == (2, 9, trend)


def test_the_base_year_changes_no_status():
    found = with_entry("so2_rolling", "value: 0.03", "base: {value: 0.09}", "evidence: R")
    assert found.product["indicators"]["so2_rolling"]["status"] == "pass"


@pytest.mark.parametrize(
    ("row", "inputs", "figure", "changes"),
    [
        # 55 against 53 kgce/t, over 600,000 t.
        (
            "energy_hot_rolling",
            "consumed: 35000 tce, recovered: 2000 tce, output: 600000",
            -2,
            {"consumed": -1_200_000, "recovered": 1_200_000},
        ),
        # 97 % needs 97 parts reused to 3 fresh.
        (
            "water_reuse",
            "reused: 970, fresh: 60",
            97 - Fraction(9700, 103),
            {"reused": 970, "fresh": -30},
        ),
        # It would take a negative consumption to reach -20.
        ("energy_converter", "consumed: 5, recovered: 10, output: 1", -15, {"recovered": 15}),
        ("so2_rolling", 'emitted: ">60", output: 1000', None, {}),
    ],
)
def test_the_change_needed_is_given_in_the_inputs_terms(row, inputs, figure, changes):
    (remedy,) = with_entry(row, f"inputs: {{{inputs}}}").assessment.remedies
    assert remedy.figure_change == figure
    assert {term.id: step for term, step in remedy.input_changes} == changes


def test_the_tightest_rows_are_the_three_with_least_room_for_their_limit():
    figures = {"film_mass": 0.6, "so2_rolling": 0.04, "water_reuse": 98, "nox_rolling": 0.15}
    figures |= {"adhesion": 2, "water_intake": 3.6}
    rows = "".join(f"  {row}: {{value: {n}, evidence: R}}\n" for row, n in figures.items())
    tightest = read(record(f"indicators:\n{rows}")).assessment.tightest
    assert [row.rule.id for row in tightest] == ["nox_rolling", "water_reuse", "so2_rolling"]
