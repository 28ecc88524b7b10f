"""The figures in the tables of a product's impacts, which are the same in every language."""

from collections.abc import Iterable, Mapping, Sequence
from typing import TypeVar

from markupsafe import Markup

from greensheet.model.digits import show, show_estimate, show_exactly, show_part_of
from greensheet.model.fraction import Fraction
from greensheet.model.impact import Impact
from greensheet.model.text import Text
from greensheet.publish.product.standard_html import escape_text

DIGIT_SPACE, POINT_SPACE = "\u2007", "\u2008"
Key = TypeVar("Key")


def aligned(amounts: Iterable[Fraction | None]) -> list[str]:
    """Estimates, padded so that their decimal points line up when they are set flush right."""
    figures = ["" if amount is None else show_estimate(amount) for amount in amounts]
    decimals = [len(figure.partition(".")[2]) for figure in figures]
    most = max(decimals, default=0)
    return [
        figure and figure + POINT_SPACE * (most > 0 == own) + DIGIT_SPACE * (most - own)
        for figure, own in zip(figures, decimals, strict=True)
    ]


def share_cells(
    keys: Iterable[Key], impacts: Sequence[Impact], amounts: Sequence[Mapping[Key, Fraction]]
) -> dict[Key, Markup]:
    """For each stage or process, a cell for each impact with its amount and its share."""
    columns = list(zip(amounts, impacts, strict=True))
    return {key: Markup("".join(_share_cell(x.get(key), y) for x, y in columns)) for key in keys}


def estimated_cells(impacts: Sequence[Impact]) -> Markup:
    """The low estimates, which no stage or process holds. Empty where there are none."""
    rests = [
        (x.inventory_range and x.inventory_range.low - (x.total or 0)) or None for x in impacts
    ]
    return Markup("".join(map(_share_cell, rests, impacts)) if any(rests) else "")


def _share_cell(amount: Fraction | None, impact: Impact) -> str:
    if amount is None or (whole := impact.inventory_range) is None:
        return "<td>–"
    return f"<td>{show_estimate(amount)} <small>{show_part_of(amount, whole.low)}</small>"


def source_rows(impact: Impact) -> list[tuple[Text, Markup]]:
    """Each substance, dataset or supplier's factor: its name, and cells with its working."""
    rows = []
    for each in impact.by_source:
        working = f"{show(each.quantity)} {each.source.unit} × {show_exactly(each.factor)}"
        cells = f"<td>{escape_text(working)}<td>{show_estimate(each.amount)}"
        rows.append((each.source.name, Markup(cells)))
    return rows
