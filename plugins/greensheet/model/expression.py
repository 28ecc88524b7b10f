"""The conditions and formulas of a standard, as trees that evaluate themselves."""

import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from greensheet.model.amount import Amount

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


class NoLimit(Exception):
    """An interpolation was asked for a value outside its points."""


class Expression:
    """Evaluating one raises KeyError for a name with no value: absent is never false or zero."""

    __slots__ = ()

    def evaluate(self, values: Values) -> Any:
        raise NotImplementedError

    @property
    def operands(self) -> tuple["Expression", ...]:
        return ()

    def names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for part in self.operands for name in part.names()))

    def deciding_names(self, values: Values) -> tuple[str, ...]:
        """The names that explain the result, without those that made no difference."""
        return self.names()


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
        return values[self.id]

    def names(self) -> tuple[str, ...]:
        return (self.id,)


@dataclass(frozen=True, slots=True)
class Not(Expression):
    operand: Expression

    def evaluate(self, values: Values) -> Any:
        return not self.operand.evaluate(values)

    @property
    def operands(self) -> tuple[Expression, ...]:
        return (self.operand,)

    def deciding_names(self, values: Values) -> tuple[str, ...]:
        return self.operand.deciding_names(values)


@dataclass(frozen=True, slots=True)
class Binary(Expression):
    sign: str
    left: Expression
    right: Expression

    def evaluate(self, values: Values) -> Any:
        return OPERATORS[self.sign](self.left.evaluate(values), self.right.evaluate(values))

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


ALWAYS = Constant(True, "")
