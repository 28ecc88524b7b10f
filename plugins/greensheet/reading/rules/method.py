"""The life-cycle part of a standard's file."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import replace

from greensheet.model.amount import ZERO, Range
from greensheet.model.dataset import COMPARTMENTS, Substance
from greensheet.model.fraction import Fraction
from greensheet.model.method import (
    Category,
    Cutoffs,
    DataAge,
    FunctionalUnit,
    Method,
    Stage,
    Typical,
    WholeInventory,
)
from greensheet.model.problem import Severity
from greensheet.model.standard import Fact
from greensheet.model.text import Passage, Text, fold, fold_key, msg
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.errors import Unreadable
from greensheet.reading.rules.defaults import GUESSED_SECTOR, NO_SECTOR
from greensheet.reading.rules.library import Library
from greensheet.reading.rules.substances import unknown_substance
from greensheet.reading.values.numbers import Typed, parse_number
from greensheet.reading.values.quantities import parse_exact
from greensheet.reading.values.units import factor, parse_unit


def read_passage(field: Cursor) -> Passage:
    return Passage(field.get("clause", ""), field.text_at("text"))


def read_range(field: Cursor) -> Range | None:
    ends = [end for each in field if (end := each.read(parse_number)) is not None]
    if len(ends) != 2:
        return None
    if ends[0] > ends[1]:
        message = msg("The lowest value is above the highest. Swap or correct them.")
        field.report("empty-range", message)
    return ends[0], ends[1]


def read_method(
    standard: Cursor,
    facts: Mapping[str, Fact],
    library: Library,
    read_typical: Callable[[Cursor], Typical],
) -> Method:
    field = standard["lca"]
    unit, cutoffs, age = field["functional_unit"], field["cutoffs"], field["data_age"]
    typed = unit["amount"].read(_parse_functional_unit) or Typed(Fraction(1))
    listed = {k: name for f in facts.values() if f.type == "list" for k, name in f.options.items()}
    plausible = {
        key if key in library.carriers else _substance(key, each, library).id: ends
        for key, each in field["plausible"].items()
        if (ends := read_range(each))
    }
    kg = factor(typed.unit, "kg") if typed.unit else None
    processes = listed | {key: each.text() for key, each in field["processes"].items()}
    sector = _sector(standard, processes, library)
    categories = [
        _category(key, each, plausible, library, sector, map(read_typical, each["typical"]))
        for key, each in field["impacts"].items()
    ]
    categories = [replace(each, position=at) for at, each in enumerate(categories)]
    # Pages, lists and advice lead with the first, so that is the one that has a range.
    categories.sort(key=lambda each: not (each.typical or each.has_defaults))
    return Method(
        report_clause=field.get("report_clause", ""),
        functional_unit=FunctionalUnit(
            unit.get("clause", ""),
            typed.number,
            typed.unit,
            unit.text_at("text"),
            kg and kg * typed.number,
        ),
        boundary=read_passage(field["boundary"]),
        stages={key: _stage(key, each) for key, each in field["stages"].items()},
        processes=processes,
        cutoffs=_cutoffs(cutoffs) if cutoffs else None,
        data_age=DataAge(age.get("clause", ""), age.get("years", 0)) if age else None,
        fossil_clause=field.get("fossil_clause", ""),
        plausible=plausible,
        notes=field["notes"].texts(),
        categories={each.id: each for each in categories},
        report_items=tuple(each.value for each in field["report_items"]),
        whole_inventory=_whole_inventory(field["whole_inventory"], field.get("impacts", {})),
        sector=sector,
        hint=library.defaults.sector(sector).text_at("hint"),
    )


def _sector(standard: Cursor, processes: Collection[str], library: Library) -> str:
    """Empty if nothing tells, as in a catalogue of an earlier release, which keeps its results."""
    field, defaults = standard["lca"], library.defaults
    if not defaults.sectors:
        return NO_SECTOR if field.get("sector") == NO_SECTOR else ""
    if field["sector"]:
        return field["sector"].one_of([*defaults.sectors, NO_SECTOR]) or NO_SECTOR
    passages = standard["scope"]["text"], field["functional_unit"]["text"]
    texts = (each.text() for each in (standard["name"], standard["title"], *passages))
    versions = (version for text in texts for version in text.versions.values())
    sector = defaults.sector_of(" ".join(versions), processes)
    if field:
        message = msg(
            "From its words, this standard is taken to be of the sector `{sector}`. That decides "
            "which defaults are in its footprints. Set `lca.sector` to one of: {sectors}.",
            sector=sector,
            sectors=(*defaults.sectors, NO_SECTOR),
        )
        field.report(GUESSED_SECTOR, message, Severity.NOTE)
    return sector


def _stage(stage_id: str, field: Cursor) -> Stage:
    outside = field.get("outside", False)
    needs_data = field.get("needs_data", stage_id == "production" and not outside)
    return Stage(stage_id, field.text_at("name"), outside, needs_data)


def _parse_functional_unit(text: str) -> Typed:
    typed = parse_exact(text)
    if typed.number <= 0 or not typed.unit:
        raise Unreadable("functional-unit", msg("Give an amount with its unit, such as 1 t."))
    parse_unit(typed.unit)
    return typed


def _cutoffs(field: Cursor) -> Cutoffs:
    auxiliary, waste = (field[key].read(parse_number) for key in ("auxiliary", "solid_waste"))
    return Cutoffs(field.get("clause", ""), auxiliary or ZERO, waste)


def _whole_inventory(field: Cursor, categories: Collection[str]) -> WholeInventory | None:
    named = (each.one_of(categories) for each in field["only_with_fuel"])
    return WholeInventory(field.get("clause", ""), tuple(filter(None, named))) if field else None


def _substance(name: str, field: Cursor, library: Library) -> Substance:
    named = Cursor(name, field.path, field.document)
    substance = named.read(library.substance)
    if substance and not substance.known:
        library.vocabulary.warn_if_near(named)
    return substance or Substance(name, Text.of(name))


def _category(
    category_id: str,
    field: Cursor,
    plausible: Mapping[str, Range],
    library: Library,
    sector: str,
    typical: Iterable[Typical],
) -> Category:
    factors, printed, substances, resources = {}, {}, {}, {}
    found = {name: _substance(name, each, library) for name, each in field["factors"].items()}
    ids = [substance.id for substance in found.values()]
    for name, each in field["factors"].items():
        substance = found[name]
        # A table may tell apart what the vocabulary does not, such as biogenic methane.
        is_shared = substance.id in library.substances and ids.count(substance.id) > 1
        if is_shared and library.vocabulary.named(name) is None:
            substance = unknown_substance(name)
        carrier = library.carrier(Text.of(name))
        known = carrier or library.defaults.by_id.get(name)
        if field.get("of_inputs", known and not substance.known):
            if known:
                unit = carrier.unit if carrier else substance.unit
                substance = replace(substance, name=known.name, unit=unit)
            resources[fold_key(known.id if known else name)] = substance.id
        if substance.id in factors:
            each.report_defined_twice(name)
        factors[substance.id] = each.read(parse_number) or ZERO
        printed[substance.id], substances[substance.id] = each.value, substance
    unit = field.get("unit", "")
    given = {
        d.impacts[category_id][1] for d in library.datasets.values() if category_id in d.impacts
    }
    defaults = [each for each in library.defaults.by_id.values() if each.category == category_id]
    defaults = [each for each in defaults if each.is_for(sector)]
    given |= {each.result_unit for each in defaults}
    never_zero = library.defaults.sector(sector).get("never_zero", ())
    compartments = tuple(each.value for each in field["to"]) or COMPARTMENTS
    scales = {each: scale for each in given if (scale := _scale(each, unit))}
    return Category(
        id=category_id,
        name=field.text_at("name"),
        unit=unit,
        method=field.get("method", ""),
        clause=field.get("clause", ""),
        compartments=() if field.get("of_inputs") else compartments,
        factors=factors,
        printed_factors=printed,
        substances=substances,
        plausible=read_range(field["plausible"]) or _implied_range(factors, plausible),
        scales=scales,
        has_defaults=any(each.result_unit in scales for each in defaults),
        released_as=next((each.released_as for each in defaults if each.released_as), ""),
        typical=tuple(typical),
        sector=sector,
        may_be_zero=bool(sector) and category_id not in never_zero,
        resources=resources,
    )


def _implied_range(factors: Mapping[str, Fraction], plausible: Mapping[str, Range]) -> Range | None:
    """Sum the substances' ranges, provided that the category's reference substance has one."""
    ranged = [(each, plausible[key]) for key, each in factors.items() if key in plausible]
    if all(each != 1 for each, _ in ranged):
        return None
    ends = [sorted((each * low, each * high)) for each, (low, high) in ranged]
    return sum((low for low, _ in ends), ZERO), sum((high for _, high in ends), ZERO)


def _scale(unit: str, target: str) -> Fraction | None:
    """The factor between two units. Unknown ones match by spelling: kg Sb-eq. and kg Sb当量."""
    spelt = {
        re.sub(r"[ .-]", "", fold(each)).replace("当量", "eq").removesuffix("q")
        for each in (unit, target)
    }
    try:
        return Fraction(1) if len(spelt) == 1 else factor(unit, target)
    except Unreadable:
        return None
