"""`greensheet init` makes a catalogue that works, and harms nothing that is there."""

import re

import pytest

from greensheet.cli import init
from greensheet.scaffold import origin
from greensheet.scaffold.ledger import LEDGER
from helpers.sites import Html, build_here, contents
from helpers.support import ROOT, greensheet

COMMIT = "0123456789abcdef0123456789abcdef01234567"
GIT = {"vcs_info": {"vcs": "git", "commit_id": COMMIT, "requested_revision": "main"}}
EMPTY = ("--standard", "none")


@pytest.mark.slow
def test_the_new_catalogue_passes_check_and_builds(tmp_path):
    assert greensheet(tmp_path, "init", "新建/名录").exit_code == 0
    root = tmp_path / "新建/名录"
    for folder in ("content/standards", "content/datasets", "content/cases", "schemas"):
        assert contents(root / folder) == contents(ROOT / folder)
    assert {
        ".github/pull_request_template.md",
        ".github/workflows/check.yml",
        ".github/workflows/pages.yml",
        ".gitignore",
        "content/products/.gitkeep",
    } <= contents(root).keys()
    assert greensheet(root, "check", "--strict").exit_code == 0

    build_here(root)
    assert "fonts.g" not in (root / "site/index.html").read_text("utf-8")
    assert "查找产品" in (root / "site/zh/index.html").read_text("utf-8")


@pytest.mark.slow
def test_an_empty_catalogue_in_chinese_has_nothing_of_the_shipped_standards(tmp_path):
    assert greensheet(tmp_path, "init", ".", *EMPTY, "--lang", "zh").exit_code == 0
    assert greensheet(tmp_path, "check", "--strict").exit_code == 0
    assert "no standard yet" in greensheet(tmp_path, "new", "paper", "a").output
    site = build_here(tmp_path)
    assert Html(site / "index.html").values("lang", "html") == ["zh"]
    assert "查找产品" in Html(site / "index.html").text
    assert "Find a product" in Html(site / "en/index.html").text
    assert "GREENSHEET_LANG: zh" in (tmp_path / ".github/workflows/check.yml").read_text("utf-8")
    leak = re.compile("steel|green.design|钢|绿色".encode(), re.IGNORECASE)
    found = {name for name, data in contents(tmp_path).items() if leak.search(data)}
    # The search's table of traditional characters has 钢 among thousands of others.
    assert found - {LEDGER} == {"site/assets/greensheet/opencc/traditional.json"}


def test_it_installs_the_standards_that_are_named(tmp_path):
    result = greensheet(tmp_path, "init", "new", "--standard", "ybt-4870")
    assert (result.exit_code, "ybt-4870-2020" in result.stderr) == (2, True)
    assert not (tmp_path / "new").exists()
    greensheet(
        tmp_path, "init", ".", "--standard", "YBT-4870-2020", "--standard=stainless-core-slab"
    )
    cases = contents(tmp_path / "content/cases")
    assert (
        cases.keys()
        == contents(tmp_path / "content/standards").keys()
        == {
            "stainless-core-slab.yaml",
            "ybt-4870-2020.yaml",
        }
    )


def test_in_a_subfolder_it_says_where_workflows_belong(tmp_path):
    (tmp_path / ".git").mkdir()
    assert "only at the top of a repository" in greensheet(tmp_path, "init", "sub", *EMPTY).output
    assert not (tmp_path / ".github").exists()


def test_it_overwrites_nothing_and_restores_what_is_missing(tmp_path):
    greensheet(tmp_path, "init", ".", *EMPTY)
    first = contents(tmp_path)
    for name, data in first.items():
        (tmp_path / name).write_bytes(data + b"\n\n")
    (tmp_path / "docs/index.md").unlink()
    result = greensheet(tmp_path, "init", ".", *EMPTY)
    mine = {name: data + b"\n\n" for name, data in first.items()}
    assert contents(tmp_path) == mine | {"docs/index.md": first["docs/index.md"]}
    assert "Kept mkdocs.yml" in result.output
    assert "Files written in .: 1." in result.output
    assert "must say where greensheet is" in result.output


@pytest.mark.parametrize(
    ("own", "ours"),
    [
        ("mkdocs.yaml", "mkdocs.yml"),
        ("docs/README.md", "docs/index.md"),
        ("content/standards/steel/YBT-4870-2020.yml", "content/standards/ybt-4870-2020.yaml"),
    ],
)
def test_it_does_not_shadow_a_file_under_another_name(tmp_path, own, ours):
    (tmp_path / own).parent.mkdir(parents=True, exist_ok=True)
    (tmp_path / own).write_text("mine")
    assert f"Kept {own}" in greensheet(tmp_path, "init", ".", "--standard", "ybt-4870-2020").output
    assert not (tmp_path / ours).exists()


def test_it_does_not_write_through_a_broken_link(tmp_path):
    (tmp_path / "mkdocs.yml").symlink_to("elsewhere.yml")
    assert greensheet(tmp_path, "init", ".", *EMPTY).exit_code == 0
    assert not (tmp_path / "elsewhere.yml").exists()


def test_a_file_in_the_way_gets_a_message(tmp_path):
    (tmp_path / "docs").write_text("mine")
    assert greensheet(tmp_path, "init", "docs").exit_code == 2
    result = greensheet(tmp_path, "init", ".", *EMPTY)
    assert result.exit_code == 1
    assert "docs" in result.stderr
    assert (tmp_path / "docs").read_text() == "mine"


@pytest.mark.parametrize(
    ("url", "details", "requirement", "is_public"),
    [
        ("https://example.org/g.git", GIT, f"git+https://example.org/g.git@{COMMIT}", True),
        ("https://me:secret@example.org/g", GIT, f"git+https://example.org/g@{COMMIT}", False),
        (
            "https://secret@example.org:8443/g",
            GIT,
            f"git+https://example.org:8443/g@{COMMIT}",
            False,
        ),
        ("ssh://git@example.org/g", GIT, f"git+ssh://git@example.org/g@{COMMIT}", False),
        ("https://example.org/g.whl?token=secret", {}, "https://example.org/g.whl", False),
        ("file:///srv/my%20copy", {"dir_info": {}}, "file:///srv/my%20copy", False),
        (
            "https://example.org/g.zip",
            {"archive_info": {"hashes": {"sha256": "ab12"}}, "subdirectory": "tool"},
            "https://example.org/g.zip#sha256=ab12&subdirectory=tool",
            True,
        ),
    ],
)
def test_requirements_name_the_real_source(
    tmp_path, monkeypatch, url, details, requirement, is_public
):
    monkeypatch.setattr(init, "installed_origin", lambda: origin.origin_of({"url": url} | details))
    output = greensheet(tmp_path, "init", ".", *EMPTY).output
    text = (tmp_path / "requirements.txt").read_text()
    assert [line for line in text.splitlines() if not line.startswith("#")] == [requirement]
    assert ("Edit the last line of requirements.txt" in output) is not is_public
    assert "secret" not in text + output


def test_an_unknown_source_is_never_a_package_name(tmp_path, monkeypatch):
    # An installer records no source for what it takes from an index, as it did pytest.
    monkeypatch.setattr(origin, "DISTRIBUTION", "pytest")
    assert "Edit the last line" in greensheet(tmp_path, "init", ".", *EMPTY).output
    assert (tmp_path / "requirements.txt").read_text().splitlines()[-1].startswith("./")
