"""The documents that a record cites: web addresses, and files of the catalogue."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from greensheet.model.problem import KeyPath
from greensheet.model.record import Reference
from greensheet.model.text import NO_TEXT, Text, fold_key, msg
from greensheet.reading.document.cursor import Cursor, as_text
from greensheet.reading.document.tree import Node
from greensheet.reading.errors import Unreadable, quoted
from greensheet.reading.files import readable, stored
from greensheet.reading.record.titles import judged_by_title

WEB_ADDRESS = re.compile(r"https?://[^\s/\\?#<>\"][^\n\r\t\\<>\"]*", re.IGNORECASE)
# No user name before the host, which could make one site pass for another.
WEBSITE = re.compile(
    r"https?://[\w-]+(?:\.[\w-]+)+\.?(?::[0-9]+)?(?:[/?#][^\s\\<>\"]*)?", re.IGNORECASE
)
SCHEME = re.compile(r"[^/\\]*:|[/\\]")
# No HTML or SVG, which could run scripts on the site, and no YAML, which could hold a contact.
FILE_TYPES = ("pdf", "png", "jpg", "jpeg", "webp", "txt", "csv", "xlsx", "docx", "zip", "ofd")
DOCUMENT_KEYS = ("title", "kind", "url", "valid_until")
FOLDERS = ("content", "docs")


class Links:
    def __init__(self, root: Path, folder: Path) -> None:
        self.root, self.folder = root, folder
        self.files: set[str] = set()  # those linked so far

    def references(self, field: Cursor) -> tuple[Reference, ...]:
        documents = list(field) if isinstance(field.value, list) else [field] if field else []
        return tuple(filter(None, map(self._reference, documents)))

    def _reference(self, field: Cursor) -> Reference | None:
        if isinstance(field.value, str):
            return judged_by_title(field, Reference(Text.of(field.value)))
        languages = {k: text for k, text in field.value.items() if k not in DOCUMENT_KEYS}
        if languages and field["title"]:
            message = msg("Give the document's name under `title` or by language, not both.")
            field.report("two-titles", message)
        title = field.text_at("title") or as_text(languages)
        reference = field["url"].read(self.link, title) if field["url"] else Reference(title)
        if reference is None or not reference.title:
            return None
        if given := {key: field.get(key) for key in ("valid_until", "kind") if field.get(key)}:
            reference = replace(reference, **given)
        return judged_by_title(field, reference) if title else reference

    def link(self, target: str, title: Text) -> Reference:
        title = title or Text.of(target)
        titled = Reference(title, is_untitled=target in title.versions.values())
        if WEB_ADDRESS.fullmatch(target):
            return replace(titled, url=target.replace(" ", "%20"))
        if SCHEME.match(target) or target.rpartition(".")[2].lower() not in FILE_TYPES:
            message = msg(
                "`{text}` cannot be linked. Give an http(s) address, or the path of a file in "
                "the catalogue that ends in one of: {types}.",
                text=quoted(target),
                types=FILE_TYPES,
            )
            raise Unreadable("bad-link", message)
        path = target.replace("\\", "/")
        for start in (self.folder, self.root, *(self.root / name for name in FOLDERS)):
            if file := self._inside(stored(start, path)):
                self.files.add(file)
                return replace(titled, file=file)
        message = msg(
            "There is no file `{text}` under content/ or docs/. Add it, or correct the path.",
            text=quoted(target),
        )
        raise Unreadable("missing-file", message)

    def from_root(self, data: Any) -> Any:
        """A valid record's data with each file's path from the root, which holds in any folder."""
        return with_links(data, lambda url: self.link(url, NO_TEXT).file or url)

    def _inside(self, path: Path) -> str | None:
        try:
            real = path.resolve()
            relative = real.relative_to(self.root.resolve())
            is_safe = relative.parts[0] in FOLDERS and real.suffix[1:].lower() in FILE_TYPES
            return readable(relative.as_posix()) if is_safe and real.is_file() else None
        except (OSError, ValueError, IndexError, RuntimeError):
            return None


def typed_urls(node: Node, path: KeyPath = ()) -> Iterator[tuple[KeyPath, Node, str]]:
    value = node.value
    if isinstance(value, dict):
        for key, child in value.items():
            if fold_key(key) != "contact":
                yield from typed_urls(child, (*path, fold_key(key)))
    elif isinstance(value, list):
        for index, child in enumerate(value):
            yield from typed_urls(child, (*path, index))
    elif value and path[-1:] == ("url",):
        yield path, node, value


def with_links(data: Any, changed: Callable[[str], str]) -> Any:
    """A record's data, or a part of it, with each `url` changed."""
    if isinstance(data, list):
        return [with_links(item, changed) for item in data]
    if not isinstance(data, dict):
        return data
    moved = {k: each if k == "contact" else with_links(each, changed) for k, each in data.items()}
    return moved | ({"url": changed(url)} if isinstance(url := data.get("url"), str) else {})


def parse_website(text: str) -> str:
    address = f"http://{text}" if text.lower().startswith("www.") else text
    if WEBSITE.fullmatch(address):
        return address
    message = msg(
        "`{text}` is not a web address. Give one that starts with https:// or http://.",
        text=quoted(text),
    )
    raise Unreadable("bad-link", message)
