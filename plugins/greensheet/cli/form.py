from pathlib import Path

import click

from greensheet.cli.common import (
    choose_language,
    language_option,
    named_standard,
    open_rules,
    root_option,
    stop,
    write_new,
)
from greensheet.reading.files import is_yaml
from greensheet.wording.language import Language
from greensheet.wording.terminal import printable


@click.command("form")
@click.argument("source", metavar="STANDARD|RECORD")
@click.option(
    "-o",
    "--output",
    required=True,
    metavar="FILE.xlsx",
    type=click.Path(dir_okay=False, path_type=Path),
    help="The workbook to write.",
)
@click.option("--force", is_flag=True, help="Replace the workbook if it exists.")
@language_option
@root_option
def command(source: str, output: Path, force: bool, lang: str | None, root: Path | None) -> None:
    """Write a standard's blank Excel form, or a record's filled one."""
    # Imported here: `greensheet --help` loads this module, and openpyxl is slow to load.
    from greensheet.workbook.convert import export_record
    from greensheet.workbook.writing.form_file import write_workbook

    _ = choose_language(lang)
    require_ending(output, _)
    path = Path(source)
    rules = open_rules(root, _, near=[path] if is_yaml(path) else [])
    workbook: bytes | None
    if is_yaml(path):
        workbook, problems = export_record(path, rules, _)
        if workbook is None:
            stop([*rules.problems, *problems], _)
    else:
        workbook = write_workbook(named_standard(rules, source, _), rules.library, _)
    write_new(output, workbook, force, _)
    click.echo(printable(_("Wrote {path}.", path=output)))


def require_ending(workbook: Path, _: Language) -> None:
    if workbook.suffix.lower() != ".xlsx":
        message = _("The name {path} must end in {ending}.", path=workbook, ending=".xlsx")
        raise click.UsageError(printable(message))
