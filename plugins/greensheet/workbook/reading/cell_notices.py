"""Cells to tell the editor about, gathered so that one message covers many."""

from collections import defaultdict
from itertools import groupby

from greensheet.model.problem import Place, Severity
from greensheet.model.text import Message, msg
from greensheet.reading.document.tree import Document

LISTED = 6
MOST_ROWS = 20
# Each of these rows gets a message of its own, which a report can mark.
BY_ROW = (
    "hidden-cell",
    "struck-row",
    "struck-words",
    "struck-label",
    "picture",
    "words-as-note",
    "year-for-date",
)
REASONS = {
    "unread-sheet": (
        Severity.WARNING,
        msg("This sheet is not part of the form, so it is not read: {cells}."),
    ),
    "unread-cell": (
        Severity.WARNING,
        msg("Not read, being in no column of the form: {cells}. Move what belongs in the record."),
    ),
    "under-merge": (
        Severity.WARNING,
        msg("Not read, being covered by a merged cell: {cells}. Unmerge it to see them."),
    ),
    "hidden-cell": (
        Severity.WARNING,
        msg("Hidden, but read all the same: {cells}. Clear them if they should not count."),
    ),
    "date-for-text": (
        Severity.WARNING,
        msg("Read as dates: {cells}. If they are not dates, format them as text and retype them."),
    ),
    "control-character": (
        Severity.WARNING,
        msg("A control character will show as �: {cells}. Remove it."),
    ),
    "struck-row": (
        Severity.WARNING,
        msg("Not read, as the row is struck out: {cells}. Clear it, or remove the line."),
    ),
    "struck-words": (
        Severity.WARNING,
        msg("Struck-out words are left out: {cells}. Delete them, or remove the line."),
    ),
    "struck-label": (
        Severity.WARNING,
        msg("The row's name is struck out, but its answers are read: {cells}."),
    ),
    "year-for-date": (
        Severity.WARNING,
        msg(
            "Not read, being a year or another number that the cell shows as a day: {cells}. "
            "Type the year, month and day, as in 2026-03-02."
        ),
    ),
    "picture": (
        Severity.WARNING,
        msg(
            "Pictures, text boxes and embedded files are not read: {cells}. "
            "Type what they say, or send them as files."
        ),
    ),
    "link-read": (Severity.NOTE, msg("The hyperlink is kept as the document's link: {cells}.")),
    "words-as-note": (
        Severity.NOTE,
        msg("Kept as the row's note: {cells}. Only yes or no under Met decides such a row."),
    ),
    "above-header": (Severity.NOTE, msg("Not read, being above the header: {cells}.")),
    "changed-print": (
        Severity.NOTE,
        msg("Not read, being in the form's own columns, though the words differ: {cells}."),
    ),
    "empty-row": (Severity.NOTE, msg("Not read, as the row says nothing else: {cells}.")),
    "dash": (Severity.NOTE, msg("Read as blank: {cells}.")),
}


class CellNotices:
    def __init__(self) -> None:
        self.places: dict[tuple[str | None, str], set[Place]] = defaultdict(set)

    def add(self, code: str, place: Place) -> None:
        self.places[place.sheet, code].add(place)

    def report(self, document: Document) -> None:
        for (_, code), places in self.places.items():
            severity, message = REASONS[code]
            rows = [list(row) for _, row in groupby(sorted(places), lambda place: place.line)]
            is_by_row = code in BY_ROW and len(rows) <= MOST_ROWS
            for group in rows if is_by_row else [sorted(places)]:
                cells = [place.cell for place in group[:LISTED]]
                if len(group) > LISTED:
                    cells.append(f"… ({len(group)})")
                document.report(
                    group[0], code, Message(message.template, {"cells": cells}), severity
                )
