"""`greensheet update` brings corrections, and keeps all that the publisher did."""

import errno
import json
import os
import re
import shutil
from pathlib import Path

import pytest

from greensheet.scaffold import shipped
from greensheet.scaffold.ledger import LEDGER, Ledger
from greensheet.scaffold.shipped import waiting_update
from helpers import changes
from helpers.sites import contents, write
from helpers.support import ROOT, greensheet

RELEASES = sorted((ROOT / "tests/data/released").glob("*/catalogue"))
FIRST = ROOT / "tests/data/released/format-1/catalogue"
STANDARD = "content/standards/ybt-4870-2020.yaml"
KEPT_UP = ("content/standards/", "content/datasets/", "content/cases/", ".github/", "schemas/")
PUBLISHERS_OWN = {"content/datasets/example-alloy.yaml", "content/datasets/own-substances.yaml"}


@pytest.fixture
def old(tmp_path):
    """As the first release wrote it, after its publisher removed all standards but one."""
    shutil.copytree(FIRST, tmp_path / "old")
    for path in (tmp_path / "old").glob("content/[ps]*/*.yaml"):
        if path.stem not in ("ybt-4870-2020", "pf-2"):
            path.unlink()
    return tmp_path / "old"


@pytest.fixture
def release(tmp_path, monkeypatch):
    """The files of a later release, to be changed."""
    for kind in ("standards", "datasets", "cases"):
        shutil.copytree(ROOT / "content" / kind, tmp_path / "later" / kind)
    monkeypatch.setattr(shipped, "shipped_content", lambda: tmp_path / "later")
    return tmp_path / "later"


def change(path, old, new):
    assert old in path.read_bytes()
    path.write_bytes(path.read_bytes().replace(old, new, 1))


@pytest.mark.parametrize("root", RELEASES, ids=lambda path: path.parent.name)
def test_every_file_of_every_release_is_known(root):
    ledger = Ledger.of(root)
    files = {name: data for name, data in contents(root).items() if name.startswith(KEPT_UP)}
    assert STANDARD in files
    unknown = {name for name, data in files.items() if not ledger.knows(name, data)}
    assert unknown == PUBLISHERS_OWN & files.keys()


def test_a_dry_run_names_an_own_standard_whose_sector_it_would_guess(old):
    write(old, "content/standards/paper.yaml", changes.STANDARD)
    printed = greensheet(old, "update", "--dry-run").output
    assert re.findall(r"^(.*?):.*sector `other`", printed, re.M) == ["content/standards/paper.yaml"]


def test_the_first_release_is_brought_up_whatever_its_line_endings(old):
    workflow = old / ".github/workflows/check.yml"
    change(workflow, b"GREENSHEET_LANG: en", b"GREENSHEET_LANG: zh")
    for path in (old / STANDARD, workflow, old / "schemas/record.json"):
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    before = contents(old)
    assert [problem.code for problem in waiting_update(old)] == ["update-waiting"]
    printed = greensheet(old, "update", "--dry-run").output
    assert contents(old) == before

    result = greensheet(old, "update")
    as_done = printed.replace("To update:", "Updated:").replace("To add:", "Added:")
    assert ("Updated" in printed, "Updated" in as_done) == (False, True)
    assert result.output.splitlines() == as_done.splitlines()[:-1]
    assert "Kept" not in result.output
    assert contents(old / "content/standards") == {
        "ybt-4870-2020.yaml": (ROOT / STANDARD).read_bytes().replace(b"\n", b"\r\n"),
        "tcisa-452-2024.yaml": (ROOT / "content/standards/tcisa-452-2024.yaml").read_bytes(),
    }
    assert contents(old / "content/datasets") == contents(ROOT / "content/datasets")
    assert b"GREENSHEET_LANG: zh" in workflow.read_bytes()
    assert b"actions/cache" in workflow.read_bytes()
    assert waiting_update(old) == []
    assert greensheet(old, "check", "--strict").exit_code == 0


def test_the_second_release_gets_the_stricter_rules_and_is_shown_their_effect_first(tmp_path):
    root = shutil.copytree(FIRST.parents[1] / "4f693b9/catalogue", tmp_path / "old")

    def verdicts():
        listed = json.loads(greensheet(root, "check", "--format=json").stdout)["products"]
        return {each["id"]: each["verdict"] for each in listed}

    before, shown = verdicts(), greensheet(root, "update", "--dry-run").output
    assert "To add: content/datasets/input-defaults.yaml" in shown
    assert "To add: content/standards/tcisa-452-2024.yaml" in shown
    assert verdicts() == before

    assert "Kept" not in greensheet(root, "update").output
    for kind in ("content/standards", "content/datasets"):
        assert contents(ROOT / kind).items() <= contents(root / kind).items()
    changed = {key for key, verdict in verdicts().items() if verdict != before[key]}
    assert changed == set(re.findall(r"^  (\S+): .+ → ", shown, re.MULTILINE)) != set()


