"""The charts of a footprint: against the typical range, and by source."""

from typing import NamedTuple

from greensheet.model.amount import ZERO
from greensheet.model.fraction import Fraction
from greensheet.model.impact import Impact, ImpactRange
from greensheet.model.text import msg

MOST_BARS = 6  # in each group. The last then holds the smaller sources together
AXIS = Fraction(11, 10)  # times the highest figure on the band
OTHERS = msg("Others")
Source = tuple[object, Fraction, Fraction]  # its name, and its low and high ends


class SourceBar(NamedTuple):
    name: object
    amount: ImpactRange
    low: int  # per cent of the longest bar
    high: int


class BarGroup(NamedTuple):
    is_estimated: bool
    amount: ImpactRange
    bars: list[SourceBar]


class Band(NamedTuple):
    """Places on an axis from zero, in per cent of its length."""

    typical_low: int
    typical_high: int
    low: int
    high: int


def typical_band(impact: Impact) -> Band | None:
    """The typical range, and the product's own. One with no upper end runs off the axis."""
    own, typical = impact.own_range, impact.typical
    if own is None or typical is None:
        return None
    axis = AXIS * max(typical.high, own.high or own.low) or 1
    ends = typical.low, typical.high, own.low, axis if own.high is None else own.high
    return Band(*(max(0, round(100 * end / axis)) for end in ends))


def footprint_chart(impact: Impact) -> list[BarGroup]:
    """What is counted and then what is estimated, which add up to the inventory's range.

    A credit gets no bar, and a confidential inventory has only the two sums.
    """
    span, total = impact.inventory_range, None if impact.is_declared else impact.total
    if span is None:
        return []
    counted = _capped([(x.source.name, x.amount, x.amount) for x in impact.by_source])
    estimated = _capped([(x.name, x.low, x.high) for x in span.estimates if x.high])
    longest = max((float(high) for _, _, high in counted + estimated), default=0)

    def length(amount: Fraction) -> int:
        return round(100 * float(amount) / longest) if amount > 0 else 0

    def bars(sources: list[Source]) -> list[SourceBar]:
        return [SourceBar(x, ImpactRange(a, b), length(a), length(b)) for x, a, b in sources]

    groups = [] if total is None else [BarGroup(False, ImpactRange(total, total), bars(counted))]
    rest = ImpactRange(span.low - (total or 0), span.high and span.high - (total or 0))
    if estimated or rest.low or rest.high:
        groups.append(BarGroup(True, rest, bars(estimated)))
    return groups


def _capped(sources: list[Source]) -> list[Source]:
    if len(sources) <= MOST_BARS:
        return sources
    _, lows, highs = zip(*sources[MOST_BARS - 1 :], strict=True)
    return [*sources[: MOST_BARS - 1], (OTHERS, sum(lows, ZERO), sum(highs, ZERO))]
