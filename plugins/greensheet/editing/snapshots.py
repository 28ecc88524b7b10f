"""What a reviewer compares, in a product's assessment and in a standard."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import product
from typing import NamedTuple

from greensheet.editing.explanation import reference_text
from greensheet.model.amount import Amount, as_interval
from greensheet.model.assessment import Assessment, IndicatorRow, Row, Status, Verdict
from greensheet.model.digits import show_amount, show_exactly
from greensheet.model.impact import Impact
from greensheet.model.standard import Standard
from greensheet.model.text import Text
from greensheet.wording.advice import report_gap
from greensheet.wording.labels import STATUSES, with_unit
from greensheet.wording.language import Language
from greensheet.wording.row_words import RowWords
from greensheet.wording.rule_words import RuleWords

ABSENT = "–"


class Aspect(NamedTuple):
    """An amount is kept exact, so that a change is seen however small it is."""

    label: str
    text: str = ""
    amount: Amount | None = None
    unit: str = ""
    limit: str = ""
    limit_ends: tuple[Fraction, ...] = ()

    def says_the_same(self, other: "Aspect") -> bool:
        return self == other._replace(label=self.label)

    def shown_beside(self, other: "Aspect | None", _: Language) -> str:
        """With the digits that keep it on its true side of its limit and of the other amount."""
        figure = ""
        if self.amount is not None:
            pairs = product(_ends(self.amount), _ends(other.amount if other else None))
            halfway = [(own + theirs) / 2 for own, theirs in pairs if own != theirs]
            figure = show_amount(self.amount, (*self.limit_ends, *halfway))
            figure = with_unit(figure, self.unit, _.code)
        limit = self.limit and _("limit {limit}", limit=self.limit)
        return _("; ").join(filter(None, (self.text, figure, limit)))


Aspects = Mapping[str, Aspect]


class Difference(NamedTuple):
    label: str
    before: str
    after: str


@dataclass(frozen=True, slots=True)
class Snapshot:
    title: str
    verdict: Verdict
    failing: tuple[str, ...]
    aspects: Aspects


def differences(before: Aspects, after: Aspects, _: Language) -> Iterator[Difference]:
    for key, aspect in {**before, **after}.items():
        old, new = before.get(key), after.get(key)
        if not (old and new and old.says_the_same(new)):
            was = old.shown_beside(new, _) if old else ABSENT
            yield Difference(aspect.label, was, new.shown_beside(old, _) if new else ABSENT)


def _ends(amount: Amount | None) -> list[Fraction]:
    if amount is None:
        return []
    span = as_interval(amount)
    return [end.value for end in (span.low, span.high) if isinstance(end.value, Fraction)]


def snapshot(assessment: Assessment, _: Language) -> Snapshot:
    record, words = assessment.record, RowWords(assessment.standard, _)
    aspects = {
        "standard": Aspect(_("Standard"), assessment.standard.id),
        "name": Aspect(_("Product"), _every_version(record.name)),
        "model": Aspect(_("Model"), _every_version(record.model)),
        "producer": Aspect(_("Producer"), _every_version(record.producer.name)),
        "credit_code": Aspect(_("Credit code"), record.producer.credit_code),
        "year": Aspect(_("Report year"), str(record.year)),
        "example": Aspect(_("Example"), _("yes") if record.example else _("no")),
    }
    for key in record.facts:
        name = _.say(assessment.standard.facts[key].name)
        aspects[f"facts.{key}"] = Aspect(name, words.fact_value(key, record))
    for row in assessment.rows:
        if row.outcome.status is not Status.NOT_APPLICABLE:
            aspects.update(_row(row, words))
    aspects["report"] = Aspect(_("Report"), report_gap(assessment, _) or _("Given"))
    for impact in assessment.impacts:
        aspects.update(_impact(impact, assessment.standard, _))
    parts = record.name, record.model, record.producer.name, record.year
    title = " · ".join(_.say(part) for part in (*parts, record.example and _("Example")) if part)
    failing = tuple(_.say(row.rule.name) for row in assessment.binding(Status.FAIL))
    given = {
        key: aspect for key, aspect in aspects.items() if aspect.text or aspect.amount is not None
    }
    return Snapshot(title, assessment.verdict, failing, given)


def _every_version(text: Text) -> str:
    return " / ".join(dict.fromkeys(words for _, words in sorted(text.versions.items())))


def _row(row: Row, words: RowWords) -> Iterator[tuple[str, Aspect]]:
    _, outcome = words.language, row.outcome
    key = f"{'indicators' if isinstance(row, IndicatorRow) else 'requirements'}.{row.rule.id}"
    name = f"{_.say(row.rule.name)} ({row.rule.id})"
    status = _.say(STATUSES[outcome.status])
    status = _("{name} (advisory)", name=status) if row.rule.advisory else status
    status = _("; ").join((status, _("attested"))) if outcome.attested else status
    if isinstance(row, IndicatorRow):
        limit, ends = (words.own_limit(row), row.limit.ends) if row.limit else ("", ())
        yield key, Aspect(name, status, row.value, row.rule.unit, limit, ends)
        if row.change:
            yield (
                f"{key}.base",
                Aspect(f"{name} · {_('Base year')}", "", row.change.base, row.rule.unit),
            )
    else:
        yield key, Aspect(name, status)
    evidence = _("; ").join(reference_text(each, _) for each in row.entry.evidence)
    yield f"{key}.evidence", Aspect(f"{name} · {_('Evidence')}", evidence)


def _impact(impact: Impact, standard: Standard, _: Language) -> Iterator[tuple[str, Aspect]]:
    category = impact.category
    key, name = f"impacts.{category.id}", _.say(category.name)
    yield (
        key,
        Aspect(name, _("no data") if impact.total is None else "", impact.total, category.unit),
    )
    for stage, amount in impact.by_stage.items():
        label = f"{name} · {_.say(standard.lca.stages[stage].name)}"
        yield f"{key}.{stage}", Aspect(label, "", amount, category.unit)


def standard_aspects(standard: Standard, _: Language) -> Aspects:
    """Its limits and factors: a change to one matters even when it moves no product yet."""
    words, aspects = RuleWords(standard, _), {}
    for key, rule in standard.indicators.items():
        name = f"{_.say(rule.name)} ({key})"
        aspects[key] = Aspect(name, _("; ").join(words.cases(rule)))
    for key, category in standard.lca.categories.items():
        for substance, factor in category.factors.items():
            name = f"{_.say(category.name)} · {substance}"
            aspects[f"{key}.{substance}"] = Aspect(name, show_exactly(factor))
    return aspects