def test_an_edited_file_is_kept_and_shown(old):
    edited = [STANDARD, ".github/workflows/pages.yml", "schemas/record.json"]
    for name, line in zip(edited, (b"# mine\n", b"# mine too\n", b" \n"), strict=True):
        (old / name).write_bytes((old / name).read_bytes() + line)
    before, output = contents(old), greensheet(old, "update").output
    for name in edited:
        assert f"Kept {name}, which was edited" in output
        assert (old / name).read_bytes() == before[name]
    assert {"-# mine", "-# mine too", "+  schedule:"} <= set(output.splitlines())
    assert waiting_update(old) == []


def test_schemas_that_were_made_again_first_are_not_taken_for_edits(old):
    greensheet(old, "schemas")
    assert "Kept" not in greensheet(old, "update").output
    assert "stale-schema" not in greensheet(old, "check").output


def test_a_later_release_corrects_a_limit_and_adds_a_standard(tmp_path, release):
    root = tmp_path / "new"
    greensheet(tmp_path, "init", root, "--standard", "ybt-4870-2020")
    shutil.copy(ROOT / "content/products/pf-1.yaml", root / "content/products")
    (root / STANDARD).rename(write(root, "content/standards/steel/YBT-4870-2020.yml", ""))
    (root / "content/datasets/grid-cn-2023.yaml").unlink()
    assert waiting_update(root) == []

    change(release / "standards/ybt-4870-2020.yaml", b"min: 97", b"min: 99.9")
    shutil.copy(
        ROOT / "tests/data/sixth/content/standards/invented-tiles.yaml", release / "standards"
    )
    assert "update-waiting" in greensheet(root, "check", "--format=json").output
    assert "  pf-1: Conforms → Does not conform" in greensheet(root, "update").output
    assert contents(root / "content/standards").keys() == {
        "invented-tiles.yaml",
        "steel/YBT-4870-2020.yml",
    }
    assert not (root / "content/datasets/grid-cn-2023.yaml").exists()
    (root / "content/standards/invented-tiles.yaml").unlink()
    assert waiting_update(root) == []


def test_an_empty_catalogue_gets_no_standard_and_finds_its_workflows_above(tmp_path, release):
    root = tmp_path / "repository/sub"
    greensheet(tmp_path, "init", root, "--standard", "none")
    (root.parent / ".git").mkdir()
    shutil.rmtree(root / ".github")
    shutil.copytree(FIRST / ".github", root.parent / ".github")
    write(root.parent, ".github/workflows/check.yml", "name: Another tool's")
    shutil.copy(ROOT / STANDARD, release / "standards/later.yaml")
    output = greensheet(root, "update").output
    assert [line.rpartition("/")[2] for line in output.splitlines() if ": " in line] == [
        "pull_request_template.md",
        "pages.yml",
    ]


def test_it_does_not_break_a_publishers_dataset_or_go_back(old, release):
    own = "format: 1\nname: Fuel\nsource: Mine\ncarriers: {peat: {name: Peat, unit: kg, kgce: 1}}"
    write(old, "content/datasets/mine.yaml", own)
    write(release, "datasets/fuels.yaml", own)
    before, result = contents(old), greensheet(old, "update")
    assert (result.exit_code, "content/datasets/mine.yaml:" in result.stderr) == (1, True)
    assert contents(old) == before
    write(old, LEDGER, "release 99.0\n")
    assert "later release" in greensheet(old, "update").stderr
    assert waiting_update(old) == []


def test_a_full_disk_or_an_interruption_loses_nothing(old, monkeypatch):
    before, replace, replaced = contents(old), Path.replace, []

    def reported(result):
        return set(re.findall("^(?:Updated|Added): (.+)", result.output, re.MULTILINE))

    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    def interrupted(path, target):
        if len(replaced) == 3:
            raise KeyboardInterrupt
        replaced.append(replace(path, target))

    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full)
        result = greensheet(old, "update")
    assert (result.exit_code, reported(result)) == (1, set())
    assert contents(old) == before
    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", interrupted)
        result = greensheet(old, "update")
    assert result.exit_code == 1
    assert reported(result) == {path.relative_to(old).as_posix() for path in replaced}
    assert waiting_update(old)
    assert "Kept" not in greensheet(old, "update").output
    assert contents(old / "content/datasets") == contents(ROOT / "content/datasets")


def test_cases_come_only_with_the_standards_that_are_as_shipped(old):
    change(old / STANDARD, b"max: 3.5", b"max: 3.4")
    greensheet(old, "update")
    assert contents(old / "content/cases").keys() == {"tcisa-452-2024.yaml"}
    assert greensheet(old, "test").exit_code == 0
    shutil.copy(ROOT / STANDARD, old / STANDARD)
    assert "Added: content/cases/ybt-4870-2020.yaml" in greensheet(old, "update").output
