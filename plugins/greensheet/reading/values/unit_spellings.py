"""The many ways to write one unit, brought to the form that the table has."""

import re
from functools import cache
from pathlib import Path

import yaml

from greensheet.model.text import msg
from greensheet.reading.errors import Unreadable
from greensheet.reading.values.numbers import normalised

# Mills write km3 for a thousand cubic metres and Mm3 for a million.
UNCLEAR = re.compile(
    r"(?<![A-Za-z])(?:(?<!(?i:metric) )(?<!(?i:short) )(?<!(?i:long) )(?i:tons?)"
    r"|Mg|M[Ll]|M[Tt]|(?:[kK]|M)[mM]\^?3)(?![A-Za-z])"
)
MILLIWATT = re.compile(r"(?<![A-Za-z])mW")
EQUIVALENT = r"(?:equivalents?|equiv\.?|eq\.?|e(?![a-z])|当量)"
SUBSTANCES = {
    "co2": r"co\^?2|二氧化碳",
    "so2": r"so\^?2|二氧化硫",
    "po4": r"po\^?4(?: ?\^?3-|-3|-{2,3})?|磷酸[盐根]",
}
EQUIVALENTS = {
    f" {name}e": re.compile(
        rf"[ (-]{{0,3}}(?:(?:{written})[ _-]*{EQUIVALENT}|(?:eq\.?|当量) ?(?:{written}))\)?",
        re.IGNORECASE,
    )
    for name, written in SUBSTANCES.items()
}
CARBON_DIOXIDE = re.compile(rf"[ (-]{{0,3}}(?:{SUBSTANCES['co2']})(?!e)\)?", re.IGNORECASE)
PER_YEAR = re.compile(
    r" ?(?:(?:[/∕每]| per ) ?(?:a|y|yr|year|annum|年)|[ ·⋅*](?:a|yr)\^?[-⁻][1¹])(?=[)）]?$)"
)


def canonical_spelling(unit: str) -> str:
    tidy = normalised(unit)
    if unclear := UNCLEAR.search(tidy):
        message = msg(
            "`{unit}` can mean more than one unit. Write t, kg, mg, m3 or mL, whichever is meant.",
            unit=unclear[0],
        )
        raise Unreadable("ambiguous-unit", message)
    apart = tidy
    for name, pattern in (*EQUIVALENTS.items(), (" co2", CARBON_DIOXIDE)):
        apart = pattern.sub(name, apart)
    # Left in one piece, MtCO2e is an unknown unit, which matches only itself.
    tidy = tidy if UNCLEAR.search(apart) else apart
    tidy = MILLIWATT.sub("milliW", tidy).casefold()
    tidy = tidy.replace("μ", "u").replace("∕", "/").replace("每", "/")
    tidy = re.sub(r"(?<=w)[ ·⋅.•*]h", "h", tidy.replace(" per ", "/"))
    tidy = re.sub(r"/ ?(10{1,4})(?![0-9^]) ?", r"/\1 ", tidy)
    return _product().sub("", tidy)


def without_year(unit: str) -> str:
    """The unit without its "per year", if it has one: t for t/a."""
    return PER_YEAR.sub("", unit) or unit


def product_named(unit: str) -> str:
    """The product that a unit is per tonne of, such as 钢 in kg/t钢, or nothing."""
    found = _product().search(normalised(unit).casefold())
    return found[1] if found else ""


@cache
def _product() -> re.Pattern[str]:
    text = Path(__file__).with_name("unit_products.yaml").read_bytes()
    names = "|".join(yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)))
    return re.compile(rf"(?:(?<=[t吨])|(?<=kg|千克)|(?<=tonne))[ ·⋅(-]*(?:of )?({names})\)*$")
