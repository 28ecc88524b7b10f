"""The lines of a record's life-cycle inventory."""

from collections.abc import Mapping
from dataclasses import dataclass

from greensheet.model.dataset import Dataset, Emission, Use
from greensheet.model.fraction import Fraction
from greensheet.model.problem import KeyPath
from greensheet.model.text import Text


@dataclass(frozen=True, slots=True)
class Leg:
    """One stretch of a line's transport."""

    dataset: Dataset
    km: Fraction
    dataset_amount: Fraction  # the line's mass times the distance, in the dataset's unit


@dataclass(frozen=True, slots=True, kw_only=True)
class Line(Use):
    """An inventory line, per functional unit. Its `kind` may also be emission or waste."""

    index: int
    stage: str
    process: Text
    typed_amount: str
    typed_output: str
    emission: Emission | None
    kgce: Fraction | None
    toxic: bool
    data: str
    source: Text
    year: int | None
    details: Mapping[str, Text]
    legs: tuple[Leg, ...] = ()
    says_bought: bool = False  # its name does
    is_ingredient: bool = False  # water that is a raw material

    def path(self, *keys: str | int) -> KeyPath:
        return "lca", "inventory", self.index, *keys

    @property
    def is_input(self) -> bool:
        return self.kind not in ("emission", "waste")

    @property
    def reaches_cradle(self) -> bool:
        return bool(self.factor or (self.dataset and self.dataset.reaches_cradle))

    @property
    def is_not_covered(self) -> bool:
        return self.is_input and not self.reaches_cradle

    @property
    def draws_on(self) -> list[tuple[Dataset, Fraction]]:
        """The datasets that it names, each with an amount in that dataset's unit."""
        named = [(leg.dataset, leg.dataset_amount) for leg in self.legs]
        if self.dataset and self.dataset_amount is not None:
            named.insert(0, (self.dataset, self.dataset_amount))
        return named

    @property
    def datasets(self) -> list[Dataset]:
        """The datasets that the line names, and those that they depend on."""
        return list(dict.fromkeys(each for named, _ in self.draws_on for each in named.chain))
