"""Zips and folders as they come from Windows and from a Mac."""

import struct
import unicodedata
from io import BytesIO
from zipfile import ZipFile, ZipInfo
from zlib import crc32

import pytest
from openpyxl import Workbook

from greensheet.reading.errors import Unreadable
from greensheet.submitting.importing import import_submission
from greensheet.submitting.submission import MB, read_submission, unpack
from greensheet.wording.language import ENGLISH
from helpers.submissions import REPORT, deliver, zipped
from helpers.workbooks import rules


def refusal(name, data):
    with pytest.raises(Unreadable) as raised:
        unpack(name, data)
    return raised.value


@pytest.mark.parametrize("encoding", [None, "gbk", "utf-8"])
def test_chinese_names(encoding):
    # In GBK the second byte of 淺 is a backslash, and 煤 is valid UTF-8 for ú.
    files = {f"申报/{REPORT}": b"1", "申报/淺色.pdf": b"2", "煤.pdf": b"3"}
    assert unpack("a.zip", zipped(files, encoding)).files == files


def test_what_a_mac_and_windows_add_is_left_out():
    names = ["a/", "__MACOSX/a/._b.xlsx", "a/.DS_Store", "a/~$b.xlsx", "a\\Thumbs.db", "a\\b.xlsx"]
    files = dict.fromkeys([*names, unicodedata.normalize("NFD", "./é.pdf")], b"")
    assert list(unpack("a.ZIP", zipped(files, "utf-8")).files) == ["a/b.xlsx", "é.pdf"]


@pytest.mark.parametrize("name", ["../a.pdf", "a/../../a.pdf", "..\\a.pdf", "/a.pdf", "C:\\a.pdf"])
def test_a_path_outside_the_zip(name):
    assert refusal("a.zip", zipped({"b.xlsx": b"", name: b""})).code == "outside-path"


def test_sizes_past_the_limits_are_named():
    large = refusal("a.zip", zipped({"a.pdf": bytes(60 * MB), "b.pdf": bytes(41 * MB)}))
    assert (large.code, large.message.values["size"]) == ("too-large", "101.0")
    many = refusal("a.zip", zipped({f"{number}.pdf": b"" for number in range(501)}))
    assert (many.code, many.message.values["count"]) == ("too-large", 501)


def test_a_zip_that_is_cut_spoilt_or_locked():
    good = zipped({"a.xlsx": b"some words" * 50})
    flags = good.index(b"PK\x01\x02") + 8
    locked = good[:flags] + b"\x01" + good[flags + 1 :]
    for data in (b"", good[:-30], good[:40] + b"\xff\xff" + good[42:], locked):
        assert refusal("a.zip", data).code == "bad-zip"
    assert "password" in refusal("a.zip", locked).message.template


def test_the_digest_is_of_the_files_and_not_of_their_packing(tmp_path):
    files = {"form.xlsx": b"1", REPORT: b"2"}
    for name, data in files.items():
        deliver(tmp_path, f"loose/{name}", data)
    deliver(tmp_path, "wrapped/mail.zip", zipped(files, "gbk"))
    (tmp_path / "inbox/loose/link.pdf").symlink_to(tmp_path / "inbox/wrapped/mail.zip")
    digests = {read_submission(path).digest for path in (tmp_path / "inbox").iterdir()}
    assert digests == {unpack("a.zip", zipped(files)).digest}
    assert unpack("a.zip", zipped(files | {REPORT: b"3"})).digest not in digests


def test_short_names_that_are_both_gbk_and_utf8():
    files = {"目录/图片.pdf": b"1"}
    assert unpack("a.zip", zipped(files, "gbk")).files == files


@pytest.mark.parametrize(("checked", "name"), [(b"??.pdf", "檢測.pdf"), (b"renamed", "??.pdf")])
def test_the_unicode_path_field_counts_while_its_checksum_holds(checked, name):
    entry, data = ZipInfo("??.pdf"), BytesIO()
    field = struct.pack("<BI", 1, crc32(checked)) + "檢測.pdf".encode()
    entry.extra = struct.pack("<HHBHH", 0x5455, 1, 0, 0x7075, len(field)) + field
    with ZipFile(data, "w") as archive:
        archive.writestr(entry, b"1")
    assert list(unpack("a.zip", data.getvalue()).files) == [name]


def test_two_files_whose_names_read_alike():
    names = ["é.pdf", unicodedata.normalize("NFD", "é.pdf")]
    assert refusal("a.zip", zipped({name: name.encode() for name in names})).code == "same-name"
    assert list(unpack("a.zip", zipped(dict.fromkeys(names, b"1"))).files) == ["é.pdf"]


def test_a_word_file_is_not_taken_for_an_old_workbook():
    assert refusal("a.doc", b"\xd0\xcf\x11\xe0" + bytes(600)).code == "not-a-submission"


def test_an_error_in_a_zip_names_the_form_and_not_its_evidence():
    Workbook().save(evidence := BytesIO())
    files = {"a.xlsx": evidence.getvalue(), "form.xlsx": b"PK cut short"}
    problems = import_submission(unpack("mill.zip", zipped(files)), rules(), None).problems
    assert [ENGLISH.say(each.message).partition(":")[0] for each in problems] == ["form.xlsx"]
