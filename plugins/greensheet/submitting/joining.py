"""Joins a form to its site's works file, or makes one from what it shares with a lone record."""

import posixpath
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import combinations
from typing import Any

from greensheet.model.problem import KeyPath, Severity
from greensheet.model.standard import Standard
from greensheet.reading.document.cursor import Cursor, as_text
from greensheet.reading.document.shaping import Json
from greensheet.reading.files import id_of, label, stored
from greensheet.reading.record.links import with_links
from greensheet.reading.record.works import LISTS, MAPPINGS, as_list, minus, without_works
from greensheet.submitting.evidence import links_in
from greensheet.submitting.forms import SentForm
from greensheet.submitting.merging import (
    CONFIDENTIAL,
    Answers,
    answers_of,
    is_unreadable,
    put_answer,
)
from greensheet.submitting.provenance import Provenance, fingerprints
from greensheet.submitting.register import (
    IDENTITY,
    OPTIONAL_IDENTITY,
    Register,
    SavedRecord,
    differ,
)
from greensheet.submitting.sharing import (
    disagree,
    has_works_rows,
    is_same_site,
    of_same_site,
    result_of,
    works_part,
)


@dataclass
class Works:
    """A site's shared answers, and what one form does to them."""

    saved: SavedRecord  # the works file, or the lone record that it is to be made from
    standard: Standard
    register: Register
    is_member: bool = False  # the form's record names this works file already
    changed: list[KeyPath] = field(default_factory=list)
    disputed: list[KeyPath] = field(default_factory=list)  # the form differs, and is not believed

    def __post_init__(self) -> None:
        reader = self.register.rules.reader(self.standard)
        fields = reader.checker.check(self.saved.fields.document.scratch())
        problems = (*self.saved.fields.document.problems, *fields.document.problems)
        # A works file is read as a record that lacks a name.
        self.errors = [x for x in problems if x.severity is Severity.ERROR and x.path != ("name",)]
        self.is_new, self.data = bool(fields["name"]), fields.value
        self.answers = answers_of(fields)
        if self.is_new:
            self.answers = works_part(self.answers, self.standard)
        self.before, self.provenance = dict(self.answers), self.saved.provenance
        self.path = self.register.free_works_path(fields) if self.is_new else self.saved.path
        self.products = [self.saved] if self.is_new else self.register.products_of(self.path)

    def part_of(self, answers: Answers) -> Answers:
        """An editor may have put more into the works file, or left a row to each product."""
        own = {at for each in self.products if not self.is_new for at in each.own_answers()}
        marked = works_part(answers, self.standard)
        part = {at: x for at, x in marked.items() if at == CONFIDENTIAL or at not in own}
        held = {at: x for at, x in answers.items() if at in self.before and at != CONFIDENTIAL}
        return {at: x for at, x in (part | held).items() if at[0] not in ("format", "standard")}

    def take(
        self,
        form: SentForm,
        answers: Answers,
        last: Provenance,
        files: Mapping[str, bytes],
        is_chosen: bool,
    ) -> None:
        """`last` is that of the form's own record, and `files` are those that came with it."""
        given = self.part_of(answers)
        unknown = self._new_files = {
            f for f, data in files.items() if not self._knows(f, data, last)
        }
        for path, value in given.items():
            held, has_new_file = self.before.get(path), not unknown.isdisjoint(links_in(value))
            if path[0] == "lca":
                self.disputed += [path] * (not _contains(value, held))
            elif path == CONFIDENTIAL:
                self._set(path, [*dict.fromkeys([*(held or ()), *value])])
            elif _is_same(path, value, held) and not has_new_file:
                continue
            elif self.is_member and last.answered(path, value) and not has_new_file:
                continue  # The mill has not changed it, so the works' answer is the later one.
            elif self.is_member and not is_chosen and self._is_contested(path, given, form):
                self.disputed.append(path)
            elif self.is_member or held is None:
                self._correct(path, value, form)
            elif path[0] != "confirmed" and (both := _with_both_evidence(held, value, unknown)):
                self._set(path, both)
            elif self._may_correct(path, given, form, last):
                self._correct(path, value, form)
            elif path[0] != "confirmed":
                self.disputed.append(path)
        self._remember(form, given, files)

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

    def _correct(self, path: KeyPath, value: Any, form: SentForm) -> None:
        # A reason was accepted for the figure that stood then.
        reason = ("confirmed", path[-1])
        if (
            disagree(path, {path: value}, self.before)
            and not form.fields["confirmed"][str(path[-1])]
        ):
            self.answers.pop(reason, None)
        self._set(path, value)

    def _set(self, path: KeyPath, value: Any) -> None:
        self.answers[path] = value
        if value != self.before.get(path) or self._new_files & links_in(value):
            self.changed.append(path)

    def _remember(self, form: SentForm, given: Answers, files: Mapping[str, bytes]) -> None:
        """The works file knows every answer that it has had, so that none comes back unasked."""
        start = (
            replace(self.provenance, answers=frozenset(), comments=())
            if self.is_new
            else self.provenance
        )
        if self.is_new:
            start = replace(start, sources=start.sources[-1:])
        had = [
            {at: _comparable(at, x) for at, x in each.items()}
            for each in (self.before, self.answers)
        ]
        linked = {f: data for f, data in files.items() if f in links_in([*self.answers.values()])}
        after = start.after(form, {}, linked) if self.changed else start
        self.provenance = replace(after, answers=start.answers.union(*map(fingerprints, had)))

    def fill_in(self, form: Cursor) -> None:
        """Make the form's tree say what the record and the works file will say together."""
        answers, file = answers_of(form), label(self.saved.path, self.register.rules.root)
        for path, value in self.answers.items():
            if (own := answers.get(path)) and path in LISTS:
                value = [*as_list(value), *minus(own, value)]
            elif own and path in MAPPINGS:
                value = value | own
            if (
                value != own
                and path[0] not in ("format", "standard")
                and not is_unreadable(form, path)
            ):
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
    form: SentForm, own: SavedRecord | None, standard: Standard, register: Register
) -> list[Works]:
    """The form's own works file, or else its site's, or else the site's imported records."""
    sent, answers = form.fields, answers_of(form.fields)
    if own and (path := register.rules.works_files.get(own.fields.get("works"))):
        site = (at for at in (*IDENTITY, *OPTIONAL_IDENTITY) if at[0] not in ("name", "model"))
        is_as_before = all(own.provenance.answered(at, answers.get(at)) for at in site)
        if is_as_before or is_same_site(sent, own.fields, may_omit=True):
            return [Works(register.saved(path), standard, register, is_member=True)]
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


