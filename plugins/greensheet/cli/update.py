import difflib
from collections.abc import Collection, Iterator
from functools import partial
from pathlib import Path

import click

from greensheet.building.workers import Workers
from greensheet.catalogue.editor_schemas import FOLDER
from greensheet.catalogue.writing import write_files
from greensheet.cli.console import fail, language, language_option, print_problems, root_option, say
from greensheet.cli.files import catalogue_root
from greensheet.model.assessment import Assessment
from greensheet.reading.files import label
from greensheet.scaffold.ledger import Ledger, this_release
from greensheet.scaffold.origin import REQUIREMENTS, installed_origin
from greensheet.scaffold.shipped import FileState, ShippedFile
from greensheet.scaffold.update import Update, plan_update
from greensheet.wording.headline import verdict_and_level
from greensheet.wording.language import Language


@click.command("update")
@click.option("--dry-run", is_flag=True, help="Only print what would change.")
@language_option
@root_option
def command(dry_run: bool, root: Path | None) -> None:
    """Bring the shipped standards, datasets, schemas and workflows up to this release.

    It prints the verdicts that change. A file that you edited is kept, and one that you removed
    stays away.
    """
    _ = language()
    root = catalogue_root(root)
    if (ledger := Ledger.of(root)).release > this_release():
        fail(_("This catalogue is from a later release. Upgrade greensheet first."))
    update = plan_update(root, ledger, partial(_result, _.code), Workers("Records"))
    if update.broken_rules:
        print_problems(update.broken_rules, err=True)
        fail(_("The update would bring these errors, so nothing was changed. Mend them first."))
    say(*_edited_files(update, root, _))
    if dry_run:
        say(*_files(update, update.writes, root, _("To update"), _("To add"), _))
    else:
        try:
            write_files(update.writes)
        finally:  # a failure can come after some of the files
            done = [
                x for x, data in update.writes.items() if x.is_file() and x.read_bytes() == data
            ]
            say(*_files(update, done, root, _("Updated"), _("Added"), _))
    say(*_verdicts(update, _))
    print_problems(update.to_mend)
    if dry_run:
        say(_("This was a dry run: nothing was written."))
    elif update.writes and not _is_pinned(root):
        say(_("The workflows install requirements.txt. Make it name this release as well."))


def _result(code: str, assessment: Assessment, file: str) -> str:
    return verdict_and_level(assessment, Language(code))


def _edited_files(update: Update, root: Path, _: Language) -> Iterator[str]:
    for file, state in update.files.items():
        path = label(file.path, root)
        if state is FileState.EDITED and file.name.startswith(FOLDER):
            yield _("Kept {path}, which was edited. `greensheet schemas` replaces it.", path=path)
        elif state is FileState.EDITED:
            yield _("Kept {path}, which was edited. It differs from this release's:", path=path)
            yield from _difference(file, _)
            yield ""


def _files(
    update: Update, paths: Collection[Path], root: Path, old: str, new: str, _: Language
) -> Iterator[str]:
    """Name these files, each after the word for an `old` file or a `new` one."""
    for file, state in update.files.items():
        if file.path in paths:
            yield _.pair(new if state is FileState.NEW else old, label(file.path, root))


def _verdicts(update: Update, _: Language) -> Iterator[str]:
    if not any(file.path in update.writes for file in update.files):
        yield _("There is nothing to update.")
    elif not update.changes:
        yield _("No verdict changes.")
    else:
        yield _("Verdicts that change: {n}", n=len(update.changes))
    for key, *results in update.changes:
        yield "  " + _.pair(key, " → ".join(each or _("Not valid") for each in results))


def _difference(file: ShippedFile, _: Language) -> Iterator[str]:
    own = file.path.read_bytes() if file.path.is_file() else b""
    yours, ours = (
        data.decode("utf-8-sig", "replace").splitlines() for data in (own, file.replacement())
    )
    return difflib.unified_diff(yours, ours, _("yours"), _("this release"), n=1, lineterm="")


def _is_pinned(root: Path) -> bool:
    path = root / REQUIREMENTS
    return not path.is_file() or installed_origin().requirement.encode() in path.read_bytes()
