"""A process as a dataset: its lines placed, summed, and scaled to one unit of its product."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from greensheet.model.amount import ZERO
from greensheet.model.dataset import CRADLE_TO_GATE, GATE_TO_GATE
from greensheet.model.fraction import Fraction
from greensheet.model.method import Category
from greensheet.model.text import Message, Text, msg
from greensheet.reading.errors import Unreadable
from greensheet.reading.lca_import.findings import Finding, few, negative_amount, note
from greensheet.reading.lca_import.parsing import digits
from greensheet.reading.lca_import.placing import LinesAndFindings, PlacedLine, Placer, Role
from greensheet.reading.lca_import.process import Exchange, FlowType, ImpactResult, Process
from greensheet.reading.lca_import.repeated_lines import merged
from greensheet.reading.lca_import.review import by_effect, review
from greensheet.reading.rules.library import Library
from greensheet.reading.values.quantities import parse_exact

NITROGEN_OXIDES, INCLUDED = "NOx", "NO2"


@dataclass(frozen=True, slots=True)
class ImportOptions:
    """What the user says of a process, where its file cannot be relied on."""

    techniques: Sequence[str] = ()
    boundary: str = ""
    per: tuple[Fraction, str] | None = None  # how much product the source's figures are for


@dataclass(frozen=True, slots=True)
class ImportedDataset:
    process: Process
    reference: Exchange
    boundary: str
    lines: tuple[PlacedLine, ...]
    results: tuple[ImpactResult, ...]
    declared: dict[str, Text]  # the substances that the file must define, by id
    findings: tuple[Finding, ...]

    @property
    def scaling(self) -> Message:
        return msg(
            "The source's figures are for {amount} {unit} of {name}, and are scaled to 1 {unit}.",
            amount=digits(self.reference.amount or ZERO),
            unit=self.reference.unit,
            name=self.reference.flow.name,
        )


def convert(
    process: Process, library: Library, categories: Sequence[Category], options: ImportOptions
) -> ImportedDataset:
    """`categories` are those of the catalogue's standards. They say what moves a total."""
    placer = Placer(library)
    reference = _reference(process, placer, options.per)
    size = abs(reference.amount or ZERO)
    placed = [placer.place(line) for line in process.exchanges if line.line != reference.line]
    lines, repeats = merged(placed, options.techniques)
    lines, oddities = _scaled(lines, size)
    boundary, reasons = _boundary(process, lines, options.boundary)
    lines, overlaps = _without_included(lines, boundary)
    findings = [*process.findings, *placer.findings, *repeats, *oddities, *reasons, *overlaps]
    results = tuple(replace(each, amount=each.amount / size) for each in process.results)
    _require_figures(process, lines, results)
    findings += review(process, reference, lines, categories, boundary == CRADLE_TO_GATE)
    return ImportedDataset(
        process=process,
        reference=reference,
        boundary=boundary,
        lines=tuple(lines),
        results=results,
        declared={
            each.substance.id: each.name
            for each in lines
            if each.role is Role.EMISSION and each.substance
            if placer.matcher.needs_declaring(each.substance, each.name)
        },
        findings=tuple(by_effect(findings, lines, categories)),
    )


def _reference(process: Process, placer: Placer, per: tuple[Fraction, str] | None) -> Exchange:
    references = [line for line in process.exchanges if line.is_reference]
    if not references or not (references[0].amount or per):
        message = msg(
            "The process has no reference flow with an amount other than zero, so it cannot be "
            "scaled. Set one in the tool that it came from."
        )
        raise Unreadable("no-reference", message)
    line, name = references[0], references[0].flow.name
    if per:
        line = replace(line, amount=per[0], unit=per[1])
    elif process.is_epd and not line.unit:
        # A declared unit is as often a tonne or a cubic metre as a kilogram, so none is assumed.
        message = msg(
            "The declared unit is in the file of the flow {name}, which is not here. Give the "
            'whole export, or state the unit as the EPD prints it, as in --per "1 t".',
            name=name,
        )
        raise Unreadable("no-declared-unit", message)
    line = replace(line, unit=placer.unit(line))
    if len(references) > 1:
        message = msg(
            "There are several reference flows. The first, {name}, bears everything.", name=name
        )
        placer.report("references", line, message)
    if line.flow.type is FlowType.ELEMENTARY:
        message = msg(
            "The reference flow, {name}, is typed as an elementary flow. It is taken as the "
            "product, and is not counted as an emission.",
            name=name,
        )
        placer.report("elementary-reference", line, message)
    if (line.is_input and not process.is_epd) or (line.amount or ZERO) < 0:
        message = msg(
            "The reference flow, {name}, is an input or is below zero. The figures are for "
            "treating one {unit} of it.",
            name=name,
            unit=line.unit,
        )
        placer.report("treatment", line, message)
    return line


