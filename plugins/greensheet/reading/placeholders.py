"""Words typed only to fill a gap. Taken for a document's name, they would pass a row."""

import re
from collections.abc import Iterable

from greensheet.model.problem import Severity
from greensheet.model.text import msg
from greensheet.reading.document import quoted
from greensheet.reading.field import Field

PLACEHOLDER = re.compile(
    r"[\W_]*+(?:n/?a|n\.a|none|nil|null|no|yes|true|false|not (?:available|applicable|yet)"
    r"|no evidence|missing|unknown|pending|todo|to do|tb[acd]|to follow|x+|0"
    r"|暂?无|没?有|是|否|空|略|缺失?|未提供|未提交|不适用|不详|待(?:补充?|定|填写?|提供|出具?))?[\W_]*+",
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
