"""A record's place in the register: who assessed it, whether it stands, and what it follows."""

from dataclasses import dataclass
from enum import StrEnum
from typing import TYPE_CHECKING

from greensheet.model.text import Text

if TYPE_CHECKING:
    from greensheet.model.assessment import Assessment


class Standing(StrEnum):
    CURRENT = "current"
    REPLACED = "replaced"
    EXPIRED = "expired"
    WITHDRAWN = "withdrawn"


@dataclass(frozen=True, slots=True)
class Assessor:
    """The body that checked the record. A date that is not given is empty."""

    by: Text
    date: str
    valid_until: str


@dataclass(frozen=True, slots=True)
class Withdrawal:
    date: str
    reason: Text


@dataclass(frozen=True, slots=True)
class Registration:
    """What the record itself says. With no assessor it is self-declared."""

    assessor: Assessor | None = None
    replaces: str = ""
    former_ids: tuple[str, ...] = ()
    withdrawn: Withdrawal | None = None


@dataclass(frozen=True, slots=True)
class Lineage:
    """What only the catalogue's other records can tell."""

    replaced_by: str = ""
    # The product's records, oldest first and this one among them. Empty if it stands alone.
    # Each has its standing, but no `years` of its own. They may be of different standards.
    years: tuple["Assessment", ...] = ()

    @property
    def successor(self) -> "Assessment | None":
        return next((each for each in self.years if each.record.id == self.replaced_by), None)


def standing_of(registration: Registration, lineage: Lineage, today: str) -> Standing:
    if registration.withdrawn:
        return Standing.WITHDRAWN
    if lineage.replaced_by:
        return Standing.REPLACED
    valid_until = registration.assessor and registration.assessor.valid_until
    return Standing.EXPIRED if valid_until and valid_until < today else Standing.CURRENT
