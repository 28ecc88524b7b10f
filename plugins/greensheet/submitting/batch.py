"""Imports submissions into a catalogue one by one, and says what each leaves to the editor."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from greensheet.catalogue.records import assess_file
from greensheet.catalogue.rules import Rules
from greensheet.catalogue.signals import uninterrupted
from greensheet.catalogue.writing import write_files
from greensheet.editing.diff.claims import Claim, claims_to_verify
from greensheet.editing.diff.snapshots import snapshot
from greensheet.model.assessment import Assessment, Verdict
from greensheet.model.problem import Place, Problem, Severity, errors_in
from greensheet.model.text import NO_TEXT, Message, Text, msg
from greensheet.reading.errors import Unreadable
from greensheet.reading.files import id_of, on_disk, readable, stored
from greensheet.reading.system_errors import failure_message
from greensheet.submitting.evidence import EVIDENCE, links_in, portable
from greensheet.submitting.forms import SentForm, forms_in
from greensheet.submitting.importing import ImportResult, import_form, is_edited
from greensheet.submitting.joining import works_to_join
from greensheet.submitting.register import Register, SavedRecord, overwrite_conflict
from greensheet.submitting.replies import Replies
from greensheet.submitting.sharing import share_works
from greensheet.submitting.submission import is_litter, last_changed, read_submission
from greensheet.submitting.works_notices import works_notices, works_question
from greensheet.wording.labels import VERDICTS
from greensheet.wording.language import Language

ADDED, UPDATED, UNCHANGED = msg("added"), msg("updated"), msg("as before")
NOT_IMPORTED = msg("not imported")


@dataclass
class Receipt:
    """What became of one submission."""

    name: str
    state: Message = NOT_IMPORTED
    producer: Text = NO_TEXT
    product: tuple[Text, ...] = ()
    record: Path | None = None
    assessment: Assessment | None = None
    claims: list[Claim] = field(default_factory=list)
    tasks: list[Message] = field(default_factory=list)
    is_held: bool = False  # until the editor has said what is meant
    lacks_works: bool = False  # it may get through once a later form has brought the works' part
    reply: Path | None = None


class Reply(NamedTuple):
    folder: Replies
    to: Path  # the submission, or one of its several forms


class Choice(NamedTuple):
    """The editor's word on a submission: the record that it corrects, or None if it is new."""

    record: SavedRecord | None


def submissions_in(folder: Path, but: Path) -> list[Path]:
    """Oldest first, so that of two forms for one record the later one counts."""
    paths = (path for path in folder.iterdir() if not but.is_relative_to(path.resolve()))
    shown = [each for each in paths if not (is_litter(each.name) or each.name.startswith("."))]
    return sorted(shown, key=lambda path: (last_changed(path), path.name))


def claims_between(old: Assessment | None, new: Assessment | None, _: Language) -> list[Claim]:
    """Those whose data has changed under them come first."""
    was, now = (snapshot(_.code, each, "") if each else None for each in (old, new))
    return sorted(claims_to_verify(was, now, _) if now else (), key=lambda claim: claim.is_new)


def new_claims(result: ImportResult, rules: Rules, _: Language) -> list[Claim]:
    old = assess_file(result.old.path, rules)[0] if result.old else None
    return claims_between(old, result.partial, _)


