"""Any input of a formula may be a bound or a range, and no check may stumble on one."""

from dataclasses import replace
from itertools import product

import pytest

from greensheet.assess.assessment import assess
from helpers.records import read, record

POWER = "[{carrier: electricity, amount: 900 kWh}]"
ENERGIES = [POWER, "110.61", "0", '"<5"', '">5"', "100~120"]
OUTPUTS = ["10", "9~11", '">9"']


@pytest.mark.parametrize("has_range", [True, False])
def test_every_mix_of_numbers_and_intervals_is_assessed(has_range):
    statuses = {}
    for inputs in product(ENERGIES, ENERGIES, OUTPUTS):
        given = "consumed: {}, recovered: {}, output: {}".format(*inputs)
        body = f"indicators: {{energy_converter: {{inputs: {{{given}}}, evidence: Balance}}}}"
        if found := read(record(body)).assessment:
            rules = dict(found.standard.indicators)
            if not has_range:
                rules["energy_converter"] = replace(rules["energy_converter"], plausible=None)
            again = assess(found.record, replace(found.standard, indicators=rules), found.today)
            (row,) = (row for row in again.indicators if row.rule.id == "energy_converter")
            statuses[inputs] = row.outcome.status
    assert len(statuses) == 108
    # What is consumed is all recovered, so 0 kgce/t whatever the output. The limit is -20.
    assert has_range or statuses[POWER, POWER, "9~11"] == "fail"
