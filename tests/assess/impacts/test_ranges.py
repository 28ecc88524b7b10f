"""The range of an impact. Expected figures are worked out here, from the published defaults."""

import pytest
from pytest import approx

from greensheet.wording.footprint import default_text, narrowing_text, open_text
from greensheet.wording.impacts import largest_contributors
from greensheet.wording.language import ENGLISH
from helpers.datasets import climate, ends, rules_with, shipped_rules_with, with_lca

SCRAP = "stage: raw_materials, uses: Scrap, amount: 1100"
POWER = "uses: electricity, amount: 100 kWh, dataset: grid-cn-2024"
BASE = 57.77  # of those two lines
FERROCHROME = "stage: raw_materials, uses: Ferrochrome, amount: 200"
GAS = "uses: natural_gas, amount: 100 m3"
EAF = "{processes: [eaf], eaf_type: conventional, hot_metal: 0, pig_iron: 0, dri: 0}"


def added(*lines, **keys):
    """What the lines add to each end of a whole inventory."""
    low, high = ends(with_lca(SCRAP, POWER, *lines, **keys))
    return low - BASE, high and high - BASE


@pytest.mark.parametrize(
    ("lines", "low", "high"),
    [
        ([], 0, 0),
        # 200 kg at 2,350 to 9,530 a tonne, and 275 released.
        ([FERROCHROME], 470 + 55, 1906 + 55),
        ([FERROCHROME + ", factor: 4.8 t CO2 eq/t, source: EPD 1"], 960 + 55, 960 + 55),
        ([FERROCHROME + ", factor: 4.8 kgCO2/kg, source: EPD 1"], 960 + 55, 960 + 55),
        ([FERROCHROME + ", factor: 4.8 tCO2e/t铬铁, source: EPD 1"], 960 + 55, 960 + 55),
        ([FERROCHROME + ", factor: 4.8 t CO2 eq per t, source: EPD 1"], 960 + 55, 960 + 55),
        (["uses: Lime, amount: 100, dataset: lime-cn"], 119, 119),
        (["uses: electricity, amount: 1 MWh"], 577.7, 620.5),
        ([GAS], 216.5, 216.5),
        (["uses: natural_gas, amount: 133 kgce"], 216.5, 216.5),
        (["uses: natural_gas, amount: 1 t"], 3183, 3183),
        ([GAS, "emits: CO2, amount: 150"], 150, 216.5),
        ([GAS, "emits: CO2, amount: 300"], 300, 300),
        # CO2 that is in no total, or is of another stage, does not stand for the fuel's.
        ([GAS, "emits: CO2, amount: 300, to: water"], 216.5, 216.5),
        ([GAS, "emits: CO2-biogenic, amount: 300"], 216.5, 216.5),
        ([GAS, "stage: distribution, emits: CO2, amount: 30"], 246.5, 246.5),
        # Upstream emissions are a part of the bracket, and not on top of it.
        ([FERROCHROME, "stage: raw_materials, emits: CO2, amount: 400"], 470 + 55, 1906 + 55),
        ([FERROCHROME, "stage: raw_materials, emits: CH4, amount: 40"], 1000 + 55, 1906 + 55),
        ([FERROCHROME, "stage: raw_materials, emits: CO2, amount: 2000"], 2055, 2055),
        # A factor for supplying a fuel leaves the burning. One that holds it is not counted twice.
        ([GAS + ", factor: 0.4 kg CO2 eq/m3, source: Supplier"], 256.5, 256.5),
        ([GAS + ", factor: 21.65 tCO2/万m3, source: Guide"], 216.5, 216.5),
        (["uses: coke, amount: 1 t, factor: 3006 kg CO2/t, source: Guide"], 3006, 3006 + 560),
        # A credit is never estimated, and a dataset for something else leaves the upper end.
        (["uses: Ferrochrome, amount: -50"], 0, 0),
        (["stage: raw_materials, emits: CO2, amount: -40"], 0, 0),
        ([FERROCHROME + ", dataset: tap-water-cn"], 0.0336 + 55, 1906 + 55),
        ([FERROCHROME + ", kind: water"], 470 + 55, 1906 + 55),
    ],
)
def test_what_lines_add(lines, low, high):
    assert added(*lines) == approx((low, high), abs=1e-9)


def test_the_total_stays_what_the_record_counts():
    impact = climate(with_lca(SCRAP, POWER, FERROCHROME, GAS))
    assert float(impact.total) == BASE
    estimates = impact.own_range.estimates
    assert impact.total + sum(each.low for each in estimates) == impact.own_range.low
    assert impact.total + sum(each.high for each in estimates) == impact.own_range.high


