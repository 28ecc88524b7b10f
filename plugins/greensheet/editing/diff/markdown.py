"""Text for GitHub's Markdown that shows as it was typed."""

import re
from collections.abc import Iterable, Iterator
from itertools import zip_longest

from greensheet.wording.terminal import printable

LONGEST = 400
LEAD_IN = 60  # characters shown before a difference
# Only where a sign could be markup, so that the summary reads well in a terminal too.
MARKUP = re.compile(
    r"[\\`*\[\]|~$]|(?<![^\W_])_|_(?![^\W_])|:(?=//)|(?<=www)\.|#(?=#*\s*$)", re.IGNORECASE
)
HTML = re.compile(r"[&<>](?! )")
ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}
# GitHub finds mail addresses, mentions, issues and emoji after it has undone every escape.
LATE_MARKUP = re.compile(r"@|#(?=\d)|:(?=[\w+-]+:)")
WORD_JOINER = "&#8288;"


def plain(text: str) -> str:
    """Escape a text for any place but the start of a line."""
    text = printable(text if len(text) <= LONGEST else text[:LONGEST] + "…")
    text = HTML.sub(lambda found: ENTITIES[found[0]], MARKUP.sub(r"\\\g<0>", text))
    return LATE_MARKUP.sub(lambda found: found[0] + WORD_JOINER, text)


def from_first_difference(*versions: str) -> list[str]:
    """Drop the start that long versions of a text share, or `plain` could cut them to the same."""
    columns = enumerate(zip_longest(*versions))
    shared = next((place for place, letters in columns if len(set(letters)) > 1), 0)
    if shared <= LONGEST - LEAD_IN:
        return list(versions)
    return [f"…{text[shared - LEAD_IN :]}" for text in versions]


def code(name: str) -> str:
    """An id or a path. One with odd characters could close the span, so it gets none."""
    return f"`{name}`" if re.fullmatch(r"[\w./^~-]+", name) else f"“{plain(name)}”"


def table(head: Iterable[str], rows: Iterable[Iterable[str]]) -> Iterator[str]:
    titles = list(head)
    yield _table_row(titles)
    yield "|---" * len(titles) + "|"
    yield from map(_table_row, rows)


def _table_row(cells: Iterable[str]) -> str:
    return f"| {' | '.join(map(plain, cells))} |"
