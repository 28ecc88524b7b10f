"""Checks of a converted process as a whole, and which findings matter most."""

import re
from collections.abc import Iterable, Iterator, Sequence

from greensheet.model.amount import ZERO
from greensheet.model.dataset import Emission
from greensheet.model.fraction import Fraction
from greensheet.model.method import Category
from greensheet.model.problem import Severity
from greensheet.model.text import Text, fold, msg
from greensheet.reading.lca_import.findings import Finding, few, negative_amount, note
from greensheet.reading.lca_import.placing import PlacedLine, Role
from greensheet.reading.lca_import.process import Exchange, FlowType, Process
from greensheet.reading.values.units import factor

# Burning takes in oxygen that few processes list, but that is under four times the fuel's mass.
MAX_OUT_PER_IN = 10


def review(
    process: Process,
    reference: Exchange,
    lines: Sequence[PlacedLine],
    categories: Sequence[Category],
    reaches_cradle: bool,
) -> Iterator[Finding]:
    if not reaches_cradle:
        yield from _heavier_than_inputs(lines, reference.unit)
    yield from _reference_is_co_product(process, reference, lines)
    yield from _results_not_added(process, categories)
    yield from _left_out_of_totals(lines, categories)
    yield from _of_source(process)


def by_effect(
    findings: Iterable[Finding], lines: Sequence[PlacedLine], categories: Sequence[Category]
) -> list[Finding]:
    """Those on the largest share of a total first. One that can move no total becomes a note."""
    shares: dict[str, Fraction] = {n: ZERO for each in lines for n in each.lines}
    for category in categories:
        results = [(each, abs(_result(each, category) or ZERO)) for each in lines]
        total = sum(result for _, result in results)
        for each, result in results if total else ():
            shares |= {n: max(shares[n], result / total) for n in each.lines}
    with_factor = {substance for category in categories for substance in category.factors}
    idle = {n for each in lines if not _can_count(each, categories) for n in each.lines}
    graded = (
        each._replace(severity=Severity.NOTE)
        if each.lines and idle.issuperset(each.lines) and with_factor.isdisjoint(each.substances)
        else each
        for each in findings
    )
    # What concerns the reference flow, or no line, concerns every figure.
    return sorted(graded, key=lambda each: -max((shares.get(n, 1) for n in each.lines), default=1))


def _result(line: PlacedLine, category: Category) -> Fraction | None:
    if not (line.is_emission and line.substance and line.compartment):
        return None
    emission = Emission(line.substance, line.compartment, line.amount or ZERO)
    per_kg = category.factor(emission)
    return None if per_kg is None else per_kg * emission.kg


def _can_count(line: PlacedLine, categories: Iterable[Category]) -> bool:
    if line.role is Role.UNREAD and line.substance:
        return any(line.substance.id in each.factors for each in categories)
    has_factor = any(_result(line, each) is not None for each in categories)
    return has_factor or line.role in (Role.USE, Role.UNREAD, Role.AVOIDED)


def _kg(line: PlacedLine) -> Fraction:
    return abs(line.amount or ZERO) * (factor(line.unit, "kg") or 0)


def _heavier_than_inputs(lines: Sequence[PlacedLine], unit: str) -> Iterator[Finding]:
    if kg := factor(unit, "kg"):
        mass_in = sum((_kg(each) for each in lines if each.role in (Role.USE, Role.RESOURCE)), kg)
        for each in lines:
            is_weighed = each.substance and each.substance.known and not each.substance.bulk
            if each.is_emission and is_weighed and _kg(each) > MAX_OUT_PER_IN * mass_in:
                message = msg(
                    "{name} comes to {amount} kg per kg of product, far more than all that goes "
                    "in. Grams may have been typed as kilograms. It is kept as given.",
                    name=each.name,
                    amount=_kg(each) / kg,
                )
                yield Finding("implausible", message, each.lines)


