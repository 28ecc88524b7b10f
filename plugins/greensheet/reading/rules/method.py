"""The life-cycle part of a standard's file."""

from collections.abc import Mapping
from fractions import Fraction

from greensheet.model.amount import ZERO, Range
from greensheet.model.dataset import COMPARTMENTS, Substance
from greensheet.model.method import Category, Cutoffs, DataAge, FunctionalUnit, Method, Stage
from greensheet.model.standard import Fact
from greensheet.model.text import Passage, Text, msg
from greensheet.reading.document.field import Field
from greensheet.reading.refusals import Unreadable
from greensheet.reading.rules.library import Library
from greensheet.reading.values.numbers import Typed, parse_number
from greensheet.reading.values.quantities import parse_exact
from greensheet.reading.values.units import parse_unit


def read_passage(field: Field) -> Passage:
    return Passage(field.get("clause", ""), field.text_at("text"))


def read_range(field: Field) -> Range | None:
    ends = [end for each in field if (end := each.read(parse_number)) is not None]
    if len(ends) != 2:
        return None
    if ends[0] > ends[1]:
        message = msg("The lowest value is above the highest. Swap or correct them.")
        field.report("empty-range", message)
    return ends[0], ends[1]


def read_method(field: Field, facts: Mapping[str, Fact], library: Library) -> Method:
    unit, cutoffs, age = field["functional_unit"], field["cutoffs"], field["data_age"]
    typed = unit["amount"].read(_parse_functional_unit) or Typed(Fraction(1))
    listed = {k: name for f in facts.values() if f.type == "list" for k, name in f.options.items()}
    return Method(
        report_clause=field.get("report_clause", ""),
        functional_unit=FunctionalUnit(
            unit.get("clause", ""), typed.number, typed.unit, unit.text_at("text")
        ),
        boundary=read_passage(field["boundary"]),
        stages={
            key: _stage(key, each)
            for key, each in field["stages"].items()
        },
        processes=listed | {key: each.text() for key, each in field["processes"].items()},
        cutoffs=_cutoffs(cutoffs) if cutoffs else None,
        data_age=DataAge(age.get("clause", ""), age.get("years", 0)) if age else None,
        fossil_clause=field.get("fossil_clause", ""),
        plausible={
            key if key in library.carriers else _substance(key, each, library).id: ends
            for key, each in field["plausible"].items()
            if (ends := read_range(each))
        },
        notes=field["notes"].texts(),
        categories={key: _category(key, each, library) for key, each in field["impacts"].items()},
        report_items=tuple(each.value for each in field["report_items"]),
    )


def _stage(stage_id: str, field: Field) -> Stage:
    outside = field.get("outside", False)
    needs_data = field.get("needs_data", stage_id == "production" and not outside)
    return Stage(stage_id, field.text_at("name"), outside, needs_data)


def _parse_functional_unit(text: str) -> Typed:
    typed = parse_exact(text)
    if typed.number <= 0 or not typed.unit:
        raise Unreadable("functional-unit", msg("Give an amount with its unit, such as 1 t."))
    parse_unit(typed.unit)
    return typed


def _cutoffs(field: Field) -> Cutoffs:
    shares = (field[key].read(parse_number) or ZERO for key in ("auxiliary", "solid_waste"))
    return Cutoffs(field.get("clause", ""), *shares)


def _substance(name: str, field: Field, library: Library) -> Substance:
    named = Field(name, field.path, field.document)
    substance = named.read(library.substance)
    if substance and not substance.known:
        library.warn_if_near(named)
    return substance or Substance(name, Text.of(name))


def _category(category_id: str, field: Field, library: Library) -> Category:
    factors, printed, substances = {}, {}, {}
    for name, each in field["factors"].items():
        substance = _substance(name, each, library)
        if substance.id in factors:
            each.report_defined_twice(name)
        factors[substance.id] = each.read(parse_number) or ZERO
        printed[substance.id], substances[substance.id] = each.value, substance
    return Category(
        id=category_id,
        name=field.text_at("name"),
        unit=field.get("unit", ""),
        method=field.get("method", ""),
        clause=field.get("clause", ""),
        compartments=tuple(each.value for each in field["to"]) or COMPARTMENTS,
        factors=factors,
        printed_factors=printed,
        substances=substances,
    )
