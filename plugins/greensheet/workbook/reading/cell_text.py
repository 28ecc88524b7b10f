"""What a cell says, as the text that a record would have."""

import re
from datetime import date, datetime, time, timedelta
from decimal import Context, Decimal

from greensheet.model.text import msg
from greensheet.reading.document.yaml_tree import PADDING
from greensheet.reading.refusals import Unreadable
from greensheet.reading.values.credit_code import rounded_code
from greensheet.workbook.reading.cells import Cell
from greensheet.workbook.tables import Holds

KEPT_DIGITS = 15  # all that a spreadsheet keeps; a number that fills them was computed
COMPUTED_DIGITS = 12  # 1.1 - 1.03 is wrong in its 15th digit already
NUMERIC = (Holds.FIGURE, Holds.NUMBER, Holds.SAMPLES)
ESCAPED = re.compile("_x(00[01][0-9A-F]|005F)_")  # how control characters and _ are stored
LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]')
# Digits, then words that the format shows after them: 0.0 "g/t".
WITH_WORDS = re.compile(r'(?:General|[#,]*[#0](?:\.[#0]+)?)((?:"[^"]*"|\\.|_.|[ ‰\u4e00-\u9fff])+)')


def cell_text(cell: Cell, holds: Holds) -> str:
    _check_result(cell)
    value = cell.value
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return _number(cell, Decimal(repr(value)), holds)
    if isinstance(value, date | time | timedelta):
        return _moment(value, holds)
    return plain_text(cell)


def plain_text(cell: Cell) -> str:
    text = ESCAPED.sub(lambda found: chr(int(found[1], 16)), str(cell.value))
    return re.sub(r"\r\n?", "\n", text).strip(PADDING)


def _check_result(cell: Cell) -> None:
    if cell.is_error:
        message = msg(
            "The cell shows {error}. Correct it, or type the value.", error=cell.value or "#"
        )
        raise Unreadable("cell-error", message)
    if cell.value is None:
        message = msg(
            "This formula has no saved result. Open the workbook and save it, or type the value."
        )
        raise Unreadable("no-result", message)
    if cell.may_be_stale:
        message = msg(
            "Calculation is set to manual, so this formula's result may be out of date. "
            "Set it to automatic and save the workbook, or type the value."
        )
        raise Unreadable("stale-result", message)
    if cell.is_formula and cell.value == 0 and not isinstance(cell.value, bool):
        message = msg(
            "This formula gives 0, as one does when its cells are blank or it was never "
            "calculated. Type 0 if that is the figure, or else clear the cell."
        )
        raise Unreadable("zero-result", message)


def _number(cell: Cell, number: Decimal, holds: Holds) -> str:
    if not number.is_finite():
        return str(number)
    if holds not in NUMERIC and number.adjusted() >= KEPT_DIGITS:
        raise rounded_code()
    if cell.is_formula or len(number.normalize().as_tuple().digits) >= KEPT_DIGITS:
        number = Context(max(COMPUTED_DIGITS, number.adjusted() + 1)).plus(number)
    sections = cell.number_format.split(";")
    section = sections[1] if number < 0 and len(sections) > 1 else sections[0]
    pattern = LITERAL.sub("", section)
    if "%" in pattern:
        return f"{_digits(number * 100, pattern)} %"
    words = WITH_WORDS.fullmatch(LITERAL.sub(_without_colour, section).lstrip("-"))
    unit = LITERAL.sub(lambda found: found[1] or found[2] or "", words[1]).strip() if words else ""
    return f"{_digits(number, pattern)} {unit}".strip()


def _without_colour(found: re.Match[str]) -> str:
    return "" if found[0].startswith("[") else found[0]


def _digits(number: Decimal, pattern: str) -> str:
    """All of its digits, whatever the format hides, and the zeros that the format adds."""
    whole, _, decimals = f"{number.normalize() + 0:f}".partition(".")
    if zeros := re.fullmatch(r"[#,]*(0*)(?:\.(0*)#*)?[ %]*", pattern):
        whole, decimals = whole.zfill(len(zeros[1])), decimals.ljust(len(zeros[2] or ""), "0")
    return f"{whole}.{decimals}" if decimals else whole


def _moment(value: date | time | timedelta, holds: Holds) -> str:
    if holds in NUMERIC or not isinstance(value, date):
        message = msg(
            "The spreadsheet has made a date or time of this cell. "
            "Format the cell as text, and type it again."
        )
        raise Unreadable("date-for-number", message)
    return (value.date() if isinstance(value, datetime) else value).isoformat()
