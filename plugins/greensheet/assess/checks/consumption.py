"""Rows that the record's own inventory contradicts."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from greensheet.assess.limits import meets
from greensheet.model.amount import ZERO, as_interval
from greensheet.model.assessment import IndicatorRow
from greensheet.model.fraction import Fraction
from greensheet.model.impact import Impact
from greensheet.model.inventory import Line
from greensheet.model.record import Record
from greensheet.model.remark import Doubt
from greensheet.model.standard import Material, Standard
from greensheet.model.text import Text, fold, msg

INTAKE = re.compile(r"自来水|新鲜?水|工业用?水|取水|\b(?:tap|fresh|mains|industrial) ?water")
NOT_INTAKE = re.compile(r"循环|回用|再生|中水|海水|雨水|circul|recycl|reus|reclaim|\bsea|\brain")
# 硫酸亚铁 is a salt, and no sign of the acid.
SALT = "(?!亚?[铁钠钾钙镁铝锌铜锡镍铵钡银锰盐])"
LITRES = {"l": Fraction(1), "ml": Fraction(1, 1000)}
FOOTPRINT_GAP = Fraction(6, 5)
ABBREVIATION = 3  # letters; one must be the whole word


def consumption_doubts(
    row: IndicatorRow, record: Record, standard: Standard, impacts: Sequence[Impact]
) -> Iterator[Doubt]:
    rule, path = row.rule, ("indicators", row.rule.id)
    if row.outcome.not_used and (material := used_material(record, rule.materials)):
        message = msg(
            "{name} is said not to be used, but the inventory has {material}. Does the row apply "
            "after all?",
            name=rule.name,
            material=material,
        )
        yield Doubt(rule.id, "doubt-used-after-all", (*path, "not_used"), message)
    if not (rule.inventory or rule.footprint):
        return
    if row.value is None or row.limit is None or not meets(row.value, row.limit):
        return
    values = {"name": rule.name, "value": row.value, "unit": rule.unit}
    total = _consumed(rule.inventory, record, standard) if rule.inventory else None
    if total is not None and not meets(total, row.limit):
        message = msg(
            "{name}: {value} meets the limit, but the inventory adds up to {total}, which "
            "does not. Is it {total}?",
            **values,
            total=total,
        )
        yield Doubt(rule.id, "doubt-inventory-disagrees", path, message)
    for impact in (each for each in impacts if each.category.id == rule.footprint):
        total = _with_left_out(impact) * rule.footprint_scale
        reached = [
            each for each in (row.limit, *row.level_limits.values()) if meets(row.value, each)
        ]
        is_far = total >= as_interval(row.value * FOOTPRINT_GAP).high.value
        if is_far and not all(meets(total, limit) for limit in reached):
            message = msg(
                "{name}: the figure is {value}, but the inventory comes to at least {total}, which "
                "would get a worse result. Is the figure too low? If what the works buys is "
                "cleaner than usual, give its `factor`.",
                **values,
                total=total,
            )
            yield Doubt(rule.id, "doubt-footprint", path, message)


def typical_doubts(row: IndicatorRow, record: Record, impacts: Sequence[Impact]) -> Iterator[Doubt]:
    rule = row.rule
    typical = next((each.typical for each in impacts if each.category.id == rule.footprint), None)
    if typical is None or row.value is None or record.verified:
        return
    if as_interval(row.value).all_below(low := typical.low * rule.footprint_scale):
        message = msg(
            "{name}: {value} is under {total}, the least that is typical of such a product. So low "
            "a figure counts only once an outside body has verified the footprint.",
            name=rule.name,
            value=row.value,
            total=low,
            unit=rule.unit,
        )
        path = ("indicators", rule.id)
        yield Doubt(rule.id, "doubt-under-typical", path, message, needs_verification=True)


def _with_left_out(impact: Impact) -> Fraction:
    """The total, with the least that it leaves out of the works' own processes.

    Those count whoever owns them, so that leaving out a line or a dataset hides no gap. Under a
    standard with a typical range, power with no data of its own counts too, at its default, and a
    declared result hides none of them.
    """
    span = impact.inventory_range if impact.typical else impact.own_range
    estimates = span.estimates if span else ()
    inside = (
        each
        for each in estimates
        if not (default := each.default)
        or default.made_by
        or (impact.typical and default.kind == "energy")
    )
    return sum((each.low for each in inside), impact.total or ZERO)


def production_lines(record: Record, standard: Standard) -> list[Line]:
    return [line for line in record.inventory if standard.lca.stages[line.stage].needs_data]


def used_material(record: Record, material: Material | None) -> Text | None:
    """The name of the first input that is this material, if the record uses enough of it."""
    if material is None:
        return None
    if material.default:
        lines = [x for x in record.inventory if x.default and x.default.id == material.default]
        total = sum(line.default_amount or ZERO for line in lines)
        return lines[0].name if lines and total >= material.at_least else None
    lines = [
        line
        for line in record.inventory
        if line.is_input
        and line.amount
        and _mentions(line.name, material.words)
        and not _mentions(line.name, material.but_not)
    ]
    # A litre is near enough a kilogram. Any other amount that is no mass could be any mass.
    kg = sum(
        line.kg or line.amount * LITRES.get(fold(line.unit), ZERO) or material.at_least
        for line in lines
    )
    return lines[0].name if lines and kg >= material.at_least else None


def _mentions(name: Text, words: tuple[str, ...]) -> bool:
    return bool(words and _any_of(words).search(_folded(name).replace("-", " ")))


@lru_cache(maxsize=256)
def _any_of(words: tuple[str, ...]) -> re.Pattern[str]:
    """Match any of the words. Latin ones must start a word, or `ore` would match a core."""
    patterns = (
        f"(?<![a-z]){re.escape(word)}" + ("s?(?![a-z])" if len(word) <= ABBREVIATION else "")
        if word.isascii()
        else re.escape(word) + (SALT if word.endswith("酸") else "")
        for word in (fold(each).replace("-", " ") for each in words)
    )
    return re.compile("|".join(patterns))


def _consumed(kind: str, record: Record, standard: Standard) -> Fraction | None:
    """The water in m3 or the energy in kgce that the production lines take, per unit of output."""
    lines = production_lines(record, standard)
    if kind == "water":
        amounts = [_fresh_water(line) for line in lines]
    else:
        # The power that makes a gas on site is among the lines already.
        amounts = [
            line.kgce
            for line in lines
            if line.kind == kind and not (line.carrier and line.carrier.lowest)
        ]
    known = [amount for amount in amounts if amount is not None]
    return sum(known, ZERO) / standard.lca.functional_unit.amount if known else None


def _folded(name: Text) -> str:
    return fold(" ".join(name.versions.values()))


def _fresh_water(line: Line) -> Fraction | None:
    """In m3. Water that is given by mass with no `kind` is a material, so names count too."""
    is_water = line.kind == "water" or (line.is_input and INTAKE.search(_folded(line.name)))
    if not is_water or NOT_INTAKE.search(_folded(line.name)):
        return None
    if line.kg is not None:
        return line.kg / 1000
    if line.carrier and line.carrier.unit in ("t", "m3"):
        return line.carrier_amount
    return line.amount if fold(line.unit) == "m3" else None
