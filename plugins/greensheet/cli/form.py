from pathlib import Path

import click

from greensheet.cli.console import language, language_option, root_option, stop
from greensheet.cli.files import named_standard, open_rules, require_ending, write_output
from greensheet.plugin.settings import submit_address
from greensheet.reading.files import is_yaml
from greensheet.workbook.export import export_record
from greensheet.workbook.writing.form_file import write_workbook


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
def command(source: str, output: Path, force: bool, root: Path | None) -> None:
    """Write a standard's blank Excel form, or a record's filled one."""
    _ = language()
    require_ending(output, ".xlsx")
    path = Path(source)
    rules = open_rules(root, near=[path] if is_yaml(path) else [])
    submit_to = submit_address(rules.root)
    workbook: bytes | None
    if is_yaml(path):
        workbook, problems = export_record(path, rules, _, submit_to)
        if workbook is None:
            stop([*rules.problems, *problems])
    else:
        workbook = write_workbook(
            named_standard(rules, source), rules.library, _, submit_to=submit_to
        )
    write_output(output, workbook, force)
