"""Where each line of a process belongs in a dataset: `flows`, `uses` or `not_counted`."""

import re
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cache

from greensheet.model.dataset import Substance
from greensheet.model.fraction import Fraction
from greensheet.model.text import Message, Text, msg
from greensheet.reading.lca_import.findings import Finding, note
from greensheet.reading.lca_import.matching import Match, Matcher, compartment_of, is_resource
from greensheet.reading.lca_import.process import Exchange, Flow, FlowType
from greensheet.reading.rules.library import Library
from greensheet.reading.values.units import factor

COMPARTMENT_NAMES = {"air": msg("air"), "water": msg("water"), "soil": msg("soil")}
# A coefficient times a fuel's sulfur or ash, as in 16S or 9.23Aar, or words for a calculation.
# TianGong gives every line a formula for its running rate k, which is none for the amount.
FORMULA = re.compile(
    r"(?<![A-Za-z\d.])\d+(?:\.\d+)? ?[×*]? ?[A-Z](?:ar|ad|[dt])?(?![A-Za-z\d])"
    r"|(?i:formula|mass balance)|物料衡算|(?<!k值）计算)公式"
)


class Role(Enum):
    EMISSION = auto()
    USE = auto()
    # The rest are not counted.
    OUTPUT = auto()
    AVOIDED = auto()
    RESOURCE = auto()
    OTHER = auto()
    UNREAD = auto()
    ALTERNATIVE = auto()  # a technique that the user did not choose
    INCLUDED = auto()  # other lines already count it


@dataclass(frozen=True, slots=True)
class PlacedLine:
    role: Role
    name: Text
    amount: Fraction | None
    unit: str
    sources: tuple[Exchange, ...]
    substance: Substance | None = None
    compartment: str | None = None

    @property
    def lines(self) -> tuple[str, ...]:
        return tuple(each.line for each in self.sources)

    @property
    def is_emission(self) -> bool:
        return self.role is Role.EMISSION


LinesAndFindings = tuple[list[PlacedLine], list[Finding]]


