"""Inventory lines, brought to the functional unit."""

from typing import Any, NamedTuple

from greensheet.model.dataset import Carrier, Dataset, Emission, Factor, InputDefault, Substance
from greensheet.model.fraction import Fraction
from greensheet.model.inventory import Leg, Line
from greensheet.model.method import Category, FunctionalUnit, Method
from greensheet.model.text import NO_TEXT, Text, fold_key, msg
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.errors import Unreadable
from greensheet.reading.record.background import (
    read_factor,
    read_legs,
    result_scale,
    suggest_dataset,
)
from greensheet.reading.record.carriers import kgce_of, no_unit
from greensheet.reading.rules.inputs import dataset_amount, emitted_kg, in_unit, kind_of
from greensheet.reading.rules.library import Library
from greensheet.reading.values.choices import shortened_choice
from greensheet.reading.values.quantities import parse_exact, parse_exact_in
from greensheet.reading.values.unit_spellings import without_year
from greensheet.reading.values.units import convert, factor, require_known

FLOWS = ("uses", "emits", "waste")
ONLY_WITH = {"to": "emits", "dataset": "uses", "factor": "uses", "kind": "uses"}
DETAILS = ("content", "origin", "transport", "treatment", "note")
CUT_OFF = ("auxiliary", "waste")
ONE = Fraction(1)


class Measured(NamedTuple):
    """What a line is of, and how much of it one functional unit takes or gives off."""

    flow: str
    name: Text
    amount: Fraction
    unit: str
    substance: Substance | None
    carrier: Carrier | None
    like: Carrier | None  # the carrier whose units it converts by
    dataset: Dataset | None
    legs: list[tuple[Dataset, Fraction]]


