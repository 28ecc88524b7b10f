"""Follows `replaces`, and gives each of a product's records its lineage."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from greensheet.catalogue.records import assess_file
from greensheet.catalogue.rules import Rules
from greensheet.catalogue.succession import check_succession
from greensheet.model.assessment import Assessment, Lineage
from greensheet.model.text import Message, fold, msg
from greensheet.reading.document.decoding import decode, read_bytes
from greensheet.reading.document.tree import Document
from greensheet.reading.document.yaml_tree import parse_yaml
from greensheet.reading.errors import Unreadable, nearest, quoted
from greensheet.reading.files import by_id, is_yaml, walk

REPLACES = ("replaces",)


@dataclass(eq=False)
class Member:
    """One of the records that `replaces` links into a history. An invalid one has no assessment."""

    id: str
    document: Document
    assessment: Assessment | None

    @property
    def replaces(self) -> str:
        if self.assessment:
            return self.assessment.record.registration.replaces
        return self.document.typed("replaces")


def product_histories(replaces: Mapping[str, str]) -> list[tuple[str, ...]]:
    """Group the ids that `replaces` links. A link to an id that is not among them joins nothing."""
    groups = {key: [key] for key in replaces}
    for key, earlier in replaces.items():
        if earlier in groups and groups[earlier] is not groups[key]:
            smaller, larger = sorted((groups[key], groups[earlier]), key=len)
            larger += smaller
            groups.update(dict.fromkeys(smaller, larger))
    return [tuple(sorted(group)) for key, group in groups.items() if group[0] == key]


def link(product_history: Sequence[Member]) -> None:
    """Report what is wrong between a product's records, and give the valid ones their lineage."""
    members = {member.id: member for member in product_history}
    successors: dict[str, list[str]] = defaultdict(list)
    for member in product_history:
        if member.replaces in members:
            successors[member.replaces].append(member.id)
    if not successors:
        return
    for member in product_history:
        before = list(_predecessors(member, members))
        if member in before:
            member.document.report(REPLACES, "replaces-loop", _loop([member, *before]))
        elif others := [key for key in successors[member.replaces] if key != member.id]:
            member.document.report(REPLACES, "two-successors", _two_successors(member, others[0]))
        elif member.assessment and before and before[0].assessment:
            earlier = [each.assessment for each in before if each.assessment]
            check_succession(member.assessment, earlier, member.document)
    valid = {key: m.assessment for key, m in members.items() if m.assessment and m.document.valid}
    following = {members[key].replaces: key for key in valid}
    for first in (key for key in valid if members[key].replaces not in valid):
        chain = [first]
        while chain[-1] in following:
            chain.append(following[chain[-1]])
        years = tuple(replace(valid[key], lineage=Lineage(following.get(key, ""))) for key in chain)
        for key, year in zip(chain, years, strict=True):
            if len(years) > 1:
                valid[key] = replace(year, lineage=replace(year.lineage, years=years))
    for key, member in members.items():
        member.assessment = valid.get(key)


def with_history(assessment: Assessment, document: Document, rules: Rules) -> Assessment | None:
    """Link one record to the catalogue's, in place of any with its id. None if it is not valid."""
    own = Member(assessment.record.id, document, assessment)
    files, _ = by_id(filter(is_yaml, walk(rules.content / "products")), rules.root)
    files.pop(own.id, None)
    texts = {key: _text(path) for key, path in files.items()}
    product_history = {own.id: own}
    for member in (waiting := [own]):
        naming = (key for key, text in texts.items() if _may_replace(member.id, text))
        later = [key for key in naming if _link_in(texts[key]) == member.id]
        for key in (member.replaces, *later):
            if key in files and key not in product_history:
                other, its_document = assess_file(files[key], rules)
                product_history[key] = Member(key, its_document, other)
                waiting.append(product_history[key])
    if own.replaces and own.replaces not in product_history:
        document.report(REPLACES, "unknown-record", unknown_record(own.replaces, files))
    link([product_history[key] for key in sorted(product_history)])
    return own.assessment if document.valid else None


def unknown_record(key: str, known: Iterable[str]) -> Message:
    match = nearest(key, known)
    return msg(
        "There is no record `{id}`. {advice}",
        id=quoted(key),
        advice=msg("Did you mean `{match}`?", match=match)
        if match
        else msg("Give its file's name without the ending. Keep replaced records in the register."),
    )


def _predecessors(member: Member, members: Mapping[str, Member]) -> Iterator[Member]:
    seen = set()
    while member.replaces in members and member.replaces not in seen:
        seen.add(member.replaces)
        member = members[member.replaces]
        yield member


def _loop(members: Sequence[Member]) -> Message:
    return msg(
        "`replaces` leads back to this record: {chain}. Remove it from the earliest one.",
        chain=quoted(" → ".join(member.id for member in members)),
    )


def _two_successors(member: Member, other: str) -> Message:
    return msg(
        "`{other}` also replaces `{id}`, and a record has only one successor. "
        "Let the later of the two replace the earlier.",
        other=other,
        id=member.replaces,
    )


def _may_replace(key: str, text: str) -> bool:
    """Tell whether a file may say `replaces: key`, without the cost of parsing it."""
    return "\\" in text or (key in text and "replaces" in fold(text))


def _link_in(text: str) -> str:
    document = Document("")
    return document.typed("replaces") if parse_yaml(text.encode("utf-8-sig"), document) else ""


def _text(path: Path) -> str:
    try:
        return decode(read_bytes(path))
    except Unreadable:
        return ""
