"""The facts of a record: those that its standard asks for this product, and no others."""

from greensheet.model.amount import Amount
from greensheet.model.fraction import Fraction
from greensheet.model.problem import Severity
from greensheet.model.standard import YEAR, Fact, FactValue, Standard
from greensheet.model.text import Message, msg
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.errors import Unreadable
from greensheet.reading.rules.scenarios import evaluation_fault, undecidable
from greensheet.reading.values.numbers import parse_number
from greensheet.reading.values.quantities import parse_exact_in

Known = dict[str, bool | str | Amount]


def read_facts(
    field: Cursor, standard: Standard, year: int | None = None
) -> tuple[dict[str, FactValue], Known, bool]:
    """The facts, their values by the names that expressions use, and whether all are valid."""
    facts: dict[str, FactValue] = {}
    is_own = standard.fact_named(YEAR.id) is not YEAR
    values: Known = {} if is_own or year is None else {YEAR.id: Fraction(year)}
    valid = True
    for fact in standard.facts.values():
        given = field[fact.id]
        value = _value(fact, given)
        try:
            asked = fact.when.evaluate(values)
        except (KeyError, ZeroDivisionError) as error:
            if valid:
                _report_undecidable(given, error)
            valid = False
            continue
        if asked and value is not None:
            facts[fact.id] = value
            values.update(fact.values(value))
        elif asked and (given or given.was_rejected or not fact.optional):
            valid = False
            if not given and not given.was_rejected:
                given.report("missing-fact", _missing(fact))
        elif given:
            message = msg(
                "`{fact}` is not asked of this product, and is not used. "
                "Remove it, or correct the other facts.",
                fact=fact.id,
            )
            given.report("unneeded-fact", message, Severity.WARNING)
    for constraint in standard.constraints:
        try:
            if not constraint.must.evaluate(values):
                field[constraint.fact].report("constraint", msg("{text}", text=constraint.message))
                valid = False
        except (KeyError, ZeroDivisionError) as error:
            if valid:
                _report_undecidable(field[constraint.fact], error)
            valid = False
    return facts, values, valid


def _report_undecidable(field: Cursor, error: KeyError | ZeroDivisionError) -> None:
    """The facts so far are valid, so the fault is one that checking the standard did not meet."""
    field.report("broken-standard", undecidable(evaluation_fault(error)[1]))


def allowed_answers(fact: Fact) -> Message:
    if fact.type == "list":
        return msg("a list of: {options}", options=tuple(fact.options))
    if fact.type == "choice":
        return msg("one of: {options}", options=tuple(fact.options))
    if fact.type == "boolean":
        return msg("true or false")
    return msg("a number in {unit}", unit=fact.unit) if fact.unit else msg("a number")


def _missing(fact: Fact) -> Message:
    return msg(
        "The fact `{fact}` ({name}) is needed and has no default. Under `facts`, give {answers}.",
        fact=fact.id,
        name=fact.name,
        answers=allowed_answers(fact),
        in_form=msg(
            "`{fact}` is needed for this product, and has no default. Fill it in.", fact=fact.id
        ),
    )


def _value(fact: Fact, field: Cursor) -> FactValue | None:
    if not field or field.was_rejected:
        return None
    if fact.type == "list":
        return tuple(option for option in fact.options if option in field.value)
    if fact.type == "number":
        return field.read(_parse_number_fact, fact)
    answer: bool | str = field.value
    return answer


def _parse_number_fact(text: str, fact: Fact) -> Fraction:
    number = parse_exact_in(text, fact.unit) if fact.unit else parse_number(text)
    if (fact.min is not None and number < fact.min) or (fact.max is not None and number > fact.max):
        low, high = ("…" if end is None else end for end in (fact.min, fact.max))
        message = msg("`{key}` must be from {low} to {high}.", key=fact.id, low=low, high=high)
        raise Unreadable("out-of-range", message)
    return number
