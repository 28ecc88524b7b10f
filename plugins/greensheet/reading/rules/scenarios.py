"""Tries a standard's conditions on the products that its facts allow, to find its faults."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby, islice, pairwise, product
from math import inf
from operator import itemgetter

from greensheet.model.digits import show
from greensheet.model.expression import (
    Conditional,
    Constant,
    Expression,
    Interpolation,
    NoLimit,
    Values,
)
from greensheet.model.fraction import Fraction
from greensheet.model.problem import Severity
from greensheet.model.standard import YEAR, Case, Constraint, Fact
from greensheet.model.text import Message, msg
from greensheet.reading.document.cursor import Cursor

# Past this the search stops. Assessing a record still refuses a fault that it meets.
MAX_SCENARIOS = 5000

Candidates = Sequence[bool | str | Fraction]


class Scenarios:
    def __init__(self, facts: Mapping[str, Fact], constraints: Sequence[Constraint]) -> None:
        self.facts, self.constraints = facts, constraints

    def check_condition(self, condition: Expression, field: Cursor) -> None:
        self.check_cases([Case(condition)], field)

    def check_cases(self, cases: Sequence[Case], field: Cursor) -> None:
        parts = [part for case in cases for part in (case.applies, *case.expressions)]
        conditions = [case.applies for case in cases]
        scenarios = list(self._scenarios(parts, conditions))
        for values in scenarios:
            if fault := case_fault(cases, values):
                field.report(fault[0], _with_example(fault[1], values))
                return
        if len(cases) > 1 and (gap := _gap(cases, scenarios)):
            message = msg(
                "No case applies between cases {first} and {second}, so the row would not count. "
                "Close the gap, or cover it with `no_limit`.",
                first=gap[0],
                second=gap[1],
            )
            field.report("case-gap", _with_example(message, gap[2]), Severity.WARNING)

    def check_count(self, count: Expression, most: int, field: Cursor) -> None:
        for values in self._scenarios([count], [count]):
            try:
                if count.evaluate(values) in range(1, most + 1):
                    continue
            except NoLimit:
                pass
            except (KeyError, ZeroDivisionError) as error:
                code, message = evaluation_fault(error)
                field.report(code, _with_example(message, values))
                return
            message = msg(
                "`at_least` must be a whole number from 1 to {n}, the number of rows.", n=most
            )
            field.report("bad-alternatives", _with_example(message, values))
            return

    def _scenarios(self, parts: list[Expression], conditions: list[Expression]) -> Iterator[Values]:
        names = {name for part in parts for name in part.names()}
        facts = list(self.facts.values())
        if not any(YEAR.id in fact.names for fact in facts):
            facts.insert(0, YEAR)
        for fact in reversed(facts):
            if names.intersection(fact.names):
                names.update(fact.when.names())
        asked = [(f, name) for f in facts for name in f.names if name in names]
        conditions = [*conditions, *(fact.when for fact, _ in asked)]
        numbers = set(_numbers(conditions))
        compared = {name for condition in conditions for name in condition.names()}
        edges = defaultdict(set, {name: set(numbers) for name in compared})
        for name, number in _breakpoints(parts):
            edges[name].add(number)
        choices = [(fact, name, _candidates(fact, edges[name])) for fact, name in asked]
        return filter(self._allowed, islice(_combinations(choices, {}), MAX_SCENARIOS))

    def _allowed(self, values: Values) -> bool:
        return not any(_is_false(constraint.must, values) for constraint in self.constraints)


def case_fault(cases: Sequence[Case], values: Values) -> tuple[str, Message] | None:
    try:
        applying = [n for n, case in enumerate(cases) if case.applies.evaluate(values)]
        faults = [fault for n in applying if (fault := _limit_fault(cases[n], values))]
    except (KeyError, ZeroDivisionError) as error:
        return evaluation_fault(error)
    if len(applying) > 1:
        message = msg(
            "Cases {first} and {second} can both apply. Make their conditions exclusive.",
            first=applying[0] + 1,
            second=applying[1] + 1,
        )
        return "overlapping-cases", message
    return faults[0] if faults else None


def _limit_fault(case: Case, values: Values) -> tuple[str, Message] | None:
    try:
        spans = {key: _span(each, values) for key, each in case.by_level.items()}
    except NoLimit:
        return None
    if any(
        low > high or (low == high and (case.above or case.below)) for low, high in spans.values()
    ):
        return "empty-range", msg("The lowest value is above the highest. Swap or correct them.")
    for (better, inner), (worse, outer) in pairwise(spans.items()):
        if inner[0] < outer[0] or inner[1] > outer[1]:
            message = msg(
                "Level `{better}` allows what `{worse}` does not. "
                "List `levels` best first, and check the limits.",
                better=better,
                worse=worse,
            )
            return "bad-levels", message
    return None


def _span(case: Case, values: Values) -> tuple[Fraction | float, Fraction | float]:
    low = case.min.evaluate(values) if case.min else -inf
    return low, case.max.evaluate(values) if case.max else inf


def _gap(cases: Sequence[Case], scenarios: Sequence[Values]) -> tuple[int, int, Values] | None:
    """Find facts that no case covers, between two cases that differ in only one number."""
    lines: dict[object, list[tuple[Fraction, int, Values]]] = defaultdict(list)
    for values in scenarios:
        case = next((n for n, case in enumerate(cases, 1) if case.applies.evaluate(values)), 0)
        for name, value in values.items():
            if isinstance(value, Fraction):
                lines[frozenset({**values, name: None}.items())].append((value, case, values))
    for line in lines.values():
        rising = sorted(line, key=itemgetter(0))
        runs = [next(run) for _, run in groupby(rising, itemgetter(1))]
        for (_, before, _), (_, case, values), (_, after, _) in zip(
            runs, runs[1:], runs[2:], strict=False
        ):
            if not case and before != after:
                return before, after, values
    return None


def _with_example(fault: Message, values: Values) -> Message:
    when = tuple(f"{name} = {_written(value)}" for name, value in values.items())
    return msg("{fault} This happens with: {when}.", fault=fault, when=when) if when else fault


def evaluation_fault(error: KeyError | ZeroDivisionError) -> tuple[str, Message]:
    if isinstance(error, ZeroDivisionError):
        return "zero-divisor", msg("A condition or limit divides by zero. Exclude that case.")
    message = msg(
        "`{name}` is used where it is not asked. Test its `when` condition first.",
        name=error.args[0],
    )
    return "absent-fact", message


def undecidable(fault: Message) -> Message:
    return msg("The standard's file cannot decide this product. {fault}", fault=fault)


def _combinations(
    asked: Sequence[tuple[Fact, str, Candidates]], values: Values
) -> Iterator[Values]:
    if not asked:
        yield values
        return
    (fact, name, candidates), rest = asked[0], asked[1:]
    if _is_false(fact.when, values):
        yield from _combinations(rest, values)
        return
    for value in candidates:
        yield from _combinations(rest, {**values, name: value})


def _candidates(fact: Fact, numbers: set[Fraction]) -> Candidates:
    if fact.type == "choice":
        return list(fact.options)
    if fact.type != "number":
        return [False, True]
    if fact is YEAR:
        years = {
            int(number) + step for number in numbers if 1900 < number < 2200 for step in (-1, 0, 1)
        }
        return sorted(map(Fraction, years or {2025}))
    # Conditions change only at the numbers they name, so those and a point between each suffice.
    low = min(numbers, default=Fraction(0)) - 1 if fact.min is None else fact.min
    high = max(numbers | {low}) + 1 if fact.max is None else fact.max
    edges = sorted({low, high} | {number for number in numbers if low < number < high})
    return sorted([*edges, *((a + b) / 2 for a, b in pairwise(edges))])


def _numbers(expressions: Iterable[Expression]) -> Iterator[Fraction]:
    for part in (part for each in expressions for part in each.walk()):
        if isinstance(part, Constant) and isinstance(part.value, Fraction):
            yield part.value


def _breakpoints(expressions: Iterable[Expression]) -> Iterator[tuple[str, Fraction]]:
    """The values of each name at which a limit changes course."""
    for part in (part for each in expressions for part in each.walk()):
        if isinstance(part, Conditional):
            yield from product(part.condition.names(), _numbers([part.condition]))
        elif isinstance(part, Interpolation):
            yield from product(part.names(), _numbers(x for x, _ in part.points))


def _is_false(condition: Expression, values: Values) -> bool:
    try:
        return not condition.evaluate(values)
    except (KeyError, ZeroDivisionError):
        return False


def _written(value: object) -> str:
    if isinstance(value, Fraction):
        return show(value)
    return str(value).lower() if isinstance(value, bool) else str(value)
