"""What a reviewer compares, in a product's assessment and in a standard."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from greensheet.editing.explanation import reference_text
from greensheet.language import Language
from greensheet.model.amount import Amount
from greensheet.model.assessment import Assessment, Impact, IndicatorRow, Row, Status, Verdict
from greensheet.model.digits import show_amount, show_exactly
from greensheet.model.standard import Standard
from greensheet.model.text import Text
from greensheet.publish.advice import report_gap
from greensheet.publish.labels import STATUSES, with_unit
from greensheet.publish.row_words import RowWords
from greensheet.publish.rule_help import RuleWords


class Aspect(NamedTuple):
    label: str
    text: str
    # What the text rounds, so that a change is seen however small it is.
    exact: tuple[Amount | None, ...] = ()

    def says_the_same(self, other: "Aspect") -> bool:
        return (self.text, self.exact) == (other.text, other.exact)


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


def differences(before: Aspects, after: Aspects, absent: str) -> Iterator[Difference]:
    for key in dict.fromkeys([*after, *before]):
        old, new = before.get(key), after.get(key)
        if old and new and not old.says_the_same(new):
            yield Difference(new.label, *_told_apart(old, new))
        elif old and not new:
            yield Difference(old.label, old.text, absent)
        elif new and not old:
            yield Difference(new.label, absent, new.text)


def _told_apart(old: Aspect, new: Aspect) -> tuple[str, str]:
    if old.text != new.text:
        return old.text, new.text
    a, b = next(pair for pair in zip(old.exact, new.exact, strict=True) if pair[0] != pair[1])
    return f"{old.text} ({_beside(a, b)})", f"{new.text} ({_beside(b, a)})"


def _beside(amount: Amount | None, other: Amount | None) -> str:
    if isinstance(amount, Fraction):
        return show_exactly(amount) if other is None else show_amount(amount, _ends(other))
    return "" if amount is None else show_amount(amount, () if other is None else _ends(other))


def _ends(amount: Amount) -> list[Fraction]:
    ends = [amount] if isinstance(amount, Fraction) else [amount.low.value, amount.high.value]
    return [end for end in ends if isinstance(end, Fraction)]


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
    given = {key: aspect for key, aspect in aspects.items() if aspect.text}
    return Snapshot(title, assessment.verdict, failing, given)


def _every_version(text: Text) -> str:
    return " / ".join(dict.fromkeys(words for _, words in sorted(text.versions.items())))


def _row(row: Row, words: RowWords) -> Iterator[tuple[str, Aspect]]:
    _, outcome = words.language, row.outcome
    key = f"{'indicators' if isinstance(row, IndicatorRow) else 'requirements'}.{row.rule.id}"
    name = f"{_.say(row.rule.name)} ({row.rule.id})"
    status = _.say(STATUSES[outcome.status])
    status = _("{name} (advisory)", name=status) if row.rule.advisory else status
    parts = [status, _("attested") if outcome.attested else ""]
    exact: tuple[Amount | None, ...] = ()
    if isinstance(row, IndicatorRow):
        limit = row.limit
        parts += [words.value(row), _("limit {limit}", limit=words.own_limit(row)) if limit else ""]
        exact = row.value, limit.min if limit else None, limit.max if limit else None
    yield key, Aspect(name, _("; ").join(filter(None, parts)), exact)
    if isinstance(row, IndicatorRow) and row.change:
        base = words.measured(show_amount(row.change.base), row.rule.unit)
        yield f"{key}.base", Aspect(f"{name} · {_('Base year')}", base, (row.change.base,))
    evidence = _("; ").join(reference_text(each, _) for each in row.entry.evidence)
    yield f"{key}.evidence", Aspect(f"{name} · {_('Evidence')}", evidence)


def _impact(impact: Impact, standard: Standard, _: Language) -> Iterator[tuple[str, Aspect]]:
    category = impact.category
    key, name = f"impacts.{category.id}", _.say(category.name)

    def aspect(label: str, amount: Fraction) -> Aspect:
        return Aspect(label, with_unit(show_amount(amount), category.unit, _.code), (amount,))

    yield key, Aspect(name, _("no data")) if impact.total is None else aspect(name, impact.total)
    for stage, amount in impact.by_stage.items():
        yield f"{key}.{stage}", aspect(f"{name} · {_.say(standard.lca.stages[stage].name)}", amount)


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
