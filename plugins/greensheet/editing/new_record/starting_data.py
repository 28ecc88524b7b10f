"""The data that a record to fill in starts with: placeholders, or what last year's keeps."""

from collections.abc import Iterable, Mapping

from greensheet.editing.new_record.given_facts import GivenFacts, facts_in_year, read_given_facts
from greensheet.model.assessment import Assessment
from greensheet.model.record import UNNAMED_PRODUCER, UNNAMED_PRODUCT
from greensheet.model.standard import Standard
from greensheet.reading.document.shaping import Json
from greensheet.reading.record.works import as_list, marked_part, without_works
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
    year, lines = record["year"] + 1, record.get("lca", {}).get("inventory", ())
    sections = {
        section: {
            key: row
            for key, entry in record.get(section, {}).items()
            if (row := _renewed_row(entry, year))
        }
        for section in ("requirements", "indicators")
    }
    inventory = list(map(_renewed_line, lines))
    own = {"year": year, "replaces": record_id, "lca": {"inventory": inventory}}
    return _only(record, (*KEPT, "confidential", "facts")) | own | sections


def in_next_year(
    old: Assessment, data: Json, standards: Mapping[str, Standard]
) -> tuple[GivenFacts, Json]:
    """`renewed`, under the standard's successor if there is one."""
    data = renewed(data, old.record.id)
    if edition := old.standard.successor_in(standards):
        return _moved_to(edition, old.standard, data)
    return facts_in_year(old.record, data["year"], data.get("facts", {}), old.standard), data


def without_works_part(data: Json, standard: Standard) -> Json:
    """A form's data with no more of the works than tells which it is."""
    site = _only(data["producer"], ("name", "credit_code", "site"))
    kept = _only(data, ("format", "standard", "year")) | {"producer": site}
    return without_works(data, marked_part(data, standard)) | kept


def typed_facts(facts: Json) -> dict[str, str]:
    return {key: ",".join(x) if isinstance(x, list) else str(x).lower() for key, x in facts.items()}


def _renewed_row(entry: Json, year: int) -> Json:
    """Evidence is offered again only if it says that it is valid to the end of that year."""
    documents = (each for each in as_list(entry.get("evidence")) if isinstance(each, dict))
    valid = [each for each in documents if each.get("valid_until", "") >= f"{year}-12-31"]
    row = {"base": _only(entry, FIGURE), "evidence": valid[0] if len(valid) == 1 else valid}
    return {key: value for key, value in row.items() if value}


def _moved_to(new: Standard, old: Standard, data: Json) -> tuple[GivenFacts, Json]:
    """Next year's data under another standard, with what means the same in both."""
    typed = {
        key: value
        for key, value in typed_facts(data.get("facts", {})).items()
        if key in new.facts and new.facts[key].unit == old.facts[key].unit
    }
    answers = read_given_facts(typed, new, data["year"])
    bases = {
        key: entry
        for key, entry in data["indicators"].items()
        if key in new.indicators and _units(new, key) == _units(old, key)
    }
    moved = {"standard": new.id, "facts": answers.given, "requirements": {}, "indicators": bases}
    return answers, data | moved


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
