"""A product's result in a few words: its verdict, its level, and whether it still stands."""

from greensheet.model.assessment import Assessment
from greensheet.model.register import Standing
from greensheet.wording.labels import STANDINGS, VERDICTS
from greensheet.wording.language import Language


def verdict_and_level(assessment: Assessment, _: Language) -> str:
    level = assessment.standard.levels.get(assessment.level or "")
    return " · ".join(_.say(part) for part in (VERDICTS[assessment.verdict], level) if part)


def headline(assessment: Assessment, _: Language) -> str:
    text, standing = verdict_and_level(assessment, _), assessment.standing
    return text if standing is Standing.CURRENT else f"{text} · {_.say(STANDINGS[standing])}"
