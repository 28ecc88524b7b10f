"""A standard's rules in words, apart from any product."""

from collections.abc import Callable

from greensheet.model.expression import ALWAYS, Constant, Expression, Values
from greensheet.model.standard import Alternative, Case, Fact, Indicator, Requirement, Standard
from greensheet.wording.expression_words import ExpressionWords
from greensheet.wording.figures import range_text
from greensheet.wording.labels import unit_label, with_unit
from greensheet.wording.language import LANGUAGES, Language


class RuleWords:
    def __init__(self, standard: Standard, language: Language) -> None:
        self.standard, self.language = standard, language

    def fact_name(self, name: str) -> str:
        fact = self.standard.fact_named(name)
        return self.language.say(fact.options[name] if fact.type == "list" else fact.name)

    def level_name(self, level: str) -> str:
        return self.language.say(self.standard.levels[level])

    def condition(self, expression: Expression) -> str:
        """Any expression of the facts: a condition, or the end of a limit."""
        words = ExpressionWords(self.language, self.fact_name, self._option, unit=self._unit)
        return words.say(expression)

    def worked(
        self, expression: Expression, term: Callable[[str], str], values: Values | None = None
    ) -> str:
        """`term` gives each name's text. With `values`, what they do not lead to is left out."""
        return ExpressionWords(self.language, term, self._option, values).say(expression)

    def limit(self, rule: Indicator, case: Case) -> str:
        """The limit with its unit, or what an assessor must find, or why there is no limit."""
        _ = self.language
        if case.attested or case.no_limit:
            return _.say(case.attested or case.no_limit)
        if case.not_detected:
            return _("Not detected")
        if case.levels:
            return _("; ").join(self.level_limits(rule, case))
        if rule.parts:
            return _("; ").join(self.part_limits(rule))
        words = ExpressionWords(_, self.fact_name, self._option)
        low, high = (words.side(end) if end else None for end in (case.min, case.max))
        return with_unit(range_text(low, high, case.above, case.below), rule.unit, _.code)

    def level_limits(self, rule: Indicator, case: Case) -> list[str]:
        """A case's limit at each level, best first."""
        return [
            self.language.pair(self.level_name(key), self.limit(rule, each))
            for key, each in case.levels.items()
        ]

    def part_limits(self, rule: Indicator) -> list[str]:
        """The limit of each of a row's parts."""
        return [
            self.language.pair(part.name, self.limit(part, part.cases[0]))
            for part in rule.parts.values()
        ]

    def parts_rule(self, rule: Indicator) -> str:
        """How its parts decide a row."""
        if rule.parts_need_finding:
            return self.language(
                "Any part beyond its limit fails the row. "
                "A finding says which parts must be measured."
            )
        return self.language("Every part must meet its limit.")

    def alternative(self, group: Alternative) -> str:
        count = self.condition(group.at_least)
        return self.language(
            "At least {n} of these must pass: {rows}",
            n=count if isinstance(group.at_least, Constant) else f"({count})",
            rows=[self.standard.indicators[key].name for key in group.rows],
        )

    def short_limit(self, rule: Indicator, case: Case) -> str:
        """A limit in few enough words for a narrow cell."""
        _ = self.language
        if rule.parts:
            return _("Limits for {n} parts", n=len(rule.parts))
        if case.attested or case.no_limit:
            return _("attested") if case.attested else _("No limit is set")
        if names := dict.fromkeys(name for end in case.expressions for name in end.names()):
            return _("Depends on: {facts}", facts=list(map(self.fact_name, names)))
        return self.limit(rule, case)

    def formula(self, rule: Indicator) -> str:
        if rule.formula is None:
            return ""
        inputs = rule.formula.inputs
        return self.worked(rule.formula.expression, lambda key: self.language.say(inputs[key].name))

    def formula_with_units(self, rule: Indicator) -> str:
        """A formula with each input's unit, which explains any conversion in it."""
        if rule.formula is None:
            return ""
        _, inputs = self.language, rule.formula.inputs

        def term(key: str) -> str:
            return f"{_.say(inputs[key].name)} [{unit_label(inputs[key].unit, _.code)}]"

        text = self.worked(rule.formula.expression, term)
        if rule.formula.valid:
            return text
        return _(
            "{formula}. Its units do not agree with the row's, so it passes no product.",
            formula=text,
        )

    def cases(self, rule: Indicator) -> list[str]:
        lines = []
        for case in rule.cases:
            when = "" if case.applies is ALWAYS else f" [{self.condition(case.applies)}]"
            lines.append(self.limit(rule, case) + when)
        return lines

    def _unit(self, name: str) -> str:
        return unit_label(self.standard.fact_named(name).unit, self.language.code)

    def _option(self, name: str, choice: str) -> str:
        return self.language.say(self.standard.facts[name].options[choice])


def hover_help(standard: Standard, rule: Fact | Requirement | Indicator) -> str:
    """Help for a code editor, in every language, since its user's is not known."""
    paragraphs = []
    for code in LANGUAGES:
        lines = [rule.name.get(code)]
        if isinstance(rule, Indicator):
            lines += RuleWords(standard, Language(code)).cases(rule)
        elif isinstance(rule, Requirement):
            lines.append(rule.text.get(code))
        else:
            lines += [f"{key}: {name.get(code)}" for key, name in rule.options.items()]
            lines += [rule.unit] if rule.unit else []
        paragraphs.append("\n".join(lines))
    return "\n\n".join(paragraphs)
