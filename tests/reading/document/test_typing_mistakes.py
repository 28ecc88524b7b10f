"""Slips in typing YAML: each is read as it was meant, or named at its place."""

import pytest

from helpers.records import SLAB, changed, example, read, record, with_entry

ENTRY = "indicators:\n  film_mass:\n"


@pytest.mark.parametrize(
    ("body", "code", "at"),
    [
        ("model：PF-2\nexample: true\n", "wide-colon", "：PF-2"),
        ("model： PF-2\n", "wide-colon", "： PF-2"),
        (ENTRY + "    value：0.35\n", "wide-colon", "：0.35"),
        (ENTRY + "    Value：0.35\n", "wide-colon", "：0.35"),
        (ENTRY + "    value: 1\n    evidence: R\n      met：false\n", "wide-colon", "：false"),
        ("indicators: {film_mass: {value：0.35}}\n", "wide-colon", "：0.35}}"),
        ("indicators: {film_mass: {Value：0.35, note: A}}\n", "wide-colon", "：0.35, note: A}}"),
        ("requirements: {a: {evidence: R，met：false}}\n", "wide-comma", "，met：false}}"),
        ("requirements: {a: {met: true，evidence: R}}\n", "wide-comma", "，evidence: R}}"),
        ("indicators:\n\tfilm_mass: {value: 1}\n", "tab-indent", "\tfilm_mass: {value: 1}"),
        ("indicators:\n\u3000film_mass: {value: 1}\n", "wide-space", "\u3000film_mass: {value: 1}"),
        (ENTRY + "    value:0.35\n", "no-space", ":0.35"),
        (ENTRY + "    value: >0.3\n", "unquoted-bound", ">0.3"),
        (ENTRY + "    value: >4\n    evidence: R\n", "unquoted-bound", ">4"),
        (ENTRY + "    samples: [>=4]\n", "unquoted-bound", ">=4]"),
        ("indicators: {film_mass: {value: 0,35}}\n", "ambiguous-comma", ",35}}"),
        (ENTRY + "    samples: [1,200]\n", "ambiguous-comma", ",200]"),
        (ENTRY + "    samples: 410,420,430\n", "ambiguous-comma", "samples: 410,420,430"),
        (ENTRY + "    samples: [410，420，430]\n", "ambiguous-comma", "410，420，430]"),
        ("indicators: {film_mass: {samples: 0.4, 0.1}}\n", "no-value", "0.1}}"),
        ("model: {en: Example Steel, Co}\n", "no-value", "Co}"),
        ("indicators: {film_mass: {evidence: Ledger, samples}}\n", "no-value", "samples}}"),
        ("```\n", "code-fence", "```"),
        ("year: 2024\n", "duplicate-key", "year: 2024"),
        ("Year: 2024\n", "duplicate-key", "Year: 2024"),
        ("model: !important\n", "tag", "!important"),
        ("model: !!python/name:os.system\n", "tag", "!!python/name:os.system"),
        ("model: *star\n", "unknown-alias", "*star"),
        ("model: &a [*a]\n", "unknown-alias", "*a]"),
        ("<<: text\n", "merge", "text"),
        ("? [a]\n: b\n", "bad-key", "[a]"),
        ("---\nmodel: A\n", "several-documents", "model: A"),
        ("model: Grade: A\n", "syntax", ": A"),
        ("indicators: {film_mass: 0.35}\n", "wrong-type", "0.35}"),
        (ENTRY + "    value: 1\n    samples: [2]\n", "several-figures", "[2]"),
        (ENTRY + "    samples:\n      - 0.5\n      - 0.1:\n", "wrong-type", "0.1:"),
        (ENTRY + "    value:\n      0.1:\n", "wrong-type", "value:"),
        ("base_year: 2025\n", "base-year", "2025"),
        ("base_year: 24\n", "out-of-range", "24"),
    ],
)
def test_a_slip_is_named_at_its_place(body, code, at):
    found = read(record(body))
    assert found.assessment is None
    assert found.faults[0] == (code, at)


@pytest.mark.parametrize(
    "line",
    [
        "model: 标准：企业标准，见附件",
        'model: "grade：A, 1,200 #4"',
        "model: see https://example.org/a:b",
        "model: 1#高炉  # a comment",
        "model: A #2025年数据",
        "model: {en: A, zh: }",
        "model: |\n  first：line\n  second:line",
        "lca:\n  attachments:\n    - ISO9001：2015 证书",
    ],
)
def test_ordinary_text_is_not_taken_for_a_slip(line):
    assert read(record(line)).faults == []


