"""Which of a catalogue's records a form belongs to, and the id for one that is new."""

import re
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, count, islice
from pathlib import Path
from typing import Any

from greensheet.catalogue.history import with_history
from greensheet.catalogue.records import assess_file, open_record
from greensheet.catalogue.rules import Rules
from greensheet.catalogue.succession import check_succession
from greensheet.catalogue.works import join_works
from greensheet.model.assessment import Assessment
from greensheet.model.problem import KeyPath, Severity
from greensheet.model.producers import LEGAL_FORM
from greensheet.model.record import UNNAMED_PRODUCER, UNNAMED_PRODUCT
from greensheet.model.register import ENDED
from greensheet.model.text import Message, Text, fold, msg
from greensheet.reading.document.cursor import Cursor, as_text
from greensheet.reading.document.decoding import decode, read_bytes
from greensheet.reading.document.schema_check import base_checker
from greensheet.reading.document.yaml_tree import parse_yaml
from greensheet.reading.errors import Unreadable
from greensheet.reading.files import id_of, is_yaml, on_disk, walk
from greensheet.reading.record.links import Links
from greensheet.submitting.evidence import EVIDENCE, linked_files
from greensheet.submitting.forms import SentForm
from greensheet.submitting.merging import DECISIONS, answers_of
from greensheet.submitting.provenance import Provenance, fingerprint
from greensheet.submitting.sharing import differ, is_same_site

DECISION_ROWS = {"assessment": "assessment.by", "withdrawn": "withdrawn.date"}
MAX_ID_PART = 24  # characters. Three parts and a year stay within the 80 of an id
# The answers that say which product a record is of. The optional count only if both give them.
IDENTITY = (("standard",), ("producer", "name"), ("name",), ("model",), ("year",))
OPTIONAL_IDENTITY = (("producer", "credit_code"), ("producer", "site"))
FIGURES = ("value", "samples", "inputs", "parts")


@dataclass(frozen=True)
class SavedRecord:
    path: Path
    fields: Cursor  # as much as can be read, so that a record with errors is still someone's
    provenance: Provenance
    files: set[str]  # those that it links to

    def own_answers(self) -> list[KeyPath]:
        """Those that are not its works file's."""
        root = self.fields.document.root
        return [path for path in answers_of(self.fields) if not root.nearest(path).file]


def saved_record(path: Path, rules: Rules) -> SavedRecord:
    document, data = open_record(path, rules)
    fields = Cursor(None, (), document)
    if data and parse_yaml(data, document):
        join_works(document, rules, Links(rules.root, path.parent))
        fields = base_checker("record").check(document)
    return SavedRecord(path, fields, Provenance.read(document.lines), linked_files(document))


