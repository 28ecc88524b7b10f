"""Problems in the words of the form that they were found in.

A message names keys, ids and choices between backticks or in lists. Each is replaced by the label
that the form shows for it, and the problem is headed with its row and column. A message whose
advice holds only for YAML carries another as its value `in_form`, which is shown in its place.
"""

import re
from collections import ChainMap
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from greensheet.model.problem import KeyPath, Problem, Severity
from greensheet.model.text import Message, Text, msg
from greensheet.reading.document.tree import Document, Node
from greensheet.reading.errors import Unreadable, quoted
from greensheet.reading.rules.library import Library
from greensheet.reading.values.samples import split_samples
from greensheet.wording.language import LANGUAGES, Language
from greensheet.wording.life_cycle import REPORT_ITEMS
from greensheet.workbook import sheets, tables
from greensheet.workbook.choices import choices_of
from greensheet.workbook.reading.cell_text import plain_text
from greensheet.workbook.reading.layout import FormRow
from greensheet.workbook.reading.printed_rows import printed_rows
from greensheet.workbook.reading.record_tree import ReturnedForm

NO_CONFIRMATIONS = "no-confirmations"
ROW_IS_GONE = msg("Its row is gone from the sheet. Copy it from a blank form.")
TERM = re.compile(r" ?`([^`]+)` ?")
QUOTED_BOUND = re.compile(r'"([<>][^"]*)"')  # YAML needs the quotes, and a cell refuses them
# Their messages are about the ids that the form itself shows.
ABOUT_IDS = ("unknown-row", "other-standard", "unknown-record", "two-successors")
# The keys that have no column or row of the same name.
KEYS = {
    "inputs": sheets.INPUTS_SHEET,
    "parts": sheets.PARTS_SHEET,
    "confirmed": sheets.CONFIRMATIONS_SHEET.name,
    "base": tables.BASE_VALUE.title,
    "legs": tables.LEGS[0][0].title,
    "distance": tables.LEGS[0][1].title,
}
MOST_LISTED = 15
SAMPLES_OF = {tables.VALUE.key: tables.SAMPLES.key, tables.BASE_VALUE.key: tables.BASE_SAMPLES.key}
UNREAD_FIGURE = ("not-a-number", "not-a-grade", "unknown-unit")


def form_problems(
    form: ReturnedForm, document: Document, library: Library, code: str = "en"
) -> list[Problem]:
    """The document's problems in the form's words, the most urgent first.

    `code` is the language to assume if the form does not tell its own.
    """
    if subjects_in_doubt(document.problems) and not form.header(tables.CONFIRMATIONS):
        message = msg("This form has no sheet `confirmed`. Its marked-up copy has one.")
        document.report(("standard",), NO_CONFIRMATIONS, message, Severity.NOTE)
    # A merged cell is read once for each of its rows.
    distinct = {(each.place, each.code, repr(each.message)): each for each in document.problems}
    words = FormWords(form, library, document.root, Language(form.code or code))
    return sorted(map(words.reword, distinct.values()), key=_urgency)


def subjects_in_doubt(problems: Iterable[Problem]) -> list[str]:
    """What the sheet for confirmations would have to name."""
    subjects = (each.message.values.get("subject") for each in problems if each.is_doubt)
    return [*dict.fromkeys(str(subject) for subject in subjects if subject)]


def _urgency(problem: Problem) -> tuple[object, ...]:
    return list(Severity).index(problem.severity), problem.order()


