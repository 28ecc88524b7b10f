"""The cases that test a standard: what its printed text says of some products and figures."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from greensheet.model.amount import Amount
from greensheet.model.expression import Values
from greensheet.model.standard import Indicator, Requirement, Standard
from greensheet.model.text import fold_key, msg
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.document.schema_check import Checker, base_schema
from greensheet.reading.document.tree import Document
from greensheet.reading.errors import unknown_name
from greensheet.reading.record.entries import read_quantity
from greensheet.reading.record.facts import read_facts
from greensheet.reading.record.record_schema import record_schema

OF_FIGURES = ("passes", "fails", "reaches")
OF_A_ROW = ("row", "part", "applies", *OF_FIGURES)


class ExpectedFigure(NamedTuple):
    field: Cursor
    amount: Amount
    passes: bool
    level: str = ""  # the best that it reaches, where the case says


@dataclass(frozen=True)
class Example:
    """What one case expects of one row, for a product with these values."""

    field: Cursor
    values: Values
    row: Indicator | Requirement
    applies: bool
    measured: Indicator | None = None  # the row, or one of its parts
    figures: tuple[ExpectedFigure, ...] = ()


def read_examples(document: Document, standard: Standard) -> Iterator[Example]:
    """A case with a fault is reported in the document, and gives no example."""
    schema, record = base_schema("cases"), record_schema(standard)
    schema["$defs"]["facts"] = record["properties"]["facts"]
    root = Checker(schema, takes_blanks=False).check(document)
    rows = _indicators(root["rows"], standard)
    if any(root[key].was_rejected for key in ("facts", "year")):
        return
    for case in (*([root] if root["rows"] else ()), *root["cases"]):
        if case is not root and (case.was_rejected or not _is_complete(case, bool(root["rows"]))):
            continue
        facts = Cursor(root.get("facts", {}) | case.get("facts", {}), case["facts"].path, document)
        _, values, valid = read_facts(facts, standard, case.get("year", root.get("year")))
        if valid and case["row"]:
            yield from _of_one_row(case, values, standard)
        elif valid:
            added, dropped = (_indicators(case[key], standard) for key in ("adds", "drops"))
            applying = (rows | added) - dropped
            field = root["rows"] if case is root else case
            for key, row in standard.indicators.items():
                yield Example(field, values, row, key in applying)


def _is_complete(case: Cursor, has_rows: bool) -> bool:
    """A case that would try nothing, or less than it says, must not count as right."""
    has_figures = any(case.get(key) for key in OF_FIGURES)
    if case["adds"] or case["drops"]:
        is_complete = has_rows and not any(case[key] for key in OF_A_ROW)
        message = msg(
            "`adds` and `drops` need `rows` at the top of the file, and a case of their own."
        )
    else:
        says = case.get("applies", True) if has_figures else case["applies"]
        is_complete = bool(case["row"] and says)
        message = msg(
            "A case needs a `row`, with either `applies` or figures under `passes`, `fails` or "
            "`reaches`."
        )
    if not is_complete:
        case.report("incomplete-case", message)
    return is_complete


def _indicators(field: Cursor, standard: Standard) -> set[str]:
    return {key for item in field if (key := item.one_of(standard.indicators))}


def _of_one_row(case: Cursor, values: Values, standard: Standard) -> Iterator[Example]:
    rows: dict[str, Indicator | Requirement] = {**standard.requirements, **standard.indicators}
    if not (key := case["row"].one_of(rows)):
        return
    row = rows[key]
    measured = row if isinstance(row, Indicator) else None
    if case["part"]:
        parts = measured.parts if measured else {}
        if not (part := case["part"].one_of(parts)):
            return
        measured = parts[part]
    figures = []
    for field, passes, level in _figures(case, standard):
        if not measured or not any(x.expressions or x.not_detected for x in measured.cases):
            message = msg(
                "No limit decides `{row}`, so it takes no figures. Name one of its parts with "
                "`part`, or give `applies`.",
                row=key,
            )
            case["row"].report("no-limit", message)
            return
        if quantity := read_quantity(field, measured):
            figures.append(ExpectedFigure(field, quantity.amount, passes, level))
    yield Example(case["row"], values, row, case.get("applies", True), measured, tuple(figures))


def _figures(case: Cursor, standard: Standard) -> Iterator[tuple[Cursor, bool, str]]:
    for key in ("passes", "fails"):
        yield from ((field, key == "passes", "") for field in _one_or_several(case[key]))
    for typed, given in case["reaches"].items():
        if level := next((key for key in standard.levels if fold_key(key) == fold_key(typed)), ""):
            yield from ((field, True, level) for field in _one_or_several(given))
        else:
            given.report("unknown-level", unknown_name(typed, standard.levels))


def _one_or_several(field: Cursor) -> list[Cursor]:
    return [field] if isinstance(field.value, str) else list(field)
