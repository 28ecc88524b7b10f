"""Merges a corrected form with what the editor has changed in its record since the last import.

Comments at the end of an imported record hold a fingerprint of each answer of the last form. An
answer that the mill has not changed since is left as the record has it.
"""

import json
import re
import textwrap
from base64 import b32encode
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from hashlib import sha256
from typing import Any

from greensheet.model.problem import KeyPath
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.document.shaping import Json
from greensheet.reading.document.tree import Node
from greensheet.submitting.submission import Submission
from greensheet.wording.terminal import printable

# What an editor adds to a record, which a form that was sent out before does not have.
DECISIONS = ("assessment", "replaces", "former_ids", "withdrawn", "confirmed")
ONLY_THE_EDITOR_REMOVES = ("withdrawn", "former_ids", "example")
SECTIONS = ("producer", "confirmed", "facts", "requirements", "indicators", "lca")
SOURCE = re.compile(r"# Imported from (.*) \(([0-9a-f]{16})\)\s*")
FINGERPRINTS = "# Answers: "
KEY_LENGTH, VALUE_LENGTH = 4, 7  # of the two parts of a fingerprint


@dataclass(frozen=True)
class Provenance:
    sources: Mapping[str, str] = field(default_factory=dict)  # each submission's digest, by name
    fingerprints: frozenset[str] = frozenset()
    comments: tuple[str, ...] = ()  # the editor's own

    @classmethod
    def read(cls, lines: Iterable[str]) -> "Provenance":
        sources, fingerprints, comments = {}, set(), []
        for line in (each.strip() for each in lines):
            if source := SOURCE.fullmatch(line):
                sources[source[1]] = source[2]
            elif line.startswith(FINGERPRINTS):
                fingerprints.update(line.removeprefix(FINGERPRINTS).split())
            elif line.startswith("#") and "yaml-language-server" not in line:
                comments.append(line)
        # Those of a record that was never imported are the hints of a blank one, or explain
        # figures that the form replaces.
        return cls(sources, frozenset(fingerprints), tuple(comments) if sources else ())

    def after(self, submission: Submission, sent: Cursor) -> "Provenance":
        sources = {**self.sources, printable(submission.name): submission.digest}
        return Provenance(sources, _fingerprints(sent.value or {}), self.comments)

    def text(self) -> str:
        lines = [f"# Imported from {name} ({digest})" for name, digest in self.sources.items()]
        wrapped = textwrap.wrap(" ".join(sorted(self.fingerprints)), 100 - len(FINGERPRINTS))
        return "\n".join(
            ["", *self.comments, *lines, *(FINGERPRINTS + each for each in wrapped), ""]
        )


@dataclass(frozen=True)
class Merge:
    """The keys, with dots, at which the record differed from the last form."""

    kept: tuple[str, ...] = ()
    overruled: tuple[str, ...] = ()  # the mill has changed these too


def _fingerprints(data: Json) -> frozenset[str]:
    return frozenset(_fingerprint(path, value) for path, value in _answers(data).items())


def merge(sent: Cursor, saved: Cursor, provenance: Provenance) -> Merge:
    """Put the editor's changes to the saved record into the tree of the form that was sent."""
    new, old = _answers(sent.value or {}), _answers(saved.value or {})
    last = provenance.fingerprints or _fingerprints(
        {key: value for key, value in (saved.value or {}).items() if key not in DECISIONS}
    )
    answered = {each[:KEY_LENGTH] for each in last}

    def is_changed(path: KeyPath, answers: Mapping[KeyPath, Any]) -> bool:
        if path in answers:
            return _fingerprint(path, answers[path]) not in last
        return _hash(path, KEY_LENGTH) in answered

    differing = [path for path in old | new if old.get(path) != new.get(path)]
    by_mill = {
        path for path in differing if is_changed(path, new) or sent.document.was_rejected(path)
    }
    by_mill -= {(key,) for key in ONLY_THE_EDITOR_REMOVES if (key,) not in new}
    # A reason was accepted for the figure that stood then.
    by_mill |= {("confirmed", path[-1]) for path in by_mill if ("confirmed", path[-1]) not in new}
    kept = [path for path in differing if path not in by_mill]
    for path in kept:
        _put(sent.document.root, path, old.get(path))
    overruled = [path for path in differing if path in by_mill and is_changed(path, old)]
    return Merge(*(tuple(".".join(map(str, path)) for path in each) for each in (kept, overruled)))


def _answers(data: Json) -> dict[KeyPath, Any]:
    answers: dict[KeyPath, Any] = {}
    for key, value in data.items():
        if key in SECTIONS and isinstance(value, dict):
            answers |= {(key, inner): each for inner, each in value.items()}
        else:
            answers[key,] = value
    return answers


def _hash(value: object, length: int) -> str:
    return b32encode(sha256(json.dumps(value, sort_keys=True).encode()).digest()).decode()[:length]


def _fingerprint(path: KeyPath, value: object) -> str:
    return _hash(path, KEY_LENGTH) + _hash([path, value], VALUE_LENGTH)


def _put(parent: Node, path: KeyPath, value: Any) -> None:
    key, node = str(path[0]), parent.child(path[0]) or parent
    if not isinstance(parent.value, dict):
        parent.value = {}
    if len(path) > 1:
        _put(parent.value.setdefault(key, _node(None, node)), path[1:], value)
    else:
        parent.value[key] = _node(value, node)


def _node(value: Any, at: Node) -> Node:
    if isinstance(value, dict):
        value = {key: _node(each, at) for key, each in value.items()}
    elif isinstance(value, list):
        value = [_node(each, at) for each in value]
    elif isinstance(value, bool | int):
        value = str(value).lower()
    return Node(value, at.line, at.column, at.sheet)
