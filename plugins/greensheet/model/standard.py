"""A standard: its facts, requirements, indicators and life-cycle method."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property

from greensheet.model.amount import ZERO, Range
from greensheet.model.expression import ALWAYS, Constant, Expression, Values
from greensheet.model.fraction import Fraction
from greensheet.model.method import Method
from greensheet.model.text import NO_TEXT, Passage, Text

FactValue = bool | str | Fraction | tuple[str, ...]


class Check(StrEnum):
    """Rules that a standard's file switches on, so that an upgrade alone lowers no verdict."""

    IMPOSSIBLE = "impossible"
    EVIDENCE_TITLES = "evidence_titles"
    LIMITS_AS_RESULTS = "limits_as_results"


# Parts of a standard are compared and hashed by identity, which makes them cheap cache keys.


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
    plausible: Range | None = None
    may_be_zero: bool = False
    optional: bool = False  # a record may leave it out, so it decides no row
    help: Text = NO_TEXT  # for whoever fills in a form or a blank record
    per_works: bool = False  # it describes the works, and so is the same for all its products

    @property
    def names(self) -> tuple[str, ...]:
        """What expressions call it: a list is known by its options, each true or false."""
        return tuple(self.options) if self.type == "list" else (self.id,)

    def values(self, value: FactValue) -> Values:
        if isinstance(value, tuple):
            return {option: option in value for option in self.options}
        return {self.id: value}


# Expressions may name the record's year, unless the standard has a fact of that name.
YEAR = Fact(
    "year", "number", Text({"en": "Report year", "zh": "报告期"}), ALWAYS, {}, "", None, None
)


@dataclass(frozen=True, eq=False)
class Material:
    """The inputs of an inventory whose names have one of `words`, and none of `but_not`."""

    words: tuple[str, ...] = ()
    but_not: tuple[str, ...] = ()
    at_least: Fraction = ZERO  # kg per functional unit; less does not count as using it
    default: str = ""  # or those that take this default, with `at_least` in its unit


@dataclass(frozen=True, eq=False)
class Constraint:
    must: Expression
    fact: str
    clause: str
    message: Text
    unless_uses: Material | None = None
    if_uses: Material | None = None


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
    valid: bool = True  # its result has the right kind of unit, so it can decide a row


@dataclass(frozen=True, eq=False)
class Case:
    """One limit of an indicator, or the reason why it has none, and when that holds."""

    applies: Expression = ALWAYS
    min: Expression | None = None
    max: Expression | None = None
    attested: Text = NO_TEXT
    no_limit: Text = NO_TEXT
    footnotes: tuple[Passage, ...] = ()
    above: bool = False  # `min` itself is not allowed
    below: bool = False
    not_detected: bool = False  # met by a result below its detection limit
    reference: Fraction | None = None  # the figure that an attested case is thought to mean
    # The case at each level, best first. Empty where one limit holds for all. Its own limit is
    # that of the last level, which is what conforming takes.
    levels: Mapping[str, "Case"] = field(default_factory=dict)

    @property
    def by_level(self) -> Mapping[str, "Case"]:
        """Its `levels`, or else itself under an empty key."""
        return self.levels or {"": self}

    @property
    def expressions(self) -> tuple[Expression, ...]:
        """The ends of its limit, at every level."""
        return tuple(end for case in self.by_level.values() for end in (case.min, case.max) if end)

    @property
    def is_fixed(self) -> bool:
        """Whether its limit is the same for every product."""
        return all(isinstance(end, Constant) for end in self.expressions)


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
    may_be_zero: bool = False  # though zero is outside its plausible range
    may_be_unused: bool = False  # a record may say `not_used`
    used_when: Expression | None = None  # but not where the facts meet this
    materials: Material | None = None  # the inputs that contradict `not_used`
    footprint: str = ""  # the impact category whose total measures the same thing
    footprint_scale: Fraction = Fraction(1)  # from that total to the row's unit
    inventory: str = ""  # the kind of inventory line whose sum measures the same thing
    half_grades: bool = False
    # Each part is a small indicator with one case.
    parts: Mapping[str, "Indicator"] = field(default_factory=dict)
    parts_need_finding: bool = False  # a record gives some of them, and `met` says they are enough
    per_works: bool = False

    @property
    def is_yearly(self) -> bool:
        """The figure is defined over a year, so no single sample is it."""
        return bool(self.formula and any(term.yearly for term in self.formula.inputs.values()))

    def can_be_unused(self, values: Values) -> bool:
        """Whether a record with these facts may say `not_used`."""
        return self.may_be_unused and not (self.used_when and self.used_when.if_known(values))


@dataclass(frozen=True, eq=False)
class Alternative:
    """Rows of which only some must pass."""

    id: str
    name: Text
    clause: str
    rows: tuple[str, ...]
    at_least: Expression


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
    expectations: tuple[Constraint, ...] = ()  # facts that break one are in doubt, not in error
    levels: Mapping[str, Text] = field(default_factory=dict)  # best first
    alternatives: Mapping[str, Alternative] = field(default_factory=dict)
    badge: Text = NO_TEXT  # what the badge calls it
    carriers: tuple[str, ...] = ()  # those that its form offers
    digest: str = ""
    successor: Text = NO_TEXT  # a standard's id, or a name
    ends: str = ""  # its last day in force
    designation: Text = NO_TEXT  # what a product that conforms is called
    attachments: Mapping[str, Text] = field(default_factory=dict)  # those that a report must have
    equivalent_base: str = ""  # the clause that lets another product be the base
    search_words: tuple[tuple[str, ...], ...] = ()  # groups of words that mean one thing
    checks: frozenset[Check] = frozenset()

    @cached_property
    def works_paths(self) -> tuple[tuple[str, str], ...]:
        """The keys, in a record, of the facts and rows that describe the works."""
        return (
            *(("facts", key) for key, fact in self.facts.items() if fact.per_works),
            *(("requirements", key) for key in self.requirements),
            *(("indicators", key) for key, rule in self.indicators.items() if rule.per_works),
        )

    def successor_in(self, standards: Mapping[str, "Standard"]) -> "Standard | None":
        return standards.get(self.successor.get("en"))

    def fact_named(self, name: str) -> Fact:
        return next(fact for fact in (*self.facts.values(), YEAR) if name in fact.names)
