"""Words that name no document. Taken for a document's name, they would pass a row."""

import re
from collections.abc import Collection
from functools import lru_cache

from greensheet.model.problem import Severity
from greensheet.model.text import NO_TEXT, Text, fold, msg
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.errors import quoted

LONGEST_READ = 400
ONE_DIGIT = str.maketrans("23456789", "11111111")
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

# The same kind, under a code of its own: the first release let these through a strict build.
SAYS_NOTHING = re.compile(
    r"[\W_]*+(?:[yn]|t\.b\.[acd]|available|complian(?:t|ce)|complies|conforms|done|met|confirmed"
    r"|correct|checked|to be (?:checked|verified)|draft|ongoing|lost|reason|理由"
    r"|[均已]?(?:具?有|齐全|取得|达标|确认|核实|(?:符合|满足)(?:标准)?(?:要求)?)|属实|正确|无误"
    r"|待(?:核实|核对|更新|查)|(?:[暂尚]?无|没有)(?:相关)?记录)[\W_]*+"
)

# A text that is nothing but these words, numbers and signs only points elsewhere.
POINTS = re.compile(
    r"[详参请]?见|同[上前左]|^同(?=[第a-h0-9])|如[上前]|参[考照]|另附|已?附上|随附|附件|附后"
    r"|已(?:提供|提交|上传|发送?)|备查|\b(?:attach|enclos|append|annex)\w*"
    r"|\b(?:see|cf|refer|ditto|idem|ibid|same|above|below|provided|submitted|uploaded|on file"
    r"|(?:up)?on request)\b"
)
FILLER = re.compile(
    r"[\W\d_]|[上下前后]|[一二三四五六七八九十]|相关|有关|证明|材料|资料|文件|文档|邮件|扫描件|附[录表页]"
    r"|[第表页行项条栏的和及如]|请|纸质|电子版?|原件|复印件|所[示述]|(?<![a-z])[a-h](?![a-z0-9])"
    r"|\b(?:please|find|the|to|as|per|in|is|are|for|and|by|an|no|pdf|e-?mail|row|page|item|line"
    r"|previous|separately|herewith|available|supporting|documents?|files?|evidence|details|copy)\b"
    r"|(?:报告|证书|\breports?|\bcertificates?)\W*$"  # with a number after it, it is a name
)


def names_no_document(field: Cursor, versions: Collection[str], is_denied: bool = False) -> bool:
    """Whether the texts only fill the gap or only point elsewhere. If so, a warning says it."""
    if not (is_denied or (versions and all(map(_is_empty, versions)))):
        return False
    message = msg(
        "`{text}` names no document, so it counts as blank. Name the document, or remove this.",
        text=quoted(next(iter(versions))),
    )
    code = "placeholder" if all(map(PLACEHOLDER.fullmatch, versions)) else "no-document"
    field.report(code, message, Severity.WARNING)
    return True


def wording_of(text: str) -> str:
    """A text as it is judged. Those that differ only in their numbers are judged once."""
    return text[:LONGEST_READ].translate(ONE_DIGIT)


def _is_empty(text: str) -> bool:
    return _says_nothing(wording_of(text))


@lru_cache(maxsize=4096)
def _says_nothing(wording: str) -> bool:
    text = fold(wording)
    if PLACEHOLDER.fullmatch(text) or SAYS_NOTHING.fullmatch(text):
        return True
    rest, pointers = POINTS.subn(" ", text)
    return bool(pointers) and not FILLER.sub("", rest)


def read_reason(field: Cursor) -> Text:
    """A reason is published in place of a check, so one that says nothing counts as none."""
    versions = field.text().versions.values()
    if versions and all(map(_is_empty, versions)):
        message = msg(
            "`{text}` gives no reason, so it counts as blank. Say why, in words for a reader.",
            text=quoted(next(iter(versions))),
        )
        field.report("no-reason", message, Severity.WARNING)
        return NO_TEXT
    return field.text()
