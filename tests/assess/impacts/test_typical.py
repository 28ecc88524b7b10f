"""An unverified footprint ranks no lower than the top of its standard's typical range."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from greensheet.publish.overviews.totals import ranking
from greensheet.wording.footprint import verification_advice
from greensheet.wording.language import ENGLISH
from helpers.datasets import VERIFIED, climate, with_lca
from helpers.records import SLAB, TINPLATE, changed, paper_standard, read, read_rules, record

# Flat steel is 2,310 to 3,205 a tonne by default, and tinplate is typically 2,000 to 3,700.
STEEL = "stage: raw_materials, uses: Base steel, amount: "
POWER = "uses: electricity, amount: 100 kWh, factor: 0.5 kg CO2 eq/kWh, source: Supplier"
CLEAN = STEEL + "1 t, factor: 600 kg CO2 eq/t, source: EPD 1"
FURNACE = "processes: [eaf], eaf_type: conventional"


def tinplate(*lines, lca="", **keys):
    return with_lca(*lines, lca=lca, standard=TINPLATE, **keys)


def span(each):
    return each and (each.low, each.high)


@pytest.mark.parametrize(
    ("lines", "lca", "own", "ranked"),
    [
        ([STEEL + "1 t", POWER], "", (2360, 3255), (2360, 3700)),
        ([STEEL + "1 t", POWER], VERIFIED, (2360, 3255), (2360, 3255)),
        ([CLEAN, POWER], "", (650, 650), (2000, 3700)),
        ([CLEAN, POWER], VERIFIED, (650, 650), (650, 650)),
        ([STEEL + "2 t", POWER], "", (4670, 6460), (4670, 6460)),
        # With no energy listed, the own range has no upper end.
        ([STEEL + "1 t"], "", (2310, None), (2310, 3700)),
        ([STEEL + "1 t"], VERIFIED, (2310, None), (2310, 3700)),
        ([STEEL + "2 t"], VERIFIED, (4620, None), (4620, None)),
        ([], "results: {climate_change: 1940}", (1940, 1940), (2000, 3700)),
        ([], "results: {climate_change: 1940}\n  " + VERIFIED, (1940, 1940), (1940, 1940)),
        ([], VERIFIED, None, None),
    ],
)
def test_the_range_that_ranks(lines, lca, own, ranked):
    impact = climate(tinplate(*lines, lca=lca, link=True))
    assert (span(impact.own_range), span(impact.range)) == (own, ranked)
    assert not ranked or impact.range.declared == (ranked == (1940, 1940))


@pytest.mark.parametrize(
    ("keys", "typical"),
    [
        ({}, (1500, 3200)),
        ({"facts": f"{{{FURNACE}, hot_metal: 0, pig_iron: 0, dri: 0}}"}, (150, 1100)),
        ({"facts": f"{{{FURNACE}, hot_metal: 30, pig_iron: 10, dri: 20}}"}, (810, 2140)),
        ({"standard": "tcisa-452-2024", "facts": "{product: coil, scrap: 18}"}, (724, 2822)),
        ({"standard": SLAB}, (1950, 9800)),
    ],
)
def test_the_facts_choose_the_typical_range(keys, typical):
    impacts = with_lca(POWER, **keys).assessment.impacts
    assert span(impacts[0].typical) == typical
    assert all(each.typical is None and each.range is each.own_range for each in impacts[1:])


@pytest.mark.parametrize(
    ("lines", "lca", "said"),
    [
        ([CLEAN, POWER], "", "Once verified, it would rank by 650."),
        ([STEEL + "2 t", POWER], "", "but not lower its upper end."),
        ([CLEAN], "", "only once it has an upper end."),
        ([CLEAN, POWER], VERIFIED, "Verified by Example Testing."),
        ([CLEAN], VERIFIED, "it takes the typical one."),
    ],
)
def test_a_mill_reads_what_verification_would_change(lines, lca, said):
    outcome = tinplate(*lines, lca=lca)
    verified = outcome.assessment.record.verified
    assert verification_advice(climate(outcome), verified, ENGLISH).endswith(said)


def test_a_declared_result_hides_no_power_from_a_level():
    body = """indicators: {co2: {value: 0.2, evidence: Report 1}}
