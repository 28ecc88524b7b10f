"""What holds for every number and unit, however it is written."""

from contextlib import suppress
from decimal import Decimal

from hypothesis import given
from hypothesis import strategies as st

from greensheet.model.fraction import Fraction
from greensheet.reading.errors import Unreadable
from greensheet.reading.values.numbers import parse_number, parse_typed
from greensheet.reading.values.quantities import parse_quantity
from greensheet.reading.values.samples import split_samples
from greensheet.reading.values.units import factor, known_units

DECIMALS = st.builds(
    lambda digits, power: Decimal(digits).scaleb(power), st.integers(1, 10**12), st.integers(-12, 6)
)
FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}
RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
# In kg and in m3, by the definitions of the units.
MASSES = {"mg": "1e-6", "g": "1e-3", "克": "1e-3", "kg": "1", "千克": "1", "t": "1e3", "吨": "1e3"}
VOLUMES = {"mL": "1e-6", "L": "1e-3", "m3": "1", "m³": "1", "立方米": "1", "万m3": "1e4"}
ONE_KIND = st.sampled_from(
    [[name for names in sizes.values() for name in names] for sizes in known_units().values()]
).flatmap(lambda names: st.tuples(*[st.sampled_from(names)] * 3))
PIECES = [*"019.,-+<>=~eE×^/%() 万⁻²①L", "10", "ND", "kg", "t", "m3", "以下", "小于", "1e400"]


@given(DECIMALS, st.sampled_from(["", "-"]))
def test_every_way_to_write_a_number_gives_it_exactly(number, sign):
    mantissa, _, power = f"{number:e}".partition("e")
    power = str(int(power))
    spellings = [
        f"{number:f}",
        f"{number:f}".translate(FULL_WIDTH),
        f"{number:E}",
        f"{mantissa}×10^{power}",
        f"{mantissa}×10{power.translate(RAISED)}",
        f"{number.scaleb(-4):f}万",
        f"{number:,.12f}",
    ]
    assert {parse_number(sign + each) for each in spellings} == {Fraction(f"{sign}{number:f}")}


@given(DECIMALS, st.sampled_from(["<", "≤", "＜", "小于", ">", ">=", "不低于"]))
def test_a_bound_never_becomes_a_plain_number(number, sign):
    typed = parse_typed(f"{sign}{number:f} kg")
    assert (typed.number, typed.unit) == (number, "kg")
    assert typed.bound[0] == ("<" if sign in "<≤＜小于" else ">")


@given(
    DECIMALS,
    st.sampled_from([*MASSES]),
    st.sampled_from([*VOLUMES]),
    st.sampled_from(["/", " / ", "每"]),
)
def test_a_quantity_is_converted_exactly(number, mass, volume, per):
    expected = Fraction(number) * Fraction(MASSES[mass]) / Fraction(VOLUMES[volume]) * 10**6
    assert parse_quantity(f"{number:f} {mass}{per}{volume}", "mg/m3").amount == expected


@given(ONE_KIND)
def test_conversions_agree_whichever_way_they_go(units):
    first, second, third = units
    assert factor(first, second) * factor(second, first) == 1
    assert factor(first, second) * factor(second, third) == factor(first, third)


@given(st.sampled_from([*MASSES]), st.sampled_from([*VOLUMES]))
def test_units_of_different_kinds_never_convert(mass, volume):
    assert factor(mass, volume) is None
    assert factor(f"{mass}/t", f"{volume}/t") is None


@given(st.lists(DECIMALS, min_size=1, max_size=6), st.sampled_from([";", "；", "、", ", ", "\n"]))
def test_samples_split_into_the_figures_that_were_joined(numbers, separator):
    figures = [f"{each:f}" for each in numbers]
    assert split_samples(separator.join(figures) + " g/t") == [f"{each} g/t" for each in figures]


@given(st.text(max_size=20) | st.lists(st.sampled_from(PIECES), max_size=8).map("".join))
def test_any_text_is_read_or_refused_with_a_reason(text):
    with suppress(Unreadable):
        for sample in split_samples(text, "kg/t"):
            assert parse_quantity(sample, "kg/t").amount is not None