@pytest.mark.parametrize(
    ("line", "facts", "high"),
    [
        ("uses: Hot metal, amount: 500", None, 0),
        ("uses: Hot metal, amount: 500", EAF, 975 + 86),
        ("stage: raw_materials, uses: Hot metal, amount: 500", None, 975 + 86),
        ("uses: 外购生铁, amount: 500", None, 975 + 86),
        ("uses: 混合煤气, amount: 200 m3", None, 0),
        ("uses: 煤气自发电, amount: 300 kWh", None, 0),
        ("uses: 自发电（高炉煤气、TRT）, amount: 300 kWh", None, 0),
        ("uses: Captive power, amount: 200 kWh", EAF, 124.1),
        ("uses: 板坯, amount: 1 t", None, 0),
        ("uses: 外购连铸板坯, amount: 1 t", None, 3205),
    ],
)
def test_what_is_made_on_site_adds_nothing(line, facts, high):
    assert added(line, **({"facts": facts} if facts else {}))[1] == approx(high)


@pytest.mark.parametrize(
    ("lines", "reasons"),
    [
        ([SCRAP, POWER, "uses: Mystery, amount: 122"], ()),
        ([SCRAP, POWER, "uses: Mystery, amount: 123"], ("inputs_unknown",)),
        (
            [SCRAP, POWER, "uses: Mystery, amount: 123", "uses: 脱盐水, amount: 9 t"],
            ("inputs_unknown",),
        ),
        ([SCRAP, POWER, "uses: Cooling water, amount: 9 t"], ()),
        ([SCRAP, POWER, "uses: hydrogen, amount: 10 m3"], ()),
        ([SCRAP, POWER, "uses: 氢气, amount: 6 标方"], ()),
        ([SCRAP, POWER, "uses: hydrogen, amount: 11 m3"], ("energy_unknown",)),
        ([SCRAP, POWER, *["uses: hydrogen, amount: 6 m3"] * 2], ("energy_unknown",)),
        ([SCRAP, POWER, "uses: 发生炉煤气, amount: 300 m3"], ("energy_unknown",)),
        ([SCRAP, POWER, "uses: diesel, amount: 5 L"], ("energy_unknown",)),
        ([SCRAP, POWER, "uses: diesel, amount: 0.1 m3"], ("energy_unknown",)),
        ([SCRAP, POWER, "uses: biomass, amount: 90 L"], ("energy_unknown",)),
        ([SCRAP, POWER, "uses: Ferronickel, amount: 2 pieces"], ("unit_unknown",)),
        ([SCRAP, POWER, "uses: Ferronickel"], ("amounts",)),
        ([SCRAP, "emits: CO2, amount: 90"], ("energy",)),
        ([POWER], ("materials",)),
    ],
)
def test_when_there_is_no_upper_end(lines, reasons):
    impact = climate(with_lca(*lines))
    assert (impact.own_range.open_because, impact.own_range.high is None) == (
        reasons,
        bool(reasons),
    )
    assert bool(open_text(impact, ENGLISH)) == bool(reasons)


@pytest.mark.parametrize(
    ("default", "names"),
    [
        ("scrap", ["重废", "破碎料", "剪切料", "HMS 1", "Shredded scrap", "外购重废"]),
        ("carbon_steel_semis", ["连铸板坯", "外购方坯", "钢坯 Q235B", "Steel slabs", "Billet"]),
        ("stainless_semis", ["304连铸板坯", "不锈钢板坯", "Stainless slab"]),
        ("carbon_steel_flat", ["热轧卷板 SPHC", "热轧卷板SPHC", "热卷", "HRC"]),
        ("stainless_flat", ["304热轧白皮卷", "304黑皮卷"]),
    ],
)
def test_the_ordinary_names_of_steel_inputs(default, names):
    lines = with_lca(*(f"uses: {name}, amount: 10" for name in names)).assessment.record.inventory
    assert [line.default and line.default.id for line in lines] == [default] * len(names)


CHAINS = """\
unit: t
datasets:
  slab: {name: Slab, boundary: gate_to_gate, flows: [{emits: CO2, amount: 50}],
         uses: [{uses: Scrap, amount: 800}, {uses: Ferrochrome, amount: 300}]}
  vague: {name: Vague, boundary: gate_to_gate, flows: [{emits: CO2, amount: 50}],
          uses: [{uses: Mystery, amount: 1100}]}
  gate: {name: Gate, boundary: gate_to_gate, flows: [{emits: CO2, amount: 50}]}
  sulfur: {name: Sulfur, flows: [{emits: SO2, amount: 2}]}
  epd: {name: EPD, impacts: {climate_change: 900 kg CO2 eq, acidification: 4 mol H+ eq,
        eutrophication: 2 kg PO4 eq, eutrophication_marine: 1 kg N eq}}
"""


@pytest.fixture(scope="module")
def chains(tmp_path_factory):
    return shipped_rules_with(tmp_path_factory.mktemp("chains"), own=CHAINS)


@pytest.mark.parametrize(
    ("line", "low", "high"),
    [
        # 50 counted, 300 kg of ferrochrome, and the 82.5 that it releases against the 50 listed.
        ("uses: Preform, amount: 1 t, dataset: slab", 50 + 705, 82.5 + 2859),
        ("uses: Preform, amount: 1 t, dataset: vague", 50, None),
        ("uses: Preform, amount: 1 t, dataset: gate", 50, None),
        ("uses: Preform, amount: 1 t, dataset: sulfur", 0, None),
        ("uses: Nickel, amount: 10, dataset: gate", 0.5, 130),
        ("uses: Nickel, amount: 10, dataset: sulfur", 130, 130),
    ],
)
def test_the_gaps_of_a_dataset_count_as_the_record_s_own(chains, line, low, high):
    assert added(line, rules=chains) == approx((low, high))