lca:
  report: {url: "https://example.org/r.pdf"}
  results: {climate_change: 600}
  inventory: [{stage: production, uses: electricity, amount: 900 kWh}]
"""
    outcome = read(record(body, "tcisa-452-2024", facts="{product: rebar, scrap: 100}"))
    assert "doubt-footprint" in outcome.codes


def test_the_json_has_all_three_ranges_and_the_verifier():
    stated = (
        "verified: {by: Example Testing, number: CF-31, date: 2026-05-02, url: 'https://a.org/c'}"
    )
    for lca, high in (("", 3700), (stated, 650)):
        product = tinplate(CLEAN, POWER, lca=lca).product
        impact = product["impacts"]["climate_change"]
        assert [impact[key]["high"] for key in ("range", "own_range", "typical")] == [
            high,
            650,
            3700,
        ]
        assert bool(product["verified"]) == bool(lca)
    assert product["verified"] == {
        "by": {"en": "Example Testing", "zh": "Example Testing"},
        "number": "CF-31",
        "date": "2026-05-02",
        "url": "https://a.org/c",
    }


@pytest.mark.parametrize(
    "name",
    [
        *(
            "Mill",
            "Mill Quality Department",
            "本公司",
            "待定",
            "第三方核查机构",
            "待核查",
            "核查中",
        ),
        *("内部审核", "A third party", "Self-verified", "In-house audit"),
    ],
)
def test_the_producer_and_a_body_with_no_name_verify_nothing(name):
    outcome = tinplate(CLEAN, POWER, lca=VERIFIED.replace("Example Testing", name))
    assert (outcome.product["verified"], climate(outcome).range.high) == (None, 3700)
    assert outcome.codes == ["own-verifier"]


@pytest.mark.parametrize(
    ("name", "verifies"),
    [
        *[(name, False) for name in ("岭东钢铁", "岭钢集团", "Lingdong Steel Ltd", "东山铁厂")],
        *[(name, True) for name in ("岭东检测有限公司", "Lingdong Testing")],
    ],
)
def test_a_short_or_former_name_of_the_producer_verifies_nothing(name, verifies):
    names = "{zh: 示例岭东钢铁有限公司, en: Example Lingdong Iron and Steel}"
    producer = f"{{name: {names}, former_names: [示例东山铁厂]}}"
    text = record("lca:\n  " + VERIFIED.replace("Example Testing", name), producer=producer)
    assert bool(read(text).product["verified"]) == verifies


@pytest.mark.parametrize("name", ["示例认证中心", "中示第三方核查有限公司", "Example Verification"])
def test_a_body_with_a_name_of_its_own_verifies(name):
    assert tinplate(CLEAN, POWER, lca=VERIFIED.replace("Example Testing", name)).product["verified"]


@pytest.mark.parametrize("keys", ["by: Example Testing", "url: 'https://example.org/c'"])
def test_a_verification_needs_its_body_and_its_statement(keys):
    assert tinplate(CLEAN, POWER, lca=f"verified: {{{keys}}}").assessment is None


@st.composite
def unverified(draw):
    """Any lines, amounts, factors, datasets and declared result, so any edit to one record."""
    inputs = {"Base steel": "cold-rolled-coil-cn", "Lime": "lime-cn", "Scrap": "", "Mystery": ""}
    amounts, lines = st.integers(-200, 1500), []
    for name in draw(st.lists(st.sampled_from(sorted(inputs)), max_size=4)):
        factor = f", factor: {draw(st.integers(0, 4000))} kg CO2 eq/t, source: EPD 1"
        data = draw(st.sampled_from(["", factor, inputs[name] and f", dataset: {inputs[name]}"]))
        stage = draw(st.sampled_from(["raw_materials", "production"]))
        lines.append(f"stage: {stage}, uses: {name}, amount: {draw(amounts)}{data}")
    lines += draw(
        st.lists(st.sampled_from([POWER, f"emits: CO2, amount: {draw(amounts)}"]), max_size=2)
    )
    declared = draw(st.sampled_from(["", f"results: {{climate_change: {draw(amounts)}}}"]))
    return tinplate(*lines, lca=declared, link=draw(st.booleans())).product


def order(*named):
    entries = [product | {"name": {"en": name}} for name, product in named]
    impacts = [each["impacts"]["climate_change"] for each in entries]
    # As in the lists, a product with no result has no impact to rank, and comes last.
    positions, _ = ranking([each if each["range"] else None for each in impacts], entries, "en")
    positions += [position for position, each in enumerate(impacts) if not each["range"]]
    return "".join(named[position][0] for position in positions)


@pytest.fixture(scope="module")
def honest():
    return tinplate(STEEL + "1 t", POWER).product


@given(unverified())
def test_no_unverified_edit_ends_under_the_typical_top_or_overtakes_a_record(honest, edited):
    ranked = edited["impacts"]["climate_change"]["range"]
    assert ranked is None or ranked["high"] is None or ranked["high"] >= 3700
    assert ranked is None or order(("b", edited), ("a", honest)) == "ab"


def test_among_equals_the_verified_come_first_and_then_the_name_decides(honest):
    low = tinplate(CLEAN, POWER).product
    verified = tinplate(STEEL + "1 t", lca=VERIFIED).product
    ranks = tinplate(CLEAN, POWER, lca=VERIFIED).product
    assert order(("b", low), ("A", honest), ("y", verified), ("z", ranks)) == "zyAb"


@pytest.mark.parametrize("lca", ["", VERIFIED, "results: {climate_change: 2800}"])
def test_a_low_end_far_above_the_typical_is_a_doubt_at_the_line_that_adds_most(lca):
    outcome = tinplate(POWER, STEEL + "1019 t", lca=lca, link=True)
    (doubt,) = outcome.assessment.open_doubts
    assert doubt.path == ("lca", "inventory", 1, "amount")
    assert outcome.said(doubt.code)[0].partition("Is that ")[2].startswith("1.019 t?")


@pytest.mark.parametrize(
    ("lines", "lca", "codes"),
    [
        # Three times the typical top is 11,100.
        ([STEEL + "4780", POWER], "", []),
        ([STEEL + "4790", POWER], "", ["doubt-inventory-amount"]),
        ([], "results: {climate_change: 11100}", []),
        ([], "results: {climate_change: 11101}", ["doubt-declared"]),
    ],
)
def test_where_far_above_begins(lines, lca, codes):
    assert tinplate(*lines, lca=lca, link=True).codes == codes


@pytest.mark.parametrize(
    ("line", "lca", "doubt", "note"),
    [
        (CLEAN.replace("600", "2.4"), "", "doubt-factor", "low-factor"),
        (STEEL + "1 t", "results: {climate_change: 900}", "doubt-declared-low", "declared-differs"),
    ],
)
def test_a_low_figure_is_in_doubt_only_where_it_would_rank(line, lca, doubt, note):
    outcome = tinplate(line, POWER, lca=lca, link=True)
    assert not outcome.codes and outcome.said(note)
    assert tinplate(line, POWER, lca=f"{lca}\n  {VERIFIED}", link=True).codes == [doubt]


@pytest.mark.parametrize(
    ("typical", "code"),
    [
        ("{low: 900, high: 800, source: Invented}", "empty-range"),
        ("{low: 800, high: 900}", "required"),
        ("{applies: glossy, low: 800, high: 900, source: Invented}", "unknown-name"),
        ("{low: 800, high: 900 / 0, source: Invented}", "zero-divisor"),
    ],
)
def test_a_typical_range_that_cannot_be_used(typical, code):
    text = changed(
        paper_standard(), "      factors:", f"      typical: [{typical}]\n      factors:"
    )
    standard, outcome = read_rules(text)
    assert (standard, outcome.codes) == (None, [code])
