"""The sheets of a standard's form, with the rows that the standard gives them."""

from collections.abc import Iterator
from dataclasses import replace

from greensheet.model.expression import ALWAYS
from greensheet.model.standard import Fact, Indicator, Requirement, Standard
from greensheet.model.text import msg
from greensheet.wording.labels import clause_label, unit_label
from greensheet.wording.language import Language
from greensheet.wording.rule_words import RuleWords
from greensheet.workbook import instructions, tables
from greensheet.workbook.tables import UNIT, Column, Holds, Row, Sheet, closed, wanted

LINE_SHEETS = (msg("Materials"), msg("Energy"), msg("Water"), msg("Emissions"))
IMPROVEMENT_ROWS = 5


def blank_sheets(standard: Standard, _: Language) -> list[Sheet]:
    words, unit = RuleWords(standard, _), standard.lca.functional_unit.text
    guide = [
        Row({"topic": _.say(t), "guide": _.say(text)}) for t, text in instructions.GUIDE_TOPICS
    ]
    product = [
        *_items(_("Product"), instructions.PRODUCT, _),
        *_items(_("Producer"), instructions.PRODUCER, _),
        *([_heading(_("Facts about the product"))] if standard.facts else []),
        *(row for fact in standard.facts.values() for row in _fact(fact, words)),
    ]
    report = [
        *_items(_("Life-cycle assessment report"), instructions.REPORT, _),
        _heading(_("The producer's plan")),
        *(improvement_row(_) for _n in range(IMPROVEMENT_ROWS)),
    ]
    requirements = [_requirement(rule, words) for rule in standard.requirements.values()]
    formulas = [rule.formula for rule in standard.indicators.values() if rule.formula]
    has_carriers = any(term.carriers for each in formulas for term in each.inputs.values())
    title = msg("{text}", text=f"{standard.number} {_.say(standard.title)}".strip())
    inputs = Sheet(msg("Inputs"), instructions.INPUTS_NOTE, tables.INPUTS, [*_inputs(words)])
    carriers = Sheet(msg("Carriers"), instructions.CARRIERS_NOTE, tables.CARRIERS)
    return [
        Sheet(msg("How to fill in"), title, tables.GUIDE, guide),
        Sheet(msg("Product"), instructions.PRODUCT_NOTE, tables.FIELDS, product),
        Sheet(msg("Parameters"), instructions.PARAMETERS_NOTE, tables.PARAMETERS),
        Sheet(
            msg("Basic requirements"),
            instructions.REQUIREMENTS_NOTE,
            tables.REQUIREMENTS,
            requirements,
        ),
        Sheet(
            msg("Indicators"),
            instructions.INDICATORS_NOTE,
            tables.INDICATORS,
            [*_indicators(words)],
        ),
        *([inputs] if formulas else []),
        *([carriers] if has_carriers else []),
        *(
            Sheet(name, instructions.lines_note(what, unit), table)
            for name, what, table in zip(
                LINE_SHEETS, instructions.LINES_NOTE, tables.INVENTORY, strict=True
            )
        ),
        Sheet(msg("LCA report"), instructions.REPORT_NOTE, tables.FIELDS, report),
        Sheet(msg("Documents"), instructions.DOCUMENTS_NOTE, tables.DOCUMENTS),
    ]


def improvement_row(_: Language) -> Row:
    name, answer, hint = instructions.IMPROVEMENT
    return _field(instructions.IMPROVEMENTS, _.say(name), answer, _.say(hint))


def _heading(text: str) -> Row:
    return Row({"name": text}, is_heading=True)


def _field(key: str, name: str, answer: Column, hint: str, unit: str = "") -> Row:
    cells = {"field": key, "name": name, "help": hint, "unit": unit}
    return Row(cells, {"answer": answer, "unit": UNIT if unit else closed(UNIT)})


def _items(heading: str, items: instructions.Items, _: Language) -> Iterator[Row]:
    yield _heading(heading)
    for key, (name, answer, hint) in items.items():
        yield _field(key, _.say(name), answer, _.say(hint))


def _fact(fact: Fact, words: RuleWords) -> Iterator[Row]:
    _, key = words.language, f"facts.{fact.id}"
    hint = _("Required.")
    if fact.when is not ALWAYS:
        hint = _("Only if: {condition}", condition=words.condition(fact.when))
    if fact.type == "list":
        for option, name in fact.options.items():
            label = _("{name}: {value}", name=fact.name, value=name)
            yield _field(f"{key}.{option}", label, wanted(instructions.YES_NO), hint)
        return
    answer = {
        "boolean": instructions.YES_NO,
        "choice": replace(instructions.YES_NO, choices=key),
        "number": replace(tables.ANSWER, holds=Holds.FIGURE),
    }[fact.type]
    yield _field(key, _.say(fact.name), wanted(answer), hint, unit_label(fact.unit, _.code))


def _name(rule: Requirement | Indicator, _: Language) -> str:
    return _("{name} (advisory)", name=rule.name) if rule.advisory else _.say(rule.name)


def _requirement(rule: Requirement, words: RuleWords) -> Row:
    _ = words.language
    text = f"{clause_label(rule.clause, _.code)} {_.say(rule.text)}"
    if rule.applies is not ALWAYS:
        text += "\n" + _("Only if: {condition}", condition=words.condition(rule.applies))
    return Row({"requirement": rule.id, "name": _name(rule, _), "text": text})


def _indicators(words: RuleWords) -> Iterator[Row]:
    standard = words.standard
    for group, name in standard.groups.items():
        if rules := [rule for rule in standard.indicators.values() if rule.group == group]:
            yield _heading(words.language.say(name))
            yield from (_indicator(rule, words) for rule in rules)


def _indicator(rule: Indicator, words: RuleWords) -> Row:
    _ = words.language
    cells = {
        "indicator": rule.id,
        "name": _name(rule, _),
        "applies": _numbered([words.condition(case.applies) for case in rule.cases]),
        "limit": _numbered([words.limit(rule, case) for case in rule.cases]),
        "unit": unit_label(rule.unit, _.code),
        "asked": _.say(rule.evidence),
    }
    own = [] if rule.unit else [closed(column) for column in (UNIT, *tables.FIGURES)]
    if any(case.attested or case.no_limit for case in rule.cases):
        own.append(wanted(tables.MET))
    return Row(cells, {column.key: column for column in own})


def _numbered(lines: list[str]) -> str:
    if len(lines) == 1:
        return lines[0]
    return "\n".join(f"({number}) {line}" for number, line in enumerate(lines, 1))


def _inputs(words: RuleWords) -> Iterator[Row]:
    _ = words.language
    for rule in words.standard.indicators.values():
        if rule.formula is None:
            continue
        yield _heading(f"{_.say(rule.name)} = {words.formula(rule)}")
        for term in rule.formula.inputs.values():
            hint = _("The year's total.") if term.yearly else ""
            cells = {
                "input": f"{rule.id}.{term.id}",
                "name": _.say(term.name),
                "unit": unit_label(term.unit, _.code),
                "help": _("A total here, or a list on the Carriers sheet.")
                if term.carriers
                else hint,
            }
            yield Row(cells)
