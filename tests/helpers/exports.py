"""Small ILCD and openLCA exports, with invented figures."""

import json
import re
from zipfile import ZIP_DEFLATED, ZipFile

from helpers.sites import write
from helpers.support import greensheet
from helpers.yaml_files import as_texts

MASS, ENERGY = "93a60a56-a3c8-11da-a746-0800200b9a66", "93a60a56-a3c8-11da-a746-0800200c9a66"
SINTER = "aaaaaaaa-0000-0000-0000-000000000001"
NAMESPACES = 'xmlns="http://lca.jrc.it/ILCD/Process" xmlns:c="http://lca.jrc.it/ILCD/Common"'


def ilcd_flow(folder, key, name, kind="Elementary", category="Emissions to air", cas="", by=MASS):
    write(
        folder,
        f"flows/{key}.xml",
        f"""<flowDataSet {NAMESPACES}><flowInformation><dataSetInformation>
<name><baseName xml:lang="en">{name}</baseName></name><CASNumber>{cas}</CASNumber>
<classificationInformation><c:category level="0">{category}</c:category></classificationInformation>
</dataSetInformation></flowInformation>
<modellingAndValidation><LCIMethod><typeOfDataSet>{kind} flow</typeOfDataSet></LCIMethod>
</modellingAndValidation><flowProperties><flowProperty dataSetInternalID="0">
<referenceToFlowPropertyDataSet refObjectId="{by}"/><meanValue>1</meanValue>
</flowProperty></flowProperties></flowDataSet>""",
    )


def ilcd_process(folder, lines, key=SINTER, name="Example sinter", kind="Unit process"):
    """A line is a flow, a direction, an amount and any comment. The first is the product."""
    exchanges = "".join(
        f"""<exchange dataSetInternalID="{n}"><referenceToFlowDataSet refObjectId="{flow}">
<c:shortDescription xml:lang="en">{flow}</c:shortDescription></referenceToFlowDataSet>
<exchangeDirection>{way}</exchangeDirection><meanAmount>{amount}</meanAmount>
<generalComment xml:lang="en">{"".join(comment)}</generalComment></exchange>"""
        for n, (flow, way, amount, *comment) in enumerate(lines)
    )
    return write(
        folder,
        f"processes/{key}.xml",
        f"""<?xml version="1.0" encoding="utf-8"?><processDataSet {NAMESPACES}>
<processInformation><dataSetInformation><c:UUID>{key}</c:UUID><name>
<baseName xml:lang="en">{name}</baseName><baseName xml:lang="zh">示例烧结矿</baseName></name>
</dataSetInformation><quantitativeReference><referenceToReferenceFlow>0</referenceToReferenceFlow>
</quantitativeReference><time><c:referenceYear>2024</c:referenceYear></time>
<geography><locationOfOperationSupplyOrProduction location="CN"/></geography></processInformation>
<modellingAndValidation><LCIMethodAndAllocation><typeOfDataSet>{kind}</typeOfDataSet>
</LCIMethodAndAllocation><referenceToDataSource><c:shortDescription>Invented</c:shortDescription>
</referenceToDataSource></modellingAndValidation><administrativeInformation>
<publicationAndOwnership><c:licenseType>Free of charge for all users and uses</c:licenseType>
</publicationAndOwnership></administrativeInformation>
<exchanges>{exchanges}</exchanges></processDataSet>""",
    )


def ilcd(folder, *lines, **process):
    """An export whose product is 800 kg of sinter."""
    ilcd_flow(folder, "sinter", "Sinter", "Product", "Materials")
    ilcd_flow(folder, "ore", "Iron ore", "Product", "Materials")
    ilcd_flow(folder, "power", "Electricity", "Product", "Energy", by=ENERGY)
    ilcd_flow(folder, "dust", "Returned dust", "Waste", "Wastes")
    ilcd_flow(folder, "co2", "carbon dioxide (fossil)", cas="000124-38-9")
    ilcd_flow(folder, "biogenic", "carbon dioxide (biogenic)", cas="000124-38-9")
    ilcd_flow(folder, "so2", "Sulfurous anhydride", cas="007446-09-5")
    ilcd_flow(folder, "n2o", "nitrous oxide")
    ilcd_flow(folder, "no2", "nitrogen dioxide")
    ilcd_flow(folder, "sox", "Sulfur oxides")
    ilcd_flow(folder, "hfc", "Methane, trifluoro-, HFC-23")
    ilcd_flow(folder, "nox", "Nitrogen oxides", "Product", "Materials")
    ilcd_flow(folder, "nitrate", "Nitrate, as N", category="Emissions to water", cas="14797-55-8")
    ilcd_process(folder, [("sinter", "Output", 800), *lines], **process)
    return folder


