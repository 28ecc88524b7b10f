"""`greensheet form` and `greensheet import`."""

import shutil

import pytest

from helpers.docs import follow
from helpers.repository import commit_all, git
from helpers.support import ROOT, greensheet, make_catalogue
from helpers.workbooks import STRIP, Form, blank, filled

RECORD = "content/products/strip.yaml"


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "strip.xlsx").write_bytes(filled(STRIP))
    return make_catalogue(tmp_path)


def test_form_writes_a_blank_and_replaces_only_by_force(folder):
    arguments = ("form", "ybt-4870-2020", "-o", "strip.xlsx", "--lang", "zh")
    assert greensheet(folder, *arguments).exit_code == 1
    assert (folder / "strip.xlsx").read_bytes() == filled(STRIP)
    assert greensheet(folder, *arguments, "--force").exit_code == 0
    assert (folder / "strip.xlsx").read_bytes() == blank("ybt-4870-2020", "zh")


def test_form_refuses_a_record_with_errors(folder):
    (folder / RECORD).write_text(STRIP.read_text("utf-8").replace("\nyear: 2025", ""), "utf-8")
    result = greensheet(folder, "form", RECORD, "-o", "next.xlsx")
    assert (result.exit_code, (folder / "next.xlsx").exists()) == (1, False)
    assert "`year`" in result.stderr


@pytest.mark.parametrize(
    "arguments",
    [
        "form ybt-4870 -o new.xlsx",
        "form ybt-4870-2020 -o new.xls",
        "import strip.xlsx -o new.txt",
        "import absent.xlsx -o new.yaml",
    ],
)
def test_wrong_calls(folder, arguments):
    assert greensheet(folder, *arguments.split()).exit_code == 2
    assert list(folder.glob("new.*")) == []


def test_import_writes_a_tidy_record_that_check_agrees_with(folder):
    greensheet(folder, "schemas")
    result = greensheet(folder, "import", "strip.xlsx", "-o", RECORD)
    assert result.stdout.splitlines()[-1] == "strip: Does not conform"
    assert "strip: Does not conform" in greensheet(folder, "check", "--strict").stdout
    lines = (folder / RECORD).read_text("utf-8").splitlines()
    assert lines[0] == "# yaml-language-server: $schema=../../schemas/records/ybt-4870-2020.json"
    assert "name: {en: Example strip, zh: 示例钢带}" in lines
    assert "  adhesion: {value: 1, evidence: Test report 3}" in lines
    assert max(map(len, lines)) <= 100


def test_import_replaces_only_by_force_and_warns_of_another_standard(folder):
    before = shutil.copy(ROOT / "content/products/tp-k.yaml", folder / RECORD).read_bytes()
    assert greensheet(folder, "import", "strip.xlsx", "-o", RECORD).exit_code == 1
    assert (folder / RECORD).read_bytes() == before
    result = greensheet(folder, "import", "strip.xlsx", "-o", RECORD, "--force")
    assert "How to fill in!A1: warning: This record was for `ybt-4951-2021`" in result.stderr
    assert "Example strip" in (folder / RECORD).read_text("utf-8")


def test_import_refuses_an_id_that_is_taken_in_another_folder(folder):
    shutil.copy(STRIP, folder / RECORD)
    result = greensheet(folder, "import", "strip.xlsx", "-o", "content/products/2025/strip.yaml")
    assert (result.exit_code, (folder / "content/products/2025").exists()) == (1, False)


def test_on_an_error_nothing_is_written(folder):
    form = Form(folder, filled(STRIP, "zh"))
    cell = form.type("指标", "film_mass", "value", "#DIV/0!")
    (folder / "strip.xlsx").write_bytes(form.save())
    (folder / RECORD).write_text("kept")
    result = greensheet(folder, "import", "strip.xlsx", "-o", RECORD, "--force", "--lang", "zh")
    assert result.exit_code == 1
    assert result.stderr.startswith(f"strip.xlsx:指标!{cell.coordinate}: 错误")
    assert [path.read_text() for path in (folder / "content/products").iterdir()] == ["kept"]


def test_a_linked_file_is_found_wherever_the_record_is_saved(folder):
    (folder / "content/products/lca.pdf").write_bytes(b"%PDF")
    text = STRIP.read_text("utf-8").replace("https://example.org/lca.pdf", "lca.pdf")
    (folder / RECORD).write_text(text, "utf-8")
    greensheet(folder, "form", RECORD, "-o", "next.xlsx")
    greensheet(folder, "import", "next.xlsx", "-o", "content/products/2026/next.yaml")
    written = (folder / "content/products/2026/next.yaml").read_text("utf-8")
    assert "url: content/products/lca.pdf" in written


def test_the_guide_from_form_to_pull_request(tmp_path):
    greensheet(tmp_path, "init", ".")
    commit_all(tmp_path)
    (tmp_path / "returned.xlsx").write_bytes(filled(ROOT / "content/products/pf-2.yaml"))
    follow("excel.md", tmp_path)
    added = git(tmp_path, "diff", "--name-only", "main", "HEAD")
    assert added == "content/products/strip-2025.yaml"
