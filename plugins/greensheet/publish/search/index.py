"""The two indexes that the browser searches: products, and topics (standards, indicators, pages).

Unlike the API's files, their format is private to this package and its scripts.
"""

from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from operator import itemgetter

from greensheet.api.values import Json, json_bytes, text_json
from greensheet.model.standard import Standard
from greensheet.model.text import Text, msg
from greensheet.publish.addresses import ASSETS, Settings, standard_page
from greensheet.publish.guide import GuidePage
from greensheet.publish.overviews.download import HEADINGS, OWN_FIGURE, WEB_PAGE
from greensheet.publish.overviews.filters import Filter
from greensheet.publish.overviews.totals import ListColumn, impact_in, ranking, total
from greensheet.wording.labels import CONFIRMED, STANDINGS, VERDICTS
from greensheet.wording.language import LANGUAGES, Language

IN_EACH_LANGUAGE = itemgetter(*LANGUAGES)
# What the scripts say once they have the index. Here, no page has to repeat them.
WORDS = {
    "product": msg("Products"),
    "standard": msg("Standards"),
    "indicator": msg("Indicators"),
    "guide": msg("Other pages"),
    "example": msg("Example"),
    "none": msg("Nothing found."),
    "all": msg("All {n} matching products"),
    "past": msg("Replaced, expired or withdrawn records: {n}"),
    "onlyPast": msg("No current record matches."),
    "nearest": msg("Nothing has every word. Left out: {words}"),
    "best": msg("Best match first"),
    "any": msg("All"),
    "true": msg("Yes"),
    "false": msg("No"),
    "min": msg("From"),
    "max": msg("Up to"),
    "confirmed": CONFIRMED,
    "ended": msg("Edition ended"),
    "inDoubt": msg("in doubt"),
    "verified": msg("verified"),
    "own": msg("own figure: {figure}"),
    "unranked": msg(
        "Not ranked: a figure below is open-ended, in doubt, in another unit or missing."
    ),
    "ownFigure": OWN_FIGURE,
    "webPage": WEB_PAGE,
}


class ProductIndex:
    """The products by column, with repeated values once, to stay small at 10,000 products.

    Most columns hold both languages, since either finds a product, and so are made only once.
    """

    def __init__(
        self,
        entries: Sequence[Json],
        standards: Mapping[str, Standard],
        filters: Mapping[str, Filter],
        columns: Mapping[str, ListColumn],
    ) -> None:
        self.entries, self.filters, self.columns = entries, filters, columns
        # A link may ask for one of these though no product has it.
        names = {key: each.name for key, each in standards.items()}
        self.options: Json = {name: each.options for name, each in filters.items()}
        self.options |= {"standard": names, "verdict": VERDICTS, "standing": STANDINGS}
        self.shared = {
            "id": [entry["id"] for entry in entries],
            "columns": {name: _pooled(map(value, entries)) for name, value in COLUMNS.items()},
            "filters": {name: _pooled(each.column) for name, each in filters.items()},
            "standards": {key: _standard(each) for key, each in standards.items()},
        }
        self.impacts = {key: [impact_in(c, e) for e in entries] for key, c in columns.items()}

    def in_language(self, _: Language) -> Json:
        return self.shared | {
            "language": list(LANGUAGES).index(_.code),
            "words": {key: _.say(word) for key, word in WORDS.items()},
            "headings": list(map(_.say, HEADINGS)),
            "labels": {name: _.say(each.label) for name, each in self.filters.items()},
            "options": {
                name: {str(key): _.say(option) for key, option in options.items()}
                for name, options in self.options.items()
            },
            "impacts": {key: self._impact(key, _) for key in self.columns},
        }

    def _impact(self, key: str, _: Language) -> Json:
        """The figures are in the order of the ranking, where like ones compress well."""
        column = self.columns[key]
        order, ranked = ranking(self.impacts[key], self.entries, _.code)
        totals = [total(self.impacts[key][position] or {}, _) for position in order]
        marks = _pooled((each.unit, each.in_doubt) for each in totals)
        marks["values"] = [
            (column.per_product(unit, _.code), in_doubt) for unit, in_doubt in marks["values"]
        ]
        return {
            "name": _.say(column.name),
            "standards": [standard.id for standard in column.standards],
            "leads": column.leads,
            "heading": column.heading(_),
            "unit": column.per_product(column.unit, _.code),
            "hasTypical": column.has_typical,
            "order": order,
            "ranked": ranked,
            "figures": [each.figure for each in totals],
            "own": [each.own for each in totals] if column.has_typical else [],
            "marks": marks,
        }


