"""Makes and stages the outputs that a site lacks, and passes over those that it has.

After a build, the cache gets a receipt for each output: a digest of what it depends on and of its
files' stamps. An output with a receipt is neither made nor read. Any other is made and compared
with the site, so a file that someone has edited or removed is put right.
"""

from collections.abc import Iterable, Sequence
from stat import S_ISREG

from greensheet.building.build import Build, Finish
from greensheet.building.staging import Staging, Stamp, save
from greensheet.catalogue.cache.packing import digest
from greensheet.publish.site import Output
from greensheet.reading.files import on_disk


class SiteWriter:
    def __init__(self, build: Build, staging: Staging, stages_all: bool) -> None:
        """`stages_all` is for plugins that go on to read or rewrite the whole staged site."""
        self.build, self.staging, self.stages_all = build, staging, stages_all
        self._staged = staging.staged()  # by MkDocs; a file of ours replaces one of these
        self.size = sum(size for mode, size, *_ in self._staged.values() if S_ISREG(mode))
        self._cache_key = ["receipts", str(staging.site)]
        self._receipts: list[bytes] = []
        self._made: list[tuple[bytes, list[str]]] = []  # each output's key and files

    def write(self, outputs: Sequence[Output], finish: Finish, frame: object) -> None:
        """`frame` is what `finish` depends on."""
        build, found, frame = self.build, self.staging.found, digest(frame)
        earlier = set(() if self.stages_all else build.cache.get(self._cache_key) or ())
        wanted = []
        for output in outputs:
            names = [on_disk(build.site.settings.output_path(each)) for each in output.sources]
            key = digest([build.key(output), frame])
            receipt = _receipt(key, map(found.get, names)) if earlier else b""
            if receipt in earlier and self._staged.keys().isdisjoint(names):
                self._receipts.append(receipt)
                self.staging.kept.update(names)
                self.size += sum(found[name][1] for name in names)
            else:
                self._made.append((key, names))
                wanted.append(output)
        for name, size, is_kept in build.write(wanted, finish, self._stage):
            self.size += size
            if is_kept:
                self.staging.kept.add(name)

    def keep_receipts(self) -> None:
        """Call this once the staged files are installed."""
        if self.stages_all:  # the files may no longer be as they were made
            return
        made = (_receipt(key, map(self.staging.installed, names)) for key, names in self._made)
        self.build.cache.put(self._cache_key, [*self._receipts, *made])

    def _stage(self, name: str, data: bytes) -> tuple[str, int, bool]:
        """Return the file's name and size, and whether the site has it. A worker may run this."""
        stored = on_disk(name)
        is_kept = (
            not self.stages_all and stored not in self._staged and self.staging.holds(stored, data)
        )
        if not is_kept:
            save(self.staging.folder, name, data)
        return stored, len(data), is_kept


def _receipt(key: bytes, stamps: Iterable[Stamp | None]) -> bytes:
    return digest([key, *(list(each or ()) for each in stamps)])
