"""From a submission's bytes to its verdict, its problems and its record. Nothing is written."""

import os
import posixpath
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from greensheet.catalogue.editor_schemas import FOLDER
from greensheet.catalogue.history import with_history
from greensheet.catalogue.partial import assess_partly
from greensheet.catalogue.records import standard_of
from greensheet.catalogue.rules import Rules
from greensheet.catalogue.works_conflicts import CODE, conflicts, works_results
from greensheet.model.assessment import Assessment
from greensheet.model.problem import Place, Problem, Severity, errors_in
from greensheet.model.register import ENDED
from greensheet.model.standard import Standard
from greensheet.model.text import msg
from greensheet.reading.document import decoding
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.document.shaping import Json, Shape, to_data
from greensheet.reading.document.tree import Document
from greensheet.reading.document.yaml_text import record_text
from greensheet.reading.document.yaml_tree import parse_yaml
from greensheet.reading.errors import Unreadable, quoted
from greensheet.reading.files import id_of, stored
from greensheet.submitting.evidence import SubmissionLinks, links_in
from greensheet.submitting.forms import SentForm, only_form
from greensheet.submitting.joining import Works, join_first, kept_in_works
from greensheet.submitting.merging import Merge, answers_of, keep_confidential, merge
from greensheet.submitting.provenance import Provenance
from greensheet.submitting.register import (
    Register,
    SavedRecord,
    overwrite_conflict,
    saved_record,
    warn_of_losses,
)
from greensheet.submitting.sharing import own_problems
from greensheet.submitting.submission import Submission
from greensheet.wording.language import Language
from greensheet.workbook.form_words import form_problems
from greensheet.workbook.reading.record_tree import ReturnedForm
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
    old_errors: list[Problem] = field(default_factory=list)  # a merge drops what they are about
    is_repeat: bool = False  # the form and its files were applied to the target before
    works: Works | None = None  # the one that it joins
    not_joined: Works | None = None  # its site's, if it disputes that
    # The rest is given only if there are no errors.
    assessment: Assessment | None = None
    record: bytes | None = None
    other_files: dict[Path, bytes] = field(default_factory=dict)  # that joining changes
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
    """Import its one form. Without a `target`, it corrects the record that it is plainly of."""
    form = only_form(submission, rules)
    own = register.records_of(form) if register and not target else []
    return import_form(form, rules, register, own[0] if len(own) == 1 else None, target, code)


def import_form(
    form: SentForm,
    rules: Rules,
    register: Register | None,
    corrected: SavedRecord | None = None,
    target: Path | None = None,
    code: str = "en",
    choices: Sequence[Works] = (),
    beside: Iterable[Assessment] = (),
) -> ImportResult:
    """The form is merged into `corrected`, or replaces `target` whole, or else gets a new id.

    Without a register, it is held only against those of its site that are `beside` it. `code` is
    the language to assume, if the form does not tell. It joins the first of `choices` that it can.
    """
    document, sent = form.document, form.fields
    result = ImportResult(document.problems, sent, form.workbook)
    if document.root.value is None and not document.valid:
        return result
    if document.typed("works"):
        message = msg("A record that is sent must be whole. Copy in what its works file holds.")
        document.report(("works",), "not-whole", message)
        return result
    old = result.old = saved_record(target, rules) if target else corrected
    path = target or (old.path if old else (register or Register(rules)).free_path(sent))
    before = old.provenance if old else Provenance()
    if target and old:
        before = Provenance() if overwrite_conflict(old.fields, sent) else before
        before = replace(before, comments=())

    earlier = links_in([[*each.answers.values()] for each in choices])
    earlier |= corrected.files if corrected else set()
    links = SubmissionLinks(rules.root, path, id_of(path))
    links.place_files(document, posixpath.dirname(form.name), form.evidence, earlier, form.cited)
    result.is_repeat = before.has_applied(form, links.incoming)
    if register is None:
        links.assume_files(document, form.submission.is_single_file)
    footer = ""
    if standard := standard_of(document.scratch(), rules):
        checker = rules.reader(standard).checker
        answers = checker.check(document.scratch())
        footer = before.after(form, answers_of(answers), links.incoming).text()
        if corrected:
            saved = checker.check(corrected.fields.document.scratch())
            result.merge = merge(answers, saved, before, but=kept_in_works(choices, answers))
            result.old_errors = errors_in(
                [*corrected.fields.document.problems, *saved.document.problems]
            )
            answers = checker.check(document.scratch())  # with the editor's changes
        result.works, result.not_joined = join_first(choices, form, answers, before, links.incoming)
        if old:
            keep_confidential(document, checker.check(document.scratch()), old.fields)

    result.target, result.partial = path, assess_partly(id_of(path), document, rules, links)
    if result.partial and (assessment := _in_register(result.partial, document, register)):
        data = rules.reader(assessment.standard).checker.check(document)
        files = _files(result, data, assessment.standard, path, footer, rules)
        if target and old:
            warn_of_losses(old.fields, data)
        if register:
            register.check_against_last_year(assessment, data)
            joined = [result.works.saved.path] if result.works else []
            beside = register.of_site(data, but=[path, *joined])
        _report_conflict(assessment, beside, document)
        if document.valid:
            result.partial, result.assessment = assessment, assessment
            result.record, result.other_files = files.pop(path), files
            result.linked = {file: links.incoming.get(file) for file in links.files}
            _keep_edited_files(result, before, rules.root)
    result.problems = _problems(form, rules, code)
    return result


