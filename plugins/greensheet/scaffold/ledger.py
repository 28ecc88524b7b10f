"""Which files greensheet has offered a catalogue, and in which versions.

So an update can tell a file that was edited from one that is old, and one that was removed from one
that is new. `init` and `update` add to the catalogue's ledger, and no release has to list another.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from hashlib import sha256
from pathlib import Path

LEDGER = ".greensheet-shipped"
# Of the releases that wrote no ledger.
EARLY = Path(__file__).with_name("early_releases.txt")
HEADER = (
    "# The files that greensheet has offered this catalogue, for `greensheet update`. Commit it.\n"
)
ENTRY = re.compile(r"^([0-9a-f]{16}) (\S+)", re.MULTILINE)
RELEASE = re.compile(r"^release (\d+(?:\.\d+)*)", re.MULTILINE)
# The one line of a workflow that is meant to be changed.
LANGUAGE_SETTING = re.compile(rb"(?<=GREENSHEET_LANG: )\w+")

Release = tuple[int, ...]


def fingerprint(data: bytes) -> str:
    lines = data.removeprefix(b"\xef\xbb\xbf").splitlines()
    return sha256(LANGUAGE_SETTING.sub(b"", b"\n".join(lines))).hexdigest()[:16]


def this_release() -> Release:
    from importlib.metadata import version  # slow to import, and seldom needed

    return _release(f"release {version('mkdocs-greensheet')}")


@dataclass(frozen=True)
class Ledger:
    entries: frozenset[tuple[str, str]]  # name and fingerprint
    release: Release  # empty if the catalogue has no ledger

    @classmethod
    def of(cls, root: Path) -> "Ledger":
        path = root / LEDGER
        text = path.read_text("utf-8", "replace") if path.is_file() else ""
        return cls(_entries(text), _release(text))

    def has_offered(self, name: str) -> bool:
        return any(name == each for each, _ in self.entries | _early())

    def knows(self, name: str, data: bytes) -> bool:
        return (name, fingerprint(data)) in self.entries | _early()

    def adding(self, files: Iterable[tuple[str, bytes]]) -> "Ledger":
        entries = self.entries | {(name, fingerprint(data)) for name, data in files}
        return Ledger(entries, max(self.release, this_release()))

    def file(self) -> bytes:
        lines = "".join(f"{mark} {name}\n" for name, mark in sorted(self.entries))
        return f"{HEADER}release {'.'.join(map(str, self.release))}\n{lines}".encode()


@cache
def _early() -> frozenset[tuple[str, str]]:
    return _entries(EARLY.read_text("utf-8"))


def _entries(text: str) -> frozenset[tuple[str, str]]:
    return frozenset((name, mark) for mark, name in ENTRY.findall(text))


def _release(text: str) -> Release:
    found = RELEASE.search(text)
    return tuple(map(int, found[1].split("."))) if found else ()
