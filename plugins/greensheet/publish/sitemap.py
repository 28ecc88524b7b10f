"""The sitemap, with each page's address in every language that has it."""

import gzip
from collections.abc import Iterable, Iterator, Sequence
from functools import partial

from greensheet.publish.guide import GuidePage
from greensheet.publish.rendering import Renderer
from greensheet.publish.site import Output

MOST_ADDRESSES = 50_000  # the protocol's limit for one file
Listed = Sequence[tuple[str, Sequence[str]]]  # each page's name and languages


def sitemap_files(
    renderer: Renderer, guide: Iterable[GuidePage], catalogue: Iterable[str]
) -> Iterator[Output]:
    """`catalogue` has the first language's pages."""
    settings = renderer.settings
    languages = {page.name: page.languages for page in guide}
    languages |= dict.fromkeys(catalogue, settings.languages)
    pages = list(languages.items()) if settings.url else []
    size = MOST_ADDRESSES // len(settings.languages)
    starts = range(0, len(pages), size) if len(pages) > size else ()
    parts = {f"sitemap-{start // size + 1}.xml": pages[start : start + size] for start in starts}
    for name, listed in (*parts.items(), ("sitemap.xml", [] if parts else pages)):
        linked = [] if listed else list(parts)
        make = partial(_plain_and_gzipped, renderer, listed, linked)
        yield Output((name, f"{name}.gz"), [listed, linked], make)


def _plain_and_gzipped(renderer: Renderer, pages: Listed, parts: list[str]) -> list[bytes]:
    settings = renderer.settings
    versions = [
        [(code, settings.url + settings.address(settings.prefix(code) + name)) for code in codes]
        for name, codes in pages
    ]
    xml = renderer.render("sitemap.xml", versions=versions, parts=parts).encode()
    return [xml, gzip.compress(xml, 1, mtime=0)]