def epd(folder, *results, size=1000, flow_file="Ferrochrome_{}.xml"):
    """An EPD for `size` kg. A result is an id, a name, a unit and amounts by module."""
    key = "cccccccc-0000-0000-0000-000000000003"
    if flow_file:
        ilcd_flow(folder, "product", "Ferrochrome", "Product", "Materials")
        path = folder / "flows/product.xml"
        text = path.read_text("utf-8").replace("<meanValue>1<", f"<meanValue>{size}<")
        path.rename(path.with_name(flow_file.format(key))).write_text(text, "utf-8")
    listed = "".join(
        f"""<LCIAResult><referenceToLCIAMethodDataSet refObjectId="{method}">
<c:shortDescription xml:lang="en">{name}</c:shortDescription></referenceToLCIAMethodDataSet>
<meanAmount>0.0</meanAmount><c:other>
{"".join(f'<epd:amount epd:module="{m.strip()}">{x}</epd:amount>' for m, x in amounts.items())}
<epd:referenceToUnitGroupDataSet><c:shortDescription>{unit}</c:shortDescription>
</epd:referenceToUnitGroupDataSet></c:other></LCIAResult>"""
        for method, name, unit, amounts in results
    )
    lines = [(key, "Output", 1), ("Use of secondary material (SM)", "Input", 0)]
    path = ilcd_process(folder, lines, name="Example ferrochrome", kind="EPD")
    text = path.read_text("utf-8").replace(" xmlns:c=", ' xmlns:epd="urn:epd" xmlns:c=')
    ending = f"</exchanges><LCIAResults>{listed}</LCIAResults>"
    path.write_text(text.replace("</exchanges>", ending), "utf-8")
    return path


def openlca(folder, version):
    """2 t of lime takes 4 t of stone and 360 MJ, and emits 1.5 t of CO2 and 300 g of SO2."""
    is_input, is_reference = {
        1: ("input", "quantitativeReference"),
        2: ("isInput", "isQuantitativeReference"),
    }[version]
    air = "Elementary flows/Emission to air/unspecified" if version == 2 else {"@id": "air"}
    write(folder, "categories/air.json", json.dumps({"@id": "air", "name": "air"}))
    exchanges = []
    for key, kind, goes_in, amount, unit in (
        ("Lime", "PRODUCT", False, 2, "t"),
        ("Limestone", "PRODUCT", True, 4, "t"),
        ("Electricity", "PRODUCT", True, 360, "MJ"),
        ("Carbon dioxide", "ELEMENTARY", False, 1.5, "t"),
        ("Sulfur dioxide", "ELEMENTARY", False, 300, "g"),
    ):
        flow = {"@id": key.replace(" ", "-"), "name": key, "flowType": f"{kind}_FLOW"}
        own = flow | ({"category": air} if kind == "ELEMENTARY" else {})
        write(folder, f"flows/{flow['@id']}.json", json.dumps(own))
        line = {"flow": flow, "amount": amount, "unit": {"name": unit}}
        exchanges.append(line | {is_input: goes_in, is_reference: key == "Lime"})
    process = {
        "@type": "Process",
        "@id": "lime",
        "name": "Example lime",
        "location": {"name": "CN"},
        "processDocumentation": {"validFrom": "2023-01-01", "restrictionsDescription": "CC0"},
        "exchanges": exchanges,
    }
    write(folder, "processes/lime.json", json.dumps(process))
    return folder


def zipped(folder, prefix="ILCD/"):
    with ZipFile(folder.with_suffix(".zip"), "w", ZIP_DEFLATED) as archive:
        for path in folder.rglob("*.*"):
            archive.write(path, prefix + path.relative_to(folder).as_posix())
    return folder.with_suffix(".zip")


def imported(source, *arguments):
    """The dataset that the command writes, and the codes of its warnings."""
    result = greensheet(source.parent, "dataset", source, "-o", "new.yaml", *arguments)
    assert result.exit_code == 0, result.output
    text = (source.parent / "new.yaml").read_text("utf-8")
    return as_texts(text), re.findall(r"^warning.*\[([a-z-]+)\]$", result.stdout, re.M)


def refusal(source, *arguments):
    result = greensheet(source.parent, "dataset", source, "-o", "new.yaml", *arguments)
    assert (result.exit_code, (source.parent / "new.yaml").exists()) == (1, False)
    return result.output


def amounts(lines, key="emits"):
    return {line[key]: line["amount"] for line in lines}
