"""Words that name no document are blank. What a title only suggests is a doubt."""

import pytest

from helpers.records import SLAB, read, record

POINTERS = """见附件|详见附件3|同上|见上表|附件|参见第 3 项|已提供|相关证明见附件（扫描件）
|see attached|See above.|ditto|Same as row 3|Please see the attachment|as per annex 2
|available on request|Attached PDF|如附件所示|同第1条|详见报告|Please find attached|see report
|已达标|complies"""
DENIALS = """尚未取得|暂未出具|证书办理中|未取得排污许可证|检测报告（待出具）
|ISO 14001 证书已过期|正在申请认证|暂无检测报告|报告后补|排污许可证，换证中|待编号
|not yet obtained|Certificate not yet issued|To be provided|ISO 14001 certificate (expired)
|Test report pending|Awaiting the laboratory|Audit in progress|Permit expired in 2019
|No certificate yet|The report has not been issued|Expired ISO 9001 certificate
|还没办|目前没有|无法提供|预计2027年取得|证书到期未续|证书被吊销|证书已过期，换证后提供
|We have not obtained the ISO 14001 certificate
|待补充检测报告|Certificate (suspended)|Permit renewed in 2016, expired in 2019
|待补交|稍后提供|检测报告（待补交）|报告后续提交|待第三方出具
|Report will be supplied|Certificate forthcoming"""
TITLES = """无组织排放监测报告|无重大事故证明|未检出证明|过期化学品处置记录
|附件3 检测报告 25-017|见证取样记录|待检区管理记录|国家钢铁检测中心报告|上海市排污许可证
|未发生事故的证明|25-017|A1|同行评审报告|2025 年计划完成情况表|No-accident statement
|Annex 3, test report 25-017|See test report 25-017|Expired chemicals disposal log
|Same-batch retest 12|Seepage survey|Certificate of analysis, Cd not detected
|Total suspended (TSP) report|后续处理记录|售后提供服务记录|供应商提供的检测报告
|Nonconformity register|See report 25-017|见 B25-017|环保处罚查询（无记录）|淘汰设备已注销证明
|排污许可证（原证已到期，2025年已换证）|鲁环监测中2025第3号|许可证到期日2027年|Seepage
|Letter that the works has not received any penalty|危废台账（含过期、失效药剂）
|Discharge permit, suspended solids monitoring 2025|涂层失效(FMEA)分析报告 2025"""
IN_DOUBT = "undecided", ["doubt-evidence"]


def each(texts):
    return [text.strip() for text in texts.split("|")]


def status(evidence, more=""):
    outcome = read(record(f"requirements:\n  a: {{met: true, evidence: {evidence}}}\n{more}", SLAB))
    return outcome.product["requirements"]["a"]["status"], outcome.codes


@pytest.mark.parametrize("text", each(POINTERS))
def test_pointing_counts_only_with_a_link(text):
    assert status(f'"{text}"') == ("missing", ["no-document"])
    assert status(f'{{title: "{text}", url: "https://example.org/a.pdf"}}') == ("pass", [])


@pytest.mark.parametrize("text", each(DENIALS))
def test_a_document_that_seems_denied_is_in_doubt_whatever_stands_beside_it(text):
    assert status(f'[Permit 25-1, {{title: "{text}", url: "https://example.org/a"}}]') == IN_DOUBT


@pytest.mark.parametrize("title", ["证书办理中", "证书已过期", "证书，有效期至2019年"])
def test_a_reason_or_a_date_of_validity_settles_a_guess(title):
    assert status(title, "confirmed: {a: It was issued again in January}") == ("pass", [])
    assert status(f"{{title: {title}, valid_until: 2027-05-01}}") == ("pass", [])
    assert status(f"{{title: {title}, valid_until: 2025-05-01}}") == (
        "missing",
        ["expired-evidence"],
    )


def test_doubtful_evidence_hides_no_failure():
    body = "indicators: {noise_day: {value: 60, evidence: 报告编制中（初稿）}}"
    assert read(record(body, SLAB)).product["verdict"] == "fails"


def test_doubtful_evidence_for_an_advisory_row_holds_nothing_up():
    product = read(record("requirements: {g: {met: true, evidence: 证书办理中}}", SLAB)).product
    assert (product["requirements"]["g"]["status"], product["doubts"]) == ("missing", [])


def test_a_report_that_is_yet_to_be_numbered_has_no_number():
    outcome = read(record("lca: {report: {number: 报告尚未出具}}", SLAB))
    assert (outcome.assessment.record.report.number, outcome.codes) == ("", ["no-document"])


@pytest.mark.parametrize("text", each(TITLES))
def test_a_real_title_counts(text):
    assert status(f'"{text}"') == ("pass", [])


def test_a_denial_in_one_language_is_enough():
    assert status("{en: Certificate, zh: 证书尚未取得}") == IN_DOUBT


@pytest.mark.parametrize(
    ("text", "counts"),
    [
        ("证书（有效期至 2019-06-30）", False),
        ("证书，有效期至2025年11月", False),
        ("证书，有效期至2025年12月", True),
        ("Certificate, valid until 2024", False),
        ("Certificate, valid until 2025", True),
        ("证书，有效期：2016.7.1-2019.6.30", False),
        ("许可证（有效期自2023年1月1日起至2028年1月1日止）", True),
        ("许可证，有效期自2023年1月1日起", True),
        ("许可证，有效期 2023-01-01", True),
        ("证书2025年6月到期", False),
        ("证书有效期至2025-06-30，换证后有效期至2028-06-29", True),
        ("证书（有效期至2025年8月，已换证）", True),
        ("证书（已换证，有效期至2025年8月）", False),
        ("甲证有效期至2028年，乙证有效期至2019年", False),
        ("Certificate, valid until 30 June 2025", False),
        ("Certificate, valid until December 31, 2025", True),
        ("Certificate, expires 31/12/2025", True),
        ("Certificate, valid 2016-2019", False),
    ],
)
def test_a_date_in_the_title_is_held_against_the_end_of_the_year(text, counts):
    assert status(f'"{text}"') == (("pass", []) if counts else IN_DOUBT)


def test_a_row_that_may_not_be_unused_says_so():
    found = read(record("indicators: {noise_night: {not_used: Shut at night}}", SLAB))
    assert "does not let this row be `not_used`" in found.said("unknown-key")[0]
