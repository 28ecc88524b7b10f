"""A process as another tool describes it, whichever format it came in."""

from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from greensheet.model.fraction import Fraction
from greensheet.model.text import NO_TEXT, Text
from greensheet.reading.lca_import.findings import Finding


class FlowType(Enum):
    ELEMENTARY = auto()
    PRODUCT = auto()
    WASTE = auto()

    @classmethod
    def named(cls, text: str) -> "FlowType | None":
        """From `Elementary flow` or `ELEMENTARY_FLOW`. ILCD's `Other flow` is a product."""
        known = (each for each in cls if text.upper().startswith(each.name))
        return next(known, cls.PRODUCT) if text else None


@dataclass(frozen=True, slots=True)
class Flow:
    name: Text
    type: FlowType | None = None
    categories: tuple[str, ...] = ()  # the widest first
    cas: str = ""
    has_file: bool = True

    @property
    def is_traded(self) -> bool:
        """It passes between processes, and not to or from nature."""
        return self.type in (FlowType.PRODUCT, FlowType.WASTE)


@dataclass(frozen=True, slots=True)
class Exchange:
    """What the source leaves out is None or empty."""

    line: str  # its number in the source
    flow: Flow
    is_input: bool | None
    amount: Fraction | None
    unit: str
    comment: Text = NO_TEXT
    is_reference: bool = False
    is_avoided: bool = False


@dataclass(frozen=True, slots=True)
class ImpactResult:
    """A result of an EPD. With no category, it is only kept for the reader."""

    category: str
    name: Text
    amount: Fraction
    unit: str


class Heading(NamedTuple):
    """What a list of processes shows of each."""

    id: str
    name: Text
    region: str
    year: str  # four digits, or empty
    version: str


@dataclass(frozen=True, slots=True)
class Process:
    heading: Heading
    format: str
    description: tuple[Text, ...]
    sources: tuple[Text, ...]
    licence: tuple[Text, ...]
    is_restricted: bool  # by copyright, or by a licence that is not free for all
    is_aggregated: bool  # it claims to hold its whole supply chain
    exchanges: tuple[Exchange, ...]
    findings: tuple[Finding, ...]
    is_epd: bool = False
    results: tuple[ImpactResult, ...] = ()
