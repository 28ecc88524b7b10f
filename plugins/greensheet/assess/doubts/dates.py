"""Dates that cannot be, and what is left of a blank record."""

from collections.abc import Iterator

from greensheet.model.record import UNNAMED_PRODUCER, UNNAMED_PRODUCT, Record
from greensheet.model.remark import DATES, Doubt
from greensheet.model.standard import YEAR, Standard
from greensheet.model.text import Text

REPORT_DATE = ("lca", "report", "date")


def date_doubts(record: Record, standard: Standard, today: str) -> Iterator[Doubt]:
    date, start = record.report.date, standard.effective or standard.issued
    values = {"year": record.year, "date": date, "start": start}
    if record.year > int(today[:4]):
        yield Doubt(DATES, "doubt-year-to-come", ("year",), values, names=(YEAR.id,))
    elif date and int(date[:4]) < record.year:
        yield Doubt(DATES, "doubt-report-before-year", REPORT_DATE, values)
    if date > today:
        yield Doubt(DATES, "doubt-report-to-come", REPORT_DATE, values)
    elif date and date < start:
        yield Doubt(DATES, "doubt-report-before-standard", REPORT_DATE, values)


def placeholder_doubts(record: Record) -> Iterator[Doubt]:
    # Blank records of the first release have the file's name for the product's.
    is_file_name = record.name == Text.of(record.id) and record.id.isascii() and record.id.islower()
    if is_file_name or _is_one_of(record.name, UNNAMED_PRODUCT):
        yield Doubt(DATES, "doubt-unnamed-product", ("name",), {"name": record.name})
    if _is_one_of(name := record.producer.name, UNNAMED_PRODUCER):
        yield Doubt(DATES, "doubt-unnamed-producer", ("producer", "name"), {"name": name})


def _is_one_of(name: Text, placeholder: Text) -> bool:
    return any(version in placeholder.versions.values() for version in name.versions.values())
