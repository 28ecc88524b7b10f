import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from greensheet.building.cache import Cache
from greensheet.building.workers import Workers
from greensheet.cli.console import language, language_option, misuse, print_utf8, root_option
from greensheet.cli.files import catalogue_root
from greensheet.editing.diff.changes import CatalogueSnapshot
from greensheet.editing.diff.revision import copy_revision, merge_base, replaced_files
from greensheet.editing.diff.summary import ChangeSummary
from greensheet.reading.errors import Unreadable


@click.command("diff")
@click.argument("revision", metavar="REV")
@click.option("--full", is_flag=True, help="List every figure, unfolded and at any length.")
@language_option
@root_option
def command(revision: str, full: bool, root: Path | None) -> None:
    """Print, as Markdown, how the catalogue differs from a git revision.

    It compares with the last commit that REV and your work share. Each side is assessed by its own
    standards and datasets.
    """
    _ = language()
    root = catalogue_root(root)
    with TemporaryDirectory(prefix="greensheet-") as folder:
        try:
            base = merge_base(root, revision)
            earlier_root = copy_revision(root, base.commit, Path(folder))
            replaced = replaced_files(root, base.commit)
        except Unreadable as reason:
            misuse(reason.message)
        run, cache = Workers("Records"), Cache("diff", _.code)
        before, after = (CatalogueSnapshot(each, run, cache) for each in (earlier_root, root))
        summary = ChangeSummary(before, after, base, replaced, _)
    print_utf8(summary.markdown(full, can_fold=not sys.stdout.isatty()))
