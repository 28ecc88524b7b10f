"""What the page `how-to-submit/` calls, in Pyodide. It has the rules, and no records."""

import json
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from greensheet.catalogue.rules import Rules
from greensheet.model.assessment import Assessment
from greensheet.model.problem import Place, Severity
from greensheet.model.text import msg
from greensheet.reading.document.decoding import check_size
from greensheet.reading.errors import Unreadable
from greensheet.reading.files import LACKS_DATASETS
from greensheet.submitting.forms import SentForm, forms_in
from greensheet.submitting.importing import ImportResult, import_form, refusal
from greensheet.submitting.sharing import share_works
from greensheet.submitting.submission import MAX_BYTES, Submission, check_total, gather, unpack
from greensheet.wording.advice import verdict_reason
from greensheet.wording.headline import headline
from greensheet.wording.language import Language
from greensheet.workbook.report.summary import (
    LABELS,
    LineKind,
    ReplyLine,
    footprint_lines,
    reply_sections,
)


@cache
def _rules(root: str) -> Rules:
    return Rules(Path(root))


def check(
    root: str, name: str, files: Sequence[Any], code: str, submit_to: str
) -> list[tuple[str, bytes | None]]:
    """For each form, what the page shows, as JSON, and the marked-up workbook.

    `files` are JavaScript objects with a `path`, a `size` and `read()`.
    """
    rules, _, answers = _rules(root), Language(code), []
    assessed: dict[str, Assessment] = {}
    try:
        for form in share_works(forms_in(_submission(name, files), rules), rules):
            if (rules.root / LACKS_DATASETS).exists():
                _set_aside_unknown_datasets(form, rules)
            beside = [assessed[key] for key in form.neighbours if key in assessed]
            result = import_form(form, rules, None, code=code, beside=beside)
            if own := result.assessment:
                assessed[form.digest] = replace(own, record=replace(own.record, id=form.name))
            answers.append((_answer(result, form.name, _), result.reply(rules, _, submit_to)))
    except Unreadable as reason:
        answers.append((_answer(refusal(name, reason), "", _), None))
    return answers


def _set_aside_unknown_datasets(form: SentForm, rules: Rules) -> None:
    """Such a name may be that of a confidential dataset. A leg is nothing without its own."""
    message = msg(
        "Only the editor can check this dataset, so the footprint here is worked out without it. "
        "Unless the editor gave you its name, choose one from the list."
    )
    for line in form.fields["lca"]["inventory"]:
        for holder in (line, *line["legs"]):
            if (name := holder["dataset"]) and not rules.library.read_dataset(name):
                form.document.report(name.path, "editor-checks", message, Severity.WARNING)
                form.document.root.nearest((name if holder is line else holder).path).value = None


def _answer(result: ImportResult, file: str, _: Language) -> str:
    sections = reply_sections(result.form, result.partial, result.problems, _)
    names = (result.sent["producer"].text_at("name"), result.sent.text_at("name"))
    answer = {
        "file": file,
        "product": " · ".join(_.say(each) for each in names if each),
        **_verdict(result.assessment, _),
        "sections": [
            (heading, [_line(each, _) for each in lines])
            for heading, lines in sections.items()
            if lines
        ],
    }
    return json.dumps(answer)


def _submission(name: str, files: Sequence[Any]) -> Submission:
    """What is too large is refused before it is read."""
    if [each.path for each in files] == [name]:
        check_size(files[0].size, MAX_BYTES)
        return unpack(name, files[0].read().to_bytes())
    check_total([each.size for each in files])
    return gather(name, ((each.path, each.read().to_bytes()) for each in files))


def _verdict(assessment: Assessment | None, _: Language) -> dict[str, object]:
    if assessment is None:
        reason = _("Correct the errors below, and check it again.")
        return {"verdict": "error", "headline": _("No verdict yet"), "reason": reason}
    lines = list(footprint_lines(assessment, _))
    return {
        "verdict": assessment.verdict,
        "headline": headline(assessment, _),
        "reason": verdict_reason(assessment, _),
        "impacts": [line.text for line in lines if line.kind is LineKind.RESULT],
        "advice": [line.text for line in lines if line.kind is LineKind.NOTE],
    }


def _line(line: ReplyLine, _: Language) -> dict[str, str]:
    place = line.place
    where = _("line {n}", n=place.line) if place != Place() else ""
    return {
        "kind": line.kind,
        "label": _.say(LABELS[line.kind]).capitalize(),
        "place": f"{place.sheet} {place.cell}" if place.sheet else where,
        "text": line.text,
    }
