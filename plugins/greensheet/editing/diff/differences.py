"""Labelled things that a reviewer compares, and how two sets of them differ."""

from collections.abc import Iterator, Mapping
from itertools import product
from typing import NamedTuple

from greensheet.model.amount import Amount, as_interval
from greensheet.model.digits import show_amount, show_estimate
from greensheet.model.fraction import Fraction
from greensheet.wording.labels import with_unit
from greensheet.wording.language import Language

ABSENT = "–"


class ComparedField(NamedTuple):
    """One line of a comparison. Its amount is exact, so that the smallest change is seen."""

    label: str
    text: str = ""
    amount: Amount | None = None
    unit: str = ""
    limit: str = ""
    limit_ends: tuple[Fraction, ...] = ()
    is_estimate: bool = False

    def shown_beside(self, other: "ComparedField | None", _: Language) -> str:
        """Its text, with the digits that keep it on its true side of the limit and of `other`."""
        figure = self._figure(other.amount if other else None)
        figure = figure and with_unit(figure, self.unit, _.code)
        limit = self.limit and _("limit {limit}", limit=self.limit)
        return _("; ").join(filter(None, (self.text, figure, limit)))

    def _figure(self, other: Amount | None) -> str:
        if self.amount is None:
            return ""
        pairs = product(_ends(self.amount), _ends(other))
        unequal = [(own, theirs) for own, theirs in pairs if own != theirs]
        if self.is_estimate and all(show_estimate(a) != show_estimate(b) for a, b in unequal):
            return show_estimate(_ends(self.amount)[0])
        return show_amount(self.amount, (*self.limit_ends, *((a + b) / 2 for a, b in unequal)))


ComparedFields = Mapping[str, ComparedField]


class Difference(NamedTuple):
    label: str
    before: str
    after: str


def differences(before: ComparedFields, after: ComparedFields, _: Language) -> Iterator[Difference]:
    for key, field in {**before, **after}.items():
        old, new = before.get(key), after.get(key)
        if not (old and new and old == new._replace(label=old.label)):
            was = old.shown_beside(new, _) if old else ABSENT
            yield Difference(field.label, was, new.shown_beside(old, _) if new else ABSENT)


def _ends(amount: Amount | None) -> list[Fraction]:
    if amount is None:
        return []
    span = as_interval(amount)
    return [end.value for end in (span.low, span.high) if isinstance(end.value, Fraction)]
