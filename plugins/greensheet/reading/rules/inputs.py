"""What an input is and how much of it there is, for a record's lines and a dataset's alike."""

from greensheet.model.dataset import Carrier, Dataset, Substance
from greensheet.model.fraction import Fraction
from greensheet.reading.values.units import convert, factor

KIND_BY_UNIT = {"kWh": "energy", "tkm": "transport"}
UNWEIGHED = ("m3", "kBq", "MJ")


def in_unit(number: Fraction, unit: str, target: str, carrier: Carrier | None) -> Fraction | None:
    """Water is metered by volume and by mass alike, at one tonne to the cubic metre."""
    scale = factor(unit, target)
    if scale is None and carrier and carrier.kind == "water":
        for given, wanted in (("m3", "t"), ("t", "m3")):
            into, out_of = factor(unit, given), factor(wanted, target)
            if into and out_of:
                scale = into * out_of
    return None if scale is None else number * scale


def in_unit_of_input(
    number: Fraction, unit: str, target: str, carrier: Carrier | None
) -> Fraction | None:
    """As `in_unit`, and between a carrier's own unit and energy by its coefficient."""
    converted = in_unit(number, unit, target, carrier)
    if converted is None and carrier and carrier.kgce and carrier.kind != "water":
        if (into := factor(unit, "kgce")) and (out_of := factor(carrier.unit, target)):
            return number * into / carrier.kgce * out_of
        if (into := factor(unit, carrier.unit)) and (out_of := factor("kgce", target)):
            return number * into * carrier.kgce * out_of
    return converted


def kind_of(unit: str, carrier: Carrier | None) -> str:
    if carrier:
        return carrier.kind
    return next((kind for like, kind in KIND_BY_UNIT.items() if factor(unit, like)), "raw")


def dataset_amount(
    number: Fraction, unit: str, dataset: Dataset, carrier: Carrier | None
) -> Fraction:
    amount = in_unit(number, unit, dataset.unit, carrier)
    return convert(number, unit, dataset.unit) if amount is None else amount


def emitted_kg(number: Fraction, unit: str, substance: Substance) -> Fraction | None:
    """None for a stream or an unknown flow in another kind of unit: no density is guessed."""
    if (substance.bulk or not substance.known) and any(factor(unit, like) for like in UNWEIGHED):
        return None
    return convert(number, unit, "kg")
