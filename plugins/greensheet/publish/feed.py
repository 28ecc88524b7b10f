"""The Atom feed."""

from collections.abc import Mapping, Sequence

from greensheet.model.standard import Standard
from greensheet.publish.product import Product
from greensheet.publish.rendering import Renderer
from greensheet.publish.search_index import date_of

FEED_ENTRIES = 50


def feed(
    renderer: Renderer, standards: Mapping[str, Standard], products: Sequence[Product]
) -> bytes:
    entries = [(product.entry, date_of(product.entry)) for product in products]
    context = {"links": renderer.links("feed.xml"), "standards": standards}
    return renderer.render("feed.xml", entries=entries, **context).encode()
