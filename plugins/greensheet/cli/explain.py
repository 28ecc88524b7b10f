from pathlib import Path

import click

from greensheet.catalogue.records import assess_file
from greensheet.catalogue.rules import Rules
from greensheet.cli.common import (
    choose_language,
    files_named,
    language_option,
    open_rules,
    print_problems,
    print_text,
    refuse_name,
    root_option,
    stop,
)
from greensheet.editing.explanation import Explanation
from greensheet.model.problem import Severity
from greensheet.reading.files import label, readable
from greensheet.wording.language import Language
from greensheet.wording.terminal import printable


@click.command("explain")
@click.argument("record", metavar="ID")
@language_option
@root_option
def command(record: str, lang: str | None, root: Path | None) -> None:
    """Print a product's assessment with its working. ID may also be a record's path."""
    _ = choose_language(lang)
    path = Path(record)
    if path.is_file():
        path = path.parent.resolve() / path.name
        rules = open_rules(root, _, near=[path])
    else:
        rules = open_rules(root, _)
        path = _record_named(readable(record), rules, _)
    assessment, document = assess_file(path, rules)
    if assessment is None:
        stop([*rules.problems, *document.problems], _)
    print_text("\n".join(Explanation(assessment, _).lines()))
    print_problems((p for p in document.problems if p.severity is Severity.WARNING), _, err=True)


def _record_named(name: str, rules: Rules, _: Language) -> Path:
    paths = files_named(rules.content / "products", name)
    if len(paths) == 1:
        return paths[0]
    if paths:
        files = [label(path, rules.root) for path in paths]
        message = _("Several records have this id: {files}. Give one's path.", files=files)
        raise click.UsageError(printable(message))
    if records := rules.files("products"):
        refuse_name(name, records, _)
    raise click.UsageError(_("This catalogue has no records. Start one with `greensheet new`."))
