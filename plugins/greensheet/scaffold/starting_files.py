"""The files that a new catalogue starts with."""

from collections.abc import Collection, Iterator
from pathlib import Path
from uuid import uuid4

from greensheet.reading.files import CONTENT, id_of
from greensheet.scaffold.ledger import LANGUAGE_SETTING
from greensheet.scaffold.shipped import CASES, DATASETS, FILES, STANDARDS, shipped_files

# A new file must not take the place of one that does its job under another name.
OTHER_NAMES = {"mkdocs.yml": "mkdocs.yaml", "docs/index.md": "docs/README.md"}
# These speak of the shipped standards' industry. Power, fuel and transport suit any.
INDUSTRY_DATASETS = ("materials-cn", "input-defaults")


def standard_ids(root: Path) -> list[str]:
    return [id_of(Path(file.name)) for file in shipped_files(root) if file.kind == STANDARDS]


def starting_files(
    root: Path, standards: Collection[str], code: str
) -> Iterator[tuple[Path, bytes]]:
    """Yield each file's path and bytes. The path is the catalogue's own file, if it has one."""
    sources = {
        "mkdocs.yml": f"mkdocs.{code}.yml",
        ".gitignore": "gitignore",
        "docs/index.md": "docs/index.md",
        "docs/index.zh.md": "docs/index.zh.md",
    }
    for name, source in sources.items():
        text = (FILES / source).read_text("utf-8").replace("FEED_ID", str(uuid4()))
        other = root / OTHER_NAMES.get(name, name)
        yield other if other.exists() else root / name, text.encode()
    for file in shipped_files(root):
        key = id_of(Path(file.name))
        is_unwanted = {
            STANDARDS: key not in standards,
            CASES: key not in standards,
            DATASETS: key in INDUSTRY_DATASETS and not standards,
        }
        if not is_unwanted.get(file.kind):
            yield file.path, LANGUAGE_SETTING.sub(code.encode(), file.data)
    # Git keeps no empty folder, and a catalogue is known by its standards/.
    for kind in ("products",) if standards else ("products", "standards"):
        yield root / CONTENT / kind / ".gitkeep", b""
