"""The files that each release keeps up to date in a catalogue, and the state of each copy."""

import os
import posixpath
from collections.abc import Iterator
from enum import Enum, auto
from pathlib import Path
from typing import NamedTuple

from greensheet.catalogue.rules import shipped_content
from greensheet.model.problem import Problem, Severity
from greensheet.model.text import fold, msg
from greensheet.reading.files import CONTENT, file_problem, id_of, is_yaml, walk
from greensheet.scaffold.ledger import LANGUAGE_SETTING, Ledger, fingerprint, this_release

FILES = Path(__file__).with_name("files")
GITHUB = ".github"  # stored without its dot, so that git and packaging tools do not act on it
STANDARDS, DATASETS, CASES = f"{CONTENT}/standards", f"{CONTENT}/datasets", f"{CONTENT}/cases"


class ShippedFile(NamedTuple):
    name: str  # its path in a new catalogue
    path: Path  # where this catalogue has it, or would
    data: bytes

    @property
    def kind(self) -> str:
        return posixpath.dirname(self.name)

    def replacement(self) -> bytes:
        """Return its bytes, with the line endings and language of the file that it replaces."""
        own = self.path.read_bytes() if self.path.is_file() else b""
        setting = LANGUAGE_SETTING.search(own)
        data = LANGUAGE_SETTING.sub(setting[0], self.data) if setting else self.data
        return data.replace(b"\r\n", b"\n").replace(b"\n", b"\r\n" if b"\r\n" in own else b"\n")


class FileState(Enum):
    CURRENT = auto()
    OLD = auto()
    NEW = auto()
    EDITED = auto()
    LEFT_OUT = auto()


def shipped_files(root: Path) -> Iterator[ShippedFile]:
    for kind in (STANDARDS, DATASETS, CASES):
        own = {fold(id_of(path)): path for path in walk(root / kind) if is_yaml(path)}
        for source in filter(is_yaml, walk(shipped_content() / posixpath.basename(kind))):
            name = f"{kind}/{source.name}"
            yield ShippedFile(name, own.get(fold(id_of(source)), root / name), source.read_bytes())
    top = repository_of(root)
    for source in walk(FILES / GITHUB[1:]):
        name = f".{source.relative_to(FILES).as_posix()}"
        # GitHub reads these at the top of a repository, where a name may also be another tool's.
        above = top / name
        is_above = not (root / name).exists() and above.is_file()
        is_ours = is_above and b"greensheet" in above.read_bytes()
        yield ShippedFile(name, above if is_ours else root / name, source.read_bytes())


def repository_of(root: Path) -> Path:
    return next((each for each in (root, *root.parents) if (each / ".git").exists()), root)


def states(root: Path, ledger: Ledger) -> dict[ShippedFile, FileState]:
    """Give each file's state. A catalogue with no shipped file of a kind gets no new one of it.

    Cases go with their standard: this release's could be wrong for one that the publisher edited.
    """
    found = {file: state_of(file, ledger) for file in shipped_files(root)}
    taken = {file.kind for file in found if os.path.lexists(file.path)}
    found |= {file: FileState.LEFT_OUT for file in found if file.kind not in {*taken, CASES}}
    own = {f.name for f, state in found.items() if state in (FileState.EDITED, FileState.LEFT_OUT)}
    without_cases = {name.replace(STANDARDS, CASES) for name in own if name.startswith(STANDARDS)}
    return {file: state for file, state in found.items() if file.name not in without_cases}


def state_of(file: ShippedFile, ledger: Ledger) -> FileState:
    if not os.path.lexists(file.path):
        return FileState.LEFT_OUT if ledger.has_offered(file.name) else FileState.NEW
    own = file.path.read_bytes() if file.path.is_file() else b""
    if fingerprint(own) == fingerprint(file.data):
        return FileState.CURRENT
    is_old = ledger.knows(file.name, own) and not file.path.is_symlink()
    return FileState.OLD if is_old else FileState.EDITED


def waiting_update(root: Path) -> list[Problem]:
    """Note that an update is waiting. An edited file counts until `update` has shown the change."""
    try:
        ledger = Ledger.of(root)
        waiting = [
            file.path
            for file, state in states(root, ledger).items()
            if state in (FileState.OLD, FileState.NEW)
            or (
                state is FileState.EDITED
                and ledger.release
                and not ledger.knows(file.name, file.data)
            )
        ]
    except OSError:
        return []  # a file that cannot be read is reported where it is needed
    if not waiting or ledger.release > this_release():
        return []
    message = msg(
        "An update is waiting, for this many of the files that come with greensheet: {n}. "
        "`greensheet update --dry-run` shows what it would change.",
        n=len(waiting),
    )
    inside = (path for path in waiting if path.exists() and path.is_relative_to(root))
    place = next(inside, root / CONTENT)
    return [file_problem(place, root, "update-waiting", message, Severity.NOTE)]
