"""Which datasets are for which inputs. It advises, and never links one."""

import re
from collections.abc import Callable, Iterator

from greensheet.model.dataset import Carrier, Dataset
from greensheet.model.fraction import Fraction
from greensheet.model.problem import Severity
from greensheet.model.text import Text, fold_key, msg
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.rules.inputs import in_unit

DETAIL = re.compile(r"[(\[,;].*")


class Purposes:
    def __init__(self, carrier: Callable[[Text], Carrier | None]) -> None:
        self._carrier = carrier
        self._datasets: dict[str, list[Dataset]] = {}
        self._keys: dict[Dataset, set[str]] = {}
        self._known: dict[Text, frozenset[str]] = {}
        self._fitting: dict[Text, list[Dataset]] = {}

    def add(self, dataset: Dataset) -> None:
        self._fitting.clear()
        names = (each for purpose in dataset.purposes for each in purpose.versions.values())
        self._keys[dataset] = set(map(self._key, names))
        for key in self._keys[dataset]:
            self._datasets.setdefault(key, []).append(dataset)

    def fitting(self, name: Text) -> list[Dataset]:
        """The datasets for an input: those that reach the cradle first, then the newest."""
        if name not in self._fitting:
            found = {each for key in self._keys_of(name) for each in self._datasets.get(key, ())}
            self._fitting[name] = sorted(
                found, key=lambda each: (not each.reaches_cradle, -(each.year or 0), each.id)
            )
        return self._fitting[name]

    def fitting_in(self, name: Text, unit: str) -> Iterator[Dataset]:
        """The datasets for an input that an amount in this unit can take."""
        for each in self.fitting(name):
            if in_unit(Fraction(1), unit, each.unit, self.carrier_of(each, name)):
                yield each

    def carrier_of(self, dataset: Dataset, name: Text) -> Carrier | None:
        """The carrier that a dataset is for, if the input is what it is for."""
        carrier = next(filter(None, map(self._carrier, dataset.purposes)), None)
        return carrier if carrier and not self.is_misused(dataset, name) else None

    def warn_if_misused(self, field: Cursor, dataset: Dataset, name: Text) -> None:
        if self.is_misused(dataset, name):
            message = msg(
                "`{dataset}` is for {purpose}, not {name}, and is counted all the same. Use "
                "another dataset or none. If the two are one thing, call it {purpose}, with any "
                "detail in brackets.",
                dataset=field.value,
                purpose=dataset.purposes[0],
                name=name,
            )
            field.report("dataset-purpose", message, Severity.WARNING)

    def is_misused(self, dataset: Dataset, name: Text) -> bool:
        """A transport dataset's unit keeps it from anything else."""
        wanted, keys = self._keys.get(dataset), self._keys_of(name)
        if not wanted or dataset.is_transport or keys & wanted:
            return False
        if not keys.isdisjoint(map(fold_key, dataset.name.versions.values())):
            return False
        if self._carrier(name) or self.fitting(name):
            return True
        # In both languages the thing comes last: burnt lime is lime, and limestone is not.
        usual = (fold_key(each) for text in dataset.purposes for each in text.versions.values())
        return not any(_ends_with(key, end) for end in usual for key in keys)

    def _keys_of(self, name: Text) -> frozenset[str]:
        """Each version of a name, with and without what follows in brackets or after a comma."""
        if name not in self._known:
            whole = [fold_key(version) for version in name.versions.values()]
            heads = [DETAIL.sub("", each).strip("_") for each in whole]
            self._known[name] = frozenset(map(self._key, whole + heads))
        return self._known[name]

    def _key(self, name: str) -> str:
        carrier = self._carrier(Text.of(name))
        return carrier.id if carrier else fold_key(name)


def _ends_with(name: str, end: str) -> bool:
    return name.endswith(f"_{end}" if end.isascii() else end) and len(end) > 1
