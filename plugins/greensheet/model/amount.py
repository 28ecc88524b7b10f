"""Exact amounts: a number, or the range of numbers that a bound such as "<0.01" allows."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import reduce
from math import inf
from operator import add
from typing import NamedTuple

from greensheet.model.fraction import Fraction

ZERO = Fraction(0)
Range = tuple[Fraction, Fraction]


class End(NamedTuple):
    value: Fraction | float  # a float only for infinity
    open: bool = False


BOTTOM = End(-inf, True)
TOP = End(inf, True)


@dataclass(frozen=True, slots=True)
class Interval:
    """Arithmetic on intervals never loses a value that the result could take."""

    low: End
    high: End

    def all_above(self, number: Fraction) -> bool:
        return self.low.value > number or (self.low.value == number and self.low.open)

    def all_below(self, number: Fraction) -> bool:
        return self.high.value < number or (self.high.value == number and self.high.open)

    def __neg__(self) -> "Interval":
        return Interval(End(-self.high.value, self.high.open), End(-self.low.value, self.low.open))

    def __add__(self, amount: "Amount") -> "Interval":
        other = as_interval(amount)
        return Interval(_sum(self.low, other.low), _sum(self.high, other.high))

    def __mul__(self, amount: "Amount") -> "Interval":
        other = as_interval(amount)
        corners = [_product(a, b) for a in (self.low, self.high) for b in (other.low, other.high)]
        return Interval(min(corners), max(corners, key=_upper_order))

    def __sub__(self, amount: "Amount") -> "Interval":
        return self + -amount

    def __rsub__(self, amount: "Amount") -> "Interval":
        return -self + amount

    def __truediv__(self, amount: "Amount") -> "Interval":
        return self * as_interval(amount)._reciprocal()

    def __rtruediv__(self, amount: "Amount") -> "Interval":
        return self._reciprocal() * amount

    __radd__ = __add__
    __rmul__ = __mul__

    def _reciprocal(self) -> "Interval":
        if self.all_below(ZERO):
            return -(-self)._reciprocal()
        if not self.all_above(ZERO):
            raise ZeroDivisionError
        low = ZERO if self.high.value == inf else 1 / self.high.value
        high = inf if self.low.value == 0 else 1 / self.low.value
        return Interval(End(low, self.high.open), End(high, self.low.open))


Amount = Fraction | Interval
Pick = Callable[..., End]  # min or max


def as_interval(amount: Amount) -> Interval:
    return amount if isinstance(amount, Interval) else Interval(End(amount), End(amount))


def simplified(amount: Amount) -> Amount:
    """The plain number, when an interval holds only one."""
    if isinstance(amount, Interval) and amount.low == amount.high:
        return Fraction(amount.low.value)
    return amount


def mean(amounts: Sequence[Amount]) -> Amount:
    return simplified(reduce(add, amounts) / Fraction(len(amounts)))


def spanning(amounts: Iterable[Amount], low: Pick = min, high: Pick = max) -> Amount:
    """All that lies between the amounts. Other picks of the two ends give the highest or lowest."""
    spans = list(map(as_interval, amounts))
    lows, highs = (span.low for span in spans), (span.high for span in spans)
    return simplified(Interval(low(lows), high(highs, key=_upper_order)))


def _upper_order(end: End) -> tuple[Fraction | float, bool]:
    """Sorts upper ends: "< 1" comes before "≤ 1". Lower ends sort as they are."""
    return end.value, not end.open


def _sum(a: End, b: End) -> End:
    for end in (a, b):
        if isinstance(end.value, float):
            return end
    return End(a.value + b.value, a.open or b.open)


def _product(a: End, b: End) -> End:
    if a.value == 0 or b.value == 0:
        return End(ZERO, End(ZERO) not in (a, b))
    if isinstance(a.value, float) or isinstance(b.value, float):
        return TOP if (a.value > 0) == (b.value > 0) else BOTTOM
    return End(a.value * b.value, a.open or b.open)
