"""Ranges in words."""

import pytest

from greensheet.model.fraction import Fraction
from greensheet.model.impact import ImpactRange
from greensheet.wording.footprint import range_json, range_text
from greensheet.wording.language import ENGLISH


@pytest.mark.parametrize(
    ("low", "high", "declared", "english", "chinese"),
    [
        ("2213", "2456", False, "2,210 to 2,460", "2,210～2,460"),
        ("2810", "2810", True, "2,810, declared", "2,810（声明值）"),
        ("380.9", None, False, "at least 380", "至少 380"),
        ("2451", "2454", False, "2,450", "2,450"),
        ("999.6", "12345", False, "1,000 to 12,300", "1,000～12,300"),
        ("0", "0.01005", False, "0 to 0.0101", "0～0.0101"),
        ("0.07", None, False, "at least 0.0700", "至少 0.0700"),
    ],
)
def test_words(low, high, declared, english, chinese):
    span = ImpactRange(Fraction(low), high and Fraction(high), declared)
    assert range_json(span)["display"] == {"en": english, "zh": chinese}


@pytest.mark.parametrize("in_sum", [False, True])
def test_at_least_never_rounds_up(in_sum):
    span = ImpactRange(Fraction("569.965"), None)
    assert range_text(span, ENGLISH, in_sum=in_sum) == "at least 569"
