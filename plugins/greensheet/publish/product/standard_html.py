"""What is the same on the page of every product of a standard, escaped and joined once."""

from collections import Counter

from greensheet.model.assessment import IndicatorRow, Status
from greensheet.model.standard import Case, Indicator, Requirement
from greensheet.model.text import msg
from greensheet.publish.product.shared_texts import SharedTexts, requirement_text
from greensheet.wording.labels import STATUSES, clause_label
from greensheet.wording.row_working import RowWorking

Rule = Indicator | Requirement

# A row with no class passes.
STATUS_CLASSES = {status: f' class="gs-{status}"' for status in Status} | {Status.PASS: ""}
TAGS = {
    "advisory": msg("advisory"),
    "spare": msg("not counted"),
    "doubted": msg("in doubt"),
    "impossible": msg("cannot be right"),
    "confirmed": msg("confirmed"),
    "samples": msg("mean passes, not every sample"),
}


def escape_text(words: str) -> str:
    """Escape text that stands between tags. It is not safe in an attribute."""
    return words.replace("&", "&amp;").replace("<", "&lt;")


class StandardHtml:
    """A standard's names, links, clauses and labels as HTML, in one language."""

    def __init__(self, words: RowWorking) -> None:
        self.words, _, standard = words, words.language, words.standard
        self.shared = SharedTexts(standard, _)
        indicators, requirements = standard.indicators.values(), standard.requirements.values()
        parts = [part for rule in indicators for part in rule.parts.values()]
        self.anchors: dict[Rule, str] = {rule: f"i-{rule.id}" for rule in indicators}
        self.anchors |= {rule: f"r-{rule.id}" for rule in requirements}
        self.names = {rule: escape_text(_.say(rule.name)) for rule in (*self.anchors, *parts)}
        self.links = {
            rule: f'<a href="#{anchor}">{self.names[rule]}</a>'
            for rule, anchor in self.anchors.items()
        }
        self.readings = {
            rule: [self.element("dd", _.say(x)) for x in rule.notes] for rule in self.anchors
        }
        self.same_reading = {
            rule: "<dd>" + _("As for {row}", row=link) for rule, link in self.links.items()
        }
        clauses = {rule: escape_text(clause_label(rule.clause, _.code)) for rule in self.anchors}
        # The clause that most indicators share is cited once, above them.
        self.clause = max(
            cited := Counter(x.clause for x in indicators), key=cited.__getitem__, default=""
        )
        self.other_clauses: dict[Rule, str] = {
            rule: f"<dt>{_('Rule')}<dd>{clauses[rule]}"
            for rule in indicators
            if rule.clause != self.clause
        }
        self.asks = {
            x: f"{self.element('span', requirement_text(x, _))}</span>" for x in requirements
        }
        self.statuses = {key: f"<i>{_.say(label)}</i>" for key, label in STATUSES.items()}
        self.tags = {
            key: f' <small class="gs-tag">{_.say(tag)}</small>' for key, tag in TAGS.items()
        }
        self.evidence, self.reading = f"<dt>{_('Evidence')}<dd>", f"<dt>{_('Reading')}"
        self.applies = _("Applies")
        self._limits: dict[tuple[Indicator, Case | None], str] = {}

    def element(self, tag: str, text: str) -> str:
        """A start tag and its text. For a shared text, the tag only names it."""
        key = self.shared.keys.get(text)
        return f'<{tag} data-text="{key}">' if key else f"<{tag}>{escape_text(text)}"

    def limit(self, row: IndicatorRow) -> str:
        """A row's limit. It is worded once for each case, unless the facts adjust it."""
        if html := self._limits.get((row.rule, row.case)):
            return html
        html = f"{self.element('span', self.words.own_limit(row))}</span>"
        if row.case and row.case.is_fixed:
            self._limits[row.rule, row.case] = html
        return html
