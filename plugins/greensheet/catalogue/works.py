"""Joins a record to the works file that it names, and reports that file's problems once."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from greensheet.catalogue.rules import Rules
from greensheet.model.problem import Problem, Severity
from greensheet.model.text import NO_TEXT, fold_key, msg
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.document.decoding import decode, read_bytes
from greensheet.reading.document.schema_check import Checker, base_schema
from greensheet.reading.document.tree import Document
from greensheet.reading.document.yaml_tree import parse_yaml
from greensheet.reading.errors import Unreadable
from greensheet.reading.files import is_yaml, label, walk
from greensheet.reading.record.links import Links, typed_urls
from greensheet.reading.record.works import check_works_keys, join, works_schema

# A works may hold what only some of its products need.
UNUSED = ("not-applicable", "unneeded-fact", "needless-confirmation")


def open_works(works_id: str, rules: Rules) -> Document:
    works, has_tree = rules.works_document(works_id)
    if has_tree:
        check_works_keys(works)
    return works


def join_works(record: Document, rules: Rules, links: Links) -> bool:
    """False if the record names a works file that cannot be read."""
    if record.joined or not (typed := record.typed("works")):
        return True
    if not (works_id := Cursor(typed, ("works",), record).one_of(rules.works_files)):
        return False
    works = open_works(works_id, rules)
    # A works file's links start from its own folder, as a record's do.
    folder = label(rules.works_files[works_id].parent, rules.root)
    for _, node, url in typed_urls(works.root):
        if ":" not in url:
            with suppress(Unreadable):
                node.value = links.link(f"{folder}/{url}", NO_TEXT).file
    join(record, works)
    record.root.nearest(("works",)).value = works_id
    return not any(each.code == "required" for each in works.problems) and not works.root.is_blank


def products_of(works_id: str, rules: Rules) -> Iterator[Path]:
    """The records that name this works file."""
    wanted = fold_key(works_id)
    for path in filter(is_yaml, walk(rules.content / "products")):
        with suppress(Unreadable):
            data, record = read_bytes(path), Document("")
            may_name = wanted in fold_key(decode(data)) and parse_yaml(data, record)
            if may_name and fold_key(record.typed("works")) == wanted:
                yield path


def reported_once(records: Iterable[tuple[str, str, Iterable[Problem]]]) -> Iterator[Problem]:
    """The problems of records, each given with its id and its works' file."""
    products: Counter[str] = Counter()
    shared: dict[str, dict[str, Problem]] = defaultdict(dict)
    for record_id, works, problems in records:
        products[works] += 1
        for problem in problems:
            if problem.file == works:
                shared[repr((works, problem.place, problem.message))][record_id] = problem
            else:
                yield problem
    for by_product in shared.values():
        problem = next(iter(by_product.values()))
        if len(by_product) == products[problem.file]:
            yield problem
        elif problem.code not in UNUSED:
            text = msg("{text} (Products: {ids})", text=problem.message, ids=tuple(by_product))
            yield replace(problem, message=text)


def unused_works(
    files: Mapping[str, Path], used: Collection[str], rules: Rules
) -> Iterator[Problem]:
    """A works file that no record names is checked as far as it can be by itself."""
    for works_id, path in files.items():
        if label(path, rules.root) in used:
            continue
        works = open_works(works_id, rules)
        if works.valid:
            Checker(works_schema(base_schema("record"))).check(works)
        message = msg("No record names this file. Add `works: {id}` to its products.", id=works_id)
        works.report((), "unused-works", message, Severity.NOTE)
        yield from works.problems
