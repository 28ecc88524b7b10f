"""The files that a new catalogue starts with."""

from collections.abc import Iterator
from pathlib import Path

from greensheet.catalogue.rules import shipped_content
from greensheet.model.text import fold
from greensheet.reading.files import CONTENT, id_of, is_yaml, walk

FILES = Path(__file__).with_name("files")
# Stored without their dot, so that git and packaging tools do not act on them.
HIDDEN = ("github", "gitignore")
# A new file must not take the place of one that does its job under another name.
OTHER_NAMES = {"mkdocs.yml": "mkdocs.yaml", "docs/index.md": "docs/README.md"}


def starting_files(root: Path) -> Iterator[tuple[Path, bytes]]:
    """Where each belongs, which is the catalogue's own file if it has one, and its bytes."""
    for source in walk(FILES):
        name = source.relative_to(FILES).as_posix()
        other = root / OTHER_NAMES.get(name, name)
        path = root / (f".{name}" if name.startswith(HIDDEN) else name)
        yield other if name in OTHER_NAMES and other.exists() else path, source.read_bytes()
    for kind in ("standards", "datasets"):
        folder = root / CONTENT / kind
        own = {fold(id_of(path)): path for path in walk(folder) if is_yaml(path)}
        for source in filter(is_yaml, walk(shipped_content() / kind)):
            yield own.get(fold(id_of(source)), folder / source.name), source.read_bytes()
    yield root / CONTENT / "products" / ".gitkeep", b""
