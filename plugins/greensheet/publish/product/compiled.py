"""All that a site holds of one product, made once from its published view."""

import unicodedata
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from functools import cached_property
from hashlib import sha256

from greensheet.api.csv_files import indicator_rows
from greensheet.api.listing import listed_entry
from greensheet.api.product_json import product_json
from greensheet.api.values import Json, json_bytes, rounded_quotients
from greensheet.catalogue.cache.packing import encode, pack, unpack
from greensheet.catalogue.published import Published
from greensheet.model.confidential import INPUTS, INVENTORY
from greensheet.model.register import Standing
from greensheet.publish.overviews.standard_cells import IndicatorCell, indicator_cell
from greensheet.publish.product.page import product_pages
from greensheet.publish.rendering import PageParts, Renderer
from greensheet.wording.headline import verdict_and_level
from greensheet.wording.labels import SELF_DECLARED, STANDINGS


@dataclass(frozen=True, eq=False)
class RenderedProduct:
    """A rendered record, in the form that is cached and passed between processes."""

    entry: Json  # as products.json lists it
    packed_rows: bytes  # most builds look at few products' rows
    digest: bytes  # of `entry` and `packed_rows`, which are all that an overview page may show
    former_ids: tuple[str, ...]
    files: tuple[str, ...]  # those that it links to
    csv: bytes
    packed: bytes  # its JSON, pages and badges, which would otherwise fill the memory

    @property
    def requirements(self) -> dict[str, str]:
        """The status of each basic requirement, by its id."""
        return self._rows[0]

    @property
    def cells(self) -> dict[str, IndicatorCell]:
        """The result on each indicator that applies, by its id."""
        return self._rows[1]

    @cached_property
    def _rows(self) -> tuple[dict[str, str], dict[str, IndicatorCell]]:
        requirements, cells = unpack(self.packed_rows)
        return requirements, cells

    def unpack(self) -> tuple[bytes, dict[str, tuple[PageParts, str]]]:
        """The product's JSON file, and its page and badge in each language."""
        parts: tuple[bytes, dict[str, tuple[PageParts, str]]] = unpack(self.packed)
        return parts


def compile_product(
    assessment: Published, file: str, renderers: Sequence[Renderer]
) -> RenderedProduct:
    licence = renderers[0].settings.licence
    data: Json = product_json(assessment) | {"licence": licence and asdict(licence)}
    if {INVENTORY, INPUTS} & {*assessment.record.confidential}:
        data = rounded_quotients(data)
    rendered = zip(renderers, product_pages(assessment, data, file, renderers), strict=True)
    pages = {r.language.code: (page, badge(assessment, data, r)) for r, page in rendered}
    entry = listed_entry(assessment, data)
    requirements = {key: row["status"] for key, row in data["requirements"].items()}
    cells = {
        row.rule.id: indicator_cell(row, data["indicators"][row.rule.id])
        for row in assessment.indicators
        if row.case
    }
    return RenderedProduct(
        entry=entry,
        packed_rows=(rows := pack([requirements, cells])),
        digest=sha256(encode([entry, rows])).digest(),
        former_ids=assessment.record.registration.former_ids,
        files=tuple(each.file for _, each in assessment.record.documents() if each.file),
        csv=indicator_rows(data, assessment.standard),
        packed=pack((json_bytes(data), pages)),
    )


def badge(assessment: Published, data: Json, renderer: Renderer) -> str:
    """The badge as SVG. A record that no longer stands shows its standing, not its verdict."""
    _, standard, record = renderer.language, assessment.standard, assessment.record
    label = f"{_.say(standard.badge or standard.number or standard.name)} {record.year}"
    if record.example:
        label = _("EXAMPLE · {label}", label=label)
    is_current = assessment.standing is Standing.CURRENT
    verdict = _.say(
        verdict_and_level(assessment, _) if is_current else STANDINGS[assessment.standing]
    )
    if not record.registration.assessor:
        verdict += f" · {_.say(SELF_DECLARED)}"
    left, right = (
        14 + round(sum(11.5 if unicodedata.east_asian_width(c) in "WF" else 6.4 for c in text))
        for text in (label, verdict)
    )
    return renderer.render(
        "badge.svg", data=data, label=label, verdict=verdict, left=left, right=right
    )
