"""The changes to a catalogue as Markdown: what matters most comes first."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence, Set, Sized
from itertools import chain

from greensheet.editing.diff.changes import (
    CatalogueSnapshot,
    ConfirmationChange,
    ProductChange,
    product_changes,
)
from greensheet.editing.diff.differences import ABSENT, Difference
from greensheet.editing.diff.markdown import code, from_first_difference, plain, table
from greensheet.editing.diff.revision import MergeBase
from greensheet.editing.diff.rule_changes import RuleChange, rule_changes
from greensheet.model.problem import Problem
from greensheet.model.register import Standing
from greensheet.model.text import Message, msg
from greensheet.wording.labels import STANDINGS, VERDICTS
from greensheet.wording.language import Language

# GitHub drops a job summary of over 1 MiB.
MAX_BYTES = 1_000_000
ERRORS_SHOWN = 3
# With more new products, their tables would bury those of the changes.
ADDED_IN_DETAIL = 3
RULES = ("standards", "datasets")
FOLD = "<details>"
NOT_VALID = msg("Not valid")
# A product is listed under the first that fits it.
GROUPS = {
    "withdrawn": msg("Withdrawn"),
    "invalid": msg("Records that are not valid"),
    "verdict": msg("Verdicts that changed"),
    "added": msg("Added"),
    "removed": msg("Removed"),
    "renamed": msg("Renamed, with a new address on the site"),
    "moved": msg("Changed, with the same verdict"),
    "edited": msg("Edited, with the same results"),
}


class ChangeSummary:
    def __init__(
        self,
        before: CatalogueSnapshot,
        after: CatalogueSnapshot,
        base: MergeBase,
        replaced_files: Set[str],
        language: Language,
    ) -> None:
        self.before, self.after, self.base, self.language = before, after, base, language
        self.rules = list(rule_changes(before.rules, after.rules, RULES, language))
        self.works = list(rule_changes(before.rules, after.rules, ["works"], language))
        self.groups: dict[str, list[ProductChange]] = {group: [] for group in GROUPS}
        for change in product_changes(before, after, replaced_files, language):
            self.groups[_group(change)].append(change)

    def markdown(self, whole: bool = False, can_fold: bool = True) -> str:
        """To fit, it drops the tables of details from the end, then the products' names."""
        _, lines = self.language, list(self._overview(brief=False))
        heading, every = f"\n## {_('Details')}", list(chain(*self.groups.values()))
        if whole:
            tables = list(self._tables(every))
            return "\n".join([*lines, *[heading] * bool(tables), *tables])
        if _size(lines) > MAX_BYTES:
            return self._cut(list(self._overview(brief=True)), always=True)
        is_many = len(self.groups["added"]) > ADDED_IN_DETAIL
        tables = list(self._tables([each for each in every if each.before or not is_many]))
        if is_many or (tables and not can_fold):
            lines += ["", _("`greensheet diff --full` lists every figure.")]
        if tables and can_fold:
            summary = _("Tables of what has changed: {n}", n=len(tables))
            lines += [heading, f"\n{FOLD}<summary>{summary}</summary>", *tables]
        return self._cut(lines, always=False)

    def _cut(self, blocks: Iterable[str], always: bool) -> str:
        kept, room = [], MAX_BYTES
        for block in blocks:
            room -= _size([block])
            if room < 0:
                break
            kept.append(block)
        if any(block.startswith(f"\n{FOLD}") for block in kept):
            kept.append("\n</details>")
        if always or room < 0:
            notice = self.language(
                "This summary is shortened to fit a job summary. `greensheet diff --full` has all."
            )
            kept += ["", f"**{notice}**"]
        return "\n".join(kept)

    def _overview(self, brief: bool) -> Iterator[str]:
        _, revision = self.language, code(self.base.revision)
        yield f"# {_('Changes to the catalogue since {revision}', revision=revision)}"
        if not self.base.is_shared:
            yield ""
            yield _(
                "Git knows no history shared with {revision}, as in a shallow clone, so what "
                "others have changed there is listed too.",
                revision=revision,
            )
        if not (self.rules or self.works) and not any(self.groups.values()):
            yield from ("", _("No product, standard or dataset has changed."))
            return
        first, *others = GROUPS
        yield from self._conflicts()
        yield from self._group(first, brief)
        changes = [(each.versions[-1].id, each) for each in chain(*self.groups.values())]
        claims = [(key, claim) for key, each in changes for claim in each.claims]
        claims.sort(key=lambda pair: pair[1].is_new)
        files = [(key, file) for key, each in changes for file in each.replaced_files]
        doubts = [(key, doubt) for key, each in changes for doubt in _open_doubts(each)]
        yield from self._by_text(_("Claims to verify"), [(k, x.text) for k, x in claims], brief)
        yield from self._by_text(_("Linked files that were replaced"), files, brief)
        yield from self._by_text(_("Open doubts"), doubts, brief)
        yield from self._confirmations(brief)
        yield from self._files(_("Standards and datasets"), self.rules)
        yield from self._files(_("Works files"), self.works)
        if not any(self.groups.values()):
            yield from ("", _("No product's result moves."))
        for group in others:
            yield from self._group(group, brief)
        yield from ("", *self._tally())

    def _conflicts(self) -> Iterator[str]:
        """Those that are new, or whose records have changed."""
        _, known = self.language, {repr((x.file, x.message)) for x in self.before.conflicts}
        changed = {
            x.after.checked.file for x in chain(*self.groups.values()) if x.after and x.edited
        }
        found = [
            x
            for x in self.after.conflicts
            if x.file in changed or repr((x.file, x.message)) not in known
        ]
        yield from _heading(_("Conflicts within a works"), found)
        for each in found:
            yield f"- {_.pair(code(each.file), plain(_.say(each.message)))} ({code(each.code)})"

    def _group(self, group: str, brief: bool) -> Iterator[str]:
        _, changes = self.language, self.groups[group]
        yield from _heading(_.say(GROUPS[group]), changes)
        # The products that one edit of their works moves in one way are one item.
        alike: dict[object, list[ProductChange]] = defaultdict(list)
        for number, each in enumerate(changes):
            same = (
                each.works,
                *((x.result, x.snapshot and x.snapshot.standing) for x in each.versions),
            )
            is_by_works = each.works and not each.edited
            alike[(same, *self._reasons(each, group)) if is_by_works else number].append(each)
        for change, *others in alike.values():
            yield self._item(change, brief, others)
            yield from () if brief else self._reasons(change, group)

    def _by_text(self, title: str, found: list[tuple[str, str]], brief: bool) -> Iterator[str]:
        """`found` has each text with the id of its product."""
        yield from _heading(title, found)
        if brief:
            yield from dict.fromkeys(f"- {code(key)}" for key, _ in found)
            return
        by_text: dict[str, list[str]] = defaultdict(list)
        for key, text in found:
            by_text[text].append(code(key))
        yield from (f"- {self.language.pair(keys, plain(text))}" for text, keys in by_text.items())

    def _confirmations(self, brief: bool) -> Iterator[str]:
        _, changes = self.language, chain(*self.groups.values())
        found = [(c.versions[-1].id, each) for c in changes for each in c.confirmations]
        yield from _heading(_("Confirmations to review"), found)
        for key, each in found:
            what = _.say(_confirmation_news(each))
            yield f"- {_.pair(code(key), f'**{what}**')} · {plain(each.after.label)}"
            yield from () if brief else (f"  - {line}" for line in self._confirmed(each))

    def _confirmed(self, change: ConfirmationChange) -> Iterator[str]:
        _, versions = self.language, filter(None, (change.before, change.after))
        yield from (_.pair(_("Doubt"), plain(doubt)) for doubt in change.after.doubts)
        reasons = from_first_difference(*(each.reason for each in versions))
        yield _.pair(_("Confirmed"), _arrows(map(plain, reasons)))
        for label, *figures in change.figures:
            before, after = from_first_difference(*figures)
            # A label is a record's text, so it may not start the line.
            yield _.pair(_("Changed"), f"{plain(label)} · {plain(before)} → {plain(after)}")

    def _tally(self) -> Iterator[str]:
        _, before, after = self.language, self.before.tally(), self.after.tally()
        names: list[tuple[str, Message]] = [*VERDICTS.items(), *STANDINGS.items(), ("", NOT_VALID)]
        rows = (
            (_.say(name), str(before[key]), str(after[key]))
            for key, name in names
            if key in VERDICTS or before[key] or after[key]
        )
        return table((_("Products"), _("Before"), _("After")), rows)

    def _files(self, title: str, changes: list[RuleChange]) -> Iterator[str]:
        _ = self.language
        yield from _heading(title, changes)
        for change in changes:
            yield f"- {_.pair(code(change.file), change.what)}"
            yield from self._errors(self.after.errors[change.file])

    def _item(self, change: ProductChange, brief: bool, alike: list[ProductChange]) -> str:
        _, versions = self.language, change.versions
        ids = _arrows(code(version.id) for version in versions)
        ids = _.say([ids, *(code(each.versions[-1].id) for each in alike)])
        results = _arrows(plain(version.result) or _.say(NOT_VALID) for version in versions)
        item = f"- {_.pair(ids, f'**{results}**')}"
        snapshots = [version.snapshot for version in versions if version.snapshot]
        if any(each.standing is not Standing.CURRENT for each in snapshots):
            item += f" · {_arrows(_.say(STANDINGS[each.standing]) for each in snapshots)}"
        if brief or alike:
            return item
        cause = [] if change.edited else [f"*{_('record not edited')}*"]
        return " · ".join([item, *(plain(each.title) for each in snapshots[-1:]), *cause])

    def _reasons(self, change: ProductChange, group: str) -> Iterator[str]:
        _, before, after = self.language, change.before, change.after
        yield from self._errors(after.errors if after else ())
        if not (after and (now := after.snapshot)):
            return
        if group == "withdrawn":
            yield f"  - {plain(now.claims['withdrawn'])}"
        if now.failing and not (before and before.verdict is now.verdict):
            yield f"  - {plain(_('Rows that fail: {rows}', rows=now.failing))}"
        yield from (f"  - {plain(reason)}" for reason in now.why_incomplete)
        if before and before.id not in (after.id, *now.former_ids):
            advice = _(
                "To keep the old address working, add {id} to `former_ids`.", id=code(before.id)
            )
            yield f"  - {advice}"

    def _errors(self, errors: Sequence[Problem]) -> Iterator[str]:
        _ = self.language
        for error in errors[:ERRORS_SHOWN]:
            text = _("Line {line}: {text}", line=error.place.line, text=error.message)
            yield f"  - {plain(text)}"
        if len(errors) > ERRORS_SHOWN:
            yield f"  - {_('`greensheet check` lists {n} more.', n=len(errors) - ERRORS_SHOWN)}"

    def _tables(self, changes: list[ProductChange]) -> Iterator[str]:
        """Each is one block, which is kept or dropped whole. What a works shares is in one."""
        tables = [(code(change.file), change.differences) for change in self.rules]
        uses = Counter((x.works, found) for x in changes if x.works for found in set(x.differences))
        sizes = Counter(each.works for each in changes if each.differences)
        shared: dict[str, dict[Difference, None]] = defaultdict(dict)
        for each in changes:
            for found in each.differences:
                if 1 < uses[each.works, found] == sizes[each.works]:
                    shared[each.works][found] = None
        tables += [(code(works), tuple(found)) for works, found in shared.items()]
        for each in changes:
            own = tuple(x for x in each.differences if x not in shared.get(each.works, ()))
            tables.append((code(each.versions[-1].id), own))
        yield from (self._table(title, found) for title, found in tables if found)

    def _table(self, title: str, found: Sequence[Difference]) -> str:
        _ = self.language
        rows = ((each.label, *from_first_difference(each.before, each.after)) for each in found)
        lines = table((_("What"), _("Before"), _("After")), rows)
        if all(each.before == ABSENT for each in found):
            lines = table((_("What"), _("Added")), ((each.label, each.after) for each in found))
        return "\n".join(("", f"### {title}", "", *lines))


