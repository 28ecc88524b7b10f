import pytest

from greensheet.model.digits import show_estimate
from greensheet.model.fraction import Fraction


@pytest.mark.parametrize(
    ("number", "shown"),
    [
        ("0.792928", "0.793"),
        ("4352.4", "4352"),
        ("424979", "425,000"),
        ("999.6", "1000"),
        ("99.96", "100"),
        ("-12", "-12.0"),
        ("0.00001234", "0.0000123"),
        ("0.00000001234", "1.23e-8"),
        ("0", "0"),
    ],
)
def test_an_estimate_has_three_or_four_digits(number, shown):
    assert show_estimate(Fraction(number)) == shown
