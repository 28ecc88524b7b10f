"""How much of what lies upstream a total holds, and what it leaves out."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from greensheet.model.amount import ZERO
from greensheet.model.dataset import GATE_TO_GATE, MATERIALS, Dataset, Use
from greensheet.model.fraction import Fraction
from greensheet.model.impact import Gap, Impact
from greensheet.model.inventory import Line
from greensheet.model.method import Category

ENERGY, TRANSPORT = "energy", "transport"


class InputCoverage(NamedTuple):
    """How far the background data of one input covers one category."""

    share: Fraction  # of its mass
    gaps: tuple[Gap, ...]
    counted: frozenset[str]  # the kinds of input of which something is in the total


def with_coverage(impact: Impact, inventory: Sequence[Line]) -> Impact:
    if impact.is_declared:
        return impact
    category = impact.category
    inputs = [(line, _of_input(line, line.kind, category)) for line in inventory if line.is_input]
    legs = [
        _of_dataset(leg.dataset, TRANSPORT, category) for line in inventory for leg in line.legs
    ]
    # An input of which none is used leaves nothing out.
    parts = [part for line, part in inputs if line.amount] + legs
    gaps = tuple(dict.fromkeys(gap for part in parts for gap in part.gaps))
    counted = frozenset(kind for part in parts for kind in part.counted)
    missing = {gap.kind for gap in gaps}
    if _lacks_transport(inventory):
        missing.add(TRANSPORT)
    masses = [(abs(x.kg), part.share) for x, part in inputs if x.kind in MATERIALS and x.kg]
    return replace(
        impact,
        not_covered=tuple(line for line, part in inputs if part.gaps),
        coverage=_weighted(masses),
        energy_covered=ENERGY not in missing if ENERGY in missing | counted else None,
        transport_covered=TRANSPORT not in missing if TRANSPORT in missing | counted else None,
        gaps=gaps,
        counted=counted,
    )


@lru_cache(maxsize=4096)
def is_silent(dataset: Dataset, category: Category) -> bool:
    """Whether a dataset says nothing of a category. One that only lists inputs passes them on."""
    has_figures = bool(dataset.impacts or dataset.flows)
    return not _has_result(dataset, category) and (has_figures or not dataset.uses)


def _has_result(dataset: Dataset, category: Category) -> bool:
    factors = map(category.factor, dataset.flows)
    return category.result(dataset) is not None or any(each is not None for each in factors)


def _lacks_transport(inventory: Sequence[Line]) -> bool:
    """Whether some transport is only described in words, or only some materials have legs."""
    if any(line.kind == TRANSPORT for line in inventory):
        return False
    has_legs = any(line.legs for line in inventory)
    return any(
        TRANSPORT in line.details or (has_legs and line.kind in MATERIALS)
        for line in inventory
        if not line.legs and line.amount
    )


def _weighted(masses: Sequence[tuple[Fraction, Fraction]]) -> Fraction | None:
    whole = sum((kg for kg, _ in masses), ZERO)
    return sum((kg * share for kg, share in masses if share), ZERO) / whole if whole else None


def _of_input(used: Use, kind: str, category: Category) -> InputCoverage:
    if used.factor and used.factor.category == category.id:
        return InputCoverage(Fraction(1), (), frozenset({kind}))
    if used.dataset is None:
        return InputCoverage(ZERO, (Gap("no_dataset", kind, used.name),), frozenset())
    return _of_dataset(used.dataset, kind, category)


@lru_cache(maxsize=4096)
def _of_dataset(dataset: Dataset, kind: str, category: Category) -> InputCoverage:
    # Whatever goes into making power or hauling is a part of energy or of transport.
    uses = [
        (use, _of_input(use, use.kind if kind in MATERIALS else kind, category))
        for use in dataset.uses
    ]
    gaps = [gap for _, part in uses for gap in part.gaps]
    counted = frozenset(each for _, part in uses for each in part.counted)
    has_result, silent = _has_result(dataset, category), is_silent(dataset, category)
    if silent or dataset.stops_at_gate:
        gaps.insert(0, Gap("silent" if silent else GATE_TO_GATE, kind, dataset.name))
    masses = [(abs(use.kg), each.share) for use, each in uses if use.kind in MATERIALS and use.kg]
    # What its uses do not account for is in its own figures, unless those stop at the gate.
    masses.append((dataset.unlisted_kg, Fraction(has_result and dataset.boundary != GATE_TO_GATE)))
    share = ZERO if silent else _weighted(masses)
    return InputCoverage(
        Fraction(all(gap.kind != kind for gap in gaps)) if share is None else share,
        tuple(dict.fromkeys(gaps)),
        counted | {kind} if has_result or counted else counted,
    )
