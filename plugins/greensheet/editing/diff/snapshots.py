"""What a reviewer compares in a product's assessment."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from greensheet.catalogue.confidential import withheld_items
from greensheet.editing import labels
from greensheet.editing.diff.differences import ComparedField, ComparedFields
from greensheet.model.assessment import Assessment, IndicatorRow, Row, Status, Verdict
from greensheet.model.impact import Impact
from greensheet.model.record import RECORD_KEYS, Figure
from greensheet.model.register import Standing
from greensheet.model.remark import DATES, INVENTORY, NAME
from greensheet.model.standard import Indicator
from greensheet.model.text import Text, msg
from greensheet.wording.footprint import range_text
from greensheet.wording.headline import verdict_and_level, why_incomplete
from greensheet.wording.labels import SELF_DECLARED, STANDINGS, STATUSES
from greensheet.wording.language import Language
from greensheet.wording.life_cycle import absent_items_text, report_gap
from greensheet.wording.plain_fields import base_name, claims, given
from greensheet.wording.remarks import doubt_message
from greensheet.wording.row_words import RowWords

# The subjects of doubts that are no row or fact: the name of each, and the fields that it covers.
SUBJECTS = {
    NAME: (msg("Name"), ("name", "producer.name")),
    DATES: (msg("Dates"), ("name", "producer.name", "year", "lca.report.date")),
    INVENTORY: (msg("Inventory"), ("inventory", "declared")),
}


class Confirmation(NamedTuple):
    """It closes every doubt about its subject, so a later typo under it would pass unseen."""

    label: str
    reason: str
    doubts: tuple[str, ...]
    covers: tuple[str, ...]  # the keys of the fields that it vouches for


@dataclass(frozen=True, slots=True)
class ProductSnapshot:
    title: str
    verdict: Verdict
    result: str  # the verdict with its level, in words
    standing: Standing
    claims: Mapping[str, str]
    why_incomplete: tuple[str, ...]
    former_ids: tuple[str, ...]
    confidential: tuple[str, ...]
    failing: tuple[str, ...]
    open_doubts: tuple[str, ...]
    confirmations: Mapping[str, Confirmation]
    fields: ComparedFields

    def fields_under(self, *keys: str) -> ComparedFields:
        starts = tuple(f"{key}." for key in keys)
        return {path: field for path, field in self.fields.items() if path.startswith(starts)}


def snapshot(code: str, assessment: Assessment, file: str) -> ProductSnapshot:
    _, record = Language(code), assessment.record
    listed = _FieldList(assessment, _)
    parts = record.name, record.model, record.producer.name, record.year
    return ProductSnapshot(
        title=" · ".join(_.say(part) for part in (*parts, record.example and _("Example")) if part),
        verdict=assessment.verdict,
        result=verdict_and_level(assessment, _),
        standing=assessment.standing,
        claims=claims(record, _),
        why_incomplete=why_incomplete(assessment, _),
        former_ids=record.registration.former_ids,
        confidential=withheld_items(assessment),
        failing=tuple(_.say(row.rule.name) for row in assessment.binding(Status.FAIL)),
        open_doubts=tuple(_.say(doubt_message(doubt)) for doubt in assessment.open_doubts),
        confirmations=listed.confirmations,
        fields=listed.fields,
    )


class _FieldList:
    """Lists an assessment's fields, in the order in which they are shown."""

    def __init__(self, assessment: Assessment, language: Language) -> None:
        self.assessment, self.record, self.language = assessment, assessment.record, language
        self.standard, self.words = assessment.standard, RowWords(assessment.standard, language)
        self.fields: dict[str, ComparedField] = {}
        self.confirmations: dict[str, Confirmation] = {}
        self._uses: Counter[str] = Counter()
        self._product()
        self._add("answered", [language("Confirmed doubts")], len(assessment.confirmed_doubts))
        subjects = (doubt.subject for doubt in assessment.doubts)
        for subject in dict.fromkeys((*subjects, *self.record.confirmed)):
            self._doubts(subject)
        for row in assessment.rows:
            self._row(row)
        for group in assessment.alternatives:
            self._add(f"alternatives.{group.rule.id}", [group.rule.name], STATUSES[group.status])
        if self.standard.lca:
            self._life_cycle()

    def _add(self, key: str, label: list[object], value: object = "", **figure: Any) -> None:
        """Add a field unless it is blank. Those that share a key are told apart by their order."""
        _ = self.language
        text = _every_version(value) if isinstance(value, Text) else labels.field_text(value, _)
        if text or figure.get("amount") is not None:
            self._uses[key] += 1
            field = ComparedField(" · ".join(_.say(part) for part in label if part), text, **figure)
            self.fields[f"{key}.{self._uses[key]}"] = field

    def _product(self) -> None:
        _, record = self.language, self.record
        self._add("standard", [_("Standard")], self.standard.id)
        self._add("standing", [_("Standing")], STANDINGS[self.assessment.standing])
        for path, plain in RECORD_KEYS.items():
            if path == "assessment.by" and not record.registration.assessor:
                self._add(path, [plain.name], SELF_DECLARED)
            self._add(path, [plain.name], given(plain, record))
        self._add("replaced_by", [_("Replaced by")], self.assessment.lineage.replaced_by)
        for name, value in record.parameters:
            self._add(f"parameters.{_every_version(name)}", [name], value)
        for key in record.facts:
            name = self.standard.facts[key].name
            self._add(f"facts.{key}", [name], self.words.fact_value(key, record))

    def _doubts(self, subject: str) -> None:
        _, standard, doubts = self.language, self.standard, self.assessment.doubts_about(subject)
        rules = standard.indicators, standard.requirements, standard.facts
        name, covers = SUBJECTS.get(subject, (None, ()))
        known = next((each[subject].name for each in rules if subject in each), name)
        label = f"{_.say(known)} ({subject})" if known else subject
        texts = tuple(_.say(doubt_message(doubt)) for doubt in doubts)
        self._add(f"doubts.{subject}", [label, _("Doubt")], " ".join(texts))
        if reason := self.record.confirmed.get(subject):
            self._add(f"confirmed.{subject}", [label, _("Confirmed")], reason)
            # A doubt about one subject may be raised by the figure of another row.
            rows = subject, *(doubt.path[1] for doubt in doubts if doubt.path[1:])
            own = f"facts.{subject}", f"requirements.{subject}"
            keys = (*covers, *own, *(f"indicators.{row}" for row in rows))
            self.confirmations[subject] = Confirmation(label, _every_version(reason), texts, keys)

    def _row(self, row: Row) -> None:
        _ = self.language
        key, name = f"{row.section}.{row.rule.id}", f"{_.say(row.rule.name)} ({row.rule.id})"
        if row.outcome.status is Status.NOT_APPLICABLE and not row.outcome.not_used:
            if given := isinstance(row, IndicatorRow) and self.words.excluded_figure(row):
                self._add(key, [name], _("; ").join((self._status(row), given)))
            return
        if isinstance(row, IndicatorRow):
            self._result(key, [name], row)
            self._working(key, row.entry.figure or Figure(), row.rule)
            base, label = row.change and row.change.base, [name, base_name(self.record)]
            self._add(f"{key}.base", label, amount=base, unit=row.rule.unit)
            for part in (part for part in row.parts if part.value is not None):
                self._result(f"{key}.parts.{part.rule.id}", [name, part.rule.name], part)
        else:
            self._add(key, [name], self._status(row))
        self._add(f"{key}.not_used", [name, _("Not used")], row.entry.not_used)
        for each in row.entry.evidence:
            self._add(f"{key}.evidence", [name, _("Evidence")], each)

    def _status(self, row: Row) -> str:
        _ = self.language
        status = _.say(STATUSES[row.outcome.status])
        status = _("{name} (advisory)", name=status) if row.rule.advisory else status
        return _("; ").join((status, *labels.row_marks(row, _("by a finding"), self.words)))

    def _result(self, key: str, label: list[object], row: IndicatorRow) -> None:
        limit, ends = (self.words.own_limit(row), row.limit.ends) if row.limit else ("", ())
        ends += tuple(end for each in row.level_limits.values() for end in each.ends)
        figure = {"amount": row.value, "unit": row.rule.unit, "limit": limit, "limit_ends": ends}
        self._add(key, label, self._status(row), **figure)

    def _working(self, key: str, figure: Figure, rule: Indicator) -> None:
        """Add the samples or inputs that a row's figure comes from."""
        for sample in figure.samples:
            label: list[object] = [self.language("Samples"), rule.name]
            self._add(f"{key}.samples", label, amount=sample.amount, unit=rule.unit)
        terms = rule.formula.inputs if rule.formula else {}
        for name, quantity in (figure.inputs or {}).items():
            label, path = [rule.name, terms[name].name], f"{key}.inputs.{name}"
            self._add(path, label, amount=quantity.amount, unit=terms[name].unit)
            for use in quantity.carriers:
                for amount, unit in ((use.amount, use.unit), (use.coefficient, f"kgce/{use.unit}")):
                    at = f"{path}.{_every_version(use.name)}"
                    self._add(at, [*label, use.name], amount=amount, unit=unit)

    def _life_cycle(self) -> None:
        _, assessment = self.language, self.assessment
        gaps = report_gap(assessment, _), absent_items_text(assessment, _)
        self._add("report", [_("Report")], " ".join(filter(None, gaps)) or _("Given"))
        for each in self.record.attachments:
            text = labels.attachment_text(each, self.standard, _)
            self._add("attachments", [_("Attachment")], text)
        for impact in assessment.impacts:
            self._impact(impact)
        for line in self.record.inventory:
            label = [_("Inventory"), line.process, line.name]
            key, data = f"inventory.{_.say(label)}", line.dataset.id if line.dataset else ""
            if line.factor:
                data = f"{line.factor.typed} ({_every_version(line.source)})"
            self._add(key, label, data, amount=line.amount, unit=line.unit)
            for leg in line.legs:
                way = [*label, _("Transport")]
                self._add(f"{key}.legs", way, leg.dataset.id, amount=leg.km, unit="km")

    def _impact(self, impact: Impact) -> None:
        _, category = self.language, impact.category
        key, name = f"impacts.{category.id}", category.name
        self._add(key, [name], labels.impact_text(impact, self.standard, _))
        if impact.typical:
            self._add(f"{key}.own", [name, _("Own figure")], range_text(impact.own_range, _))
        estimate = {"unit": category.unit, "is_estimate": True}
        if not impact.is_declared:
            self._add(f"{key}.total", [name, _("Counted")], amount=impact.total, **estimate)
            for stage, amount in impact.by_stage.items():
                label: list[object] = [name, self.standard.lca.stages[stage].name]
                self._add(f"{key}.{stage}", label, amount=amount, **estimate)
        label = [name, _("Declared result")]
        self._add(f"declared.{category.id}", label, amount=impact.declared, **estimate)


def _every_version(text: Text) -> str:
    """A text in all its languages, so that a change in any of them shows."""
    return " / ".join(dict.fromkeys(words for _, words in sorted(text.versions.items())))