def date_of(entry: Json) -> str:
    """Return the date of a product's report, or else the end of the year assessed."""
    return str(entry["report"]["date"] or f"{entry['year']}-12-31")


def _versions(text: Mapping[str, str] | None) -> tuple[str, ...]:
    """Return a text in each of LANGUAGES, or once if it is the same in all."""
    if not text:
        return ()
    versions: tuple[str, ...] = IN_EACH_LANGUAGE(text)
    return versions[:1] if versions.count(versions[0]) == len(versions) else versions


def _search_text(entry: Json) -> str:
    """Join what finds a product, though no list shows it."""
    numbers = entry["report"]["number"], (entry["assessment"] or {}).get("number")
    texts = (text for each in entry["parameters"] for text in each.values())
    return "\n".join((*filter(None, numbers), *(v for text in texts for v in _versions(text))))


COLUMNS: dict[str, Callable[[Json], Hashable]] = {
    "name": lambda e: _versions(e["name"]),
    "model": lambda e: _versions(e["model"]),
    "producer": lambda e: ((p := e["producer"])["id"], p["credit_code"], *_versions(p["name"])),
    "assessor": lambda e: _versions(e["assessment"] and e["assessment"]["by"]),
    "verifier": lambda e: _versions(e["verified"] and e["verified"]["by"]),
    "date": date_of,
    "example": lambda e: e["example"],
    "confirmed": lambda e: e["confirmed_doubts"],
    "ended": lambda e: e["standard_ended"],
    "facts": lambda e: (e["standard"], *map(_hashable, e["facts"].items())),
    "text": _search_text,
}


def _hashable(fact: tuple[str, object]) -> Hashable:
    return (fact[0], tuple(fact[1])) if isinstance(fact[1], list) else fact


def _standard(standard: Standard) -> Json:
    def names(text: Text) -> tuple[str, ...]:
        return _versions(text_json(text))

    facts = {
        key: {
            "type": fact.type,
            "name": names(fact.name),
            "unit": fact.unit,
            "options": [(option, names(name)) for option, name in fact.options.items()],
        }
        for key, fact in standard.facts.items()
    }
    return {
        "name": names(standard.name),
        "number": standard.number,
        "words": standard.search_words,
        "facts": facts,
    }


def _pooled(values: Iterable[Hashable]) -> Json:
    """Encode a column as its distinct values, and each row's position among them."""
    pool: dict[Hashable, int] = {}
    positions = [pool.setdefault(value, len(pool)) for value in values]
    # Where each value is new, the positions only count up, and say nothing.
    return {"values": list(pool), "at": positions if len(pool) < len(positions) else None}


def topic_files(
    standards: Collection[Standard], guide: Collection[GuidePage], settings: Settings
) -> Iterator[tuple[str, bytes]]:
    for code in settings.languages:
        topics = list(topic_index(standards, guide, settings, code))
        yield f"{ASSETS}topics-{code}.json", json_bytes(topics)


def topic_index(
    standards: Iterable[Standard], guide: Iterable[GuidePage], settings: Settings, code: str
) -> Iterator[tuple[str, str, str, str, str]]:
    """Yield each topic's kind, title, subtitle, address and other search words."""
    for standard in standards:
        address = settings.address(settings.prefix(code) + standard_page(standard.id))
        name, words = standard.name.get(code), _words(standard.name, standard.title)
        yield "standard", name, standard.number, address, f"{standard.id} {words}"
        for key, rule in standard.indicators.items():
            words = f"{key} {_words(rule.name)}"
            yield "indicator", rule.name.get(code), name, f"{address}#i-{key}", words
    for page in guide:
        if page.words and (page.language == code or code not in page.languages):
            address = settings.address(settings.prefix(page.language) + page.name)
            yield "guide", page.title, "", address, page.words


def _words(*texts: Text) -> str:
    return " ".join(version for text in texts for version in text.versions.values())
