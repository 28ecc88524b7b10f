"""A record held against its standard: every row, the impacts, the doubts and the verdict."""

from dataclasses import replace

from greensheet.assess.checks.run import doubts_and_remarks, run_checks
from greensheet.assess.impacts.life_cycle import assess_life_cycle
from greensheet.assess.impacts.ranges import RangeEstimator
from greensheet.assess.improvement import remedies, tightest
from greensheet.assess.revision import revision_of
from greensheet.assess.rows import assess_indicator, assess_requirement
from greensheet.assess.verdict import (
    product_level,
    settle_indicators,
    settle_requirements,
    verdict_of,
)
from greensheet.model.assessment import Assessment, Verdict
from greensheet.model.record import Record
from greensheet.model.standard import Standard


def assess(record: Record, standard: Standard, today: str) -> Assessment:
    findings = [assess_requirement(rule, record) for rule in standard.requirements.values()]
    figures = [assess_indicator(rule, record, standard) for rule in standard.indicators.values()]
    footprint = RangeEstimator(record, standard.lca)
    life_cycle = assess_life_cycle(footprint, standard, figures)
    notices = [*run_checks(footprint, standard, (*findings, *figures), life_cycle, today)]
    doubts, remarks = doubts_and_remarks(notices, record, standard)

    open_doubts = [doubt for doubt in doubts if doubt.is_open]
    requirements = settle_requirements(findings, open_doubts)
    indicators, groups = settle_indicators(figures, open_doubts, standard, record.values)
    is_complete = not (life_cycle.lacks or open_doubts)
    verdict = verdict_of((*requirements, *indicators), groups, is_complete)
    has_level = (levels := list(standard.levels)) and verdict is Verdict.CONFORMS
    level, next_level = product_level(indicators, groups, levels) if has_level else (None, None)
    in_doubt = {key for doubt in open_doubts for key in doubt.categories}
    impacts = tuple(
        replace(each, in_doubt=True) if each.category.id in in_doubt else each
        for each in life_cycle.impacts
    )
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
        remarks=remarks,
        today=today,
        doubts=doubts,
        alternatives=groups,
        absent_items=life_cycle.absent_items,
        stages_lacking=tuple(each.name for each in standard.lca.stages_without(record.inventory)),
        inputs_not_covered=sum(line.is_not_covered for line in record.inventory),
        revision=revision_of(record, standard),
        level=level,
        next_level=next_level,
    )
