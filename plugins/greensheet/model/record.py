"""A record: what a producer submitted about one product for one year."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from greensheet.model import keys
from greensheet.model.amount import Amount
from greensheet.model.dataset import Carrier, Dataset
from greensheet.model.expression import Values
from greensheet.model.fraction import Fraction
from greensheet.model.inventory import Line
from greensheet.model.keys import Group, group, keys_of, private, public
from greensheet.model.problem import KeyPath
from greensheet.model.register import Registration
from greensheet.model.standard import FactValue
from greensheet.model.text import NO_TEXT, Text

# What a blank record has in the place of the names, which are required.
UNNAMED_PRODUCT = Text({"en": "Unnamed product", "zh": "未命名产品"})
UNNAMED_PRODUCER = Text({"en": "Unnamed producer", "zh": "企业名称待填"})


@dataclass(frozen=True, slots=True)
class CarrierUse:
    """`amount` of `unit` times `coefficient` is `kgce`. No coefficient: it was already energy."""

    name: Text
    amount: Fraction
    unit: str
    coefficient: Fraction | None
    source: Dataset | None  # of the coefficient, unless it is the record's own
    kgce: Fraction | None  # None where the amount is of a kind that its coefficient is not per
    usual: Fraction | None = None  # beside the record's own coefficient, the catalogue's
    carrier: Carrier | None = None  # unless the catalogue does not know it


@dataclass(frozen=True, slots=True)
class Quantity:
    """An amount in the unit that its field asks for, and its text if that was in another."""

    amount: Amount
    converted_from: str = ""
    carriers: tuple[CarrierUse, ...] = ()
    is_bare: bool = False  # typed with no unit


@dataclass(frozen=True, slots=True)
class Figure:
    """A row's figure: one value, several samples, or the inputs of its formula."""

    value: Quantity | None = None
    samples: tuple[Quantity, ...] = ()
    inputs: Mapping[str, Quantity] | None = None


@dataclass(frozen=True, slots=True)
class Reference:
    """A document. `url` is a web address; `file` is a path from the catalogue's root."""

    title: Text
    url: str = ""
    file: str = ""
    valid_until: str = ""
    # Guessed from its title, unless `valid_until` is given.
    seems_absent: bool = False  # not at hand, or lapsed
    seems_valid_until: str = ""
    kind: str = ""  # of an attachment: which of those that its standard asks for it is
    is_untitled: bool = False  # its title is only its address

    def covers(self, year: int) -> bool:
        return not self.valid_until or self.valid_until >= f"{year}-12-31"


@dataclass(frozen=True, slots=True)
class Entry:
    """What a record says about one requirement or indicator."""

    figure: Figure | None = None
    base: Figure | None = None
    met: bool | None = None
    evidence: tuple[Reference, ...] = ()
    note: Text = NO_TEXT
    not_used: Text = NO_TEXT  # why the works has nothing for this row to measure
    parts: Mapping[str, Figure] = field(default_factory=dict)


NO_ENTRY = Entry()


@dataclass(frozen=True, slots=True)
class Producer:
    """The company. Its contact's details are not kept, so that nothing can publish them."""

    name: Text = public("Company name", help="Required.", required=True, short="Producer")
    former_names: tuple[str, ...] = public(
        "Former names", keys.NAMES, "In both languages, with semicolons between them."
    )
    credit_code: str = public(
        "Credit code", keys.CREDIT_CODE, "The 18 characters on the business licence.", expected=True
    )
    address: Text = public("Address", expected=True)
    region: Text = public("Region")
    site: Text = public("Production site")
    website: str = public("Website", keys.WEBSITE, "As in https://example.org")
    has_contact: bool = private(
        "Contact details",
        keys.CONTACT,
        "Not shown on the site, but open to anyone who can read the catalogue's files.",
        expected=True,
        path="contact",
    )


@dataclass(frozen=True, slots=True)
class Period:
    """One year or several in a row, both ends included."""

    first: int
    last: int

    def __str__(self) -> str:
        return str(self.first) if self.first == self.last else f"{self.first}–{self.last}"


