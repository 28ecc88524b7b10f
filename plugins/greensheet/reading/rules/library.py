"""The substances, energy carriers, defaults and background data of all the dataset files."""

from functools import cache
from pathlib import Path

from greensheet.model.dataset import Carrier, Dataset, Substance
from greensheet.model.fraction import Fraction
from greensheet.model.text import Text, fold_key, msg
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.document.schema_check import base_checker
from greensheet.reading.document.tree import Document
from greensheet.reading.document.yaml_tree import parse_yaml
from greensheet.reading.errors import quoted
from greensheet.reading.rules.datasets import (
    DatasetReader,
    dataset_metadata,
    parse_per_unit,
    report_broken,
)
from greensheet.reading.rules.defaults import InputDefaults
from greensheet.reading.rules.substances import Substances, names_in
from greensheet.reading.values.numbers import parse_number
from greensheet.reading.values.quantities import below_zero

VOCABULARY = Path(__file__).with_name("substances.yaml")


class Library:
    def __init__(self) -> None:
        self.carriers: dict[str, Carrier] = {}
        self._carrier_names: dict[str, Carrier] = {}
        self.confidential_files: set[str] = set()
        self.vocabulary = Substances()
        self.substances = self.vocabulary.by_id
        self.defaults = InputDefaults()
        self._reader = DatasetReader(self.vocabulary, self.carrier, self.defaults)
        self.datasets, self.broken = self._reader.datasets, self._reader.broken
        self.purposes, self.check_purpose = self._reader.purposes, self._reader.check_purpose
        self.vocabulary.add(_built_in_substances(), built_in=True)

    def substance(self, typed: str) -> Substance:
        return self.vocabulary.find(typed)

    def carrier(self, name: Text) -> Carrier | None:
        for version in name.versions.values():
            if found := self.carriers.get(version) or self._carrier_names.get(fold_key(version)):
                return found
        return None

    def read_carrier(self, field: Cursor) -> Carrier | None:
        carrier = self.carrier(field.text())
        if carrier and carrier.dataset.id in self.broken:
            report_broken(field, carrier.dataset.id)
        return carrier

    def public_datasets(self) -> dict[str, Dataset]:
        return {key: each for key, each in self.datasets.items() if not each.confidential}

    def read_dataset(self, field: Cursor) -> Dataset | None:
        return self._reader.named(field)

    def add_names(self, file_id: str, root: Cursor) -> None:
        self.vocabulary.add(root["substances"])
        self._reader.register(file_id, root)
        source = dataset_metadata(file_id, root)
        if source.confidential:
            self.confidential_files.add(source.file)
            for key in filter(root.get, ("carriers", "defaults", "substances")):
                message = msg("These are always public. Move them to a file of their own.")
                root[key].report("always-public", message)
        self.defaults.add(root["defaults"], source)
        for carrier_id, field in root["carriers"].items():
            field["unit"].read(parse_per_unit)
            carrier = Carrier(
                id=carrier_id,
                name=field.text_at("name"),
                unit=field.get("unit", ""),
                kgce=field["kgce"].read(_parse_coefficient),
                fossil=field.get("fossil", False),
                kind=field.get("kind", "energy"),
                dataset=source,
                lowest=field["lowest"].read(_parse_coefficient),
            )
            self._add_carrier(carrier, field)

    def add_dataset(self, file_id: str, root: Cursor) -> None:
        """Call it after `add_names` of every file: a dataset may use any file's names."""
        self._reader.read_file(file_id, root)

    def _add_carrier(self, carrier: Carrier, field: Cursor) -> None:
        """Index a carrier by its names. One with a coefficient overrides one without."""
        if _is_overridden(self.carriers.get(carrier.id), carrier):
            self.carriers[carrier.id] = carrier
        for each in (carrier.id, *names_in(field)):
            first = self._carrier_names.get(fold_key(each))
            if _is_overridden(first, carrier):
                self._carrier_names[fold_key(each)] = carrier
            elif first is not carrier and carrier.kgce is not None:
                field.report_defined_twice(quoted(each))
                break


def _is_overridden(first: Carrier | None, second: Carrier) -> bool:
    return first is None or (first.kgce is None and second.kgce is not None)


def _parse_coefficient(text: str) -> Fraction:
    number = parse_number(text)
    if number < 0:
        raise below_zero(text)
    return number


@cache
def _built_in_substances() -> Cursor:
    document = Document(VOCABULARY.name)
    parse_yaml(VOCABULARY.read_bytes(), document)
    return base_checker("dataset").check(document)["substances"]
