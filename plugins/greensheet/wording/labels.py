"""The names of results, and how units, clauses and expressions are written for readers."""

import re
from collections.abc import Callable
from functools import cache

from greensheet.model.assessment import Status, Trend, Verdict
from greensheet.model.expression import Binary, Constant, Expression, Name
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
STANDINGS = {
    Standing.CURRENT: msg("Current"),
    Standing.REPLACED: msg("Replaced"),
    Standing.EXPIRED: msg("Expired"),
    Standing.WITHDRAWN: msg("Withdrawn"),
}
SELF_DECLARED = msg("Self-declared")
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
SIGNS = {"+": " + ", "-": " − ", "*": " × ", "/": " ÷ "}
PRECEDENCE = {"+": 1, "-": 1, "*": 2, "/": 2}
GRADE = "grade"


@cache
def unit_label(unit: str, code: str) -> str:
    if unit == GRADE:
        return Language(code).say(msg("grade"))
    unit = re.sub(r"(?<=m)\^?([23])\b", lambda found: "²³"[int(found[1]) - 2], unit)
    unit = re.sub(r"\bu(?=[gmA]\b)", "µ", unit)
    return re.sub(r"(?<=[A-Z])[234](?= eq)", lambda found: "₂₃₄"[int(found[0]) - 2], unit)


def with_unit(figure: str, unit: str, code: str) -> str:
    if unit == GRADE and code == "en":
        return f"grade {figure}"
    return f"{figure} {unit_label(unit, code)}" if unit else figure


@cache
def clause_label(clause: str, code: str) -> str:
    say = Language(code).say
    return re.sub(r"[A-Za-z]{5,}", lambda word: say(CLAUSE_WORDS.get(word[0], word[0])), clause)


def arithmetic(expression: Expression, term: Callable[[str], str], needs: int = 0) -> str:
    """A formula with `term` giving the text of each name, and only the brackets it needs."""
    if isinstance(expression, Binary):
        level = PRECEDENCE[expression.sign]
        left = arithmetic(expression.left, term, level)
        right = arithmetic(expression.right, term, level + (expression.sign in "-/"))
        text = f"{left}{SIGNS[expression.sign]}{right}"
        return f"({text})" if level < needs else text
    text = term(expression.id) if isinstance(expression, Name) else ""
    text = expression.written if isinstance(expression, Constant) else text
    return f"({text})" if needs and text[:1] in "-<>≤≥" else text
