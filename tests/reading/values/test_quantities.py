"""Ranges, litres, yearly totals, half grades and means, against the unit that is asked for."""

import pytest

from greensheet.model.amount import End, Interval
from greensheet.model.fraction import Fraction
from greensheet.reading.errors import Unreadable
from greensheet.reading.values.quantities import agrees_as_written, parse_graded, parse_quantity
from helpers.records import with_entry

ONE_TO_FIVE = (Fraction(1), Fraction(5))


def between(low, high):
    return Interval(End(Fraction(low)), End(Fraction(high)))


def refusal(parse, *arguments, **options):
    with pytest.raises(Unreadable) as caught:
        parse(*arguments, **options)
    return caught.value.code


@pytest.mark.parametrize(
    "typed",
    [
        *["0.03~0.05", "0.03-0.05", "0.03 ～ 0.05", "0.03—0.05", "0.03至0.05", "0.03 to 0.05"],
        *["30~50 g/t", "30 g/t-50 g/t", "3e-2-5e-2"],
    ],
)
def test_a_range_is_every_value_within_it(typed):
    assert parse_quantity(typed, "kg/t").amount == between("0.03", "0.05")


def test_a_range_may_be_below_zero_but_not_over_the_whole():
    assert parse_quantity("-25~-20", "kgce/t", signed=True).amount == between(-25, -20)
    assert refusal(parse_quantity, "98~101", "%", ceiling=Fraction(100)) == "over-100-percent"


@pytest.mark.parametrize(
    ("typed", "status"), [("2~3", "pass"), ("2~6", "undecided"), ("5~6", "fail")]
)
def test_a_range_decides_a_row_only_if_all_of_it_does(typed, status):
    found = with_entry("water_intake", f"value: {typed}", "evidence: Report 12")
    assert found.product["indicators"]["water_intake"]["status"] == status


def test_l_is_litres_only_where_a_volume_is_asked_for():
    assert parse_quantity("3L", "m3").amount == Fraction(3, 1000)
    assert parse_quantity("3L", "mg/L").amount == Interval(End(0), End(3, open=True))
    assert {parse_quantity(typed, "m3/t").amount for typed in ("3L/kg", "3 L kg⁻¹")} == {3}
    assert refusal(parse_quantity, "3L", "m3/t") == "wrong-unit"


@pytest.mark.parametrize(
    ("typed", "unit", "amount"),
    [("42 t/a", "kg", 42_000), ("3万m³/a", "m3", 30_000), ("60万吨钢/年", "t", 600_000)],
)
def test_only_a_year_s_total_may_be_per_year(typed, unit, amount):
    assert parse_quantity(typed, unit, yearly=True).amount == amount
    assert refusal(parse_quantity, typed, unit) == "wrong-unit"


def test_a_day_s_amount_is_not_a_year_s_total():
    assert refusal(parse_quantity, "42 t/d", "t", yearly=True) == "wrong-unit"


def test_what_a_tonne_is_of_stays_in_view():
    assert parse_quantity("0.03 kg/t钢", "kg/t").converted_from == "0.03 kg/t钢"


def test_a_figure_knows_whether_it_was_typed_with_a_unit():
    bare = [parse_quantity(typed, "kg/t").is_bare for typed in ("3", "3L", "3 kg/t", "3L g/t")]
    assert bare == [True, True, False, False]


@pytest.mark.parametrize(
    ("typed", "amount"),
    [
        *[(typed, Fraction(7, 2)) for typed in ("3-4", "3～4级", "3/4", "3.5")],
        ("4", 4),
        ("≥3-4", between("3.5", 5)),
        (">3", between("3.5", 5)),
        ("低于3-4级", between(1, 3)),
    ],
)
def test_a_scale_with_half_grades(typed, amount):
    assert parse_graded(typed, ONE_TO_FIVE, half=True).amount == amount


@pytest.mark.parametrize(("typed", "half"), [("3-4", False), ("3-5", True), ("3.2", True)])
def test_a_grade_between_the_steps_is_refused(typed, half):
    assert refusal(parse_graded, typed, ONE_TO_FIVE, half) == "not-a-grade"


@pytest.mark.parametrize(
    ("mean", "agrees"),
    [
        *[(mean, True) for mean in ("0.03", "0.033", "0.0333", "33 g/t", "<0.04")],
        *[(mean, False) for mean in ("0.030", "0.04", "34 g/t", "<0.03")],
    ],
)
def test_a_mean_agrees_at_the_digits_that_it_was_written_with(mean, agrees):
    assert agrees_as_written(mean, "kg/t", Fraction(1, 30)) is agrees
