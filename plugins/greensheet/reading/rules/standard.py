"""A standard's file as a Standard."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import combinations

from greensheet.model.expression import ALWAYS, Expression
from greensheet.model.method import Method, Typical
from greensheet.model.problem import Severity
from greensheet.model.standard import (
    YEAR,
    Alternative,
    Case,
    Check,
    Constraint,
    Fact,
    Indicator,
    Requirement,
    Route,
    Standard,
)
from greensheet.model.text import fold_key, msg
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.document.schema_check import base_checker
from greensheet.reading.document.tree import Document
from greensheet.reading.rules.expressions import BOOLEAN, NUMBER, Type, parse_expression
from greensheet.reading.rules.formula_units import unit_scale
from greensheet.reading.rules.formulas import read_unit
from greensheet.reading.rules.indicators import IndicatorReader, needs, read_material
from greensheet.reading.rules.library import Library
from greensheet.reading.rules.method import read_method, read_passage, read_range
from greensheet.reading.rules.scenarios import Scenarios
from greensheet.reading.values.numbers import parse_number
from greensheet.reading.values.units import factor

INVENTORY_UNITS = {"water": "m3", "energy": "kgce"}


def read_standard(standard_id: str, document: Document, library: Library) -> Standard | None:
    root = base_checker("standard").check(document)
    standard = _StandardReader(root).standard(standard_id, library) if root else None
    return standard if document.valid else None


def _is_named(name: str, fact_id: str, fact: Cursor) -> bool:
    return bool(fact["options"][name]) if fact.get("type") == "list" else fact_id == name


class _StandardReader:
    def __init__(self, root: Cursor) -> None:
        self.root = root
        self.names: dict[str, Type] = {}
        self.optional_names: dict[str, Type] = {}
        self.facts: dict[str, Fact] = {}
        if not any(_is_named(YEAR.id, *fact) for fact in root["facts"].items()):
            self.names[YEAR.id] = NUMBER
        self.scenarios = Scenarios(self.facts, ())
        for fact_id, field in root["facts"].items():
            self._add_fact(fact_id, field)
        self.constraints = tuple(map(self._constraint, root["constraints"]))
        self.scenarios = Scenarios(self.facts, self.constraints)

    def standard(self, standard_id: str, library: Library) -> Standard:
        root = self.root
        rows = IndicatorReader(root, self.names, self.scenarios)
        indicators = {key: rows.indicator(key, field) for key, field in root["indicators"].items()}
        method = read_method(root, self.facts, library, self._typical)
        indicators = {key: self._with_footprint(row, method) for key, row in indicators.items()}
        self._check_levels(indicators.values())
        self._check_shared_ids()
        self._check_whole_works(indicators.values(), method)
        if root["ends"] and root["ends"].value < root.get("effective", root.get("issued", "")):
            message = msg("The standard ends before it begins. Correct the date.")
            root["ends"].report("ends-too-early", message)
        return Standard(
            id=standard_id,
            digest=root.digest(),
            name=root.text_at("name"),
            title=root.text_at("title"),
            number=root.get("number", ""),
            issuer=root.text_at("issuer"),
            issued=root.get("issued", ""),
            effective=root.get("effective", ""),
            scope=read_passage(root["scope"]),
            verdict_clause=root.get("verdict_clause", ""),
            notes=root["notes"].texts(),
            sample_rule=root["samples"].get("rule", ""),
            sample_clause=root["samples"].get("clause", ""),
            facts=self.facts,
            constraints=self.constraints,
            expectations=tuple(self._constraint(each, True) for each in root["expectations"]),
            routes={
                key: Route(key, field.text_at("name"), self._condition(field["when"], True))
                for key, field in root["routes"].items()
            },
            groups=rows.groups,
            requirements={k: self._requirement(k, f) for k, f in root["requirements"].items()},
            footnotes=rows.footnotes,
            indicators=indicators,
            lca=method,
            levels=rows.levels,
            alternatives=self._alternatives(indicators),
            badge=root.text_at("badge"),
            carriers=self._carriers(library),
            successor=root.text_at("successor"),
            ends=root.get("ends", ""),
            designation=root.text_at("designation"),
            attachments={key: field.text() for key, field in root["attachments"].items()},
            equivalent_base=root.get("equivalent_base", ""),
            search_words=tuple(tuple(w.value for w in group) for group in root["search_words"]),
            checks=frozenset(Check(each.value) for each in root["checks"]),
        )

    def _condition(self, field: Cursor, takes_optional: bool = False) -> Expression:
        names = self.names | self.optional_names if takes_optional else self.names
        condition = field.read(parse_expression, names, BOOLEAN)
        if condition:
            self.scenarios.check_condition(condition, field)
        return condition or ALWAYS

    def _add_fact(self, fact_id: str, field: Cursor) -> None:
        options = {key: option.text() for key, option in field["options"].items()}
        fact = Fact(
            id=fact_id,
            type=field.get("type", "boolean"),
            name=field.text_at("name"),
            when=self._condition(field["when"]),
            options=options,
            unit=read_unit(field),
            min=field["min"].read(parse_number),
            max=field["max"].read(parse_number),
            plausible=read_range(field["plausible"]),
            may_be_zero=field.get("may_be_zero", False),
            optional=field.get("optional", False),
            per_works=field.get("per_works", False),
            help=field.text_at("help"),
        )
        if (fact.type in ("choice", "list")) != bool(options) and not field.was_rejected:
            field.report("options", msg("A choice or a list needs `options`. No other fact does."))
        if len({fold_key(option) for option in options}) < len(options):
            field["options"].report("options", msg("Two options differ only in letter case."))
        names = self.optional_names if fact.optional else self.names
        for name in fact.names:
            if name in self.names or name in self.optional_names:
                field.report_defined_twice(name)
            names[name] = {"choice": tuple(options), "number": NUMBER}.get(fact.type, BOOLEAN)
        self.facts[fact_id] = fact

    def _constraint(self, field: Cursor, takes_optional: bool = False) -> Constraint:
        return Constraint(
            must=self._condition(field["must"], takes_optional),
            fact=field["fact"].one_of(self.facts) or "",
            clause=field.get("clause", ""),
            message=field.text_at("message"),
            unless_uses=read_material(field["unless_uses"]),
            if_uses=read_material(field["if_uses"]),
        )

    def _typical(self, field: Cursor) -> Typical:
        applies = self._condition(field["applies"])
        low, high = (
            field[end].read(parse_expression, self.names, NUMBER) for end in ("low", "high")
        )
        if low and high:
            self.scenarios.check_cases([Case(applies, low, high)], field)
        return Typical(applies, low or ALWAYS, high or ALWAYS, field.text_at("source"))

    def _requirement(self, requirement_id: str, field: Cursor) -> Requirement:
        return Requirement(
            id=requirement_id,
            clause=field.get("clause", ""),
            name=field.text_at("name"),
            text=field.text_at("text"),
            applies=self._condition(field["applies"]),
            advisory=field.get("advisory", False),
            notes=field["notes"].texts(),
        )

    def _alternatives(self, indicators: Mapping[str, Indicator]) -> dict[str, Alternative]:
        groups: dict[str, Alternative] = {}
        for key, field in self.root["alternatives"].items():
            if key in indicators or self.root["requirements"][key]:
                field.report_defined_twice(key)
            rows: list[str] = []
            for each in field["rows"]:
                row = each.one_of(indicators)
                if row in rows or any(row in group.rows for group in groups.values()):
                    message = msg(
                        "`{name}` is already in a group of alternatives. "
                        "A row counts once, so remove it here.",
                        name=row,
                    )
                    each.report("bad-alternatives", message)
                elif row and indicators[row].advisory:
                    message = msg(
                        "`{name}` is advisory, so it cannot stand in for another row. "
                        "Remove it here.",
                        name=row,
                    )
                    each.report("bad-alternatives", message)
                elif row:
                    rows.append(row)
            at_least = field["at_least"].read(parse_expression, self.names, NUMBER)
            if at_least and len(rows) == len(field["rows"].value or ()):
                self.scenarios.check_count(at_least, len(rows), field["at_least"])
            name, clause = field.text_at("name"), field.get("clause", "")
            groups[key] = Alternative(key, name, clause, tuple(rows), at_least or ALWAYS)
        return groups

    def _carriers(self, library: Library) -> tuple[str, ...]:
        named = (each.one_of(library.carriers) for each in self.root["carriers"])
        return tuple(dict.fromkeys(filter(None, named)))

    def _check_whole_works(self, indicators: Iterable[Indicator], method: Method) -> None:
        """A row is held against the inventory's sum, so they must be in one unit."""
        for row in indicators:
            if not row.inventory or not self.root.document.valid:
                continue
            field = self.root["indicators"][row.id]["inventory"]
            unit = f"{INVENTORY_UNITS[row.inventory]}/{method.functional_unit.unit}"
            if not method:
                field.report("required", needs("inventory", "lca"))
            elif factor(row.unit, unit) != 1:
                message = msg(
                    "A row that is held against the inventory must be in {unit}.", unit=unit
                )
                field.report("wrong-unit", message)

    def _with_footprint(self, row: Indicator, method: Method) -> Indicator:
        field, per = self.root["indicators"][row.id]["footprint"], method.functional_unit
        category = method.categories.get(field.one_of(method.categories) or "")
        if category is None or not self.root.document.valid:
            return row
        unit = f"{category.unit}/{per.unit}"
        if scale := row.unit and unit_scale(unit, row.unit):
            return replace(row, footprint=category.id, footprint_scale=scale / per.amount)
        message = msg("A row that is held against the inventory must be in {unit}.", unit=unit)
        field.report("wrong-unit", message)
        return row

    def _check_shared_ids(self) -> None:
        sections = [self.root[name] for name in ("facts", "requirements", "indicators")]
        for first, second in combinations(sections, 2):
            for key, field in ((key, each) for key, each in second.items() if first[key]):
                message = msg(
                    "`{id}` is an id under `{section}` too, so one reason in a record's "
                    "`confirmed` would close the doubts of both. Rename one.",
                    id=key,
                    section=first.path[-1],
                )
                field.report("shared-id", message, Severity.WARNING)

    def _check_levels(self, indicators: Iterable[Indicator]) -> None:
        rules = [rule for row in indicators for rule in (row, *row.parts.values())]
        is_used = any(case.levels for rule in rules for case in rule.cases)
        if self.root["levels"] and not is_used and self.root.document.valid:
            message = msg(
                "No limit is given by level, so every product that conforms would reach the best. "
                "Write limits as in `max: {{{level}: …}}`, or remove `levels`.",
                level=next(iter(self.root["levels"].value)),
            )
            self.root["levels"].report("unused-levels", message, Severity.WARNING)
