"""One page for each producer, whatever its records call it, and the addresses that lead there."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import product

from greensheet.api.product_json import id_from_name
from greensheet.api.values import Json
from greensheet.model.producers import identify, producer_key
from greensheet.model.text import fold
from greensheet.publish.product.compiled import RenderedProduct

Records = list[RenderedProduct]


def by_producer(records: Sequence[RenderedProduct]) -> dict[str, Records]:
    """By the id of its page. The first of its records has its present name."""
    producers = [each.entry["producer"] for each in records]
    # Companies with different Chinese names may well have one English name.
    keys = [
        producer_key(x["credit_code"], [x["name"]["zh"], *x["former_names"]]) for x in producers
    ]
    same, groups = identify(keys), defaultdict(list)
    for key, record in zip(keys, records, strict=True):
        groups[same[key]].append(record)
    pages: dict[str, Records] = defaultdict(list)
    for group in groups.values():
        former = {fold(name) for each in group for name in each.entry["producer"]["former_names"]}
        first = min(
            group, key=lambda x: {*map(fold, x.entry["producer"]["name"].values())} <= former
        )
        group.remove(first)
        pages[first.entry["producer"]["id"]] += [first, *group]
    return pages


def former_addresses(pages: dict[str, Records]) -> dict[str, str]:
    """The id of each page, by the other ids that its producer has had. A page keeps its own."""
    return {
        former: key
        for key, records in pages.items()
        for each in records
        for former in _ids(each.entry["producer"])
        if former not in pages
    }


def _ids(producer: Json) -> Iterator[str]:
    """An id is made from an English and a Chinese name, or from one name for both."""
    yield producer["id"]
    if former := producer["former_names"]:
        yield from (id_from_name(name, name) for name in former)
        english, chinese = ([producer["name"][code]] for code in ("en", "zh"))
        for name in former:
            (english if name.isascii() else chinese).append(name)
        yield from (id_from_name(*names) for names in product(english, chinese))


def by_site(products: Sequence[RenderedProduct]) -> list[Records]:
    """Those that name no site come last."""
    sites = [each.entry["producer"]["site"] or {} for each in products]
    keys = [producer_key("", site.values() or [""]) for site in sites]
    same, groups = identify(keys), defaultdict(list)
    for key, each in zip(keys, products, strict=True):
        groups[same[key]].append(each)
    return [groups[key] for key in sorted(groups, key=lambda x: ("" in x.names, sorted(x.names)))]
