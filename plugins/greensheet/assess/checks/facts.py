"""Facts that the rest of the record contradicts."""

from collections.abc import Iterable, Iterator, Sequence

from greensheet.assess.checks.consumption import production_lines, used_material
from greensheet.assess.checks.sizes import fact_doubts
from greensheet.assess.figures import amount_of
from greensheet.assess.limits import limit_of, meets
from greensheet.assess.rows import NOT_APPLICABLE
from greensheet.model.assessment import IndicatorRow, Row
from greensheet.model.problem import KeyPath, Severity
from greensheet.model.record import NO_ENTRY, Figure, Record
from greensheet.model.remark import Doubt, Notice, Remark
from greensheet.model.standard import YEAR, Case, Fact, Indicator, Standard
from greensheet.model.text import Text, fold, msg


def fact_checks(rows: Sequence[Row], record: Record, standard: Standard) -> Iterator[Notice]:
    doubts = [
        *fact_doubts(record, standard),
        *_unlisted_processes(record, standard),
        *_broken_expectations(record, standard),
        *_excluded_failures(rows, record, standard),
    ]
    yield from doubts
    yield from _unused_entries(rows, doubts)


def _unlisted_processes(record: Record, standard: Standard) -> Iterator[Doubt]:
    """Production lines whose process is one of a list's options, and is not listed."""
    named = {line.process for line in production_lines(record, standard)}
    for key, listed in record.facts.items():
        if not isinstance(listed, tuple):
            continue
        fact = standard.facts[key]
        for option, name in fact.options.items():
            if name in named and not _is_listed(name, fact, listed):
                message = msg(
                    "The inventory has production data for {process}, which “{fact}” leaves "
                    "out. Is it part of the route?",
                    process=name,
                    fact=fact.name,
                )
                path = ("facts", key, option)
                yield Doubt(key, "doubt-unlisted-process", path, message, (option,))


def _is_listed(name: Text, fact: Fact, listed: tuple[str, ...]) -> bool:
    """A works with one kind of furnace calls it by the short name that another kind has."""
    names = [fold(" ".join(fact.options[key].versions.values())) for key in listed]
    short = [fold(each).partition("(")[0].strip() for each in name.versions.values()]
    return any(all(each in full for each in short) for full in names)


def _broken_expectations(record: Record, standard: Standard) -> Iterator[Doubt]:
    for rule in standard.expectations:
        if rule.must.if_known(record.values) is not False or used_material(
            record, rule.unless_uses
        ):
            continue
        message = msg("{text}", text=rule.message)
        if material := used_material(record, rule.if_uses):
            message = msg(
                "The inventory has {material}. {text}", material=material, text=rule.message
            )
        elif rule.if_uses:
            continue
        names = _open_names(rule.must.deciding_names(record.values), record)
        yield Doubt(rule.fact, "doubt-unlikely-facts", ("facts", rule.fact), message, names)


def _excluded_failures(rows: Iterable[Row], record: Record, standard: Standard) -> Iterator[Doubt]:
    for row, path in _excluded(rows):
        if _would_fail(row, record, standard):
            fact = standard.fact_named(row.because[0]) if row.because else YEAR
            subject = row.rule.id if fact is YEAR else fact.id
            message = msg(
                "{name}: the result given might fail, and “{fact}” excludes the row. Does the row "
                "apply after all?",
                name=row.rule.name,
                fact=fact.name,
            )
            names = _open_names(row.because, record)
            yield Doubt(subject, "doubt-excluded-failure", path, message, names)


def _unused_entries(rows: Iterable[Row], doubts: Sequence[Doubt]) -> Iterator[Remark]:
    """Where the facts are in doubt, removing the entries may be the wrong advice."""
    paths, names = {d.path for d in doubts}, {name for d in doubts for name in d.names}
    for row, path in _excluded(rows):
        entry = row.entry
        is_given = (
            entry.figure or entry.base or entry.parts or entry.not_used or entry.met is not None
        )
        if is_given and path not in paths and names.isdisjoint(row.because):
            message = msg(
                "`{id}` does not apply to this product, so its entry is not used. "
                "Remove it, or correct the facts.",
                id=row.rule.id,
            )
            yield Remark("not-applicable", path, message, Severity.WARNING)


def _excluded(rows: Iterable[Row]) -> Iterator[tuple[Row, KeyPath]]:
    for row in rows:
        if row.entry is not NO_ENTRY and row.outcome is NOT_APPLICABLE:
            yield row, (row.section, row.rule.id)


def _open_names(names: Iterable[str], record: Record) -> tuple[str, ...]:
    """A typo leaves something out. What the record says that it has is taken as meant."""
    return tuple(name for name in names if record.values[name] is not True)


def _would_fail(row: Row, record: Record, standard: Standard) -> bool:
    if row.entry.met is False or not isinstance(row, IndicatorRow):
        return row.entry.met is False
    figures = {row.rule.parts[key]: figure for key, figure in row.entry.parts.items()}
    figures |= {row.rule: row.entry.figure} if row.entry.figure else {}
    for rule, figure in figures.items():
        cases = [case for case in rule.cases if not (case.attested or case.no_limit)]
        if cases and all(_breaks(figure, rule, case, record, standard) for case in cases):
            return True
    return False


def _breaks(
    figure: Figure, rule: Indicator, case: Case, record: Record, standard: Standard
) -> bool:
    try:
        limit = limit_of(case, record.values)
        amount = amount_of(figure, rule, standard.sample_rule, limit)
    except (KeyError, ZeroDivisionError):
        return True  # Its limit rests on facts that are not given, so nothing can clear it.
    return bool(limit and amount is not None and meets(amount, limit) is False)
