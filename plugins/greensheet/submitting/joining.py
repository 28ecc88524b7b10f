"""Joins a form to its site's works file, or makes one from what it shares with a lone record."""

import posixpath
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations
from typing import Any

from greensheet.catalogue.records import standard_of
from greensheet.model.problem import KeyPath, errors_in
from greensheet.model.standard import Standard
from greensheet.reading.document.cursor import Cursor, as_text
from greensheet.reading.document.shaping import Json
from greensheet.reading.files import id_of, label, stored
from greensheet.reading.record.links import with_links
from greensheet.reading.record.works import LISTS, MAPPINGS, as_list, minus, without_works
from greensheet.submitting.evidence import is_file_link, links_in
from greensheet.submitting.forms import SentForm
from greensheet.submitting.merging import (
    CONFIDENTIAL,
    Answers,
    answers_of,
    is_unreadable,
    put_answer,
)
from greensheet.submitting.provenance import Provenance, fingerprints
from greensheet.submitting.register import IDENTITY, OPTIONAL_IDENTITY, Register, SavedRecord
from greensheet.submitting.sharing import (
    differ,
    disagree,
    has_works_rows,
    hidden_in_works,
    is_same_site,
    of_same_site,
    result_of,
    works_part,
)

Files = Mapping[str, bytes]
HEAD = ("format", "standard")