def _problems(form: SentForm, rules: Rules, code: str) -> list[Problem]:
    document = form.document
    found = document.problems = sorted(own_problems(document), key=Problem.order)
    if form.workbook:
        found = form_problems(form.workbook, document, rules.library, code)
    return [replace(x, file=document.file, place=Place()) if x.place.file else x for x in found]


def _report_conflict(own: Assessment, others: Iterable[Assessment], form: Document) -> None:
    for other in () if own.standing in ENDED else others:
        pair = [(each.record.id, works_results(each)) for each in (other, own)]
        for _, path, message in conflicts(pair, own.standard):
            form.report(path, CODE, message, Severity.WARNING)
            return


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


def is_edited(file: str, provenance: Provenance, root: Path, sent: bytes | None = None) -> bool:
    """Whether the catalogue has this file, and not as a form brought it."""
    data = path.read_bytes() if (path := stored(root, file)).is_file() else sent
    return data is not None and data != sent and not provenance.brought(file, data)


def _keep_edited_files(result: ImportResult, before: Provenance, root: Path) -> None:
    """A file that is sent again unchanged does not replace what the editor has made of it."""
    for file, data in sorted(result.linked.items()):
        if data is not None and before.brought(file, data) and is_edited(file, before, root, data):
            result.linked[file] = None
            result.merge = replace(result.merge, kept=(*result.merge.kept, file))


def _files(
    result: ImportResult, data: Cursor, standard: Standard, target: Path, footer: str, rules: Rules
) -> dict[Path, bytes]:
    """The record, with the works file and the lone record that it is made from, if they change."""
    works, files = result.works, {}
    if works and (works.changed or works.is_new):
        files[works.path] = works.as_data(), works.provenance.text()
    if works and works.is_new:
        files[works.saved.path] = works.record_from(works.data), works.saved.provenance.text()
    files[target] = works.record_from(data.value) if works else data.value, footer
    shape, texts = rules.reader(standard).checker.shape, {}
    for path, (value, comments) in files.items():
        kind = "works" if works and path == works.path else "records"
        text = (
            _schema_line(f"{kind}/{standard.id}", path, rules)
            + record_text(value, shape)
            + comments
        )
        _read_back(text.encode(), value, shape, data.document)
        texts[path] = text.encode()
    return texts


def _read_back(saved: bytes, data: Json, shape: Shape, document: Document) -> None:
    again = Document(document.file)
    if len(saved) > decoding.MAX_BYTES:
        document.report((), "too-large", msg("The record would be over 1 MB. Make it smaller."))
    elif not (
        parse_yaml(saved, again) and to_data(again.root, shape, (), again) == data and again.valid
    ):
        message = msg(
            "The record would not read back as the workbook has it, so it is not written. {reason}",
            reason=again.problems[0].message if again.problems else "",
        )
        document.report((), "not-kept", message)


def _schema_line(name: str, target: Path, rules: Rules) -> str:
    schema = rules.root / FOLDER / f"{name}.json"
    folder = target.resolve().parent
    if not (schema.is_file() and folder.is_relative_to(rules.root)):
        return ""
    return f"# yaml-language-server: $schema={Path(os.path.relpath(schema, folder)).as_posix()}\n"
