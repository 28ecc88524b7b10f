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


def stamp(standard_id: str) -> str:
    return f"greensheet form {FORMAT} · {standard_id}"


class Holds(Enum):
    PRINT = auto()  # the form's own words
    TEXT = auto()  # one text, or one for each language
    KEYED_TEXT = auto()  # one text, or several under any keys
    STRING = auto()
    FIGURE = auto()  # belongs to one row only
    NUMBER = auto()
    SAMPLES = auto()
    IDS = auto()
    DATE = auto()
    CHOICE = auto()  # from its list only


PROSE = (Holds.TEXT, Holds.KEYED_TEXT)


@dataclass(frozen=True, eq=False)
class Column:
    key: str
    title: Message
    width: int
    holds: Holds = Holds.TEXT
    choices: str = ""  # the name of its drop-down list
    wanted: bool = False  # coloured as one to fill in
    as_text: bool = False  # a figure such as 3-4, which a spreadsheet would make a date


@dataclass(frozen=True, eq=False)
class Table:
    """A header is known by the two columns in `marks`. `spare` columns are drawn only if used."""

    marks: tuple[str, str]
    columns: tuple[Column, ...]
    spare: tuple[Column, ...] = ()

    @cached_property
    def by_key(self) -> dict[str, Column]:
        return {column.key: column for column in (*self.columns, *self.spare)}

    @cached_property
    def has_ids(self) -> bool:
        """The form prints its rows, each with an id in the first of `marks`."""
        return self.by_key[self.marks[0]].holds is Holds.PRINT


@dataclass
class Row:
    cells: dict[str, str]
    own: Mapping[str, Column] = field(default_factory=dict)  # where it differs from its table
    is_heading: bool = False
    applies: Expression = ALWAYS  # it greys out once the facts make this false


@dataclass
class Sheet:
    name: Message
    note: Message
    table: Table
    rows: list[Row] = field(default_factory=list)
    needless: Collection[str] = ()  # columns that this standard has no use for


def wanted(column: Column) -> Column:
    return replace(column, wanted=True)


@cache
def closed(column: Column) -> Column:
    return replace(column, holds=Holds.PRINT, choices="", wanted=False)


def _id(key: str) -> Column:
    return Column(key, msg("Row id"), 26, Holds.PRINT)


def _name(title: Message, width: int = 30) -> Column:
    return Column("name", title, width, Holds.PRINT)


APPLIES = Column("applies", msg("Applies"), 22, Holds.PRINT)
ANSWER = Column("answer", msg("Answer"), 46)
UNIT = Column("unit", msg("Unit"), 10, Holds.STRING)
VALUE = Column("value", msg("Report year: value"), 12, Holds.FIGURE, wanted=True)
BASE_VALUE = Column("base.value", msg("Base year: value"), 12, Holds.FIGURE)
SAMPLES = Column("samples", msg("Report year: samples"), 16, Holds.SAMPLES)
BASE_SAMPLES = Column("base.samples", msg("Base year: samples"), 16, Holds.SAMPLES)
YEARS = (VALUE, BASE_VALUE)
FIGURES = (VALUE, SAMPLES, BASE_VALUE, BASE_SAMPLES)
MET = Column("met", msg("Met?"), 10, Holds.CHOICE, "yes_no")
EVIDENCE = Column("evidence", msg("Evidence"), 28, wanted=True)
URL = Column("url", msg("Link or file"), 24, Holds.STRING)
VALID_UNTIL = Column("valid_until", msg("Evidence valid until"), 15, Holds.DATE)
NOT_USED = Column("not_used", msg("If not used at the works, why"), 26)
LIMIT = Column("limit", msg("Limit"), 28, Holds.PRINT)
NOTE = Column("note", DETAILS["note"], 26)

GUIDE = Table(
    ("topic", "guide"),
    (
        Column("topic", msg("Topic"), 22, Holds.PRINT),
        Column("guide", msg("What to do"), 105, Holds.PRINT),
    ),
)
FIELDS = Table(
    ("field", "answer"),
    (
        _name(msg("Item"), 34),
        ANSWER,
        UNIT,
        Column("help", msg("Help"), 46, Holds.PRINT),
        _id("field"),
    ),
)
PARAMETERS = Table(
    ("parameter", "value"),
    (
        Column("parameter", msg("Parameter"), 40, wanted=True),
        Column("value", msg("Value, with its unit"), 50, wanted=True),
    ),
)
REQUIREMENTS = Table(
    ("requirement", "met"),
    (
        _name(msg("Requirement"), 26),
        Column("text", msg("What it asks"), 62, Holds.PRINT),
        *(wanted(MET), EVIDENCE, URL, VALID_UNTIL, NOTE, replace(_id("requirement"), width=14)),
    ),
)
INDICATORS = Table(
    ("indicator", "value"),
    (
        *(_name(msg("Indicator"), 24), APPLIES, LIMIT),
        *(UNIT, VALUE, SAMPLES, BASE_VALUE, BASE_SAMPLES, MET, EVIDENCE),
        Column("asked", msg("Evidence asked for"), 36, Holds.PRINT),
        *(URL, VALID_UNTIL, NOT_USED, NOTE, _id("indicator")),
    ),
)
PARTS = Table(
    ("part", "value"),
    (_name(msg("Item"), 44), LIMIT, UNIT, replace(VALUE, width=18), replace(_id("part"), width=34)),
)
INPUTS = Table(
    ("input", "value"),
    (
        *(_name(msg("Formula input"), 44), UNIT, replace(VALUE, width=18)),
        *(replace(BASE_VALUE, width=18), Column("help", msg("Help"), 40, Holds.PRINT)),
        replace(_id("input"), width=34),
    ),
)
CARRIERS = Table(
    ("part_of", "carrier"),
    (
        Column("part_of", msg("Indicator and input"), 50, Holds.CHOICE, "inputs", wanted=True),
        Column("carrier", msg("Energy carrier"), 24, Holds.STRING, "carriers", wanted=True),
        replace(UNIT, choices="units", wanted=True),
        *(replace(VALUE, width=18), replace(BASE_VALUE, width=18)),
        Column("coefficient", msg("Own coefficient, with its unit"), 22, Holds.NUMBER),
    ),
)
DOCUMENTS = Table(
    ("title", "supports"),
    (
        Column("title", msg("Document"), 46, wanted=True),
        replace(URL, width=46),
        Column("supports", msg("Evidence for"), 44, Holds.CHOICE, "rows"),
        VALID_UNTIL,
    ),
)
CONFIRMATIONS = Table(
    ("subject", "reason"),
    (
        Column("subject", msg("What is in doubt"), 44, Holds.STRING, "subjects"),
        Column("reason", msg("Why it is right"), 80),
    ),
)
CHOICES = Table(
    ("list", "choice"),
    tuple(
        Column(key, msg("{text}", text=""), 30, Holds.STRING) for key in ("list", "choice", "label")
    ),
)


