"""What a record withholds, and its doubts and notes without the figures that they quote."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from greensheet.model.assessment import Assessment
from greensheet.model.confidential import FILES, INPUTS, INVENTORY, items_of
from greensheet.model.problem import KeyPath
from greensheet.model.record import Record
from greensheet.model.remark import Notice, Remark
from greensheet.model.text import Message, msg
from greensheet.wording.language import in_every_language

DOUBT = msg("The question is about confidential data, so it is not shown.")
REASON = in_every_language(msg("The register holds the producer's answer."))


def withheld_items(assessment: Assessment, options: Collection[str] = ()) -> tuple[str, ...]:
    """A confidential dataset could be worked out from the total and the other lines."""
    record = assessment.record
    asked = {*record.confidential, *options}
    if any(dataset.confidential for line in record.inventory for dataset in line.datasets):
        asked.add(INVENTORY)
    return tuple(item for item in items_of(assessment.standard) if item in asked)


def withholdable(record: Record) -> Iterator[tuple[str, KeyPath]]:
    """Where a record has an inventory line, or the inputs of a formula."""
    yield from ((INVENTORY, line.path()) for line in record.inventory)
    for key, entry in record.indicators.items():
        if any(figure and figure.inputs for figure in (entry.figure, entry.base)):
            yield INPUTS, ("indicators", key)


def reworded(assessment: Assessment, plain_codes: Collection[str]) -> Assessment:
    """Only a message with one of `plain_codes` is known to quote nothing that can be withheld."""
    record = assessment.record
    places = set(withholdable(record))

    def is_hidden(notice: Notice) -> bool:
        has_inputs = (INPUTS, notice.path[:2]) in places
        may_quote = {INVENTORY: True, INPUTS: has_inputs, FILES: "evidence" in notice.path}
        if notice.code in plain_codes:
            may_quote = {INPUTS: "inputs" in notice.path}
        return any(map(may_quote.get, record.confidential))

    # One reason answers every doubt about its subject.
    subjects = {doubt.subject for doubt in assessment.doubts if is_hidden(doubt)}
    doubts = (
        replace(each, message=DOUBT, path=each.path[:2], names=(), confirmed=reason)
        if each.subject in subjects
        else each
        for each in assessment.doubts
        for reason in [each.confirmed and REASON]
    )
    remarks = (
        replace(each, message=_note(each, assessment), path=each.path[:2])
        if is_hidden(each)
        else each
        for each in assessment.remarks
    )
    return replace(assessment, doubts=tuple(doubts), remarks=tuple(remarks))


def _row_id(notice: Notice) -> str:
    return str(notice.path[1]) if notice.path[1:] and notice.path[0] == "indicators" else ""


def _note(remark: Remark, assessment: Assessment) -> Message:
    rule = assessment.standard.indicators.get(_row_id(remark))
    name = rule.name if rule else msg("Inventory")
    return msg("{name}: a note is about confidential data, so it is not shown.", name=name)
