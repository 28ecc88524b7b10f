"""Checks across records: duplicates, clashing ids, and links that lead nowhere."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from greensheet.catalogue.cache.packing import pack, unpack
from greensheet.catalogue.confidential import withheld_items, withholdable
from greensheet.catalogue.history import REPLACES, Member, unknown_record
from greensheet.catalogue.rules import Rules
from greensheet.catalogue.succession import key_of
from greensheet.catalogue.works_conflicts import CODE, conflicts, works_results
from greensheet.model.assessment import Assessment, OtherRecord
from greensheet.model.problem import KeyPath, Place, Problem, Severity
from greensheet.model.producers import ProducerKey, identify
from greensheet.model.record import UNNAMED_PRODUCT
from greensheet.model.register import ENDED, Standing
from greensheet.model.text import Message, Text, fold, msg
from greensheet.reading.document.tree import Document

NAME, PRODUCER, CREDIT_CODE = ("name",), ("producer", "name"), ("producer", "credit_code")


class RecordSummary(NamedTuple):
    """The little that these checks need of a record. An invalid one has only its link."""

    id: str
    file: str
    replaces: str
    places: dict[KeyPath, tuple[Place, str]]
    files: dict[str, KeyPath]  # those that it links to, each with a key that does
    year: int = 0
    identity_keys: tuple[str, ...] = ()  # records that share one are of one product and producer
    standing: Standing = Standing.CURRENT
    former_ids: tuple[str, ...] = ()
    credit_code: str = ""
    producer: Text | None = None
    producer_names: frozenset[str] = frozenset()
    example: bool = False
    confidential: tuple[str, ...] = ()
    datasets: frozenset[str] = frozenset()
    from_works: frozenset[tuple[str, str]] = (
        frozenset()
    )  # each item, with its works' file or its site
    standard: str = ""
    sites: frozenset[str] = frozenset()  # its site's name, in each language
    works_results: bytes = b""  # packed with their places, since few are ever compared
    link: OtherRecord | None = None  # for the product's records under other standards

    @property
    def producer_key(self) -> ProducerKey:
        return ProducerKey(self.credit_code, self.producer_names)

    def has_producer_of(self, other: "RecordSummary") -> bool:
        return self.producer_key.matches(other.producer_key)

    def problem(self, at: KeyPath, severity: Severity, code: str, message: Message) -> Problem:
        place, source_line = self.places[at]
        return Problem(place.file or self.file, place, severity, code, message, source_line)


def summary_of(member: Member) -> RecordSummary:
    document, assessment = member.document, member.assessment
    paths: list[KeyPath] = [REPLACES] if member.replaces else []
    summary = RecordSummary(member.id, document.file, member.replaces, {}, {})
    if assessment:
        record, former_ids = assessment.record, assessment.record.registration.former_ids
        files = {each.file: path for path, each in record.documents() if each.file}
        results, standard = works_results(assessment), assessment.standard
        paths += [
            NAME,
            PRODUCER,
            *files.values(),
            *(("former_ids", n) for n in range(len(former_ids))),
        ]
        paths += [CREDIT_CODE] if record.producer.credit_code else []
        summary = summary._replace(
            files=files,
            year=record.year,
            identity_keys=_identity_keys(assessment),
            standing=assessment.standing,
            former_ids=former_ids,
            credit_code=record.producer.credit_code,
            producer=record.producer.name,
            producer_names=key_of(record.producer).names,
            standard=standard.id,
            sites=frozenset(map(fold, record.producer.site.versions.values())),
            works_results=pack(
                [results, {path: document.place(path, of_key=True) for path in results}]
            ),
            link=OtherRecord(member.id, standard.name, assessment.verdict),
            example=record.example,
            confidential=withheld_items(assessment),
            from_works=frozenset(_from_works(assessment, document)),
            datasets=frozenset(each.id for line in record.inventory for each in line.datasets),
        )
    for path in paths:
        place = document.place(path)
        summary.places[path] = place, document.source_line(place)
    return summary


def _from_works(assessment: Assessment, document: Document) -> Iterator[tuple[str, str]]:
    """Whole records of one site have the same inputs to the works' rows, too."""
    record = assessment.record
    site = record.producer.name.get("en"), record.producer.site.get("en"), str(record.year)
    for item, path in withholdable(record):
        if path in assessment.standard.works_paths:
            yield item, ", ".join(filter(None, site))
        elif record.works and (file := document.place(path).file):
            yield item, file


