"""A product's page."""

from collections import Counter
from collections.abc import Sequence
from urllib.parse import quote

from greensheet.api.values import Json
from greensheet.model.assessment import Assessment, Row, Status
from greensheet.model.dataset import Dataset
from greensheet.model.inventory import Line
from greensheet.model.text import Text
from greensheet.publish import charts
from greensheet.publish.addresses import Links, product_page
from greensheet.publish.rendering import Page, Renderer
from greensheet.wording import advice
from greensheet.wording.labels import VERDICTS
from greensheet.wording.remarks import data_notes, remark_message


def product_pages(
    assessment: Assessment, data: Json, file: str, renderers: Sequence[Renderer]
) -> list[Page]:
    shared = _shared_context(assessment, data, file)
    return [_page(assessment, shared, renderer) for renderer in renderers]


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
