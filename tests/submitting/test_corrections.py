"""An import loses no work: it applies nothing twice, and asks where a form has two readings.

A record in YAML stands in for the workbook wherever that makes no difference, as it is quicker.
"""

import os
import shutil
from pathlib import Path

import pytest
import yaml

from greensheet.submitting.submission import read_submission
from helpers.sites import contents
from helpers.submissions import REPORT, deliver, strip, workbook, zipped
from helpers.support import ROOT, greensheet
from helpers.workbooks import as_texts, parts, replaced

ID = "example-steel-007-2025"
RECORD, EVIDENCE = f"content/products/{ID}.yaml", f"content/files/{ID}/{REPORT}"


@pytest.fixture
def folder(tmp_path):
    for name in ("standards/ybt-4870-2020.yaml", *(f"datasets/{p.name}" for p in DATASETS)):
        (tmp_path / "content" / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / "content" / name, tmp_path / "content" / name)
    return tmp_path


DATASETS = list((ROOT / "content/datasets").iterdir())


def text(**changes):
    return yaml.dump(strip(**changes), allow_unicode=True).encode()


def send(folder, file="mill.zip", evidence=b"%PDF 1", link=REPORT, **changes):
    return deliver(folder, file, zipped({"a.yaml": text(link=link, **changes), link: evidence}))


def run(folder, *choice, status=0):
    result = greensheet(folder, "import", *(choice or ["inbox"]), "--reports", "replies")
    assert result.exit_code == status, result.output
    return result.stdout


def held(folder):
    """What a run says that must write nothing."""
    before = contents(folder / "content")
    said = run(folder, status=1)
    assert contents(folder / "content") == before
    return said


def films(folder):
    found = {p.stem: as_texts(p.read_bytes()) for p in (folder / "content/products").iterdir()}
    return {key: each["indicators"]["film_mass"]["value"] for key, each in found.items()}


def edit(folder, old, new):
    before = (folder / RECORD).read_text("utf-8")
    assert old in before
    (folder / RECORD).write_text(before.replace(old, new, 1), "utf-8")


def test_an_old_form_undoes_no_correction_however_it_comes_again(folder):
    first = send(folder, link="old.pdf").read_bytes()
    run(folder)
    send(folder, film="0.4", link="new.pdf")
    run(folder)
    before = contents(folder / "content")
    deliver(folder, "mill (1).zip", first)
    deliver(folder, "alone.yaml", text(link="old.pdf"))
    assert run(folder).count("as before") == 3
    assert contents(folder / "content") == before
    send(folder, "repacked.zip", b"%PDF other", link="old.pdf")
    assert "It is older" in held(folder)


@pytest.mark.parametrize("choice", [(), ("inbox/mill.zip", "--corrects", ID)])
def test_a_correction_adds_to_what_is_confidential_and_lifts_nothing(folder, choice):
    send(folder, confidential=["inventory"])
    run(folder)
    send(folder, film="0.4", confidential=["files"])
    run(folder, *choice)
    assert films(folder) == {ID: "0.4"}
    assert as_texts((folder / RECORD).read_bytes())["confidential"] == ["inventory", "files"]
    (reply,) = (folder / "replies").iterdir()
    assert "It stays confidential" in reply.read_text("utf-8")


def test_lower_figures_under_the_same_assessment_are_the_first_claim(folder):
    assessed = {"by": "Example Testing"}
    send(folder, assessment=assessed)
    run(folder)
    send(folder, film="0.3", assessment=assessed)
    send(folder, "another.zip", producer="Another Steel", assessment=assessed)
    _, stale, new, *_ = run(folder).splitlines()
    assert "mill.zip: The data has changed, but not this claim" in stale
    assert new == "  another.zip: Assessed by: Example Testing"


def test_an_older_draft_waits_for_the_editors_word(folder):
    send(folder)
    run(folder)
    os.utime(send(folder, "draft.zip", film="0.2"), (10**9, 10**9))
    assert f"Delete it, or add --corrects {ID}" in held(folder)
    assert set(contents(folder / "replies")) == {"mill.txt"}
    run(folder, "inbox/draft.zip", "--corrects", ID)
    assert run(folder).count("as before") == 2
    assert films(folder) == {ID: "0.2"}


