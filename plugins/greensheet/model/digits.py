"""Exact amounts as text. They are rounded only to be shown, and never before they are judged."""

from collections.abc import Iterable
from decimal import ROUND_HALF_UP, ROUND_UP, Context, Decimal
from functools import cache, lru_cache

from greensheet.model.amount import ZERO, Amount, End
from greensheet.model.fraction import Fraction

SHOWN_IN_FULL = 6
SHOWN_ROUNDED = 4
ALL_DIGITS = 40


def show(number: Fraction, full: int = SHOWN_IN_FULL) -> str:
    """Show all digits up to `full` of them, else four, or the whole part if that is longer."""
    return _shown(number, full)[0]


def show_exactly(number: Fraction) -> str:
    """Show a typed figure or a limit in full. Only an endless decimal is rounded."""
    return show(number, ALL_DIGITS - 5)


def show_in_full(amount: Amount) -> str:
    """Show a figure in a row's working with up to 15 digits."""
    return show(amount, full=15) if isinstance(amount, Fraction) else show_amount(amount)


def show_at_least(number: Fraction) -> str:
    """Rounded away from zero, so that a change of the size shown is always enough."""
    digits = max(SHOWN_ROUNDED, _rounded(number, 1).adjusted() + 1)
    return _written(_rounded(number, digits, ROUND_UP))


@lru_cache(maxsize=1024)
def show_estimate(number: Fraction) -> str:
    """Show an impact to three significant digits, or four from a thousand up."""
    rounded = _rounded(number, 4 if abs(number) >= 1000 else 3)
    size = rounded.adjusted()
    # Zeros at the end stay, so that a column of estimates is equally precise.
    return f"{rounded:.{2 - size}f}" if number and -7 < size < 2 else _written(rounded)


def show_share_of(part: Fraction, whole: Fraction) -> str:
    """A part as a percentage such as `12 %`. Empty unless the whole is above zero."""
    return f"{_written(_rounded(100 * Fraction(part) / whole, 3))} %" if whole > 0 else ""


def show_part_of(part: Fraction, whole: Fraction) -> str:
    """As `show_share_of`, for a column: always to one decimal place."""
    if whole <= 0:
        return ""
    per_cent = float(100 * part / whole)
    return "< 0.1 %" if 0 < abs(per_cent) < 0.05 else f"{per_cent:.1f} %"


def show_amount(amount: Amount, limits: Iterable[Fraction] = ()) -> str:
    """Show an amount with as many digits as it takes to stand on its true side of each limit."""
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


@lru_cache(maxsize=4096)  # a figure is shown several times in each language
def _shown(number: Fraction, full: int) -> tuple[str, bool]:
    """The text, and whether it is the number exactly."""
    exact = _rounded(number, ALL_DIGITS)
    if exact == _context(full).plus(exact):
        return _written(exact), exact.as_integer_ratio() == number.as_integer_ratio()
    return _written(_context(max(SHOWN_ROUNDED, exact.adjusted() + 1)).plus(exact)), False


def _beside(number: Fraction, limits: tuple[Fraction, ...]) -> str:
    text, is_exact = _shown(number, SHOWN_IN_FULL)
    digits = SHOWN_ROUNDED
    for limit in () if is_exact else limits:
        if number == limit:
            return show_exactly(limit)
        while not _on_same_side(Decimal(text.replace(",", "")), number, limit):
            digits += 1
            text = _written(_rounded(number, digits))
    return text


def _on_same_side(shown: Decimal, number: Fraction, limit: Fraction) -> bool:
    gap = Fraction(shown) - limit
    return gap != 0 and (gap > 0) == (number > limit)


@cache
def _context(digits: int, rounding: str = ROUND_HALF_UP) -> Context:
    return Context(prec=digits, rounding=rounding)


def _rounded(number: Fraction, digits: int, rounding: str = ROUND_HALF_UP) -> Decimal:
    return _context(digits, rounding).divide(*number.as_integer_ratio())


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
