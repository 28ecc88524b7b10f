"""The tables of a form. Their keys are the format: wording and order may change, keys may not."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from functools import cache, cached_property

from greensheet.model.expression import ALWAYS, Expression
from greensheet.model.text import Message, msg
from greensheet.wording.labels import DETAILS

FORMAT = 1
STAMP = re.compile(r"greensheet form ([0-9]{1,9}) · (\S+)")
REPORT_STAMP = "greensheet report"  # in the title of the sheet that `import --report` adds
REPORT_WIDTHS = (12, 24, 98)
OWN_COMMENT = "greensheet: "  # starts each line that it adds to a cell's comment
MOST_LEGS = 9
RESULTS, IMPROVEMENTS = "lca.results", "lca.improvements"  # row ids on the LCA report sheet


def stamp(standard_id: str) -> str:
    return f"greensheet form {FORMAT} · {standard_id}"


class CellType(Enum):
    """What a cell may contain, which decides how it is written and read."""

    LABEL = auto()  # printed by the form, and not an answer
    TEXT = auto()  # one text, or one for each language
    KEYED_TEXT = auto()  # one text, or several under any keys
    STRING = auto()
    FIGURE = auto()  # a number that a merged cell may not share between rows
    NUMBER = auto()
    SAMPLES = auto()
    IDS = auto()
    NAMES = auto()
    DATE = auto()
    CHOICE = auto()  # from its list only


PROSE = (CellType.TEXT, CellType.KEYED_TEXT)


@dataclass(frozen=True, eq=False)
class Column:
    key: str
    title: Message
    width: int
    cell_type: CellType = CellType.TEXT
    choices: str = ""  # the name of its drop-down list
    expected: bool = False  # coloured as one to fill in
    as_text: bool = False  # a figure such as 3-4, which a spreadsheet would make a date
    applies: Expression = ALWAYS  # the cell greys out once the facts make this false


@dataclass(frozen=True, eq=False)
class Table:
    """A header row is recognised by its `key_columns`. `extra_columns` are written only if used."""

    key_columns: tuple[str, str]
    columns: tuple[Column, ...]
    extra_columns: tuple[Column, ...] = ()

    @cached_property
    def by_key(self) -> dict[str, Column]:
        return {column.key: column for column in (*self.columns, *self.extra_columns)}

    @cached_property
    def has_ids(self) -> bool:
        """Whether the form prints its rows, each with an id in the first key column."""
        return self.by_key[self.key_columns[0]].cell_type is CellType.LABEL


@dataclass
class SheetRow:
    cells: dict[str, str]
    overrides: Mapping[str, Column] = field(default_factory=dict)  # of the table's columns
    across: str = ""  # the style of a row that is one text across the sheet, such as a heading
    unit: str = ""  # that the standard asks its figures in
    applies: Expression = ALWAYS  # it greys out once the facts make this false


@dataclass
class Sheet:
    name: Message
    note: Message
    table: Table
    rows: list[SheetRow] = field(default_factory=list)
    omitted_columns: Collection[str] = ()  # columns that this standard has no use for


def expected(column: Column) -> Column:
    return replace(column, expected=True)


@cache
def read_only(column: Column) -> Column:
    return replace(column, cell_type=CellType.LABEL, choices="", expected=False)


def _table(key_columns: tuple[str, str], *columns: Column) -> Table:
    return Table(key_columns, columns)


def _id(key: str) -> Column:
    return Column(key, msg("Row id"), 26, CellType.LABEL)


def _name(title: Message, width: int = 30) -> Column:
    return Column("name", title, width, CellType.LABEL)


APPLIES = Column("applies", msg("Applies"), 22, CellType.LABEL)
ANSWER = Column("answer", msg("Answer"), 46)
UNIT = Column("unit", msg("Unit"), 10, CellType.STRING)
VALUE = Column("value", msg("Report year: value"), 12, CellType.FIGURE, expected=True)
BASE_VALUE = Column("base.value", msg("Base year: value"), 12, CellType.FIGURE)
SAMPLES = Column("samples", msg("Report year: samples"), 16, CellType.SAMPLES)
BASE_SAMPLES = Column("base.samples", msg("Base year: samples"), 16, CellType.SAMPLES)
YEARS = (VALUE, BASE_VALUE)
FIGURES = (VALUE, SAMPLES, BASE_VALUE, BASE_SAMPLES)
MET = Column("met", msg("Met?"), 10, CellType.CHOICE, "yes_no")
EVIDENCE = Column("evidence", msg("Evidence"), 28, expected=True)
URL = Column("url", msg("Link or file"), 24, CellType.STRING)
VALID_UNTIL = Column("valid_until", msg("Evidence valid until"), 15, CellType.DATE)
NOT_USED = Column("not_used", msg("If not used at the works, why"), 26)
LIMIT = Column("limit", msg("Limit"), 28, CellType.LABEL)
NOTE = Column("note", DETAILS["note"], 26)
ATTACHMENT_KIND = Column("kind", msg("Kind of attachment"), 30, CellType.STRING, "attachments")

GUIDE = _table(
    ("topic", "guide"),
    Column("topic", msg("Topic"), 22, CellType.LABEL),
    Column("guide", msg("What to do"), 105, CellType.LABEL),
)
FIELDS = _table(
    ("field", "answer"),
    _name(msg("Item"), 34),
    ANSWER,
    UNIT,
    Column("help", msg("Help"), 46, CellType.LABEL),
    _id("field"),
)
PARAMETERS = _table(
    ("parameter", "value"),
    Column("parameter", msg("Parameter"), 40, expected=True),
    Column("value", msg("Value, with its unit"), 50, expected=True),
)
REQUIREMENTS = _table(
    ("requirement", "met"),
    _name(msg("Requirement"), 26),
    Column("text", msg("What it asks"), 62, CellType.LABEL),
    *(expected(MET), EVIDENCE, URL, VALID_UNTIL, NOTE, replace(_id("requirement"), width=14)),
)
INDICATORS = _table(
    ("indicator", "value"),
    *(_name(msg("Indicator"), 24), APPLIES, LIMIT),
    *(UNIT, VALUE, SAMPLES, BASE_VALUE, BASE_SAMPLES, MET, EVIDENCE),
    Column("asked", msg("Evidence asked for"), 36, CellType.LABEL),
    *(URL, VALID_UNTIL, NOT_USED, NOTE, _id("indicator")),
)
PARTS = Table(
    ("part", "value"),
    (_name(msg("Item"), 44), LIMIT, UNIT, replace(VALUE, width=18), replace(_id("part"), width=34)),
)
INPUTS = _table(
    ("input", "value"),
    *(_name(msg("Formula input"), 44), UNIT, replace(VALUE, width=18)),
    *(replace(BASE_VALUE, width=18), Column("help", msg("Help"), 40, CellType.LABEL)),
    replace(_id("input"), width=34),
)
CARRIERS = _table(
    ("part_of", "carrier"),
    Column("part_of", msg("Indicator and input"), 50, CellType.CHOICE, "inputs", expected=True),
    Column("carrier", msg("Energy carrier"), 24, CellType.STRING, "carriers", expected=True),
    replace(UNIT, choices="units", expected=True),
    *(replace(VALUE, width=18), replace(BASE_VALUE, width=18)),
    Column("coefficient", msg("Own coefficient, with its unit"), 22, CellType.NUMBER),
)
DOCUMENTS = _table(
    ("title", "supports"),
    Column("title", msg("Document"), 46, expected=True),
    ATTACHMENT_KIND,
    replace(URL, width=36),
    Column("supports", msg("Evidence for"), 44, CellType.CHOICE, "rows"),
    VALID_UNTIL,
)
CONFIRMATIONS = _table(
    ("subject", "reason"),
    Column("subject", msg("What is in doubt"), 44, CellType.STRING, "subjects"),
    Column("reason", msg("Why it is right"), 80),
)
CHOICES = Table(
    ("list", "choice"),
    tuple(
        Column(key, msg("{text}", text=""), 30, CellType.STRING)
        for key in ("list", "choice", "label")
    ),
)


def _leg(n: int) -> tuple[Column, Column]:
    means, distance = msg("Transport {n}: by", n=n), msg("Transport {n}: km", n=n)
    return (
        Column(f"leg{n}.dataset", means, 28, CellType.CHOICE, "transports"),
        Column(f"leg{n}.distance", distance, 13, CellType.FIGURE),
    )


LEGS = [_leg(n) for n in range(1, MOST_LEGS + 1)]
LINE_COLUMNS = {
    column.key: column
    for column in (
        Column("line", msg("No."), 8, CellType.NUMBER),
        Column("stage", msg("Stage"), 22, CellType.CHOICE, "stages", expected=True),
        Column("process", msg("Process"), 20, choices="processes"),
        Column("kind", msg("Kind"), 17, CellType.CHOICE, "kinds"),
        Column("amount", msg("Amount"), 13, CellType.FIGURE, expected=True),
        replace(UNIT, choices="units", expected=True),
        Column("output", msg("Output it belongs to"), 14, CellType.NUMBER),
        Column("output_unit", msg("Unit of output"), 12, CellType.STRING, "outputs"),
        Column("content", DETAILS["content"], 14),
        Column("origin", DETAILS["origin"], 18),
        Column("transport", msg("Transport: mode and distance"), 24),
        Column("treatment", msg("Treatment or reuse"), 24),
        Column("toxic", msg("Toxic?"), 12, CellType.CHOICE, "yes_no"),
        Column("dataset", msg("Dataset"), 30, CellType.CHOICE, "datasets"),
        Column("factor", msg("Supplier's factor, with its unit"), 20, CellType.STRING),
        Column("source", msg("Source of the data"), 26),
        Column("data", msg("Site or background data"), 16, CellType.CHOICE, "data"),
        Column("year", msg("Year of the data"), 12, CellType.NUMBER),
        NOTE,
        *(column for leg in LEGS for column in leg),
    )
}
FIRST_LEG, SECOND_LEG = (" ".join(column.key for column in leg) for leg in LEGS[:2])


def _lines(flow: Column, before: tuple[Column, ...], details: str) -> Table:
    start = [LINE_COLUMNS[key] for key in ("line", "stage", "process")]
    rest = f"amount unit output output_unit {details} data year note".split()
    columns = (*start, *before, flow, *(LINE_COLUMNS[key] for key in rest))
    extra_columns = tuple(column for column in LINE_COLUMNS.values() if column not in columns)
    return Table((flow.key, "amount"), columns, extra_columns)


MATERIALS = _lines(
    Column("material", msg("Material"), 26, expected=True),
    (LINE_COLUMNS["kind"],),
    f"dataset factor source {FIRST_LEG} {SECOND_LEG} content origin transport toxic",
)
ENERGY = _lines(
    Column("energy", msg("Energy used"), 24, choices="carriers", expected=True),
    (),
    f"dataset factor source {FIRST_LEG}",
)
WATER = _lines(
    Column("water", msg("Water used"), 24, choices="waters", expected=True),
    (),
    "dataset factor source origin treatment",
)
EMISSIONS = _lines(
    Column("emits", msg("Substance or waste"), 28, choices="substances", expected=True),
    (Column("to", msg("Released as"), 16, CellType.CHOICE, "outlets", expected=True),),
    "treatment toxic source",
)
WASTE_NAME = replace(EMISSIONS.by_key["emits"], choices="")
KIND_OF_SHEET = {ENERGY: "energy", WATER: "water"}
LINE_UNIT = "kg"  # of an amount that a record gives with no unit
INVENTORY = (MATERIALS, ENERGY, WATER, EMISSIONS)
TABLES = (
    *(GUIDE, FIELDS, PARAMETERS, REQUIREMENTS, INDICATORS, PARTS, INPUTS, CARRIERS),
    *(*INVENTORY, DOCUMENTS, CONFIRMATIONS, CHOICES),
)


def figure_paths(table: Table, row_id: str) -> dict[Column, tuple[str, ...]]:
    """Where a record keeps each figure of an indicator's, a part's or an input's row."""
    rule, _, item = row_id.partition(".")
    if table is PARTS:
        return {VALUE: ("indicators", rule, "parts", item)}
    if table is INPUTS:
        start = {VALUE: ("indicators", rule), BASE_VALUE: ("indicators", rule, "base")}
        return {year: (*path, "inputs", item) for year, path in start.items()}
    return {column: ("indicators", rule, *column.key.split(".")) for column in FIGURES}
