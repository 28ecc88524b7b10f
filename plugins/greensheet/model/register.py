"""A record's place in the register: who assessed it, whether it stands, and what it follows."""

from dataclasses import dataclass
from enum import StrEnum

from greensheet.model.text import Text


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
    number: str = ""  # of its certificate


@dataclass(frozen=True, slots=True)
class Withdrawal:
    date: str
    reason: Text


@dataclass(frozen=True, slots=True)
class Registration:
    """What a record says of its own place in the register. With no assessor it is self-declared."""

    assessor: Assessor | None = None
    replaces: str = ""
    former_ids: tuple[str, ...] = ()
    withdrawn: Withdrawal | None = None
    self_assessment: Assessor | None = None  # in place of `assessor`, where that is the producer

    @property
    def assessed_by(self) -> Assessor | None:
        """The record's `assessment`, whoever made it."""
        return self.assessor or self.self_assessment

    @property
    def valid_until(self) -> str:
        return self.assessed_by.valid_until if self.assessed_by else ""
