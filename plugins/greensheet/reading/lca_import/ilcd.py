"""A process in ILCD. Few real files are valid against its schema, so none is held to it."""

import re
from functools import cache
from typing import NamedTuple
from xml.etree.ElementTree import Element

from greensheet.model.amount import ZERO
from greensheet.model.fraction import Fraction
from greensheet.model.text import Text, fold, msg
from greensheet.reading.errors import Unreadable
from greensheet.reading.lca_import.database import Database, File
from greensheet.reading.lca_import.epd import is_epd, material_mass, read_results
from greensheet.reading.lca_import.findings import Finding, note
from greensheet.reading.lca_import.ilcd_json import parse_ilcd_json
from greensheet.reading.lca_import.parsing import (
    NOTHING,
    child,
    clean,
    digits,
    number,
    parse_xml,
    referred_id,
    text_at,
    texts_at,
    year,
)
from greensheet.reading.lca_import.process import Exchange, Flow, FlowType, Heading, Process
from greensheet.reading.values.units import factor

HEAD = 256 * 1024
NAME_PARTS = (
    "baseName",
    "treatmentStandardsRoutes",
    "mixAndLocationTypes",
    "functionalUnitFlowProperties",
)
PUBLICATION = "administrativeInformation/publicationAndOwnership/"
DESCRIPTIONS = (
    "processInformation/dataSetInformation/generalComment",
    "processInformation/technology/technologyDescriptionAndIncludedProcesses",
    "modellingAndValidation//useAdviceForDataSet",
)
PROPERTY = "referenceToFlowPropertyDataSet"
FREE = "free of charge for all users and uses"
# The format's own reference properties, which an export may leave out.
REFERENCE_UNITS = {
    "93a60a56-a3c8-11da-a746-0800200b9a66": "kg",
    "7e18d0ad-e78e-47a0-8e96-1c0a581902e2": "kg",  # the older id of mass
    "838aaa23-0117-11db-92e3-0800200c9a66": "m",
    "01846770-4cfe-4a25-8ad9-919d8d378345": "piece",
    "93a60a56-a3c8-11da-a746-0800200c9a66": "MJ",
    "93a60a56-a3c8-14da-a746-0800200c9a66": "MJ",
    "93a60a56-a3c8-19da-a746-0800200c9a66": "m2",
    "93a60a56-a3c8-22da-a746-0800200c9a66": "m3",
    "93a60a56-a3c8-13da-a746-0800200c9a66": "m3",
}
GERMAN_UNITS = {"qm": "m2", "cbm": "m3", "Stück": "piece", "Stk.": "piece", "pcs.": "piece"}
# A reference may describe its flow as "Methane [Organic emissions to air]".
WITH_CATEGORY = re.compile(r"(.+) [(\[]([^()\[\]]*\bemissions to [^\[\]]*)[)\]]", re.IGNORECASE)


class Measured(NamedTuple):
    flow: Flow
    unit: str = ""
    size: Fraction = Fraction(1)  # of one of the flow, in that unit
    mass: Fraction = ZERO  # of one of the flow in kg, where it is stated


def read_heading(database: Database, file: File) -> Heading:
    return _heading(_process(database, file, until="processInformation"), file)


def read_process(database: Database, file: File) -> Process:
    root, reader = _process(database, file), _IlcdReader(database, file)
    references = [clean(each.text) for each in root.iterfind(".//referenceToReferenceFlow")]
    has_modules = is_epd(root)
    # The other lines of an EPD are indicators of resource use and waste, and no flows.
    exchanges = tuple(
        reader.exchange(element, line, references, has_modules)
        for place, element in enumerate(root.iterfind("exchanges/exchange"))
        if (line := clean(element.get("dataSetInternalID", str(place)))) in references
        or not has_modules
    )
    results, findings = read_results(root) if has_modules else ([], [])
    if not has_modules and root.find("LCIAResults/LCIAResult") is not None:
        message = msg(
            "The source's own impact results are not read. Each standard's factors apply."
        )
        findings.append(note("results", message))
    cited = (
        *root.iterfind(PUBLICATION + "referenceToOwnershipOfDataSet"),
        *root.iterfind("modellingAndValidation//referenceToDataSource"),
    )
    address = texts_at(root, PUBLICATION + "permanentDataSetURI")
    licence = texts_at(root, PUBLICATION + "licenseType")
    is_copyright = text_at(root, PUBLICATION + "copyright").lower() in ("true", "1")
    return Process(
        heading=_heading(root, file),
        format="ILCD+EPD" if has_modules else "ILCD",
        description=tuple(texts_at(root, path) for path in DESCRIPTIONS),
        sources=(*(texts_at(each, "shortDescription") for each in cited), address),
        licence=(licence, texts_at(root, PUBLICATION + "accessRestrictions")),
        is_restricted=is_copyright or fold(licence.get("en")) not in ("", FREE),
        is_aggregated=fold(text_at(root, "modellingAndValidation//typeOfDataSet")) == "lci result",
        exchanges=exchanges,
        findings=(*reader.findings, *findings),
        is_epd=has_modules,
        results=tuple(results),
    )


