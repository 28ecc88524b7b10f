"""The pages that gather products: home, lists, standards, producers and comparison."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from greensheet.api.values import json_bytes
from greensheet.model.dataset import Dataset
from greensheet.model.standard import Case, Indicator, Standard
from greensheet.model.text import Text, fold
from greensheet.publish import addresses, charts, standards_compared
from greensheet.publish.cells import Cell
from greensheet.publish.paging import Slice, paged
from greensheet.publish.product import Product
from greensheet.publish.rendering import Page, Renderer
from greensheet.publish.search_index import date_of, product_index
from greensheet.wording.labels import unit_label

LIST_ROWS = 50
TABLE_COLUMNS = 10
LATEST = 5


class OverviewPage(NamedTuple):
    source: str
    depends_on: object  # unchanged, it means that the page is
    make: Callable[[Renderer], Page]


class Figures(NamedTuple):
    """The products' figures for one case of an indicator."""

    chart: charts.Spread
    lowest: Cell
    highest: Cell
    within: int
    total: int


class OverviewPages:
    def __init__(
        self,
        standards: Mapping[str, Standard],
        products: Sequence[Product],
        datasets: Mapping[str, Dataset] | None = None,
    ) -> None:
        self.standards = standards
        self.categories = standards_compared.categories(standards.values())
        self.products = sorted(products, key=lambda each: date_of(each.entry), reverse=True)
        self.by_standard: dict[str, list[Product]] = {key: [] for key in standards}
        self.by_producer: dict[str, list[Product]] = defaultdict(list)
        for product in self.products:
            self.by_standard[product.entry["standard"]].append(product)
            self.by_producer[product.entry["producer"]["id"]].append(product)

    def all(self) -> Iterator[OverviewPage]:
        sizes = tuple(map(len, self.by_standard.values()))
        yield OverviewPage(addresses.STANDARDS, sizes, self._standards)
        yield OverviewPage(addresses.COMPARE, (), self._compare)
        for part in paged(self.products, LIST_ROWS, addresses.PRODUCTS):
            years = self._years() if part.number == 1 else ()
            yield OverviewPage(part.source, (part, years), partial(self._products, part, years))
        for key, products in self.by_standard.items():
            for part in paged(products, TABLE_COLUMNS, addresses.standard_page(key)):
                depends_on = products if part.number == 1 else part
                yield OverviewPage(part.source, depends_on, partial(self._standard, key, part))
        producers = sorted(self.by_producer.values(), key=_producer_order)
        for group in paged(producers, LIST_ROWS, addresses.PRODUCERS):
            yield OverviewPage(group.source, group, partial(self._producers, group))
        for key, products in self.by_producer.items():
            for part in paged(products, LIST_ROWS, addresses.producer_page(key)):
                yield OverviewPage(part.source, products, partial(self._producer, products, part))

    def home(self, renderer: Renderer) -> Page:
        """What follows the publisher's own words on the home page."""
        return self._page(
            renderer,
            addresses.HOME,
            "",
            "home.html",
            products=self.products,
            latest=self.products[:LATEST],
            producers=len(self.by_producer),
        )

    def index(self, renderer: Renderer) -> bytes:
        entries = [product.entry for product in self.products]
        return json_bytes(product_index(entries, list(self.categories), renderer.language.code))

    def _page(self, renderer: Renderer, source: str, title: str, name: str, **context: Any) -> Page:
        links = renderer.links(source)
        body = renderer.render(
            name,
            links=links,
            title=title,
            standards=self.standards,
            by_standard=self.by_standard,
            categories=self.categories,
            verdicts=_verdicts,
            examples=_examples,
            **context,
        )
        return renderer.page(links, title, body)

    def _years(self) -> list[int]:
        return sorted({product.entry["year"] for product in self.products}, reverse=True)

    def _products(self, part: Slice[Product], years: Sequence[int], renderer: Renderer) -> Page:
        routes: dict[str, Text] = {}
        for standard in self.standards.values():
            routes |= {key: route.name for key, route in standard.routes.items()}
        title = renderer.language("Products")
        context = {"part": part, "years": years, "routes": routes}
        return self._page(renderer, part.source, title, "products.html", **context)

    def _compare(self, renderer: Renderer) -> Page:
        title = renderer.language("Compare products")
        used = [rule.unit for each in self.standards.values() for rule in each.indicators.values()]
        used += [c.unit for each in self.standards.values() for c in each.lca.categories.values()]
        units = {unit: unit_label(unit, renderer.language.code) for unit in used}
        return self._page(renderer, addresses.COMPARE, title, "compare.html", units=units)

    def _standards(self, renderer: Renderer) -> Page:
        standards = list(self.standards.values())
        return self._page(
            renderer,
            addresses.STANDARDS,
            renderer.language("Standards"),
            "standards.html",
            rows=list(standards_compared.shared_rows(standards)),
            factors={
                key: list(standards_compared.factor_rows(standards, key)) for key in self.categories
            },
            words=[renderer.words(standard) for standard in standards],
        )

    def _standard(self, key: str, part: Slice[Product], renderer: Renderer) -> Page:
        standard = self.standards[key]
        return self._page(
            renderer,
            part.source,
            renderer.language.say(standard.name),
            "standard.html" if part.number == 1 else "standard_products.html",
            standard=standard,
            part=part,
            words=renderer.words(standard),
            figures=partial(_figures, self.by_standard[key]),
        )

    def _producers(self, part: Slice[list[Product]], renderer: Renderer) -> Page:
        title = renderer.language("Producers")
        return self._page(renderer, part.source, title, "producers.html", part=part)

    def _producer(self, products: list[Product], part: Slice[Product], renderer: Renderer) -> Page:
        producer = products[0].entry["producer"]
        title = producer["name"][renderer.language.code]
        if _examples(products) == len(products):
            title = renderer.language("{title} (example)", title=title)
        context = {"producer": producer, "products": products, "part": part}
        return self._page(renderer, part.source, title, "producer.html", **context)


def _verdicts(products: Sequence[Product]) -> Counter[str]:
    return Counter(product.entry["verdict"] for product in products)


def _examples(products: Sequence[Product]) -> int:
    return sum(product.entry["example"] for product in products)


def _producer_order(products: list[Product]) -> tuple[str, str]:
    producer = products[0].entry["producer"]
    return fold(producer["name"]["en"]), producer["id"]


def _figures(products: Sequence[Product], rule: Indicator, case: Case) -> Figures | None:
    index = rule.cases.index(case)
    cells = [cell for each in products if (cell := each.cells.get(rule.id)) and cell.case == index]
    if not cells:
        return None
    points = [(cell.deviation, cell.within) for cell in cells]
    return Figures(
        chart=charts.spread(points, case.min is not None, case.max is not None),
        lowest=min(cells, key=lambda cell: cell.value),
        highest=max(cells, key=lambda cell: cell.value),
        within=sum(cell.within for cell in cells),
        total=len(cells),
    )
