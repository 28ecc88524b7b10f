"""The facts given for a record that is not written yet, and the rules that they leave open."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from greensheet.model.digits import show_exactly
from greensheet.model.expression import Constant, Expression, Logic, NoLimit, Not, Values
from greensheet.model.fraction import Fraction
from greensheet.model.problem import Problem
from greensheet.model.record import Record
from greensheet.model.standard import YEAR, Case, Fact, Indicator, Standard
from greensheet.model.text import fold_key
from greensheet.reading.document.schema_check import Checker
from greensheet.reading.document.tree import Document, Node
from greensheet.reading.record.facts import read_facts
from greensheet.reading.record.record_schema import record_schema

LIST_SEPARATOR = re.compile("[,，、;；]")


@dataclass(frozen=True)
class GivenFacts:
    standard: Standard
    given: Mapping[str, Any]  # as a record spells them
    values: Values
    problems: list[Problem]

    def truth(self, condition: Expression) -> bool | None:
        """Whether a condition holds. None while it depends on a fact that is not given."""
        if isinstance(condition, Not):
            operand = self.truth(condition.operand)
            return None if operand is None else not operand
        if isinstance(condition, Logic):
            parts = {self.truth(part) for part in condition.parts}
            if condition.any_of in parts:
                return condition.any_of
            return None if None in parts else not condition.any_of
        try:
            return bool(condition.evaluate(self.values))
        except (KeyError, ZeroDivisionError, NoLimit):
            return None

    def might_hold(self, condition: Expression) -> bool:
        return self.truth(condition) is not False

    def cases(self, rule: Indicator) -> list[Case]:
        return [case for case in rule.cases if self.might_hold(case.applies)]

    def worked_out(self, case: Case) -> Case:
        """The case with a number for each end of its limit whose facts are all given."""
        low, high = (end and self.number(end) for end in (case.min, case.max))
        levels = {level: self.worked_out(each) for level, each in case.levels.items()}
        return replace(case, min=low, max=high, levels=levels)

    def number(self, expression: Expression) -> Expression:
        """The expression as a constant if the facts given decide it, else unchanged."""
        if isinstance(expression, Constant):
            return expression
        try:
            number = expression.evaluate(self.values)
        except (KeyError, ZeroDivisionError, NoLimit):
            return expression
        return Constant(number, show_exactly(number))

    @property
    def asked(self) -> list[Fact]:
        return [fact for fact in self.standard.facts.values() if self.might_hold(fact.when)]

    @property
    def lacking(self) -> list[str]:
        """The facts that are not given and are needed for certain."""
        needed = (fact for fact in self.asked if not fact.optional)
        return [f.id for f in needed if f.id not in self.given and self.truth(f.when)]


def read_given_facts(typed: Mapping[str, str], standard: Standard, year: int) -> GivenFacts:
    """Read typed facts as a record's are read, except that some may be left out."""
    lists = {fact.id for fact in standard.facts.values() if fact.type == "list"}
    facts = {
        name: _list(text) if fold_key(name) in lists else Node(text) for name, text in typed.items()
    }
    document = Document("")
    document.root = Node({"standard": Node(standard.id), "facts": Node(facts)})
    field = Checker(record_schema(standard) | {"required": []}).check(document)["facts"]
    _, values, _ = read_facts(field, standard, year)
    if YEAR.id not in standard.facts:
        del values[YEAR.id]  # a placeholder, which must not rule out a row
    problems = [problem for problem in document.problems if problem.code != "missing-fact"]
    return GivenFacts(standard, field.value or {}, values, problems)


def facts_in_year(
    record: Record, year: int, given: Mapping[str, Any], standard: Standard
) -> GivenFacts:
    """A valid record's facts, as they stand in another year."""
    values = dict(record.values)
    if YEAR.id not in standard.facts:
        values[YEAR.id] = Fraction(year)
    return GivenFacts(standard, given, values, [])


def _list(text: str) -> Node:
    return Node([Node(item.strip()) for item in LIST_SEPARATOR.split(text.strip("[]"))])
