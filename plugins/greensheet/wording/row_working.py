"""How a row's result was reached, step by step."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from greensheet.model.amount import Amount
from greensheet.model.assessment import IndicatorRow, Status
from greensheet.model.digits import show_exactly, show_in_full
from greensheet.model.expression import Constant, Expression
from greensheet.model.record import CarrierUse, Figure, Quantity, Record
from greensheet.model.standard import Case, Formula, Indicator, Standard
from greensheet.wording.labels import clause_label, unit_label
from greensheet.wording.language import Language
from greensheet.wording.row_words import RowWords


class Step(NamedTuple):
    label: str
    text: str


class RowWorking(RowWords):
    def __init__(self, standard: Standard, language: Language) -> None:
        super().__init__(standard, language)
        self._fixed_steps: dict[tuple[Indicator, Case], list[Step]] = {}
        self._formulas: dict[Indicator, str] = {}

    def steps(self, row: IndicatorRow, record: Record) -> Iterator[Step]:
        _, entry = self.language, row.entry
        if not row.outcome.not_used:
            yield Step(_("Applies"), self.because(row, record))
        if entry.not_used:
            yield Step(_("Not used"), _.say(entry.not_used))
        if given := [part for part in row.parts if part.value is not None]:
            yield Step(_("Parts"), "\n".join(map(self.part, given)))
        if entry.figure:
            yield from self._figure(_("Value"), entry.figure, row.value, row)
        if entry.base and row.change:
            label = _("Equivalent product") if record.base_product else _("Base year")
            yield from self._figure(label, entry.base, row.change.base, row)
        if row.case:
            yield from self._limit_steps(row, row.case, record)
        if row.margin:
            yield Step(_("Margin"), self.margin(row))
        if entry.met is not None:
            yield Step(_("Finding"), _("Met") if entry.met else _("Not met"))
        if row.outcome.status is Status.MISSING:
            yield Step(_("Evidence asked for"), _.say(row.rule.evidence))
        if entry.note:
            yield Step(_("Note"), _.say(entry.note))

    def _figure(
        self, label: str, figure: Figure, result: Amount | None, row: IndicatorRow
    ) -> Iterator[Step]:
        if figure.value and not figure.value.converted_from:
            return
        _, rule = self.language, row.rule
        shown = "?" if result is None else self.measured(self.beside_limit(result, row), rule.unit)
        equals = shown if shown[0] in "<>≤≥" else f"= {shown}"
        if figure.value:
            yield Step(
                label,
                _("{value}, given as {typed}", value=shown, typed=figure.value.converted_from),
            )
        elif figure.samples:
            samples = _("; ").join(_typed(sample) for sample in figure.samples)
            if self.standard.sample_rule == "mean":
                yield Step(label, _("Mean of {samples}: {value}", samples=samples, value=shown))
            elif result not in [sample.amount for sample in figure.samples]:
                yield Step(label, _("Samples {samples}: {value}", samples=samples, value=shown))
            else:
                yield Step(label, _("Worst of {samples}: {value}", samples=samples, value=shown))
        elif figure.inputs and rule.formula:
            numbers = self._with_numbers(rule.formula, figure.inputs)
            yield Step(label, f"{self._cited_formula(rule)}\n= {numbers} {equals}")
            for key, quantity in figure.inputs.items():
                if quantity.carriers:
                    lines = "\n".join(map(self._carrier, quantity.carriers))
                    yield Step(_.say(rule.formula.inputs[key].name), lines)
        elif figure.inputs is None:
            withheld = _("The figures that go into it are confidential.")
            yield Step(label, f"{self._cited_formula(rule)} {equals}\n{withheld}")

    def _cited_formula(self, rule: Indicator) -> str:
        if rule not in self._formulas:
            clause = clause_label(rule.formula.clause if rule.formula else "", self.language.code)
            self._formulas[rule] = f"[{clause}] {self.formula(rule)}"
        return self._formulas[rule]

    def _with_numbers(self, formula: Formula, inputs: Mapping[str, Quantity]) -> str:
        def term(key: str) -> str:
            if key not in inputs:
                return "?"
            return self.measured(show_in_full(inputs[key].amount), formula.inputs[key].unit)

        is_complete = len(inputs) == len(formula.inputs)
        amounts = (
            {key: quantity.amount for key, quantity in inputs.items()} if is_complete else None
        )
        return self.worked(formula.expression, term, amounts)

    def _carrier(self, use: CarrierUse) -> str:
        _, unit = self.language, unit_label(use.unit, self.language.code)
        working = f"{show_in_full(use.amount)} {unit}"
        if use.coefficient is not None:
            working += f" × {show_in_full(use.coefficient)} kgce/{unit}"
        kgce = "?" if use.kgce is None else show_in_full(use.kgce)
        working = _.pair(use.name, f"{working} = {kgce} kgce")
        is_own = use.coefficient is not None and not use.source
        return _("{working} (the record's own coefficient)", working=working) if is_own else working

    def _limit_steps(self, row: IndicatorRow, case: Case, record: Record) -> list[Step]:
        """They are worded once for each case, unless the facts adjust its limit."""
        if (steps := self._fixed_steps.get((row.rule, case))) is None:
            steps = list(self._worded_limit(row, case, record))
            if case.is_fixed:
                self._fixed_steps[row.rule, case] = steps
        return steps

    def _worded_limit(self, row: IndicatorRow, case: Case, record: Record) -> Iterator[Step]:
        _ = self.language
        if case.no_limit:
            yield Step(_("Limit"), _.say(case.no_limit))
        if case.reference is not None:
            figure = self.measured(show_exactly(case.reference), row.rule.unit)
            yield Step(_("Reference figure"), figure)
        if row.level_limits:
            limits = (_.pair(self.level(key), self.own_limit(row, key)) for key in row.level_limits)
            yield Step(_("Levels"), "\n".join(limits))
        results = (row.limit.min, row.limit.max) if row.limit else (None, None)
        for end, number in zip((case.min, case.max), results, strict=True):
            if end and not isinstance(end, Constant):
                working = self._limit_working(end, record)
                if number is None:
                    result = _("Outside its points there is no limit.")
                    yield Step(_("Limit"), f"{working}\n{result}")
                else:
                    result = self.measured(show_exactly(number), row.rule.unit)
                    yield Step(_("Limit"), f"{working} = {result}")
        for footnote in (*row.rule.footnotes, *case.footnotes):
            yield Step(clause_label(footnote.clause, _.code), _.say(footnote.text))

    def _limit_working(self, end: Expression, record: Record) -> str:
        def term(name: str) -> str:
            return self.language.say(record.values.get(name, "?"))

        numbers = self.worked(end, term, record.values)
        return f"{self.condition(end)}\n= {numbers}"


def _typed(quantity: Quantity) -> str:
    return quantity.converted_from or show_in_full(quantity.amount)
