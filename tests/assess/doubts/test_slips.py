"""Slips made on purpose. None may earn a failing mill a pass, and honest limits draw no doubt."""

import copy
import json
import re
from decimal import Decimal
from functools import cache

import pytest
import yaml

from helpers.records import example, read

FACTORS = [Decimal(10) ** power for power in (2, 3, 4, -2, -3, -4)]
CONFORMING = ["cs-floor", "hr-310s", "kw-304", "kw-420", "pf-1", "tp-chromium", "tp-k"]
FAILING = ["cs-wall", "hr-409", "kw-201", "kw-430", "pf-3", "tp-lacquered"]
NUMBER = re.compile(r"[0-9]+(?:\.[0-9]+)?")


@cache
def loaded(name):
    return yaml.load(example(name), getattr(yaml, "CBaseLoader", yaml.BaseLoader))


def assessed(record):
    return read(json.dumps(record, ensure_ascii=False))


def conforms(record):
    assessment = assessed(record).assessment
    return bool(assessment) and assessment.verdict == "conforms"


def figures(node, path=()):
    """The path of each typed figure of the report year."""
    if isinstance(node, str):
        yield path
        return
    for step, child in node.items() if isinstance(node, dict) else enumerate(node):
        if step not in ("base", "met", "evidence", "note", "carrier"):
            yield from figures(child, (*path, step))


def slipped(record, path, factor):
    record = holder = copy.deepcopy(record)
    for step in path[:-1]:
        holder = holder[step]
    holder[path[-1]] = NUMBER.sub(lambda n: f"{Decimal(n[0]) * factor:f}", holder[path[-1]], count=1)
    return record


def with_value(record, row, value):
    entry = {"value": f"{value:.6f}", "evidence": "Report"}
    return record | {"indicators": record["indicators"] | {row: entry}}


def limits(name):
    """Each limit that is no grade: its row, its end, and which way lies outside."""
    for key, row in assessed(loaded(name)).product["indicators"].items():
        for end, outward in (("min", -1), ("max", 1)):
            if row[end] is not None and row["unit"] != "grade":
                yield key, Decimal(str(row[end])), outward


def failing_twins(name):
    """The record with one row at a time a fiftieth beyond its limit."""
    for key, end, outward in limits(name):
        yield key, with_value(loaded(name), key, end + outward * abs(end) / 50)


def with_one_failure(name):
    """For each failing row, the record with its other failures mended."""
    record, product = copy.deepcopy(loaded(name)), assessed(loaded(name)).product
    for key in record["requirements"]:
        record["requirements"][key] = {"met": "true", "evidence": "Audit"}
    failing = [key for key, row in product["indicators"].items() if row["status"] == "fail"]
    for kept in failing:
        mended = copy.deepcopy(record)
        for key in set(failing) - {kept}:
            row = product["indicators"][key]
            passing = {"met": "true"} if row["attested"] else {"value": str(row["max"] or row["min"])}
            mended["indicators"][key] = passing | {"evidence": "Report"}
        yield kept, mended


def passed_by_a_slip(key, record):
    assert not conforms(record)
    for path in figures(record["indicators"][key], ("indicators", key)):
        for factor in FACTORS:
            if conforms(slipped(record, path, factor)):
                yield ".".join(map(str, path[1:])), float(factor)


def without(record, process):
    listed = [each for each in record["facts"]["processes"] if each != process]
    return record | {"facts": record["facts"] | {"processes": listed}}


@pytest.mark.parametrize("name", CONFORMING)
def test_a_record_with_every_figure_at_its_limit_conforms_with_no_doubt(name):
    record = loaded(name)
    for key, end, _ in limits(name):
        record = with_value(record, key, end)
    product = assessed(record).product
    assert (product["verdict"], product["doubts"]) == ("conforms", [])


@pytest.mark.slow
@pytest.mark.parametrize("name", CONFORMING)
def test_no_slip_passes_a_figure_that_is_beyond_its_limit(name):
    assert [each for twin in failing_twins(name) for each in passed_by_a_slip(*twin)] == []


@pytest.mark.slow
@pytest.mark.parametrize("name", FAILING)
def test_no_slip_in_a_failing_rows_figures_passes_it(name):
    assert [each for case in with_one_failure(name) for each in passed_by_a_slip(*case)] == []


@pytest.mark.slow
@pytest.mark.parametrize("name", ["hr-310s", "kw-304", "pf-1"])
def test_dropping_a_process_does_not_drop_its_failure(name):
    passed = [
        (key, process)
        for key, record in failing_twins(name)
        for process in record["facts"]["processes"]
        if conforms(without(record, process))
    ]
    assert passed == []
