"""The files with which a browser checks a form: Pyodide, and a zip of the code and the rules."""

from collections.abc import Iterator
from functools import partial
from importlib.metadata import distribution
from importlib.util import find_spec
from io import BytesIO
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from greensheet.building.errors import Refused
from greensheet.catalogue.rules import PACKAGE, Rules
from greensheet.publish.addresses import Settings
from greensheet.publish.site import Output, copied, single
from greensheet.publish.submission_page import BUNDLE, CHECK_FOLDER, runtime_url
from greensheet.reading.files import CONTENT, LACKS_DATASETS, is_yaml, label, walk

PYODIDE_VERSION = "314.0.8"
RUNTIME = (
    "pyodide.mjs",
    "pyodide.asm.mjs",
    "pyodide.asm.wasm",
    "pyodide-lock.json",
    "python_stdlib.zip",
)
# The packages above submitting/ or beside its path, which the browser has no use for.
LEFT_OUT = ("cli", "plugin", "building", "publish", "editing", "scaffold", "shipped")
LIBRARIES = {"yaml": "pyyaml", "openpyxl": "openpyxl", "et_xmlfile": "et-xmlfile"}


def self_check_files(rules: Rules, settings: Settings) -> Iterator[Output]:
    if not settings.self_check:
        return
    yield single(BUNDLE, (), partial(bundle, rules))
    if runtime_url(settings):
        return
    folder = Path(settings.self_check)
    if missing := [name for name in RUNTIME if not (folder / name).is_file()]:
        raise Refused(
            f"self_check names {folder}, which lacks {missing[0]}. Run `npm install --no-save "
            f"pyodide@{PYODIDE_VERSION}`, and set `self_check: node_modules/pyodide`"
        )
    yield from (copied(CHECK_FOLDER + name, folder / name) for name in RUNTIME)
    yield copied(f"{CHECK_FOLDER}LICENSE.txt", Path(__file__).with_name("self_check_licence.txt"))


def bundle(rules: Rules) -> bytes:
    """It holds no record, since records hold private contacts."""
    data = BytesIO()
    with ZipFile(data, "w") as archive:
        for name, path in sorted(_bundled_files(rules)):
            archive.writestr(ZipInfo(name), path.read_bytes(), ZIP_DEFLATED)
        if rules.library.confidential_files:
            archive.writestr(ZipInfo(LACKS_DATASETS), b"")
    return data.getvalue()


def _bundled_files(rules: Rules) -> Iterator[tuple[str, Path]]:
    for kind in ("standards", "datasets"):
        for path in filter(is_yaml, walk(rules.content / kind)):
            if label(path, rules.root) not in rules.library.confidential_files:
                yield f"{CONTENT}/{label(path, rules.content)}", path
    for path in walk(PACKAGE):
        parts = path.relative_to(PACKAGE).parts
        if parts[0] not in LEFT_OUT and "__pycache__" not in parts:
            yield label(path, PACKAGE.parent), path
    yield "jsonschema_rs.py", PACKAGE / "submitting" / "plain_validator.py"
    for module, project in LIBRARIES.items():
        spec = find_spec(module)
        folder = Path((spec and spec.origin) or "").parent
        yield from ((label(path, folder.parent), path) for path in folder.rglob("*.py"))
        for file in distribution(project).files or ():
            if file.name.upper().startswith("LICEN"):
                yield f"licences/{project}/{file.name}", Path(file.locate())
