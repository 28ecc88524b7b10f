"""The works' part of a form, which all but one of the forms sent together may leave blank."""

import posixpath
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from greensheet.catalogue.records import standard_of
from greensheet.catalogue.rules import Rules
from greensheet.catalogue.works_conflicts import CODE
from greensheet.model.confidential import FILES, INPUTS, INVENTORY
from greensheet.model.problem import KeyPath, Place, Problem, Severity
from greensheet.model.producers import ProducerKey, producer_key
from greensheet.model.standard import Standard
from greensheet.model.text import Message, Text, fold, msg
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.document.tree import Document
from greensheet.reading.record.links import with_links
from greensheet.submitting.evidence import is_file_link
from greensheet.submitting.forms import SentForm
from greensheet.submitting.merging import (
    CONFIDENTIAL,
    Answers,
    answers_of,
    is_unreadable,
    put_answer,
)

RESULTS = ("value", "samples", "inputs", "parts", "met", "not_used")
WORKS_PART = "works-part"


def has_errors(file: str) -> Message:
    return msg("The works' part is taken from {file}, and has errors. Correct those.", file=file)


def works_part(answers: Answers, standard: Standard) -> Answers:
    """Those of a record's answers that hold for every product of its site."""
    marked: set[KeyPath] = set(standard.works_paths)
    marked |= {("year",), *(("confirmed", key) for _, key in standard.works_paths)}
    part = {at: each for at, each in answers.items() if at in marked or at[0] == "producer"}
    hidden = hidden_in_works({}, answers)
    return part | ({CONFIDENTIAL: hidden} if hidden else {})


def hidden_in_works(works: Answers, form: Answers) -> list[str]:
    """What one product withholds of the works' part, no other may show."""
    shared = (INPUTS, FILES, INVENTORY) if ("lca", INVENTORY) in works else (INPUTS, FILES)
    asked = (item for item in form.get(CONFIDENTIAL, ()) if item in shared)
    return [*dict.fromkeys([*works.get(CONFIDENTIAL, ()), *asked])]


def result_of(answer: Any) -> Any:
    """A row without its evidence, note and base year."""
    return {k: answer[k] for k in RESULTS if k in answer} if isinstance(answer, dict) else answer


def disagree(path: KeyPath, one: Answers, other: Answers) -> bool:
    is_result = path[0] in ("facts", "requirements", "indicators") and path in one and path in other
    return is_result and result_of(one[path]) != result_of(other[path])


def of_same_site(form: Cursor, others: Sequence[Cursor], standard: Standard) -> list[Cursor]:
    """A form that has no works' part need say only enough to tell its site from the others."""
    same = [each for each in others if is_same_site(form, each)]
    if same or (form["year"] and form["producer"]["name"] and has_works_rows(form, standard)):
        return same
    likely = [each for each in others if is_same_site(form, each, may_omit=True)]
    return likely if all(is_same_site(likely[0], each) for each in likely) else []


def has_works_rows(record: Cursor, standard: Standard) -> bool:
    return any(record[section][key] for section, key in standard.works_paths)


def is_same_site(one: Cursor, other: Cursor, may_omit: bool = False) -> bool:
    """Also of one year and standard. With `may_omit`, what `one` leaves blank fits anything."""
    if not (other["year"] and other["producer"]["name"]):
        return False
    own, sites = _producer(one), [each["producer"].text_at("site") for each in (one, other)]
    fits = [
        (one["year"], one.get("year") == other.get("year")),
        (own.code or own.names, own.matches(_producer(other))),
        (one["producer"]["site"], all(sites) == any(sites) and not differ(*sites)),
        (True, fold(one.get("standard", "")) == fold(other.get("standard", ""))),
    ]
    return all(is_same or (may_omit and not given) for given, is_same in fits)


def differ(one: Text, other: Text) -> bool:
    """Both are given, and they are the same in no language."""
    first, second = ({fold(text) for text in each.versions.values()} for each in (one, other))
    return bool(first and second and first.isdisjoint(second))


