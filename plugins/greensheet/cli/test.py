import sys
from collections.abc import Iterator
from pathlib import Path

import click

from greensheet.catalogue.case_runner import CaseRunner
from greensheet.catalogue.records import open_record
from greensheet.catalogue.rules import Rules
from greensheet.cli.check import print_annotations
from greensheet.cli.console import language, language_option, print_problems, root_option, say
from greensheet.cli.files import named_standard, open_rules
from greensheet.model.problem import Problem, Severity, errors_in
from greensheet.model.text import Message, fold, indented, msg
from greensheet.reading.document.tree import Document
from greensheet.reading.document.yaml_tree import parse_yaml
from greensheet.reading.errors import advice
from greensheet.reading.files import CONTENT, file_problem, id_of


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
    problems = errors_in(rules.problems)
    problems += () if name else _unmatched(files, rules)
    lines: list[str | Message] = []
    for standard in standards:
        runner = CaseRunner(standard, language())
        if path := files.get(fold(standard.id)):
            document, data = open_record(path, rules)
            if data is not None and parse_yaml(data, document):
                runner.run(document)
            problems += document.problems
            lines.append(_tally(runner, document))
        else:
            wanted = f"{CONTENT}/cases/{standard.id}.yaml"
            lines.append(msg("{id} has no cases. They go in {path}.", id=standard.id, path=wanted))
        if (path or name) and (untried := list(runner.untried())):
            lines += [msg("No case tries these limits from both sides:"), *indented(untried)]
    problems.sort(key=Problem.order)
    if style == "github":
        print_annotations(problems, rules.root)
    else:
        print_problems(problems)
    say(*lines)
    sys.exit(1 if errors_in(problems) else 0)


def _unmatched(files: dict[str, Path], rules: Rules) -> Iterator[Problem]:
    for key in files.keys() - map(fold, rules.standard_files):
        message = msg(
            "No standard has this file's name, so its cases are not run. {advice}",
            advice=advice(id_of(files[key]), rules.standard_files),
        )
        yield file_problem(files[key], rules.root, "unknown-standard", message, Severity.WARNING)


def _tally(runner: CaseRunner, document: Document) -> Message:
    key, errors = runner.standard.id, len(errors_in(document.problems))
    return msg("{id}: checks: {n}, errors: {errors}.", id=key, n=runner.checks, errors=errors)
