"""Two states of a catalogue, each assessed by its own standards and datasets, and what differs."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Set
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from greensheet.catalogue.checking import (
    Checked,
    Run,
    Store,
    VerdictSummary,
    check_catalogue,
    verdict_summary,
)
from greensheet.catalogue.rules import Rules
from greensheet.catalogue.works_conflicts import CODE
from greensheet.editing.diff.claims import Claim, claims_to_verify
from greensheet.editing.diff.differences import Difference, differences
from greensheet.editing.diff.rule_changes import content_of, say_different_things
from greensheet.editing.diff.snapshots import Confirmation, ProductSnapshot, snapshot
from greensheet.model.assessment import Verdict
from greensheet.model.problem import Problem, Severity
from greensheet.model.register import Standing
from greensheet.wording.language import Language


@dataclass(frozen=True)
class RecordVersion:
    """A record before or after the change. It has no snapshot if it is not valid."""

    id: str
    path: Path
    snapshot: ProductSnapshot | None
    errors: list[Problem]
    checked: Checked[VerdictSummary]

    @property
    def verdict(self) -> Verdict | None:
        return self.snapshot.verdict if self.snapshot else None

    @property
    def result(self) -> str:
        """The verdict and level in words. Empty if it is not valid."""
        return self.snapshot.result if self.snapshot else ""


class ConfirmationChange(NamedTuple):
    before: Confirmation | None
    after: Confirmation
    figures: list[Difference]


@dataclass(frozen=True)
class ProductChange:
    before: RecordVersion | None
    after: RecordVersion | None
    edited: bool = True  # else only what the record rests on has changed
    differences: tuple[Difference, ...] = ()
    confirmations: tuple[ConfirmationChange, ...] = ()
    replaced_files: tuple[str, ...] = ()  # those that it links to and whose bytes have changed
    claims: tuple[Claim, ...] = ()

    @property
    def versions(self) -> list[RecordVersion]:
        return [version for version in (self.before, self.after) if version]

    @property
    def works(self) -> str:
        """The name of its works' file, if it has one."""
        return self.versions[-1].checked.works

    @property
    def has_moved(self) -> bool:
        return bool(self.differences or self.confirmations or self.replaced_files)


class CatalogueSnapshot:
    """A catalogue at one revision, with the results that every command and build shares."""

    def __init__(self, root: Path, run: Run, store: Store | None = None) -> None:
        self.rules = Rules(root)
        self._check = partial(check_catalogue, self.rules, run=run, store=store, with_schemas=False)
        result = self._check(verdict_summary)
        self.summaries: dict[str, VerdictSummary] = result.products
        self.errors: dict[str, list[Problem]] = defaultdict(list)
        for problem in result.problems:
            if problem.severity is Severity.ERROR:
                self.errors[problem.file].append(problem)
        self.conflicts = [problem for problem in result.problems if problem.code == CODE]
        self.paths = dict(sorted(self.rules.files("products").items()))
        self.checked = {key: result.checked[path] for key, path in self.paths.items()}

    def tally(self) -> Counter[str]:
        """Count current records by verdict, other valid ones by standing, and the rest as ""."""
        valid = self.summaries.values()
        kinds = (b.verdict if b.standing is Standing.CURRENT else b.standing for b in valid)
        return Counter([*kinds, *("" for key in self.paths if key not in self.summaries)])

    def fingerprint(self, key: str) -> tuple[bytes, bool] | None:
        """Equal on two sides only if all that the record's result rests on is."""
        return (self.checked[key].digest, key in self.summaries) if key in self.checked else None

    def versions(self, keys: Set[str], _: Language) -> dict[str, RecordVersion]:
        """Work out what a reviewer compares, for these records only."""
        # The years of one product share a digest, and are assessed together.
        product_histories = {each.digest for key, each in self.checked.items() if key in keys}
        paths = [
            path
            for key, path in self.paths.items()
            if self.checked[key].digest in product_histories
        ]
        results = self._check(partial(snapshot, _.code), paths).checked if paths else {}
        snapshots = {each.file: each.output for each in results.values()}
        return {
            key: RecordVersion(
                id=key,
                path=self.paths[key],
                snapshot=snapshots[each.file] if key in self.summaries else None,
                errors=self.errors[each.file],
                checked=each,
            )
            for key, each in self.checked.items()
            if key in keys
        }


def product_changes(
    before: CatalogueSnapshot, after: CatalogueSnapshot, replaced: Set[str], _: Language
) -> Iterator[ProductChange]:
    keys = {
        key
        for key in before.paths | after.paths
        if before.fingerprint(key) != after.fingerprint(key)
    }
    keys |= {key for key, each in after.checked.items() if each.links & replaced}
    earlier, later = before.versions(keys, _), after.versions(keys, _)
    gone = {key: version for key, version in earlier.items() if key not in later}
    by_identity = {
        identity: key for key in reversed(gone) for identity in _identity_keys(gone[key])
    }
    for key, new in later.items():
        old = earlier.get(key)
        if old is None and gone:
            matches = (by_identity.get(identity, "") for identity in _identity_keys(new))
            old = next((gone.pop(each) for each in matches if each in gone), None)
        change = _change(old, new, replaced, _)
        is_same = old and (old.id, old.result) == (new.id, new.result)
        if not is_same or change.edited or change.has_moved:
            yield change
    yield from (ProductChange(old, None) for old in gone.values())


def _change(
    old: RecordVersion | None, new: RecordVersion, replaced: Set[str], _: Language
) -> ProductChange:
    was, now = old.snapshot if old else None, new.snapshot
    change = ProductChange(old, new, not old or say_different_things(old.path, new.path))
    if now is None:
        return change
    return replace(
        change,
        differences=tuple(differences(was.fields if was else {}, now.fields, _)),
        confirmations=tuple(_confirmation_changes(was, now, change.edited, _)),
        replaced_files=tuple(sorted(new.checked.links & replaced)),
        claims=tuple(claims_to_verify(was, now, _, but=("withdrawn", "former_ids"))),
    )


def _confirmation_changes(
    was: ProductSnapshot | None, now: ProductSnapshot, edited: bool, _: Language
) -> Iterator[ConfirmationChange]:
    for subject, new in now.confirmations.items():
        old, figures = was.confirmations.get(subject) if was else None, []
        if was and old and edited:
            keys = (*old.covers, *new.covers)
            figures = list(differences(was.fields_under(*keys), now.fields_under(*keys), _))
        if not old or figures or (old.reason, old.doubts) != (new.reason, new.doubts):
            yield ConfirmationChange(old, new, figures)


def _identity_keys(version: RecordVersion) -> list[Hashable]:
    """Two records that share one of these are one record under two ids."""
    ids = version.id, *(version.snapshot.former_ids if version.snapshot else ())
    same_product = sorted(version.checked.identities)
    return [*(("id", each) for each in ids), hash(content_of(version.path)), *same_product]
