"""Cells to tell the editor about, gathered so that one message covers many."""

from collections import defaultdict

from greensheet.model.problem import Place, Severity
from greensheet.model.text import Message, msg
from greensheet.reading.document.tree import Document

LISTED = 6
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
            cells = [place.cell for place in sorted(places)[:LISTED]]
            if len(places) > LISTED:
                cells.append(f"… ({len(places)})")
            document.report(
                min(places), code, Message(message.template, {"cells": cells}), severity
            )
