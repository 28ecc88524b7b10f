"""Checks a document against a JSON Schema, and words each failure for an editor."""

import re
from functools import cache
from pathlib import Path
from typing import Any

import jsonschema_rs
import yaml

from greensheet.model.problem import KeyPath
from greensheet.model.record import RECORD_KEYS
from greensheet.model.text import Message, msg
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.document.shaping import Json, Shape, to_data, warn_of_cut_words
from greensheet.reading.document.tree import Document, Node
from greensheet.reading.document.typing_mistakes import typo_in_key
from greensheet.reading.document.yaml_loader import LOADER
from greensheet.reading.document.yaml_text import RECORD_SECTIONS
from greensheet.reading.errors import Unreadable, advice, nearest, quoted
from greensheet.reading.values.choices import choices_holding

DIALECT = "https://json-schema.org/draft/2020-12/schema"
SOURCES = Path(__file__).parents[1] / "schemas"
LIFE_CYCLE = {"record": "inventory", "standard": "method"}  # files of further definitions


@cache
def _source(name: str) -> Json:
    source: Json = yaml.load((SOURCES / f"{name}.yaml").read_text("utf-8"), LOADER)
    return _with_plain_keys(source) if name == "record" else source


def _with_plain_keys(schema: Json) -> Json:
    for key in RECORD_KEYS.values():
        *groups, name = key.path.split(".")
        holder = schema
        for group in groups:
            holder = holder["properties"].setdefault(group, {})
            holder |= {"type": "object", "additionalProperties": False, "properties": {}} | holder
        own = {"$ref": f"#/$defs/{key.kind.schema}", "title": key.label}
        own |= {"description": key.help} if key.help else {}
        own |= {"x-dash": "blank"} if key.dash_is_blank else {}
        holder["properties"][name] = own | holder["properties"].get(name, {})
        if key.required and name not in holder.get("required", ()):
            holder.setdefault("required", []).append(name)
    # A key with no place in the file goes above the long sections.
    schema["properties"] |= {name: schema["properties"].pop(name) for name in RECORD_SECTIONS}
    return schema


def base_schema(kind: str) -> Json:
    """The schema of a standard, a record or a dataset."""
    schema, life_cycle = _source(kind), _source(LIFE_CYCLE[kind]) if kind in LIFE_CYCLE else {}
    return {"$schema": DIALECT, **schema, "$defs": _source("common") | schema["$defs"] | life_cycle}


@cache
def base_checker(kind: str) -> "Checker":
    return Checker(base_schema(kind), takes_blanks=kind == "record")


class Checker:
    def __init__(self, schema: Json, takes_blanks: bool = True) -> None:
        self.takes_blanks = takes_blanks
        self.shape = Shape(schema, schema["$defs"], takes_blanks)
        self.validator = jsonschema_rs.Draft202012Validator(schema)

    def check(self, document: Document) -> Cursor:
        """The data without the parts that fail, so that the rest can still be checked."""
        if not self.takes_blanks:
            _refuse_blanks(document.root, document)
        if document.suspect_comments:
            warn_of_cut_words(document.root, self.shape, (), document)
        data = to_data(document.root, self.shape, (), document)
        if not isinstance(data, dict):
            if not document.rejected:
                message = msg("The file has no keys and values. It must start with `format: 1`.")
                document.report((), "empty", message)
            return Cursor(None, (), document)
        if not self.validator.is_valid(data):
            failed = []
            for error in self.validator.iter_errors(data):
                failed += self._report(error, data, document)
                if document.is_full:
                    return Cursor(None, (), document)
            for path in failed:
                _prune(data, path)
                document.reject(path)
        return Cursor(data, (), document)

    def _report(self, error: Any, data: Json, document: Document) -> list[KeyPath]:
        path, shape, value = self._follow(error.instance_path, data)
        kind, details = error.kind.name, error.kind.as_dict()
        if path in document.rejected:
            return []
        if kind == "required":
            key = details["property"]
            if (*path, key) not in document.rejected and not _misspelt(key, value, shape):
                message = msg("`{key}` is required. Fill it in.", key=key)
                document.report((*path, key), "required", message)
            return [(*path, key)]
        if kind == "additionalProperties":
            for key in details["unexpected"]:
                if not document.is_full:
                    place = document.place((*path, key), of_key=True)
                    hint = _unknown_key(key, shape)
                    unknown = Unreadable("unknown-key", hint, place)
                    document.refuse(typo_in_key(key, place) or unknown, (*path, key))
            return [(*path, key) for key in details["unexpected"]]
        if kind == "propertyNames":
            key = details["error"].instance
            message = msg(
                "`{key}` cannot be an id. Use small letters, digits and `_`.", key=quoted(key)
            )
            place = document.place((*path, key), of_key=True)
            document.report(place, "bad-id", message, path=(*path, key))
            return [(*path, key)]
        place = document.place(path)
        wants_keys = shape.types == ["object"] and isinstance(value, str)
        typo = typo_in_key(value, place) if wants_keys else None
        document.refuse(typo or Unreadable(*_bad_value(kind, path, value, shape), place), path)
        document.reject(path)
        return [path]

    def _follow(self, steps: list[str | int], data: Any) -> tuple[KeyPath, Shape, Any]:
        path: KeyPath = ()
        shape = self.shape
        for step in steps:
            if isinstance(data, dict) and step not in data:
                # The validator gives a key such as "007" as the number 7.
                step = next(key for key in data if key.lstrip("+0") == str(step).lstrip("0"))
            path, shape, data = (*path, step), shape.child(step), data[step]
        return path, shape, data