class InventoryReader:
    def __init__(self, method: Method, library: Library) -> None:
        self.method, self.library = method, library
        factors = (key for category in method.categories.values() for key in category.factors)
        self.own_substances = frozenset(factors) - library.substances.keys()
        self.processes = {
            fold_key(name): text
            for key, text in method.processes.items()
            for name in (*text.versions.values(), key)
        }

    def lines(self, field: Cursor) -> tuple[Line, ...]:
        """Read an inventory, skipping the lines whose amount is blank."""
        return tuple(filter(None, map(self._line, field)))

    def results(self, field: Cursor) -> dict[str, Any]:
        """Read the declared results, as the two fields of `Record` that hold them."""
        declared = {
            key: result
            for key, category in self.method.categories.items()
            if (result := field[key].read(self._parse_result, category))
        }
        return {
            "results": {key: amount for key, (amount, unit) in declared.items() if not unit},
            "other_results": {key: result for key, result in declared.items() if result[1]},
        }

    def _parse_result(self, text: str, category: Category) -> tuple[Fraction, str]:
        """Read a result, and its unit unless it converts to the category's."""
        method, wanted = self.method, category.unit
        if factor(parse_exact(text, wanted).unit or wanted, wanted) is not None:
            return parse_exact_in(text, wanted), ""
        amount, unit = _parse_amount(text, wanted, method.functional_unit, False)
        if scale := result_scale(unit, wanted):
            return amount * scale, ""
        is_mixed_up = any(result_scale(unit, each.unit) for each in method.categories.values())
        if category.is_other_measure(unit) and not is_mixed_up:
            return amount, unit.replace("^", "")
        return convert(amount, unit, wanted), ""

    def _measured(self, field: Cursor) -> Measured | None:
        library, functional_unit = self.library, self.method.functional_unit
        flow, is_total = _flow_of(field), bool(field.get("output"))
        substance = library.vocabulary.read(field["emits"], self.own_substances)
        output = field["output"].read(_parse_output, functional_unit) if is_total else 1
        asked = "kg" if substance and not substance.bulk else "m3"
        measured = field["amount"].read(_parse_amount, asked, functional_unit, is_total)
        dataset = library.read_dataset(field["dataset"]) if field.get("dataset") else None
        legs = read_legs(field["legs"], library) if field.get("legs") else []
        name = substance.name if substance else field.text_at(flow or "")
        if not (flow and output and measured and field.get("stage")):
            return None
        if flow == "emits" and substance is None:
            return None
        amount, unit = measured
        amount = amount if output == 1 else amount / output
        carrier = library.read_carrier(field["uses"]) if flow == "uses" else None
        # Tap water is no carrier by name, but its dataset says that it is measured as one.
        like = carrier or (library.purposes.carrier_of(dataset, name) if dataset else None)
        try:
            _check_unit(unit, flow, substance, like, dataset)
        except Unreadable as reason:
            wanted = dataset or carrier
            is_bare = not parse_exact(field.get("amount")).unit
            fault = no_unit(wanted.unit) if wanted and is_bare else reason
            field["amount"].report(fault.code, fault.message)
            library.check_purpose(field["dataset"], dataset, name)  # it may be what is wrong
            return None
        if carrier and isinstance(field.get("uses"), str):
            name = carrier.name
        return Measured(flow, name, amount, unit, substance, carrier, like, dataset, legs)

    def _background(
        self, field: Cursor, measured: Measured, kind: str
    ) -> tuple[InputDefault | None, Fraction | None, Factor | None]:
        """An input's default, its amount in that default's unit, and its supplier's factor."""
        name, unit, like = measured.name, measured.unit, measured.like
        default, amount = self.library.defaults.match(name, measured.amount, unit, like)
        if default and not self._takes(default):
            default, amount = None, None
        if field.get("factor"):
            return default, amount, read_factor(field, name, unit, like, self.method)
        is_water = (default.kind if default else kind) == "water"
        if not field.get("dataset") and amount is None and not is_water:
            suggest_dataset(field, name, unit, self.library)
        return default, amount, None

    def _line(self, field: Cursor) -> Line | None:
        if (measured := self._measured(field)) is None:
            return None
        flow, name, amount, unit, substance, carrier, like, dataset, legs = measured
        library, kind = self.library, "emission" if substance else "waste"
        kg = amount if unit == "kg" else in_unit(amount, unit, "kg", like)
        is_gas_unit = (factor(unit, "m3") or 0) >= 1  # litres are of a liquid
        emission, default, default_amount, supplied = None, None, None, None
        if substance and kg is not None:
            to = field.get("to") or library.vocabulary.compartment(field.get("emits"), substance)
            emission = Emission(substance, to, kg)
        if flow == "uses":
            kind = field.get("kind") or kind_of(unit, like)
            default, default_amount, supplied = self._background(field, measured, kind)
        is_ingredient = field.get("kind") == "raw" and self._may_be_ingredient(default)
        if is_ingredient and kg is None and (litres := factor(unit, "L")):
            kg = amount * litres
        toxic = (
            substance.toxic if substance else kind in CUT_OFF and library.vocabulary.is_toxic(name)
        )
        return Line(
            index=int(field.path[-1]),
            stage=field.get("stage"),
            process=self._process(field),
            kind=kind,
            name=name,
            amount=amount,
            unit=unit,
            kg=kg,
            m3=in_unit(amount, unit, "m3", like) if kg is None and is_gas_unit else None,
            typed_amount=field.get("amount"),
            typed_output=field.get("output", ""),
            emission=emission,
            carrier=carrier,
            carrier_amount=in_unit(amount, unit, carrier.unit, carrier) if carrier else None,
            kgce=kgce_of(amount, unit, carrier) if carrier else None,
            dataset=dataset,
            dataset_amount=dataset_amount(amount, unit, dataset, like) if dataset else None,
            toxic=field.get("toxic", False) or toxic,
            data=field.get("data", ""),
            source=field.text_at("source"),
            year=field.get("year"),
            details={key: field.text_at(key) for key in DETAILS if key in field.value},
            legs=_transport_legs(kg, legs, field) if legs else (),
            factor=supplied,
            misused=library.check_purpose(field["dataset"], dataset, name),
            default=default,
            is_ingredient=is_ingredient,
            default_amount=default_amount,
            says_bought=bool(default and default.made_by)
            and library.defaults.says_bought(field.text_at("uses")),
        )

    def _takes(self, default: InputDefault) -> bool:
        """Another sector's default adds no figure, but still names a resource that has a factor."""
        tables = (category.resources for category in self.method.categories.values())
        return default.is_for(self.method.sector) or any(fold_key(default.id) in x for x in tables)

    def _may_be_ingredient(self, default: InputDefault | None) -> bool:
        sectors = default.raw_outside if default else ()
        return bool(sectors) and self.method.sector not in sectors

    def _process(self, field: Cursor) -> Text:
        typed = field.get("process")
        if not isinstance(typed, str):
            return field.text_at("process")
        processes, key = self.method.processes, fold_key(typed)
        if key not in self.processes:
            names = {each: name.versions.values() for each, name in processes.items()}
            self.processes[key] = processes.get(shortened_choice(typed, names) or "", NO_TEXT)
        return processes.get(typed) or self.processes[key] or Text.of(typed)