def test_a_dataset_s_result_in_another_method_s_unit_is_not_added(chains):
    outcome = with_lca(
        "uses: Preform, amount: 1 t, dataset: epd", "emits: SO2, amount: 1", rules=chains
    )
    assert [impact.total for impact in outcome.assessment.impacts] == [900, 2, 1]
    assert not {p.code for p in outcome.problems} & {"dataset-unit", "unused-results"}


def test_a_category_with_no_defaults_is_closed_only_by_data(tmp_path):
    rules = rules_with(
        tmp_path,
        coil="unit: t\nflows: [{emits: CO2, amount: 2000}, {emits: SO2, amount: 3}]",
        grid="unit: kWh\nflows: [{emits: CO2, amount: 0.5}]",
    )
    lines = [
        "uses: Coil, amount: 1 t, dataset: coil",
        "uses: Power, amount: 100 kWh, dataset: grid",
    ]
    spans = [each.own_range for each in with_lca(*lines, rules=rules).assessment.impacts]
    assert [span and (span.low, span.high) for span in spans] == [(2050, 2050), None, (3, None)]
    # With no defaults in the catalogue, nothing is estimated.
    assert ends(with_lca(SCRAP, lines[1], GAS + ", kind: energy", rules=rules)) == (50, None)


@pytest.mark.parametrize(
    ("lines", "link", "expected"),
    [
        ([], True, (2810, 2810, True)),
        ([], False, (2810, None, False)),
        ([SCRAP, POWER], True, (2810, 2810, True)),
        ([SCRAP, POWER], False, (BASE, BASE, False)),
    ],
)
def test_a_declared_result_is_both_ends_only_with_its_link(lines, link, expected):
    outcome = with_lca(*lines, lca="results: {climate_change: 2810}", link=link)
    assert (*ends(outcome), climate(outcome).own_range.declared) == expected


def test_the_inputs_that_would_narrow_it_most():
    more = ["uses: Lime, amount: 100", "uses: Oxygen, amount: 50 m3", "uses: 镍铁, amount: 100"]
    impact = climate(with_lca(SCRAP, POWER, FERROCHROME, *more))
    assert narrowing_text(impact, ENGLISH).endswith(
        "Ferrochrome (470 to 1,910 kg CO₂ eq); 镍铁 (615 to 1,220 kg CO₂ eq); "
        "Lime (75.0 to 119 kg CO₂ eq)."
    )
    opened = climate(with_lca(SCRAP, POWER, FERROCHROME, "uses: Mystery, amount: 500"))
    assert [each.name.get("en") for each in opened.own_range.narrowing] == [
        "Mystery",
        "Ferrochrome",
    ]


def test_each_line_says_what_it_took():
    lines = [FERROCHROME, POWER, "uses: 铁水, amount: 9", "uses: Tin, amount: 1, source: EPD"]
    assessment = with_lca(*lines[:3], lines[3] + ", factor: 9 t CO2 eq/t").assessment
    assert [default_text(line, assessment, ENGLISH) for line in assessment.record.inventory] == [
        "Default: Ferrochrome (kg CO₂ eq/t: 2,350 to 9,530 upstream; 275 released)",
        "",
        "Made on site",
        "Supplier's factor: 9 t CO2 eq/t",
    ]


@pytest.mark.parametrize(
    ("keys", "code"),
    [
        ("factor: 4.8 t CO2 eq/t", "no-source"),
        ("factor: 4.8, source: EPD", "no-unit"),
        ("factor: 4.8 t CO2 eq, source: EPD", "wrong-unit"),
        ("factor: 4.8 t/t, source: EPD", "wrong-unit"),
        ("factor: 4.8 t CO2 eq/m3, source: EPD", "wrong-unit"),
        ("factor: -4.8 t CO2 eq/t, source: EPD", "negative"),
        ("factor: '<4.8 t CO2 eq/t', source: EPD", "bound-not-allowed"),
        ("factor: 4.8 t CO2 eq/t, source: EPD, dataset: ferroalloy-cn", "bad-line"),
    ],
)
def test_a_factor_that_cannot_be_counted(keys, code):
    problems = with_lca(f"{FERROCHROME}, {keys}").problems
    assert [problem.code for problem in problems if problem.severity == "error"] == [code]


def test_the_largest_contributor_may_be_an_estimate():
    impact = climate(with_lca(SCRAP, POWER, FERROCHROME))
    assert largest_contributors(impact, ENGLISH) == "Ferrochrome (estimated) 80.6 %"  # 470 / 582.77


def test_two_suppliers_of_one_input_both_reach_the_json():
    lines = [f"{FERROCHROME}, factor: {each} t CO2 eq/t, source: EPD" for each in (3, 5)]
    by_source = with_lca(*lines).product["impacts"]["climate_change"]["by_source"]
    assert sorted(by_source.values()) == [600, 1000]
