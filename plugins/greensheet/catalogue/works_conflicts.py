"""Finds where the records of one site, year and standard disagree about the works."""

from collections.abc import Iterator, Sequence
from typing import Any

from greensheet.catalogue.succession import agree
from greensheet.model.assessment import Assessment, IndicatorRow, Row, Status
from greensheet.model.problem import KeyPath
from greensheet.model.standard import Standard
from greensheet.model.text import Message, msg

CODE = "works-conflict"
# By the key of a works' fact or row, all that its verdict rests on. Evidence may differ.
Results = dict[KeyPath, dict[str, Any]]
DECIDED = {Status.PASS: True, Status.FAIL: False}


def works_results(assessment: Assessment) -> Results:
    facts = assessment.record.facts
    results: Results = {("facts", key): {"is": value} for key, value in facts.items()}
    results |= {(row.section, row.rule.id): _row_results(row) for row in assessment.rows}
    return {path: results[path] for path in assessment.standard.works_paths if results.get(path)}


def _row_results(row: Row) -> dict[str, Any]:
    found: dict[str, Any] = {"met": row.entry.met}
    if isinstance(row, IndicatorRow):
        found["amount"] = row.excluded_value if row.value is None else row.value
        found |= {f"amount of {part.rule.id}": part.value for part in row.parts}
        if row.entry.not_used or row.entry.figure or row.entry.parts:
            found["unused"] = bool(row.entry.not_used)
        # Two figures may be the same when rounded, and yet lie on either side of one limit.
        found[repr(row.limit)] = DECIDED.get(row.outcome.status) if row.limit else None
    return {key: value for key, value in found.items() if value is not None}


def conflicts(
    records: Sequence[tuple[str, Results]], standard: Standard
) -> Iterator[tuple[str, KeyPath, Message]]:
    """Hold each of a site's records, given with its id, against the first to give each result."""
    first: dict[tuple[KeyPath, str], tuple[str, Any]] = {}
    for record_id, results in records:
        differing = {}
        for path, row in results.items():
            for key, value in row.items():
                other, theirs = first.setdefault((path, key), (record_id, value))
                if value != theirs and not (key.startswith("amount") and agree(value, theirs)):
                    differing[path] = other
        if differing:
            message = msg(
                "This and {others} are of the same site and year, but disagree on: {rows}. Correct "
                "the one that is wrong. If they are two lines, give each a site name of its own.",
                others=tuple(dict.fromkeys(differing.values())),
                rows=tuple(getattr(standard, str(part))[key].name for part, key in differing),
            )
            yield record_id, next(iter(differing)), message
