"""What a standard's page keeps of each product's indicators."""

from typing import NamedTuple

from greensheet.api.values import Json
from greensheet.model.assessment import IndicatorRow
from greensheet.model.fraction import Fraction
from greensheet.publish.charts import geometry


class IndicatorCell(NamedTuple):
    """One product's result on one indicator. The last four are for figures with a limit."""

    status: str
    display: str | None
    case: int | None = None
    value: float = 0
    deviation: float = 0
    within: bool = False


def indicator_cell(row: IndicatorRow, data: Json) -> IndicatorCell:
    """`data` is the row as the product's JSON has it."""
    status, display = data["status"], data["display"]
    if not (row.limit and row.case and row.margin and isinstance(row.value, Fraction)):
        return IndicatorCell(status, display)
    place, case = geometry.deviation(row.value, row.limit), row.rule.cases.index(row.case)
    return IndicatorCell(status, display, case, data["value"], place, row.margin.amount >= 0)
