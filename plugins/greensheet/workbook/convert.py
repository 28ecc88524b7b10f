"""A record to a workbook and back. Each result is read again before it is handed over."""

import os
from dataclasses import replace
from pathlib import Path
from typing import Any

from greensheet.catalogue.editor_schemas import FOLDER
from greensheet.catalogue.record_text import record_text
from greensheet.catalogue.records import assess_document, assess_file, open_record, standard_of
from greensheet.catalogue.rules import Rules
from greensheet.model.assessment import Assessment
from greensheet.model.problem import Place, Problem, Severity
from greensheet.model.standard import Standard
from greensheet.model.text import NO_TEXT, msg
from greensheet.reading.document import decoding
from greensheet.reading.document.shaping import Json
from greensheet.reading.document.tree import Document
from greensheet.reading.document.yaml_tree import parse_yaml
from greensheet.reading.files import id_of, label
from greensheet.reading.record.links import Links
from greensheet.reading.refusals import Unreadable
from greensheet.wording.language import Language
from greensheet.workbook.reading import cells
from greensheet.workbook.reading.record_tree import parse_workbook
from greensheet.workbook.writing.filling import value_at
from greensheet.workbook.writing.form_file import write_workbook


def import_workbook(
    path: Path, target: Path, rules: Rules
) -> tuple[tuple[bytes, Assessment] | None, list[Problem]]:
    """The record to save as `target`, unless the workbook has errors."""
    document, links = Document(label(path, rules.root)), Links(rules.root, target.parent)
    try:
        is_read = parse_workbook(decoding.read_bytes(path, cells.MAX_BYTES), document, rules)
    except Unreadable as reason:
        document.refuse(reason)
        is_read = False
    assessment = assess_document(id_of(target), document, rules, links) if is_read else None
    if assessment is None:
        return None, _in_order(document)
    standard = assessment.standard
    _warn_if_other_standard(target, standard, document, rules)
    data = _data(document, standard, rules)
    text = _schema_line(standard, target, rules) + record_text(
        data, rules.reader(standard).checker.shape
    )
    saved, again = text.encode(), Document(document.file)
    if len(saved) > decoding.MAX_BYTES:
        document.report((), "too-large", msg("The record would be over 1 MB. Make it smaller."))
    elif not (parse_yaml(saved, again) and _data(again, standard, rules) == data and again.valid):
        message = msg(
            "The record would not read back as the workbook has it, so it is not written. {reason}",
            reason=again.problems[0].message if again.problems else "",
        )
        document.report((), "not-kept", message)
    return (saved, assessment) if document.valid else None, _in_order(document)


def export_record(
    path: Path, rules: Rules, language: Language
) -> tuple[bytes | None, list[Problem]]:
    """The record's filled form, unless the record has errors."""
    assessment, document = assess_file(path, rules)
    if assessment is None:
        return None, document.problems
    standard, links = assessment.standard, Links(rules.root, path.parent)
    data = _from_root(_data(document, standard, rules), links)
    workbook, again = write_workbook(standard, rules.library, language, data), Document("")
    parse_workbook(workbook, again, rules)
    kept, contact = _data(again, standard, rules), "producer.contact"
    record, same = (
        rules.reader(standard).read(id_of(path), each, links)
        for each in (_as_document(data, standard, rules), again)
    )
    if not again.valid or record != same or value_at(kept, contact) != value_at(data, contact):
        message = msg(
            "A workbook cannot hold this record as it is. "
            "Look for a text with a carriage return in it, or of over 32,767 characters."
        )
        document.report(Place(), "not-kept", message)
    errors = [each for each in document.problems if each.severity is Severity.ERROR]
    return None if errors else workbook, errors


def _warn_if_other_standard(
    target: Path, standard: Standard, document: Document, rules: Rules
) -> None:
    """Not an error: a product may move to a standard's next edition."""
    old, data = open_record(target, rules)
    before = standard_of(old, rules) if data and parse_yaml(data, old) else None
    if before and before is not standard:
        message = msg(
            "This record was for `{before}`, and the form is for `{standard}`. "
            "Check that it is the right form.",
            before=before.id,
            standard=standard.id,
        )
        document.report(("standard",), "other-standard", message, Severity.WARNING)


def _data(document: Document, standard: Standard, rules: Rules) -> Json:
    data: Json = rules.reader(standard).checker.check(document).value
    return data


def _as_document(data: Json, standard: Standard, rules: Rules) -> Document:
    document = Document("")
    parse_yaml(record_text(data, rules.reader(standard).checker.shape).encode(), document)
    return document


def _from_root(data: Any, links: Links) -> Any:
    """With each linked file's path from the catalogue's root, which holds wherever it is saved."""
    if isinstance(data, list):
        return [_from_root(item, links) for item in data]
    if not isinstance(data, dict):
        return data
    moved = {
        key: each if key == "contact" else _from_root(each, links) for key, each in data.items()
    }
    if isinstance(url := data.get("url"), str):
        moved["url"] = links.link(url, NO_TEXT).file or url
    return moved


def _schema_line(standard: Standard, target: Path, rules: Rules) -> str:
    schema, folder = (
        rules.root / FOLDER / "records" / f"{standard.id}.json",
        target.resolve().parent,
    )
    if not (schema.is_file() and folder.is_relative_to(rules.root)):
        return ""
    return f"# yaml-language-server: $schema={Path(os.path.relpath(schema, folder)).as_posix()}\n"


def _in_order(document: Document) -> list[Problem]:
    """Each once: a cell that several rows share is read for each."""
    distinct = {(each.place, each.code, repr(each.message)): each for each in document.problems}
    problems = map(_in_form_words, distinct.values())
    return sorted(problems, key=Problem.order)


def _in_form_words(problem: Problem) -> Problem:
    """The reader's advice on a missing fact is about YAML."""
    if problem.code != "missing-fact":
        return problem
    message = msg(
        "`{name}` is needed for this product, and has no default. Fill it in.",
        name=problem.message.values["name"],
    )
    return replace(problem, message=message)
