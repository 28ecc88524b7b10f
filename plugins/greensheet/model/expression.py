"""The conditions and formulas of a standard, as trees that evaluate themselves."""

import operator
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from greensheet.model.amount import ZERO, Amount, Interval, as_interval, spanning
from greensheet.model.fraction import Fraction

Values = Mapping[str, bool | str | Amount]

OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
COMPARISONS = ("==", "!=", "<", "<=", ">", ">=")


class NoLimit(Exception):
    """An interpolation was asked for a value outside its points."""


class Unsettled(Exception):
    """A comparison holds for some values of a bound, and not for others."""


class AbsentName(KeyError):
    """An expression used a name that has no value."""


class ZeroDivisor(ZeroDivisionError):
    """An expression divided by zero."""


class Expression:
    """Evaluating one raises AbsentName for a name with no value: absent is never false or zero."""

    __slots__ = ()

    def evaluate(self, values: Values) -> Any:
        raise NotImplementedError

    def if_known(self, values: Values) -> Any:
        """The result, or None if it needs a name that has no value."""
        try:
            return self.evaluate(values)
        except AbsentName:
            return None

    @property
    def operands(self) -> tuple["Expression", ...]:
        return ()

    def walk(self) -> Iterator["Expression"]:
        """Itself, and every expression inside it."""
        yield self
        for operand in self.operands:
            yield from operand.walk()

    def names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for part in self.operands for name in part.names()))

    def deciding_names(self, values: Values) -> tuple[str, ...]:
        """The names that explain the result, without those that made no difference."""
        return _deciding(self.operands, values)


@dataclass(frozen=True, slots=True)
class Constant(Expression):
    value: Fraction | str | bool
    written: str

    def evaluate(self, values: Values) -> Any:
        return self.value


@dataclass(frozen=True, slots=True)
class Name(Expression):
    id: str

    def evaluate(self, values: Values) -> Any:
        try:
            return values[self.id]
        except KeyError:
            raise AbsentName(self.id) from None

    def names(self) -> tuple[str, ...]:
        return (self.id,)

    def deciding_names(self, values: Values) -> tuple[str, ...]:
        return (self.id,)


@dataclass(frozen=True, slots=True)
class Not(Expression):
    operand: Expression

    def evaluate(self, values: Values) -> Any:
        return not self.operand.evaluate(values)

    @property
    def operands(self) -> tuple[Expression, ...]:
        return (self.operand,)


@dataclass(frozen=True, slots=True)
class Binary(Expression):
    sign: str
    left: Expression
    right: Expression

    def evaluate(self, values: Values) -> Any:
        left, right = self.left.evaluate(values), self.right.evaluate(values)
        if self.sign in COMPARISONS and Interval in (type(left), type(right)):
            return _compare(self.sign, as_interval(left - right))
        try:
            return OPERATORS[self.sign](left, right)
        except ZeroDivisionError:
            raise ZeroDivisor from None

    @property
    def operands(self) -> tuple[Expression, ...]:
        return self.left, self.right


@dataclass(frozen=True, slots=True)
class Logic(Expression):
    """`or` when one true part is enough, else `and`. It stops at the part that settles it."""

    any_of: bool
    parts: tuple[Expression, ...]

    def evaluate(self, values: Values) -> Any:
        for part in self.parts:
            if part.evaluate(values) == self.any_of:
                return self.any_of
        return not self.any_of

    @property
    def operands(self) -> tuple[Expression, ...]:
        return self.parts

    def deciding_names(self, values: Values) -> tuple[str, ...]:
        names: tuple[str, ...] = ()
        for part in self.parts:
            if part.evaluate(values) == self.any_of:
                return part.deciding_names(values)
            names += part.deciding_names(values)
        return tuple(dict.fromkeys(names))


@dataclass(frozen=True, slots=True)
class Extreme(Expression):
    """`max` or `min` of its parts."""

    highest: bool
    parts: tuple[Expression, ...]

    def evaluate(self, values: Values) -> Any:
        pick = max if self.highest else min
        return spanning((part.evaluate(values) for part in self.parts), pick, pick)

    @property
    def operands(self) -> tuple[Expression, ...]:
        return self.parts


@dataclass(frozen=True, slots=True)
class Conditional(Expression):
    condition: Expression
    then: Expression
    otherwise: Expression

    def branch(self, values: Values) -> Expression | None:
        """None when a bound allows either."""
        try:
            return self.then if self.condition.evaluate(values) else self.otherwise
        except Unsettled:
            return None

    def evaluate(self, values: Values) -> Any:
        if branch := self.branch(values):
            return branch.evaluate(values)
        either = self.then.evaluate(values), self.otherwise.evaluate(values)
        if isinstance(either[0], bool):
            raise Unsettled
        return spanning(either)

    @property
    def operands(self) -> tuple[Expression, ...]:
        return self.condition, self.then, self.otherwise

    def deciding_names(self, values: Values) -> tuple[str, ...]:
        branch = self.branch(values)
        if branch is None:
            return self.names()
        return _deciding((self.condition, branch), values)


Point = tuple[Constant, Constant]


@dataclass(frozen=True, slots=True)
class Interpolation(Expression):
    """Straight lines between points, which rise in their first number."""

    subject: Expression
    points: tuple[Point, ...]

    def segment(self, at: Fraction | float) -> tuple[Point, Point]:
        for start, end in pairwise(self.points):
            if start[0].evaluate({}) <= at <= end[0].evaluate({}):
                return start, end
        raise NoLimit

    def evaluate(self, values: Values) -> Any:
        span = as_interval(self.subject.evaluate(values))
        low, high = span.low.value, span.high.value
        bends = (at for x, _ in self.points if low < (at := x.evaluate({})) < high)
        return spanning(map(self._height, {low, high, *bends}))

    def _height(self, at: Fraction | float) -> Any:
        (x0, y0), (x1, y1) = ([each.evaluate({}) for each in end] for end in self.segment(at))
        return y0 + (y1 - y0) * (at - x0) / (x1 - x0)

    @property
    def operands(self) -> tuple[Expression, ...]:
        return (self.subject,)


@dataclass(frozen=True, slots=True)
class Conversion(Expression):
    """A part of a formula, brought into the unit that the rest of it or its row is in."""

    operand: Expression
    factor: Fraction

    def evaluate(self, values: Values) -> Any:
        return self.operand.evaluate(values) * self.factor

    @property
    def operands(self) -> tuple[Expression, ...]:
        return (self.operand,)


ALWAYS = Constant(True, "")


def _deciding(parts: Iterable[Expression], values: Values) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for part in parts for name in part.deciding_names(values)))


def _compare(sign: str, difference: Interval) -> bool:
    possible = {
        -1: difference.low.value < 0,
        0: not (difference.all_above(ZERO) or difference.all_below(ZERO)),
        1: difference.high.value > 0,
    }
    results = {bool(OPERATORS[sign](side, 0)) for side in possible if possible[side]}
    if len(results) > 1:
        raise Unsettled
    return results.pop()
