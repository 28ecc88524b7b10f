"""Doubts about an inventory: amounts far outside their range, and figures that contradict it."""

from collections.abc import Iterator, Mapping, Sequence, Set
from dataclasses import replace
from typing import NamedTuple

from greensheet.assess.impacts.characterisation import contributions, emissions, result_of, totals
from greensheet.assess.impacts.ranges import RangeEstimator
from greensheet.model.amount import ZERO, Range
from greensheet.model.digits import show_estimate
from greensheet.model.fraction import Fraction
from greensheet.model.impact import Impact
from greensheet.model.inventory import Line
from greensheet.model.method import Category
from greensheet.model.remark import INVENTORY, Doubt, Notice, Remark
from greensheet.model.standard import Standard
from greensheet.model.text import Message, Text, msg

# g for kg, 万 left out, and their opposites.
TYPO_FACTORS = [Fraction(10) ** power for power in (-3, -4, -6, 3, 4)]
FURTHEST_KM = 40_000  # once round the world
FAR_ABOVE = 3  # times the typical high
LEAST_LISTED = Fraction(1, 2)  # of what the fuels release
LEAST_FACTOR = Fraction(1, 5)  # of the default's low end
MOST_ABOVE_DECLARED = Fraction(5, 4)
WIDE = Fraction(1, 4)  # of the larger of a declared and a computed result


class CheckedTotal(NamedTuple):
    """A flow or a total, and what each line adds to it."""

    name: Text
    unit: str
    plausible: Range
    parts: list[tuple[Line, Fraction]]
    may_be_low: bool = False  # a characterised dataset hides its part of a substance

    @property
    def total(self) -> Fraction:
        return sum((amount for _, amount in self.parts), ZERO)

    @property
    def largest(self) -> tuple[Line, Fraction]:
        return max(self.parts, key=lambda part: abs(part[1]))

    @property
    def values(self) -> dict[str, object]:
        low, high = self.plausible
        return {"name": self.name, "value": self.total, "unit": self.unit, "low": low, "high": high}


def inventory_checks(
    footprint: RangeEstimator, impacts: Sequence[Impact], standard: Standard
) -> Iterator[Notice]:
    """At most one doubt to a line, each with the categories whose results it touches."""
    # A low figure gains something only in the categories where it ranks, or decides a row.
    guarded = {x.category.id for x in impacts if footprint.record.verified or not x.typical}
    guarded |= {rule.footprint for rule in standard.indicators.values()}
    doubted = set()
    for line, notice in _line_checks(footprint, impacts, guarded):
        if isinstance(notice, Remark):
            yield notice
        elif line.index not in doubted:
            doubted.add(line.index)
            touched = (each.category.id for each in impacts if _counts_in(line, each.category))
            yield replace(notice, categories=tuple(touched))
    for impact in impacts:
        if found := _implausible_result(impact) or _low_result(impact, footprint, guarded):
            yield found


def _counts_in(line: Line, category: Category) -> bool:
    is_estimated = line.default is not None and line.default.category == category.id
    return is_estimated or any(contributions(line, category))


def _line_checks(
    footprint: RangeEstimator, impacts: Sequence[Impact], guarded: Set[str]
) -> Iterator[tuple[Line, Notice]]:
    """The most telling doubts come first."""
    inventory, method = footprint.record.inventory, footprint.method
    for impact in impacts:
        yield from _negative_total(impact, inventory)
    yield from _far_legs(inventory)
    # Too little of something is no surprise while the inventory is being filled in.
    has_results = not any(each.lacks_result or each.declared for each in impacts) or all(
        each.has_own_result(method) for each in impacts
    )
    low = []
    for each in (*_flows(inventory, method.plausible), *_totals(inventory, impacts)):
        total, (least, most), (line, _) = each.total, each.plausible, each.largest
        if total > most or (total < least and has_results and not each.may_be_low):
            yield line, _implausible_amount(each)
        elif total < least:
            low.append(each)
    for each in _far_above_typical(footprint, impacts):
        yield each.largest[0], _implausible_amount(each)
    unbalanced = [found for each in impacts if (found := _too_little_listed(each, footprint))]
    yield from unbalanced
    yield from _low_factors(inventory, method.categories, guarded)
    for each in low:
        line, _ = each.largest
        if all(line is not other for other, _ in unbalanced):
            message = msg(
                "{name}: {value} {unit} is far outside the plausible {low} to {high}. "
                "The figure or its unit may be wrong.",
                **each.values,
            )
            yield line, Remark("implausible", line.path("amount"), message)


