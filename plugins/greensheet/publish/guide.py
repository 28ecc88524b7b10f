"""The publisher's own Markdown pages in each language."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from greensheet.publish.addresses import HOME, Settings
from greensheet.wording.language import LANGUAGES, Language


class NameTaken(Exception):
    def __str__(self) -> str:
        return f"the catalogue needs the address of {self.args[0]}. Rename yours."


def refuse_clashes(generated: Iterable[str], own: Iterable[str], settings: Settings) -> None:
    """`products.md` and `products/index.md` are one page, so it is the outputs that count."""
    taken = set(map(settings.output_path, generated))
    if clashes := [source for source in own if settings.output_path(source) in taken]:
        raise NameTaken(min(clashes))


class GuidePage(NamedTuple):
    name: str  # its path, without any language
    language: str
    file: Path | None  # None for a home page that the publisher has not written
    own: bool  # written for this language

    def markdown(self) -> str:
        if self.file:
            return self.file.read_text(encoding="utf-8-sig", errors="replace")
        _ = Language(self.language)
        lead = _("Find a product, see why it has its verdict, and set it beside its rivals.")
        return f"# {_('Green-design product catalogue')}\n\n{lead}\n"


def title_of(markdown: str) -> str:
    heading = re.search("^# +(.+)", markdown, re.MULTILINE)
    return heading[1] if heading else ""


def link_target(path: str, settings: Settings, exists: Callable[[str], bool]) -> str | None:
    """The file that a link from a page in any language means."""
    folder, _, rest = path.partition("/")
    shared = rest if folder in settings.languages[1:] else path
    if path.endswith(".md"):
        name, code = split_language(shared)
        prefix = settings.prefix(code) if code in settings.languages else path.removesuffix(shared)
        shared = prefix + name
    # Images and data files are stored once, for all languages.
    return next(filter(exists, (path, shared)), None)


def split_language(source: str) -> tuple[str, str]:
    """`guide.zh.md` is the Chinese version of `guide.md`."""
    path = PurePosixPath(source)
    stem, _, code = path.stem.rpartition(".")
    if not stem or code not in LANGUAGES:
        stem, code = path.stem, ""
    return str(path.with_name(f"{'index' if stem == 'README' else stem}.md")), code


def first_guide_page(nav: object, sources: Collection[str]) -> str:
    """Where the header's link to the guide leads. Empty when there is only a home page."""
    names = sorted(
        {split_language(source)[0] for source in sources}, key=lambda n: (n.count("/"), n)
    )
    listed = (name for name in (*_listed(nav), *names) if name in names)
    return next((name for name in listed if name != HOME), "")


def _listed(nav: object) -> Iterator[str]:
    if isinstance(nav, str):
        yield nav
    elif isinstance(nav, dict | list):
        for item in nav.values() if isinstance(nav, dict) else nav:
            yield from _listed(item)


def guide_pages(files: Mapping[str, Path], settings: Settings) -> Iterator[GuidePage]:
    """Every page in every language. One that is not translated is shown as it is."""
    versions: dict[str, dict[str, Path]] = {HOME: {}}
    for source, file in files.items():
        name, code = split_language(source)
        versions.setdefault(name, {})[code] = file
    for name, by_code in versions.items():
        for code in settings.languages:
            fallback = by_code.get("") or next(iter(by_code.values()), None)
            yield GuidePage(name, code, by_code.get(code, fallback), code in by_code)
