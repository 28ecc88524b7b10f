"""Finds confidential data that would be given away by a dataset, another record or git."""

from collections.abc import Callable, Collection, Iterator, Sequence
from pathlib import PurePath

from greensheet.catalogue.cross_checks import NAME, RecordSummary
from greensheet.catalogue.rules import Rules, shipped_content
from greensheet.model.confidential import FILES, INVENTORY
from greensheet.model.problem import Place, Problem, Severity
from greensheet.model.text import msg


def unmarked_datasets(
    records: Sequence[RecordSummary], rules: Rules, options: Callable[[], Collection[str]]
) -> Iterator[Problem]:
    """`options` gives what every record withholds. It is slow, and is seldom needed."""
    used = {key for record in records for key in record.datasets}
    own = [
        dataset
        for key, dataset in rules.library.datasets.items()
        if key in used and dataset.confidential is None
        if not (shipped_content() / "datasets" / PurePath(dataset.file).name).exists()
    ]
    public = [] if not own or INVENTORY in options() else records
    shown = {key for each in public if INVENTORY not in each.confidential for key in each.datasets}
    for dataset in (each for each in own if each.id not in shown):
        message = msg(
            "Only confidential inventories use `{id}`, but the site shows it. Add `confidential: "
            "true` at the top of this file, or `confidential: false` if it may be shown.",
            id=dataset.id,
        )
        yield Problem(dataset.file, Place(), Severity.WARNING, "unmarked-dataset", message)


def given_away(records: Sequence[RecordSummary]) -> Iterator[Problem]:
    """What one record withholds of a linked file or of its works, and another publishes."""
    shared = [
        (record, item, file)
        for record in records
        for item, file in (*sorted(record.from_works), *((FILES, x) for x in record.files))
    ]
    withheld = {(item, file): each.file for each, item, file in shared if item in each.confidential}
    for record, item, file in shared:
        if item not in record.confidential and (item, file) in withheld:
            message = msg(
                "{other} keeps `{item}` confidential, but this record publishes what they share "
                "({file}). Add it to `confidential` here, or in their works file.",
                other=withheld[item, file],
                item=item,
                file=file,
            )
            code = "file-disclosed" if item == FILES else "works-disclosed"
            yield record.problem(record.files.get(file, NAME), Severity.WARNING, code, message)


def in_public_repository(
    records: Sequence[RecordSummary], rules: Rules, options: Collection[str]
) -> Iterator[Problem]:
    """Invented data is no secret."""
    files = [x.file for x in records if (x.confidential or options) and not x.example]
    files += [x.file for x in rules.library.datasets.values() if x.confidential and not x.example]
    message = msg(
        "This file is confidential, but the repository is public, so ANYONE CAN READ IT. Make the "
        "repository private and tell the producer. Deleting the file leaves it in the history."
    )
    for file in dict.fromkeys(files):
        yield Problem(file, Place(), Severity.ERROR, "public-repository", message)