def _reference_is_co_product(
    process: Process, reference: Exchange, lines: Sequence[PlacedLine]
) -> Iterator[Finding]:
    """Another product outweighs it, or has the place in the process's name that it lacks."""
    kg, title = factor(reference.unit, "kg"), process.heading.name
    is_named = _names(title, reference.flow.name)
    rivals = [
        each
        for each in lines
        if each.role is Role.OUTPUT and each.sources[0].flow.type is not FlowType.WASTE
        if (kg and _kg(each) > kg) or (not is_named and _names(title, each.name))
    ]
    if rivals:
        message = msg(
            "The reference flow, {name}, may be only a co-product of making {main}, yet it bears "
            "the whole process. Its figures may be far too high.",
            name=reference.flow.name,
            main=max(rivals, key=_kg).name,
        )
        yield Finding("co-product", message, (reference.line,))
    elif reference.flow.type is FlowType.WASTE and not reference.is_input:
        message = msg(
            "The reference flow, {name}, is typed as a waste, yet it bears the whole process. "
            "Check that it is the product.",
            name=reference.flow.name,
        )
        yield Finding("co-product", message, (reference.line,))


def _names(title: Text, name: Text) -> bool:
    titles = fold(" ; ".join(title.versions.values()))
    patterns = (rf"(?<![a-z]){re.escape(fold(each))}(?![a-z])" for each in name.versions.values())
    return any(re.search(pattern, titles) for pattern in patterns)


def _results_not_added(process: Process, categories: Sequence[Category]) -> Iterator[Finding]:
    kept = [each for each in process.results if each.category]
    added = [
        each
        for each in kept
        if any(c.id == each.category and factor(each.unit, c.unit) for c in categories)
    ]
    yield from (negative_amount(each.name) for each in added if each.amount < 0)
    names = {c.id: c.name for c in categories if all(c.id != each.category for each in added)}
    if process.is_epd and names:
        message = msg(
            "The EPD has no result in a standard's unit for: {names}. There the input is a gap.",
            names=tuple(names.values()),
        )
        yield Finding("no-result", message)
    if apart := [msg("“{name}”", name=each.name) for each in kept if each not in added]:
        message = msg(
            "These results are kept in their own units, and are added to no total: {names}.",
            names=few(apart),
        )
        yield note("other-unit", message)


def _left_out_of_totals(
    lines: Sequence[PlacedLine], categories: Sequence[Category]
) -> Iterator[Finding]:
    def names(*roles: Role) -> tuple[object, ...]:
        chosen = (x for x in lines if x.role in roles)
        uncounted = (x.name for x in chosen if not (x.is_emission and _can_count(x, categories)))
        return few(msg("“{name}”", name=name) for name in dict.fromkeys(uncounted))

    if listed := names(Role.USE):
        message = msg(
            "These inputs have no dataset yet, so their making is in no total: {names}.",
            names=listed,
        )
        yield note("uses", message)
    if listed := names(Role.OUTPUT):
        message = msg(
            "These co-products and wastes are under `not_counted`. Nothing is allocated to them, "
            "and their treatment is in no total: {names}.",
            names=listed,
        )
        yield note("outputs", message)
    if listed := names(Role.RESOURCE, Role.OTHER):
        message = msg(
            "These resources and other flows are under `not_counted`: {names}.", names=listed
        )
        yield note("resources", message)
    if listed := names(Role.EMISSION):
        message = msg(
            "No standard here has a factor for these emissions, so they are listed and in no "
            "total: {names}.",
            names=listed,
        )
        yield note("no-factor", message)


def _of_source(process: Process) -> Iterator[Finding]:
    heading = process.heading
    stated = {
        "name": heading.name,
        "licence": any(process.licence),
        "year": heading.year,
        "region": heading.region,
    }
    if missing := tuple(f"`{key}`" for key, value in stated.items() if not value):
        yield note("not-stated", msg("The source states no usable {keys}.", keys=missing))
    if process.is_restricted:
        message = msg(
            "The data is under copyright or a limited licence. Check that you may publish it."
        )
        yield Finding("restricted", message)
