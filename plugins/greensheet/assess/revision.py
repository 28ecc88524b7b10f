"""A short digest of all that an assessment rests on."""

from hashlib import sha256

from greensheet.model.record import Record
from greensheet.model.standard import Standard

LENGTH = 12


def revision_of(record: Record, standard: Standard) -> str:
    """Only the datasets that the record draws on count, so that adding another changes nothing."""
    lines = record.inventory
    linked = [each for line in lines for each in line.datasets]
    uses = [*lines, *(use for dataset in linked for use in dataset.uses)]
    figures = [x for entry in record.indicators.values() for x in (entry.figure, entry.base) if x]
    inputs = [quantity for figure in figures for quantity in (figure.inputs or {}).values()]
    carriers = [x.carrier for x in lines] + [use.carrier for x in inputs for use in x.carriers]
    tables = [each.dataset for each in (*carriers, *(use.default for use in uses)) if each]
    # A dataset may also say which substance a name means.
    flows = [f"{x.emission.substance.id} {x.emission.compartment}" for x in lines if x.emission]
    parts = record.digest, standard.digest, *sorted({x.digest for x in linked + tables}), *flows
    return sha256("\n".join(parts).encode()).hexdigest()[:LENGTH]
