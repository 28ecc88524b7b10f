"""Installed outside the checkout, greensheet has all that it needs. No network is used."""

import os
import shutil
import subprocess
import sysconfig
from pathlib import Path

import pytest

from helpers.repository import commit_all
from helpers.support import ROOT, run_module

pytestmark = pytest.mark.slow

SOURCES = ("plugins", "content", "pyproject.toml", "README.md", "LICENSE", ".gitignore")
OFFLINE = ("--no-index", "--no-deps", "--no-build-isolation", "--disable-pip-version-check")


def succeeded(done):
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture
def source(tmp_path):
    """A copy of the working tree, so that what is not committed yet is tested too."""
    folder = tmp_path / "source"
    folder.mkdir()
    for name in SOURCES:
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, folder / name)
    return folder


def from_wheel(source):
    # `build` makes the wheel from the source archive, which tests that too.
    dist = source.parent / "dist"
    succeeded(run_module(source, "build", "--no-isolation", "--outdir", dist))
    (wheel,) = dist.glob("*.whl")
    return wheel, wheel.as_uri()


def from_git(source):
    commit = commit_all(source)
    return f"git+{source.as_uri()}", f"git+{source.as_uri()}@{commit}"


class Environment:
    """It sees our dependencies, but not the .pth file that leads to the checkout."""

    def __init__(self, folder):
        succeeded(run_module(folder.parent, "venv", "--without-pip", folder))
        paths = sysconfig.get_paths("venv", vars={"base": folder, "platbase": folder})
        self.scripts, self.packages = Path(paths["scripts"]), Path(paths["purelib"])
        (self.packages / "dependencies.pth").write_text(sysconfig.get_path("purelib"))

    def run(self, folder, program, *arguments):
        env = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}
        env |= {"GREENSHEET_LANG": "en", "PYTHONUTF8": "1"}
        command = [self.scripts / program, *arguments]
        return succeeded(
            subprocess.run(command, cwd=folder, env=env, capture_output=True, encoding="utf-8")
        )

    def install(self, folder, *what):
        self.run(folder, "python", "-m", "pip", "install", "--ignore-installed", *OFFLINE, *what)


@pytest.mark.parametrize("package", [from_wheel, from_git])
def test_from_an_empty_folder_to_a_site(tmp_path, source, package):
    what, origin = package(source)
    own = Environment(tmp_path / "own")
    own.install(tmp_path, what)
    away = source.rename(tmp_path / "away")
    where = own.run(tmp_path, "python", "-c", "import greensheet; print(greensheet.__file__)")
    assert Path(where.strip()).is_relative_to(own.packages)

    root = tmp_path / "catalogue"
    said = own.run(tmp_path, "greensheet", "init", root, "--standard", "stainless-core-slab")
    assert "Edit the last line of requirements.txt" in said
    assert (root / "requirements.txt").read_text().splitlines()[-1].split("#")[0] == origin
    assert (root / ".github/workflows/check.yml").is_file()
    own.run(root, "greensheet", "new", "stainless-core-slab", "slab", "--fact", "filled=no")
    assert "slab: 资料不全" in own.run(root, "greensheet", "check", "--lang=zh")
    own.run(root, "python", "-m", "mkdocs", "build", "--strict")
    assert (root / "site/zh/products/slab/index.html").is_file()
    assert (root / "site/assets/greensheet/main.js").is_file()

    # What the workflows do with that file.
    away.rename(source)
    runner = Environment(tmp_path / "runner")
    runner.install(root, "-r", "requirements.txt")
    assert "slab: Incomplete" in runner.run(root, "greensheet", "check")
