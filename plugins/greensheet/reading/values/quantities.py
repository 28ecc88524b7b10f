"""A typed figure as an amount in the unit that its field asks for."""

from fractions import Fraction

from greensheet.model.amount import BOTTOM, TOP, ZERO, Amount, End, Interval, Range, simplified
from greensheet.model.record import Quantity
from greensheet.model.text import msg
from greensheet.reading.refusals import Unreadable
from greensheet.reading.values.numbers import Typed, parse_typed
from greensheet.reading.values.scalars import parse_grade
from greensheet.reading.values.units import convert, factor


def parse_quantity(
    text: str, unit: str, signed: bool = False, ceiling: Fraction | None = None
) -> Quantity:
    typed = parse_typed(text)
    number = convert(typed.number, typed.unit or unit, unit)
    if not signed and (number.numerator < 0 or (typed.bound == "<" and not number)):
        raise below_zero(text)
    if ceiling is not None and (number > ceiling or (typed.bound == ">" and number == ceiling)):
        message = msg("`{text}` is a share of more than 100 %. Check it and its unit.", text=text)
        raise Unreadable("over-100-percent", message)
    converted = typed.unit and factor(typed.unit, unit) != 1
    return Quantity(_amount(number, typed.bound, signed), text if converted else "")


def below_zero(text: str) -> Unreadable:
    message = msg("`{text}` is below zero, which this figure cannot be. Check it.", text=text)
    return Unreadable("negative", message)


def parse_exact(text: str) -> Typed:
    typed = parse_typed(text)
    if typed.bound:
        message = msg("`{text}` is a bound, and a number is needed here.", text=text)
        raise Unreadable("bound-not-allowed", message)
    return typed


def parse_exact_in(text: str, unit: str) -> Fraction:
    typed = parse_exact(text)
    return convert(typed.number, typed.unit or unit, unit)


def parse_graded(text: str, scale: Range) -> Quantity:
    bound, grade = parse_grade(text)
    # Grades are whole, so "< 2" is "≤ 1".
    number = Fraction(grade + {"<": -1, ">": 1}.get(bound, 0))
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


def _amount(number: Fraction, bound: str, signed: bool) -> Amount:
    if not bound:
        return number
    end = End(number, open="=" not in bound)
    if ">" in bound:
        return Interval(end, TOP)
    return simplified(Interval(BOTTOM if signed else End(ZERO), end))
