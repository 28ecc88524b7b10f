"""The wording of what assessing a record notices."""

from collections.abc import Mapping
from fractions import Fraction

from greensheet.model.amount import Interval
from greensheet.model.assessment import Assessment
from greensheet.model.digits import show_amount
from greensheet.model.problem import Severity
from greensheet.model.remark import Remark
from greensheet.model.text import Message, Text, msg
from greensheet.wording.labels import unit_label, with_unit
from greensheet.wording.language import LANGUAGES
from greensheet.wording.life_cycle import LIFE_CYCLE_REMARKS, REPORT_ITEMS

WORDING = LIFE_CYCLE_REMARKS | {
    "zero-divisor": msg("With these inputs the formula divides by zero. Check them."),
    "impossible-result": msg(
        "These inputs give {value} {unit}, which cannot be. Check them and their units."
    ),
    "met-but-fails": msg(
        "`met` is true, but the figure breaks the limit. Correct the figure, or remove `met`."
    ),
    "not-met-but-passes": msg(
        "`met` is false, but the figure meets the limit. Correct the figure, or remove `met`."
    ),
    "not-applicable": msg(
        "`{id}` does not apply to this product, so its entry is not used. "
        "Remove it, or correct the facts."
    ),
    "finding-without-figure": msg(
        "A limit decides this row, so a finding alone does not pass it. Give the figure."
    ),
    "finding-beside-bound": msg(
        "A finding cannot settle a figure that could lie on either side of the limit. Give a "
        "closer figure, or the year's totals."
    ),
    "unsound-formula": msg(
        "The units of this standard's formula do not fit the row, so its inputs are not used. "
        "Give the figure itself."
    ),
    "implausible-base": msg(
        "{name}: the base year's {value} is far outside the usual {low} to {high}. The figure "
        "or its unit may be wrong."
    ),
    "needless-confirmation": msg(
        "Nothing about `{subject}` is in doubt, so this confirmation is not used. Remove it."
    ),
    "expired-evidence": msg(
        "“{title}” ran out on {date}, before the end of {year}, so it does not count. Name a "
        "document that is valid to the end of that year."
    ),
    "absent-inputs": msg(
        "There is no figure until every input is given: {inputs}. Write 0 for what is none."
    ),
}
# On a page, the row itself says these.
FOR_EDITORS_ONLY = ("finding-without-figure", "finding-beside-bound", "absent-inputs")


def data_notes(assessment: Assessment) -> list[Remark]:
    """Those to show beside an assessment's rows."""
    return [
        remark
        for remark in assessment.remarks
        if remark.severity is Severity.NOTE and remark.code not in FOR_EDITORS_ONLY
    ]


def remark_message(remark: Remark, for_readers: bool = False) -> Message:
    """Editors are given the keys to fill in, and readers what those keys mean."""
    values = with_units(WORDING[remark.code], remark.values)
    if for_readers and isinstance(items := values.get("items"), tuple):
        values["items"] = tuple(REPORT_ITEMS[item] for item in items)
    return Message(WORDING[remark.code].template, values)


def with_units(wording: Message, values: Mapping[str, object]) -> dict[str, object]:
    """Units as readers write them. Where the wording has no place for one, amounts carry it."""
    worded = dict(values)
    for key in values.keys() & {"unit", "line_unit"}:
        worded[key] = Text({code: unit_label(str(values[key]), code) for code in LANGUAGES})
    if "unit" in values and "{unit}" not in wording.template:
        for key in ("value", "meant", "total"):
            if isinstance(amount := values.get(key), Fraction | Interval):
                shown, unit = show_amount(amount), str(values["unit"])
                worded[key] = Text({code: with_unit(shown, unit, code) for code in LANGUAGES})
    return worded
