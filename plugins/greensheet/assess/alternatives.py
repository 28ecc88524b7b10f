"""Groups of rows of which only some must pass."""

from collections import Counter
from collections.abc import Mapping, Sequence, Set
from dataclasses import replace
from math import ceil

from greensheet.model.assessment import AlternativeRow, IndicatorRow, Status
from greensheet.model.expression import Values
from greensheet.model.standard import Alternative, Standard

# By a group's status, those of its rows that do not count against the product.
SPARE = {
    Status.PASS: (Status.FAIL, Status.MISSING, Status.UNDECIDED),
    Status.MISSING: (Status.FAIL,),
    Status.UNDECIDED: (Status.FAIL,),
}


def assess_alternatives(
    rows: Sequence[IndicatorRow], standard: Standard, values: Values, in_doubt: Set[str]
) -> tuple[tuple[IndicatorRow, ...], tuple[AlternativeRow, ...]]:
    """The rows with the spare ones marked, and the groups."""
    by_id = {row.rule.id: row for row in rows}
    groups = [_group(rule, by_id, values, in_doubt) for rule in standard.alternatives.values()]
    is_spare: dict[str, bool] = {}
    for group in groups:
        for row in group.rows:
            spare_here = row.outcome.status in SPARE.get(group.status, ())
            is_spare[row.rule.id] = is_spare.get(row.rule.id, True) and spare_here
    for key in (key for key, spare in is_spare.items() if spare):
        by_id[key] = replace(by_id[key], outcome=replace(by_id[key].outcome, spare=True))
    marked = (replace(each, rows=tuple(by_id[key] for key in each.rule.rows)) for each in groups)
    return tuple(by_id.values()), tuple(marked)


def _group(
    rule: Alternative, by_id: Mapping[str, IndicatorRow], values: Values, in_doubt: Set[str]
) -> AlternativeRow:
    rows, needed = tuple(by_id[key] for key in rule.rows), ceil(rule.at_least.evaluate(values))
    counts = Counter(row.outcome.status for row in rows)
    applying = len(rows) - counts[Status.NOT_APPLICABLE]
    if not applying:
        status = Status.NOT_APPLICABLE
    elif not in_doubt.isdisjoint(rule.at_least.names()):
        status = Status.UNDECIDED
    elif counts[Status.PASS] >= needed:
        status = Status.PASS
    elif counts[Status.FAIL] and applying - counts[Status.FAIL] < needed:
        status = Status.FAIL
    elif counts[Status.MISSING]:
        status = Status.MISSING
    else:  # also where the facts leave fewer rows than are needed
        status = Status.UNDECIDED
    return AlternativeRow(rule, rows, needed, status)
