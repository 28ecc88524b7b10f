"""Which impacts of different standards may share a column."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from greensheet.model.digits import show_exactly
from greensheet.model.fraction import Fraction
from greensheet.model.method import Category
from greensheet.model.standard import Standard
from greensheet.model.text import Text


@dataclass(frozen=True)
class ImpactColumn:
    """The standards whose totals have one id, one unit and one functional unit."""

    key: str
    category: Category
    standards: tuple[Standard, ...]

    @property
    def name(self) -> Text:
        return self.category.name

    @property
    def unit(self) -> str:
        return self.category.unit

    @property
    def per(self) -> str:
        """The functional unit, as an amount."""
        per = self.standards[0].lca.functional_unit
        return f"{show_exactly(per.amount)} {per.unit}"

    def holds(self, standard_id: str) -> bool:
        return standard_id in self._ids

    @cached_property
    def _ids(self) -> frozenset[str]:
        return frozenset(standard.id for standard in self.standards)


def impact_columns(standards: Iterable[Standard]) -> list[ImpactColumn]:
    """The kind that most standards use has the impact's id as its key. The others follow them
    all, as `ID.STANDARD`."""
    kinds: dict[str, dict[tuple[str, Fraction, str], list[Standard]]] = defaultdict(dict)
    for standard in standards:
        per = standard.lca.functional_unit
        for each in sorted(standard.lca.categories.values(), key=lambda each: each.position):
            kinds[each.id].setdefault((each.unit, per.amount, per.unit), []).append(standard)
    columns = [
        ImpactColumn(
            f"{key}.{alike[0].id}" if rank else key, alike[0].lca.categories[key], tuple(alike)
        )
        for key, groups in kinds.items()
        for rank, alike in enumerate(sorted(groups.values(), key=len, reverse=True))
    ]
    return sorted(columns, key=lambda column: column.key != column.category.id)
