"""A product's page, which prints as its assessment report."""

import re
import struct
import zlib
from base64 import b64encode
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from urllib.parse import quote

from greensheet.api.values import Json
from greensheet.catalogue.published import Published
from greensheet.model.assessment import Assessment, IndicatorRow, Row, Status
from greensheet.model.dataset import Dataset
from greensheet.model.inventory import Line
from greensheet.model.register import Standing
from greensheet.model.text import Message, Text, msg
from greensheet.publish.addresses import PageLinks, product_page
from greensheet.publish.charts.footprint import footprint_chart, typical_band
from greensheet.publish.charts.margins import Distance, distances
from greensheet.publish.charts.years import year_charts
from greensheet.publish.compat import released_context
from greensheet.publish.product.impact_tables import (
    aligned,
    estimated_cells,
    share_cells,
    source_rows,
)
from greensheet.publish.product.rows import RowHtml
from greensheet.publish.product.shared_texts import SharedTexts
from greensheet.publish.rendering import PageParts, Renderer
from greensheet.wording import advice, footprint, impacts, life_cycle
from greensheet.wording.headline import headline
from greensheet.wording.labels import SELF_DECLARED, STANDINGS
from greensheet.wording.language import Language
from greensheet.wording.remarks import data_notes, remark_message

TIGHTEST_SHOWN = 3
PICTURES = (".png", ".jpg", ".jpeg", ".webp")
# In the order of the printed report.
CHAPTERS = {
    "basics": msg("Basic information"),
    "object": msg("Object and tool"),
    "boundary": msg("System boundary"),
    "conformity": msg("Conformity"),
    "inventory": msg("Inventory"),
    "impacts": msg("Impacts"),
    "improvement": msg("Improvement"),
    "years": msg("Through the years"),
    "verdict": msg("Conclusion"),
    "attachments": msg("Attachments"),
}
# Readers accept any of the eight masks, and trying them all would take five times as long.
MASK = 2
NOT_PLAIN = re.compile(r"[^\w ·(),.-]")  # in a string of a stylesheet
BITS = bytes.maketrans(b"\x00\xff", b"01")


def product_pages(
    assessment: Published, data: Json, file: str, renderers: Sequence[Renderer]
) -> list[PageParts]:
    shared = _shared_context(assessment, data, file)
    return [_page(assessment, shared, renderer) for renderer in renderers]


def _shared_context(assessment: Assessment, data: Json, file: str) -> Json:
    """The templates' variables that are the same in every language."""
    record, standard = assessment.record, assessment.standard
    shown: dict[str, list[IndicatorRow]] = {}
    excluded = []
    for row in assessment.indicators:
        if row.case or assessment.doubts_about(row.rule.id):
            shown.setdefault(row.rule.group, []).append(row)
        else:
            excluded.append(row)
    lines: dict[str, list[Line]] = {stage: [] for stage in standard.lca.stages}
    for line in record.inventory:
        lines[line.stage].append(line)
    used = {key for impact in assessment.impacts for key in impact.by_stage}
    stages = [k for k, x in standard.lca.stages.items() if lines[k] or k in used or not x.outside]
    chapters, drawn = _chapters(assessment), distances(assessment.indicators)
    unsettled = assessment.binding(Status.MISSING, Status.UNDECIDED)
    return {
        "assessment": assessment,
        "record": record,
        "standard": standard,
        "data": data,
        "file": quote(file),
        "path": file,
        "chapters": chapters,
        # An override may include a chapter that this report does not have.
        "numbers": dict.fromkeys(CHAPTERS, "") | {key: n for n, key in enumerate(chapters, 1)},
        "deciding": assessment.binding(Status.FAIL) or unsettled,
        "tally": Counter(map(_tallied, assessment.rows)),
        "distances": drawn,
        "tightest": _tightest(drawn),
        "undrawn": _undrawn(assessment, drawn),
        "shown": {key: shown[key] for key in (*standard.groups, *shown) if key in shown},
        "excluded": excluded,
        "key_facts": [key for key in record.facts if standard.facts[key].type != "list"],
        "pictures": [x for x in record.attachments if x.file.lower().endswith(PICTURES)],
        "has_base": any(row.change for row in assessment.indicators),
        "year_charts": list(year_charts(assessment)),
        **_impact_figures(assessment, stages),
        "stage_numbers": {key: n for n, key in enumerate(stages, 1)},
        "lines": lines,
        "processes": {key: _distinct([x.process for x in each]) for key, each in lines.items()},
        "sources": _sources(assessment),
        "notes": [remark_message(remark) for remark in data_notes(assessment)],
        "advice": advice,
        "impact_words": impacts,
        "footprint": footprint,
        "life_cycle": life_cycle,
        "aligned": aligned,
    }


