"""Characterisation: each amount times the standard's factor, through chains of datasets."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import TypeVar

from greensheet.assess.impacts.coverage import with_coverage
from greensheet.model.amount import ZERO
from greensheet.model.dataset import Dataset, Emission, Factor, Substance, Use
from greensheet.model.fraction import Fraction
from greensheet.model.impact import Contribution, Fuel, Impact
from greensheet.model.inventory import Line
from greensheet.model.method import Category, Method
from greensheet.model.text import Text

Key = TypeVar("Key")
Source = tuple[Substance | Dataset | Factor, Fraction]  # with its factor


def characterise(
    inventory: Sequence[Line], results: Mapping[str, Fraction], method: Method
) -> tuple[Impact, ...]:
    """Compute each category's total. `results` are declared by an outside report."""
    return tuple(
        with_coverage(_impact(category, inventory, results.get(key), method), inventory)
        for key, category in method.categories.items()
    )


def uncharacterised(inventory: Sequence[Line], method: Method) -> tuple[Emission, ...]:
    """The flows that no category counts."""
    unmatched = totals(
        ((flow.substance, flow.compartment), flow.kg)
        for line in inventory
        for flow in emissions(line)
        if all(category.factor(flow) is None for category in method.categories.values())
    )
    return tuple(Emission(*key, kg) for key, kg in _largest_first(unmatched))


def emissions(line: Line) -> Iterator[Emission]:
    """A line's own emission, or the flows of the datasets that it names."""
    if line.emission:
        yield line.emission
    for named, amount in line.draws_on:
        for dataset, each in named.chain.items():
            for flow in dataset.flows:
                yield Emission(flow.substance, flow.compartment, flow.kg * each * amount)


def contributions(line: Line, category: Category) -> Iterator[Contribution]:
    if (flow := line.emission) and (factor := category.factor(flow)) is not None:
        yield Contribution(flow.substance, flow.kg, factor, flow.kg * factor)
    for (resource, factor), used in _resource(line, category) if line.is_input else ():
        yield Contribution(resource, used, factor, used * factor)
    if (own := line.factor) and own.category == category.id:
        yield Contribution(own, line.amount, own.value, line.amount * own.value)
    for dataset, amount in line.draws_on:
        for (source, factor), each in _per_unit(dataset, category).items():
            quantity = amount * each
            yield Contribution(source, quantity, factor, quantity * factor)


def result_of(line: Line, category: Category) -> Fraction:
    return sum((part.amount for part in contributions(line, category)), ZERO)


@lru_cache(maxsize=1024)
def chain_result(dataset: Dataset, category: Category) -> Fraction:
    """The result for one unit of a dataset, with all that it uses."""
    return sum((factor * each for (_, factor), each in _per_unit(dataset, category).items()), ZERO)


def own_result(dataset: Dataset, category: Category) -> Fraction | None:
    """The result for one unit of a dataset, without what it uses."""
    parts = [factor * each for (_, factor), each in _own_sources(dataset, category)]
    return sum(parts, ZERO) if parts else None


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
        sums[key] = sums.get(key, ZERO) + amount
    return sums


def _known_sum(a: Fraction | None, b: Fraction | None) -> Fraction | None:
    return None if a is None or b is None else a + b


def _largest_first(sums: dict[Key, Fraction]) -> list[tuple[Key, Fraction]]:
    return sorted(sums.items(), key=lambda pair: pair[1], reverse=True)


@lru_cache(maxsize=1024)
def _per_unit(dataset: Dataset, category: Category) -> Mapping[Source, Fraction]:
    return totals(
        (source, quantity * amount)
        for each, amount in dataset.chain.items()
        for source, quantity in _own_sources(each, category)
    )


def _own_sources(dataset: Dataset, category: Category) -> Iterator[tuple[Source, Fraction]]:
    if (result := category.result(dataset)) is not None:
        # A characterised result already holds the dataset's flows, so they are not counted again.
        yield (dataset, result), Fraction(1)
        return
    for flow in dataset.flows:
        if (factor := category.factor(flow)) is not None:
            yield (flow.substance, factor), flow.kg
    for use in dataset.uses:
        yield from _resource(use, category)


def _resource(used: Use, category: Category) -> Iterator[tuple[Source, Fraction]]:
    if (resource := category.resource(used)) and (amount := used.amount_of(resource)) is not None:
        yield (resource, category.factors[resource.id]), amount


def _impact(
    category: Category, inventory: Sequence[Line], declared: Fraction | None, method: Method
) -> Impact:
    parts = [(line, part) for line in inventory for part in contributions(line, category)]
    by_stage = totals((line.stage, part.amount) for line, part in parts)
    by_process: dict[Text, Fraction] = totals((line.process, part.amount) for line, part in parts)
    quantities: dict[Source, Fraction] = totals(
        ((part.source, part.factor), part.quantity) for _, part in parts
    )
    by_source = [
        Contribution(source, quantity, factor, quantity * factor)
        for (source, factor), quantity in quantities.items()
    ]
    return Impact(
        category=category,
        total=sum(by_stage.values(), ZERO) if parts else declared,
        by_stage={stage: by_stage[stage] for stage in method.stages if stage in by_stage},
        by_source=tuple(sorted(by_source, key=lambda part: part.amount, reverse=True)),
        by_process=tuple(_largest_first(by_process)),
        not_covered=(),
        declared=declared,
        is_declared=declared is not None and not parts,
    )
