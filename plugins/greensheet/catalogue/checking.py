"""Runs a catalogue's files through reading and assessing, and gathers every problem."""

import os
import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Generic

from greensheet.catalogue.cache.history_jobs import (
    Checked,
    HistoryJobs,
    Output,
    Source,
    VerdictSummary,
    read_standards,
    verdict_summary,
)
from greensheet.catalogue.cache.packing import Store
from greensheet.catalogue.cross_checks import cross_check, other_standards, works_conflicts
from greensheet.catalogue.disclosure import given_away, unmarked_datasets
from greensheet.catalogue.editor_schemas import stale_schemas
from greensheet.catalogue.history import product_histories
from greensheet.catalogue.linked_files import check_linked_files
from greensheet.catalogue.records import open_record
from greensheet.catalogue.rules import Rules
from greensheet.catalogue.works import UNUSED, products_of, reported_once, unused_works
from greensheet.model.assessment import Assessment
from greensheet.model.problem import Problem, Severity
from greensheet.reading.files import KINDS, by_id, is_yaml, label, stray, walk
from greensheet.reading.record.links import FILE_TYPES

__all__ = [
    "Checked",
    "Result",
    "Run",
    "Store",
    "VerdictSummary",
    "check_catalogue",
    "verdict_summary",
]

# Like `map`. A caller may spread the jobs over several processes.
Run = Callable[[Callable[[Any], Any], Sequence[Any]], Iterable[Any]]
USUAL_LINK = re.compile(rb"""\nreplaces: *["']?([^\s"']+)""")


@dataclass(frozen=True)
class Result(Generic[Output]):
    products: dict[str, Output]  # the valid ones, sorted by id
    problems: list[Problem]
    checked: dict[Path, Checked[Output]]

    def count(self, severity: Severity) -> int:
        return sum(problem.severity is severity for problem in self.problems)


def check_catalogue(
    rules: Rules,
    use: Callable[[Assessment, str], Output],
    paths: Sequence[Path] = (),
    run: Run = map,
    store: Store | None = None,
    with_schemas: bool = True,
    shares_assessments: bool = True,
    confidential: Callable[[], Collection[str]] = tuple,
) -> Result[Output]:
    """Checks the paths, or everything. `use` gets each valid assessment and its file's name.

    `store` is for this `use` alone, and knows what else `use` depends on. With
    `shares_assessments` it also gets the assessments, so that another `use` need not make them.
    `confidential` reads the plugin's option of that name.
    """
    # `check .` means the catalogue, not mkdocs.yml and all else that lies beside it.
    holding = [path for path in paths if rules.holds_content(path)]
    is_complete = bool(holding) or not paths
    named, problems = _chosen([path for path in paths if path not in holding], rules)
    records = filter(is_yaml, walk(rules.content / "products")) if is_complete else ()
    chosen = dict.fromkeys([*records, *named])
    works = {key: path for key, path in rules.works_files.items() if is_complete or path in chosen}
    if works and not is_complete:
        chosen |= dict.fromkeys(path for key in works for path in products_of(key, rules))
    chosen = {path: None for path in chosen if path not in works.values()}
    files, misnamed = by_id(chosen, rules.root)
    if is_complete or len(files) > len(rules.standard_files) or rules.standards_read():
        # Before workers start, so that each standard is read once and its problems are seen.
        read_standards(rules, store)
    else:
        run, store = map, None
    checked, history_of = _check_histories(
        files, HistoryJobs(rules, use, store, shares_assessments), run
    )

    in_order = [checked[key] for key in files]
    problems += [*misnamed, *rules.problems, *(stale_schemas(rules) if with_schemas else ())]
    summaries = [each.summary for each in in_order]
    across = [*cross_check(summaries, history_of, is_complete), *works_conflicts(summaries, rules)]
    across += [*check_linked_files(summaries, rules.root), *given_away(summaries)]
    # Each product of a works finds what is wrong in the works' file.
    problems += {repr(problem): problem for problem in across}.values()
    own = reported_once((x.summary.id, x.works, x.problems) for x in in_order)
    used = {each.works for each in in_order}
    # What these records do not use of a works file, one that is not checked may.
    partly = used - {label(x, rules.root) for x in works.values()}
    problems += (each for each in own if not (each.file in partly and each.code in UNUSED))
    problems += unused_works(works, used, rules)
    if is_complete:
        problems += _strays(walk(rules.content), rules, in_order)
        problems += unmarked_datasets(summaries, rules, confidential)
    problems.sort(key=Problem.order)
    invalid = {problem.file for problem in problems if problem.severity is Severity.ERROR}
    products = {
        key: each.output
        for key in sorted(files)
        if (each := checked[key]).output is not None and each.file not in invalid
    }
    return Result(products, problems, dict(zip(files.values(), in_order, strict=True)))


