"""The folder of replies. What it holds under a submission's name is the reply to that one."""

import re
from collections import Counter
from collections.abc import Sequence
from io import BytesIO
from itertools import product
from pathlib import Path
from zipfile import ZipFile

from greensheet.catalogue.writing import write_files
from greensheet.model.text import Message, fold
from greensheet.wording.language import LANGUAGES, Language

ENDINGS = (".xlsx", ".txt")


class Replies:
    def __init__(self, folder: Path, submissions: Sequence[Path]) -> None:
        self.folder = folder
        self._uses = Counter(fold(name) for path in submissions for name in {*_names(path)})
        self._taken = {fold(self._name(path)) for path in submissions}

    def find(self, submission: Path, digest: str) -> Path | None:
        """Each reply holds the digest of the submission that it answers."""
        paths = (self.folder / (self._name(submission) + ending) for ending in ENDINGS)
        return next((p for p in paths if p.is_file() and digest.encode() in p.read_bytes()), None)

    def put_workbook(self, submission: Path, digest: str, data: bytes) -> Path:
        with ZipFile(marked := BytesIO(data), "a") as archive:
            archive.comment = digest.encode()
        return self._put(submission, ".xlsx", marked.getvalue())

    def put_text(self, submission: Path, heading: str, lines: Sequence[Message]) -> Path:
        """Where there is no workbook to mark, and so no language to go by."""
        parts = ("\n".join([heading, *map(Language(code).say, lines), ""]) for code in LANGUAGES)
        return self._put(submission, ".txt", "\n".join(parts).encode("utf-8-sig"))

    def clear(self, submission: Path, but: Path | None) -> None:
        """Remove what an earlier run has left that could be taken for this one's reply."""
        free = (name for name in _names(submission) if fold(name) not in self._taken)
        for name, ending in product([self._name(submission), *free], ENDINGS):
            if (path := self.folder / (name + ending)) != but:
                path.unlink(missing_ok=True)

    def for_forms(self, submission: Path, forms: Sequence[Path]) -> "Replies":
        """The replies to a submission of several forms share a folder. Any other there goes."""
        inner = Replies(self.folder / self._name(submission), forms)
        for path in inner.folder.glob("*.xlsx"):
            if fold(path.stem) not in inner._taken and is_reply(path):
                path.unlink()
        return inner

    def _name(self, submission: Path) -> str:
        short, full = _names(submission)
        return short if self._uses[fold(short)] <= 1 else full

    def _put(self, submission: Path, ending: str, data: bytes) -> Path:
        path = self.folder / (self._name(submission) + ending)
        if not (path.is_file() and path.read_bytes() == data):
            write_files({path: data})
        return path


def is_reply(path: Path) -> bool:
    """A workbook that `put_workbook` wrote ends with a digest."""
    return bool(re.fullmatch(rb"[0-9a-f]{16}", path.read_bytes()[-16:]))


def _names(submission: Path) -> tuple[str, str]:
    """Its reply's name without an ending, and the one to use if another would have the same."""
    name = submission.name
    return (name, f"{name}.folder") if submission.is_dir() else (submission.stem, name)
