"""The known unit that an unknown one is a typo for."""

import re

from greensheet.reading.values.unit_spellings import canonical_spelling
from greensheet.reading.values.units import known_units, parse_unit

# Real units that the table lacks, and what a unit may be a unit of. None of them is a typo.
OTHER_UNITS = re.compile(
    r"[pnumcdhkgt]?(?:v|va|var|n|hz|s|f|w|wp|j|a|ah|pa|bar|bq|sv|gy|mol|lm|lx|cd|ohm|ω|ev|eq|m|l)"
    r"|ph|h[bvr][a-z]?|cfu|mpn|[nf]tu|rpm|ppt|ppmv|psi|atm|gal|oz|in|yr|year|tex|dtex|den|teq|pt"
    r"|[a-z]?°.*|db.*|lu|ou|iu|pcu|pair|set|unit|time|grade|star|cycle|dm|dw|kgf|gsm|[ck]p|nox|sox"
    r"|voc|cod|bod|toc|tss|pm|sb|pb|hg|cr|ni|as|zn|cu|fe|so2|no2|po4|nh3|ch4|n2o|co|oe|kgoe"
)


def likely_unit(unit: str) -> str | None:
    """kgce/t for kgec/t. None if the unit is known, or is like none that is."""
    written = meant = canonical_spelling(unit)
    for name in sorted(parse_unit(unit).unknown):
        # One letter or two ideographs are a typo away from almost anything.
        if len(name) < (2 if name.isascii() else 3) or OTHER_UNITS.fullmatch(name):
            continue
        if near := [known for known in _names() if _is_one_typo(name, known.casefold())]:
            best = max(near, key=lambda known: (set(known.casefold()) == set(name), len(known)))
            meant = re.sub(rf"(?<!\w){re.escape(name)}(?!\w)", best, meant)
    return None if meant == written else meant


def _names() -> list[str]:
    listed = [name for kind in known_units().values() for names in kind.values() for name in names]
    return [*listed, "m2", "m3", "cm2", "cm3", "dm2", "mm2"]


def _is_one_typo(typed: str, known: str) -> bool:
    """A character added, dropped or changed, or two neighbours swapped."""
    while typed and known and typed[0] == known[0]:
        typed, known = typed[1:], known[1:]
    swapped = typed[1:2] + typed[:1] + typed[2:]
    return known in (typed[1:], swapped) or known[1:] in (typed, typed[1:])