@dataclass
class Works:
    """A site's shared answers, and what one form does to them."""

    saved: SavedRecord  # the works file, or the lone record that it is to be made from
    standard: Standard
    register: Register
    is_member: bool = False  # the form's record names this works file already
    is_chosen: bool = False  # the editor has answered a question about the form
    changed: list[KeyPath] = field(default_factory=list)
    disputed: list[KeyPath] = field(default_factory=list)  # the form differs, and is not believed

    def __post_init__(self) -> None:
        reader = self.register.rules.reader(self.standard)
        fields = reader.checker.check(self.saved.fields.document.scratch())
        problems = (*self.saved.fields.document.problems, *fields.document.problems)
        # A works file is read as a record that lacks a name.
        self.errors = [x for x in errors_in(problems) if x.path != ("name",)]
        self.is_new, self.data = bool(fields["name"]), fields.value
        self.answers, self.provenance = answers_of(fields), self.saved.provenance
        self.path = self.register.free_works_path(fields) if self.is_new else self.saved.path
        self.products = [self.saved] if self.is_new else self.register.products_of(self.path)
        if self.is_new:
            self.answers = works_part(self.answers, self.standard)
            self.provenance = Provenance(self.provenance.sources[-1:], files=self.provenance.files)
        self.before = {at: x for at, x in self.answers.items() if at[0] not in HEAD}
        self.answers = dict(self.before)

    def part_of(self, answers: Answers) -> Answers:
        """An editor may have put more into the works file, or left a row to each product."""
        own = {at for each in self.products if not self.is_new for at in each.own_answers()}
        shared = {*self.before, *works_part(answers, self.standard).keys() - own}
        return {at: x for at, x in answers.items() if at in shared and at != CONFIDENTIAL}

    def take(self, form: SentForm, answers: Answers, last: Provenance, files: Files) -> None:
        """`last` is that of the form's own record, and `files` are those that came with it."""
        given = self.part_of(answers)
        unknown = {f for f, data in files.items() if not self._knows(f, data, last)}
        for path, value in given.items():
            held = self.before.get(path)
            # If the mill has not changed its answer, the works' answer is the later one.
            is_old = _is_same(path, value, held) or (self.is_member and last.answered(path, value))
            if path[0] == "lca":
                self.disputed += [path] * (not _contains(value, held))
            elif is_old and unknown.isdisjoint(links_in(value)):
                continue
            elif self.is_member and not self.is_chosen and self._is_contested(path, given, form):
                self.disputed.append(path)
            elif not self.is_member and _adds_only_evidence(value, held):
                self.answers[path] = _with_documents(value | held, held, value, unknown)
            elif self.is_member or held is None or self._may_correct(path, given, form, last):
                self._correct(path, value, form, last, unknown)
            elif path[0] != "confirmed":
                self.disputed.append(path)
        if hidden := hidden_in_works(self.answers, answers):
            self.answers[CONFIDENTIAL] = hidden
        self.changed = [
            path
            for path, value in self.answers.items()
            if value != self.before.get(path) or unknown & links_in(value)
        ]
        self._remember(form, files)

    def _knows(self, file: str, data: bytes, last: Provenance) -> bool:
        root, name = self.register.rules.root, posixpath.basename(file)
        alike = (
            stored(root, each) for each in self.saved.files if posixpath.basename(each) == name
        )
        is_brought = self.provenance.brought(file, data) or last.brought(file, data)
        return is_brought or any(each.is_file() and each.read_bytes() == data for each in alike)

    def _may_correct(self, path: KeyPath, given: Answers, form: SentForm, last: Provenance) -> bool:
        """Whether a new product's other answer is plainly the later one, and not another line's."""
        return not (
            self.is_new
            or last.sources
            or path[0] == "facts"
            or self.path in self.register.written
            or self.provenance.has_later_than(form)
            or self._is_contested(path, given, form)
            or any(disagree(path, given, other) for other in form.neighbours.values())
        )

    def _is_contested(self, path: KeyPath, given: Answers, form: SentForm) -> bool:
        """Whether it would undo a correction: by an earlier result, or by a form sent with it."""
        is_earlier = self.provenance.answered(path, _comparable(path, given[path]))
        correctors = {each.digest for each in self.provenance.sources[1:]} & form.neighbours.keys()
        is_opposed = any(disagree(path, given, form.neighbours[each]) for each in correctors)
        return disagree(path, given, self.before) and (is_earlier or is_opposed)

    def _correct(
        self, path: KeyPath, value: Any, form: SentForm, last: Provenance, unknown: set[str]
    ) -> None:
        held, subject = self.before.get(path), str(path[-1])
        # A reason was accepted for the figure that stood then.
        if disagree(path, {path: value}, self.before) and not form.fields["confirmed"][subject]:
            self.answers.pop(("confirmed", subject), None)
        # Several documents that its last form did not cite may be the other products'.
        if _documents(held)[1:] and not last.answered(path, held):
            value = _with_documents(value, held, value, unknown)
        self.answers[path] = value

    def _remember(self, form: SentForm, files: Files) -> None:
        """The works file knows every answer that it has had, so that none comes back unasked."""
        had = self.provenance.answers
        for answers in (self.before, self.answers):
            had |= fingerprints({at: _comparable(at, x) for at, x in answers.items()})
        if self.changed:
            linked = files.keys() & links_in([*self.answers.values()])
            self.provenance = self.provenance.after(form, {}, {f: files[f] for f in linked})
        self.provenance = replace(self.provenance, answers=had)

    def fill_in(self, form: Cursor) -> None:
        """Make the form's tree say what the record and the works file will say together."""
        answers, file = answers_of(form), label(self.saved.path, self.register.rules.root)
        for path, value in self.answers.items():
            if (own := answers.get(path)) and path in LISTS:
                value = [*as_list(value), *minus(own, value)]
            elif own and path in MAPPINGS:
                value = value | own
            if value != own and not is_unreadable(form, path):
                put_answer(form.document.root, path, value, "" if path in answers else file)

    def as_data(self) -> Json:
        data: Json = {"format": 1, "standard": self.standard.id}
        for (key, *inner), value in self.answers.items():
            data[str(key)] = {**data.get(str(key), {}), inner[0]: value} if inner else value
        return data

    def record_from(self, whole: Json) -> Json:
        """A product's record, without what the works file holds."""
        own = without_works(whole, self.as_data())
        return own | {"format": 1, "works": id_of(self.path)}


