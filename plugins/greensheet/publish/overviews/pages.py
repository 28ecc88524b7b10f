"""The pages that gather products: home, lists, standards, producers, datasets and comparison."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property, partial
from hashlib import sha256
from typing import Any, NamedTuple

from greensheet.api.values import Json, json_bytes
from greensheet.model.dataset import Dataset, InputDefault
from greensheet.model.register import Standing
from greensheet.model.standard import Standard
from greensheet.model.text import Text, fold
from greensheet.publish import addresses
from greensheet.publish.charts.levels import deciding_number
from greensheet.publish.compat import released_filters
from greensheet.publish.overviews import download
from greensheet.publish.overviews.filters import Filter, filters
from greensheet.publish.overviews.paging import Slice, paged
from greensheet.publish.overviews.producers import by_producer, by_site, former_addresses
from greensheet.publish.overviews.standard_pages import standard_context, standards_context
from greensheet.publish.overviews.totals import ListColumn, filled, list_columns
from greensheet.publish.product.compiled import RenderedProduct
from greensheet.publish.rendering import PageParts, Renderer
from greensheet.publish.search.index import ProductIndex, date_of
from greensheet.wording.impacts import BOUNDARIES
from greensheet.wording.labels import unit_label
from greensheet.wording.language import Language

LIST_ROWS = 50
TABLE_COLUMNS = 10
LATEST = 5
USERS_SHOWN = 6


class OverviewPage(NamedTuple):
    source: str
    depends_on: object  # while this is unchanged, the cached page is used
    make: Callable[[Renderer], PageParts]


class Users(NamedTuple):
    """The products that use a dataset, directly or through a chain."""

    first: list[RenderedProduct]
    total: int


class OverviewPages:
    """Sorts and groups the products. `products` holds the current ones, and `past` the others."""

    def __init__(
        self,
        standards: Mapping[str, Standard],
        products: Sequence[RenderedProduct],
        datasets: Mapping[str, Dataset],
        defaults: Iterable[InputDefault] = (),
    ) -> None:
        self.standards, self.columns = standards, list_columns(standards.values())
        # A dataset with no unit only holds coefficients or names.
        self.datasets = {key: each for key, each in datasets.items() if each.unit and self.columns}
        self.defaults = _by_file(defaults if self.columns else ())
        self.every = sorted(products, key=lambda each: date_of(each.entry), reverse=True)
        self.products = list(filter(_is_current, self.every))
        self.past = [product for product in self.every if not _is_current(product)]
        self.by_standard: dict[str, list[RenderedProduct]] = {key: [] for key in standards}
        self.by_producer = by_producer((*self.products, *self.past))
        self.former_producers = former_addresses(self.by_producer)
        for product in self.products:
            self.by_standard[product.entry["standard"]].append(product)
        producers = (list(filter(_is_current, each)) for each in self.by_producer.values())
        self.producers = sorted(filter(None, producers), key=_producer_order)

    def all(self) -> Iterator[OverviewPage]:
        sizes = tuple(map(len, self.by_standard.values()))
        yield OverviewPage(addresses.STANDARDS, sizes, self._standards)
        yield OverviewPage(addresses.COMPARE, (), self._compare)
        if self.datasets or self.defaults:
            users = _users(self.products)
            yield OverviewPage(addresses.DATASETS, users, partial(self._datasets, users))
        for part in paged(self.products, LIST_ROWS, addresses.PRODUCTS):
            shown: list[object] = [part, list(self._shown_columns)]
            if part.number == 1:
                shown += [len(self.past), [list(each.options) for each in self._filters.values()]]
            yield OverviewPage(part.source, shown, partial(self._products, part))
        for part in paged(self.past, LIST_ROWS, addresses.PAST) if self.past else ():
            yield OverviewPage(part.source, part, partial(self._past, part))
        for key, products in self.by_standard.items():
            for part in paged(products, TABLE_COLUMNS, addresses.standard_page(key)):
                depends_on = part, part.number == 1 and _summed_up(self.standards[key], products)
                yield OverviewPage(part.source, depends_on, partial(self._standard, key, part))
        for group in paged(self.producers, LIST_ROWS, addresses.PRODUCERS):
            cards = group._replace(items=()), list(map(_producer_card, group.items))
            yield OverviewPage(group.source, cards, partial(self._producers, group))
        for key, records in self.by_producer.items():
            current = [x for site in by_site(list(filter(_is_current, records))) for x in site]
            for part in paged(current, LIST_ROWS, addresses.producer_page(key)):
                yield OverviewPage(part.source, records, partial(self._producer, records, part))

    def home(self, renderer: Renderer) -> PageParts:
        """Render what follows the publisher's own text on the home page."""
        latest = self.products[:LATEST]
        return self._page(
            renderer,
            addresses.HOME,
            "",
            "home.html",
            products=self.products,
            latest=latest,
            categories=self._filled(latest),
            producers=len(self.producers),
            past=len(self.past),
        )

    def index(self, renderer: Renderer) -> bytes:
        return json_bytes(self._index.in_language(renderer.language))

    def spreadsheet(self, _: Language) -> list[download.Column]:
        entries, impacts = [each.entry for each in self.products], self._shown_columns.values()
        return list(download.product_columns(entries, self.standards, impacts, _))

    @cached_property
    def _index(self) -> ProductIndex:
        entries = [self._with_producers_page(product.entry) for product in self.every]
        return ProductIndex(entries, self.standards, self._filters, self._shown_columns)

    def _with_producers_page(self, entry: Json) -> Json:
        """The list's filter then finds a producer's records under all its names."""
        key = self.former_producers.get(entry["producer"]["id"])
        return entry | {"producer": entry["producer"] | {"id": key}} if key else entry

    @cached_property
    def _filters(self) -> dict[str, Filter]:
        return filters(self.standards, self.datasets, [product.entry for product in self.every])

    @cached_property
    def _shown_columns(self) -> dict[str, ListColumn]:
        return self._filled(self.every)

    def _filled(self, products: Sequence[RenderedProduct]) -> dict[str, ListColumn]:
        return filled(self.columns, [product.entry for product in products])

    def _page(
        self, renderer: Renderer, source: str, title: str, name: str, **context: Any
    ) -> PageParts:
        links = renderer.links(source)
        shared = {
            "links": links,
            "title": title,
            "standards": self.standards,
            "by_standard": self.by_standard,
            "categories": {column.key: column for column in self.columns},
            "has_datasets": bool(self.datasets or self.defaults),
            "verdicts": _verdicts,
            "examples": _examples,
        }
        return renderer.page(links, title, renderer.render(name, **shared | context))

    def _products(self, part: Slice[RenderedProduct], renderer: Renderer) -> PageParts:
        return self._page(
            renderer,
            part.source,
            renderer.language("Products"),
            "products.html",
            part=part,
            categories=self._shown_columns,
            filters=self._filters,
            past=len(self.past),
            **released_filters(self._filters),
        )

    def _past(self, part: Slice[RenderedProduct], renderer: Renderer) -> PageParts:
        title = renderer.language("Records that no longer stand")
        context = {"part": part, "categories": self._filled(part.items)}
        return self._page(renderer, part.source, title, "past_records.html", **context)

    def _datasets(self, users: Mapping[str, Users], renderer: Renderer) -> PageParts:
        return self._page(
            renderer,
            addresses.DATASETS,
            renderer.language("Background data"),
            "datasets.html",
            groups=_by_source(self.datasets.values()),
            users=users,
            defaults=self.defaults,
            boundaries=BOUNDARIES,
            impact_names={column.category.id: column.name for column in reversed(self.columns)},
        )

    def _compare(self, renderer: Renderer) -> PageParts:
        title = renderer.language("Compare products")
        rules = [rule for each in self.standards.values() for rule in each.indicators.values()]
        rules += [part for rule in rules for part in rule.parts.values()]
        units = {rule.unit: unit_label(rule.unit, renderer.language.code) for rule in rules}
        return self._page(renderer, addresses.COMPARE, title, "compare.html", units=units)

    def _standards(self, renderer: Renderer) -> PageParts:
        title = renderer.language("Standards")
        context = standards_context(self.standards, self.columns, renderer)
        return self._page(renderer, addresses.STANDARDS, title, "standards.html", **context)

    def _standard(self, key: str, part: Slice[RenderedProduct], renderer: Renderer) -> PageParts:
        standard = self.standards[key]
        title = renderer.language.say(standard.name)
        name = "standard.html" if part.number == 1 else "standard_products.html"
        context = standard_context(standard, self.by_standard[key], part, renderer)
        return self._page(renderer, part.source, title, name, **context)

    def _producers(self, part: Slice[list[RenderedProduct]], renderer: Renderer) -> PageParts:
        title = renderer.language("Producers")
        return self._page(renderer, part.source, title, "producers.html", part=part)

    def _producer(
        self, records: list[RenderedProduct], part: Slice[RenderedProduct], renderer: Renderer
    ) -> PageParts:
        producer = records[0].entry["producer"]
        title = producer["name"][renderer.language.code]
        if is_example := _examples(records) == len(records):
            title = renderer.language("{title} (example)", title=title)
        return self._page(
            renderer,
            part.source,
            title,
            "producer.html",
            producer=producer,
            is_example=is_example,
            products=list(filter(_is_current, records)),
            part=part,
            categories=self._filled(part.items),
            past=len(records) - part.total,
            sites=by_site(part.items),
        )


