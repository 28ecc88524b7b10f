"""The unit table against Pint, and units as people type them."""

import re

import pint
import pytest

from greensheet.model.fraction import Fraction
from greensheet.reading.values.unit_typos import likely_unit
from greensheet.reading.values.units import (
    factor,
    known_units,
    multiplied,
    parse_unit,
    scale_between,
)
from helpers.records import FURNITURE, SLAB, TINPLATE, with_entry
from helpers.support import ROOT

# Every name in the table, under what it means in Pint's terms.
MEANINGS = {
    "ng": "ng|纳克",
    "ug": "ug|微克",
    "mg": "mg|毫克",
    "g": "g|gram|grams|克",
    "kg": "kg|kgs|kilogram|kilograms|千克|公斤",
    "pound": "lb|lbs|lb av",
    "pg": "pg|皮克",
    "ounce": "oz av",
    "troy_ounce": "oz t",
    "short_ton": "sh tn|short ton|short tons",
    "long_ton": "long tn|long ton|long tons",
    "foot": "ft",
    "yard": "yd",
    "mile": "mi|mile|miles",
    "nautical_mile": "nmi|海里",
    "hectare": "ha|公顷",
    "uL": "uL|微升",
    "cL": "cL",
    "dL": "dL",
    "hL": "hL",
    "foot**3": "cu ft",
    "gallon": "gal (US liq)|gal (US fl)",
    "imperial_gallon": "gal (Imp)",
    "oil_barrel": "bbl",
    "PJ": "PJ",
    "TWh": "TWh",
    "cal_it": "cal",
    "1e3 cal_it": "kcal|千卡|大卡",
    "1e10 cal_it": "toe|吨标准油",
    "Btu_it": "Btu",
    "1e6 Btu_it": "MMBtu",
    "m**2 * common_year": "m2*a",
    "hectare * common_year": "ha*a",
    "km**2 * common_year": "km2*a",
    "Bq": "Bq|贝可",
    "kBq": "kBq|千贝可",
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
    "mW*hour": "milliWh|毫瓦时",
    "mW": "milliW|毫瓦",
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
    "mA*hour": "mAh|毫安时",
    "A*hour": "Ah|安时",
    "mV": "mV|毫伏",
    "V": "V|伏|伏特",
    "kV": "kV|千伏",
    "kg*km": "kgkm",
    "tonne*km": "tkm|吨公里|吨千米",
    "percent": "%|wt%|percent",
    "permille": "‰",
    "ppm": "ppm",
    "0.001 ppm": "ppb",
}
ONE_UNIT_EACH = ("sound", "count", "co2", "co2e", "so2e", "po4e")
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
    "tonne*km": "t·km|t km|t*km",
    "0.01 mg/g": "mg/100g|mg/100 g|毫克/100克",
    "kg/tonne": "kg/t钢|kg/t涂料|千克/吨钢|kg/t（产品）|kg/t-steel|kg per tonne of product",
    "m**2 * day": "m2*d",
    "L": "l",
    "Btu_it": "btu",
}
OURS_FOR_PINTS = {
    "kg": "kg",
    "m": "m",
    "m2": "m**2",
    "m3": "m**3",
    "m2 s": "m**2*s",
    "Bq": "Bq",
    "s": "s",
    "J": "J",
    "W": "W",
    "Pa": "Pa",
    "A": "A",
    "A s": "A*s",
    "V": "V",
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
        for kind, sizes in known_units().items()
        for names in sizes.values()
        for name in names
        if kind not in ONE_UNIT_EACH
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


@pytest.mark.parametrize(
    ("unit", "target", "size"),
    [
        *[(unit, "kg CO2 eq/t", 1) for unit in ("kg CO₂ eq/t", "kgCO2-eq./t", "kg(CO2e)/t钢")],
        *[(unit, "kg CO2 eq/t", 1000) for unit in ("tCO2e/t", "吨二氧化碳当量/吨")],
        ("千克二氧化碳当量", "t CO2-Equiv.", Fraction(1, 1000)),
        ("万吨CO2当量", "tCO2e", 10_000),
        ("g CO2e/kWh", "kg CO2 eq/MWh", 1),
        ("g SO₂ eq", "kg SO2 eq", Fraction(1, 1000)),
        ("kg PO₄³⁻ eq", "kg PO4 eq", 1),
        ("tCO2/t", "kg CO₂/t", 1000),
        ("Item(s)", "件", 1),
        *[(unit, "kg CO2 eq", None) for unit in ("kg", "kg CO2", "kg SO2 eq", "MgCO2e")],
        ("kg/t原料", "kg/t", None),
        ("mAh/g", "A·h/kg", 1),
        *[(unit, "Wh/kg", 1) for unit in ("mWh/g", "mW·h/g")],
        ("Wh", "mWh", 1000),
        ("t CO2e/mWh", "kg CO2e/kWh", 1),
        ("g/mWh", "kg/Wh", 1),
        *[(unit, "kWh", 1000) for unit in ("MWh", "mwh", "mWh")],
        ("tCO2e/t铁", "tCO2e/t钢", None),
        ("tCO2e/t", "%", None),
    ],
)
def test_an_equivalent_converts_however_it_is_written_but_only_to_its_kind(unit, target, size):
    assert factor(unit, target) == size


@pytest.mark.parametrize(
    ("first", "power", "second", "wanted", "size"),
    [
        ("万m3", -1, "t", "m3/t", 10_000),
        ("kWh", -1, "t", "m3/t", None),
        ("kWh/t", 1, "万t", "MWh", 10),
        ("g CO2e/kWh", 1, "MWh/t", "tCO2e/t", Fraction(1, 1000)),
        ("m3", -1, "m3", "%", 100),
        ("kg", -1, "t", "g/t", 1000),
        ("mL", -1, "m3", "g/t", None),
    ],
)
def test_the_unit_of_a_product_or_a_quotient(first, power, second, wanted, size):
    computed = multiplied(parse_unit(first), parse_unit(second), power)
    assert scale_between(computed, parse_unit(wanted)) == size


def test_a_unit_one_slip_from_a_known_one_is_found():
    slips = {"kgec/t": "kgce/t", "kwhh/t": "kWh/t", "m3/tt": "m3/t", "kgc/t": "kgce/t"}
    assert {typed: likely_unit(typed) for typed in slips} == slips


@pytest.mark.parametrize("unit", ["kg/t", "CFU/g", "MPN/g", "NTU", "HV", "kN", "lm/W", "pH", "倍"])
def test_a_real_unit_is_no_slip(unit):
    assert likely_unit(unit) is None


def test_the_guide_lists_only_known_units_and_each_size_of_the_table():
    page = (ROOT / "docs" / "spellings.md").read_text(encoding="utf-8")
    table = page.partition("| Kind | Known units |")[2].partition("\n\n")[0]
    listed = {parse_unit(name) for name in re.findall("`(.+?)`", table)}
    assert not any(unit.unknown for unit in listed)
    for kind, sizes in known_units().items():
        if kind not in ONE_UNIT_EACH:
            assert {parse_unit(names[0]) for names in sizes.values()} <= listed
