"""A record held against its standard: every row, the impacts, the doubts and the verdict."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from greensheet.assess.alternatives import assess_alternatives
from greensheet.assess.checks.run import find_doubts, mark_undecided, with_confirmations
from greensheet.assess.impacts.life_cycle import assess_life_cycle
from greensheet.assess.improvement import remedies, tightest
from greensheet.assess.levels import product_level, with_group_level, with_level
from greensheet.assess.rows import assess_indicator, assess_requirement
from greensheet.model.assessment import AlternativeRow, Assessment, Row, Status, Verdict
from greensheet.model.problem import Severity
from greensheet.model.record import Record
from greensheet.model.remark import INVENTORY, Remark
from greensheet.model.standard import Standard
from greensheet.model.text import msg


def assess(record: Record, standard: Standard, today: str) -> Assessment:
    remarks, levels = list(_expired_evidence(record)), list(standard.levels)
    requirements = tuple(assess_requirement(r, record) for r in standard.requirements.values())
    as_typed = [
        assess_indicator(r, record, standard, remarks) for r in standard.indicators.values()
    ]
    life_cycle = assess_life_cycle(record, standard, as_typed, remarks)
    found = find_doubts(record, standard, (*requirements, *as_typed), life_cycle, today, remarks)
    doubts = with_confirmations([*found, *life_cycle.doubts], record, standard, remarks)
    requirements = tuple(mark_undecided(row, doubts) for row in requirements)
    settled = [with_level(mark_undecided(row, doubts), levels) for row in as_typed]
    in_doubt = {name for doubt in doubts if doubt.is_open for name in doubt.names}
    indicators, groups = assess_alternatives(settled, standard, record.values, in_doubt)
    groups = tuple(with_group_level(group, levels) for group in groups)

    is_complete = not life_cycle.lacks and not any(doubt.is_open for doubt in doubts)
    verdict = _verdict((*requirements, *indicators), groups, is_complete)
    has_level = levels and verdict is Verdict.CONFORMS
    level, next_level = product_level(indicators, groups, levels) if has_level else (None, None)
    impacts = life_cycle.impacts
    if INVENTORY in record.confirmed and not any(
        d.is_open for d in doubts if d.subject == INVENTORY
    ):
        impacts = tuple(replace(impact, in_doubt=False) for impact in impacts)
    return Assessment(
        record=record,
        standard=standard,
        verdict=verdict,
        routes=tuple(r for r in standard.routes.values() if r.when.if_known(record.values)),
        requirements=requirements,
        indicators=indicators,
        report_lacks=life_cycle.lacks,
        impacts=impacts,
        uncharacterised=life_cycle.uncharacterised,
        fuels=life_cycle.fuels,
        remedies=remedies(indicators),
        tightest=tightest(indicators),
        remarks=tuple(remarks),
        today=today,
        doubts=doubts,
        alternatives=groups,
        absent_items=life_cycle.absent_items,
        level=level,
        next_level=next_level,
    )


def _verdict(rows: Iterable[Row], groups: Iterable[AlternativeRow], is_complete: bool) -> Verdict:
    statuses = {row.outcome.status for row in rows if not (row.rule.advisory or row.outcome.spare)}
    statuses |= {group.status for group in groups}
    if Status.FAIL in statuses:
        return Verdict.FAILS
    # Where no row applies, nothing has been shown.
    if is_complete and Status.PASS in statuses and statuses <= {Status.PASS, Status.NOT_APPLICABLE}:
        return Verdict.CONFORMS
    return Verdict.INCOMPLETE


def _expired_evidence(record: Record) -> Iterator[Remark]:
    sections = {"requirements": record.requirements, "indicators": record.indicators}
    for section, entries in sections.items():
        for key, entry in entries.items():
            for each in (each for each in entry.evidence if not each.covers(record.year)):
                message = msg(
                    "“{title}” ran out on {date}, before the end of {year}, so it does not count. "
                    "Name a document that is valid to the end of that year.",
                    title=each.title,
                    date=each.valid_until,
                    year=record.year,
                )
                path = (section, key, "evidence")
                yield Remark("expired-evidence", path, message, Severity.WARNING)