class Batch:
    def __init__(
        self, rules: Rules, replies: Replies, language: Language, reply_code: str, submit_to: str
    ) -> None:
        """With no `reply_code`, each reply is in the language of its form."""
        self.rules, self.register, self.language = rules, Register(rules), language
        self.replies, self.reply_code, self.submit_to = replies, reply_code, submit_to
        self._receipts: dict[Path, Receipt] = {}  # by their records

    def take(self, path: Path, choice: Choice | None = None) -> list[Receipt]:
        """Writes each form's record, evidence and reply."""
        receipts, forms = [Receipt(readable(path.name))], []
        with self._answering(self.replies, path, receipts[0]):
            forms = share_works(forms_in(read_submission(path), self.rules), self.rules)
            names = [Path(on_disk(portable(each.name.replace("/", " - ")))) for each in forms]
            replies = self.replies.for_forms(path, names if forms[1:] else [])
            if len(forms) == 1:
                self._take(Reply(self.replies, path), forms[0], choice, receipts[0])
        if forms[1:] and not receipts[0].tasks:
            receipts = [Receipt(f"{receipts[0].name}/{each.name}") for each in forms]
            chosen = self._meant_by(choice, forms) if choice else []
            for form, name, receipt in zip(forms, names, receipts, strict=True):
                with self._answering(replies, name, receipt):
                    self._take(
                        Reply(replies, name), form, choice if form in chosen else None, receipt
                    )
        return receipts

    @contextmanager
    def _answering(self, replies: Replies, path: Path, receipt: Receipt) -> Iterator[None]:
        try:
            try:
                yield
            except Unreadable as reason:
                receipt.tasks.append(reason.message)
                receipt.reply = replies.put_text(path, receipt.name, [reason.message])
            finally:
                replies.clear(path, but=receipt.reply)
        except OSError as error:
            receipt.tasks.append(failure_message(error))
        except Exception as error:  # a fault that one submission brings out stops no other
            receipt.tasks.append(msg("greensheet failed on it: {error}", error=repr(error)))

    def _meant_by(self, choice: Choice, forms: list[SentForm]) -> list[SentForm]:
        """Of several forms, those that have no record, or the one that may be of this record."""
        if choice.record is None:
            return [form for form in forms if not self.register.records_of(form)]
        found = ((x, self.register.records_of(x) or self.register.perhaps_of(x)) for x in forms)
        fits = [form for form, records in found if choice.record.path in [x.path for x in records]]
        return fits if len(fits) == 1 else []

    def _take(self, reply: Reply, form: SentForm, choice: Choice | None, receipt: Receipt) -> None:
        rules, _, sent = self.rules, self.language, form.fields
        receipt.producer = sent["producer"].text_at("name")
        receipt.product = tuple(filter(None, (sent.text_at("name"), sent.text_at("model"))))
        find = self.register.applied_to if choice else self.register.records_of
        own = [choice.record] if choice and choice.record else find(form)
        old = own[0] if own else None
        choices = works_to_join(form, old, self.register, is_chosen=bool(choice))
        result = import_form(form, rules, self.register, old, code=_.code, choices=choices)
        if old and result.is_repeat and not (choice and choice.record):
            receipt.state, receipt.record = UNCHANGED, old.path
            receipt.assessment, self._receipts[old.path] = self.register.assessed(old.path), receipt
            receipt.reply = reply.folder.find(reply.to, form.submission.digest)
            receipt.reply = receipt.reply or self._reply(reply, form, result)
            return
        if not choice and (question := self._question(form, own, result)):
            receipt.is_held, receipt.tasks = True, [question]
            return
        if result.old_errors:
            error = _located(result.old_errors[0])
            receipt.tasks.append(msg("Correct its record, and import again. {error}", error=error))
            return
        if (works := result.not_joined) and works.is_member:
            receipt.is_held, receipt.tasks = True, [works_question(works, rules)]
            return
        receipt.lacks_works = any(each.code == "missing-fact" for each in result.problems)
        receipt.claims = new_claims(result, rules, _)
        if result.record and result.target:
            receipt.tasks += self._notices(result, form, is_chosen=bool(choice))
            self._save(result, result.target, receipt)
            self._receipts[result.target] = receipt
            receipt.state, receipt.record = UPDATED if old else ADDED, result.target
            receipt.assessment = result.assessment
        receipt.tasks[:0] = _reply_task(result)
        receipt.reply = self._reply(reply, form, result)

    def _save(self, result: ImportResult, target: Path, receipt: Receipt) -> None:
        """The receipt is told what that does to the other products of its works."""
        works, rules, _ = result.works, self.rules, self.language
        sharing = works.products if works and works.changed else []
        before = {x.path: assess_file(x.path, rules)[0] for x in sharing if x.path != target}
        save_record(result, target, rules, self._obsolete(result))
        for path in (*result.other_files, target):
            self.register.reread(path)
        if works and works.is_new:
            self.register.written.add(works.path)
        after = {path: assess_file(path, rules)[0] for path in before}
        for path in before:
            claims = claims_between(before[path], after[path], _)
            receipt.claims += (x._replace(text=_.pair(id_of(path), x.text)) for x in claims)
            if path in self._receipts:
                self._receipts[path].assessment = self.register.assessed(path)
        receipt.tasks += works_notices(result, before, after, rules, _)

    def _question(
        self, form: SentForm, own: list[SavedRecord], result: ImportResult
    ) -> Message | None:
        """What the editor has to settle, if the form can be meant in two ways."""
        if len(own) != 1:
            ids = [id_of(each.path) for each in own or self.register.perhaps_of(form)]
            message = msg("Does it correct {ids}? Choose with --corrects or --new.", ids=ids)
            return message if ids else None
        record_id, provenance = id_of(own[0].path), own[0].provenance
        if provenance.has_later_than(form):
            return msg(
                "It is older than a form that was imported. Delete it, or add --corrects {id}.",
                id=record_id,
            )
        if files := self._edited(result):
            return msg(
                "It would replace or remove files that you may have changed: {files}. "
                "To allow that, add --corrects {id}.",
                files=files,
                id=record_id,
            )
        return None

    def _reply(self, reply: Reply, form: SentForm, result: ImportResult) -> Path:
        code = self.reply_code or (result.form and result.form.code) or self.language.code
        digest = form.submission.digest
        if workbook := result.reply(self.rules, Language(code), self.submit_to):
            return reply.folder.put_workbook(reply.to, digest, workbook)
        verdict = [VERDICTS[result.assessment.verdict]] if result.assessment else []
        lines = [*verdict, *map(_located, result.problems)]
        return reply.folder.put_text(reply.to, f"{form.submission.name} ({digest})", lines)

    def _notices(self, result: ImportResult, form: SentForm, is_chosen: bool) -> list[Message]:
        old, merge, notices = result.old, result.merge, []
        if old and not old.provenance.sources:
            notices.append(msg("Replaces a record that was written by hand: read the diff."))
        elif old and (other := old.provenance.sources[-1].name) != form.title:
            notices.append(msg("Replaces {other}, an older form of the same product.", other=other))
        if old and is_chosen and (whose := overwrite_conflict(old.fields, form.fields)):
            notices.append(whose)
        if merge.kept:
            notices.append(msg("Kept your changes to {keys}. Do they still hold?", keys=merge.kept))
        if overruled := [*merge.overruled, *self._edited(result)]:
            notices.append(msg("The form undoes your changes to {keys}.", keys=overruled))
        unsent = {file for file, data in result.linked.items() if data is None}
        if borrowed := sorted(unsent - (old.files if old else set()) - _works_files(result)):
            notices.append(msg("Links to files that it did not bring: {files}.", files=borrowed))
        if removed := self._obsolete(result):
            notices.append(msg("Removed, as nothing links to them: {files}.", files=removed))
        return notices

    def _edited(self, result: ImportResult) -> list[str]:
        """The files that saving would replace or remove, and that no form brought as they are."""
        old, linked = result.old, result.linked
        if not (old and result.record):
            return []
        files = sorted(f for f in linked if linked[f] is not None)
        files += [f for f in self._obsolete(result) if f not in _works_files(result)]
        return [f for f in files if is_edited(f, old.provenance, self.rules.root, linked.get(f))]

    def _obsolete(self, result: ImportResult) -> list[str]:
        """Evidence that only the old record links to. Left there, it fails a strict build."""
        works, shared = result.works, _works_files(result)
        files = result.old.files - shared if result.old else set()
        files |= {
            x for x in shared if works and not is_edited(x, works.provenance, self.rules.root)
        }
        rewritten = {result.target, *result.other_files}
        return [
            file
            for file in sorted(files - result.linked.keys())
            if file.startswith(f"{EVIDENCE}/") and ".." not in file.split("/")
            if rewritten.issuperset(self.register.mentioning([file.removeprefix(f"{EVIDENCE}/")]))
        ]


