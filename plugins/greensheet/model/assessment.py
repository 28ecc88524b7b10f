"""The result of holding a record against its standard. Every output is made from this."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import ClassVar, NamedTuple

from greensheet.model.amount import Amount
from greensheet.model.dataset import Emission
from greensheet.model.fraction import Fraction
from greensheet.model.impact import Fuel, Impact
from greensheet.model.inventory import Line
from greensheet.model.record import Entry, Record
from greensheet.model.register import Standing
from greensheet.model.remark import Doubt, Remark
from greensheet.model.standard import (
    Alternative,
    Case,
    Indicator,
    Input,
    Requirement,
    Route,
    Standard,
)
from greensheet.model.text import Text


class Status(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    UNDECIDED = "undecided"
    MISSING = "missing"
    NOT_APPLICABLE = "not_applicable"


class Verdict(StrEnum):
    CONFORMS = "conforms"
    INCOMPLETE = "incomplete"
    FAILS = "fails"


class Trend(StrEnum):
    BETTER = "better"
    WORSE = "worse"
    UNCHANGED = "unchanged"
    WITHIN_RANGE = "within_range"
    UNKNOWN = "unknown"


@dataclass(frozen=True, slots=True)
class Limit:
    min: Fraction | None = None
    max: Fraction | None = None
    above: bool = False  # `min` itself is not allowed
    below: bool = False
    not_detected: bool = False

    @property
    def ends(self) -> tuple[Fraction, ...]:
        low = () if self.min is None else (self.min,)
        return low if self.max is None else (*low, self.max)


@dataclass(frozen=True, slots=True)
class Outcome:
    status: Status
    attested: bool = False  # a finding decided it, not a figure
    lacks: str = ""  # figure, finding, evidence or coefficient
    in_doubt: bool = False
    not_used: bool = False  # why it is not applicable, though the facts include it
    spare: bool = False  # others of its group stand in for it, so it does not count


@dataclass(frozen=True)
class Margin:
    """The room left to the nearest end of the limit, negative beyond it."""

    amount: Fraction
    end: Fraction

    @cached_property
    def share(self) -> Fraction | None:
        return self.amount / abs(self.end) if self.end else None


@dataclass(frozen=True, slots=True)
class BaseYearChange:
    base: Amount
    trend: Trend
    difference: Fraction | None


@dataclass(frozen=True, slots=True)
class RequirementRow:
    section: ClassVar[str] = "requirements"  # its key in a record
    rule: Requirement
    entry: Entry
    outcome: Outcome
    because: tuple[str, ...]  # the names among the facts that make it apply, or not
    binds: bool = True  # it counts towards the verdict


@dataclass(frozen=True, slots=True)
class IndicatorRow:
    section: ClassVar[str] = "indicators"
    rule: Indicator
    entry: Entry
    outcome: Outcome
    because: tuple[str, ...]
    case: Case | None = None
    limit: Limit | None = None
    better: str = ""  # lower, higher, or neither
    value: Amount | None = None
    margin: Margin | None = None
    change: BaseYearChange | None = None
    samples_beyond: int = 0  # how many single samples break the limit
    level: str | None = None  # the best that it reaches
    level_limits: Mapping[str, Limit] = field(default_factory=dict)
    parts: tuple["IndicatorRow", ...] = ()  # one for each of the rule's, given or not
    excluded_value: Amount | None = None  # what the record gives though the facts exclude the row
    binds: bool = True

    @property
    def parts_measured(self) -> int:
        return sum(part.value is not None for part in self.parts)


Row = RequirementRow | IndicatorRow


@dataclass(frozen=True, slots=True)
class Remedy:
    """What would make a failing row pass: a change to its figure, or to any one input."""

    row: IndicatorRow
    figure_change: Fraction | None
    input_changes: tuple[tuple[Input, Fraction], ...]


@dataclass(frozen=True, slots=True)
class AlternativeRow:
    """A group of rows of which `needed` must pass."""

    rule: Alternative
    rows: tuple[IndicatorRow, ...]
    needed: int
    status: Status
    level: str | None = None

    @property
    def passed(self) -> int:
        return sum(row.outcome.status is Status.PASS for row in self.rows)


@dataclass(frozen=True, slots=True)
class NextLevel:
    """The level above the product's, and the rows that fall short of it."""

    level: str
    rows: tuple[IndicatorRow, ...]


