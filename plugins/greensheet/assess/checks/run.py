"""Runs every check, closes what the record confirms, and marks the rows still in doubt."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TypeVar

from greensheet.assess.checks.consumption import consumption_doubts
from greensheet.assess.checks.dates import date_doubts, placeholder_doubts
from greensheet.assess.checks.evidence import evidence_doubts
from greensheet.assess.checks.facts import (
    broken_expectations,
    excluded_failures,
    unlisted_processes,
    unused_entries,
)
from greensheet.assess.checks.results import result_doubts
from greensheet.assess.checks.sizes import fact_doubts, size_doubts
from greensheet.assess.rows import NOT_APPLICABLE
from greensheet.model.assessment import (
    BaseYearChange,
    IndicatorRow,
    Outcome,
    RequirementRow,
    Row,
    Status,
    Trend,
)
from greensheet.model.impact import LifeCycle
from greensheet.model.problem import Severity
from greensheet.model.record import Record
from greensheet.model.remark import DATES, NAME, Doubt, Remark
from greensheet.model.standard import Check, Standard
from greensheet.model.text import NO_TEXT, msg

AnyRow = TypeVar("AnyRow", RequirementRow, IndicatorRow)
IN_DOUBT = Outcome(Status.UNDECIDED, in_doubt=True)


def find_doubts(
    record: Record,
    standard: Standard,
    rows: Sequence[Row],
    life_cycle: LifeCycle,
    today: str,
    remarks: list[Remark],
) -> Iterator[Doubt]:
    yield from placeholder_doubts(record)
    yield from date_doubts(record, standard, today)
    about_facts = [
        *fact_doubts(record, standard),
        *unlisted_processes(record, standard),
        *broken_expectations(record, standard),
        *excluded_failures(rows, record, standard),
    ]
    yield from about_facts
    remarks += unused_entries(rows, about_facts)
    for row in rows:
        yield from evidence_doubts(row, record.year, standard)
        if isinstance(row, IndicatorRow) and row.case:
            # A typo in a figure explains what contradicts that figure, so it is asked alone.
            yield from [*size_doubts(row, standard.lca, remarks)] or (
                *result_doubts(row, standard),
                *consumption_doubts(row, record, standard, life_cycle.impacts),
            )


def with_confirmations(
    doubts: Sequence[Doubt], record: Record, standard: Standard, remarks: list[Remark]
) -> tuple[Doubt, ...]:
    """The doubts with the record's reasons, open ones first."""
    # A reason beside an unusual figure is not needless: earlier releases asked for one.
    answered, used = [], {each.path[1] for each in remarks if each.code == "unusual-figure"}
    for doubt in doubts:
        # Records of the second release confirm a name under `dates`.
        subject = DATES if doubt.subject == NAME and NAME not in record.confirmed else doubt.subject
        impossible = doubt.impossible and Check.IMPOSSIBLE in standard.checks
        reason = NO_TEXT if impossible else record.confirmed.get(subject, NO_TEXT)
        answered.append(replace(doubt, impossible=impossible, confirmed=reason))
        used.add(subject)
    for subject in (each for each in record.confirmed if each not in used):
        message = msg(
            "Nothing about `{subject}` is in doubt, so this confirmation is not used. Remove it.",
            subject=subject,
        )
        remarks.append(
            Remark("needless-confirmation", ("confirmed", subject), message, Severity.WARNING)
        )
    return tuple(sorted(answered, key=lambda doubt: not doubt.is_open))


def mark_undecided(row: AnyRow, doubts: Sequence[Doubt]) -> AnyRow:
    """Undecided, if an open doubt is about the row or about a fact that sets its limit."""
    paths = {doubt.path for doubt in doubts if doubt.is_open and _touches(doubt, row)}
    if not paths or row.outcome is NOT_APPLICABLE:
        return row
    if isinstance(row, RequirementRow):
        return replace(row, outcome=IN_DOUBT)
    parts = tuple(
        replace(part, outcome=IN_DOUBT, margin=None)
        if ("indicators", row.rule.id, "parts", part.rule.id) in paths
        else part
        for part in row.parts
    )
    # Nor can a figure in doubt be said to be near its limit, or better than before.
    change = row.change and BaseYearChange(row.change.base, Trend.UNKNOWN, None)
    return replace(row, outcome=IN_DOUBT, parts=parts, margin=None, change=change)


def _touches(doubt: Doubt, row: Row) -> bool:
    if doubt.path[:2] == (row.section, row.rule.id) and not doubt.names:
        return True
    if isinstance(row, RequirementRow) or row.case is None or row.value is None:
        return False
    names = {name for end in (row.case.min, row.case.max) if end for name in end.names()}
    if len(row.rule.cases) > 1:
        names.update(row.because)
    return not names.isdisjoint(doubt.names)
