"""Writes files so that a failure or an interruption never leaves half of one."""

import os
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from greensheet.reading.system_errors import WriteFailed


def write_files(files: Mapping[Path, bytes], removed: Iterable[Path] = ()) -> None:
    """Put every file on the disk under a temporary name, and only then rename each into place.

    `removed` go before that, so that all is done once the last file is in its place.
    """
    # `reading.files.LITTER` matches these names, so one that a kill leaves behind is never read.
    temporary = {
        path: path.with_name(f".greensheet-{os.getpid()}-{number}.tmp")
        for number, path in enumerate(files)
    }
    try:
        for path, data in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            with temporary[path].open("wb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
        for path in removed:
            path.unlink(missing_ok=True)
        for path in files:
            temporary[path].replace(path)
    except OSError as error:
        raise WriteFailed(path, error) from error
    finally:
        for each in temporary.values():
            with suppress(OSError):
                each.unlink()


def clear_temporary(folder: Path) -> None:
    """Remove what `write_files` left in this folder, at any depth, when it was killed."""
    for path in folder.rglob(".greensheet-*-*.tmp"):
        path.unlink(missing_ok=True)


def create_file(path: Path, data: bytes) -> bool:
    """Write a new file. Returns False, and writes nothing, if anything has its name already."""
    if os.path.lexists(path):
        return False
    write_files({path: data})
    return True