class _IlcdReader:
    def __init__(self, database: Database, process: File) -> None:
        self.database, self.process = database, process
        self.findings: list[Finding] = []
        self._parsed = cache(lambda file: database.read(file, parse_xml))

    def exchange(
        self, element: Element, line: str, references: list[str], in_epd: bool
    ) -> Exchange:
        flow, unit, size, mass = self._flow(child(element, "referenceToFlowDataSet"))
        amount = self._amount(element, line, flow.name)
        if in_epd and amount and mass and unit and not factor(unit, "kg"):
            message = msg(
                "The EPD gives the mass of {amount} {unit} as {mass} kg. For records that give "
                'this input by mass, import it with --per "{mass} kg".',
                amount=digits(amount * size),
                unit=unit,
                mass=digits(amount * mass),
            )
            self.findings.append(note("stated-mass", message))
        if amount and size != 1:
            message = msg(
                "The flow file makes one of {name} {size} {unit}, which multiplies the amount.",
                name=flow.name,
                size=size,
                unit=unit,
            )
            self.findings.append(Finding("flow-size", message, (line,)))
            amount *= size
        return Exchange(
            line=line,
            flow=flow,
            is_input={"input": True, "output": False}.get(
                fold(text_at(element, "exchangeDirection"))
            ),
            amount=amount,
            unit=unit,
            comment=texts_at(element, "generalComment"),
            is_reference=line in references,
        )

    def _amount(self, element: Element, line: str, name: Text) -> Fraction | None:
        """The resulting amount is the mean times the line's variable, if it has one."""
        mean, result = (number(text_at(element, tag)) for tag in ("meanAmount", "resultingAmount"))
        if text_at(element, "referenceToVariable"):
            return result
        amount = result or (result if mean is None else mean)
        if None not in (mean, result) and mean != result:
            message = msg(
                "{name} has a mean of {mean} but a result of {result}. {amount} is used.",
                name=name,
                mean=mean,
                result=result,
                amount=amount,
            )
            self.findings.append(Finding("two-amounts", message, (line,)))
        return amount

    def _flow(self, reference: Element) -> Measured:
        root = next(reference.iterfind("flowDataSet"), self._follow(reference, "flows"))
        about = child(root, "flowInformation/dataSetInformation")
        described = texts_at(reference, "shortDescription") or Text.of(
            referred_id(reference) or "?"
        )
        if root is NOTHING:
            if parts := WITH_CATEGORY.fullmatch(described.get("en")):
                return Measured(Flow(Text.of(parts[1]), None, (parts[2],), has_file=False))
            return Measured(Flow(described, has_file=False))
        classes = about.findall(".//category") or about.findall(".//class")
        flow = Flow(
            name=texts_at(about, "name/baseName") or described,
            type=FlowType.named(text_at(root, "modellingAndValidation//typeOfDataSet")),
            categories=tuple(clean(each.text) for each in classes),
            cas=text_at(about, "CASNumber"),
        )
        measure = _chosen(root, "flowProperties/flowProperty", "referenceToReferenceFlowProperty")
        unit, size = self._unit(measure), number(text_at(measure, "meanValue")) or Fraction(1)
        masses = (
            number(text_at(each, "meanValue"))
            for each in root.iterfind("flowProperties/flowProperty")
            if REFERENCE_UNITS.get(referred_id(child(each, PROPERTY))) == "kg"
        )
        return Measured(flow, unit, size, next(masses, None) or material_mass(root, unit) * size)

    def _unit(self, measure: Element) -> str:
        reference = child(measure, PROPERTY)
        quantity = self._follow(reference, "flowproperties")
        group = self._follow(child(quantity, ".//referenceToReferenceUnitGroup"), "unitgroups")
        unit = _chosen(group, "units/unit", "referenceToReferenceUnit")
        name = text_at(unit, "name") or text_at(reference, "referenceUnit")
        return GERMAN_UNITS.get(name, name) or REFERENCE_UNITS.get(referred_id(reference), "")

    def _follow(self, reference: Element, folder: str) -> Element:
        """By its id, or by the last name of its address. The address itself is never opened."""
        stem = re.split(r"[/\\]", reference.get("uri", ""))[-1].removesuffix(".xml")
        for file_id in filter(None, (referred_id(reference), stem)):
            if file := self.database.beside(
                self.process, folder, file_id, reference.get("version", "")
            ):
                return self._parsed(file)
        return NOTHING


def _process(database: Database, file: File, until: str = "") -> Element:
    is_xml = file.ending == "xml"

    def parse(data: bytes) -> Element:
        root = parse_xml(data, until) if is_xml else parse_ilcd_json(data)
        if root.tag != "processDataSet":
            message = msg("It is not a process in {format}.", format="ILCD")
            raise Unreadable("not-a-process", message)
        return root

    return database.read(file, parse, HEAD if until and is_xml else 0)


def _heading(root: Element, file: File) -> Heading:
    about = child(root, "processInformation/dataSetInformation")
    parts = [texts_at(about, f"name/{tag}").versions for tag in NAME_PARTS]
    name = {code: "; ".join(each[code] for each in parts if code in each) for code in parts[0]}
    place = child(root, "processInformation/geography/locationOfOperationSupplyOrProduction")
    return Heading(
        id=text_at(about, "UUID").lower() or clean(file.id),
        name=Text(name),
        region=clean(place.get("location")),
        year=year(text_at(root, "processInformation/time/referenceYear")),
        version=text_at(root, PUBLICATION + "dataSetVersion") or clean(file.version),
    )


def _chosen(root: Element, path: str, pointer: str) -> Element:
    """The element that the file's quantitative reference points to, or the only one."""
    wanted, options = text_at(root, f".//{pointer}"), root.findall(path)
    chosen = (each for each in options if each.get("dataSetInternalID") == wanted)
    return next(chosen, options[0] if len(options) == 1 else NOTHING)
