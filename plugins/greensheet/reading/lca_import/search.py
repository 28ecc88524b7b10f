"""Lists an export's processes, and finds one by its id or by words."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from types import ModuleType
from typing import NamedTuple

from greensheet.model.text import Message, fold, msg
from greensheet.reading.errors import Unreadable
from greensheet.reading.lca_import import ilcd, openlca
from greensheet.reading.lca_import.database import Database, File
from greensheet.reading.lca_import.findings import Finding
from greensheet.reading.lca_import.ilcd_json import is_ilcd_json
from greensheet.reading.lca_import.process import Heading, Process


class ListedProcess(NamedTuple):
    heading: Heading
    files: list[File]  # one for each version


def listing(
    database: Database, files: Iterable[File], skipped: Callable[[Message], None]
) -> list[ListedProcess]:
    """By name. A file that cannot be read does not hide the others."""
    processes: dict[str, ListedProcess] = {}
    for file in files:
        try:
            heading = _format(database, file).read_heading(database, file)
        except Unreadable as reason:
            skipped(reason.message)
        else:
            earlier = processes[heading.id].files if heading.id in processes else []
            processes[heading.id] = ListedProcess(heading, [*earlier, file])
    return sorted(processes.values(), key=lambda each: fold(each.heading.name.get("en")))


def has_words(heading: Heading, words: str) -> bool:
    """Each of them, in its id, its region, its year or its name in any language."""
    text = fold(
        " ".join((heading.id, heading.region, heading.year, *heading.name.versions.values()))
    )
    return all(word in text for word in fold(words).split())


def files_named(database: Database, wanted: str) -> list[File]:
    """Exports name a process's file for its id, which spares reading the others."""
    return [file for file in database.processes if file.id == wanted]


def read_latest(database: Database, files: list[File]) -> Process:
    versions: list[Process] = [_format(database, x).read_process(database, x) for x in files]
    process, file = max(zip(versions, files, strict=True), key=lambda each: each[0].heading.version)
    if len(versions) == 1:
        return process
    message = msg(
        "The export holds this process {n} times. The latest version is read: {path}.",
        n=len(versions),
        path=file.path,
    )
    return replace(process, findings=(Finding("versions", message), *process.findings))


def _format(database: Database, file: File) -> ModuleType:
    return ilcd if file.ending == "xml" or database.read(file, is_ilcd_json) else openlca
