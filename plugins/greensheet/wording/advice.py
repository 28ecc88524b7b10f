"""What the figures say, in sentences: what decided the verdict, and what would improve it."""

from collections.abc import Iterator
from fractions import Fraction

from greensheet.model.assessment import Assessment, Remedy, Status, Verdict
from greensheet.model.digits import show_at_least
from greensheet.model.standard import Input
from greensheet.model.text import msg
from greensheet.wording.language import Language
from greensheet.wording.life_cycle import largest_contributors, report_gap
from greensheet.wording.row_words import RowWords

# Templates, a publisher's too, reach all of these as `advice`.
__all__ = ["largest_contributors", "remedy_lines", "report_gap", "verdict_reason"]

THOUSANDFOLD = {"kgce": "tce", "kg": "t"}


def verdict_reason(assessment: Assessment, _: Language) -> str:
    if assessment.verdict is Verdict.CONFORMS:
        return _(
            "All {n} binding rows that apply pass, and a life-cycle assessment report is given.",
            n=len(assessment.binding(Status.PASS)),
        )
    if assessment.verdict is Verdict.FAILS:
        return _("Binding rows that fail: {n}.", n=len(assessment.binding(Status.FAIL)))
    if unsettled := assessment.binding(Status.MISSING, Status.UNDECIDED):
        return _("No binding row fails. Still missing or undecided: {n}.", n=len(unsettled))
    return _("Every binding row that applies passes, but the report is not complete.")


def remedy_lines(remedy: Remedy, words: RowWords) -> Iterator[str]:
    """The change to the figure, then each change to one input that would be enough by itself."""
    _, row, change = words.language, remedy.row, remedy.figure_change
    limit = words.own_limit(row)
    if row.limit is None:
        yield _("An assessor must find that it is met: {limit}", limit=limit)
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
