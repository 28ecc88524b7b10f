"""Finds the catalogue, standard or record that a command names, and writes the command's files."""

from collections.abc import Iterable
from pathlib import Path
from typing import NoReturn

from greensheet.catalogue.history import with_history
from greensheet.catalogue.records import assess_file
from greensheet.catalogue.rules import Rules, shipped_content
from greensheet.catalogue.works import products_of
from greensheet.catalogue.writing import create_file, write_files
from greensheet.cli.console import fail, misuse, say, stop
from greensheet.model.assessment import Assessment
from greensheet.model.register import ENDED
from greensheet.model.standard import Standard
from greensheet.model.text import fold, msg
from greensheet.reading.document.tree import Document
from greensheet.reading.errors import unknown_name
from greensheet.reading.files import (
    find_root,
    id_fault,
    id_of,
    is_yaml,
    label,
    on_disk,
    readable,
    walk,
)


def catalogue_root(root: Path | None) -> Path:
    return find_root((root or Path.cwd()).resolve()) or misuse(
        msg(
            "There is no catalogue here: content/standards was not found. "
            "Go to its folder, or start one with `greensheet init`."
        )
    )


def open_rules(root: Path | None, near: Iterable[Path] | None = None) -> Rules:
    """With `near`, a command can work outside a catalogue, on the standards of this release."""
    if near is None or root:
        return Rules(catalogue_root(root))
    for start in (Path.cwd(), *near):
        if found := find_root(start.resolve()):
            return Rules(found)
    say(msg("No catalogue here: using the standards that come with greensheet."), err=True)
    return Rules(Path.cwd(), shipped_content())


def named_standard(rules: Rules, name: str) -> Standard:
    if not rules.standard_files:
        misuse(msg("There is no standard yet. Put yours in content/standards/."))
    standard_id = next((key for key in rules.standard_files if key.lower() == name.lower()), None)
    if standard_id is None:
        misuse(unknown_name(name, rules.standard_files))
    return rules.standard(standard_id) or stop(rules.problems)


def files_named(folder: Path, file_id: str) -> list[Path]:
    """The files that have this id, in any subfolder, letter case or ending."""
    return [path for path in walk(folder) if is_yaml(path) and fold(id_of(path)) == fold(file_id)]


def record_path(name: str, rules: Rules) -> Path:
    """The file of the record that has this id or path."""
    if (path := Path(name)).is_file():
        return path.parent.resolve() / path.name
    paths = files_named(rules.content / "products", readable(name))
    if len(paths) > 1:
        files = [label(path, rules.root) for path in paths]
        misuse(msg("Several records have this id: {files}. Give one's path.", files=files))
    if paths:
        return paths[0]
    if not (records := rules.files("products")):
        misuse(msg("This catalogue has no records. Start one with `greensheet new`."))
    return misuse(unknown_name(readable(name), records))


def works_named(name: str, rules: Rules) -> str:
    """The id of the works file that has this path, or this id if no record has it."""
    for key, path in rules.works_files.items():
        if Path(name).resolve() == path.resolve():
            return key
    key = readable(name)
    return (
        key if key in rules.works_files and not files_named(rules.content / "products", key) else ""
    )


def current_products(works_id: str, rules: Rules) -> dict[Path, Assessment]:
    """Those of a works that are neither replaced nor withdrawn. With none, the command ends."""
    found = {path: valid_record(path, rules)[0] for path in products_of(works_id, rules)}
    current = {k: x for k, x in found.items() if x.standing not in ENDED}
    return current or fail(msg("The works `{id}` has no current product.", id=works_id))


def is_in_catalogue(path: Path, rules: Rules) -> bool:
    return path.is_relative_to(rules.content / "products")


def valid_record(path: Path, rules: Rules) -> tuple[Assessment, Document]:
    """Assess a record with its history. One that is not valid ends the command."""
    assessment, document = assess_file(path, rules)
    if assessment and is_in_catalogue(path, rules):
        assessment = with_history(assessment, document, rules)
    if assessment is None:
        stop([*rules.problems, *document.problems])
    return assessment, document


def renewable_record(path: Path, rules: Rules) -> tuple[Assessment, Document]:
    if not is_in_catalogue(path, rules):
        file = label(path, rules.root)
        misuse(msg("{path} is not a record of this catalogue. Add it first.", path=file))
    assessment, document = valid_record(path, rules)
    if successor := assessment.lineage.replaced_by:
        message = msg(
            "`{id}` is already replaced by `{successor}`. Renew the product's latest record.",
            id=assessment.record.id,
            successor=successor,
        )
        fail(message)
    return assessment, document


def free_record_path(name: str, rules: Rules, kind: str = "products") -> Path:
    """The file for a new record. An id that is taken or unsafe ends the command."""
    record_id, folder = readable(name), rules.content / kind
    if is_yaml(Path(record_id)):
        record_id = record_id.rpartition(".")[0]
    if fault := id_fault(record_id):
        misuse(fault)
    if taken := files_named(folder, record_id):
        _refuse_taken(taken[0], rules)
    return folder / on_disk(f"{record_id}.yaml")


def write_record(path: Path, text: str, rules: Rules) -> None:
    if not create_file(path, text.encode()):
        _refuse_taken(path, rules)
    say(msg("Wrote {path}.", path=label(path, rules.root)))


def _refuse_taken(path: Path, rules: Rules) -> NoReturn:
    file = label(path, rules.root)
    fail(msg("{path} already exists and is unchanged. Choose another id.", path=file))


def require_ending(path: Path, ending: str) -> None:
    if path.suffix.lower() != ending:
        misuse(msg("The name {path} must end in {ending}.", path=path, ending=ending))


def write_output(path: Path, data: bytes, force: bool) -> None:
    """Write the file that an option names. Only `force` replaces one that exists."""
    if force:
        write_files({path: data})
    elif not create_file(path, data):
        fail(msg("{path} already exists. Choose another name, or add --force.", path=path))
    say(msg("Wrote {path}.", path=path))
