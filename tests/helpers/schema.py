"""Validates data against the public schema."""

from jsonschema import Draft202012Validator


def closed(schema):
    """The published schema lets later releases add fields. Here, each must be declared."""
    if isinstance(schema, list):
        return [closed(each) for each in schema]
    if not isinstance(schema, dict):
        return schema
    shut = {"additionalProperties": False} if "properties" in schema else {}
    return shut | {key: closed(value) for key, value in schema.items()}


def closed_validator(schema, kind):
    return Draft202012Validator({"$defs": closed(schema["$defs"]), "$ref": f"#/$defs/{kind}"})
