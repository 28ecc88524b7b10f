"""What a record says about each requirement and indicator."""

from greensheet.model.record import Entry, Figure, Quantity
from greensheet.model.standard import Formula, Indicator
from greensheet.model.text import msg
from greensheet.reading.document.field import Field
from greensheet.reading.record.carriers import read_carriers
from greensheet.reading.record.links import Links
from greensheet.reading.refusals import quoted
from greensheet.reading.rules.library import Library
from greensheet.reading.values.quantities import parse_graded, parse_quantity

FORMS = ("value", "samples", "inputs")


def read_entry(field: Field, rule: Indicator | None, library: Library, links: Links) -> Entry:
    problems_before = len(field.document.problems)
    figure = base = None
    parts: dict[str, Figure] = {}
    if rule is not None:
        figure = _figure(field, rule, library)
        base = _figure(field["base"], rule, library) if field.get("base") else None
        for key, given in field["parts"].items():
            if value := _quantity(given, rule.parts[key]):
                parts[key] = Figure(value=value)
    # A finding beside a figure that could not be read would draw a second, misleading problem.
    sound = len(field.document.problems) == problems_before and not field.was_rejected
    return Entry(
        figure=figure,
        base=base,
        met=field.get("met") if sound else None,
        evidence=links.references(field["evidence"]),
        note=field.text_at("note"),
        not_used=field.text_at("not_used"),
        parts=parts,
    )


def _figure(field: Field, rule: Indicator, library: Library) -> Figure | None:
    given = [form for form in FORMS if field.get(form)]
    figures = [_in_form(form, field[form], rule, library) for form in given]
    if len(given) > 1:
        message = msg("The figure is given as {forms}. Keep one of them.", forms=tuple(given))
        field[given[1]].report("several-figures", message)
    return figures[0] if len(figures) == 1 else None


def _in_form(form: str, field: Field, rule: Indicator, library: Library) -> Figure | None:
    if form == "value":
        value = _quantity(field, rule)
        return Figure(value=value) if value else None
    if form == "inputs" and rule.formula:
        return Figure(inputs=_inputs(field, rule, rule.formula, library))
    samples = [_sample(sample, rule) for sample in field]
    sound = tuple(sample for sample in samples if sample)
    return Figure(samples=sound) if len(sound) == len(field.value) else None


def _sample(field: Field, rule: Indicator) -> Quantity | None:
    if "," in field.value or "，" in field.value:
        # 410,420,430 is three samples, and must not be read as 410 million.
        message = msg(
            "`{text}` has a comma. Write the samples as in [0.3, 0.4], with plain commas "
            "between them and none inside a number.",
            text=quoted(field.value),
        )
        field.report("ambiguous-comma", message)
        return None
    return _quantity(field, rule)


def _quantity(field: Field, rule: Indicator) -> Quantity | None:
    if rule.scale:
        return field.read(parse_graded, rule.scale)
    return field.read(parse_quantity, rule.unit, rule.signed, rule.ceiling)


def _inputs(
    field: Field, rule: Indicator, formula: Formula, library: Library
) -> dict[str, Quantity]:
    inputs = {}
    for term in formula.inputs.values():
        given = field[term.id]
        if isinstance(given.value, list):
            quantity = read_carriers(given, term.unit, library)
        else:
            ceiling = rule.ceiling if term.unit == rule.unit else None
            quantity = given.read(parse_quantity, term.unit, False, ceiling)
        if quantity:
            inputs[term.id] = quantity
    return inputs
