"""The wording of what assessing a record notices."""

from greensheet.model.assessment import Assessment, Remark
from greensheet.model.problem import Severity
from greensheet.model.text import Message, msg

WORDING = {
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
    "dataset-unit": msg(
        "`{dataset}` gives its result in {given}, and this standard counts in {unit}. "
        "Use another dataset."
    ),
    "unused-results": msg(
        "`{dataset}` has results that are not counted, since this standard has no such impact "
        "category: {categories}."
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
    "negative-amount": msg("The amount of {name} is negative. It is counted as given."),
    "absent-items": msg("The report lacks items that clause {clause} asks for: {items}."),
    "implausible": msg(
        "{name}: {value} {unit} is far outside the plausible {low} to {high}. "
        "The figure or its unit may be wrong."
    ),
    "cutoff-auxiliary": msg(
        "{name} is under {percent} % of the raw materials, so clause {clause} allows leaving it "
        "out. It is still counted."
    ),
    "cutoff-waste": msg(
        "{name} is under {percent} % of the solid waste, so clause {clause} allows leaving it "
        "out. It is still counted."
    ),
    "old-data": msg(
        "The data for {name} is from {year}, {years} or more years from the report year "
        "(clause {clause})."
    ),
    "empty-stage": msg("{stage} is inside the system boundary (clause {clause}) but has no data."),
}
# On a page, the row itself says these.
FOR_EDITORS_ONLY = ("finding-without-figure", "absent-inputs")
REPORT_ITEMS = {
    "lca.report.number": msg("report number"),
    "lca.report.date": msg("report date"),
    "lca.report.author": msg("author"),
    "lca.report.reviewer": msg("reviewer"),
    "lca.report.tool": msg("tool"),
    "producer.credit_code": msg("credit code"),
    "producer.address": msg("address"),
    "producer.contact": msg("contact"),
    "model": msg("model"),
    "description": msg("product description"),
    "parameters": msg("technical parameters"),
    "indicators.*.base": msg("base-year figures"),
    "lca.inventory": msg("inventory"),
    "lca.inventory.*.source": msg("sources of inventory data"),
    "lca.improvements": msg("improvement plan"),
    "lca.attachments": msg("attachments"),
}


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
