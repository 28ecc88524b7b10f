"""The keys that hold one answer: how each is read, and that every output knows it."""

import pytest

from greensheet.editing.explain import Explanation
from greensheet.model.record import RECORD_KEYS
from greensheet.reading.document.schema_check import base_checker
from greensheet.wording.language import ENGLISH
from greensheet.wording.plain_fields import claims
from helpers.records import SLAB, read, record

PRODUCER = """{name: Example Steel, credit_code: 91350100M000100Y43, address: Road 1, region: North,
  former_names: [Example Iron], site: Works 2, website: "https://example.org/steel"}"""
EVERY_KEY = """\
example: true
model: M-1
description: For floors
base_year: 2022
base_product: Example slab of another maker
assessment: {by: Example Testing, number: GD-26-04, date: 2026-04-01, valid_until: 2099-03-31}
replaces: earlier
former_ids: [old]
confidential: [files]
withdrawn: {date: 2026-05-01, reason: The line has closed}
lca:
  report: {number: R-1, date: 2026-03-02, author: Team A, reviewer: Team B, tool: A spreadsheet,
    url: "https://example.org/r.pdf", boundary: To the gate, period: 2023-2025, allocation: By mass}
  verified: {by: Example Carbon, number: CF-31, date: 2026-05-02, url: "https://example.org/cf.pdf"}
"""


def test_every_key_of_the_schema_that_holds_one_answer_is_declared():
    def keys(shape, path):
        for key, child in shape.properties.items():
            if child.types == ["object"]:
                yield from keys(child, f"{path}{key}.")
            elif child.types != ["array"] or key in ("former_ids", "former_names", "confidential"):
                yield path + key

    in_schema = set(keys(base_checker("record").shape, ""))
    assert in_schema - {"format", "standard", "works", "lca.attachments"} == set(RECORD_KEYS)


def test_every_key_reaches_the_record_and_its_explanation():
    outcome = read(record(EVERY_KEY, SLAB, producer=PRODUCER))
    assert outcome.faults == []
    unread = [key for key, each in RECORD_KEYS.items() if not each.value(outcome.assessment.record)]
    assert unread == ["producer.contact"]
    text = "\n".join(Explanation(outcome.assessment, ENGLISH).lines())
    for line in (
        "Website: https://example.org/steel",
        "Certificate number: GD-26-04",
        "Equivalent product: Example slab of another maker",
        "Period of the data: 2023–2025",
        "Allocation method: By mass",
    ):
        assert line in text
    product = outcome.product
    assert product["producer"]["website"] == "https://example.org/steel"
    assert product["assessment"]["number"] == "GD-26-04"
    assert product["base_product"]["en"] == "Example slab of another maker"
    assert product["report"]["allocation"]["en"] == "By mass"
    said = claims(outcome.assessment.record, ENGLISH)
    assert list(said) == [
        *("withdrawn", "assessment", "lca.verified", "replaces"),
        *("former_ids", "producer.former_names"),
    ]


@pytest.mark.parametrize(
    ("typed", "first", "last"),
    [
        ("2025", 2025, 2025),
        ("2025年度", 2025, 2025),
        ("2023-2025", 2023, 2025),
        ("2023 – 2025", 2023, 2025),
        ("２０２３～２０２５", 2023, 2025),
        ("2023年至2025年", 2023, 2025),
        ("2023 to 2025", 2023, 2025),
    ],
)
def test_a_period_is_one_year_or_several(typed, first, last):
    outcome = read(record(f"lca: {{report: {{period: {typed}}}}}"))
    assert (outcome.codes, outcome.product["report"]["period"]) == (
        [],
        {"first": first, "last": last},
    )


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("2025-2023", "not-a-period"),
        ("2025-03", "not-a-period"),
        ("three years", "not-a-period"),
        ("2020-2022", "report-period"),
    ],
)
def test_a_period_that_cannot_be_right(typed, code):
    assert read(record(f"lca: {{report: {{period: {typed}}}}}")).codes == [code]


@pytest.mark.parametrize(
    ("typed", "address"),
    [
        ("https://example.org", "https://example.org"),
        ("www.example.org/钢", "http://www.example.org/钢"),
        ("javascript:alert(1)", None),
        ("//example.org", None),
        ("https://example.org@example.com", None),
        ("https://example.org/<b>", None),
        ("files/brochure.pdf", None),
    ],
)
def test_a_website_is_a_safe_link(typed, address):
    outcome = read(record(producer=f'{{name: Mill, website: "{typed}"}}'))
    assert outcome.codes == ([] if address else ["bad-link"])
    assert (outcome.assessment and outcome.product["producer"]["website"]) == address


def test_an_equivalent_product_is_a_base_only_where_the_standard_allows_it():
    assert read(record("base_product: Another strip")).codes == ["base-product"]


def test_base_figures_are_named_for_what_they_are_of():
    body = "indicators: {water_intake: {value: 1, base: {value: 2}}}\n"
    for more, name in (("", "Base year"), ("base_product: Another slab", "Equivalent product")):
        lines = Explanation(read(record(body + more, SLAB)).assessment, ENGLISH).lines()
        assert f"; {name}: 2 " in "\n".join(lines)


def test_an_attachment_says_which_it_is():
    body = "lca: {attachments: [{title: Process flow, kind: KIND}, Brochure 2025]}"
    attachments = read(record(body.replace("KIND", "Flow chart"))).product["attachments"]
    assert [each.get("kind") for each in attachments] == ["flow_chart", None]
    assert read(record(body.replace("KIND", "brochure"))).assessment is None


@pytest.mark.parametrize(
    ("producer", "assessor", "is_own"),
    [
        ("示例钢铁有限公司", "示例钢铁有限公司", True),
        ("示例钢铁（集团）有限责任公司", "示例钢铁(集团)", True),
        ("示例钢铁有限公司", "示例钢铁有限公司技术中心", True),
        ("示例钢铁有限公司", "示例钢铁质量部", True),
        ("示例钢铁有限公司", "本公司", True),
        ("示例钢铁有限公司", "企业自评", True),
        ("示例钢铁有限公司", "无", True),
        ("Example Steel", "N/A", True),
        ("Example Steel Co., Ltd.", "EXAMPLE STEEL", True),
        ("Example Steel", "Quality Department of Example Steel Ltd", True),
        ("示例钢铁有限公司", "示例钢铁检测有限公司", False),
        ("示例钢铁有限公司", "示例钢铁研究院", False),
        ("示例钢铁有限公司", "示例认证中心有限公司", False),
        ("Example Steel", "Example Testing", False),
        ("Example Steel", "Example Steel Testing Co., Ltd.", False),
        ("Mill", "Millbrook Testing Department", False),
    ],
)
def test_an_assessor_who_is_the_producer_makes_it_self_declared(producer, assessor, is_own):
    outcome = read(record(f'assessment: {{by: "{assessor}"}}', producer=f'{{name: "{producer}"}}'))
    assert (outcome.codes, outcome.product["assessment"] is None) == ([], is_own)
    assert bool(outcome.said("own-assessor")) == is_own


def test_a_producer_is_known_in_either_language_and_its_own_assessment_still_expires():
    body = "assessment: {by: 示例钢铁, valid_until: 2025-06-30}"
    product = read(record(body, producer="{name: {en: Example Steel, zh: 示例钢铁}}")).product
    fields = "assessment", "standing", "valid_until"
    assert [product[key] for key in fields] == [None, "expired", "2025-06-30"]
