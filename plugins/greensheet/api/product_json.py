"""An assessment as the public JSON. What few rows have is left out of the others."""

import re
from functools import lru_cache
from hashlib import sha256

from greensheet.api.plain_keys import keys_json
from greensheet.api.values import Json, number, only_given, text_json
from greensheet.model.amount import Amount, Interval
from greensheet.model.assessment import (
    AlternativeRow,
    Assessment,
    IndicatorRow,
    Limit,
    NextLevel,
    Row,
)
from greensheet.model.digits import show_amount, show_estimate
from greensheet.model.fraction import Fraction
from greensheet.model.impact import Estimate, Impact
from greensheet.model.inventory import Line
from greensheet.model.method import Method
from greensheet.model.record import Producer, Record, Reference
from greensheet.model.remark import Doubt
from greensheet.model.text import fold
from greensheet.wording.figures import limit_text, value_text
from greensheet.wording.footprint import footprint_text, range_json
from greensheet.wording.impacts import basis_text, why_left_out
from greensheet.wording.language import LANGUAGES, Language, in_every_language
from greensheet.wording.remarks import doubt_message

REPORT_PARTS = ("number", "date", "inventory")
NO_LIMIT = Limit()


def product_json(assessment: Assessment) -> Json:
    record = assessment.record
    plain = keys_json(record)
    return {
        "id": record.id,
        "standard": assessment.standard.id,
        "verdict": assessment.verdict.value,
        **plain,
        "producer": {"id": producer_id(record.producer)} | plain["producer"],
        "parameters": [
            {"name": text_json(name), "value": text_json(value)}
            for name, value in record.parameters
        ],
        "routes": [route.id for route in assessment.routes],
        "facts": {key: _fact(value) for key, value in record.facts.items()},
        "report": {
            **plain["report"],
            "lacks": [part for part in assessment.report_lacks if part in REPORT_PARTS],
            "needs": list(assessment.report_lacks),
            "absent_items": list(assessment.absent_items),
        },
        "attachments": list(map(_reference, record.attachments)),
        "inventory": list(map(_line, record.inventory)),
        "requirements": {row.rule.id: _row(row) for row in assessment.requirements},
        "indicators": {row.rule.id: _indicator(row) for row in assessment.indicators},
        "impacts": {
            impact.category.id: _impact(impact, assessment.standard.lca)
            for impact in assessment.impacts
        },
        "uncharacterised": [
            {
                "substance": flow.substance.id,
                "name": text_json(flow.substance.name),
                "to": flow.compartment,
                "kg": number(flow.kg),
                "reason": why_left_out(flow, assessment.standard.lca),
            }
            for flow in assessment.uncharacterised
        ],
        "not_covered": list(map(text_json, assessment.not_covered_names)),
        "fossil_kgce": number(assessment.fossil_kgce),
        "datasets": _datasets(record),
        "doubts": list(map(_doubt, assessment.doubts)),
        "open_doubts": len(assessment.open_doubts),
        "confirmed_doubts": len(assessment.confirmed_doubts),
        "untested": list(map(_untested, assessment.untested)),
        "level": assessment.level,
        "next_level": assessment.next_level and _next_level(assessment.next_level),
        "alternatives": {each.rule.id: _alternative(each) for each in assessment.alternatives},
        "standing": assessment.standing.value,
        "revision": assessment.revision,
        "standard_ended": assessment.standard_ended,
        "licence": None,  # a site states its own
        "valid_until": record.registration.valid_until or None,
        "replaced_by": assessment.lineage.replaced_by or None,
        "works": record.works or None,
        "also_assessed": [each.id for each in assessment.lineage.also_assessed],
    }


def producer_id(producer: Producer) -> str:
    """An id made from the name alone, so that a producer's page outlives any other edit."""
    return id_from_name(producer.name.get("en"), producer.name.get("zh"))


@lru_cache(maxsize=4096)
def id_from_name(english: str, chinese: str) -> str:
    words = "-".join(re.findall("[a-z0-9]+", fold(english)))[:48].strip("-")
    return f"{words or 'producer'}-{sha256(fold(chinese).encode()).hexdigest()[:8]}"


def _fact(value: object) -> object:
    if isinstance(value, Fraction):
        return number(value)
    return list(value) if isinstance(value, tuple) else value


def _doubt(doubt: Doubt) -> Json:
    return {
        "subject": doubt.subject,
        "code": doubt.code,
        "message": text_json(in_every_language(doubt_message(doubt))),
        "confirmed": text_json(doubt.confirmed),
        "impossible": doubt.impossible,
    }


def _untested(row: IndicatorRow) -> Json:
    if row.outcome.not_used:
        return {"row": row.rule.id, "reason": "not_used"}
    counts = {"measured": row.parts_measured, "parts": len(row.parts)}
    return {"row": row.rule.id, "reason": "parts", **counts}


def _next_level(step: NextLevel) -> Json:
    return {"level": step.level, "rows": [row.rule.id for row in step.rows]}


