"""Tries a standard's conditions on the products that its facts allow, to find its faults."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import islice, pairwise

from greensheet.model.digits import show
from greensheet.model.expression import Constant, Expression, Values
from greensheet.model.standard import Case, Constraint, Fact
from greensheet.model.text import NO_TEXT, Message, msg
from greensheet.reading.document.field import Field

# Past this the search stops. Assessing a record still refuses a fault that it meets.
MAX_SCENARIOS = 5000

Candidates = Sequence[bool | str | Fraction]


class Scenarios:
    def __init__(self, facts: Mapping[str, Fact], constraints: Sequence[Constraint]) -> None:
        self.facts, self.constraints = facts, constraints

    def check_condition(self, condition: Expression, field: Field) -> None:
        self.check_cases([Case(condition, None, None, NO_TEXT, NO_TEXT, ())], field)

    def check_cases(self, cases: Sequence[Case], field: Field) -> None:
        parts = [part for case in cases for part in (case.applies, case.min, case.max) if part]
        for values in self._scenarios(parts, [case.applies for case in cases]):
            if fault := case_fault(cases, values):
                code, message = fault
                when = tuple(f"{name} = {_written(value)}" for name, value in values.items())
                if when:
                    message = msg("{fault} This happens with: {when}.", fault=message, when=when)
                field.report(code, message)
                return

    def _scenarios(self, parts: list[Expression], conditions: list[Expression]) -> Iterator[Values]:
        names = {name for part in parts for name in part.names()}
        for fact in reversed(list(self.facts.values())):
            if names.intersection(fact.names):
                names.update(fact.when.names())
        asked = [(f, name) for f in self.facts.values() for name in f.names if name in names]
        conditions += [fact.when for fact, _ in asked]
        numbers = set(_numbers(conditions))
        compared = {name for condition in conditions for name in condition.names()}
        choices = [(f, n, _candidates(f, numbers if n in compared else set())) for f, n in asked]
        return filter(self._allowed, islice(_fill(choices, {}), MAX_SCENARIOS))

    def _allowed(self, values: Values) -> bool:
        return not any(_is_false(constraint.must, values) for constraint in self.constraints)


def case_fault(cases: Sequence[Case], values: Values) -> tuple[str, Message] | None:
    try:
        applying = [n for n, case in enumerate(cases) if case.applies.evaluate(values)]
        limits = [(cases[n].min, cases[n].max) for n in applying]
        ends = [[end.evaluate(values) for end in limit if end] for limit in limits]
    except (KeyError, ZeroDivisionError) as error:
        return evaluation_fault(error)
    if len(applying) > 1:
        message = msg(
            "Cases {first} and {second} can both apply. Make their conditions exclusive.",
            first=applying[0] + 1,
            second=applying[1] + 1,
        )
        return "overlapping-cases", message
    if any(pair != sorted(pair) for pair in ends):
        return "empty-range", msg("The lowest value is above the highest. Swap or correct them.")
    return None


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


def _fill(asked: Sequence[tuple[Fact, str, Candidates]], values: Values) -> Iterator[Values]:
    if not asked:
        yield values
        return
    (fact, name, candidates), rest = asked[0], asked[1:]
    if _is_false(fact.when, values):
        yield from _fill(rest, values)
        return
    for value in candidates:
        yield from _fill(rest, {**values, name: value})


def _candidates(fact: Fact, numbers: set[Fraction]) -> Candidates:
    if fact.type == "choice":
        return list(fact.options)
    if fact.type != "number":
        return [False, True]
    # Conditions change only at the numbers they name, so those and a point between each suffice.
    low = min(numbers, default=Fraction(0)) - 1 if fact.min is None else fact.min
    high = max(numbers | {low}) + 1 if fact.max is None else fact.max
    edges = sorted({low, high} | {number for number in numbers if low < number < high})
    return sorted([*edges, *((a + b) / 2 for a, b in pairwise(edges))])


def _numbers(parts: Iterable[Expression]) -> Iterator[Fraction]:
    for part in parts:
        if isinstance(part, Constant) and isinstance(part.value, Fraction):
            yield part.value
        yield from _numbers(part.operands)


def _is_false(condition: Expression, values: Values) -> bool:
    try:
        return not condition.evaluate(values)
    except (KeyError, ZeroDivisionError):
        return False


def _written(value: object) -> str:
    if isinstance(value, Fraction):
        return show(value)
    return str(value).lower() if isinstance(value, bool) else str(value)
