"""What a life-cycle assessment and its report lack, in words."""

from greensheet.model.assessment import Assessment
from greensheet.model.attachments import absent_attachments
from greensheet.model.text import Message, Text, msg
from greensheet.wording.language import Language

OWN_WORKS = msg(
    "For power that you make yourself, list the fuel that you buy, and call the power itself "
    "“captive power”. List a by-product that you sell, such as gas or slag, as waste with the "
    "treatment “sold”, and subtract it from nothing. A half-made product that you buy is a raw "
    "material."
)
REPORT_ITEMS = {
    "lca.report.number": msg("report number"),
    "lca.report.date": msg("report date"),
    "lca.report.author": msg("author"),
    "lca.report.reviewer": msg("reviewer"),
    "lca.report.tool": msg("tool"),
    "lca.report.boundary": msg("description of the boundary"),
    "lca.report.allocation": msg("allocation method"),
    "producer.site": msg("address of the works"),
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
    "amounts": msg("amounts for some inventory lines"),
    "stages": msg("inventory data for {stages}"),
    "energy": msg("the energy that the works uses (clause {clause})"),
    "materials": msg("raw materials that weigh at least as much as the product (clause {clause})"),
    "results": msg("a result other than zero for {categories}"),
    "link": msg("a link to the report that declares the results"),
}


def report_gap(assessment: Assessment, _: Language) -> str:
    if not assessment.report_lacks:
        return ""
    method, stages = assessment.standard.lca, assessment.stages_lacking
    categories = [impact.category.name for impact in assessment.impacts if impact.lacks_result]
    clause = method.whole_inventory.clause if method.whole_inventory else ""
    parts = [
        _(REPORT_PARTS[part].template, stages=stages, categories=categories, clause=clause)
        for part in assessment.report_lacks
    ]
    return _("The life-cycle assessment report lacks: {parts}.", parts=_("; ").join(parts))


def absent_items_text(assessment: Assessment, _: Language) -> str:
    """The items of the report's clause that are absent. They decide no verdict."""
    attachments = absent_attachments(assessment.record.attachments, assessment.standard.attachments)
    items: list[Message | Text] = []
    for key in assessment.absent_items:
        items += attachments if key == "lca.attachments" and attachments else [REPORT_ITEMS[key]]
    if not items:
        return ""
    clause = assessment.standard.lca.report_clause
    return _(
        "The report lacks items that clause {clause} asks for: {items}.", clause=clause, items=items
    )
