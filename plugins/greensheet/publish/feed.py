"""The Atom feed: assessments and withdrawals, newest first."""

from collections.abc import Mapping, Sequence
from heapq import nlargest

from greensheet.api.values import Json
from greensheet.model.standard import Standard
from greensheet.publish.product import Product
from greensheet.publish.rendering import Renderer
from greensheet.publish.search_index import date_of

FEED_ENTRIES = 50


def in_feed(products: Sequence[Product]) -> list[Product]:
    """Those with the latest news. A withdrawal is news, however old its record is."""
    return nlargest(FEED_ENTRIES, products, key=lambda product: _last_change(product.entry))


def feed(
    renderer: Renderer, standards: Mapping[str, Standard], products: Sequence[Product]
) -> bytes:
    entries = [(product.entry, _last_change(product.entry)) for product in products]
    context = {"links": renderer.links("feed.xml"), "standards": standards}
    return renderer.render("feed.xml", entries=entries, **context).encode()


def _last_change(entry: Json) -> str:
    withdrawn = entry["withdrawn"]
    return max(date_of(entry), withdrawn["date"] or "") if withdrawn else date_of(entry)
