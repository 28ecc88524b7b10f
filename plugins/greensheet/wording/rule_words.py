"""A standard's rules in words, apart from any product."""

from greensheet.model.expression import ALWAYS, Binary, Constant, Expression, Logic, Name, Not
from greensheet.model.standard import Case, Fact, Indicator, Requirement, Standard
from greensheet.wording.figures import range_text
from greensheet.wording.labels import arithmetic, with_unit
from greensheet.wording.language import LANGUAGES, Language

COMPARISONS = {"==": "=", "!=": "≠", "<": "<", "<=": "≤", ">": ">", ">=": "≥"}


class RuleWords:
    def __init__(self, standard: Standard, language: Language) -> None:
        self.standard, self.language = standard, language

    def fact_name(self, name: str) -> str:
        fact = self.standard.fact_named(name)
        return self.language.say(fact.options[name] if fact.type == "list" else fact.name)

    def condition(self, expression: Expression, nested: bool = False) -> str:
        _ = self.language
        match expression:
            case Name(name):
                return self.fact_name(name)
            case Not(Name(name)):
                return _("not: {condition}", condition=self.fact_name(name))
            case Not(operand):
                return _("not: {condition}", condition=self.condition(operand, nested=True))
            case Logic(parts=(only,)):
                return self.condition(only, nested)
            case Logic(any_of, parts):
                joint = _(" or ") if any_of else _(" and ")
                text = joint.join(self.condition(part, nested=True) for part in parts)
                return f"({text})" if nested else text
            case Binary(sign, Name(name), Constant(str(option))):
                choice = _.say(self.standard.facts[name].options[option])
                return f"{self.fact_name(name)} {COMPARISONS[sign]} {choice}"
            case Binary(sign, left, right) if sign in COMPARISONS:
                return f"{self.condition(left)} {COMPARISONS[sign]} {self.condition(right)}"
        return _("Always") if expression is ALWAYS else arithmetic(expression, self.fact_name)

    def limit(self, rule: Indicator, case: Case) -> str:
        """The limit with its unit, or what an assessor must find, or why there is no limit."""
        if case.attested or case.no_limit:
            return self.language.say(case.attested or case.no_limit)
        low, high = (arithmetic(e, self.fact_name) if e else None for e in (case.min, case.max))
        return with_unit(range_text(low, high), rule.unit, self.language.code)

    def short_limit(self, rule: Indicator, case: Case) -> str:
        """For a narrow cell."""
        if case.attested or case.no_limit:
            return self.language("attested") if case.attested else self.language("No limit is set")
        ends = [end for end in (case.min, case.max) if end]
        if names := [self.fact_name(name) for end in ends for name in end.names()]:
            return self.language("Depends on: {facts}", facts=names)
        return self.limit(rule, case)

    def formula(self, rule: Indicator) -> str:
        if rule.formula is None:
            return ""
        inputs = rule.formula.inputs
        return arithmetic(rule.formula.expression, lambda key: self.language.say(inputs[key].name))

    def cases(self, rule: Indicator) -> list[str]:
        lines = []
        for case in rule.cases:
            when = "" if case.applies is ALWAYS else f" [{self.condition(case.applies)}]"
            lines.append(self.limit(rule, case) + when)
        return lines


def hover_help(standard: Standard, rule: Fact | Requirement | Indicator) -> str:
    """In every language, since an editor's language is not known."""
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
