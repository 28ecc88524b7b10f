"""The files in a zip, by the names that their sender gave them."""

import re
import struct
import unicodedata
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

from greensheet.model.text import msg
from greensheet.reading.errors import Unreadable, quoted

OUTSIDE = re.compile(r"^/|^[A-Za-z]:|(?:^|/)\.\.(?:/|$)")
HAS_PASSWORD, HAS_UTF8_NAME = 0x1, 0x800  # among the flags of a zip's entry
UNICODE_PATH = 0x7075  # the extra field that repeats an entry's name in UTF-8


@contextmanager
def opened_zip(data: bytes) -> Iterator[ZipFile]:
    try:
        yield ZipFile(BytesIO(data))
    except (BadZipFile, EOFError, NotImplementedError, ValueError, zlib.error):
        message = msg("The zip is damaged or cut short. Pack the files again.")
        raise Unreadable("bad-zip", message) from None


def entry_names(entries: list[ZipInfo]) -> tuple[list[str], list[str]]:
    """The entries' names as they are likeliest meant, and as they may be meant too."""
    stored = [_stored_name(entry) for entry in entries]
    readings = [
        [_path(name if isinstance(name, str) else name.decode(code, "replace")) for name in stored]
        for code in _encodings(b"\n".join(name for name in stored if isinstance(name, bytes)))
    ]
    if outside := next(filter(OUTSIDE.search, readings[0]), None):
        message = msg(
            "The zip names a path outside itself: {path}. Pack the files again.",
            path=quoted(outside),
        )
        raise Unreadable("outside-path", message)
    return readings[0], readings[-1]


def read_entry(archive: ZipFile, entry: ZipInfo) -> bytes:
    if entry.flag_bits & HAS_PASSWORD or entry.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
        message = msg("The zip has a password or unusual compression. Pack a plain zip.")
        raise Unreadable("bad-zip", message)
    with archive.open(entry) as file:
        # With a size, no more than that is unpacked, whatever the entry really holds.
        return file.read(entry.file_size + 1)


def _stored_name(entry: ZipInfo) -> str | bytes:
    """Bytes, if the zip does not say how they are encoded."""
    if entry.flag_bits & HAS_UTF8_NAME:
        return entry.orig_filename
    raw, extra = entry.orig_filename.encode("cp437"), entry.extra
    # The checksum shows that the entry was not renamed after the field was written.
    start = struct.pack("<BI", 1, zlib.crc32(raw))
    while len(extra) >= 4:
        kind, size = struct.unpack_from("<HH", extra)
        field, extra = extra[4 : 4 + size], extra[4 + size :]
        if kind == UNICODE_PATH and field.startswith(start) and field != start:
            return field.removeprefix(start).decode()
    return raw


def _encodings(names: bytes) -> list[str]:
    """A Mac writes unmarked names in UTF-8, and Chinese Windows in GBK. Some bytes are both."""
    texts = {}
    for encoding in ("utf-8", "gb18030", "gb2312"):
        with suppress(UnicodeDecodeError):
            texts[encoding] = names.decode(encoding)
    fitting: list[str] = [each for each in ("utf-8", "gb18030") if each in texts] or ["gb18030"]
    # Read as UTF-8, common Chinese words turn into letters that come before U+0800: 图片 is ͼƬ.
    is_chinese = "gb2312" in texts and max(texts.get("utf-8", ""), default="") < "\u0800"
    return fitting[::-1] if is_chinese else fitting


def _path(name: str) -> str:
    return unicodedata.normalize("NFC", name).replace("\\", "/").removeprefix("./")
