from pathlib import Path

import click

from greensheet.catalogue.editor_schemas import write_schemas
from greensheet.catalogue.rules import Rules
from greensheet.cli.common import choose_language, create_file, language_option
from greensheet.reading.files import label, readable
from greensheet.scaffold.origin import Origin, installed_origin
from greensheet.scaffold.starting_files import starting_files
from greensheet.wording.language import Language
from greensheet.wording.terminal import printable

REQUIREMENTS = "requirements.txt"


@click.command("init")
@click.argument("folder", metavar="DIR", type=click.Path(file_okay=False, path_type=Path))
@language_option
def command(folder: Path, lang: str | None) -> None:
    """Start a catalogue in a folder. A file that is already there is kept as it is."""
    _, root, origin = choose_language(lang), folder.resolve(), installed_origin()
    files = dict(starting_files(root)) | {root / REQUIREMENTS: origin.requirements_file()}
    kept = [path for path, data in files.items() if not create_file(path, data)]
    standards = Rules(root).all_standards()
    schemas = write_schemas(root, standards.values(), overwrite=False)

    lines = [_("Kept {path}, which was already there.", path=label(path, root)) for path in kept]
    written = len(files) - len(kept) + len(schemas)
    lines += [
        _("Files written in {folder}: {n}.", folder=readable(str(folder)), n=written),
        "",
        _("Next, in that folder:"),
        f"  greensheet new STANDARD ID    {_('starts a record')}",
        f"  greensheet check              {_('checks the records')}",
        f"  mkdocs serve                  {_('shows the site')}",
        _("Standards: {names}", names=list(standards)),
        *_before_pushing(origin, root / REQUIREMENTS in kept, _),
    ]
    click.echo("\n".join(map(printable, lines)))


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
