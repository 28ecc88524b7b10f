"""A record's life-cycle assessment: its results, and what it lacks to count as one."""

from collections.abc import Sequence

from greensheet.assess.data_rules import data_remarks
from greensheet.assess.impacts import characterise, fossil_fuels
from greensheet.model.assessment import IndicatorRow
from greensheet.model.impact import LifeCycle
from greensheet.model.record import Record
from greensheet.model.remark import Remark
from greensheet.model.standard import Standard


def assess_life_cycle(
    record: Record, standard: Standard, rows: Sequence[IndicatorRow], remarks: list[Remark]
) -> LifeCycle:
    if not standard.lca:
        return LifeCycle()
    report = {
        "number": record.report.number,
        "date": record.report.date,
        "inventory": record.inventory,
    }
    impacts, uncharacterised = characterise(record.inventory, standard.lca, remarks)
    remarks += data_remarks(record, standard, rows)
    return LifeCycle(
        lacks=tuple(part for part, given in report.items() if not given),
        impacts=impacts,
        uncharacterised=uncharacterised,
        fuels=fossil_fuels(record.inventory),
    )
