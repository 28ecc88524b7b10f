"""The `greensheet` command. Each subcommand's module is loaded only when it is called."""

import ast
import inspect
import io
import os
import re
import signal
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from copy import copy
from importlib import import_module
from keyword import iskeyword
from pathlib import Path
from typing import Any, TypeVar

import click
from click import core, decorators, exceptions, formatting, parser, types

from greensheet.catalogue.signals import exiting_on
from greensheet.cli.console import fail, language_option, system_language
from greensheet.reading.errors import Unreadable
from greensheet.reading.system_errors import failure_message
from greensheet.wording.language import ENGLISH, LANGUAGES, LOCALES, Language, read_translations

COMMANDS = (
    *("init", "new", "renew", "check", "explain", "diff"),
    *("form", "import", "dataset", "test", "schemas", "update", "export"),
)
Command = TypeVar("Command", bound=click.Command)
CLICK_MODULES = (core, decorators, exceptions, formatting, parser, types)
# click breaks lines by counting characters, which cuts Chinese in the middle of a word.
UNWRAPPED = 1000


def language_asked(arguments: Sequence[str]) -> str | None:
    """Find --lang before click reads the arguments, since help and usage errors need it."""
    codes = re.findall(r"\0--lang[\0=]([^\0]*)", "\0".join(("", *arguments)))
    asked = (*reversed(codes), os.environ.get("GREENSHEET_LANG"))
    return next((code for code in asked if code in LANGUAGES), None)


def paragraphs(help_text: str | None) -> list[str]:
    """Split help into paragraphs, each translated by itself however its lines are broken."""
    blocks = inspect.cleandoc(help_text or "").split("\n\n")
    return [" ".join(block.split()) for block in blocks if block]


def translated(command: Command, _: Language) -> Command:
    command = copy(command)
    command.help = "\n\n".join(map(_, paragraphs(command.help)))
    command.params = [copy(parameter) for parameter in command.params]
    for option in command.params:
        if isinstance(option, click.Option) and option.help:
            option.help = " ".join(map(_, paragraphs(option.help)))
    if _.code == "zh":
        command.context_settings = {**command.context_settings, "terminal_width": UNWRAPPED}
    return command


@contextmanager
def translated_click(language: Language) -> Iterator[None]:
    """click asks gettext, which heeds only the environment and compiled files, so ours stand in."""
    known = read_translations((LOCALES / "click").glob(f"{language.code}.po"))

    def gettext(text: str) -> str:
        return known.get(text, text)

    def ngettext(one: str, several: str, count: int) -> str:
        return gettext(one if count == 1 else several)

    ours = {"_": gettext, "ngettext": ngettext} if known else {}
    scopes = [vars(module) for module in CLICK_MODULES]
    replaced = [(scope, name, scope[name]) for scope in scopes for name in ours if name in scope]
    for scope, name, _ in replaced:
        scope[name] = ours[name]
    try:
        yield
    finally:
        for scope, name, original in replaced:
            scope[name] = original


def _help_only(module: str) -> click.Command:
    """Stand in for a command in the list of them all, without importing all that it needs."""
    body = ast.parse(Path(__file__).with_name(f"{module}.py").read_bytes()).body
    functions = {each.name: each for each in body if isinstance(each, ast.FunctionDef)}
    return click.Command(module, help=ast.get_docstring(functions["command"]))


class Commands(click.Group):
    language, is_listing = ENGLISH, False

    def main(self, args: Sequence[str] | None = None, *more: Any, **options: Any) -> Any:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                # A console that lacks a character shows its code and goes on.
                stream.reconfigure(errors="backslashreplace")
        code = language_asked(sys.argv[1:] if args is None else args)
        language = Language(code or system_language())
        group = translated(self, language)
        group.language = language
        with translated_click(language), exiting_on([signal.SIGTERM]):
            return click.Group.main(group, args, *more, obj=code, **options)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        self.is_listing = True  # on the copy that `main` made for this call
        super().format_commands(ctx, formatter)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        module = f"{cmd_name}_" if iskeyword(cmd_name) else cmd_name
        if self.is_listing:
            return translated(_help_only(module), self.language)
        command: click.Command = import_module(f"{__package__}.{module}").command
        return translated(command, self.language)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except BrokenPipeError:
            raise
        except OSError as error:
            fail(failure_message(error))
        except Unreadable as reason:
            fail(reason.message)


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="mkdocs-greensheet")
@language_option
def main() -> None:
    """Check green-design assessment records and publish them as a catalogue."""
