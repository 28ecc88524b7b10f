"""A record's data, put into the rows of a blank form."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any

from greensheet.model.standard import Standard
from greensheet.reading.document.cursor import as_text
from greensheet.reading.document.shaping import Json
from greensheet.reading.record.links import DOCUMENT_KEYS
from greensheet.reading.rules.library import Library
from greensheet.wording.language import Language
from greensheet.workbook import tables
from greensheet.workbook.choices import WASTE, Choices
from greensheet.workbook.notation import split_unit, write_list, write_text
from greensheet.workbook.sheets import improvement_row
from greensheet.workbook.tables import IMPROVEMENTS, LINE_UNIT, Sheet, SheetRow, Table

SHEET_OF_KIND = {kind: table for table, kind in tables.KIND_OF_SHEET.items()}


def value_at(data: Any, path: str) -> Any:
    for key in path.split("."):
        data = data.get(key) if isinstance(data, dict) else None
    return data


@dataclass
class Filler:
    standard: Standard
    library: Library
    choices: Choices
    language: Language
    record: Json

    def fill(self, sheets: list[Sheet]) -> None:
        record = self.record
        # What has no sheet is missed when the form is read back.
        self.lists: dict[Table, list[SheetRow]] = defaultdict(list)
        self.lists |= {sheet.table: sheet.rows for sheet in sheets if not sheet.table.has_ids}
        for each in record.get("parameters", ()):
            self._add(tables.PARAMETERS, {"parameter": each["name"], "value": each["value"]})
        for number, line in enumerate(value_at(record, "lca.inventory") or (), 1):
            self._line(number, line)
        attached = [*_documents(value_at(record, "lca.attachments"))]
        kinds = [document.get("kind") for document in attached]
        # Each attachment that the standard asks for has a row waiting for it.
        attached += ({"kind": kind} for kind in self.standard.attachments if kind not in kinds)
        for document in attached:
            self._add(tables.DOCUMENTS, document)
        for subject, reason in record.get("confirmed", {}).items():
            self._add(tables.CONFIRMATIONS, {"subject": subject, "reason": reason})
        for sheet in sheets:
            if sheet.table.has_ids and sheet.table is not tables.GUIDE:
                for row in (row for row in sheet.rows if not row.across):
                    self._enter(sheet.table, row, self._answers(sheet.table, row))
                self._improvements(sheet)

    def _answers(self, table: Table, row: SheetRow) -> Json:
        """The record's answers for one of the rows that the form prints."""
        key = row.cells[table.key_columns[0]]
        if table is tables.FIELDS:
            return _with_unit(self._field(key), row.unit) if row.unit else self._field(key)
        if table is tables.REQUIREMENTS:
            return self._finding(f"requirements.{key}")
        paths = tables.figure_paths(table, key).items()
        figures = {column.key: value_at(self.record, ".".join(path)) for column, path in paths}
        if table is tables.INPUTS:  # where a list is of carriers
            lists = [each if isinstance(each, list) else [] for each in figures.values()]
            for now, before in zip_longest(*lists):
                self._carriers(key, now, before)
            figures = {year: each for year, each in figures.items() if isinstance(each, str)}
        if row.unit or table is tables.INPUTS:
            figures = _with_unit(figures, row.unit)
        return figures | (self._finding(f"indicators.{key}") if table is tables.INDICATORS else {})

    def _enter(self, table: Table, row: SheetRow, answers: Mapping[str, Any]) -> SheetRow:
        for key, value in answers.items():
            if value in (None, "", []):
                continue
            column = row.overrides.get(key) or table.by_key[key]
            value = str(value).lower() if isinstance(value, bool | int) else value
            labels = self.choices.get(column.choices, {})
            if isinstance(value, list):
                row.cells[key] = write_list(value, column.cell_type)
            elif isinstance(value, str) and value in labels:
                row.cells[key] = labels[value]
            else:
                row.cells[key] = write_text(value, column.cell_type)
        return row

    def _add(self, table: Table, answers: Mapping[str, Any]) -> None:
        self.lists[table].append(self._enter(table, SheetRow({}), answers))

    def _field(self, path: str) -> Json:
        parent, _, key = path.rpartition(".")
        if isinstance(chosen := value_at(self.record, parent), list):
            return {"answer": key in chosen}
        return {"answer": None if path == IMPROVEMENTS else value_at(self.record, path)}

    def _improvements(self, sheet: Sheet) -> None:
        """Add a row for each planned measure, before the blank ones that end the sheet."""
        if count := sum(row.cells.get("field") == IMPROVEMENTS for row in sheet.rows):
            sheet.rows[-count:-count] = [
                self._enter(sheet.table, improvement_row(self.language), {"answer": text})
                for text in value_at(self.record, IMPROVEMENTS) or ()
            ]

    def _finding(self, path: str) -> Json:
        entry = value_at(self.record, path) or {}
        first, *others = [*_documents(entry.get("evidence"))] or [{}]
        for document in others:
            self._add(tables.DOCUMENTS, document | {"supports": path})
        finding = {key: entry.get(key) for key in ("met", "not_used", "note")}
        return finding | {"evidence": first.pop("title", None)} | first

    def _carriers(self, part_of: str, now: Json | None, before: Json | None) -> None:
        """Add a carrier's rows. The two years share one if they differ only in amount."""
        if now and before and now | {"amount": ""} != before | {"amount": ""}:
            self._carriers(part_of, now, None)
            self._carriers(part_of, None, before)
        elif use := now or before:
            amounts = {"value": value_at(now, "amount"), "base.value": value_at(before, "amount")}
            shared = {"carrier": use["carrier"], "coefficient": use.get("coefficient")}
            self._add(tables.CARRIERS, {"part_of": part_of} | shared | _with_unit(amounts, ""))

    def _line(self, number: int, line: Json) -> None:
        answers: Json = {"line": number} | line
        if amount := line.get("amount"):
            answers |= {"unit": LINE_UNIT} | _with_unit({"amount": amount}, LINE_UNIT)
        for columns, leg in zip(tables.LEGS, answers.pop("legs", ()), strict=False):
            answers |= {column.key: leg[column.key.partition(".")[2]] for column in columns}
        output = _with_unit({"output": line.get("output")}, "")
        answers |= {"output": output["output"], "output_unit": output.get("unit")}
        table, row = tables.EMISSIONS, SheetRow({})
        if "uses" in line:
            carrier = self.library.carrier(as_text(line["uses"]))
            kind = line.get("kind", carrier.kind if carrier else "")
            table = SHEET_OF_KIND.get(kind, tables.MATERIALS)
            answers[table.key_columns[0]] = answers.pop("uses")
        elif WASTE in line:
            answers |= {"emits": answers.pop(WASTE), "to": WASTE}
            row.overrides = {"emits": tables.WASTE_NAME}
        self.lists[table].append(self._enter(table, row, answers))


def _with_unit(figures: Json, usual: str) -> Json:
    """A unit that all the figures of a row share goes in its unit cell, and they stay numbers."""
    given = [each if isinstance(each, list) else [each] for each in figures.values() if each]
    unit, bare = split_unit([text for texts in given for text in texts], usual)
    if not unit:
        return figures
    return {"unit": unit} | {
        key: [bare[text] for text in each] if isinstance(each, list) else bare.get(each)
        for key, each in figures.items()
    }


def _documents(evidence: Any) -> Iterator[Json]:
    for document in evidence if isinstance(evidence, list) else filter(None, [evidence]):
        if isinstance(document, str):
            yield {"title": document}
        else:
            languages = {key: text for key, text in document.items() if key not in DOCUMENT_KEYS}
            details = {key: document.get(key) for key in DOCUMENT_KEYS}
            yield details | {"title": details["title"] or languages or None}
