"""A standard as the public JSON."""

from greensheet.api.values import FORMAT, Json, number, text_json
from greensheet.model.expression import Constant, Expression
from greensheet.model.fraction import Fraction
from greensheet.model.standard import Case, Indicator, Standard
from greensheet.model.text import Passage
from greensheet.wording.language import LANGUAGES, Language
from greensheet.wording.rule_words import RuleWords


def standard_json(standard: Standard) -> Json:
    words = [RuleWords(standard, Language(code)) for code in LANGUAGES]
    unit = standard.lca.functional_unit
    per = {"amount": number(unit.amount), "unit": unit.unit, "text": text_json(unit.text)}
    return {
        "format": FORMAT,
        "id": standard.id,
        "name": text_json(standard.name),
        "title": text_json(standard.title),
        "number": standard.number or None,
        "issuer": text_json(standard.issuer),
        "issued": standard.issued or None,
        "effective": standard.effective or None,
        "scope": _passage(standard.scope),
        "notes": list(map(text_json, standard.notes)),
        "successor": text_json(standard.successor),
        "ends": standard.ends or None,
        "badge": text_json(standard.badge),
        "attachments": {key: text_json(name) for key, name in standard.attachments.items()},
        "samples": standard.sample_rule or None,
        "levels": {key: text_json(name) for key, name in standard.levels.items()},
        "facts": {
            key: {
                "type": fact.type,
                "name": text_json(fact.name),
                "unit": fact.unit or None,
                "options": {option: text_json(name) for option, name in fact.options.items()},
            }
            for key, fact in standard.facts.items()
        },
        "routes": {key: text_json(route.name) for key, route in standard.routes.items()},
        "groups": {key: text_json(name) for key, name in standard.groups.items()},
        "requirements": {
            key: {
                "name": text_json(rule.name),
                "clause": rule.clause,
                "text": text_json(rule.text),
                "advisory": rule.advisory,
                "applies": _condition(rule.applies, words),
            }
            for key, rule in standard.requirements.items()
        },
        "indicators": {key: _indicator(rule, words) for key, rule in standard.indicators.items()},
        "alternatives": {
            key: {
                "name": text_json(group.name),
                "clause": group.clause,
                "rows": list(group.rows),
                "at_least": _fixed(group.at_least),
                "text": {each.language.code: each.alternative(group) for each in words},
            }
            for key, group in standard.alternatives.items()
        },
        "functional_unit": per if standard.lca else None,
        "stages": {key: text_json(stage.name) for key, stage in standard.lca.stages.items()},
        "impacts": {
            key: {
                "name": text_json(category.name),
                "unit": category.unit,
                "clause": category.clause,
                "to": list(category.compartments),
                "factors": {name: number(factor) for name, factor in category.factors.items()},
            }
            for key, category in standard.lca.categories.items()
        },
    }


def _passage(passage: Passage) -> Json:
    return {"clause": passage.clause, "text": text_json(passage.text)}


def _condition(condition: Expression, words: list[RuleWords]) -> dict[str, str]:
    return {each.language.code: each.condition(condition) for each in words}


def _indicator(rule: Indicator, words: list[RuleWords]) -> Json:
    return {
        "name": text_json(rule.name),
        "group": rule.group,
        "stage": rule.stage or None,
        "clause": rule.clause,
        "unit": rule.unit or None,
        "basis": rule.basis or None,
        "advisory": rule.advisory,
        "method": text_json(rule.method),
        "evidence": text_json(rule.evidence),
        "notes": list(map(text_json, rule.notes)),
        "cases": [_case(rule, case, words) for case in rule.cases],
        "parts": {
            key: {
                "name": text_json(part.name),
                "clause": part.clause,
                "unit": part.unit or None,
                **_limit(part, part.cases[0], words),
            }
            for key, part in rule.parts.items()
        },
        "parts_need_finding": rule.parts_need_finding,
    }


def _case(rule: Indicator, case: Case, words: list[RuleWords]) -> Json:
    computed = "parts" if rule.parts else "limit"
    return {
        "kind": "attested" if case.attested else "no_limit" if case.no_limit else computed,
        "applies": _condition(case.applies, words),
        **_limit(rule, case, words),
        "footnotes": list(map(_passage, (*rule.footnotes, *case.footnotes))),
    }


def _limit(rule: Indicator, case: Case, words: list[RuleWords]) -> Json:
    return {
        "text": {each.language.code: each.limit(rule, case) for each in words},
        **_ends(case),
        "above": case.above,
        "below": case.below,
        "not_detected": case.not_detected,
        "levels": {key: _ends(each) for key, each in case.levels.items()},
    }


def _ends(case: Case) -> Json:
    return {"min": _fixed(case.min), "max": _fixed(case.max)}


def _fixed(end: Expression | None) -> float | None:
    is_number = isinstance(end, Constant) and isinstance(end.value, Fraction)
    return number(end.evaluate({})) if end and is_number else None
