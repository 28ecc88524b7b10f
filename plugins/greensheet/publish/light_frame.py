"""Takes out of the theme's frame what thousands of pages need not each repeat."""

import json
import re
from hashlib import sha256

from greensheet.publish.addresses import ASSETS

VERBATIM = re.compile(
    r"(<(?:script|style|pre|textarea)\b.*?</(?:script|style|pre|textarea)>)", re.S
)
# Between these, a space never shows.
BLOCK = (
    r"</?(?:html|head|meta|link|title|body|header|nav|main|div|form|footer|article|ul|li)\b[^<>]*>"
)
SPACE_BY_BLOCK = re.compile(rf" ?({BLOCK}) ?")
LONG_SCRIPT = re.compile(r"<script>((?:(?!</script>|@greensheet-).){120,})</script>", re.DOTALL)
ICON = re.compile(r'(<svg [^>]*>)(<path d="[^"]{100,}"/>)</svg>')
# header.css hides these on the catalogue's pages, which have no drawer.
UNSEEN = re.compile(
    r'<label [^>]*for="__drawer">.*?</label>|<a [^>]*md-logo[^>]*> ?<svg .*?</svg> ?</a>'
)
CONFIG = re.compile(r'(<script id="__config"[^>]*>)(.*?)(?=</script>)', re.DOTALL)


def lighten(frame: str, root: str, is_served: bool) -> tuple[str, dict[str, bytes]]:
    """Also gives the files that it now refers to."""
    # Instant navigation carries the header on to other pages, and trips over icons and scripts
    # from files. Nor can a page on a disk take an icon from one.
    is_instant = "navigation.instant" in frame
    files: dict[str, bytes] = {}

    def shared(text: str, ending: str) -> str:
        name = f"{ASSETS}{sha256(text.encode()).hexdigest()[:8]}.{ending}"
        files[name] = text.encode()
        return root + name

    def icon(found: re.Match[str]) -> str:
        file = shared(
            f'<svg xmlns="http://www.w3.org/2000/svg"><g id="i">{found[2]}</g></svg>', "svg"
        )
        return re.sub(' xmlns="[^"]*"', "", found[1]) + f'<use href="{file}#i"/></svg>'

    parts = VERBATIM.split(frame)
    for index in range(0, len(parts), 2):
        text = SPACE_BY_BLOCK.sub(r"\1", re.sub(r"[ \t\r\n]+", " ", parts[index]))
        if not is_instant:
            text = UNSEEN.sub("", text)
        parts[index] = ICON.sub(icon, text) if is_served and not is_instant else text
    frame = CONFIG.sub(_without_search, "".join(parts).lstrip())
    if not is_instant:
        frame = LONG_SCRIPT.sub(lambda m: f'<script src="{shared(m[1], "js")}"></script>', frame)
    return frame, files


def _without_search(found: re.Match[str]) -> str:
    """The words of Material's own search, which no page has."""
    config = json.loads(found[2])
    words = config.get("translations", {})
    config["translations"] = {key: words[key] for key in words if not key.startswith("search.")}
    text = json.dumps(config, ensure_ascii=False, separators=(",", ":"))
    return found[1] + text.replace("<", "\\u003c")
