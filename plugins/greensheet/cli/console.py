"""What every command shares: its common options, its language, its output and how it fails."""

import locale
import os
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import NoReturn, TextIO

import click

from greensheet.model.problem import Problem, Severity
from greensheet.model.text import Message
from greensheet.wording.language import LANGUAGES, Language
from greensheet.wording.terminal import printable, problem_text, spelled_for

root_option = click.option(
    "--root",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="The catalogue's folder. By default, the one that you are in.",
)
# The group reads this option before click does, and keeps it as the context's `obj`.
language_option = click.option(
    "--lang",
    type=click.Choice(list(LANGUAGES)),
    expose_value=False,
    help="The language to write in. By default GREENSHEET_LANG, or else the system's.",
)


def asked_language() -> str | None:
    """The code that --lang or GREENSHEET_LANG gives."""
    code: str | None = click.get_current_context().obj
    return code


def system_language() -> str:
    names = (os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG"))
    system = next(filter(None, names), None) or locale.setlocale(locale.LC_CTYPE)
    return "zh" if system.lower().startswith(("zh", "chinese")) else "en"


def language() -> Language:
    """The language that the running command writes in."""
    return Language(asked_language() or system_language())


def _worded(lines: Iterable[str | Message], stream: TextIO) -> str:
    _ = language()
    text = "\n".join(printable(_.say(line)) for line in lines)
    return spelled_for(text, stream.encoding or "utf-8")


def say(*lines: str | Message, err: bool = False) -> None:
    if lines:
        click.echo(_worded(lines, sys.stderr if err else sys.stdout), err=err)


def print_problems(problems: Iterable[Problem], err: bool = False) -> None:
    _ = language()
    say(*(line for each in problems for line in problem_text(each, _).split("\n")), err=err)


def print_utf8(text: str) -> None:
    """For output that a program reads, whatever the system's encoding."""
    click.echo(text if sys.stdout.isatty() else text.encode())


def fail(reason: str | Message) -> NoReturn:
    """End the command with status 1."""
    raise click.ClickException(_worded([reason], sys.stderr)) from None


def misuse(*reasons: str | Message) -> NoReturn:
    """End a command that was called wrongly, with its usage and status 2."""
    raise click.UsageError(_worded(reasons, sys.stderr)) from None


def stop(problems: Iterable[Problem]) -> NoReturn:
    """End the command with these errors and warnings, and status 1."""
    print_problems((p for p in problems if p.severity is not Severity.NOTE), err=True)
    sys.exit(1)
