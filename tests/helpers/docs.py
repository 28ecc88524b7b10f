"""Does what a page of the docs says.

A block titled with a path is saved there. A `sh` block is run. A `console` block is run too, and
the lines below its command must be among those printed, in that order.
"""

import re
import shlex

from helpers.repository import git
from helpers.support import ROOT, greensheet

DOCS = ROOT / "docs"
BLOCK = re.compile(r'^```(\w+)(?: title="(.+?)")?\n(.*?)^```$', re.MULTILINE | re.DOTALL)


def blocks(page):
    return BLOCK.findall((DOCS / page).read_text("utf-8"))


def save(folder, path, text):
    (folder / path).parent.mkdir(parents=True, exist_ok=True)
    (folder / path).write_text(text, "utf-8")


def follow(page, folder):
    """Does what the page says, and returns the folder that it ends in."""
    for kind, path, body in blocks(page):
        if path:
            save(folder, path, body)
        elif kind == "sh":
            for line in body.splitlines():
                if line.startswith("cd "):
                    folder /= line.removeprefix("cd ")
                else:
                    run(line, folder)
        elif kind == "console":
            command, *expected = body.splitlines()
            printed = run(command.removeprefix("$ "), folder).splitlines()
            assert [line for line in printed if line in expected] == expected, "\n".join(printed)
    return folder


def run(line, folder):
    program, *arguments = shlex.split(line)
    if program == "git":
        return git(folder, *arguments)
    assert program == "greensheet"
    result = greensheet(folder, *arguments)
    assert result.exit_code == 0, result.output
    return result.stdout
