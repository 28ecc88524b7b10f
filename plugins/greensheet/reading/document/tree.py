"""A file as a tree of located texts, and the problems found in it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from greensheet.model.problem import KeyPath, Place, Problem, Severity
from greensheet.model.remark import Doubt
from greensheet.model.text import Message, fold_key, msg
from greensheet.reading.errors import Unreadable

MAX_PROBLEMS = 1000


@dataclass(slots=True)
class Node:
    """Every scalar is text: the schema says what it means, not YAML's guesses."""

    value: "str | list[Node] | dict[str, Node] | None"
    line: int = 1
    column: int = 1
    sheet: str | None = None
    key: "Node | None" = None
    rejected: bool = False  # its problem is already reported
    file: str = ""  # as in `Place`

    @property
    def place(self) -> Place:
        return Place(self.line, self.column, self.sheet, self.file)

    @property
    def is_blank(self) -> bool:
        value = self.value
        if isinstance(value, dict):
            return all(child.is_blank for child in value.values())
        if isinstance(value, list):
            return all(child.is_blank for child in value)
        return not value and not self.rejected

    def child(self, step: str | int) -> "Node | None":
        value = self.value
        if isinstance(value, list) and isinstance(step, int):
            return value[step] if step < len(value) else None
        if isinstance(value, dict) and isinstance(step, str):
            if step in value:
                return value[step]
            wanted = fold_key(step)
            return next((node for key, node in value.items() if fold_key(key) == wanted), None)
        return None

    def nearest(self, path: KeyPath) -> "Node":
        """The node at this path or, if there is none, the last one on the way to it."""
        child = self.child(path[0]) if path else None
        return child.nearest(path[1:]) if child else self

    def from_file(self, file: str) -> "Node":
        """A copy for another document's tree, whose problems still point into this file."""
        value = self.value
        if isinstance(value, dict):
            value = {key: child.from_file(file) for key, child in value.items()}
        elif isinstance(value, list):
            value = [child.from_file(file) for child in value]
        return replace(self, value=value, key=self.key and self.key.from_file(file), file=file)


class Document:
    def __init__(self, file: str) -> None:
        self.file = file
        self.root = Node(None)
        self.lines: Sequence[str] = ()
        self.joined: dict[str, Sequence[str]] = {}  # the lines of the files that were joined to it
        self.problems: list[Problem] = []
        self.rejected: set[KeyPath] = set()  # their problems are already reported
        self.suspect_comments: dict[Place, tuple[Place, str]] = {}  # by the value before each
        self._holding_rejected: set[KeyPath] = set()
        self._severities: set[Severity] = set()
        self.valid = True

    def scratch(self) -> "Document":
        """The same tree, for a reading whose problems are reported elsewhere or not at all."""
        scratch = Document(self.file)
        scratch.root = self.root
        return scratch

    def reject(self, path: KeyPath) -> None:
        self.rejected.add(path)
        self._holding_rejected.update(path[:length] for length in range(len(path) + 1))

    def was_rejected(self, path: KeyPath) -> bool:
        """Whether an error is already reported on this value, inside it or around it."""
        if not self.rejected:
            return False
        holders = (path[:length] for length in range(len(path)))
        return path in self._holding_rejected or not self.rejected.isdisjoint(holders)

    @property
    def is_full(self) -> bool:
        return len(self.problems) > MAX_PROBLEMS

    def would_drop(self, severity: Severity) -> bool:
        """Whether the list is full. The first of each severity is kept, for the exit status."""
        return severity in self._severities and self.is_full

    def place(self, path: KeyPath, of_key: bool = False) -> Place:
        """Where the value is. For a mapping, or for what is absent, the nearest key."""
        node = self.root
        for step in path:
            child = node.child(step)
            if child is None:
                return (node.key or node).place
            node = child
        return (node.key or node if of_key or isinstance(node.value, dict) else node).place

    def typed(self, key: str) -> str:
        """The text under a top-level key, before any check."""
        node = self.root.child(key)
        return node.value if node and isinstance(node.value, str) else ""

    def source_line(self, place: Place) -> str:
        lines = self.joined.get(place.file, ()) if place.file else self.lines
        return "".join(lines[place.line - 1 : place.line])

    def report(
        self,
        at: KeyPath | Place,
        code: str,
        message: Message,
        severity: Severity = Severity.ERROR,
        path: KeyPath = (),
        doubt: Doubt | None = None,
    ) -> None:
        """`path` goes with a place that is not the value's own, such as its key's."""
        if self.would_drop(severity):
            return
        self._severities.add(severity)
        self.valid = self.valid and severity is not Severity.ERROR
        place, path = (at, path) if isinstance(at, Place) else (self.place(at), at)
        file, source = place.file or self.file, self.source_line(place)
        about = (doubt.subject, doubt.impossible) if doubt else ("", False)
        self.problems.append(Problem(file, place, severity, code, message, source, path, *about))
        if len(self.problems) == MAX_PROBLEMS:
            more = msg("Only {n} problems of one file are listed. Fix these first.", n=MAX_PROBLEMS)
            self.problems.append(Problem(self.file, place, Severity.NOTE, "too-many", more))

    def refuse(self, reason: Unreadable, path: KeyPath = ()) -> None:
        self.report(reason.place or Place(), reason.code, reason.message, path=path)
