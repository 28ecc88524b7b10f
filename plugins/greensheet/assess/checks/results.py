"""Results that only repeat their limit, and findings that their own figure contradicts."""

import re
from collections.abc import Iterator

from greensheet.assess.limits import meets
from greensheet.model.amount import BOTTOM, TOP, ZERO, Amount, Interval
from greensheet.model.assessment import IndicatorRow, Limit, Status
from greensheet.model.remark import Doubt
from greensheet.model.standard import Check, Indicator, Standard
from greensheet.model.text import msg

# The units of what a laboratory may fail to detect.
TRACE_UNIT = re.compile(r"[munp]g|pp[mb]|%|Bq")


def result_doubts(row: IndicatorRow, standard: Standard) -> Iterator[Doubt]:
    rule, path = row.rule, ("indicators", row.rule.id)
    for each in (row, *row.parts) if Check.LIMITS_AS_RESULTS in standard.checks else ():
        if row.outcome.status is Status.PASS and (typed := _copied_limit(each)):
            message = msg(
                "{name}: {value} is the limit itself. What was measured?",
                name=each.rule.name,
                value=typed,
                unit=each.rule.unit,
            )
            at = path if each is row else (*path, "parts", each.rule.id)
            yield Doubt(rule.id, "doubt-limit-as-result", at, message)
    reference = row.case.reference if row.case and row.entry.met else None
    if reference is not None and row.value is not None:
        limit = Limit(max=reference) if rule.better == "lower" else Limit(min=reference)
        if meets(row.value, limit) is False:
            message = msg(
                "{name} is said to be met, but {value} is beyond the reference figure, {meant}. "
                "Is it met?",
                name=rule.name,
                value=row.value,
                meant=reference,
                unit=rule.unit,
            )
            yield Doubt(rule.id, "doubt-beyond-reference", path, message)


def _copied_limit(row: IndicatorRow) -> Amount | None:
    figure = row.entry.figure
    if figure is None or row.limit is None:
        return None
    typed = (each.amount for each in (figure.value, *figure.samples) if each)
    spans = (each for each in typed if isinstance(each, Interval))
    limits = (row.limit, *row.level_limits.values())
    return next((span for span in spans for each in limits if _repeats(span, each, row.rule)), None)


def _repeats(span: Interval, limit: Limit, rule: Indicator) -> bool:
    """Whether each end of a bound or a range is the limit's own, or says nothing."""
    bottom, top = rule.scale or (ZERO, TOP.value)
    from_nothing = span.low.value in (bottom, BOTTOM.value)
    if from_nothing and span.high.open and TRACE_UNIT.match(rule.unit) and not rule.is_yearly:
        return False  # a detection limit
    is_low_copied = from_nothing or span.low.value == limit.min
    return is_low_copied and span.high.value in (limit.max, top)
