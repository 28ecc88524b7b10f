"""Words that name no document. Taken for a document's name, they would pass a row."""

import re
from calendar import monthrange
from collections.abc import Collection, Iterable
from contextlib import suppress
from datetime import date

from greensheet.model.problem import Severity
from greensheet.model.text import NO_TEXT, Message, Text, fold, msg
from greensheet.reading.document.field import Field
from greensheet.reading.refusals import quoted

LONGEST_READ = 400
PLACEHOLDER = re.compile(
    r"[\W_]*+(?:[nｎ][/／]?[aａ]|n\.a|none|nil|null|no|yes|true|false|ok|(?:pass|fail)(?:ed)?"
    r"|(?:not yet|not|to be) (?:available|applicable|provided|submitted|supplied|tested|issued"
    r"|confirmed|determined|added)|not yet|no (?:evidence|report|data)|missing|unknown|pending"
    r"|in progress|todo|to do|tb[acd]|to follow|x+|0"
    r"|[暂尚]?无(?:报告|证据|数据|资料)?|没?有|是|否|空|略|暂?缺失?|不适用|不详|不?(?:合格|符合)"
    r"|(?:[暂尚]?未|待)(?:补充?|定|确认|填写?|提供|提交|出具?|检测?|测试?|送检)"
    r"|(?:检测|测试|办理|申请|编制)中)?[\W_]*+",
    re.IGNORECASE,
)

# A text that is nothing but these words, numbers and signs only points elsewhere.
POINTS = re.compile(
    r"[详参请]?见|同[上前左]|如[上前]|参[考照]|另附|已?附上|随附|附件|附后|已(?:提供|提交|上传|发送?)|备查"
    r"|\b(?:see|refer|attach|enclos|append|annex|ditto|idem|ibid|same|above|below|provided|submitted"
    r"|uploaded|on file|on request)\w*"
)
FILLER = re.compile(
    r"[\W\d_]|[上下前后]|[一二三四五六七八九十]|相关|有关|证明|材料|资料|文件|文档|邮件|扫描件|附[录表页]"
    r"|[第表页行项条栏的和及]|请|纸质|电子版?"
    r"|\b(?:please|the|to|as|per|in|is|are|for|and|by|an?|[b-h]|no|pdf|e-?mail|row|page|item|line"
    r"|previous|separately|herewith|available|supporting|documents?|files?|evidence|details|copy)\b"
)

