import json
import os
import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import click

from greensheet.api.check_json import check_json
from greensheet.api.product_json import product_json
from greensheet.api.values import Json
from greensheet.building.cache import Cache
from greensheet.building.workers import Workers
from greensheet.catalogue.checking import Result, VerdictSummary, check_catalogue, verdict_summary
from greensheet.catalogue.disclosure import in_public_repository
from greensheet.cli.console import (
    asked_language,
    language,
    language_option,
    print_problems,
    print_utf8,
    root_option,
    say,
)
from greensheet.cli.files import open_rules
from greensheet.model.assessment import Assessment, Verdict
from greensheet.model.problem import Problem, Severity
from greensheet.model.text import indented
from greensheet.reading.files import label, on_disk
from greensheet.scaffold.shipped import repository_of, waiting_update
from greensheet.wording.language import Language
from greensheet.wording.terminal import problem_annotation

VERDICTS_LISTED = 50


@click.command("check")
@click.argument("paths", nargs=-1, type=click.Path(exists=True, path_type=Path))
@click.option(
    "--format",
    "style",
    type=click.Choice(["text", "json", "github"]),
    default="text",
    help="Text for people, JSON for programs, or annotations for GitHub Actions.",
)
@click.option("--strict", is_flag=True, help="Fail on warnings too.")
@click.option("--allow-doubts", is_flag=True, help="With --strict, do not fail on open doubts.")
@click.option("--no-notes", is_flag=True, help="Leave notes out of text and annotations.")
@click.option(
    "--public-repository",
    is_flag=True,
    help="Only report the confidential files, which such a repository gives away.",
)
@language_option
@root_option
def command(
    paths: tuple[Path, ...],
    style: str,
    strict: bool,
    allow_doubts: bool,
    no_notes: bool,
    public_repository: bool,
    root: Path | None,
) -> None:
    """Check the given files or folders, or the whole catalogue.

    The exit status is 0 when every file is valid, whatever the verdicts, and 1 when one is not.
    """
    _ = Language(asked_language() or "en") if style == "json" else language()
    rules = open_rules(root, near=paths or None)
    result: Result[Any]
    use, cache = (_in_full, Cache("check")) if style == "json" else (verdict_summary, Cache())
    options = partial(_confidential_option, rules.root)
    result = check_catalogue(rules, use, paths, Workers("Records"), cache, confidential=options)
    if public_repository:
        records = [each.summary for each in result.checked.values()]
        result.problems[:] = in_public_repository(records, rules, options())
    elif not paths or any(map(rules.holds_content, paths)):
        result.problems.extend(waiting_update(rules.root))
    shown = [p for p in result.problems if not no_notes or p.severity is not Severity.NOTE]
    if style == "json":
        report = check_json(result.products.values(), result.problems, _)
        print_utf8(json.dumps(report, ensure_ascii=False))
    elif style == "github":
        print_annotations(shown, rules.root)
        print_utf8(_summary(result, _))
    else:
        print_problems(shown)
        say(*_verdicts(result.products, _), _summary(result, _))
    failing = (Severity.ERROR, Severity.WARNING) if strict else (Severity.ERROR,)
    counted = (p for p in result.problems if not (allow_doubts and p.is_doubt))
    sys.exit(1 if any(problem.severity in failing for problem in counted) else 0)


def _confidential_option(root: Path) -> tuple[str, ...]:
    from greensheet.plugin.settings import confidential_option  # MkDocs is slow to import

    return confidential_option(root)


def _in_full(assessment: Assessment, file: str) -> Json:
    return product_json(assessment)


def _verdicts(products: Mapping[str, VerdictSummary], _: Language) -> Iterator[str]:
    """List every record if they are few, else the Incomplete ones if those are few."""
    incomplete = {key: each for key, each in products.items() if each.verdict is Verdict.INCOMPLETE}
    listed = next((each for each in (products, incomplete) if len(each) <= VERDICTS_LISTED), {})
    for key, product in listed.items():
        yield f"{key}: {product.headlines[_.code]}"
        yield from indented(product.why_incomplete[_.code])


def print_annotations(problems: Iterable[Problem], root: Path) -> None:
    """GitHub takes a file's path from the top of the repository, wherever the catalogue is."""
    top = repository_of(root)
    if not (top / ".git").exists():
        top = Path(os.environ.get("GITHUB_WORKSPACE") or root).resolve()
    for problem in problems:
        path = Path(on_disk(problem.file))
        # A file outside the catalogue is named as it was given.
        path = path.resolve() if path.exists() and not (root / path).exists() else root / path
        path = Path(os.path.normpath(path))
        file = label(path, top) if path.is_relative_to(top) else problem.file
        print_utf8(problem_annotation(replace(problem, file=file), language()))


def _summary(result: Result[VerdictSummary], _: Language) -> str:
    verdicts = Counter(product.verdict for product in result.products.values())
    return _(
        "Valid records: {valid} (conforming: {conforms}, incomplete: {incomplete}, "
        "not conforming: {fails}). Errors: {errors}, warnings: {warnings}, notes: {notes}.",
        valid=len(result.products),
        **{verdict.value: verdicts[verdict] for verdict in Verdict},
        **{f"{severity.value}s": result.count(severity) for severity in Severity},
    )
