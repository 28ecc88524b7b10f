"""What the operating system refuses, in our own words. Its own are in one language only."""

import errno

from greensheet.model.text import Message, msg

REASONS = {
    errno.EACCES: msg("permission is denied"),
    errno.EPERM: msg("permission is denied"),
    errno.EBUSY: msg("another program is using it"),
    errno.ENOENT: msg("there is no such file or folder"),
    errno.EISDIR: msg("it is a folder"),
    errno.ENOTDIR: msg("a file is in the place of a folder"),
    errno.EEXIST: msg("something else has its name, or that of its folder"),
    errno.ENOSPC: msg("the disk is full"),
    errno.EDQUOT: msg("the disk is full"),
    errno.EFBIG: msg("it is too large"),
    errno.EROFS: msg("the disk is read-only"),
    errno.ENAMETOOLONG: msg("its name is too long"),
    errno.EINVAL: msg("the system does not allow its name"),
    errno.ELOOP: msg("its links form a loop"),
}


def os_reason(error: OSError) -> Message:
    code = error.errno or 0
    return REASONS.get(code) or msg("system error {code}", code=errno.errorcode.get(code, code))
