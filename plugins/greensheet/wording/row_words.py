"""How each row of an assessment explains itself, for pages and the terminal alike."""

from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import NamedTuple

from greensheet.model.amount import Amount
from greensheet.model.assessment import IndicatorRow, RequirementRow, Row, Status
from greensheet.model.digits import SHOWN_ROUNDED, show, show_amount, show_exactly, show_share
from greensheet.model.expression import Constant
from greensheet.model.record import CarrierUse, Figure, Quantity, Record
from greensheet.model.standard import Formula, Indicator, Standard
from greensheet.wording.figures import limit_text, value_text
from greensheet.wording.labels import TRENDS, arithmetic, clause_label, unit_label, with_unit
from greensheet.wording.language import Language
from greensheet.wording.rule_words import RuleWords


class Step(NamedTuple):
    label: str
    text: str


class RowWords(RuleWords):
    def __init__(self, standard: Standard, language: Language) -> None:
        super().__init__(standard, language)
        self._reasons: dict[tuple[object, ...], str] = {}

    def measured(self, figure: str, unit: str) -> str:
        return with_unit(figure, unit, self.language.code)

    def fact(self, name: str, record: Record) -> str:
        _, fact, value = self.language, self.standard.fact_named(name), record.values[name]
        if fact.type == "list":
            option = fact.options[name]
            return _("with {option}", option=option) if value else _("no {option}", option=option)
        return _("{name}: {value}", name=fact.name, value=self.fact_value(fact.id, record))

    def fact_value(self, fact_id: str, record: Record) -> str:
        _, fact, value = self.language, self.standard.facts[fact_id], record.facts[fact_id]
        if isinstance(value, bool):
            return _("yes") if value else _("no")
        if isinstance(value, Fraction):
            return self.measured(show_exactly(value), fact.unit)
        chosen = value if isinstance(value, tuple) else (value,)
        return _.say([fact.options[option] for option in chosen])

    def because(self, row: Row, record: Record) -> str:
        """The facts that make the row apply, or not."""
        key = row.because, *map(record.values.get, row.because)
        if key not in self._reasons:
            facts = self.language("; ").join(self.fact(name, record) for name in row.because)
            self._reasons[key] = facts or self.language("To every product")
        return self._reasons[key]

    def value(self, row: IndicatorRow) -> str:
        text = value_text(row)
        return "" if text is None else self.measured(text, row.rule.unit)

    def own_limit(self, row: IndicatorRow) -> str:
        if text := limit_text(row):
            return self.measured(text, row.rule.unit)
        if row.case and row.case.attested:
            return self.language.say(row.case.attested)
        return self.language("No limit is set")

    def base(self, row: IndicatorRow) -> str:
        if row.change is None:
            return ""
        return self.measured(self._beside_limit(row.change.base, row), row.rule.unit)

    def trend(self, row: IndicatorRow) -> str:
        if row.change is None:
            return ""
        trend, difference = self.language.say(TRENDS[row.change.trend]), row.change.difference
        if not difference:
            return trend
        return f"{trend} ({'+' * (difference > 0)}{show(difference, SHOWN_ROUNDED)})"

    def reason(self, row: Row) -> str:
        """Why a row that applies has not passed."""
        _, outcome = self.language, row.outcome
        if outcome.status is Status.FAIL:
            if outcome.attested or isinstance(row, RequirementRow):
                return _("The assessor found that it is not met.")
            return _("{value} breaks the limit {limit}.", **self._against(row))
        if outcome.status is Status.UNDECIDED and isinstance(row, IndicatorRow):
            if row.limit:
                return _("{value} could lie on either side of {limit}.", **self._against(row))
            return _("The standard gives no limit to decide it, and there is no finding.")
        if outcome.lacks == "evidence":
            return _("It would pass, but no evidence is given.")
        if outcome.lacks == "finding":
            return _("No assessor's finding is given.")
        if isinstance(row, IndicatorRow) and outcome.lacks == "figure":
            return self._lacking_figure(row)
        return ""

    def steps(self, row: IndicatorRow, record: Record) -> Iterator[Step]:
        _, entry = self.language, row.entry
        yield Step(_("Applies"), self.because(row, record))
        if entry.figure:
            yield from self._figure(_("Value"), entry.figure, row.value, row)
        if entry.base and row.change:
            yield from self._figure(_("Base year"), entry.base, row.change.base, row)
        yield from self._limit_steps(row, record)
        if row.margin:
            yield Step(_("Margin"), self.margin(row))
        if entry.met is not None:
            yield Step(_("Finding"), _("Met") if entry.met else _("Not met"))
        if row.outcome.status is Status.MISSING:
            yield Step(_("Evidence asked for"), _.say(row.rule.evidence))
        if entry.note:
            yield Step(_("Note"), _.say(entry.note))

    def margin(self, row: IndicatorRow) -> str:
        _, margin = self.language, row.margin
        if margin is None or not margin.amount:
            return _("Exactly at the limit") if margin else ""
        size = show(margin.amount, SHOWN_ROUNDED)
        is_beyond, size = size.startswith("-"), size.removeprefix("-")
        if not row.rule.scale:
            size = self.measured(size, row.rule.unit)
            if margin.share is not None:
                percent = show_share(margin.share).removeprefix("-")
                size = _("{size} ({percent} % of it)", size=size, percent=percent)
        if is_beyond:
            return _("Beyond the limit by {size}", size=size)
        return _("Inside the limit by {size}", size=size)

    def _against(self, row: IndicatorRow) -> Mapping[str, str]:
        return {"value": self.value(row), "limit": self.own_limit(row)}

    def _beside_limit(self, amount: Amount, row: IndicatorRow) -> str:
        return show_amount(amount, row.limit.ends if row.limit else ())

    def _lacking_figure(self, row: IndicatorRow) -> str:
        figure, formula = row.entry.figure, row.rule.formula
        if formula and figure and figure.inputs:
            absent = [term.name for key, term in formula.inputs.items() if key not in figure.inputs]
            return self.language("The formula lacks: {inputs}.", inputs=absent)
        return self.language("No figure is given.")

    def _figure(
        self, label: str, figure: Figure, result: Amount | None, row: IndicatorRow
    ) -> Iterator[Step]:
        _, rule = self.language, row.rule
        shown = "?" if result is None else self.measured(self._beside_limit(result, row), rule.unit)
        equals = shown if shown[0] in "<>≤≥" else f"= {shown}"
        if figure.value and figure.value.converted_from:
            yield Step(
                label,
                _("{value}, given as {typed}", value=shown, typed=figure.value.converted_from),
            )
        elif figure.samples:
            samples = _("; ").join(_typed(sample) for sample in figure.samples)
            if self.standard.sample_rule == "mean":
                yield Step(label, _("Mean of {samples}: {value}", samples=samples, value=shown))
            else:
                yield Step(label, _("Worst of {samples}: {value}", samples=samples, value=shown))
        elif figure.inputs and rule.formula:
            numbers = self._with_numbers(rule.formula, figure.inputs)
            yield Step(label, f"{self._cited_formula(rule)}\n= {numbers} {equals}")
            for key, quantity in figure.inputs.items():
                if quantity.carriers:
                    lines = "\n".join(map(self._carrier, quantity.carriers))
                    yield Step(_.say(rule.formula.inputs[key].name), lines)

    def _cited_formula(self, rule: Indicator) -> str:
        clause = clause_label(rule.formula.clause if rule.formula else "", self.language.code)
        return f"[{clause}] {self.formula(rule)}"

    def _with_numbers(self, formula: Formula, inputs: Mapping[str, Quantity]) -> str:
        def term(key: str) -> str:
            if key not in inputs:
                return "?"
            return self.measured(_exact(inputs[key].amount), formula.inputs[key].unit)

        return arithmetic(formula.expression, term)

    def _carrier(self, use: CarrierUse) -> str:
        _, unit = self.language, unit_label(use.unit, self.language.code)
        working = f"{_exact(use.amount)} {unit}"
        if use.coefficient is not None:
            working += f" × {_exact(use.coefficient)} kgce/{unit}"
        working = _("{name}: {value}", name=use.name, value=f"{working} = {_exact(use.kgce)} kgce")
        is_own = use.coefficient is not None and not use.source
        return _("{working} (the record's own coefficient)", working=working) if is_own else working

    def _limit_steps(self, row: IndicatorRow, record: Record) -> Iterator[Step]:
        _, case = self.language, row.case
        if case is None:
            return
        if case.no_limit:
            yield Step(_("Limit"), _.say(case.no_limit))
        for end in (case.min, case.max):
            if end and not isinstance(end, Constant):
                numbers = arithmetic(end, lambda name: _.say(record.values[name]))
                result = self.measured(show_exactly(end.evaluate(record.values)), row.rule.unit)
                yield Step(_("Limit"), f"{arithmetic(end, self.fact_name)}\n= {numbers} = {result}")
        for footnote in (*row.rule.footnotes, *case.footnotes):
            yield Step(clause_label(footnote.clause, _.code), _.say(footnote.text))


def _exact(amount: Amount) -> str:
    return show(amount, full=15) if isinstance(amount, Fraction) else show_amount(amount)


def _typed(quantity: Quantity) -> str:
    return quantity.converted_from or _exact(quantity.amount)
