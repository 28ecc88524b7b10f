"""Dates that cannot be, and what is left of a blank record."""

from collections.abc import Iterator
from datetime import date, timedelta

from greensheet.model.record import UNNAMED_PRODUCER, UNNAMED_PRODUCT, Record
from greensheet.model.remark import DATES, NAME, Doubt
from greensheet.model.standard import YEAR, Standard
from greensheet.model.text import Text, msg

REPORT_DATE = ("lca", "report", "date")


def is_to_come(day: str, today: str) -> bool:
    """Whether a day is after tomorrow, which may have begun where the record was written."""
    return day > (date.fromisoformat(today) + timedelta(1)).isoformat()


def date_doubts(record: Record, standard: Standard, today: str) -> Iterator[Doubt]:
    year, day, start = record.year, record.report.date, standard.effective or standard.issued
    if is_to_come(f"{year:04}-01-01", today):
        message = msg(
            "The report year, {year}, is still to come. Is an earlier year meant?", year=year
        )
        yield Doubt(DATES, "doubt-year-to-come", ("year",), message, (YEAR.id,), impossible=True)
    elif day and int(day[:4]) < year:
        message = msg(
            "The report is dated {date}, before the year that it covers, {year}. Is it an earlier "
            "year's report?",
            date=day,
            year=year,
        )
        yield Doubt(DATES, "doubt-report-before-year", REPORT_DATE, message)
    if day and (period := record.report.period) and period.last > int(day[:4]):
        message = msg(
            "The report is dated {date}, and cannot cover {year}. Is an earlier year meant?",
            date=day,
            year=period.last,
        )
        yield Doubt(
            DATES, "doubt-period-to-come", ("lca", "report", "period"), message, impossible=True
        )
    if day and is_to_come(day, today):
        message = msg(
            "The report is dated {date}, which is still to come. Is an earlier day meant?", date=day
        )
        yield Doubt(DATES, "doubt-report-to-come", REPORT_DATE, message, impossible=True)
    elif day and day < start:
        message = msg(
            "The report is dated {date}, before the standard took effect on {start}. Is a later "
            "day meant, or another standard?",
            date=day,
            start=start,
        )
        yield Doubt(DATES, "doubt-report-before-standard", REPORT_DATE, message)


def placeholder_doubts(record: Record) -> Iterator[Doubt]:
    # Blank records of the first release have the file's name for the product's.
    is_file_name = record.name == Text.of(record.id) and record.id.isascii() and record.id.islower()
    if is_file_name or _is_one_of(record.name, UNNAMED_PRODUCT):
        message = msg(
            "The product is called “{name}”, as in a blank record. What is its real name?",
            name=record.name,
        )
        yield Doubt(NAME, "doubt-unnamed-product", ("name",), message)
    if _is_one_of(name := record.producer.name, UNNAMED_PRODUCER):
        message = msg(
            "The producer is called “{name}”, as in a blank record. What is its real name?",
            name=name,
        )
        yield Doubt(NAME, "doubt-unnamed-producer", ("producer", "name"), message)


def _is_one_of(name: Text, placeholder: Text) -> bool:
    return any(version in placeholder.versions.values() for version in name.versions.values())
