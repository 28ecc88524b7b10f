"""A formula's result is converted to its row's unit, or cannot pass the row."""

import pytest

from greensheet.catalogue.rules import Rules
from greensheet.model.fraction import Fraction
from greensheet.wording.language import ENGLISH
from greensheet.wording.rule_words import RuleWords
from helpers.records import changed, paper_record, paper_standard, read, read_rules, write

STANDARD = """format: 1
name: N
title: T
scope: {{clause: 1, text: S}}
verdict_clause: 2
groups: {{g: G}}
formulas: {{f: {{clause: 3, expression: "{expression}", inputs: {{{inputs}}}}}}}
indicators:
  row: {{name: R, group: g, clause: 4, evidence: E, unit: "{unit}", formula: f, cases: [max: 1]}}
"""
AMOUNTS = {"a": Fraction(6), "b": Fraction(2), "c": Fraction(4)}


def row_with(expression, units, unit):
    named = zip(AMOUNTS, units.split(", "), strict=False)
    inputs = ", ".join(f'{key}: {{name: {key}, unit: "{each}"}}' for key, each in named)
    standard, found = read_rules(STANDARD.format(expression=expression, inputs=inputs, unit=unit))
    return standard, standard.indicators["row"], found


@pytest.mark.parametrize(
    ("expression", "units", "unit", "result"),
    [
        ("a / b", "m3, t", "m3/t", "3"),
        ("a / b", "万m³, t", "m3/t", "30000"),
        ("a / b", "m3, 万t", "m3/t", "0.0003"),
        ("a / b", "kWh, t", "MJ/t", "10.8"),
        ("a / b", "t, t", "%", "300"),
        ("a / b", "m3/a, t", "m3/t", "3"),
        ("(a - b) / c", "tce, kgce, t", "kgce/t", "1499.5"),
        ("a * b / c", "mg/L, m3, t", "kg/t", "0.003"),
        ("a / b + 0.5", "万m³, t", "m3/t", "30000.5"),
        ("max(a, b) / c", "kg, t, t", "kg/t", "500"),
        ("a if a > b else b", "kg, t", "kg", "2000"),
        ("(a + 0.5 * b) / c", "t, t, t", "kg/t", "1750"),
        # What is counted may be named on one side only.
        ("a / b", "kg, t", "tCO2e/t", "0.003"),
        ("a / b", "t CO2, t", "kg CO2 eq/t", "3000"),
        ("a / b", "kg, t", "kg COD/t", "3"),
        ("a / b", "kg, pair", "g/pair", "3000"),
        # These convert by themselves, and are not converted again.
        ("100 * a / (a + b)", "m3, m3", "%", "75"),
        ("a / (a + b) * 100", "m3, L", "%", "600000/6002"),
        ("100 * a / b", "kg, t", "%", "0.3"),
        ("1000 * a / b", "t, t", "kg/t", "3000"),
        ("a / b / 1000", "kg, t", "t/t", "0.003"),
        ("3.6 * a / b", "kWh, t", "MJ/t", "10.8"),
        ("a * (1 - b / 100) / c", "kg, %, t", "kg/t", "1.47"),
        ("a * (100 - b) / 100 / c", "kg, %, t", "kg/t", "1.47"),
        # Their numbers have units of their own.
        ("(0.1229 * a + 1.33 * b) / c", "kWh, m3, t", "kgce/t", "0.84935"),
        ("0.404 * a / b", "kWh, t", "kgce/t", "1.212"),
        ("0.5777 * a / b", "kWh, t", "kg CO2 eq/t", "1.7331"),
    ],
)
def test_the_result_is_in_the_row_s_unit(expression, units, unit, result):
    _, row, found = row_with(expression, units, unit)
    assert (found.codes, row.formula.valid) == ([], True)
    assert row.formula.expression.evaluate(AMOUNTS) == Fraction(result)


@pytest.mark.parametrize(
    ("expression", "units", "unit", "cause"),
    [
        ("a / b", "kWh, t", "m3/t", "do not work out"),
        ("b / a", "m3, t", "m3/t", "do not work out"),
        ("a / b", "m3, m3", "kg/t", "do not work out"),
        ("1000 * a / b", "kWh, t", "m3/t", "do not work out"),
        ("(a + b) / c", "m3, kWh, t", "m3/t", "do not work out"),
        ("a / b", "kg SO2 eq, t", "kg CO2 eq/t", "do not work out"),
        ("0.85 * a / b", "万m³, t", "m3/t", "may already"),
        ("1000 * a / b", "万m³, t", "m3/t", "may already"),
        ("0.1229 * a / b", "万kWh, t", "kgce/t", "may already"),
        ("a / b * (1.1 if b > 1 else 1)", "万m³, t", "m3/t", "may already"),
    ],
)
def test_units_that_do_not_agree_are_a_warning(expression, units, unit, cause):
    _, row, found = row_with(expression, units, unit)
    (said,) = found.said("formula-unit")
    assert cause in said
    assert not row.formula.valid


def test_a_conversion_is_shown_where_it_is_made():
    standard, row, _ = row_with("(a - b) / c", "tce, kgce, t", "kgce/t")
    assert RuleWords(standard, ENGLISH).formula_with_units(row) == (
        "(a [tce] − b [kgce] ÷ 1000 [unit conversion]) ÷ c [t] × 1000 [unit conversion]"
    )


@pytest.mark.parametrize(
    ("unit", "verdict", "value"), [("万m³", "fails", 110), ("kWh", "incomplete", None)]
)
def test_a_formula_s_units_never_let_a_product_through(tmp_path, unit, verdict, value):
    standard = changed(paper_standard(), "unit: m3,", f"unit: {unit},")
    write(tmp_path / "content/standards/example-paper.yaml", standard)
    product = read(changed(paper_record(), "880000", "880"), Rules(tmp_path)).product
    assert (product["verdict"], product["indicators"]["water_intake"]["value"]) == (verdict, value)
