"""Reference data: substances, energy carriers and background datasets."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import ClassVar

from greensheet.model.text import Text

COMPARTMENTS = ("air", "water", "soil")


@dataclass(frozen=True, slots=True)
class Substance:
    """One that the vocabulary lacks keeps its name as typed, and is not `known`."""

    id: str
    name: Text = field(compare=False)
    symbol: str = ""
    compartment: str = "air"
    toxic: bool = False
    known: bool = True
    unit: ClassVar[str] = "kg"


@dataclass(frozen=True, slots=True)
class Carrier:
    id: str
    name: Text
    unit: str
    kgce: Fraction
    fossil: bool
    kind: str
    dataset: "Dataset"


@dataclass(frozen=True, slots=True)
class Emission:
    substance: Substance
    compartment: str
    kg: Fraction


@dataclass(frozen=True, eq=False)
class Dataset:
    """Flows and characterised results per one `unit`."""

    id: str
    name: Text
    source: Text
    year: int | None
    region: Text
    example: bool
    unit: str
    flows: tuple[Emission, ...] = ()
    impacts: Mapping[str, tuple[Fraction, str]] = field(default_factory=dict)
