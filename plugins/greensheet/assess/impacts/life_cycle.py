"""A record's life-cycle assessment: its results, and what it lacks to count as one."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from greensheet.assess.impacts.characterisation import characterise, fossil_fuels, uncharacterised
from greensheet.assess.impacts.ranges import RangeEstimator, ranked_range
from greensheet.model.assessment import IndicatorRow
from greensheet.model.attachments import absent_attachments
from greensheet.model.impact import Impact, LifeCycle
from greensheet.model.record import RECORD_KEYS, Record
from greensheet.model.standard import Standard


def assess_life_cycle(
    footprint: RangeEstimator, standard: Standard, rows: Sequence[IndicatorRow]
) -> LifeCycle:
    record, method, inventory = footprint.record, standard.lca, footprint.record.inventory
    if not method:
        return LifeCycle()
    impacts = [_with_range(x, footprint) for x in characterise(inventory, record.results, method)]
    report = {"number": record.report.number, "date": record.report.date}
    return LifeCycle(
        lacks=(
            *(part for part, given in report.items() if not given),
            *_results_lack(footprint, impacts),
        ),
        impacts=tuple(impacts),
        uncharacterised=uncharacterised(inventory, method),
        fuels=fossil_fuels(inventory),
        absent_items=_absent_items(record, standard, rows),
    )


def _with_range(impact: Impact, footprint: RangeEstimator) -> Impact:
    declared_as = footprint.record.other_results.get(impact.category.id)
    own, typical = footprint.own_range(impact), footprint.typical(impact.category)
    return replace(
        impact,
        range=ranked_range(own, typical, footprint.record.verified is not None),
        own_range=own,
        inventory_range=footprint.computed(impact) if impact.has_declared else own,
        typical=typical,
        declared_as=declared_as,
        lacks_result=not (
            impact.has_declared or declared_as or _inventory_answers(impact, footprint)
        ),
    )


def _inventory_answers(impact: Impact, footprint: RangeEstimator) -> bool:
    """Whether the inventory gives this category a result, or shows that it needs none."""
    if impact.has_own_result(footprint.method):
        return True
    rule = footprint.method.whole_inventory
    if rule is None or footprint.missing:
        return False
    if impact.category.id in rule.only_with_fuel:
        return not any(
            (line.default and line.default.kind == "fuel") or (line.carrier and line.carrier.fossil)
            for line in footprint.used
        )
    estimated = footprint.computed(impact)
    return bool(estimated and estimated.estimates)


def _results_lack(footprint: RangeEstimator, impacts: Sequence[Impact]) -> Iterator[str]:
    """An outside report with a link stands in for the inventory, or for what that lacks."""
    record, method = footprint.record, footprint.method
    declared = [each for each in impacts if each.has_declared or each.declared_as]
    declares_all = bool(impacts) and len(declared) == len(impacts)
    if declares_all and record.report.link:
        return
    if record.unfilled_lines:
        yield "amounts"
    elif not (record.inventory or record.results):
        yield "inventory"
    gaps = ["stages"] if method.stages_without(record.inventory) else []
    gaps += footprint.missing if method.whole_inventory else ()
    if record.inventory and not declares_all:
        yield from gaps
    if (record.inventory or record.results) and any(each.lacks_result for each in impacts):
        yield "results"
    relies_on_report = (declares_all and gaps) or not all(
        _inventory_answers(each, footprint) for each in declared
    )
    if relies_on_report and not record.report.link:
        yield "link"


def _absent_items(
    record: Record, standard: Standard, rows: Sequence[IndicatorRow]
) -> tuple[str, ...]:
    """The keys of the items that the standard asks a report to hold, and this one lacks."""
    report, lines = record.report, record.inventory
    has_base = all(row.change for row in rows if row.value is not None)
    items = {path: key.value(record) for path, key in RECORD_KEYS.items()} | {
        "parameters": record.parameters,
        "indicators.*.base": has_base and (standard.equivalent_base or not record.base_product),
        "lca.inventory": lines or (record.results and report.link),
        "lca.inventory.*.source": all(line.source or line.dataset for line in lines),
        "lca.improvements": record.improvements,
        "lca.attachments": record.attachments
        and not absent_attachments(record.attachments, standard.attachments),
    }
    return tuple(item for item in standard.lca.report_items if not items[item])
