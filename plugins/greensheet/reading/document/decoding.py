"""A file's bytes as text, whichever editor saved it."""

import codecs
import re
from math import ceil
from os import SEEK_END
from pathlib import Path

from greensheet.model.problem import Place
from greensheet.model.text import msg
from greensheet.reading.errors import Unreadable
from greensheet.reading.system_errors import os_reason

MB = MAX_BYTES = 1024 * 1024
ARCHIVE = b"PK\x03\x04"
BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# Wide ranges of characters are slow to compile, so these wait for a file that needs them.
# What ordinary Chinese in GBK turns into when, by chance, its bytes are also valid UTF-8.
GBK_AS_UTF8 = "[\u00d8-\u00f6\u00f8-\u0390\u03cf-\u07ff]"
REAL_WORD = "[\u0400-\u045f]{3}|[\u0590-\u06ff]{4}|[A-Za-z][\u00c0-\u036f]|[\u00c0-\u02ff][A-Za-z]"
THREE_BYTE_CHARACTER = r"[^\x00-\u07ff\ufffd-\U0010ffff]"
IDEOGRAPH = "[\u4e00-\u9fff]"


def read_bytes(path: Path, limit: int = MAX_BYTES) -> bytes:
    try:
        if not path.is_file() and path.exists():
            raise Unreadable("unreadable", msg("This is not a regular file. Remove it."))
        with path.open("rb") as file:
            data = file.read(limit + 1)
            size = file.seek(0, SEEK_END) if len(data) > limit else len(data)
    except OSError as error:
        message = msg("The file cannot be read: {reason}.", reason=os_reason(error))
        raise Unreadable("unreadable", message) from None
    check_size(size, limit)
    return data


def check_size(size: int, limit: int) -> None:
    if size > limit:
        message = msg(
            "The file is {size} MB, which is over {limit} MB. Make it smaller.",
            size=megabytes(size),
            limit=limit // MB,
        )
        raise Unreadable("too-large", message)


def megabytes(size: int) -> str:
    """Rounded up, so that a size over a limit never reads as the limit."""
    return f"{ceil(size * 10 / MB) / 10:.1f}"


def decode(data: bytes) -> str:
    if data.startswith(ARCHIVE):
        message = msg("This is a workbook or another archive, not YAML. Use `greensheet import`.")
        raise Unreadable("encoding", message)
    declared = _declared_encoding(data)
    try:
        text = data.decode(declared or "utf-8")
    except UnicodeDecodeError as error:
        if not declared and not _mostly_utf8(data) and (chinese := _as_chinese(data)):
            return chinese
        before = data[: error.start].decode(declared or "utf-8", "replace")
        place = Place(before.count("\n") + 1, len(before) - before.rfind("\n"))
        message = msg("This is not UTF-8, UTF-16 or GBK text. Retype it and save as UTF-8.")
        raise Unreadable("encoding", message, place) from None
    if not declared and not text.isascii() and _is_gbk_by_chance(text):
        return _as_chinese(data) or text
    return text


def _declared_encoding(data: bytes) -> str | None:
    for mark, encoding in BYTE_ORDER_MARKS.items():
        if data.startswith(mark):
            return encoding
    if len(data) > 1 and 0 in data[:2]:
        return "utf-16-be" if data[0] == 0 else "utf-16-le"
    return None


def _mostly_utf8(data: bytes) -> bool:
    """UTF-8 with a damaged byte must not be read as GBK, which would garble all of it."""
    text = data.decode("utf-8", "replace")
    return len(re.findall(THREE_BYTE_CHARACTER, text)) > text.count("\ufffd")


def _is_gbk_by_chance(text: str) -> bool:
    if re.search(THREE_BYTE_CHARACTER, text) or not re.search(GBK_AS_UTF8, text):
        return False
    return not re.search(REAL_WORD, text)


def _as_chinese(data: bytes) -> str | None:
    """Western text decodes as GB18030 too, but into rare characters."""
    try:
        text = data.decode("gb18030")
    except UnicodeDecodeError:
        return None
    ideographs = "".join(re.findall(IDEOGRAPH, text))
    common = len(ideographs.encode("gb2312", "ignore")) // 2
    return text.removeprefix("\ufeff") if common * 2 >= len(ideographs) else None
