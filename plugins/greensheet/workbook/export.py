"""A record as its filled form, which is read back before it is handed over."""

from collections.abc import Callable
from pathlib import Path

from greensheet.catalogue.records import assess_file
from greensheet.catalogue.rules import Rules
from greensheet.model.problem import Place, Problem, errors_in
from greensheet.model.text import msg
from greensheet.reading.document.shaping import Json
from greensheet.reading.document.tree import Document
from greensheet.reading.document.yaml_text import record_text
from greensheet.reading.document.yaml_tree import parse_yaml
from greensheet.reading.record.links import Links
from greensheet.wording.language import Language
from greensheet.workbook.reading.record_tree import parse_workbook
from greensheet.workbook.tables import MOST_LEGS
from greensheet.workbook.writing.form_file import write_workbook


def export_record(
    path: Path,
    rules: Rules,
    language: Language,
    submit_to: str = "",
    changed: Callable[[Json], Json] | None = None,
) -> tuple[bytes | None, list[Problem]]:
    """The record's filled form, unless the record has errors. `changed` gives other data for it."""
    assessment, document = assess_file(path, rules)
    if assessment is None:
        return None, document.problems
    standard, links = assessment.standard, Links(rules.root, path.parent)
    reader, as_yaml, as_form = rules.reader(standard), Document(""), Document("")
    data = links.from_root(reader.checker.check(document).value)
    data.pop("works", None)  # a form is whole
    if changed:
        data = changed(data)
        standard = rules.standard(data["standard"]) or standard
        return write_workbook(standard, rules.library, language, data, submit_to), []
    workbook = write_workbook(standard, rules.library, language, data, submit_to)
    parse_workbook(workbook, as_form, rules)
    parse_yaml(record_text(data, reader.checker.shape).encode(), as_yaml)
    # A `Record` has all but the contact.
    meant, kept = (
        (reader.read("", each, links), reader.checker.check(each)["producer"].get("contact"))
        for each in (as_yaml, as_form)
    )
    if not as_form.valid or kept != meant:
        message = msg(
            "A workbook cannot hold this record as it is. "
            "Look for a text with a carriage return in it, or of over 32,767 characters, "
            "and for a line with more than {n} legs.",
            n=MOST_LEGS,
        )
        document.report(Place(), "not-kept", message)
    errors = errors_in(document.problems)
    return None if errors else workbook, errors
