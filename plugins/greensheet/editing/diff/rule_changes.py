"""What has changed in the standards, datasets and works, even if no product moves yet."""

import re
from collections.abc import Hashable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from greensheet.catalogue.rules import Rules
from greensheet.editing.diff.differences import (
    ComparedField,
    ComparedFields,
    Difference,
    differences,
)
from greensheet.model.digits import show_exactly
from greensheet.model.standard import Standard
from greensheet.model.text import Message, msg
from greensheet.reading.document.decoding import read_bytes
from greensheet.reading.document.tree import Document, Node
from greensheet.reading.document.yaml_tree import parse_yaml
from greensheet.reading.errors import Unreadable
from greensheet.reading.files import label
from greensheet.wording.language import Language
from greensheet.wording.rule_words import RuleWords

WORDED = re.compile(r"indicators\.\w+\.cases\b(?!.*\.footnotes)|lca\.impacts\.\w+\.factors\b")


class RuleChange(NamedTuple):
    file: str
    what: Message
    differences: tuple[Difference, ...] = ()


def rule_changes(
    before: Rules, after: Rules, kinds: Iterable[str], _: Language
) -> Iterator[RuleChange]:
    for kind in kinds:
        old, new = before.files(kind), after.files(kind)
        for key in sorted(old.keys() | new.keys()):
            if key not in new:
                yield RuleChange(label(old[key], before.root), msg("Removed"))
            elif key not in old:
                yield RuleChange(label(new[key], after.root), msg("Added"))
            elif say_different_things(old[key], new[key]):
                standards = [side.all_standards().get(key) for side in (before, after)]
                if kind != "standards" or not all(standards):
                    standards = [None, None]
                was, now = map(_fields, (old[key], new[key]), standards, (_, _))
                found = differences(was, now, _) if was and now else ()
                yield RuleChange(label(new[key], after.root), msg("Changed"), tuple(found))


def _fields(path: Path, standard: Standard | None, _: Language) -> ComparedFields:
    """Every value of the file under its keys. A standard's limits and factors are put in words."""
    values = _values(root, "") if (root := _tree(path)) else ()
    fields = {k: ComparedField(k, text) for k, text in values if not (standard and WORDED.match(k))}
    return dict(_limits_and_factors(standard, _) if standard else ()) | fields


def _limits_and_factors(standard: Standard, _: Language) -> Iterator[tuple[str, ComparedField]]:
    words = RuleWords(standard, _)
    for key, rule in standard.indicators.items():
        cases = _("; ").join(words.cases(rule))
        yield f"limit {key}", ComparedField(f"{_.say(rule.name)} ({key})", cases)
    for key, category in standard.lca.categories.items():
        for substance, factor in category.factors.items():
            name = f"{_.say(category.name)} · {substance}"
            yield f"factor {key} {substance}", ComparedField(name, show_exactly(factor))


def _values(node: Node, path: str) -> Iterator[tuple[str, str]]:
    value = node.value
    if isinstance(value, dict):
        for key, child in value.items():
            yield from _values(child, f"{path}.{key}" if path else key)
    elif isinstance(value, list) and all(isinstance(item.value, str) for item in value):
        yield path, f"[{', '.join(str(item.value) for item in value)}]"
    elif isinstance(value, list):
        for number, item in enumerate(value, 1):
            yield from _values(item, f"{path}.{number}")
    elif value:
        yield path, value


def say_different_things(old: Path, new: Path) -> bool:
    return _bytes(old) != _bytes(new) and content_of(old) != content_of(new)


def _bytes(path: Path) -> bytes:
    try:
        return read_bytes(path)
    except Unreadable:
        return b""


def _tree(path: Path) -> Node | None:
    document = Document("")
    return document.root if parse_yaml(_bytes(path), document) and document.valid else None


def content_of(path: Path) -> Hashable:
    """What a file says, apart from comments, layout, key order, line endings or encoding."""
    root = _tree(path)
    return _bare(root) if root else _bytes(path).replace(b"\r\n", b"\n")


def _bare(node: Node) -> Hashable:
    if isinstance(node.value, dict):
        return frozenset((key, _bare(child)) for key, child in node.value.items())
    return tuple(map(_bare, node.value)) if isinstance(node.value, list) else node.value
