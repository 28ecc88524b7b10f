import re
from pathlib import Path

import click

from greensheet.cli.blank_files import saved_works, works_option, write_blank
from greensheet.cli.console import language, language_option, misuse, root_option, say
from greensheet.cli.files import free_record_path, named_standard, open_rules
from greensheet.editing.new_record.given_facts import read_given_facts
from greensheet.editing.new_record.starting_data import first_record, typed_facts
from greensheet.model.text import fold_key, msg
from greensheet.reading.files import readable


@click.command("new")
@click.argument("standard_name", metavar="STANDARD")
@click.argument("record_id", metavar="ID")
@click.option(
    "--fact",
    "facts",
    multiple=True,
    metavar="NAME=VALUE",
    help="A fact about the product. Repeat it for each; put commas between a list's items.",
)
@works_option
@language_option
@root_option
def command(
    standard_name: str, record_id: str, facts: tuple[str, ...], works: str, root: Path | None
) -> None:
    """Write a blank record with the rows that apply to the facts given."""
    _ = language()
    rules = open_rules(root)
    standard = named_standard(rules, standard_name)
    path = free_record_path(record_id, rules)
    held = saved_works(works, rules)
    year = held.get("year", int(rules.today[:4]) - 1)
    answers = read_given_facts(_by_name(facts) | typed_facts(held.get("facts", {})), standard, year)
    if answers.problems:
        misuse(*(f"--fact: {_.say(each.message)}" for each in answers.problems))

    write_blank(path, answers, first_record(answers, year, _), rules, works)
    if answers.lacking:
        say(
            _(
                "It is not valid until you fill in these facts: {facts}. It has every row that "
                "might apply. To get only those that do, give `--fact NAME=VALUE` for each fact.",
                facts=answers.lacking,
            )
        )
    say(_("Replace the name, producer and year, fill it in, and run `greensheet check`."))


def _by_name(facts: tuple[str, ...]) -> dict[str, str]:
    typed: dict[str, str] = {}
    for fact in map(readable, facts):
        found = re.fullmatch(r"\s*([^=＝]*[^=＝\s])\s*[=＝]\s*(\S.*?)\s*", fact)
        if not found:
            misuse(msg("Write `{text}` as `--fact NAME=VALUE`.", text=fact))
        name = fold_key(found[1])
        if name in typed:
            message = msg(
                "The fact `{name}` is given twice. Put commas between a list's items.", name=name
            )
            misuse(message)
        typed[name] = found[2]
    return typed
