"""A record's place in the register: who assessed it, whether it stands, and what it follows."""

from dataclasses import dataclass
from enum import StrEnum

from greensheet.model.keys import DATE, ID, IDS, STRING, group, public
from greensheet.model.text import Text


class Standing(StrEnum):
    CURRENT = "current"
    REPLACED = "replaced"
    EXPIRED = "expired"
    WITHDRAWN = "withdrawn"


# Such a record is not renewed, nor held against the others.
ENDED = (Standing.REPLACED, Standing.WITHDRAWN)


@dataclass(frozen=True, slots=True)
class Assessor:
    """The body that checked the record. A date that is not given is empty."""

    by: Text = public(
        "Checked by",
        help="If blank, the record is self-declared.",
        required=True,
        dash_is_blank=True,
        short="Assessed by",
    )
    number: str = public("Certificate number", STRING, dash_is_blank=True)
    date: str = public("Date of the check", DATE, short="Assessment date")
    valid_until: str = public("Check valid until", DATE, short="Valid until")


@dataclass(frozen=True, slots=True)
class Withdrawal:
    date: str = public("Date of withdrawal", DATE, "Only for a withdrawn product.", required=True)
    reason: Text = public("Reason for withdrawal", required=True)


@dataclass(frozen=True, slots=True)
class Registration:
    """What a record says of its own place in the register. With no assessor it is self-declared."""

    assessor: Assessor | None = group(Assessor, "assessment", "Who checked it", optional=True)
    replaces: str = public(
        "Record that this one follows",
        ID,
        "Its id: the last part of its web address.",
        short="Replaces",
    )
    former_ids: tuple[str, ...] = public(
        "Former ids of this record", IDS, "With semicolons between them.", short="Former ids"
    )
    withdrawn: Withdrawal | None = group(Withdrawal, "withdrawn", optional=True)
    self_assessment: Assessor | None = None  # in place of `assessor`, where that is the producer

    @property
    def assessed_by(self) -> Assessor | None:
        """The record's `assessment`, whoever made it."""
        return self.assessor or self.self_assessment

    @property
    def valid_until(self) -> str:
        return self.assessed_by.valid_until if self.assessed_by else ""
