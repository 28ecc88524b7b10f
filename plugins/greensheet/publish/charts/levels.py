"""The chart of a limit that depends on one number: a line for each level, against that number.

Where the limit also depends on choices, such as a class of product, each gives a chart.
"""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import pairwise, product
from math import atan2, ceil, degrees, floor, log10, prod
from typing import NamedTuple

from greensheet.model.expression import (
    COMPARISONS,
    Binary,
    Constant,
    Expression,
    Interpolation,
    Name,
    NoLimit,
    Values,
)
from greensheet.model.fraction import Fraction
from greensheet.model.standard import YEAR, Fact, Indicator, Standard

LEFT, RIGHT, TOP, BOTTOM = 44, 400, 12, 232  # of the plot, in the SVG's units
MOST_COMBINATIONS = 256
STRETCHES, HALVINGS = 8, 5  # a line is sampled at the stretches' ends, and more where it bends

Choices = Mapping[str, bool | str]
Heights = Mapping[tuple[str, bool], Fraction]  # by level, and whether it is the upper end
Samples = tuple[tuple[Fraction, Heights], ...]


class LimitLines(NamedTuple):
    """A limit's lines, and the combinations of the other facts for which they hold."""

    choices: list[Choices]
    samples: Samples


class Axis(NamedTuple):
    ticks: list[float]  # round numbers, the first and last of which are its ends
    start: int
    end: int

    def place(self, value: float | Fraction) -> float:
        share = (float(value) - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])
        return round(self.start + share * (self.end - self.start), 1)


class LevelLine(NamedTuple):
    level: str  # empty where the limit has no levels
    path: str
    label: str  # an SVG transform, to the line's middle and along it


class LevelPlot(NamedTuple):
    x: Axis
    y: Axis
    lines: list[LevelLine]


def deciding_number(standard: Standard, rule: Indicator) -> Fact | None:
    """The one number among the facts that sets a limit or picks its case, if there is just one."""
    numbers = [fact for fact in _facts(standard, rule).values() if fact.type == "number"]
    return numbers[0] if len(numbers) == 1 and numbers[0] is not YEAR else None


def span_of(number: Fact, rule: Indicator, given: Sequence[float]) -> tuple[Fraction, Fraction]:
    """The stretch to draw. `given` is the products' values, for a number with no bounds."""
    parts = [part for each in _expressions(rule) for part in each.walk()]
    tables = [x for x in parts if isinstance(x, Interpolation) and x.subject == Name(number.id)]
    if bends := [x.evaluate({}) for table in tables for x, _ in table.points]:
        return min(bends), max(bends)
    tests = [x for x in parts if isinstance(x, Binary) and x.sign in COMPARISONS]
    sides = [side for test in tests if number.id in test.names() for side in test.operands]
    steps = [side.evaluate({}) for side in sides if isinstance(side, Constant)]
    marks = [*steps, *map(Fraction, given)] or [Fraction(1)]
    low, high = number.plausible or (min(Fraction(0), *marks) * 2, max(marks) * 2)
    return low if number.min is None else number.min, high if number.max is None else number.max


@lru_cache(maxsize=64)  # each language asks
def limit_lines(
    standard: Standard, rule: Indicator, number: Fact, span: tuple[Fraction, Fraction]
) -> list[LimitLines]:
    """A set of lines for each combination of the other facts, without those that are all flat."""
    options: dict[str, Sequence[bool | str]] = {
        name: tuple(fact.options) if fact.type == "choice" else (True, False)
        for name, fact in _facts(standard, rule).items()
        if fact is not number
    }
    if prod(map(len, options.values())) > MOST_COMBINATIONS:
        return []
    found: list[LimitLines] = []
    for combination in product(*options.values()):
        choices = dict(zip(options, combination, strict=True))
        samples = tuple(_sample(rule, choices, number.id, *span))
        if alike := next((each for each in found if each.samples == samples), None):
            alike.choices.append(choices)
        elif len({tuple(heights.values()) for _, heights in samples if heights}) > 1:
            found.append(LimitLines([choices], samples))
    return found


def level_plot(samples: Samples, points: Sequence[tuple[float, float]]) -> LevelPlot:
    """Axes that hold the lines and the products' points, and the lines as SVG paths."""
    xs = [float(x) for x, _ in samples] + [x for x, _ in points]
    ys = [float(y) for _, each in samples for y in each.values()] + [y for _, y in points]
    x_axis, y_axis = Axis(_ticks(xs), LEFT, RIGHT), Axis(_ticks(ys), BOTTOM, TOP)
    lines = []
    for key in dict.fromkeys(key for _, heights in samples for key in heights):
        path, is_drawing = "", False
        for x, heights in samples:
            if key in heights:
                path += f"{'ML'[is_drawing]}{x_axis.place(x):g} {y_axis.place(heights[key]):g}"
            is_drawing = key in heights
        drawn = [(x_axis.place(x), y_axis.place(ys[key])) for x, ys in samples if key in ys]
        middle = min(range(len(drawn)), key=lambda n: abs(2 * drawn[n][0] - LEFT - RIGHT))
        (x0, y0), (x1, y1) = drawn[middle], drawn[: middle + 2][-1]
        slope = round(degrees(atan2(y1 - y0, x1 - x0)))
        lines.append(LevelLine(key[0], path, f"translate({x0:g} {y0:g}) rotate({slope})"))
    return LevelPlot(x_axis, y_axis, lines)


def _expressions(rule: Indicator) -> list[Expression]:
    return [part for case in rule.cases for part in (case.applies, *case.expressions)]


def _facts(standard: Standard, rule: Indicator) -> dict[str, Fact]:
    return {name: standard.fact_named(name) for x in _expressions(rule) for name in x.names()}


def _sample(
    rule: Indicator, choices: Choices, name: str, low: Fraction, high: Fraction
) -> Iterator[tuple[Fraction, Heights]]:
    def at(x: Fraction) -> tuple[Fraction, Heights]:
        return x, _heights(rule, {**choices, name: x})

    def between(
        left: tuple[Fraction, Heights], right: tuple[Fraction, Heights], halvings: int
    ) -> Iterator[tuple[Fraction, Heights]]:
        middle = at((left[0] + right[0]) / 2)
        straight = {key: (y + right[1][key]) / 2 for key, y in left[1].items() if key in right[1]}
        if halvings and (middle[1] != straight or left[1].keys() != right[1].keys()):
            yield from between(left, middle, halvings - 1)
            yield middle
            yield from between(middle, right, halvings - 1)

    ends = [at(low + (high - low) * n / STRETCHES) for n in range(STRETCHES + 1)]
    yield ends[0]
    for left, right in pairwise(ends):
        yield from between(left, right, HALVINGS)
        yield right


def _heights(rule: Indicator, values: Values) -> Heights:
    """The ends of the limit at each level. Empty where there is no limit."""
    try:
        case = next((case for case in rule.cases if case.applies.evaluate(values)), None)
        levels = case.by_level if case else {}
        return {
            (level, is_upper): end.evaluate(values)
            for level, each in levels.items()
            for is_upper, end in ((False, each.min), (True, each.max))
            if end
        }
    except (NoLimit, ZeroDivisionError):
        return {}


def _ticks(values: Sequence[float]) -> list[float]:
    low = min(values)
    high = max(values) if max(values) > low else low + 1
    power = 10.0 ** floor(log10((high - low) / 5))
    step = next(power * n for n in (1, 2, 5, 10) if power * n * 6 >= high - low)
    return [step * n for n in range(floor(low / step + 1e-9), ceil(high / step - 1e-9) + 1)]
