"""Life-cycle results, and what is noticed about them, in words."""

from greensheet.model.assessment import Assessment
from greensheet.model.text import msg
from greensheet.wording.language import Language

LIFE_CYCLE_DOUBTS = {
    "doubt-inventory-unit": msg(
        "{name} comes to {value} {unit}, far outside the usual {low} to {high}. Its largest line "
        "is {line}, at {amount} {line_unit}. Is that {meant} {line_unit}?"
    ),
    "doubt-inventory-amount": msg(
        "{name} comes to {value} {unit}, far outside the usual {low} to {high}. Its largest line "
        "is {line}, at {amount} {line_unit}. Is that in another unit, or a year's total with no "
        "output beside it?"
    ),
    "doubt-distance": msg(
        "{name} is carried {value} km, further than round the world. Is it {meant} km?"
    ),
    "doubt-declared": msg(
        "{name} is declared as {value} {unit}, far outside the usual {low} to {high}. "
        "Is it {meant} {unit}?"
    ),
}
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
        "(clause {clause}). Such data needs an explanation, in its line's note."
    ),
    "declared-differs": msg(
        "{name}: the declared {declared} {unit} is far from the computed {total}. The two may "
        "differ in boundary or in background data."
    ),
    "empty-stage": msg("{stage} is inside the system boundary (clause {clause}) but has no data."),
}
REPORT_ITEMS = {
    "lca.report.number": msg("report number"),
    "lca.report.date": msg("report date"),
    "lca.report.author": msg("author"),
    "lca.report.reviewer": msg("reviewer"),
    "lca.report.tool": msg("tool"),
    "lca.report.boundary": msg("description of the boundary"),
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
    "results": msg("a result other than zero for {categories}"),
    "link": msg("a link to the report that declares the results"),
}


def report_gap(assessment: Assessment, _: Language) -> str:
    if not assessment.report_lacks:
        return ""
    method = assessment.standard.lca
    stages = [stage.name for stage in method.stages_without(assessment.record.inventory)]
    categories = [
        impact.category.name
        for impact in assessment.impacts
        if not (impact.declared or impact.has_own_result(method))
    ]
    parts = [
        _(REPORT_PARTS[part].template, stages=stages, categories=categories)
        for part in assessment.report_lacks
    ]
    return _("The life-cycle assessment report lacks: {parts}.", parts=_("; ").join(parts))
