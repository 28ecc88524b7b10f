"""An assessment with its working, as lines for a terminal."""

from collections.abc import Iterable, Iterator

from greensheet.editing.labels import (
    attachment_text,
    field_text,
    impact_text,
    reference_text,
    row_marks,
)
from greensheet.model.assessment import Assessment, IndicatorRow, Row, Status
from greensheet.model.digits import show, show_estimate, show_exactly
from greensheet.model.fraction import Fraction
from greensheet.model.impact import Impact, ImpactRange
from greensheet.model.record import RECORD_KEYS
from greensheet.model.text import indented
from greensheet.wording import impacts
from greensheet.wording.advice import (
    group_line,
    next_level_lines,
    remedy_lines,
    report_gap,
    untested_text,
    verdict_reason,
)
from greensheet.wording.footprint import (
    default_text,
    narrowing_text,
    open_text,
    range_text,
    typical_text,
    unknown_text,
)
from greensheet.wording.headline import headline
from greensheet.wording.labels import COMPARTMENTS, SELF_DECLARED, STATUSES, clause_label, with_unit
from greensheet.wording.language import Language
from greensheet.wording.life_cycle import absent_items_text
from greensheet.wording.plain_fields import ASSESSMENT, VERIFIED, base_name, claims, given
from greensheet.wording.remarks import data_notes, doubt_message, doubt_warning, remark_message
from greensheet.wording.row_working import RowWorking
from greensheet.wording.terminal import printable

IN_THE_HEADING = (
    *("name", "model", "producer.name", "year", "example", "replaces", "former_ids"),
    "producer.former_names",
    *("withdrawn.date", "withdrawn.reason", *(key.path for key in ASSESSMENT + VERIFIED)),
)


