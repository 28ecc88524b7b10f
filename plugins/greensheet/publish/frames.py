"""Puts pages into the theme's frame. The theme renders each frame once, not once for each page."""

import re
from collections.abc import Callable
from dataclasses import asdict, fields
from html import escape
from typing import Any

from greensheet.publish.addresses import Settings
from greensheet.publish.rendering import Page

TEMPLATE = "greensheet.html"
SLOT = re.compile("@greensheet-([a-z]+)@")
BLANK_PAGE = Page(*(f"@greensheet-{field.name}@" for field in fields(Page)))
CANONICAL = "@greensheet-canonical@"


def page_meta(page: Page, language: str) -> dict[str, Any]:
    """The front matter that the theme's templates read."""
    parts = asdict(page) | {"language": language}
    return {"template": TEMPLATE, "description": parts.pop("description"), "greensheet": parts}


def language_of(source: str, settings: Settings) -> str:
    folder = source.partition("/")[0]
    return folder if folder in settings.languages else settings.languages[0]


class Frames:
    def __init__(self, settings: Settings, render: Callable[[str, int], str]) -> None:
        """`render` gives BLANK_PAGE in a language, at a depth of folders."""
        self.settings, self.render = settings, render
        self.parts: dict[tuple[str, int], list[str]] = {}

    def prepare(self, source: str) -> list[str]:
        key = language_of(source, self.settings), self.settings.output_path(source).count("/")
        if key not in self.parts:
            self.parts[key] = SLOT.split(self.render(*key))
        return self.parts[key]

    def finish(self, source: str, page: Page) -> tuple[str, bytes]:
        parts = list(self.prepare(source))
        canonical = escape(self.settings.url + self.settings.address(source))
        parts[1::2] = (getattr(page, slot, canonical) for slot in parts[1::2])
        return self.settings.output_path(source), "".join(parts).encode()