def cross_check(
    records: Sequence[RecordSummary], history_of: Mapping[str, str], is_complete: bool
) -> Iterator[Problem]:
    """`history_of` gives the same value for the files of records that `replaces` joins."""
    standing = [summary for summary in records if summary.standing is not Standing.WITHDRAWN]
    yield from _duplicates(standing, history_of)
    latest = [summary for summary in standing if summary.standing is not Standing.REPLACED]
    yield from _credit_codes(latest)
    yield from _similar_producers([summary for summary in latest if summary.producer])
    yield from _former_ids(records)
    yield from _broken_links(records, is_complete)


def works_conflicts(records: Sequence[RecordSummary], rules: Rules) -> Iterator[Problem]:
    """Of the records that disagree, those that few others are like get the warning."""
    standing = [x for x in records if x.standard and x.standing not in ENDED]
    keys = {key: key.without_legal_form() for key in {each.producer_key for each in standing}}
    producers = identify(keys.values())
    by_producer: dict[object, list[RecordSummary]] = defaultdict(list)
    for each in standing:
        by_producer[producers[keys[each.producer_key]], each.year, each.standard].append(each)
    several = (own for own in by_producer.values() if len(own) > 1)
    for group in (each for own in several for each in _by_site(own) if len(each) > 1):
        unpacked = {key: unpack(each.works_results) for key, each in group.items()}
        alike = Counter(texts := [repr(results) for results, _ in unpacked.values()])
        order = sorted(zip(texts, group, strict=True), key=lambda pair: -alike[pair[0]])
        standard = rules.standards_read()[group[order[0][1]].standard]
        for key, path, message in conflicts([(k, unpacked[k][0]) for _, k in order], standard):
            place = unpacked[key][1][path]
            yield Problem(place.file or group[key].file, place, Severity.WARNING, CODE, message)


def _by_site(records: Sequence[RecordSummary]) -> Iterator[dict[str, RecordSummary]]:
    """A record that names no site may be of any."""
    sites = identify(ProducerKey("", each.sites) for each in records if each.sites)
    site_of = {each.id: sites.get(ProducerKey("", each.sites)) for each in records}
    for site in dict.fromkeys(sites.values()) or [None]:
        yield {each.id: each for each in records if site_of[each.id] in (site, None)}


def other_standards(records: Mapping[str, RecordSummary]) -> dict[str, tuple[OtherRecord, ...]]:
    """For each record that has any, its product's current records under other standards."""
    current: dict[str, list[RecordSummary]] = defaultdict(list)
    for summary in (each for each in records.values() if each.standing is Standing.CURRENT):
        for identity in summary.identity_keys:
            current[identity.partition("\0")[2]].append(summary)
    found = {}
    for key, own in records.items():
        alike = (x for each in own.identity_keys for x in current.get(each.partition("\0")[2], ()))
        if others := {
            x.link for x in alike if x.standard != own.standard and x.has_producer_of(own)
        }:
            found[key] = tuple(sorted(filter(None, others), key=lambda each: each.id))
    return found


def _identity_keys(assessment: Assessment) -> tuple[str, ...]:
    record = assessment.record
    if not set(record.name.versions.values()).isdisjoint(UNNAMED_PRODUCT.versions.values()):
        return ()
    producers = [*key_of(record.producer).names, record.producer.credit_code]
    identity_keys = {
        fold(f"{assessment.standard.id}\0{producer}\0{name}\0{model}")
        for producer in filter(None, producers)
        for name in record.name.versions.values()
        for model in record.model.versions.values() or [""]
    }
    return tuple(sorted(identity_keys))


