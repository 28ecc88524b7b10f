"""A row of an assessment as the public JSON. What few rows have is left out of the others."""

from greensheet.api.values import Json, number, only_given, text_json
from greensheet.model.amount import Amount, Interval
from greensheet.model.assessment import IndicatorRow, Limit, Row
from greensheet.model.digits import show_amount
from greensheet.model.fraction import Fraction
from greensheet.model.record import Reference
from greensheet.wording.figures import limit_text, value_text

NO_LIMIT = Limit()


def row_json(row: Row) -> Json:
    outcome = row.outcome
    return {
        "status": outcome.status.value,
        "attested": outcome.attested,
        "advisory": row.rule.advisory,
        "lacks": outcome.lacks or None,
        "evidence": [reference_json(reference) for reference in row.entry.evidence],
    } | only_given(
        in_doubt=outcome.in_doubt,
        spare=outcome.spare,
        not_used=outcome.not_used and text_json(row.entry.not_used),
    )


def indicator_json(row: IndicatorRow) -> Json:
    change = row.change
    base = change and {
        "value": number(change.base),
        "display": show_amount(change.base, row.limit.ends if row.limit else ()),
        "trend": change.trend.value,
    }
    return {
        **row_json(row),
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


def reference_json(reference: Reference) -> Json:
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
