"""A works file holds what the products of one site share. A record is read as one with it."""

from dataclasses import replace
from typing import Any

from greensheet.model.problem import KeyPath
from greensheet.model.standard import Standard
from greensheet.model.text import fold, fold_key, msg
from greensheet.reading.document.shaping import Json
from greensheet.reading.document.tree import Document, Node
from greensheet.reading.errors import advice, quoted

# A works file needs these. Its records may repeat them.
IDENTITY = ("format", "standard", "producer", "year")
WORKS_KEYS = (*IDENTITY, "confirmed", "confidential", "facts", "requirements", "indicators", "lca")
# Each file may give some of the keys under these, and some of the items of the lists.
MAPPINGS = {
    *((key,) for key in ("producer", "confirmed", "facts", "requirements", "indicators", "lca")),
    *(("lca", key) for key in ("report", "results")),
}
LISTS = {("confidential",), *(("lca", key) for key in ("inventory", "improvements", "attachments"))}


def works_schema(record: Json) -> Json:
    """The schema of a works file, from that of its records."""
    properties = {key: each for key, each in record["properties"].items() if key in WORKS_KEYS}
    title = record["title"].replace("record", "works", 1)
    return record | {"title": title, "required": list(IDENTITY), "properties": properties}


def check_works_keys(works: Document) -> None:
    """Report what a works file lacks, and report and remove what only a record can say."""
    entries = works.root.value if isinstance(works.root.value, dict) else {}
    for key in [key for key in entries if fold_key(key) not in WORKS_KEYS]:
        node, hint = entries.pop(key), advice(key, WORKS_KEYS)
        message = msg(
            "`{key}` is not a key of a works file. {advice}", key=quoted(key), advice=hint
        )
        works.report((node.key or node).place, "unknown-key", message)
    for key in IDENTITY:
        if (works.root.child(key) or Node(None)).is_blank:
            works.report((key,), "required", msg("`{key}` is required. Fill it in.", key=key))


def join(record: Document, works: Document) -> None:
    """Put the works' tree into the record's. Each value still knows its own file and line."""
    file = works.file
    record.joined[file] = works.lines
    for each in works.problems:
        record.report(each.place._replace(file=file), each.code, each.message, each.severity)
    for start, (place, comment) in works.suspect_comments.items():
        record.suspect_comments[start._replace(file=file)] = place._replace(file=file), comment
    _join_keys(record.root, works.root.from_file(file), (), record)


def _join_keys(own: Node, shared: Node, path: KeyPath, record: Document) -> None:
    if not (isinstance(own.value, dict) and isinstance(shared.value, dict)):
        return
    typed = {fold_key(key): key for key in own.value}
    for key, theirs in shared.value.items():
        at, key = (*path, fold_key(key)), typed.pop(fold_key(key), key)
        mine = own.value.get(key)
        if mine is None or mine.is_blank:
            # What is missing from a section, or is wrong with a whole list, is the product's.
            is_section = at in MAPPINGS | LISTS and at[0] not in IDENTITY
            has_items = isinstance(theirs.value, dict if at in MAPPINGS else list)
            anchor = mine or own.child("works") or own
            own.value[key] = (
                replace(anchor, value=theirs.value) if is_section and has_items else theirs
            )
        elif theirs.is_blank:
            continue
        elif at in LISTS:
            mine.value = [*_items(theirs), *_items(mine)]
        elif at in MAPPINGS and isinstance(mine.value, dict) and isinstance(theirs.value, dict):
            _join_keys(mine, theirs, at, record)
        elif at[0] not in IDENTITY or _said(mine) != _said(theirs):
            message = msg(
                "`{key}` is also in {file}, line {line}. Keep it in one of the two files.",
                key=quoted(key),
                file=theirs.file,
                line=(theirs.key or theirs).line,
            )
            record.report((mine.key or mine).place, "also-in-works", message, path=at)


def _items(node: Node) -> list[Node]:
    return node.value if isinstance(node.value, list) else [replace(node)]


def _said(node: Node) -> object:
    if isinstance(node.value, dict):
        return {fold_key(key): _said(child) for key, child in node.value.items()}
    return fold(node.value) if isinstance(node.value, str) else [*map(_said, node.value or ())]


def without_works(data: Json, shared: Json, path: KeyPath = ()) -> Json:
    """The opposite of `join`: a whole record's data without what its works' data has."""
    own = {}
    for key, value in data.items():
        if key not in shared:
            own[key] = value
        elif (*path, key) in MAPPINGS and (rest := without_works(value, shared[key], (*path, key))):
            own[key] = rest
        elif (*path, key) in LISTS and (items := minus(value, shared[key])):
            own[key] = items
    return own


def marked_part(data: Json, standard: Standard) -> Json:
    """A works' data, from that of a whole record."""
    part = {key: data[key] for key in IDENTITY}
    for section, key in standard.works_paths:
        if key in data.get(section, ()):
            part.setdefault(section, {})[key] = data[section][key]
    return part


def as_list(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value] if value else []


def minus(items: Any, shared: Any) -> list[Any]:
    rest = [*as_list(items)]
    for item in as_list(shared):
        if item in rest:
            rest.remove(item)
    return rest
