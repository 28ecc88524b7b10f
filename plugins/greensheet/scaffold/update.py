"""Works out what an update would do to a catalogue, on a copy of its rules, and does it."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from greensheet.catalogue.checking import Run, check_catalogue
from greensheet.catalogue.editor_schemas import FOLDER, schema_files
from greensheet.catalogue.rules import Rules
from greensheet.model.assessment import Assessment
from greensheet.model.problem import Problem, errors_in
from greensheet.model.standard import Standard
from greensheet.reading.files import CONTENT, id_of, is_yaml, label, walk
from greensheet.reading.rules.defaults import GUESSED_SECTOR
from greensheet.scaffold.ledger import LEDGER, Ledger
from greensheet.scaffold.shipped import (
    DATASETS,
    STANDARDS,
    FileState,
    ShippedFile,
    state_of,
    states,
)

Describe = Callable[[Assessment, str], str]


class VerdictChange(NamedTuple):
    """A record's verdict and level in words, on each side. Empty where it is not valid."""

    id: str
    before: str
    after: str


@dataclass(frozen=True)
class Update:
    files: dict[ShippedFile, FileState]
    writes: dict[Path, bytes]  # in order
    changes: list[VerdictChange]
    broken_rules: list[Problem]  # the errors that it would bring
    to_mend: list[Problem]  # the records that it breaks, and the sectors that it guesses


def plan_update(root: Path, ledger: Ledger, describe: Describe, run: Run) -> Update:
    files, before = states(root, ledger), Rules(root)
    with TemporaryDirectory(prefix="greensheet-") as folder:
        copy = Path(folder).resolve()
        _copy_rules(root, copy, _writes(files))
        after = Rules(root, copy / CONTENT)
        files |= dict(_schemas(before, after, files, ledger))
        was, old = _results(before, describe, run)
        now, found = _results(after, describe, run)
    writes = _writes(files)
    # Last, or a file that an interrupted update had yet to add would count as removed.
    if (wider := ledger.adding((file.name, file.data) for file in files)) != ledger:
        writes[root / LEDGER] = wider.file()
    prefix, known = f"{label(copy, root)}/", {(each.file, each.code) for each in old}
    found = [replace(each, file=each.file.removeprefix(prefix)) for each in found]
    found = [each for each in found if (each.file, each.code) not in known]
    in_rules = [each for each in errors_in(found) if each.file.startswith((STANDARDS, DATASETS))]
    changes = [
        VerdictChange(key, was.get(key, ""), now.get(key, "")) for key in sorted({*was, *now})
    ]
    return Update(
        files=files,
        writes=writes,
        changes=[change for change in changes if change.before != change.after],
        broken_rules=in_rules,
        to_mend=[each for each in found if each not in in_rules],
    )


def _writes(files: Mapping[ShippedFile, FileState]) -> dict[Path, bytes]:
    return {
        f.path: f.replacement()
        for f, state in files.items()
        if state in (FileState.OLD, FileState.NEW)
    }


def _copy_rules(root: Path, copy: Path, writes: Mapping[Path, bytes]) -> None:
    """Copy the standards and datasets as the update would leave them."""
    own = [path for kind in (STANDARDS, DATASETS) for path in walk(root / kind) if is_yaml(path)]
    changed = [path for path in writes if path.is_relative_to(root / CONTENT)]
    for path in {*filter(Path.is_file, own), *changed}:
        target = copy / path.relative_to(root)
        target.parent.mkdir(parents=True, exist_ok=True)
        target.write_bytes(writes[path] if path in writes else path.read_bytes())


def _schemas(
    before: Rules, rules: Rules, files: Mapping[ShippedFile, FileState], ledger: Ledger
) -> Iterator[tuple[ShippedFile, FileState]]:
    """Yield the editor schemas with their states. That of a publisher's standard is made again."""
    if not (rules.root / FOLDER).is_dir():
        return
    # What `greensheet schemas` wrote from the old standards is no edit.
    made = schemas_of(rules.root, before.all_standards().values())
    ledger, standards = ledger.adding((f.name, f.data) for f in made), rules.all_standards()
    unedited = (
        f for f, state in files.items() if state not in (FileState.EDITED, FileState.LEFT_OUT)
    )
    own = standards.keys() - {id_of(file.path) for file in unedited if file.kind == STANDARDS}
    for file in schemas_of(rules.root, standards.values()):
        state = state_of(file, ledger)
        is_derived = file.kind != FOLDER and id_of(file.path) in own
        if state is FileState.LEFT_OUT:
            state = FileState.NEW
        yield file, FileState.OLD if is_derived and state is FileState.EDITED else state


def schemas_of(root: Path, standards: Iterable[Standard]) -> list[ShippedFile]:
    files = schema_files(standards).items()
    return [ShippedFile(f"{FOLDER}/{name}", root / FOLDER / name, data) for name, data in files]


def _results(rules: Rules, describe: Describe, run: Run) -> tuple[dict[str, str], list[Problem]]:
    rules.all_standards()
    records = [path for path in walk(rules.root / CONTENT / "products") if is_yaml(path)]
    result = check_catalogue(rules, describe, records, run, with_schemas=False)
    guesses = [each for each in result.problems if each.code == GUESSED_SECTOR]
    return result.products, errors_in(result.problems) + guesses
