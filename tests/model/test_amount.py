"""Interval arithmetic, held against plain arithmetic on numbers drawn from inside the intervals."""

import operator

import pytest
from hypothesis import given
from hypothesis import strategies as st

from greensheet.assess.limits import meets
from greensheet.model.amount import BOTTOM, TOP, End, Interval, as_interval, simplified
from greensheet.model.assessment import Limit
from greensheet.model.fraction import Fraction

# Small, so that ends often meet zero and each other.
NUMBERS = st.integers(-6, 6).map(lambda n: Fraction(n, 2))
OPERATIONS = [operator.add, operator.sub, operator.mul, operator.truediv]


@st.composite
def members(draw):
    """A number, and an amount that holds it."""
    number = draw(NUMBERS)

    def end(direction, infinite):
        gap = draw(st.none() | NUMBERS.map(abs))
        if gap is None:
            return infinite
        return End(number + direction * gap, open=bool(gap) and draw(st.booleans()))

    return number, simplified(Interval(end(-1, BOTTOM), end(1, TOP)))


def holds(amount, number):
    low, high = as_interval(amount).low, as_interval(amount).high
    above = number > low.value if low.open else number >= low.value
    return above and (number < high.value if high.open else number <= high.value)


@pytest.mark.parametrize("operation", OPERATIONS)
@given(members(), members())
def test_a_result_holds_every_value_that_it_could_take(operation, left, right):
    if operation is operator.truediv and holds(right[1], 0):
        with pytest.raises(ZeroDivisionError):
            operation(left[1], right[1])
    else:
        assert holds(operation(left[1], right[1]), operation(left[0], right[0]))


@pytest.mark.parametrize("operation", OPERATIONS)
@given(NUMBERS, NUMBERS.filter(bool))
def test_intervals_of_one_number_give_the_exact_result(operation, a, b):
    assert simplified(operation(as_interval(a), as_interval(b))) == operation(a, b)


@given(st.lists(NUMBERS, min_size=4, max_size=4))
def test_a_product_is_no_wider_than_its_corners(ends):
    (a, b), (c, d) = sorted(ends[:2]), sorted(ends[2:])
    corners = [a * c, a * d, b * c, b * d]
    product = Interval(End(a), End(b)) * Interval(End(c), End(d))
    assert product == Interval(End(min(corners)), End(max(corners)))


@given(members(), st.none() | NUMBERS, st.none() | NUMBERS, st.booleans(), st.booleans())
def test_an_interval_is_decided_only_as_each_of_its_values_is(member, low, high, above, below):
    number, amount = member
    over_low = low is None or (number > low if above else number >= low)
    under_high = high is None or (number < high if below else number <= high)
    assert meets(amount, Limit(low, high, above, below)) in (None, over_low and under_high)
