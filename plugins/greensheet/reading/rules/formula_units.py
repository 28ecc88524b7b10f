"""Works out a formula's unit from its inputs, and converts the result to its row's."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from math import log10
from typing import NamedTuple

from greensheet.model.expression import (
    Binary,
    Conditional,
    Conversion,
    Expression,
    Extreme,
    Interpolation,
    Logic,
    Name,
    NoLimit,
    Not,
)
from greensheet.model.fraction import Fraction
from greensheet.reading.values.unit_spellings import without_year
from greensheet.reading.values.units import Unit, multiplied, parse_unit, scale_between

ONE = Fraction(1)
NO_UNIT = Unit(ONE, frozenset())


class WrongKind(Exception):
    """The formula gives another kind of unit than its row's, such as kWh/t for m3/t."""


class UnclearFactor(Exception):
    """The formula's result needs converting, and its own numbers may or may not have done so."""


class Term(NamedTuple):
    expression: Expression
    unit: Unit = NO_UNIT
    coefficient: Fraction | None = None  # its plain numbers, multiplied. None if they vary


def converted(expression: Expression, inputs: Mapping[str, str], unit: str) -> Expression:
    """The expression with its result in `unit`, given each input's unit."""
    return _Units(inputs).fitted(expression, _unit(unit))


def unit_scale(given: str, wanted: str) -> Fraction | None:
    """The factor between two units, of which one may leave out what it is an amount of."""
    return _scale(_unit(given), _unit(wanted))


class _Units:
    def __init__(self, inputs: Mapping[str, str]) -> None:
        self.inputs = inputs

    def fitted(self, expression: Expression, unit: Unit) -> Expression:
        """Each addend on its own, so that a plain number among them is in the row's unit."""
        if not expression.names():
            return expression
        if peers := _peers(expression):
            return self._rebuilt(expression, [self.fitted(each, unit) for each in peers])
        return _in(unit, self._term(expression))

    def _term(self, expression: Expression) -> Term:
        if not expression.names():
            return Term(expression, coefficient=_size(expression))
        match expression:
            case Name(name):
                return Term(expression, _unit(self.inputs[name]), ONE)
            case Binary("*" | "/" as sign, left, right):
                a, b, power = self._term(left), self._term(right), 1 if sign == "*" else -1
                return Term(
                    Binary(sign, a.expression, b.expression),
                    multiplied(a.unit, b.unit, power),
                    a.coefficient and b.coefficient and a.coefficient * b.coefficient**power,
                )
            case Interpolation(subject, points):
                return Term(Interpolation(self._term(subject).expression, points))
            case Not(operand):
                return Term(Not(self._term(operand).expression))
            case Logic(any_of, parts):
                return Term(Logic(any_of, tuple(self._term(each).expression for each in parts)))
        return self._aligned(expression)

    def _aligned(self, expression: Expression) -> Term:
        """What is added or compared takes the unit of its plainest part."""
        terms = [self._term(each) for each in _peers(expression)]
        measured = [term for term in terms if term.expression.names()]
        plainest = min(measured, key=lambda term: term.coefficient != 1, default=Term(expression))
        parts = [
            _in(plainest.unit, term) if term in measured else term.expression for term in terms
        ]
        return plainest._replace(expression=self._rebuilt(expression, parts))

    def _rebuilt(self, expression: Expression, parts: Sequence[Expression]) -> Expression:
        match expression:
            case Binary(sign):
                return Binary(sign, *parts)
            case Conditional(condition):
                return Conditional(self._term(condition).expression, *parts)
            case Extreme():
                return replace(expression, parts=tuple(parts))
        raise TypeError(expression)


def _peers(expression: Expression) -> tuple[Expression, ...]:
    """The operands, where they must all be in one unit."""
    match expression:
        case Conditional(_, then, otherwise):
            return then, otherwise
        case Binary("*" | "/"):
            return ()
        case Binary() | Extreme():
            return expression.operands
    return ()


def _in(unit: Unit, term: Term) -> Expression:
    factor = _factor(term, unit)
    return term.expression if factor == 1 else Conversion(term.expression, factor)


def _factor(term: Term, unit: Unit) -> Fraction:
    """A formula may convert by itself, as `1000 * a / b` and `3.6 * a / b` do."""
    scale, own = _scale(term.unit, unit), term.coefficient
    # Any other number may have a unit, as 1.33 kgce/m3 has.
    is_only_scaled = own is not None and _near_power_of_ten(own, 1e-9) is not None
    if scale is None:
        if is_only_scaled:
            raise WrongKind
        return ONE
    if scale == 1 or own == 1:
        return scale
    if own and not (unit.dimensions or unit.ratio_of) and own * unit.size == 1:
        return scale / own  # the 100 of a share in %
    left_over = _near_power_of_ten(scale / own) if own else None
    if left_over == 0:
        return ONE
    if left_over or is_only_scaled or _near_power_of_ten(scale):
        raise UnclearFactor
    return ONE


def _scale(given: Unit, wanted: Unit) -> Fraction | None:
    """One side may say what it is an amount of, as in kg COD/t, where the other does not."""
    plain = _unqualified(given), _unqualified(wanted)
    return scale_between(given, wanted) or (
        scale_between(*plain) if plain[0] == given or plain[1] == wanted else None
    )


def _unqualified(unit: Unit) -> Unit:
    qualifiers = {name for text in ("CO2e", "SO2e", "PO4e") for name, _ in _unit(text).dimensions}
    kept = (each for each in unit.dimensions if each[0] not in qualifiers and each[0][0] != "?")
    return unit._replace(dimensions=frozenset(kept))


def _unit(text: str) -> Unit:
    """A year's total is an amount, and a mass of CO2 is that mass of CO2 eq."""
    unit = parse_unit(without_year(text))
    gas = {name for name, _ in parse_unit("CO2").dimensions}
    return unit._replace(dimensions=frozenset(d for d in unit.dimensions if d[0] not in gas))


def _size(number: Expression) -> Fraction | None:
    try:
        return abs(Fraction(number.evaluate({}))) or None
    except (ZeroDivisionError, NoLimit):
        return None


def _near_power_of_ten(number: Fraction, tolerance: float = 0.005) -> int | None:
    """The power of ten that a number is near, allowing for a rounded factor such as 0.1229."""
    exponent = log10(number.numerator) - log10(number.denominator)
    return round(exponent) if abs(exponent - round(exponent)) < tolerance else None
