"""The unit table against Pint, and units as people type them."""

from pathlib import Path

import pint
import pytest
import yaml

from greensheet.reading.values import units
from greensheet.reading.values.units import factor
from helpers.records import FURNITURE, SLAB, TINPLATE, with_entry

TABLE = yaml.load(Path(units.__file__).with_name("units.yaml").read_bytes(), yaml.BaseLoader)
# Every name in the table, under what it means in Pint's terms.
MEANINGS = {
    "ng": "ng|纳克",
    "ug": "ug|微克",
    "mg": "mg|毫克",
    "g": "g|gram|grams|克",
    "kg": "kg|kgs|kilogram|kilograms|千克|公斤",
    "pound": "lb|lbs",
    "tonne": "t|tonne|tonnes|metric ton|metric tons|吨|公吨",
    "kilotonne": "kt|千吨",
    "nm": "nm|纳米",
    "um": "um|micron|微米",
    "mm": "mm|毫米",
    "cm": "cm|厘米",
    "dm": "dm|分米",
    "m": "m|metre|meter|米",
    "km": "km|千米|公里",
    "mL": "mL|毫升",
    "L": "L|litre|litres|liter|liters|升",
    "m**3": "Nm3|Nm^3|方|立方|标方|标立方米|标准立方米",
    "1000 m**3": "kNm3|kNm^3|千立方米",
    "ms": "ms|毫秒",
    "s": "s|sec|second|seconds|秒",
    "min": "min|分钟",
    "hour": "h|hour|hours|小时",
    "day": "d|day|days|天",
    "J": "J|焦|焦耳",
    "kJ": "kJ|千焦",
    "MJ": "MJ|兆焦",
    "GJ": "GJ|吉焦",
    "TJ": "TJ|太焦",
    "Wh": "Wh|瓦时",
    "kWh": "kWh|千瓦时|千瓦小时|度",
    "MWh": "MWh|兆瓦时",
    "GWh": "GWh|吉瓦时",
    "7000 cal_it": "gce|克标准煤|克标煤",
    "7e6 cal_it": "kgce|千克标准煤|千克标煤|公斤标准煤|公斤标煤|kg标准煤|kg标煤",
    "7e9 cal_it": "tce|吨标准煤|吨标煤|t标准煤|t标煤",
    "W": "W|瓦",
    "kW": "kW|千瓦",
    "Pa": "Pa|帕",
    "kPa": "kPa|千帕",
    "N/mm**2": "MPa|N/mm2|N/mm^2|兆帕",
    "GPa": "GPa|吉帕",
    "nA": "nA|纳安",
    "uA": "uA|微安",
    "mA": "mA|毫安",
    "A": "A|安",
    "kg*km": "kgkm",
    "tonne*km": "tkm|吨公里|吨千米",
    "percent": "%|wt%|percent",
    "permille": "‰",
    "ppm": "ppm",
    "0.001 ppm": "ppb",
}
COMPOUNDS = {
    "m**3/tonne": "m3/t|m³/t|㎥/t|立方米/吨|立方米每吨|M3/T|m^3 / t|m3 per tonne|L/kg",
    "mg/m**3": "mg/m3|mg/Nm3|mg/Nm³|㎎/㎥|毫克/立方米|mg·m⁻³|ｍｇ／ｍ３",
    "ug/g": "ug/g|μg/g|µg/g|㎍/g|微克/克",
    "uA/cm**2": "uA/cm2|μA/cm²|微安/平方厘米",
    "g/m**2": "g/m2|g/㎡|克/平方米",
    "kWh": "kW·h|kW h|KWH|kwh",
    "1e4 kWh": "万kWh|万千瓦时|万度",
    "1e4 m**3": "万m3|万立方米|万Nm3",
    "1e8 tonne": "亿吨",
    "tonne*km": "t·km|t km",
}
OURS_FOR_PINTS = {
    "kg": "kg",
    "m": "m",
    "m3": "m**3",
    "s": "s",
    "J": "J",
    "W": "W",
    "Pa": "Pa",
    "A": "A",
    "kg m": "kg*m",
    "%": "percent",
    "m3/kg": "m**3/kg",
    "kg/m3": "kg/m**3",
    "kg/m2": "kg/m**2",
    "A/m2": "A/m**2",
}


