"""Data as tidy YAML, with its keys in the schema's order."""

import re
from collections.abc import Collection
from typing import Any

import yaml

from greensheet.model.text import display_width
from greensheet.reading.document.shaping import Json, Shape

WIDTH = 100
NUMBER = re.compile(r"-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?")
# Unquoted, these could look like one of the typos that the reader refuses.
NEEDS_QUOTES = re.compile(r"[：\t\n\xa0\u3000\x85\u2028\u2029]|:(?!//)|^[<>≤≥]")
RECORD_SECTIONS = ("facts", "requirements", "indicators", "lca")


def record_text(data: Json, shape: Shape) -> str:
    """`data` is valid, and `shape` is that of its standard's records."""
    return yaml_text(data, shape, RECORD_SECTIONS)


def yaml_text(data: Json, shape: Shape, sections: Collection[str] = ()) -> str:
    """The keys in `sections` get a blank line before them, and a line for each of their items."""
    root = _node(data, shape)
    texts = []
    for key, value in root.value:
        _choose_style(key, value, 0, is_section=key.value in sections)
        text = _serialized(yaml.MappingNode(_tag("map"), [(key, value)], flow_style=False))
        texts.append(f"\n{text}" if key.value in sections else text)
    return "".join(texts)


def inline_yaml(value: Any, shape: Shape) -> str:
    """A value on one line, so that a comment can follow it."""
    text = _serialized(yaml.SequenceNode(_tag("seq"), [_node(value, shape)], flow_style=True))
    return text.strip()[1:-1]


def _serialized(node: yaml.Node) -> str:
    return yaml.serialize(node, Dumper=_Dumper, allow_unicode=True, width=2**30)


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


def _tag(name: str) -> str:
    return f"tag:yaml.org,2002:{name}"


def _node(value: Any, shape: Shape) -> yaml.Node:
    if isinstance(value, dict):
        keys = [key for key in shape.properties if key in value]
        keys += [key for key in value if key not in keys]
        pairs = [(_text(key), _node(value[key], shape.child(key))) for key in keys]
        return yaml.MappingNode(_tag("map"), pairs)
    if isinstance(value, list):
        return yaml.SequenceNode(_tag("seq"), [_node(item, shape.items) for item in value])
    if isinstance(value, bool | int):
        return yaml.ScalarNode(_tag(type(value).__name__), str(value).lower())
    if shape.schema.get("format") == "date":
        return yaml.ScalarNode(_tag("timestamp"), value)
    if shape.types[:1] == ["number"] and NUMBER.fullmatch(value):
        return yaml.ScalarNode(_tag("float" if "." in value else "int"), value)
    return _text(value)


def _text(text: str) -> yaml.Node:
    return yaml.ScalarNode(_tag("str"), text, style='"' if NEEDS_QUOTES.search(text) else None)


def _choose_style(key: yaml.Node | None, node: yaml.Node, indent: int, is_section: bool) -> None:
    """Use flow style for a collection that fits on its line."""
    if not isinstance(node, yaml.CollectionNode):
        return
    width = indent + (_width(key) if key else 0) + 2 + _width(node)
    node.flow_style = not is_section and width <= WIDTH
    for each in () if node.flow_style else node.value:
        child_key, child = each if isinstance(each, tuple) else (None, each)
        _choose_style(child_key, child, indent + 2, is_section=False)


def _width(node: yaml.Node) -> int:
    if isinstance(node, yaml.MappingNode):
        return sum(_width(key) + _width(value) + 4 for key, value in node.value)
    if isinstance(node, yaml.SequenceNode):
        return sum(_width(item) + 2 for item in node.value)
    quotes = 2 if NEEDS_QUOTES.search(node.value) or "," in node.value else 0
    return quotes + display_width(node.value)
