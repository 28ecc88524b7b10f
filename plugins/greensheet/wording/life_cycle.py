"""Life-cycle results, and what is noticed about them, in words."""

from greensheet.model.assessment import Assessment
from greensheet.model.text import Message, msg
from greensheet.wording.impacts import largest_contributors as largest_contributors
from greensheet.wording.language import Language

LIFE_CYCLE_DOUBTS: dict[str, Message] = {}
LIFE_CYCLE_REMARKS = {
    "dataset-unit": msg(
        "`{dataset}` gives its result in {given}, and this standard counts in {unit}. "
        "Use another dataset."
    ),
    "unused-results": msg(
        "`{dataset}` has results that are not counted, since this standard has no such impact "
        "category: {categories}."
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
REPORT_PARTS = {
    "number": msg("report number"),
    "date": msg("report date"),
    "inventory": msg("inventory"),
}


def report_gap(assessment: Assessment, _: Language) -> str:
    parts = [REPORT_PARTS[part] for part in assessment.report_lacks]
    return _("The life-cycle assessment report lacks: {parts}.", parts=parts) if parts else ""