def _flows(inventory: Sequence[Line], plausible: Mapping[str, Range]) -> Iterator[CheckedTotal]:
    """Sum each substance and energy carrier that has a plausible range."""
    sums: dict[str, CheckedTotal] = {}
    for line in inventory:
        flows = (flow for flow in emissions(line) if flow.substance.id in plausible)
        for substance, kg in totals((flow.substance, flow.kg) for flow in flows).items():
            empty = CheckedTotal(substance.name, "kg", plausible[substance.id], [], may_be_low=True)
            sums.setdefault(substance.id, empty).parts.append((line, kg))
        carrier, amount = line.carrier, line.carrier_amount
        if carrier and carrier.id in plausible and amount is not None:
            empty = CheckedTotal(carrier.name, carrier.unit, plausible[carrier.id], [])
            sums.setdefault(carrier.id, empty).parts.append((line, amount))
    yield from sums.values()


def _totals(inventory: Sequence[Line], impacts: Sequence[Impact]) -> Iterator[CheckedTotal]:
    for impact in impacts:
        category, total, ends = impact.category, impact.total, impact.category.plausible
        if total and ends and not impact.is_declared and not ends[0] <= total <= ends[1]:
            # A small total is no surprise where most of the footprint is estimated.
            computed = impact.inventory_range
            if not (computed and 0 < total < ends[0] <= computed.low):
                parts = [(line, result_of(line, category)) for line in inventory]
                yield CheckedTotal(category.name, category.unit, ends, parts)


def _far_above_typical(
    footprint: RangeEstimator, impacts: Sequence[Impact]
) -> Iterator[CheckedTotal]:
    for impact in impacts:
        category, typical, computed = impact.category, impact.typical, impact.inventory_range
        if typical and computed and computed.low > FAR_ABOVE * typical.high:
            parts = [(x, footprint.least_of(x, category)) for x in footprint.record.inventory]
            yield CheckedTotal(category.name, category.unit, (typical.low, typical.high), parts)


def _implausible_amount(each: CheckedTotal) -> Doubt:
    (line, part), (low, high) = each.largest, each.plausible
    typo = next(
        (typo for typo in TYPO_FACTORS if low <= each.total + part * (typo - 1) <= high), None
    )
    code, key = "doubt-inventory-amount", "amount"
    if line.factor and each.total > high:
        key, question = "factor", msg("Is that or its factor in another unit?")
    elif typo:
        code = "doubt-inventory-unit"
        question = msg("Is that {meant} {unit}?", meant=line.amount * typo, unit=line.unit)
    else:
        question = msg("Is that in another unit, or a year's total with no output beside it?")
    message = msg(
        "{name} comes to {value} {unit}, far outside the usual {low} to {high}. Its largest line "
        "is {line}, at {amount} {line_unit}. {question}",
        line=line.name,
        amount=line.amount,
        line_unit=line.unit,
        question=question,
        **each.values,
    )
    return Doubt(INVENTORY, code, line.path(key), message)


def _negative_total(impact: Impact, inventory: Sequence[Line]) -> Iterator[tuple[Line, Doubt]]:
    total, category = impact.total, impact.category
    if total and total < 0 and category.is_always_positive and not impact.is_declared:
        line = min(inventory, key=lambda line: result_of(line, category))
        message = msg(
            "{name} comes to {value} {unit}, and making a product cannot cause less than nothing. "
            "The largest credit is {line}.",
            name=category.name,
            value=total,
            unit=category.unit,
            line=line.name,
        )
        path = line.path("amount")
        yield line, Doubt(INVENTORY, "doubt-negative-total", path, message, impossible=True)


def _too_little_listed(impact: Impact, footprint: RangeEstimator) -> tuple[Line, Doubt] | None:
    """Doubt direct emissions that are far below what the record's own fuels release."""
    direct = footprint.direct_emissions(impact.category)
    expected = footprint.released(impact.category) if direct else ZERO
    listed = sum((result for _, result in direct), ZERO)
    if not expected or listed >= expected * LEAST_LISTED:
        return None
    line, _ = max(direct, key=lambda pair: pair[1])
    message = msg(
        "The fuels and carbonates release about {released} {unit}, but only {listed} of {name} is "
        "listed. Is it in tonnes and typed as kg, or is a part of the works left out?",
        released=show_estimate(expected),
        listed=listed,
        unit=impact.category.unit,
        name=line.name,
    )
    return line, Doubt(INVENTORY, "doubt-direct-emissions", line.path("amount"), message)


