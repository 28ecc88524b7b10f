"""A standard's life-cycle method."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from greensheet.model.amount import ZERO, Range
from greensheet.model.dataset import Dataset, Emission, Substance, Use
from greensheet.model.expression import Expression
from greensheet.model.fraction import Fraction
from greensheet.model.inventory import Line
from greensheet.model.text import NO_TEXT, Passage, Text, fold_key

# A mass or moles of some reference substance, such as mol H+ eq or kg P.
REFERENCE_UNIT = re.compile(
    r"(?:(?i:m?mol(?:es?)?(?: of)? ?[hnp])|(?:[mk]?g|t|摩尔|千克) ?\(?[A-Z])[^/]*"
)


@dataclass(frozen=True, eq=False)
class Stage:
    id: str
    name: Text
    outside: bool
    needs_data: bool = False  # an inventory with nothing for it is no LCA


@dataclass(frozen=True, eq=False)
class Typical:
    """The results that products of one kind usually reach, in terms of their facts."""

    applies: Expression
    low: Expression
    high: Expression
    source: Text


@dataclass(frozen=True, eq=False)
class Category:
    id: str
    name: Text
    unit: str
    method: str
    clause: str
    compartments: tuple[str, ...]
    factors: Mapping[str, Fraction]
    printed_factors: Mapping[str, str]
    substances: Mapping[str, Substance]
    plausible: Range | None = None
    scales: Mapping[str, Fraction] = field(default_factory=dict)  # from the units of datasets
    has_defaults: bool = False  # inputs with no data of their own can be estimated
    released_as: str = ""  # the substance that those inputs release
    typical: tuple[Typical, ...] = ()  # the first that applies holds
    sector: str = ""  # of its standard
    may_be_zero: bool = True
    resources: Mapping[str, str] = field(default_factory=dict)  # keys of `factors`, by input
    position: int = 0  # in the standard's file, which is the order of the CSV's columns

    def result(self, dataset: Dataset) -> Fraction | None:
        """A dataset's characterised result, if it has one that converts."""
        amount, unit = dataset.impacts.get(self.id, (None, ""))
        return amount * self.scales[unit] if amount is not None and unit in self.scales else None

    def default_scale(self, used: Use) -> Fraction:
        """What the figures of an input's default are multiplied by. Zero where none applies."""
        default, amount = used.default, used.default_amount
        if default is None or amount is None or default.category != self.id:
            return ZERO
        return amount * self.scales.get(default.result_unit, ZERO) * default.is_for(self.sector)

    def resource(self, used: Use) -> Substance | None:
        """What an input is among the factors, unless its own data counts it already."""
        if not self.resources or (used.factor and used.factor.category == self.id):
            return None
        for dataset in used.dataset.chain if used.dataset else ():
            # The supply of a fuel lists that fuel, with its losses.
            is_listed = self._named(used) in map(self._named, dataset.uses)
            if is_listed or (dataset is used.dataset and self.result(dataset) is not None):
                return None
        return self._named(used)

    def _named(self, used: Use) -> Substance | None:
        ids = (each.id for each in (used.carrier, used.default) if each)
        keys = map(self.resources.get, map(fold_key, (*ids, *used.name.versions.values())))
        return next((self.substances[key] for key in keys if key), None)

    def is_other_measure(self, unit: str) -> bool:
        """Whether a unit that does not convert is another method's, rather than a mistake."""
        return bool(REFERENCE_UNIT.fullmatch(unit)) and "CO2" not in f"{unit} {self.unit}".upper()

    @property
    def is_always_positive(self) -> bool:
        return self.has_defaults or bool(self.plausible and self.plausible[0] > 0)

    def factor(self, flow: Emission) -> Fraction | None:
        if flow.compartment not in self.compartments:
            return None
        return self.factors.get(flow.substance.id)


@dataclass(frozen=True, eq=False)
class FunctionalUnit:
    clause: str
    amount: Fraction
    unit: str
    text: Text
    kg: Fraction | None = None  # where it is a mass


@dataclass(frozen=True, eq=False)
class Cutoffs:
    """The shares, in per cent, under which a flow may be left out."""

    clause: str
    auxiliary: Fraction
    solid_waste: Fraction | None


@dataclass(frozen=True, eq=False)
class DataAge:
    clause: str
    years: int


@dataclass(frozen=True, eq=False)
class WholeInventory:
    """The rule that an inventory is no LCA unless it lists the energy and raw materials."""

    clause: str
    only_with_fuel: tuple[str, ...]  # the categories that need no result where no fuel is burnt


@dataclass(frozen=True, eq=False)
class Method:
    report_clause: str
    functional_unit: FunctionalUnit
    boundary: Passage
    stages: Mapping[str, Stage]
    processes: Mapping[str, Text]
    cutoffs: Cutoffs | None
    data_age: DataAge | None
    fossil_clause: str
    plausible: Mapping[str, Range]
    notes: tuple[Text, ...]
    categories: Mapping[str, Category]
    report_items: tuple[str, ...] = ()  # the keys of a record that `report_clause` asks for
    whole_inventory: WholeInventory | None = None
    sector: str = ""  # among those that the defaults for inputs tell apart
    hint: Text = NO_TEXT  # on the inventories of that sector

    def __bool__(self) -> bool:
        """A standard that asks for no LCA has an empty method."""
        return bool(self.stages)

    @cached_property
    def earlier_stages(self) -> frozenset[str]:
        """The stages before production, which is the first that needs data."""
        return _before_production(self.stages.values())

    @cached_property
    def later_stages(self) -> frozenset[str]:
        return _before_production(reversed(list(self.stages.values())))

    def is_made_on_site(self, line: Line, facts: Mapping[str, object]) -> bool:
        """Whether an input passes between the works' processes, as its own coke does."""
        return (
            line.default is not None
            and any(facts.get(process) is True for process in line.default.made_by)
            and self.stages[line.stage].needs_data
            and not line.says_bought
        )

    def stages_without(self, inventory: Iterable[Line]) -> list[Stage]:
        """The stages that need data and have only zeros, or no lines."""
        with_data = {line.stage for line in inventory if line.amount}
        return [s for s in self.stages.values() if s.needs_data and s.id not in with_data]


def _before_production(stages: Iterable[Stage]) -> frozenset[str]:
    before: set[str] = set()
    for stage in stages:
        if stage.needs_data:
            return frozenset(before)
        before.add(stage.id)
    return frozenset()
