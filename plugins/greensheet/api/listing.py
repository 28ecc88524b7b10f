"""A product as products.json lists it."""

from greensheet.api.values import Json
from greensheet.model.assessment import Assessment

LISTED_FIELDS = (
    *("id", "standard", "verdict", "example", "name", "model", "producer", "year", "routes"),
    *("report", "standing", "assessment", "withdrawn", "replaces", "replaced_by", "former_ids"),
    *("level", "datasets", "facts", "parameters", "valid_until", "open_doubts", "confirmed_doubts"),
    *("verified", "confidential", "works", "also_assessed", "revision", "standard_ended"),
)
UNLISTED_IMPACT_FIELDS = (
    "by_stage",
    "by_source",
    "basis",
    "figure",
    "estimates",
    "narrowing",
    "open_because",
)


def listed_entry(assessment: Assessment, product: Json) -> Json:
    impacts = {
        key: {field: value for field, value in each.items() if field not in UNLISTED_IMPACT_FIELDS}
        for key, each in product["impacts"].items()
    }
    return {key: product[key] for key in LISTED_FIELDS} | {
        "impacts": impacts,
        "inputs_not_covered": assessment.inputs_not_covered,
    }
