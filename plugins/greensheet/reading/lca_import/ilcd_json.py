"""The JSON form of ILCD, which EPD databases serve, as the elements of the XML form."""

from datetime import date, timedelta
from typing import Any
from xml.etree.ElementTree import Element

from greensheet.reading.lca_import.parsing import JsonObject, decoded, number, parse_json

XML_NAMES = {"lang": "xml:lang", "exchange direction": "exchangeDirection"}
MILLISECONDS_A_DAY = 86_400_000
MAX_DAYS = 100_000


def is_ilcd_json(data: bytes) -> bool:
    return '"processInformation"' in decoded(data)


def parse_ilcd_json(data: bytes) -> Element:
    process = parse_json(data)
    for exchange in process.child("exchanges").children("exchange"):
        if exchange.items("flowProperties"):
            exchange.child("referenceToFlowDataSet").values["flowDataSet"] = _flow(exchange)
    return _element("processDataSet" if process.child("processInformation") else "", process.values)


def _flow(exchange: JsonObject) -> dict[str, Any]:
    """A line holds what XML keeps in the files of its flow, flow properties and unit groups."""
    properties = [
        {
            "dataSetInternalID": str(bool(each.flag("referenceFlowProperty"))),
            "meanValue": each.text("meanValue"),
            "referenceToFlowPropertyDataSet": {
                "refObjectId": each.text("uuid"),
                "referenceUnit": each.text("referenceUnit"),
            },
        }
        for each in exchange.children("flowProperties")
    ]
    return {
        "referenceToReferenceFlowProperty": str(True),
        "modellingAndValidation": {"typeOfDataSet": exchange.text("typeOfFlow")},
        "flowProperties": {"flowProperty": properties},
        "materialProperties": exchange.items("materialProperties"),
    }


def _element(tag: str, content: Any) -> Element:
    """JSON does not tell attributes from elements, so a plain value becomes both."""
    element = Element(tag)
    for key, values in (content if isinstance(content, dict) else {"value": content}).items():
        name = XML_NAMES.get(key, key)
        for value in values if isinstance(values, list) else [values]:
            if key == "anies":
                element.append(_extension(JsonObject(value)))
            elif isinstance(value, dict | list):
                element.append(_element(name, value))
            elif value is not None and key == "value":
                element.text = str(value)
            elif value is not None:
                text = str(value).removesuffix(".0")  # some tools write a year as 2019.0
                element.set(name, text)
                element.append(_element(name, text))
    return element


def _extension(item: JsonObject) -> Element:
    """An element of the EPD format. Only a module's amount has no name."""
    name = item.text("name")
    if name.endswith("DateOfEPD") and (time := number(item.text("value"))):
        # A date is midnight in the server's time zone, so the nearest day is meant.
        days = round(time / MILLISECONDS_A_DAY)
        return _element(name, date(1970, 1, 1) + timedelta(days) if 0 < days < MAX_DAYS else None)
    return _element(name, item.values.get("value")) if name else _element("amount", item.values)
