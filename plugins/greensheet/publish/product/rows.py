"""The rows of a product's page, their chart and their doubts, as HTML.

They are most of a site, so they are joined here, which takes far less time than a template would.
Every text goes through `escape_text` or `escape`. End tags that HTML does not need are left out.
"""

from collections.abc import Iterable, Sequence
from html import escape

from markupsafe import Markup

from greensheet.model.assessment import Assessment, IndicatorRow, RequirementRow, Row, Status
from greensheet.model.digits import show_amount
from greensheet.model.inventory import Line
from greensheet.model.record import Reference
from greensheet.model.remark import DATES, INVENTORY, NAME, Doubt
from greensheet.publish.addresses import PageLinks
from greensheet.publish.charts.margins import Distance
from greensheet.publish.product.standard_html import STATUS_CLASSES, Rule, StandardHtml, escape_text
from greensheet.wording.footprint import default_text
from greensheet.wording.impacts import leg_text
from greensheet.wording.labels import COMPARTMENTS, DATA_KINDS, DETAILS, KINDS, unit_label
from greensheet.wording.language import Language
from greensheet.wording.remarks import doubt_message

DECIDING_SHOWN = 6
UNFOLDED = (Status.FAIL, Status.UNDECIDED)


class RowHtml:
    """Writes the rows of one page. A reading that several rows share is printed at the first."""

    def __init__(
        self, assessment: Assessment, standard_html: StandardHtml, links: PageLinks
    ) -> None:
        self.assessment, self.record, self.links = assessment, assessment.record, links
        self.standard_html, self.words, self.language = (
            standard_html,
            standard_html.words,
            standard_html.words.language,
        )
        self._finding = f"<small>{self.words.basis(self.record)}</small> "
        self._first_with: dict[str, Rule] = {}

    def link(self, row: Row) -> Markup:
        return Markup(self.standard_html.links[row.rule])

    def findings(self, deciding: Sequence[Row]) -> Markup:
        """For the verdict box: open doubts, then the rows that decide, then confirmations."""
        _, standard_html, doubts = self.language, self.standard_html, self.assessment.doubts
        lines = [
            _finding(
                "fail" if d.impossible else "undecided",
                f"<i>{self._kind(d)}</i>",
                self._about(d.subject, doubt_message(d)),
            )
            for d in self.assessment.open_doubts
        ]
        rows = [row for row in deciding if not row.outcome.in_doubt]
        for row in rows[:DECIDING_SHOWN]:
            said = _.pair(standard_html.links[row.rule], escape_text(self.words.reason(row)))
            lines.append(
                _finding(row.outcome.status, standard_html.statuses[row.outcome.status], said)
            )
        if more := rows[DECIDING_SHOWN:]:
            said = _("And {n} more rows", n=len(more))
            lines.append(f'<li><a href="#{standard_html.anchors[more[0].rule]}">{said}</a>')
        for subject, reason in {d.subject: d.confirmed for d in doubts if d.confirmed}.items():
            lines.append(
                _finding("answered", f"<i>{_('Confirmed')}</i>", self._about(subject, reason))
            )
        return Markup("".join(lines))

    def chart(self, distances: Iterable[Distance]) -> Markup:
        return Markup("".join(map(self._bar, distances)))

    def requirements(self) -> Markup:
        return Markup("".join(map(self._requirement, self.assessment.requirements)))

    def indicators(self, rows: Iterable[IndicatorRow]) -> Markup:
        return Markup("".join(map(self._indicator, rows)))

    def excluded(self, rows: Iterable[IndicatorRow]) -> Markup:
        """The rows that do not apply. Those that the same facts exclude share a line."""
        by_reason: dict[str, list[str]] = {}
        for row in rows:
            name = self.standard_html.names[row.rule]
            if figure := self.words.excluded_figure(row):
                name = self.language.pair(name, f"<b>{escape_text(figure)}</b>")
            name = f'<span id="i-{row.rule.id}">{name}</span>'
            by_reason.setdefault(self.words.because(row, self.record), []).append(name)
        join = self.language("; ").join
        return Markup(
            "".join(f"<dt>{escape_text(k)}<dd>{join(names)}" for k, names in by_reason.items())
        )

    def inventory(self, lines: Iterable[Line]) -> Markup:
        return inventory_rows(lines, self.assessment, self.language)

    def shared_text(self, tag: str, text: object) -> Markup:
        """An element for one of the standard's own texts."""
        return Markup(f"{self.standard_html.element(tag, self.language.say(text))}</{tag}>")

    def doubts(self, subject: str) -> Markup:
        return Markup(self._doubts(self.assessment.doubts_about(subject)))

    def references(self, items: Sequence[Reference]) -> Markup:
        return Markup(self._references(items))

    def _about(self, subject: str, words: object) -> str:
        """Put a link to the data that a doubt is about before its words."""
        _, standard = self.language, self.assessment.standard
        place, name = "basics", _("Dates") if subject == DATES else _("Basic information")
        if rule := standard.indicators.get(subject) or standard.requirements.get(subject):
            place, name = self.standard_html.anchors[rule], _.say(rule.name)
        elif subject in standard.facts:
            place, name = "object", _.say(standard.facts[subject].name)
        elif subject == NAME:
            name = _("Name")
        elif subject == INVENTORY:
            place, name = "impacts", _("Inventory")
        said = _.say(words).removeprefix(name + _(": "))
        return _.pair(f'<a href="#{place}">{escape_text(name)}</a>', escape_text(said))

    def _bar(self, distance: Distance) -> str:
        standard_html, row, part = self.standard_html, distance.row, distance.part
        status = (part or row).outcome.status
        name = standard_html.names[row.rule]
        name += self.language(": ") + standard_html.names[part.rule] if part else ""
        tags = self._not_binding_tag(row)
        tags += "" if status is Status.PASS else f" {standard_html.statuses[status]}"
        label = f"<span>{name}{tags}</span>" if tags else name
        style = f"--a:{distance.start};" * bool(distance.start) + f"--b:{distance.end}"
        figure = escape_text(distance.label)
        return f'<li{STATUS_CLASSES[status]} style="{style}">{label} <b>{figure}</b>'

    def _requirement(self, row: RequirementRow) -> str:
        _, note = self.language, row.entry.note
        steps = (
            [(self.standard_html.applies, self.words.because(row, self.record))]
            if row.because
            else []
        )
        if finding := self.words.excluded_figure(row):
            steps.append((_("Finding"), finding))
        steps += [(_("Note"), _.say(note))] if note else []
        return self._row(row, self.standard_html.asks[row.rule], steps)

    def _indicator(self, row: IndicatorRow) -> str:
        words, standard_html = self.words, self.standard_html
        if row.case is None:
            figure = f"<b>{escape_text(words.excluded_figure(row))}</b>"
            return self._row(
                row, figure, [(standard_html.applies, words.because(row, self.record))]
            )
        if row.value is not None:
            cells = f"<b>{escape_text(words.value(row))}</b> {standard_html.limit(row)}"
        else:
            cells = self._finding * row.outcome.attested + standard_html.limit(row)
        if row.change:
            cells += f" <em>{escape_text(words.base(row))} · {escape_text(words.trend(row))}</em>"
        tags = (
            standard_html.tags["samples"]
            if row.samples_beyond and row.outcome.status is Status.PASS
            else ""
        )
        if row.level and (row.level_limits or any(part.level_limits for part in row.parts)):
            tags += f' <small class="gs-level">{escape_text(words.level(row.level))}</small>'
        return self._row(row, cells, words.steps(row, self.record), tags)

    def _row(self, row: Row, cells: str, steps: Iterable[tuple[str, str]], tags: str = "") -> str:
        standard_html, rule, outcome = self.standard_html, row.rule, row.outcome
        status, body = outcome.status, ""
        is_open = status in UNFOLDED or outcome.not_used
        if doubts := self.assessment.doubts and self.assessment.doubts_about(rule.id):
            body = self._doubts(doubts)
            is_open |= doubts[0].is_open
            kind = "doubted" if doubts[0].is_open else "confirmed"
            tags += standard_html.tags["impossible" if any(x.impossible for x in doubts) else kind]
        elif outcome.in_doubt:
            tags += standard_html.tags["doubted"]
        if tags or status is not Status.PASS:
            reason = "" if doubts and outcome.in_doubt else self.words.reason(row)
            if said := f"{reason} {self.words.caution(row)}".strip():
                body += f"<p>{escape_text(said)}</p>"
        if terms := self._terms(row, steps):
            body += f"<dl>{terms}</dl>"
        tags = self._not_binding_tag(row) + tags
        name = (
            f"<bdi>{standard_html.names[rule]}{tags}</bdi>" if tags else standard_html.names[rule]
        )
        attributes = STATUS_CLASSES[status] + " open" * is_open
        return (
            f'<details id="{standard_html.anchors[rule]}"{attributes}>'
            f"<summary>{name} {cells} {standard_html.statuses[status]}</summary>{body}</details>"
        )

    def _terms(self, row: Row, steps: Iterable[tuple[str, str]]) -> str:
        """A row's working, evidence and readings, as the items of a description list."""
        standard_html, rule, terms = self.standard_html, row.rule, ""
        unsaid = "" if row.because else standard_html.applies
        for label, said in steps:
            if label != unsaid:
                terms += f"<dt>{escape_text(label)}{standard_html.element('dd', said)}"
        if row.entry.evidence:
            terms += standard_html.evidence + self._references(row.entry.evidence)
        if readings := standard_html.readings[rule]:
            firsts = ((self._first_with.setdefault(each, rule), each) for each in readings)
            shown = (
                each if first is rule else standard_html.same_reading[first]
                for first, each in firsts
            )
            terms += standard_html.reading + "".join(dict.fromkeys(shown))
        return terms + standard_html.other_clauses.get(rule, "")

    def _not_binding_tag(self, row: Row) -> str:
        """The tag of a row that cannot decide the verdict, or nothing."""
        if row.rule.advisory:
            return self.standard_html.tags["advisory"]
        return self.standard_html.tags["spare"] if row.outcome.spare else ""

    def _kind(self, doubt: Doubt) -> str:
        _ = self.language
        return _("Impossible") if doubt.impossible else _("Doubt")

    def _doubts(self, doubts: Iterable[Doubt]) -> str:
        _, html = self.language, ""
        for doubt in doubts:
            asked = escape_text(_.say(doubt_message(doubt)))
            if doubt.impossible:
                remedy = f"<small>{_('No explanation can close this. Correct the record.')}</small>"
                html += f'<p class="gs-impossible"><b>{self._kind(doubt)}</b> {asked} {remedy}</p>'
            elif doubt.is_open:
                html += f'<p class="gs-doubt"><b>{_("Doubt")}</b> {asked}</p>'
            else:
                answer = f"<b>{_('Confirmed')}</b> {escape_text(_.say(doubt.confirmed))}"
                html += f'<p class="gs-confirmed">{answer} <small>{asked}</small></p>'
        return html

    def _references(self, items: Sequence[Reference]) -> str:
        return self.language("; ").join(map(self._reference, items))

    def _reference(self, item: Reference) -> str:
        title = self.language.say(item.title)
        html = escape_text(title)
        if item.url:
            bare = ' class="gs-bare"' if title == item.url else ""
            html = f'<a href="{escape(item.url)}" rel="nofollow noopener"{bare}>{html}</a>'
        elif item.file:
            html = f'<a href="{escape(self.links.shared("files/" + item.file))}">{html}</a>'
        if item.valid_until:
            return self.language("{title} (valid until {date})", title=html, date=item.valid_until)
        return html


