"""`greensheet form` and `greensheet import`."""

import shutil

import pytest

from greensheet.catalogue.records import assess_file
from greensheet.submitting.register import overwrite_conflict, saved_record
from helpers.docs import follow
from helpers.repository import commit_all, git
from helpers.submissions import REPORT, deliver, strip, workbook, zipped
from helpers.support import ROOT, greensheet, make_catalogue
from helpers.workbooks import STRIP, Form, as_texts, blank, filled, replaced, rules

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
        "import strip.xlsx",
        "import strip.xlsx --report new.pdf",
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


def test_import_replaces_only_by_force_and_says_what_is_lost(folder):
    withdrawn = "withdrawn: {date: 2026-09-01, reason: Closed}\n"
    before = STRIP.read_text("utf-8").replace("ybt-4870-2020", "ybt-4951-2021") + withdrawn
    (folder / RECORD).write_text(before, "utf-8")
    arguments = ("import", "strip.xlsx", "-o", RECORD, "--report", "back.xlsx")
    assert "add --force" in greensheet(folder, *arguments).stderr
    assert (folder / RECORD).read_text("utf-8") == before
    assert not (folder / "back.xlsx").exists()
    result = greensheet(folder, *arguments, "--force")
    assert "How to fill in!A1: warning: This record was for “ybt-4951-2021”" in result.stderr
    assert "has: Date of withdrawal." in result.stderr
    assert as_texts((folder / RECORD).read_bytes()) == as_texts(STRIP.read_bytes())


def test_force_does_not_replace_the_record_of_another_producer(folder):
    before = shutil.copy(ROOT / "content/products/tp-k.yaml", folder / RECORD).read_bytes()
    arguments = ("import", "strip.xlsx", "-o", RECORD)
    result = greensheet(folder, *arguments, "--force")
    assert (result.exit_code, (folder / RECORD).read_bytes()) == (1, before)
    assert as_texts(before)["producer"]["name"]["en"] in result.stderr
    assert "add --replace-another" in result.stderr
    assert greensheet(folder, *arguments, "--replace-another").exit_code == 0
    assert "Example strip" in (folder / RECORD).read_text("utf-8")


@pytest.mark.parametrize(
    ("old", "is_another"),
    [
        ("name: 示例钢带\nproducer: {name: EXAMPLE steel}\nyear: 2025", False),
        ("name: Unnamed product\nproducer: {name: Unnamed producer}\nyear: 2020", False),
        ("name: Example strip\nproducer: {name: Example Steel}\nyear: 2024", True),
        ("name: Example strip\nmodel: '008'\nproducer: {name: Example Steel}", True),
        ("name: Example wire\nproducer: {name: Example Steel}\nyear: 2025", True),
        ("name: Example strip\nproducer: {name: Example Steel, credit_code: '1'}", True),
        ("name: Example strip\nproducer: {name: Example Iron}\nstray: key", True),
    ],
)
def test_whose_a_record_is(tmp_path, old, is_another):
    (tmp_path / "old.yaml").write_text(old, "utf-8")
    whose = overwrite_conflict(
        *(saved_record(path, rules()).fields for path in (tmp_path / "old.yaml", STRIP))
    )
    assert (whose is not None) == is_another


@pytest.mark.slow
def test_next_years_form_from_renew_and_one_carried_forward_by_hand(folder):
    shutil.copy(STRIP, folder / RECORD)
    later = folder / "content/products/later.yaml"
    greensheet(folder, "renew", "strip", "later")
    greensheet(folder, "form", later, "-o", "later.xlsx")
    renewed = assess_file(later, rules())[0].record
    assert greensheet(folder, "import", "later.xlsx", "--report", "back.xlsx").exit_code == 0
    assert greensheet(folder, "import", "later.xlsx", "-o", later, "--force").exit_code == 0
    assert assess_file(later, rules())[0].record == renewed
    lines = as_texts(later.read_bytes())["lca"]["inventory"]
    assert [line.get("amount") for line in lines] == [None] * 7

    later.unlink()
    form = Form()
    form.type("Product", "year", "answer", 2026)
    form.type("Product", "base_year", "answer", None)
    (folder / "later.xlsx").write_bytes(form.save())
    said = greensheet(folder, "import", "later.xlsx", "-o", later).stderr
    assert "a later year of “strip”" in said
    assert "The base figure is 0.09 kg/t, but “strip” gives 0.08 kg/t for 2025" in said


def test_import_refuses_an_id_that_is_taken_in_another_folder(folder):
    shutil.copy(STRIP, folder / RECORD)
    result = greensheet(folder, "import", "strip.xlsx", "-o", "content/products/2025/strip.yaml")
    assert (result.exit_code, (folder / "content/products/2025").exists()) == (1, False)


def test_on_an_error_only_the_report_is_written(folder):
    form = Form(filled(STRIP, "zh"))
    place = form.type("指标", "film_mass", "value", "#DIV/0!", kind="e")
    (folder / "strip.xlsx").write_bytes(form.save())
    (folder / RECORD).write_text("kept")
    arguments = ("-o", RECORD, "--force", "--report", "back.xlsx", "--lang", "zh")
    result = greensheet(folder, "import", "strip.xlsx", *arguments)
    assert "检查结果" in Form((folder / "back.xlsx").read_bytes()).parts["xl/workbook.xml"]
    assert result.exit_code == 1
    assert result.stderr.startswith(f"strip.xlsx:{place}: 错误")
    assert [path.read_text() for path in (folder / "content/products").iterdir()] == ["kept"]


def test_a_workbook_too_damaged_to_copy(folder):
    (folder / "strip.xlsx").write_bytes(replaced(filled(STRIP), ("</Types>", "")))
    result = greensheet(folder, "import", "strip.xlsx", "--report", "back.xlsx")
    assert (result.exit_code, "Save As" in result.stderr) == (1, True)


@pytest.mark.slow
def test_a_linked_file_is_found_wherever_the_record_is_saved(folder):
    (folder / "content/products/lca.pdf").write_bytes(b"%PDF")
    text = STRIP.read_text("utf-8").replace("https://example.org/lca.pdf", "lca.pdf")
    (folder / RECORD).write_text(text, "utf-8")
    greensheet(folder, "form", RECORD, "-o", "next.xlsx")
    greensheet(folder, "import", "next.xlsx", "-o", "content/products/2026/next.yaml")
    written = (folder / "content/products/2026/next.yaml").read_text("utf-8")
    assert "url: content/products/lca.pdf" in written


@pytest.mark.slow
@pytest.mark.parametrize("page", ["excel.md", "excel.zh.md"])
def test_the_guide_from_form_to_pull_request(tmp_path, page):
    greensheet(tmp_path, "init", ".")
    commit_all(tmp_path)
    form = workbook(strip("Example East", model="PF-2"))
    deliver(tmp_path, "east.zip", zipped({"form.xlsx": form, REPORT: b"%PDF"}))
    deliver(tmp_path, "north.xlsx", workbook(strip("Example North", link=None)))
    follow(page, tmp_path)
    added = git(tmp_path, "-c", "core.quotepath=off", "diff", "--name-only", "main", "HEAD")
    assert added.splitlines() == [
        f"content/files/example-east-pf-2-2025/{REPORT}",
        "content/products/example-east-pf-2-2025.yaml",
        "content/products/example-north-007-2025.yaml",
    ]
