"""What lies behind an inventory line: its transport, and its supplier's factor or dataset."""

import re
from itertools import islice

from greensheet.model.dataset import Carrier, Dataset, Factor
from greensheet.model.fraction import Fraction
from greensheet.model.method import Method
from greensheet.model.problem import Severity
from greensheet.model.text import Text, msg
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.errors import Unreadable, quoted
from greensheet.reading.record.placeholders import names_no_document
from greensheet.reading.rules.inputs import in_unit_of_input
from greensheet.reading.rules.library import Library
from greensheet.reading.values.quantities import below_zero, parse_exact, parse_exact_in
from greensheet.reading.values.units import factor

MAX_NAMED = 2
PER = re.compile("每|∕| per ")
OF_WHAT = re.compile(r"(?<=^[t吨]) ?[^ -~]+$(?<!公里|千米|标煤|准煤)")  # as in t CO2/t铬铁


def read_legs(legs: Cursor, library: Library) -> list[tuple[Dataset, Fraction]]:
    """Read each transport leg's dataset and kilometres."""
    found = []
    for leg in legs:
        dataset, km = library.read_dataset(leg["dataset"]), leg["distance"].read(_parse_distance)
        if dataset and not dataset.is_transport:
            message = msg(
                "`{name}` is per {unit}, so it is no transport dataset. Choose one that is per "
                "tonne-kilometre.",
                name=leg.get("dataset"),
                unit=dataset.unit,
            )
            leg["dataset"].report("not-transport", message)
        elif dataset and km is not None:
            found.append((dataset, km))
    return found


def read_factor(
    line: Cursor, name: Text, unit: str, carrier: Carrier | None, method: Method
) -> Factor | None:
    """Read a supplier's factor for an input that is given in `unit`."""
    if line.get("dataset"):
        message = msg("An input has a `factor` or a `dataset`, not both. Keep the better one.")
        line["factor"].report("bad-line", message)
    elif not _has_source(line["source"]):
        message = msg("A `factor` needs a `source`, such as the number of the supplier's EPD.")
        line["factor"].report("no-source", message)
    return line["factor"].read(_parse_factor, name, unit, carrier, method)


def suggest_dataset(line: Cursor, name: Text, unit: str, library: Library) -> None:
    """Name the datasets that fit an input of which nothing else is known."""
    if fitting := list(islice(library.purposes.fitting_in(name, unit), MAX_NAMED)):
        message = msg(
            "{name} has no dataset, so what making it caused is not counted. Unless that is "
            "listed as emissions, choose one, such as {datasets}.",
            name=name,
            datasets=tuple(
                msg("{name} (`{id}`)", name=each.name, id=each.id, in_form=f"`{each.id}`")
                for each in fitting
            ),
        )
        line["uses"].report("dataset-fits", message, Severity.NOTE)


def _has_source(source: Cursor) -> bool:
    versions = source.text().versions.values()
    return source.was_rejected or (bool(versions) and not names_no_document(source, versions))


def _parse_distance(text: str) -> Fraction:
    km = parse_exact_in(text, "km")
    if km < 0:
        raise below_zero(text)
    return km


def _parse_factor(
    text: str, name: Text, unit: str, carrier: Carrier | None, method: Method
) -> Factor:
    typed = parse_exact(text)
    result_unit, _, per = PER.sub("/", typed.unit).partition("/")
    per = OF_WHAT.sub("", per.strip())
    if typed.number < 0:
        raise below_zero(text)
    for category in method.categories.values() if result_unit and per else ():
        if (scale := result_scale(result_unit, category.unit)) is not None:
            amount = in_unit_of_input(Fraction(1), unit, per, carrier)
            if amount is None:
                message = msg(
                    "This factor is per {per}, and the amount is in {unit}. Give both in one kind "
                    "of unit.",
                    per=quoted(per),
                    unit=unit,
                )
                raise Unreadable("wrong-unit", message)
            return Factor(name, category.id, typed.number * scale * amount, unit, text)
    example = f"{next(iter(method.categories.values())).unit}/{unit}"
    message = msg("Give this amount with its unit, such as {unit}.", unit=example)
    raise Unreadable("wrong-unit" if typed.unit else "no-unit", message)


def result_scale(unit: str, target: str) -> Fraction | None:
    """Convert between units of results. A mass of the reference substance is its own equivalent."""
    return factor(unit, target) or factor(f"{unit.strip()} eq", target)
