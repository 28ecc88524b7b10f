"""Histograms against a limit, and stacked bars, in per cent of a chart's width."""

from collections import Counter
from collections.abc import Mapping, Sequence
from math import ceil, floor
from typing import NamedTuple

from greensheet.model.assessment import Limit
from greensheet.model.fraction import Fraction

SIDE_BINS = 15


class Segment(NamedTuple):
    key: str
    start: float
    width: float


class Bin(NamedTuple):
    start: float
    width: float
    height: float
    within: bool


class Spread(NamedTuple):
    """A histogram of products' figures. `start` and `end` bound the allowed zone."""

    start: float
    end: float
    bins: list[Bin]


def deviation(value: Fraction, limit: Limit) -> float:
    """A figure's distance from a limit, as a share of its size. A range's ends are -1 and 1."""
    low, high = float(limit.ends[0]), float(limit.ends[-1])
    size = (high - low) / 2 if len(limit.ends) == 2 else abs(low)
    return (float(value) - (low + high) / 2) / (size or 1)


def spread(points: Sequence[tuple[float, bool]], has_min: bool, has_max: bool) -> Spread:
    """Points are deviations, and whether each meets its limit. Outliers join the last bin."""
    largest = max(abs(place) for place, _ in points)
    reach = 3 if has_min and has_max else min(max(largest, 0.02), 1)
    counts: Counter[tuple[int, bool]] = Counter()
    for place, within in points:
        scaled = min(max(place / reach, -0.999), 0.999) * SIDE_BINS
        # A figure exactly at its limit belongs on the allowed side.
        at_upper_end = has_max and (not has_min or place > 0)
        counts[ceil(scaled) - 1 if at_upper_end else floor(scaled), within] += 1
    width, tallest = 50 / SIDE_BINS, max(4, *counts.values())
    bins = [
        Bin(round(50 + index * width, 1), round(width - 0.6, 1), max(8, 100 * n // tallest), within)
        for (index, within), n in sorted(counts.items())
    ]
    start, end = _zone(has_min, has_max, reach)
    return Spread(round(start, 1), round(end, 1), bins)


def stacked(amounts: Mapping[str, Fraction]) -> tuple[list[Segment], float]:
    """The segments of a stacked bar, and where zero lies. Credits stack to its left."""
    sizes = {key: float(amount) for key, amount in amounts.items() if amount}
    whole = sum(map(abs, sizes.values())) or 1
    segments, start, zero = [], 0.0, 0.0
    for key, size in sorted(sizes.items(), key=lambda pair: pair[1] > 0):
        width = 100 * abs(size) / whole
        segments.append(Segment(key, round(start, 1), round(width, 1)))
        start += width
        zero += width * (size < 0)
    return segments, round(zero, 1)


def _zone(has_min: bool, has_max: bool, reach: float) -> tuple[float, float]:
    if has_min and has_max:
        return 50 - 50 / reach, 50 + 50 / reach
    return (50, 100) if has_min else (0, 50)
