"""The CSV files, written so that Excel opens them as they are meant."""

import csv
import io
import re
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Any

from greensheet.api.impact_columns import ImpactColumn, impact_columns
from greensheet.api.values import Json, json_bytes
from greensheet.model.digits import show_exactly
from greensheet.model.standard import Standard
from greensheet.wording.language import LANGUAGES

# Without it Excel takes the file to be in the system's own encoding.
BYTE_ORDER_MARK = "\ufeff".encode()
FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]")
ROW_FIELDS = ("status", "value", "unit", "min", "max", "attested", "advisory")
ROW_DETAILS = ("level", "in_doubt", "not_used", "spare", "above", "below")
IMPACT_DETAILS = ("coverage", "declared", "is_declared", "in_doubt")
IMPACT_SUFFIXES = {
    "total": "",
    "range.low": "_low",
    "range.high": "_high",
    "range.declared": "_range_declared",
    "own_range.low": "_own_low",
    "own_range.high": "_own_high",
}
Column = tuple[str, Callable[[Json], object]]


class ProductsCsv:
    """Writes products.csv a row at a time, so that a build can cache each product's row."""

    def __init__(self, standards: Iterable[Standard]) -> None:
        self._columns = _product_columns(standards)

    def row(self, entry: Json) -> bytes:
        """Write the row of an entry of products.json."""
        return _written([[cell(entry) for _, cell in self._columns]])

    def file(self, rows: Iterable[bytes]) -> bytes:
        return b"".join([BYTE_ORDER_MARK, _written([[name for name, _ in self._columns]]), *rows])


def _product_columns(standards: Iterable[Standard]) -> list[Column]:
    by_id = {standard.id: standard for standard in standards}
    impacts = impact_columns(by_id.values())
    first = [column for column in impacts if column.key == column.category.id]
    others = impacts[len(first) :]
    # A column keeps its place from one release to the next, so later ones come last.
    return [
        *map(_field, ("id", "standard", "verdict", "example")),
        *_texts("name", "name"),
        *_texts("model", "model"),
        *_texts("producer", "producer", "name"),
        _field("year"),
        _field("report_date", "report", "date"),
        *_impacts(first, "total", "unit"),
        *map(_field, ("inputs_not_covered", "standing", "level", "open_doubts")),
        *_texts("assessed_by", "assessment", "by"),
        _field("assessed_on", "assessment", "date"),
        _field("valid_until"),
        _field("withdrawn_on", "withdrawn", "date"),
        *map(_field, ("replaces", "replaced_by")),
        ("functional_unit", lambda product: _functional_unit(by_id[product["standard"]])),
        *_impacts(first, *IMPACT_DETAILS),
        *_impacts(others, "total", "unit", *IMPACT_DETAILS),
        *_impacts(impacts, "range.low", "range.high", "range.declared"),
        _field("confirmed_doubts"),
        ("url", lambda product: product.get("url")),
        _field("report_number", "report", "number"),
        _field("certificate_number", "assessment", "number"),
        _field("producer_id", "producer", "id"),
        _field("credit_code", "producer", "credit_code"),
        ("facts", lambda product: json_bytes(product["facts"]).decode()),
        *(
            _fact(key)
            for key in dict.fromkeys(key for each in by_id.values() for key in each.facts)
        ),
        *_impacts(impacts, "own_range.low", "own_range.high"),
        *_texts("verified_by", "verified", "by"),
        _field("revision"),
        ("licence", _licence),
    ]


def indicators_csv(parts: Iterable[bytes]) -> bytes:
    names = [f"name_{code}" for code in LANGUAGES]
    head = ["product", "standard", "example", "indicator", *names, *ROW_FIELDS, "bound", "base"]
    return b"".join(
        [
            BYTE_ORDER_MARK,
            _written([[*head, "standing", *ROW_DETAILS, "excluded", "licence"]]),
            *parts,
        ]
    )


def indicator_rows(product: Json, standard: Standard) -> bytes:
    """One product's part of indicators.csv."""
    return _written(
        [
            product["id"],
            standard.id,
            product["example"],
            key,
            *(standard.indicators[key].name.get(code) for code in LANGUAGES),
            *(row[field] for field in ROW_FIELDS),
            row["display"] if row["range"] else None,
            row["base"] and row["base"]["value"],
            product["standing"],
            row["level"],
            *(field in row or None for field in ROW_DETAILS[1:]),
            _at(row.get("excluded"), ["display"]),
            _licence(product),
        ]
        for key, row in product["indicators"].items()
    )


def _licence(product: Json) -> object:
    return _at(product.get("licence"), ["name"])


def _field(name: str, *path: str) -> Column:
    return name, lambda product: _at(product, path or (name,))


def _texts(name: str, *path: str) -> list[Column]:
    return [_field(f"{name}_{code}", *path, code) for code in LANGUAGES]


def _impacts(columns: Iterable[ImpactColumn], *fields: str) -> list[Column]:
    return [_impact(column, field) for column in columns for field in fields]


def _impact(column: ImpactColumn, field: str) -> Column:
    name = column.key + IMPACT_SUFFIXES.get(field, f"_{field}")
    path = ("impacts", column.category.id, *field.split("."))
    return name, lambda product: _at(product, path) if column.holds(product["standard"]) else None


def _fact(key: str) -> Column:
    def cell(product: Json) -> object:
        value = product["facts"].get(key)
        return ";".join(value) if isinstance(value, list) else value

    return f"facts.{key}", cell


def _at(value: Any, path: Iterable[str]) -> object:
    for key in path:
        value = value[key] if value else None
    return value


def _functional_unit(standard: Standard) -> str | None:
    if not standard.lca:
        return None
    unit = standard.lca.functional_unit
    return f"{show_exactly(unit.amount)} {unit.unit}"


def _written(rows: Iterable[Iterable[object]]) -> bytes:
    file = io.StringIO()
    csv.writer(file).writerows([_as_text(c) if type(c) is str else c for c in row] for row in rows)
    return file.getvalue().encode()


@lru_cache(maxsize=4096)
def _as_text(cell: str) -> str:
    return f"'{cell}" if FORMULA.match(cell) else cell