class OtherRecord(NamedTuple):
    """A product's current record under another standard."""

    id: str
    standard: Text
    verdict: Verdict


@dataclass(frozen=True, slots=True)
class Lineage:
    """A record's place among the other years of its product."""

    replaced_by: str = ""
    # The product's records, oldest first and this one among them. Empty if it stands alone.
    # Each has its standing, but no `years` of its own. They may be of different standards.
    years: tuple["Assessment", ...] = ()
    # On a site that holds records back: it is replaced, but only by records that are not shown.
    successor_held_back: bool = False
    also_assessed: tuple[OtherRecord, ...] = ()

    @property
    def successor(self) -> "Assessment | None":
        return next((each for each in self.years if each.record.id == self.replaced_by), None)


@dataclass(frozen=True, slots=True)
class Assessment:
    record: Record
    standard: Standard
    verdict: Verdict
    routes: tuple[Route, ...]
    requirements: tuple[RequirementRow, ...]
    indicators: tuple[IndicatorRow, ...]
    report_lacks: tuple[str, ...]  # number, date, inventory
    impacts: tuple[Impact, ...]
    uncharacterised: tuple[Emission, ...]
    fuels: tuple[Fuel, ...]
    remedies: tuple[Remedy, ...]
    tightest: tuple[IndicatorRow, ...]
    remarks: tuple[Remark, ...]
    today: str
    doubts: tuple[Doubt, ...] = ()  # open ones first
    alternatives: tuple[AlternativeRow, ...] = ()
    level: str | None = None  # only a product that conforms has one
    next_level: NextLevel | None = None
    lineage: Lineage = field(default_factory=Lineage)
    absent_items: tuple[str, ...] = ()  # what the standard asks of a report, and this one lacks
    revision: str = ""
    # These two come from the inventory, and stay where that is withheld.
    stages_lacking: tuple[Text, ...] = ()
    inputs_not_covered: int = 0

    @property
    def standing(self) -> Standing:
        registration = self.record.registration
        if registration.withdrawn:
            return Standing.WITHDRAWN
        if self.lineage.replaced_by or self.lineage.successor_held_back:
            return Standing.REPLACED
        valid_until = registration.valid_until
        return Standing.EXPIRED if valid_until and valid_until < self.today else Standing.CURRENT

    @property
    def standard_ended(self) -> bool:
        return "" < self.standard.ends < self.today

    @property
    def open_doubts(self) -> list[Doubt]:
        return [doubt for doubt in self.doubts if doubt.is_open]

    @property
    def confirmed_doubts(self) -> list[Doubt]:
        return [doubt for doubt in self.doubts if not doubt.is_open]

    def doubts_about(self, subject: str) -> list[Doubt]:
        return [doubt for doubt in self.doubts if doubt.subject == subject]

    @property
    def rows(self) -> tuple[Row, ...]:
        return self.requirements + self.indicators

    def binding(self, *statuses: Status) -> list[Row]:
        return [row for row in self.rows if row.binds and row.outcome.status in statuses]

    @property
    def untested(self) -> list[IndicatorRow]:
        """The binding rows that are said not to be used, or pass with parts not measured."""
        return [
            row
            for row in self.indicators
            if row.binds
            if row.outcome.not_used
            or (row.outcome.status is Status.PASS and row.parts_measured < len(row.parts))
        ]

    @property
    def not_covered(self) -> list[Line]:
        """Inputs whose background data is absent, or stops short of the cradle."""
        return [line for line in self.record.inventory if line.is_not_covered]

    @property
    def not_covered_names(self) -> list[Text]:
        return list(dict.fromkeys(line.name for line in self.not_covered))

    @property
    def counts_emissions_only(self) -> bool:
        inventory = self.record.inventory
        return bool(inventory) and not any(line.is_input for line in inventory)

    @property
    def fossil_kgce(self) -> Fraction | None:
        amounts = [fuel.kgce for fuel in self.fuels if fuel.kgce is not None]
        complete = amounts and len(amounts) == len(self.fuels)
        return sum(amounts, Fraction(0)) if complete else None
