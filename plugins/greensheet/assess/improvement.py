"""What the figures say about improving: how to pass, and what only just passes."""

from collections.abc import Iterable, Iterator, Mapping

from greensheet.model.assessment import IndicatorRow, Remedy, Status
from greensheet.model.expression import Expression, NoLimit
from greensheet.model.fraction import Fraction
from greensheet.model.standard import Input

TIGHTEST_SHOWN = 3


def remedies(rows: Iterable[IndicatorRow]) -> tuple[Remedy, ...]:
    failing = (row for row in rows if row.outcome.status is Status.FAIL and not row.outcome.spare)
    return tuple(map(_remedy, failing))


def tightest(rows: Iterable[IndicatorRow]) -> tuple[IndicatorRow, ...]:
    """The passing rows nearest their limits, except grades: a share of a grade means nothing."""
    shares = [
        (share, row)
        for row in rows
        if row.outcome.status is Status.PASS and row.margin and not row.rule.scale
        if (share := row.margin.share) is not None
    ]
    shares.sort(key=lambda pair: pair[0])
    return tuple(row for _, row in shares[:TIGHTEST_SHOWN])


def _remedy(row: IndicatorRow) -> Remedy:
    # No change lands on the first value inside a limit that excludes its end.
    is_strict = row.limit and (row.limit.above or row.limit.below or row.limit.not_detected)
    if row.margin is None or is_strict or not isinstance(row.value, Fraction):
        return Remedy(row, None, ())
    target = row.margin.end
    return Remedy(row, target - row.value, tuple(_input_changes(row, target)))


def _input_changes(row: IndicatorRow, target: Fraction) -> Iterator[tuple[Input, Fraction]]:
    formula, figure = row.rule.formula, row.entry.figure
    if formula is None or figure is None or not figure.inputs:
        return
    amounts = {name: quantity.amount for name, quantity in figure.inputs.items()}
    exact = {name: amount for name, amount in amounts.items() if isinstance(amount, Fraction)}
    if len(exact) < len(amounts):
        return
    for term in formula.inputs.values():
        step = None if term.fixed else _solve(formula.expression, exact, term.id, target)
        if step is not None and exact[term.id] + step >= 0:
            yield term, step


def _solve(
    formula: Expression, amounts: Mapping[str, Fraction], name: str, target: Fraction
) -> Fraction | None:
    """The exact change to one input that brings the formula to the target.

    Sums, rates and shares are all (a + bx) / (1 + cx) in any one input, and three points fix such
    a curve. The answer is tried before it is given, so another kind of formula gets none.
    """

    def gap(step: Fraction) -> Fraction:
        result: Fraction = formula.evaluate({**amounts, name: amounts[name] + step})
        return result - target

    try:
        at_0, at_1, at_2 = (gap(Fraction(step)) for step in range(3))
        c = (2 * at_1 - at_0 - at_2) / (2 * (at_2 - at_1))
        b = at_1 * (1 + c) - at_0
        step = -at_0 / b
        return step if gap(step) == 0 else None
    except (ZeroDivisionError, NoLimit):
        return None
