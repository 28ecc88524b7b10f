"""Every verdict rests on the compiled Fraction, so it is held to the standard library's."""

import fractions
import operator
from decimal import Decimal
from math import inf

from hypothesis import given
from hypothesis import strategies as st

from greensheet.model.fraction import Fraction

# Compiled code changes its method where a number outgrows a machine's word.
NEAR_A_WORD = st.builds(
    lambda sign, bits, step: sign * 2**bits + step,
    st.sampled_from([1, -1]),
    st.sampled_from([30, 31, 32, 53, 60, 63, 64, 128]),
    st.integers(-2, 2),
)
WHOLE = st.integers() | NEAR_A_WORD
RATIOS = st.tuples(WHOLE, WHOLE.filter(bool))


def test_the_compiled_type_is_the_one_in_use():
    assert Fraction.__module__ == "quicktions"


@given(RATIOS, RATIOS.filter(all))
def test_arithmetic_and_order_are_the_standard_librarys(first, second):
    ours, theirs = ((kind(*first), kind(*second)) for kind in (Fraction, fractions.Fraction))
    for do in (operator.add, operator.sub, operator.mul, operator.truediv):
        assert do(*ours).as_integer_ratio() == do(*theirs).as_integer_ratio()
    for compare in (operator.lt, operator.le, operator.eq, operator.ge, operator.gt):
        assert compare(*ours) == compare(*theirs)
        for other in (second[0], inf, -inf):
            assert compare(ours[0], other) == compare(theirs[0], other)
    assert (float(ours[0]), hash(ours[0])) == (float(theirs[0]), hash(theirs[0]))


@given(WHOLE, WHOLE.map(abs))
def test_a_decimal_is_read_exactly(whole, decimals):
    text = f"{whole}.{decimals}"
    expected = Decimal(text).as_integer_ratio()
    assert Fraction(text).as_integer_ratio() == expected
    assert Fraction(Decimal(text)).as_integer_ratio() == expected
