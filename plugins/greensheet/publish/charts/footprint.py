"""The chart of a footprint: what the record counts and what is estimated, by source."""

from collections.abc import Sequence
from typing import NamedTuple

from greensheet.model.fraction import Fraction
from greensheet.model.impact import Impact, ImpactRange
from greensheet.model.text import msg

MOST_BARS = 6  # in each group. The last then holds the smaller sources together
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


def footprint_chart(impact: Impact) -> list[BarGroup]:
    """The counted sources and then the estimated ones, on one scale. A credit gets no bar."""
    counted: list[Source] = [(x.source.name, x.amount, x.amount) for x in impact.by_source]
    estimates = impact.range.estimates if impact.range else ()
    estimated: list[Source] = [(x.name, x.low, x.high) for x in estimates if x.high]
    groups = {False: _capped(counted), True: _capped(estimated)}
    longest = max((float(high) for each in groups.values() for _, _, high in each), default=0)

    def length(amount: Fraction) -> int:
        return round(100 * float(amount) / longest) if amount > 0 else 0

    return [
        BarGroup(
            is_estimated,
            ImpactRange(*_sums(sources), False),
            [SourceBar(x, ImpactRange(a, b, False), length(a), length(b)) for x, a, b in sources],
        )
        for is_estimated, sources in groups.items()
        if sources
    ]


def _capped(sources: list[Source]) -> list[Source]:
    if len(sources) <= MOST_BARS:
        return sources
    return [*sources[: MOST_BARS - 1], (OTHERS, *_sums(sources[MOST_BARS - 1 :]))]


def _sums(sources: Sequence[Source]) -> tuple[Fraction, Fraction]:
    _, lows, highs = zip(*sources, strict=True)
    return sum(lows, Fraction(0)), sum(highs, Fraction(0))
