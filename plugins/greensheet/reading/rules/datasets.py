"""Background datasets, one or several to a file, each linked to those that it uses."""

from collections import ChainMap
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

from greensheet.model.amount import ZERO
from greensheet.model.dataset import Carrier, Dataset, Emission, Substance, Uncounted, Use
from greensheet.model.fraction import Fraction
from greensheet.model.problem import Severity
from greensheet.model.text import Text, fold, fold_key, msg
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.errors import Unreadable
from greensheet.reading.files import id_fault
from greensheet.reading.rules.defaults import InputDefaults
from greensheet.reading.rules.inputs import dataset_amount, emitted_kg, in_unit, kind_of
from greensheet.reading.rules.purposes import Purposes
from greensheet.reading.rules.substances import Substances
from greensheet.reading.values.numbers import parse_number
from greensheet.reading.values.quantities import parse_exact
from greensheet.reading.values.units import Unit, factor, parse_unit

FIGURES = ("flows", "uses", "impacts", "not_counted")
MAX_CHAIN = 100
MAX_AMOUNT = 10**40  # so that no result outgrows the floats of the JSON


class DatasetFields(NamedTuple):
    """A dataset's own keys, and the top of its file. They are equal in a file with one."""

    own: Cursor
    top: Cursor

    def field(self, key: str) -> Cursor:
        return self.own[key] or self.top[key] or self.own[key]


class DatasetReader:
    def __init__(
        self,
        substances: Substances,
        carrier: Callable[[Text], Carrier | None],
        defaults: InputDefaults,
    ) -> None:
        self.substances, self.carrier, self.defaults = substances, carrier, defaults
        self.purposes = Purposes(carrier)
        self.datasets: dict[str, Dataset] = {}
        self.broken: set[str] = set()
        self._entries: dict[str, DatasetFields] = {}
        self._ids: dict[str, set[str]] = {}  # by name
        self._reading: list[str] = []

    def register(self, file_id: str, root: Cursor) -> None:
        """Record a file's dataset ids, so that any file can name them whichever is read first."""
        if any(root[key] for key in FIGURES):
            self._register(file_id, DatasetFields(root, root))
        for dataset_id, field in root["datasets"].items():
            if fault := id_fault(dataset_id):
                field.report("unsafe-id", fault)
            else:
                self._register(dataset_id, DatasetFields(field, root))

    def _register(self, dataset_id: str, entry: DatasetFields) -> None:
        """A dataset in its own file overrides one in a list, so an update cannot break it."""
        first = self._entries.setdefault(dataset_id, entry)
        if first is not entry:
            row, file = sorted((entry, first), key=lambda each: each.own is each.top)
            if file.own is not file.top:
                entry.own.report_defined_twice(dataset_id)
                return
            message = msg("`{name}` has a file of its own, which is used.", name=dataset_id)
            row.own.report("dataset-replaced", message, Severity.NOTE)
            self._entries[dataset_id] = file
        for name in entry.own.text_at("name").versions.values():
            self._ids.setdefault(fold(name), set()).add(dataset_id)

    def read_file(self, file_id: str, root: Cursor) -> None:
        ids = [key for key, entry in self._entries.items() if entry.top is root]
        for dataset_id in ids:
            self._dataset(dataset_id)
        if not root.document.valid:
            self.broken.update((file_id, *ids))
            for dataset_id in ids:
                self.datasets.pop(dataset_id, None)

    def named(self, field: Cursor) -> Dataset | None:
        """Find the dataset that a field names, by its id or by a name that no other has."""
        dataset_id: str | None = field.value
        if dataset_id and dataset_id not in self._entries:
            by_name = self._ids.get(fold(dataset_id), set())
            options = [*self._entries, *sorted(self.broken - self._entries.keys())]
            dataset_id = min(by_name) if len(by_name) == 1 else field.one_of(options)
        if dataset_id is None:
            return None
        if dataset_id in self._reading:
            loop = [*self._reading[self._reading.index(dataset_id) :], dataset_id]
            message = msg(
                "These datasets use each other in a loop: {loop}. Remove `dataset` from one use.",
                loop=" → ".join(loop),
            )
            field.report("dataset-loop", message)
            return None
        if len(self._reading) == MAX_CHAIN:
            _report_too_long(field)
            return None
        dataset = self._dataset(dataset_id)
        # Within one file, the first error says enough.
        entry = self._entries.get(dataset_id)
        if dataset is None and not (entry and entry.top.document is field.document):
            report_broken(field, dataset_id)
        return dataset

    def check_purpose(self, field: Cursor, dataset: Dataset | None, name: Text) -> bool:
        """Warn of a dataset that is for something else. Names with one default are one thing."""
        if dataset is None or not self.purposes.is_misused(dataset, name):
            return False
        wanted = {each for purpose in dataset.purposes for each in self.defaults.named(purpose)}
        if any(each.per and each in wanted for each in self.defaults.named(name)):
            return False
        self.purposes.warn_if_misused(field, dataset, name)
        return True

    def _dataset(self, dataset_id: str) -> Dataset | None:
        if dataset_id not in self.datasets and dataset_id not in self.broken:
            entry = self._entries[dataset_id]
            self._reading.append(dataset_id)
            dataset = self._read(dataset_id, entry)
            self._reading.pop()
            if entry.top.document.valid:
                self.datasets[dataset_id] = dataset
                self.purposes.add(dataset)
            else:
                self.broken.add(dataset_id)
        return self.datasets.get(dataset_id)

    def _read(self, dataset_id: str, entry: DatasetFields) -> Dataset:
        own, unit = entry.own, entry.field("unit")
        if not unit and not unit.was_rejected:
            unit.report("required", msg("`{key}` is required. Fill it in.", key="unit"))
        if not any(own[key] for key in FIGURES) and not own.was_rejected:
            own.report("required", msg("`{key}` is required. Fill it in.", key="impacts"))
        per = unit.value if unit.read(parse_per_unit) else ""
        flows = list(filter(None, map(self._flow, own["flows"])))
        kept = (Uncounted(each.text_at("name"), each.get("amount")) for each in own["not_counted"])
        shared = Cursor(ChainMap(own.value, entry.top.value), own.path, own.document)
        dataset = replace(
            dataset_metadata(dataset_id, shared),
            flows=tuple(flow for flow in flows if isinstance(flow, Emission)),
            impacts=dict(_impacts(own["impacts"])),
            uses=tuple(filter(None, map(self._use, own["uses"]))),
            not_counted=(*(flow for flow in flows if isinstance(flow, Uncounted)), *kept),
            purposes=tuple(map(self._carrier_name, shared["for"].texts())),
            kg=factor(per, "kg"),
            is_transport=factor(per, "tkm") is not None,
        )
        if len(dataset.chain) > MAX_CHAIN or max(map(abs, dataset.chain.values())) > MAX_AMOUNT:
            _report_too_long(own["uses"])
        if not dataset.confidential and (hidden := [x.id for x in dataset.chain if x.confidential]):
            message = msg(
                "This would give away `{id}`, which is confidential. Add `confidential: true` at "
                "the top of this file too.",
                id=hidden[0],
            )
            own["uses"].report("uses-confidential", message)
        return dataset

    def _carrier_name(self, name: Text) -> Text:
        """Replace a carrier's id with its name."""
        carrier = self.carrier(name)
        return carrier.name if carrier and carrier.id in name.versions.values() else name

    def _flow(self, field: Cursor) -> Emission | Uncounted | None:
        substance = self.substances.read(field["emits"])

        def parse(text: str, substance: Substance) -> Emission | Uncounted:
            typed = parse_exact(text, "m3" if substance.bulk else "kg")
            kg = emitted_kg(typed.number, typed.unit or "kg", substance)
            if kg is None:
                return Uncounted(substance.name, text)
            to = field.get("to") or self.substances.compartment(field.get("emits"), substance)
            return Emission(substance, to, kg)

        return field["amount"].read(parse, substance) if substance else None

    def _use(self, field: Cursor) -> Use | None:
        name, dataset = self._carrier_name(field.text_at("uses")), self.named(field["dataset"])
        carrier = self.carrier(name)
        misused = self.check_purpose(field["dataset"], dataset, name)
        if dataset:
            carrier = carrier or self.purposes.carrier_of(dataset, name)

        def parse(text: str) -> Use:
            typed = parse_exact(text)
            number, unit = typed.number, typed.unit or "kg"
            parse_unit(unit)
            default, default_amount = self.defaults.match(name, number, unit, carrier)
            return Use(
                name=name,
                kind=field.get("kind") or kind_of(unit, carrier),
                amount=number,
                unit=unit,
                kg=in_unit(number, unit, "kg", carrier),
                carrier=carrier,
                carrier_amount=in_unit(number, unit, carrier.unit, carrier) if carrier else None,
                dataset=dataset,
                dataset_amount=dataset_amount(number, unit, dataset, carrier) if dataset else None,
                misused=misused,
                default=default,
                default_amount=default_amount,
            )

        return field["amount"].read(parse)


