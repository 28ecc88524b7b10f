"""Submissions as mills send them, and the runtime that checks them in a browser."""

import os
from functools import cache
from io import BytesIO
from itertools import count
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from greensheet.wording.language import Language
from greensheet.workbook.writing.form_file import write_workbook
from helpers.support import ROOT
from helpers.workbooks import STRIP, rules
from helpers.yaml_files import as_texts

RUNTIME = ROOT / "node_modules" / "pyodide"
NO_RUNTIME = "Pyodide is not in node_modules/. `make pyodide` fetches it."
REPORT = "检测报告.pdf"
UNMET = {"b": {"met": False}}
_seconds = count(1_700_000_000)


def strip(producer="Example Steel", link=REPORT, film="0.35", **changes):
    """A small record as data. One row's evidence links to `link`."""
    record = as_texts(_strip_text())
    evidence = {"title": "Test report 1", "url": link} if link else "Test report 1"
    record["indicators"] = {"film_mass": {"value": film, "evidence": evidence}}
    record |= {"producer": {"name": producer}, "example": True, "requirements": {}, "lca": {}}
    return record | changes


@cache
def _strip_text():
    return STRIP.read_bytes()


def workbook(record, code="en"):
    return write_workbook(
        rules().standard(record["standard"]), rules().library, Language(code), record
    )


class UnmarkedName(ZipInfo):
    """An entry whose name is in an encoding that the zip does not state."""

    __slots__ = ("encoding",)

    def _encodeFilenameFlags(self):
        return self.filename.encode(self.encoding), self.flag_bits


def zipped(files, encoding=None):
    data = BytesIO()
    with ZipFile(data, "w") as archive:
        for name, content in files.items():
            entry = UnmarkedName(name) if encoding else ZipInfo(name)
            if encoding:
                entry.encoding = encoding
            archive.writestr(entry, content, ZIP_DEFLATED)
    return data.getvalue()


def deliver(folder, name, data):
    """Saves it in the inbox, later than all before it."""
    path = folder / "inbox" / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(data)
    os.utime(path, (next(_seconds),) * 2)
    return path