class Register:
    """The records of a catalogue. They are searched as text, since parsing all would be slow."""

    def __init__(self, rules: Rules) -> None:
        self.rules, self.folder = rules, rules.content / "products"
        self.works_folder = rules.content / "works"
        self.written: set[Path] = set()  # the works files that this run has made
        self._parsed: dict[Path, SavedRecord] = {}

    @cached_property
    def _texts(self) -> dict[Path, str]:
        paths = chain(walk(self.folder), walk(self.works_folder))
        return {path: _searchable(path) for path in paths if is_yaml(path)}

    def reread(self, path: Path) -> None:
        self._texts[path] = _searchable(path)
        self._parsed.pop(path, None)
        if path.is_relative_to(self.works_folder):
            self.rules.reread_works()
            self._parsed.clear()

    def mentioning(self, words: Iterable[str]) -> list[Path]:
        wanted = [fold(word) for word in words if word]
        return [path for path, text in self._texts.items() if any(w in text for w in wanted)]

    def saved(self, path: Path) -> SavedRecord:
        if path not in self._parsed:
            self._parsed[path] = saved_record(path, self.rules)
        return self._parsed[path]

    def _records(self, words: Iterable[str]) -> Iterator[SavedRecord]:
        return (self.saved(x) for x in self.mentioning(words) if x.is_relative_to(self.folder))

    def products_of(self, works: Path) -> list[SavedRecord]:
        return [x for x in self._records([id_of(works)]) if x.fields.get("works") == id_of(works)]

    def of_producer(self, form: Cursor) -> list[SavedRecord]:
        """The works files and whole records that may be by the form's producer."""
        producer = form["producer"]
        texts = (producer.text_at("name"), *producer["former_names"].texts())
        names = (
            LEGAL_FORM.split(fold(x))[0].strip(" ,") for y in texts for x in y.versions.values()
        )
        paths = self.mentioning([*names, producer.get("credit_code", "")])
        return [each for each in map(self.saved, paths) if not each.fields["works"]]

    def assessed(self, record: Path) -> Assessment | None:
        assessment, document = assess_file(record, self.rules)
        return assessment and with_history(assessment, document, self.rules)

    def of_site(self, form: Cursor, but: Collection[Path]) -> Iterator[Assessment]:
        """The records to hold a form against. One speaks for all that share a works file."""
        for each in self.of_producer(form):
            pairs = (form, each.fields), (each.fields, form)
            if each.path not in but and any(is_same_site(*x, may_omit=True) for x in pairs):
                records = [each] if each.fields["name"] else self.products_of(each.path)
                paths = (x.path for x in records if id_of(x.path) != form.get("replaces"))
                found = (self.assessed(path) for path in paths if path not in but)
                yield from islice((x for x in found if x and x.standing not in ENDED), 1)

    def free_works_path(self, record: Cursor) -> Path:
        """Named for the producer, the site and the year."""
        names = (_slug(record["producer"].text_at(key)) for key in ("name", "site"))
        name = "-".join(filter(None, (*names, str(record.get("year")))))
        taken = set(map(fold, self.rules.works_files))
        ids = chain([name], (f"{name}-{n}" for n in count(2)))
        return self.works_folder / on_disk(f"{next(x for x in ids if x not in taken)}.yaml")

    def applied_to(self, form: SentForm) -> list[SavedRecord]:
        digests = form.digest, form.submission.digest
        return [old for old in self._records(digests) if any(map(old.provenance.lists, digests))]

    def records_of(self, form: SentForm) -> list[SavedRecord]:
        """Those that the form was applied to, or else those of the very product that it names."""
        return self.applied_to(form) or [old for old in self._related(form) if _is_of(old, form)]

    def perhaps_of(self, form: SentForm) -> list[SavedRecord]:
        """Those that a form with no record may correct, though it may be another product's."""
        is_named = form.fields["name"] and form.fields["year"]  # or else it has errors
        return [old for old in self._related(form) if is_named and _may_be_of(old, form)]

    def _related(self, form: SentForm) -> Iterator[SavedRecord]:
        new = form.fields
        names = [*new.text_at("name").versions.values(), fingerprint(("name",), new.get("name"))]
        return self._records([*names, new.get("replaces", ""), form.title])

    def free_path(self, form: Cursor) -> Path:
        """Named for the producer, the product and the year."""
        texts = form["producer"].text_at("name"), form.text_at("name"), form.text_at("model")
        producer, name, model = map(_slug, texts)
        year = str(form.get("year", ""))
        short = [producer or "product", model or name, year]
        options = chain(
            [short, [*short[:1], name, model, year]], ([*short, str(n)] for n in count(2))
        )
        ids = ("-".join(filter(None, parts)) for parts in options)
        return self.folder / on_disk(f"{next(filter(self._is_free, ids))}.yaml")

    def _is_free(self, record_id: str) -> bool:
        """A renamed record keeps its folder of evidence, and may keep its old address."""
        former = (old.fields.get("former_ids", ()) for old in self._records([record_id]))
        taken = chain(map(id_of, self._texts), *former)
        has_folder = self.mentioning([f"{EVIDENCE}/{record_id}/"])
        return not has_folder and record_id not in (fold(each or "") for each in taken)

    def check_against_last_year(self, assessment: Assessment, form: Cursor) -> None:
        """A form that was carried forward by hand does not say which record it follows."""
        record, document, years = assessment.record, form.document, {}
        if record.registration.replaces:
            return
        for old in self._records(record.name.versions.values()):
            if id_of(old.path) != record.id and (year := old.fields.get("year")):
                then = Cursor(form.value | {"year": year}, (), document)
                if not overwrite_conflict(old.fields, then):
                    years[year] = old.path
        if not years or max(years) >= record.year:
            return
        earlier, _ = assess_file(years[max(years)], self.rules)
        if earlier:
            message = msg(
                "This looks like a later year of `{id}`. If it is, put that id in `replaces`.",
                id=earlier.record.id,
            )
            if document.root.child("replaces") is None:  # the form has no such row
                message = msg(
                    "This looks like a later year of `{id}`. If it is, the editor adds "
                    "`replaces: {id}` to the record.",
                    id=earlier.record.id,
                )
            document.report(("replaces",), "unlinked-years", message, Severity.NOTE)
            check_succession(assessment, [earlier], document)


