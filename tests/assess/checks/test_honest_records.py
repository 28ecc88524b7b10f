"""The twin of the slip test: how often an honest record is held up. `pytest -s` shows the rate."""

import json
from random import Random

import pytest

from helpers.honest_records import ROUTES, honest_record
from helpers.records import read


@pytest.mark.parametrize("each_route", [2, pytest.param(25, marks=pytest.mark.slow)])
def test_honest_records_conform_with_no_doubt(each_route):
    held, seeds = {}, range(each_route * len(ROUTES))
    for seed in seeds:
        record = honest_record(seed % len(ROUTES), Random(seed))
        outcome = read(json.dumps(record, ensure_ascii=False))
        if outcome.faults or outcome.product["verdict"] != "conforms":
            held[seed] = outcome.codes
    print(f"\nHonest records held up: {len(held)} of {len(seeds)}")
    assert held == {}
