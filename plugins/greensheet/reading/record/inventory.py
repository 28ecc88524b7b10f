"""Inventory lines, brought to the functional unit."""

from fractions import Fraction

from greensheet.model.dataset import Carrier, Dataset, Emission
from greensheet.model.inventory import Line
from greensheet.model.method import FunctionalUnit, Method
from greensheet.model.text import Text, fold_key, msg
from greensheet.reading.document.field import Field
from greensheet.reading.record.carriers import in_unit, kgce_of, no_unit
from greensheet.reading.refusals import Unreadable
from greensheet.reading.rules.library import Library
from greensheet.reading.values.quantities import parse_exact, parse_exact_in
from greensheet.reading.values.units import convert, factor, require_known

FLOWS = ("uses", "emits", "waste")
ONLY_WITH = {"to": "emits", "dataset": "uses", "kind": "uses"}
DETAILS = ("content", "origin", "transport", "treatment", "note")
CUT_OFF = ("auxiliary", "waste")
KIND_BY_UNIT = {"kWh": "energy", "tkm": "transport"}


class InventoryReader:
    def __init__(self, method: Method, library: Library) -> None:
        self.method, self.library = method, library
        self.with_factors = frozenset(s for c in method.categories.values() for s in c.factors)
        self.processes = {
            fold_key(name): text
            for key, text in method.processes.items()
            for name in (*text.versions.values(), key)
        }

    def lines(self, field: Field) -> tuple[Line, ...]:
        return tuple(filter(None, map(self._line, field)))

    def results(self, field: Field) -> dict[str, Fraction]:
        return {
            key: result
            for key, category in self.method.categories.items()
            if (result := field[key].read(parse_exact_in, category.unit)) is not None
        }

    def _line(self, field: Field) -> Line | None:
        flow = _flow_of(field)
        functional_unit = self.method.functional_unit
        output = field["output"].read(_parse_output, functional_unit) if field.get("output") else 1
        measured = field["amount"].read(_parse_amount, functional_unit, bool(field.get("output")))
        substance = self.library.read_substance(field["emits"], self.with_factors)
        dataset = self.library.read_dataset(field["dataset"]) if field.get("dataset") else None
        name = substance.name if substance else field.text_at(flow or "")
        if not (flow and output and measured and field.get("stage")):
            return None
        amount, unit = measured
        amount = amount if output == 1 else amount / output
        carrier = self.library.read_carrier(field["uses"]) if flow == "uses" else None
        try:
            _check_unit(unit, flow, carrier, dataset)
        except Unreadable as reason:
            wanted = dataset or carrier
            is_bare = not parse_exact(field.get("amount")).unit
            fault = no_unit(wanted.unit) if wanted and is_bare else reason
            field["amount"].report(fault.code, fault.message)
            return None
        if flow == "emits" and substance is None:
            return None
        kg = amount if unit == "kg" else in_unit(amount, unit, "kg", None)
        emission = None
        if substance and kg is not None:
            emission = Emission(substance, field.get("to", substance.compartment), kg)
        kind = _kind(field, flow, unit, carrier)
        toxic = substance.toxic if substance else kind in CUT_OFF and self.library.is_toxic(name)
        return Line(
            index=int(field.path[-1]),
            stage=field.get("stage"),
            process=self._process(field),
            kind=kind,
            name=carrier.name if carrier and isinstance(field.get("uses"), str) else name,
            amount=amount,
            unit=unit,
            kg=kg,
            typed_amount=field.get("amount"),
            typed_output=field.get("output", ""),
            emission=emission,
            carrier=carrier,
            carrier_amount=in_unit(amount, unit, carrier.unit, carrier) if carrier else None,
            kgce=kgce_of(amount, unit, carrier) if carrier else None,
            dataset=dataset,
            dataset_amount=in_unit(amount, unit, dataset.unit, carrier) if dataset else None,
            toxic=field.get("toxic", False) or toxic,
            data=field.get("data", ""),
            source=field.text_at("source"),
            year=field.get("year"),
            details={key: field.text_at(key) for key in DETAILS if key in field.value},
        )

    def _process(self, field: Field) -> Text:
        typed = field.get("process")
        if not isinstance(typed, str):
            return field.text_at("process")
        known = self.method.processes.get(typed) or self.processes.get(fold_key(typed))
        return known or Text.of(typed)


def _flow_of(field: Field) -> str | None:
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
    return given[0]


def _parse_output(text: str, functional_unit: FunctionalUnit) -> Fraction:
    """How many functional units it is."""
    output = parse_exact_in(text, functional_unit.unit)
    if output <= 0:
        message = msg("The output must be above zero: amounts are divided by it.")
        raise Unreadable("zero-divisor", message)
    return output / functional_unit.amount


def _parse_amount(
    text: str, functional_unit: FunctionalUnit, is_total: bool
) -> tuple[Fraction, str]:
    """An amount such as 450 kWh/t spells out that it is per unit of product."""
    typed = parse_exact(text)
    unit, slash, per = typed.unit.partition("/")
    if slash and (scale := factor(functional_unit.unit, per.strip())):
        if is_total:
            message = msg("`{text}` is already per unit of product. Remove `output`.", text=text)
            raise Unreadable("wrong-unit", message)
        return typed.number * scale * functional_unit.amount, unit.strip()
    return typed.number, typed.unit or "kg"


def _check_unit(unit: str, flow: str, carrier: Carrier | None, dataset: Dataset | None) -> None:
    one = Fraction(1)
    if flow != "uses":
        convert(one, unit, "kg")
    elif dataset:
        if in_unit(one, unit, dataset.unit, carrier) is None:
            convert(one, unit, dataset.unit)
    elif carrier is None:
        require_known(unit)
    elif kgce_of(one, unit, carrier) is None:
        # A gas may be weighed and a liquid metered, though neither then converts to kgce.
        is_matter = factor(carrier.unit, "kWh") is None
        if not (is_matter and (factor(unit, "kg") or factor(unit, "m3"))):
            convert(one, unit, carrier.unit)


def _kind(field: Field, flow: str, unit: str, carrier: Carrier | None) -> str:
    if flow != "uses":
        return "emission" if flow == "emits" else "waste"
    if kind := field.get("kind") or (carrier and carrier.kind):
        return str(kind)
    return next((kind for like, kind in KIND_BY_UNIT.items() if factor(unit, like)), "raw")
