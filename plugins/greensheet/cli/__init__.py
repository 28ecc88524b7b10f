"""The `greensheet` command: one module for each subcommand."""

from greensheet.cli.commands import main

__all__ = ["main"]
