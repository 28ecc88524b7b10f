"""A standard: its facts, requirements, indicators and life-cycle method."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from greensheet.model.dataset import Substance
from greensheet.model.expression import Expression, Values
from greensheet.model.text import Text

Range = tuple[Fraction, Fraction]
FactValue = bool | str | Fraction | tuple[str, ...]

# Parts of a standard are compared and hashed by identity, which makes them cheap cache keys.


@dataclass(frozen=True, eq=False)
class Passage:
    clause: str
    text: Text


@dataclass(frozen=True, eq=False)
class Fact:
    id: str
    type: str
    name: Text
    when: Expression
    options: Mapping[str, Text]
    unit: str
    min: Fraction | None
    max: Fraction | None

    @property
    def names(self) -> tuple[str, ...]:
        """What expressions call it: a list is known by its options, each true or false."""
        return tuple(self.options) if self.type == "list" else (self.id,)

    def values(self, value: FactValue) -> Values:
        if isinstance(value, tuple):
            return {option: option in value for option in self.options}
        return {self.id: value}


@dataclass(frozen=True, eq=False)
class Constraint:
    must: Expression
    fact: str
    clause: str
    message: Text


@dataclass(frozen=True, eq=False)
class Route:
    id: str
    name: Text
    when: Expression


@dataclass(frozen=True, eq=False)
class Requirement:
    id: str
    clause: str
    name: Text
    text: Text
    applies: Expression
    advisory: bool
    notes: tuple[Text, ...]


@dataclass(frozen=True, eq=False)
class Input:
    id: str
    name: Text
    unit: str
    carriers: bool
    yearly: bool
    fixed: bool


@dataclass(frozen=True, eq=False)
class Formula:
    clause: str
    expression: Expression
    inputs: Mapping[str, Input]


@dataclass(frozen=True, eq=False)
class Case:
    """One limit of an indicator, or the reason why it has none, and when that holds."""

    applies: Expression
    min: Expression | None
    max: Expression | None
    attested: Text
    no_limit: Text
    footnotes: tuple[Passage, ...]


@dataclass(frozen=True, eq=False)
class Indicator:
    id: str
    name: Text
    group: str
    stage: str
    clause: str
    unit: str
    method: Text
    evidence: Text
    formula: Formula | None
    footnotes: tuple[Passage, ...]
    notes: tuple[Text, ...]
    advisory: bool
    scale: Range | None
    signed: bool
    ceiling: Fraction | None
    better: str
    plausible: Range | None
    basis: str
    cases: tuple[Case, ...]


@dataclass(frozen=True, eq=False)
class Stage:
    id: str
    name: Text
    outside: bool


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


@dataclass(frozen=True, eq=False)
class Standard:
    id: str
    name: Text
    title: Text
    number: str
    issuer: Text
    issued: str
    effective: str
    scope: Passage
    verdict_clause: str
    notes: tuple[Text, ...]
    sample_rule: str
    sample_clause: str
    facts: Mapping[str, Fact]
    constraints: tuple[Constraint, ...]
    routes: Mapping[str, Route]
    groups: Mapping[str, Text]
    requirements: Mapping[str, Requirement]
    footnotes: Mapping[str, Passage]
    indicators: Mapping[str, Indicator]
    lca: Method

    def fact_named(self, name: str) -> Fact:
        return next(fact for fact in self.facts.values() if name in fact.names)