def _finding(css_class: str, status: str, said: str) -> str:
    return f'<li class="gs-{css_class}">{status} <span>{said}</span>'


def inventory_rows(lines: Iterable[Line], assessment: Assessment, _: Language) -> Markup:
    return Markup("".join(_row(line, assessment, _) for line in lines))


def _row(line: Line, assessment: Assessment, _: Language) -> str:
    name = escape_text(_.say(line.name))
    if line.toxic:
        name += f' <span class="gs-tag">{_("toxic")}</span>'
    name += _small(_.pair(DETAILS[key], detail) for key, detail in line.details.items())
    kind = COMPARTMENTS[line.emission.compartment] if line.emission else KINDS[line.kind]
    amount = escape_text(f"{show_amount(line.amount)} {unit_label(line.unit, _.code)}")
    if line.typed_output:
        amount += _small([f"{line.typed_amount} ÷ {line.typed_output}"])
    source = _(": ").join(_.say(x) for x in (DATA_KINDS.get(line.data), line.source) if x)
    source = escape_text(f"{source} {line.year}".strip() if line.year else source)
    basis = _small([_counted_with(line, assessment, _), *(leg_text(x, _) for x in line.legs)])
    process = escape_text(_.say(line.process))
    return f"<tr><th>{name}<td>{_.say(kind)}<td>{process}<td>{amount}<td>{source}{basis}"


def _counted_with(line: Line, assessment: Assessment, _: Language) -> str:
    """The dataset, supplier's factor or default that puts a line in the footprint."""
    if line.dataset:
        return _.say(line.dataset.name)
    if line.is_input:
        return default_text(line, assessment, _) or _("No dataset")
    return _("In no total") if line.kind == "emission" and not line.emission else ""


def _small(texts: Iterable[str]) -> str:
    return "".join([f"<small>{escape_text(text)}</small>" for text in texts if text])
