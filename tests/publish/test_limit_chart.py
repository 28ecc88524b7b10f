"""Distance from a limit means the same in every row. Expected values are worked out by hand."""

from dataclasses import replace

import pytest

from greensheet.model.amount import TOP, End, Interval
from greensheet.model.assessment import IndicatorRow, Limit, Outcome, Status
from greensheet.model.fraction import Fraction
from greensheet.model.record import NO_ENTRY
from greensheet.publish.charts.margins import distances
from helpers.records import FURNITURE, shipped_rules

SHARE, GRADE = {"ceiling": Fraction(100)}, {"scale": (Fraction(1), Fraction(5))}


def under(end):
    return Interval(End(Fraction(0)), End(Fraction(end), open=True))


def row(value, low=None, high=None, in_doubt=False, **kind):
    rule = replace(shipped_rules().standard(FURNITURE).indicators["water_intake"], **kind)
    limit = Limit(*(end and Fraction(end) for end in (low, high)))
    amount = Fraction(value) if isinstance(value, str) else value
    outcome = Outcome(Status.PASS, in_doubt=in_doubt)
    return IndicatorRow(rule, NO_ENTRY, outcome, (), limit=limit, value=amount)


@pytest.mark.parametrize(
    ("value", "low", "high", "kind", "drawn"),
    [
        ("2.9", None, "4.2", {}, (0, 31, "31 %")),
        ("0.012", None, "0.05", {}, (0, 76, "76 %")),
        ("4.2", None, "4.2", {}, (0, 0, "0 %")),
        ("4.2001", None, "4.2", {}, (-1, 0, "−0.1 %")),
        ("42", None, "4.2", {}, (-50, 0, "−900 %")),
        ("-25", None, "-20", {}, (0, 25, "25 %")),
        ("-15", None, "-20", {}, (-25, 0, "−25 %")),
        ("98", "96", None, SHARE, (0, 50, "50 %")),
        ("20", "16", None, SHARE, (0, 25, "25 %")),
        ("100", "100", None, SHARE, (0, 0, "0 %")),
        ("30", "10", None, {}, (0, 100, "200 %")),
        ("7.5", "6", "9", {}, (0, 100, "100 %")),
        ("8.7", "6", "9", {}, (0, 20, "20 %")),
        ("5.25", "6", "9", {}, (-50, 0, "−50 %")),
        ("4", "3", None, GRADE, (0, 50, "50 %")),
        ("2", None, "1", GRADE, (-25, 0, "−25 %")),
        (under("0.001"), None, "0.03", {}, (0, 97, "≥ 96 %")),
        (under("5"), None, "4", {}, (-25, 100, "?")),
        (Interval(End(Fraction(5), open=True), TOP), None, "4", {}, (-25, 0, "≤ −25 %")),
        (Interval(End(Fraction(3), open=True), TOP), None, "4", {}, (-50, 25, "?")),
    ],
)
def test_a_bar(value, low, high, kind, drawn):
    (found,) = distances([row(value, low, high, **kind)])
    assert (found.start, found.end, found.label) == drawn


def test_doubts_come_first_with_no_bar_and_a_limit_of_zero_is_left_out():
    rows = [row(value, high="4") for value in ("1", "5", "3")]
    rows += [row("-1", high="0"), row("2", high="4", in_doubt=True)]
    assert [each.label for each in distances(rows)] == ["", "−25 %", "25 %", "75 %"]
