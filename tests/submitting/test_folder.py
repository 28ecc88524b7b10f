"""`greensheet import FOLDER --reports FOLDER`, round after round."""

import os
import re
import signal

import pytest
import yaml

from greensheet.submitting import batch
from helpers.sites import contents
from helpers.submissions import REPORT, UNMET, deliver, strip, workbook, zipped
from helpers.support import greensheet, make_catalogue
from helpers.workbooks import Form, as_texts

pytestmark = pytest.mark.slow

ID = "example-steel-007-2025"
ASSESSMENT = {"by": "Example Testing", "date": "2026-04-01"}


@pytest.fixture
def folder(tmp_path):
    return make_catalogue(tmp_path)


def send(folder, name, record, evidence=b"%PDF 1", **others):
    files = {"申报表.xlsx": workbook(record), REPORT: evidence} | others
    deliver(folder, name, zipped(files, "gbk"))


def run(folder, status=0):
    result = greensheet(folder, "import", "inbox", "--reports", "replies")
    assert result.exit_code == status, result.output
    return result.stdout


def records(folder):
    paths = (folder / "content/products").iterdir()
    return {path.stem: as_texts(path.read_bytes()) for path in paths}


def edit(folder, old, new):
    path = folder / f"content/products/{ID}.yaml"
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")


def film(record):
    return record["indicators"]["film_mass"]


def state(folder):
    return {path: path.stat().st_mtime_ns for path in folder.rglob("*") if path.is_file()}


def test_each_mill_gets_its_own_record_evidence_and_reply(folder):
    send(folder, "east.zip", strip("Example East Co., Ltd."), b"%PDF east")
    deliver(folder, "西厂/表/申报表.xlsx", workbook(strip("示例西钢有限公司"), "zh"))
    deliver(folder, f"西厂/表/{REPORT}", b"%PDF west")
    deliver(folder, "north.xlsx", workbook(strip("Example North", link=None, requirements=UNMET)))
    deliver(folder, "~$north.xlsx", b"")
    said = run(folder)
    found = records(folder)
    assert set(found) == {"example-east-007-2025", "示例西钢-007-2025", "example-north-007-2025"}
    for key, data in (("example-east-007-2025", b"%PDF east"), ("示例西钢-007-2025", b"%PDF west")):
        assert film(found[key])["evidence"]["url"] == f"content/files/{key}/{REPORT}"
        assert (folder / "content/files" / key / REPORT).read_bytes() == data
    assert set(contents(folder / "replies")) == {"east.xlsx", "西厂.xlsx", "north.xlsx"}
    assert "检查结果" in Form((folder / "replies/西厂.xlsx").read_bytes()).parts["xl/workbook.xml"]
    header, *rows = said.splitlines()[-4:]
    assert header.split()[:4] == ["Submission", "Producer", "Product", "Verdict"]
    assert rows[1].index("Does not conform") == header.index("Verdict")
    assert "Example North" in rows[1] and "Send the reply" in rows[1]
    assert greensheet(folder, "check", "--strict", "--allow-doubts").exit_code == 0


def test_a_bad_submission_stops_no_other_and_a_second_run_changes_nothing(folder):
    deliver(folder, "a.xlsx", b"junk")
    deliver(folder, "b.zip", zipped({"../form.xlsx": workbook(strip())}))
    deliver(folder, "c.zip", zipped({"1.xlsx": workbook(strip()), "2.xlsx": workbook(strip())}))
    deliver(folder, "d.rar", b"Rar!")
    deliver(folder, "e.pdf", b"%PDF")
    deliver(folder, "f.zip", zipped({REPORT: b"%PDF"}))
    deliver(folder, "g.xlsx", workbook(strip("Example Forgetful")))
    send(folder, "h.zip", strip(), **{"ledger.xlsx": zipped({"a": b""})})
    said = run(folder, 1)
    assert said.count("not imported") == 7
    assert set(records(folder)) == {ID}
    assert set(contents(folder / "content/files")) == {f"{ID}/{REPORT}"}
    replies = contents(folder / "replies")
    assert set(replies) == {*(f"{name}.txt" for name in "abcdef"), "g.xlsx", "h.xlsx"}
    assert "several forms" in replies["c.txt"].decode() and "多份" in replies["c.txt"].decode()
    before = state(folder)
    assert "as before" in run(folder, 1)
    assert state(folder) == before


def test_a_fault_of_our_own_stops_no_other(folder, monkeypatch):
    send(folder, "a.zip", strip("Example Unlucky"))
    send(folder, "b.zip", strip())
    read = batch.read_submission
    monkeypatch.setattr(batch, "read_submission", lambda p: read(p) if p.stem == "b" else 1 / 0)
    assert "ZeroDivisionError" in run(folder, 1)
    assert set(records(folder)) == {ID}


