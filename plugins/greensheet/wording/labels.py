"""The names of results, and how units and clauses are written for readers."""

import re
from functools import cache

from greensheet.model.assessment import Status, Trend, Verdict
from greensheet.model.register import Standing
from greensheet.model.text import msg
from greensheet.wording.language import Language

STATUSES = {
    Status.PASS: msg("Pass"),
    Status.FAIL: msg("Fail"),
    Status.UNDECIDED: msg("Undecided"),
    Status.MISSING: msg("Missing"),
    Status.NOT_APPLICABLE: msg("Not applicable"),
}
VERDICTS = {
    Verdict.CONFORMS: msg("Conforms"),
    Verdict.INCOMPLETE: msg("Incomplete"),
    Verdict.FAILS: msg("Does not conform"),
}
WITHHELD = {
    "inventory": msg("the inventory of materials, energy, emissions and suppliers"),
    "inputs": msg("the figures that results are worked out from, such as a year's output"),
    "files": msg("the linked reports and other documents"),
}
STANDINGS = {
    Standing.CURRENT: msg("Current"),
    Standing.REPLACED: msg("Replaced"),
    Standing.EXPIRED: msg("Expired"),
    Standing.WITHDRAWN: msg("Withdrawn"),
}
SELF_DECLARED = msg("Self-declared")
CONFIRMED = msg("Doubts answered: {n}")
TRENDS = {
    Trend.BETTER: msg("better"),
    Trend.WORSE: msg("worse"),
    Trend.UNCHANGED: msg("unchanged"),
    Trend.WITHIN_RANGE: msg("both in range"),
    Trend.UNKNOWN: msg("cannot be compared"),
}
COMPARTMENTS = {"air": msg("to air"), "water": msg("to water"), "soil": msg("to soil")}
KINDS = {
    "raw": msg("Raw material"),
    "auxiliary": msg("Auxiliary material"),
    "packaging": msg("Packaging"),
    "energy": msg("Energy"),
    "water": msg("Water"),
    "transport": msg("Transport"),
    "emission": msg("Emission"),
    "waste": msg("Solid waste"),
}
DETAILS = {
    "content": msg("Active content"),
    "origin": msg("Origin"),
    "transport": msg("Transport"),
    "treatment": msg("Treatment"),
    "note": msg("Note"),
}
DATA_KINDS = {"site": msg("Site data"), "background": msg("Background data")}
CLAUSE_WORDS = {
    "Table": msg("Table"),
    "footnote": msg("footnote"),
    "Annex": msg("Annex"),
    "Figure": msg("Figure"),
}
GRADE = "grade"


@cache
def unit_label(unit: str, code: str) -> str:
    if unit == GRADE:
        return Language(code).say(msg("grade"))
    unit = re.sub(r"(?<=m)\^?([23])\b", lambda found: "²³"[int(found[1]) - 2], unit)
    unit = re.sub(r"\bu(?=[gmA]\b)", "µ", unit)
    return re.sub(r"(?<=[A-Z])[234](?= ?eq?\b|/|$)", lambda found: "₂₃₄"[int(found[0]) - 2], unit)


def with_unit(figure: str, unit: str, code: str) -> str:
    if unit == GRADE and code == "en":
        return f"grade {figure}"
    return f"{figure} {unit_label(unit, code)}" if unit else figure


@cache
def clause_label(clause: str, code: str) -> str:
    say = Language(code).say
    return re.sub(r"[A-Za-z]{5,}", lambda word: say(CLAUSE_WORDS.get(word[0], word[0])), clause)