def _works_files(result: ImportResult) -> set[str]:
    """Those that the works linked to before."""
    return links_in([*result.works.before.values()]) if result.works else set()


def save_record(
    result: ImportResult, path: Path, rules: Rules, removed: Sequence[str] = ()
) -> None:
    """The record comes last, so that after a power cut the next run does it all again."""
    files = {
        stored(rules.root, name): data for name, data in result.linked.items() if data is not None
    }
    with uninterrupted():
        files |= result.other_files | {path: result.record or b""}
        write_files(files, [stored(rules.root, name) for name in removed])


def _reply_task(result: ImportResult) -> list[Message]:
    errors = errors_in(result.problems)
    if errors and not result.form:
        return [errors[0].message]
    doubts = sum(each.is_doubt for each in result.problems)
    warnings = sum(each.severity is Severity.WARNING for each in result.problems) - doubts
    counts = [msg("errors: {n}", n=len(errors))] * bool(errors)
    counts += [msg("doubts: {n}", n=doubts)] * bool(doubts)
    counts += [msg("warnings: {n}", n=warnings)] * bool(warnings)
    if counts:
        return [msg("Send the reply ({counts}).", counts=counts)]
    conforms = result.assessment and result.assessment.verdict is Verdict.CONFORMS
    return [] if conforms else [msg("Send the reply.")]


def _located(problem: Problem) -> Message:
    located = msg("{name}: {value}", name=problem.location, value=problem.message)
    return problem.message if problem.place == Place() else located
