"""Lets a process compile each template once, for every language and every rebuild."""

from collections.abc import Callable
from types import CodeType
from typing import Any

from jinja2 import pass_context
from jinja2.bccache import Bucket, BytecodeCache


class _InMemory(BytecodeCache):
    """Never on disk: what is loaded from there must run no code."""

    def __init__(self) -> None:
        self._latest: dict[str, tuple[str, CodeType | None]] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        checksum, code = self._latest.get(bucket.key, ("", None))
        bucket.code = code if checksum == bucket.checksum else None

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._latest[bucket.key] = bucket.checksum, bucket.code


COMPILED = _InMemory()


def at_render_time(**filters: Callable[..., Any]) -> dict[str, Callable[..., Any]]:
    """Jinja would else apply them to fixed texts as it compiles, and so fix the language."""
    return {name: _taking_context(function) for name, function in filters.items()}


def _taking_context(function: Callable[..., Any]) -> Callable[..., Any]:
    return pass_context(lambda _, /, *values, **named: function(*values, **named))
