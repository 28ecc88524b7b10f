"""What the page `how-to-submit/` calls, in Pyodide. It has the rules, and no records."""

import json
from functools import cache
from pathlib import Path
from typing import Any

from greensheet.catalogue.rules import Rules
from greensheet.model.assessment import Assessment
from greensheet.model.problem import Place
from greensheet.reading.document.decoding import check_size
from greensheet.reading.errors import Unreadable
from greensheet.submitting.importing import import_submission, refusal
from greensheet.submitting.submission import MAX_BYTES, unpack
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

__all__ = ["MAX_BYTES", "check"]


@cache
def _rules(root: str) -> Rules:
    return Rules(Path(root))


def check(
    root: str, name: str, size: int, data: Any, code: str, submit_to: str
) -> tuple[str, bytes | None]:
    """What the page shows, as JSON, and the marked-up workbook. `data` is a JavaScript array."""
    rules, _, reply = _rules(root), Language(code), None
    try:
        check_size(size, MAX_BYTES)
        result = import_submission(unpack(name, data.to_bytes()), rules, None, code=code)
        reply = result.reply(rules, _, submit_to)
    except Unreadable as reason:
        result = refusal(name, reason)
    sections = reply_sections(result.form, result.partial, result.problems, _)
    names = (result.sent["producer"].text_at("name"), result.sent.text_at("name"))
    answer = {
        "product": " · ".join(_.say(each) for each in names if each),
        **_verdict(result.assessment, _),
        "sections": [
            (heading, [_line(each, _) for each in lines])
            for heading, lines in sections.items()
            if lines
        ],
    }
    return json.dumps(answer), reply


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
