"""Words typed only to fill a gap. Taken for a document's name, they would pass a row."""

import re
from collections.abc import Iterable

from greensheet.model.problem import Severity
from greensheet.model.text import msg
from greensheet.reading.document.field import Field
from greensheet.reading.refusals import quoted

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


def is_placeholder(field: Field, versions: Iterable[str]) -> bool:
    """True, with a warning, if none of the field's texts says anything."""
    text = ""
    for text in versions:
        if not PLACEHOLDER.fullmatch(text):
            return False
    message = msg(
        "`{text}` names no document, so it counts as blank. Name the document, or remove this.",
        text=quoted(text),
    )
    field.report("placeholder", message, Severity.WARNING)
    return True
