"""The defaults for inputs that have no data of their own, and the names that take them."""

import re
from collections.abc import Collection, Iterator

from greensheet.model.amount import ZERO
from greensheet.model.dataset import Carrier, Dataset, InputDefault
from greensheet.model.fraction import Fraction
from greensheet.model.text import Text, fold, msg
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.document.tree import Document
from greensheet.reading.rules.inputs import in_unit_of_input
from greensheet.reading.rules.substances import names_in
from greensheet.reading.values.numbers import parse_number
from greensheet.reading.values.units import factor, parse_unit

DETAIL = re.compile(r"[()\[\]【】,;:]| (?:for|from|with) ")
SEVERAL = re.compile(r"[、+&/及与]|(?<![饱中])和| and ")
JOINED_GRADE = re.compile(r"(?<=[0-9]) ?[+&/] ?[0-9](?: [0-9]+)?$")  # as in HMS 1&2
# [^ -~] stands for a Chinese character: the range of them is slow to compile.
GRADE = re.compile(r"(?<=[^ -~])[ -~]+$|(?: [a-z]*)?[0-9][!-~]*(?: ?%| mm)?$")
# Where a name may start: at a Latin word, or at a Chinese character. The last character of a
# longer word is too little to go by.
START = re.compile(r"(?<![a-z0-9])[a-z]|(?<![^ -~])[^ -~]|[^ -~](?=.)")
LONGEST_NAME = 120
NO_SECTOR, GUESSED_SECTOR = "other", "guessed-sector"


class InputDefaults:
    def __init__(self) -> None:
        self.by_id: dict[str, InputDefault] = {}
        self.sectors: dict[str, Cursor] = {}
        self._by_name: dict[str, list[InputDefault]] = {}
        self._variants: dict[str, list[tuple[InputDefault, list[str]]]] = {}
        self._bought: list[str] = []
        self._endings: list[str] = []
        self._matches: dict[Text, list[InputDefault]] = {}

    def add(self, field: Cursor, file: Dataset) -> None:
        self.sectors |= field["sectors"].items()
        self._bought += (fold(each.value) for each in field["bought"])
        self._endings += (fold(each.value) for each in field["endings"])
        for key, each in field["inputs"].items():
            if key in self.by_id:
                each.report_defined_twice(key)
            default = self.by_id[key] = _read_default(key, each, field, file)
            for name in (key, *names_in(each)):
                self._by_name.setdefault(_key(_plain(name)), []).append(default)
            marks = [fold(mark.value) for mark in each["marks"]]
            for other in each["instead_of"]:
                self._variants.setdefault(other.value, []).append((default, marks))

    def sector(self, key: str) -> Cursor:
        return self.sectors.get(key) or Cursor(None, (), Document(""))

    def sector_of(self, description: str, processes: Collection[str]) -> str:
        """The sector of a standard that names none, by its words or by its processes."""
        for sector, field in self.sectors.items():
            own = (each for each in self.by_id.values() if sector in each.sectors)
            has_process = any(key in processes for each in own for key in each.made_by)
            if has_process or any(fold(word.value) in fold(description) for word in field["words"]):
                return sector
        return NO_SECTOR

    def match(
        self, name: Text, amount: Fraction, unit: str, carrier: Carrier | None
    ) -> tuple[InputDefault | None, Fraction | None]:
        """The default that a name takes, and the amount in that default's unit if it converts."""
        candidates = [] if factor(unit, "tkm") else self.named(name)
        for default in candidates:
            converted = (
                in_unit_of_input(amount, unit, default.per, carrier) if default.per else None
            )
            if converted is not None:
                return default, converted
        return next(iter(candidates), None), None

    def named(self, name: Text) -> list[InputDefault]:
        """The defaults of this name. Where its languages disagree, the highest figure counts."""
        if name not in self._matches:
            versions = (self._find(_plain(each[:LONGEST_NAME])) for each in name.versions.values())
            found = filter(None, versions)
            self._matches[name] = max(found, key=lambda each: each[0].high or 0, default=[])
        return self._matches[name]

    def says_bought(self, name: Text) -> bool:
        return any(word in fold(each) for each in name.versions.values() for word in self._bought)

    def _find(self, name: str) -> list[InputDefault]:
        head, *details = (each.strip() for each in DETAIL.split(name))
        first, *others = map(self._by_ending, SEVERAL.split(JOINED_GRADE.sub("", head)))
        # A line for several things says nothing of how much there is of each.
        if any(other != first for other in others):
            return []
        found = first or next(filter(None, (self._by_name.get(_key(x)) for x in details)), [])
        words = {word.removeprefix("sus") for word in re.findall("[a-z0-9.]+", name)}
        for variant, marks in self._variants.get(found[0].id, ()) if found else ():
            if any(mark in (words if mark.isascii() else name) for mark in marks):
                return [variant]
        return found

    def _by_ending(self, name: str) -> list[InputDefault]:
        """Find the longest known name that it ends with: in both languages the thing comes last."""
        matches = (
            (start.start(), found)
            for stem in self._stems(name.strip())
            for start in START.finditer(stem)
            if (found := self._by_name.get(_key(stem[start.start() :])))
        )
        return min(matches, key=lambda match: match[0], default=(0, []))[1]

    def _stems(self, name: str) -> Iterator[str]:
        """The name, and what is left of it without each grade or ending, such as 75 or powder."""
        for word in self._bought:
            name = name.removeprefix(word)
        while name:
            yield name
            stems = (name.removesuffix(f" {x}" if x.isascii() else x) for x in self._endings)
            stem = min(*stems, GRADE.sub("", name), name, key=len).rstrip()
            name = "" if stem == name else stem


def _read_default(key: str, field: Cursor, top: Cursor, file: Dataset) -> InputDefault:
    ends = [end for each in field["upstream"] if (end := each.read(parse_number)) is not None]
    releases = field["releases"].read(parse_number) or ZERO
    field["per"].read(parse_unit)
    is_valid = len(ends) == 2 and 0 <= ends[0] <= ends[1] and releases >= 0 and field["per"]
    if (field["upstream"] or field["releases"]) and not is_valid and not field.was_rejected:
        message = msg("A default needs `per` and `upstream: [LOW, HIGH]`, with nothing below zero.")
        field.report("bad-default", message)
    return InputDefault(
        id=key,
        name=field.text_at("name"),
        kind=field.get("kind", "material"),
        category=top.get("category", ""),
        result_unit=top.get("unit", ""),
        released_as=top.get("released_as", ""),
        per=field.get("per") if is_valid else "",
        releases=releases,
        low=ends[0] if is_valid else None,
        high=ends[1] if is_valid else None,
        made_by=tuple(each.value for each in field["made_by"]),
        source=field.text_at("source"),
        dataset=file,
        sectors=tuple(each.value for each in field["sectors"]),
        raw_outside=tuple(each.value for each in field["raw_outside"]),
    )


def _plain(name: str) -> str:
    return fold(name).replace("-", " ").replace("_", " ")


def _key(name: str) -> str:
    """Make ferro-chrome match ferrochrome, and electrodes match electrode."""
    return name.replace(" ", "").removesuffix("s")
