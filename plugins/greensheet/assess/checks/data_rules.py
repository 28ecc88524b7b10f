"""Notes on an inventory's data. No verdict depends on them."""

from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from itertools import product

from greensheet.assess.impacts.ranges import RangeEstimator
from greensheet.model.fraction import Fraction
from greensheet.model.inventory import Line
from greensheet.model.method import DataAge, Method
from greensheet.model.problem import KeyPath, Severity
from greensheet.model.record import Record
from greensheet.model.remark import Remark
from greensheet.model.text import msg

INVENTORY: KeyPath = ("lca", "inventory")
HEAVY = Fraction(1, 10)  # of the product's mass


def data_remarks(footprint: RangeEstimator, absent_items: Sequence[str]) -> Iterator[Remark]:
    record, method, lines = footprint.record, footprint.method, footprint.record.inventory
    yield from _uncounted_results(lines, method)
    for line in lines:
        if line.amount < 0:
            message = msg(
                "The amount of {name} is negative. It is counted as given.", name=line.name
            )
            yield Remark("negative-amount", line.path("amount"), message)
    yield from _counted_twice(lines)
    yield from _uncounted_resources(footprint.used, method)
    if any(category.has_defaults for category in method.categories.values()):
        for line in footprint.bought:
            if line.default_amount is None and not (line.dataset or line.factor):
                yield from _no_figure(line, method)
    if method.data_age:
        yield from _old_data(record, method.data_age)
    if lines and not record.report.boundary:
        yield from _empty_stages(lines, method)
    if absent_items:
        message = msg(
            "The report lacks items that clause {clause} asks for: {items}.",
            clause=method.report_clause,
            items=absent_items,
        )
        yield Remark("absent-items", ("lca",), message)


def _uncounted_results(lines: Sequence[Line], method: Method) -> Iterator[Remark]:
    """Report a dataset's results that are under a wrong name, or in a wrong unit."""
    categories = method.categories
    first_lines = {each: line for line in reversed(lines) for each in line.datasets}
    for dataset, line in first_lines.items():
        unused = [key for key in dataset.impacts if key not in categories]
        if len(unused) < len(dataset.impacts):
            # An EPD has many more results than any standard counts. Only a misspelling matters.
            absent = categories.keys() - dataset.impacts.keys()
            unused = [key for key in unused if get_close_matches(key, absent, cutoff=0.85)]
        if unused:
            message = msg(
                "`{dataset}` has results that are not counted, since this standard has no such "
                "impact category: {categories}.",
                dataset=dataset.id,
                categories=tuple(unused),
            )
            yield Remark("unused-results", line.path("dataset"), message)
        for key, (_, unit) in dataset.impacts.items():
            category = categories.get(key)
            if category and unit not in category.scales and not category.is_other_measure(unit):
                message = msg(
                    "`{dataset}` gives its result in {given}, and this standard counts in {unit}. "
                    "Use another dataset.",
                    dataset=dataset.id,
                    given=unit,
                    unit=category.unit,
                )
                yield Remark("dataset-unit", line.path("dataset"), message, Severity.ERROR)


def _uncounted_resources(inputs: Sequence[Line], method: Method) -> Iterator[Remark]:
    for line, category in product(inputs, method.categories.values()):
        if (resource := category.resource(line)) and line.amount_of(resource) is None:
            message = msg(
                "{name} is not counted in {category}, whose factor is per {unit}. Give the amount "
                "in such a unit.",
                name=line.name,
                category=category.name,
                unit=resource.unit,
            )
            yield Remark("resource-unit", line.path("amount"), message, Severity.WARNING)


def _counted_twice(lines: Sequence[Line]) -> Iterator[Remark]:
    """Note a substance that one process lists beside a sum that includes it, as NO2 beside NOx."""
    flows = [(line, line.emission) for line in lines if line.emission and line.amount]
    sums = {
        (line.stage, line.process, flow.compartment, part): line
        for line, flow in flows
        for part in flow.substance.includes
    }
    for line, flow in flows if sums else ():
        if whole := sums.get((line.stage, line.process, flow.compartment, flow.substance.id)):
            message = msg(
                "{name} is listed beside {whole}, which as a rule includes it. Both are counted, "
                "so remove this line if it is a part of the other.",
                name=line.name,
                whole=whole.name,
            )
            yield Remark("counted-twice", line.path("emits"), message)


def _no_figure(line: Line, method: Method) -> Iterator[Remark]:
    product_kg = method.functional_unit.kg
    is_heavy = bool(product_kg and line.kg and line.kg > product_kg * HEAVY)
    if line.default and line.default.per:
        message = msg(
            "The default for {name} is per {unit}, and {line_unit} does not convert to that. Give "
            "the amount in such a unit, or give its `factor`.",
            name=line.name,
            unit=line.default.per,
            line_unit=line.unit,
        )
        yield Remark("default-unit", line.path("amount"), message)
    elif line.is_energy or (is_heavy and not line.is_water):
        message = msg(
            "No default is known for {name}, so making it is in no figure. Call it by its "
            "usual name, or give its `factor` or `dataset`.",
            name=line.name,
        )
        yield Remark("no-default", line.path("uses"), message)


def _old_data(record: Record, age: DataAge) -> Iterator[Remark]:
    """Note data that is too old, unless its line or its dataset has a note to explain it."""
    period = record.report.period
    dated: list[tuple[object, int | None, KeyPath]] = []
    if period:
        dated.append((record.name, period.first, ("lca", "report", "period")))
    for line in (line for line in record.inventory if "note" not in line.details):
        years = {each.year: "dataset" for each in line.datasets if not each.note}
        dated += [
            (line.name, y, line.path(key)) for y, key in (years | {line.year: "year"}).items()
        ]
    for name, year, path in dated:
        if year is not None and abs(record.year - year) >= age.years:
            message = msg(
                "The data for {name} is from {year}, {years} or more years from the report year "
                "(clause {clause}). Such data needs an explanation, such as a line's note.",
                name=name,
                year=year,
                years=age.years,
                clause=age.clause,
            )
            yield Remark("old-data", path, message)


def _empty_stages(lines: Sequence[Line], method: Method) -> Iterator[Remark]:
    with_data = {line.stage for line in lines}
    stages = (stage for stage in method.stages.values() if not stage.outside)
    if empty := tuple(stage.name for stage in stages if stage.id not in with_data):
        message = msg(
            "These stages are inside the system boundary (clause {clause}) and have no data: "
            "{stages}. The report's description of its boundary should say why.",
            stages=empty,
            clause=method.boundary.clause,
        )
        yield Remark("empty-stage", INVENTORY, message)
