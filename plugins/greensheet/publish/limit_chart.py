"""Every figure's distance from its limit, on one scale. Floats do here: nothing is decided.

0 is the limit, and 100 the far end of what the limit allows: zero under a maximum, the middle of a
range, the best grade, or the whole for a share that is limited near it. So 98 % against "≥ 96 %" is
half way, as 2 is against "≤ 4". Where nothing ends the allowed side, 100 is the limit's own size.
"""

from collections.abc import Iterable
from math import floor, isinf
from typing import NamedTuple

from greensheet.model.amount import Interval
from greensheet.model.assessment import IndicatorRow, Limit
from greensheet.model.standard import Indicator

LEFT, RIGHT = -50, 100


class Distance(NamedTuple):
    """In per cent, negative beyond the limit. A bound such as "<0.01" has two."""

    worst: float
    best: float
    row: IndicatorRow
    part: IndicatorRow | None = None

    @property
    def span(self) -> tuple[int, int]:
        """What the bar covers: from the limit to what is certain, or all of an undecided bound."""
        start, end = min(self.best, 0), max(self.worst, 0)
        if self.worst < 0 <= self.best and self.worst != self.best:
            start, end = self.worst, self.best
        return round(max(start, LEFT)), round(min(end, RIGHT))

    @property
    def label(self) -> str:
        if self.worst == self.best:
            return _per_cent(self.worst)
        if self.worst >= 0:
            return f"≥ {_per_cent(self.worst if self.worst < 1 else floor(self.worst + 1e-9))}"
        return f"≤ {_per_cent(self.best)}" if self.best < 0 else "?"


def distances(rows: Iterable[IndicatorRow]) -> list[Distance]:
    """Tightest first. A limit of zero has no size to measure by, so its row is left out."""
    found = []
    for row in rows:
        for part in (None, *row.parts):
            if ends := _ends(part or row):
                found.append(Distance(*ends, row, part))
    return sorted(found, key=lambda each: each.best if each.best < 0 else each.worst)


def _ends(row: IndicatorRow) -> tuple[float, float] | None:
    value, limit = row.value, row.limit
    if value is None or limit is None or not (room := _room(row.rule, limit)):
        return None
    if isinstance(value, Interval):
        least, most = float(value.low.value), float(value.high.value)
    else:
        least = most = float(value)
    sides = [] if limit.max is None else [(float(limit.max) - most, float(limit.max) - least)]
    sides += [] if limit.min is None else [(least - float(limit.min), most - float(limit.min))]
    worst, best = (100 * min(each) / room for each in zip(*sides, strict=True))
    return worst, best


def _room(rule: Indicator, limit: Limit) -> float:
    ends = [float(end) for end in limit.ends]
    if len(ends) != 1:
        return ((ends[1] - ends[0]) / 2 or abs(ends[0])) if ends else 0
    (end,) = ends
    if rule.scale:
        low, high = map(float, rule.scale)
        return (end - low if limit.min is None else high - end) or high - low
    if limit.min is not None and rule.ceiling is not None and 0 < float(rule.ceiling) - end < end:
        return float(rule.ceiling) - end
    return abs(end)


def _per_cent(number: float) -> str:
    """Never 0 for a figure that is off its limit."""
    size = abs(number)
    if isinf(size) or size >= 1000:
        text = "999+"
    else:
        text = f"{size:,.0f}" if size >= 9.95 else f"{max(size, 0.1):.1f}" if size else "0"
    return f"{'−' * (number < 0)}{text} %"
