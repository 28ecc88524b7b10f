"""The life-cycle results of a record."""

from collections.abc import Mapping
from dataclasses import dataclass

from greensheet.model.dataset import Carrier, Dataset, Emission, Factor, InputDefault, Substance
from greensheet.model.fraction import Fraction
from greensheet.model.inventory import Line
from greensheet.model.method import Category, Method
from greensheet.model.text import Text


@dataclass(frozen=True, slots=True)
class Contribution:
    """The part in a category of a substance, a characterised dataset or a supplier's factor."""

    source: Substance | Dataset | Factor
    quantity: Fraction
    factor: Fraction
    amount: Fraction


@dataclass(frozen=True, slots=True)
class Gap:
    """Something upstream that a total leaves out."""

    reason: str  # no_dataset; or, of a dataset, silent (on this category) or gate_to_gate
    kind: str  # of the input
    name: Text  # of the input, or of the dataset


@dataclass(frozen=True, slots=True)
class Estimate:
    """What one input, or the burning of all fuels, adds to a total."""

    name: Text
    low: Fraction
    high: Fraction | None  # None where nothing is known
    default: InputDefault | None = None

    @property
    def width(self) -> Fraction:
        return (self.high or self.low) - self.low


@dataclass(frozen=True, slots=True)
class ImpactRange:
    """The total with its gaps estimated, or a declared result."""

    low: Fraction
    high: Fraction | None  # None where too little is known
    declared: bool = False
    open_because: tuple[str, ...] = ()
    estimates: tuple[Estimate, ...] = ()  # largest first; they and the total make the own range
    unknown: tuple[Text, ...] = ()  # the inputs that are in neither end
    narrowing: tuple[Estimate, ...] = ()  # the inputs whose own data would narrow it most


@dataclass(frozen=True, slots=True)
class TypicalRange:
    low: Fraction
    high: Fraction
    source: Text


@dataclass(frozen=True, slots=True)
class Impact:
    """One category's result. `total` is None if no line counts. Lists are largest first."""

    category: Category
    total: Fraction | None
    by_stage: Mapping[str, Fraction]
    by_source: tuple[Contribution, ...]
    by_process: tuple[tuple[Text, Fraction], ...]
    not_covered: tuple[Line, ...]  # the inputs with a gap anywhere in their chain
    declared: Fraction | None = None  # by an outside report
    is_declared: bool = False  # nothing is computed, so `total` is the declared result
    coverage: Fraction | None = None  # the share of the inputs' mass that has background data
    energy_covered: bool | None = None  # None where the inventory has none
    transport_covered: bool | None = None
    in_doubt: bool = False
    gaps: tuple[Gap, ...] = ()
    counted: frozenset[str] = frozenset()  # the kinds of input of which something is in the total
    range: ImpactRange | None = None  # what ranks: unless verified, it reaches the typical top
    own_range: ImpactRange | None = None  # what the record itself gives
    inventory_range: ImpactRange | None = None  # what its inventory gives, whatever is declared
    typical: TypicalRange | None = None  # of products with the same facts
    declared_as: tuple[Fraction, str] | None = None  # a declared result that does not convert
    lacks_result: bool = False  # the standard asks for one, and the record has none

    @property
    def has_declared(self) -> bool:
        """A declared 0 is a result, unless the product or its own lines rule that out."""
        is_possible = self.category.may_be_zero and not self.category.is_always_positive
        return bool(self.declared) or (self.declared == 0 and is_possible and not self.total)

    def has_own_result(self, method: Method) -> bool:
        """Whether the lines inside the system boundary add up to anything but zero."""
        return bool(sum(x for key, x in self.by_stage.items() if not method.stages[key].outside))


@dataclass(frozen=True, slots=True)
class Fuel:
    carrier: Carrier
    amount: Fraction | None
    kgce: Fraction | None


@dataclass(frozen=True, slots=True)
class LifeCycle:
    lacks: tuple[str, ...] = ()  # what it needs before it counts as an LCA
    impacts: tuple[Impact, ...] = ()
    uncharacterised: tuple[Emission, ...] = ()
    fuels: tuple[Fuel, ...] = ()
    absent_items: tuple[str, ...] = ()  # of those that the standard asks a report to hold