def _scaled(lines: Iterable[PlacedLine], size: Fraction) -> LinesAndFindings:
    result, findings = [], []
    for line in lines:
        amount = line.amount and line.amount / size
        if amount is not None and line.role in (Role.EMISSION, Role.USE):
            if amount < 0:
                findings.append(negative_amount(line.name, line.lines))
            if not _can_be_read(text := f"{digits(amount)} {line.unit}"):
                message = msg(
                    "A dataset cannot count an amount such as {amount}, so {name} is in no total.",
                    amount=text,
                    name=line.name,
                )
                findings.append(Finding("unwritable", message, line.lines))
                # What is too small to write leaves no gap.
                line = replace(line, role=Role.OTHER if abs(amount) * 10**30 < 1 else Role.UNREAD)
        result.append(replace(line, amount=amount))
    return result, findings


def _can_be_read(amount: str) -> bool:
    try:
        return parse_exact(amount).number == Fraction(amount.partition(" ")[0])
    except Unreadable:
        return False


def _boundary(
    process: Process, lines: Iterable[PlacedLine], chosen: str
) -> tuple[str, list[Finding]]:
    if chosen or process.is_epd:
        return chosen or CRADLE_TO_GATE, []
    if not process.is_aggregated:
        message = msg(
            "The source calls this a single process, so it is marked gate to gate. If its "
            "emissions include the making of its inputs, say --boundary cradle_to_gate."
        )
        return GATE_TO_GATE, [note("boundary", message)]
    if any(each.role in (Role.USE, Role.UNREAD) for each in lines):
        message = msg(
            "The source calls this a whole life-cycle inventory, but it has inputs that are not "
            "traced or lines that cannot be read. It is marked gate to gate. If its emissions "
            "include the making of its inputs, say --boundary cradle_to_gate."
        )
        return GATE_TO_GATE, [Finding("not-aggregated", message)]
    message = msg(
        "The source calls this a whole life-cycle inventory, so it is marked cradle to gate. "
        "If it has the emissions of one works alone, say --boundary gate_to_gate."
    )
    return CRADLE_TO_GATE, [Finding("boundary", message)]


def _without_included(lines: list[PlacedLine], boundary: str) -> LinesAndFindings:
    """Mark the lines that others already count."""
    if boundary == CRADLE_TO_GATE:
        return [replace(x, role=Role.INCLUDED) if x.role is Role.USE else x for x in lines], []
    # At one works, a figure for all nitrogen oxides holds the dioxide, unless it is too small.
    result, findings = [], []
    emitted = {(x.substance.id, x.compartment): x for x in lines if x.substance and x.is_emission}
    for each in lines:
        whole = emitted.get((NITROGEN_OXIDES, each.compartment))
        is_part = each is emitted.get((INCLUDED, each.compartment))
        if whole and is_part and 0 < (each.amount or ZERO) <= (whole.amount or ZERO):
            message = msg(
                "{name} is taken to be part of {whole}, and is not counted again. If the two were "
                "measured apart, move it to `flows`.",
                name=each.name,
                whole=whole.name,
            )
            findings.append(Finding("included", message, each.lines, substances=(INCLUDED,)))
            each = replace(each, role=Role.INCLUDED)
        result.append(each)
    return result, findings


def _require_figures(
    process: Process, lines: Sequence[PlacedLine], results: Iterable[ImpactResult]
) -> None:
    """A dataset with no figure would pass for an input whose making causes nothing."""
    if any(each.category and each.amount for each in results):
        return
    if any(each.role in (Role.EMISSION, Role.USE) and each.amount for each in lines):
        return
    if process.is_epd:
        cause = msg(
            "The EPD has no result that greensheet knows with a figure for all of modules A1 to "
            "A3, so there is nothing to import."
        )
    elif lines:
        cause = msg(
            "None of the process's {n} lines is an emission by mass or an input with an amount "
            "other than zero, so there is nothing to import. They are: {names}.",
            n=len(lines),
            names=few(each.name for each in lines),
        )
    else:
        cause = msg(
            "The process has no lines but its reference flow, so there is nothing to import."
        )
    raise Unreadable("empty-process", cause)
