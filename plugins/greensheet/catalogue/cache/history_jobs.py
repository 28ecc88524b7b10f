"""Checks one product's records together, or takes their results from an earlier run.

A store may hold three things for a product's records: what a command made of them, the summaries
of their verdicts, which every command leaves, and their assessments, which `check` and `diff` leave
for the commands after them.
"""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any, Generic, NamedTuple, TypeVar

from greensheet.catalogue.cache.dependencies import CacheDependencies, RecordedLinks, next_change
from greensheet.catalogue.cache.packing import GraphPacker, Store, digest
from greensheet.catalogue.cross_checks import RecordSummary, summary_of
from greensheet.catalogue.expiry import note_expiry
from greensheet.catalogue.history import Member, link
from greensheet.catalogue.records import assess_document
from greensheet.catalogue.rules import Rules
from greensheet.model.assessment import Assessment, OtherRecord, Verdict
from greensheet.model.expression import ALWAYS
from greensheet.model.problem import Problem
from greensheet.model.register import Standing
from greensheet.model.standard import YEAR
from greensheet.reading.document.tree import Document
from greensheet.reading.document.yaml_tree import parse_yaml
from greensheet.reading.files import id_of
from greensheet.wording.headline import headline, why_incomplete
from greensheet.wording.language import LANGUAGES, Language

Output = TypeVar("Output")


class Source(NamedTuple):
    """A record as it was read, once: the bytes that are checked are those in the key."""

    path: Path
    file: str
    data: bytes | None
    problems: tuple[Problem, ...]  # why it has no bytes
    also_assessed: tuple[OtherRecord, ...] = ()


@dataclass(frozen=True, slots=True)
class Checked(Generic[Output]):
    """One record's result, with what a command made of its assessment."""

    summary: RecordSummary
    problems: tuple[Problem, ...]
    output: Output | None
    links: frozenset[str]
    digest: bytes  # of the rules, the history's bytes, its works and where its links lead
    works: str  # the name of its works' file, if it has one

    @property
    def file(self) -> str:
        return self.summary.file

    @property
    def identities(self) -> frozenset[str]:
        """Two records that share one of these are for the same product, producer and year."""
        return frozenset(f"{self.summary.year}\0{each}" for each in self.summary.identity_keys)


class VerdictSummary(NamedTuple):
    verdict: Verdict
    standing: Standing
    headlines: dict[str, str]  # by language
    why_incomplete: dict[str, tuple[str, ...]]


def verdict_summary(assessment: Assessment, file: str) -> VerdictSummary:
    """The `use` that costs nothing once any command or build has seen the record."""
    headlines = {code: headline(assessment, Language(code)) for code in LANGUAGES}
    reasons = {code: why_incomplete(assessment, Language(code)) for code in LANGUAGES}
    return VerdictSummary(assessment.verdict, assessment.standing, headlines, reasons)


@dataclass(frozen=True)
class HistoryJobs(Generic[Output]):
    rules: Rules
    use: Callable[[Assessment, str], Output]
    store: Store | None
    # Packing them takes two fifths as long as making them, which a build saves.
    shares_assessments: bool

    def cached(self, product_history: list[Source]) -> list[Checked[Output]] | None:
        found = self._stored(self._key(product_history), product_history, shared=self._is_summary)
        return found[0] if found else None

    def check(self, product_history: list[Source]) -> list[Checked[Output]]:
        store, key = self.store, self._key(product_history)
        if found := self._stored(["assessments", key], product_history, shared=True):
            assessed, dependencies = self._packer.unpack(found[0]), found[1]
        else:
            assessed, dependencies = self._assess(product_history, key)
            if store and self.shares_assessments:
                with suppress(TypeError):  # it holds a value that cannot be packed
                    packed = self._packer.pack(assessed)
                    store.put(["assessments", key], (packed, dependencies), shared=True)
        results = _used(assessed, self.use)
        if store:
            store.put(key, (_used(assessed, verdict_summary), dependencies), shared=True)
            if not self._is_summary:
                store.put(key, (results, dependencies))
        return results

    @property
    def _is_summary(self) -> bool:
        use: object = self.use
        return use is verdict_summary

    @cached_property
    def _packer(self) -> GraphPacker:
        return GraphPacker([_constants(self.rules), self.rules.all_standards()])

    def _key(self, product_history: list[Source]) -> bytes:
        sources = ([x.file, x.data, *x.problems, *x.also_assessed] for x in product_history)
        return digest([self.rules.digest.digest(), *sources])

    def _stored(
        self, inputs: object, product_history: list[Source], shared: bool
    ) -> tuple[Any, CacheDependencies] | None:
        found = self.store.get(inputs, shared) if self.store else None
        rules, paths = self.rules, [source.path for source in product_history]
        return found if found and found[1].still_hold(rules, paths) else None

    def _assess(
        self, product_history: list[Source], key: bytes
    ) -> tuple[list[Checked[Assessment]], CacheDependencies]:
        rules = self.rules
        links = [RecordedLinks(rules.root, source.path.parent) for source in product_history]
        members = [_member(*each, rules) for each in zip(product_history, links, strict=True)]
        changes_on = next_change((member.assessment for member in members), rules.today)
        link(members)
        for member, source in zip(members, product_history, strict=True):
            if member.assessment:
                note_expiry(member.assessment, member.document)
            if member.assessment and source.also_assessed:
                lineage = replace(member.assessment.lineage, also_assessed=source.also_assessed)
                member.assessment = replace(member.assessment, lineage=lineage)
        named = [member.document.typed("works") for member in members]
        works = {each: rules.works_digest(each) for each in named if each}
        led_to = [each.led_to for each in links]
        dependencies = CacheDependencies(rules.today, changes_on, led_to, works)
        assessed = [
            Checked(
                summary=summary_of(member),
                problems=tuple(member.document.problems),
                output=member.assessment,
                links=frozenset(its_links.files),
                digest=digest([key, led_to, works]),
                works=next(iter(member.document.joined), ""),
            )
            for member, its_links in zip(members, links, strict=True)
        ]
        return assessed, dependencies


def read_standards(rules: Rules, store: Store | None) -> None:
    """Read every standard, or take them from an earlier run that found no problem in them."""
    if store and not rules.standards_read():
        key, packer = ["standards", rules.digest.digest()], GraphPacker(_constants(rules))
        if packed := store.get(key, shared=True):
            rules.adopt(packer.unpack(packed))
        elif rules.all_standards() and not rules.problems:
            store.put(key, packer.pack(rules.all_standards()), shared=True)
    rules.all_standards()


def _constants(rules: Rules) -> list[object]:
    """List what a standard refers to, and is told from an equal value by its identity."""
    return [YEAR, ALWAYS, rules.library.datasets]


def _used(
    assessed: list[Checked[Any]], use: Callable[[Assessment, str], Output]
) -> list[Checked[Output]]:
    """Put what `use` makes of each assessment in its place. Ten thousand would fill the memory."""
    return [replace(each, output=each.output and use(each.output, each.file)) for each in assessed]


def _member(source: Source, links: RecordedLinks, rules: Rules) -> Member:
    key, document, assessment = id_of(source.path), Document(source.file), None
    document.problems += source.problems
    if source.data is not None and parse_yaml(source.data, document):
        assessment = assess_document(key, document, rules, links)
    return Member(key, document, assessment)
