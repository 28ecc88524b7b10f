"""Assesses a record that has errors as far as it can be, so that one reply can say everything."""

from collections.abc import Iterator, Mapping
from dataclasses import fields, is_dataclass, replace
from typing import Any

from greensheet.assess.assessment import assess
from greensheet.assess.limits import AmbiguousIndicator
from greensheet.assess.verdict import IN_DOUBT, AnyRow, with_binding
from greensheet.catalogue.records import assess_document, report_doubt, standard_of
from greensheet.catalogue.rules import Rules
from greensheet.model.assessment import Assessment, Status, Verdict
from greensheet.model.expression import AbsentName, Expression, ZeroDivisor
from greensheet.model.problem import KeyPath, errors_in
from greensheet.model.record import Record
from greensheet.model.standard import Standard
from greensheet.reading.document.tree import Document
from greensheet.reading.record.links import Links

INVENTORY = ("lca", "inventory")


def assess_partly(
    record_id: str, document: Document, rules: Rules, links: Links
) -> Assessment | None:
    """`assess_document`, but a document with errors is still assessed, and its doubts reported.

    Such an assessment is Incomplete, and has no rows, doubts or impacts that an error may explain.
    """
    if assessment := assess_document(record_id, document, rules, links):
        return assessment
    scratch = document.scratch()  # the errors are already reported
    standard = standard_of(scratch, rules)
    if standard is None:
        return None
    record = rules.reader(standard).read(record_id, scratch, links, any_facts=True)
    assessment = _with_known_facts(record, standard, rules.today) if record else None
    if assessment is None:
        return None
    errors = {each.path for each in errors_in(document.problems)}
    errors = (errors | document.rejected) - {()}
    # A file that cannot be found says nothing of the figure beside it.
    in_answers = {path for path in errors if "evidence" not in path}
    # An emission that was not read would make the others seem too small for their fuels.
    lines = (document.root.nearest(path[:3]) for path in in_answers if path[:2] == INVENTORY)
    if any(line.child("emits") for line in lines):
        in_answers.add(INVENTORY)
    doubts = tuple(each for each in assessment.doubts if not _touches(in_answers, *each.path))
    reported = {(each.code, each.path) for each in document.problems}
    for doubt in doubts:
        if doubt.is_open and (doubt.code, doubt.path) not in reported:
            report_doubt(doubt, document)
    return replace(
        assessment,
        standard=standard,
        verdict=Verdict.INCOMPLETE,
        level=None,
        next_level=None,
        impacts=tuple(replace(each, range=None) for each in assessment.impacts),
        doubts=doubts,
        requirements=tuple(_known_rows(assessment.requirements, errors, in_answers)),
        indicators=tuple(_known_rows(assessment.indicators, errors, in_answers)),
        report_lacks=tuple(lack for lack in assessment.report_lacks if _is_sure(lack, errors)),
    )


def _touches(errors: set[KeyPath], *path: str | int) -> bool:
    """Whether one of the errors is at this key, inside it or around it."""
    return any(error[: len(path)] == path[: len(error)] for error in errors)


def _known_rows(
    rows: tuple[AnyRow, ...], errors: set[KeyPath], in_answers: set[KeyPath]
) -> Iterator[AnyRow]:
    """Make a row undecided if its answer has an error.

    Leave it out if its evidence has an error too, and the reply would only repeat the errors.
    """
    for row in rows:
        applies = row.outcome.status is not Status.NOT_APPLICABLE
        is_unread = applies and _touches(in_answers, row.section, row.rule.id)
        is_told = is_unread or row.outcome.in_doubt or row.outcome.lacks == "evidence"
        if not (is_told and _touches(errors, row.section, row.rule.id, "evidence")):
            yield with_binding(replace(row, outcome=IN_DOUBT)) if is_unread else row


def _is_sure(lack: str, errors: set[KeyPath]) -> bool:
    """Whether the report lacks this for certain, and not because something could not be read."""
    if lack in ("number", "date"):
        return not _touches(errors, "lca", "report", lack)
    keys = (["inventory"], ["results"], ["report", "url"])
    return not any(_touches(errors, "lca", *key) for key in keys)


def _with_known_facts(record: Record, standard: Standard, today: str) -> Assessment | None:
    """Assess the record, leaving out each rule that needs a fact which it does not give."""
    unknown: set[str] = set()
    while True:
        try:
            return assess(record, _without(standard, unknown), today)
        except AbsentName as absent:
            if absent.args[0] in unknown:
                return None
            unknown.add(absent.args[0])
        except (AmbiguousIndicator, ZeroDivisor):  # the facts contradict each other
            return None


def _without(standard: Standard, names: set[str]) -> Standard:
    def kept(rules: Mapping[str, Any]) -> dict[str, Any]:
        return {key: rule for key, rule in rules.items() if names.isdisjoint(_names_in(rule))}

    indicators, groups = kept(standard.indicators), kept(standard.alternatives)
    # The rows of a group of alternatives are decided together, or not at all.
    groups = {key: group for key, group in groups.items() if indicators.keys() >= set(group.rows)}
    lost = {row for key, g in standard.alternatives.items() if key not in groups for row in g.rows}
    return replace(
        standard,
        routes=kept(standard.routes),
        requirements=kept(standard.requirements),
        indicators={key: rule for key, rule in indicators.items() if key not in lost},
        alternatives=groups,
        expectations=tuple(e for e in standard.expectations if names.isdisjoint(_names_in(e))),
    )


def _names_in(part: object) -> Iterator[str]:
    """The names in all the expressions of a rule, wherever it keeps them."""
    if isinstance(part, Expression):
        yield from part.names()
    elif is_dataclass(part):
        yield from _names_in(tuple(getattr(part, field.name) for field in fields(part)))
    elif isinstance(part, tuple | Mapping):
        for each in part.values() if isinstance(part, Mapping) else part:
            yield from _names_in(each)