def _contains(value: Any, held: Any) -> bool:
    """Whether a form's list has all the works' items, or its keys have the works' values."""
    if isinstance(value, dict) and isinstance(held, dict):
        return all(value.get(key, each) == each for key, each in held.items())
    return not minus(held, value)


def _by_file_name(answer: Any) -> Any:
    """Each record has a folder of its own for the files that its form brings."""
    return with_links(
        answer, lambda link: posixpath.basename(link) if links_in({"url": link}) else link
    )


def _comparable(path: KeyPath, answer: Any) -> Any:
    return result_of(answer) if path[0] in ("requirements", "indicators") else answer


def _is_same(path: KeyPath, value: Any, held: Any) -> bool:
    if path[0] == "producer" and held and isinstance(value, str):
        return not differ(as_text(value), as_text(held))  # in one of its languages
    return bool(_by_file_name(value) == _by_file_name(held))


def _with_both_evidence(held: Any, value: Any, unknown: set[str]) -> Json | None:
    """A row that two forms answer alike, each with its own documents. None for any other."""
    if not (isinstance(held, dict) and isinstance(value, dict) and result_of(held)):
        return None
    shared = (held.keys() & value.keys()) - {"evidence"}
    if result_of(held) != result_of(value) or any(held[key] != value[key] for key in shared):
        return None
    documents = as_list(held.get("evidence"))
    known = _by_file_name(documents)
    further = [
        x
        for x in as_list(value.get("evidence"))
        if _by_file_name(x) not in known or unknown & links_in(x)
    ]
    return value | held | ({"evidence": [*documents, *further]} if further else {})