def test_a_workbook_is_as_old_as_its_last_saving_and_not_its_download(folder):
    def saved_on(day, film):
        stamp = f'<modified xmlns="http://purl.org/dc/terms/">{day}T08:00:00Z</modified>'
        form = workbook(strip(link=None, film=film))
        return replaced(form, ("</cp:coreProperties>", f"{stamp}</cp:coreProperties>"))

    deliver(folder, "final.xlsx", saved_on("2023-05-02", "0.4"))
    deliver(folder, "draft.xlsx", saved_on("2023-05-01", "0.2"))
    assert "It is older" in run(folder, status=1)
    assert films(folder) == {ID: "0.4"}


def test_what_was_imported_under_a_chosen_id_is_remembered_too(folder):
    send(folder)
    greensheet(folder, "import", "inbox/mill.zip", "-o", RECORD)
    edit(folder, "0.35", "0.36")
    assert "as before" in run(folder)
    assert films(folder) == {ID: "0.36"}


def test_a_record_of_the_last_release_still_knows_its_zip(folder):
    digest = read_submission(send(folder)).digest
    run(folder)
    body = (folder / RECORD).read_text("utf-8").partition("# Imported")[0].replace("0.35", "0.36")
    (folder / RECORD).write_text(f"{body}# Imported from mill.zip ({digest})\n", "utf-8")
    assert "as before" in run(folder)


@pytest.mark.parametrize(
    ("changes", "choice", "count"),
    [
        ({"model": "008"}, ["--new"], 2),
        ({"model": None, "film": "0.4"}, ["--corrects", ID], 1),
        ({"year": "2024"}, ["--new"], 2),
        ({"producer": "Example Iron"}, ["--corrects", ID], 1),
    ],
)
def test_a_form_that_differs_in_one_name_has_two_readings(folder, changes, choice, count):
    send(folder)
    run(folder)
    send(folder, **changes)
    assert f"Does it correct {ID}? Choose with --corrects or --new." in held(folder)
    for _ in range(2):
        run(folder, "inbox/mill.zip", *choice)
    assert "as before" in run(folder)
    assert len(films(folder)) == count


def test_a_renewal_form_that_is_copied_for_another_product(folder):
    send(folder)
    send(folder, "next.zip", year="2026", replaces=ID, film="0.3")
    run(folder)
    send(folder, "wire.zip", year="2026", replaces=ID, name="Wire", model="W", film="0.2")
    assert "Does it correct example-steel-007-2026?" in held(folder)


def test_one_product_from_two_sites(folder):
    for site in ("East", "West"):
        record = strip(link=None) | {"producer": {"name": "Example Steel", "site": site}}
        deliver(folder, f"{site}.yaml", yaml.dump(record).encode())
    assert "Does it correct" in run(folder, status=1)


def test_folders_whose_names_differ_after_a_dot(folder):
    for model in ("PF-1.5", "PF-1.8"):
        deliver(folder, f"{model}/a.yaml", text(link=None, model=model))
    run(folder)
    assert len(films(folder)) == len(contents(folder / "replies")) == 2


@pytest.mark.parametrize("old", ["007", "Example strip, zh: 示例钢带", "Example Steel"])
def test_a_name_that_the_editor_tidied_still_finds_its_record(folder, old):
    send(folder)
    run(folder)
    edit(folder, old, "Tidy")
    send(folder, "again.zip", film="0.4")
    run(folder)
    assert films(folder) == {ID: "0.4"} and "Tidy" in (folder / RECORD).read_text("utf-8")


def test_a_year_that_the_editor_corrected_may_come_again_as_itself(folder):
    send(folder)
    run(folder)
    edit(folder, "\nyear: 2025", "\nyear: 2024")
    send(folder, "again.zip", film="0.4")
    assert "Does it correct" in held(folder)


def test_redacted_evidence_is_replaced_only_on_the_editors_word(folder):
    send(folder)
    run(folder)
    (folder / EVIDENCE).write_bytes(b"redacted")
    send(folder, film="0.4")
    assert f"Kept your changes to {EVIDENCE}" in run(folder)
    assert (films(folder), (folder / EVIDENCE).read_bytes()) == ({ID: "0.4"}, b"redacted")
    send(folder, link="other.pdf")
    assert EVIDENCE in held(folder)
    send(folder, film="0.4", evidence=b"%PDF 2")
    assert EVIDENCE in held(folder)
    assert f"undoes your changes to {EVIDENCE}" in run(folder, "inbox/mill.zip", "--corrects", ID)
    assert (folder / EVIDENCE).read_bytes() == b"%PDF 2"


