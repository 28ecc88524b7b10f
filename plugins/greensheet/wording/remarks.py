"""The wording of what assessing a record notices."""

from greensheet.model.assessment import Assessment
from greensheet.model.problem import Severity
from greensheet.model.remark import Remark
from greensheet.model.text import Message, msg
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
    "absent-inputs": msg(
        "There is no figure until every input is given: {inputs}. Write 0 for what is none."
    ),
}
# On a page, the row itself says these.
FOR_EDITORS_ONLY = ("finding-without-figure", "absent-inputs")


def data_notes(assessment: Assessment) -> list[Remark]:
    """Those to show beside an assessment's rows."""
    return [
        remark
        for remark in assessment.remarks
        if remark.severity is Severity.NOTE and remark.code not in FOR_EDITORS_ONLY
    ]


def remark_message(remark: Remark, for_readers: bool = False) -> Message:
    """Editors are given the keys to fill in, and readers what those keys mean."""
    values = dict(remark.values)
    if for_readers and isinstance(items := values.get("items"), tuple):
        values["items"] = tuple(REPORT_ITEMS[item] for item in items)
    return Message(WORDING[remark.code].template, values)
