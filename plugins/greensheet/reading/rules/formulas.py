"""A standard's formulas, and the units that it names."""

from collections.abc import Mapping
from dataclasses import replace

from greensheet.model.expression import ALWAYS
from greensheet.model.problem import Severity
from greensheet.model.standard import Formula, Input
from greensheet.model.text import msg
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.rules.expressions import NUMBER, parse_expression
from greensheet.reading.rules.formula_units import UnclearFactor, WrongKind, converted
from greensheet.reading.values.unit_typos import likely_unit
from greensheet.reading.values.units import factor, parse_unit


def read_unit(field: Cursor) -> str:
    unit = str(field.get("unit")) if field["unit"].read(parse_unit) else ""
    if unit and (likely := likely_unit(unit)):
        message = msg(
            "`{unit}` is not a known unit, so nothing converts to it. Did you mean `{match}`?",
            unit=unit,
            match=likely,
        )
        field["unit"].report("unit-slip", message, Severity.WARNING)
    return unit


def read_formula(field: Cursor) -> Formula:
    inputs = {
        key: Input(
            id=key,
            name=each.text_at("name"),
            unit=read_unit(each),
            carriers=each.get("carriers", False),
            yearly=each.get("yearly", False),
            fixed=each.get("fixed", False),
        )
        for key, each in field["inputs"].items()
    }
    for term in inputs.values():
        if term.carriers and factor("kgce", term.unit) is None:
            message = msg("An input that takes carriers needs a unit of energy, such as kgce.")
            field["inputs"][term.id].report("wrong-unit", message)
    names = dict.fromkeys(inputs, NUMBER)
    expression = field["expression"].read(parse_expression, names, NUMBER)
    if expression and (unused := tuple(key for key in inputs if key not in expression.names())):
        message = msg("The expression does not use {names}. Correct one of them.", names=unused)
        field["expression"].report("unused-input", message)
    return Formula(field.get("clause", ""), expression or ALWAYS, inputs)


def formula_in(unit: str, field: Cursor, formulas: Mapping[str, Formula]) -> Formula | None:
    """The formula that a row names, with its result in the row's unit."""
    formula = formulas.get(field.one_of(formulas) or "")
    if formula is None:
        return None
    # Inputs with no unit of their own, such as the parts of a sum, take the row's.
    inputs = {key: replace(term, unit=term.unit or unit) for key, term in formula.inputs.items()}
    formula = replace(formula, inputs=inputs)
    if not unit or not field.document.valid:
        return formula
    units = {key: term.unit for key, term in inputs.items()}
    given = tuple(f"{key}: {each}" for key, each in units.items())
    try:
        return replace(formula, expression=converted(formula.expression, units, unit))
    except WrongKind:
        message = msg(
            "The formula's inputs ({inputs}) do not work out to {unit}. "
            "Correct a unit or the expression. Until then it passes no product.",
            inputs=given,
            unit=unit,
        )
    except UnclearFactor:
        message = msg(
            "The formula's inputs ({inputs}) need converting to {unit}, and its own numbers "
            "may already do that. Give the inputs units that need no converting. "
            "Until then it passes no product.",
            inputs=given,
            unit=unit,
        )
    field.report("formula-unit", message, Severity.WARNING)
    return replace(formula, valid=False)