END = r"(?=\s*(?:$|[(),.;:。、—\[\]【】]|- |[0-9]))"
START = r"(?:^|(?<=[(),.;:。、—\[【])|(?<=[,;:] )|(?<=- ))"
OBTAIN = (
    "(?:取得|获得|获批|获证|拿到|收到|办理|办结|出具|出证|签发|颁发|下发|发证|提供|提交|上传|开展"
    "|完成|编制|编写|编号|检测|监测|测试|送检|认证|申请|申办|申领|补充|补办|补交|换证|续期|延续"
    "|审核|审批|批复|验收|整理)"
)
OBTAINED = (
    "(?:obtained|issued|available|received|provided|submitted|supplied|completed?|done|ready|granted"
    "|prepared|written|renewed|carried out|conducted|held|attached|uploaded|confirmed|sent|tested)"
)
DOCUMENT = (
    "(?:报告|证书|证明|许可证|记录|文件|材料|资料|台账"
    "|reports?|certificates?|permits?|documents?|evidence)"
)
# Saying that the document is not there. 无组织排放监测报告 and 过期药剂处置记录 are titles.
DENIALS = (
    f"(?:[尚暂还仍]未|还没有?|正在)能?(?:{OBTAIN}|出|做|进行|建立|通过|到)",
    f"(?:未|没有|待|拟|将|后续|稍后|另行)(?:第三方|机构)?(?:{OBTAIN}|补|出|定){END}",
    f"{START}(?:未|没有|待|拟|计划)(?:取得|获得|办理|出具|提供|提交|开展|编制|申请|补充|补办)",
    f"(?:{OBTAIN}|准备|进行)(?:之|过程)?中{END}",
    f"(?:后补|[暂尚][无缺]|不存在|丢失|遗失|过期|失效|作废){END}",
    f"{START}(?:[暂尚]?无|没有|暂?缺少?)(?:相关|有效|此|该)?(?:检测|监测|认证|排污)?{DOCUMENT}{END}",
    "已经?(?:过期|失效|到期|作废|注销|吊销|撤销|过有效期)",
    rf"\b(?:not yet|does not exist|no longer valid|(?:to be|will be|being) {OBTAINED})\b",
    rf"(?:\bnot|\bnever|n't)(?: been)? {OBTAINED}\b",
    rf"{START}(?:awaiting|waiting for|pending)\b",
    rf"\b(?:pending|awaited|forthcoming|to follow|to come|tb[acd]|applied for|unavailable){END}",
    rf"\b(?:in (?:progress|preparation)|under ?(?:way|review|preparation)|out of date){END}",
    rf"\b(?:expired|lapsed|revoked)(?:{END}| (?:in|on|since|last)\b)",
    rf"{START}(?:expired|lapsed|revoked) (?:\w+ ){{0,2}}(?:certificate|permit|licen[cs]e)",
    rf"{START}no (?:valid |test |such )?{DOCUMENT}(?: yet| available| exists)?{END}",
)
ABSENT = re.compile("|".join(DENIALS))
NO_REASON = re.compile("reason|理由", re.IGNORECASE)  # copied from our own advice
VALID_UNTIL = re.compile(
    r"(?:有效期?(?:至|到|截[止至]到?)|到期日期?"
    r"|valid (?:until|till|to|through)|expir(?:es|y date|y))"
    r"(?: on)?[ :]*([12][0-9]{3})(?: ?[-/.年] ?([0-9]{1,2})(?: ?[-/.月] ?([0-9]{1,2}))?)?"
)


def names_no_document(field: Field, versions: Collection[str], is_linked: bool = False) -> bool:
    """True, with a warning, if the texts only fill the gap, only point, or deny the document."""
    texts = {fold(text[:LONGEST_READ]): text for text in versions}
    if not texts:
        return False
    code, text = "no-document", next(iter(versions))
    wording = msg(
        "`{text}` names no document, so it counts as blank. Name the document, or remove this."
    )
    if not is_linked and all(map(PLACEHOLDER.fullmatch, versions)):
        code = "placeholder"
    elif denial := next(filter(ABSENT.search, texts), None):
        text = texts[denial]
        wording = msg(
            "`{text}` says that the document is not at hand or not valid, so it counts as blank. "
            "Name the document once it is."
        )
    elif is_linked or not all(PLACEHOLDER.fullmatch(t) or _only_points(t) for t in texts):
        return False
    field.report(code, Message(wording.template, {"text": quoted(text)}), Severity.WARNING)
    return True


def stated_expiry(versions: Iterable[str]) -> str:
    """The last day of validity that a title gives. A year or a month alone runs to its end."""
    for text in versions:
        if found := VALID_UNTIL.search(fold(text[:LONGEST_READ])):
            year, month = int(found[1]), int(found[2] or 12)
            with suppress(ValueError):
                return date(year, month, int(found[3] or monthrange(year, month)[1])).isoformat()
    return ""


def _only_points(text: str) -> bool:
    rest, pointers = POINTS.subn(" ", text)
    return bool(pointers) and not FILLER.sub("", rest)


def read_reason(field: Field) -> Text:
    """A reason is published in place of a check, so one that says nothing counts as none."""
    versions = field.text().versions.values()
    if versions and all(PLACEHOLDER.fullmatch(v) or NO_REASON.fullmatch(v) for v in versions):
        message = msg(
            "`{text}` gives no reason, so it counts as blank. Say why, in words for a reader.",
            text=quoted(next(iter(versions))),
        )
        field.report("no-reason", message, Severity.WARNING)
        return NO_TEXT
    return field.text()