class Placer:
    def __init__(self, library: Library) -> None:
        self.library, self.matcher = library, Matcher(library)
        self.findings: list[Finding] = []
        self._match = cache(self.matcher.match)

    def report(self, code: str, line: Exchange, message: Message, *others: Substance) -> None:
        ids = tuple(each.id for each in others)
        self.findings.append(Finding(code, message, (line.line,), substances=ids))

    def unit(self, line: Exchange) -> str:
        """ILCD keeps a line's unit with its flow, and nearly always has kg, or MJ for energy."""
        if line.unit:
            return line.unit
        name = line.flow.name
        carrier = self.library.carrier(name)
        unit = "MJ" if carrier and factor(carrier.unit, "MJ") else "kg"
        message = msg(
            "The export gives no unit for {name}. It is taken to be in {unit}.",
            name=name,
            unit=unit,
        )
        self.report("unit-assumed", line, message)
        return unit

    def place(self, line: Exchange) -> PlacedLine:
        name, known = line.flow.name, self._match(line.flow).substance
        placed = PlacedLine(Role.UNREAD, name, line.amount, self.unit(line), (line,))
        if unread := _why_unread(line):
            self.report(unread[0], line, unread[1])
            substance = None if line.is_input else known
            placed = replace(placed, amount=line.amount or None, substance=substance)
        elif line.is_avoided:
            message = msg("{name} is an avoided product. No credit is given for it.", name=name)
            self.report("avoided", line, message)
            placed = replace(placed, role=Role.AVOIDED)
        elif line.is_input:
            placed = replace(placed, role=self._input(line))
        else:
            placed = self._output(line, placed)
        if not line.flow.has_file and not (known and placed.is_emission):
            message = msg(
                "{name} has no flow file, so only the line itself says what it is.", name=name
            )
            self.findings.append(note("no-flow-file", message, (line.line,)))
        if others := self.matcher.others_in(line.comment, known):
            message = msg(
                "The flow is {name}, but the line's comment names {other}. It is kept as {name}. "
                "Correct it if the comment is right.",
                name=name,
                other=tuple(each.id for each in others),
            )
            self.report("comment", line, message, *others)
        return placed

    def _input(self, line: Exchange) -> Role:
        if line.flow.type is not FlowType.ELEMENTARY:
            return Role.USE
        if compartment_of(line.flow) is None:
            return Role.RESOURCE
        message = msg(
            "{name} is typed as an emission, but goes in. It is kept under `uses`.",
            name=line.flow.name,
        )
        self.report("emission-as-input", line, message)
        return Role.USE

    def _output(self, line: Exchange, placed: PlacedLine) -> PlacedLine:
        flow, match = line.flow, self._match(line.flow)
        # A product shares its CAS number with the emission, and may be filed under "Water".
        known = None if flow.is_traded and match.by_cas else match.substance
        compartment = _stated_compartment(flow) or (known.compartment if known else None)
        if compartment is None:
            is_elementary = flow.type is FlowType.ELEMENTARY
            return replace(placed, role=Role.OTHER if is_elementary else Role.OUTPUT)
        kg = factor(placed.unit, "kg")
        if kg is None:
            if known and not known.bulk:
                message = msg(
                    "{name} is in {unit}, which is not a mass, so it is in no total.",
                    name=flow.name,
                    unit=placed.unit,
                )
                self.report("not-a-mass", line, message, known)
            return replace(placed, role=Role.OTHER, compartment=compartment)
        substance = known or self.matcher.unmatched(flow)
        self._report_guesses(line, substance, compartment, match if known else Match())
        amount = placed.amount and placed.amount * kg
        return PlacedLine(Role.EMISSION, flow.name, amount, "kg", (line,), substance, compartment)

    def _report_guesses(self, line: Exchange, read: Substance, to: str, match: Match) -> None:
        flow = line.flow
        values = {"name": flow.name, "substance": read.id, "compartment": COMPARTMENT_NAMES[to]}
        if flow.is_traded or is_resource(flow):
            message = msg(
                "{name} is not typed as an emission. It is read by its name as {substance} to "
                "{compartment}. Remove it if it is a product or a waste.",
                **values,
            )
            self.report("mistyped", line, message)
        elif match.substance and not flow.has_file:
            message = msg(
                "{name} has no flow file. It is read by its name as {substance} to {compartment}.",
                **values,
            )
            self.report("matched", line, message)
        elif not _stated_compartment(flow):
            message = msg(
                "The export does not say where {name} goes. It is taken to go to {compartment}.",
                **values,
            )
            self.report("no-compartment", line, message)
        if match.by_cas:
            message = msg("{name} is matched to {substance} by its CAS number.", **values)
            self.findings.append(note("by-cas", message, (line.line,)))
        if match.others:
            message = msg(
                "{name} is read as {substance}, but its CAS number or another of its names means "
                "{other}.",
                other=tuple(each.id for each in match.others),
                **values,
            )
            self.report("names-differ", line, message, *match.others)


def _why_unread(line: Exchange) -> tuple[str, Message] | None:
    name, comments = line.flow.name, line.comment.versions.values()
    if line.amount is None:
        return "no-amount", msg(
            "{name} has no amount that can be read, so it is in no total.", name=name
        )
    if line.amount == 0 and (formula := next(filter(None, map(FORMULA.search, comments)), None)):
        return "formula-as-zero", msg(
            "{name} is 0, but its comment has a formula (“{formula}”), so its amount is unknown. "
            "Work it out, and move the line from `not_counted`.",
            name=name,
            formula=formula.string[max(0, formula.start() - 10) : formula.end() + 30],
        )
    if line.is_input is None:
        return "no-direction", msg(
            "{name} is marked neither as input nor as output, so it is in no total.", name=name
        )
    return None


def _stated_compartment(flow: Flow) -> str | None:
    is_filed_as_emission = "emissions to" in " ".join(flow.categories).lower()
    return compartment_of(flow) if is_filed_as_emission or not flow.is_traded else None
