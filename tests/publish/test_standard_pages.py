"""A standard's page, its JSON and the overview say what it has, and nothing else."""

import json
import re
from itertools import pairwise

import pytest

from greensheet.api.impact_columns import impact_columns
from greensheet.model.fraction import Fraction as F
from greensheet.publish.charts import levels
from greensheet.publish.overviews.standard_pages import factor_rows, shared_rows
from helpers.records import SHAPES, changed, paper_standard, read_rules, shape_standard
from helpers.sites import Html

ROW = "name: Energy\n    group: energy\n    clause: '4'\n    unit: kgce/t\n    evidence: A ledger"
NOT_ASKED = r"life.cycle|\bLCA\b|requirement|stage|green.design|生命周期|基本要求|阶段|绿色设计"


@pytest.fixture(scope="module")
def shapes(built_once):
    return built_once(SHAPES)


def page(site, address):
    return Html(site / address / "index.html")


@pytest.mark.parametrize("language", ["", "zh/"])
@pytest.mark.parametrize("name", ["", "energy-norm", "taxonomy", "textile"])
def test_nothing_speaks_of_what_no_standard_has(shapes, language, name):
    text = page(shapes, f"{language}standards/{name}").text
    assert re.findall(NOT_ASKED, text, re.IGNORECASE) == []
    assert bool(re.search("samples|检测值", text)) == (name in ("", "textile"))


@pytest.mark.parametrize(
    ("address", "text"),
    [
        ("standards/energy-norm", "Conforming takes Level 3."),
        ("standards/energy-norm", "Level 2: ≤ 370 + 3.61 × lowest of (5; highest of (0; 62 − Ore"),
        ("standards/energy-norm", "÷ Output [t] × 1000 [unit conversion]"),
        ("standards/taxonomy", "< 0.722 tCO₂e/t"),
        ("standards/taxonomy", "At least (2 if Report year ≤ 2025, otherwise 3) of these must"),
        ("zh/standards/taxonomy", "至少 1 项须达标：钢排放强度、废钢比"),
        ("standards/textile", "In force until 2030-07-31 Successor The 2030 edition"),
        ("standards/textile", "pH 4.0 … 7.5 Aromatic amines Not detected"),
        ("standards", "Levels Level 1, Level 2, Level 3 – –"),
    ],
)
def test_each_kind_of_rule_explains_itself(shapes, address, text):
    assert text in page(shapes, address).text


def test_the_json_has_the_rules_as_data(shapes):
    taxonomy, textile = (
        json.loads((shapes / f"api/v1/standards/{name}.json").read_bytes())
        for name in ("taxonomy", "textile")
    )
    (clinker,) = taxonomy["indicators"]["clinker_ghg"]["cases"]
    assert (clinker["max"], clinker["below"]) == (0.722, True)
    assert [group["at_least"] for group in taxonomy["alternatives"].values()] == [None, 1]
    assert (taxonomy["samples"], taxonomy["functional_unit"]) == (None, None)
    ph = textile["indicators"]["residues"]["parts"]["ph"]
    assert (ph["min"], ph["max"], ph["unit"]) == (4, 7.5, None)


@pytest.mark.parametrize(("old", "new"), [("unit: kg CO2", "unit: t CO2"), ("t: 1 t", "t: 1 m2")])
def test_impacts_in_other_units_are_not_lined_up(old, new):
    texts = paper_standard(), shape_standard("textile"), changed(paper_standard(), old, new)
    standards = [read_rules(text, name)[0] for name, text in zip("abc", texts, strict=True)]
    factors = [[r.factors for r in factor_rows(standards, c)] for c in impact_columns(standards)]
    assert factors == [[["1", None], ["25", None]], [[None, "1"], [None, "25"]]]


@pytest.mark.parametrize(
    ("name", "old", "new", "row"),
    [
        ("taxonomy", "below: 0.722", "max: 0.722", "clinker_ghg"),
        ("energy-norm", "one: 361", "one: 360", "furnace_energy"),
        ("textile", "max: 20", "max: 75", "residues"),
    ],
)
def test_a_difference_in_strictness_a_level_or_a_part_is_marked(name, old, new, row):
    texts = shape_standard(name), changed(shape_standard(name), old, new)
    rows = shared_rows([read_rules(text)[0] for text in texts])
    assert [each.first.id for each in rows if each.differs] == [row]


