"""An assessment with its working, as lines for a terminal."""

from collections.abc import Iterable, Iterator
from fractions import Fraction

from greensheet.model.assessment import Assessment, IndicatorRow, Row, Status
from greensheet.model.digits import show, show_exactly
from greensheet.model.impact import Impact
from greensheet.model.record import Reference
from greensheet.wording.advice import remedy_lines, report_gap, verdict_reason
from greensheet.wording.labels import COMPARTMENTS, STATUSES, VERDICTS, clause_label
from greensheet.wording.language import Language
from greensheet.wording.remarks import data_notes, remark_message
from greensheet.wording.row_words import RowWords
from greensheet.wording.terminal import printable


def reference_text(reference: Reference, _: Language) -> str:
    title, target = _.say(reference.title), reference.url or reference.file
    return f"{title} ({target})" if target and target != title else title


class Explanation:
    def __init__(self, assessment: Assessment, language: Language) -> None:
        self.assessment, self.record, self.language = assessment, assessment.record, language
        self.words = RowWords(assessment.standard, language)

    def lines(self) -> Iterator[str]:
        _, assessment = self.language, self.assessment
        sections = {
            _("Facts"): self._facts(),
            _("Basic requirements"): self._rows(assessment.requirements),
            _("Indicators"): self._rows(assessment.indicators),
            _("Not applicable"): self._excluded(),
            _("Impacts"): self._impacts(),
            _("Notes on the data"): self._notes(),
        }
        lines = list(self._head())
        for title, section in sections.items():
            if body := list(_indented(section)):
                lines += ["", title, *body]
        # A terminal shows the end of a long text, so that is where the verdict is explained.
        return map(printable, [*lines, "", *self._verdict()])

    def _head(self) -> Iterator[str]:
        _, record, standard = self.language, self.record, self.assessment.standard
        yield self._pair(record.id, VERDICTS[self.assessment.verdict])
        parts = record.name, record.model, record.producer.name, record.year
        yield " · ".join(_.say(part) for part in parts if part)
        yield f"{standard.number} {_.say(standard.name)}".strip()
        if record.example:
            yield _("This record is invented. It describes no real company or product.")

    def _facts(self) -> Iterator[str]:
        for key in self.record.facts:
            name = self.assessment.standard.facts[key].name
            yield self._pair(name, self.words.fact_value(key, self.record))

    def _rows(self, rows: Iterable[Row]) -> Iterator[str]:
        for row in rows:
            if row.outcome.status is not Status.NOT_APPLICABLE:
                yield self._heading(row)
                yield from _indented(self._working(row), 4)

    def _heading(self, row: Row) -> str:
        _ = self.language
        status = _.say(STATUSES[row.outcome.status])
        if row.outcome.attested:
            status += f", {_('attested')}"
        name = _("{name} (advisory)", name=row.rule.name) if row.rule.advisory else row.rule.name
        return (
            f"[{status}] {self._pair(row.rule.id, name)} [{clause_label(row.rule.clause, _.code)}]"
        )

    def _working(self, row: Row) -> Iterator[str]:
        _, words, entry = self.language, self.words, row.entry
        if isinstance(row, IndicatorRow):
            yield from self._against_limit(row)
            for step in words.steps(row, self.record):
                first, *rest = step.text.split("\n")
                yield self._pair(step.label, first)
                # Marked, so that a line of a record's note cannot pass for one of ours.
                yield from _indented(line if line[:2] == "= " else f"· {line}" for line in rest)
        else:
            yield _.say(row.rule.text)
            if row.because:
                yield self._pair(_("Applies"), words.because(row, self.record))
            if entry.note:
                yield self._pair(_("Note"), entry.note)
        for reference in entry.evidence:
            yield self._pair(_("Evidence"), reference_text(reference, _))
        if reason := words.reason(row):
            yield reason
        for remedy in self.assessment.remedies:
            if remedy.row is row:
                change, *ways = remedy_lines(remedy, words)
                yield self._pair(_("Needed to pass"), change)
                if ways:
                    yield f"  {_('; or ').join(ways)}"

    def _against_limit(self, row: IndicatorRow) -> Iterator[str]:
        _, words = self.language, self.words
        parts = {
            _("Result"): words.value(row),
            _("Limit"): words.own_limit(row),
            _("Base year"): row.change and f"{words.base(row)} → {words.trend(row)}",
        }
        yield _("; ").join(self._pair(name, text) for name, text in parts.items() if text)

    def _excluded(self) -> Iterator[str]:
        for row in self.assessment.rows:
            if row.outcome.status is Status.NOT_APPLICABLE:
                because = self.words.because(row, self.record)
                yield f"{self._pair(row.rule.id, row.rule.name)} [{because}]"

    def _impacts(self) -> Iterator[str]:
        _, assessment = self.language, self.assessment
        unit = assessment.standard.lca.functional_unit.text
        yield _("Per {unit}, with this standard's own factors.", unit=unit)
        for impact in assessment.impacts:
            yield self._pair(
                impact.category.name, self._measured(impact.total, impact.category.unit)
            )
            yield from _indented(self._sum(impact), 4)
        if assessment.uncharacterised:
            yield _("The standard has no factor for these, so they are in no total.")
        for flow in assessment.uncharacterised:
            name = f"    {_.say(flow.substance.name)} ({_.say(COMPARTMENTS[flow.compartment])})"
            yield self._pair(name, self._measured(flow.kg, "kg"))
        if assessment.fuels:
            yield self._pair(_("Fossil fuels used"), self._measured(assessment.fossil_kgce, "kgce"))
        if inputs := assessment.not_covered_names:
            yield _(
                "These inputs have no background dataset, so what making them caused is not "
                "covered unless it is listed as an emission: {inputs}.",
                inputs=inputs,
            )
        elif assessment.counts_emissions_only:
            yield _("The inventory lists no inputs, so the totals count only the emissions given.")

    def _sum(self, impact: Impact) -> Iterator[str]:
        _, stages = self.language, self.assessment.standard.lca.stages
        for part in impact.by_source:
            quantity = self._measured(part.quantity, part.source.unit)
            working = f"{quantity} × {show_exactly(part.factor)} = {show(part.amount)}"
            yield self._pair(part.source.name, working)
        if by_stage := [f"{_.say(stages[k].name)} {show(n)}" for k, n in impact.by_stage.items()]:
            yield self._pair(_("By stage"), _("; ").join(by_stage))
        if silent := [line.dataset.name for line in impact.not_covered if line.dataset]:
            datasets = list(dict.fromkeys(silent))
            yield _("These datasets say nothing of this category: {datasets}.", datasets=datasets)

    def _notes(self) -> Iterator[str]:
        for remark in data_notes(self.assessment):
            yield self.language.say(remark_message(remark))

    def _verdict(self) -> Iterator[str]:
        _, assessment = self.language, self.assessment
        yield self._pair(_("Verdict"), VERDICTS[assessment.verdict])
        yield f"  {verdict_reason(assessment, _)}"
        for status in (Status.FAIL, Status.UNDECIDED, Status.MISSING):
            if rows := assessment.binding(status):
                yield f"  {self._pair(STATUSES[status], [row.rule.id for row in rows])}"
        if gap := report_gap(assessment, _):
            yield f"  {gap}"
        yield f"  {_('A verdict is computed from submitted data. It is not a certificate.')}"

    def _measured(self, amount: Fraction | None, unit: str) -> str:
        if amount is None:
            return self.language("no data")
        return self.words.measured(show(amount), unit)

    def _pair(self, name: object, value: object) -> str:
        return self.language("{name}: {value}", name=name, value=value)


def _indented(lines: Iterable[str], spaces: int = 2) -> Iterator[str]:
    return (" " * spaces + line for line in lines)
