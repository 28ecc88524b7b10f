"""Which rows bind, the level that they reach, and the verdict."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import replace
from math import ceil
from typing import TypeVar

from greensheet.assess.limits import meets
from greensheet.assess.rows import NOT_APPLICABLE
from greensheet.model.assessment import (
    AlternativeRow,
    BaseYearChange,
    IndicatorRow,
    NextLevel,
    Outcome,
    RequirementRow,
    Row,
    Status,
    Trend,
    Verdict,
)
from greensheet.model.expression import Values
from greensheet.model.remark import Doubt
from greensheet.model.standard import Alternative, Standard

AnyRow = TypeVar("AnyRow", RequirementRow, IndicatorRow)
Levels = Sequence[str]  # best first
IN_DOUBT = Outcome(Status.UNDECIDED, in_doubt=True)
# By a group's status, those of its rows that do not count against the product.
SPARE = {
    Status.PASS: (Status.FAIL, Status.MISSING, Status.UNDECIDED),
    Status.MISSING: (Status.FAIL,),
    Status.UNDECIDED: (Status.FAIL,),
}


def settle_requirements(
    rows: Iterable[RequirementRow], open_doubts: Sequence[Doubt]
) -> tuple[RequirementRow, ...]:
    return tuple(with_binding(_mark_undecided(row, open_doubts)) for row in rows)


def settle_indicators(
    rows: Iterable[IndicatorRow], open_doubts: Sequence[Doubt], standard: Standard, values: Values
) -> tuple[tuple[IndicatorRow, ...], tuple[AlternativeRow, ...]]:
    """The rows as they count, and the groups of which only some rows must pass."""
    levels, in_doubt = list(standard.levels), {name for d in open_doubts for name in d.names}
    by_id = {row.rule.id: _with_level(_mark_undecided(row, open_doubts), levels) for row in rows}
    groups = [_group(rule, by_id, values, in_doubt) for rule in standard.alternatives.values()]
    for key, row in by_id.items():
        own = [group for group in groups if key in group.rule.rows]
        if own and all(row.outcome.status in SPARE.get(group.status, ()) for group in own):
            row = replace(row, outcome=replace(row.outcome, spare=True))
        by_id[key] = with_binding(row)
    marked = (replace(each, rows=tuple(by_id[key] for key in each.rule.rows)) for each in groups)
    return tuple(by_id.values()), tuple(_with_group_level(group, levels) for group in marked)


def with_binding(row: AnyRow) -> AnyRow:
    """A row binds unless it is advisory, or others of its group stand in for it."""
    binds = not (row.rule.advisory or row.outcome.spare)
    return row if row.binds == binds else replace(row, binds=binds)


def verdict_of(rows: Iterable[Row], groups: Iterable[AlternativeRow], is_complete: bool) -> Verdict:
    statuses = {row.outcome.status for row in rows if row.binds} | {each.status for each in groups}
    if Status.FAIL in statuses:
        return Verdict.FAILS
    # Where no row applies, nothing has been shown.
    if is_complete and Status.PASS in statuses and statuses <= {Status.PASS, Status.NOT_APPLICABLE}:
        return Verdict.CONFORMS
    return Verdict.INCOMPLETE


def product_level(
    rows: Sequence[IndicatorRow], groups: Sequence[AlternativeRow], levels: Levels
) -> tuple[str, NextLevel | None]:
    """The level of a product that conforms, and the rows that keep it from the next."""
    grouped = {key for group in groups for key in group.rule.rows}
    alone = (row for row in rows if row.binds and row.rule.id not in grouped)
    reached = [(row.level, [row]) for row in alone] + [(g.level, list(g.rows)) for g in groups]
    rank = max((levels.index(level) for level, _ in reached if level), default=0)
    if rank == 0:
        return levels[0], None
    short = (
        row
        for level, members in reached
        if level == levels[rank]
        for row in members
        if row.level not in levels[:rank] and row.outcome.status is not Status.NOT_APPLICABLE
    )
    return levels[rank], NextLevel(levels[rank - 1], tuple(short))


def _mark_undecided(row: AnyRow, open_doubts: Sequence[Doubt]) -> AnyRow:
    """Undecided, if an open doubt is about the row or about a fact that sets its limit."""
    paths = {doubt.path for doubt in open_doubts if _touches(doubt, row)}
    if not paths or row.outcome is NOT_APPLICABLE:
        return row
    if isinstance(row, RequirementRow):
        return replace(row, outcome=IN_DOUBT)
    parts = tuple(
        replace(part, outcome=IN_DOUBT, margin=None)
        if ("indicators", row.rule.id, "parts", part.rule.id) in paths
        else part
        for part in row.parts
    )
    # Nor can a figure in doubt be said to be near its limit, or better than before.
    change = row.change and BaseYearChange(row.change.base, Trend.UNKNOWN, None)
    return replace(row, outcome=IN_DOUBT, parts=parts, margin=None, change=change)


def _touches(doubt: Doubt, row: Row) -> bool:
    if doubt.path[:2] == (row.section, row.rule.id) and not doubt.names:
        return True
    if isinstance(row, RequirementRow) or row.case is None or row.value is None:
        return False
    names = {name for end in (row.case.min, row.case.max) if end for name in end.names()}
    if len(row.rule.cases) > 1:
        names.update(row.because)
    return not names.isdisjoint(doubt.names)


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


def _with_level(row: IndicatorRow, levels: Levels) -> IndicatorRow:
    """A row that passes one limit for all levels, or by a finding, holds no product back."""
    if not levels or row.outcome.status is not Status.PASS:
        return row
    parts = tuple(_with_level(part, levels) for part in row.parts)
    level = next((each for each in levels if all(_reaches(r, each) for r in (row, *parts))), None)
    return replace(row, level=level or levels[-1], parts=parts)


def _with_group_level(group: AlternativeRow, levels: Levels) -> AlternativeRow:
    reached = sorted((row.level for row in group.rows if row.level), key=levels.index)
    if not levels or group.status is not Status.PASS:
        return group
    return replace(group, level=reached[group.needed - 1] if group.needed > 0 else levels[0])


def _reaches(row: IndicatorRow, level: str) -> bool:
    if not row.case or not row.case.levels:
        return True
    limit = row.level_limits.get(level)
    return bool(row.value is not None and limit and meets(row.value, limit))
