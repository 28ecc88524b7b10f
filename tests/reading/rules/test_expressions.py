"""Expressions are exact, lose no value of a bound, and are worded with one reading."""

import pytest

from greensheet.model.amount import as_interval
from greensheet.model.expression import NoLimit
from greensheet.model.fraction import Fraction
from greensheet.reading.rules.expressions import BOOLEAN, NUMBER, parse_expression
from greensheet.reading.values.quantities import parse_quantity
from greensheet.wording.expression_words import ExpressionWords
from greensheet.wording.language import ENGLISH, Language

NAMES = {"a": BOOLEAN, "b": BOOLEAN, "c": BOOLEAN, "x": NUMBER, "y": NUMBER, "k": ("p", "q")}
PEAK = "interpolate(x, (0, 1), (3, 2), (6, -4))"


def number(text):
    return parse_expression(text, NAMES, NUMBER)


def at(x):
    return {"x": parse_quantity(x, "", signed=x.startswith("-")).amount}


@pytest.mark.parametrize(
    ("text", "x", "result"),
    [
        ("min(x, 5, 2 * x)", "7", "5"),
        ("max(0.1 + 0.2, x)", "0.3", "0.3"),
        ("1 if x < 2 else 2 if x < 3 else 3", "2", "2"),
        ("y if x > 1 else 0", "1", "0"),
        (PEAK, "0", "1"),
        (PEAK, "1", "4/3"),
        (PEAK, "3", "2"),
        (PEAK, "6", "-4"),
        ("max(x, 5)", "<2", "5"),
        ("10 if x < 2 else 20", "<2", "10"),
    ],
)
def test_results_are_exact(text, x, result):
    found = number(text).evaluate(at(x))
    assert (type(found), found) == (Fraction, Fraction(result))


@pytest.mark.parametrize(
    ("text", "x", "low", "high"),
    [
        ("min(x, 1)", "<2", (0, False), (1, False)),
        ("min(x, 2)", "<2", (0, False), (2, True)),
        ("max(x, 1)", "<2", (1, False), (2, True)),
        ("10 if x < 2 else 20", "≤2", (10, False), (20, False)),
        ("10 if x == 1 else 20", "<2", (10, False), (20, False)),
        (PEAK, "≤5", (-2, False), (2, False)),
    ],
)
def test_a_bound_gives_every_value_that_it_allows(text, x, low, high):
    span = as_interval(number(text).evaluate(at(x)))
    assert (span.low, span.high) == (low, high)


@pytest.mark.parametrize("x", ["-0.001", "6.001", "<7", ">5"])
def test_an_interpolation_gives_nothing_outside_its_points(x):
    with pytest.raises(NoLimit):
        number(PEAK).evaluate(at(x))


def test_only_the_branch_taken_explains_a_result():
    expression = number("1 + (y if a else x)")
    assert expression.deciding_names({"a": False, "x": 1}) == ("a", "x")


@pytest.mark.parametrize(
    ("text", "english", "chinese"),
    [
        ("not a and b", "A is “no” and B", "A为“否” 且 B"),
        ("not (a and b)", "not all of these: A; B", "以下各项不同时成立：A；B"),
        (
            "a and not (b or x > 1)",
            "A and (neither B nor X > 1)",
            "A 且 (以下各项均不涉及：B；X > 1)",
        ),
        ("not x < 1", "X ≥ 1", None),
        ("not k == 'p'", "K is not “p”", "K不是“p”"),
        ("k == 'p' or a", "K is “p” or A", None),
        ("0 < x and y < 2", "0 < X and Y < 2", None),
        ("a or b and c", "A or (B and C)", "A 或 (B 且 C)"),
        ("(a or b) and c", "(A or B) and C", "(A 或 B) 且 C"),
        ("(not a) == b", "(A is “no”) = B", None),
        ("not a == b", "A ≠ B", "A ≠ B"),
        ("a and k in ('p', 'q')", "A and (K is “p” or “q”)", "A 且 (K为“p” 或 “q”)"),
        ("a or -1 < x - y <= 2", "A or -1 < X − Y ≤ 2", None),
        ("x - (y - 1) > x / (y * -2)", "X − (Y − 1) > X ÷ (Y × (-2))", None),
        (
            "1 + (2 if a else 0) > x",
            "1 + (2 if A, otherwise 0) > X",
            "1 + (A 时取 2，否则取 0) > X",
        ),
        ("(1 + 2 if a or b else 0) > x", "((1 + 2) if (A or B), otherwise 0) > X", None),
        ("2 * min(x, y + 1) > 1", "2 × lowest of (X; Y + 1) > 1", "2 × 取最小值（X；Y + 1） > 1"),
    ],
)
def test_a_condition_has_one_reading(text, english, chinese):
    condition = parse_expression(text, NAMES, BOOLEAN)
    assert ExpressionWords(ENGLISH, str.upper).say(condition) == english
    assert chinese in (None, ExpressionWords(Language("zh"), str.upper).say(condition))


def test_a_name_that_holds_a_joining_word_is_bracketed():
    names = {"a": "Pickling or annealing", "b": "Rolling"}
    worded = ExpressionWords(ENGLISH, names.get).say(parse_expression("a and b", NAMES, BOOLEAN))
    assert worded == "(Pickling or annealing) and Rolling"


@pytest.mark.parametrize(
    ("x", "working"),
    [("4", "7 + [4, interpolated in 3 → 2; 6 → -4]"), ("6", "7 + (-4)")],
)
def test_the_working_has_only_the_branch_and_the_stretch_used(x, working):
    words = ExpressionWords(ENGLISH, lambda _: x, values=at(x))
    assert words.say(number(f"(7 if x > 1 else y) + {PEAK}")) == working
