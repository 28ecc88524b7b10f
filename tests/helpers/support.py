"""What several test modules share."""

import os
import shutil
import subprocess
import sys
from contextlib import chdir
from datetime import UTC, datetime
from pathlib import Path

from click.testing import CliRunner

from greensheet.cli import main

ROOT = Path(__file__).parents[2]
TODAY = datetime(2026, 12, 1, tzinfo=UTC)
EXAMPLES = sorted((ROOT / "content" / "products").glob("*.yaml"))
# Those that name no works file.
WHOLE_EXAMPLES = [path for path in EXAMPLES if b"\nworks:" not in path.read_bytes()]


def make_catalogue(folder, *examples):
    """A catalogue of the shipped standards and datasets, and the examples with these ids."""
    for kind in ("standards", "datasets"):
        shutil.copytree(ROOT / "content" / kind, folder / "content" / kind)
    (folder / "content" / "products").mkdir()
    for example in examples:
        shutil.copy(ROOT / "content/products" / f"{example}.yaml", folder / "content/products")
    if {path.stem for path in EXAMPLES if path not in WHOLE_EXAMPLES} & set(examples):
        shutil.copytree(ROOT / "content/works", folder / "content/works")
    return folder


def greensheet(folder, *arguments):
    """Runs the command in a folder. An exception that it lets through fails the test."""
    with chdir(folder):
        runner = CliRunner(env={"LC_ALL": "en_US.UTF-8"})
        return runner.invoke(main, [str(each) for each in arguments], catch_exceptions=False)


def run_module(folder, module, *arguments, **environment):
    """Runs `python -m module` in a process of its own."""
    return subprocess.run(
        [sys.executable, "-m", module, *map(str, arguments)],
        cwd=folder,
        env=os.environ | {"NO_MKDOCS_2_WARNING": "1"} | environment,
        capture_output=True,
        encoding="utf-8",
    )
