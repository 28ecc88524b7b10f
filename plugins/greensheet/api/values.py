"""Texts and amounts as the public JSON writes them."""

import json
from collections.abc import Sequence
from itertools import count
from typing import Any

from greensheet.model.amount import Amount
from greensheet.model.fraction import Fraction
from greensheet.model.text import ANY_LANGUAGE, Text
from greensheet.wording.language import LANGUAGES

Json = dict[str, Any]
FORMAT = 1
ENCODER = json.JSONEncoder(ensure_ascii=False, check_circular=False, separators=(",", ":"))


def json_bytes(data: object) -> bytes:
    return ENCODER.encode(data).encode()


def text_json(text: Text) -> dict[str, str] | None:
    """Give a text by language even if it has one version, so that the field has one type."""
    if not text.versions:
        return None
    if len(text.versions) == 1 and (same := text.versions.get(ANY_LANGUAGE)):
        return dict.fromkeys(LANGUAGES, same)
    own = {code: words for code, words in text.versions.items() if code != ANY_LANGUAGE}
    return {code: text.get(code) for code in LANGUAGES} | own


def only_given(**fields: object) -> Json:
    return {key: value for key, value in fields.items() if value}


def rounded_quotients(data: Any, limits: Sequence[float] = ()) -> Any:
    """From all the digits of a quotient, its dividend and divisor can be worked out.

    A row's figure keeps as many as it takes to stay on its side of each of the row's limits.
    """
    if isinstance(data, dict):
        levels = data.get("levels", {}).values() if "limit" in data else ()
        ends = (x.get(end) for x in (data, *levels) for end in ("min", "max"))
        limits = [end for end in ends if isinstance(end, float)] or limits
        return {key: rounded_quotients(each, limits) for key, each in data.items()}
    if isinstance(data, list):
        return list(map(rounded_quotients, data))
    if not isinstance(data, float) or float(f"{data:.12g}") == data:
        return data
    sides = [(data < end, data > end) for end in limits]
    shorter = (float(f"{data:.{digits}g}") for digits in count(6))
    return next(x for x in shorter if [(x < end, x > end) for end in limits] == sides)


def number(amount: Amount | None) -> float | None:
    return float(amount) if isinstance(amount, Fraction) else None
