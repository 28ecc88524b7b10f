"""What a product's page says, rendered with no site around it."""

import json
import re
import shutil
from dataclasses import replace
from functools import cache
from types import SimpleNamespace

import pytest

from greensheet.api.product_json import product_json
from greensheet.model.assessment import Lineage
from greensheet.model.fraction import Fraction
from greensheet.publish.addresses import Settings
from greensheet.publish.product.impact_tables import aligned
from greensheet.publish.product.page import product_pages
from greensheet.publish.rendering import Renderer
from helpers.datasets import VERIFIED, with_lca
from helpers.records import (
    TINPLATE,
    changed,
    example,
    read,
    record,
    shape_record,
    shape_rules,
    with_inventory,
)
from helpers.sites import Html
from helpers.support import ROOT

# As the first release had them, and so as publishers have copied them.
OVERRIDES = ROOT / "tests/data/overrides/greensheet"
SHAPES = ["pig-iron", "coke", "clinker", "aluminium", "rebar", "jersey"]
LINK = "report: {url: 'https://example.org/lca.pdf'}"
NOT_ASKED = (
    r"life.cycle|\bLCA\b|impact|requirement|stage|sampl|green.design|"
    "生命周期|基本要求|阶段|绿色设计"
)


@cache
def renderer(code, overrides=None):
    return Renderer(Settings("Register", url="https://example.org/", overrides=overrides), code)


@cache
def assessed(name, old="", new=""):
    if name in SHAPES:
        return read(changed(shape_record(name), old, new), shape_rules()).assessment
    return read(changed(example(name), old, new)).assessment


def rendered(assessment, code="en", overrides=None):
    data = product_json(assessment)
    (page,) = product_pages(assessment, data, "record.yaml", [renderer(code, overrides)])
    return replace(page, body=page.body.decode())


def text(html):
    return Html(SimpleNamespace(read_text=lambda encoding: html)).text


def part(assessment, anchor, code="en"):
    """The HTML of the section or row with that id."""
    body = rendered(assessment, code).body
    return re.search(rf'<(\w+)[^>]* id="{anchor}".*?</\1>', body, re.S)[0]


@pytest.mark.parametrize(
    ("name", "anchor", "said"),
    [
        ("tp-lids", "verdict", "Doubt Water reuse rate: 0.98 %"),
        ("tp-lids", "i-water_reuse", "Is it 98 %?"),
        ("kw-410", "i-hcl_pickling", "Not applicable Not used The line pickles with mixed acid"),
        ("kw-410", "i-nitric_mist_pickling", "mean passes, not every sample"),
        ("kw-410", "r-g", "Management system certificates (valid until 2027-03-01)"),
        (
            "tp-drinks-2025",
            "verdict",
            "Current · Assessed by Example Testing Centre · GD-2026-0420",
        ),
        ("pf-3", "verdict", "Current · Self-declared"),
        ("pf-1", "verdict", "The report lacks items that clause 6 asks for: credit code"),
        ("kw-304", "cite", "2025. Report LCA-25-045, T/SSEA 0010-2018. Register. Revision"),
        ("low-carbon-rebar", "verdict", "Conforms Level D"),
        ("tp-oil", "standing", "withdrawn on 2026-09-01: The plating line has closed."),
        ("tp-tea", "standing", "Expired This assessment no longer stands. It was valid until 2026"),
        ("pig-iron", "verdict", "Conforms Level 2"),
        # 361 + 3.61 × (62 − 60)
        ("pig-iron", "verdict", "reach Level 1 Blast furnace energy: Bring it to ≤ 368.22 kgce/t"),
        ("clinker", "verdict", "0.722 tCO₂e/t breaks the limit < 0.722 tCO₂e/t"),
        ("aluminium", "verdict", "Pass 2 Not applicable 3 Not counted 1"),
        ("aluminium", "conformity", "At least 2 of these must pass"),
        ("jersey", "conformity", "Residues: Formaldehyde 40 %"),
        ("jersey", "verdict", "last day in force: 2030-07-31. Its successor: The 2030 edition"),
    ],
)
def test_it_says(name, anchor, said):
    assert said in text(part(assessed(name), anchor))


def test_only_rows_that_fail_or_are_undecided_or_unused_are_open():
    def opened(name):
        return re.findall(r'<details id="(\S+)"[^>]* open>', rendered(assessed(name)).body)

    assert opened("kw-430") == ["i-water_intake", "i-elongation"]
    assert opened("tp-lids") == ["i-water_reuse"]
    assert opened("kw-410") == ["i-hcl_pickling", "i-chromic_mist"]


