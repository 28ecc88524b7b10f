"""Keeps compiled templates between builds. Compiling them is a quarter of a short build.

They are code, so they do not go in the cache's folder, which may be shared. They go in the folder
that Jinja keeps for each user among the system's temporary files, which no one else can write.
"""

from contextlib import suppress
from pathlib import Path

from jinja2 import Environment
from jinja2.bccache import Bucket, FileSystemBytecodeCache

from greensheet.building.cache import Cache
from greensheet.catalogue.cache.packing import digest


def keep_compiled(environment: Environment, cache: Cache, overrides: Path | None) -> None:
    if cache.is_on:
        with suppress(OSError, RuntimeError):  # there is no such folder that is safe
            syntax = environment.trim_blocks, environment.lstrip_blocks, environment.autoescape
            salt = [cache.code, sorted(environment.extensions), repr(syntax)]
            environment.bytecode_cache = TemplateCache(salt, overrides)


class TemplateCache(FileSystemBytecodeCache):
    def __init__(self, salt: object, overrides: Path | None) -> None:
        super().__init__(pattern="greensheet-%s.cache")
        self._salt, self._overrides = salt, overrides

    def get_source_checksum(self, source: str) -> str:
        return digest([self._salt, source]).hex()

    def load_bytecode(self, bucket: Bucket) -> None:
        with suppress(Exception):  # a file can be damaged in any way
            super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: Bucket) -> None:
        # Jinja runs some filters as it compiles, and a publisher's may give today's date.
        file = Path(bucket.code.co_filename if bucket.code else "")
        if not (self._overrides and file.is_relative_to(self._overrides)):
            with suppress(OSError):
                super().dump_bytecode(bucket)