def _check_histories(
    files: Mapping[str, Path], jobs: HistoryJobs[Output], run: Run
) -> tuple[dict[str, Checked[Output]], dict[str, str]]:
    """Return each record's result by its id, and the first id of its history by its file.

    The links are known only once the records are read. So the histories are guessed first, and
    those that prove to be different are checked again. So are those with `also_assessed`.
    """
    sources = {key: _source(path, jobs.rules) for key, path in files.items()}
    links = {key: _guessed_link(source) for key, source in sources.items()}
    done: dict[tuple[str, ...], list[Checked[Output]]] = {}

    def check(groups: list[tuple[str, ...]]) -> dict[str, Checked[Output]]:
        fresh = {}
        for group in (each for each in groups if each not in done):
            product_history = [sources[key] for key in group]
            if cached := jobs.cached(product_history):
                done[group] = cached
            else:
                fresh[group] = product_history
        if fresh:
            done.update(zip(fresh, run(jobs.check, list(fresh.values())), strict=True))
        return {key: each for g in groups for key, each in zip(g, done[g], strict=True)}

    checked = check(product_histories(links))
    groups = product_histories({key: each.summary.replaces for key, each in checked.items()})
    checked = check(groups)
    if also := other_standards({key: each.summary for key, each in checked.items()}):
        sources |= {key: sources[key]._replace(also_assessed=also[key]) for key in also}
        done = {group: each for group, each in done.items() if also.keys().isdisjoint(group)}
        checked = check(groups)
    return checked, {sources[key].file: group[0] for group in groups for key in group}


def _source(path: Path, rules: Rules) -> Source:
    document, data = open_record(path, rules)
    return Source(path, document.file, data, tuple(document.problems))


def _guessed_link(source: Source) -> str:
    match = USUAL_LINK.search(source.data or b"")
    return match[1].decode(errors="replace") if match else ""


def _chosen(paths: Iterable[Path], rules: Rules) -> tuple[list[Path], list[Problem]]:
    """Return the records and the stray files among the paths, and read the standards among them."""
    records: dict[Path, Path] = {}
    problems = []
    standard_ids = {path: key for key, path in rules.standard_files.items()}
    for given in paths:
        for path in walk(given) if given.is_dir() else [given]:
            full = path.parent.resolve() / path.name
            if full in standard_ids:
                rules.standard(standard_ids[full])
            elif path is not given and not is_yaml(path):
                if path.suffix[1:].lower() not in FILE_TYPES:
                    problems += _strays([full], rules, ())
            elif not any(full.is_relative_to(rules.content / x) for x in ("datasets", "cases")):
                records[full] = full if full.is_relative_to(rules.root) else path
            elif not is_yaml(path) or not path.exists():
                problems.append(stray(full, rules.root))
    return list(records.values()), problems


def _strays(
    paths: Iterable[Path], rules: Rules, records: Iterable[Checked[Output]]
) -> list[Problem]:
    linked = {file for each in records for file in each.links}
    folders = tuple(f"{rules.content / kind}{os.sep}" for kind in KINDS)
    return [
        stray(path, rules.root)
        for path in paths
        if not (is_yaml(path) and str(path).startswith(folders))
        if path.name != ".gitkeep" and label(path, rules.root) not in linked
    ]
