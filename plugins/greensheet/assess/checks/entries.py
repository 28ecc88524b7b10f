"""Entries that their row cannot use as they are given."""

from collections.abc import Iterator

from greensheet.assess.figures import amount_of
from greensheet.assess.limits import meets
from greensheet.assess.rows import deciding_carriers
from greensheet.model.amount import ZERO, Amount, as_interval
from greensheet.model.assessment import IndicatorRow
from greensheet.model.problem import KeyPath, Severity
from greensheet.model.record import Figure, Record
from greensheet.model.remark import Remark
from greensheet.model.standard import Indicator
from greensheet.model.text import msg


def entry_remarks(row: IndicatorRow, path: KeyPath, record: Record) -> Iterator[Remark]:
    rule, entry, value, limit = row.rule, row.entry, row.value, row.limit
    if entry.not_used:
        if not rule.can_be_unused(record.values):
            message = msg(
                "{name}: the facts say that the works uses what this row measures, so `not_used` "
                "does not count. Give the result, or correct the facts.",
                name=rule.name,
            )
            yield Remark("used-by-facts", (*path, "not_used"), message, Severity.WARNING)
        return
    if entry.figure and entry.figure.inputs:
        yield from _input_remarks(entry.figure, value, rule, (*path, "inputs"))
    if entry.base and entry.base.inputs:
        base = row.change.base if row.change else None
        yield from _input_remarks(entry.base, base, rule, (*path, "base", "inputs"))
    if row.margin is None and (carriers := deciding_carriers(entry, rule, value, limit)):
        message = msg(
            "{name}: the catalogue's coefficients for {carriers} alone decide this row, and a "
            "works' own are often far lower. Give each its `coefficient`.",
            name=rule.name,
            carriers=carriers,
        )
        yield Remark("own-coefficients", (*path, "inputs"), message, Severity.WARNING)
    elif limit and entry.met is not None:
        within = None if value is None else meets(value, limit)
        yield from _finding_remarks(entry.met, value, within, (*path, "met"))
    for part in row.parts:
        yield from entry_remarks(part, (*path, "parts", part.rule.id), record)


def _input_remarks(
    figure: Figure, result: Amount | None, rule: Indicator, path: KeyPath
) -> Iterator[Remark]:
    inputs = figure.inputs or {}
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
    else:
        try:
            amount_of(figure, rule, "", None)
        except ZeroDivisionError:
            message = msg("With these inputs the formula divides by zero. Check them.")
            yield Remark("zero-divisor", path, message, Severity.ERROR)


def _finding_remarks(
    met: bool, value: Amount | None, within: bool | None, path: KeyPath
) -> Iterator[Remark]:
    if met and value is None:
        message = msg(
            "A limit decides this row, so a finding alone does not pass it. Give the figure."
        )
        yield Remark("finding-without-figure", path, message)
    elif met and within is None:
        message = msg(
            "A finding cannot settle a figure that could lie on either side of the limit. "
            "Give a closer figure, or the year's totals."
        )
        yield Remark("finding-beside-bound", path, message)
    elif met and not within:
        message = msg(
            "`met` is true, but the figure breaks the limit. Correct the figure, or remove `met`.",
            in_form=msg(
                "The figure breaks the limit, but `met` says `true`. Correct the figure, or clear "
                "`met`."
            ),
        )
        yield Remark("met-but-fails", path, message, Severity.ERROR)
    elif within and not met:
        message = msg(
            "`met` is false, but the figure meets the limit. Correct the figure, or remove `met`.",
            in_form=msg(
                "The figure meets the limit, but `met` says `false`. Correct the figure, or clear "
                "`met`."
            ),
        )
        yield Remark("not-met-but-passes", path, message, Severity.ERROR)