def overwrite_conflict(old: Cursor, new: Cursor) -> Message | None:
    """None if both are the same producer's, of the same product and year, or the old is blank."""
    named = [
        (old.text_at("name"), UNNAMED_PRODUCT, new["name"]),
        (old["producer"].text_at("name"), UNNAMED_PRODUCER, new["producer"]["name"]),
    ]
    pairs = [(was, now.text()) for was, blank, now in named if differ(was, blank)]
    if pairs:
        pairs += [
            (old.text_at("model"), new.text_at("model")),
            (old["producer"].text_at("credit_code"), new["producer"].text_at("credit_code")),
            (_year(old), _year(new)),
        ]
    if not any(differ(*pair) for pair in pairs):
        return None
    return msg(
        "It is the record of {old}, and the form is for {new}.",
        old=_described(old),
        new=_described(new),
    )


def warn_of_losses(old: Cursor, new: Cursor) -> None:
    data, document = new.value, new.document
    if (before := old.get("standard")) and fold(before) != fold(data["standard"]):
        # Not an error: a product may move to a standard's next edition.
        message = msg(
            "This record was for `{before}`, and the form is for `{standard}`. "
            "Check that it is the right form.",
            before=before,
            standard=data["standard"],
        )
        document.report(("standard",), "other-standard", message, Severity.WARNING)
    # A decision with a typing mistake in it could not be read, and is lost all the same.
    unread = sorted({str(path[0]) for path in old.document.rejected if path})
    keys = dict.fromkeys([*filter(old.get, DECISIONS), *unread])
    if lost := [key for key in keys if not data.get(key)]:
        message = msg(
            "The form lacks what the record that it replaces has: {items}. "
            "Put it back if it still holds.",
            items=tuple(DECISION_ROWS.get(key, key) for key in lost),
        )
        document.report(("standard",), "not-carried-over", message, Severity.WARNING)


def _searchable(path: Path) -> str:
    with suppress(Unreadable):
        text = decode(read_bytes(path))
        # YAML may double an apostrophe, or write a character as its code.
        escaped = re.sub(r"\\u([0-9A-Fa-f]{4})", lambda code: chr(int(code[1], 16)), text)
        return fold(escaped.replace("''", "'").replace('\\"', '"'))
    return ""


def _slug(text: Text) -> str:
    words = re.findall(r"[^\W_]+", LEGAL_FORM.sub(" ", fold(text.get("en"))))
    while len(words) > 1 and len("-".join(words)) > MAX_ID_PART:
        words.pop()
    return "-".join(words).encode()[:60].decode(errors="ignore")[:MAX_ID_PART]


def _is_of(old: SavedRecord, form: SentForm) -> bool:
    saved, sent = answers_of(old.fields), answers_of(form.fields)
    in_both = (path for path in OPTIONAL_IDENTITY if path in saved and path in sent)
    # If the editor has corrected the year, a form with the old one may really be of that year.
    is_same_year = old.fields.get("year") in (None, form.fields.get("year"))
    return is_same_year and _agree(old, form, *IDENTITY, *in_both)


def _may_be_of(old: SavedRecord, form: SentForm) -> bool:
    new, names = form.fields, (fold(each.name) for each in old.provenance.sources)
    if _agree(old, form, ("standard",), ("producer", "name")) and (
        _agree(old, form, *IDENTITY)
        or not overwrite_conflict(old.fields, new)
        or (new["replaces"] and _agree(old, form, ("replaces",), ("year",)))
    ):
        return True
    # A name or year that was mistyped is corrected in the same file, beside the same figures.
    return fold(form.title) in names and _figures(old.fields) == _figures(new) != {}


def _agree(old: SavedRecord, form: SentForm, *paths: KeyPath) -> bool:
    """Whether each answer is the record's, or was the last form's before the editor changed it."""
    saved, sent = answers_of(old.fields), answers_of(form.fields)

    def agrees(path: KeyPath) -> bool:
        was, now = saved.get(path), sent.get(path)
        if old.provenance.answered(path, now) or was == now:
            return True
        are_texts = isinstance(was, str | dict) and isinstance(now, str | dict)
        return are_texts and not differ(as_text(was), as_text(now))

    return all(map(agrees, paths))


def _figures(record: Cursor) -> dict[str, list[Any]]:
    rows = {key: [row.get(name) for name in FIGURES] for key, row in record["indicators"].items()}
    return {key: figures for key, figures in rows.items() if any(figures)}


def _year(record: Cursor) -> Text:
    return Text.of(str(record.get("year"))) if record["year"] else Text()


def _described(record: Cursor) -> list[Any]:
    producer = record["producer"]
    names = (producer.text_at("name"), producer.text_at("credit_code"), record.text_at("name"))
    return list(filter(None, (*names, record.text_at("model"), _year(record))))