def _is_current(product: RenderedProduct) -> bool:
    return bool(product.entry["standing"] == Standing.CURRENT)


def _verdicts(products: Sequence[RenderedProduct]) -> Counter[str]:
    return Counter(product.entry["verdict"] for product in products)


def _examples(products: Sequence[RenderedProduct]) -> int:
    return sum(product.entry["example"] for product in products)


def _summed_up(standard: Standard, products: Sequence[RenderedProduct]) -> object:
    """Return all that a standard's first page shows of the products that are not in its table."""
    if any(deciding_number(standard, rule) for rule in standard.indicators.values()):
        return products  # a chart names each of them
    rows = sha256(b"".join(product.packed_rows for product in products)).digest()
    return rows, sorted(_verdicts(products).items()), _examples(products)


def _producer_card(products: list[RenderedProduct]) -> object:
    """Return all that the list of producers shows of one."""
    return products[0].entry["producer"], sorted(_verdicts(products).items()), _examples(products)


def _producer_order(products: list[RenderedProduct]) -> tuple[str, str]:
    producer = products[0].entry["producer"]
    return fold(producer["name"]["en"]), producer["id"]


def _by_source(datasets: Iterable[Dataset]) -> list[list[Dataset]]:
    """Group the datasets that share a source, a licence and notes, which are said once."""
    groups: dict[tuple[Text, ...], list[Dataset]] = defaultdict(list)
    for each in datasets:
        groups[each.source, each.checked, each.licence, each.note].append(each)
    return list(groups.values())


def _by_file(defaults: Iterable[InputDefault]) -> dict[Dataset, list[InputDefault]]:
    """Group the defaults that have figures by the dataset that holds them."""
    groups = defaultdict(list)
    for default in defaults:
        if default.high is not None:
            groups[default.dataset].append(default)
    return dict(groups)


def _users(products: Sequence[RenderedProduct]) -> dict[str, Users]:
    found: dict[str, list[RenderedProduct]] = defaultdict(list)
    for product in products:
        for key in product.entry["datasets"]:
            found[key].append(product)
    return {key: Users(each[:USERS_SHOWN], len(each)) for key, each in found.items()}
