"""What an import tells its user: all that it assumed, changed, left out or doubts."""

from collections.abc import Iterable
from typing import NamedTuple

from greensheet.model.problem import Severity
from greensheet.model.text import Message, msg

MAX_OF_A_KIND = {Severity.WARNING: 5, Severity.NOTE: 1}
MAX_NAMES = 30


class Finding(NamedTuple):
    """A warning may make a total wrong, so someone must look at the source."""

    code: str
    cause: Message
    lines: tuple[str, ...] = ()  # their numbers in the source
    severity: Severity = Severity.WARNING
    substances: tuple[str, ...] = ()  # what the lines may be, besides what they are read as

    @property
    def message(self) -> Message:
        if not self.lines:
            return self.cause
        if len(self.lines) == 1:
            return msg("Line {line}: {cause}", line=self.lines[0], cause=self.cause)
        return msg("Lines {lines}: {cause}", lines=few(self.lines), cause=self.cause)


def note(code: str, cause: Message, lines: tuple[str, ...] = ()) -> Finding:
    return Finding(code, cause, lines, Severity.NOTE)


def negative_amount(name: object, lines: tuple[str, ...] = ()) -> Finding:
    message = msg("{name} has an amount below zero. It is kept as given.", name=name)
    return Finding("negative", message, lines)


def few(items: Iterable[object]) -> tuple[object, ...]:
    every = tuple(items)
    more = len(every) - MAX_NAMES
    return (*every[:MAX_NAMES], msg("and {n} more", n=more)) if more > 0 else every


def abridged(findings: Iterable[Finding]) -> list[Finding]:
    """The first few of each kind, warnings before notes. A process can have thousands."""
    kinds: dict[tuple[Severity, str], list[Finding]] = {}
    for each in sorted(findings, key=lambda each: each.severity is Severity.NOTE):
        kinds.setdefault((each.severity, each.code), []).append(each)
    told = []
    for (severity, code), of_kind in kinds.items():
        # A line that only counts the rest should stand for more than one.
        shown = MAX_OF_A_KIND[severity] + (len(of_kind) == MAX_OF_A_KIND[severity] + 1)
        told += of_kind[:shown]
        if rest := of_kind[shown:]:
            more = msg(
                "There are {n} more like this. In the file, their lines are marked `{code}`.",
                n=len(rest),
                code=code,
            )
            told.append(Finding(code, more, severity=severity))
    return told
