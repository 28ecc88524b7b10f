"""From a submission's bytes to its verdict, its problems and its record. Nothing is written."""

import os
import posixpath
from dataclasses import dataclass, field
from pathlib import Path

from greensheet.catalogue.editor_schemas import FOLDER
from greensheet.catalogue.history import with_history
from greensheet.catalogue.partial import assess_partly
from greensheet.catalogue.records import standard_of
from greensheet.catalogue.rules import Rules
from greensheet.model.assessment import Assessment
from greensheet.model.problem import Problem, Severity
from greensheet.model.standard import Standard
from greensheet.model.text import msg
from greensheet.reading.document import decoding
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.document.schema_check import Checker, base_checker
from greensheet.reading.document.tree import Document
from greensheet.reading.document.yaml_text import record_text
from greensheet.reading.document.yaml_tree import parse_yaml
from greensheet.reading.errors import Unreadable, quoted
from greensheet.reading.files import id_of, is_yaml
from greensheet.submitting.evidence import SubmissionLinks
from greensheet.submitting.merging import Merge, Provenance, merge
from greensheet.submitting.register import Register, SavedRecord, saved_record, warn_of_losses
from greensheet.submitting.submission import Submission
from greensheet.wording.language import Language
from greensheet.workbook.form_words import form_problems
from greensheet.workbook.reading.record_tree import ReturnedForm, parse_workbook
from greensheet.workbook.report.report_file import write_report


@dataclass
class ImportResult:
    problems: list[Problem]
    sent: Cursor  # what the form itself says, as far as it can be read
    form: ReturnedForm | None = None  # None for a record in YAML too
    partial: Assessment | None = None  # all that can be known, even if there are errors
    target: Path | None = None
    old: SavedRecord | None = None  # what the target holds
    merge: Merge = field(default_factory=Merge)
    # The rest is given only if there are no errors.
    assessment: Assessment | None = None
    record: bytes | None = None
    linked: dict[str, bytes | None] = field(default_factory=dict)  # with bytes, if they were sent

    def reply(self, rules: Rules, language: Language, submit_to: str = "") -> bytes | None:
        """The workbook with its verdict and marks. Raises Unreadable if it is too damaged."""
        if self.form is None:
            return None
        library = rules.library
        return write_report(self.form, self.partial, self.problems, library, language, submit_to)


def refusal(name: str, reason: Unreadable) -> ImportResult:
    """The result of a submission that cannot be opened."""
    document = Document(name)
    document.refuse(reason)
    return ImportResult(document.problems, Cursor(None, (), document))


def import_submission(
    submission: Submission,
    rules: Rules,
    register: Register | None,
    target: Path | None = None,
    code: str = "en",
) -> ImportResult:
    """With a `target`, the form replaces that record. Otherwise it gets a new id, or is merged
    into the record that it corrects. Without a register, other records are not consulted.

    `code` is the language to assume, if the form does not tell.
    """
    document, form, files = _open_form(submission, rules)
    sent = _peek(document, base_checker("record"))
    result = ImportResult(document.problems, sent, form)
    if document.root.value is None and not document.valid:
        return result
    last = None if target or not register else register.record_for(sent, submission)
    result.old = saved_record(target, rules) if target else last
    path = target or (last.path if last else (register or Register(rules)).free_path(sent))

    links = SubmissionLinks(rules.root, path, id_of(path))
    links.place_files(document, files, last.files if last else set())
    if register is None:
        links.assume_files(document, submission.is_single_file)
    footer = ""
    if not target and (standard := standard_of(document.scratch(), rules)):
        checker, before = rules.reader(standard).checker, last.provenance if last else Provenance()
        answers = _peek(document, checker)
        if last:
            result.merge = merge(answers, _peek(last.fields.document, checker), before)
        footer = before.after(submission, answers).text()

    result.target, result.partial = path, assess_partly(id_of(path), document, rules, links)
    if result.partial and (assessment := _in_register(result.partial, document, register)):
        data = rules.reader(assessment.standard).checker.check(document)
        record = _record(data, assessment.standard, path, footer, rules)
        if target and result.old:
            warn_of_losses(result.old.fields, data)
        if register:
            register.check_against_last_year(assessment, data)
        if document.valid:
            result.partial, result.assessment, result.record = assessment, assessment, record
            result.linked = {file: links.incoming.get(file) for file in links.files}
    result.problems.sort(key=Problem.order)
    if form:
        result.problems = form_problems(form, document, rules.library, code)
    return result


