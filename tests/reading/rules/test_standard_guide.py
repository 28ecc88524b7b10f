"""The guide to adding a standard can be followed to the letter, and leaves no key out."""

import json
import re

from greensheet.reading.document.schema_check import base_schema
from greensheet.reading.values.units import parse_unit
from helpers.docs import DOCS, follow
from helpers.records import shipped_rules
from helpers.support import greensheet

PAGE = "adding-a-standard.md"
TEXT = (DOCS / PAGE).read_text("utf-8")


def keys_of(schema):
    if isinstance(schema, dict):
        yield from schema.get("properties", ())
        for part in schema.values():
            yield from keys_of(part)


def test_following_it_leaves_no_problem(tmp_path):
    greensheet(tmp_path, "init", ".", "--standard", "none")
    follow(PAGE, tmp_path)
    report = json.loads(greensheet(tmp_path, "check", "--format=json").stdout)
    assert report["problems"] == []
    assert [product["verdict"] for product in report["products"]] == ["conforms"]


def test_every_key_is_described():
    assert set(keys_of(base_schema("standard"))) - set(re.findall(r"`(\w+)", TEXT)) == set()


def test_the_units_and_substances_that_it_names_are_known():
    _, units, substances, _ = TEXT.partition("## Known units")[2].split("\n\n", 3)
    units, substances = (re.findall("`(.+?)`", text) for text in (units, substances))
    assert {bool(parse_unit(unit).unknown) for unit in units} == {False}
    assert set(substances) - set(shipped_rules().library.substances) == {"factors"}
