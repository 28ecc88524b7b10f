"""The limit of a case or a part: its ends, at one level or at several."""

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from functools import partial

from greensheet.model.expression import Binary, Constant, Expression
from greensheet.model.fraction import Fraction
from greensheet.model.standard import Case
from greensheet.model.text import Message, msg
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.errors import Unreadable, quoted, unknown_name
from greensheet.reading.rules.expressions import NUMBER, Type, parse_expression
from greensheet.reading.values.numbers import WORDS_BEFORE, normalised

ENDS = (("min", "above"), ("max", "below"))
KEY_SIGNS = {"max": "<=", "min": ">=", "below": "<", "above": ">"}
ABSENT = re.compile(
    r"(?:不得|不应|不可|未)检出|禁用|n[./]?d\.?|(?:not|none)[ _]detect(?:ed|able)", re.I
)
HALF_GRADE = re.compile(r"([0-9]{1,2}) ?[-~] ?([0-9]{1,2})")
RANGE = re.compile(r"(-?[0-9.]+) ?(?:~|〜|至|到|to|\.\.\.?|—) ?(-?[0-9.]+)")


def gives_limit(field: Cursor) -> bool:
    return any(field[key] for keys in ENDS for key in keys) or field.get("not_detected", False)


def read_limit(
    field: Cursor, names: Mapping[str, Type], levels: Collection[str], half_grades: bool
) -> Case:
    """Read a limit into a case that always applies."""
    for keys in ENDS:
        given = tuple(key for key in (*keys, "not_detected") if field.get(key))
        if len(given) > 1:
            message = msg(
                "`{first}` and `{second}` cannot stand together. Keep one.",
                first=given[0],
                second=given[1],
            )
            field[given[1]].report("bad-case", message)
    parse = partial(_parse_end, names=names, half_grades=half_grades)
    low, high = (_ends(field[plain] or field[strict], parse, levels) for plain, strict in ENDS)

    def at(level: str) -> Case:
        return Case(
            min=low.get(level) or low.get(""),
            max=high.get(level) or high.get(""),
            above=bool(field["above"]),
            below=bool(field["below"]),
            not_detected=field.get("not_detected", False),
        )

    if not any((*low, *high)):
        return at("")
    by_level = {level: at(level) for level in levels}
    return replace([*by_level.values()][-1], levels=by_level)


def _ends(
    field: Cursor, parse: Callable[[str], Expression], levels: Collection[str]
) -> dict[str, Expression | None]:
    """One end of a limit, by level. An end that holds at every level has an empty key."""
    if not isinstance(field.value, dict):
        return {"": field.read(parse)}
    if not levels:
        message = msg("This limit is given by level. Name the levels under `levels`, best first.")
        field.report("bad-levels", message)
        return {}
    ends = dict(field.items())
    unknown = [key for key in ends if key not in levels]
    for key in unknown:
        ends.pop(key).report("unknown-level", unknown_name(quoted(key), levels))
    absent = tuple(level for level in levels if level not in ends)
    if absent and not unknown and not field.was_rejected:
        message = msg(
            "There is no limit for {levels}. Give one for every level, even where it is the same.",
            levels=absent,
        )
        field.report("bad-levels", message)
    return {level: each.read(parse) for level, each in ends.items()}


def _parse_end(text: str, names: Mapping[str, Type], half_grades: bool) -> Expression:
    grades = HALF_GRADE.fullmatch(normalised(text))
    if half_grades and grades and int(grades[1]) + 1 == int(grades[2]):
        return Constant(int(grades[1]) + Fraction(1, 2), f"{grades[1]}-{grades[2]}")
    try:
        limit = parse_expression(text, names, NUMBER)
    except Unreadable:
        if message := _key_for(text):
            raise Unreadable("bad-expression", message) from None
        raise
    if isinstance(limit, Binary) and limit.sign == "-" and not limit.names():
        message = msg(
            "`{text}` could be a range or a subtraction. Give a range as `min` and `max`.",
            text=quoted(text),
        )
        raise Unreadable("bad-expression", message)
    return limit


def _key_for(text: str) -> Message | None:
    """Advise on the keys to use for a limit that is typed as its table prints it."""
    tidy = normalised(text).replace("=<", "<=").replace("=>", ">=")
    keys = ["not_detected: true"] if ABSENT.fullmatch(tidy) else []
    if found := RANGE.fullmatch(tidy):
        keys = [f"min: {found[1]}, max: {found[2]}"]
    for key, sign in KEY_SIGNS.items():
        if found := re.match(
            rf"(?:{sign}|{WORDS_BEFORE[sign]}) ?(-?[0-9.]+(?:e-?[0-9]+)?)", tidy, re.I
        ):
            keys.append(f"{key}: {found[1]}")
    if not keys:
        return None
    return msg(
        "`{text}` is not a number. The key says how a limit holds: write `{keys}`.",
        text=quoted(text),
        keys=keys[0],
    )