def works_to_join(
    form: SentForm, own: SavedRecord | None, register: Register, is_chosen: bool
) -> list[Works]:
    """The form's own works file, or else its site's, or else the site's imported records."""
    if not (standard := standard_of(form.document.scratch(), register.rules)):
        return []
    sent, answers = form.fields, answers_of(form.fields)
    if own and (path := register.rules.works_files.get(own.fields.get("works"))):
        site = (at for at in (*IDENTITY, *OPTIONAL_IDENTITY) if at[0] not in ("name", "model"))
        is_as_before = all(own.provenance.answered(at, answers.get(at)) for at in site)
        if is_as_before or is_same_site(sent, own.fields, may_omit=True):
            return [
                Works(register.saved(path), standard, register, is_member=True, is_chosen=is_chosen)
            ]
    others = [x for x in register.of_producer(sent) if not (own and x.path == own.path)]
    site_fields = of_same_site(sent, [each.fields for each in others], standard)
    others = [each for each in others if sent["year"] and each.fields in site_fields]
    lone = [
        each
        for each in others
        if each.provenance.sources and not each.fields["withdrawn"]
        if id_of(each.path) != sent.get("replaces")
        if has_works_rows(each.fields, standard) or has_works_rows(sent, standard)
    ]
    files = [each for each in others if not each.fields["name"]]
    found = [Works(each, standard, register) for each in files or lone]
    # A blank must not pick the better of two answers.
    blank = [path for path in standard.works_paths if path not in answers]
    is_open = any(
        disagree(at, a.before, b.before) for a, b in combinations(found, 2) for at in blank
    )
    return [] if is_open else [each for each in found if not each.errors]


def kept_in_works(choices: Sequence[Works], form: Cursor) -> list[KeyPath]:
    """The answers that are held against the form's own works file, and not against its record."""
    parts = (x.part_of(answers_of(form)) | x.before for x in choices if x.is_member)
    return [path for part in parts for path in part if path[0] != "lca"]


def join_first(
    choices: Sequence[Works], form: SentForm, fields: Cursor, last: Provenance, files: Files
) -> tuple[Works | None, Works | None]:
    """The works that the form joins, or else the last one that it disputes."""
    for works in choices:
        works.take(form, answers_of(fields), last, files)
        if not works.disputed:
            works.fill_in(fields)
            return works, None
    return None, choices[-1] if choices else None


def _contains(value: Any, held: Any) -> bool:
    """Whether a form's list has all the works' items, or its keys have the works' values."""
    if isinstance(value, dict) and isinstance(held, dict):
        return all(value.get(key, each) == each for key, each in held.items())
    return not minus(held, value)


def _by_file_name(answer: Any) -> Any:
    """Each record has a folder of its own for the files that its form brings."""
    return with_links(answer, lambda link: posixpath.basename(link) if is_file_link(link) else link)


def _comparable(path: KeyPath, answer: Any) -> Any:
    return result_of(answer) if path[0] in ("requirements", "indicators") else answer


def _is_same(path: KeyPath, value: Any, held: Any) -> bool:
    if path[0] == "producer" and held and isinstance(value, str):
        return not differ(as_text(value), as_text(held))  # in one of its languages
    return bool(_by_file_name(value) == _by_file_name(held))


def _documents(answer: Any) -> list[Any]:
    return as_list(answer.get("evidence")) if isinstance(answer, dict) else []


def _adds_only_evidence(value: Any, held: Any) -> bool:
    """Whether two forms answer a row alike, each with its own documents."""
    if not (isinstance(held, dict) and isinstance(value, dict) and result_of(held)):
        return False
    shared = (held.keys() & value.keys()) - {"evidence"}
    return result_of(held) == result_of(value) and all(held[key] == value[key] for key in shared)


def _with_documents(row: Json, held: Any, sent: Json, unknown: set[str]) -> Json:
    """The row, with the documents that the works cites and the new ones of a form."""
    known = _by_file_name(documents := _documents(held))
    new = (x for x in _documents(sent) if _by_file_name(x) not in known or unknown & links_in(x))
    documents = [*documents, *(each for each in new if each not in documents)]
    return row | {"evidence": documents} if documents[1:] else row
