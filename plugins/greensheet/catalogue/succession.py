"""Checks a record against the earlier records of its product."""

from collections.abc import Sequence

from greensheet.model.amount import Amount, as_interval
from greensheet.model.assessment import Assessment
from greensheet.model.confidential import ITEMS
from greensheet.model.digits import show_amount
from greensheet.model.fraction import Fraction
from greensheet.model.problem import Severity
from greensheet.model.producers import ProducerKey, producer_key
from greensheet.model.record import Producer, Record
from greensheet.model.text import fold, msg
from greensheet.reading.document.tree import Document
from greensheet.wording.labels import WITHHELD, with_unit

# A base figure may be the earlier one rounded, but to no fewer digits than these.
DIGITS_KEPT = 3


def check_succession(later: Assessment, earlier: Sequence[Assessment], document: Document) -> None:
    """Report where a record disagrees with `earlier`, which starts with the one it replaces."""
    _same_product(later, earlier[0], document)
    if not document.valid:
        return
    _report_number(later, earlier, document)
    _confidential(later.record, earlier[0].record, document)
    of_base_year = (each for each in earlier if each.record.year == later.record.base_year)
    base = next(of_base_year, None)
    if base and base.standard is later.standard and not later.record.base_product:
        _base_figures(later, base, document)


def key_of(producer: Producer) -> ProducerKey:
    names = *producer.name.versions.values(), *producer.former_names
    return producer_key(producer.credit_code, names)


def _same_product(later: Assessment, earlier: Assessment, document: Document) -> None:
    """Report a `replaces` that may name another product, which it would show as replaced."""
    new, old, at = later.record, earlier.record, ("replaces",)
    codes = {new.producer.credit_code, old.producer.credit_code}
    if old.year > new.year:
        message = msg(
            "`{id}` is for {year}, which is later. Put `replaces` in the later record.",
            id=old.id,
            year=old.year,
        )
        document.report(at, "replaces-later-year", message)
    elif len(codes - {""}) > 1:
        message = msg(
            "`{id}` has another producer's credit code. Correct the id or the code. If the "
            "product has changed hands, withdraw that record and remove `replaces`.",
            id=old.id,
        )
        document.report(at, "replaces-other-producer", message)
    elif not key_of(new.producer).matches(key_of(old.producer)):
        message = msg(
            "`{id}` is by {producer}. Check the id. If the producer has been renamed, give its "
            "`credit_code` in both records.",
            id=old.id,
            producer=old.producer.name,
        )
        document.report(at, "replaces-other-name", message, Severity.WARNING)
    elif later.standard is not earlier.standard and not earlier.standard.successor:
        message = msg(
            "`{id}` is assessed by `{standard}`, which names no successor. "
            "Check that it is the same product.",
            id=old.id,
            standard=earlier.standard.id,
        )
        document.report(at, "replaces-other-standard", message, Severity.WARNING)


def _report_number(later: Assessment, earlier: Sequence[Assessment], document: Document) -> None:
    number = fold(later.record.report.number)
    for old in (each.record for each in earlier if each.record.year != later.record.year):
        if number and fold(old.report.number) == number:
            message = msg(
                "`{id}` gives the same report number for {year}. Give this year's report.",
                id=old.id,
                year=old.year,
            )
            at = ("lca", "report", "number")
            document.report(at, "report-carried-over", message, Severity.WARNING)
            return


def _confidential(new: Record, old: Record, document: Document) -> None:
    """One year's data says much of another's."""
    if differing := [x for x in ITEMS if (x in new.confidential) != (x in old.confidential)]:
        message = msg(
            "Of this record and `{id}`, one keeps confidential what the other publishes: {items}. "
            "Check that the producer wants that.",
            id=old.id,
            items=[WITHHELD[item] for item in differing],
        )
        # To publish on purpose, a record gives `confidential: []`.
        stated = document.root.child("confidential")
        is_meant = new.confidential or (stated and stated.value == [])
        severity = Severity.NOTE if is_meant else Severity.WARNING
        document.report(("replaces",), "confidential-differs", message, severity)


def _base_figures(later: Assessment, base: Assessment, document: Document) -> None:
    for row, old in zip(later.indicators, base.indicators, strict=True):
        if row.change and old.value is not None and not agree(row.change.base, old.value):
            message = msg(
                "The base figure is {base}, but `{id}` gives {figure} for {year}. "
                "Correct one of them.",
                base=_shown(row.change.base, old.value, row.rule.unit),
                figure=_shown(old.value, row.change.base, row.rule.unit),
                id=base.record.id,
                year=base.record.year,
            )
            at = ("indicators", row.rule.id, "base")
            document.report(at, "base-disagrees", message, Severity.WARNING)


def agree(one: Amount, other: Amount) -> bool:
    if isinstance(one, Fraction) and isinstance(other, Fraction):
        return _is_rounding(one, other) or _is_rounding(other, one)
    gap = as_interval(one) - other
    return not (gap.all_above(Fraction(0)) or gap.all_below(Fraction(0)))


def _is_rounding(short: Fraction, full: Fraction) -> bool:
    if not short:
        return not full
    step = Fraction(1)
    while abs(short) >= step * 10**DIGITS_KEPT:
        step *= 10
    while abs(short) < step * 10 ** (DIGITS_KEPT - 1) or (short % step and step > abs(short) / 1e9):
        step /= 10
    return abs(short - full) <= step / 2


def _shown(amount: Amount, other: Amount, unit: str) -> str:
    """Show an amount with enough digits to tell it from `other`."""
    apart_from = (other,) if isinstance(other, Fraction) else ()
    return with_unit(show_amount(amount, apart_from), unit, "en")
