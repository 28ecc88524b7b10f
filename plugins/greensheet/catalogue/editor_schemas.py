"""The JSON Schemas that a catalogue keeps in schemas/, for editors."""

import json
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

from greensheet.catalogue.rules import Rules
from greensheet.model.problem import Problem, Severity
from greensheet.model.standard import Standard
from greensheet.model.text import msg
from greensheet.reading.document.schema_check import base_schema
from greensheet.reading.files import file_problem
from greensheet.reading.record.record_schema import record_schema
from greensheet.reading.record.works import works_schema
from greensheet.wording.rule_words import hover_help

FOLDER = "schemas"


def schema_files(standards: Iterable[Standard]) -> dict[str, bytes]:
    """The text of each schema, by its path under schemas/."""
    return {
        name: json.dumps(schema, ensure_ascii=False, indent=1).encode() + b"\n"
        for name, schema in _schemas(standards).items()
    }


def stale_schemas(rules: Rules) -> Iterator[Problem]:
    """Check the saved schemas of the standards read so far. A catalogue may keep none."""
    if not (rules.root / FOLDER / "records").is_dir():
        return
    for name, schema in _schemas(rules.standards_read().values()).items():
        path = rules.root / FOLDER / name
        if _saved(path) != schema:
            message = msg("This schema is missing or out of date. Run `greensheet schemas`.")
            yield file_problem(path, rules.root, "stale-schema", message, Severity.WARNING)


def _saved(path: Path) -> Any:
    try:
        return json.loads(path.read_bytes())
    except (OSError, ValueError, RecursionError):
        return None


def _schemas(standards: Iterable[Standard]) -> dict[str, Any]:
    schemas = {f"{kind}.json": base_schema(kind) for kind in ("standard", "dataset", "cases")}
    schemas["record.json"] = _for_records(base_schema("record"))
    schemas["works.json"] = _allowing_blanks(works_schema(base_schema("record")))
    for standard in standards:
        schema = record_schema(standard, partial(hover_help, standard))
        schemas[f"records/{standard.id}.json"] = _for_records(schema)
        schemas[f"works/{standard.id}.json"] = _allowing_blanks(works_schema(schema))
    return schemas


def _for_records(schema: Any) -> Any:
    """An editor sees a record without its works file."""
    whole = {"if": {"required": ["works"]}, "else": {"required": schema["required"]}}
    return _allowing_blanks(schema) | {"required": ["format", "name"]} | whole


def _allowing_blanks(schema: Any) -> Any:
    """A blank entry is a missing one, which an editor must not mark as wrong."""
    if not isinstance(schema, dict):
        return schema
    relaxed = dict(schema)
    for keyword in ("properties", "patternProperties", "$defs"):
        if keyword in schema:
            relaxed[keyword] = {key: _allowing_blanks(s) for key, s in schema[keyword].items()}
    for keyword in ("items", "additionalProperties"):
        if keyword in schema:
            relaxed[keyword] = _allowing_blanks(schema[keyword])
    if types := schema.get("type"):
        relaxed["type"] = [*([types] if isinstance(types, str) else types), "null"]
    if "enum" in schema:
        relaxed["enum"] = [*schema["enum"], None]
    return relaxed
