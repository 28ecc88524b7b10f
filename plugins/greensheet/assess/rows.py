"""The status of each requirement and indicator."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

from greensheet.assess.checks.evidence import is_doubtful
from greensheet.assess.figures import amount_of, lowest_share, with_lowest_coefficients
from greensheet.assess.limits import applicable_case, change, direction, limit_of, margin, meets
from greensheet.model.amount import ZERO, Amount, as_interval
from greensheet.model.assessment import IndicatorRow, Limit, Outcome, RequirementRow, Status
from greensheet.model.fraction import Fraction
from greensheet.model.problem import KeyPath, Severity
from greensheet.model.record import NO_ENTRY, Entry, Figure, Record
from greensheet.model.remark import Remark
from greensheet.model.standard import Case, Indicator, Requirement, Standard
from greensheet.model.text import Text, msg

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


def assess_indicator(
    rule: Indicator, record: Record, standard: Standard, remarks: list[Remark]
) -> IndicatorRow:
    entry, values = _entry(rule, record.indicators, record.year), record.values
    path: KeyPath = ("indicators", rule.id)
    case = applicable_case(rule, values)
    if case is None:
        names = (name for each in rule.cases for name in each.applies.deciding_names(values))
        because, given = tuple(dict.fromkeys(names)), _excluded_value(entry, rule, standard)
        return IndicatorRow(rule, entry, NOT_APPLICABLE, because, excluded_value=given)
    if entry.not_used and not rule.can_be_unused(values):
        message = msg(
            "{name}: the facts say that the works uses what this row measures, so `not_used` does "
            "not count. Give the result, or correct the facts.",
            name=rule.name,
        )
        remarks.append(Remark("used-by-facts", (*path, "not_used"), message, Severity.WARNING))
        return IndicatorRow(
            rule,
            entry,
            LACKS_FIGURE,
            case.applies.deciding_names(values),
            case,
            limit_of(case, values),
        )
    if entry.not_used:
        outcome = NOT_USED if _has_evidence(entry, record) else LACKS_EVIDENCE
        return IndicatorRow(rule, entry, outcome, case.applies.deciding_names(values), case)
    row = _measured(rule, entry, case, record, standard, path, remarks)
    if not rule.parts:
        return row
    parts = tuple(
        _measured(part, given, part.cases[0], record, standard, (*path, "parts", key), remarks)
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


def _excluded_value(entry: Entry, rule: Indicator, standard: Standard) -> Amount | None:
    if entry.figure is None:
        return None
    try:
        return amount_of(entry.figure, rule, standard.sample_rule, None, rule.better)
    except ZeroDivisionError:
        return None


def _measured(
    rule: Indicator,
    entry: Entry,
    case: Case,
    record: Record,
    standard: Standard,
    path: KeyPath,
    remarks: list[Remark],
) -> IndicatorRow:
    values, samples = record.values, entry.figure.samples if entry.figure else ()
    limit = limit_of(case, values)
    better = direction(rule, limit)

    def amount(figure: Figure | None, at: KeyPath) -> Amount | None:
        if figure is None:
            return None
        try:
            result = amount_of(figure, rule, standard.sample_rule, limit, better)
        except ZeroDivisionError:
            message = msg("With these inputs the formula divides by zero. Check them.")
            remarks.append(Remark("zero-divisor", (*at, "inputs"), message, Severity.ERROR))
            return None
        if figure.inputs:
            remarks.extend(_input_remarks(figure.inputs, result, rule, (*at, "inputs")))
        return result

    value, base = amount(entry.figure, path), amount(entry.base, (*path, "base"))
    if limit and value is not None and (carriers := _deciding_carriers(entry, rule, value, limit)):
        message = msg(
            "{name}: the catalogue's coefficients for {carriers} alone decide this row, and a "
            "works' own are often far lower. Give each its `coefficient`.",
            name=rule.name,
            carriers=carriers,
        )
        remarks.append(Remark("own-coefficients", (*path, "inputs"), message, Severity.WARNING))
        outcome, room = LACKS_COEFFICIENT, None
    else:
        outcome = _outcome(entry, case, value, limit, record, path, remarks)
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


def _deciding_carriers(entry: Entry, rule: Indicator, value: Amount, limit: Limit) -> list[Text]:
    """The carriers whose coefficients, if the works gave its own, could turn the row."""
    widened = entry.figure and entry.met is not False and with_lowest_coefficients(entry.figure)
    if not widened or meets(value, limit) is None:
        return []
    span = amount_of(widened, rule, "", limit, "")
    if span is None or meets(span, limit) is not None:
        return []
    uses = (use for each in (widened.inputs or {}).values() for use in each.carriers)
    return list(dict.fromkeys(use.name for use in uses if use.source and lowest_share(use)))


def _input_remarks(
    inputs: Collection[str], result: Amount | None, rule: Indicator, path: KeyPath
) -> Iterator[Remark]:
    if result is not None:
        span = as_interval(result)
        too_low = not rule.signed and span.all_below(ZERO)
        if too_low or (rule.ceiling is not None and span.all_above(rule.ceiling)):
            message = msg(
                "These inputs give {value} {unit}, which cannot be. Check them and their units.",
                value=result,
                unit=rule.unit,
            )
            yield Remark("impossible-result", path, message, Severity.ERROR)
    elif rule.formula and not rule.formula.valid:
        message = msg(
            "The units of this standard's formula do not fit the row, so its inputs are not used. "
            "Give the figure itself."
        )
        yield Remark("unsound-formula", path, message, Severity.WARNING)
    elif rule.formula and (absent := tuple(k for k in rule.formula.inputs if k not in inputs)):
        message = msg(
            "There is no figure until every input is given: {inputs}. Write 0 for what is none.",
            inputs=absent,
        )
        yield Remark("absent-inputs", path, message)


def _outcome(
    entry: Entry,
    case: Case,
    value: Amount | None,
    limit: Limit | None,
    record: Record,
    path: KeyPath,
    remarks: list[Remark],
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
        if entry.met and value is None:
            message = msg(
                "A limit decides this row, so a finding alone does not pass it. Give the figure."
            )
            remarks.append(Remark("finding-without-figure", (*path, "met"), message))
        elif entry.met:
            message = msg(
                "A finding cannot settle a figure that could lie on either side of the limit. "
                "Give a closer figure, or the year's totals."
            )
            remarks.append(Remark("finding-beside-bound", (*path, "met"), message))
        return LACKS_FIGURE if value is None else UNDECIDED
    if entry.met and not within:
        message = msg(
            "`met` is true, but the figure breaks the limit. Correct the figure, or remove `met`.",
            in_form=msg(
                "The figure breaks the limit, but `met` says `true`. Correct the figure, or clear "
                "`met`."
            ),
        )
        remarks.append(Remark("met-but-fails", (*path, "met"), message, Severity.ERROR))
    elif entry.met is False and within:
        message = msg(
            "`met` is false, but the figure meets the limit. Correct the figure, or remove `met`.",
            in_form=msg(
                "The figure meets the limit, but `met` says `false`. Correct the figure, or clear "
                "`met`."
            ),
        )
        remarks.append(Remark("not-met-but-passes", (*path, "met"), message, Severity.ERROR))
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
