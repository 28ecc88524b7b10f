"""Every page and file of a catalogue's site. Each is made only when it is asked for."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, partial
from hashlib import sha256
from itertools import compress, starmap
from pathlib import Path
from typing import NamedTuple

from greensheet.api.csv_files import ProductsCsv, indicators_csv
from greensheet.api.plain_keys import api_schema
from greensheet.api.standard_json import standard_json
from greensheet.api.values import json_bytes
from greensheet.model.dataset import Dataset, InputDefault
from greensheet.model.standard import Standard
from greensheet.publish.addresses import (
    API,
    ASSETS,
    HOW_TO_SUBMIT,
    HOW_VERDICTS_WORK,
    Settings,
    producer_page,
    product_page,
)
from greensheet.publish.data_files import ListedProduct, products_json
from greensheet.publish.feed import feed, feed_items
from greensheet.publish.overviews.pages import OverviewPage, OverviewPages
from greensheet.publish.product.compiled import RenderedProduct
from greensheet.publish.product.shared_texts import SharedTexts
from greensheet.publish.rendering import STYLESHEET, PageParts, Renderer, stylesheet
from greensheet.publish.submission_page import submission_page


class Output(NamedTuple):
    """Files that are made together. PageParts are still to be put in the theme's frame."""

    sources: tuple[str, ...]
    depends_on: object  # what they show besides the rules, the settings and the templates
    make: Callable[[], Sequence[bytes | PageParts]]
    cached: bool = True  # False for what is quick to make, or too large to store twice

    def without(self, sources: Collection[str]) -> "Output":
        keep = [source not in sources for source in self.sources]
        return self._replace(
            sources=tuple(compress(self.sources, keep)),
            make=lambda: list(compress(self.make(), keep)),
        )


def single(
    source: str, depends_on: object, make: Callable[[], bytes | PageParts], cached: bool = True
) -> Output:
    return Output((source,), depends_on, lambda: [make()], cached)


def copied(source: str, path: Path) -> Output:
    """A file from the disk. It is read only when it or the site's copy has changed."""
    found = path.stat()
    version = [found.st_ino, found.st_size, found.st_mtime_ns, found.st_ctime_ns]
    return single(source, version, path.read_bytes, cached=False)