def test_a_doubt_about_a_fact_or_a_date_stands_beside_it():
    late = assessed("kw-304", "year: 2025", "year: 2090")
    assert re.search("Impossible .*2090.* No explanation can close", text(part(late, "basics")))
    assert "Impossible Dates" in text(part(late, "verdict"))
    assert '<a href="#basics">Dates</a>' in part(late, "verdict")
    unlisted = assessed("kw-304", "[rkef, aod,", "[eaf, aod,")
    assert "Is it part of the route?" in text(part(unlisted, "object"))


def test_the_page_leads_with_what_the_product_is_and_the_margins_follow_the_table():
    body = rendered(assessed("kw-304")).body
    lead = text(body[: body.index("gs-cover")])
    assert all(x in lead for x in ("06Cr19Ni10", "Thickness 0.4–2.0 mm", "Food contact yes"))
    folded = body.index('<details class="gs-fold" id="limits">')
    assert body.index('id="i-water_intake"') < folded < body.index("gs-chart")


def test_a_verdict_says_how_many_confirmations_it_rests_on():
    answered = assessed("tp-lids", "\nyear:", "\nconfirmed: {water_reuse: Once through.}\nyear:")
    said = text(part(answered, "verdict"))
    assert "Doubts answered: 1" in said
    assert "Confirmed Water reuse rate: Once through." in said
    assert "Confirmed Once through." in text(part(answered, "i-water_reuse"))
    assert "Doubts answered" not in text(rendered(assessed("tp-lids")).body)


def test_a_figure_on_a_row_that_the_facts_exclude_stays_in_view():
    body = rendered(assessed("kw-304", "food_contact: true", "food_contact: false")).body
    assert '<details class="gs-fold gs-excluded" open>' in body
    assert re.search("Not applicable.* Nickel migration: 0.06 mg/kg", text(body))
    assert '<details class="gs-fold gs-excluded">' in rendered(assessed("kw-304")).body


def test_the_chart_sets_what_is_counted_beside_what_is_estimated():
    lines = (
        "{stage: production, emits: CO2, amount: 1000}",
        "{stage: production, uses: electricity, amount: 500 kWh, dataset: grid-cn-2024}",
        "{stage: raw_materials, uses: Scrap, amount: 1000}",
        "{stage: raw_materials, uses: 高碳铬铁, amount: 200}",
    )
    assessment = read(record(f"lca: {{inventory: [{', '.join(lines)}]}}")).assessment
    shown = part(assessment, "impacts")
    # 500 kWh at 0.5777 is 289. Ferrochrome is 2.35 to 9.53 kg/kg, and scrap carries nothing.
    assert re.findall(r'<li style="(.*?)">(.*?) <b>(.*?)</b>', shown) == [
        ("--b:52", "Carbon dioxide", "1,000"),
        ("--b:15", "China grid electricity, 2024", "289"),
        ("--a:25;--b:100", "高碳铬铁", "470 to 1,906"),
    ]
    assert "would narrow the record's own range most: 高碳铬铁" in text(shown)
    assert "1,760 to 3,200 kg CO₂ eq/t" in text(part(assessment, "verdict"))
    assert "covered" not in text(rendered(assessment).body)
    assert re.search("高碳铬铁 .*?Default: Ferrochrome", text(part(assessment, "inventory")))


def tinplate(lca=""):
    """1.015 t at 2,600 is 2,639, and 100 kWh at 0.5777 to 0.6205 by default is 57.8 to 62.1."""
    lines = (
        "stage: raw_materials, uses: 基板, amount: 1.015 t, factor: 2.6 t CO2 eq/t, source: A",
        "process: plating, emits: CO2, amount: 100",
        "uses: electricity, amount: 100 kWh",
    )
    return with_lca(*lines, lca=lca, link=True, standard=TINPLATE).assessment


def test_the_own_range_is_drawn_on_the_typical_one_with_who_verified_it():
    shown = part(tinplate(), "verdict")
    # The axis ends at 1.1 × 3,700 = 4,070.
    assert "--from:49%;--to:91%;--a:69%;--b:69%" in shown
    assert "2,800 to 3,700 kg CO₂ eq/t Own figure 2,800 Typical range 2,000 to 3,700" in text(shown)
    assert "No outside body has verified this footprint" in shown
    shown = part(tinplate(VERIFIED.replace("Example Testing", "<u>Lab, number: CF-1")), "verdict")
    assert "Verified by <u>Lab (CF-1)." in text(shown)
    assert 'href="https://example.org/cf.pdf"' in shown and "3,700 kg" not in shown


