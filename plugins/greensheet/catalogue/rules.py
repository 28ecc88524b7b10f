"""A catalogue's standards and datasets. A standard is read when it is first needed."""

from collections.abc import Mapping
from functools import cached_property, lru_cache
from hashlib import sha256
from pathlib import Path

from greensheet.model.problem import Problem
from greensheet.model.standard import Standard
from greensheet.reading.document.decoding import read_bytes
from greensheet.reading.document.schema_check import base_checker
from greensheet.reading.document.tree import Document
from greensheet.reading.document.yaml_tree import parse_yaml
from greensheet.reading.errors import Unreadable
from greensheet.reading.files import CONTENT, by_id, is_yaml, label, walk
from greensheet.reading.record.reader import RecordReader
from greensheet.reading.rules.library import Library
from greensheet.reading.rules.standard import read_standard
from greensheet.reading.today import today

PACKAGE = Path(__file__).parents[1]
# A file's name in messages, and its bytes.
Source = tuple[str, bytes | Unreadable]


def shipped_content() -> Path:
    """Find this release's standards and datasets: in the wheel, or beside a checkout's code."""
    in_wheel = PACKAGE / "shipped"
    return in_wheel if in_wheel.is_dir() else PACKAGE.parents[1] / CONTENT


class Rules:
    def __init__(
        self, root: Path, content: Path | None = None, day: str = "", earlier: "Rules | None" = None
    ) -> None:
        """Files that have not changed since `earlier` read them are not read again."""
        self.root = root.resolve()
        self.content = content or self.root / CONTENT
        self.today = day or today()
        self.problems: list[Problem] = []
        self.standard_files, datasets = self.files("standards"), self.files("datasets")
        self.digest = sha256()  # of the names and bytes of the standards and datasets
        self._sources = {key: self._source(path) for key, path in self.standard_files.items()}
        self.library, problems = _library(tuple((k, self._source(p)) for k, p in datasets.items()))
        self.problems += problems
        self._standards: dict[str, Standard | None] = {}
        self._works: dict[str, Source] = {}
        self._readers: dict[str, RecordReader] = {}
        if earlier and not earlier.problems and earlier.digest.digest() == self.digest.digest():
            self.library, self._standards = earlier.library, earlier._standards

    def __reduce__(self) -> tuple[type["Rules"], tuple[Path, Path, str]]:
        """A spawned worker reads the files for itself."""
        return Rules, (self.root, self.content, self.today)

    def files(self, kind: str) -> dict[str, Path]:
        files, problems = by_id(filter(is_yaml, walk(self.content / kind)), self.root)
        self.problems += problems
        return files

    @cached_property
    def works_files(self) -> dict[str, Path]:
        return self.files("works")

    def works_document(self, works_id: str) -> tuple[Document, bool]:
        return _parse(*self._works_source(works_id))

    def works_digest(self, works_id: str) -> str:
        """It changes with the file, or with the list of files if none has just this id."""
        if works_id not in self.works_files:
            return repr([(key, self.works_digest(key)) for key in self.works_files])
        file, data = self._works_source(works_id)
        return file + (sha256(data).hexdigest() if isinstance(data, bytes) else data.code)

    def reread_works(self) -> None:
        vars(self).pop("works_files", None)
        self._works.clear()

    def _works_source(self, works_id: str) -> Source:
        """Read once, so that all of a works' products see the same bytes."""
        if works_id not in self._works:
            self._works[works_id] = _read(self.works_files[works_id], self.root)
        return self._works[works_id]

    def holds_content(self, path: Path) -> bool:
        """Tell whether a path is the content folder or the catalogue's root."""
        return self.content.parent == self.root and path.resolve() in (
            self.root,
            self.content.resolve(),
        )

    def standard(self, standard_id: str) -> Standard | None:
        """Return a standard, or None if its file has errors."""
        if standard_id not in self._standards:
            standard, problems = _standard(standard_id, self._sources[standard_id], self.library)
            self._standards[standard_id] = standard
            self.problems += problems
        return self._standards[standard_id]

    def adopt(self, standards: Mapping[str, Standard]) -> None:
        """Take these as what the standards' files hold, without reading them."""
        self._standards.update(standards)

    def all_standards(self) -> dict[str, Standard]:
        return {key: found for key in self.standard_files if (found := self.standard(key))}

    def standards_read(self) -> dict[str, Standard]:
        return {key: standard for key, standard in self._standards.items() if standard}

    def reader(self, standard: Standard) -> RecordReader:
        if standard.id not in self._readers:
            self._readers[standard.id] = RecordReader(standard, self.library)
        return self._readers[standard.id]

    def _source(self, path: Path) -> Source:
        file, data = _read(path, self.root)
        self.digest.update(f"{file}\0".encode())
        if isinstance(data, bytes):
            self.digest.update(f"{len(data)}\0".encode() + data)
        return file, data


def _read(path: Path, root: Path) -> Source:
    try:
        return label(path, root), read_bytes(path)
    except Unreadable as reason:
        return label(path, root), reason


def _parse(file: str, data: bytes | Unreadable) -> tuple[Document, bool]:
    """Return the document, and whether it has a tree to go on with."""
    document = Document(file)
    if isinstance(data, Unreadable):
        document.refuse(data)
    return document, isinstance(data, bytes) and parse_yaml(data, document)


@lru_cache(maxsize=64)  # `diff`, `update` and repeated calls of `check` meet the same files
def _standard(key: str, source: Source, library: Library) -> tuple[Standard | None, list[Problem]]:
    document, has_tree = _parse(*source)
    return read_standard(key, document, library) if has_tree else None, document.problems


@lru_cache(maxsize=8)
def _library(datasets: tuple[tuple[str, Source], ...]) -> tuple[Library, list[Problem]]:
    library, roots, problems = Library(), {}, []
    for dataset_id, source in datasets:
        document, has_tree = _parse(*source)
        if has_tree:
            roots[dataset_id] = base_checker("dataset").check(document)
            library.add_names(dataset_id, roots[dataset_id])
        else:
            library.broken.add(dataset_id)
            problems += document.problems
    for dataset_id, root in roots.items():
        library.add_dataset(dataset_id, root)
        problems += root.document.problems
    return library, problems
