"""Rows that the record's own inventory contradicts."""

import re
from collections.abc import Iterable, Iterator
from fractions import Fraction

from greensheet.assess.limits import meets
from greensheet.model.amount import ZERO
from greensheet.model.assessment import IndicatorRow
from greensheet.model.inventory import Line
from greensheet.model.record import Record
from greensheet.model.remark import Doubt
from greensheet.model.standard import Standard
from greensheet.model.text import Text, fold

NOT_INTAKE = re.compile("循环|回用|再生|中水|海水|雨水|circul|recycl|reus|reclaim|sea|rain")


def inventory_doubts(row: IndicatorRow, record: Record, standard: Standard) -> Iterator[Doubt]:
    rule, path = row.rule, ("indicators", row.rule.id)
    if row.entry.not_used and row.case and (material := used_material(record, rule.materials)):
        values = {"name": rule.name, "material": material}
        yield Doubt(rule.id, "doubt-used-after-all", (*path, "not_used"), values)
    if rule.inventory and row.limit and row.value is not None and meets(row.value, row.limit):
        measure = _cubic_metres if rule.inventory == "water" else _kgce
        lines = (line for line in production_lines(record, standard) if line.kind == rule.inventory)
        if amounts := [amount for line in lines if (amount := measure(line)) is not None]:
            total = sum(amounts, ZERO) / standard.lca.functional_unit.amount
            if not meets(total, row.limit):
                found = {"name": rule.name, "value": row.value, "total": total, "unit": rule.unit}
                yield Doubt(rule.id, "doubt-inventory-disagrees", path, found)


def production_lines(record: Record, standard: Standard) -> Iterator[Line]:
    return (line for line in record.inventory if standard.lca.stages[line.stage].needs_data)


def used_material(record: Record, words: Iterable[str]) -> Text | None:
    """The first input whose name has one of the words in it."""
    names = (line.name for line in record.inventory if line.is_input and line.amount)
    wanted = [fold(word) for word in words]
    return next((n for n in names if any(word in _folded(n) for word in wanted)), None)


def _folded(name: Text) -> str:
    return fold(" ".join(name.versions.values()))


def _cubic_metres(line: Line) -> Fraction | None:
    if NOT_INTAKE.search(_folded(line.name)):
        return None
    if line.kg is not None:
        return line.kg / 1000
    if line.carrier and line.carrier.unit in ("t", "m3"):
        return line.carrier_amount
    return line.amount if fold(line.unit) == "m3" else None


def _kgce(line: Line) -> Fraction | None:
    return line.kgce