def test_the_levels_are_drawn_against_the_scrap_ratio_with_the_products_as_points(site):
    html = (site / "standards/tcisa-452-2024/index.html").read_text("utf-8")
    figures = dict(
        re.findall("<figcaption>Product class: (.*?)</figcaption>(.*?)</svg>", html, re.S)
    )
    assert len(figures) == 7
    rebar = figures["Rebar"]

    def at(scrap, figure):
        """The plot is 356 wide for 0 to 100 %, and 220 high for 0 to 2.5."""
        return pytest.approx([44 + 3.56 * scrap, 232 - 88 * figure], abs=0.06)

    # a + beta at no scrap, and a - b + beta at all scrap, from the standard's table.
    ends = [(0.40, 0.05), (0.835, 0.175), (1.245, 0.275), (1.825, 0.395), (2.25, 0.47)]
    for path, (first, last) in zip(re.findall('<path d="(.*?)"', rebar), ends, strict=True):
        numbers = list(map(float, re.findall(r"[\d.]+", path)))
        assert (numbers[:2], numbers[-2:]) == (at(0, first), at(100, last))
    data = json.loads((site / "api/v1/products/low-carbon-rebar.json").read_bytes())
    (point,) = re.findall('low-carbon-rebar/".*?cx="(.*?)" cy="(.*?)"', rebar)
    assert list(map(float, point)) == at(data["facts"]["scrap"], data["indicators"]["co2"]["value"])
    assert 'class="gs-fail"' in figures["Wire rod and bar"]


@pytest.mark.parametrize("language", ["", "zh/"])
def test_a_standards_page_has_no_raw_ids_and_no_chart_of_two_points(site, language):
    html = (site / f"{language}standards/tssea-0010-2018/index.html").read_text("utf-8")
    assert "<code>" not in html
    totals = re.findall(r"of (\d+) within|共 (\d+) 个产品，\d+ 个达标", html)
    assert min(int(english or chinese) for english, chinese in totals) >= 3
    other = page(site, f"{language}standards/tcisa-452-2024").text.partition("T/CISA")[2]
    assert re.findall("green.design|绿色设计", other, re.I) == []


@pytest.mark.parametrize(
    ("cases", "span", "bends"),
    [
        ("max: 'min(380, 400 - ore)'", (0, 100), [(20, 380), (100, 300)]),
        ("max: '400 if ore < 60 else 380'", (0, 100), [(59.5, 400), (60.5, 380)]),
        ("max: 'interpolate(ore, (55, 400), (58, 390), (62, 389))'", (55, 62), [(58, 390)]),
    ],
)
def test_a_line_follows_a_limit_that_bends_or_steps(cases, span, bends):
    source = shape_standard("energy-norm").partition("\nindicators:")[0]
    source += f"\nindicators:\n  row:\n    {ROW}\n    cases: [{{applies: furnace, {cases}}}]\n"
    standard, problems = read_rules(source)
    assert standard, problems
    rule = standard.indicators["row"]
    number = levels.deciding_number(standard, rule)
    assert levels.span_of(number, rule, []) == span
    ((choices, samples),) = levels.limit_lines(standard, rule, number, span=tuple(map(F, span)))
    assert choices == [{"furnace": True}]
    line = [(float(x), float(*heights.values())) for x, heights in samples]
    for x, expected in bends:
        (x0, y0), (x1, y1) = next(pair for pair in pairwise(line) if pair[1][0] >= x)
        assert y0 + (y1 - y0) * (x - x0) / (x1 - x0) == pytest.approx(expected, abs=0.1)


def test_a_limit_that_depends_on_two_numbers_has_no_chart():
    standard, _ = read_rules(shape_standard("energy-norm"))
    numbers = [levels.deciding_number(standard, rule) for rule in standard.indicators.values()]
    assert [number and number.id for number in numbers] == ["ore", None]


def test_readers_are_told_how_verdicts_work_and_who_transcribed_the_limits(site, shapes):
    for language, said in (("", "language model transcribed"), ("zh/", "语言模型录入")):
        explained = page(site, f"{language}how-verdicts-work")
        assert said in explained.text
        assert {"verdicts", "confirmations", "ranges"} <= set(explained.values("id"))
        links = page(site, f"{language}products/kw-304").values("href", "a")
        assert any(link.endswith(f"/{language}how-verdicts-work/") for link in links)
    assert "footprint" not in page(shapes, "how-verdicts-work").text
