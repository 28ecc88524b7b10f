"""What the datasets say together: substances, energy carriers and background data."""

import re
from dataclasses import replace
from difflib import get_close_matches
from fractions import Fraction
from pathlib import Path

from greensheet.model.amount import ZERO
from greensheet.model.dataset import Carrier, Dataset, Emission, Substance
from greensheet.model.problem import Severity
from greensheet.model.text import Text, fold, fold_key, msg
from greensheet.reading.document.field import Field
from greensheet.reading.document.schema_check import base_checker
from greensheet.reading.document.tree import Document
from greensheet.reading.document.yaml_tree import parse_yaml
from greensheet.reading.refusals import Unreadable, quoted
from greensheet.reading.values.numbers import normalised, parse_number
from greensheet.reading.values.quantities import below_zero, parse_exact_in
from greensheet.reading.values.units import Unit, parse_unit

VOCABULARY = Path(__file__).with_name("substances.yaml")
LOOKALIKES = str.maketrans("01炭流", "ol碳硫")


class Library:
    def __init__(self) -> None:
        self.datasets: dict[str, Dataset] = {}
        self.broken: set[str] = set()
        self.carriers: dict[str, Carrier] = {}
        self._carrier_names: dict[str, Carrier] = {}
        self.substances: dict[str, Substance] = {}
        self._substance_names: dict[str, dict[str, Substance]] = {}
        vocabulary = Document(VOCABULARY.name)
        parse_yaml(VOCABULARY.read_bytes(), vocabulary)
        self.add_names(VOCABULARY.stem, base_checker("dataset").check(vocabulary))

    def substance(self, typed: str) -> Substance:
        """Letter case decides only between formulas that differ in nothing else."""
        if known := self.substances.get(typed) or self.substances.get(_formula(typed)):
            return known
        name = fold(_formula(typed))
        matches = self._substance_names.get(name, {})
        if len(matches) > 1:
            message = msg(
                "`{text}` could be any of {options}. Write the one that is meant.",
                text=quoted(typed),
                options=tuple(matches),
            )
            raise Unreadable("ambiguous-substance", message)
        return next(iter(matches.values()), None) or Substance(name, Text.of(typed), known=False)

    def near_substance(self, typed: str) -> Substance | None:
        names = self._substance_names
        folded = fold(_formula(typed))
        likely = (folded.translate(LOOKALIKES), *map(str.strip, re.split("[()]", folded)))
        name = next((each for each in likely if each in names), None)
        name = name or next(iter(get_close_matches(quoted(folded), names, 1, 0.8)), None)
        return next(iter(names[name].values())) if name else None

    def carrier(self, name: Text) -> Carrier | None:
        for version in name.versions.values():
            if found := self.carriers.get(version) or self._carrier_names.get(fold_key(version)):
                return found
        return None

    def read_carrier(self, field: Field) -> Carrier | None:
        carrier = self.carrier(field.text())
        if carrier and carrier.dataset.id in self.broken:
            _report_broken(field, carrier.dataset.id)
        return carrier

    def read_dataset(self, field: Field) -> Dataset | None:
        dataset_id = field.one_of([*self.datasets, *sorted(self.broken)])
        if dataset_id in self.broken:
            _report_broken(field, dataset_id)
        return self.datasets.get(dataset_id or "")

    def is_toxic(self, name: Text) -> bool:
        """Whether a material goes by the name of a toxic substance."""
        names = self._substance_names
        matches = (names.get(fold(_formula(each)), {}) for each in name.versions.values())
        return any(substance.toxic for found in matches for substance in found.values())

    def add_names(self, dataset_id: str, root: Field) -> None:
        described = _described(dataset_id, root)
        for formula, field in root["substances"].items():
            name, symbol = field.text_at("name"), field.get("symbol", formula)
            to, toxic = field.get("to", "air"), field.get("toxic", False)
            substance = Substance(formula, name, symbol, to, toxic)
            if formula in self.substances:
                field.report_defined_twice(quoted(formula))
                continue
            self.substances[formula] = substance
            for each in (formula, *_names(field)):
                self._substance_names.setdefault(fold(_formula(each)), {})[formula] = substance
        for carrier_id, field in root["carriers"].items():
            field["unit"].read(_parse_per_unit)
            carrier = Carrier(
                id=carrier_id,
                name=field.text_at("name"),
                unit=field.get("unit", ""),
                kgce=field["kgce"].read(_parse_coefficient) or ZERO,
                fossil=field.get("fossil", False),
                kind=field.get("kind", "energy"),
                dataset=described,
            )
            self.carriers.setdefault(carrier_id, carrier)
            for each in (carrier_id, *_names(field)):
                if self._carrier_names.setdefault(fold_key(each), carrier) is not carrier:
                    field.report_defined_twice(quoted(each))
                    break

    def add_dataset(self, dataset_id: str, root: Field) -> None:
        """Call it after `add_names` of every file: flows may use any file's names."""
        has_data = root["flows"] or root["impacts"]
        if has_data and not root["unit"] and not root["unit"].was_rejected:
            root["unit"].report("required", msg("`{key}` is required. Fill it in.", key="unit"))
        root["unit"].read(_parse_per_unit)
        impacts: dict[str, tuple[Fraction, str]] = {}
        for typed, field in root["impacts"].items():
            category = fold_key(typed)
            if category in impacts:
                field.report_defined_twice(quoted(category))
            impacts[category] = field["amount"].read(parse_number) or ZERO, field.get("unit", "")
        flows = tuple(filter(None, map(self._flow, root["flows"])))
        if not root.document.valid:
            self.broken.add(dataset_id)
        elif has_data:
            self.datasets[dataset_id] = replace(
                _described(dataset_id, root), flows=flows, impacts=impacts
            )

    def read_substance(self, field: Field, with_factors: frozenset[str]) -> Substance | None:
        substance = field.read(self.substance)
        if substance is None or substance.known or substance.id in with_factors:
            return substance
        if field.document.would_drop(Severity.WARNING):
            return substance
        if not self.warn_if_near(field):
            name = quoted(field.value)
            message = msg("`{name}` is not a known substance. It is listed as typed.", name=name)
            field.report("unknown-substance", message, Severity.NOTE)
        return substance

    def warn_if_near(self, field: Field) -> bool:
        near = self.near_substance(field.value)
        if near:
            message = msg(
                "`{name}` is not a known substance. Did you mean `{match}`? "
                "If it is another one, add it under `substances` in a dataset.",
                name=quoted(field.value),
                match=near.id,
            )
            field.report("unknown-substance", message, Severity.WARNING)
        return near is not None

    def _flow(self, field: Field) -> Emission | None:
        substance = self.read_substance(field["emits"], frozenset())
        kg = field["amount"].read(parse_exact_in, "kg")
        if substance is None or kg is None:
            return None
        return Emission(substance, field.get("to", substance.compartment), kg)


def _described(dataset_id: str, root: Field) -> Dataset:
    return Dataset(
        id=dataset_id,
        name=root.text_at("name"),
        source=root.text_at("source"),
        year=root.get("year"),
        region=root.text_at("region"),
        example=root.get("example", False),
        unit=root.get("unit", ""),
    )


def _parse_per_unit(text: str) -> Unit:
    if text[0].isdigit():
        message = msg("Give the unit alone, such as t or kWh. The figures are per one of it.")
        raise Unreadable("wrong-unit", message)
    return parse_unit(text)


def _parse_coefficient(text: str) -> Fraction:
    number = parse_number(text)
    if number < 0:
        raise below_zero(text)
    return number


def _report_broken(field: Field, dataset_id: str) -> None:
    message = msg("`{name}` has errors of its own. Fix that file first.", name=dataset_id)
    field.report("broken-dataset", message)


def _formula(typed: str) -> str:
    return normalised(typed).replace("^", "")


def _names(field: Field) -> list[str]:
    return [*field.text_at("name").versions.values(), *(each.value for each in field["aliases"])]
