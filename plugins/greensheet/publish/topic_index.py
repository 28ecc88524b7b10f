"""What the search finds beside products: standards, indicators and the guide."""

import re
from collections.abc import Iterable, Iterator

from greensheet.model.standard import Standard
from greensheet.model.text import Text
from greensheet.publish.addresses import Settings, standard_page
from greensheet.publish.guide import GuidePage, title_of


def topic_index(
    standards: Iterable[Standard], guide: Iterable[GuidePage], settings: Settings, code: str
) -> Iterator[tuple[str, str, str, str, str]]:
    """Kind, title, subtitle, address and the other words that find it."""
    for standard in standards:
        address = settings.address(settings.prefix(code) + standard_page(standard.id))
        name, words = standard.name.get(code), _words(standard.name, standard.title)
        yield "standard", name, standard.number, address, f"{standard.id} {words}"
        for key, rule in standard.indicators.items():
            words = f"{key} {_words(rule.name)}"
            yield "indicator", rule.name.get(code), name, f"{address}#i-{key}", words
    for page in guide:
        if page.language == code and page.name != "index.md":
            text = page.markdown()
            words = " ".join(dict.fromkeys(re.findall(r"\w+", text.lower())))
            address = settings.address(settings.prefix(code) + page.name)
            yield "guide", title_of(text) or page.name, "", address, words


def _words(*texts: Text) -> str:
    return " ".join(version for text in texts for version in text.versions.values())
