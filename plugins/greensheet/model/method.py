"""A standard's life-cycle method."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from greensheet.model.amount import Range
from greensheet.model.dataset import Substance
from greensheet.model.text import Passage, Text


@dataclass(frozen=True, eq=False)
class Stage:
    id: str
    name: Text
    outside: bool
    needs_data: bool = False  # an inventory with nothing for it is no LCA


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


@dataclass(frozen=True, eq=False)
class FunctionalUnit:
    clause: str
    amount: Fraction
    unit: str
    text: Text


@dataclass(frozen=True, eq=False)
class Cutoffs:
    """In per cent."""

    clause: str
    auxiliary: Fraction
    solid_waste: Fraction


@dataclass(frozen=True, eq=False)
class DataAge:
    clause: str
    years: int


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

    def __bool__(self) -> bool:
        """A standard that asks for no LCA has an empty method."""
        return bool(self.stages)