@pytest.mark.parametrize(
    ("line", "at"),
    [
        ("model: 冷轧钢带 #2线", "#2线"),
        ("model: 冷轧钢带 #A线", "#A线"),
        ("model: 冷轧钢带 #二号线", "#二号线"),
        ("model: 示例 2 #高炉", "#高炉"),
        ("Model: {zh: 带, en: Strip} #2线\ndescription: Report #HJ25-014", "#HJ25-014"),
        (ENTRY + "    evidence: #3烧结机监测报告", "#3烧结机监测报告"),
        (ENTRY + "    evidence:\n      - R\n      - #3烧结机", "#3烧结机"),
        (ENTRY + "    evidence: 环监字 #2025年第3号", "#2025年第3号"),
    ],
)
def test_a_comment_that_looks_like_part_of_a_text_warns_but_stops_no_build(line, at):
    found = read(record(line))
    assert found.faults == [("comment-in-text", at)]
    assert not any(problem.stops_strict_build for problem in found.problems)


@pytest.mark.parametrize(
    "line",
    [
        *["model: 钢带 # 2线", "model: 钢带 #待确认", "model: PF-2 #型号", 'model: "钢带" #2线'],
        *["model: Strip #A comment", "model:  # 2 lines", ENTRY + "    value: 0.35 #2号线"],
    ],
)
def test_a_comment_that_is_meant_draws_no_warning(line):
    assert read(record(line)).faults == []


def test_text_that_a_comment_cuts_short_draws_a_warning():
    found = with_entry("film_mass", "value: 0.35", "evidence: Report #25-014")
    assert found.faults == [("cut-by-comment", "#25-014")]


@pytest.mark.parametrize(
    ("text", "suggestion"),
    [
        (record("indicators: {water_intak: {value: 1}}"), "Did you mean `water_intake`?"),
        (record("indicators: {water_intak: }"), "Did you mean `water_intake`?"),
        (record(facts="{processes: [converter, sintr]}"), "Did you mean `sinter`?"),
        (record(facts="{processes: [converter，sinter]}"), "as a list, with plain commas"),
        (record(standard="YB/T 4870-2020"), "Did you mean `ybt-4870-2020`?"),
        (record(year=None, yeer=2025), "Did you mean `year`?"),
        (record(format=2), "format 1 only"),
        (record(name=None), "`name` is required"),
        (record(facts=None), "`processes` (Processes) is needed"),
        ("", "no keys"),
        ("- a list\n", "no keys"),
    ],
)
def test_one_mistake_draws_one_message_that_says_what_to_do(text, suggestion):
    found = read(text)
    (code,) = found.codes
    assert suggestion in found.said(code)[0]


def test_every_problem_of_a_file_is_reported_in_one_run():
    text = example("pf-2")
    for old, new in [
        ("model:", "modle:"),
        ("met: true", "met: maybe"),
        ("80 g/t", "80 kWh"),
        ("2026-03-02", "2026-02-30"),
        ("grid-cn-2024", "grid"),
    ]:
        text = changed(text, old, new)
    codes = ["impossible-date", "not-yes-or-no", "unknown-dataset", "unknown-key", "wrong-unit"]
    assert sorted(read(text).codes) == codes


def test_keys_and_choices_may_be_in_any_case_width_or_language():
    text = example("pf-2")
    for old, new in [
        ("standard: ybt", "Standard: YBT"),
        ("year:", "ｙｅａｒ:"),
        ("[eaf, hot_rolling, pickling]", "[EAF, Hot rolling, 酸洗]"),
        ("eaf_type: conventional", "EAF type: Conventional"),
        ("hot_metal: 40", "hot-metal: 40 %"),
        ("  a: {met", "  A: {MET"),
        ("{en: Phosphating-free strip, zh:", "{EN: Phosphating-free strip, zh_CN:"),
        ("Riverside, zh:", "Riverside, cn:"),
        ("to: water", "to: 水体"),
        ("stage: production, process: eaf", "stage: 产品生产, process: 电炉"),
    ]:
        text = changed(text, old, new)
    same_revision = {"revision": ""}  # it follows the record's text
    assert read(text).product | same_revision == read(example("pf-2")).product | same_revision


@pytest.mark.parametrize("code", ["010", "304.10", "1e5", "0x1F", "OFF", "2026-03-02", "12:30"])
def test_a_code_that_looks_like_something_else_keeps_its_text(code):
    product = read(record(f"lca: {{report: {{number: {code}}}}}", model=code)).product
    assert (product["model"]["en"], product["report"]["number"]) == (code, code)


@pytest.mark.parametrize(
    "blank",
    [
        *["", "value:", "value: ~", 'value: ""', "samples: []", "inputs: {emitted: , output: }"],
        *["value: /", "value: ——", "samples: ／", "samples: [/, —]", "inputs: /", "met: /"],
    ],
)
def test_a_blank_entry_is_missing(blank):
    row = with_entry("so2_rolling", blank, "evidence: R").product["indicators"]["so2_rolling"]
    assert (row["status"], row["value"]) == ("missing", None)


def test_a_dash_among_words_is_kept():
    product = read(record("base_year: /\nlca: {report: {date: —}}", name="/", model="—")).product
    assert (product["name"]["en"], product["model"]["en"], product["base_year"]) == ("/", "—", 2024)