class FormWords:
    def __init__(self, form: ReturnedForm, library: Library, root: Node, _: Language) -> None:
        self.form, self.root, self.language = form, root, _
        self.choices = choices_of(form.standard, library, _)
        self.columns = printed_rows(form.standard).columns
        self.rows = {(row.sheet, row.line): row for row in form.rows}
        self.fields = {row.id: row for row in form.rows if row.table is tables.FIELDS}
        columns = {key: _.say(c.title) for t in tables.TABLES[::-1] for key, c in t.by_key.items()}
        self.printed = printed = {
            row.cells[sheet.table.key_columns[0]]: row.cells["name"]
            for sheet in sheets.blank_sheets(form.standard, _)
            for row in sheet.rows
            if "name" in row.cells and not row.across
        }
        self.labels = ChainMap(
            {key: _.say(label) for key, label in KEYS.items()},
            self.choices["subjects"],
            printed | {"producer": printed["producer.name"]},
            {key: label for key, label in columns.items() if label},
            {key.rpartition(".")[2]: label for key, label in printed.items()},
            *self.choices.values(),
            {key: _.say(each.name) for key, each in library.carriers.items()},
            {key: _.say(label) for key, label in REPORT_ITEMS.items()},
        )

    def reword(self, problem: Problem) -> Problem:
        problem, spans_rows = self._at_answer(problem)
        problem = self._at_deleted_row(problem)
        row = self.rows.get((problem.place.sheet or "", problem.place.line))
        columns = row.columns.items() if row else ()
        key = next((key for key, number in columns if number == problem.place.column), "")
        message, labels, typed = problem.message, self.labels, ""
        if row and key:
            typed = plain_text(row.cells[key]) if key in row.cells else ""
            message, labels = self._for_column(problem, row, key, typed), self._labels_at(row, key)
        if (subject := str(message.values.get("subject"))) in self.choices["subjects"]:
            labels = labels.new_child({subject: self.choices["subjects"][subject]})
        shown = {} if problem.code in ABOUT_IDS else labels
        text = Text({code: _say(message, shown, typed, Language(code)) for code in LANGUAGES})
        where = self._heading(row, key) if row and not spans_rows else self._subject(problem.path)
        if text.get(self.language.code).lstrip("“").startswith(where.partition(" › ")[0]):
            return replace(problem, message=_keeping_values(problem, msg("{text}", text=text)))
        headed = msg("{name}: {value}", name=where, value=text)
        return replace(problem, message=_keeping_values(problem, headed))

    def _at_answer(self, problem: Problem) -> tuple[Problem, bool]:
        """Move a problem with a whole entry to its answer. Also says if it is of several rows."""
        path, node = problem.path, self.root.nearest(problem.path)
        spans_rows = bool(problem.message.values.get("spans_rows"))
        spans_rows |= bool(path) and len(set(_rows_of(node))) > 1
        if path[:1] == ("indicators",) and len(path) > 1:
            for figure in filter(None, map(node.child, ("value", "samples", "inputs", "parts"))):
                return replace(problem, place=figure.place), spans_rows
        if path[:1] == ("facts",) and (option := self.fields.get(".".join(map(str, path)))):
            return replace(problem, place=option.place("answer")), spans_rows
        return problem, spans_rows

    def _at_deleted_row(self, problem: Problem) -> Problem:
        """An error about a field whose row is gone would otherwise stand at a neighbour's cell."""
        start = ".".join(map(str, (*problem.path, "")))
        ids = [each for each in self.printed if start and f"{each}.".startswith(start)]
        if problem.severity is not Severity.ERROR or not ids or self.fields.keys() & ids:
            return problem
        named = Message(problem.message.template, {**problem.message.values, "key": ids[0]})
        message = msg("{text} {advice}", text=named, advice=ROW_IS_GONE)
        place = self.form.place_of_deleted(tables.FIELDS, ids[0])
        return replace(problem, place=place, message=message)

    def _subject(self, path: KeyPath) -> str:
        is_named = len(path) > 1 and path[0] in ("facts", "indicators")
        return self.choices["subjects"].get(str(path[1]), "") if is_named else ""

    def _heading(self, row: FormRow, key: str) -> str:
        """The row's label and, where a row has several answers, the column's."""
        name_key = "name" if row.table.has_ids else row.table.key_columns[0]
        name = " ".join(plain_text(row.cells[name_key]).split()) if name_key in row.cells else ""
        if row.table in (tables.INPUTS, tables.PARTS) and row.id:
            name = self.language.pair(self.choices["subjects"][row.id.partition(".")[0]], name)
        column = row.table.by_key[key].title if key not in ("", "answer", name_key) else ""
        return " › ".join(filter(None, (quoted(name), self.language.say(column))))

    def _for_column(self, problem: Problem, row: FormRow, key: str, typed: str) -> Message:
        """The message with the advice that depends on the column, such as its drop-down list."""
        message, column = problem.message, self.columns(row)[key]
        options, advice = self.choices.get(column.choices, {}), message.values.get("advice")
        if options and isinstance(advice, Message) and "options" in advice.values:
            advice = msg("Use one of: {options}.", options=tuple(options.values()))
            if len(options) > MOST_LISTED:
                advice = msg("Choose from the cell's list, or clear it if nothing there fits.")
            return Message(message.template, {**message.values, "advice": advice})
        samples = SAMPLES_OF.get(key) if row.table is tables.INDICATORS else None
        if problem.code in UNREAD_FIGURE and samples and samples in row.columns and _several(typed):
            return msg("This cell takes one figure. Move several to `{column}`.", column=samples)
        if problem.code == "not-a-date" and column is tables.VALID_UNTIL:
            return msg("{advice} Clear the cell if it never runs out.", advice=message)
        return message

    def _labels_at(self, row: FormRow, key: str) -> ChainMap[str, str]:
        """One id can mean several things. What it means in this cell, or this row, comes first."""
        columns, parent = self.columns(row), row.id.rpartition(".")[0]
        siblings = {
            each.rpartition(".")[2]: label
            for each, label in self.printed.items()
            if parent and each.rpartition(".")[0] == parent
        }
        titles = {name: self.language.say(c.title) for name, c in columns.items() if name != "name"}
        if row.table in tables.INVENTORY:
            titles |= dict.fromkeys(("uses", "emits", "waste"), titles[row.table.key_columns[0]])
            titles[key.rpartition(".")[2]] = titles[key]
        if row.table is tables.FIELDS and row.id and not row.id.startswith("facts."):
            titles[row.id.rpartition(".")[2]] = self.printed[row.id]
        return ChainMap(self.choices.get(columns[key].choices, {}), siblings, titles, self.labels)


