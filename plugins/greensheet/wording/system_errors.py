"""A file that cannot be read or written, in words."""

import errno
import sys
from os import PathLike, fsdecode

from greensheet.model.system_errors import os_reason
from greensheet.model.text import Message, msg
from greensheet.reading.files import readable


class WriteFailed(OSError):
    """Names the file that the user asked for, and not a temporary one or its folder."""

    def __init__(self, path: "str | PathLike[str]", cause: OSError) -> None:
        super().__init__(cause.errno, cause.strerror, str(path))


def failure(error: OSError) -> Message:
    if not isinstance(error.filename, str | bytes | PathLike):
        return msg("The command could not finish: {reason}.", reason=os_reason(error))
    values = {"path": readable(fsdecode(error.filename)), "reason": os_reason(error)}
    if not isinstance(error, WriteFailed):
        return msg("Cannot use {path}: {reason}.", **values)
    # Windows gives this for a file that another program holds open.
    if sys.platform == "win32" and error.errno == errno.EACCES:
        return msg(
            "Cannot write {path}: {reason}. If it is open in Excel or another program, close it "
            "and try again.",
            **values,
        )
    return msg("Cannot write {path}: {reason}.", **values)
