"""Results on disk, by the content of what they depend on. Whatever goes wrong only costs time."""

import os
import re
import sys
import time
import zlib
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from hashlib import sha256
from pathlib import Path
from threading import get_ident
from typing import Any

from greensheet.catalogue.cache.packing import digest, pack, unpack
from greensheet.catalogue.rules import PACKAGE
from greensheet.reading.files import find_root

MEGABYTES = 1000
DAYS_UNUSED = 30
# Each subfolder has its share of the size limit, so that making room never lists the whole cache.
SHARDS = 32
ENTRY = re.compile(r"[0-9a-f]{64}(\.\d+-\d+)?")

_versions_seen: set[bytes] = set()


class Cache:
    """A `Store`. `inputs` and the files under `folder` are what its results depend on.

    A `shared` result depends on neither, so every command finds it.
    """

    def __init__(self, *inputs: object, folder: Path | None = None) -> None:
        self._inputs, self._watched = inputs, folder
        self._stamps = _stamps(folder)
        self._room: dict[Path, float] = {}  # what may be put in a shard before it is trimmed

    def get(self, inputs: object, shared: bool = False) -> Any:
        if self._folder is None:
            return None
        try:
            key, path = self._entry(self._folder, inputs, shared)
            with path.open("rb") as file:
                checksum, data = file.read(4), file.read()
            if checksum != _checksum(key, data):
                return None
            with suppress(OSError):
                os.utime(path)
            return unpack(data)
        except Exception:  # an entry can be damaged in any way
            return None

    def put(self, inputs: object, value: object, shared: bool = False) -> None:
        # A template that was saved during the run may or may not have been used.
        if self._folder is None or _stamps(self._watched) != self._stamps:
            return
        with suppress(OSError, TypeError):
            (key, path), data = self._entry(self._folder, inputs, shared), pack(value)
            self._make_room(path.parent, len(data))
            unfinished = path.with_suffix(f".{os.getpid()}-{get_ident()}")
            try:
                unfinished.write_bytes(_checksum(key, data) + data)
                unfinished.replace(path)
            except OSError:
                unfinished.unlink()

    @property
    def is_on(self) -> bool:
        return self._folder is not None

    @cached_property
    def _folder(self) -> Path | None:
        # Code that was edited under a running preview is no longer the code that runs.
        _versions_seen.add(self.code)
        return cache_folder() if len(_versions_seen) == 1 else None

    @cached_property
    def code(self) -> bytes:
        """A digest of greensheet, Python and the installed libraries."""
        return digest(
            [_folder_digest(PACKAGE), sys.version, sys.platform, sorted(set(_installed()))]
        )

    @cached_property
    def base(self) -> bytes:
        """A digest of the code and of all that this cache was given."""
        return digest([self.code, _folder_digest(self._watched), *self._inputs])

    def _key(self, inputs: object, shared: bool) -> bytes:
        return digest([self.code if shared else self.base, inputs])

    def _entry(self, folder: Path, inputs: object, shared: bool) -> tuple[bytes, Path]:
        key = self._key(inputs, shared)
        return key, folder / f"{key[0] % SHARDS:02}/{key.hex()}"

    def _make_room(self, shard: Path, size: int) -> None:
        self._room[shard] = self._room.get(shard, 0) - size
        if self._room[shard] < 0:
            share = _size_limit() / SHARDS
            if size > share:
                raise OSError("too large to keep")
            shard.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            shard.mkdir(exist_ok=True)
            self._room[shard] = share / 10
            _evict(shard, share * 0.9 - size)


class PreviewCache(Cache):
    """Holds in memory what one rebuild has read, for the next."""

    def __init__(self, *inputs: object, folder: Path | None, memory: dict[bytes, Any]) -> None:
        """`memory` has what the last rebuild read, and is left with what this one reads."""
        super().__init__(*inputs, folder=folder)
        self._earlier, self._read = dict(memory), memory
        memory.clear()

    def get(self, inputs: object, shared: bool = False) -> Any:
        key = self._key(inputs, shared)
        self._read[key] = found = self._earlier.get(key) or super().get(inputs, shared)
        return found

    def put(self, inputs: object, value: object, shared: bool = False) -> None:
        self._read.pop(self._key(inputs, shared), None)
        super().put(inputs, value, shared)

    def __getstate__(self) -> dict[str, object]:
        """A spawned worker starts with nothing in memory."""
        return vars(self) | {"_earlier": {}, "_read": {}}


def cache_folder() -> Path | None:
    """Return the folder. None if it is off, or in a catalogue, which a pull request can fill."""
    named = os.environ.get("GREENSHEET_CACHE", "")
    if named.lower() in ("off", "0", "false", "no"):
        return None
    from platformdirs import user_cache_path

    try:
        folder = Path(named).expanduser() if named else user_cache_path("greensheet", False)
        return None if find_root(folder.resolve()) else folder.resolve() / "results"
    except (OSError, RuntimeError):
        return None


def _size_limit() -> float:
    try:
        return float(os.environ["GREENSHEET_CACHE_MB"]) * 1e6
    except (KeyError, ValueError):
        return MEGABYTES * 1e6


def _evict(shard: Path, room: float) -> None:
    """Delete the entries used longest ago, until the rest fit in `room`. Other files stay."""
    entries = []
    for entry in os.scandir(shard):
        with suppress(OSError):  # another run is evicting too
            if ENTRY.fullmatch(entry.name):
                entries.append((entry.stat().st_mtime, entry.stat().st_size, entry.path))
    oldest = time.time() - DAYS_UNUSED * 24 * 3600
    for used, size, path in sorted(entries, reverse=True):
        room -= size
        if room < 0 or used < oldest:
            with suppress(OSError):
                Path(path).unlink()


def _checksum(key: bytes, data: bytes) -> bytes:
    return zlib.crc32(data, zlib.crc32(key)).to_bytes(4)


def _files(folder: Path | None) -> Iterator[Path]:
    """Yield a folder's files in order, following links as Jinja and Python do."""
    for parent, folders, names in os.walk(folder, followlinks=True) if folder else ():
        folders[:] = sorted(set(folders) - {"__pycache__", ".git"})
        yield from (Path(parent, name) for name in sorted(names))


def _stamps(folder: Path | None) -> list[object]:
    stamps: list[object] = []
    for path in _files(folder):
        with suppress(OSError):
            stamps.append((path, (status := path.stat()).st_mtime_ns, status.st_size))
    return stamps


def _folder_digest(folder: Path | None) -> bytes:
    hashed = sha256()
    for path in _files(folder):
        with suppress(OSError):
            data, name = path.read_bytes(), str(path).removeprefix(str(folder))
            hashed.update(os.fsencode(name) + b"\0%d\0" % len(data) + data)
    return hashed.digest()


def _installed() -> Iterator[str]:
    """Yield every library's name and version, without the cost of reading their metadata."""
    for folder in sys.path:
        with suppress(OSError):
            yield from (
                entry.name for entry in os.scandir(folder) if entry.name.endswith(".dist-info")
            )