def test_a_corrected_form_keeps_what_the_editor_changed(folder):
    send(folder, "mill.zip", strip(assessment={"by": "Example Friend"}))
    run(folder)
    edit(folder, "assessment: {by: Example Friend}\n", "# Rang them.\nformer_ids: [old]\n")
    edit(
        folder, "{name: Example Steel}", "{name: {en: Example Steel, zh: 示例钢铁}, region: Hebei}"
    )
    edit(folder, "base_year: 2023", "base_year: 2022")
    before = contents(folder / "content")
    run(folder)
    assert contents(folder / "content") == before

    corrected = strip(film="0.4", assessment={"by": "Example Friend"}, base_year="2024")
    del corrected["description"]
    deliver(folder, "again.xlsx", workbook(corrected))
    said = run(folder)
    ((key, record),) = records(folder).items()
    assert (key, film(record)["value"], record["base_year"]) == (ID, "0.4", "2024")
    assert film(record)["evidence"]["url"] == f"content/files/{ID}/{REPORT}"
    assert record["producer"] == {
        "name": {"en": "Example Steel", "zh": "示例钢铁"},
        "region": "Hebei",
    }
    assert (record["former_ids"], {"assessment", "description"} & record.keys()) == (["old"], set())
    assert "# Rang them." in (folder / f"content/products/{ID}.yaml").read_text("utf-8")
    assert "undoes your changes to base_year." in said
    before = state(folder)
    run(folder)
    assert state(folder) == before


def test_a_confirmation_does_not_outlive_its_figure(folder):
    send(folder, "mill.zip", strip())
    run(folder)
    edit(folder, "year: 2025\n", "year: 2025\nconfirmed: {film_mass: Seen on site}\n")
    send(folder, "mill.zip", strip(description="Other words"))
    run(folder)
    assert "confirmed" in records(folder)[ID]
    send(folder, "mill.zip", strip(film="0.4"))
    assert "undoes your changes to confirmed.film_mass" in run(folder)
    assert "confirmed" not in records(folder)[ID]


def test_a_record_written_by_hand_keeps_its_id_and_its_withdrawal(folder):
    withdrawn = {"date": "2026-09-01", "reason": "Closed"}
    by_hand = strip(link=None, withdrawn=withdrawn, assessment=ASSESSMENT)
    (folder / "content/products/own.yaml").write_text(yaml.dump(by_hand), "utf-8")
    send(folder, "mill.zip", strip(film="0.4"))
    said = run(folder)
    ((key, record),) = records(folder).items()
    assert (key, record["withdrawn"], record["assessment"]) == ("own", withdrawn, ASSESSMENT)
    assert "written by hand" in said and "Withdrawn:" not in said
    assert "The data has changed, but not this claim about it. Assessed by" in said


@pytest.mark.parametrize("changes", [{"model": "008"}, {"year": "2024"}, {"producer": "Iron"}])
def test_another_product_in_a_file_of_the_same_name_is_another_record(folder, changes):
    send(folder, "mill.zip", strip())
    run(folder)
    first = contents(folder / "content/files"), film(records(folder)[ID])
    send(folder, "mill.zip", strip(film="0.4", **changes), b"%PDF 2")
    run(folder)
    assert len(records(folder)) == 2
    assert first[0].items() <= contents(folder / "content/files").items()
    assert first[1] == film(records(folder)[ID])


def test_ids_that_would_be_alike(folder):
    send(folder, "a.zip", strip())
    send(folder, "b.zip", strip(name="Wire"))
    send(folder, "c.zip", strip("Example Steel Ltd", name="Wire"))
    run(folder)
    assert set(records(folder)) == {ID, "example-steel-wire-007-2025", f"{ID}-2"}


def test_of_two_forms_for_one_product_the_later_counts(folder):
    send(folder, "z.zip", strip())
    send(folder, "a.zip", strip(film="0.4"))
    assert "Replaces z.zip" in run(folder)
    assert film(records(folder)[ID])["value"] == "0.4"
    os.utime(folder / "inbox/z.zip")
    run(folder)
    assert film(records(folder)[ID])["value"] == "0.4"


def test_a_form_that_is_put_back_gets_its_own_reply_again(folder):
    send(folder, "mill.zip", strip())
    run(folder)
    first = contents(folder / "replies")
    send(folder, "mill.zip", strip("Example Other", link="absent.pdf", film="0.3"))
    run(folder, 1)
    os.utime(folder / "replies/mill.xlsx", (0, 0))
    send(folder, "mill.zip", strip())
    run(folder)
    assert contents(folder / "replies") == first


