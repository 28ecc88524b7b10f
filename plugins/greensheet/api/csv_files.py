"""The CSV files, written so that Excel opens them as they are meant."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from greensheet.api.values import Json
from greensheet.model.standard import Standard
from greensheet.wording.language import LANGUAGES

# Without it Excel takes the file to be in the system's own encoding.
BYTE_ORDER_MARK = "\ufeff".encode()
FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]")
ROW_FIELDS = ("status", "value", "unit", "min", "max", "attested", "advisory")


def products_csv(products: Sequence[Json], categories: Sequence[str]) -> bytes:
    """From the entries of products.json."""
    texts = [f"{key}_{code}" for key in ("name", "model", "producer") for code in LANGUAGES]
    impacts = [name for key in categories for name in (key, f"{key}_unit")]
    head = ["id", "standard", "verdict", "example", *texts, "year", "report_date", *impacts]
    rows = (
        [
            *(each[key] for key in head[:4]),
            *_by_language(each["name"], each["model"], each["producer"]["name"]),
            each["year"],
            each["report"]["date"],
            *(each["impacts"].get(key, {}).get(f) for key in categories for f in ("total", "unit")),
            each["inputs_not_covered"],
        ]
        for each in products
    )
    return BYTE_ORDER_MARK + _written([[*head, "inputs_not_covered"], *rows])


def indicators_csv(parts: Iterable[bytes]) -> bytes:
    names = [f"name_{code}" for code in LANGUAGES]
    head = ["product", "standard", "example", "indicator", *names, *ROW_FIELDS, "bound", "base"]
    return b"".join([BYTE_ORDER_MARK, _written([head]), *parts])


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
        ]
        for key, row in product["indicators"].items()
    )


def _by_language(*texts: dict[str, str] | None) -> list[str | None]:
    return [text[code] if text else None for text in texts for code in LANGUAGES]


def _written(rows: Iterable[Iterable[object]]) -> bytes:
    file = io.StringIO()
    csv.writer(file).writerows([_as_text(c) if type(c) is str else c for c in row] for row in rows)
    return file.getvalue().encode()


@lru_cache(maxsize=4096)
def _as_text(cell: str) -> str:
    return f"'{cell}" if FORMULA.match(cell) else cell
