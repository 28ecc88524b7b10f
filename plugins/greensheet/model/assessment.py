"""The result of holding a record against its standard. Every output is made from this."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from fractions import Fraction
from functools import cached_property

from greensheet.model.amount import Amount
from greensheet.model.dataset import Carrier, Dataset, Emission, Substance
from greensheet.model.problem import KeyPath, Severity
from greensheet.model.record import Entry, Line, Record
from greensheet.model.standard import Case, Category, Indicator, Input, Requirement, Route, Standard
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

    @property
    def ends(self) -> tuple[Fraction, ...]:
        low = () if self.min is None else (self.min,)
        return low if self.max is None else (*low, self.max)


@dataclass(frozen=True, slots=True)
class Outcome:
    status: Status
    attested: bool = False  # a finding decided it, not a figure
    lacks: str = ""  # figure, finding or evidence


@dataclass(frozen=True)
class Margin:
    """The room left to the nearest end of the limit, negative beyond it."""

    amount: Fraction
    end: Fraction

    @cached_property
    def share(self) -> Fraction | None:
        return self.amount / abs(self.end) if self.end else None


@dataclass(frozen=True, slots=True)
class Change:
    base: Amount
    trend: Trend
    difference: Fraction | None


@dataclass(frozen=True, slots=True)
class RequirementRow:
    rule: Requirement
    entry: Entry
    outcome: Outcome
    because: tuple[str, ...]  # the names among the facts that make it apply, or not


@dataclass(frozen=True, slots=True)
class IndicatorRow:
    rule: Indicator
    entry: Entry
    outcome: Outcome
    because: tuple[str, ...]
    case: Case | None = None
    limit: Limit | None = None
    better: str = ""  # lower, higher, or neither
    value: Amount | None = None
    margin: Margin | None = None
    change: Change | None = None


Row = RequirementRow | IndicatorRow


@dataclass(frozen=True, slots=True)
class Remedy:
    """What would make a failing row pass: a change to its figure, or to any one input."""

    row: IndicatorRow
    figure_change: Fraction | None
    input_changes: tuple[tuple[Input, Fraction], ...]


@dataclass(frozen=True, slots=True)
class Contribution:
    """A substance's part in a category, or that of a dataset which is already characterised."""

    source: Substance | Dataset
    quantity: Fraction
    factor: Fraction
    amount: Fraction


@dataclass(frozen=True, slots=True)
class Impact:
    """`total` is None when no line has anything for this category. Lists are largest first."""

    category: Category
    total: Fraction | None
    by_stage: Mapping[str, Fraction]
    by_source: tuple[Contribution, ...]
    by_process: tuple[tuple[Text, Fraction], ...]
    not_covered: tuple[Line, ...]


@dataclass(frozen=True, slots=True)
class Fuel:
    carrier: Carrier
    amount: Fraction | None
    kgce: Fraction | None


@dataclass(frozen=True, slots=True)
class Remark:
    """Something noticed in a record, as data. Its code chooses the wording."""

    code: str
    path: KeyPath
    values: Mapping[str, object] = field(default_factory=dict)
    severity: Severity = Severity.NOTE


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

    @property
    def rows(self) -> tuple[Row, ...]:
        return self.requirements + self.indicators

    def binding(self, *statuses: Status) -> list[Row]:
        return [r for r in self.rows if r.outcome.status in statuses and not r.rule.advisory]

    @property
    def not_covered(self) -> list[Line]:
        """Inputs with no background dataset: what making them caused is in no total."""
        return [line for line in self.record.inventory if line.is_input and not line.dataset]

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