class Site:
    def __init__(
        self,
        settings: Settings,
        renderers: Sequence[Renderer],
        standards: Mapping[str, Standard],
        listed: Sequence[ListedProduct],
        datasets: Mapping[str, Dataset],
        today: str,
        defaults: Iterable[InputDefault],
    ) -> None:
        self._listed, self.today, products = listed, today, [each.product for each in listed]
        self.settings, self.standards, self.products = settings, standards, products
        self.renderers = {renderer.language.code: renderer for renderer in renderers}
        self.overviews = OverviewPages(standards, products, datasets, defaults)
        self._overviews = [
            *self.overviews.all(),
            OverviewPage(HOW_TO_SUBMIT, (), partial(submission_page, standards)),
            OverviewPage(HOW_VERDICTS_WORK, (), partial(verdicts_page, standards)),
        ]

    def outputs(self) -> Iterator[Output]:
        yield from self._listings()
        yield from self._fixed_files()
        yield from map(self._overview, self._overviews)
        yield from starmap(self._former_producer, self.overviews.former_producers.items())
        for product, version, *_ in self._listed:
            for key in (product.entry["id"], *product.former_ids):
                yield self._product(product, key, version)

    def page_sources(self) -> list[str]:
        """List the first language's pages for the sitemap, without the redirects."""
        overviews = (overview.source for overview in self._overviews)
        products = (product_page(product.entry["id"]) for product in self.products)
        return [*overviews, *products]

    def each_language(self, source: str) -> tuple[str, ...]:
        return tuple(self.settings.prefix(code) + source for code in self.renderers)

    def _overview(self, overview: OverviewPage) -> Output:
        def make() -> list[PageParts]:
            return [overview.make(renderer) for renderer in self.renderers.values()]

        depends_on = [overview.depends_on, self._seen_by_overrides]
        return Output(self.each_language(overview.source), depends_on, make)

    @cached_property
    def _seen_by_overrides(self) -> bytes:
        """A publisher's template may show any product on any page."""
        overrides = self.settings.overrides
        products = self.products if overrides and (overrides / "greensheet").is_dir() else ()
        return sha256(b"".join(product.digest for product in products)).digest()

    def _product(self, product: RenderedProduct, key: str, version: bytes) -> Output:
        """At a former id the page redirects. The data and badges are copies, for programs."""

        def make() -> list[bytes | PageParts]:
            data, by_language = product.unpack()
            pages, badges = zip(*by_language.values(), strict=True)
            if key != product.entry["id"]:
                target, name = product_page(product.entry["id"]), product.entry["name"]
                pages = tuple(self._moved(product_page(key), target, name))
            return [data, *pages, *(badge.encode() for badge in badges)]

        pages, badges = map(self.each_language, (product_page(key), f"badges/{key}.svg"))
        sources = (f"{API}products/{key}.json", *pages, *badges)
        return Output(sources, version, make, cached=False)

    def _former_producer(self, former: str, key: str) -> Output:
        source, name = (
            producer_page(former),
            self.overviews.by_producer[key][0].entry["producer"]["name"],
        )
        make = partial(self._moved, source, producer_page(key), name)
        return Output(self.each_language(source), [key, name], make, cached=False)

    def _moved(self, source: str, target: str, name: Mapping[str, str]) -> list[PageParts]:
        pages = []
        for code, renderer in self.renderers.items():
            links = renderer.links(source)
            context = {"target": links.to(target), "name": name[code]}
            page = renderer.page(links, name[code], renderer.render("moved.html", **context))
            pages.append(replace(page, head=renderer.render("moved_head.html", **context)))
        return pages

    def _listings(self) -> Iterator[Output]:
        """The files that hold every product."""
        listed, standards, items = self._listed, self.standards, feed_items(self.products)
        table, rows = ProductsCsv(standards.values()), [each.csv for each in listed]
        files: dict[str, Callable[[], bytes]] = {
            f"{API}products.json": partial(
                products_json, listed, standards, self.today, self.settings
            ),
            f"{API}products.csv": partial(table.file, rows),
            f"{API}indicators.csv": partial(indicators_csv, [each.csv for each in self.products]),
        }
        for code, renderer in self.renderers.items():
            files[f"{self.settings.prefix(code)}feed.xml"] = partial(
                feed, renderer, standards, items
            )
        versions = [self.products_version, self.today]
        indexes = tuple(f"{ASSETS}products-{code}.json" for code in self.renderers)
        yield Output(indexes, versions, self._indexes, cached=False)
        yield from (single(name, versions, make, cached=False) for name, make in files.items())

    def _indexes(self) -> list[bytes]:
        """They share most of their work, so one worker makes them all."""
        return list(map(self.overviews.index, self.renderers.values()))

    @cached_property
    def products_version(self) -> bytes:
        return sha256(b"".join(each.version for each in self._listed)).digest()

    def product_urls(self, code: str) -> list[str]:
        """The pages of the current products, in the list's order."""
        settings, prefix = self.settings, self.settings.prefix(code)
        pages = (prefix + product_page(each.entry["id"]) for each in self.overviews.products)
        return [settings.url + settings.address(page) for page in pages]

    def _fixed_files(self) -> Iterator[Output]:
        """The files that no product changes."""
        yield single(STYLESHEET, self.today, partial(stylesheet, self.today), cached=False)
        yield single(f"{API}schema.json", (), lambda: json_bytes(api_schema()))
        for key, standard in self.standards.items():
            yield single(f"{API}standards/{key}.json", (), partial(_standard_bytes, standard))
            for renderer in self.renderers.values():
                files = SharedTexts(standard, renderer.language).files()
                yield from (single(name, (), make) for name, make in files.items())


def _standard_bytes(standard: Standard) -> bytes:
    return json_bytes(standard_json(standard))


def verdicts_page(standards: Mapping[str, Standard], renderer: Renderer) -> PageParts:
    _, links = renderer.language, renderer.links(HOW_VERDICTS_WORK)
    title = _("How verdicts work")
    body = renderer.render("how_verdicts_work.html", links=links, title=title, standards=standards)
    return renderer.page(links, title, body)