def _alternative(group: AlternativeRow) -> Json:
    return {
        "status": group.status.value,
        "rows": [row.rule.id for row in group.rows],
        "needed": group.needed,
        "passed": group.passed,
        "level": group.level,
    }


def _datasets(record: Record) -> list[str]:
    return sorted({dataset.id for line in record.inventory for dataset in line.datasets})


def _line(line: Line) -> Json:
    return {
        "stage": line.stage,
        "kind": line.kind,
        "name": text_json(line.name),
        "amount": number(line.amount),
        "unit": line.unit,
        "kg": number(line.kg),
    } | only_given(
        process=text_json(line.process),
        substance=line.emission and line.emission.substance.id,
        to=line.emission and line.emission.compartment,
        dataset=line.dataset and line.dataset.id,
        factor=line.factor and line.factor.typed,
        default=line.default and line.default.id,
        source=text_json(line.source),
        legs=[{"dataset": leg.dataset.id, "km": number(leg.km)} for leg in line.legs],
    )


def _estimate(estimate: Estimate) -> Json:
    return {
        "name": text_json(estimate.name),
        "low": number(estimate.low),
        "high": number(estimate.high),
        "default": estimate.default and estimate.default.id,
    }


def _impact(impact: Impact, method: Method) -> Json:
    span, own, typical, other = impact.range, impact.own_range, impact.typical, impact.declared_as
    figure = {code: footprint_text(impact, method, Language(code)) for code in LANGUAGES}
    return {
        "range": range_json(span),
        "own_range": range_json(own),
        "typical": typical and {"low": number(typical.low), "high": number(typical.high)},
        "figure": figure if span or other else None,
        "declared_as": other and {"amount": number(other[0]), "unit": other[1]},
        "estimates": list(map(_estimate, span.estimates if span else ())),
        "narrowing": [text_json(each.name) for each in span.narrowing] if span else [],
        "open_because": list(own.open_because) if own else [],
        "total": number(impact.total),
        "display": None if impact.total is None else show_estimate(impact.total),
        "unit": impact.category.unit,
        "by_stage": {stage: number(amount) for stage, amount in impact.by_stage.items()},
        "by_source": {part.source.id: number(part.amount) for part in impact.by_source},
        "inputs_not_covered": len(impact.not_covered),
        "declared": number(impact.declared),
        "is_declared": impact.is_declared,
        "coverage": number(impact.coverage),
        "energy_covered": impact.energy_covered,
        "transport_covered": impact.transport_covered,
        "in_doubt": impact.in_doubt,
        "basis": {code: basis_text(impact, Language(code)) for code in LANGUAGES},
    }


def _row(row: Row) -> Json:
    outcome = row.outcome
    return {
        "status": outcome.status.value,
        "attested": outcome.attested,
        "advisory": row.rule.advisory,
        "lacks": outcome.lacks or None,
        "evidence": [_reference(reference) for reference in row.entry.evidence],
    } | only_given(
        in_doubt=outcome.in_doubt,
        spare=outcome.spare,
        not_used=outcome.not_used and text_json(row.entry.not_used),
    )


def _indicator(row: IndicatorRow) -> Json:
    change = row.change
    base = change and {
        "value": number(change.base),
        "display": show_amount(change.base, row.limit.ends if row.limit else ()),
        "trend": change.trend.value,
    }
    return {
        **_row(row),
        **_figure(row),
        "better": row.better or None,
        "margin": number(row.margin.amount) if row.margin else None,
        "base": base,
        "level": row.level,
        **only_given(
            excluded=_excluded(row.excluded_value),
            samples_beyond=row.samples_beyond,
            levels={level: _limit(row, level) for level in row.level_limits},
            parts={
                part.rule.id: {"status": part.outcome.status.value} | _figure(part)
                for part in row.parts
                if part.value is not None or part.entry.figure
            },
        ),
    }


def _excluded(amount: Amount | None) -> Json | None:
    return None if amount is None else {"value": number(amount), "display": show_amount(amount)}


def _reference(reference: Reference) -> Json:
    return {
        "title": text_json(reference.title),
        "url": reference.url or None,
        "file": reference.file or None,
    } | only_given(valid_until=reference.valid_until, kind=reference.kind)


def _figure(row: IndicatorRow) -> Json:
    return {
        "value": number(row.value),
        "range": _range(row.value) if isinstance(row.value, Interval) else None,
        "display": value_text(row),
        "unit": row.rule.unit or None,
    } | _limit(row)


def _limit(row: IndicatorRow, level: str = "") -> Json:
    limit = row.level_limits.get(level, row.limit) or NO_LIMIT
    ends = {"min": number(limit.min), "max": number(limit.max), "limit": limit_text(row, level)}
    return ends | only_given(above=limit.above, below=limit.below, not_detected=limit.not_detected)


def _range(interval: Interval) -> Json:
    low, high = (end.value for end in (interval.low, interval.high))
    return {
        "low": float(low) if isinstance(low, Fraction) else None,
        "high": float(high) if isinstance(high, Fraction) else None,
    }
