"""Confusions made on purpose. None may earn a failing mill a pass. `pytest -s` shows the rate."""

import copy
import json
import re
from decimal import Decimal
from functools import cache

import pytest
import yaml

from helpers.records import example, read, shipped_rules

# By a row's unit, the powers of ten by which the confusions that really happen move a figure.
CONFUSIONS = {
    "kgce/t": [-3],  # tce
    "kg/t": [-3, 3],  # t, g
    "%": [-2, 4],  # a fraction, ppm
    "ppm": [-4],  # %
    "ug/g": [-4],  # %
    "t/t": [2, 3],  # %, kg/t
    "g/m2": [3],  # mg
    "mg/m2": [-3],  # g
    "mg/m3": [3],  # µg
    "mg/kg": [3],  # µg
    "m3/t": [3],  # L
}
TOTALS = [-3, -4]  # t for kg or tce for kgce, and 万 left out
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
    """Each confusion in the row's figures, and whether it gets through."""
    assert not is_cleared(record, key)
    rule = shipped_rules().standard(record["standard"]).indicators[key]
    for path in figures(record["indicators"][key], ("indicators", key)):
        is_total = "inputs" in path and rule.is_yearly
        for power in TOTALS if is_total else CONFUSIONS.get(rule.unit, ()):
            name = ".".join(map(str, path[1:]))
            yield (name, power), is_cleared(slipped(record, path, Decimal(10) ** power), key)


def with_totals(record, key):
    """The row's figure as a year's totals for a million tonnes, if it has such a formula."""
    rule = shipped_rules().standard(record["standard"]).indicators[key]
    if rule.is_yearly and "output" in rule.formula.inputs:
        total = Decimal(record["indicators"][key]["value"]) * 10**6
        amounts = {"output": "1000000", "recovered": f"{max(-total, Decimal(0)):f}"}
        inputs = {
            name: amounts.get(name, f"{max(total, Decimal(0)):f}") for name in rule.formula.inputs
        }
        entry = {"inputs": inputs, "evidence": "Report"}
        yield record | {"indicators": record["indicators"] | {key: entry}}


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
def test_no_confusion_passes_a_figure_that_is_just_beyond_its_limit():
    tried = {
        (name, *slip): got_through
        for name in CONFORMING
        for key, twin in failing_twins(name)
        for record in (twin, *with_totals(twin, key))
        for slip, got_through in slips(key, record)
    }
    print(f"\nConfusions that earn a pass: {sum(tried.values())} of {len(tried)}")
    assert len(tried) > 300
    assert [slip for slip, got_through in tried.items() if got_through] == []


def test_only_a_confusion_in_one_term_of_a_sum_passes_a_failing_example():
    tried = dict(slip for name in FAILING for row in failing_rows(name) for slip in slips(*row))
    through = {slip for slip, got_through in tried.items() if got_through}
    print(f"\nIn the failing examples: {len(through)} of {len(tried)}")
    assert all(".inputs.consumed." in name for name, _ in through)
    assert len(through) <= 5 < 30 < len(tried)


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
