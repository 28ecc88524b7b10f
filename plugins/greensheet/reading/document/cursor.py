"""A cursor over checked data. What is absent or was rejected reads as nothing."""

import json
from collections.abc import Callable, Collection, Iterator
from hashlib import sha256
from typing import Any, TypeVar

from greensheet.model.problem import KeyPath, Severity
from greensheet.model.text import NO_TEXT, Message, Text, fold_key, msg
from greensheet.reading.document.tree import Document
from greensheet.reading.errors import Unreadable, quoted, unknown_name

Result = TypeVar("Result")


class Cursor:
    __slots__ = ("document", "path", "value")

    def __init__(self, value: Any, path: KeyPath, document: Document) -> None:
        self.value, self.path, self.document = value, path, document

    def __bool__(self) -> bool:
        return self.value is not None

    def __getitem__(self, key: str) -> "Cursor":
        return Cursor(self.get(key), (*self.path, key), self.document)

    def __iter__(self) -> Iterator["Cursor"]:
        for index, item in enumerate(self.value or ()):
            if item is not None:
                yield Cursor(item, (*self.path, index), self.document)

    def items(self) -> Iterator[tuple[str, "Cursor"]]:
        for key, value in (self.value or {}).items():
            yield key, Cursor(value, (*self.path, key), self.document)

    def get(self, key: str, default: Any = None) -> Any:
        return self.value.get(key, default) if self.value else default

    def text_at(self, key: str) -> Text:
        return as_text(self.get(key))

    def digest(self, but: str = "", sort_keys: bool = False) -> str:
        """Of what a mapping says, whatever its comments, layout and line endings."""
        said = {key: value for key, value in (self.value or {}).items() if key != but}
        return sha256(json.dumps(said, sort_keys=sort_keys).encode()).hexdigest()

    def text(self) -> Text:
        return as_text(self.value)

    def texts(self) -> tuple[Text, ...]:
        return tuple(item.text() for item in self)

    @property
    def was_rejected(self) -> bool:
        """Whether an error is already reported on this value, inside it or around it."""
        return self.document.was_rejected(self.path)

    def read(self, parse: Callable[..., Result], *arguments: Any) -> Result | None:
        if self.value is None:
            return None
        try:
            return parse(self.value, *arguments)
        except Unreadable as reason:
            self.report(reason.code, reason.message)
            return None

    def one_of(self, options: Collection[str]) -> str | None:
        """The option that this value names, whatever the letter case."""
        typed: str | None = self.value
        if typed is None or typed in options:
            return typed
        wanted = fold_key(typed)
        match = next((each for each in options if fold_key(each) == wanted), None)
        if match is None:
            key = next(step for step in reversed(self.path) if isinstance(step, str))
            self.report(f"unknown-{key.removesuffix('s')}", unknown_name(quoted(typed), options))
        return match

    def report(self, code: str, message: Message, severity: Severity = Severity.ERROR) -> None:
        self.document.report(self.path, code, message, severity)

    def report_defined_twice(self, name: str) -> None:
        message = msg("`{name}` is already defined. Keep one definition.", name=name)
        self.report("defined-twice", message)


def as_text(value: Any) -> Text:
    if not value:
        return NO_TEXT
    return Text.of(value) if isinstance(value, str) else Text(value)
