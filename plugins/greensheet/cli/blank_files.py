"""Writes the record that `new` or `renew` starts, and its works file if that is new too."""

from pathlib import Path

import click

from greensheet.catalogue.rules import Rules
from greensheet.catalogue.works import open_works
from greensheet.cli.console import language, misuse, stop
from greensheet.cli.files import free_record_path, write_record
from greensheet.editing.new_record.blank_record import BlankRecord
from greensheet.editing.new_record.blank_works import BlankProduct, BlankWorks
from greensheet.editing.new_record.given_facts import GivenFacts, read_given_facts
from greensheet.editing.new_record.starting_data import typed_facts
from greensheet.model.text import msg
from greensheet.reading.document.schema_check import Checker, base_schema
from greensheet.reading.document.shaping import Json
from greensheet.reading.files import id_of, readable
from greensheet.reading.record.works import marked_part, without_works, works_schema

works_option = click.option(
    "--works",
    metavar="ID",
    default="",
    help="Leave what a site's products share to this works file. It is written if it is new.",
)


def saved_works(name: str, rules: Rules) -> Json:
    """The data of a works file, or none if it is new. One with errors ends the command."""
    if (works_id := readable(name)) not in rules.works_files:
        return {}
    works = open_works(works_id, rules)
    data: Json = Checker(works_schema(base_schema("record"))).check(works).value
    return data if works.valid else stop(works.problems)


def write_blank(
    path: Path,
    answers: GivenFacts,
    data: Json,
    rules: Rules,
    works: str,
    shared: Json | None = None,
) -> None:
    """`shared` is what goes to the works besides the facts and rows that its standard marks."""
    _, standard = language(), answers.standard
    shape = rules.reader(standard).checker.shape
    if not works:
        return write_record(path, BlankRecord(answers, data, shape, _).text(), rules)
    if held := saved_works(works, rules):
        if (held["standard"], held["year"]) != (standard.id, data["year"]):
            message = msg(
                "The works `{id}` is for `{standard}` in {year}. Name another.",
                id=works,
                standard=held["standard"],
                year=held["year"],
            )
            misuse(message)
    else:
        held, new = (
            marked_part(data, standard) | (shared or {}),
            free_record_path(works, rules, "works"),
        )
        facts = read_given_facts(typed_facts(held.get("facts", {})), standard, data["year"])
        write_record(new, BlankWorks(facts, held, shape, _).text(), rules)
        works = id_of(new)
    own = without_works(without_works(data, shared or {}), held | {"producer": data["producer"]})
    own |= {"format": 1, "works": readable(works)}
    return write_record(path, BlankProduct(answers, own, shape, _, held).text(), rules)