class Explanation:
    def __init__(self, assessment: Assessment, language: Language) -> None:
        self.assessment, self.record, self.language = assessment, assessment.record, language
        self.words = RowWorking(assessment.standard, language)

    def lines(self) -> Iterator[str]:
        _, assessment = self.language, self.assessment
        sections = {
            _("Open doubts"): self._doubts(is_open=True),
            _("Confirmed doubts"): self._doubts(is_open=False),
            _("Details"): self._details(),
            _("Facts"): self._facts(),
            _("Basic requirements"): self._rows(assessment.requirements),
            _("Indicators"): self._rows(assessment.indicators),
            _("Alternatives"): self._alternatives(),
            _("Not applicable"): self._excluded(),
            _("Impacts"): _impact_lines(assessment, _) if assessment.standard.lca else (),
            _("History"): _history_lines(assessment, _),
            _("Notes on the data"): self._notes(),
        }
        lines = list(self._head())
        for title, section in sections.items():
            if body := list(indented(section)):
                lines += ["", title, *body]
        # A terminal shows the end of a long text, so that is where the verdict is explained.
        return map(printable, [*lines, "", *self._verdict()])

    def _head(self) -> Iterator[str]:
        _, record, standard = self.language, self.record, self.assessment.standard
        yield _.pair(record.id, headline(self.assessment, _))
        parts = record.name, record.model, record.producer.name, record.year
        yield " · ".join(_.say(part) for part in parts if part)
        yield f"{standard.number} {_.say(standard.name)}".strip()
        yield from claims(record, _).values()
        if not record.registration.assessor:
            yield _.say(SELF_DECLARED)
        if successor := self.assessment.lineage.replaced_by:
            yield _.pair(_("Replaced by"), successor)
        if record.works:
            yield _.pair(_("Works file"), record.works)
        if record.example:
            yield _("This record is invented. It describes no real company or product.")

    def _doubts(self, is_open: bool) -> Iterator[str]:
        _ = self.language
        for doubt in self.assessment.doubts:
            if doubt.is_open == is_open:
                message = doubt_warning(doubt) if is_open else doubt_message(doubt)
                yield _.pair(doubt.subject, message)
                if doubt.confirmed:
                    yield f"    {_.pair(_('Confirmed'), doubt.confirmed)}"

    def _details(self) -> Iterator[str]:
        _, record = self.language, self.record
        for path, key in RECORD_KEYS.items():
            if path not in IN_THE_HEADING and (text := field_text(given(key, record), _)):
                yield _.pair(key.name, text)
        for each in record.attachments:
            yield _.pair(_("Attachment"), attachment_text(each, self.assessment.standard, _))

    def _facts(self) -> Iterator[str]:
        for key in self.record.facts:
            name = self.assessment.standard.facts[key].name
            yield self.language.pair(name, self.words.fact_value(key, self.record))

    def _rows(self, rows: Iterable[Row]) -> Iterator[str]:
        for row in rows:
            if row.outcome.status is not Status.NOT_APPLICABLE:
                yield self._heading(row)
                yield from indented(self._working(row), 4)

    def _heading(self, row: Row) -> str:
        _ = self.language
        marks = row_marks(row, self.words.basis(self.record), self.words)
        status = _.say([STATUSES[row.outcome.status], *marks])
        name = _("{name} (advisory)", name=row.rule.name) if row.rule.advisory else row.rule.name
        return f"[{status}] {_.pair(row.rule.id, name)} [{clause_label(row.rule.clause, _.code)}]"

    def _working(self, row: Row) -> Iterator[str]:
        _, words, entry = self.language, self.words, row.entry
        if isinstance(row, IndicatorRow):
            yield from self._against_limit(row)
            for step in words.steps(row, self.record):
                first, *rest = step.text.split("\n")
                yield _.pair(step.label, first)
                # Marked, so that a line of a record's note cannot pass for one of ours.
                yield from indented(line if line[:2] == "= " else f"· {line}" for line in rest)
        else:
            yield _.say(row.rule.text)
            if row.because:
                yield _.pair(_("Applies"), words.because(row, self.record))
            if entry.note:
                yield _.pair(_("Note"), entry.note)
        yield from self._evidence(row)
        yield from filter(None, (words.reason(row), words.caution(row)))
        for remedy in self.assessment.remedies:
            if remedy.row is row:
                change, *ways = remedy_lines(remedy, words)
                yield _.pair(_("Needed to pass"), change)
                if ways:
                    yield f"  {_('; or ').join(ways)}"

    def _against_limit(self, row: IndicatorRow) -> Iterator[str]:
        _, words = self.language, self.words
        parts = {
            _("Result"): words.value(row),
            _("Limit"): words.own_limit(row),
            _.say(base_name(self.record)): row.change and f"{words.base(row)} → {words.trend(row)}",
        }
        yield _("; ").join(_.pair(name, text) for name, text in parts.items() if text)

    def _alternatives(self) -> Iterator[str]:
        _ = self.language
        for group in self.assessment.alternatives:
            if group.status is Status.NOT_APPLICABLE:
                continue
            clause = clause_label(group.rule.clause, _.code)
            name = _.pair(group.rule.id, group.rule.name)
            yield f"[{_.say(STATUSES[group.status])}] {name} [{clause}]"
            yield f"    {group_line(group, _)}"

    def _excluded(self) -> Iterator[str]:
        _ = self.language
        for row in self.assessment.rows:
            if row.outcome.status is Status.NOT_APPLICABLE:
                because = self.words.because(row, self.record)
                yield f"{_.pair(row.rule.id, row.rule.name)} [{because}]"
                if figure := isinstance(row, IndicatorRow) and self.words.excluded_figure(row):
                    yield f"    {_.pair(_('Given, but not judged'), figure)}"
                if row.outcome.not_used:
                    yield from indented(self._evidence(row), 4)

    def _evidence(self, row: Row) -> Iterator[str]:
        _ = self.language
        return (_.pair(_("Evidence"), reference_text(each, _)) for each in row.entry.evidence)

    def _notes(self) -> Iterator[str]:
        for remark in data_notes(self.assessment):
            yield self.language.say(remark_message(remark))

    def _verdict(self) -> Iterator[str]:
        _, assessment = self.language, self.assessment
        yield _.pair(_("Verdict"), headline(assessment, _))
        yield f"  {verdict_reason(assessment, _)}"
        for status in (Status.FAIL, Status.UNDECIDED, Status.MISSING):
            if rows := assessment.binding(status):
                yield f"  {_.pair(STATUSES[status], [row.rule.id for row in rows])}"
        if answered := assessment.confirmed_doubts:
            yield f"  {_.pair(_('Confirmed doubts'), len(answered))}"
        gaps = (say(assessment, _) for say in (untested_text, report_gap, absent_items_text))
        yield from indented(filter(None, gaps))
        if step := assessment.next_level:
            yield f"  {_('To reach {level}:', level=self.words.level(step.level))}"
        for row, advice in next_level_lines(assessment, self.words):
            yield f"    {_.pair(row.rule.id, advice)}"
        yield f"  {_('A verdict is computed from submitted data. It is not a certificate.')}"


