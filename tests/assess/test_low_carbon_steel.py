"""T/CISA 452-2024. The figures here are from the table of its clause 7.2.1, not from its file."""

from decimal import Decimal

import pytest

from helpers.datasets import VERIFIED
from helpers.records import read, record

STANDARD = "tcisa-452-2024"
LEVELS = "abcde"
# In kg CO2/t, for levels A to E. The limit is A - B x the scrap ratio + the class's BETA.
A = (400, 810, 1210, 1780, 2190)
B = (350, 660, 970, 1430, 1780)
BETA = {
    "crude": (0, 0, 0, 0, 0),
    "rebar": (0, 25, 35, 45, 60),
    "wire_bar": (0, 30, 45, 60, 80),
    "section": (0, 35, 55, 65, 95),
    "plate": (0, 30, 50, 60, 90),
    "seamless": (0, 75, 105, 120, 165),
    "coil": (0, 30, 45, 55, 80),
}


def assessed(
    figure,
    product="coil",
    scrap=20,
    co2=30,
    charge="uses: Return metal, amount: 200",
    power="10 kWh",
    more=VERIFIED,
    facts="",
):
    requirements = "".join(f"  {x}: {{met: true, evidence: Carbon manual 2025}}\n" for x in "abcd")
    body = f"""requirements:
{requirements}indicators:
  co2: {{value: {figure}, evidence: Assessment report 25-1}}
lca:
  report: {{number: 25-1, date: 2026-03-02}}
  inventory:
    - {{stage: raw_materials, uses: Metallic charge, amount: 1000}}
    - {{stage: raw_materials, {charge}}}
    - {{stage: production, uses: electricity, amount: {power}}}
    - {{stage: production, emits: CO2, amount: {co2}}}
  {more}
"""
    return read(record(body, STANDARD, facts=f"{{product: {product}, scrap: {scrap}, {facts}}}"))


def result(outcome):
    return outcome.product["verdict"], outcome.product["level"]


@pytest.mark.parametrize("scrap", [0, 37, 100])
@pytest.mark.parametrize("product", BETA)
def test_each_class_at_and_just_past_each_level(product, scrap):
    for n, level in enumerate(LEVELS):
        limit = (A[n] - Decimal(B[n] * scrap) / 100 + BETA[product][n]) / 1000
        past = ("conforms", LEVELS[n + 1]) if level != "e" else ("fails", None)
        assert result(assessed(limit, product, scrap)) == ("conforms", level)
        assert result(assessed(limit + Decimal("0.00001"), product, scrap)) == past


# With 20 % of scrap, coil has the limits 0.33, 0.708, 1.061, 1.549 and 1.914.
@pytest.mark.parametrize(
    ("figure", "inventory", "expected"),
    [
        ("0.30", 2150, ("incomplete", None)),
        ("0.30", 370, ("incomplete", None)),
        ("0.30", 350, ("conforms", "a")),
        ("1.10", 1500, ("conforms", "d")),
        ("1.90", 2150, ("conforms", "e")),
        ("1.60", 2150, ("incomplete", None)),
    ],
)
def test_an_inventory_a_fifth_higher_and_of_a_worse_level_is_a_doubt(figure, inventory, expected):
    outcome = assessed(figure, co2=inventory)
    assert result(outcome) == expected
    assert outcome.codes == (["doubt-footprint"] if expected[0] == "incomplete" else [])


@pytest.mark.parametrize(
    ("kg", "stated", "is_doubted"),
    [
        (1095, 65, True),
        (1095, 85, True),
        (1000, 78, False),
        (1080, 95, False),
        (620, 45, False),
        (360, 25, False),
        (1080, 0, True),
        (1080, 50, True),
    ],
)
def test_a_scrap_ratio_that_is_too_low_earns_no_higher_limit(kg, stated, is_doubted):
    outcome = assessed("0.40", scrap=stated, charge=f"uses: 废钢, amount: {kg}", power="300 kWh")
    assert [each["subject"] for each in outcome.product["doubts"]] == ["scrap"] * is_doubted
    assert outcome.product["verdict"] == ("incomplete" if is_doubted else "conforms")


@pytest.mark.parametrize(("kg", "verdict"), [(25, "conforms"), (290, "incomplete")])
def test_stainless_steel_is_outside_it(kg, verdict):
    outcome = assessed("1.8", charge=f"uses: 高碳铬铁, amount: {kg}")
    assert outcome.product["verdict"] == verdict


@pytest.mark.parametrize(
    ("charge", "verdict"),
    [("Pig iron, amount: 900", "incomplete"), ("Silicomanganese, amount: 120", "conforms")],
)
def test_bought_iron_counts_against_the_figure_and_alloys_do_not(charge, verdict):
    """Clause 4.1.2 takes in ironmaking, whoever does it, and leaves out alloy making."""
    assert assessed("0.30", co2=280, charge=f"uses: {charge}").product["verdict"] == verdict


def test_ore_with_nothing_to_reduce_it_earns_no_level():
    assert result(assessed("0.30", charge="uses: Iron ore, amount: 1500")) == ("incomplete", None)
    assert result(assessed("0.30", charge="uses: Iron ore, amount: 40")) == ("conforms", "a")


@pytest.mark.parametrize(
    ("power", "codes"),
    [
        ("720 kWh", ["doubt-footprint"]),  # 416 kg at the grid's factor, beside 503 emitted
        ("720 kWh, factor: 0.15 kg CO2 eq/kWh, source: Supply contract", []),
        ("720 kWh, factor: 0 kg CO2 eq/kWh, source: Certificates", ["doubt-factor"]),
    ],
)
def test_power_with_no_data_counts_at_the_national_grid_s_factor(power, codes):
    assert assessed("0.675", scrap=25, co2=503, power=power, more="").codes == codes


@pytest.mark.parametrize(
    ("scrap", "facts", "power", "is_doubted"),
    [
        (95, "", "electricity, amount: 240 kWh", True),
        (95, "processes: [eaf]", "captive power, amount: 400 kWh", True),
        (30, "processes: [direct_reduction, eaf]", "electricity, amount: 5 kWh", True),
        (95, "processes: [eaf]", "风电, amount: 0.3 MWh", False),
        (18, "processes: [blast_furnace, converter, eaf]", "captive power, amount: 400 kWh", False),
    ],
)
def test_an_electric_furnace_lists_its_power(scrap, facts, power, is_doubted):
    charge = f"uses: 废钢, amount: 200}}\n    - {{stage: production, uses: {power}"
    outcome = assessed("0.40", scrap=scrap, charge=charge, power="5 kWh", facts=facts)
    assert [each["subject"] for each in outcome.product["doubts"]] == ["processes"] * is_doubted


# With 20 % of scrap, the typical low is 150 + 7 x 80 = 710 kg.
@pytest.mark.parametrize(
    ("figure", "more", "expected"),
    [
        ("0.71", "", ("conforms", "c")),
        ("0.70", "", ("incomplete", None)),
        (
            "0.70",
            "\nconfirmed: {co2: The savings of the works go to this batch}",
            ("incomplete", None),
        ),
        (
            "0.01",
            "\nconfirmed: {co2: The savings of the works go to this batch}",
            ("incomplete", None),
        ),
        ("0.70", VERIFIED.replace("Example Testing", "Mill"), ("incomplete", None)),
        ("0.70", VERIFIED, ("conforms", "b")),
    ],
)
def test_only_verification_closes_the_doubt_on_a_figure_under_the_typical(figure, more, expected):
    outcome = assessed(figure, more=more)
    assert result(outcome) == expected
    assert ("doubt-under-typical" in outcome.codes) == (expected[0] == "incomplete")
