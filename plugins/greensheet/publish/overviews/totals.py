"""Impacts as the lists show them: one figure, which is a range, and its unit."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from greensheet.api.impact_columns import ImpactColumn, impact_columns
from greensheet.api.values import Json
from greensheet.model.digits import show
from greensheet.model.fraction import Fraction
from greensheet.model.standard import Standard
from greensheet.model.text import fold
from greensheet.publish.compat import ReleasedTotal
from greensheet.wording import footprint
from greensheet.wording.language import Language


@dataclass  # a frozen one is slow to make, and each build makes several for every product
class Total(ReleasedTotal):
    figure: str
    unit: str
    in_doubt: bool
    own: str = ""  # the record's own figure, where another is shown and ranked


class ListColumn(ImpactColumn):
    @property
    def leads(self) -> bool:
        """Whether lists show it unasked, as they do each standard's first impact."""
        return any(next(iter(each.lca.categories)) == self.category.id for each in self.standards)

    @property
    def has_typical(self) -> bool:
        return any(each.lca.categories[self.category.id].typical for each in self.standards)

    def heading(self, _: Language) -> str:
        return _("{name} ({span})", name=self.name, span=self.per_product(self.unit, _.code))

    def per_product(self, unit: str, code: str) -> str:
        """Write a result's unit per the column's functional unit."""
        return footprint.per_product(unit, self.standards[0].lca, Language(code))


def list_columns(standards: Iterable[Standard]) -> list[ListColumn]:
    return [ListColumn(c.key, c.category, c.standards) for c in impact_columns(standards)]


def filled(columns: Iterable[ListColumn], entries: Sequence[Json]) -> dict[str, ListColumn]:
    """Return the columns in which any of these products has a result."""
    return {
        column.key: column
        for column in columns
        if any(impact_in(column, entry) for entry in entries)
    }


def impact_in(column: ImpactColumn, entry: Json) -> Json | None:
    impact = entry["impacts"][column.category.id] if column.holds(entry["standard"]) else None
    return impact if impact and (impact["range"] or impact["declared_as"]) else None


def total(impact: Json, _: Language) -> Total:
    """Word a listed impact. A declared result that does not convert keeps its own unit."""
    if other := impact["declared_as"]:
        figure = _("{figure}, declared", figure=show(Fraction(repr(other["amount"]))))
        return Total(figure, other["unit"], impact["in_doubt"])
    figure, own = impact["range"]["display"][_.code], impact["own_range"]["display"][_.code]
    return Total(figure, impact["unit"], impact["in_doubt"], "" if own == figure else own)


def is_ranked(impact: Json) -> bool:
    if impact["in_doubt"] or impact["declared_as"]:
        return False
    return impact["range"]["high"] is not None


def ranking(
    impacts: Sequence[Json | None], entries: Sequence[Json], code: str
) -> tuple[list[int], int]:
    """Return the positions of the impacts that have a result, in order, and how many are ranked.

    They rank by the upper end. Among equals the verified come first, and then the name decides.
    Those that are open-ended, in doubt or in another unit come last. They keep the order that they
    had, since among them a lower figure may only mean that more was left out.
    """
    keys, unranked = {}, []
    for position, (impact, entry) in enumerate(zip(impacts, entries, strict=True)):
        if impact and is_ranked(impact):
            high = impact["range"]["high"]
            keys[position] = high, not entry["verified"], fold(entry["name"][code])
        elif impact:
            unranked.append(position)
    return [*sorted(keys, key=keys.__getitem__), *unranked], len(keys)
