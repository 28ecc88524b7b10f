"""Characterisation: each amount times the standard's factor."""

import re
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from typing import TypeVar

from greensheet.model.amount import ZERO
from greensheet.model.dataset import Dataset, Emission, Substance
from greensheet.model.impact import Contribution, Fuel, Impact
from greensheet.model.inventory import Line
from greensheet.model.method import Category, Method
from greensheet.model.problem import Severity
from greensheet.model.remark import Remark
from greensheet.model.text import Text, fold

Key = TypeVar("Key")


def characterise(
    inventory: Sequence[Line], method: Method, remarks: list[Remark]
) -> tuple[tuple[Impact, ...], tuple[Emission, ...]]:
    """The impacts, and the flows for which no category has a factor."""
    categories = method.categories.values()
    flows = [(line, tuple(_emissions(line))) for line in inventory]
    impacts = tuple(_impact(category, flows, method, remarks) for category in categories)
    remarks += _unused_results(inventory, method)
    unmatched = totals(
        ((flow.substance, flow.compartment), flow.kg)
        for line, emissions in flows
        for flow in emissions
        if all(_factor(category, flow) is None for category in categories)
    )
    return impacts, tuple(Emission(*key, kg) for key, kg in _largest_first(unmatched))


def fossil_fuels(inventory: Iterable[Line]) -> tuple[Fuel, ...]:
    fuels: dict[str, Fuel] = {}
    for line in inventory:
        if line.carrier and line.carrier.fossil:
            so_far = fuels.get(line.carrier.id, Fuel(line.carrier, ZERO, ZERO))
            fuels[line.carrier.id] = Fuel(
                line.carrier,
                _known_sum(so_far.amount, line.carrier_amount),
                _known_sum(so_far.kgce, line.kgce),
            )
    return tuple(fuels.values())


def totals(pairs: Iterable[tuple[Key, Fraction]]) -> dict[Key, Fraction]:
    sums: dict[Key, Fraction] = {}
    for key, amount in pairs:
        before = sums.get(key)
        sums[key] = amount if before is None else before + amount
    return sums


def _known_sum(a: Fraction | None, b: Fraction | None) -> Fraction | None:
    return None if a is None or b is None else a + b


def _largest_first(sums: dict[Key, Fraction]) -> list[tuple[Key, Fraction]]:
    return sorted(sums.items(), key=lambda pair: pair[1], reverse=True)


def _emissions(line: Line) -> Iterator[Emission]:
    if line.emission:
        yield line.emission
    elif line.dataset and line.dataset_amount is not None:
        for flow in line.dataset.flows:
            yield Emission(flow.substance, flow.compartment, flow.kg * line.dataset_amount)


def _factor(category: Category, flow: Emission) -> Fraction | None:
    if flow.compartment not in category.compartments:
        return None
    return category.factors.get(flow.substance.id)


def _contributions(
    category: Category, line: Line, emissions: Iterable[Emission], remarks: list[Remark]
) -> Iterator[Contribution]:
    dataset, used = line.dataset, line.dataset_amount
    if dataset and used is not None and category.id in dataset.impacts:
        # A characterised result already holds the dataset's flows, so they are not counted again.
        result, unit = dataset.impacts[category.id]
        if unit != category.unit and _spelling(unit) != _spelling(category.unit):
            path = ("lca", "inventory", line.index, "dataset")
            details = {"dataset": dataset.id, "given": unit, "unit": category.unit}
            remarks.append(Remark("dataset-unit", path, details, Severity.ERROR))
        yield Contribution(dataset, used, result, used * result)
        return
    for flow in emissions:
        factor = _factor(category, flow)
        if factor is not None:
            yield Contribution(flow.substance, flow.kg, factor, flow.kg * factor)


def _spelling(unit: str) -> str:
    """So that kgCO₂e and kg CO2-eq. are one unit."""
    return re.sub(r"[ .-]", "", fold(unit)).replace("当量", "eq").removesuffix("q")


def _unused_results(inventory: Sequence[Line], method: Method) -> Iterator[Remark]:
    for dataset, line in {line.dataset: line for line in reversed(inventory)}.items():
        if dataset and (unused := tuple(c for c in dataset.impacts if c not in method.categories)):
            path = ("lca", "inventory", line.index, "dataset")
            yield Remark("unused-results", path, {"dataset": dataset.id, "categories": unused})


def _impact(
    category: Category,
    flows: Sequence[tuple[Line, tuple[Emission, ...]]],
    method: Method,
    remarks: list[Remark],
) -> Impact:
    parts: list[tuple[Line, Contribution]] = []
    not_covered = []
    for line, emissions in flows:
        found = [(line, part) for part in _contributions(category, line, emissions, remarks)]
        parts += found
        if line.is_input and not found:
            not_covered.append(line)
    by_stage = totals((line.stage, part.amount) for line, part in parts)
    by_process: dict[Text, Fraction] = totals((line.process, part.amount) for line, part in parts)
    quantities: dict[tuple[Substance | Dataset, Fraction], Fraction] = totals(
        ((part.source, part.factor), part.quantity) for _, part in parts
    )
    by_source = [
        Contribution(source, quantity, factor, quantity * factor)
        for (source, factor), quantity in quantities.items()
    ]
    return Impact(
        category=category,
        total=sum(by_stage.values(), ZERO) if parts else None,
        by_stage={stage: by_stage[stage] for stage in method.stages if stage in by_stage},
        by_source=tuple(sorted(by_source, key=lambda part: part.amount, reverse=True)),
        by_process=tuple(_largest_first(by_process)),
        not_covered=tuple(not_covered),
    )
