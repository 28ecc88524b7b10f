"""What a record says about each requirement and indicator."""

from greensheet.model.amount import mean
from greensheet.model.problem import errors_in
from greensheet.model.record import Entry, Figure, Quantity
from greensheet.model.standard import Formula, Indicator
from greensheet.model.text import msg
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.errors import quoted
from greensheet.reading.record.carriers import read_carriers
from greensheet.reading.record.links import Links
from greensheet.reading.record.placeholders import read_reason
from greensheet.reading.rules.library import Library
from greensheet.reading.values.quantities import agrees_as_written, parse_graded, parse_quantity
from greensheet.reading.values.samples import split_samples

FORMS = ("value", "samples", "inputs")


def read_entry(field: Cursor, rule: Indicator | None, library: Library, links: Links) -> Entry:
    errors_before = _errors(field)
    figure = base = None
    parts: dict[str, Figure] = {}
    if rule is not None:
        figure = _figure(field, rule, library)
        base = _figure(field["base"], rule, library) if field.get("base") else None
        for key, given in field["parts"].items():
            if value := read_quantity(given, rule.parts[key]):
                parts[key] = Figure(value=value)
    if field.get("not_used") and (figure or parts or field.get("met") is False):
        message = msg("This row is said not to be used, yet it has a result. Keep one of the two.")
        field["not_used"].report("used-and-not-used", message)
    # A finding beside a figure that could not be read would draw a second, misleading problem.
    valid = _errors(field) == errors_before and not field.was_rejected
    return Entry(
        figure=figure,
        base=base,
        met=field.get("met") if valid else None,
        evidence=links.references(field["evidence"]),
        note=field.text_at("note"),
        not_used=read_reason(field["not_used"]),
        parts=parts,
    )


def _errors(field: Cursor) -> int:
    return 0 if field.document.valid else len(errors_in(field.document.problems))


def _figure(field: Cursor, rule: Indicator, library: Library) -> Figure | None:
    given = [form for form in FORMS if field.get(form)]
    figures = [_in_form(form, field[form], rule, library) for form in given]
    if given == ["value", "samples"]:
        return _beside_mean(field, figures[1], rule) if all(figures) else None
    if len(given) > 1:
        in_form = msg(
            "The figure is given in several places: {forms}. Keep one of them.", forms=given
        )
        message = msg(
            "The figure is given as {forms}. Keep one of them.", forms=given, in_form=in_form
        )
        field[given[1]].report("several-figures", message)
    return figures[0] if len(figures) == 1 else None


def _in_form(form: str, field: Cursor, rule: Indicator, library: Library) -> Figure | None:
    if form == "value":
        value = read_quantity(field, rule)
        return Figure(value=value) if value else None
    if form == "inputs" and rule.formula:
        return Figure(inputs=_inputs(field, rule, rule.formula, library))
    samples = [read_quantity(sample, rule) for item in field for sample in _split(item, rule)]
    valid = tuple(sample for sample in samples if sample)
    is_complete = valid and len(valid) == len(samples) and not field.was_rejected
    return Figure(samples=valid) if is_complete else None


def _beside_mean(field: Cursor, figure: Figure | None, rule: Indicator) -> Figure | None:
    """Reports print the mean beside the samples. The standard's rule still picks what counts."""
    exact = mean([sample.amount for sample in figure.samples] if figure else [])
    given = field["value"]
    stated = read_quantity(given, rule)
    if (stated and stated.amount == exact) or (
        not rule.scale and given.read(agrees_as_written, rule.unit, exact)
    ):
        return figure
    message = msg(
        "`{text}` is not the mean of the samples, which is {mean}. "
        "Correct it, or keep only the samples.",
        text=quoted(given.value),
        mean=exact,
    )
    field["samples"].report("several-figures", message)
    return None


def _split(item: Cursor, rule: Indicator) -> list[Cursor]:
    """One item may hold several samples. One that cannot be split stays as an empty field."""
    texts = item.read(split_samples, rule.unit)
    return [Cursor(text, item.path, item.document) for text in ([None] if texts is None else texts)]


def read_quantity(field: Cursor, rule: Indicator) -> Quantity | None:
    if rule.scale:
        return field.read(parse_graded, rule.scale, rule.half_grades)
    return field.read(parse_quantity, rule.unit, rule.signed, rule.ceiling)


def _inputs(
    field: Cursor, rule: Indicator, formula: Formula, library: Library
) -> dict[str, Quantity]:
    inputs = {}
    for term in formula.inputs.values():
        given = field[term.id]
        if isinstance(given.value, list):
            quantity = read_carriers(given, term.unit, library)
        else:
            ceiling = rule.ceiling if term.unit == rule.unit else None
            quantity = given.read(parse_quantity, term.unit, False, ceiling, rule.is_yearly)
        if quantity:
            inputs[term.id] = quantity
    return inputs