@pytest.mark.parametrize("lca", ["", "results: {climate_change: 2810}"])
def test_the_parts_add_up_to_the_inventory_whatever_is_declared(lca):
    assessment = tinplate(lca)
    shown = text(part(assessment, "impacts"))
    for said in (
        "The inventory comes to 2,797 to 2,801",
        "Counted from the record 2,739",
        "Estimated from defaults 57.8 to 62.1",
        "Estimated, at least 57.8 2.1 % Total, at least 2797",
        "1.015 t × 2600 2639",
        " 100 3.6 %",
    ):
        assert said in shown
    assert ("Declared result 2,810" in shown) == bool(lca)
    assert ('href="https://example.org/lca.pdf"' in part(assessment, "impacts")) == bool(lca)
    assert "94.4 %" in shown and "94.4 %" in text(part(assessment, "improvement"))


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("kw-410", "Chromic acid mist.* .said not to be used"),
        ("cs-floor", "parts measured: 0 of 33"),
    ],
)
def test_the_verdict_names_what_it_did_not_test(name, said):
    assert re.search(
        f"Not tested, or only in part: .*{said}", text(part(assessed(name), "verdict"))
    )
    assert "Not tested" not in rendered(assessed("tp-k")).body


@pytest.mark.parametrize(
    ("lca", "said"),
    [
        ("inventory: [{stage: production, emits: CO2, amount: 3800}]", "at least 3,800 kg"),
        (f"{LINK}, {VERIFIED}, results: {{climate_change: 2811}}", "2,810 kg CO₂ eq/t, declared"),
        (f"{LINK}, results: {{acidification: 12 mol H+ eq}}", "12 mol H+ eq/t, declared"),
    ],
)
def test_each_kind_of_figure_is_shown_wherever_a_total_is(lca, said):
    alone = read(record(f"lca: {{{lca}}}")).assessment
    assessment = replace(alone, lineage=Lineage(years=(alone,)))
    assert all(said in text(part(assessment, anchor)) for anchor in ("verdict", "impacts"))
    assert said.partition(" kg")[0] in text(part(assessment, "years"))


def test_the_reports_further_keys_are_shown():
    source = record(
        "base_product: Another maker's slab\n"
        "assessment: {by: Example Testing, number: GD-26-1}\n"
        "lca: {report: {period: 2023-2025, allocation: By <mass>}}\n",
        "stainless-core-slab",
        producer="{name: Mill, website: 'https://mill.example.org/'}",
        facts="{filled: false}",
    )
    assessment = read(source).assessment
    basics = part(assessment, "basics")
    for said in ("number GD-26-1", "data 2023–2025", "Equivalent product Another maker's slab"):
        assert said in text(basics)
    assert '<a href="https://mill.example.org/" rel="nofollow noopener">' in basics
    assert "Allocation method: By <mass>" in text(part(assessment, "inventory"))
    assert "Assessed by Example Testing · GD-26-1" in text(part(assessment, "verdict"))


def test_users_text_in_the_inventory_stays_text():
    line = "uses: <u>a, amount: 1, process: <u>b, source: <u>c, origin: <u>d, factor: 1 t CO2 eq/t"
    body = rendered(with_inventory(line).assessment).body
    assert "<u>" not in body
    assert all(f"<u>{letter}" in text(body) for letter in "abcd")


def test_a_page_holds_no_day_of_the_build():
    assessment = assessed("kw-304")
    assert rendered(replace(assessment, today="2026-12-02")) == rendered(assessment)


def test_a_total_in_doubt_is_marked_wherever_it_is_shown():
    usual = assessed("pf-3")
    doubted = replace(usual, impacts=tuple(replace(x, in_doubt=True) for x in usual.impacts))
    doubted = replace(doubted, lineage=Lineage(years=(doubted,)))
    for anchor in ("verdict", "impacts", "years"):
        assert "in doubt" in text(part(doubted, anchor))
    assert "in doubt" not in text(rendered(usual).body)


@pytest.mark.parametrize("code", ["en", "zh"])
@pytest.mark.parametrize("name", ["kw-201", "kw-2205", "hr-409", "pf-4"])
def test_a_self_declared_page_speaks_of_no_assessor(name, code):
    page = rendered(assessed(name), code)
    assert re.findall("assessor|attested|评价人员|评价机构|人工认定", page.body) == []
    assert {"en": "Self-declared", "zh": "自我声明"}[code] in page.description


