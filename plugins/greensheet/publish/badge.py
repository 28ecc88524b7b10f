"""The badge that other sites embed."""

import unicodedata

from greensheet.api.values import Json
from greensheet.model.assessment import Verdict
from greensheet.model.standard import Standard
from greensheet.publish.rendering import Renderer
from greensheet.wording.labels import VERDICTS


def badge(data: Json, renderer: Renderer, standard: Standard | None = None) -> str:
    _ = renderer.language
    label = _("EXAMPLE · green design") if data["example"] else _("green design")
    label, verdict = f"{label} {data['year']}", _.say(VERDICTS[Verdict(data["verdict"])])
    left, right = (
        14 + round(sum(11.5 if unicodedata.east_asian_width(c) == "W" else 6.4 for c in text))
        for text in (label, verdict)
    )
    return renderer.render(
        "badge.svg", data=data, label=label, verdict=verdict, left=left, right=right
    )
