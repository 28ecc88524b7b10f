"""What the import's table says of a form and its works."""

from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from greensheet.catalogue.rules import Rules
from greensheet.catalogue.works_conflicts import CODE
from greensheet.editing.diff.summary import NOT_VALID
from greensheet.model.assessment import Assessment
from greensheet.model.problem import KeyPath
from greensheet.model.text import Message, msg
from greensheet.reading.files import id_of, label
from greensheet.submitting.importing import ImportResult
from greensheet.submitting.joining import Works
from greensheet.wording.headline import verdict_and_level
from greensheet.wording.language import Language

Assessed = Mapping[Path, Assessment | None]
KEYS_SHOWN = 6


def works_question(works: Works, rules: Rules) -> Message:
    return msg(
        "It would undo what {file} now says of {keys}, for all its products. To allow that, add "
        "--corrects. The report and inventory there change only by hand.",
        file=label(works.path, rules.root),
        keys=_keys(works.disputed),
    )


def works_notices(
    result: ImportResult, before: Assessed, after: Assessed, rules: Rules, _: Language
) -> Iterator[Message]:
    """`before` and `after` have the works' other products, if the form changes it."""
    if works := result.works:
        file = label(works.path, rules.root)
        if works.is_new:
            yield msg("Wrote {file}, shared with {id}.", file=file, id=id_of(works.saved.path))
        elif works.changed and not works.saved.provenance.sources:
            yield msg("{file} was written by hand, and loses its comments.", file=file)
        if works.changed:
            yield msg(
                "Changes {keys} in {file}. Other products that share it: {n}.",
                keys=_keys(works.changed),
                file=file,
                n=len(before),
            )
    elif works := result.not_joined:
        file, keys = label(works.saved.path, rules.root), _keys(works.disputed)
        yield msg("Stays a whole record: it differs from {file} in {keys}.", file=file, keys=keys)
    elif result.old and (former := result.old.fields.get("works")):
        yield msg("It is of another site or year, so it leaves the works {id}.", id=former)
    moves: dict[tuple[str, ...], list[str]] = {}
    for path in before:
        sides = before[path], after[path]
        move = tuple(verdict_and_level(each, _) if each else _.say(NOT_VALID) for each in sides)
        moves.setdefault(move, []).append(id_of(path))
    for (was, now), ids in moves.items():
        if was != now:
            yield msg("{was} → {now}: {ids}", was=was, now=now, ids=ids)
    conflicts = (each.message for each in result.problems if each.code == CODE)
    yield from (msg("{text}", text=f"{_.say(each)} [{CODE}]") for each in conflicts)


def _keys(paths: Iterable[KeyPath]) -> list[str]:
    keys = [".".join(map(str, path)) for path in paths]
    return [*keys[:KEYS_SHOWN], "…"] if keys[KEYS_SHOWN:] else keys
