"""An amount against a limit, and against the base year."""

from fractions import Fraction

from greensheet.model.amount import Amount, as_interval
from greensheet.model.assessment import Change, Limit, Margin, Trend


def meets(amount: Amount, limit: Limit) -> bool | None:
    """None when a bound allows values on both sides of the limit."""
    low, high = limit.min, limit.max
    if isinstance(amount, Fraction):
        return (low is None or amount >= low) and (high is None or amount <= high)
    if (low is not None and amount.all_below(low)) or (high is not None and amount.all_above(high)):
        return False
    if (low is None or amount.low.value >= low) and (high is None or amount.high.value <= high):
        return True
    return None


def margin(number: Fraction, limit: Limit) -> Margin:
    margins = []
    if limit.max is not None:
        margins.append(Margin(limit.max - number, limit.max))
    if limit.min is not None:
        margins.append(Margin(number - limit.min, limit.min))
    return min(margins, key=lambda each: each.amount)


def change(value: Amount | None, base: Amount, limit: Limit | None, better: str) -> Change:
    if value is None:
        return Change(base, Trend.UNKNOWN, None)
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
    return Change(base, trend, exact)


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
