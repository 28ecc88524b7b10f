"""The `greensheet` command. Each subcommand's module is loaded only when it is called."""

import io
import sys
from importlib import import_module
from typing import Any

import click

COMMANDS = {
    "init": "init",
    "new": "new",
    "check": "check",
    "explain": "explain",
    "diff": "diff",
    "schemas": "schemas",
    "form": "form",
    "import": "import_",
    "export": "export",
}


class Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f"{__package__}.{COMMANDS[cmd_name]}").command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                # A console that lacks a character shows its code and goes on.
                stream.reconfigure(errors="backslashreplace")
        try:
            return super().invoke(ctx)
        except BrokenPipeError:
            raise
        except OSError as error:
            raise click.ClickException(f"{error.filename or ''}: {error.strerror}") from None


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="mkdocs-greensheet")
def main() -> None:
    """Check green-design assessment records and publish them as a catalogue."""
