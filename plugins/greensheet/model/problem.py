"""Things to tell an editor about a file."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from greensheet.model.text import Message

KeyPath = tuple[str | int, ...]
# The warnings that came with format 1. A later one must not stop the strict build of a catalogue
# that was clean, so a check that is widened reports its new finds under a new code.
STOP_STRICT_BUILDS = {
    "control-character",
    "cut-by-comment",
    "duplicate-record",
    "not-applicable",
    "placeholder",
    "stray-file",
    "unknown-substance",
    "unneeded-fact",
}


class Severity(StrEnum):
    ERROR = "error"
    WARNING = "warning"
    NOTE = "note"


class ProblemKind(StrEnum):
    """A problem's severity, with the two kinds of warning that hold a verdict up told apart."""

    ERROR = "error"
    IMPOSSIBLE = "impossible"  # a doubt that no reason closes
    DOUBT = "doubt"
    WARNING = "warning"
    NOTE = "note"


class Place(NamedTuple):
    """A position in a file, counted from 1. In a workbook, line and column are the cell's."""

    line: int = 1
    column: int = 1
    sheet: str | None = None
    file: str = ""  # if it is not the document's own, but one that was joined to it

    @property
    def cell(self) -> str | None:
        if self.sheet is None:
            return None
        letters, rest = "", self.column
        while rest:
            rest, letter = divmod(rest - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return f"{letters}{self.line}"


@dataclass(frozen=True, slots=True)
class Problem:
    file: str
    place: Place
    severity: Severity
    code: str
    message: Message
    source_line: str = ""
    path: KeyPath = ()  # of the key in the record, where that is known
    subject: str = ""  # of a doubt
    impossible: bool = False

    @property
    def kind(self) -> ProblemKind:
        if self.is_doubt:
            return ProblemKind.IMPOSSIBLE if self.impossible else ProblemKind.DOUBT
        return ProblemKind(self.severity)

    @property
    def is_doubt(self) -> bool:
        return bool(self.subject)

    @property
    def stops_strict_build(self) -> bool:
        return self.severity is Severity.WARNING and self.code in STOP_STRICT_BUILDS

    def order(self) -> tuple[bool, str, str, int, int]:
        return (
            not self.is_doubt,
            self.file,
            self.place.sheet or "",
            self.place.line,
            self.place.column,
        )

    @property
    def location(self) -> str:
        place = self.place
        if place.sheet is None:
            return f"{self.file}:{place.line}:{place.column}"
        return f"{self.file}:{place.sheet}!{place.cell}"


def errors_in(problems: Iterable[Problem]) -> list[Problem]:
    return [each for each in problems if each.severity is Severity.ERROR]
