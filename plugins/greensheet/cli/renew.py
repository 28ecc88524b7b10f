from pathlib import Path

import click

from greensheet.cli.console import fail, language, language_option, misuse, root_option, say
from greensheet.cli.files import (
    free_record_path,
    is_in_catalogue,
    open_rules,
    record_path,
    valid_record,
    write_record,
)
from greensheet.editing.new_record.blank_record import BlankRecord
from greensheet.editing.new_record.given_facts import facts_in_year
from greensheet.editing.new_record.starting_data import moved_to, renewed


@click.command("renew")
@click.argument("record", metavar="ID")
@click.argument("new_id", metavar="NEW_ID")
@language_option
@root_option
def command(record: str, new_id: str, root: Path | None) -> None:
    """Write next year's record of a product, to fill in.

    It keeps the names, the facts and the inventory's lines, and this year's figures become `base`.
    """
    _ = language()
    rules = open_rules(root)
    source = record_path(record, rules)
    if not is_in_catalogue(source, rules):
        misuse(_("{path} is not a record of this catalogue. Add it first.", path=record))
    path = free_record_path(new_id, rules)
    assessment, document = valid_record(source, rules)
    old, checker = assessment.record, rules.reader(assessment.standard).checker
    if successor := assessment.lineage.replaced_by:
        message = _(
            "`{id}` is already replaced by `{successor}`. Renew the product's latest record.",
            id=old.id,
            successor=successor,
        )
        fail(message)
    data = renewed(checker.check(document).value, old.id)
    answers = facts_in_year(old, data["year"], data.get("facts", {}), assessment.standard)
    if edition := assessment.standard.successor_in(rules.all_standards()):
        answers, data = moved_to(edition, assessment.standard, data)
        checker = rules.reader(edition).checker
        say(_("It moves to `{id}`, which succeeds its standard.", id=edition.id))
    write_record(path, BlankRecord(answers, data, checker.shape, _).text(), rules)
    say(
        _(
            "Check that its facts still hold, fill it in, and run `greensheet check`. Once it is "
            "published, `{id}` is shown as replaced.",
            id=old.id,
        )
    )
