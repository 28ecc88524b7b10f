"""The sheets of a standard's form, with the rows that the standard gives them."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from greensheet.model.confidential import items_of
from greensheet.model.expression import ALWAYS, Expression, Logic, Not
from greensheet.model.keys import Key
from greensheet.model.standard import Case, Fact, Indicator, Requirement, Standard
from greensheet.model.text import Message, msg
from greensheet.wording.labels import WITHHELD, clause_label, unit_label
from greensheet.wording.language import Language
from greensheet.wording.plain_fields import CONFIDENTIAL, LCA, PRODUCER, REGISTER, product_keys
from greensheet.wording.rule_words import RuleWords
from greensheet.workbook import instructions, tables
from greensheet.workbook.choices import takes_carriers
from greensheet.workbook.tables import (
    ANSWER,
    UNIT,
    CellType,
    Column,
    Sheet,
    SheetRow,
    expected,
    read_only,
)

LINE_SHEETS = (msg("Materials"), msg("Energy"), msg("Water"), msg("Emissions"))
INPUTS_SHEET, PARTS_SHEET = msg("Inputs"), msg("Itemised results")
CONFIRMATIONS_SHEET = Sheet(
    msg("Confirmations"), instructions.CONFIRMATIONS_NOTE, tables.CONFIRMATIONS
)
WORKS_PART = msg("[Works' part]")
IMPROVEMENT_ROWS = 5
MOST_LIMITS = 12  # in one cell
FIGURE = replace(ANSWER, cell_type=CellType.FIGURE)
YES_NO = replace(ANSWER, cell_type=CellType.CHOICE, choices="yes_no")


def blank_sheets(standard: Standard, _: Language, submit_to: str = "") -> list[Sheet]:
    """The sheets that the standard has a use for, in their order."""
    words = RuleWords(standard, _)
    topics: list[tuple[Message, Message | str]]
    topics = [*instructions.GUIDE_TOPICS, instructions.sending_topic(submit_to)]
    topics[5:5] = instructions.inventory_topics(standard.lca, _) if standard.lca else ()
    guide = [SheetRow({"topic": _.say(topic), "guide": _.say(text)}) for topic, text in topics]
    product = [
        *_plain_rows(product_keys(standard) + PRODUCER, _),
        *_confidential_rows(standard, _),
        *([_heading(_("Facts about the product"))] if standard.facts else []),
        *(row for fact in standard.facts.values() for row in _fact(fact, words)),
    ]
    requirements = [_requirement(rule, words) for rule in standard.requirements.values()]
    register = [*_plain_rows(REGISTER, _)]
    title = msg("{text}", text=f"{standard.number} {_.say(standard.title)}".strip())
    carriers = Sheet(msg("Carriers"), instructions.CARRIERS_NOTE, tables.CARRIERS)
    inputs = instructions.INPUTS_NOTE if standard.sample_rule else instructions.PLAIN_INPUTS_NOTE
    sheets = [
        Sheet(msg("How to fill in"), title, tables.GUIDE, guide),
        Sheet(msg("Product"), instructions.PRODUCT_NOTE, tables.FIELDS, product),
        Sheet(msg("Parameters"), instructions.PARAMETERS_NOTE, tables.PARAMETERS),
        Sheet(
            msg("Basic requirements"),
            msg("{text}", text=f"{_.say(WORKS_PART)} {_.say(instructions.REQUIREMENTS_NOTE)}"),
            tables.REQUIREMENTS,
            requirements,
        ),
        _indicators_sheet(words),
        Sheet(PARTS_SHEET, instructions.PARTS_NOTE, tables.PARTS, [*_parts(words)]),
        Sheet(INPUTS_SHEET, inputs, tables.INPUTS, [*_inputs(words)]),
        *([carriers] if takes_carriers(standard) else []),
        *(_life_cycle_sheets(words) if standard.lca else []),
        _documents_sheet(standard),
        replace(CONFIRMATIONS_SHEET, rows=[]),
        Sheet(msg("Register"), instructions.REGISTER_NOTE, tables.FIELDS, register),
    ]
    for row in (row for sheet in sheets for row in sheet.rows if row.unit):
        row.cells[UNIT.key] = unit_label(row.unit, _.code)
    return [sheet for sheet in sheets if sheet.rows or not sheet.table.has_ids]


def _documents_sheet(standard: Standard) -> Sheet:
    note = instructions.DOCUMENTS_NOTE if standard.lca else instructions.EVIDENCE_NOTE
    omitted = [] if standard.attachments else [tables.ATTACHMENT_KIND.key]
    return Sheet(msg("Documents"), note, tables.DOCUMENTS, omitted_columns=omitted)


def _life_cycle_sheets(words: RuleWords) -> Iterator[Sheet]:
    standard, _ = words.standard, words.language
    unit = standard.lca.functional_unit.text
    for name, what, table in zip(
        LINE_SHEETS, instructions.LINES_NOTE, tables.INVENTORY, strict=True
    ):
        yield Sheet(name, instructions.lines_note(what, unit), table)
    hint = _("For {unit}. Give them all, with a link to the report.", unit=unit)
    results = (
        _field(f"{tables.RESULTS}.{key}", _.say(c.name), FIGURE, hint, c.unit)
        for key, c in standard.lca.categories.items()
    )
    report = [
        *_plain_rows(LCA, _),
        _heading(_("The report's own results, if it was made with another tool")),
        *results,
        _heading(_("The producer's plan")),
        *(improvement_row(_) for _n in range(IMPROVEMENT_ROWS)),
    ]
    yield Sheet(msg("LCA report"), instructions.REPORT_NOTE, tables.FIELDS, report)


def improvement_row(_: Language) -> SheetRow:
    hint = _("One to a row. Copy a row for more.")
    return _field(tables.IMPROVEMENTS, _("Planned measure"), ANSWER, hint)


def _heading(text: str, applies: Expression = ALWAYS) -> SheetRow:
    return SheetRow({"name": text}, across="heading", applies=applies)


def _field(key: str, name: str, answer: Column, hint: str, unit: str = "") -> SheetRow:
    cells = {"field": key, "name": name, "help": hint}
    return SheetRow(cells, {"answer": answer, "unit": UNIT if unit else read_only(UNIT)}, unit=unit)


def _plain_rows(keys: list[Key], _: Language) -> Iterator[SheetRow]:
    for heading, section in groupby(keys, lambda key: key.heading):
        yield _heading(_(heading))
        for key in section:
            answer = YES_NO if key.kind.cell == "CHOICE" else ANSWER
            answer = replace(answer, cell_type=CellType[key.kind.cell], expected=key.expected)
            yield _field(key.path, _(key.label), answer, _(key.help))


def _confidential_rows(standard: Standard, _: Language) -> Iterator[SheetRow]:
    hint = _("With yes, only the register sees it. Your verdict and results are still published.")
    yield _heading(_(CONFIDENTIAL.heading))
    for item in items_of(standard):
        name = _("Keep off the site: {item}", item=WITHHELD[item])
        yield _field(f"{CONFIDENTIAL.path}.{item}", name, YES_NO, hint)


def _fact(fact: Fact, words: RuleWords) -> Iterator[SheetRow]:
    _, key = words.language, f"facts.{fact.id}"
    hint = _("Optional.") if fact.optional else _("Required.")
    if fact.when is not ALWAYS:
        hint = _("Only if: {condition}", condition=words.condition(fact.when))
    hint = f"{hint} {_.say(WORKS_PART)}" if fact.per_works else hint
    answer = {"choice": replace(YES_NO, choices=key), "number": FIGURE}.get(fact.type, YES_NO)
    answer = replace(answer, expected=not fact.optional)
    labels = {key: _.say(fact.name)}
    if fact.type == "list":
        labels = {f"{key}.{each}": _.pair(fact.name, name) for each, name in fact.options.items()}
    for number, (row_id, label) in enumerate(labels.items()):
        own = hint if number else f"{hint} {_.say(fact.help)}".rstrip()
        yield replace(_field(row_id, label, answer, own, fact.unit), applies=fact.when)


def _name(rule: Requirement | Indicator, _: Language) -> str:
    return _("{name} (advisory)", name=rule.name) if rule.advisory else _.say(rule.name)


def _requirement(rule: Requirement, words: RuleWords) -> SheetRow:
    _ = words.language
    text = f"{clause_label(rule.clause, _.code)} {_.say(rule.text)}"
    if rule.applies is not ALWAYS:
        text += "\n" + _("Only if: {condition}", condition=words.condition(rule.applies))
    cells = {"requirement": rule.id, "name": _name(rule, _), "text": text}
    return SheetRow(cells, applies=rule.applies)


def _indicators_sheet(words: RuleWords) -> Sheet:
    standard, rows = words.standard, []
    for group, name in standard.groups.items():
        if rules := [rule for rule in standard.indicators.values() if rule.group == group]:
            rows.append(_heading(words.language.say(name)))
            rows += (row for rule in rules for row in _indicator(rule, words))
    note, omitted = instructions.INDICATORS_NOTE, []
    if not standard.sample_rule:
        note, omitted = instructions.PLAIN_INDICATORS_NOTE, [tables.SAMPLES, tables.BASE_SAMPLES]
    if not any(rule.may_be_unused for rule in standard.indicators.values()):
        omitted.append(tables.NOT_USED)
    return Sheet(msg("Indicators"), note, tables.INDICATORS, rows, [each.key for each in omitted])


def _applies(rule: Indicator) -> Expression:
    return Logic(True, tuple(case.applies for case in rule.cases))


def _rule_row(cells: dict[str, str], own: list[Column], rule: Indicator, unit: str) -> SheetRow:
    return SheetRow(cells, {each.key: each for each in own}, unit=unit, applies=_applies(rule))


def _indicator(rule: Indicator, words: RuleWords) -> Iterator[SheetRow]:
    _ = words.language
    cells = {
        "indicator": rule.id,
        "name": _name(rule, _),
        "applies": _numbered([words.condition(case.applies) for case in rule.cases]),
        "limit": "\n".join(_limits(rule, words)),
        "asked": "\n".join(_.say(x) for x in (rule.per_works and WORKS_PART, rule.evidence) if x),
    }
    own = _graded(rule) if rule.unit else [read_only(column) for column in (UNIT, *tables.FIGURES)]
    if rule.parts_need_finding or any(case.attested or case.no_limit for case in rule.cases):
        own.append(expected(tables.MET))
    if not rule.may_be_unused:
        own.append(read_only(tables.NOT_USED))
    elif rule.used_when:
        own.append(replace(tables.NOT_USED, applies=Not(rule.used_when)))
    # A row can be only so high, so many limits go on rows of their own below it.
    cases = rule.cases if cells["limit"].count("\n") > MOST_LIMITS and not rule.parts else ()
    if cases:
        cells["applies"] = cells["limit"] = _("See the rows below.")
    yield _rule_row(cells, own, rule, rule.unit)
    for case in cases:
        limits = _("; ").join(_limit(rule, case, words).split("\n"))
        text = _.pair(words.condition(case.applies), limits)
        yield SheetRow({"name": text}, across="print", applies=case.applies)


def _graded(rule: Indicator) -> list[Column]:
    return [replace(column, as_text=True) for column in tables.YEARS] if rule.half_grades else []


def _limits(rule: Indicator, words: RuleWords) -> Iterator[str]:
    if not rule.parts or any(case.attested for case in rule.cases):
        yield _numbered([_limit(rule, case, words) for case in rule.cases])
    if rule.parts:
        yield words.language("The figures go on the sheet {sheet}.", sheet=PARTS_SHEET)
    for group in words.standard.alternatives.values():
        if rule.id in group.rows:
            yield words.alternative(group)


def _limit(rule: Indicator, case: Case, words: RuleWords) -> str:
    return "\n".join(words.level_limits(rule, case)) or words.limit(rule, case)


def _parts(words: RuleWords) -> Iterator[SheetRow]:
    _ = words.language
    for rule in (rule for rule in words.standard.indicators.values() if rule.parts):
        yield _heading(_.pair(rule.name, words.parts_rule(rule)), _applies(rule))
        for key, part in rule.parts.items():
            cells = {
                "part": f"{rule.id}.{key}",
                "name": _.say(part.name),
                "limit": _limit(part, part.cases[0], words),
            }
            own = _graded(part) if part.unit else [read_only(UNIT)]
            yield _rule_row(cells, own, rule, part.unit)


def _numbered(lines: list[str]) -> str:
    if len(lines) == 1:
        return lines[0]
    return "\n".join(f"({number}) {line}" for number, line in enumerate(lines, 1))


def _inputs(words: RuleWords) -> Iterator[SheetRow]:
    _ = words.language
    for rule in words.standard.indicators.values():
        if rule.formula is None:
            continue
        yield _heading(f"{_.say(rule.name)} = {words.formula(rule)}", _applies(rule))
        for term in rule.formula.inputs.values():
            hint = _("The year's total.") if term.yearly else ""
            if term.carriers:
                hint = _("A total here, or a list on the Carriers sheet.")
            cells = {"input": f"{rule.id}.{term.id}", "name": _.say(term.name), "help": hint}
            yield _rule_row(cells, [], rule, term.unit)
