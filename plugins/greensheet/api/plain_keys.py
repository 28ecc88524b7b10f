"""The public plain keys in a product's JSON, and the API's schema with them in it."""

from pathlib import Path
from urllib.parse import quote

import yaml

from greensheet.api.listing import LISTED_FIELDS
from greensheet.api.values import Json, text_json
from greensheet.model.keys import Group, declared
from greensheet.model.record import Period, Record, Reference
from greensheet.model.text import Text
from greensheet.reading.document.yaml_loader import LOADER


def keys_json(holder: object) -> Json:
    """A key or group goes by the last part of its path, so `lca.report` is `report`."""
    data: Json = {}
    model: type = type(holder)
    for attribute, each in declared(model).items():
        name, value = each.path.rpartition(".")[2], getattr(holder, attribute)
        if isinstance(each, Group):
            data |= {name: value and keys_json(value)} if name else keys_json(value)
        elif each.public:
            data[name] = _value_json(value)
    return data


def _value_json(value: object) -> object:
    match value:
        case Text():
            return text_json(value)
        case Reference():
            return value.url or (f"files/{quote(value.file)}" if value.file else None)
        case Period():
            return {"first": value.first, "last": value.last}
        case tuple():
            return list(map(_value_json, value))
    return value if isinstance(value, bool) else value or None


def api_schema() -> Json:
    schema: Json = yaml.load(Path(__file__).with_name("schema.yaml").read_bytes(), LOADER)
    definitions = schema["$defs"]
    product = _with_keys(definitions["product"], Record, definitions)
    listed = definitions["products"]["properties"]["products"]["items"]
    listed["properties"] |= {name: product["properties"][name] for name in LISTED_FIELDS}
    listed["required"] += LISTED_FIELDS
    return schema


def _with_keys(schema: Json, model: type, definitions: Json) -> Json:
    """Add what `keys_json` gives. What schema.yaml already says of a field stands."""
    for each in declared(model).values():
        name, properties = each.path.rpartition(".")[2], schema.setdefault("properties", {})
        if isinstance(each, Group):
            inner = properties.setdefault(name, {}) if name else schema
            inner.setdefault("type", ["object", "null"] if each.optional else "object")
            _with_keys(inner, each.model, definitions)
        elif each.public:
            kind = each.kind.json.removesuffix("OrNull") if each.required else each.kind.json
            properties.setdefault(name, {"title": each.short or each.label} | definitions[kind])
    schema["required"] = list(schema["properties"])
    return schema
