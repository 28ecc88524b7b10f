"""Units as people type them, converted exactly.

The table is closed on purpose. A general library takes `ton` for the short ton and `Mg` for a
tonne, works in floats, and takes longer to load than a whole check may.
"""

import re
from collections import Counter
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

import yaml

from greensheet.model.fraction import Fraction
from greensheet.model.text import msg
from greensheet.reading.errors import Unreadable, quoted
from greensheet.reading.values.numbers import normalised
from greensheet.reading.values.unit_spellings import canonical_spelling, product_named, without_year

ATOM = re.compile(r"(万|亿)?(平方|立方)?(.+?)(?:\^?(-?[1-3]))?")
POWERS = {None: 1, "平方": 2, "立方": 3}
MULTIPLES = {None: 1, "万": 10**4, "亿": 10**8}
MAX_ATOMS = 6
MILLI_BESIDE_KILO = 10**5
MAX_SIZE = 10**30  # so that no result outgrows the floats of the JSON


class Unit(NamedTuple):
    size: Fraction
    dimensions: frozenset[tuple[str, int]]
    unknown: frozenset[str] = frozenset()
    ratio_of: frozenset[str] = frozenset()  # the dimensions that cancel, such as mass in g/t


@lru_cache(maxsize=4096)
def factor(unit: str, target: str) -> Fraction | None:
    """What turns an amount in `unit` into one in `target`. None for units of different kinds."""
    if unit == target:
        return Fraction(1)
    given, wanted = parse_unit(unit), parse_unit(target)
    if given.dimensions and given.ratio_of != wanted.ratio_of:
        return None
    if len({product_named(unit), product_named(target)} - {""}) > 1:
        return None
    scale = scale_between(given, wanted)
    # Beside kWh or fuel, mWh is how a mill mistypes MWh.
    is_mega = scale and "mW" in unit and max(scale, 1 / scale) > MILLI_BESIDE_KILO
    return factor(unit.replace("mW", "MW"), target) if is_mega else scale


def convert(number: Fraction, unit: str, target: str) -> Fraction:
    if (scale := factor(unit, target)) is not None:
        return number * scale
    values = {"unit": quoted(unit), "target": target}
    if without_year(unit) != unit and not parse_unit(without_year(unit)).unknown:
        message = msg(
            "`{unit}` is an amount a year, which does not fit here. Give it in {target}.", **values
        )
        raise Unreadable("wrong-unit", message)
    if parse_unit(unit).unknown - parse_unit(target).unknown:
        raise _unknown(unit, target)
    message = msg("`{unit}` is the wrong kind of unit here. Give the amount in {target}.", **values)
    raise Unreadable("wrong-unit", message)


def multiplied(first: Unit, second: Unit, power: int = 1) -> Unit:
    """The unit of a product, or with a power of -1 that of a quotient."""
    dimensions = Counter(dict(first.dimensions))
    dimensions.update({name: each * power for name, each in second.dimensions})
    kept = frozenset((name, each) for name, each in dimensions.items() if each)
    cancelled = frozenset() if kept else frozenset(dimensions) or first.ratio_of | second.ratio_of
    return Unit(first.size * second.size**power, kept, first.unknown | second.unknown, cancelled)


def scale_between(given: Unit, wanted: Unit) -> Fraction | None:
    """What turns an amount in one parsed unit into the other. None if their kinds differ."""
    # A share in % is a share of anything, but mL/m3 is not kg/t.
    shares_differ = given.ratio_of and wanted.ratio_of and given.ratio_of != wanted.ratio_of
    if given.dimensions != wanted.dimensions or shares_differ:
        return None
    return given.size / wanted.size


def is_volume(unit: str) -> bool:
    """Whether it is a volume, or a volume per something."""
    return factor(unit.partition("/")[0], "m3") is not None or factor(unit, "m3/t") is not None


def is_coal_equivalent(unit: str) -> bool:
    return factor(unit, "kgce") is not None and bool(re.search("ce|煤", normalised(unit).lower()))


def require_known(unit: str) -> None:
    if parse_unit(unit).unknown:
        raise _unknown(unit, ("kg", "m3", "kWh"))


@lru_cache(maxsize=4096)
def parse_unit(text: str) -> Unit:
    """A name that the table lacks is a dimension of its own, so a standard may use any unit."""
    tidy = canonical_spelling(text)
    size, dimensions = Fraction(1), Counter[str]()
    for atom, sign in _atoms(tidy):
        each, names = _atom(atom)
        size *= each**sign
        dimensions.update({name: power * sign for name, power in names.items()})
    if not 1 <= size * MAX_SIZE <= MAX_SIZE**2:
        return Unit(Fraction(1), frozenset({(f"?{tidy}", 1)}), frozenset({tidy}))
    kept = frozenset((name, power) for name, power in dimensions.items() if power)
    cancelled = frozenset(name for name, power in dimensions.items() if not power)
    unknown = frozenset(name[1:] for name in dimensions if name.startswith("?"))
    return Unit(size, kept, unknown, cancelled)


def _atoms(text: str) -> list[tuple[str, int]]:
    whole = text.replace(" ", "")
    if whole in _table():
        return [(whole, 1)]
    atoms = []
    for position, part in enumerate(text.split("/")):
        joined = part.replace(" ", "")
        names = [joined] if joined in _table() else re.split(r"[ ·⋅•*]+", part.strip(" ()"))
        atoms += [(name, -1 if position else 1) for name in names]
    # In "mg/kg ppm" the second unit repeats the first. It does not multiply it.
    has_share = any(name in _table() and not _table()[name][1] for name, _ in atoms[1:])
    return [(whole, 1)] if has_share or len(atoms) > MAX_ATOMS else atoms


def _atom(name: str) -> tuple[Fraction, dict[str, int]]:
    table = _table()
    if name in table:
        return table[name]
    if re.fullmatch("10{1,4}", name):
        return Fraction(name), {}
    found = ATOM.fullmatch(name)
    if found and found[1] and name[1:] in table:
        size, dimensions = table[name[1:]]
        return MULTIPLES[found[1]] * size, dimensions
    if found and found[3] in table:
        size, dimensions = table[found[3]]
        power = POWERS[found[2]] * int(found[4] or 1)
        return MULTIPLES[found[1]] * size**power, {d: n * power for d, n in dimensions.items()}
    return Fraction(1), {f"?{name}": 1}


@cache
def known_units() -> dict[str, dict[str, list[str]]]:
    """The names in the table, by dimension and size."""
    text = Path(__file__).with_name("units.yaml").read_bytes()
    return dict(yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)))


@cache
def _table() -> dict[str, tuple[Fraction, dict[str, int]]]:
    return {
        name.casefold().replace(" ", ""): (Fraction(size), Counter(dimensions.split()))
        for dimensions, sizes in known_units().items()
        for size, names in sizes.items()
        for name in names
    }


def _unknown(unit: str, target: str | tuple[str, ...]) -> Unreadable:
    message = msg(
        "`{unit}` is not a unit that is known here. Give the amount in {target}.",
        unit=quoted(unit),
        target=target,
    )
    return Unreadable("unknown-unit", message)