@pytest.fixture(scope="module")
def quantity():
    return pint.UnitRegistry().Quantity


def test_every_unit_of_the_table_is_held_against_pint():
    names = {
        name
        for kind, sizes in TABLE.items()
        for names in sizes.values()
        for name in names
        if kind not in ("sound", "count")  # one unit each, so there is nothing to convert
    }
    assert names == {name for names in MEANINGS.values() for name in names.split("|")}


@pytest.mark.parametrize(("meaning", "names"), [*MEANINGS.items(), *COMPOUNDS.items()])
def test_a_unit_has_the_size_and_kind_that_pint_gives(quantity, meaning, names):
    meant = quantity(meaning)
    expected = {
        ours: pytest.approx(meant.m_as(pints), rel=1e-12, abs=0) if meant.check(pints) else None
        for ours, pints in OURS_FOR_PINTS.items()
    }
    assert any(size is not None for size in expected.values())
    for name in names.split("|"):
        sizes = {ours: factor(name, ours) for ours in OURS_FOR_PINTS}
        assert {ours: size and float(size) for ours, size in sizes.items()} == expected, name


@pytest.mark.parametrize(
    ("standard", "row", "typed", "value"),
    [
        (FURNITURE, "water_intake", "3.2 ㎥/t", 3.2),
        (FURNITURE, "water_intake", "3.2立方米/吨", 3.2),
        (FURNITURE, "water_reuse", "0.98 m3/m3", 98),
        (FURNITURE, "energy_hot_rolling", "0.05 tce/t", 50),
        (FURNITURE, "energy_hot_rolling", "50千克标准煤/吨", 50),
        (FURNITURE, "so2_rolling", "0.3 t/万吨", 0.03),
        (TINPLATE, "substrate_as", "250 ppm", 0.025),
        (TINPLATE, "substrate_as", "250 mg/kg", 0.025),
        (TINPLATE, "sulfuric_mist", "8 mg/Nm3", 8),
        (TINPLATE, "iron_solution", "18 µg", 18),
        (TINPLATE, "iron_solution", "18 μg", 18),
        (SLAB, "stainless_share", "92%", 0.92),
        (SLAB, "noise_day", "52 dB（A）", 52),
    ],
)
def test_a_figure_is_converted_to_its_row_s_unit(standard, row, typed, value):
    found = with_entry(row, f"value: {typed}", standard=standard)
    assert found.product["indicators"][row]["value"] == value


def test_a_converted_figure_at_its_limit_passes():
    found = with_entry("substrate_as", "value: 300 ppm", "evidence: R", standard=TINPLATE)
    assert found.product["indicators"]["substrate_as"]["status"] == "pass"


@pytest.mark.parametrize(
    ("row", "typed", "code"),
    [
        ("energy_plating", "30 kgce/ton", "ambiguous-unit"),
        ("energy_plating", "30 kgce/Tons", "ambiguous-unit"),
        ("energy_plating", "30 kgce/MT", "ambiguous-unit"),
        ("migration_pb", "1 Mg/kg", "ambiguous-unit"),
        ("water_intake", "1 km3/t", "ambiguous-unit"),
        ("water_intake", "1 Mm³/t", "ambiguous-unit"),
        ("water_intake", "1 ML/t", "ambiguous-unit"),
        ("water_intake", "1 Ml/t", "ambiguous-unit"),
        ("water_intake", "1 t/t", "wrong-unit"),
        ("water_intake", "1 m3", "wrong-unit"),
        ("sulfuric_mist", "1 ppm", "wrong-unit"),
        ("migration_pb", "1 mg/L", "wrong-unit"),
        ("migration_pb", "1 mL/m3", "wrong-unit"),
        ("migration_pb", "1 mg/kg ppm", "unknown-unit"),
        ("water_intake", "1 gal/t", "unknown-unit"),
    ],
)
def test_an_unclear_or_wrong_unit_is_refused_at_its_place(row, typed, code):
    assert with_entry(row, f"value: {typed}", standard=TINPLATE).faults == [(code, typed)]


def test_a_unit_that_the_table_lacks_matches_only_itself():
    assert (factor("CFU/g", "cfu/kg"), factor("CFU/g", "MPN/g")) == (1000, None)
