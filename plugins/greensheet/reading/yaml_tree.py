"""YAML text as a tree of located texts, within fixed limits."""

import re
from dataclasses import dataclass, replace
from typing import Any

import yaml

from greensheet.model.problem import Place, Severity
from greensheet.model.text import Message, msg
from greensheet.reading.decoding import MAX_BYTES, decode
from greensheet.reading.document import Document, Node, Unreadable, quoted
from greensheet.reading.slips import SPLIT_NUMBER, slip, slip_in_scalar, slips_in

MAX_DEPTH = 32
MAX_NODES = 100_000
MAX_CHARACTERS = 4 * MAX_BYTES

LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
NULLS = {"", "~", "null", "Null", "NULL"}
STANDARD_TAGS = {f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "null")}
STANDARD_TAGS |= {"tag:yaml.org,2002:map", "tag:yaml.org,2002:seq"}
LINE_BREAK = re.compile("\r\n|[\n\r\x85\u2028\u2029]")
CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]")
# Text pasted from a web page has no-break spaces where YAML needs plain ones.
SPACES_OF_SYNTAX = re.compile(r"^[ \xa0]*(?:-[ \xa0]+)?(?:[\w-]+:[\xa0\u3000])?", re.MULTILINE)
PADDING = " \t\r\n\xa0\u3000\u200b\ufeff"


def parse_yaml(data: bytes, document: Document) -> bool:
    """Fills in the document. False when there is no tree to go on with."""
    try:
        text = _tidied(decode(data), document)
        document.root = _Builder(document).build(text)
    except Unreadable as reason:
        document.refuse(reason)
    except yaml.YAMLError as error:
        _explain(error, document)
    else:
        return True
    return False


def _tidied(text: str, document: Document) -> str:
    if "\xa0" in text or ":\u3000" in text:
        text = SPACES_OF_SYNTAX.sub(lambda found: re.sub(r"\s", " ", found[0]), text)
    document.lines = LINE_BREAK.split(text)
    if found := CONTROL.search(text):
        before = LINE_BREAK.split(text[: found.start()])
        _warn_of_control(document, Place(len(before), len(before[-1]) + 1))
        return CONTROL.sub("\ufffd", text)
    return text


def _warn_of_control(document: Document, place: Place) -> None:
    message = msg("This text has a control character, which will show as �. Remove it.")
    document.report(place, "control-character", message, Severity.WARNING)