def _impact_figures(assessment: Assessment, stages: Sequence[str]) -> Json:
    counted = [impact for impact in assessment.impacts if impact.by_stage]
    by_process = [dict(impact.by_process) for impact in counted]
    processes = dict.fromkeys(name for each in by_process for name in each)
    return {
        "source_chart": footprint_chart(assessment.impacts[0]) if assessment.impacts else [],
        "band": typical_band(assessment.impacts[0]) if assessment.impacts else None,
        "counted": counted,
        "estimated_cells": estimated_cells(counted),
        "stage_cells": share_cells(stages, counted, [impact.by_stage for impact in counted]),
        "process_cells": share_cells(processes if any(processes) else (), counted, by_process),
        "source_rows": {impact.category: source_rows(impact) for impact in counted},
    }


def _chapters(assessment: Assessment) -> dict[str, Message]:
    record, has_lca = assessment.record, bool(assessment.standard.lca)
    to_improve = assessment.remedies or assessment.next_level or assessment.binding(Status.FAIL)
    present = dict.fromkeys(("boundary", "inventory", "impacts"), has_lca) | {
        "improvement": bool(has_lca or record.improvements or to_improve),
        "years": bool(assessment.lineage.years),
        "attachments": bool(has_lca or record.attachments or record.report.link),
    }
    titles = CHAPTERS if has_lca else CHAPTERS | {"object": msg("Product")}
    return {key: title for key, title in titles.items() if present.get(key, True)}


def _tallied(row: Row) -> Status | None:
    """The status that a row counts under, or None, so that "Conforms" is never over "Fail 1"."""
    status = row.outcome.status
    return status if row.binds or status is Status.NOT_APPLICABLE else None


def _tightest(drawn: Sequence[Distance]) -> list[Distance]:
    binding = (each for each in drawn if each.row.binds)
    return [each for each in binding if each.row.outcome.status is Status.PASS][:TIGHTEST_SHOWN]


def _undrawn(assessment: Assessment, drawn: Sequence[Distance]) -> list[IndicatorRow]:
    rules = {each.row.rule for each in drawn}
    numeric = (row for row in assessment.indicators if row.limit and row.value is not None)
    return [row for row in numeric if row.rule not in rules]


def _sources(assessment: Assessment) -> list[Dataset]:
    """The datasets and tables of coefficients that a record's figures rest on."""
    record = assessment.record
    figures = [
        figure for e in record.indicators.values() for figure in (e.figure, e.base) if figure
    ]
    inputs = [quantity for figure in figures for quantity in (figure.inputs or {}).values()]
    sources: list[Dataset | None] = [each for line in record.inventory for each in line.datasets]
    sources += [fuel.carrier.dataset for fuel in assessment.fuels]
    sources += [use.source for quantity in inputs for use in quantity.carriers]
    return list(dict.fromkeys(filter(None, sources)))


def _distinct(texts: list[Text]) -> list[Text]:
    return list(dict.fromkeys(filter(None, texts)))


