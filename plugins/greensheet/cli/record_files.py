"""Finds the record that an id names, and the file for a record that is new."""

from pathlib import Path
from typing import NoReturn

import click

from greensheet.catalogue.history import with_history
from greensheet.catalogue.records import assess_file
from greensheet.catalogue.rules import Rules
from greensheet.cli.common import create_file, files_named, refuse_name, stop
from greensheet.model.assessment import Assessment
from greensheet.reading.document.tree import Document
from greensheet.reading.files import id_fault, is_yaml, label, on_disk, readable
from greensheet.wording.language import Language
from greensheet.wording.terminal import printable


def record_path(name: str, rules: Rules, _: Language) -> Path:
    """`name` is a record's id or its path."""
    if (path := Path(name)).is_file():
        return path.parent.resolve() / path.name
    paths = files_named(rules.content / "products", readable(name))
    if len(paths) == 1:
        return paths[0]
    if paths:
        files = [label(path, rules.root) for path in paths]
        message = _("Several records have this id: {files}. Give one's path.", files=files)
        raise click.UsageError(printable(message))
    if records := rules.files("products"):
        refuse_name(readable(name), records, _)
    raise click.UsageError(_("This catalogue has no records. Start one with `greensheet new`."))


def is_in_catalogue(path: Path, rules: Rules) -> bool:
    return path.is_relative_to(rules.content / "products")


def valid_record(path: Path, rules: Rules, _: Language) -> tuple[Assessment, Document]:
    """With its history. A record that is not valid ends the command with its problems."""
    assessment, document = assess_file(path, rules)
    if assessment and is_in_catalogue(path, rules):
        assessment = with_history(assessment, document, rules)
    if assessment is None:
        stop([*rules.problems, *document.problems], _)
    return assessment, document


def free_record_path(name: str, rules: Rules, _: Language) -> Path:
    record_id, folder = readable(name), rules.content / "products"
    if is_yaml(Path(record_id)):
        record_id = record_id.rpartition(".")[0]
    if fault := id_fault(record_id):
        raise click.UsageError(printable(_.say(fault)))
    if taken := files_named(folder, record_id):
        _refuse_taken(taken[0], rules, _)
    return folder / on_disk(f"{record_id}.yaml")


def write_record(path: Path, text: str, rules: Rules, _: Language) -> None:
    if not create_file(path, text.encode()):
        _refuse_taken(path, rules, _)
    click.echo(_("Wrote {path}.", path=label(path, rules.root)))


def _refuse_taken(path: Path, rules: Rules, _: Language) -> NoReturn:
    file = label(path, rules.root)
    message = _("{path} already exists and is unchanged. Choose another id.", path=file)
    raise click.ClickException(printable(message))
