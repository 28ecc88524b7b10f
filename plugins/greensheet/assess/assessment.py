"""A record held against its standard: every row, the impacts, and the verdict."""

from collections.abc import Iterable

from greensheet.assess.improvement import remedies, tightest
from greensheet.assess.life_cycle import assess_life_cycle
from greensheet.assess.rows import assess_indicator, assess_requirement
from greensheet.model.assessment import Assessment, Row, Status, Verdict
from greensheet.model.record import Record
from greensheet.model.remark import Remark
from greensheet.model.standard import Standard


def assess(record: Record, standard: Standard, today: str) -> Assessment:
    remarks: list[Remark] = []
    requirements = tuple(
        assess_requirement(rule, record, remarks) for rule in standard.requirements.values()
    )
    indicators = tuple(
        assess_indicator(rule, record, standard.sample_rule, remarks)
        for rule in standard.indicators.values()
    )
    life_cycle = assess_life_cycle(record, standard, indicators, remarks)
    return Assessment(
        record=record,
        standard=standard,
        verdict=_verdict((*requirements, *indicators), has_report=not life_cycle.lacks),
        routes=tuple(r for r in standard.routes.values() if r.when.evaluate(record.values)),
        requirements=requirements,
        indicators=indicators,
        report_lacks=life_cycle.lacks,
        impacts=life_cycle.impacts,
        uncharacterised=life_cycle.uncharacterised,
        fuels=life_cycle.fuels,
        remedies=remedies(indicators),
        tightest=tightest(indicators),
        remarks=tuple(remarks),
        today=today,
    )


def _verdict(rows: Iterable[Row], has_report: bool) -> Verdict:
    statuses = {row.outcome.status for row in rows if not row.rule.advisory}
    if Status.FAIL in statuses:
        return Verdict.FAILS
    if has_report and statuses <= {Status.PASS, Status.NOT_APPLICABLE}:
        return Verdict.CONFORMS
    return Verdict.INCOMPLETE
