"""Leaving data out of a record never lowers its own upper end by more than a stated margin."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from greensheet.model.fraction import Fraction
from helpers.datasets import climate
from helpers.records import read, record
from helpers.support import WHOLE_EXAMPLES
from helpers.yaml_files import as_data, as_texts, as_yaml

# A record's own CO2 line, datasets and factors may truly lie above the defaults. Where they are at
# most this share above, no omission gains more than this share of the upper end.
MARGIN = Fraction(5, 100)
# By name: the unit, the most that is used, kg CO2 released for each unit, the default's high end,
# and a dataset.
INPUTS = {
    "高碳铬铁": ("kg", 350, "0.275", "9.53", None),
    "Ferronickel": ("kg", 450, "0.037", "12.2", None),
    "生铁": ("kg", 300, "0.172", "1.95", "pig-iron-cn"),
    "活性石灰": ("kg", 150, "0", "1.19", "lime-cn"),
    "Limestone": ("kg", 200, "0.44", "0.09", None),
    "焦炭": ("kg", 500, "3.006", "0.56", None),
    "Cold-rolled coil": ("kg", 900, "0", "3.205", "cold-rolled-coil-cn"),
    "天然气": ("m3", 120, "2.165", "0", None),
    "电": ("kWh", 3000, "0", "0.6205", "grid-cn-2024"),
}


@st.composite
def inventories(draw):
    lines = [{"stage": "raw_materials", "uses": "废钢", "amount": 1000}]
    released = Fraction(0)
    for name in sorted(draw(st.sets(st.sampled_from(sorted(INPUTS)))) | {"电"}):
        unit, most, releases, high, dataset = INPUTS[name]
        amount, data = draw(st.integers(1, most)), draw(st.sampled_from("-df"))
        stage = "raw_materials" if unit == "kg" else "production"
        lines.append({"stage": stage, "uses": name, "amount": f"{amount} {unit}"})
        released += amount * Fraction(releases)
        if data == "d" and dataset:
            lines[-1]["dataset"] = dataset
        elif data == "f":
            factor = Fraction(high) * draw(st.integers(20, 105)) / 100
            lines[-1] |= {"factor": f"{float(factor)} kg CO2 eq/{unit}", "source": "EPD 1"}
    listed = released * draw(st.integers(60, 105)) / 100
    return [*lines, {"stage": "production", "emits": "CO2", "amount": float(listed)}]


def upper_end(data):
    return climate(read(as_yaml(data))).own_range.high


def with_lines(data, lines):
    return data | {"lca": data.get("lca", {}) | {"inventory": lines}}


def without(line, *keys):
    return {key: value for key, value in line.items() if key not in keys}


def omissions(lines):
    """Each dataset or factor left out alone, all at once, and the CO2 lines dropped or spoilt."""
    for index, line in enumerate(lines):
        if "dataset" in line or "factor" in line:
            yield [*lines[:index], without(line, "dataset", "factor"), *lines[index + 1 :]]
    others = [line for line in lines if line.get("emits") != "CO2"]
    yield [without(line, "dataset", "factor", "legs") for line in others]
    yield others
    for change in (
        {"amount": 0},
        {"stage": "raw_materials"},
        {"emits": "Stack gas"},
        {"to": "soil"},
    ):
        yield others + [line | change for line in lines if line.get("emits") == "CO2"]


def check_omissions(data):
    lines, honest = data["lca"]["inventory"], upper_end(data)
    for fewer in omissions(lines):
        high = upper_end(with_lines(data, fewer))
        assert high is None or high >= honest * (1 - MARGIN), fewer
    assert upper_end(with_lines(data, [x for x in lines if x["stage"] != "raw_materials"])) is None


@settings(max_examples=40, deadline=None)
@given(inventories())
def test_any_honest_inventory(lines):
    check_omissions(with_lines(as_data(record()), lines))


@pytest.mark.slow
@pytest.mark.parametrize("path", WHOLE_EXAMPLES, ids=lambda path: path.stem)
def test_the_examples(path):
    data = as_texts(path.read_bytes())
    lca = without(data.get("lca", {}), "results", "attachments")
    if "inventory" not in lca or upper_end(data := data | {"lca": lca}) is None:
        pytest.skip("it has no upper end of its own")
    check_omissions(data)
