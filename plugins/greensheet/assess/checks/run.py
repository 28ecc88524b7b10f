"""Runs every check, and closes the doubts that the record confirms."""

from collections.abc import Iterator, Sequence, Set
from dataclasses import replace

from greensheet.assess.checks.consumption import consumption_doubts, typical_doubts
from greensheet.assess.checks.data_rules import data_remarks
from greensheet.assess.checks.dates import date_doubts, placeholder_doubts
from greensheet.assess.checks.entries import entry_remarks
from greensheet.assess.checks.evidence import evidence_doubts, expired_evidence
from greensheet.assess.checks.facts import fact_checks
from greensheet.assess.checks.footprint import inventory_checks
from greensheet.assess.checks.results import result_doubts
from greensheet.assess.checks.sizes import UNUSUAL, size_checks
from greensheet.assess.impacts.ranges import RangeEstimator
from greensheet.model.assessment import IndicatorRow, Row
from greensheet.model.impact import LifeCycle
from greensheet.model.problem import Severity
from greensheet.model.record import Record
from greensheet.model.remark import DATES, INVENTORY, NAME, Doubt, Notice, Remark
from greensheet.model.standard import Check, Standard
from greensheet.model.text import NO_TEXT, msg


def doubts_and_remarks(
    found: Sequence[Notice], record: Record, standard: Standard
) -> tuple[tuple[Doubt, ...], tuple[Remark, ...]]:
    """The doubts with the record's reasons, open ones first, and the remarks."""
    doubts = [_with_confirmation(x, record, standard) for x in found if isinstance(x, Doubt)]
    doubts.sort(key=lambda doubt: (not doubt.is_open, doubt.subject == INVENTORY))
    remarks = [each for each in found if isinstance(each, Remark)]
    # A reason beside an unusual figure is not needless: earlier releases asked for one.
    asked = {str(each.path[1]) for each in remarks if each.code == UNUSUAL}
    asked |= {_confirmed_under(doubt, record) for doubt in doubts}
    return tuple(doubts), (*remarks, *_needless_confirmations(record, asked))


def run_checks(
    footprint: RangeEstimator,
    standard: Standard,
    rows: Sequence[Row],
    life_cycle: LifeCycle,
    today: str,
) -> Iterator[Notice]:
    record = footprint.record
    yield from placeholder_doubts(record)
    yield from date_doubts(record, standard, today)
    yield from expired_evidence(record)
    for row in rows:
        if isinstance(row, IndicatorRow) and row.case:
            yield from entry_remarks(row, (row.section, row.rule.id), record)
    if standard.lca:
        yield from inventory_checks(footprint, life_cycle.impacts, standard)
        yield from data_remarks(footprint, life_cycle.absent_items)
    yield from fact_checks(rows, record, standard)
    for row in rows:
        yield from evidence_doubts(row, record.year, standard)
        if isinstance(row, IndicatorRow) and row.case:
            yield from (sizes := [*size_checks(row, standard.lca)])
            # A typo in a figure explains what contradicts that figure, so it is asked alone.
            has_typo = any(isinstance(each, Doubt) for each in sizes)
            if row.rule.footprint and (not has_typo or row.rule.id in record.confirmed):
                yield from typical_doubts(row, record, life_cycle.impacts)
            if not has_typo:
                yield from result_doubts(row, standard)
                yield from consumption_doubts(row, record, standard, life_cycle.impacts)


def _with_confirmation(doubt: Doubt, record: Record, standard: Standard) -> Doubt:
    impossible = doubt.impossible and Check.IMPOSSIBLE in standard.checks
    reason = record.confirmed.get(_confirmed_under(doubt, record), NO_TEXT)
    stays_open = impossible or doubt.needs_verification
    return replace(doubt, impossible=impossible, confirmed=NO_TEXT if stays_open else reason)


def _confirmed_under(doubt: Doubt, record: Record) -> str:
    """Records of the second release confirm a name under `dates`."""
    return DATES if doubt.subject == NAME and NAME not in record.confirmed else doubt.subject


def _needless_confirmations(record: Record, asked: Set[str]) -> Iterator[Remark]:
    for subject in (each for each in record.confirmed if each not in asked):
        message = msg(
            "Nothing about `{subject}` is in doubt, so this confirmation is not used. Remove it.",
            subject=subject,
        )
        yield Remark("needless-confirmation", ("confirmed", subject), message, Severity.WARNING)
