"""The Atom feed: each record's verdict, and the end of its standing, newest first.

A feed reader shows an entry when its id is new to it. A build cannot know what the last one
published, so an id holds the result that it announces, and every record is listed: a verdict that
changes then has a new id, however old the record's report is.
"""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date, timedelta
from heapq import nlargest
from typing import NamedTuple
from urllib.parse import quote

from greensheet.api.values import Json
from greensheet.model.assessment import Verdict
from greensheet.model.register import Standing
from greensheet.model.standard import Standard
from greensheet.publish.addresses import product_page
from greensheet.publish.compat import released_feed
from greensheet.publish.product.compiled import RenderedProduct
from greensheet.publish.rendering import Renderer
from greensheet.publish.search.index import date_of
from greensheet.wording import labels

FEED_ENTRIES = 2000  # about 1 MB, which feed readers still take


class FeedItem(NamedTuple):
    product: RenderedProduct
    date: str
    id: str
    is_standing: bool  # it announces that the record no longer stands


class FeedEntry(NamedTuple):
    """A FeedItem in one language."""

    title: str
    id: str
    link: str
    updated: str
    category: str
    summary: str


def feed_items(products: Sequence[RenderedProduct]) -> list[FeedItem]:
    dates = {product.entry["id"]: _assessed_on(product.entry) for product in products}
    items = (item for product in products for item in _items(product, dates))
    return nlargest(FEED_ENTRIES, items, key=lambda item: (item.date, item.is_standing))


def feed(renderer: Renderer, standards: Mapping[str, Standard], items: Sequence[FeedItem]) -> bytes:
    return renderer.render(
        "feed.xml",
        links=renderer.links("feed.xml"),
        standards=standards,
        items=list(_worded(items, standards, renderer)),
        **released_feed(items),
    ).encode()


def _worded(
    items: Sequence[FeedItem], standards: Mapping[str, Standard], renderer: Renderer
) -> Iterator[FeedEntry]:
    _, links = renderer.language, renderer.links("feed.xml")
    code, colon, self_declared = _.code, _(": "), _.say(labels.SELF_DECLARED)
    words = {key: _.say(text) for key, text in (labels.VERDICTS | labels.STANDINGS).items()}
    names = {key: _.say(standard.name) for key, standard in standards.items()}
    for product, updated, key, is_standing in items:
        entry = product.entry
        name = " ".join(each[code] for each in (entry["name"], entry["model"]) if each)
        name = _("{title} (example)", title=name) if entry["example"] else name
        result = [] if entry["standing"] == Standing.CURRENT else [words[entry["standing"]]]
        summary = [entry["producer"]["name"][code], str(entry["year"]), names[entry["standard"]]]
        if not is_standing:
            result.append(words[entry["verdict"]])
            if entry["level"]:
                result.append(_.say(standards[entry["standard"]].levels[entry["level"]]))
            if not entry["assessment"]:
                result.append(self_declared)
        if is_standing and entry["withdrawn"]:
            summary.append(entry["withdrawn"]["reason"][code])
        elif entry["assessment"]:
            summary.append(_("Assessed by {body}", body=entry["assessment"]["by"][code]))
        yield FeedEntry(
            title=name + colon + " · ".join(result),
            id=key,
            link=links.absolute(product_page(entry["id"])),
            updated=updated,
            category=entry["standing" if is_standing else "verdict"],
            summary=" · ".join(summary),
        )


def _items(product: RenderedProduct, dates: Mapping[str, str]) -> Iterator[FeedItem]:
    entry = product.entry
    first_id, assessed = quote((*product.former_ids, entry["id"])[0]), dates[entry["id"]]
    result = entry["level"] if entry["verdict"] == Verdict.CONFORMS else entry["verdict"]
    yield FeedItem(product, assessed, f"{first_id}:{result}" if result else first_id, False)
    match entry["standing"]:
        case Standing.WITHDRAWN:
            since = entry["withdrawn"]["date"] or assessed
            yield FeedItem(product, since, f"{first_id}:withdrawn", True)
        case Standing.REPLACED:
            since = max(assessed, dates.get(entry["replaced_by"], ""))
            yield FeedItem(product, since, f"{first_id}:replaced", True)
        case Standing.EXPIRED:
            since = (date.fromisoformat(entry["valid_until"]) + timedelta(1)).isoformat()
            yield FeedItem(product, since, f"{first_id}:expired:{since}", True)


def _assessed_on(entry: Json) -> str:
    """Return the later of the report's date and the assessor's."""
    return max(date_of(entry), (entry["assessment"] or {}).get("date") or "")
