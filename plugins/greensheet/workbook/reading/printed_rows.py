"""The rows that a form prints, to tell which of them a returned row is."""

from collections import defaultdict
from functools import lru_cache

from greensheet.model.standard import Standard
from greensheet.model.text import fold, fold_key, msg
from greensheet.reading.errors import Unreadable, advice, quoted
from greensheet.wording.language import LANGUAGES, Language
from greensheet.workbook.reading.cell_text import plain_text
from greensheet.workbook.reading.layout import FormRow
from greensheet.workbook.sheets import blank_sheets
from greensheet.workbook.tables import Column, SheetRow, Table

NO_ID = ""  # that of headings and of the guide's rows


class PrintedRows:
    def __init__(self, standard: Standard) -> None:
        self.rows: dict[Table, dict[str, SheetRow]] = defaultdict(dict)
        self.sheet_names: dict[tuple[Table, str], str] = {}  # in the blank form, by row
        self._words: dict[tuple[Table, str, str], set[str]] = defaultdict(set)
        self._named: dict[tuple[Table, str], set[str]] = defaultdict(set)
        self._ids: dict[tuple[Table, str], str] = {}
        for code in LANGUAGES:
            for sheet in blank_sheets(standard, Language(code)):
                table = sheet.table
                for row in sheet.rows:
                    row_id = (
                        row.cells.get(table.key_columns[0], NO_ID) if "name" in row.cells else NO_ID
                    )
                    for key, text in row.cells.items():
                        self._words[table, row_id, key].add(fold(text))
                    if row_id:
                        self.rows[table][row_id] = row
                        self.sheet_names[table, row_id] = sheet.name.template
                        self._ids[table, fold_key(row_id)] = row_id
                        self._named[table, fold(row.cells["name"])].add(row_id)

    def columns(self, row: FormRow) -> dict[str, Column]:
        """The table's columns, as they are on this row."""
        printed = self.rows[row.table].get(row.id)
        return {**row.table.by_key, **(printed.overrides if printed else {})}

    def has(self, row: FormRow, key: str) -> bool:
        """Whether the cell holds what the form prints there. A name may have grown since."""
        text = fold(plain_text(row.cells[key]))
        printed = self._words.get((row.table, row.id, key), ())
        return text in printed or bool(row.id and key == "name" and any(text in p for p in printed))

    def id_of(self, row: FormRow) -> str:
        """The row's id, as its id cell gives it or, if that is blank, as its name does."""
        table, id_key = row.table, row.table.key_columns[0]
        typed, name = (plain_text(row.cells[k]) if k in row.cells else "" for k in (id_key, "name"))
        ids, named = self.rows[table], self._named.get((table, fold(name)), set())
        if not typed and len(named) == 1:
            return min(named)
        if not typed:
            message = msg(
                "This row is not one of the form's: it has no row id. "
                "Move its answers to the row they belong to, or remove it."
            )
            raise Unreadable("unknown-row", message, row.place("name"))
        row_id = self._ids.get((table, fold_key(typed)))
        if row_id is None:
            message = msg(
                "This standard's form has no row `{name}` on this sheet. {advice}",
                name=quoted(typed),
                advice=advice(typed, ids),
            )
            raise Unreadable("unknown-row", message, row.place(id_key))
        if named and row_id not in named:
            message = msg(
                "This row has the id `{id}` and the name of another row. "
                "Were only some columns sorted or moved? Check each row against a blank form.",
                id=row_id,
            )
            raise Unreadable("mixed-rows", message, row.place("name"))
        return row_id


printed_rows = lru_cache(8)(PrintedRows)
