"""What assessing a record notices, as data. A code chooses the wording."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from greensheet.model.problem import KeyPath, Severity
from greensheet.model.text import NO_TEXT, Text

# The subjects of doubts that are about no row and no fact.
DATES, INVENTORY = "dates", "inventory"


@dataclass(frozen=True, slots=True)
class Remark:
    code: str
    path: KeyPath
    values: Mapping[str, object] = field(default_factory=dict)
    severity: Severity = Severity.NOTE


@dataclass(frozen=True, slots=True)
class Doubt:
    """A reason to think that the record does not say what its writer meant."""

    subject: str
    code: str
    path: KeyPath
    values: Mapping[str, object] = field(default_factory=dict)
    names: tuple[str, ...] = ()  # the facts that may be wrong, as expressions name them
    confirmed: Text = NO_TEXT  # why the data is right after all

    @property
    def is_open(self) -> bool:
        return not self.confirmed