def _duplicates(
    records: Sequence[RecordSummary], history_of: Mapping[str, str]
) -> Iterator[Problem]:
    """Each record is held against the first of its year, and of the nearest year before."""
    firsts: dict[str, dict[int, RecordSummary]] = defaultdict(dict)
    for summary in records:
        for key in summary.identity_keys:
            firsts[key].setdefault(summary.year, summary)
    for summary in records:
        alike = [
            other
            for key in summary.identity_keys
            for other in firsts[key].values()
            if other.year <= summary.year and history_of[other.file] != history_of[summary.file]
        ]
        if same_year := [other.file for other in alike if other.year == summary.year]:
            message = msg(
                "{other} is for the same product, producer and year. "
                "Remove one, or tell them apart by `model`.",
                other=min(same_year),
            )
            yield summary.problem(NAME, Severity.WARNING, "duplicate-record", message)
        elif alike and not summary.replaces:
            earlier = max(alike, key=lambda other: other.year)
            message = msg(
                "`{id}` looks like the same product in {year}. If it is, add `replaces: {id}`.",
                id=earlier.id,
                year=earlier.year,
            )
            yield summary.problem(NAME, Severity.NOTE, "unlinked-years", message)


def _credit_codes(records: Sequence[RecordSummary]) -> Iterator[Problem]:
    by_code: dict[str, list[RecordSummary]] = defaultdict(list)
    for summary in records:
        if summary.credit_code:
            by_code[summary.credit_code].append(summary)
    for group in by_code.values():
        # A record that gives the name in both languages joins those that give it in one.
        first = max(group, key=lambda summary: len(summary.producer_names))
        for summary in (
            each for each in group if each.producer_names.isdisjoint(first.producer_names)
        ):
            message = msg(
                "{other} gives this credit code to {producer}. Correct the code or the name. "
                "After a change of name, list the old one under `former_names`.",
                other=first.file,
                producer=first.producer,
            )
            yield summary.problem(CREDIT_CODE, Severity.WARNING, "credit-code-names", message)


def _similar_producers(records: Sequence[RecordSummary]) -> Iterator[Problem]:
    """The name that most records give is taken to be the right one."""
    uses = Counter(each.producer_key for each in records)
    producers, bare = identify(uses), {key: key.without_legal_form() for key in uses}
    first_with: dict[str, RecordSummary] = {}
    for summary in sorted(records, key=lambda each: -uses[each.producer_key]):
        key = summary.producer_key
        for other in [first_with.setdefault(name, summary) for name in sorted(bare[key].names)]:
            theirs = other.producer_key
            if producers[key] != producers[theirs] and bare[key].matches(bare[theirs]):
                message = msg(
                    "{other} is by {producer}, which is nearly this name. If they are one "
                    "producer, write its name in one way. If not, give each its `credit_code`.",
                    other=other.file,
                    producer=other.producer,
                )
                yield summary.problem(PRODUCER, Severity.WARNING, "similar-producer", message)
                break


def _former_ids(records: Sequence[RecordSummary]) -> Iterator[Problem]:
    if not any(summary.former_ids for summary in records):
        return
    taken = {fold(summary.id): summary.file for summary in records}
    for summary in records:
        for index, former in enumerate(summary.former_ids):
            if other := taken.get(fold(former)):
                message = msg(
                    "{other} already has the address of `{id}`, as its id or a former one. "
                    "Remove it here or there.",
                    other=other,
                    id=former,
                )
                yield summary.problem(("former_ids", index), Severity.ERROR, "id-taken", message)
            taken.setdefault(fold(former), summary.file)


def _broken_links(records: Sequence[RecordSummary], is_complete: bool) -> Iterator[Problem]:
    known = {summary.id for summary in records}
    renamed = {former: summary.id for summary in records for former in summary.former_ids}
    for summary in (each for each in records if each.replaces and each.replaces not in known):
        if now := renamed.get(summary.replaces):
            message = msg(
                "`{id}` is a former id. That record is now `{now}`.", id=summary.replaces, now=now
            )
        elif is_complete:
            message = unknown_record(summary.replaces, known - {summary.id})
        else:
            continue
        yield summary.problem(REPLACES, Severity.ERROR, "unknown-record", message)
