"""The data files that list every product. They are joined from parts, which are cached."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict
from hashlib import sha256
from typing import NamedTuple

from greensheet.api.csv_files import ProductsCsv
from greensheet.api.values import FORMAT, Json, json_bytes
from greensheet.model.standard import Standard
from greensheet.publish.addresses import Settings, product_page
from greensheet.publish.product.compiled import RenderedProduct


class ListedProduct(NamedTuple):
    product: RenderedProduct
    version: bytes  # a digest of all that the site holds of it
    json: bytes  # its part of products.json
    csv: bytes  # and of products.csv


def listed_product(
    product: RenderedProduct, settings: Settings, table: ProductsCsv
) -> ListedProduct:
    url = settings.url + settings.address(product_page(product.entry["id"]))
    entry, version = product.entry | {"url": url}, sha256(product.digest + product.packed).digest()
    return ListedProduct(product, version, json_bytes(entry), table.row(entry | _licence(settings)))


def _licence(settings: Settings) -> Json:
    return {"licence": settings.licence and asdict(settings.licence)}


def products_json(
    listed: Sequence[ListedProduct],
    standards: Mapping[str, Standard],
    today: str,
    settings: Settings,
) -> bytes:
    head = {"format": FORMAT, "built": today, **_licence(settings)}
    empty = head | {"standards": list(standards), "products": []}
    entries = b",".join(each.json for each in listed)
    return json_bytes(empty).removesuffix(b"]}") + entries + b"]}"
