"""YAML read and written without greensheet. PyYAML's defaults are several times slower."""

import yaml


def as_texts(text):
    """Keys and scalars as they are written."""
    return yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))


def as_data(text):
    """With YAML's own numbers, booleans and dates."""
    return yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def as_yaml(data, **options):
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    return yaml.dump(data, Dumper=dumper, allow_unicode=True, **options)
