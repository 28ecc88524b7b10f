from pathlib import Path

import click

from greensheet.catalogue.rules import Rules
from greensheet.cli.common import (
    choose_language,
    files_named,
    language_option,
    open_rules,
    print_problems,
    root_option,
    stop,
    write_new,
)
from greensheet.reading.files import id_fault, id_of, is_yaml, label
from greensheet.wording.labels import VERDICTS
from greensheet.wording.language import Language
from greensheet.wording.terminal import printable


@click.command("import")
@click.argument(
    "workbook", metavar="FILE.xlsx", type=click.Path(exists=True, dir_okay=False, path_type=Path)
)
@click.option(
    "-o",
    "--output",
    required=True,
    metavar="RECORD.yaml",
    type=click.Path(dir_okay=False, path_type=Path),
    help="The record to write. Its name without the ending is the product's id.",
)
@click.option("--force", is_flag=True, help="Replace the record if it exists.")
@language_option
@root_option
def command(workbook: Path, output: Path, force: bool, lang: str | None, root: Path | None) -> None:
    """Write a record from a filled Excel form, and print its verdict.

    If the form has an error, nothing is written and the exit status is 1.
    """
    # Imported here: `greensheet --help` loads this module, and openpyxl is slow to load.
    from greensheet.workbook.convert import import_workbook

    _ = choose_language(lang)
    rules = open_rules(root, _, near=[output, workbook])
    _check_name(output, rules, _)
    imported, problems = import_workbook(workbook, output, rules)
    if imported is None:
        stop([*rules.problems, *problems], _)
    record, assessment = imported
    write_new(output, record, force, _)
    print_problems(problems, _, err=True)
    click.echo(printable(_("Wrote {path}.", path=output)))
    click.echo(printable(f"{id_of(output)}: {_.say(VERDICTS[assessment.verdict])}"))


def _check_name(output: Path, rules: Rules, _: Language) -> None:
    if not is_yaml(output):
        message = _("The name {path} must end in {ending}.", path=output, ending=".yaml")
        raise click.UsageError(printable(message))
    if fault := id_fault(id_of(output)):
        raise click.UsageError(printable(_.say(fault)))
    folder, full = rules.content / "products", output.parent.resolve() / output.name
    if full.is_relative_to(folder):
        for other in files_named(folder, id_of(output)):
            if not (full.exists() and other.samefile(full)):
                message = _(
                    "{path} has this id already. Choose another.", path=label(other, rules.root)
                )
                raise click.ClickException(printable(message))