def _refuse_blanks(node: Node, document: Document) -> None:
    """In a standard or a dataset, a forgotten limit or factor would otherwise just vanish."""
    if isinstance(node.value, dict | list):
        for child in node.value.values() if isinstance(node.value, dict) else node.value:
            _refuse_blanks(child, document)
    elif node.key and node.is_blank:
        message = msg(
            "`{key}` is blank. Fill it in, or remove it.", key=quoted(str(node.key.value))
        )
        document.report(node.key.place, "blank", message)
        node.rejected = True


def _prune(data: Any, path: KeyPath) -> None:
    for step in path[:-1]:
        data = data.get(step) if isinstance(data, dict) else data and data[step]
    if isinstance(data, dict):
        data.pop(path[-1], None)
    elif isinstance(data, list) and isinstance(path[-1], int):
        data[path[-1]] = None


def _misspelt(key: str, given: Json, shape: Shape) -> bool:
    """Whether a missing key is there misspelt, and so is reported as an unknown key."""
    unknown = [typed for typed in given if typed not in shape.properties][:20]
    closed = shape.schema.get("additionalProperties") is False
    return closed and any(nearest(typed, shape.properties) == key for typed in unknown)


def _unknown_key(key: str, shape: Shape) -> Message:
    if key == "not_used" and "evidence" in shape.properties:
        return msg("The standard does not let this row be `not_used`. Give its result instead.")
    options = [*shape.properties, *(("en", "zh") if "patternProperties" in shape.schema else ())]
    hint = advice(key, options)
    return msg("`{key}` is not a key that belongs here. {advice}", key=quoted(key), advice=hint)


def _bad_value(kind: str, path: KeyPath, value: Any, shape: Shape) -> tuple[str, Message]:
    schema = shape.schema
    key = next((quoted(step) for step in reversed(path) if isinstance(step, str)), "")
    if kind == "enum" and path == ("format",):
        return "format", msg("This release reads format 1 only. Correct it, or update greensheet.")
    if kind == "enum" and isinstance(value, str):
        hint = advice(value, schema["enum"])
        if len(fits := choices_holding(value, schema.get("x-names", {}))) > 1:
            hint = msg("It fits more than one: {fits}. Write the one meant.", fits=tuple(fits))
        if isinstance(path[-1], int) and re.search("[,，、;；]", value):
            hint = msg("Write several as a list, with plain commas: [a, b].")
        message = msg("`{text}` is not a choice here. {advice}", text=quoted(value), advice=hint)
        return "unknown-choice", message
    if kind in ("type", "enum"):
        in_form = msg("This cell takes one answer, in one language.")
        message = msg("`{key}` must be {form}.", key=key, form=_form(shape), in_form=in_form)
        return "wrong-type", message
    if kind in ("minimum", "maximum"):
        ends = {"low": schema.get("minimum", "…"), "high": schema.get("maximum", "…")}
        return "out-of-range", msg("`{key}` must be from {low} to {high}.", key=key, **ends)
    if kind in ("minItems", "maxItems"):
        if "maxItems" in schema:
            return "wrong-length", msg("`{key}` needs {n} items.", key=key, n=schema["maxItems"])
        return "wrong-length", msg("`{key}` is empty. Fill it in.", key=key)
    return "invalid", msg("`{key}` is not in a form that it can take. Correct it.", key=key)


def _form(shape: Shape) -> Message:
    if shape.types == ["array"]:
        return msg("a list, with `- ` before each item")
    if shape.types == ["object"] and shape.properties:
        return msg("keys with values, such as `{key}: …`", key=next(iter(shape.properties)))
    if shape.types == ["object"]:
        return msg("keys with values")
    return msg("a single value, in quotes if it has brackets or a colon")
