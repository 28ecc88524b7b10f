"""Two states of a catalogue, each assessed by its own standards and datasets, and what differs."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from greensheet.catalogue.checking import Checked, Run, check_catalogue
from greensheet.catalogue.rules import Rules
from greensheet.editing.snapshots import (
    Difference,
    Snapshot,
    differences,
    snapshot,
    standard_aspects,
)
from greensheet.model.assessment import Verdict
from greensheet.model.problem import Problem, Severity
from greensheet.reading.document.decoding import read_bytes
from greensheet.reading.document.tree import Document, Node
from greensheet.reading.document.yaml_tree import parse_yaml
from greensheet.reading.files import label
from greensheet.reading.refusals import Unreadable
from greensheet.wording.language import Language


@dataclass(frozen=True)
class State:
    """A record on one side. It has no snapshot if it is not valid."""

    id: str
    path: Path
    snapshot: Snapshot | None
    errors: list[Problem]
    identities: frozenset[str]

    @property
    def verdict(self) -> Verdict | None:
        return self.snapshot.verdict if self.snapshot else None


@dataclass(frozen=True)
class ProductChange:
    before: State | None
    after: State | None
    edited: bool = True  # else only what the record rests on has changed
    differences: tuple[Difference, ...] = ()


@dataclass(frozen=True)
class RuleChange:
    file: str
    existed: bool
    exists: bool
    errors: list[Problem]
    differences: tuple[Difference, ...] = ()


class Side:
    def __init__(
        self, root: Path, language: Language, run: Run, like: "Side | None" = None
    ) -> None:
        """What is `like` it in both rules and bytes is not assessed again."""
        self.rules = rules = Rules(root)
        self.standards = rules.all_standards()
        earlier = {}
        if like and like.rules.digest.digest() == rules.digest.digest():
            moved = like.checked.items()
            earlier = {rules.root / path.relative_to(like.rules.root): each for path, each in moved}
        result = check_catalogue(
            rules, lambda each, _: snapshot(each, language), run=run, earlier=earlier
        )
        self.checked: dict[Path, Checked[Snapshot]] = result.checked
        self.errors: dict[str, list[Problem]] = defaultdict(list)
        for problem in result.problems:
            if problem.severity is Severity.ERROR:
                self.errors[problem.file].append(problem)
        self.products = {
            key: State(key, path, result.products.get(key), self.errors[each.file], each.identities)
            for key, path in sorted(rules.files("products").items())
            for each in [result.checked[path]]
        }

    def tally(self) -> Counter[Verdict | None]:
        return Counter(state.verdict for state in self.products.values())


def product_changes(before: Side, after: Side, _: Language) -> Iterator[ProductChange]:
    gone = {key: state for key, state in before.products.items() if key not in after.products}
    by_mark = {mark: key for key in reversed(gone) for mark in _marks(gone[key])}
    for key, new in after.products.items():
        old = before.products.get(key)
        if old is None and gone:
            keys = (by_mark.get(mark, "") for mark in _marks(new))
            old = next((gone.pop(each) for each in keys if each in gone), None)
        if old is None:
            yield ProductChange(None, new)
            continue
        found: Iterable[Difference] = ()
        if old.snapshot and new.snapshot:
            found = differences(old.snapshot.aspects, new.snapshot.aspects, _)
        change = ProductChange(old, new, _differ(old.path, new.path), tuple(found))
        if change.edited or change.differences or (old.id, old.verdict) != (new.id, new.verdict):
            yield change
    yield from (ProductChange(old, None) for old in gone.values())


def rule_changes(before: Side, after: Side, _: Language) -> Iterator[RuleChange]:
    for kind in ("standards", "datasets"):
        old, new = before.rules.files(kind), after.rules.files(kind)
        for key in sorted(old.keys() | new.keys()):
            if key not in new:
                yield RuleChange(label(old[key], before.rules.root), True, False, [])
                continue
            file = label(new[key], after.rules.root)
            if key not in old or _differ(old[key], new[key]):
                found: Iterable[Difference] = ()
                if kind == "standards" and key in before.standards and key in after.standards:
                    was, now = (standard_aspects(s.standards[key], _) for s in (before, after))
                    found = differences(was, now, _)
                yield RuleChange(file, key in old, True, after.errors[file], tuple(found))


def _marks(state: State) -> list[Hashable]:
    """Two records that share one of these are one record under two ids."""
    return [hash(_content(state.path)), *sorted(state.identities)]


def _differ(old: Path, new: Path) -> bool:
    return _bytes(old) != _bytes(new) and _content(old) != _content(new)


def _bytes(path: Path) -> bytes:
    try:
        return read_bytes(path)
    except Unreadable:
        return b""


def _content(path: Path) -> Hashable:
    """Without comments, layout, the order of keys, line endings or encoding."""
    data, document = _bytes(path), Document("")
    if parse_yaml(data, document) and document.valid:
        return _bare(document.root)
    return data.replace(b"\r\n", b"\n")


def _bare(node: Node) -> Hashable:
    if isinstance(node.value, dict):
        return frozenset((key, _bare(child)) for key, child in node.value.items())
    return tuple(map(_bare, node.value)) if isinstance(node.value, list) else node.value