def _history_lines(assessment: Assessment, _: Language) -> Iterator[str]:
    for year in assessment.lineage.years:
        yield f"{year.record.year} {_.pair(year.record.id, headline(year, _))}"
        known = (impact for impact in year.impacts if impact.range or impact.declared_as)
        if totals := [
            _.pair(each.category.name, impact_text(each, year.standard, _)) for each in known
        ]:
            yield f"    {_('; ').join(totals)}"


def _impact_lines(assessment: Assessment, _: Language) -> Iterator[str]:
    unit = assessment.standard.lca.functional_unit.text
    yield _("Per {unit}, with this standard's own factors.", unit=unit)
    for impact in assessment.impacts:
        yield _.pair(impact.category.name, impact_text(impact, assessment.standard, _))
        yield from indented(filter(None, _impact_working(impact, assessment, _)), 4)
    for line in assessment.record.inventory:
        if data := default_text(line, assessment, _):
            yield _.pair(line.name, f"{data} ({_.say(line.source)})" if line.factor else data)
        if legs := [impacts.leg_text(leg, _) for leg in line.legs]:
            yield _.pair(_("Transport of {name}", name=line.name), _("; ").join(legs))
    for _heading, reason, flows in impacts.left_out(assessment, _):
        yield reason
        for flow in flows:
            name = f"    {_.say(flow.substance.name)} ({_.say(COMPARTMENTS[flow.compartment])})"
            yield _.pair(name, _estimate(flow.kg, "kg", _))
    if assessment.fuels:
        yield _.pair(_("Fossil fuels used"), _estimate(assessment.fossil_kgce, "kgce", _))


def _impact_working(impact: Impact, assessment: Assessment, _: Language) -> Iterator[str]:
    if typical := impact.typical:
        yield _.pair(_("Typical range"), f"{typical_text(impact, _)} ({_.say(typical.source)})")
        yield _.pair(_("Own figure"), range_text(impact.own_range, _) or _("no data"))
    if impact.total is not None and not impact.is_declared:
        yield _.pair(_("Counted"), _estimate(impact.total, impact.category.unit, _))
    for part in impact.by_source:
        quantity = with_unit(show(part.quantity), part.source.unit, _.code)
        working = f"{quantity} × {show_exactly(part.factor)} = {show_estimate(part.amount)}"
        yield f"  {_.pair(part.source.name, working)}"
    stages = assessment.standard.lca.stages
    if parts := [f"{_.say(stages[k].name)} {show_estimate(n)}" for k, n in impact.by_stage.items()]:
        yield f"  {_.pair(_('By stage'), _('; ').join(parts))}"
    if impact.inventory_range and impact.inventory_range.estimates:
        yield _.pair(_("Estimated"), "").rstrip()
        for each in impact.inventory_range.estimates:
            yield f"  {_.pair(each.name, range_text(ImpactRange(each.low, each.high), _))}"
    yield impacts.declared_text(impact, _)
    yield open_text(impact, _)
    # Only the first category has defaults. For the others these would list nearly every input.
    if impact is assessment.impacts[0]:
        yield from (unknown_text(impact, _), narrowing_text(impact, _))


def _estimate(amount: Fraction | None, unit: str, _: Language) -> str:
    return _("no data") if amount is None else with_unit(show_estimate(amount), unit, _.code)