@dataclass(frozen=True, slots=True)
class Report:
    number: str = public(
        "Report number", keys.REPORT_NUMBER, "No product conforms without it.", expected=True
    )
    date: str = public(
        "Report date", keys.DATE, "As in 2026-03-02. No product conforms without it.", expected=True
    )
    author: Text = public("Author", expected=True)
    reviewer: Text = public("Reviewer", expected=True)
    tool: Text = public("Tool", help="The software and database used.", expected=True)
    link: Reference | None = public("Link or file", keys.LINK, short="Report link", path="url")
    boundary: Text = public("System boundary", help="What the study includes and leaves out.")
    period: Period | None = public(
        "Period of the data", keys.PERIOD, "One year, or several as in 2023-2025."
    )
    allocation: Text = public(
        "Allocation method", help="How flows are shared with co-products, such as by mass."
    )


@dataclass(frozen=True, slots=True)
class Verification:
    """An outside body's statement on the inventory and the declared results."""

    by: Text = public(
        "Footprint verified by",
        help="An outside body. Without one, a low footprint does not improve the product's rank.",
        required=True,
        dash_is_blank=True,
    )
    number: str = public("Verification number", keys.STRING, dash_is_blank=True)
    date: str = public("Verification date", keys.DATE)
    link: Reference | None = public(
        "Verification statement", keys.LINK, "Its link or file.", required=True, path="url"
    )


@dataclass(frozen=True, slots=True, kw_only=True)
class Record:
    id: str
    name: Text = public("Product name", help="Required.", required=True, short="Product")
    model: Text = public("Model or grade", expected=True, short="Model")
    description: Text = public("Description", help="What it is, and what it is for.", expected=True)
    year: int = public("Report year", keys.YEAR, "Required. Four digits.", required=True)
    base_year: int = public("Base year", keys.YEAR, "If blank, the year before.")
    base_product: Text = public(
        "Equivalent product",
        help="Only if the base figures are of that product, and not of the base year.",
        dash_is_blank=True,
    )
    example: bool = public(
        "Invented data?", keys.YES_NO, "Leave blank for a real product.", short="Example"
    )
    confidential: tuple[str, ...] = public(
        "Confidential",
        keys.WITHHELD,
        "It is assessed, but kept off the site.",
        heading="Trade secrets",
    )
    producer: Producer = group(Producer, "producer", "Producer")
    report: Report = group(Report, "lca.report", "Life-cycle assessment report")
    verified: Verification | None = group(
        Verification, "lca.verified", "Verification of the footprint, if any", optional=True
    )
    registration: Registration = group(Registration, "", "Its place in the register")
    parameters: tuple[tuple[Text, Text], ...]
    facts: Mapping[str, FactValue]
    values: Values  # the facts, as expressions name them
    requirements: Mapping[str, Entry]
    indicators: Mapping[str, Entry]
    inventory: tuple[Line, ...]
    improvements: tuple[Text, ...]
    attachments: tuple[Reference, ...]
    results: Mapping[str, Fraction]  # of an outside LCA report, by impact category
    confirmed: Mapping[str, Text]  # by a doubt's subject
    works: str = ""  # the id of its works file
    digest: str = field(default="", compare=False)  # of its file and its works' file
    unfilled_lines: int = 0  # of the inventory, with no amount yet
    # Declared results in units that do not convert, each with its unit.
    other_results: Mapping[str, tuple[Fraction, str]] = field(default_factory=dict)

    def documents(self) -> Iterator[tuple[KeyPath, Reference]]:
        """Every document that the record cites, with the key that cites it."""
        sections = {"requirements": self.requirements, "indicators": self.indicators}
        for section, entries in sections.items():
            for key, entry in entries.items():
                yield from (((section, key, "evidence"), each) for each in entry.evidence)
        for link in LINK_KEYS:
            if document := link.value(self):
                yield tuple(link.path.split(".")), document
        yield from ((("lca", "attachments"), each) for each in self.attachments)


RECORD_KEYS = {key.path: key for key in keys_of(Group(Record, "", "Product"))}
LINK_KEYS = [key for key in RECORD_KEYS.values() if key.kind is keys.LINK]
