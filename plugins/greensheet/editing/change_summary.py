"""The changes to a catalogue as Markdown: what matters most comes first."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from greensheet.editing.changes import ProductChange, Side, State, product_changes, rule_changes
from greensheet.editing.markdown import code, plain, table
from greensheet.editing.snapshots import Difference
from greensheet.model.assessment import Verdict
from greensheet.model.problem import Problem
from greensheet.model.text import Message, msg
from greensheet.wording.labels import VERDICTS
from greensheet.wording.language import Language

# GitHub drops a job summary of over 1 MiB.
MAX_BYTES = 1_000_000
ERRORS_SHOWN = 3
NOT_VALID = msg("Not valid")
# A product is listed under the first that fits it.
GROUPS = {
    "invalid": msg("Records that are not valid"),
    "verdict": msg("Verdicts that changed"),
    "added": msg("Added"),
    "removed": msg("Removed"),
    "renamed": msg("Renamed, with a new address on the site"),
    "moved": msg("Changed, with the same verdict"),
    "edited": msg("Edited, with the same results"),
}


class Summary:
    def __init__(self, before: Side, after: Side, revision: str, language: Language) -> None:
        self.before, self.after, self.revision, self.language = before, after, revision, language
        self.rules = list(rule_changes(before, after, language))
        self.groups: dict[str, list[ProductChange]] = {group: [] for group in GROUPS}
        for change in product_changes(before, after, language):
            self.groups[_group(change)].append(change)

    def markdown(self, whole: bool = False) -> str:
        """To fit, it drops the tables of details from the end, then the products' names."""
        lines = list(self._overview(brief=False))
        if whole:
            return "\n".join(chain(lines, self._details()))
        if _size(lines) > MAX_BYTES:
            return self._cut(list(self._overview(brief=True)), always=True)
        return self._cut(chain(lines, self._details()), always=False)

    def _cut(self, blocks: Iterable[str], always: bool) -> str:
        kept, room = [], MAX_BYTES
        for block in blocks:
            room -= _size([block])
            if room < 0:
                break
            kept.append(block)
        if always or room < 0:
            notice = self.language(
                "This summary is shortened to fit a job summary. `greensheet diff --full` has all."
            )
            kept += ["", f"**{notice}**"]
        return "\n".join(kept)

    def _overview(self, brief: bool) -> Iterator[str]:
        _ = self.language
        yield f"# {_('Changes to the catalogue since {revision}', revision=code(self.revision))}"
        yield ""
        if not self.rules and not any(self.groups.values()):
            yield _("No product, standard or dataset has changed.")
            return
        yield from self._tally()
        yield from self._rules()
        if not any(self.groups.values()):
            yield from ("", _("No product's result moves."))
        for group, changes in self.groups.items():
            if changes:
                yield from ("", f"## {_.say(GROUPS[group])} ({len(changes)})", "")
            for change in changes:
                yield self._item(change, brief)
                if change.after and not brief:
                    yield from self._reasons(change.after, group)

    def _tally(self) -> Iterator[str]:
        _, before, after = self.language, self.before.tally(), self.after.tally()
        shown = [*VERDICTS, *([None] if before[None] or after[None] else [])]
        rows = ((self._verdict(each), str(before[each]), str(after[each])) for each in shown)
        return table((_("Products"), _("Before"), _("After")), rows)

    def _rules(self) -> Iterator[str]:
        _ = self.language
        if self.rules:
            yield from ("", f"## {_('Standards and datasets')} ({len(self.rules)})", "")
        for change in self.rules:
            what: Message = msg("Changed") if change.existed else GROUPS["added"]
            what = what if change.exists else GROUPS["removed"]
            yield f"- {_('{name}: {value}', name=code(change.file), value=what)}"
            yield from self._errors(change.errors)

    def _item(self, change: ProductChange, brief: bool) -> str:
        _, states = self.language, _states(change)
        ids = " → ".join(dict.fromkeys(code(state.id) for state in states))
        verdicts = " → ".join(dict.fromkeys(self._verdict(state.verdict) for state in states))
        item = f"- {_('{name}: {value}', name=ids, value=f'**{verdicts}**')}"
        if brief:
            return item
        titles = [plain(state.snapshot.title) for state in states if state.snapshot]
        cause = [] if change.edited else [f"*{_('record not edited')}*"]
        return " · ".join([item, *titles[-1:], *cause])

    def _reasons(self, state: State, group: str) -> Iterator[str]:
        _ = self.language
        yield from self._errors(state.errors)
        if group in ("verdict", "added") and state.snapshot and state.snapshot.failing:
            yield f"  - {plain(_('Rows that fail: {rows}', rows=state.snapshot.failing))}"

    def _errors(self, errors: Sequence[Problem]) -> Iterator[str]:
        _ = self.language
        for error in errors[:ERRORS_SHOWN]:
            text = _("Line {line}: {text}", line=error.place.line, text=error.message)
            yield f"  - {plain(text)}"
        if len(errors) > ERRORS_SHOWN:
            yield f"  - {_('`greensheet check` lists {n} more.', n=len(errors) - ERRORS_SHOWN)}"

    def _details(self) -> Iterator[str]:
        """Each table is one block, which is kept or dropped whole."""
        tables = [(code(change.file), change.differences) for change in self.rules]
        for change in chain(*self.groups.values()):
            tables.append((code(_states(change)[-1].id), change.differences))
        if any(found for _, found in tables):
            yield f"\n## {self.language('Details')}"
        yield from (self._table(title, found) for title, found in tables if found)

    def _table(self, title: str, found: Iterable[Difference]) -> str:
        _ = self.language
        head = _("What"), _("Before"), _("After")
        return "\n".join(("", f"### {title}", "", *table(head, found)))

    def _verdict(self, verdict: Verdict | None) -> str:
        return self.language.say(VERDICTS[verdict] if verdict else NOT_VALID)


def _states(change: ProductChange) -> list[State]:
    return [state for state in (change.before, change.after) if state]


def _group(change: ProductChange) -> str:
    before, after = change.before, change.after
    if after is None:
        return "removed"
    if before is None:
        return "added" if after.verdict else "invalid"
    if after.verdict is None or after.verdict != before.verdict:
        return "verdict" if after.verdict else "invalid"
    if before.id != after.id:
        return "renamed"
    return "moved" if change.differences else "edited"


def _size(lines: Iterable[str]) -> int:
    return sum(len(line.encode()) + 1 for line in lines)
