"""A row's figure and limit as text, with no unit."""

from greensheet.model.assessment import IndicatorRow
from greensheet.model.digits import show_amount, show_exactly


def value_text(row: IndicatorRow) -> str | None:
    if row.value is None:
        return None
    return show_amount(row.value, row.limit.ends if row.limit else ())


def limit_text(row: IndicatorRow) -> str | None:
    """With the digits that the standard prints, unless the facts have adjusted it."""
    if row.limit is None or row.case is None:
        return None
    ends = ((row.limit.min, row.case.min), (row.limit.max, row.case.max))
    low, high = (
        None if end is None else getattr(rule, "written", None) or show_exactly(end)
        for end, rule in ends
    )
    return range_text(low, high)


def range_text(low: str | None, high: str | None) -> str:
    if low is None or high is None:
        return f"≤ {high}" if low is None else f"≥ {low}"
    return f"{low} … {high}"
