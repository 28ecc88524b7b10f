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


def is_cleared(record, key):
    """Whether the product would conform, if all else in it did."""
    short = record | {"indicators": {key: record["indicators"][key]}, "requirements": {}, "lca": {}}
    assessment = assessed(short).assessment
    if assessment is None or assessment.open_doubts:
        return False
    (row,) = (row for row in assessment.indicators if row.rule.id == key)
    return row.outcome.status in ("pass", "not_applicable")


def figures(node, path=()):
    """The path of each typed figure of the report year."""
    if isinstance(node, str):
        yield path
        return
    for step, child in node.items() if isinstance(node, dict) else enumerate(node):
        if step not in ("base", "met", "evidence", "note", "carrier"):
            yield from figures(child, (*path, step))


def slipped(record, path, factor):
    record = holder = record | {
        "indicators": copy.deepcopy({path[1]: record["indicators"][path[1]]})
    }
    for step in path[:-1]:
        holder = holder[step]
    holder[path[-1]] = NUMBER.sub(
        lambda n: f"{Decimal(n[0]) * factor:f}", holder[path[-1]], count=1
    )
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


def failing_rows(name):
    rows = assessed(loaded(name)).product["indicators"]
    return [(key, loaded(name)) for key, row in rows.items() if row["status"] == "fail"]


def slips(key, record):
    """Each slip in the row's figures, and whether it gets through."""
    assert not is_cleared(record, key)
    for path in figures(record["indicators"][key], ("indicators", key)):
        for factor in FACTORS:
            name = ".".join(map(str, path[1:]))
            yield (name, float(factor)), is_cleared(slipped(record, path, factor), key)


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
    tried = dict(slip for twin in failing_twins(name) for slip in slips(*twin))
    assert len(tried) >= 48
    assert [slip for slip, got_through in tried.items() if got_through] == []


def test_only_a_slip_in_one_term_of_a_sum_passes_a_failing_example():
    tried = dict(slip for name in FAILING for row in failing_rows(name) for slip in slips(*row))
    through = {slip for slip, got_through in tried.items() if got_through}
    terms = {f"tramp_elements.inputs.{element}" for element in ("as", "sn", "sb")}
    terms |= {f"energy_eaf.inputs.consumed.{number}.amount" for number in range(3)}
    assert {name for name, _ in through} <= terms
    assert len(through) <= 10 < 150 < len(tried)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["hr-310s", "kw-304", "kw-420", "pf-1", *FAILING[1:5]])
def test_dropping_a_process_does_not_drop_its_failure(name):
    """The record has no inventory here, so the figure that is left in must give it away."""
    passed = [
        (key, process)
        for key, record in (failing_rows(name) if name in FAILING else failing_twins(name))
        for process in record["facts"]["processes"]
        if is_cleared(without(record, process), key)
    ]
    assert passed == []
