"""A typed figure as an amount in the unit that its field asks for."""

from greensheet.model.amount import (
    BOTTOM,
    TOP,
    ZERO,
    Amount,
    End,
    Interval,
    Range,
    as_interval,
    simplified,
)
from greensheet.model.fraction import Fraction
from greensheet.model.record import Quantity
from greensheet.model.text import msg
from greensheet.reading.errors import Unreadable
from greensheet.reading.values.numbers import (
    RANGE,
    Typed,
    as_detection_limit,
    parse_single,
    parse_typed,
)
from greensheet.reading.values.scalars import parse_grade
from greensheet.reading.values.unit_spellings import product_named, without_year
from greensheet.reading.values.units import convert, factor, is_volume

ONE = Fraction(1)
HALF = Fraction(1, 2)


def parse_figure(text: str, unit: str) -> Typed:
    """A figure as typed. The field's `unit` settles whether 0.01L is litres or a limit."""
    typed = parse_typed(text)
    return as_detection_limit(typed) if typed.unit == "L" and not is_volume(unit) else typed


def parse_quantity(
    text: str,
    unit: str,
    signed: bool = False,
    ceiling: Fraction | None = None,
    yearly: bool = False,
) -> Quantity:
    """`yearly` is for a year's total, which may be written in t/a as well as in t."""
    typed = parse_figure(text, unit)
    given = _given_unit(typed, unit, yearly)
    number = convert(typed.number, given, unit)
    upper = number if typed.upper is None else convert(typed.upper, given, unit)
    if not signed and (number < 0 or (typed.bound == "<" and not number)):
        raise below_zero(text)
    if ceiling is not None and (upper > ceiling or (typed.bound == ">" and number == ceiling)):
        message = msg("`{text}` is a share of more than 100 %. Check it and its unit.", text=text)
        raise Unreadable("over-100-percent", message)
    # "Per tonne of what" cannot be checked, so the reader is shown it.
    converted = given != unit and (factor(given, unit) != 1 or product_named(given))
    amount = _amount(number, upper, typed.bound, signed)
    return Quantity(amount, text if converted else "", is_bare=not typed.unit)


def agrees_as_written(text: str, unit: str, amount: Amount) -> bool:
    """Whether the amount, in this unit, can round to the figure at the digits that it has."""
    typed = parse_figure(text, unit)
    written = parse_quantity(text, unit, signed=True).amount
    slack = convert(Fraction(10) ** typed.last_digit / 2, typed.unit or unit, unit)
    if typed.bound not in ("", RANGE):
        slack = ZERO
    gap = as_interval(written) - amount
    return not (gap.all_above(slack) or gap.all_below(-slack))


def below_zero(text: str) -> Unreadable:
    message = msg("`{text}` is below zero, which this figure cannot be. Check it.", text=text)
    return Unreadable("negative", message)


def parse_exact(text: str, unit: str = "L") -> Typed:
    """One number. `unit` is the one asked for, where that is known."""
    typed = parse_single(text)
    if typed is None or (typed.unit == "L" and not is_volume(unit)):
        message = msg(
            "`{text}` is a bound or a range, and one number is needed here. Write the number "
            "to count with. For what was not detected, that is the detection limit.",
            text=text,
        )
        raise Unreadable("bound-not-allowed", message)
    return typed


def parse_exact_in(text: str, unit: str, yearly: bool = False) -> Fraction:
    typed = parse_exact(text, unit)
    return convert(typed.number, _given_unit(typed, unit, yearly), unit)


def parse_graded(text: str, scale: Range, half: bool = False) -> Quantity:
    """`half` is for a scale with half grades, on which 3-4 is 3.5."""
    bound, grade = parse_grade(text, half)
    # Grades go by steps, so "< 2" is "≤ 1".
    number = grade + {"<": -1, ">": 1}.get(bound, 0) * (HALF if half else ONE)
    low, high = scale
    if not low <= number <= high:
        message = msg(
            "`{text}` is off the scale, which runs from {low} to {high}.",
            text=text,
            low=low,
            high=high,
        )
        raise Unreadable("off-scale", message)
    ends = (low, number) if "<" in bound else (number, high) if bound else (number, number)
    return Quantity(simplified(Interval(End(ends[0]), End(ends[1]))))


def _given_unit(typed: Typed, unit: str, yearly: bool) -> str:
    if yearly and typed.unit and factor(typed.unit, unit) is None:
        return without_year(typed.unit)
    return typed.unit or unit


def _amount(number: Fraction, upper: Fraction, bound: str, signed: bool) -> Amount:
    if not bound:
        return number
    if bound == RANGE:
        return simplified(Interval(End(number), End(upper)))
    end = End(number, open="=" not in bound)
    if ">" in bound:
        return Interval(end, TOP)
    return simplified(Interval(BOTTOM if signed else End(ZERO), end))