def _page(assessment: Assessment, shared: Json, renderer: Renderer) -> PageParts:
    _, record, standard = renderer.language, assessment.record, assessment.standard
    links, html = renderer.links(product_page(record.id)), renderer.standard_html(standard)
    title = f"{_.say(record.name)} {_.say(record.model)}".strip()
    title = _("{title} (example)", title=title) if record.example else title
    description = _(
        "{title}, {producer}, {year}. {standard}: {verdict}. "
        "Computed from submitted data; not a certificate.",
        title=title,
        producer=record.producer.name,
        year=record.year,
        standard=standard.number or standard.name,
        verdict=[
            headline(assessment, _),
            *([] if record.registration.assessor else [SELF_DECLARED]),
        ],
    )
    words = renderer.words(standard)
    address = renderer.settings.url and links.absolute(links.source)
    context = shared | {
        "links": links,
        "words": words,
        "rows": RowHtml(assessment, html, links),
        "footprints": {
            each.category: footprint.footprint_text(each, standard.lca, _)
            for each in assessment.impacts
        },
        "has_excluded_figure": any(map(words.excluded_figure, shared["excluded"])),
        "address": address,
        "qr_code": address and qr_code(address),
        "title": title,
        "headline": headline(assessment, _),
        "next_edition": standard.successor_in(renderer.standards),
        "_": _,
    }
    if record.confidential:
        context["site"] = replace(renderer.settings, edit_url="")
    if renderer.settings.overrides:
        context |= released_context(assessment, shared["distances"], html, links)
    # These are apart from product.html, so that no override of that leaves them out.
    body = renderer.render("product.html", **context) + _shared_texts_tags(html.shared, links)
    body += _running_head(assessment, title, _)
    if assessment.standing is not Standing.CURRENT:
        body = renderer.render("product_standing.html", **context) + body
        title = f"{title} · {_.say(STANDINGS[assessment.standing])}"
    linked_data = _linked_data(assessment, _.code, title, links)
    return renderer.page(links, title, body.encode(), description, linked_data)


def _running_head(assessment: Assessment, title: str, _: Language) -> str:
    """print.css puts these at the top of every page."""
    record, standing = assessment.record, assessment.standing
    texts = {
        "product": f"{title} · {_.say(record.producer.name)} · {record.year}",
        "standing": "" if standing is Standing.CURRENT else _.say(STANDINGS[standing]),
    }
    escaped = {k: NOT_PLAIN.sub(lambda x: f"\\{ord(x[0]):06x} ", v) for k, v in texts.items()}
    rules = "".join(f'--gs-{name}:"{text}";' for name, text in escaped.items())
    return f"<style>:root{{{rules}}}</style>"


def _shared_texts_tags(texts: SharedTexts, links: PageLinks) -> str:
    return (
        f'<script src="{links.shared(texts.script_path)}"></script>'
        f'<noscript><link rel="stylesheet" href="{links.shared(texts.stylesheet_path)}"></noscript>'
    )


def _linked_data(assessment: Assessment, code: str, title: str, links: PageLinks) -> Json:
    """The page's JSON-LD. Its type is Report: nothing is for sale, and nothing is certified."""
    record, standard = assessment.record, assessment.standard
    assessor = record.registration.assessor
    author = assessor.by if assessor else record.producer.name
    described = {
        "@context": "https://schema.org",
        "@type": "Report",
        "name": title,
        "url": links.settings.url and links.absolute(links.source),
        "author": {"@type": "Organization", "name": author.get(code)},
        "isBasedOn": standard.number and {"@type": "CreativeWork", "name": standard.number},
        "reportNumber": record.report.number,
        "temporalCoverage": str(record.year),
        "expires": record.registration.valid_until,
        "creativeWorkStatus": assessment.standing,
    }
    return {key: value for key, value in described.items() if value}


def qr_code(address: str) -> str:
    """A `data:` address of a PNG with one pixel for each module. print.css enlarges it."""
    from zxingcpp import BarcodeFormat, create_barcode  # most commands render no product

    code = create_barcode(address, BarcodeFormat.QRCode, ec_level="M", data_mask=MASK)
    image = code.to_image(add_quiet_zones=False)
    pixels = bytes(image)  # type: ignore[call-overload]  # its stub leaves out the buffer
    return "data:image/png;base64," + b64encode(_png(pixels, image.shape[0])).decode()


def _png(pixels: bytes, size: int) -> bytes:
    """Write a square of black and white bytes as a one-bit PNG."""
    bits, padding = pixels.translate(BITS), -size % 8
    width = 1 + (size + padding) // 8  # each line starts with a zero byte
    rows = (bits[start : start + size] for start in range(0, len(bits), size))
    lines = ((int(row, 2) << padding).to_bytes(width) for row in rows)
    chunks = (
        b"IHDR" + struct.pack(">IIBBBBB", size, size, 1, 0, 0, 0, 0),
        b"IDAT" + zlib.compress(b"".join(lines)),
        b"IEND",
    )
    framed = ((len(each) - 4).to_bytes(4) + each + zlib.crc32(each).to_bytes(4) for each in chunks)
    return b"\x89PNG\r\n\x1a\n" + b"".join(framed)
