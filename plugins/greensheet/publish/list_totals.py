"""Impact totals as the lists show them: a figure, and in a few words what it covers."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from greensheet.api.impact_columns import ImpactColumn
from greensheet.api.values import Json
from greensheet.wording.impacts import DECLARED, coverage_percent
from greensheet.wording.language import Language


class Total(NamedTuple):
    figure: str
    share: float | None  # of the input mass, to the nearest per cent
    covered: str
    gaps: str
    in_doubt: bool


def filled(columns: Iterable[ImpactColumn], entries: Sequence[Json]) -> dict[str, ImpactColumn]:
    """The columns in which any of these products has a total."""
    return {
        column.key: column
        for column in columns
        if any(impact_in(column, entry) for entry in entries)
    }


def impact_in(column: ImpactColumn, entry: Json) -> Json | None:
    impact = entry["impacts"][column.category.id] if column.holds(entry["standard"]) else None
    return impact if impact and impact["total"] is not None else None


def total(impact: Json, _: Language) -> Total:
    figure, share, in_doubt = impact["display"], impact["coverage"], impact["in_doubt"]
    if impact["is_declared"]:
        return Total(figure, None, _.say(DECLARED), "", in_doubt)
    kinds = {"energy_covered": _("energy"), "transport_covered": _("transport")}
    gaps = [name for key, name in kinds.items() if not impact[key]]
    if share == 1 and impact["inputs_not_covered"] and not gaps:
        gaps = [_("other inputs")]
    left_out = _("gaps: {kinds}", kinds=gaps) if gaps else ""
    if share is None:
        return Total(figure, None, _("no input mass given"), left_out, in_doubt)
    covered = _("{share} covered", share=coverage_percent(share))
    return Total(figure, round(share, 2), covered, left_out, in_doubt)