def _low_factors(
    inventory: Sequence[Line], categories: Mapping[str, Category], guarded: Set[str]
) -> Iterator[tuple[Line, Notice]]:
    for line in inventory:
        if line.factor and line.default and line.amount > 0:
            scale = categories[line.factor.category].default_scale(line)
            if line.factor.value * line.amount < (line.default.low or ZERO) * scale * LEAST_FACTOR:
                message = msg(
                    "{name}: the factor {factor} is under a fifth of the lowest usual figure, "
                    "{low} {unit} per {line_unit}. Is it in tonnes and typed as kg, or for only a "
                    "part of the making?",
                    name=line.name,
                    factor=line.factor.typed,
                    low=line.default.low,
                    unit=line.default.result_unit,
                    line_unit=line.default.per,
                )
                if line.factor.category in guarded:
                    yield line, Doubt(INVENTORY, "doubt-factor", line.path("factor"), message)
                else:
                    yield line, Remark("low-factor", line.path("factor"), message)


def _far_legs(inventory: Sequence[Line]) -> Iterator[tuple[Line, Doubt]]:
    for line in inventory:
        for number, leg in enumerate(line.legs):
            if leg.km > FURTHEST_KM:
                message = msg(
                    "{name} is carried {value} km, further than round the world. Is it {meant} km?",
                    name=line.name,
                    value=leg.km,
                    meant=leg.km / 1000,
                )
                path = line.path("legs", number, "distance")
                yield line, Doubt(INVENTORY, "doubt-distance", path, message)


def _implausible_result(impact: Impact) -> Doubt | None:
    category, value = impact.category, impact.declared
    ends, typical = category.plausible, impact.typical
    if value and typical and value > FAR_ABOVE * typical.high:
        ends = typical.low, typical.high
    if not value or ends is None or ends[0] <= value <= ends[1]:
        return None
    values = CheckedTotal(category.name, category.unit, ends, []).values | {"value": value}
    message = msg(
        "{name} is declared as {value} {unit}, far outside the usual {low} to {high}. "
        "Is it in another unit, or for another amount of product?",
        **values,
    )
    likely = (abs(value) * typo for typo in (Fraction(1), *TYPO_FACTORS))
    if meant := next((each for each in likely if ends[0] <= each <= ends[1]), None):
        message = msg(
            "{name} is declared as {value} {unit}, far outside the usual {low} to {high}. "
            "Is it {meant} {unit}?",
            **values,
            meant=meant,
        )
    return _result_doubt("doubt-declared", category, message)


def _low_result(impact: Impact, footprint: RangeEstimator, guarded: Set[str]) -> Notice | None:
    """Doubt a declared result that the inventory exceeds. Any other wide difference is a note."""
    category, declared = impact.category, impact.declared
    if declared is None or (computed := impact.inventory_range) is None:
        return None
    is_checked = category.has_defaults or footprint.method.whole_inventory
    if is_checked and category.id in guarded and 0 < declared * MOST_ABOVE_DECLARED <= computed.low:
        message = msg(
            "{name} is declared as {value} {unit}, but the inventory comes to at least {low}. Does "
            "the report leave out the making of the raw materials, or is it of another product?",
            name=category.name,
            value=declared,
            unit=category.unit,
            low=show_estimate(computed.low),
        )
        return _result_doubt("doubt-declared-low", category, message)
    low, high = computed.low, computed.high
    nearest = max(low, declared if high is None else min(declared, high))
    if abs(nearest - declared) <= WIDE * max(abs(nearest), abs(declared)):
        return None
    message = msg(
        "{name}: the declared {declared} {unit} is far from the computed {total}. The two may "
        "differ in boundary or in background data.",
        name=category.name,
        declared=declared,
        total=show_estimate(nearest),
        unit=category.unit,
    )
    return Remark("declared-differs", ("lca", "results", category.id), message)


def _result_doubt(code: str, category: Category, message: Message) -> Doubt:
    path = ("lca", "results", category.id)
    return Doubt(INVENTORY, code, path, message, categories=(category.id,))
