"""A message is wholly in its reader's language, and doing as it says leads to a valid record."""

import re

import pytest

from greensheet.wording.language import ENGLISH, Language
from helpers.records import read, record

ROW = "indicators:\n  so2_rolling:\n    "
LINE = "lca:\n  inventory:\n    - {stage: production, emits: SO2, amount: %s}"
DATE = "lca:\n  report:\n    date: %s"
# Where, what was typed, words of the advice, and what following it gives.
MENDED = [
    (ROW + "value: %s", "about 0.3", "such as 0.35", "0.35"),
    (ROW + "value: %s", "未检出", "as in ND(0.01)", "ND(0.01)"),
    (ROW + "value: %s", "0.05~0.03", "lower end first", "0.03~0.05"),
    (ROW + "value: %s", "3~5×10⁻²", "in full", "0.03~0.05"),
    (ROW + "value: %s", "0,03", "a point for decimals", "0.03"),
    (ROW + "value: %s", "30 t/a", "in kg/t", "0.05 kg/t"),
    (ROW + "value: %s", "0.03 kg/ton", "Write t,", "0.03 kg/t"),
    (ROW + "value: %s", "0.03 kgs/tt", "in kg/t", "0.03 kg/t"),
    (ROW + "value: %s", ">0.03", "needs quotes", '">0.03"'),
    (ROW + "value: %s", "-", "write `/`", "/"),
    (ROW + "samples: %s", "[1,200]", "a space after a comma", "[0.01, 0.02]"),
    (ROW + "evidence: %s", "[2025]环监字第12号", "in quotes", '"[2025]环监字第12号"'),
    (ROW + "evidence: %s", '"绿色" 报告 12', "single quotes", "'\"绿色\" 报告 12'"),
    (ROW + "evidence: %s", "@厂区 报告", "in quotes", '"@厂区 报告"'),
    (ROW + "evidence: %s", "报告 #2线", "in quotes", '"报告 #2线"'),
    (ROW + "evidence: %s", "报告 #2线", "a space after `#`", "报告 # 2线"),
    (ROW + "evidence: %s", "报告: 12", "needs quotes", '"报告: 12"'),
    (ROW + "evidence: %s", '"D:\\报告"', "single ones", "'D:\\报告'"),
    (
        "requirements:\n  a: {met: true, evidence: %s}",
        "字[2025]12号",
        "in quotes",
        '"字[2025]12号"',
    ),
    ("requirements:\n  a: {met: true, evidence: %s}", "[2025]12号", "in quotes", '"[2025]12号"'),
    ("requirements:\n  a: {met: true, evidence: %s}", "报告 #12", "in quotes", '"报告 #12"'),
    ("requirements:\n  a: {met: %s, evidence: R}", "有", "true or false", "true"),
    ("indicators:\n  adhesion: {value: %s}", "1-2级", "such as 2", "2"),
    ("model: %s", "[A, B]", "in quotes", '"[A, B]"'),
    (DATE, "2026.3", "names no day", "2026-03-02"),
    (DATE, "3/2/2026", "as 2026-03-02", "2026-03-02"),
    *[(LINE, typed, "the detection limit", "0.01") for typed in ("未检出", "<0.01", "0.05~0.03")],
]


@pytest.mark.parametrize(("body", "typed", "advice", "mended"), MENDED)
def test_following_the_advice_mends_the_record(body, typed, advice, mended):
    first, *_ = (p for p in read(record(body % typed)).problems if p.severity != "note")
    assert advice in ENGLISH.say(first.message)
    assert read(record(body % mended)).faults == []


@pytest.mark.parametrize(
    "body",
    [
        *["model: A: B", "model\nexample: true", "model: [A", "model: {en: A", 'model: "A'],
        *['model: "\\q"', 'model: "C:\\Users"', "model:\n    a: 1\n  b: 2", "model: &", "%A"],
        *["model: |0", "- A", "model: ]"],
    ],
)
def test_the_parser_s_english_stays_out_of_a_chinese_message(body):
    (problem,) = read(record(body + "\n")).problems
    assert re.findall("[A-Za-z]{2,}", Language("zh").say(problem.message)) == ["YAML"]
