"""Substances by formula, name or CAS number, as databases and mills write them."""

import re
from dataclasses import replace
from difflib import get_close_matches

from greensheet.model.dataset import Substance
from greensheet.model.problem import Severity
from greensheet.model.text import Text, fold, msg
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.errors import Unreadable, quoted
from greensheet.reading.values.numbers import normalised

LOOKALIKES = str.maketrans("01炭流", "ol碳硫")
CAS = re.compile(r"(?:cas(?: no\.?| rn|号)?:? ?)?0*([1-9][0-9]{1,6}-[0-9]{2}-[0-9])")
BIOGENIC = re.compile(r"\b(?:biogenic|non-?fossil|biotic)\b|生物(?:源|质|成因)|非化石源?")
FOSSIL = re.compile(r"(?<!non-)\bfossil\b|(?<!非)化石源?")
BASIS = re.compile(r"\bas ([a-z][a-z0-9+-]*)|以 ?([\w+-]+?) ?计")
BRACKETS = re.compile(r"[()\[\]【】,;]")
# Words that say that a substance is emitted, or where from, and not what it is.
EMITTED = re.compile(
    r"(?:的)?(?:直接|年)?排放总?量?|^(?:直接|过程|工艺|(?:化石)?燃料燃烧|燃烧)(?:产生)?的?|"
    r"\b(?:emissions?(?: of)?|emitted|direct)\b|"
    r"(?:[(,] ?|\bfrom )(?:(?:化石)?燃料(?:燃烧)?|燃烧|(?:工业)?(?:生产|工艺)?过程|工艺|"
    r"熔剂(?:分解)?|碳酸盐(?:分解)?|"
    r"直接|范围[1一]|(?:fossil )?(?:fuel )?combustion|fuels?|process(?:es)?|calcination|scope 1)"
    r"(?:排放)?(?:\)|$)"
)
# An effluent standard names a metal by its total, as in 总铬.
IN_EFFLUENT = re.compile(r"(?:总|total )(.+)")
ELEMENTS = {"氮": "n", "磷": "p", "氟": "f", "氧": "o2", "nitrogen": "n", "phosphorus": "p"}


