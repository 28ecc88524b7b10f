"""What the figures say, in sentences: what decided the verdict, and what would improve it."""

from collections.abc import Iterator

from greensheet.model.assessment import (
    AlternativeRow,
    Assessment,
    IndicatorRow,
    Remedy,
    Status,
    Verdict,
)
from greensheet.model.digits import show_at_least
from greensheet.model.fraction import Fraction
from greensheet.model.standard import Input
from greensheet.model.text import msg
from greensheet.wording.impacts import largest_contributors
from greensheet.wording.language import Language
from greensheet.wording.life_cycle import report_gap
from greensheet.wording.row_words import RowWords

# Templates, a publisher's too, reach all of these as `advice`.
__all__ = [
    "group_line",
    "largest_contributors",
    "next_level_lines",
    "remedy_lines",
    "report_gap",
    "untested_text",
    "verdict_reason",
]

THOUSANDFOLD = {"kgce": "tce", "kg": "t"}


def verdict_reason(assessment: Assessment, _: Language) -> str:
    if assessment.verdict is Verdict.CONFORMS:
        n = len(assessment.binding(Status.PASS))
        if not assessment.standard.lca:
            return _("Every binding row that applies passes ({n}).", n=n)
        return _(
            "Every binding row that applies passes ({n}), and a life-cycle assessment report "
            "is given.",
            n=n,
        )
    if assessment.verdict is Verdict.FAILS:
        return _("Binding rows that fail: {n}.", n=len(assessment.binding(Status.FAIL)))
    if doubts := assessment.open_doubts:
        return _("It cannot conform while the data is in doubt. Open doubts: {n}.", n=len(doubts))
    if unsettled := assessment.binding(Status.MISSING, Status.UNDECIDED):
        return _("No binding row fails. Still missing or undecided: {n}.", n=len(unsettled))
    if assessment.report_lacks:
        return _("Every binding row that applies passes, but the report is not complete.")
    return _("Too few rows apply to this product to decide it.")


def untested_text(assessment: Assessment, _: Language) -> str:
    rows = [
        _("{name} (said not to be used)", name=row.rule.name)
        if row.outcome.not_used
        else _(
            "{name} (parts measured: {n} of {total})",
            name=row.rule.name,
            n=row.parts_measured,
            total=len(row.parts),
        )
        for row in assessment.untested
    ]
    return _("Not tested, or only in part: {rows}.", rows=_("; ").join(rows)) if rows else ""


def group_line(group: AlternativeRow, _: Language) -> str:
    return _(
        "At least {needed} of these must pass: {rows}. Passing: {n}.",
        needed=group.needed,
        rows=[row.rule.name for row in group.rows],
        n=group.passed,
    )


def next_level_lines(assessment: Assessment, words: RowWords) -> Iterator[tuple[IndicatorRow, str]]:
    """Each row that falls short of the next level, and what would reach it."""
    _, step = words.language, assessment.next_level
    if step is None:
        return
    grouped = {row.rule: group for group in assessment.alternatives for row in group.rows}
    for row in step.rows:
        short = [part for part in row.parts if part.level == row.level and part.level_limits]
        limit = _("; ").join(
            _.pair(part.rule.name, words.own_limit(part, step.level)) for part in short
        )
        line = _("Bring it to {limit}.", limit=limit or words.own_limit(row, step.level))
        if group := grouped.get(row.rule):
            line = _(
                "{advice} At least {needed} of its group must reach the level.",
                advice=line,
                needed=group.needed,
            )
        yield row, line


def remedy_lines(remedy: Remedy, words: RowWords) -> Iterator[str]:
    """The change to the figure, then each change to one input that would be enough by itself."""
    _, row, change = words.language, remedy.row, remedy.figure_change
    limit = words.own_limit(row)
    if failing := [part for part in row.parts if part.outcome.status is Status.FAIL]:
        limits = (f"{_.say(part.rule.name)} {words.own_limit(part)}" for part in failing)
        yield _("Bring it to {limit}.", limit=_("; ").join(limits))
    elif row.limit is None:
        yield _("It must be shown that this is met: {limit}", limit=limit)
    elif change is None or row.rule.scale:
        yield _("Bring it to {limit}.", limit=limit)
    else:
        size = words.measured(show_at_least(abs(change)), row.rule.unit)
        if change < 0:
            yield _("Lower it by {size}, to {limit}.", size=size, limit=limit)
        else:
            yield _("Raise it by {size}, to {limit}.", size=size, limit=limit)
    for term, step in remedy.input_changes:
        yield _input_change(term, step, words)


def _input_change(term: Input, step: Fraction, words: RowWords) -> str:
    _, size, unit = words.language, abs(step), term.unit
    if unit in THOUSANDFOLD and size >= 10_000:
        size, unit = size / 1000, THOUSANDFOLD[unit]
    amount = words.measured(show_at_least(size), unit)
    if term.yearly:
        wording = (
            msg("{name}: {size} less a year") if step < 0 else msg("{name}: {size} more a year")
        )
    else:
        wording = msg("{name}: {size} less") if step < 0 else msg("{name}: {size} more")
    return _(wording.template, name=term.name, size=amount)
