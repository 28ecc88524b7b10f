"""Merges a corrected form with what the editor has changed in its record since the last import.

An answer that the mill has not changed since its last form is left as the record has it.
"""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from greensheet.model.confidential import ITEMS
from greensheet.model.problem import KeyPath, Severity
from greensheet.model.text import msg
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.document.tree import Document, Node
from greensheet.submitting.provenance import Provenance, fingerprints
from greensheet.wording.labels import WITHHELD

# What an editor adds to a record, which a form that was sent out before does not have.
DECISIONS = ("assessment", "replaces", "former_ids", "withdrawn", "confirmed")
ONLY_THE_EDITOR_REMOVES = ("withdrawn", "former_ids", "example")
Answers = dict[KeyPath, Any]
CONFIDENTIAL = ("confidential",)
SECTIONS = ("producer", "confirmed", "facts", "requirements", "indicators", "lca")


@dataclass(frozen=True)
class Merge:
    """The keys, with dots, at which the record differed from the last form."""

    kept: tuple[str, ...] = ()
    overruled: tuple[str, ...] = ()  # the mill has changed these too


def merge(
    sent: Cursor, saved: Cursor, provenance: Provenance, but: Collection[KeyPath] = ()
) -> Merge:
    """Put the editor's changes to the saved record into the tree of the form that was sent."""
    new, old, last = answers_of(sent), answers_of(saved), provenance
    if not last.answers:
        by_hand = {path: value for path, value in old.items() if path[0] not in DECISIONS}
        last = Provenance(answers=fingerprints(by_hand))

    def is_changed(path: KeyPath, answers: Answers) -> bool:
        return not last.answered(path, answers.get(path))

    differing = [path for path in old | new if old.get(path) != new.get(path)]
    differing = [path for path in differing if path not in (CONFIDENTIAL, ("works",), *but)]
    by_mill = {
        path for path in differing if is_changed(path, new) or sent.document.was_rejected(path)
    }
    by_mill -= {(key,) for key in ONLY_THE_EDITOR_REMOVES if (key,) not in new}
    # A reason was accepted for the figure that stood then.
    by_mill |= {("confirmed", path[-1]) for path in by_mill if ("confirmed", path[-1]) not in new}
    kept = [path for path in differing if path not in by_mill]
    for path in kept:
        put_answer(sent.document.root, path, old.get(path))
    overruled = [path for path in differing if path in by_mill and is_changed(path, old)]
    return Merge(*(tuple(".".join(map(str, path)) for path in each) for each in (kept, overruled)))


def keep_confidential(form: Document, sent: Cursor, saved: Cursor) -> None:
    """A form can add to what a record withholds. Only the editor can take from it."""
    asked = sent.get("confidential", [])
    if lifted := [item for item in saved.get("confidential", ()) if item not in asked]:
        message = msg(
            "The form does not ask to keep this off the site, as the record does: {items}. It "
            "stays confidential until the editor changes the record.",
            items=[WITHHELD[item] for item in lifted],
        )
        form.report(CONFIDENTIAL, "still-confidential", message, Severity.WARNING)
        put_answer(form.root, CONFIDENTIAL, [item for item in ITEMS if item in asked + lifted])


def answers_of(record: Cursor) -> Answers:
    answers: Answers = {}
    for key, value in (record.value or {}).items():
        if key in SECTIONS and isinstance(value, dict):
            answers |= {(key, inner): each for inner, each in value.items()}
        else:
            answers[key,] = value
    return answers


def is_unreadable(record: Cursor, path: KeyPath) -> bool:
    """Whether an answer is given, and has an error."""
    node: Node | None = record.document.root
    for step in path:
        node = node and node.child(step)
    return bool(node and not node.is_blank and record.document.was_rejected(path))


def put_answer(parent: Node, path: KeyPath, value: Any, file: str = "") -> None:
    """`file` is where it comes from, if its problems are not this form's."""
    key, node = str(path[0]), parent.child(path[0]) or parent
    if not isinstance(parent.value, dict):
        parent.value = {}
    if len(path) > 1:
        put_answer(parent.value.setdefault(key, _node(None, node)), path[1:], value, file)
    else:
        parent.value[key] = _node(value, Node(None, file=file) if file else node)


def _node(value: Any, at: Node) -> Node:
    if isinstance(value, dict):
        value = {key: _node(each, at) for key, each in value.items()}
    elif isinstance(value, list):
        value = [_node(each, at) for each in value]
    elif isinstance(value, bool | int):
        value = str(value).lower()
    return Node(value, at.line, at.column, at.sheet, file=at.file)
