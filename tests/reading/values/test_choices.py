"""Short forms of a choice."""

import pytest

from greensheet.reading.values.choices import shortened_choice
from helpers.records import read, record

NAMES = {
    "blast": ["Blast furnace (iron ore)", "高炉（铁矿）"],
    "laterite": ["Laterite blast furnace", "红土镍矿高炉"],
    "aod": ["氩氧脱碳炉（AOD）"],
    "plain": ["Conventional, no preheating", "常规电炉（无预热）"],
    "acid": ["酸洗（盐酸）"],
    "mixed": ["酸洗（混酸）"],
}


@pytest.mark.parametrize(
    ("typed", "choice"),
    [
        *[(typed, "blast") for typed in ("高炉", "blast furnace", "高炉 (铁矿)")],
        *[(typed, "plain") for typed in ("常规电炉", "常规", "Conventional")],
        ("aod", "aod"),
        *[(typed, None) for typed in ("酸洗", "预热", "铁矿", "高", "Blast")],
    ],
)
def test_a_short_form_counts_where_only_one_choice_fits(typed, choice):
    assert shortened_choice(typed, NAMES) == choice


def furnace(typed):
    facts = f"{{processes: [电炉], eaf_type: {typed}, hot_metal: 0, pig_iron: 0, dri: 0}}"
    return read(record(facts=facts))


def test_a_record_may_use_one():
    assert furnace("常规电炉").product == furnace("conventional").product


def test_one_that_fits_several_is_refused_with_them():
    assert "conventional, consteel, preheating" in furnace("电炉").said("unknown-choice")[0]
