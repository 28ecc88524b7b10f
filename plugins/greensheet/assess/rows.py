"""The status of each requirement and indicator."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from greensheet.assess.checks.evidence import is_doubtful
from greensheet.assess.figures import amount_of, lowest_share, with_lowest_coefficients
from greensheet.assess.limits import applicable_case, change, direction, limit_of, margin, meets
from greensheet.model.amount import Amount
from greensheet.model.assessment import IndicatorRow, Limit, Outcome, RequirementRow, Status
from greensheet.model.fraction import Fraction
from greensheet.model.record import NO_ENTRY, Entry, Figure, Record
from greensheet.model.standard import Case, Indicator, Requirement, Standard
from greensheet.model.text import Text

NOT_APPLICABLE = Outcome(Status.NOT_APPLICABLE)
NOT_USED = Outcome(Status.NOT_APPLICABLE, not_used=True)
LACKS_FIGURE = Outcome(Status.MISSING, lacks="figure")
LACKS_EVIDENCE = Outcome(Status.MISSING, lacks="evidence")
UNDECIDED = Outcome(Status.UNDECIDED, lacks="figure")
LACKS_COEFFICIENT = Outcome(Status.UNDECIDED, lacks="coefficient")


def assess_requirement(rule: Requirement, record: Record) -> RequirementRow:
    entry = _entry(rule, record.requirements, record.year)
    because = rule.applies.deciding_names(record.values)
    if rule.applies.evaluate(record.values):
        return RequirementRow(rule, entry, _by_finding(entry, record), because)
    return RequirementRow(rule, entry, NOT_APPLICABLE, because)


def assess_indicator(rule: Indicator, record: Record, standard: Standard) -> IndicatorRow:
    entry, values = _entry(rule, record.indicators, record.year), record.values
    case = applicable_case(rule, values)
    if case is None:
        names = (name for each in rule.cases for name in each.applies.deciding_names(values))
        because, given = tuple(dict.fromkeys(names)), _amount(entry.figure, rule, standard, None)
        return IndicatorRow(rule, entry, NOT_APPLICABLE, because, excluded_value=given)
    because = case.applies.deciding_names(values)
    if entry.not_used and not rule.can_be_unused(values):
        return IndicatorRow(rule, entry, LACKS_FIGURE, because, case, limit_of(case, values))
    if entry.not_used:
        outcome = NOT_USED if _has_evidence(entry, record) else LACKS_EVIDENCE
        return IndicatorRow(rule, entry, outcome, because, case)
    row = _measured(rule, entry, case, record, standard)
    if not rule.parts:
        return row
    parts = tuple(
        _measured(part, given, part.cases[0], record, standard)
        for key, part in rule.parts.items()
        for given in [Entry(entry.parts.get(key), evidence=entry.evidence)]
    )
    return replace(row, outcome=_by_parts(row, parts, record), parts=parts)


def _entry(rule: Requirement | Indicator, entries: Mapping[str, Entry], year: int) -> Entry:
    """An advisory row must hold up no verdict, so its doubtful evidence is left out, not asked."""
    entry = entries.get(rule.id, NO_ENTRY)
    if not (rule.advisory and entry.evidence):
        return entry
    return replace(entry, evidence=tuple(e for e in entry.evidence if not is_doubtful(e, year)))


def _amount(
    figure: Figure | None, rule: Indicator, standard: Standard, limit: Limit | None
) -> Amount | None:
    try:
        return amount_of(figure, rule, standard.sample_rule, limit) if figure else None
    except ZeroDivisionError:
        return None


def _measured(
    rule: Indicator, entry: Entry, case: Case, record: Record, standard: Standard
) -> IndicatorRow:
    values, samples = record.values, entry.figure.samples if entry.figure else ()
    limit = limit_of(case, values)
    better = direction(rule, limit)
    value, base = (_amount(each, rule, standard, limit) for each in (entry.figure, entry.base))
    if deciding_carriers(entry, rule, value, limit):
        outcome, room = LACKS_COEFFICIENT, None
    else:
        outcome = _outcome(entry, case, value, limit, record)
        room = margin(value, limit) if limit and isinstance(value, Fraction) else None
    return IndicatorRow(
        rule=rule,
        entry=entry,
        outcome=outcome,
        because=case.applies.deciding_names(values),
        case=case,
        limit=limit,
        better=better,
        value=value,
        margin=room,
        change=None if base is None else change(value, base, limit, better),
        samples_beyond=sum(meets(each.amount, limit) is False for each in samples) if limit else 0,
        level_limits={
            level: own for level, each in case.levels.items() if (own := limit_of(each, values))
        },
    )


def deciding_carriers(
    entry: Entry, rule: Indicator, value: Amount | None, limit: Limit | None
) -> list[Text]:
    """The carriers whose coefficients, if the works gave its own, could turn the row."""
    widened = entry.figure and entry.met is not False and with_lowest_coefficients(entry.figure)
    if not widened or value is None or limit is None or meets(value, limit) is None:
        return []
    span = amount_of(widened, rule, "", limit)
    if span is None or meets(span, limit) is not None:
        return []
    uses = (use for each in (widened.inputs or {}).values() for use in each.carriers)
    return list(dict.fromkeys(use.name for use in uses if use.source and lowest_share(use)))


def _outcome(
    entry: Entry, case: Case, value: Amount | None, limit: Limit | None, record: Record
) -> Outcome:
    if limit is None:
        if value is None and not case.attested and entry.met is None:
            return LACKS_FIGURE
        return _by_finding(entry, record, has_figure=value is not None)
    within = None if value is None else meets(value, limit)
    if within is None:
        if entry.met is False:
            return Outcome(Status.FAIL, attested=True)
        # A finding cannot stand in for a figure that a limit would decide.
        return LACKS_FIGURE if value is None else UNDECIDED
    return _decided(within, entry, record, attested=False)


def _by_parts(row: IndicatorRow, parts: Sequence[IndicatorRow], record: Record) -> Outcome:
    """A part can always fail its row. Only all of them together can pass it with no finding."""
    given = [part.outcome.status for part in parts if part.value is not None]
    takes_finding = row.rule.parts_need_finding or bool(row.case and row.case.attested)
    if Status.FAIL in given or row.entry.met is False:
        return Outcome(Status.FAIL, attested=Status.FAIL not in given)
    if Status.UNDECIDED in given:
        return UNDECIDED
    if row.limit and row.outcome.status is not Status.PASS:
        return row.outcome
    if len(given) == len(parts) and not row.rule.parts_need_finding:
        return _decided(True, row.entry, record, attested=False)
    if takes_finding and (row.entry.met or not given or row.rule.parts_need_finding):
        return _by_finding(row.entry, record, has_figure=bool(given))
    return LACKS_FIGURE


def _by_finding(entry: Entry, record: Record, has_figure: bool = False) -> Outcome:
    if entry.met is None:
        return Outcome(Status.UNDECIDED if has_figure else Status.MISSING, lacks="finding")
    return _decided(entry.met, entry, record, attested=True)


def _decided(met: bool, entry: Entry, record: Record, attested: bool) -> Outcome:
    if not met:
        return Outcome(Status.FAIL, attested)
    if not _has_evidence(entry, record):
        return Outcome(Status.MISSING, attested, lacks="evidence")
    return Outcome(Status.PASS, attested)


def _has_evidence(entry: Entry, record: Record) -> bool:
    return any(reference.covers(record.year) for reference in entry.evidence)
