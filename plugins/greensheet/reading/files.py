"""Finds a catalogue's files, and checks that their names can be ids."""

import os
import re
import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import Path

from greensheet.model.problem import Place, Problem, Severity
from greensheet.model.text import Message, fold, msg

CONTENT = "content"
KINDS = ("standards", "datasets", "cases", "works", "products")
# The browser's copy of the rules has a file of this name if it lacks confidential datasets.
LACKS_DATASETS = "lacks-datasets"
YAML_ENDINGS = (".yaml", ".yml")
SAFE_ID = re.compile(r"[^\W_](?:[\w.-]{0,78}[^\W_])?")
# These would take the place of a list page, or cannot be a file on Windows.
RESERVED = re.compile(r"(?:index|readme|page|con|prn|aux|nul|com\d|lpt\d)(?:\..*)?|.*\.(?:html|md)")
# What macOS, Windows, office programs and text editors leave beside the files that they open.
LITTER = re.compile(
    r"\.ds_store|thumbs\.db|ehthumbs\.db|desktop\.ini|\.directory|icon\r"
    r"|(?:\._|~\$|\.~|\.#).*|#.*#|.*~|\..*\.sw[a-p]|.*[.-](?:swp|bak|tmp|orig)",
    re.IGNORECASE,
)


def find_root(start: Path) -> Path | None:
    for folder in (start, *start.parents):
        if (folder / CONTENT / "standards").is_dir():
            return folder
    return None


def walk(folder: Path) -> Iterator[Path]:
    """Every file but litter, in a fixed order. A linked or unreadable folder counts as a file."""
    try:
        entries = sorted(os.scandir(folder), key=lambda entry: entry.name)
    except FileNotFoundError:
        return
    except OSError:
        yield folder
        return
    for entry in entries:
        if entry.is_dir(follow_symlinks=False):
            yield from walk(Path(entry.path))
        elif not LITTER.fullmatch(entry.name):
            yield Path(entry.path)


def is_yaml(path: Path) -> bool:
    return path.name.lower().endswith(YAML_ENDINGS) and not path.name.startswith(".")


def readable(name: str) -> str:
    """A file name as its author wrote it, whatever the system's locale made of its bytes."""
    if name.isascii():
        return name
    raw = os.fsencode(name)
    for encoding in ("utf-8", "gb18030"):
        try:
            return unicodedata.normalize("NFC", raw.decode(encoding))
        except UnicodeDecodeError:
            continue
    return raw.decode("utf-8", "replace")


def on_disk(name: str) -> str:
    """The name by which a file is stored as UTF-8, which is what a web server looks for."""
    return name if name.isascii() else os.fsdecode(name.encode())


def stored(root: Path, name: str) -> Path:
    """The file that has this readable name, though macOS decomposed it or it is not UTF-8."""
    path = root / on_disk(name)
    if name.isascii() or os.path.lexists(path):
        return path
    path = root
    for part in name.split("/"):
        wanted = unicodedata.normalize("NFC", part)
        siblings = sorted(path.iterdir()) if path.is_dir() else []
        path = next((s for s in siblings if readable(s.name) == wanted), path / on_disk(part))
    return path


def id_of(path: Path) -> str:
    return readable(path.stem)


def label(path: Path, root: Path) -> str:
    """How messages name a file: from the catalogue's root if it lies inside."""
    return readable(str(path).removeprefix(f"{root}{os.sep}")).replace(os.sep, "/")


def id_fault(file_id: str) -> Message | None:
    if not SAFE_ID.fullmatch(file_id) or len(file_id.encode()) > 200:
        return msg(
            "`{id}` is not safe in a web address. Name the file with up to 80 letters, digits, "
            "`-`, `_` and `.`, starting and ending with a letter or digit.",
            id=file_id,
        )
    if RESERVED.fullmatch(file_id.lower()):
        return msg("`{id}` is a reserved name. Rename the file.", id=file_id)
    return None


def by_id(paths: Iterable[Path], root: Path) -> tuple[dict[str, Path], list[Problem]]:
    """Key files by id. One whose id is taken is keyed by its path, so that it is still checked."""
    found: dict[str, Path] = {}
    taken: dict[str, Path] = {}
    problems = []
    for path in paths:
        file_id = id_of(path)
        first = taken.setdefault(fold(file_id), path)
        if fault := id_fault(file_id):
            problems.append(file_problem(path, root, "unsafe-id", fault))
        elif first is not path:
            message = msg(
                "{other} has the same id, apart from letter case or ending. Rename one of them.",
                other=label(first, root),
            )
            problems.append(file_problem(path, root, "duplicate-id", message))
        found[label(path, root) if file_id in found else file_id] = path
    return found, problems


def stray(path: Path, root: Path) -> Problem:
    message = msg(
        "This file is not read: it is not YAML under standards/, datasets/, cases/, works/ or "
        "products/, and no record links to it. Rename, move or remove it."
    )
    return file_problem(path, root, "stray-file", message, Severity.WARNING)


def file_problem(
    path: Path, root: Path, code: str, message: Message, severity: Severity = Severity.ERROR
) -> Problem:
    return Problem(label(path, root), Place(), severity, code, message)
