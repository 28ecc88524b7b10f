"""The rows of a product's page, and their chart, as HTML.

They are most of a site, so they are joined here and not in a template: what a standard fixes is
escaped and joined once for each row and language. End tags that HTML does not need are left out.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from html import escape

from markupsafe import Markup

from greensheet.model.assessment import Assessment, IndicatorRow, RequirementRow, Row, Status
from greensheet.model.record import Reference
from greensheet.model.remark import DATES, INVENTORY, Doubt
from greensheet.model.standard import Indicator, Requirement
from greensheet.model.text import Text, msg
from greensheet.publish.addresses import Links
from greensheet.publish.limit_chart import Distance
from greensheet.wording.doubts import doubt_message
from greensheet.wording.labels import STATUSES, clause_label
from greensheet.wording.row_words import RowWords

DECIDING_SHOWN = 6
OPEN = (Status.FAIL, Status.UNDECIDED)
TONES = {status: f' class="gs-{status}"' for status in Status} | {Status.PASS: ""}
TAGS = {
    "advisory": msg("advisory"),
    "spare": msg("not counted"),
    "doubted": msg("in doubt"),
    "confirmed": msg("confirmed"),
    "samples": msg("samples beyond the limit"),
}


@lru_cache(maxsize=8192)
def text(words: str) -> str:
    """For between tags. Most of what a page says, other pages say too."""
    return escape(words, quote=False)


def anchor(row: Row) -> str:
    return f"{'r' if isinstance(row, RequirementRow) else 'i'}-{row.rule.id}"


class FixedHtml:
    """What is the same for every product of a standard, in one language."""

    def __init__(self, words: RowWords) -> None:
        self.words, _, standard = words, words.language, words.standard
        indicators = list(standard.indicators.values())
        parts = [part for rule in indicators for part in rule.parts.values()]
        rules: list[Indicator | Requirement] = [*standard.requirements.values(), *indicators]
        # The clause that most indicators share is cited once, above them.
        clauses = Counter(rule.clause for rule in indicators).most_common(1)
        self.clause = clauses[0][0] if clauses else ""
        self.names = {rule: text(_.say(rule.name)) for rule in (*rules, *parts)}
        self.clauses = {
            rule: f"<dt>{_('Rule')}<dd>{text(clause_label(rule.clause, _.code))}"
            for rule in indicators
            if rule.clause != self.clause
        }
        self.asks = {
            rule: f"<span>{text(clause_label(rule.clause, _.code))} {text(_.say(rule.text))}</span>"
            for rule in standard.requirements.values()
        }
        self.statuses = {key: f"<i>{_.say(label)}</i>" for key, label in STATUSES.items()}
        self.tags = {
            key: f' <small class="gs-tag">{_.say(tag)}</small>' for key, tag in TAGS.items()
        }
        self.evidence, self.reading = f"<dt>{_('Evidence')}<dd>", f"<dt>{_('Reading')}<dd>"
        self.applies = _("Applies")


class RowHtml:
    """For one page. A reading that several rows share is printed at the first."""

    def __init__(self, assessment: Assessment, fixed: FixedHtml, links: Links) -> None:
        self.assessment, self.record, self.links = assessment, assessment.record, links
        self.fixed, self.words, self.language = fixed, fixed.words, fixed.words.language
        said = msg("attested") if self.record.registration.assessor else msg("self-declared")
        self._finding = f"<small>{self.language.say(said)}</small> "
        self._read: dict[Text, Row] = {}

    def link(self, row: Row) -> Markup:
        return Markup(f'<a href="#{anchor(row)}">{self.fixed.names[row.rule]}</a>')

    def chart(self, distances: Iterable[Distance]) -> Markup:
        return Markup("".join(map(self._bar, distances)))

    def findings(self, deciding: Sequence[Row]) -> Markup:
        """For the verdict box: open doubts, then the rows that decide, then confirmations."""
        _, doubts, statuses = self.language, self.assessment.doubts, self.fixed.statuses
        asked = {doubt.subject for doubt in doubts if doubt.is_open}
        rows = [row for row in deciding if row.rule.id not in asked]
        lines = [
            f'<li class="gs-undecided"><i>{_("Doubt")}</i> <span>{self._subject(doubt.subject)}'
            f"{_(': ')}{text(_.say(doubt_message(doubt)))}</span>"
            for doubt in self.assessment.open_doubts
        ]
        lines += [
            f'<li class="gs-{row.outcome.status}">{statuses[row.outcome.status]} '
            f"<span>{self.link(row)}{_(': ')}{text(self.words.reason(row))}</span>"
            for row in rows[:DECIDING_SHOWN]
        ]
        if more := rows[DECIDING_SHOWN:]:
            lines.append(
                f'<li><a href="#{anchor(more[0])}">{_("And {n} more rows", n=len(more))}</a>'
            )
        lines += [
            f'<li class="gs-answered"><i>{_("Confirmed")}</i> '
            f"<span>{self._subject(subject)}{_(': ')}{text(_.say(reason))}</span>"
            for subject, reason in {d.subject: d.confirmed for d in doubts if d.confirmed}.items()
        ]
        return Markup("".join(lines))

    def requirements(self) -> Markup:
        return Markup("".join(map(self._requirement, self.assessment.requirements)))

    def indicators(self, rows: Iterable[IndicatorRow]) -> Markup:
        return Markup("".join(map(self._indicator, rows)))

    def excluded(self, rows: Iterable[IndicatorRow]) -> Markup:
        """Those that the same facts exclude share a line."""
        by_reason: dict[str, list[str]] = {}
        for row in rows:
            name = f'<span id="i-{row.rule.id}">{self.fixed.names[row.rule]}</span>'
            by_reason.setdefault(self.words.because(row, self.record), []).append(name)
        join = self.language("; ").join
        return Markup("".join(f"<dt>{text(k)}<dd>{join(names)}" for k, names in by_reason.items()))

    def doubts(self, subject: str) -> Markup:
        return Markup("".join(map(self._doubt, self.assessment.doubts_about(subject))))

    def references(self, items: Sequence[Reference]) -> Markup:
        return Markup(self._references(items))

    def _subject(self, subject: str) -> str:
        """A link to the data that a doubt is about."""
        _, facts = self.language, self.assessment.standard.facts
        if row := next((row for row in self.assessment.rows if row.rule.id == subject), None):
            return str(self.link(row))
        if subject in facts:
            return f'<a href="#object">{text(_.say(facts[subject].name))}</a>'
        if subject == INVENTORY:
            return f'<a href="#impacts">{_("Inventory")}</a>'
        return f'<a href="#basics">{_("Dates") if subject == DATES else _("Basic information")}</a>'

    def _bar(self, distance: Distance) -> str:
        row, part, names = distance.row, distance.part, self.fixed.names
        name = names[row.rule] + (f"{self.language(': ')}{names[part.rule]}" if part else "")
        status = row.outcome.status if row.outcome.in_doubt else (part or row).outcome.status
        tone = TONES[status]
        start, end = distance.span
        style = f"--a:{start};--b:{end}" if start else f"--b:{end}"
        mark = self._standing_aside(row) + (f" {self.fixed.statuses[status]}" if tone else "")
        link = f'<a href="#i-{row.rule.id}">{name}</a>'
        label = f"<span>{link}{mark}</span>" if mark else link
        return f'<li{tone} style="{style}">{label} <b>{distance.label}</b>'

    def _requirement(self, row: RequirementRow) -> str:
        _, entry = self.language, row.entry
        steps = [(self.fixed.applies, self.words.because(row, self.record))] if row.because else []
        steps += [(_("Note"), _.say(entry.note))] if entry.note else []
        return self._row(row, self.fixed.asks[row.rule], steps)

    def _indicator(self, row: IndicatorRow) -> str:
        words, fixed = self.words, self.fixed
        if row.case is None:
            return self._row(row, "", [(fixed.applies, words.because(row, self.record))])
        if row.value is not None:
            cells = f"<b>{text(words.value(row))}</b> "
        else:
            cells = self._finding if row.outcome.attested else ""
        cells += f"<span>{text(words.own_limit(row))}</span>"
        if row.change:
            cells += f" <em>{text(words.base(row))} · {text(words.trend(row))}</em>"
        steps = words.steps(row, self.record)
        said = steps if row.because else (step for step in steps if step[0] != fixed.applies)
        return self._row(row, cells, said, fixed.clauses.get(row.rule, ""))

    def _row(self, row: Row, cells: str, steps: Iterable[tuple[str, str]], more: str = "") -> str:
        fixed, status, entry = self.fixed, row.outcome.status, row.entry
        doubts = self.assessment.doubts and self.assessment.doubts_about(row.rule.id)
        in_doubt = bool(doubts) and any(doubt.is_open for doubt in doubts)
        tags = self._standing_aside(row)
        body = "".join(map(self._doubt, doubts))
        if doubts:
            tags += fixed.tags["doubted" if in_doubt else "confirmed"]
        if isinstance(row, IndicatorRow):
            tags += self._indicator_tags(row)
        if status is not Status.PASS and not in_doubt and (reason := self.words.reason(row)):
            body += f"<p>{text(reason)}</p>"
        terms = "".join([f"<dt>{text(label)}<dd>{text(said)}" for label, said in steps])
        if entry.evidence:
            terms += fixed.evidence + self._references(entry.evidence)
        if row.rule.notes:
            terms += "".join(self._readings(row))
        if terms or more:
            body += f"<dl>{terms}{more}</dl>"
        name = f"<div>{fixed.names[row.rule]}{tags}</div>" if tags else f"{fixed.names[row.rule]} "
        is_open = " open" if status in OPEN or in_doubt or row.outcome.not_used else ""
        return (
            f'<details id="{anchor(row)}"{TONES[status]}{is_open}>'
            f"<summary>{name}{cells} {fixed.statuses[status]}</summary>{body}</details>"
        )

    def _standing_aside(self, row: Row) -> str:
        """Marks a row that cannot decide the verdict."""
        if row.rule.advisory:
            return self.fixed.tags["advisory"]
        return self.fixed.tags["spare"] if row.outcome.spare else ""

    def _indicator_tags(self, row: IndicatorRow) -> str:
        passes = row.outcome.status is Status.PASS
        tags = self.fixed.tags["samples"] if row.samples_beyond and passes else ""
        if row.level and row.level_limits:
            name = self.language.say(self.assessment.standard.levels[row.level])
            tags += f' <small class="gs-level">{text(name)}</small>'
        return tags

    def _doubt(self, doubt: Doubt) -> str:
        _ = self.language
        asked = text(_.say(doubt_message(doubt)))
        if doubt.is_open:
            return f'<p class="gs-doubt"><b>{_("Doubt")}</b> {asked}</p>'
        reason = text(_.say(doubt.confirmed))
        return (
            f'<p class="gs-confirmed"><b>{_("Confirmed")}</b> {reason} <small>{asked}</small></p>'
        )

    def _readings(self, row: Row) -> Iterator[str]:
        for note in row.rule.notes:
            first = self._read.setdefault(note, row)
            if first is row:
                yield self.fixed.reading + text(self.language.say(note))
            else:
                yield self.fixed.reading + self.language("As for {row}", row=str(self.link(first)))

    def _references(self, items: Sequence[Reference]) -> str:
        return self.language("; ").join(map(self._reference, items))

    def _reference(self, item: Reference) -> str:
        title = self.language.say(item.title)
        html = escape(title, quote=False)
        if item.url:
            bare = ' class="gs-bare"' if title == item.url else ""
            html = f'<a href="{escape(item.url)}" rel="nofollow noopener"{bare}>{html}</a>'
        elif item.file:
            html = f'<a href="{escape(self.links.shared("files/" + item.file))}">{html}</a>'
        if item.valid_until:
            return self.language("{title} (valid until {date})", title=html, date=item.valid_until)
        return html
