"""A row's figure, limit and reason in words, for pages and the terminal alike."""

from collections.abc import Mapping
from functools import lru_cache

from greensheet.model.amount import Amount
from greensheet.model.assessment import IndicatorRow, RequirementRow, Row, Status
from greensheet.model.digits import SHOWN_ROUNDED, show, show_amount, show_exactly, show_in_full
from greensheet.model.fraction import Fraction
from greensheet.model.record import Record
from greensheet.model.standard import YEAR, Standard
from greensheet.wording.figures import limit_text, value_text
from greensheet.wording.labels import TRENDS, with_unit
from greensheet.wording.language import Language
from greensheet.wording.rule_words import RuleWords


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
        shown = record.year if fact is YEAR else self.fact_value(fact.id, record)
        return _.pair(fact.name, shown)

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
        if row.outcome.not_used:
            return self.language("Not used: {reason}", reason=row.entry.not_used)
        key = row.because, *map(record.values.get, row.because)
        if key not in self._reasons:
            facts = self.language("; ").join(self.fact(name, record) for name in row.because)
            self._reasons[key] = facts or self.language("To every product")
        return self._reasons[key]

    def value(self, row: IndicatorRow) -> str:
        text = value_text(row)
        return "" if text is None else self.measured(text, row.rule.unit)

    def excluded_figure(self, row: Row) -> str:
        """What the record gives for a row that the facts exclude. Empty for any other row."""
        _, entry = self.language, row.entry
        if row.outcome.status is not Status.NOT_APPLICABLE:
            return ""
        if isinstance(row, IndicatorRow) and row.excluded_value is not None:
            return self.measured(show_amount(row.excluded_value), row.rule.unit)
        parts = row.rule.parts if isinstance(row, IndicatorRow) else {}
        given = (
            _.pair(
                parts[key].name, self.measured(show_in_full(figure.value.amount), parts[key].unit)
            )
            for key, figure in entry.parts.items()
            if figure.value
        )
        return _("; ").join(given) or (_("Not met") if entry.met is False else "")

    def own_limit(self, row: IndicatorRow, level: str = "") -> str:
        """What conforming takes, or what that level does."""
        if text := limit_text(row, level):
            return self.measured(text, row.rule.unit)
        if row.limit:
            return self.language("Not detected")
        if row.case and row.case.attested:
            return self.language.say(row.case.attested)
        if row.rule.parts:
            return self.language("Each part has its own limit")
        return self.language("No limit is set")

    def basis(self, record: Record) -> str:
        """What to call a row that a finding decided."""
        return self.language("attested" if record.registration.assessor else "declared")

    def level(self, level: str | None) -> str:
        return self.level_name(level) if level else ""

    def part(self, part: IndicatorRow) -> str:
        shown = f"{self.value(part)} ({self.own_limit(part)})"
        return self.language.pair(part.rule.name, shown)

    def caution(self, row: Row) -> str:
        """What a reader should know of a row even where it passes."""
        _ = self.language
        if row.outcome.spare:
            return _("Other rows of its group may stand in for it, so it does not count.")
        is_passing = row.outcome.status is Status.PASS
        if isinstance(row, IndicatorRow) and is_passing and row.samples_beyond and row.entry.figure:
            return _(
                "The mean passes. Single samples that break the limit: {n} of {total}.",
                n=row.samples_beyond,
                total=len(row.entry.figure.samples),
            )
        return ""

    def base(self, row: IndicatorRow) -> str:
        if row.change is None:
            return ""
        return self.measured(self.beside_limit(row.change.base, row), row.rule.unit)

    def trend(self, row: IndicatorRow) -> str:
        if row.change is None:
            return ""
        trend, difference = self.language.say(TRENDS[row.change.trend]), row.change.difference
        if not difference:
            return trend
        size = _to_digits_of(difference, row.change.base)
        return f"{trend} ({'+' * (difference > 0)}{size})"

    def reason(self, row: Row) -> str:
        """Why a row that applies has not passed."""
        _, outcome = self.language, row.outcome
        if outcome.in_doubt:
            return _("It cannot be decided while a doubt is open.")
        if outcome.status is Status.FAIL:
            if outcome.attested or isinstance(row, RequirementRow):
                return _("The record says that it is not met.")
            return " ".join(
                _("{value} breaks the limit {limit}.", **self._against(each, row))
                for each in _deciding(row)
            )
        if outcome.status is Status.UNDECIDED and isinstance(row, IndicatorRow):
            return self._undecided(row)
        if outcome.lacks == "evidence":
            if row.entry.evidence:
                return _("Its evidence ran out before the end of the report year.")
            if row.entry.not_used:
                return _("It is said not to be used, but no evidence is given.")
            return _("It would pass, but no evidence is given.")
        if row.entry.not_used and outcome.lacks:
            return _("It is said not to be used, but the facts imply that it is.")
        if outcome.lacks == "finding":
            return _("The record does not say whether it is met.")
        if isinstance(row, IndicatorRow) and outcome.lacks == "figure":
            return self._lacking_figure(row)
        return ""

    def margin(self, row: IndicatorRow) -> str:
        _, margin = self.language, row.margin
        if margin is None or not margin.amount:
            return _("Exactly at the limit") if margin else ""
        size = show(margin.amount, SHOWN_ROUNDED)
        is_beyond, size = size.startswith("-"), size.removeprefix("-")
        if not row.rule.scale:
            size = self.measured(size, row.rule.unit)
        if is_beyond:
            return _("Beyond the limit by {size}", size=size)
        return _("Inside the limit by {size}", size=size)

    def _undecided(self, row: IndicatorRow) -> str:
        _, figure = self.language, row.entry.figure
        if row.outcome.lacks == "finding":
            if row.parts:
                return _(
                    "The parts given are within their limits. "
                    "A finding must say that they are all that must be measured."
                )
            return _(
                "The standard gives no limit to decide it, so it needs a finding: say whether it "
                "is met."
            )
        if row.outcome.lacks == "coefficient":
            return _(
                "The catalogue's coefficients for gases and water alone decide it. "
                "The works' own would settle it."
            )
        if row.rule.is_yearly and row.samples_beyond and self.standard.sample_rule != "mean":
            return _(
                "The limit is for a year, and {n} of {total} samples break it. "
                "The year's totals would decide.",
                n=row.samples_beyond,
                total=len(figure.samples) if figure else 0,
            )
        return " ".join(
            _("{value} could lie on either side of {limit}.", **self._against(each, row))
            for each in _deciding(row)
        )

    def _against(self, row: IndicatorRow, whole: IndicatorRow) -> Mapping[str, str]:
        _, value = self.language, self.value(row)
        named = value if row is whole else _.pair(row.rule.name, value)
        return {"value": named, "limit": self.own_limit(row)}

    def beside_limit(self, amount: Amount, row: IndicatorRow) -> str:
        return show_amount(amount, row.limit.ends if row.limit else ())

    def _lacking_figure(self, row: IndicatorRow) -> str:
        figure, formula = row.entry.figure, row.rule.formula
        if row.parts and row.entry.parts:
            parts = [part.rule.name for part in row.parts if part.value is None]
            return self.language("No figure is given for: {parts}.", parts=parts)
        if formula and figure and figure.inputs and len(figure.inputs) < len(formula.inputs):
            absent = [term.name for key, term in formula.inputs.items() if key not in figure.inputs]
            return self.language("The formula lacks: {inputs}.", inputs=absent)
        return self.language("No figure is given.")


def _deciding(row: IndicatorRow) -> list[IndicatorRow]:
    """The parts that give the row its status, or else the row itself."""
    return [part for part in row.parts if part.outcome.status is row.outcome.status] or [row]


@lru_cache(maxsize=256)  # each language asks
def _to_digits_of(difference: Fraction, base: Amount) -> str:
    """A change, to the decimals of its two figures.

    Where a mean or a quotient has no last decimal, the other figure sets them, with enough
    added to show two digits.
    """
    figures = (base, base + difference)
    ends = [n for each in figures if (n := _decimals(each)) is not None]
    if len(ends) == len(figures):
        return show(difference)
    places = max(ends, default=0)
    while abs(round(difference, places)) * 10**places < 10:
        places += 1
    return show(round(difference, places))


def _decimals(amount: Amount) -> int | None:
    """How many decimals a figure has, unless it is shown rounded."""
    text = show_amount(amount).replace(",", "")
    is_exact = isinstance(amount, Fraction) and Fraction(text) == amount
    return len(text.partition(".")[2]) if is_exact else None
