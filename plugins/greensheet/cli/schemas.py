from pathlib import Path

import click

from greensheet.catalogue.editor_schemas import FOLDER, write_schemas
from greensheet.cli.common import choose_language, language_option, open_rules, root_option, stop


@click.command("schemas")
@language_option
@root_option
def command(lang: str | None, root: Path | None) -> None:
    """Write the JSON Schemas that give editors completion and hover help."""
    _ = choose_language(lang)
    rules = open_rules(root, _)
    standards = rules.all_standards()
    if len(standards) < len(rules.standard_files):
        stop(rules.problems, _)
    write_schemas(rules.root, standards.values())
    click.echo(_("Wrote {path}.", path=f"{FOLDER}/"))
