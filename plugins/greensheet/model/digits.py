"""Exact amounts as text. This is the only place where anything is rounded."""

from collections.abc import Iterable
from decimal import ROUND_HALF_UP, ROUND_UP, Context, Decimal
from fractions import Fraction
from functools import cache

from greensheet.model.amount import ZERO, Amount, End

SHOWN_IN_FULL = 6
SHOWN_ROUNDED = 4
ALL_DIGITS = 40


def show(number: Fraction, full: int = SHOWN_IN_FULL) -> str:
    """All its digits up to `full` of them, else four, or the whole part if that is longer."""
    exact = _rounded(number, ALL_DIGITS)
    if exact == _context(full).plus(exact):
        return _written(exact)
    return _written(_context(max(SHOWN_ROUNDED, exact.adjusted() + 1)).plus(exact))


def show_exactly(number: Fraction) -> str:
    """For figures that were typed or that set a limit. Only an endless decimal is rounded."""
    return show(number, ALL_DIGITS - 5)


def show_at_least(number: Fraction) -> str:
    """Rounded away from zero, so that a change of the size shown is always enough."""
    digits = max(SHOWN_ROUNDED, _rounded(number, 1).adjusted() + 1)
    return _written(_rounded(number, digits, ROUND_UP))


def show_share(share: Fraction) -> str:
    """A fraction of one, in per cent."""
    return _written(_rounded(share * 100, 3))


def show_amount(amount: Amount, limits: Iterable[Fraction] = ()) -> str:
    """With as many digits as it takes to stand on its true side of each limit."""
    if isinstance(amount, Fraction):
        return _beside(amount, tuple(limits))
    ends = []
    if amount.low != End(ZERO) or isinstance(amount.high.value, float):
        ends.append((amount.low, "> " if amount.low.open else "≥ "))
    ends.append((amount.high, "< " if amount.high.open else "≤ "))
    limits = tuple(limits)
    shown = [
        sign + _beside(end.value, limits) for end, sign in ends if isinstance(end.value, Fraction)
    ]
    return ", ".join(shown) or "?"


def _beside(number: Fraction, limits: tuple[Fraction, ...]) -> str:
    text = show(number)
    digits = SHOWN_ROUNDED
    for limit in limits:
        if number == limit:
            return show_exactly(limit)
        while not _on_same_side(Decimal(text.replace(",", "")), number, limit):
            digits += 1
            text = _written(_rounded(number, digits))
    return text


def _on_same_side(shown: Decimal, number: Fraction, limit: Fraction) -> bool:
    top, bottom = shown.as_integer_ratio()
    gap = top * limit.denominator - limit.numerator * bottom
    return gap != 0 and (gap > 0) == (number > limit)


@cache
def _context(digits: int, rounding: str = ROUND_HALF_UP) -> Context:
    return Context(prec=digits, rounding=rounding)


def _rounded(number: Fraction, digits: int, rounding: str = ROUND_HALF_UP) -> Decimal:
    return _context(digits, rounding).divide(number.numerator, number.denominator)


def _written(number: Decimal) -> str:
    if not number:
        return "0"
    size = number.adjusted()
    if not -7 < size < 15:
        digits, _, exponent = f"{number:e}".partition("e")
        return f"{_trimmed(digits)}e{int(exponent)}"
    # Four digits stay ungrouped: "1,200" could be read as a decimal.
    return _trimmed(f"{number:,f}" if size > 3 else f"{number:f}")


def _trimmed(digits: str) -> str:
    return digits.rstrip("0").rstrip(".") if "." in digits else digits