def _in_register(own: Assessment, form: Document, register: Register | None) -> Assessment | None:
    """The assessment with the product's other years. None if there are errors."""
    if register and form.valid:
        return with_history(own, form, register.rules)
    if not register and (replaces := own.record.registration.replaces):
        message = msg(
            "Only the editor can check this against `{id}`, the record that it replaces.",
            id=quoted(replaces),
        )
        form.report(("replaces",), "editor-checks", message, Severity.WARNING)
    return own if form.valid else None


def _open_form(
    submission: Submission, rules: Rules
) -> tuple[Document, ReturnedForm | None, dict[str, bytes]]:
    """The one form among the files, and the other files by their paths from its folder."""
    opened = {name: _parse(name, submission, rules) for name in submission.possible_forms()}
    # Other workbooks are evidence.
    forms = [name for name, (document, _) in opened.items() if document.root.child("standard")]
    if len(forms) > 1 or not opened:
        document = Document(submission.name)
        message = msg("There is no form in it. Put the filled workbook beside its evidence.")
        if forms:
            message = msg(
                "It holds several forms: {files}. Give each a zip or folder of its own.",
                files=tuple(map(quoted, forms)),
            )
        document.report((), "not-one-form", message)
        return document, None, {}
    name = next(iter(forms or opened))
    folder = posixpath.dirname(name) + "/"
    others = {
        each.removeprefix(folder): data for each, data in submission.files.items() if each != name
    }
    return *opened[name], others


def _parse(name: str, submission: Submission, rules: Rules) -> tuple[Document, ReturnedForm | None]:
    document = Document(name if submission.is_single_file else f"{submission.name}/{name}")
    data = submission.files[name]
    if not is_yaml(Path(name)):
        return document, parse_workbook(data, document, rules)
    try:
        decoding.check_size(len(data), decoding.MAX_BYTES)
        if not parse_yaml(data, document):
            document.root.value = None
    except Unreadable as reason:
        document.refuse(reason)
    return document, None


def _peek(document: Document, checker: Checker) -> Cursor:
    return checker.check(document.scratch())


def _record(data: Cursor, standard: Standard, target: Path, footer: str, rules: Rules) -> bytes:
    """The record's text. It is read again before it is handed over."""
    checker, document = rules.reader(standard).checker, data.document
    text = _schema_line(standard, target, rules) + record_text(data.value, checker.shape) + footer
    saved, again = text.encode(), Document(document.file)
    if len(saved) > decoding.MAX_BYTES:
        document.report((), "too-large", msg("The record would be over 1 MB. Make it smaller."))
    elif not (
        parse_yaml(saved, again) and checker.check(again).value == data.value and again.valid
    ):
        message = msg(
            "The record would not read back as the workbook has it, so it is not written. {reason}",
            reason=again.problems[0].message if again.problems else "",
        )
        document.report((), "not-kept", message)
    return saved


def _schema_line(standard: Standard, target: Path, rules: Rules) -> str:
    schema = rules.root / FOLDER / "records" / f"{standard.id}.json"
    folder = target.resolve().parent
    if not (schema.is_file() and folder.is_relative_to(rules.root)):
        return ""
    return f"# yaml-language-server: $schema={Path(os.path.relpath(schema, folder)).as_posix()}\n"
