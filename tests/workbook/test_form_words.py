"""Problems are told in the form's own words, and their advice works."""

import re

import pytest

from helpers.workbooks import STRIP, Form, blank, filled, imported

# A cell, what is typed there, words that the message must have, and what following it leads to.
ERRORS = [
    ("产品", "facts.processes.hot_rolling", "answer", "有", "生产工序：热轧.*“是”或“否”", "是"),
    ("产品", "facts.eaf_type", "answer", "量子", "电炉类型.*Consteel 电炉", "Consteel 电炉"),
    ("产品", "facts.pig_iron", "answer", 140, "“炉料中生铁比例”.*0.*100", 10),
    ("产品", "producer.name", "answer", None, "“企业名称”", "示例钢铁"),
    ("指标", "film_mass", "value", "未检出", "报告期：数值.*例如 (.+)。", None),
    ("指标", "nox_rolling", "value", "0.1 m3", "以 (kg/t) 为单位", "0.1 kg/t"),
    ("指标", "so2_rolling", "samples", "30,40", "分号", "0.03;0.04"),
    ("能源品种", 1, "carrier", "电立", "“自定折标系数及单位”.*", "电力"),
    ("排放", 1, "amount", "未检出", "二氧化碳.* › 数量.*检出限的数值", 0.01),
    ("排放", 2, "stage", "制造", "可选：(原材料获取)", None),
    ("排放", 3, "to", "下水道", "可选：(排入大气).*固体废物", None),
    ("原辅材料", 1, "dataset", "废钢", "没有合适的请清空()", None),
    ("基本要求", "a", "valid_until", "长期", "请清空()", None),
    ("指标", "particulate_rolling", "value", "0.01、0.02", "移到“报告期：各次检测值”", 0.01),
    ("能源", 1, "dataset", "grid-cn-2042", "是否应为“(.+?)”", None),
    ("评价报告", "lca.report.date", "answer", "2026年3月", "报告日期.*(2026-03-02)", None),
    ("登记", "withdrawn.reason", "answer", "停产", None, None),
]
ENGLISH = re.compile(r"[a-z]+[_.][a-z]+|[a-z]{4,}|`")


@pytest.fixture
def form():
    return Form(filled(STRIP, "zh"))


def in_english(result):
    """Apart from what was typed, units, and the names that a Chinese form shows too."""
    return ENGLISH.findall(
        re.sub("grid-cn-2042|Consteel|kgce|Scrap|Slag|Well water", "", result.said(code="zh"))
    )


def test_errors_name_the_row_and_the_forms_choices_and_their_advice_is_accepted(form):
    places = [form.type(*slip[:4]) for slip in ERRORS]
    result = form.read()
    assert in_english(result) == []
    assert "“撤销日期”" in result.said(form.at("登记", "withdrawn.date", "answer"), "zh")
    for place, (*cell, _, words, answer) in zip(places, ERRORS, strict=True):
        found = re.search(words or "", said := result.said(place, "zh"))
        assert found, (cell, said)
        form.type(*cell, found[1] if words and answer is None else answer)
    assert form.read().found("error") == set()


def test_a_fact_that_is_missing(form):
    place = form.type("产品", "facts.dri", "answer", None)
    assert "必须填写“炉料中直接还原铁比例”" in form.read().said(place, "zh")


def test_a_finding_against_its_figure(form):
    place = form.type("指标", "adhesion", "met", "否")
    assert "“是否满足”选了“否”" in form.read().said(place, "zh")


def test_a_doubt_names_its_row_once_and_marks_the_process_that_it_means(form):
    figure = form.type("指标", "nox_rolling", "value", 900)
    form.type("排放", 1, "process", "烧结")
    result = form.read()
    assert result.said(figure, "zh").partition("请更正")[0].count("氮氧化物") == 1
    assert "烧结" in result.said(form.at("产品", "facts.processes.sinter", "answer"), "zh")


def test_a_blank_form_is_answered_with_no_key():
    result = imported(blank("ybt-4870-2020", "zh"))
    assert "“企业名称”" in result.said(code="zh") and in_english(result) == []


def test_a_blank_name_is_called_as_its_row_is(form):
    place = form.type("产品", "name", "answer", None)
    assert "“产品名称”" in form.read().said(place, "zh")


@pytest.mark.parametrize(
    ("row", "name"), [("name", "未命名产品"), ("producer.name", "企业名称待填")]
)
def test_a_doubt_about_a_name_is_confirmed_under_its_own_subject(form, row, name):
    place = form.type("产品", row, "answer", name)
    assert "请在“疑点确认”表中选择“名称”" in form.read().said(place, "zh")
    form.type("疑点确认", 1, "subject", "名称")
    form.type("疑点确认", 1, "reason", "商品名即如此")
    assert form.read().assessment.open_doubts == []


def test_a_doubt_comes_first_at_its_figure_and_is_confirmed_as_it_says(form):
    place = form.type("计算参数", "energy_eaf.output", "value", 600_000_000)
    form.type("产品", "facts.hot_metal", "answer", 0.4)
    form.type("产品", "description", "answer", "a_x000B_b")
    result = form.read()
    assert [each.is_doubt for each in result.problems[:3]] == [True, True, False]
    assert {each.place.sheet for each in result.problems[:2]} == {"产品", place.partition("!")[0]}
    assert in_english(result) == []
    advice = re.findall("请在“(.+?)”表中选择“(.+?)”", result.said(code="zh"))
    for row, (sheet, subject) in enumerate(advice, 1):
        form.type(sheet, row, "subject", subject)
        form.type(sheet, row, "reason", "已与台账核对")
    confirmed = form.read()
    assert confirmed.record["confirmed"].keys() == {"hot_metal", "energy_eaf"}
    assert confirmed.assessment.open_doubts == []
