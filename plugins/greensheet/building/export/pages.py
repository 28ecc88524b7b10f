"""Pages as Markdown files. Our HTML rides in the front matter, where no Markdown is read."""

import posixpath
import re
from collections.abc import Callable
from contextlib import suppress
from html import escape
from typing import Any
from urllib.parse import quote, unquote

import yaml

from greensheet.publish.frames import language_of, page_meta
from greensheet.publish.guide import GuidePage, link_target, title_of
from greensheet.publish.rendering import Page
from greensheet.publish.site import Site

FRONT_MATTER = re.compile(r"\A---[ \t]*\n(.*?\n)(?:---|\.\.\.)[ \t]*\n", re.DOTALL)
LINK = re.compile(r"(?P<lead>\]\(|^ *\[[^]\n]+\]: +)(?P<path>[^\s()#?:]+)(?=[\s)#?])", re.MULTILINE)
DUMPER = getattr(yaml, "CSafeDumper", yaml.SafeDumper)


def catalogue_page(site: Site, source: str, page: Page) -> tuple[str, bytes]:
    return source, _with_meta(page_meta(page, language_of(source, site.settings)), "")


def guide_page(site: Site, page: GuidePage, exists: Callable[[str], bool]) -> bytes:
    own, text = _split(page.markdown())
    folder = posixpath.dirname(site.settings.prefix(page.language) + page.name) or "."

    def relinked(link: re.Match[str]) -> str:
        path = posixpath.normpath(posixpath.join(folder, unquote(link["path"])))
        target = link_target(path, site.settings, exists)
        if target in (None, path):
            return link[0]
        return link["lead"] + quote(posixpath.relpath(str(target), folder))

    around = site.around(page, escape(str(own.get("title") or title_of(text) or page.name)))
    meta = page_meta(around, page.language)
    del meta["description"]
    return _with_meta(meta | own, LINK.sub(relinked, text))


def _split(text: str) -> tuple[dict[str, Any], str]:
    """As MkDocs has it, what is no mapping is not front matter."""
    if found := FRONT_MATTER.match(text):
        with suppress(yaml.YAMLError):
            if isinstance(meta := yaml.safe_load(found[1]), dict):
                return meta, text[found.end() :]
    return {}, text


def _with_meta(meta: dict[str, Any], text: str) -> bytes:
    # Quoted and unfolded, no record's text can begin a line and so end the front matter.
    head = yaml.dump(meta, Dumper=DUMPER, allow_unicode=True, default_style='"', width=2**30)
    return f"---\n{head}---\n{text}".encode()
