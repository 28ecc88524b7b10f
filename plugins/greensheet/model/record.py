"""A record: what a producer submitted about one product for one year."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from greensheet.model.amount import Amount
from greensheet.model.dataset import Carrier, Dataset, Emission
from greensheet.model.expression import Values
from greensheet.model.standard import FactValue
from greensheet.model.text import NO_TEXT, Text


@dataclass(frozen=True, slots=True)
class CarrierUse:
    """`amount` of `unit` times `coefficient` is `kgce`. No coefficient: it was already energy."""

    name: Text
    amount: Fraction
    unit: str
    coefficient: Fraction | None
    source: Dataset | None  # of the coefficient, unless it is the record's own
    kgce: Fraction


@dataclass(frozen=True, slots=True)
class Quantity:
    """An amount in the unit that its field asks for, and its text if that was in another."""

    amount: Amount
    converted_from: str = ""
    carriers: tuple[CarrierUse, ...] = ()


@dataclass(frozen=True, slots=True)
class Figure:
    """One of the three is given."""

    value: Quantity | None = None
    samples: tuple[Quantity, ...] = ()
    inputs: Mapping[str, Quantity] | None = None


@dataclass(frozen=True, slots=True)
class Reference:
    """A document. `url` is a web address; `file` is a path from the catalogue's root."""

    title: Text
    url: str = ""
    file: str = ""


@dataclass(frozen=True, slots=True)
class Entry:
    """What a record says about one requirement or indicator."""

    figure: Figure | None = None
    base: Figure | None = None
    met: bool | None = None
    evidence: tuple[Reference, ...] = ()
    note: Text = NO_TEXT


NO_ENTRY = Entry()


@dataclass(frozen=True, slots=True)
class Producer:
    """The contact's details are not kept, so nothing can publish them."""

    name: Text
    credit_code: str
    address: Text
    region: Text
    site: Text
    has_contact: bool


@dataclass(frozen=True, slots=True)
class Report:
    number: str
    date: str
    author: Text
    reviewer: Text
    tool: Text
    link: Reference | None
    boundary: Text


@dataclass(frozen=True, slots=True)
class Line:
    """One inventory line. Its amounts are per functional unit."""

    index: int
    stage: str
    process: Text
    kind: str  # emission, waste, or the kind of input
    name: Text
    amount: Fraction
    unit: str
    kg: Fraction | None
    typed_amount: str
    typed_output: str
    emission: Emission | None
    carrier: Carrier | None
    carrier_amount: Fraction | None
    kgce: Fraction | None
    dataset: Dataset | None
    dataset_amount: Fraction | None
    toxic: bool
    data: str
    source: Text
    year: int | None
    details: Mapping[str, Text]

    @property
    def is_input(self) -> bool:
        return self.kind not in ("emission", "waste")


@dataclass(frozen=True, slots=True)
class Record:
    id: str
    example: bool
    name: Text
    model: Text
    description: Text
    parameters: tuple[tuple[Text, Text], ...]
    producer: Producer
    year: int
    base_year: int
    facts: Mapping[str, FactValue]
    values: Values  # the facts, as expressions name them
    requirements: Mapping[str, Entry]
    indicators: Mapping[str, Entry]
    report: Report
    inventory: tuple[Line, ...]
    improvements: tuple[Text, ...]
    attachments: tuple[Reference, ...]
