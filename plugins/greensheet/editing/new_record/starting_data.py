"""The data that a record to fill in starts with: placeholders, or what last year's keeps."""

from collections.abc import Iterable

from greensheet.editing.new_record.given_facts import GivenFacts, read_given_facts
from greensheet.model.record import UNNAMED_PRODUCER, UNNAMED_PRODUCT
from greensheet.model.standard import Standard
from greensheet.reading.document.shaping import Json
from greensheet.wording.language import Language

KEPT = ("format", "standard", "example", "name", "model", "description", "parameters", "producer")
FIGURE = ("value", "samples", "inputs")
# What an inventory line says of one year only.
OF_THE_YEAR = ("amount", "output", "year", "source")


def first_record(answers: GivenFacts, year: int, _: Language) -> Json:
    return {
        "format": 1,
        "standard": answers.standard.id,
        "name": _.say(UNNAMED_PRODUCT),
        "producer": {"name": _.say(UNNAMED_PRODUCER)},
        "year": year,
        "facts": answers.given,
    }


def renewed(record: Json, record_id: str) -> Json:
    """Next year's data, from that of a valid record."""
    entries, lines = record.get("indicators", {}), record.get("lca", {}).get("inventory", ())
    bases = {key: _only(entry, FIGURE) for key, entry in entries.items()}
    inventory = list(map(_renewed_line, lines))
    return _only(record, (*KEPT, "confidential", "facts")) | {
        "year": record["year"] + 1,
        "replaces": record_id,
        "indicators": {key: {"base": base} for key, base in bases.items() if base},
        "lca": {"inventory": inventory},
    }


def moved_to(new: Standard, old: Standard, data: Json) -> tuple[GivenFacts, Json]:
    """Next year's data under another standard, with what means the same in both."""
    typed = {
        key: ",".join(value) if isinstance(value, list) else str(value).lower()
        for key, value in data.get("facts", {}).items()
        if key in new.facts and new.facts[key].unit == old.facts[key].unit
    }
    answers = read_given_facts(typed, new, data["year"])
    bases = {
        key: entry
        for key, entry in data["indicators"].items()
        if key in new.indicators and _units(new, key) == _units(old, key)
    }
    return answers, data | {"standard": new.id, "facts": answers.given, "indicators": bases}


def _units(standard: Standard, key: str) -> object:
    rule = standard.indicators[key]
    terms = rule.formula.inputs.values() if rule.formula else ()
    return rule.unit, {term.id: term.unit for term in terms}


def _renewed_line(line: Json) -> Json:
    kept = [key for key in line if key not in OF_THE_YEAR]
    # A supplier's factor outlasts the year, and counts only with its source.
    return _only(line, [*kept, "source"] if "factor" in line else kept)


def _only(data: Json, keys: Iterable[str]) -> Json:
    return {key: data[key] for key in keys if key in data}
