"""Runs a catalogue's files through reading and assessing, and gathers every problem."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path
from typing import Any, Generic, TypeVar

from greensheet.catalogue.editor_schemas import stale_schemas
from greensheet.catalogue.records import assess_document, identities, open_record
from greensheet.catalogue.rules import Rules
from greensheet.model.assessment import Assessment
from greensheet.model.problem import Place, Problem, Severity
from greensheet.model.text import msg
from greensheet.reading.document.yaml_tree import parse_yaml
from greensheet.reading.files import KINDS, by_id, id_of, is_yaml, label, stray, walk
from greensheet.reading.record.links import FILE_TYPES, Links

Output = TypeVar("Output")
# Like `map`. A caller may spread the jobs over several processes.
Run = Callable[[Callable[[Any], Any], Sequence[Any]], Iterable[Any]]


@dataclass(frozen=True, slots=True)
class Checked(Generic[Output]):
    """What is kept of one record. Its Assessment is too large to keep ten thousand times."""

    file: str
    problems: tuple[Problem, ...]
    output: Output | None = None
    identities: frozenset[str] = frozenset()
    name_at: Place | None = None
    links: frozenset[str] = frozenset()
    digest: bytes = b""  # of its bytes; empty if the result also depends on other files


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
    earlier: dict[Path, Checked[Output]] | None = None,
) -> Result[Output]:
    """Checks the paths, or everything. `use` gets each valid assessment and its file's name.

    `earlier` is `checked` of a run with the same rules and `use`.
    """
    # `check .` means the catalogue, not mkdocs.yml and all else that lies beside it.
    holding = [path for path in paths if rules.holds_content(path)]
    is_whole = bool(holding) or not paths
    others = [path for path in paths if path not in holding]
    problems: list[Problem] = []
    records = filter(is_yaml, walk(rules.content / "products")) if is_whole else ()
    chosen = dict.fromkeys([*records, *_chosen(others, rules, problems)])
    files = by_id(chosen, rules.root, problems)
    if is_whole or len(files) > len(rules.standard_files):
        # Before workers start, so that each standard is read once and its problems are seen.
        for standard in rules.all_standards().values():
            rules.reader(standard)
    else:
        run = map
    checked = {
        path: known
        for path in files.values()
        if earlier and (known := earlier.get(path)) and known.digest
        if known.digest == sha256(open_record(path, rules)[1] or b"").digest()
    }
    fresh = [path for path in files.values() if path not in checked]
    results = run(lambda path: _check(path, rules, use), fresh)
    checked.update(zip(fresh, results, strict=True))

    in_order = [checked[path] for path in files.values()]
    problems += [*rules.problems, *stale_schemas(rules), *_duplicates(in_order)]
    problems += [problem for each in in_order for problem in each.problems]
    if is_whole:
        problems += _strays(walk(rules.content), rules, in_order)
    problems.sort(key=Problem.order)
    invalid = {problem.file for problem in problems if problem.severity is Severity.ERROR}
    products = {
        key: each.output
        for key, path in sorted(files.items())
        if (each := checked[path]).output is not None and each.file not in invalid
    }
    return Result(products, problems, checked)


def _check(path: Path, rules: Rules, use: Callable[[Assessment, str], Output]) -> Checked[Output]:
    document, data = open_record(path, rules)
    links, assessment = Links(rules.root, path.parent), None
    if data is not None and parse_yaml(data, document):
        assessment = assess_document(id_of(path), document, rules, links)
    if assessment is None:
        return Checked(document.file, tuple(document.problems), links=frozenset(links.files))
    return Checked(
        file=document.file,
        problems=tuple(document.problems),
        output=use(assessment, document.file),
        identities=identities(assessment),
        name_at=document.place(("name",)),
        links=frozenset(links.files),
        digest=b"" if links.files else sha256(data or b"").digest(),
    )


def _chosen(paths: Iterable[Path], rules: Rules, problems: list[Problem]) -> list[Path]:
    """The records among the paths. Standards among them are read on the way."""
    records: dict[Path, Path] = {}
    standard_ids = {path: key for key, path in rules.standard_files.items()}
    for given in paths:
        for path in walk(given) if given.is_dir() else [given]:
            full = path.parent.resolve() / path.name
            if full in standard_ids:
                rules.standard(standard_ids[full])
            elif path is not given and not is_yaml(path):
                if path.suffix[1:].lower() not in FILE_TYPES:
                    problems += _strays([full], rules, ())
            elif not full.is_relative_to(rules.content / "datasets"):
                records[full] = full if full.is_relative_to(rules.root) else path
            elif not is_yaml(path) or not path.exists():
                problems.append(stray(full, rules.root))
    return list(records.values())


def _duplicates(records: Iterable[Checked[Output]]) -> Iterator[Problem]:
    first: dict[str, str] = {}
    for each in records:
        others = {first.setdefault(identity, each.file) for identity in each.identities}
        if others := others - {each.file}:
            message = msg(
                "{other} is for the same product, producer and year. "
                "Remove one, or tell them apart by `model`.",
                other=min(others),
            )
            place = each.name_at or Place()
            yield Problem(each.file, place, Severity.WARNING, "duplicate-record", message)


def _strays(
    paths: Iterable[Path], rules: Rules, records: Iterable[Checked[Output]]
) -> list[Problem]:
    linked = {file for each in records for file in each.links}
    depth = len(rules.content.parts)
    return [
        stray(path, rules.root)
        for path in paths
        if not (is_yaml(path) and path.parts[depth : depth + 1] in [(kind,) for kind in KINDS])
        if path.name != ".gitkeep" and label(path, rules.root) not in linked
    ]
