"""All that a site holds of one product, made once from its assessment."""

import pickle
import unicodedata
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple
from urllib.parse import quote

import lz4.block

from greensheet.api.csv_files import indicator_rows
from greensheet.api.listing import listed_entry
from greensheet.api.product_json import product_json
from greensheet.api.values import Json, json_bytes
from greensheet.model.assessment import Assessment, IndicatorRow, Row, Status, Verdict
from greensheet.model.dataset import Dataset
from greensheet.model.record import Line
from greensheet.model.text import Text
from greensheet.publish import charts
from greensheet.publish.addresses import Links, product_page
from greensheet.publish.rendering import Page, Renderer
from greensheet.wording import advice
from greensheet.wording.labels import VERDICTS
from greensheet.wording.remarks import data_notes, remark_message


class Cell(NamedTuple):
    """An indicator as its standard's page shows it. The last four are for figures with a limit."""

    status: str
    display: str | None
    case: int | None = None
    value: float = 0
    deviation: float = 0
    within: bool = False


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
    shared = _shared_context(assessment, data, file)
    pages = {r.language.code: (_page(assessment, shared, r), _badge(data, r)) for r in renderers}
    return Product(
        entry=listed_entry(assessment, data),
        requirements={key: row["status"] for key, row in data["requirements"].items()},
        cells={
            row.rule.id: _cell(row, data["indicators"][row.rule.id])
            for row in assessment.indicators
            if row.case
        },
        csv=indicator_rows(data, assessment.standard),
        packed=lz4.block.compress(pickle.dumps((json_bytes(data), pages))),
    )


def _cell(row: IndicatorRow, data: Json) -> Cell:
    if not (row.limit and row.case and row.margin and isinstance(row.value, Fraction)):
        return Cell(data["status"], data["display"])
    place, case = charts.deviation(row.value, row.limit), row.rule.cases.index(row.case)
    return Cell(data["status"], data["display"], case, data["value"], place, row.margin.amount >= 0)


def _shared_context(assessment: Assessment, data: Json, file: str) -> Json:
    """What is the same in every language."""
    record, standard = assessment.record, assessment.standard
    groups: dict[str, tuple[list[Row], list[Row]]] = {key: ([], []) for key in standard.groups}
    for row in assessment.indicators:
        groups[row.rule.group][row.case is None].append(row)
    lines: dict[str, list[Line]] = {stage: [] for stage in standard.lca.stages}
    for line in record.inventory:
        lines[line.stage].append(line)
    unsettled = assessment.binding(Status.MISSING, Status.UNDECIDED)
    return {
        "assessment": assessment,
        "record": record,
        "standard": standard,
        "data": data,
        "file": quote(file),
        "deciding": assessment.binding(Status.FAIL) or unsettled,
        "counts": Counter(row.outcome.status for row in assessment.rows),
        "groups": {key: rows for key, rows in groups.items() if any(rows)},
        "bars": {row.rule: charts.limit_bar(row) for row in assessment.indicators if row.case},
        "stacks": {each.category: charts.stacked(each.by_stage) for each in assessment.impacts},
        "stage_numbers": {key: n for n, key in enumerate(standard.lca.stages, 1)},
        "lines": lines,
        "processes": {key: _distinct([x.process for x in each]) for key, each in lines.items()},
        "not_covered": assessment.not_covered_names,
        "sources": _sources(assessment),
        "notes": [remark_message(remark, for_readers=True) for remark in data_notes(assessment)],
        "doubts": [
            remark_message(remark)
            for remark in assessment.remarks
            if remark.code == "implausible" and remark.path[0] == "indicators"
        ],
        "advice": advice,
    }


def _sources(assessment: Assessment) -> list[Dataset]:
    """The datasets and tables of coefficients that its figures rest on."""
    record = assessment.record
    figures = [
        figure for e in record.indicators.values() for figure in (e.figure, e.base) if figure
    ]
    inputs = [quantity for figure in figures for quantity in (figure.inputs or {}).values()]
    sources = [line.dataset for line in record.inventory]
    sources += [fuel.carrier.dataset for fuel in assessment.fuels]
    sources += [use.source for quantity in inputs for use in quantity.carriers]
    return list(dict.fromkeys(filter(None, sources)))


def _distinct(texts: list[Text]) -> list[Text]:
    return list(dict.fromkeys(filter(None, texts)))


def _page(assessment: Assessment, shared: Json, renderer: Renderer) -> Page:
    _, record, standard = renderer.language, assessment.record, assessment.standard
    links = renderer.links(product_page(record.id))
    title = f"{_.say(record.name)} {_.say(record.model)}".strip()
    title = _("{title} (example)", title=title) if record.example else title
    description = _(
        "{title}, {producer}, {year}. {standard}: {verdict}. "
        "Computed from submitted data; not a certificate.",
        title=title,
        producer=record.producer.name,
        year=record.year,
        standard=standard.number or standard.name,
        verdict=VERDICTS[assessment.verdict],
    )
    words = renderer.words(standard)
    body = renderer.render("product.html", **shared, links=links, words=words, title=title, _=_)
    linked_data = _linked_data(shared["data"], _.code, title, description, links)
    return renderer.page(links, title, body, description, linked_data)


def _linked_data(data: Json, code: str, title: str, description: str, links: Links) -> Json:
    """Not schema.org's Certification: a verdict here is no certificate."""
    described = {
        "@context": "https://schema.org",
        "@type": "Product",
        "name": title,
        "description": description,
        "model": data["model"] and data["model"][code],
        "url": links.absolute(links.source),
        "manufacturer": {"@type": "Organization", "name": data["producer"]["name"][code]},
        "additionalProperty": [
            {"@type": "PropertyValue", "name": key, "value": data[key]}
            for key in ("standard", "verdict", "year", "example")
        ],
    }
    return {key: value for key, value in described.items() if value}


def _badge(data: Json, renderer: Renderer) -> str:
    _ = renderer.language
    label = _("EXAMPLE · green design") if data["example"] else _("green design")
    label, verdict = f"{label} {data['year']}", _.say(VERDICTS[Verdict(data["verdict"])])
    left, right = (
        14 + round(sum(11.5 if unicodedata.east_asian_width(c) == "W" else 6.4 for c in text))
        for text in (label, verdict)
    )
    return renderer.render(
        "badge.svg", data=data, label=label, verdict=verdict, left=left, right=right
    )
