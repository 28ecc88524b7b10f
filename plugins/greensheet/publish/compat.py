"""What only publishers' copies of earlier templates use: those of 72e44f9 and of 4f693b9."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from markupsafe import Markup

from greensheet.api.values import Json
from greensheet.model.assessment import Assessment, IndicatorRow
from greensheet.model.digits import show_estimate, show_exactly, show_part_of
from greensheet.model.fraction import Fraction
from greensheet.model.impact import Impact
from greensheet.model.text import Text, msg
from greensheet.publish.charts import geometry
from greensheet.publish.charts.margins import LEFT, RIGHT, Distance
from greensheet.publish.product.impact_tables import aligned
from greensheet.wording.impacts import coverage_text, energy_text, transport_text
from greensheet.wording.language import Language
from greensheet.wording.remarks import doubt_message

# Listed so that their translations are kept.
TEXTS = (
    msg("By substance and process"),
    msg("Limits"),
    msg("Not cradle-to-gate."),
    msg("Share"),
    msg("Substance or dataset"),
    msg(
        "Tightest first. 0 % is at the limit, and 100 % is all the room it allows: zero under a "
        "maximum, the middle of a range, the best grade, the whole for a share, or else the "
        "limit's own size."
    ),
    msg("What lies left of the line is negative."),
)


class Breakdown(NamedTuple):
    """An impact's tables. Each line ends in two cells of HTML: its amount and its share."""

    by_stage: dict[str, Markup]
    by_source: list[tuple[Text, str, Markup]]  # with its quantity and factor
    by_process: list[tuple[Text, Markup]]  # none, if no line names a process


class Coverage(NamedTuple):
    share: Fraction | None  # of the mass, if the words speak of it
    words: str


def released_context(assessment: Assessment, drawn: Sequence[Distance], _: Language) -> Json:
    groups: dict[str, tuple[list[IndicatorRow], list[IndicatorRow]]] = {}
    for row in assessment.indicators:
        groups.setdefault(row.rule.group, ([], []))[row.case is None].append(row)
    bars = {row.rule: "" for row in assessment.indicators}
    for each in drawn:
        zero, low, high = (100 * (x - LEFT) // (RIGHT - LEFT) for x in (0, each.start, each.end))
        bars[(each.part or each.row).rule] = f"--from:{zero};--to:100;--low:{low};--high:{high}"
    return {
        "counts": Counter(row.outcome.status for row in assessment.rows),
        "groups": groups,
        "bars": bars,
        "not_covered": assessment.not_covered_names,
        "doubts": [doubt_message(doubt) for doubt in assessment.open_doubts],
        "stacks": {each.category: geometry.stacked(each.by_stage) for each in assessment.impacts},
        "breakdowns": {each.category: _breakdown(each) for each in assessment.impacts},
        "coverage": _coverage(assessment.impacts, _),
    }


def _coverage(impacts: Sequence[Impact], _: Language) -> tuple[list[Coverage], Coverage]:
    """What each total covers, and apart from that what holds for all of them."""
    said = [
        [say(each, _) for say in (coverage_text, energy_text, transport_text)] for each in impacts
    ]
    alike = [len(set(column) - {""}) == 1 for column in zip(*said, strict=True)]

    def of(impact: Impact, parts: list[str], shared: bool) -> Coverage:
        chosen = [part * (is_alike == shared) for part, is_alike in zip(parts, alike, strict=True)]
        return Coverage(impact.coverage if chosen[0] else None, _("; ").join(filter(None, chosen)))

    pairs = list(zip(impacts, said, strict=True))
    common = next((of(*pair, True) for pair in pairs if any(pair[1])), Coverage(None, ""))
    return [of(*pair, False) for pair in pairs], common


def _breakdown(impact: Impact) -> Breakdown:
    total = impact.total or Fraction(0)

    def cells(amounts: list[Fraction]) -> list[Markup]:
        pairs = zip(aligned(amounts), amounts, strict=True)
        return [Markup(f"<td>{figure}<td>{show_part_of(part, total)}") for figure, part in pairs]

    sources = zip(impact.by_source, cells([x.amount for x in impact.by_source]), strict=True)
    processes = dict(impact.by_process) if any(name for name, _ in impact.by_process) else {}
    return Breakdown(
        dict(zip(impact.by_stage, cells(list(impact.by_stage.values())), strict=True)),
        [
            (
                x.source.name,
                f"{show_estimate(x.quantity)} {x.source.unit} × {show_exactly(x.factor)}",
                html,
            )
            for x, html in sources
        ],
        list(zip(processes, cells(list(processes.values())), strict=True)),
    )
