"""What only publishers' copies of earlier templates use, each marked with its last release."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from types import SimpleNamespace
from typing import Any, NamedTuple

from markupsafe import Markup

from greensheet.api.values import Json
from greensheet.model.assessment import Assessment, IndicatorRow
from greensheet.model.digits import show_estimate, show_exactly, show_part_of
from greensheet.model.fraction import Fraction
from greensheet.model.impact import Impact
from greensheet.model.text import Text, msg
from greensheet.publish.addresses import PageLinks
from greensheet.publish.charts import geometry
from greensheet.publish.charts.margins import LEFT, RIGHT, Distance
from greensheet.publish.overviews.filters import Filter
from greensheet.publish.product.impact_tables import aligned
from greensheet.publish.product.rows import RowHtml
from greensheet.publish.product.standard_html import StandardHtml
from greensheet.wording import impacts as impact_words
from greensheet.wording.impacts import coverage_text, energy_text, is_computed, transport_text
from greensheet.wording.language import Language
from greensheet.wording.remarks import doubt_message

# 4f693b9. Listed so that their translations are kept.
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
GAPS = {  # 4f693b9
    "no_dataset": msg(
        "These inputs have no background dataset, so what making them caused is not covered "
        "unless it is listed as an emission: {inputs}."
    ),
    "gate_to_gate": msg(
        "These datasets are gate to gate, and leave out the making of their own inputs: {inputs}."
    ),
    "silent": msg("These datasets say nothing of this category: {inputs}."),
}
NEWS_ENTRIES = 50


class ReleasedTotal:
    """4f693b9: marks.html asks a listed total for its coverage, which lists no longer show."""

    share, covered, gaps = None, "", ""


class ReleasedRows(RowHtml):
    @property
    def fixed(self) -> StandardHtml:  # 5c90aa7
        return self.standard_html


class News(NamedTuple):
    product: Any
    date: str
    is_withdrawal: bool


class Breakdown(NamedTuple):
    """An impact's tables. Each line ends in two cells of HTML: its amount and its share."""

    by_stage: dict[str, Markup]
    by_source: list[tuple[Text, str, Markup]]  # with its quantity and factor
    by_process: list[tuple[Text, Markup]]  # none, if no line names a process


class Coverage(NamedTuple):
    share: Fraction | None  # of the mass, if the words speak of it
    words: str


def released_feed(items: Sequence[Any]) -> Json:
    news = [
        News(item.product, item.date, item.is_standing)
        for item in items
        if not item.is_standing or item.product.entry["withdrawn"]
    ][:NEWS_ENTRIES]
    current = [(x.product.entry, x.date) for x in news if x.product.entry["standing"] == "current"]
    return {"news": news, "entries": current}  # 4f693b9 and 72e44f9


def released_filters(filters: Mapping[str, Filter]) -> Json:
    return {"years": list(filters["year"].options), "routes": filters["route"].options}  # 72e44f9


def released_context(
    assessment: Assessment, drawn: Sequence[Distance], html: StandardHtml, links: PageLinks
) -> Json:
    groups: dict[str, tuple[list[IndicatorRow], list[IndicatorRow]]] = {}
    for row in assessment.indicators:
        groups.setdefault(row.rule.group, ([], []))[row.case is None].append(row)
    bars = {row.rule: "" for row in assessment.indicators}
    for each in drawn:
        zero, low, high = (100 * (x - LEFT) // (RIGHT - LEFT) for x in (0, each.start, each.end))
        bars[(each.part or each.row).rule] = f"--from:{zero};--to:100;--low:{low};--high:{high}"
    return {
        "rows": ReleasedRows(assessment, html, links),
        # 72e44f9
        "counts": Counter(row.outcome.status for row in assessment.rows),
        "groups": groups,
        "bars": bars,
        "not_covered": assessment.not_covered_names,
        "doubts": [doubt_message(doubt) for doubt in assessment.open_doubts],
        # 4f693b9
        "impact_words": SimpleNamespace(
            **vars(impact_words), shared_gaps=shared_gaps, own_gaps=own_gaps
        ),
        "stacks": {each.category: geometry.stacked(each.by_stage) for each in assessment.impacts},
        "breakdowns": {each.category: _breakdown(each) for each in assessment.impacts},
        "coverage": _coverage(assessment.impacts, html.words.language),
    }


def shared_gaps(assessment: Assessment, _: Language) -> list[str]:
    """What every computed total leaves out, through chains of datasets too."""
    computed = list(filter(is_computed, assessment.impacts))
    if computed and assessment.counts_emissions_only:
        return [_("The inventory lists no inputs, so the totals count only the emissions given.")]
    return _gap_sentences(computed, ("no_dataset", "gate_to_gate"), _)


def own_gaps(impact: Impact, _: Language) -> str:
    """The datasets that say nothing of this category."""
    return "" if impact.is_declared else "".join(_gap_sentences([impact], ("silent",), _))


def _gap_sentences(impacts: Iterable[Impact], reasons: tuple[str, ...], _: Language) -> list[str]:
    gaps = [gap for impact in impacts for gap in impact.gaps]
    return [
        _(GAPS[reason].template, inputs=_("; ").join(names))
        for reason in reasons
        if (names := dict.fromkeys(_.say(gap.name) for gap in gaps if gap.reason == reason))
    ]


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
