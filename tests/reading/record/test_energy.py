"""Energy carriers in standard coal."""

import pytest

from helpers.records import with_entry


def consuming(*carriers, recovered=0):
    listed = ", ".join(f"{{carrier: {each}}}" for each in carriers)
    inputs = f"inputs: {{consumed: [{listed}], recovered: {recovered}, output: 1000}}"
    return with_entry("energy_hot_rolling", inputs, "evidence: R")


def per_tonne(found):
    return found.product["indicators"]["energy_hot_rolling"]["value"]


@pytest.mark.parametrize(
    ("carrier", "kgce_per_tonne"),
    [
        ("电力, amount: 10 万kWh", 12.29),
        ("Electricity, amount: 100 MWh", 12.29),
        ("electricity, amount: 360 GJ", 12.29),
        ("焦炭, amount: 10 t", 9.714),
        ("natural gas, amount: 1 万Nm³", 13.3),
        ("新水, amount: 10000 m3", 2.571),
        ("coke, amount: 10 tce", 10),
        ("electricity, amount: 10 tce", 10),
        ("coke, amount: 293.076 GJ", 10),
        ("Peat, amount: 10 吨标煤", 10),
        ("electricity, amount: 100000 kWh, coefficient: 0.3", 30),
        ("electricity, amount: 100 MWh, coefficient: 3 tce/万kWh", 30),
        ("Peat, amount: 10 t, coefficient: 0.4 kgce/kg", 4),
        ("Peat, amount: 10 t, coefficient: 29.3076 MJ/kg", 10),
    ],
)
def test_a_carrier_is_converted(carrier, kgce_per_tonne):
    assert per_tonne(consuming(carrier)) == kgce_per_tonne


def test_what_is_recovered_is_deducted_from_the_sum():
    steam = "[{carrier: steam, amount: 100 t}]"
    found = consuming("coke, amount: 50 t", "electricity, amount: 100 MWh", recovered=steam)
    assert per_tonne(found) == 48  # 48.57 + 12.29 - 12.86


@pytest.mark.parametrize(
    ("carrier", "code", "at"),
    [
        ("coke, amount: 10", "no-unit", "10"),
        ("coke, amount: ", "required", "}"),
        ("coke, amount: 10 m3", "wrong-unit", "10 m3"),
        ("coke, amount: -1 t", "negative", "-1 t"),
        ("coke, amount: <1 t", "bound-not-allowed", "<1 t"),
        ("cokes, amount: 10 t", "unknown-carrier", "cokes"),
        ("coke, amount: 10 t, coefficient: 0.97", "no-unit", "0.97"),
        ("coke, amount: 10 t, coefficient: 0.97 kgce/m3", "wrong-unit", "10 t"),
        ("coke, amount: 10 tce, coefficient: 0.97 kgce/kg", "wrong-unit", "0.97"),
    ],
)
def test_a_carrier_that_cannot_be_counted_is_never_left_out(carrier, code, at):
    found = consuming("heat, amount: 1 GJ", carrier)
    assert [(each, place[: len(at)]) for each, place in found.faults] == [(code, at)]
    assert found.assessment is None


def test_only_a_signed_row_may_recover_more_than_it_uses():
    inputs = "inputs: {consumed: 5, recovered: 30, output: 1}"
    assert "impossible-result" in with_entry("energy_hot_rolling", inputs).codes
    assert (
        with_entry("energy_converter", inputs).product["indicators"]["energy_converter"]["value"]
        == -25
    )
