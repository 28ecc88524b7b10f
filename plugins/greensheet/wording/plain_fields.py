"""The keys of a record that hold one answer, whatever its standard.

The Excel form, the blank record, `explain` and `diff` all read this table. A new key of this kind
needs a row here, beside its schema, its attribute in the model and its line in the reader.
"""

from dataclasses import dataclass
from enum import Enum, auto
from functools import partial

from greensheet.model.record import Record
from greensheet.model.standard import Standard
from greensheet.model.text import Message, msg
from greensheet.wording.language import Language


class FieldType(Enum):
    TEXT = auto()  # one text, or one for each language
    KEYED_TEXT = auto()  # one text, or several under any keys
    STRING = auto()
    NUMBER = auto()
    DATE = auto()
    IDS = auto()
    YES_NO = auto()


# Where a `Record` keeps a key, if that is not under the key's own path.
ATTRIBUTES = {
    "lca.report.url": "report.link",
    "lca.report": "report",
    "assessment": "registration.assessed_by",
    "withdrawn": "registration.withdrawn",
    "replaces": "registration.replaces",
    "former_ids": "registration.former_ids",
}


@dataclass(frozen=True)
class PlainField:
    key: str  # its path in a record, such as `producer.name`
    label: Message
    type: FieldType = FieldType.TEXT
    help: Message | None = None
    expected: bool = False  # every record should give it
    short: Message | None = None  # its name in `explain` and `diff`, if not the form's label

    @property
    def name(self) -> Message:
        return self.short or self.label

    def value(self, record: Record) -> object:
        """None for the contact, which a `Record` does not keep."""
        start = next((each for each in ATTRIBUTES if self.key.startswith(each)), "")
        value: object = record
        for name in (ATTRIBUTES.get(start, "") + self.key.removeprefix(start)).split("."):
            value = getattr(value, name, None)
        return value


TEXT, KEYED_TEXT, STRING, NUMBER, DATE, IDS, YES_NO = FieldType
_expected = partial(PlainField, expected=True)

BASE_PRODUCT = PlainField(
    "base_product",
    msg("Equivalent product"),
    TEXT,
    msg("Only if the base figures are of that product, and not of the base year."),
)
PRODUCT = (
    _expected("name", msg("Product name"), TEXT, msg("Required."), short=msg("Product")),
    _expected("model", msg("Model or grade"), short=msg("Model")),
    _expected("description", msg("Description"), TEXT, msg("What it is, and what it is for.")),
    _expected("year", msg("Report year"), NUMBER, msg("Required. Four digits.")),
    PlainField("base_year", msg("Base year"), NUMBER, msg("If blank, the year before.")),
    BASE_PRODUCT,
    PlainField(
        "example",
        msg("Invented data?"),
        YES_NO,
        msg("Leave blank for a real product."),
        short=msg("Example"),
    ),
)
PRODUCER = (
    _expected("producer.name", msg("Company name"), TEXT, msg("Required."), short=msg("Producer")),
    _expected(
        "producer.credit_code",
        msg("Credit code"),
        STRING,
        msg("The 18 characters on the business licence."),
    ),
    _expected("producer.address", msg("Address")),
    PlainField("producer.region", msg("Region")),
    PlainField("producer.site", msg("Production site")),
    PlainField("producer.website", msg("Website"), STRING, msg("As in https://example.org")),
    _expected(
        "producer.contact",
        msg("Contact details"),
        KEYED_TEXT,
        msg("Not shown on the site, but open to anyone who can read the catalogue's files."),
    ),
)
REPORT = (
    _expected(
        "lca.report.number", msg("Report number"), STRING, msg("No product conforms without it.")
    ),
    _expected(
        "lca.report.date",
        msg("Report date"),
        DATE,
        msg("As in 2026-03-02. No product conforms without it."),
    ),
    _expected("lca.report.author", msg("Author")),
    _expected("lca.report.reviewer", msg("Reviewer")),
    _expected("lca.report.tool", msg("Tool"), TEXT, msg("The software and database used.")),
    PlainField("lca.report.url", msg("Link or file"), STRING, short=msg("Report link")),
    PlainField(
        "lca.report.boundary",
        msg("System boundary"),
        TEXT,
        msg("What the study includes and leaves out."),
    ),
    PlainField(
        "lca.report.period",
        msg("Period of the data"),
        STRING,
        msg("One year, or several as in 2023-2025."),
    ),
    PlainField(
        "lca.report.allocation",
        msg("Allocation method"),
        TEXT,
        msg("How flows are shared with co-products, such as by mass."),
    ),
)
ASSESSMENT = (
    PlainField(
        "assessment.by",
        msg("Checked by"),
        TEXT,
        msg("If blank, the record is self-declared."),
        short=msg("Assessed by"),
    ),
    PlainField("assessment.number", msg("Certificate number"), STRING),
    PlainField("assessment.date", msg("Date of the check"), DATE, short=msg("Assessment date")),
    PlainField("assessment.valid_until", msg("Check valid until"), DATE, short=msg("Valid until")),
)
HISTORY = (
    PlainField(
        "replaces",
        msg("Record that this one follows"),
        STRING,
        msg("Its id: the last part of its web address."),
        short=msg("Replaces"),
    ),
    PlainField(
        "former_ids",
        msg("Former ids of this record"),
        IDS,
        msg("With semicolons between them."),
        short=msg("Former ids"),
    ),
    PlainField(
        "withdrawn.date", msg("Date of withdrawal"), DATE, msg("Only for a withdrawn product.")
    ),
    PlainField("withdrawn.reason", msg("Reason for withdrawal")),
)
PLAIN_FIELDS = {each.key: each for each in (*PRODUCT, *PRODUCER, *REPORT, *ASSESSMENT, *HISTORY)}


def fields_of(group: tuple[PlainField, ...], standard: Standard) -> tuple[PlainField, ...]:
    """Those of a group that this standard has a use for."""
    if group is REPORT and not standard.lca:
        return ()
    return tuple(each for each in group if each is not BASE_PRODUCT or standard.equivalent_base)


def base_name(record: Record) -> Message:
    """What a record's `base` figures are of."""
    return PLAIN_FIELDS["base_product" if record.base_product else "base_year"].name


def claims(record: Record, _: Language) -> dict[str, str]:
    """By key, what a record says that no check can verify, so that an editor must."""
    registration = record.registration
    withdrawn = registration.withdrawn
    assessment = [_.pair(each.name, given) for each in ASSESSMENT if (given := each.value(record))]
    if registration.self_assessment:
        assessment.append(
            _("No body but the producer is named, so the record is shown as self-declared.")
        )
    lines = {
        "withdrawn": withdrawn and _.pair(_("Withdrawn"), _.pair(withdrawn.date, withdrawn.reason)),
        "assessment": _("; ").join(assessment),
        "replaces": registration.replaces and _.pair(_("Replaces"), registration.replaces),
        "former_ids": registration.former_ids and _.pair(_("Former ids"), registration.former_ids),
    }
    return {key: line for key, line in lines.items() if line}
