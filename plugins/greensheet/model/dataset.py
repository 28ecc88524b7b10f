"""Reference data: substances, energy carriers, defaults for inputs and background datasets."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from greensheet.model.amount import ZERO
from greensheet.model.fraction import Fraction
from greensheet.model.text import NO_TEXT, Text

COMPARTMENTS = ("air", "water", "soil")
CRADLE_TO_GATE, GATE_TO_GATE = "cradle_to_gate", "gate_to_gate"
MATERIALS = ("raw", "auxiliary", "packaging")  # the kinds of input whose mass coverage counts


@dataclass(frozen=True, slots=True)
class Substance:
    """An emitted substance. If the vocabulary lacks it, it is not `known` and keeps its name."""

    id: str
    name: Text = field(compare=False)
    symbol: str = ""
    compartment: str = "air"
    toxic: bool = False
    known: bool = True
    biogenic: bool = False  # listed apart from the flows that only lack a factor
    bulk: bool = False  # a stream such as wastewater, which may be given by volume
    is_metal: bool = False
    includes: tuple[str, ...] = ()  # the substances of which it is the sum
    unit: str = "kg"  # another only for a resource that is used


@dataclass(frozen=True, slots=True)
class Carrier:
    id: str
    name: Text
    unit: str
    kgce: Fraction | None  # None where a record must give its own
    fossil: bool
    kind: str
    dataset: "Dataset"
    lowest: Fraction | None = None  # the coefficient of one that is made or pumped with power


@dataclass(frozen=True, eq=False)
class InputDefault:
    """What an input implies for one impact category when it has no data of its own."""

    id: str
    name: Text
    kind: str  # material, fuel, energy or water
    category: str
    result_unit: str
    released_as: str  # the substance that `releases` is listed as
    per: str  # the unit of input that the figures are for; empty where there are none
    releases: Fraction  # in the works
    low: Fraction | None  # with `high`, the bounds for making it
    high: Fraction | None
    made_by: tuple[str, ...]  # the processes that make it on site
    source: Text
    dataset: "Dataset"
    sectors: tuple[str, ...] = ()  # if it is only for their standards
    raw_outside: tuple[str, ...] = ()  # of water: the sectors whose products it is no part of

    def is_for(self, sector: str) -> bool:
        return not self.sectors or sector in self.sectors


@dataclass(frozen=True, slots=True)
class Emission:
    substance: Substance
    compartment: str
    kg: Fraction


@dataclass(frozen=True, slots=True)
class Factor:
    """A supplier's result for one input. It counts as a dataset would."""

    name: Text  # of the input
    category: str
    value: Fraction  # in the category's unit, per one `unit`
    unit: str
    typed: str

    @property
    def id(self) -> str:
        return f"{self.name.get('en')} ({self.typed}, in {self.unit})"


@dataclass(frozen=True, slots=True, kw_only=True)
class Use:
    """An amount of an input, and what is known of its making. A dataset's is per its own unit."""

    name: Text
    kind: str
    amount: Fraction
    unit: str
    kg: Fraction | None
    m3: Fraction | None = None  # of a record's input that is metered as a gas is
    carrier: Carrier | None = None
    carrier_amount: Fraction | None = None
    dataset: "Dataset | None" = None
    dataset_amount: Fraction | None = None
    misused: bool = False  # its dataset is for something else
    factor: Factor | None = None
    default: InputDefault | None = None
    default_amount: Fraction | None = None  # None where its unit does not convert to the default's

    @property
    def is_energy(self) -> bool:
        """A default knows better than the kind: coal is energy, and oxygen is not."""
        return (self.default or self).kind in ("fuel", "energy")

    def amount_of(self, resource: Substance) -> Fraction | None:
        """None if it is not given in the resource's kind of unit."""
        is_carrier = self.carrier and self.carrier.unit == resource.unit
        return self.carrier_amount if is_carrier else self.kg if resource.unit == "kg" else None

    @property
    def is_water(self) -> bool:
        return (self.default or self).kind == "water"


@dataclass(frozen=True, slots=True)
class Uncounted:
    """A flow that a dataset keeps for its reader, and that is in no total."""

    name: Text
    amount: str  # as typed


@dataclass(frozen=True, eq=False)
class Dataset:
    """Flows and characterised results per one `unit`. Those of its `uses` come on top."""

    id: str
    name: Text
    source: Text
    year: int | None
    region: Text
    example: bool
    unit: str
    flows: tuple[Emission, ...] = ()
    impacts: Mapping[str, tuple[Fraction, str]] = field(default_factory=dict)
    uses: tuple[Use, ...] = ()
    not_counted: tuple[Uncounted, ...] = ()
    boundary: str = ""  # where it is not stated, the dataset counts as cradle to gate
    purposes: tuple[Text, ...] = ()  # what it is for; the first is the usual name
    checked: Text = NO_TEXT  # how far its figures were checked
    licence: Text = NO_TEXT
    note: Text = NO_TEXT
    kg: Fraction | None = None  # of one `unit`
    confidential: bool | None = None  # None where its file does not say
    file: str = ""
    digest: str = ""
    is_transport: bool = False  # per mass and distance, so that a leg can name it

    @cached_property
    def chain(self) -> Mapping["Dataset", Fraction]:
        """How much one unit takes of each dataset that it depends on, itself first."""
        amounts = {self: Fraction(1)}
        for use in self.uses:
            if use.dataset and use.dataset_amount is not None:
                for dataset, amount in use.dataset.chain.items():
                    amounts[dataset] = amounts.get(dataset, 0) + amount * use.dataset_amount
        return amounts

    @cached_property
    def unlisted_kg(self) -> Fraction:
        """The part of its own mass that the materials among its `uses` do not account for."""
        listed = sum((abs(use.kg) for use in self.uses if use.kg and use.kind in MATERIALS), ZERO)
        return max(ZERO, (self.kg or ZERO) - listed)

    @property
    def stops_at_gate(self) -> bool:
        """Whether it is gate to gate and lists too few inputs to account for its mass."""
        return self.boundary == GATE_TO_GATE and (not self.uses or self.unlisted_kg > 0)

    @cached_property
    def reaches_cradle(self) -> bool:
        linked = all(use.dataset and use.dataset.reaches_cradle for use in self.uses)
        return linked and not self.stops_at_gate
