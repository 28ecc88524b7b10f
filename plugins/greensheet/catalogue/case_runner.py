"""Tries a standard on its cases, and finds the limits that they leave untried."""

from collections.abc import Iterator
from dataclasses import replace

from greensheet.assess.limits import AmbiguousIndicator, applicable_case, limit_of, meets
from greensheet.model.assessment import Limit
from greensheet.model.digits import show_exactly
from greensheet.model.expression import ALWAYS, Values
from greensheet.model.standard import YEAR, Case, Indicator, Standard
from greensheet.model.text import Message, msg
from greensheet.reading.document.tree import Document
from greensheet.reading.record.cases import Example, ExpectedFigure, read_examples
from greensheet.reading.rules.scenarios import evaluation_fault, undecidable
from greensheet.wording.figures import range_text
from greensheet.wording.labels import with_unit
from greensheet.wording.language import Language
from greensheet.wording.rule_words import RuleWords


class CaseRunner:
    def __init__(self, standard: Standard, language: Language) -> None:
        self.standard, self.language = standard, language
        self.words = RuleWords(standard, language)
        self.checks = 0
        # The ends of each limit that a figure lies inside (True) and outside (False).
        self._tried: set[tuple[Case, str, bool]] = set()

    def run(self, document: Document) -> None:
        """Report each wrong case in its document."""
        for example in read_examples(document, self.standard):
            try:
                self._try(example)
            except (AmbiguousIndicator, KeyError, ZeroDivisionError) as error:
                example.field.report("undecidable-case", _why_undecidable(example.row.id, error))

    def untried(self) -> Iterator[str]:
        """Each limit with an end that no case tries from both sides, in words."""
        _ = self.language
        for key, row in self.standard.indicators.items():
            parts = {f"{key}.{name}": part for name, part in row.parts.items()}
            for name, rule in {key: row, **parts}.items():
                for case in rule.cases:
                    when = "" if case.applies is ALWAYS else self.words.condition(case.applies)
                    for level, own in case.by_level.items():
                        sides = {(own, end, x) for end in _ends(own) for x in (True, False)}
                        if sides - self._tried:
                            limit = self.words.limit(replace(rule, parts={}), own)
                            text = _.pair(name, self._with_level(level, limit))
                            yield f"{text} [{when}]" if when else text

    def _try(self, example: Example) -> None:
        row, values, self.checks = example.row, example.values, self.checks + 1
        case = applicable_case(row, values) if isinstance(row, Indicator) else None
        applies = bool(case if isinstance(row, Indicator) else row.applies.evaluate(values))
        if applies != example.applies:
            message = (
                msg("`{row}` should not apply to this product, but it does.", row=row.id)
                if applies
                else msg("`{row}` should apply to this product, but it does not.", row=row.id)
            )
            example.field.report("wrong-case", message)
        elif case and (rule := example.measured):
            for figure in example.figures:
                self._try_figure(figure, rule, case if rule is row else rule.cases[0], values)

    def _try_figure(
        self, figure: ExpectedFigure, rule: Indicator, case: Case, values: Values
    ) -> None:
        self.checks += 1
        cases = case.by_level
        limits = {key: limit for key, each in cases.items() if (limit := limit_of(each, values))}
        if len(limits) < len(cases):
            message = msg("The standard's file gives `{row}` no limit here.", row=rule.id)
            figure.field.report("wrong-case", message)
            return
        # A level is claimed by meeting its limit and missing that of the level above.
        levels = list(limits)
        place = levels.index(figure.level) if figure.level in limits else len(levels) - 1
        claims = {levels[place]: figure.passes}
        claims |= {levels[place - 1]: False} if figure.level and place else {}
        for level, is_met in claims.items():
            for end in _ends(cases[level]):
                if meets(figure.amount, _one_end(limits[level], end)) is is_met:
                    self._tried.add((cases[level], end, is_met))
        # One limit for all levels holds no product back, so what passes it reaches the best.
        is_too_good = not case.levels and figure.level in list(self.standard.levels)[1:]
        if is_too_good or any(meets(figure.amount, limits[k]) is not x for k, x in claims.items()):
            figure.field.report("wrong-case", self._mismatch(figure, rule, limits))

    def _mismatch(
        self, figure: ExpectedFigure, rule: Indicator, limits: dict[str, Limit]
    ) -> Message:
        expected = msg("meet the limit") if figure.passes else msg("break the limit")
        if figure.level:
            level = self.standard.levels[figure.level]
            expected = msg("reach {level} and no better level", level=level)
        texts = (self._with_level(key, self._limit(rule, each)) for key, each in limits.items())
        return msg(
            "`{row}`: {figure} should {expected}, but the standard's file has {limit}.",
            row=rule.id,
            figure=figure.field.value,
            expected=expected,
            limit=self.language("; ").join(texts),
        )

    def _limit(self, rule: Indicator, limit: Limit) -> str:
        if limit.not_detected:
            return self.language("Not detected")
        low, high = (None if end is None else show_exactly(end) for end in (limit.min, limit.max))
        text = range_text(low, high, limit.above, limit.below)
        return with_unit(text, rule.unit, self.language.code)

    def _with_level(self, level: str, limit: str) -> str:
        return f"{limit} ({self.words.level_name(level)})" if level else limit


def _ends(case: Case) -> list[str]:
    ends = {"min": case.min, "max": case.max or case.not_detected}
    return [name for name, end in ends.items() if end]


def _one_end(limit: Limit, end: str) -> Limit:
    return replace(limit, max=None) if end == "min" else replace(limit, min=None)


def _why_undecidable(row: str, error: AmbiguousIndicator | KeyError | ZeroDivisionError) -> Message:
    if isinstance(error, AmbiguousIndicator):
        return undecidable(
            msg("Two limits of `{row}` apply. Make their conditions exclusive.", row=row)
        )
    if error.args[:1] == (YEAR.id,):
        return msg("`{row}` depends on the report year. Give the case a `year`.", row=row)
    return undecidable(evaluation_fault(error)[1])