class Substances:
    def __init__(self) -> None:
        self.by_id: dict[str, Substance] = {}
        self._names: dict[str, dict[str, Substance]] = {}
        self._bases: dict[str, str] = {}  # what a sum such as NOx is always expressed as
        self._built_in: set[str] = set()

    def add(self, substances: Cursor, built_in: bool = False) -> None:
        for formula, field in substances.items():
            substance = self.by_id.get(formula) or self._define(formula, field)
            if substance is None:
                continue
            if built_in:
                self._built_in.add(formula)
            for each in (formula, field.get("symbol", formula), *names_in(field)):
                self._names.setdefault(_key(each), {})[formula] = substance
            if cas := field.get("cas"):
                # Several substances may share a number. Alone, it means the first.
                self._names.setdefault(_key(cas), {formula: substance})

    def _define(self, formula: str, field: Cursor) -> Substance | None:
        if not field["name"]:
            if not field.was_rejected:
                message = msg("`{key}` is required. Fill it in.", key="name")
                field["name"].report("required", message)
            return None
        self.by_id[formula] = Substance(
            formula,
            field.text_at("name"),
            field.get("symbol", formula),
            field.get("to", "air"),
            field.get("toxic", False),
            biogenic=field.get("biogenic", False),
            bulk=field.get("bulk", False),
            is_metal=field.get("metal", False),
            includes=tuple(each.value for each in field["includes"]),
        )
        self._bases[formula] = _key(field.get("expressed_as", formula))
        return self.by_id[formula]

    def find(self, typed: str) -> Substance:
        """Look up a substance. An unknown one keeps its name as typed."""
        found = self.named(typed) or self._described(key := _key(typed))
        found = found or self._described(EMITTED.sub("", key)) or self._total_of(key)
        return found or unknown_substance(typed)

    def compartment(self, typed: str, substance: Substance) -> str:
        """Where a substance goes when its line does not say."""
        return "water" if self._total_of(_key(typed)) is substance else substance.compartment

    def _total_of(self, folded: str) -> Substance | None:
        named = IN_EFFLUENT.fullmatch(EMITTED.sub("", folded).strip())
        found = self._described(named[1]) if named else None
        return found if found and found.is_metal else None

    def named(self, typed: str) -> Substance | None:
        """Look up an exact name. Case matters only where it tells two formulas apart."""
        if known := self.by_id.get(typed) or self.by_id.get(_formula(typed)):
            return known
        name = _key(typed)
        matches = list(self._names.get(name, {}).values())
        if len(matches) > 1 and all(_key(each.id) != name for each in matches):
            # A catalogue keeps its own names when a release learns the same ones.
            matches = [each for each in matches if each.id not in self._built_in] or matches
        if len(matches) > 1:
            message = msg(
                "`{text}` could be any of {options}. Write the one that is meant.",
                text=quoted(typed),
                options=tuple(each.id for each in matches),
            )
            raise Unreadable("ambiguous-substance", message)
        return matches[0] if matches else None

    def near(self, typed: str) -> Substance | None:
        """Suggest a substance for a misspelt name, but never CO2 for a biogenic flow."""
        folded = quoted(_key(typed))
        parts = _parts(folded)
        likely = (each for part in parts for each in (part, part.translate(LOOKALIKES)))
        name = next((each for each in likely if each in self._names), None)
        name = name or next(iter(get_close_matches(" ".join(parts), self._names, 1, 0.8)), None)
        return self._qualified(next(iter(self._names[name].values())), folded) if name else None

    def is_toxic(self, name: Text) -> bool:
        """Whether a material goes by the name of a toxic substance."""
        matches = (self._names.get(_key(each), {}) for each in name.versions.values())
        return any(substance.toxic for found in matches for substance in found.values())

    def read(self, field: Cursor, own: frozenset[str] = frozenset()) -> Substance | None:
        """Read a substance. `own` has the names that only the standard's tables know."""
        if own and field and (typed := unknown_substance(field.value)).id in own:
            return replace(typed, known=True)
        substance = field.read(self.find)
        if substance is None or substance.known or field.document.would_drop(Severity.WARNING):
            return substance
        if not self.warn_if_near(field):
            name = quoted(field.value)
            message = msg("`{name}` is not a known substance. It is listed as typed.", name=name)
            field.report("unknown-substance", message, Severity.NOTE)
        return substance

    def warn_if_near(self, field: Cursor) -> bool:
        near = self.near(field.value)
        if near:
            message = msg(
                "`{name}` is not a known substance. Did you mean `{match}`? "
                "If it is another one, add it under `substances` in a dataset.",
                name=quoted(field.value),
                match=near.id,
                in_form=msg(
                    "`{name}` is not a known substance. Did you mean `{match}`? "
                    "If it is another one, tell the catalogue's editor.",
                    name=quoted(field.value),
                    match=near.id,
                ),
            )
            field.report("unknown-substance", message, Severity.WARNING)
        return near is not None

    def _described(self, folded: str) -> Substance | None:
        """Look up a name that is followed by a formula, CAS number, origin or basis."""
        first, *others = _parts(folded) or [""]
        matches = [
            each
            for each in self._names.get(first, {}).values()
            if all(
                each.id in self._names.get(_key(other), ()) or other == self._bases[each.id]
                for other in others
            )
        ]
        return self._qualified(matches[0], folded) if len(matches) == 1 else None

    def _qualified(self, substance: Substance, folded: str) -> Substance | None:
        if BIOGENIC.search(folded):
            substance = self.by_id.get(f"{substance.id}-biogenic", substance)
        if found := BASIS.search(folded):
            basis = found[1] or found[2]
            basis = ELEMENTS.get(basis, basis)
            named = {basis, *map(_key, self._names.get(basis, ()))}
            if named.isdisjoint({self._bases[substance.id], _key(substance.id)}):
                # Nitrate as N weighs under a quarter of the nitrate, so it is another substance.
                return self.by_id.get(f"{substance.id.rstrip('-')}-{basis.upper()}")
        return substance


def unknown_substance(typed: str) -> Substance:
    return Substance(fold(_formula(typed)), Text.of(typed), known=False)


def names_in(field: Cursor) -> list[str]:
    return [*field.text_at("name").versions.values(), *(each.value for each in field["aliases"])]


def _formula(typed: str) -> str:
    return normalised(typed).replace("^", "")


def _key(typed: str) -> str:
    folded = fold(_formula(typed))
    return found[1] if (found := CAS.fullmatch(folded)) else folded


def _parts(folded: str) -> list[str]:
    """Split a name at its brackets, and drop qualifiers such as fossil."""
    for qualifier in (BIOGENIC, FOSSIL, BASIS):
        folded = qualifier.sub("", folded)
    return [part for each in BRACKETS.split(folded) if (part := each.strip())]
