from pathlib import Path

import click

from greensheet.cli.console import language, language_option, print_problems, root_option, say
from greensheet.cli.files import (
    current_products,
    open_rules,
    record_path,
    valid_record,
    works_named,
)
from greensheet.editing.explain import Explanation
from greensheet.model.problem import Severity
from greensheet.wording.headline import headline


@click.command("explain")
@click.argument("record", metavar="ID")
@language_option
@root_option
def command(record: str, root: Path | None) -> None:
    """Print a product's assessment with its working. ID may also be a record's path.

    For a works, it lists the verdicts of its products.
    """
    rules = open_rules(root, near=[Path(record)] if Path(record).is_file() else None)
    if works_id := works_named(record, rules):
        _, products = language(), current_products(works_id, rules).values()
        say(*(_.pair(each.record.id, headline(each, _)) for each in products))
        return
    assessment, document = valid_record(record_path(record, rules), rules)
    say(*Explanation(assessment, language()).lines())
    warnings = (p for p in document.problems if p.severity is Severity.WARNING)
    print_problems((p for p in warnings if not p.is_doubt), err=True)
