"""What the browser loads to search and filter. It is ours to change, unlike the API."""

from collections.abc import Iterable, Sequence

from greensheet.api.values import Json
from greensheet.wording.language import LANGUAGES


def product_index(entries: Sequence[Json], categories: Sequence[str], code: str) -> Json:
    """By column, with repeated values listed once: it must stay small for 10,000 products."""
    producers = {each["producer"]["id"]: each["producer"]["name"] for each in entries}
    return {
        "id": [each["id"] for each in entries],
        "name": _pooled(_both(each["name"], code) for each in entries),
        "model": _pooled(_both(each["model"], code) for each in entries),
        "producer": _pooled(
            (key := each["producer"]["id"]) + "\n" + _both(producers[key], code) for each in entries
        ),
        "standard": _pooled(each["standard"] for each in entries),
        "verdict": _pooled(each["verdict"] for each in entries),
        "routes": _pooled(" ".join(each["routes"]) for each in entries),
        "year": _pooled(each["year"] for each in entries),
        "date": _pooled(date_of(each) for each in entries),
        "example": [int(each["example"]) for each in entries],
        "impacts": {key: [_impact(each, key) for each in entries] for key in categories},
    }


def date_of(entry: Json) -> str:
    """That of the report, or else the end of the year assessed."""
    return str(entry["report"]["date"] or f"{entry['year']}-12-31")


def _both(text: dict[str, str] | None, code: str) -> str:
    """The version to show, then those that only find it."""
    versions = (text[each] for each in (code, *LANGUAGES)) if text else ()
    return "\n".join(dict.fromkeys(" ".join(version.split()) for version in versions))


def _pooled(values: Iterable[str | int]) -> Json:
    pool: dict[str | int, int] = {}
    positions = [pool.setdefault(value, len(pool)) for value in values]
    # Where each value is new, the positions only count up, and say nothing.
    return {"values": list(pool), "at": positions if len(pool) < len(positions) else None}


def _impact(entry: Json, key: str) -> str | None:
    impact = entry["impacts"].get(key)
    if impact is None or impact["display"] is None:
        return None
    return str(impact["display"]) + "*" * bool(impact["inputs_not_covered"])