def _producer(record: Cursor) -> ProducerKey:
    producer = record["producer"]
    names = (
        each.text().versions.values() for each in (producer["name"], *producer["former_names"])
    )
    code = fold(producer.get("credit_code", "")).replace(" ", "")
    return producer_key(code, (name for each in names for name in each)).without_legal_form()


def share_works(forms: Sequence[SentForm], rules: Rules) -> list[SentForm]:
    """Fill each form's blanks from the others of its site. The fullest come first."""
    standards = {x.name: standard_of(x.document.scratch(), rules) for x in forms if forms[1:]}
    read = {
        form.name: rules.reader(standard).checker.check(form.document.scratch())
        for form in forms
        if (standard := standards.get(form.name))
    }
    parts = {k: works_part(answers_of(read[k]), its) for k, its in standards.items() if its}
    forms = sorted(forms, key=lambda form: -len(parts.get(form.name, ())))
    shared = []
    for form in forms:
        if standard := standards.get(form.name):
            own = read[form.name]
            site = of_same_site(own, [each for each in read.values() if each is not own], standard)
            others = [(x, read[x.name], parts[x.name]) for x in forms if read.get(x.name) in site]
            _fill_blanks(form, own, others, standard)
            form = replace(form, neighbours={each.digest: part for each, _, part in others})
        shared.append(form)
    return shared


def _fill_blanks(
    form: SentForm, own: Cursor, others: list[tuple[SentForm, Cursor, Answers]], standard: Standard
) -> None:
    answers, document = answers_of(own), form.document
    paths: Iterable[KeyPath] = [*standard.works_paths, *(at for *_, part in others for at in part)]
    for path in dict.fromkeys(paths):
        if path in answers or path == CONFIDENTIAL or is_unreadable(own, path):
            continue
        giving = [(each, part) for each, _, part in others if path in part]
        if faulty := [each for each, its, _ in others if is_unreadable(its, path)]:
            document.report(
                Place(file=faulty[0].document.file), WORKS_PART, has_errors(faulty[0].document.file)
            )
        elif any(disagree(path, giving[0][1], part) for _, part in giving):
            message = msg(
                "This is blank, and {files} disagree on it. Correct one of them.",
                files=tuple(each.name for each, _ in giving),
            )
            document.report(path, CODE, message)
        elif giving:
            other, part = giving[0]
            value = _as_seen_from(form, other, part[path])
            put_answer(document.root, path, value, other.document.file)
    hidden = [item for *_, part in others for item in part.get(CONFIDENTIAL, ())]
    if hidden and not is_unreadable(own, CONFIDENTIAL):
        items = dict.fromkeys([*answers.get(CONFIDENTIAL, ()), *hidden])
        put_answer(document.root, CONFIDENTIAL, [*items])


def own_problems(form: Document) -> list[Problem]:
    """What is wrong in a part that was taken from another file is told there, and so only once.

    A doubt holds this product's verdict up, and may be this product's alone.
    """
    own = [x for x in form.problems if not x.place.file or x.is_doubt or x.code == CODE]
    faulty = {x.place.file for x in form.problems if x.severity is Severity.ERROR} - {""}
    errors = (
        Problem(form.file, Place(), Severity.ERROR, WORKS_PART, has_errors(x)) for x in faulty
    )
    return [*errors, *own]


def _as_seen_from(form: SentForm, other: SentForm, answer: Any) -> Any:
    """Each form may lie in a folder of its own, beside files of the same names."""

    def moved(link: str) -> str:
        file = posixpath.join(posixpath.dirname(other.name), link)
        is_beside = is_file_link(link) and file in other.evidence
        return (
            posixpath.relpath(f"/{file}", posixpath.dirname(f"/{form.name}")) if is_beside else link
        )

    return with_links(answer, moved)