def _flow_of(field: Cursor) -> str | None:
    given = [key for key in FLOWS if key in field.value]
    if len(given) != 1:
        if not field.was_rejected:
            field.report("bad-line", msg("A line has exactly one of `uses`, `emits` and `waste`."))
        return None
    for key, flow in ONLY_WITH.items():
        if key in field.value and given[0] != flow:
            message = msg("`{key}` goes with `{flow}` only. Remove it.", key=key, flow=flow)
            field[key].report("bad-line", message)
            return None
    if "legs" in field.value and given[0] == "emits":
        field["legs"].report("bad-line", msg("An emission is not transported. Remove its legs."))
        return None
    return given[0]


def _parse_output(text: str, functional_unit: FunctionalUnit) -> Fraction:
    """Read a line's output as a number of functional units."""
    output = parse_exact_in(text, functional_unit.unit, yearly=True)
    if output <= 0:
        message = msg("The output must be above zero: amounts are divided by it.")
        raise Unreadable("zero-divisor", message)
    return output / functional_unit.amount


def _parse_amount(
    text: str, asked: str, functional_unit: FunctionalUnit, is_total: bool
) -> tuple[Fraction, str]:
    """Read an amount and its unit. 450 kWh/t is per unit of product, and 900 t/a is a total."""
    typed = parse_exact(text, asked)
    if (yearly := without_year(typed.unit)) != typed.unit:
        if not is_total:
            message = msg("`{text}` is a year's total. Give that year's output too.", text=text)
            raise Unreadable("no-output", message)
        return typed.number, yearly
    unit, slash, per = typed.unit.replace("每", "/").partition("/")
    if slash and (scale := factor(functional_unit.unit, per.strip())):
        if is_total:
            message = msg("`{text}` is already per unit of product. Remove `output`.", text=text)
            raise Unreadable("wrong-unit", message)
        return typed.number * scale * functional_unit.amount, unit.strip()
    return typed.number, typed.unit or "kg"


def _check_unit(
    unit: str,
    flow: str,
    substance: Substance | None,
    carrier: Carrier | None,
    dataset: Dataset | None,
) -> None:
    if substance:
        emitted_kg(ONE, unit, substance)
    elif flow == "waste":
        convert(ONE, unit, "m3" if factor(unit, "m3") else "kg")
    elif dataset:
        dataset_amount(ONE, unit, dataset, carrier)
    elif carrier is None or carrier.kgce is None:
        require_known(unit)
    elif kgce_of(ONE, unit, carrier) is None:
        # A gas may be weighed and a liquid metered, though neither then converts to kgce.
        is_matter = factor(carrier.unit, "kWh") is None
        if not (is_matter and (factor(unit, "kg") or factor(unit, "m3"))):
            convert(ONE, unit, carrier.unit)


def _transport_legs(
    kg: Fraction | None, legs: list[tuple[Dataset, Fraction]], field: Cursor
) -> tuple[Leg, ...]:
    if kg is None:
        message = msg("Transport is counted by mass. Give this amount in kg or t.")
        field["amount"].report("no-mass", message)
        return ()
    return tuple(Leg(by, km, convert(kg * km, "kgkm", by.unit)) for by, km in legs)
