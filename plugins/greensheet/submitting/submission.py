"""What one mill sent: a workbook or a record by itself, or with its evidence in a zip or folder."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from hashlib import sha256
from pathlib import Path, PurePosixPath

from greensheet.model.text import msg
from greensheet.reading.document.decoding import MB, megabytes, read_bytes
from greensheet.reading.errors import Unreadable, quoted
from greensheet.reading.files import LITTER, YAML_ENDINGS, label, readable, walk
from greensheet.reading.record.links import FILE_TYPES
from greensheet.submitting.unzipping import entry_names, opened_zip, read_entry

MAX_BYTES, MAX_FILES = 100 * MB, 500  # of one submission, packed or unpacked
FORM_ENDINGS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".et", ".ods", *YAML_ENDINGS)


@dataclass(frozen=True)
class Submission:
    name: str
    files: Mapping[str, bytes]  # by their paths inside it
    is_single_file: bool = False
    other_names: Mapping[str, str] = field(default_factory=dict)  # if a zip's read in two ways
    changed: float = 0  # when it was last changed, if it is on a disk

    @cached_property
    def digest(self) -> str:
        """The same for the same files, whenever and by whatever they were packed."""
        return digest_of({"": self.files[self.name]} if self.is_single_file else self.files)

    def possible_forms(self) -> list[str]:
        names = sorted(self.files)
        return [each for each in names if self.is_single_file or _may_be_form(each)]


def digest_of(files: Mapping[str, bytes]) -> str:
    parts = sorted((name, sha256(data).hexdigest()) for name, data in files.items())
    return sha256(json.dumps(parts).encode()).hexdigest()[:16]


def last_changed(path: Path) -> float:
    files = walk(path) if path.is_dir() else [path]
    return max((each.lstat().st_mtime for each in files), default=0)


def read_submission(path: Path, name: str = "") -> Submission:
    name = name or readable(path.name)
    if path.is_dir():
        paths = [p for p in walk(path) if not (p.is_symlink() or is_litter(label(p, path)))]
        check_total([each.stat().st_size for each in paths])
        found = gather(name, ((label(each, path), read_bytes(each, MAX_BYTES)) for each in paths))
    else:
        found = unpack(name, read_bytes(path, MAX_BYTES))
    return replace(found, changed=last_changed(path))


def gather(name: str, loose: Iterable[tuple[str, bytes]]) -> Submission:
    """The submission that the files of a folder make, or those that were dropped together."""
    files = _by_name((inner, data) for inner, data in loose if not is_litter(inner))
    zips = [each for each in files if _ending(each) == "zip"]
    if len(zips) == 1 and not any(map(_may_be_form, files)):
        return _unzipped(name, files[zips[0]])
    return Submission(name, files)


def unpack(name: str, data: bytes) -> Submission:
    """The submission that a file with this name and these bytes holds."""
    ending = _ending(name)
    if ending == "zip":
        return _unzipped(name, data)
    if ending in ("rar", "7z"):
        message = msg(
            "Only a .zip can be opened. Unpack this archive, and pack its files as a zip."
        )
        raise Unreadable("not-a-submission", message)
    # A workbook that has lost its ending still starts as every zip does.
    if not _may_be_form(name) and (ending in FILE_TYPES or not data.startswith(b"PK")):
        message = msg(
            "This is not a form, which is an .xlsx workbook. Evidence goes in one zip or folder "
            "with its form, and may end in: {types}.",
            types=FILE_TYPES,
        )
        raise Unreadable("not-a-submission", message)
    return Submission(name, {name: data}, is_single_file=True)


def is_litter(path: str) -> bool:
    return any(part == "__MACOSX" or LITTER.fullmatch(part) for part in path.split("/"))


def check_total(sizes: list[int]) -> None:
    if sum(sizes) > MAX_BYTES or len(sizes) > MAX_FILES:
        message = msg(
            "This is too large (size: {size} MB, files: {count}). A submission may have "
            "{most} MB and {most_files} files. Give large documents a web address.",
            size=megabytes(sum(sizes)),
            count=len(sizes),
            most=MAX_BYTES // MB,
            most_files=MAX_FILES,
        )
        raise Unreadable("too-large", message)


def _may_be_form(name: str) -> bool:
    return name.lower().endswith(FORM_ENDINGS)


def _ending(name: str) -> str:
    return PurePosixPath(name).suffix[1:].lower()


def _unzipped(name: str, data: bytes) -> Submission:
    with opened_zip(data) as archive:
        names, other_names = entry_names(archive.infolist())
        entries = [
            (inner, entry)
            for inner, entry in zip(names, archive.infolist(), strict=True)
            if inner and not inner.endswith("/") and not is_litter(inner)
        ]
        check_total([entry.file_size for _, entry in entries])
        files = _by_name((inner, read_entry(archive, entry)) for inner, entry in entries)
    return Submission(name, files, other_names=dict(zip(names, other_names, strict=True)))


def _by_name(named: Iterable[tuple[str, bytes]]) -> dict[str, bytes]:
    files: dict[str, bytes] = {}
    for name, data in named:
        if files.setdefault(name, data) != data:
            message = msg(
                "Two different files are both called “{file}”. Rename one of them.",
                file=quoted(name),
            )
            raise Unreadable("same-name", message)
    return files
