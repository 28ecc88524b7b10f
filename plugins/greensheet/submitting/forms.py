"""Tells the forms in a submission from the evidence that they share."""

import zlib
from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from functools import cached_property
from itertools import groupby
from pathlib import Path, PurePosixPath
from typing import Any
from xml.etree.ElementTree import ParseError
from zipfile import BadZipFile

from greensheet.catalogue.rules import Rules
from greensheet.model.problem import KeyPath
from greensheet.model.text import Message, fold, msg
from greensheet.reading.document import decoding
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.document.schema_check import base_checker
from greensheet.reading.document.tree import Document
from greensheet.reading.document.yaml_tree import parse_yaml
from greensheet.reading.errors import Unreadable, quoted
from greensheet.reading.files import is_yaml
from greensheet.submitting.evidence import linked_files
from greensheet.submitting.submission import Submission, digest_of
from greensheet.workbook.reading.package import Package
from greensheet.workbook.reading.record_tree import ReturnedForm, parse_workbook


@dataclass(frozen=True)
class SentForm:
    submission: Submission
    name: str  # its path in the submission
    data: bytes
    document: Document
    workbook: ReturnedForm | None = None  # None for a record in YAML too
    evidence: Mapping[str, bytes] = field(default_factory=dict)  # all files that are no form
    is_alone: bool = True  # in its submission
    cited: Collection[str] = ()  # the files that the other forms in it link to
    # The works' parts of those that are of its site, by their digests.
    neighbours: Mapping[str, dict[KeyPath, Any]] = field(default_factory=dict)

    @property
    def title(self) -> str:
        """What its record remembers it by."""
        return PurePosixPath(self.submission.name if self.is_alone else self.name).name

    @cached_property
    def fields(self) -> Cursor:
        """What it says, as far as that can be read without its standard."""
        return base_checker("record").check(self.document.scratch())

    @cached_property
    def digest(self) -> str:
        """The same whatever it is called, and whatever it is packed with."""
        return digest_of({"": self.data})

    @cached_property
    def saved(self) -> str:
        """When it was last saved, in UTC. A workbook knows, even if it is downloaded later."""
        time = self.submission.changed
        with suppress(Unreadable, BadZipFile, LookupError, ParseError, ValueError, zlib.error):
            package = Package(self.data)
            stamp = package.xml(package.related("", "core-properties")[0]).findtext("{*}modified")
            time = min(time, datetime.fromisoformat(stamp or "").timestamp())
        return f"{datetime.fromtimestamp(time, UTC):%Y-%m-%d %H:%M:%S}" if time > 0 else ""


def forms_in(submission: Submission, rules: Rules) -> list[SentForm]:
    """At least one. If there is none that can be read, its problems say why."""
    opened = [_parse(name, submission, rules) for name in submission.possible_forms()]
    if submission.is_single_file:
        return opened
    # Other workbooks are evidence.
    forms = {each.name: each for each in opened if each.document.root.child("standard")}
    if not forms:
        faults = [(each.name, fault) for each in opened for fault in each.document.problems[:1]]
        # A readable workbook that is no form is evidence, if another file may be the form.
        faults = [each for each in faults if each[1].code != "not-a-form"] or faults
        reasons = [msg("{name}: {value}", name=quoted(n), value=x.message) for n, x in faults]
        absent = msg("There is no form in it. Put the filled workbook beside its evidence.")
        return [_refused(submission, reasons or [absent])]
    links = {link for each in forms.values() for link in linked_files(each.document)}
    names = _names_as_linked(submission, links)
    evidence = {names[name]: data for name, data in submission.files.items() if name not in forms}
    found = [replace(each, name=names[each.name], evidence=evidence) for each in forms.values()]
    if len(found) == 1:
        return found
    for _, same in groupby(sorted(found, key=_product), _product):
        if (files := [quoted(each.name) for each in same])[1:]:
            message = msg("It holds several forms of one product: {files}. Keep one.", files=files)
            return [_refused(submission, [message])]
    return [replace(each, is_alone=False, cited=links) for each in found]


def _product(form: SentForm) -> str:
    sent, producer = form.fields, form.fields["producer"]
    answers = [sent.get(key) for key in ("standard", "name", "model", "year")]
    return fold(repr([*answers, producer.get("name"), producer.get("site")]))


def only_form(submission: Submission, rules: Rules) -> SentForm:
    forms = forms_in(submission, rules)
    if len(forms) == 1:
        return forms[0]
    message = msg(
        "It holds several forms: {files}. Give each a zip or folder of its own.",
        files=tuple(quoted(each.name) for each in forms),
    )
    return _refused(submission, [message])


def _refused(submission: Submission, reasons: list[Message]) -> SentForm:
    document = Document(submission.name)
    for reason in reasons:
        document.report((), "not-one-form", reason)
    return SentForm(submission, "", b"", document)


def _names_as_linked(submission: Submission, links: set[str]) -> dict[str, str]:
    """Of two readings of a zip's names, the one that has more of the names in the links."""

    def steps(paths: Iterable[str]) -> set[str]:
        return {step for path in paths for step in fold(path).replace("\\", "/").split("/")}

    first = {name: name for name in submission.files}
    second = {name: submission.other_names.get(name, name) for name in first}
    readings = [each for each in (first, second) if len(set(each.values())) == len(first)]
    return max(readings, key=lambda names: len(steps(names.values()) & steps(links)))


def _parse(name: str, submission: Submission, rules: Rules) -> SentForm:
    document = Document(name if submission.is_single_file else f"{submission.name}/{name}")
    data = submission.files[name]
    if not is_yaml(Path(name)):
        return SentForm(submission, name, data, document, parse_workbook(data, document, rules))
    try:
        decoding.check_size(len(data), decoding.MAX_BYTES)
        if not parse_yaml(data, document):
            document.root.value = None
    except Unreadable as reason:
        document.refuse(reason)
    return SentForm(submission, name, data, document)