def _leg(n: int) -> tuple[Column, Column]:
    means, distance = msg("Transport {n}: by", n=n), msg("Transport {n}: km", n=n)
    return (
        Column(f"leg{n}.dataset", means, 28, Holds.CHOICE, "transports"),
        Column(f"leg{n}.distance", distance, 13, Holds.FIGURE),
    )


LEGS = [_leg(n) for n in range(1, MOST_LEGS + 1)]
LINE_COLUMNS = {
    column.key: column
    for column in (
        Column("line", msg("No."), 8, Holds.NUMBER),
        Column("stage", msg("Stage"), 22, Holds.CHOICE, "stages", wanted=True),
        Column("process", msg("Process"), 20, choices="processes"),
        Column("kind", msg("Kind"), 17, Holds.CHOICE, "kinds"),
        Column("amount", msg("Amount"), 13, Holds.FIGURE, wanted=True),
        replace(UNIT, choices="units", wanted=True),
        Column("output", msg("Output it belongs to"), 14, Holds.NUMBER),
        Column("output_unit", msg("Unit of output"), 12, Holds.STRING, "outputs"),
        Column("content", DETAILS["content"], 14),
        Column("origin", DETAILS["origin"], 18),
        Column("transport", msg("Transport: mode and distance"), 24),
        Column("treatment", msg("Treatment or reuse"), 24),
        Column("toxic", msg("Toxic?"), 12, Holds.CHOICE, "yes_no"),
        Column("dataset", msg("Dataset"), 30, Holds.CHOICE, "datasets"),
        Column("source", msg("Source of the data"), 26),
        Column("data", msg("Site or background data"), 16, Holds.CHOICE, "data"),
        Column("year", msg("Year of the data"), 12, Holds.NUMBER),
        NOTE,
        *(column for leg in LEGS for column in leg),
    )
}
FIRST_LEG, SECOND_LEG = (" ".join(column.key for column in leg) for leg in LEGS[:2])


def _lines(flow: Column, before: tuple[Column, ...], details: str) -> Table:
    start = [LINE_COLUMNS[key] for key in ("line", "stage", "process")]
    rest = f"amount unit output output_unit {details} source data year note".split()
    columns = (*start, *before, flow, *(LINE_COLUMNS[key] for key in rest))
    spare = tuple(column for column in LINE_COLUMNS.values() if column not in columns)
    return Table((flow.key, "amount"), columns, spare)


MATERIALS = _lines(
    Column("material", msg("Material"), 26, wanted=True),
    (LINE_COLUMNS["kind"],),
    f"dataset {FIRST_LEG} {SECOND_LEG} content origin transport toxic",
)
ENERGY = _lines(
    Column("energy", msg("Energy used"), 24, choices="carriers", wanted=True),
    (),
    f"dataset {FIRST_LEG}",
)
WATER = _lines(
    Column("water", msg("Water used"), 24, choices="waters", wanted=True),
    (),
    "dataset origin treatment",
)
EMISSIONS = _lines(
    Column("emits", msg("Substance or waste"), 28, choices="substances", wanted=True),
    (Column("to", msg("Released as"), 16, Holds.CHOICE, "outlets", wanted=True),),
    "treatment toxic",
)
WASTE_NAME = replace(EMISSIONS.by_key["emits"], choices="")
KIND_OF_SHEET = {ENERGY: "energy", WATER: "water"}
LINE_UNIT = "kg"  # of an amount that a record gives with no unit
INVENTORY = (MATERIALS, ENERGY, WATER, EMISSIONS)
TABLES = (
    *(GUIDE, FIELDS, PARAMETERS, REQUIREMENTS, INDICATORS, PARTS, INPUTS, CARRIERS),
    *(*INVENTORY, DOCUMENTS, CONFIRMATIONS, CHOICES),
)
