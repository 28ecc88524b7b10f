"""Which records are of one producer. A credit code decides, and otherwise a name."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from greensheet.model.text import fold

LEGAL_FORM = re.compile(r"(?:股份)?(?:有限(?:责任)?)?公司|\b(?:co|company|corp|inc|limited|ltd)\b")


class ProducerKey(NamedTuple):
    code: str
    names: frozenset[str]  # folded, with its former names

    def matches(self, other: "ProducerKey") -> bool:
        if self.code and other.code:
            return self.code == other.code
        return not self.names.isdisjoint(other.names)

    def without_legal_form(self) -> "ProducerKey":
        bare = (re.sub(r"[\W_]", "", LEGAL_FORM.sub("", name)) or name for name in self.names)
        return self._replace(names=frozenset(bare))


def producer_key(code: str | None, names: Iterable[str]) -> ProducerKey:
    return ProducerKey(code or "", frozenset(map(fold, names)))


def identify(producers: Iterable[ProducerKey]) -> dict[ProducerKey, ProducerKey]:
    """Give all the keys of one producer the same value. Two codes are never one producer."""
    first_with: dict[str, ProducerKey] = {}  # a code or a name
    found = {}
    for each in sorted(
        set(producers), key=lambda x: (not x.code, -len(x.names), *sorted(x.names), x.code)
    ):
        marks = [each.code] if each.code else sorted(each.names)
        found[each] = next((first_with[mark] for mark in marks if mark in first_with), each)
        for mark in filter(None, (each.code, *each.names)):
            first_with.setdefault(mark, found[each])
    return found
