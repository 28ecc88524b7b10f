"""What an imported record remembers, in comments at its end.

It lists every form that was applied to it. It has a fingerprint of each file that they brought,
and of each answer of the last one. Whatever differs from those is the editor's work.
"""

import json
import re
import textwrap
from base64 import b32encode
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from hashlib import sha256
from typing import Any, NamedTuple

from greensheet.model.problem import KeyPath
from greensheet.model.text import fold
from greensheet.submitting.forms import SentForm
from greensheet.wording.terminal import printable

SOURCE = re.compile(r"# Imported from (.*) \(([0-9a-f]{16})\)(?:, saved ([-0-9: ]+) UTC)?")
ANSWERS, FILES = "# Answers: ", "# Files: "
KEY_LENGTH, VALUE_LENGTH = 4, 7  # of the two parts of a fingerprint


class Source(NamedTuple):
    name: str  # of the submission
    digest: str
    saved: str  # empty if that is not known


@dataclass(frozen=True)
class Provenance:
    sources: tuple[Source, ...] = ()  # in the order in which they were applied
    answers: frozenset[str] = frozenset()
    files: frozenset[str] = frozenset()
    comments: tuple[str, ...] = ()  # the editor's own

    @classmethod
    def read(cls, lines: Iterable[str]) -> "Provenance":
        sources, answers, files, comments = [], set(), set(), []
        for line in (each.strip() for each in lines):
            if source := SOURCE.fullmatch(line):
                sources.append(Source(*source.groups("")))
            elif line.startswith(ANSWERS):
                answers.update(line.removeprefix(ANSWERS).split())
            elif line.startswith(FILES) and sources:
                files.update(line.removeprefix(FILES).split())
            elif line.startswith("#") and "yaml-language-server" not in line:
                comments.append(line)
        # Those of a record that was never imported are the hints of a blank one, or explain
        # figures that the form replaces.
        own = tuple(comments) if sources else ()
        return cls(tuple(sources), frozenset(answers), frozenset(files), own)

    def after(
        self, form: SentForm, answers: Mapping[KeyPath, Any], files: Mapping[str, bytes]
    ) -> "Provenance":
        name = printable(form.title)
        earlier = (each for each in self.sources if each.digest != form.digest)
        return Provenance(
            (*earlier, Source(name, form.digest, form.saved)),
            fingerprints(answers),
            self.files.union(_file_fingerprint(*each) for each in files.items()),
            self.comments,
        )

    def text(self) -> str:
        lines = [
            f"# Imported from {name} ({digest})" + (f", saved {saved} UTC" if saved else "")
            for name, digest, saved in self.sources
        ]
        for start, words in ((ANSWERS, self.answers), (FILES, self.files)):
            wrapped = textwrap.wrap(" ".join(sorted(words)), 100 - len(start))
            lines += [start + each for each in wrapped]
        return "\n".join(["", *self.comments, *lines, ""])

    def lists(self, digest: str) -> bool:
        return any(each.digest == digest for each in self.sources)

    def has_applied(self, form: SentForm, files: Mapping[str, bytes]) -> bool:
        """Whether neither the form nor any of the files that it links to is new."""
        if self.lists(form.digest):
            return all(self.brought(*each) for each in files.items())
        # Release 0.3 listed the digest of the whole zip or folder.
        return self.lists(form.submission.digest)

    def has_later_than(self, form: SentForm) -> bool:
        is_superseded = self.lists(form.digest) and self.sources[-1].digest != form.digest
        others = (each for each in self.sources if each.digest != form.digest)
        return is_superseded or any(form.saved < each.saved for each in others)

    def brought(self, file: str, data: bytes) -> bool:
        return _file_fingerprint(file, data) in self.files

    def answered(self, path: KeyPath, value: object) -> bool:
        """Whether the last form had this answer. None stands for no answer."""
        if value is not None:
            return fingerprint(path, value) in self.answers
        key = _hash(path, KEY_LENGTH)
        return bool(self.answers) and not any(each.startswith(key) for each in self.answers)


def fingerprints(answers: Mapping[KeyPath, Any]) -> frozenset[str]:
    return frozenset(fingerprint(path, value) for path, value in answers.items())


def fingerprint(path: KeyPath, value: object) -> str:
    return _hash(path, KEY_LENGTH) + _hash([path, value], VALUE_LENGTH)


def _file_fingerprint(file: str, data: bytes) -> str:
    """Without content/files/ID/, since a record may be renamed."""
    return fingerprint((fold(file.split("/", 3)[-1]),), sha256(data).hexdigest())


def _hash(value: object, length: int) -> str:
    return b32encode(sha256(json.dumps(value, sort_keys=True).encode()).digest()).decode()[:length]
