"""Changes a site wholly or not at all, and touches only the files that differ.

New files are written to a hidden folder. When all are there, a journal lists the renames that put
them in place and take the old ones out. Deleting the journal makes the change final: a build that
finds one undoes its renames.
"""

import errno
import json
import os
import shutil
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import count
from pathlib import Path
from stat import S_ISDIR, S_ISREG
from typing import Literal

from filelock import BaseFileLock, FileLock, Timeout

from greensheet.catalogue.signals import uninterrupted
from greensheet.reading.files import on_disk

# Inside the site, so on its disk and ignored with it. MkDocs leaves hidden names there alone.
HIDDEN, LOCK = ".greensheet-unfinished", ".greensheet-lock"
JOURNAL, MARKER = f"{HIDDEN}/journal", ".greensheet-building"
NO_LOCKS = (errno.ENOLCK, errno.EOPNOTSUPP, errno.ENOTSUP)

# A file's mode and size, then what changes whenever it is written or replaced.
Stamp = tuple[int, int, int, int, int]
Rename = tuple[str, str]


class Staging:
    """Files are named by their path from the site's root, with forward slashes."""

    def __init__(self, site: Path) -> None:
        self.site, self._work = site, f"{HIDDEN}/0"
        self.found: dict[str, Stamp] = {}  # the site's files and folders when the build began
        self.kept: set[str] = set()  # the files among them that are right as they are
        self._lock: BaseFileLock = FileLock(site / LOCK)
        self._site_is_new = not site.exists()

    @property
    def folder(self) -> Path:
        """Where the new files go, once it is open."""
        return self.site / self._work / "new"

    @property
    def is_half_changed(self) -> bool:
        return (self.site / JOURNAL).exists()

    def open(self, on_wait: Callable[[], object]) -> None:
        """Wait for any other build of this site, and undo what a killed one left half done."""
        try:
            self._acquire(on_wait)
        except OSError as error:
            if error.errno not in NO_LOCKS:
                raise
            from filelock import SoftFileLock  # slow to import

            # Some network disks have no locks. There, a file that names its process stands in.
            self._lock = SoftFileLock(self.site / MARKER)
            self._acquire(on_wait)
        with uninterrupted():
            self._undo()
        # What could not be deleted, as an open file on Windows, is left for a later build.
        names = (f"{HIDDEN}/{number}" for number in count())
        self._work = next(name for name in names if not os.path.lexists(self.site / name))
        self.folder.mkdir(parents=True)
        visible = (path.name for path in self.site.iterdir() if not path.name.startswith("."))
        self.found = dict(_scan(self.site, visible))

    def close(self) -> None:
        """Drop all that was staged and not installed, and let the next build in."""
        if not self._lock.is_locked:
            return
        with uninterrupted():
            # What cannot be undone now stays in the journal, for the next build.
            with suppress(OSError):
                self._undo()
            with suppress(OSError):
                (self.site / LOCK).unlink()
            self._lock.release()
            if self._site_is_new:
                with suppress(OSError):
                    self.site.rmdir()

    def staged(self) -> dict[str, Stamp]:
        return dict(_scan(self.folder, (path.name for path in self.folder.iterdir())))

    def holds(self, name: str, data: bytes) -> bool:
        """Tell whether the site has this file with these bytes."""
        mode, size, *_ = self.found.get(name, (0, 0))
        with suppress(OSError):
            return S_ISREG(mode) and size == len(data) and (self.site / name).read_bytes() == data
        return False

    def install(self, removes: bool = True) -> list[str]:
        """Move in the staged files that differ, and move out all that is neither staged nor kept.

        A file that another plugin wrote straight to the site during the build stays, unless a
        staged one takes its place. Returns the names of those that were lost in that way.
        """
        staged = dict(self._compare(""))
        replaced = [name for name, action in staged.items() if action == "replace"]
        lost = list(filter(self._was_written, replaced))
        outgoing = [*(self._stale({*staged, *self.kept}) if removes else ()), *replaced]
        self._apply(
            [(name, f"{self._work}/old/{number}") for number, name in enumerate(outgoing)]
            + [
                (f"{self._work}/new/{name}", name)
                for name, action in staged.items()
                if action != "keep"
            ]
        )
        return lost

    def installed(self, name: str) -> Stamp | None:
        """Return a file's stamp as this build left it."""
        return self.found[name] if name in self.kept else _stamp(f"{self.site}/{name}")

    def _acquire(self, on_wait: Callable[[], object]) -> None:
        try:
            self._lock.acquire(blocking=False)
        except Timeout:
            on_wait()
            self._lock.acquire()

    def _compare(self, folder: str) -> Iterator[tuple[str, Literal["add", "replace", "keep"]]]:
        """Say what to do with each staged file. A folder that the site lacks is added whole."""
        present = {entry.name: entry for entry in os.scandir(self.site / folder)}
        for entry in list(os.scandir(self.folder / folder)):
            name, other = folder + entry.name, present.get(entry.name)
            if other and name.startswith(".") and not folder:  # such as .well-known
                self.found.update(_scan(self.site, [name]))
            if other is None:
                yield name, "add"
            elif entry.is_dir(follow_symlinks=False) and other.is_dir(follow_symlinks=False):
                yield name, "keep"
                yield from self._compare(f"{name}/")
            else:
                is_same = entry.is_file() and self.holds(name, Path(entry).read_bytes())
                yield name, "keep" if is_same else "replace"

    def _stale(self, wanted: set[str]) -> list[str]:
        """List the topmost files and folders that hold nothing wanted."""
        unwanted = self.found.keys() - _with_folders(wanted)
        wanted = _with_folders([*wanted, *filter(self._was_written, unwanted)])
        return sorted(name for name in unwanted - wanted if name.rpartition("/")[0] in wanted)

    def _was_written(self, name: str) -> bool:
        return _stamp(self.site / name) != self.found.get(name)

    def _apply(self, renames: list[Rename]) -> None:
        journal, work = self.site / JOURNAL, self.site / self._work
        with uninterrupted():
            (work / "old").mkdir()
            (work / "journal").write_text(json.dumps(renames))
            (work / "journal").rename(journal)
            for source, target in renames:
                (self.site / source).rename(self.site / target)
            journal.unlink()

    def _undo(self) -> None:
        """Reverse the journal's renames that were made, and remove the hidden folder."""
        journal = self.site / JOURNAL
        if journal.exists():
            for rename in reversed(json.loads(journal.read_text())):
                source, target = (self.site / name for name in rename)
                if os.path.lexists(target) and not os.path.lexists(source):
                    source.parent.mkdir(parents=True, exist_ok=True)
                    target.rename(source)
            journal.unlink()
        shutil.rmtree(self.site / HIDDEN, ignore_errors=True)


def save(folder: Path, name: str, data: bytes) -> None:
    path = folder / on_disk(name)
    try:
        path.write_bytes(data)
    except FileNotFoundError:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data)


def _stamp(path: Path | str) -> Stamp | None:
    try:
        found = os.lstat(path)
    except OSError:
        return None
    return found.st_mode, found.st_size, found.st_mtime_ns, found.st_ctime_ns, found.st_ino


def _scan(root: Path, names: Iterable[str]) -> Iterator[tuple[str, Stamp]]:
    """Yield these files and folders, and all that is inside them. Links are not followed."""
    waiting = list(names)
    for name in waiting:
        if found := _stamp(path := f"{root}/{name}"):
            yield name, found
            if S_ISDIR(found[0]):
                waiting += [f"{name}/{each}" for each in os.listdir(path)]  # noqa: PTH208


def _with_folders(names: Iterable[str]) -> set[str]:
    """Add the folders that hold these names, down from the root, whose name is empty."""
    found = {"", *names}
    folders = set(found)
    while folders := {name.rpartition("/")[0] for name in folders} - found:
        found |= folders
    return found
