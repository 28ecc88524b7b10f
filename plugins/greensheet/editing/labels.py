"""The short texts that `explain` and `diff` share."""

from greensheet.model.assessment import IndicatorRow, Row
from greensheet.model.impact import Impact
from greensheet.model.record import Reference
from greensheet.model.standard import Standard
from greensheet.wording.footprint import footprint_text
from greensheet.wording.impacts import IN_DOUBT
from greensheet.wording.language import Language
from greensheet.wording.row_words import RowWords


def reference_text(reference: Reference, _: Language) -> str:
    title, target = _.say(reference.title), reference.url or reference.file
    text = f"{title} ({target})" if title and target not in ("", title) else title or target
    if reference.valid_until:
        return _("{title}, valid until {date}", title=text, date=reference.valid_until)
    return text


def attachment_text(attachment: Reference, standard: Standard, _: Language) -> str:
    text = reference_text(attachment, _)
    kind = standard.attachments.get(attachment.kind, attachment.kind)
    return f"{text} [{_.say(kind)}]" if kind else text


def field_text(value: object, _: Language) -> str:
    """The value of a plain field. Empty if it is not given."""
    if isinstance(value, Reference):
        return reference_text(value, _)
    if isinstance(value, bool):
        return _("yes") if value else _("no")
    return _.say(value or "")


def impact_text(impact: Impact, standard: Standard, _: Language) -> str:
    text = footprint_text(impact, standard.lca, _) or _("no data")
    return f"{text} [{_.say(IN_DOUBT)}]" if impact.in_doubt else text


def row_marks(row: Row, basis: str, words: RowWords) -> list[str]:
    """What qualifies a row's status. `basis` is the word for a row that a finding decided."""
    _, outcome = words.language, row.outcome
    marks = (
        isinstance(row, IndicatorRow) and words.level(row.level),
        outcome.attested and basis,
        outcome.in_doubt and IN_DOUBT,
        outcome.spare and _("not counted"),
    )
    return [_.say(mark) for mark in marks if mark]
