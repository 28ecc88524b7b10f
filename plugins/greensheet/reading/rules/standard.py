"""A standard's file as a Standard."""

from dataclasses import replace
from fractions import Fraction

from greensheet.model.expression import ALWAYS, Expression
from greensheet.model.standard import (
    Case,
    Constraint,
    Fact,
    Formula,
    Indicator,
    Input,
    Requirement,
    Route,
    Standard,
)
from greensheet.model.text import Passage, fold_key, msg
from greensheet.reading.document.field import Field
from greensheet.reading.document.schema_check import base_checker
from greensheet.reading.document.tree import Document
from greensheet.reading.rules.expressions import (
    BOOLEAN,
    NUMBER,
    Type,
    parse_expression,
    parse_limit,
)
from greensheet.reading.rules.library import Library
from greensheet.reading.rules.method import read_method, read_passage, read_range
from greensheet.reading.rules.scenarios import Scenarios
from greensheet.reading.values.numbers import parse_number
from greensheet.reading.values.units import factor, parse_unit


def read_standard(standard_id: str, document: Document, library: Library) -> Standard | None:
    root = base_checker("standard").check(document)
    standard = _Reader(root).standard(standard_id, library) if root else None
    return standard if document.valid else None


class _Reader:
    def __init__(self, root: Field) -> None:
        self.root = root
        self.names: dict[str, Type] = {}
        self.facts: dict[str, Fact] = {}
        self.scenarios = Scenarios(self.facts, ())
        for fact_id, field in root["facts"].items():
            self._add_fact(fact_id, field)
        self.constraints = tuple(map(self._constraint, root["constraints"]))
        self.scenarios = Scenarios(self.facts, self.constraints)
        self.footnotes = {key: read_passage(field) for key, field in root["footnotes"].items()}
        self.groups = {key: field.text() for key, field in root["groups"].items()}
        self.formulas = {key: self._formula(field) for key, field in root["formulas"].items()}

    def standard(self, standard_id: str, library: Library) -> Standard:
        root = self.root
        return Standard(
            id=standard_id,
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
            expectations=tuple(map(self._constraint, root["expectations"])),
            routes={
                key: Route(key, field.text_at("name"), self._condition(field["when"]))
                for key, field in root["routes"].items()
            },
            groups=self.groups,
            requirements={k: self._requirement(k, f) for k, f in root["requirements"].items()},
            footnotes=self.footnotes,
            indicators={k: self._indicator(k, f) for k, f in root["indicators"].items()},
            lca=read_method(root["lca"], self.facts, library),
        )

    def _condition(self, field: Field) -> Expression:
        condition = field.read(parse_expression, self.names, BOOLEAN)
        if condition:
            self.scenarios.check_condition(condition, field)
        return condition or ALWAYS

    def _add_fact(self, fact_id: str, field: Field) -> None:
        options = {key: option.text() for key, option in field["options"].items()}
        fact = Fact(
            id=fact_id,
            type=field.get("type", "boolean"),
            name=field.text_at("name"),
            when=self._condition(field["when"]),
            options=options,
            unit=_unit(field),
            min=field["min"].read(parse_number),
            max=field["max"].read(parse_number),
            plausible=read_range(field["plausible"]),
            may_be_zero=field.get("may_be_zero", False),
        )
        if (fact.type in ("choice", "list")) != bool(options) and not field.was_rejected:
            field.report("options", msg("A choice or a list needs `options`. No other fact does."))
        if len({fold_key(option) for option in options}) < len(options):
            field["options"].report("options", msg("Two options differ only in letter case."))
        for name in fact.names:
            if name in self.names:
                field.report_defined_twice(name)
            self.names[name] = {"choice": tuple(options), "number": NUMBER}.get(fact.type, BOOLEAN)
        self.facts[fact_id] = fact

    def _constraint(self, field: Field) -> Constraint:
        return Constraint(
            must=self._condition(field["must"]),
            fact=field["fact"].one_of(self.facts) or "",
            clause=field.get("clause", ""),
            message=field.text_at("message"),
        )

    def _requirement(self, requirement_id: str, field: Field) -> Requirement:
        return Requirement(
            id=requirement_id,
            clause=field.get("clause", ""),
            name=field.text_at("name"),
            text=field.text_at("text"),
            applies=self._condition(field["applies"]),
            advisory=field.get("advisory", False),
            notes=field["notes"].texts(),
        )

    def _formula(self, field: Field) -> Formula:
        inputs = {
            key: Input(
                id=key,
                name=each.text_at("name"),
                unit=_unit(each),
                carriers=each.get("carriers", False),
                yearly=each.get("yearly", False),
                fixed=each.get("fixed", False),
            )
            for key, each in field["inputs"].items()
        }
        for term in inputs.values():
            if term.carriers and factor("kgce", term.unit) is None:
                message = msg("An input that takes carriers needs a unit of energy, such as kgce.")
                field["inputs"][term.id].report("wrong-unit", message)
        names = dict.fromkeys(inputs, NUMBER)
        expression = field["expression"].read(parse_expression, names, NUMBER)
        if expression and (unused := tuple(key for key in inputs if key not in expression.names())):
            message = msg("The expression does not use {names}. Correct one of them.", names=unused)
            field["expression"].report("unused-input", message)
        return Formula(field.get("clause", ""), expression or ALWAYS, inputs)

    def _indicator(self, indicator_id: str, field: Field) -> Indicator:
        unit = _unit(field)
        problems_before = len(field.document.problems)
        has_unit = bool(field["unit"]) or field["unit"].was_rejected
        cases = tuple(self._case(each, has_unit) for each in field["cases"])
        if len(field.document.problems) == problems_before and not field["cases"].was_rejected:
            self.scenarios.check_cases(cases, field["cases"])
        is_share = field.get("share", unit in ("%", "ppm"))
        formula = self.formulas.get(field["formula"].one_of(self.formulas) or "")
        stages = self.root["lca"]["stages"]
        return Indicator(
            id=indicator_id,
            name=field.text_at("name"),
            group=field["group"].one_of(self.groups) or "",
            stage=(field["stage"].one_of(stages.value) if stages else None) or "",
            clause=field.get("clause", ""),
            unit=unit,
            method=field.text_at("method"),
            evidence=field.text_at("evidence"),
            formula=formula and _in_unit(formula, unit),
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
            inventory=field.get("inventory", ""),
        )

    def _case(self, field: Field, has_unit: bool) -> Case:
        has_limit = bool(field["min"] or field["max"])
        kinds = has_limit + bool(field["attested"]) + bool(field["no_limit"])
        if kinds != 1 and not field.was_rejected:
            message = msg("A case has a limit (`min`, `max`), or `attested`, or `no_limit`: one.")
            field.report("bad-case", message)
        if (has_limit or field["no_limit"]) and not has_unit:
            field.report("bad-case", msg("An indicator with a figure needs a `unit`."))
        return Case(
            applies=field["applies"].read(parse_expression, self.names, BOOLEAN) or ALWAYS,
            min=field["min"].read(parse_limit, self.names),
            max=field["max"].read(parse_limit, self.names),
            attested=field.text_at("attested"),
            no_limit=field.text_at("no_limit"),
            footnotes=self._footnotes(field),
        )

    def _footnotes(self, field: Field) -> tuple[Passage, ...]:
        keys = (each.one_of(self.footnotes) for each in field["footnotes"])
        return tuple(self.footnotes[key] for key in keys if key)


def _unit(field: Field) -> str:
    return str(field.get("unit")) if field["unit"].read(parse_unit) else ""


def _whole_in(unit: str) -> Fraction | None:
    scale = factor("%", unit)
    return scale and 100 * scale


def _in_unit(formula: Formula, unit: str) -> Formula:
    """Inputs with no unit of their own, such as the parts of a sum, take the indicator's."""
    inputs = {key: replace(term, unit=term.unit or unit) for key, term in formula.inputs.items()}
    return replace(formula, inputs=inputs)