def test_new_evidence_takes_the_place_of_the_old(folder):
    send(folder, "mill.zip", strip())
    run(folder)
    send(folder, "mill.zip", strip(), b"%PDF 2")
    run(folder)
    assert contents(folder / "content/files") == {f"{ID}/{REPORT}": b"%PDF 2"}
    send(folder, "mill.zip", strip(link="new.pdf"), **{"new.pdf": b"%PDF 3"})
    assert "Removed, as nothing links" in run(folder)
    assert contents(folder / "content/files") == {f"{ID}/new.pdf": b"%PDF 3"}


@pytest.mark.parametrize(
    ("link", "name", "saved"),
    [
        ("C:\\Users\\mill\\b\\REPORT.pdf", "b/report.pdf", "b/report.pdf"),
        ("file:///D:/b/my%20report.pdf", "my report.pdf", "my report.pdf"),
        ("report.pdf", "report.pdf", "report.pdf"),
        ("content/files/own.pdf", "own.pdf", "own.pdf"),
        (".No: 1?.pdf", ".No: 1?.pdf", "_No_ 1_-CRC.pdf"),
        ("aux.pdf", "aux.pdf", "_aux-CRC.pdf"),
    ],
)
def test_a_link_finds_its_file_and_the_file_gets_a_portable_name(folder, link, name, saved):
    send(folder, "mill.zip", strip(link=link), **{"a/report.pdf": b"other", name: b"%PDF meant"})
    run(folder)
    ((path, data),) = contents(folder / "content/files").items()
    assert (re.sub("[0-9a-f]{8}", "CRC", path), data) == (f"{ID}/{saved}", b"%PDF meant")


def test_files_of_one_name_stay_apart_when_only_some_are_sent_again(folder):
    links = ["a/report.pdf", "b/report.pdf", "x?.pdf", "x*.pdf"]
    lca = {"attachments": [{"title": "Annex", "url": link} for link in links]}
    send(folder, "mill.zip", strip(lca=lca), **{link: link.encode() for link in links})
    run(folder)
    renamed = folder / "content/products/renamed.yaml"
    (folder / f"content/products/{ID}.yaml").rename(renamed)
    deliver(
        folder, "mill.zip", zipped({"f.xlsx": workbook(strip(lca=lca)), "A/report.pdf": b"new"})
    )
    run(folder)
    found = [folder / each["url"] for each in records(folder)["renamed"]["lca"]["attachments"]]
    assert [path.read_text() for path in found] == ["new", *links[1:]]
    assert greensheet(folder, "check", "--strict", "--allow-doubts").exit_code == 0


@pytest.mark.parametrize("link", ["report.pdf", "page.html", "申报表.xlsx"])
def test_no_guess_between_files_and_none_that_must_not_be_published(folder, link):
    others = dict.fromkeys(["a/report.pdf", "b/report.pdf", "page.html"], b"1")
    send(folder, "mill.zip", strip(link=link), **others)
    run(folder, 1)
    assert (records(folder), (folder / "content/files").exists()) == ({}, False)


def test_what_a_form_claims_comes_first(folder):
    send(folder, "a.zip", strip("Example Plain"))
    send(folder, "b.zip", strip(assessment=ASSESSMENT))
    heading, claim, *_, first_row, _, _ = run(folder).splitlines()
    assert heading.startswith("Claimed by the form")
    assert "b.zip" in claim and "Example Testing" in claim
    assert first_row.startswith("b.zip")
    alone = greensheet(folder, "import", "inbox/b.zip", "-o", "content/products/one.yaml")
    assert "Example Testing" in alone.stderr.splitlines()[1]
    assert (folder / "content/files/one" / REPORT).exists()


def test_a_form_that_is_not_imported_leaves_no_claim_to_check(folder):
    send(folder, "a.zip", strip(assessment=ASSESSMENT, link="absent.pdf"))
    table = run(folder, 1)
    assert "not imported" in table and "Check its claims" not in table


def test_an_interruption_parts_no_record_from_its_evidence(folder, monkeypatch):
    send(folder, "mill.zip", strip())
    replace = os.replace

    def interrupted(*paths):
        replace(*paths)
        signal.raise_signal(signal.SIGTERM)

    with monkeypatch.context() as patch:
        patch.setattr(os, "replace", interrupted)
        run(folder, 128 + signal.SIGTERM)
    assert set(records(folder)) == {ID}
    assert greensheet(folder, "check", "--strict", "--allow-doubts").exit_code == 0
    run(folder)
    assert set(contents(folder / "replies")) == {"mill.xlsx"}


@pytest.mark.parametrize(
    "arguments",
    [
        "inbox",
        "inbox --reports inbox",
        "inbox --reports docs/replies",
        "inbox --reports replies -o a.yaml",
        ". --reports replies",
    ],
)
def test_wrong_calls(folder, arguments):
    send(folder, "mill.zip", strip())
    assert greensheet(folder, "import", *arguments.split()).exit_code == 2
    assert records(folder) == {}
