"""An assessment as the public JSON."""

import re
from fractions import Fraction
from functools import lru_cache
from hashlib import sha256

from greensheet.api.values import Json, number, text_json
from greensheet.model.amount import Interval
from greensheet.model.assessment import Assessment, IndicatorRow, Row
from greensheet.model.digits import show_amount
from greensheet.model.impact import Impact
from greensheet.model.record import Producer, Reference
from greensheet.model.text import fold
from greensheet.wording.figures import limit_text, value_text


def product_json(assessment: Assessment) -> Json:
    record, producer = assessment.record, assessment.record.producer
    return {
        "id": record.id,
        "standard": assessment.standard.id,
        "verdict": assessment.verdict.value,
        "example": record.example,
        "name": text_json(record.name),
        "model": text_json(record.model),
        "producer": {
            "id": producer_id(producer),
            "name": text_json(producer.name),
            "credit_code": producer.credit_code or None,
            "address": text_json(producer.address),
            "region": text_json(producer.region),
        },
        "year": record.year,
        "base_year": record.base_year,
        "routes": [route.id for route in assessment.routes],
        "facts": {key: _fact(value) for key, value in record.facts.items()},
        "report": {
            "number": record.report.number or None,
            "date": record.report.date or None,
            "lacks": list(assessment.report_lacks),
        },
        "requirements": {row.rule.id: _row(row) for row in assessment.requirements},
        "indicators": {row.rule.id: _indicator(row) for row in assessment.indicators},
        "impacts": {impact.category.id: _impact(impact) for impact in assessment.impacts},
        "uncharacterised": [
            {
                "substance": flow.substance.id,
                "name": text_json(flow.substance.name),
                "to": flow.compartment,
                "kg": number(flow.kg),
            }
            for flow in assessment.uncharacterised
        ],
        "not_covered": list(map(text_json, assessment.not_covered_names)),
        "fossil_kgce": number(assessment.fossil_kgce),
    }


def producer_id(producer: Producer) -> str:
    """From the name alone, so that a producer's address on the site outlives any other edit."""
    return _slug(producer.name.get("en"), producer.name.get("zh"))


@lru_cache(maxsize=4096)
def _slug(english: str, chinese: str) -> str:
    words = "-".join(re.findall("[a-z0-9]+", fold(english)))[:48].strip("-")
    return f"{words or 'producer'}-{sha256(fold(chinese).encode()).hexdigest()[:8]}"


def _fact(value: object) -> object:
    if isinstance(value, Fraction):
        return number(value)
    return list(value) if isinstance(value, tuple) else value


def _reference(reference: Reference) -> Json:
    title = text_json(reference.title)
    return {"title": title, "url": reference.url or None, "file": reference.file or None}


def _row(row: Row) -> Json:
    outcome = row.outcome
    return {
        "status": outcome.status.value,
        "attested": outcome.attested,
        "advisory": row.rule.advisory,
        "lacks": outcome.lacks or None,
        "evidence": [_reference(reference) for reference in row.entry.evidence],
    }


def _indicator(row: IndicatorRow) -> Json:
    limit, change = row.limit, row.change
    return _row(row) | {
        "value": number(row.value),
        "range": _range(row.value) if isinstance(row.value, Interval) else None,
        "display": value_text(row),
        "unit": row.rule.unit or None,
        "min": number(limit.min) if limit else None,
        "max": number(limit.max) if limit else None,
        "limit": limit_text(row),
        "better": row.better or None,
        "margin": number(row.margin.amount) if row.margin else None,
        "base": change
        and {
            "value": number(change.base),
            "display": show_amount(change.base, limit.ends if limit else ()),
            "trend": change.trend.value,
        },
    }


def _range(interval: Interval) -> Json:
    low, high = (end.value for end in (interval.low, interval.high))
    return {
        "low": float(low) if isinstance(low, Fraction) else None,
        "high": float(high) if isinstance(high, Fraction) else None,
    }


def _impact(impact: Impact) -> Json:
    return {
        "total": number(impact.total),
        "display": None if impact.total is None else show_amount(impact.total),
        "unit": impact.category.unit,
        "by_stage": {stage: number(amount) for stage, amount in impact.by_stage.items()},
        "by_source": {part.source.id: number(part.amount) for part in impact.by_source},
        "inputs_not_covered": len(impact.not_covered),
    }
