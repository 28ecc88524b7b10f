"""The publisher's own Markdown pages in each language, and the header around them."""

import posixpath
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import groupby
from typing import Any, NamedTuple, TypeVar
from urllib.parse import urlsplit

import yaml

from greensheet.model.text import Message, msg
from greensheet.publish.addresses import HOME, OVERRIDABLE, HeaderLink, Settings
from greensheet.publish.rendering import PageParts, Renderer
from greensheet.wording.language import LANGUAGES, Language

MARKDOWN = (".md", ".markdown", ".mdown", ".mkdn", ".mkd")
FRONT_MATTER = re.compile(r"\A\ufeff?---[ \t]*\r?\n(.*?\n)(?:---|\.\.\.)[ \t]*\r?\n", re.DOTALL)
HEADING = re.compile(r"^# +(.+?)(?: +\{[^{}]*\})?\s*$", re.MULTILINE)
OWN_LINKS = 2  # in the header, before the one link that stands for all further pages
GUIDE, MORE = msg("Guide"), msg("More")
File = TypeVar("File")


class GuidePage(NamedTuple):
    name: str  # its address as a Markdown file's path, without any language
    language: str
    languages: tuple[str, ...]  # the languages that have this page
    title: str
    words: str = ""  # its search words; with none, the search leaves it out


def around(renderer: Renderer, page: GuidePage) -> PageParts:
    """Return the title, head and header bar of one of the publisher's pages."""
    links = renderer.links(page.name)
    links.languages = page.languages
    return renderer.page(links, page.title, "")


def error_page_bar(renderer: Renderer) -> str:
    """Render the 404 page's header bar. It is served at any address, so links start at the root."""
    links = renderer.links(HOME)
    links.root = urlsplit(renderer.settings.url).path or "/"
    return renderer.render("bar.html", links=links)


def default_home(settings: Settings, code: str) -> str:
    _ = Language(code)
    lead = _("Find a product, see why it has its verdict, and set it beside its rivals.")
    return f"# {settings.name_in(code)}\n\n{lead}\n"


def front_matter(text: str) -> tuple[dict[str, Any], str]:
    """Split a page into its front matter and its body. As in MkDocs, only a mapping counts."""
    if found := FRONT_MATTER.match(text):
        with suppress(yaml.YAMLError, ValueError):
            if isinstance(meta := yaml.safe_load(found[1]), dict):
                return meta, text[found.end() :]
    return {}, text


def is_draft(text: str) -> bool:
    """Tell whether a page's front matter has `draft: true`, as a blog post's may."""
    return front_matter(text)[0].get("draft") is True


def clash(generated: Iterable[str], own: Mapping[str, str], settings: Settings) -> str | None:
    """Return an error if one of the publisher's files (`own`, by site path) has our address."""
    taken = own.keys() & map(settings.output_path, generated)
    name = min((own[path] for path in taken - {"sitemap.xml"}), default=None)
    return name and f"the catalogue needs the address of {name}. Rename yours"


def link_target(path: str, settings: Settings, exists: Callable[[str], bool]) -> str | None:
    """Resolve a link to the file in the linking page's language, or else to the shared one."""
    folder, _, rest = path.partition("/")
    shared = rest if folder in settings.languages[1:] else path
    name = own = shared
    if path.endswith(MARKDOWN):
        name, code = split_language(shared)
        prefix = settings.prefix(code) if code in settings.languages else path.removesuffix(shared)
        own = prefix + name
    # Images, data files and a blog's pages are stored once, for all languages.
    return next(filter(exists, (path, own, name)), None)


def split_language(source: str) -> tuple[str, str]:
    """Split `guide.zh.md` into `guide.md` and `zh`."""
    folder, name = posixpath.split(posixpath.splitext(source)[0])
    stem, _, code = name.rpartition(".")
    if not stem or code not in LANGUAGES:
        stem, code = name, ""
    return posixpath.join(folder, f"{'index' if stem == 'README' else stem}.md"), code


def versions_by_page(files: Mapping[str, File]) -> dict[str, dict[str, File]]:
    """Group files by page, then by language. A file that names no language has the empty code."""
    versions: dict[str, dict[str, File]] = {}
    for source, file in files.items():
        name, code = split_language(source)
        versions.setdefault(name, {})[code] = file
    return versions


def title_of(text: str, name: str) -> str:
    """Return a page's title: from its front matter, its first heading or its file's name."""
    meta, body = front_matter(text)
    heading = HEADING.search(re.sub("<!--.*?-->", "", body, flags=re.DOTALL))
    return str(meta.get("title") or (heading[1] if heading else _title_from_name(name)))


def with_header_links(
    settings: Settings, nav: object, pages: Mapping[str, Sequence[GuidePage]]
) -> Settings:
    """Give the header a link for each top-level entry of `nav`, or else of the docs folder.

    `pages` has the versions of each of the publisher's pages, by the name that `nav` knows it by.
    """
    linked = set(map(settings.output_path, (HOME, *OVERRIDABLE)))
    pages = {key: own for key, own in pages.items() if settings.output_path(key) not in linked}
    entries = [
        (label, found)
        for label, names in (_nav_entries(nav) if nav else _folder_entries(pages))
        if (found := {name: pages[name] for name in names if name in pages})
    ]
    if len(rest := entries[OWN_LINKS:]) > 1:
        entries[OWN_LINKS:] = [(MORE, {name: pages[name] for _, found in rest for name in found})]
    links = tuple(_header_link(label, found, settings) for label, found in entries)
    guide, languages = (links[0].page, links[0].languages) if links else ("", settings.languages)
    is_shared = languages != settings.languages
    return replace(settings, header_links=links, guide=guide, guide_is_shared=is_shared)


def _header_link(
    label: Message | str, pages: Mapping[str, Sequence[GuidePage]], settings: Settings
) -> HeaderLink:
    """Title a link by its label, or else by its page, or by its section's index page.

    A label in `nav` has one language, so a translated title comes before it.
    """
    source, versions = next(iter(pages.items()))
    first, titles = versions[0], {page.language: page.title for page in versions}
    label = GUIDE if label == GUIDE.template else label
    is_titled = isinstance(label, str) and (len(pages) == 1 or source.endswith("/index.md"))
    for code in settings.languages:
        own = titles.get(code, first.title)
        if not is_titled or (label and own == first.title):
            own = Language(code).say(label or _title_from_name(source.partition("/")[0]))
        titles[code] = own
    names = frozenset(each[0].name for each in pages.values())
    return HeaderLink(first.name, titles, first.languages, names)


def _nav_entries(nav: object) -> Iterator[tuple[Message | str, list[str]]]:
    for item in nav if isinstance(nav, list) else [nav]:
        for label, value in item.items() if isinstance(item, dict) else [("", item)]:
            yield str(label), list(_listed(value))


def _folder_entries(names: Iterable[str]) -> Iterator[tuple[Message | str, list[str]]]:
    in_order = sorted(names, key=lambda name: ("/" in name, name.removesuffix("index.md")))
    for _, group in groupby(in_order, key=lambda name: name.partition("/")[0]):
        yield "", list(group)


def _listed(nav: object) -> Iterator[str]:
    if isinstance(nav, str):
        yield split_language(nav)[0]
    elif isinstance(nav, dict | list):
        for item in nav.values() if isinstance(nav, dict) else nav:
            yield from _listed(item)


def _title_from_name(name: str) -> str:
    stem = posixpath.basename(name.removesuffix(".md").removesuffix("/index"))
    return re.sub("[-_]", " ", stem[:1].upper() + stem[1:])
