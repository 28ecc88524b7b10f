"""The indicators of a standard's file, with their cases and parts."""

from collections.abc import Mapping
from dataclasses import replace

from greensheet.model.amount import ZERO
from greensheet.model.expression import ALWAYS, Logic
from greensheet.model.fraction import Fraction
from greensheet.model.standard import Case, Indicator, Material
from greensheet.model.text import Message, Passage, msg
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.rules.expressions import BOOLEAN, Type, parse_expression
from greensheet.reading.rules.formulas import formula_in, read_formula, read_unit
from greensheet.reading.rules.limits import gives_limit, read_limit
from greensheet.reading.rules.method import read_passage, read_range
from greensheet.reading.rules.scenarios import Scenarios
from greensheet.reading.values.numbers import parse_number
from greensheet.reading.values.units import factor

BY_PARTS = Case()


class IndicatorReader:
    def __init__(self, root: Cursor, names: Mapping[str, Type], scenarios: Scenarios) -> None:
        self.names, self.scenarios, self.stages = names, scenarios, root["lca"]["stages"]
        self.footnotes = {key: read_passage(field) for key, field in root["footnotes"].items()}
        self.groups = {key: field.text() for key, field in root["groups"].items()}
        self.levels = {key: field.text() for key, field in root["levels"].items()}
        self.formulas = {key: read_formula(field) for key, field in root["formulas"].items()}

    def indicator(self, indicator_id: str, field: Cursor) -> Indicator:
        _check_keys(field)
        problems_before = len(field.document.problems)
        cases = tuple(self._case(each, field) for each in field["cases"]) or (BY_PARTS,)
        if len(field.document.problems) == problems_before and not field["cases"].was_rejected:
            self.scenarios.check_cases(cases, field["cases"])
        group = field["group"].one_of(self.groups)
        stage = None if self.stages.was_rejected else field["stage"].one_of(self.stages.value or ())
        row = replace(
            self._figure(indicator_id, field, cases), group=group or "", stage=stage or ""
        )
        parts = {key: self._part(key, each, row) for key, each in field["parts"].items()}
        return replace(row, parts=parts)

    def _figure(self, indicator_id: str, field: Cursor, cases: tuple[Case, ...]) -> Indicator:
        """What a row and a part have in common."""
        unit = read_unit(field)
        is_share = field.get("share", unit in ("%", "ppm"))
        if field.get("half_grades") and _lacks(field, "scale"):
            field["half_grades"].report("required", needs("half_grades", "scale"))
        return Indicator(
            id=indicator_id,
            name=field.text_at("name"),
            group="",
            stage="",
            clause=field.get("clause", ""),
            unit=unit,
            method=field.text_at("method"),
            evidence=field.text_at("evidence"),
            formula=formula_in(unit, field["formula"], self.formulas),
            footnotes=self._footnotes(field),
            notes=field["notes"].texts(),
            advisory=field.get("advisory", False),
            scale=read_range(field["scale"]),
            signed=field.get("signed", False),
            ceiling=_whole_in(unit) if is_share else None,
            better=field.get("better", ""),
            plausible=read_range(field["plausible"]),
            basis=field.get("basis", ""),
            cases=cases,
            may_be_zero=field.get("may_be_zero", False),
            may_be_unused=field.get("may_be_unused", False),
            per_works=field.get("per_works", False),
            used_when=field["used_when"].read(parse_expression, self.names, BOOLEAN),
            materials=read_material(field["materials"]),
            inventory=field.get("inventory", ""),
            half_grades=field.get("half_grades", False),
            parts_need_finding=field.get("parts_need_finding", False),
        )

    def _part(self, part_id: str, field: Cursor, row: Indicator) -> Indicator:
        limit = read_limit(field, self.names, self.levels, field.get("half_grades", False))
        if not gives_limit(field) and not field.was_rejected:
            message = msg("A part needs a limit: `min`, `max`, `above`, `below` or `not_detected`.")
            field.report("bad-case", message)
        if field.document.valid:
            # Its limit may use facts that are asked only where the row applies.
            applies = Logic(True, tuple(case.applies for case in row.cases))
            self.scenarios.check_cases([replace(limit, applies=applies)], field)
        part = self._figure(part_id, field, (limit,))
        return replace(
            part,
            group=row.group,
            stage=row.stage,
            clause=part.clause or row.clause,
            evidence=row.evidence,
            advisory=row.advisory,
        )

    def _case(self, field: Cursor, row: Cursor) -> Case:
        takes_figure = gives_limit(field) + bool(field["no_limit"])
        if not _lacks(row, "parts"):
            if takes_figure:
                message = msg(
                    "The limits of this row are in its parts. Keep only `applies` and `attested`."
                )
                field.report("bad-case", message)
        elif takes_figure + bool(field["attested"]) != 1 and not field.was_rejected:
            message = msg("A case has a limit (`min`, `max`), or `attested`, or `no_limit`: one.")
            field.report("bad-case", message)
        elif takes_figure and _lacks(row, "unit"):
            field.report("bad-case", msg("An indicator with a figure needs a `unit`."))
        if field["reference"] and (_lacks(field, "attested") or _lacks(row, "better")):
            absent = "better" if field["attested"] else "attested"
            field["reference"].report("required", needs("reference", absent))
        return replace(
            read_limit(field, self.names, self.levels, row.get("half_grades", False)),
            applies=field["applies"].read(parse_expression, self.names, BOOLEAN) or ALWAYS,
            attested=field.text_at("attested"),
            no_limit=field.text_at("no_limit"),
            reference=field["reference"].read(parse_number),
            footnotes=self._footnotes(field),
        )

    def _footnotes(self, field: Cursor) -> tuple[Passage, ...]:
        keys = (each.one_of(self.footnotes) for each in field["footnotes"])
        return tuple(self.footnotes[key] for key in keys if key)


def read_material(field: Cursor) -> Material | None:
    """A list of words, or a mapping that says more."""
    if not isinstance(field.value, dict):
        return Material(tuple(each.value for each in field)) if field.value else None
    words, but_not = (tuple(each.value for each in field[key]) for key in ("words", "but_not"))
    at_least, default = field["at_least"].read(parse_number) or ZERO, field.get("default", "")
    return Material(words, but_not, at_least, default) if words or default else None


def _check_keys(field: Cursor) -> None:
    if field["used_when"] and _lacks(field, "may_be_unused"):
        field["used_when"].report("required", needs("used_when", "may_be_unused"))
    if _lacks(field, "parts"):
        if not field["cases"] and not field.was_rejected:
            field["cases"].report("required", msg("`{key}` is required. Fill it in.", key="cases"))
        if field.get("parts_need_finding"):
            message = needs("parts_need_finding", "parts")
            field["parts_need_finding"].report("required", message)
        return
    for key in ("unit", "formula", "scale", "plausible"):
        if field[key]:
            message = msg(
                "A row with parts has no figure of its own, so it takes no `{key}`.", key=key
            )
            field[key].report("bad-case", message)


def needs(key: str, other: str) -> Message:
    return msg("`{key}` needs `{other}`. Add it, or remove this.", key=key, other=other)


def _lacks(field: Cursor, key: str) -> bool:
    return not field[key] and not field[key].was_rejected


def _whole_in(unit: str) -> Fraction | None:
    scale = factor("%", unit)
    return scale and 100 * scale