def _explain(error: yaml.YAMLError, document: Document) -> None:
    marks = [m for name in ("context_mark", "problem_mark") if (m := getattr(error, name, None))]
    lines = [mark.line + 1 for mark in marks] or [1]
    explained = False
    for found in slips_in(document.lines[: MAX_NODES // 10]):
        if found.place and all(problem.place != found.place for problem in document.problems):
            document.refuse(found)
        explained |= bool(found.place and min(lines) - 1 <= found.place.line <= max(lines))
    if not explained:
        message = msg(
            "This is not valid YAML ({reason}). Check the indentation, brackets and quotes "
            "from line {line}. Text that holds `: ` or starts with a sign needs quotes.",
            reason=getattr(error, "problem", None) or type(error).__name__,
            line=min(lines),
        )
        document.report(Place(max(lines), marks[-1].column + 1 if marks else 1), "syntax", message)


@dataclass(slots=True)
class _Open:
    """A mapping or list whose end has not come yet."""

    node: Node
    anchor: str | None
    flow: bool
    nodes_before: int
    characters_before: int
    height: int = 1
    key: Node | None = None
    after_split_number: bool = False


class _Builder:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.stack: list[_Open] = []
        self.anchors: dict[str, tuple[Node, int, int, int]] = {}
        self.nodes = self.characters = 0
        self.root: Node | None = None

    def build(self, text: str) -> Node:
        next_event = LOADER(text).get_event
        while (event := next_event()) is not None:
            kind = type(event)
            if kind is yaml.ScalarEvent:
                self._scalar(event)
            elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
                self._open(event, {} if kind is yaml.MappingStartEvent else [])
            elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
                self._close()
            elif kind is yaml.AliasEvent:
                self._alias(event)
        return self.root or Node(None)

    def _node(self, event: Any, value: Any) -> Node:
        mark = event.start_mark
        node = Node(value, mark.line + 1, mark.column + 1)
        self.nodes += 1
        if self.nodes > MAX_NODES:
            raise _too_much(node)
        if event.tag and event.tag not in STANDARD_TAGS:
            self._reject(node, "tag", msg("Tags are not read. Quote text that starts with `!`."))
        return node

    def _scalar(self, event: Any) -> None:
        text: str = event.value
        node = self._node(event, text.strip(PADDING))
        self.characters += len(text)
        parent = self.stack[-1] if self.stack else None
        if not event.style:
            if text in NULLS:
                node.value = None
            elif not text.isascii() or ":" in text:
                self._check_text(text, node, parent)
            if parent and parent.flow and text[-1:].isdigit():
                self._check_comma(event, node, parent)
        elif event.style == '"' and CONTROL.search(text):
            _warn_of_control(self.document, node.place)
            node.value = CONTROL.sub("\ufffd", text).strip(PADDING)
        elif event.style == ">" and not text.strip() and self._source(node)[node.column :].strip():
            self._refuse(node, slip("unquoted-bound", node.line, node.column))
        if event.anchor:
            self.anchors[event.anchor] = (node, 1, len(text), 0)
        self._add(node)

    def _source(self, node: Node) -> str:
        return self.document.lines[node.line - 1]

    def _check_text(self, text: str, node: Node, parent: _Open | None) -> None:
        in_mapping = parent is not None and type(parent.node.value) is dict
        is_key = in_mapping and parent is not None and parent.key is None
        in_braces = in_mapping and parent is not None and parent.flow
        source = self._source(node)
        if found := slip_in_scalar(text, source, node.line, node.column, is_key, in_braces):
            self._refuse(node, found)

    def _check_comma(self, event: Any, node: Node, parent: _Open) -> None:
        """Inside brackets YAML reads 1,200 as two things, 1 and 200."""
        end = event.end_mark
        source = self.document.lines[end.line]
        if source[end.column : end.column + 1] != "," or parent.after_split_number:
            return
        start = max(end.column - 40, 0)
        for found in SPLIT_NUMBER.finditer(source, start, end.column + 40):
            if found.start(1) == end.column:
                self._refuse(node, slip("ambiguous-comma", end.line + 1, end.column + 1))
                parent.after_split_number = parent.key is not None

    def _open(self, event: Any, empty: Any) -> None:
        before = self.nodes
        node = self._node(event, empty)
        node.value = empty
        if len(self.stack) == MAX_DEPTH:
            raise _too_deep(node)
        self.stack.append(_Open(node, event.anchor, event.flow_style, before, self.characters))

    def _close(self) -> None:
        done = self.stack.pop()
        if type(done.node.value) is dict and "<<" in done.node.value:
            self._merge(done.node.value)
        if done.anchor:
            size = self.nodes - done.nodes_before, self.characters - done.characters_before
            self.anchors[done.anchor] = (done.node, *size, done.height)
        self._grow(done.height)
        self._add(done.node)

    def _grow(self, child_height: int) -> None:
        if self.stack and self.stack[-1].height <= child_height:
            self.stack[-1].height = child_height + 1

    def _alias(self, event: Any) -> None:
        here = Node(None, event.start_mark.line + 1, event.start_mark.column + 1)
        if event.anchor not in self.anchors:
            message = msg(
                "No finished anchor `&{name}` comes before this. Quote text that starts with `*`.",
                name=quoted(event.anchor),
            )
            self._reject(here, "unknown-alias", message)
            self._add(here)
            return
        node, nodes, characters, height = self.anchors[event.anchor]
        self.nodes += nodes
        self.characters += characters
        if self.nodes > MAX_NODES or self.characters > MAX_CHARACTERS:
            raise _too_much(here)
        if len(self.stack) + height > MAX_DEPTH:
            raise _too_deep(here)
        self._grow(height)
        self._add(replace(node, line=here.line, column=here.column, key=None))

    def _merge(self, entries: dict[str, Node]) -> None:
        merged = entries.pop("<<")
        for source in merged.value if isinstance(merged.value, list) else [merged]:
            if isinstance(source.value, dict):
                for key, node in source.value.items():
                    entries.setdefault(key, node)
            elif not source.rejected:
                self._reject(source, "merge", msg("`<<` takes a mapping or a list of mappings."))

    def _add(self, node: Node) -> None:
        if not self.stack:
            if self.root is None or self.root.is_blank:
                self.root = node
            elif not node.is_blank:
                message = msg("A second document starts here. Give it a file of its own.")
                self._reject(node, "several-documents", message)
            return
        parent = self.stack[-1]
        children: Any = parent.node.value
        if type(children) is list:
            children.append(node)
        elif parent.key is None:
            parent.key = node
        else:
            key, parent.key = parent.key, None
            if parent.after_split_number and node.value is None and not node.rejected:
                return
            parent.after_split_number &= node.rejected
            self._enter(children, key, node)

    def _enter(self, entries: dict[str, Node], key: Node, node: Node) -> None:
        name = key.value
        if key.rejected:
            return
        if type(name) is not str:
            self._reject(key, "bad-key", msg("A key must be a word. Quote text that has braces."))
        elif name in entries:
            report_repeated_key(self.document, name, key, entries[name])
        else:
            node.key = key
            entries[name] = node

    def _reject(self, node: Node, code: str, message: Message) -> None:
        self._refuse(node, Unreadable(code, message, node.place))

    def _refuse(self, node: Node, reason: Unreadable) -> None:
        self.document.refuse(reason)
        node.value, node.rejected = None, True


def report_repeated_key(document: Document, name: str, key: Node, first: Node) -> None:
    message = msg(
        "`{key}` is already given on line {line}. Keep one of the two.",
        key=quoted(name),
        line=(first.key or first).line,
    )
    document.report(key.place, "duplicate-key", message)


def _too_much(node: Node) -> Unreadable:
    message = msg(
        "With its aliases expanded, the file has over 100,000 values or 4 MB of text. "
        "Make it smaller."
    )
    return Unreadable("too-large", message, node.place)


def _too_deep(node: Node) -> Unreadable:
    message = msg("This is nested more than 32 levels deep. Check the brackets and indentation.")
    return Unreadable("too-deep", message, node.place)