@pytest.mark.parametrize("typed", ["/", "[/]"])
def test_a_dash_is_not_a_route_with_no_processes(typed):
    assert read(record(facts=f"{{processes: {typed}}}")).codes == ["missing-fact"]


def test_a_problem_knows_the_path_of_its_key():
    found = with_entry("film_mass", "value: bad", "met: maybe", "nots: A")
    paths = {problem.path for problem in found.problems}
    assert paths == {("indicators", "film_mass", key) for key in ("value", "met", "nots")}


def test_a_place_is_right_after_blank_items():
    found = with_entry("so2_rolling", "samples:", "  -", "  - 0.03", "  -", "  - bad")
    assert found.faults == [("not-a-number", "bad")]


@pytest.mark.parametrize(
    "typed",
    [
        *["无", "暂无", "待补充", "N/A", "none", "TBD", '"-"', "/", "？", "false"],
        *["{zh: 无, en: n/a}", "尚未提供", "未检测", "待检测", "检测中", "暂缺", "Not provided"],
        *["not yet tested", "To be confirmed", "in progress", "合格", "不合格", "OK", "Ｎ／Ａ"],
    ],
)
def test_a_placeholder_is_not_evidence(typed):
    found = with_entry("film_mass", "value: 0.35", f"evidence: {typed}")
    row = found.product["indicators"]["film_mass"]
    assert (found.codes, row["status"], row["lacks"]) == (["placeholder"], "missing", "evidence")


@pytest.mark.parametrize("typed", ["无事故证明", "No. 12", "25-014", "[N/A, Report]", "Nil return"])
def test_a_short_title_is_evidence(typed):
    found = with_entry("film_mass", "value: 0.35", f"evidence: {typed}")
    assert found.product["indicators"]["film_mass"]["status"] == "pass"


def test_a_placeholder_is_not_a_report_number():
    conforming = read(example("pf-1")).product
    found = read(changed(example("pf-1"), conforming["report"]["number"], "待定"))
    assert (conforming["verdict"], found.product["verdict"]) == ("conforms", "incomplete")


@pytest.mark.parametrize(
    ("facts", "code"),
    [
        ("hot_metal: 60, pig_iron: 30, dri: 10.1", "constraint"),
        ("hot_metal: 101, pig_iron: 0, dri: 0", "out-of-range"),
        ("hot_metal: -1, pig_iron: 0, dri: 0", "out-of-range"),
        ("hot_metal: <40, pig_iron: 0, dri: 0", "bound-not-allowed"),
        ("hot_metal: 40 t, pig_iron: 0, dri: 0", "wrong-unit"),
        ("hot_metal: 40, pig_iron: 0, dri: ", "missing-fact"),
    ],
)
def test_an_impossible_charge_is_refused(facts, code):
    found = read(record(facts=f"{{processes: [eaf], eaf_type: conventional, {facts}}}"))
    assert (found.assessment, found.codes) == (None, [code])


def test_a_process_with_a_colon_after_it_is_not_dropped_with_its_rows():
    found = read(record("facts:\n  processes:\n    - converter\n    - sinter:\n", facts=None))
    assert found.faults == [("wrong-type", "sinter:")]


def test_a_fact_that_is_not_asked_draws_a_warning():
    assert read(record(facts="{processes: [blast_furnace, converter], dri: 5}")).faults == [
        ("unneeded-fact", "5}")
    ]


@pytest.mark.parametrize(
    ("typed", "read_as"),
    [
        # Invented: sixteen zeros, a 1 of weight 3**16 mod 31 = 28, and the check digit 31 - 28.
        ("000000000000000013", "000000000000000013"),
        # Y counts 30, and 31 - 30 = 1.
        ("y0000000 00000000-01", "Y00000000000000001"),
    ],
)
def test_a_credit_code_keeps_its_digits(typed, read_as):
    found = read(record(standard=SLAB, producer=f"{{name: Mill, credit_code: {typed}}}"))
    assert found.product["producer"]["credit_code"] == read_as


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("000000000000000014", "check digit"),
        ("000000000000000103", "check digit"),
        ("00000000000000013", "18 digits"),
        ("O00000000000000013", "no I, O"),
        ("9.13E+17", "spreadsheet"),
    ],
)
def test_a_wrong_credit_code_is_refused(typed, cause):
    found = read(record(producer=f"{{name: Mill, credit_code: {typed}}}"))
    assert cause in found.said(*found.codes)[0]


@pytest.mark.parametrize("line", ["min: >=90", "cases: [{max: >5}]", "above: >5"])
def test_a_limit_with_a_sign_is_told_its_key_and_not_to_quote(line):
    assert {"signed-limit", "unquoted-bound"} & {*read(f"format: 1\n{line}\n").codes} == {
        "signed-limit"
    }
