"""An amount against a limit, and against the base year."""

from greensheet.model.amount import TOP, ZERO, Amount, Interval, as_interval
from greensheet.model.assessment import BaseYearChange, Limit, Margin, Trend
from greensheet.model.expression import NoLimit, Values
from greensheet.model.fraction import Fraction
from greensheet.model.standard import Case, Indicator


class AmbiguousIndicator(Exception):
    """Two cases apply to one product, so the standard does not say what the limit is."""


def applicable_case(indicator: Indicator, values: Values) -> Case | None:
    cases = [case for case in indicator.cases if case.applies.evaluate(values)]
    if len(cases) > 1:
        raise AmbiguousIndicator(indicator.id)
    return cases[0] if cases else None


def limit_of(case: Case, values: Values) -> Limit | None:
    if case.not_detected:
        return Limit(max=ZERO, not_detected=True)
    if case.min is None and case.max is None:
        return None
    try:
        low, high = (end.evaluate(values) if end else None for end in (case.min, case.max))
    except NoLimit:
        return None
    return Limit(low, high, case.above, case.below)


def direction(rule: Indicator, limit: Limit | None) -> str:
    if limit is None:
        return rule.better
    return "lower" if limit.min is None else "higher" if limit.max is None else ""


def meets(amount: Amount, limit: Limit) -> bool | None:
    """None when a bound allows values on both sides of the limit."""
    low, high = limit.min, limit.max
    if isinstance(amount, Fraction):
        return (low is None or (amount > low if limit.above else amount >= low)) and (
            high is None or (amount < high if limit.below else amount <= high)
        )
    if limit.not_detected:
        # Only "<5" is a detection limit. "0~5" allows that some was found.
        return not amount.all_above(ZERO) and ((amount.high.open and amount.high != TOP) or None)
    sides: list[bool | None] = []
    if low is not None:
        sides.append(_is_within(-amount, -low, limit.above))
    if high is not None:
        sides.append(_is_within(amount, high, limit.below))
    return False if False in sides else None if None in sides else True


def _is_within(span: Interval, top: Fraction, is_strict: bool) -> bool | None:
    if span.all_below(top) if is_strict else span.high.value <= top:
        return True
    return False if (span.low.value >= top if is_strict else span.all_above(top)) else None


def margin(number: Fraction, limit: Limit) -> Margin:
    margins = []
    if limit.max is not None:
        margins.append(Margin(limit.max - number, limit.max))
    if limit.min is not None:
        margins.append(Margin(number - limit.min, limit.min))
    return min(margins, key=lambda each: each.amount)


def change(value: Amount | None, base: Amount, limit: Limit | None, better: str) -> BaseYearChange:
    if value is None:
        return BaseYearChange(base, Trend.UNKNOWN, None)
    difference = value - base
    exact = difference if isinstance(difference, Fraction) else None
    if exact == 0:
        trend = Trend.UNCHANGED
    elif better:
        trend = _trend_of_gain(difference if better == "higher" else -difference)
    elif limit is not None:
        trend = _trend_in_range(value, base, limit)
    else:
        trend = Trend.UNKNOWN
    return BaseYearChange(base, trend, exact)


def _trend_of_gain(gain: Amount) -> Trend:
    span = as_interval(gain)
    if span.all_above(Fraction(0)):
        return Trend.BETTER
    return Trend.WORSE if span.all_below(Fraction(0)) else Trend.UNKNOWN


def _trend_in_range(value: Amount, base: Amount, limit: Limit) -> Trend:
    """No point of a range is better than another. Outside it, nearer is better."""
    now, before = meets(value, limit), meets(base, limit)
    if now is None or before is None:
        return Trend.UNKNOWN
    if now or before:
        return Trend.WITHIN_RANGE if now and before else Trend.BETTER if now else Trend.WORSE
    if isinstance(value, Fraction) and isinstance(base, Fraction):
        return _trend_of_gain(margin(value, limit).amount - margin(base, limit).amount)
    return Trend.UNKNOWN
