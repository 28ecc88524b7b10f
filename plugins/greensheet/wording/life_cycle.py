"""What a life-cycle assessment and its report lack, in words."""

from greensheet.model.assessment import Assessment
from greensheet.model.attachments import absent_attachments
from greensheet.model.method import Method
from greensheet.model.text import Message, Text, msg
from greensheet.wording.language import Language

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
ANY_MATERIALS = msg("raw materials (clause {clause})")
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


def inventory_advice(method: Method, _: Language) -> str:
    text = _("List all raw materials and energy. Leaving some out makes your own figure wrong.")
    if method.functional_unit.kg:
        text = _("{text} The raw materials must weigh at least as much as the product.", text=text)
    if not any(category.typical for category in method.categories.values()):
        return text
    return _(
        "{text} Until an outside body verifies your figure, it ranks no better than the top of the "
        "range that is typical of such products.",
        text=text,
    )


def own_works_advice(method: Method, _: Language) -> str:
    return _(
        "For power that you make yourself, list the fuel that you buy, and call the power itself "
        "“captive power”. List a by-product that you sell as waste with the treatment “sold”, and "
        "subtract it from nothing. A half-made product that you buy is a raw material. {hint}",
        hint=method.hint,
    ).rstrip()


def report_gap(assessment: Assessment, _: Language) -> str:
    if not assessment.report_lacks:
        return ""
    method, stages = assessment.standard.lca, assessment.stages_lacking
    categories = [impact.category.name for impact in assessment.impacts if impact.lacks_result]
    clause = method.whole_inventory.clause if method.whole_inventory else ""
    words = REPORT_PARTS | ({} if method.functional_unit.kg else {"materials": ANY_MATERIALS})
    parts = [
        _(words[part].template, stages=stages, categories=categories, clause=clause)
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
