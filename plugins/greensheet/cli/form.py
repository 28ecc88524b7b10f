from io import BytesIO
from pathlib import Path
from zipfile import ZipFile

import click

from greensheet.catalogue.rules import Rules
from greensheet.cli.console import fail, language, language_option, misuse, root_option, stop
from greensheet.cli.files import (
    current_products,
    files_named,
    named_standard,
    open_rules,
    record_path,
    renewable_record,
    require_ending,
    works_named,
    write_output,
)
from greensheet.editing.new_record.starting_data import in_next_year, without_works_part
from greensheet.model.assessment import Assessment
from greensheet.model.text import fold, msg
from greensheet.plugin.settings import submit_address
from greensheet.reading.document.shaping import Json
from greensheet.reading.files import is_yaml, on_disk, readable
from greensheet.workbook.export import export_record
from greensheet.workbook.writing.form_file import write_workbook


@click.command("form")
@click.argument("source", metavar="STANDARD|RECORD|WORKS")
@click.option(
    "-o",
    "--output",
    required=True,
    metavar="FILE.xlsx",
    type=click.Path(path_type=Path),
    help="The workbook to write. For a works, a zip or a folder.",
)
@click.option("--next-year", is_flag=True, help="Write next year's form, and no record.")
@click.option("--force", is_flag=True, help="Replace the workbook if it exists.")
@language_option
@root_option
def command(source: str, output: Path, next_year: bool, force: bool, root: Path | None) -> None:
    """Write a standard's blank Excel form, or a record's filled one.

    A works gets a form for each product. Only the first has the works' part.
    """
    path = Path(source)
    rules = open_rules(root, near=[path] if is_yaml(path) else [])
    if works_id := works_named(source, rules):
        return _write_forms(works_id, output, next_year, force, rules)
    require_ending(output, ".xlsx")
    has_record = files_named(rules.content / "products", readable(source))
    if next_year:
        path = record_path(source, rules)
        workbook = _filled(path, rules, renewed=renewable_record(path, rules)[0])
    elif is_yaml(path):
        workbook = _filled(path, rules)
    elif has_record and fold(source) not in map(fold, rules.standard_files):
        workbook = _filled(record_path(source, rules), rules)
    else:
        standard, submit_to = named_standard(rules, source), submit_address(rules.root)
        workbook = write_workbook(standard, rules.library, language(), submit_to=submit_to)
    return write_output(output, workbook, force)


def _filled(
    path: Path, rules: Rules, renewed: Assessment | None = None, omits_works: bool = False
) -> bytes:
    def changed(data: Json) -> Json:
        standards = rules.all_standards()
        data = in_next_year(renewed, data, standards)[1] if renewed else data
        return without_works_part(data, standards[data["standard"]]) if omits_works else data

    change = changed if renewed or omits_works else None
    workbook, problems = export_record(path, rules, language(), submit_address(rules.root), change)
    return workbook or stop([*rules.problems, *problems])


def _write_forms(works_id: str, output: Path, next_year: bool, force: bool, rules: Rules) -> None:
    if output.suffix.lower() == ".xlsx":
        misuse(msg("A works has a form for each product. Name a .zip or a folder with -o."))
    products = current_products(works_id, rules).items()
    forms = {
        f"{number:02}-{each.record.id}.xlsx": _filled(
            path, rules, each if next_year else None, number > 1
        )
        for number, (path, each) in enumerate(products, 1)
    }
    files = {output / on_disk(name): workbook for name, workbook in forms.items()}
    if output.suffix.lower() == ".zip":
        with ZipFile(packed := BytesIO(), "w") as archive:
            for name, workbook in forms.items():
                archive.writestr(name, workbook)
        files = {output: packed.getvalue()}
    if taken := [path for path in files if path.exists() and not force]:
        fail(msg("{path} already exists. Choose another name, or add --force.", path=taken[0]))
    for path, data in files.items():
        write_output(path, data, force)
