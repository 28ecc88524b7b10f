"""Why a text cannot be read, and what to write in its place."""

from collections.abc import Iterable
from difflib import get_close_matches

from greensheet.model.problem import Place
from greensheet.model.text import Message, fold, msg

MAX_QUOTED = 80


class Unreadable(Exception):
    """Raised by code that sees a text but not its place. The caller knows where it stood."""

    def __init__(self, code: str, message: Message, place: Place | None = None) -> None:
        self.code, self.message, self.place = code, message, place


def quoted(text: str) -> str:
    """Shorten a user's text so that it can stand in a message."""
    return text if len(text) <= MAX_QUOTED else text[:MAX_QUOTED] + "…"


def nearest(word: str, options: Iterable[str]) -> str | None:
    by_folded = {fold(option): option for option in options}
    matches = get_close_matches(fold(quoted(word)), by_folded, 1, cutoff=0.7)
    return by_folded[matches[0]] if matches else None


def advice(word: str, options: Iterable[str]) -> Message:
    """What to write in place of a word that is not among the options."""
    options = tuple(options)
    if match := nearest(word, options):
        return msg("Did you mean `{match}`?", match=match)
    if not options:
        return msg("There are none to choose from, so remove it.")
    listed = (*options[:14], "…") if len(options) > 15 else options
    return msg("Use one of: {options}.", options=listed)


def unknown_name(name: str, options: Iterable[str]) -> Message:
    return msg("Nothing here is called `{name}`. {advice}", name=name, advice=advice(name, options))
