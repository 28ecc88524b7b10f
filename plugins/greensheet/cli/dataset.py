import sys
from collections.abc import Iterator
from pathlib import Path

import click

from greensheet.catalogue.rules import Rules
from greensheet.cli.console import (
    fail,
    language,
    language_option,
    misuse,
    print_problems,
    root_option,
    say,
)
from greensheet.cli.files import open_rules, require_ending, write_output
from greensheet.model.dataset import CRADLE_TO_GATE, GATE_TO_GATE
from greensheet.model.fraction import Fraction
from greensheet.model.text import Message, msg
from greensheet.reading.errors import Unreadable
from greensheet.reading.files import id_fault, id_of, is_yaml
from greensheet.reading.lca_import.conversion import ImportedDataset, ImportOptions, convert
from greensheet.reading.lca_import.database import Database, File, open_database
from greensheet.reading.lca_import.dataset_text import dataset_text, faults_in, introduction
from greensheet.reading.lca_import.findings import abridged
from greensheet.reading.lca_import.process import Heading, Process
from greensheet.reading.lca_import.search import files_named, has_words, listing, read_latest
from greensheet.reading.values.quantities import parse_exact
from greensheet.wording.language import in_every_language
from greensheet.wording.terminal import SEVERITIES

BAR_FROM = 100  # processes


@click.command("dataset")
@click.argument("source", type=click.Path(exists=True, path_type=Path))
@click.option(
    "--process", metavar="UUID", help="The process to import, by its id or the start of it."
)
@click.option("--search", metavar="WORDS", help="List the processes that have all of these words.")
@click.option(
    "-o",
    "--output",
    metavar="FILE.yaml",
    type=click.Path(dir_okay=False, path_type=Path),
    help="The dataset to write, usually in content/datasets.",
)
@click.option(
    "--for",
    "purposes",
    metavar="NAME",
    multiple=True,
    help="An input that the dataset is for. Repeatable.",
)
@click.option(
    "--technique",
    "techniques",
    metavar="WORDS",
    multiple=True,
    help="Of a flow's alternative lines, keep those whose comment has these words. Repeatable.",
)
@click.option(
    "--boundary",
    type=click.Choice([CRADLE_TO_GATE, GATE_TO_GATE]),
    help="What the figures cover, in place of what the source declares.",
)
@click.option(
    "--per", metavar="AMOUNT", help='How much product the figures are for, such as "1 t".'
)
@click.option("--force", is_flag=True, help="Replace the dataset if it exists.")
@language_option
@root_option
def command(
    source: Path,
    process: str | None,
    search: str | None,
    output: Path | None,
    purposes: tuple[str, ...],
    techniques: tuple[str, ...],
    boundary: str | None,
    per: str | None,
    force: bool,
    root: Path | None,
) -> None:
    """Turn an EPD, or a process of an ILCD or openLCA export, into a dataset.

    SOURCE is a folder, a zip or one process's file. With several processes and no --process, it
    lists them.
    """
    if process and not output:
        misuse(msg("Name the dataset to write, with -o FILE.yaml."))
    if output and not is_yaml(output):
        require_ending(output, ".yaml")
    if output and (fault := id_fault(id_of(output))):
        misuse(fault)
    options = ImportOptions(techniques, boundary or "", None if per is None else _amount(per))
    try:
        with open_database(source) as database:
            files = _choose(database, (process or "").strip().lower(), search, bool(output))
            if files and output:
                rules = open_rules(root, near=[output.parent])
                imported = _convert(read_latest(database, files), rules, options)
                _write(imported, purposes, output, force)
    except Unreadable as reason:
        fail(language().pair(source, reason.message))


def _amount(text: str) -> tuple[Fraction, str]:
    try:
        typed = parse_exact(text)
    except Unreadable:
        typed = None
    if not typed or typed.number <= 0 or not typed.unit:
        misuse(msg('Give --per as an amount above zero with its unit, such as "1 t".'))
    return typed.number, typed.unit


def _choose(database: Database, wanted: str, search: str | None, must_choose: bool) -> list[File]:
    """The files of the one process that is meant. Where there is none, it lists the choices."""
    if not database.processes:
        fail(
            msg(
                "There are no processes here. An ILCD or openLCA JSON-LD export has them in a "
                "folder called `processes`."
            )
        )
    if files := files_named(database, wanted):
        return files
    if must_choose and len(database.processes) == 1 and not wanted and search is None:
        return database.processes
    skipped: list[Message] = []
    every = listing(database, _with_progress(database.processes), skipped.append)
    say(*(msg("Skipped {cause}", cause=cause) for cause in skipped), err=True)
    found = [
        x for x in every if x.heading.id.startswith(wanted) and has_words(x.heading, search or "")
    ]
    if must_choose and len(found) == 1 and (wanted or (len(every) == 1 and not skipped)):
        return found[0].files
    if not found:
        fail(msg("None of the {n} processes matches. Find one with --search WORDS.", n=len(every)))
    say(*(_row(each.heading) for each in found))
    advice = msg(
        "Listed {n} of {total} processes. Narrow the list with --search WORDS, and import one "
        "with --process UUID -o FILE.yaml.",
        n=len(found),
        total=len(every),
    )
    if must_choose:
        fail(msg("Nothing was written. {advice}", advice=advice))
    say(advice, err=True)
    return []


def _with_progress(files: list[File]) -> Iterator[File]:
    with click.progressbar(
        files,
        label=language().say(msg("Reading processes")),
        hidden=len(files) < BAR_FROM,
        show_pos=True,
        file=sys.stderr,
        update_min_steps=max(1, len(files) // 100),
    ) as bar:
        yield from bar


def _row(heading: Heading) -> str:
    return f"{heading.id}  {heading.year:4}  {heading.region:6}  {language().say(heading.name)}"


def _convert(process: Process, rules: Rules, options: ImportOptions) -> ImportedDataset:
    standards = rules.all_standards().values()
    categories = [category for each in standards for category in each.lca.categories.values()]
    return convert(process, rules.library, categories, options)


def _write(imported: ImportedDataset, purposes: tuple[str, ...], output: Path, force: bool) -> None:
    _ = language()
    text = dataset_text(imported, purposes, in_every_language)
    if faults := faults_in(text, output.name):
        print_problems(faults, err=True)
        fail(
            msg(
                "The process does not make a valid dataset, so nothing was written. "
                "Correct these texts in the source."
            )
        )
    say(*introduction(imported))
    for each in abridged(imported.findings):
        say(f"{_.pair(SEVERITIES[each.severity], each.message)} [{each.code}]")
    write_output(output, text.encode(), force)
