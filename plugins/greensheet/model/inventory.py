"""The lines of a record's life-cycle inventory."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from greensheet.model.dataset import Carrier, Dataset, Emission
from greensheet.model.text import Text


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