def dataset_metadata(dataset_id: str, field: Cursor) -> Dataset:
    """Read a dataset's name, source and other descriptive keys, but not its figures."""
    return Dataset(
        id=dataset_id,
        name=field.text_at("name"),
        source=field.text_at("source"),
        year=field.get("year"),
        region=field.text_at("region"),
        example=field.get("example", False),
        confidential=field.get("confidential"),
        file=field.document.file,
        digest=field.digest(but="datasets"),
        unit=field.get("unit", ""),
        boundary=field.get("boundary", ""),
        checked=field.text_at("checked"),
        licence=field.text_at("licence"),
        note=field.text_at("note"),
    )


def parse_per_unit(text: str) -> Unit:
    if text[0].isdigit():
        message = msg("Give the unit alone, such as t or kWh. The figures are per one of it.")
        raise Unreadable("wrong-unit", message)
    return parse_unit(text)


def report_broken(field: Cursor, dataset_id: str) -> None:
    message = msg("`{name}` has errors of its own. Fix that file first.", name=dataset_id)
    field.report("broken-dataset", message)


def _report_too_long(field: Cursor) -> None:
    message = msg(
        "This chain holds more than {n} datasets, or its amounts multiply beyond all measure. "
        "Check the amounts, or put one cradle-to-gate dataset in its place.",
        n=MAX_CHAIN,
    )
    field.report("dataset-chain", message)


def _impacts(results: Cursor) -> Iterator[tuple[str, tuple[Fraction, str]]]:
    seen = set()
    for typed, field in results.items():
        category = fold_key(typed)
        if category in seen:
            field.report_defined_twice(category)
        seen.add(category)
        if isinstance(field.value, str):
            yield category, field.read(_parse_result) or (ZERO, "")
        else:
            yield category, (field["amount"].read(parse_number) or ZERO, field.get("unit", ""))


def _parse_result(text: str) -> tuple[Fraction, str]:
    typed = parse_exact(text)
    if not typed.unit:
        message = msg("Give this amount with its unit, such as {unit}.", unit="kg CO2 eq")
        raise Unreadable("no-unit", message)
    return typed.number, typed.unit
