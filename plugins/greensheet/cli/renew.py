from pathlib import Path

import click

from greensheet.cli.blank_files import saved_works, works_option, write_blank
from greensheet.cli.console import language, language_option, root_option, say
from greensheet.cli.files import (
    free_record_path,
    open_rules,
    record_path,
    renewable_record,
)
from greensheet.editing.new_record.starting_data import in_next_year, renewed
from greensheet.reading.record.links import Links


@click.command("renew")
@click.argument("record", metavar="ID")
@click.argument("new_id", metavar="NEW_ID")
@works_option
@language_option
@root_option
def command(record: str, new_id: str, works: str, root: Path | None) -> None:
    """Write next year's record of a product, to fill in.

    It keeps the names, the facts and the inventory's lines, and this year's figures become `base`.
    """
    _ = language()
    rules = open_rules(root)
    source = record_path(record, rules)
    path = free_record_path(new_id, rules)
    assessment, document = renewable_record(source, rules)
    old, checker = assessment.record, rules.reader(assessment.standard).checker
    whole = Links(rules.root, source.parent).from_root(checker.check(document).value)
    answers, data = in_next_year(assessment, whole, rules.all_standards())
    if answers.standard is not assessment.standard:
        say(_("It moves to `{id}`, which succeeds its standard.", id=answers.standard.id))
    shared = renewed(held, "") if (held := saved_works(old.works, rules)) else {}
    shared = {key: shared[key] for key in ("confidential", "lca") if key in shared}
    write_blank(path, answers, data, rules, works, shared)
    if old.works and not works:
        say(_("It is a whole record. To share next year's works file, renew with --works ID."))
    say(
        _(
            "Check that its facts still hold, fill it in, and run `greensheet check`. Once it is "
            "published, `{id}` is shown as replaced.",
            id=old.id,
        )
    )
