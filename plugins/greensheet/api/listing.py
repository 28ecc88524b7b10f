"""A product as products.json lists it."""

from greensheet.api.values import Json, number
from greensheet.model.assessment import Assessment
from greensheet.model.digits import SHOWN_ROUNDED, show
from greensheet.model.impact import Impact

LISTED_FIELDS = (
    *("id", "standard", "verdict", "example", "name", "model"),
    *("producer", "year", "routes", "report"),
)


def listed_entry(assessment: Assessment, product: Json) -> Json:
    impacts = {impact.category.id: _listed_impact(impact) for impact in assessment.impacts}
    entry = {key: product[key] for key in LISTED_FIELDS}
    return entry | {"impacts": impacts, "inputs_not_covered": len(assessment.not_covered)}


def _listed_impact(impact: Impact) -> Json:
    return {
        "total": number(impact.total),
        "display": None if impact.total is None else show(impact.total, SHOWN_ROUNDED),
        "unit": impact.category.unit,
        "inputs_not_covered": len(impact.not_covered),
    }
