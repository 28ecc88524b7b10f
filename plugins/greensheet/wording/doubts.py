"""Doubts in words. Each says what was probably meant."""

from greensheet.model.remark import Doubt
from greensheet.model.text import Message, msg
from greensheet.wording.life_cycle import LIFE_CYCLE_DOUBTS

WORDING = LIFE_CYCLE_DOUBTS | {}


def doubt_message(doubt: Doubt) -> Message:
    """For readers and for forms: it names no key of a record."""
    return Message(WORDING[doubt.code].template, doubt.values)


def doubt_warning(doubt: Doubt) -> Message:
    return msg(
        "{doubt} Correct it, or say why it is right in `confirmed: {{{subject}: REASON}}`.",
        doubt=doubt_message(doubt),
        subject=doubt.subject,
    )
