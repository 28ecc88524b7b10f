"""Texts that are the same for every product of a standard, kept in one file and not in each page.

A page has an empty element with `data-text="KEY"` in the place of each. A script fills them in,
and a browser with no JavaScript gets them from a stylesheet, so both print the whole report.
"""

import json
import re
from collections.abc import Callable, Iterator
from hashlib import sha256

from greensheet.model.standard import Requirement, Standard
from greensheet.model.text import msg
from greensheet.publish.addresses import ASSETS
from greensheet.wording.labels import clause_label
from greensheet.wording.language import Language

# The templates name these by their keys. The standard's own texts are numbered.
CAPTIONS = {
    "margins": msg(
        "Each bar is a margin, not the figure itself. At 0 % the figure is on its limit. At 100 % "
        "it is as far inside as it can be: zero under a maximum, the middle of a range, the best "
        "grade, or 100 % for a share. Any other margin is measured against the limit's own size."
    ),
    "estimates": msg(
        "Solid bars are counted from the record. Pale bars are estimated for inputs with no data, "
        "and their striped part runs from the low estimate to the high one."
    ),
    "stages": msg("Shares are of the low end of the inventory's range. A dash means no data."),
    "computed": msg("The figures on this page are computed by greensheet from the record."),
    "boundary": msg("The dashed line is the system boundary."),
    "badge": msg("The badge is this catalogue's own. It is not an official mark."),
    "disclaimer": msg("A verdict is computed from submitted data. It is not a certificate."),
    "notes": msg("They do not change the verdict."),
    "fuels": msg("For information: the standard gives no factors for them."),
    "per": msg("Per {unit}"),
    "factors": msg("Per {unit}, with this standard's own factors."),
    "yearly": msg("Per {unit}. A yearly total is shared out over the output that it belongs to."),
    "rule": msg("The rule is in clause {clause} of the standard."),
    "verify": msg(
        "A record can be replaced or withdrawn after it is printed. Check how it stands at:"
    ),
}
SCRIPT = """for (const [key, text] of Object.entries(%s))
  for (const each of document.querySelectorAll(`[data-text="${key}"]`)) each.textContent = text;
"""


class SharedTexts:
    """One standard's shared texts in one language."""

    def __init__(self, standard: Standard, _: Language) -> None:
        own = dict.fromkeys(filter(None, map(_.say, _texts_of(standard, _))))
        self.keys = {text: str(number) for number, text in enumerate(own, 1)}
        self._texts = {key: text for text, key in self.keys.items()}
        unit = standard.lca.functional_unit.text
        clause = clause_label(standard.verdict_clause, _.code)
        self._texts |= {key: _(x.template, unit=unit, clause=clause) for key, x in CAPTIONS.items()}
        # Named by its content, so that no page is filled from an older file in a browser's cache.
        digest = sha256(repr((standard.id, self._texts)).encode()).hexdigest()[:10]
        self.script_path, self.stylesheet_path = (f"{ASSETS}{digest}.{x}" for x in ("js", "css"))

    def files(self) -> dict[str, Callable[[], bytes]]:
        return {self.script_path: self._script, self.stylesheet_path: self._stylesheet}

    def _script(self) -> bytes:
        return (SCRIPT % json.dumps(self._texts, ensure_ascii=False)).encode()

    def _stylesheet(self) -> bytes:
        rules = (
            f'[data-text="{key}"]:empty::after {{ content: "{_css_escaped(text)}"; }}\n'
            for key, text in self._texts.items()
        )
        return "".join(rules).encode()


def requirement_text(rule: Requirement, _: Language) -> str:
    return f"{clause_label(rule.clause, _.code)} {_.say(rule.text)}"


def _texts_of(standard: Standard, _: Language) -> Iterator[object]:
    for requirement in standard.requirements.values():
        yield from (requirement_text(requirement, _), *requirement.notes)
    for rule in standard.indicators.values():
        yield from (*rule.notes, *(footnote.text for footnote in rule.footnotes))
        yield from (footnote.text for case in rule.cases for footnote in case.footnotes)
        yield from (case.attested or case.no_limit for case in rule.cases)
    if standard.lca:
        yield standard.lca.boundary.text
        yield from (x.source for each in standard.lca.categories.values() for x in each.typical)


def _css_escaped(text: str) -> str:
    return re.sub(r'["\\\x00-\x1f]', lambda found: f"\\{ord(found[0]):x} ", text)
