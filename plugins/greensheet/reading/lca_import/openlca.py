"""A process in openLCA's JSON-LD. Where two keys are read, version 2's comes first."""

from functools import cache

from greensheet.model.fraction import Fraction
from greensheet.model.text import NO_TEXT, Text, msg
from greensheet.reading.errors import Unreadable
from greensheet.reading.lca_import.database import Database, File
from greensheet.reading.lca_import.findings import Finding, note
from greensheet.reading.lca_import.parsing import JsonObject, clean, number, parse_json, year
from greensheet.reading.lca_import.process import Exchange, Flow, FlowType, Heading, Process
from greensheet.reading.values.units import factor

MAX_CATEGORIES = 10  # so that a loop of them ends
SAME_SIZE = Fraction(1, 10**9)


def read_heading(database: Database, file: File) -> Heading:
    return _heading(database.read(file, _process), file)


def read_process(database: Database, file: File) -> Process:
    root, reader = database.read(file, _process), _OpenLcaReader(database, file)
    about, lines = root.child("processDocumentation"), root.children("exchanges")
    exchanges = tuple(reader.exchange(each, place) for place, each in enumerate(lines, 1))
    if all(each.flag("isInput", "input") is None for each in lines):
        message = msg("No line says whether it goes in or out. All are taken as outputs.")
        reader.findings.append(Finding("no-directions", message))
    if any(number(each.text("value")) not in (0, 1) for each in root.children("allocationFactors")):
        message = msg(
            "The allocation factors are not applied. The reference flow bears everything."
        )
        reader.findings.append(Finding("allocation", message))
    cited = (about.child("dataSetOwner"), about.child("publication"), *about.children("sources"))
    return Process(
        heading=_heading(root, file),
        format="openLCA JSON-LD",
        description=(_text(root.text("description")), _text(about.text("technologyDescription"))),
        sources=tuple(_text(each.text("name")) for each in cited),
        licence=(_text(about.text("restrictionsDescription")),),
        is_restricted=bool(about.flag("isCopyrightProtected", "copyright")),
        is_aggregated=root.text("processType", "processTyp") == "LCI_RESULT",
        exchanges=exchanges,
        findings=tuple(reader.findings),
    )


class _OpenLcaReader:
    def __init__(self, database: Database, process: File) -> None:
        self.database, self.process = database, process
        self.findings: list[Finding] = []
        self._parsed = cache(lambda file: database.read(file, parse_json))

    def exchange(self, node: JsonObject, place: int) -> Exchange:
        line, reference = node.text("internalId") or str(place), node.child("flow")
        own = self._follow(reference, "flows")
        flow = Flow(
            name=Text.of(own.text("name") or reference.text("name", "@id") or "?"),
            type=FlowType.named(own.text("flowType") or reference.text("flowType")),
            categories=self._categories(own or reference),
            cas=own.text("cas"),
            has_file=bool(own),
        )
        size, unit = self._unit(node, own, flow)
        amount = number(node.text("amount"))
        if formula := node.text("amountFormula"):
            message = msg(
                "{name} has the formula `{formula}`, which is not evaluated. Its stored amount is "
                "used.",
                name=flow.name,
                formula=formula,
            )
            self.findings.append(note("formula", message, (line,)))
        return Exchange(
            line=line,
            flow=flow,
            is_input=bool(node.flag("isInput", "input")),
            amount=amount and amount * size,
            unit=unit,
            comment=_text(node.text("description", "comment")),
            is_reference=bool(node.flag("isQuantitativeReference", "quantitativeReference")),
            is_avoided=bool(node.flag("isAvoidedProduct", "avoidedProduct")),
        )

    def _unit(self, node: JsonObject, own: JsonObject, flow: Flow) -> tuple[Fraction, str]:
        """The line's own unit if it means the same here. Else the file's factors convert it."""
        measures = own.children("flowProperties")
        usual = _flagged(measures, "isRefFlowProperty", "referenceFlowProperty")
        quantity = node.child("flowProperty") or usual.child("flowProperty")
        units, given = self._units(quantity), node.child("unit")
        base = _reference_unit(units)
        if not given:
            given = base or JsonObject({"name": node.child("flow").text("refUnit")})
        name = given.text("name")
        same = (u for key in ("@id", "name") for u in units if u.text(key) == given.text(key) != "")
        unit = next(same, given)
        name, size = name or unit.text("name"), number(unit.text("conversionFactor"))
        if not size or not base:
            return Fraction(1), name
        if flow.type is FlowType.ELEMENTARY:
            # An emission must come out as a mass, which is its flow's reference property.
            wanted = _reference_unit(self._units(usual.child("flowProperty")))
            for each in measures if wanted and not _is_of(usual, quantity) else ():
                per = number(each.text("conversionFactor"))
                if per and _is_of(each, quantity):
                    return size / per, wanted.text("name")
        ours = factor(name, base.text("name"))
        if ours and abs(ours / size - 1) < SAME_SIZE:
            return Fraction(1), name
        return size, base.text("name")

    def _units(self, quantity: JsonObject) -> list[JsonObject]:
        group = self._follow(quantity, "flow_properties").child("unitGroup")
        return self._follow(group, "unit_groups").children("units")

    def _categories(self, flow: JsonObject) -> tuple[str, ...]:
        """Version 2 has a path. Version 1 has a file for each category, which names its parent."""
        if path := flow.text("category"):
            return tuple(path.split("/"))
        names: list[str] = []
        while not flow.items("categoryPath") and len(names) < MAX_CATEGORIES:
            parent = flow.child("category") or flow.child("parentCategory")
            if not parent:
                break
            flow = self._follow(parent, "categories") or parent
            names.insert(0, flow.text("name"))
        return (*(clean(str(each)) for each in flow.items("categoryPath")), *names)

    def _follow(self, reference: JsonObject, folder: str) -> JsonObject:
        file = self.database.beside(self.process, folder, reference.text("@id"))
        return self._parsed(file) if file else JsonObject()


def _process(data: bytes) -> JsonObject:
    root = parse_json(data)
    if root.text("@type") != "Process" and not root.items("exchanges"):
        message = msg("It is not a process in {format}.", format="openLCA JSON-LD")
        raise Unreadable("not-a-process", message)
    return root


def _heading(root: JsonObject, file: File) -> Heading:
    return Heading(
        id=root.text("@id").lower() or clean(file.id),
        name=_text(root.text("name")),
        region=root.child("location").text("name", "code"),
        year=year(root.child("processDocumentation").text("validFrom", "validUntil")[:4]),
        version=root.text("version"),
    )


def _is_of(measure: JsonObject, quantity: JsonObject) -> bool:
    return measure.child("flowProperty").text("@id") == quantity.text("@id")


def _reference_unit(units: list[JsonObject]) -> JsonObject:
    return _flagged(units, "isRefUnit", "referenceUnit")


def _flagged(nodes: list[JsonObject], *keys: str) -> JsonObject:
    return next((each for each in nodes if each.flag(*keys)), JsonObject())


def _text(text: str) -> Text:
    return Text.of(text) if text else NO_TEXT
