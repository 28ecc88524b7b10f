"""Amounts of energy carriers in standard coal."""

from greensheet.model.amount import TOP, ZERO, End, Interval
from greensheet.model.dataset import Carrier
from greensheet.model.fraction import Fraction
from greensheet.model.problem import Severity
from greensheet.model.record import CarrierUse, Quantity
from greensheet.model.text import msg
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.errors import Unreadable, advice, quoted
from greensheet.reading.rules.inputs import in_unit
from greensheet.reading.rules.library import Library
from greensheet.reading.values.numbers import Typed
from greensheet.reading.values.quantities import below_zero, parse_exact
from greensheet.reading.values.unit_spellings import without_year
from greensheet.reading.values.units import convert, factor, is_coal_equivalent, parse_unit

KGCE = "kgce"


def kgce_of(number: Fraction, unit: str, carrier: Carrier) -> Fraction | None:
    amount = None if is_coal_equivalent(unit) else in_unit(number, unit, carrier.unit, carrier)
    if amount is None:
        return in_unit(number, unit, KGCE, None)
    return None if carrier.kgce is None else amount * carrier.kgce


def read_carriers(field: Cursor, unit: str, library: Library) -> Quantity | None:
    uses = [_use(each, library) for each in field]
    if not uses or None in uses or field.was_rejected:
        return None
    valid = tuple(use for use in uses if use)
    total = convert(sum((use.kgce or ZERO for use in valid), ZERO), KGCE, unit)
    is_known = all(use.kgce is not None for use in valid)
    return Quantity(total if is_known else Interval(End(total), TOP), carriers=valid)


def no_unit(unit: str) -> Unreadable:
    return Unreadable("no-unit", msg("Give this amount with its unit, such as {unit}.", unit=unit))


def _use(field: Cursor, library: Library) -> CarrierUse | None:
    name = field.text_at("carrier")
    carrier = library.read_carrier(field["carrier"])
    typed, own = field["amount"].read(_parse_amount), field["coefficient"].read(_parse_amount)
    if typed is None or not name or (field["coefficient"] and own is None):
        return None
    name = carrier.name if carrier else name
    if own is not None:
        rate = field["coefficient"].read(lambda _: _rate(own, typed, carrier))
        amount = rate and field["amount"].read(lambda _: _measured(typed, rate[1], carrier))
        if rate is None or amount is None:
            return None
        usual = kgce_of(Fraction(1), rate[1], carrier) if carrier else None
        return CarrierUse(name, amount, rate[1], rate[0], None, amount * rate[0], usual, carrier)
    as_energy = field["amount"].read(lambda _: _as_energy(typed, carrier))
    if as_energy is not None:
        return CarrierUse(name, typed.number, typed.unit, None, None, as_energy)
    if carrier is None:
        message = msg(
            "`{name}` has no standard-coal coefficient: give its `coefficient`, or correct it. "
            "{advice}",
            name=quoted(field.get("carrier")),
            advice=advice(field.get("carrier"), library.carriers),
        )
        field["carrier"].report("unknown-carrier", message)
        return None
    if carrier.kgce is None:
        message = msg(
            "{name} has no usual standard-coal coefficient. Give the works' own, in kgce/{unit}.",
            name=carrier.name,
            unit=carrier.unit,
        )
        field["carrier"].report("no-coefficient", message)
        return None
    if _is_matter(typed.unit, carrier) and kgce_of(typed.number, typed.unit, carrier) is None:
        message = msg(
            "{name} in {given} cannot be turned into standard coal, so the total is only a "
            "lower bound. Give it in {unit}, or give a coefficient in kgce/{given}.",
            name=name,
            given=typed.unit,
            unit=carrier.unit,
        )
        field["amount"].report("no-standard-coal", message, Severity.WARNING)
        return CarrierUse(name, typed.number, typed.unit, None, None, None)
    amount = field["amount"].read(lambda _: _measured(typed, carrier.unit, carrier))
    if amount is None:
        return None
    kgce = amount * carrier.kgce
    return CarrierUse(
        name, amount, carrier.unit, carrier.kgce, carrier.dataset, kgce, carrier=carrier
    )


def _parse_amount(text: str) -> Typed:
    typed = parse_exact(text)
    if typed.number < 0:
        raise below_zero(text)
    parse_unit(typed.unit)
    return typed._replace(unit=without_year(typed.unit))


def _is_matter(unit: str, carrier: Carrier) -> bool:
    """Steam may be metered and oxygen weighed. A fuel's density is known, so it is asked for."""
    return not carrier.fossil and all(
        factor(each, "kg") or factor(each, "m3") for each in (unit, carrier.unit)
    )


def _as_energy(typed: Typed, carrier: Carrier | None) -> Fraction | None:
    """An amount that is energy already, and not in its carrier's own kind of unit."""
    if is_coal_equivalent(typed.unit) or (carrier and factor(typed.unit, carrier.unit) is None):
        return in_unit(typed.number, typed.unit, KGCE, None)
    return None


def _measured(typed: Typed, unit: str, carrier: Carrier | None) -> Fraction:
    if not typed.unit:
        # Coke is counted in t and its coefficient is per kg: a guess could be out by 1,000.
        raise no_unit(unit)
    amount = in_unit(typed.number, typed.unit, unit, carrier)
    return convert(typed.number, typed.unit, unit) if amount is None else amount


def _rate(coefficient: Typed, amount: Typed, carrier: Carrier | None) -> tuple[Fraction, str]:
    """The record's own coefficient in kgce, and the unit that it is per."""
    if is_coal_equivalent(amount.unit):
        message = msg("The amount is in standard coal already. Remove `coefficient`.")
        raise Unreadable("wrong-unit", message)
    energy, slash, per = coefficient.unit.partition("/")
    if slash:
        return convert(coefficient.number, energy.strip(), KGCE), per.strip()
    # Tables give solid fuels per kg and mills count them in t, so only a known unit is implied.
    if not coefficient.unit and carrier and factor(amount.unit or carrier.unit, carrier.unit) == 1:
        return coefficient.number, carrier.unit
    unit = f"{KGCE}/{amount.unit or 'kg'}"
    raise no_unit(unit)