def _keeping_values(problem: Problem, message: Message) -> Message:
    """The new message, with the old one's values, such as a doubt's subject."""
    return Message(message.template, {**problem.message.values, **message.values})


def _several(typed: str) -> bool:
    try:
        return len(split_samples(typed)) > 1
    except Unreadable:
        return False


def _say(message: Message, labels: Mapping[str, str], typed: str, language: Language) -> str:
    def term(found: re.Match[str]) -> str:
        label = f"“{found[1] if found[1] == typed else labels.get(found[1], found[1])}”"
        # Chinese has spaces only around Latin words.
        return label if language.code == "zh" else found[0].replace(f"`{found[1]}`", label)

    text = TERM.sub(term, language.say(_for_form(message, labels)))
    return QUOTED_BOUND.sub(r"\1", text)


def _for_form(value: object, labels: Mapping[str, str]) -> object:
    """A message with `in_form` in its place, and labels in its lists, at any depth."""
    if isinstance(value, Message):
        values = {name: _for_form(each, labels) for name, each in value.values.items()}
        return values.get("in_form") or Message(value.template, values)
    if isinstance(value, tuple | list):
        return [labels.get(v, v) if isinstance(v, str) else _for_form(v, labels) for v in value]
    return value


def _rows_of(node: Node) -> Iterator[tuple[str | None, int]]:
    yield node.sheet, node.line
    if isinstance(node.value, dict | list):
        for child in node.value.values() if isinstance(node.value, dict) else node.value:
            yield from _rows_of(child)
