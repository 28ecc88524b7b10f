"""Remarks and doubts as they are shown to editors and to readers."""

from greensheet.model.amount import Interval
from greensheet.model.assessment import Assessment
from greensheet.model.digits import show_amount
from greensheet.model.fraction import Fraction
from greensheet.model.problem import Severity
from greensheet.model.remark import Doubt, Remark
from greensheet.model.text import Message, Text, msg
from greensheet.wording.labels import unit_label, with_unit
from greensheet.wording.language import LANGUAGES

# On a page, the row or the verdict says these.
FOR_EDITORS_ONLY = (
    "finding-without-figure",
    "finding-beside-bound",
    "absent-inputs",
    "absent-items",
)


def data_notes(assessment: Assessment) -> list[Remark]:
    """The remarks that readers are shown beside an assessment's rows."""
    return [
        remark
        for remark in assessment.remarks
        if remark.severity is Severity.NOTE and remark.code not in FOR_EDITORS_ONLY
    ]


def remark_message(remark: Remark) -> Message:
    return _with_units(remark.message)


def doubt_message(doubt: Doubt) -> Message:
    """The question for readers and forms, which names no key of a record."""
    return _with_units(doubt.message)


def doubt_warning(doubt: Doubt) -> Message:
    """The question, and how an editor answers it."""
    if doubt.needs_verification:
        return msg(
            "{doubt} Correct it, or name that body and its statement in `lca.verified`.",
            doubt=doubt_message(doubt),
            in_form=msg(
                "{doubt} Correct it, or name that body and its statement on the LCA report sheet.",
                doubt=doubt_message(doubt),
            ),
        )
    if doubt.impossible:
        return msg("{doubt} Correct it: no reason can make it right.", doubt=doubt_message(doubt))
    return msg(
        "{doubt} Correct it, or say why it is right in `confirmed: {{{subject}: REASON}}`.",
        doubt=doubt_message(doubt),
        subject=doubt.subject,
        in_form=msg(
            "{doubt} Correct it or, if it is right, say why on the sheet `confirmed`, "
            "beside `{subject}`.",
            doubt=doubt_message(doubt),
            subject=doubt.subject,
        ),
    )


def _with_units(message: Message) -> Message:
    values, worded = message.values, dict(message.values)
    for key in values.keys() & {"unit", "line_unit"}:
        worded[key] = Text({code: unit_label(str(values[key]), code) for code in LANGUAGES})
    if "unit" in values and "{unit}" not in message.template:
        for key in ("value", "meant", "total"):
            if isinstance(amount := values.get(key), Fraction | Interval):
                shown, unit = show_amount(amount), str(values["unit"])
                worded[key] = Text({code: with_unit(shown, unit, code) for code in LANGUAGES})
    return Message(message.template, worded)
