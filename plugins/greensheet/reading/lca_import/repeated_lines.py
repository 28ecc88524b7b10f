"""Lines of a process that are of one flow: parts to be summed, or alternatives to choose from."""

import re
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import replace

from greensheet.model.amount import ZERO
from greensheet.model.problem import Severity
from greensheet.model.text import Text, fold, msg
from greensheet.reading.errors import Unreadable, quoted
from greensheet.reading.lca_import.findings import Finding, few, note
from greensheet.reading.lca_import.parsing import digits
from greensheet.reading.lca_import.placing import LinesAndFindings, PlacedLine, Role
from greensheet.reading.lca_import.process import Exchange
from greensheet.reading.values.units import parse_unit

# A technique's name may hold a slash or a list, as in "A/O", so only sentence marks part clauses.
CLAUSE_END = re.compile(r"[，；。;]|[,.](?: |$)")
# TianGong's census data has these words before the name of a line's abatement technique.
LEAD_IN = re.compile(r"^the Technical of end-of-pipe .*is(?=[A-Z/])|^污染物指标.*的末端治理技术是")
MAX_CLAUSE = 200


def merged(lines: Iterable[PlacedLine], techniques: Sequence[str]) -> LinesAndFindings:
    """One line for each flow, and those that `techniques` rule out."""
    result, findings, unused = [], [], dict.fromkeys(techniques)
    for group in _grouped(lines):
        chosen = group
        for words in techniques:
            if matching := _with_words(chosen, words):
                chosen = matching
                unused.pop(words, None)
        total, told = _summed(chosen)
        result.append(total)
        findings += told
        if others := [replace(each, role=Role.ALTERNATIVE) for each in group if each not in chosen]:
            result += others
            message = msg("{name}: these alternatives were not chosen.", name=group[0].name)
            findings.append(note("not-chosen", message, tuple(x.lines[0] for x in others)))
    if unused:
        message = msg(
            "No line's comment has the words “{words}”. Import without --technique to see the "
            "alternatives.",
            words=quoted(next(iter(unused))),
        )
        raise Unreadable("unknown-technique", message)
    return result, findings


def _grouped(lines: Iterable[PlacedLine]) -> Iterable[list[PlacedLine]]:
    groups: dict[Hashable, list[PlacedLine]] = {}
    for place, each in enumerate(lines):
        what = each.substance.id if each.substance else fold(each.name.get("en"))
        key = (each.role, what, each.compartment, parse_unit(each.unit).dimensions)
        groups.setdefault(place if each.role is Role.UNREAD else key, []).append(each)
    return groups.values()


def _with_words(group: list[PlacedLine], words: str) -> list[PlacedLine]:
    """A whole clause wins over a part of one, so that `SCR` does not also choose `SNCR + SCR`."""
    wanted = fold(words)
    clauses = [
        (
            each,
            [fold(c) for text in each.sources[0].comment.versions.values() for c in _split(text)],
        )
        for each in group
    ]
    whole = [each for each, own in clauses if wanted in own]
    return whole or [each for each, own in clauses if wanted in fold(" ".join(own))]


def _summed(group: list[PlacedLine]) -> tuple[PlacedLine, list[Finding]]:
    first = group[0]
    if len(group) == 1:
        return first, []
    size = parse_unit(first.unit).size
    amounts = [(each.amount or ZERO) * parse_unit(each.unit).size / size for each in group]
    sources = tuple(each.sources[0] for each in group)
    total = replace(first, amount=sum(amounts, ZERO), sources=sources)
    parts = [
        msg("{name} ({detail})", name=part, detail=detail) if detail else part
        for amount, detail in zip(amounts, _differences(sources), strict=True)
        for part in [f"{digits(amount)} {first.unit}"]
    ]
    message = msg(
        "{name} is on several lines, which are summed: {parts}. If they are alternatives, choose "
        "one with --technique WORDS.",
        name=first.name,
        parts=few(parts),
    )
    # Different flows of one substance, such as to urban and to rural air, are meant to be added.
    are_parts = len({x.flow for x in sources}) == len(group) and not any(x.comment for x in sources)
    severity = Severity.NOTE if are_parts else Severity.WARNING
    return total, [Finding("summed", message, total.lines, severity)]


def _differences(lines: tuple[Exchange, ...]) -> Iterator[Text]:
    """What each line's name, category and comment say that not all of the others do."""
    codes = {code for line in lines for code in line.comment.versions} or {"en"}
    clauses = [{code: _clauses(line, code) for code in sorted(codes)} for line in lines]
    shared = {code: set.intersection(*(set(each[code]) for each in clauses)) for code in codes}
    for each in clauses:
        own = {code: [c for c in found if c not in shared[code]] for code, found in each.items()}
        yield Text({code: ", ".join(found)[:MAX_CLAUSE] for code, found in own.items() if found})


def _clauses(line: Exchange, code: str) -> list[str]:
    return [line.flow.name.get(code), *line.flow.categories[-1:], *_split(line.comment.get(code))]


def _split(comment: str) -> list[str]:
    return [
        LEAD_IN.sub("", clause) for each in CLAUSE_END.split(comment) if (clause := each.strip())
    ]
