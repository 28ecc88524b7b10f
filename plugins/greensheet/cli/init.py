from pathlib import Path

import click

from greensheet.catalogue.rules import Rules
from greensheet.catalogue.writing import create_file, write_files
from greensheet.cli.console import language, language_option, misuse, say
from greensheet.reading.errors import unknown_name
from greensheet.reading.files import label, readable
from greensheet.scaffold.ledger import LEDGER, Ledger
from greensheet.scaffold.origin import REQUIREMENTS, Origin, installed_origin
from greensheet.scaffold.shipped import GITHUB, repository_of, shipped_files
from greensheet.scaffold.starting_files import standard_ids, starting_files
from greensheet.scaffold.update import schemas_of
from greensheet.wording.language import Language

NONE = "none"


@click.command("init")
@click.argument("folder", metavar="DIR", type=click.Path(file_okay=False, path_type=Path))
@click.option(
    "--standard",
    "named",
    metavar="ID",
    multiple=True,
    help="Install only this standard, or `none`. It can be repeated.",
)
@language_option
def command(folder: Path, named: tuple[str, ...]) -> None:
    """Start a catalogue in a folder. A file that is already there is kept as it is."""
    _, root, origin = language(), folder.resolve(), installed_origin()
    files = dict(starting_files(root, _chosen(named, standard_ids(root)), _.code))
    files[root / REQUIREMENTS] = origin.requirements_file()
    kept = [path for path, data in files.items() if not create_file(path, data)]
    standards = Rules(root).all_standards()
    schemas = schemas_of(root, standards.values())
    created = [file for file in schemas if create_file(file.path, file.data)]
    # What was left out counts as offered, so that no update brings it.
    ledger = Ledger.of(root)
    if (
        wider := ledger.adding((f.name, f.data) for f in (*shipped_files(root), *schemas))
    ) != ledger:
        write_files({root / LEDGER: wider.file()})

    lines = [_("Kept {path}, which was already there.", path=label(path, root)) for path in kept]
    written = len(files) - len(kept) + len(created)
    lines += [
        _("Files written in {folder}: {n}.", folder=readable(str(folder)), n=written),
        "",
        _("Next, in that folder:"),
        f"  greensheet new STANDARD ID    {_('starts a record')}",
        f"  greensheet check              {_('checks the records')}",
        f"  mkdocs serve                  {_('shows the site')}",
        _("Standards: {names}", names=list(standards))
        if standards
        else _("There is no standard yet. Put yours in content/standards/."),
        "",
        _(
            "Anyone who can read the repository can read every record. If a mill's data is to be "
            "`confidential`, keep the repository private and publish only the site."
        ),
        *_in_a_subfolder(root, _),
        *_before_pushing(origin, root / REQUIREMENTS in kept, _),
    ]
    say(*lines)


def _chosen(named: tuple[str, ...], shipped: list[str]) -> list[str]:
    for name in named:
        if name.lower() not in (*shipped, NONE):
            misuse(unknown_name(name, [*shipped, NONE]))
    return [key for key in shipped if not named or key in map(str.lower, named)]


def _in_a_subfolder(root: Path, _: Language) -> list[str]:
    if (top := repository_of(root)) == root or not (root / GITHUB).exists():
        return []
    advice = _(
        "GitHub reads workflows only at the top of a repository. If this catalogue belongs to "
        "{folder}, move what is in its .github folder to the one there.",
        folder=readable(str(top)),
    )
    return ["", advice]


def _before_pushing(origin: Origin, file_was_kept: bool, _: Language) -> list[str]:
    if origin.is_public and not file_was_kept:
        return []
    if file_was_kept:
        fault = _("The workflows install requirements.txt, so it must say where greensheet is.")
    else:
        fault = _(
            "Edit the last line of requirements.txt before you push. "
            "The workflows install it, and GitHub may not be able to reach {source}",
            source=origin.requirement,
        )
    remedy = _(
        "Give a public git address (git+https://HOST/OWNER/REPOSITORY@COMMIT), "
        "or commit a wheel of greensheet and give its path."
    )
    return ["", fault, remedy]
