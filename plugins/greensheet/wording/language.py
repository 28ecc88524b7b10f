"""Our messages and users' texts, in one language."""

import json
import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from greensheet.model.amount import Interval
from greensheet.model.digits import show_amount
from greensheet.model.fraction import Fraction
from greensheet.model.text import Message, Text

LOCALES = Path(__file__).parents[1] / "locales"
LANGUAGES = {"en": "English", "zh": "中文"}
ENTRY = re.compile(r'^msgid ((?:".*"\n)+)msgstr ((?:".*"\n?)+)', re.MULTILINE)


class Language:
    def __init__(self, code: str) -> None:
        self.code = code
        self._translations = translations(code)

    def __call__(self, template: str, /, **values: object) -> str:
        """The template translated, with its values put in."""
        translated = self._translations.get(template) or template
        if not values:
            return translated
        for name, value in values.items():
            values[name] = value if type(value) is str else self.say(value)
        return translated.format_map(values)

    def pair(self, name: object, value: object) -> str:
        _ = self
        return _("{name}: {value}", name=name, value=value)

    def say(self, value: object) -> str:
        """Put a text, a message, an amount or a list of them into words."""
        if type(value) is Text:
            return value.versions.get(self.code) or value.get(self.code)
        if isinstance(value, str):
            return value
        if isinstance(value, Message):
            return self(value.template, **value.values)
        if isinstance(value, (tuple, list)):
            return ("、" if self.code == "zh" else ", ").join(map(self.say, value))
        if isinstance(value, (Fraction, Interval)):
            return show_amount(value)
        return str(value)


@cache
def translations(code: str) -> dict[str, str]:
    return read_translations((LOCALES / code).glob("*.po"))


def read_translations(paths: Iterable[Path]) -> dict[str, str]:
    """Read .po files. Babel takes ten times as long, and a test checks that the two agree."""
    entries = (entry for path in sorted(paths) for entry in ENTRY.findall(path.read_text("utf-8")))
    found = {_joined(english): _joined(translated) for english, translated in entries}
    return {english: translated for english, translated in found.items() if english}


def _joined(lines: str) -> str:
    return "".join(map(json.loads, lines.rstrip().split("\n")))


def in_every_language(message: Message) -> Text:
    return Text({code: Language(code).say(message) for code in LANGUAGES})


ENGLISH = Language("en")
