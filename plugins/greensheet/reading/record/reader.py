"""A record's file as a Record."""

import re

from greensheet.model.problem import Severity
from greensheet.model.record import Period, Producer, Record, Report
from greensheet.model.standard import Standard
from greensheet.model.text import NO_TEXT, fold_key, msg
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.document.schema_check import Checker
from greensheet.reading.document.tree import Document
from greensheet.reading.errors import Unreadable, quoted
from greensheet.reading.record.entries import read_entry
from greensheet.reading.record.facts import read_facts
from greensheet.reading.record.inventory import InventoryReader
from greensheet.reading.record.links import Links, parse_website
from greensheet.reading.record.placeholders import read_reason
from greensheet.reading.record.record_schema import record_schema
from greensheet.reading.record.registration import read_registration
from greensheet.reading.record.titles import read_report_number
from greensheet.reading.rules.library import Library
from greensheet.reading.values.credit_code import parse_credit_code
from greensheet.reading.values.numbers import normalised

YEAR = r"((?:19|2[01])[0-9]{2}) ?(?:年度?)?"
PERIOD = re.compile(rf"{YEAR}(?: ?(?:[-~〜—]+|至|到|to) ?{YEAR})?")


class RecordReader:
    """Reads the records of one standard."""

    def __init__(self, standard: Standard, library: Library) -> None:
        self.standard, self.library = standard, library
        self.checker = Checker(record_schema(standard))
        self.inventory = InventoryReader(standard.lca, library)

    def read(
        self, record_id: str, document: Document, links: Links, any_facts: bool = False
    ) -> Record | None:
        """Read what can be read. None if its facts are faulty, unless `any_facts` will do."""
        root, library = self.checker.check(document), self.library
        if not root:
            return None
        year, lca = root.get("year", 0), root["lca"]
        facts, values, valid = read_facts(root["facts"], self.standard, year)
        if year and root.get("base_year", 0) >= year:
            message = msg("The base year must come before the report year, {year}.", year=year)
            root["base_year"].report("base-year", message)
        if root["base_product"] and not self.standard.equivalent_base:
            message = msg(
                "This standard compares with the base year, and not with another product. Give "
                "that year's figures as `base`, and remove `base_product`."
            )
            root["base_product"].report("base-product", message, Severity.WARNING)
        producer = _producer(root["producer"])
        record = Record(
            id=record_id,
            example=root.get("example", False),
            name=root.text_at("name"),
            model=root.text_at("model"),
            description=root.text_at("description"),
            parameters=tuple((p.text_at("name"), p.text_at("value")) for p in root["parameters"]),
            producer=producer,
            year=year,
            base_year=root.get("base_year", year - 1),
            facts=facts,
            values=values,
            requirements={
                key: read_entry(field, None, library, links)
                for key, field in root["requirements"].items()
            },
            indicators={
                key: read_entry(field, self.standard.indicators[key], library, links)
                for key, field in root["indicators"].items()
            },
            report=_report(lca["report"], year, links),
            inventory=self.inventory.lines(lca["inventory"]),
            improvements=lca["improvements"].texts(),
            attachments=links.references(lca["attachments"]),
            results=self.inventory.results(lca["results"]),
            other_results=self.inventory.other_results(lca["results"]),
            confirmed={
                fold_key(key): reason
                for key, field in root["confirmed"].items()
                if (reason := read_reason(field))
            },
            registration=read_registration(root, producer),
            unfilled_lines=sum(not line["amount"] for line in lca["inventory"]),
            base_product=root.text_at("base_product"),
        )
        return record if valid or any_facts else None


def _producer(field: Cursor) -> Producer:
    return Producer(
        name=field.text_at("name"),
        credit_code=field["credit_code"].read(parse_credit_code) or "",
        address=field.text_at("address"),
        region=field.text_at("region"),
        site=field.text_at("site"),
        has_contact=bool(field["contact"]),
        website=field["website"].read(parse_website) or "",
    )


def _report(field: Cursor, year: int, links: Links) -> Report:
    period = field["period"].read(_parse_period)
    if period and year and not period.first <= year <= period.last:
        message = msg(
            "The period leaves out the report year, {year}. Correct one of them.", year=year
        )
        field["period"].report("report-period", message, Severity.WARNING)
    return Report(
        number=read_report_number(field["number"]),
        date=field.get("date", ""),
        author=field.text_at("author"),
        reviewer=field.text_at("reviewer"),
        tool=field.text_at("tool"),
        link=field["url"].read(links.link, NO_TEXT),
        boundary=field.text_at("boundary"),
        period=period,
        allocation=field.text_at("allocation"),
    )


def _parse_period(text: str) -> Period:
    found = PERIOD.fullmatch(normalised(text))
    if found and found[1] <= (last := found[2] or found[1]):
        return Period(int(found[1]), int(last))
    message = msg(
        "`{text}` is not a period. Give one year, or the first and the last, as in 2023-2025.",
        text=quoted(text),
    )
    raise Unreadable("not-a-period", message)
