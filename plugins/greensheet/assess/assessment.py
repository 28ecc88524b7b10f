"""A record held against its standard: every row, the impacts, and the verdict."""

from collections.abc import Iterable

from greensheet.assess.data_rules import data_remarks
from greensheet.assess.impacts import characterise, fossil_fuels
from greensheet.assess.improvement import remedies, tightest
from greensheet.assess.rows import assess_indicator, assess_requirement
from greensheet.model.assessment import Assessment, Remark, Row, Status, Verdict
from greensheet.model.record import Record
from greensheet.model.standard import Standard


def assess(record: Record, standard: Standard) -> Assessment:
    remarks: list[Remark] = []
    requirements = tuple(
        assess_requirement(rule, record, remarks) for rule in standard.requirements.values()
    )
    indicators = tuple(
        assess_indicator(rule, record, standard.sample_rule, remarks)
        for rule in standard.indicators.values()
    )
    report = {
        "number": record.report.number,
        "date": record.report.date,
        "inventory": record.inventory,
    }
    report_lacks = tuple(part for part, given in report.items() if not given)
    impacts, uncharacterised = characterise(record.inventory, standard.lca, remarks)
    remarks += data_remarks(record, standard, indicators)
    return Assessment(
        record=record,
        standard=standard,
        verdict=_verdict((*requirements, *indicators), has_report=not report_lacks),
        routes=tuple(r for r in standard.routes.values() if r.when.evaluate(record.values)),
        requirements=requirements,
        indicators=indicators,
        report_lacks=report_lacks,
        impacts=impacts,
        uncharacterised=uncharacterised,
        fuels=fossil_fuels(record.inventory),
        remedies=remedies(indicators),
        tightest=tightest(indicators),
        remarks=tuple(remarks),
    )


def _verdict(rows: Iterable[Row], has_report: bool) -> Verdict:
    statuses = {row.outcome.status for row in rows if not row.rule.advisory}
    if Status.FAIL in statuses:
        return Verdict.FAILS
    if has_report and statuses <= {Status.PASS, Status.NOT_APPLICABLE}:
        return Verdict.CONFORMS
    return Verdict.INCOMPLETE
