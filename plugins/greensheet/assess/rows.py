"""The status of each requirement and indicator."""

from fractions import Fraction

from greensheet.assess.figures import amount_of
from greensheet.assess.limits import change, margin, meets
from greensheet.model.amount import Amount, as_interval
from greensheet.model.assessment import IndicatorRow, Limit, Outcome, RequirementRow, Status
from greensheet.model.expression import Values
from greensheet.model.problem import KeyPath, Severity
from greensheet.model.record import NO_ENTRY, Entry, Figure, Record
from greensheet.model.remark import Remark
from greensheet.model.standard import Case, Indicator, Requirement

NOT_APPLICABLE = Outcome(Status.NOT_APPLICABLE)


class AmbiguousIndicator(Exception):
    """Two cases apply to one product, so the standard does not say what the limit is."""


def applicable_case(indicator: Indicator, values: Values) -> Case | None:
    cases = [case for case in indicator.cases if case.applies.evaluate(values)]
    if len(cases) > 1:
        raise AmbiguousIndicator(indicator.id)
    return cases[0] if cases else None


def limit_of(case: Case, values: Values) -> Limit | None:
    if case.min is None and case.max is None:
        return None
    low, high = (end.evaluate(values) if end else None for end in (case.min, case.max))
    return Limit(low, high)


def assess_requirement(rule: Requirement, record: Record, remarks: list[Remark]) -> RequirementRow:
    entry = record.requirements.get(rule.id, NO_ENTRY)
    because = rule.applies.deciding_names(record.values)
    if rule.applies.evaluate(record.values):
        return RequirementRow(rule, entry, _by_finding(entry, has_figure=False), because)
    _remark_if_given(entry, rule, ("requirements", rule.id), remarks)
    return RequirementRow(rule, entry, NOT_APPLICABLE, because)


def assess_indicator(
    rule: Indicator, record: Record, sample_rule: str, remarks: list[Remark]
) -> IndicatorRow:
    entry, values = record.indicators.get(rule.id, NO_ENTRY), record.values
    path: KeyPath = ("indicators", rule.id)
    case = applicable_case(rule, values)
    if case is None:
        _remark_if_given(entry, rule, path, remarks)
        names = (name for each in rule.cases for name in each.applies.deciding_names(values))
        return IndicatorRow(rule, entry, NOT_APPLICABLE, tuple(dict.fromkeys(names)))

    limit = limit_of(case, values)
    better = _direction(rule, limit)

    def amount(figure: Figure | None, at: KeyPath) -> Amount | None:
        if figure is None:
            return None
        try:
            result = amount_of(figure, rule, sample_rule, limit, better)
        except ZeroDivisionError:
            remarks.append(Remark("zero-divisor", (*at, "inputs"), {}, Severity.ERROR))
            return None
        if figure.inputs and rule.formula and result is None:
            absent = tuple(key for key in rule.formula.inputs if key not in figure.inputs)
            remarks.append(Remark("absent-inputs", (*at, "inputs"), {"inputs": absent}))
        if figure.inputs and result is not None and not _possible(result, rule):
            details = {"value": result, "unit": rule.unit}
            remarks.append(Remark("impossible-result", (*at, "inputs"), details, Severity.ERROR))
        return result

    value, base = amount(entry.figure, path), amount(entry.base, (*path, "base"))
    return IndicatorRow(
        rule=rule,
        entry=entry,
        outcome=_outcome(entry, case, value, limit, path, remarks),
        because=case.applies.deciding_names(values),
        case=case,
        limit=limit,
        better=better,
        value=value,
        margin=margin(value, limit) if limit and isinstance(value, Fraction) else None,
        change=None if base is None else change(value, base, limit, better),
    )


def _possible(amount: Amount, rule: Indicator) -> bool:
    span = as_interval(amount)
    too_low = not rule.signed and span.all_below(Fraction(0))
    return not too_low and not (rule.ceiling is not None and span.all_above(rule.ceiling))


def _direction(rule: Indicator, limit: Limit | None) -> str:
    if limit is None:
        return rule.better
    return "lower" if limit.min is None else "higher" if limit.max is None else ""


def _outcome(
    entry: Entry,
    case: Case,
    value: Amount | None,
    limit: Limit | None,
    path: KeyPath,
    remarks: list[Remark],
) -> Outcome:
    if value is None and limit is not None and entry.met is not False:
        # A finding cannot stand in for a figure that a limit would decide.
        if entry.met:
            remarks.append(Remark("finding-without-figure", (*path, "met")))
        return Outcome(Status.MISSING, lacks="figure")
    if value is None and case.no_limit and entry.met is None:
        return Outcome(Status.MISSING, lacks="figure")
    within = None if value is None or limit is None else meets(value, limit)
    if within is None:
        return _by_finding(entry, has_figure=value is not None)
    if entry.met is not None and entry.met != within:
        code = "met-but-fails" if entry.met else "not-met-but-passes"
        remarks.append(Remark(code, (*path, "met"), {}, Severity.ERROR))
    return _decided(within, entry, attested=False)


def _by_finding(entry: Entry, has_figure: bool) -> Outcome:
    if entry.met is None:
        return Outcome(Status.UNDECIDED if has_figure else Status.MISSING, lacks="finding")
    return _decided(entry.met, entry, attested=True)


def _decided(met: bool, entry: Entry, attested: bool) -> Outcome:
    if not met:
        return Outcome(Status.FAIL, attested)
    if not entry.evidence:
        return Outcome(Status.MISSING, attested, lacks="evidence")
    return Outcome(Status.PASS, attested)


def _remark_if_given(
    entry: Entry, rule: Requirement | Indicator, path: KeyPath, remarks: list[Remark]
) -> None:
    if entry.figure or entry.base or entry.met is not None:
        remarks.append(Remark("not-applicable", path, {"id": rule.id}, Severity.WARNING))
