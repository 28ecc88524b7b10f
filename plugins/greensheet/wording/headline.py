"""A product's result in a few words: its verdict, its level, and whether it still stands."""

from collections import defaultdict

from greensheet.model.assessment import Assessment, Status, Verdict
from greensheet.model.register import Standing
from greensheet.model.text import msg
from greensheet.wording.advice import report_gap, verdict_reason
from greensheet.wording.labels import STANDINGS, STATUSES, VERDICTS
from greensheet.wording.language import Language

LACKS = {
    (Status.MISSING, "figure"): msg("No figure"),
    (Status.MISSING, "finding"): msg("No finding"),
    (Status.MISSING, "evidence"): msg("No evidence"),
    (Status.UNDECIDED, "finding"): msg("Needs a finding (`met`) beside its figure"),
    (Status.UNDECIDED, "coefficient"): msg("Needs the works' own coefficients"),
}


def verdict_and_level(assessment: Assessment, _: Language) -> str:
    level = assessment.standard.levels.get(assessment.level or "")
    return " · ".join(_.say(part) for part in (VERDICTS[assessment.verdict], level) if part)


def headline(assessment: Assessment, _: Language) -> str:
    text, standing = verdict_and_level(assessment, _), assessment.standing
    return text if standing is Standing.CURRENT else f"{text} · {_.say(STANDINGS[standing])}"


def why_incomplete(assessment: Assessment, _: Language) -> tuple[str, ...]:
    """Everything that keeps an Incomplete record from a verdict, by the ids that it uses."""
    if assessment.verdict is not Verdict.INCOMPLETE:
        return ()
    lists: dict[str, list[str]] = defaultdict(list)
    for doubt in assessment.open_doubts:
        lists[_("Cannot be right") if doubt.impossible else _("In doubt")].append(doubt.subject)
    for row in assessment.binding(Status.MISSING, Status.UNDECIDED):
        status, lacks = row.outcome.status, row.outcome.lacks
        if not row.outcome.in_doubt:
            lists[_.say(LACKS.get((status, lacks), STATUSES[status]))].append(row.rule.id)
    lines = [_.pair(what, list(dict.fromkeys(ids))) for what, ids in lists.items()]
    return tuple(filter(None, (*lines, report_gap(assessment, _)))) or (
        verdict_reason(assessment, _),
    )
