"""A record's file as a Record."""

from greensheet.model.confidential import items_of
from greensheet.model.problem import Severity
from greensheet.model.record import Record
from greensheet.model.standard import Standard
from greensheet.model.text import fold_key, msg
from greensheet.reading.document.schema_check import Checker
from greensheet.reading.document.tree import Document
from greensheet.reading.record.entries import read_entry
from greensheet.reading.record.facts import read_facts
from greensheet.reading.record.inventory import InventoryReader
from greensheet.reading.record.links import Links
from greensheet.reading.record.placeholders import read_reason
from greensheet.reading.record.plain_keys import read_keys
from greensheet.reading.record.record_schema import record_schema
from greensheet.reading.record.registration import with_self_assessment, without_self_verification
from greensheet.reading.rules.library import Library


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
        plain, asked = read_keys(Record, root, links), root.get("confidential", ())
        plain["confidential"] = tuple(item for item in items_of(self.standard) if item in asked)
        record = Record(
            **{"base_year": year - 1} | plain,
            id=record_id,
            digest=root.digest(sort_keys=True),  # a form gives them in its own order
            works=root.get("works", ""),
            parameters=tuple((p.text_at("name"), p.text_at("value")) for p in root["parameters"]),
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
            inventory=self.inventory.lines(lca["inventory"]),
            improvements=lca["improvements"].texts(),
            attachments=links.references(lca["attachments"]),
            **self.inventory.results(lca["results"]),
            confirmed={
                fold_key(key): reason
                for key, field in root["confirmed"].items()
                if (reason := read_reason(field))
            },
            unfilled_lines=sum(not line["amount"] for line in lca["inventory"]),
        )
        if (period := record.report.period) and year and not period.first <= year <= period.last:
            message = msg(
                "The period leaves out the report year, {year}. Correct one of them.", year=year
            )
            lca["report"]["period"].report("report-period", message, Severity.WARNING)
        record = without_self_verification(with_self_assessment(record, root), root)
        return record if valid or any_facts else None
