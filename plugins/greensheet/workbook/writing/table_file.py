"""A plain table, with a link in each row, as the bytes of an .xlsx file."""

from collections.abc import Sequence
from html import escape

from greensheet.model.text import display_width
from greensheet.wording.language import Language
from greensheet.workbook.writing.book_xml import book_bytes
from greensheet.workbook.writing.sheet_xml import Worksheet, number_cell, text_cell
from greensheet.workbook.writing.styles import CELL_STYLES, LINK_BLUE, CellStyle, Styles

NARROWEST, WIDEST, SAMPLE_ROWS = 16, 50, 30
LONGEST_LINK = 255  # that a formula may hold
Column = tuple[str, Sequence[str | float]]  # a heading and its cells


def write_table(
    columns: Sequence[Column], links: tuple[str, Sequence[str]], notes: Sequence[str], _: Language
) -> bytes:
    """`links` is the last column. `notes` get a sheet of their own."""
    styles, every = Styles(_.code), [*columns, links]
    header, link = map(styles.index, (CELL_STYLES["header"], CellStyle("", colour=LINK_BLUE)))
    widths = [_width(values) for _heading, values in every]
    table = Worksheet(_("Products"), widths, header=1, has_grid=True, has_filter=True)
    table.add_row((text_cell(header, heading) for heading, _values in every), lines=4)
    cells = [*(_cells(values) for _heading, values in columns), [_link(link, u) for u in links[1]]]
    # Cells with no address follow one another, and take half the time to write and compress.
    for number, row in enumerate(zip(*cells, strict=True), 2):
        table.rows.append(f'<row r="{number}"><c {"<c ".join(row)}</row>')
    about = Worksheet(_("Notes"), [3 * WIDEST], header=1)
    for style, line in ((header, _("Notes")), *((0, note) for note in notes)):
        about.add_row([text_cell(style, line)])
    return book_bytes([table, about], None, styles, {}, _("Products"))


def _width(values: Sequence[str | float]) -> int:
    longest = max((display_width(str(each)) for each in set(values[:SAMPLE_ROWS])), default=0)
    return min(max(longest + 2, NARROWEST), WIDEST)


def _cells(values: Sequence[str | float]) -> list[str]:
    """Rows share most of their values, so each is written once."""
    written = {v: text_cell(0, v) if isinstance(v, str) else number_cell(0, v) for v in set(values)}
    return [written[value] for value in values]


def _link(style: int, url: str) -> str:
    if "://" not in url or '"' in url or len(url) > LONGEST_LINK:
        return text_cell(0, url)
    return f's="{style}" t="str"><f>HYPERLINK("{escape(url)}")</f><v>{escape(url)}</v></c>'
