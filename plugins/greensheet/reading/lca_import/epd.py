"""The results of an environmental product declaration in ILCD+EPD, from cradle to gate."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element

import yaml

from greensheet.model.amount import ZERO
from greensheet.model.fraction import Fraction
from greensheet.model.text import Text, fold, msg
from greensheet.reading.lca_import.findings import Finding, note
from greensheet.reading.lca_import.parsing import (
    child,
    clean,
    number,
    referred_id,
    text_at,
    texts_at,
)
from greensheet.reading.lca_import.process import ImpactResult
from greensheet.reading.today import today

# A1 is the supply of raw materials, A2 their transport and A3 manufacturing.
MODULES = re.compile(r"a([1-3])(?:\W*a?([1-3]))?")
# The ways to cover all three, each span by its first and last module.
COVERS = (["13"], ["11", "22", "33"], ["12", "33"], ["11", "23"])
EQUIVALENT = re.compile(r"[- ]*(?:[äe]qu?i?v?(?:alents?)?|(?<=[\d ])e)\.?$", re.IGNORECASE)
PHOSPHATE = re.compile(r"phosphate?|PO4(?: ?(?:-?3-?|---))?", re.IGNORECASE)
# Subscripts and superscripts, as characters or as marks.
PLAIN = str.maketrans("₂₃₄³⁻⁺", "2343-+", "_^()[]{}")
MEASURE = re.compile(r"(?:[mk]?g|t|tonnes?|k?mol)(?![a-z])")
# The material properties that give the mass of one declared unit, in kg.
MASS_PER_UNIT = "conversion factor [mass/declared unit]"
DENSITIES = {"m": ["linear density"], "m2": ["grammage"], "m3": ["gross density", "bulk density"]}


def is_epd(root: Element) -> bool:
    kind = fold(root.findtext("modellingAndValidation//typeOfDataSet") or "")
    return kind == "epd" or root.find("LCIAResults/LCIAResult/other/amount") is not None


def read_results(root: Element) -> tuple[list[ImpactResult], list[Finding]]:
    """Each result that has a figure for all of A1 to A3. No two have the same category."""
    elements = [(_indicator(each), each) for each in root.iterfind("LCIAResults/LCIAResult")]
    results, findings, taken = [], [], {""}
    for place, element in sorted(elements, key=lambda each: each[0]):
        known = _indicators()[place] if place < len(_indicators()) else {}
        category = "" if known.get("category", "") in taken else known["category"]
        name = texts_at(element, "referenceToLCIAMethodDataSet/shortDescription")
        name = name or Text.of(category or "?")
        amount, has_scenarios = _cradle_to_gate(element)
        if category and amount is None:
            message = msg(
                "{name} has no figure for all of modules A1 to A3, so it is left out.", name=name
            )
            findings.append(Finding("no-modules", message))
        if category and has_scenarios:
            message = msg("{name} is given for several scenarios. The highest is used.", name=name)
            findings.append(Finding("scenarios", message))
        if amount is not None:
            taken.add(category)
            results.append(ImpactResult(category, name, amount, _unit(element, known)))
    return results, [*findings, *_validity(root)]


def _validity(root: Element) -> Iterator[Finding]:
    time = child(root, "processInformation/time")
    until = text_at(time, "other/expirationDateOfEPD")[:10] or text_at(time, "dataSetValidUntil")
    if until and until < today()[: len(until)]:
        message = msg("The EPD expired ({date}). Ask its owner for a current one.", date=until)
        yield Finding("expired", message)
    elif until:
        yield note("valid-until", msg("The EPD is valid until {date}.", date=until))


def material_mass(flow: Element, unit: str) -> Fraction:
    """The mass of one `unit` by the flow's material properties, or zero if they do not give it."""
    names = {each.get("id"): text_at(each, "Name") for each in flow.iter("PropertyDetails")}
    stated = {names.get(x.get("property")): text_at(x, "Data") for x in flow.iter("PropertyData")}
    stated |= {each.get("name"): clean(each.text) for each in flow.iter("materialProperties")}
    masses = (number(stated.get(name, "")) for name in (MASS_PER_UNIT, *DENSITIES.get(unit, ())))
    return next(filter(None, masses), ZERO)


@cache
def _indicators() -> list[dict[str, Any]]:
    text = Path(__file__).with_name("epd_indicators.yaml").read_text("utf-8")
    return list(yaml.safe_load(text))


def _indicator(result: Element) -> int:
    """Its place in the table of indicators, or the table's length if it is not there."""
    method, known = child(result, "referenceToLCIAMethodDataSet"), _indicators()
    names = [fold(name) for name in texts_at(method, "shortDescription").versions.values()]
    by_id = (n for n, each in enumerate(known) if referred_id(method) in each["ids"])
    by_name = (
        n
        for n, each in enumerate(known)
        if "name" in each and any(re.search(each["name"], name) for name in names)
    )
    return next(by_id, next(by_name, len(known)))


def _cradle_to_gate(result: Element) -> tuple[Fraction | None, bool]:
    """The sum of A1 to A3, and whether scenarios differ. A module not declared is no zero."""
    spans: dict[str, set[Fraction]] = {}
    for each in result.iterfind("other/amount"):
        module = next((v for key, v in each.items() if key.rpartition(":")[2] == "module"), "")
        amount = number(clean(each.text))
        if (found := MODULES.fullmatch(fold(module))) and amount is not None:
            spans.setdefault(found[1] + (found[2] or found[1]), set()).add(amount)
    for cover in COVERS:
        if all(span in spans for span in cover):
            amounts = [spans[span] for span in cover]
            return sum(map(max, amounts), ZERO), any(len(each) > 1 for each in amounts)
    return None, False


def _unit(result: Element, known: dict[str, Any]) -> str:
    """As greensheet spells it: `kg Phosphat-Äqv.` is `kg PO4 eq`.

    An indicator's id fixes its unit, unless the file states another measure, such as g for kg.
    """
    stated = texts_at(result, "other/referenceToUnitGroupDataSet/shortDescription").get("en")
    stated = PHOSPHATE.sub("PO4", EQUIVALENT.sub(" eq", stated.translate(PLAIN)))
    usual: str = known.get("unit", "")
    has_id = referred_id(child(result, "referenceToLCIAMethodDataSet")) in known.get("ids", ())
    measure = MEASURE.match(stated.lower())
    is_usual = has_id and (not measure or usual.startswith(f"{measure[0]} "))
    return usual if is_usual or not stated else stated
