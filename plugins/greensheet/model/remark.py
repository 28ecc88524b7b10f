"""What assessing a record notices: remarks, which are told, and doubts, which hold a verdict up.

In their messages, a value called `unit` or `line_unit` is shown as readers write units. Where the
text has no `{unit}`, the amounts `value`, `meant` and `total` are shown with it.
"""

from dataclasses import dataclass

from greensheet.model.problem import KeyPath, Severity
from greensheet.model.text import NO_TEXT, Message, Text

# The subjects of doubts that are about no row and no fact.
NAME, DATES, INVENTORY = SUBJECTS = "name", "dates", "inventory"


@dataclass(frozen=True, slots=True)
class Remark:
    code: str
    path: KeyPath
    message: Message
    severity: Severity = Severity.NOTE


@dataclass(frozen=True, slots=True)
class Doubt:
    """A reason to think that the record does not say what its writer meant."""

    subject: str
    code: str
    path: KeyPath
    message: Message
    names: tuple[str, ...] = ()  # the facts that may be wrong, as expressions name them
    impossible: bool = False  # no reason closes it
    needs_verification: bool = False  # no reason closes it, but verifying the footprint does
    categories: tuple[str, ...] = ()  # the impacts whose results may be wrong
    confirmed: Text = NO_TEXT  # why the data is right after all

    @property
    def is_open(self) -> bool:
        return not self.confirmed


Notice = Doubt | Remark  # what a check yields