@pytest.mark.parametrize(
    "typed",
    [
        "withdrawm: {date: 2026-09-01, reason: Closed}",
        "withdrawn: {date: 2026-19-01, reason: Closed}",
        "withdrawn: {date: 2026-09-01, reson: Closed}",
        "withdrawn: {date: 2026-09-01, reason: Closed",
    ],
)
def test_a_record_with_a_typing_mistake_is_not_merged(folder, typed):
    send(folder)
    run(folder)
    edit(folder, "\nyear: 2025\n", f"\nyear: 2025\n{typed}\n")
    send(folder, film="0.4")
    assert f"Correct its record, and import again. {RECORD}:" in held(folder)


def test_force_names_a_withdrawal_that_it_could_not_read(folder):
    send(folder)
    run(folder)
    edit(folder, "\nyear: 2025\n", "\nyear: 2025\nwithdrawm: {reason: Closed}\n")
    result = greensheet(folder, "import", "inbox/mill.zip", "-o", RECORD, "--force")
    assert "has: withdrawm" in result.stderr


def test_no_reply_stands_under_another_mills_name(folder):
    def whose():
        found = {name: b"".join(parts(data).values()) for name, data in contents(replies).items()}
        return {name: "AB"[b"Mill B" in data] for name, data in found.items()}

    replies = folder / "replies"
    first, second = (workbook(strip(name, link=None)) for name in ("Mill A", "Mill B"))
    deliver(folder, "form/a.xlsx", first)
    run(folder)
    deliver(folder, "form.xlsx", second)
    run(folder)
    assert whose() == {"form.folder.xlsx": "A", "form.xlsx.xlsx": "B"}
    shutil.rmtree(folder / "inbox/form")
    (replies / "form.folder.xlsx").rename(replies / "form.xlsx")
    run(folder)
    assert whose() == {"form.xlsx": "B"}


@pytest.mark.parametrize(
    ("link", "meant"),
    [("a.pdf", b"beside"), ("C:\\work\\A.pdf", b"beside"), ("../a.pdf", b"above")],
)
def test_a_link_starts_from_the_forms_folder(folder, link, meant):
    files = {"x/a.pdf": b"beside", "x/a.yaml": text(link=link), "a.pdf": b"above"}
    deliver(folder, "mill.zip", zipped(files))
    run(folder)
    assert list(contents(folder / "content/files").values()) == [meant]


@pytest.mark.parametrize(("name", "encoding"), [("图片.pdf", "gbk"), ("café.pdf", "utf-8")])
def test_the_links_settle_how_a_zips_names_are_read(folder, name, encoding):
    deliver(folder, "mill.zip", zipped({"a.yaml": text(link=name), name: b"%PDF"}, encoding))
    run(folder)
    assert set(contents(folder / "content/files")) == {f"{ID}/{name}"}


class Killed(BaseException):
    pass


@pytest.mark.parametrize("steps", range(4))
def test_the_next_run_finishes_one_that_was_killed(folder, monkeypatch, steps):
    send(folder, link="old.pdf")
    run(folder)
    send(folder, link="new.pdf")
    done = []

    def until_killed(change):
        def step(*arguments, **options):
            done.append(arguments)
            if len(done) > steps:
                raise Killed
            return change(*arguments, **options)

        return step

    with monkeypatch.context() as patch, pytest.raises(Killed):
        for name in ("unlink", "replace"):
            patch.setattr(Path, name, until_killed(getattr(Path, name)))
        run(folder)
    run(folder)
    assert set(contents(folder / "content/files")) == {f"{ID}/new.pdf"}
    assert list(folder.rglob("*.tmp")) == []
    assert greensheet(folder, "check", "--strict", "--allow-doubts").exit_code == 0


@pytest.mark.parametrize("options", ["--new", "--new --corrects a --reports replies"])
def test_wrong_choices(folder, options):
    assert greensheet(folder, "import", send(folder), *options.split()).exit_code == 2
