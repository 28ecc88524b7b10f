"""All that a site holds of one product, made once from its assessment."""

import pickle
from collections.abc import Sequence
from dataclasses import dataclass

import lz4.block

from greensheet.api.csv_files import indicator_rows
from greensheet.api.listing import listed_entry
from greensheet.api.product_json import product_json
from greensheet.api.values import Json, json_bytes
from greensheet.model.assessment import Assessment
from greensheet.publish.badge import badge
from greensheet.publish.cells import Cell, cell_of
from greensheet.publish.product_page import product_pages
from greensheet.publish.rendering import Page, Renderer


@dataclass(frozen=True, eq=False, slots=True)
class Product:
    """Compared by identity: an unchanged record keeps its Product from one rebuild to the next."""

    entry: Json  # as products.json lists it
    requirements: dict[str, str]  # their statuses
    cells: dict[str, Cell]
    csv: bytes
    packed: bytes  # its JSON, pages and badges, which would otherwise fill the memory

    def unpack(self) -> tuple[bytes, dict[str, tuple[Page, str]]]:
        """Its JSON, and by language its page and badge."""
        parts: tuple[bytes, dict[str, tuple[Page, str]]] = pickle.loads(
            lz4.block.decompress(self.packed)
        )
        return parts


def compile_product(assessment: Assessment, file: str, renderers: Sequence[Renderer]) -> Product:
    data = product_json(assessment)
    rendered = zip(renderers, product_pages(assessment, data, file, renderers), strict=True)
    pages = {r.language.code: (page, badge(data, r)) for r, page in rendered}
    return Product(
        entry=listed_entry(assessment, data),
        requirements={key: row["status"] for key, row in data["requirements"].items()},
        cells={
            row.rule.id: cell_of(row, data["indicators"][row.rule.id])
            for row in assessment.indicators
            if row.case
        },
        csv=indicator_rows(data, assessment.standard),
        packed=lz4.block.compress(pickle.dumps((json_bytes(data), pages))),
    )