def _heading(title: str, items: Sized) -> tuple[str, ...]:
    return ("", f"## {title} ({len(items)})", "") if items else ()


def _arrows(texts: Iterable[str]) -> str:
    return " → ".join(dict.fromkeys(texts))


def _confirmation_news(change: ConfirmationChange) -> Message:
    if change.before is None:
        return msg("New confirmation")
    if change.before.reason != change.after.reason:
        return msg("Changed confirmation")
    return msg("The data changed under a confirmation")


def _open_doubts(change: ProductChange) -> tuple[str, ...]:
    return change.after.snapshot.open_doubts if change.after and change.after.snapshot else ()


def _group(change: ProductChange) -> str:
    before, after = change.before, change.after
    if after is None:
        return "removed"
    standings = [each.snapshot and each.snapshot.standing for each in change.versions]
    if standings[-1] is Standing.WITHDRAWN and Standing.WITHDRAWN not in standings[:-1]:
        return "withdrawn"
    if before is None:
        return "added" if after.verdict else "invalid"
    if after.verdict is None or after.result != before.result:
        return "verdict" if after.verdict else "invalid"
    if before.id != after.id:
        return "renamed"
    return "moved" if change.has_moved else "edited"


def _size(lines: Iterable[str]) -> int:
    return sum(len(line.encode()) + 1 for line in lines)