@pytest.mark.parametrize("code", ["en", "zh"])
@pytest.mark.parametrize("name", SHAPES)
def test_nothing_speaks_of_what_the_standard_lacks(name, code):
    body = rendered(assessed(name), code).body
    assert re.findall(NOT_ASKED, text(body), re.IGNORECASE) == []
    assert set(re.findall('href="#(.*?)"', body)) <= set(re.findall(' id="(.*?)"', body))
    numbers = sorted(map(int, re.findall(r'data-number="(\d+)"', body)))
    assert numbers == list(range(1, len(numbers) + 1))


def test_the_years_are_drawn_against_their_limit():
    years = tuple(assessed(f"tp-drinks-{year}") for year in (2023, 2024, 2025))
    years = tuple(replace(x, record=replace(x.record, id=f"y{x.record.year}")) for x in years)
    first = replace(years[0], lineage=Lineage("y2024", years))
    assert re.findall(r"products/(\w+)/", part(first, "standing")) == ["y2024", "y2025"]
    shown = part(first, "years")
    assert re.search("2023 Does not conform.*2024 Conforms.*2025 Conforms", text(shown))
    water = shown.partition("Fresh water intake")[2].partition("</figure>")[0]
    # 0.86 is at the top (20) and 0.66 at the foot (66), so 0.74 is at 48 and the limit 0.8 at 34.
    assert re.findall('d="(.*?)"', water) == ["M0 34h80M80 34h80M160 34h80", "M40 20L120 48L200 66"]


def test_a_limit_that_the_facts_adjust_is_worked_out_for_each_product():
    # 64 + 0.1475 × (15 − pig iron), with no direct-reduced iron
    for share, limit in (("10", "64.7375"), ("5", "65.475")):
        product = assessed("hr-310s", "pig_iron: 10", f"pig_iron: {share}")
        assert f"= {limit} kgce/t" in text(part(product, "i-energy_eaf"))


def test_estimates_line_up_at_their_point():
    figures = aligned(map(Fraction, (4352, 12, 3)))
    assert [each.replace("\u2007", "_").replace("\u2008", "_") for each in figures] == [
        "4352___",
        "12.0_",
        "3.00",
    ]


def test_search_engines_are_told_of_a_report_and_its_author():
    described = json.loads(re.search('json">(.*?)</script>', rendered(assessed("tp-tea")).head)[1])
    assert (described["@type"], described["author"]["name"]) == ("Report", "Example Certification")
    assert (described["expires"], described["creativeWorkStatus"]) == ("2026-06-02", "expired")


@pytest.mark.parametrize("pattern", ["*", "product.html", "parts.html", "product_*"])
def test_copies_of_the_released_templates_still_work(tmp_path, pattern):
    (tmp_path / "greensheet").mkdir()
    for path in OVERRIDES.glob(pattern):
        shutil.copy(path, tmp_path / "greensheet")
    failing = assessed("pf-1", "value: 46.8", "value: 66.8")
    assert "66.8 kgce/t breaks the limit" in text(rendered(failing, overrides=tmp_path).body)
    for name, said in [
        ("tp-lids", "Is it 98 %?"),
        ("tp-oil", "The plating line has closed."),
        ("tp-crown", "Climate change"),
        ("jersey", "Colour fastness to water"),
    ]:
        assert said in text(rendered(assessed(name), overrides=tmp_path).body)


@pytest.mark.parametrize("code", ["en", "zh"])
def test_a_standard_of_another_kind_never_speaks_of_green_design(code):
    page = rendered(assessed("low-carbon-rebar"), code)
    assert re.findall("green.design|绿色设计", page.body + page.description, re.I) == []


def test_a_doubt_about_evidence_stands_on_its_requirement():
    assessment = assessed("pf-1", "en: Equipment register,", "en: Certificate pending,")
    assert re.search("in doubt.* Doubt .*Certificate pending", text(part(assessment, "r-b")))


def test_a_producer_that_assessed_itself_is_not_shown_as_a_body():
    own = "\nassessment: {by: Example Steel North, valid_until: 2030-01-01}\nyear:"
    assessment = assessed("pf-1", "\nyear:", own)
    said = "Self-declared: the producer assessed its own product · valid until 2030-01-01"
    assert said in text(part(assessment, "verdict"))
    assert "Assessed by" not in text(rendered(assessment).body)
