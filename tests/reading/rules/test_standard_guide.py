"""The guide to adding a standard can be followed to the letter, and leaves no key out."""

import json
import re

from greensheet.reading.document.schema_check import base_schema
from helpers.docs import DOCS, follow
from helpers.support import greensheet


def keys_of(schema):
    if isinstance(schema, dict):
        yield from schema.get("properties", ())
        for part in schema.values():
            yield from keys_of(part)


def test_following_it_leaves_no_problem(tmp_path):
    greensheet(tmp_path, "init", ".", "--standard", "none")
    follow("adding-a-standard.md", tmp_path)
    follow("standard-format.md", tmp_path)
    report = json.loads(greensheet(tmp_path, "check", "--format=json").stdout)
    assert report["problems"] == []
    assert [product["verdict"] for product in report["products"]] == ["conforms"]


def test_every_key_is_described():
    text = (DOCS / "standard-format.md").read_text("utf-8")
    assert set(keys_of(base_schema("standard"))) - set(re.findall(r"`(\w+)", text)) == set()
