import sys
from collections.abc import Iterator
from pathlib import Path

import click

from greensheet.catalogue.case_runner import CaseRunner
from greensheet.catalogue.rules import Rules
from greensheet.cli.check import from_repository
from greensheet.cli.console import (
    language,
    language_option,
    print_problems,
    print_utf8,
    root_option,
    say,
)
from greensheet.cli.files import named_standard, open_rules
from greensheet.model.problem import Problem, Severity
from greensheet.model.standard import Standard
from greensheet.model.text import Message, fold, msg
from greensheet.reading.document.decoding import read_bytes
from greensheet.reading.document.tree import Document
from greensheet.reading.document.yaml_tree import parse_yaml
from greensheet.reading.errors import Unreadable, advice
from greensheet.reading.files import CONTENT, file_problem, id_of, label
from greensheet.wording.terminal import problem_annotation


@click.command("test")
@click.argument("name", metavar="[STANDARD]", required=False)
@click.option(
    "--format",
    "style",
    type=click.Choice(["text", "github"]),
    default="text",
    help="Text for people, or annotations for GitHub Actions.",
)
@language_option
@root_option
def command(name: str | None, style: str, root: Path | None) -> None:
    """Try the standards on their cases, which are in content/cases.

    It lists the limits that no case tries from both sides. The exit status is 1 if a case is wrong.
    """
    rules = open_rules(root)
    standards = [named_standard(rules, name)] if name else list(rules.all_standards().values())
    files = {fold(key): path for key, path in rules.files("cases").items()}
    problems = [each for each in rules.problems if each.severity is Severity.ERROR]
    problems += () if name else _unmatched(files, rules)
    lines = [
        line
        for standard in standards
        for line in _test(standard, files.get(fold(standard.id)), rules, problems, bool(name))
    ]
    problems.sort(key=Problem.order)
    if style == "github":
        for problem in from_repository(problems, rules.root):
            print_utf8(problem_annotation(problem, language()))
    else:
        print_problems(problems)
    say(*lines)
    sys.exit(1 if any(each.severity is Severity.ERROR for each in problems) else 0)


def _unmatched(files: dict[str, Path], rules: Rules) -> Iterator[Problem]:
    for key in files.keys() - map(fold, rules.standard_files):
        message = msg(
            "No standard has this file's name, so its cases are not run. {advice}",
            advice=advice(id_of(files[key]), rules.standard_files),
        )
        yield file_problem(files[key], rules.root, "unknown-standard", message, Severity.WARNING)


def _test(
    standard: Standard, path: Path | None, rules: Rules, problems: list[Problem], is_named: bool
) -> Iterator[str | Message]:
    runner = CaseRunner(standard, language())
    if path is None:
        wanted = f"{CONTENT}/cases/{standard.id}.yaml"
        yield msg("{id} has no cases. They go in {path}.", id=standard.id, path=wanted)
    else:
        document = Document(label(path, rules.root))
        try:
            if parse_yaml(read_bytes(path), document):
                runner.run(document)
        except Unreadable as reason:
            document.refuse(reason)
        problems += document.problems
        errors = sum(each.severity is Severity.ERROR for each in document.problems)
        yield msg(
            "{id}: checks: {n}, errors: {errors}.", id=standard.id, n=runner.checks, errors=errors
        )
    if (path or is_named) and (untried := list(runner.untried())):
        yield msg("No case tries these limits from both sides:")
        yield from (f"  {line}" for line in untried)
