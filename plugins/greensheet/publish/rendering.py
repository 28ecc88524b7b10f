"""Renders the Jinja templates in one language, escaping whatever is put into them."""

from collections.abc import Callable, Mapping, MutableMapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from types import CodeType
from typing import Any

from jinja2 import BytecodeCache, Environment, FileSystemLoader, StrictUndefined, pass_context
from jinja2.bccache import Bucket
from markupsafe import escape

from greensheet.model.digits import show_amount, show_estimate, show_exactly, show_share_of
from greensheet.model.record import RECORD_KEYS
from greensheet.model.standard import Standard
from greensheet.publish import addresses
from greensheet.publish.addresses import PageLinks, Settings
from greensheet.publish.overviews.totals import impact_in, total
from greensheet.publish.product.standard_html import StandardHtml
from greensheet.wording import labels
from greensheet.wording.language import LANGUAGES, Language
from greensheet.wording.row_working import RowWorking

TEMPLATES = Path(__file__).with_name("templates")
THEME = Path(__file__).with_name("theme")
SCRIPT = "main.js"
STYLESHEET = f"{addresses.ASSETS}all.css"  # one link, since every page repeats it
STYLE_PARTS = ("base", "lists", "tables", "product", "print", "header")


def stylesheet(today: str = "") -> bytes:
    """The day of the build is in here, so that a new day changes no product's page."""
    folder = THEME / addresses.ASSETS
    parts = [(folder / f"{name}.css").read_bytes() for name in STYLE_PARTS]
    return b"\n".join((*parts, f':root {{ --gs-built: "{today}"; }}\n'.encode()))


@dataclass(frozen=True, slots=True)
class PageParts:
    """The parts that the theme's frame is filled with, all as HTML."""

    title: str
    description: str
    head: str
    bar: str
    body: str | bytes  # a product's is kept as UTF-8, ready to be written


class CompiledTemplates(BytecodeCache):
    """Keeps compiled templates in memory, for every language and each rebuild of a preview."""

    def __init__(self) -> None:
        self._code: dict[tuple[str, str], CodeType | None] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        bucket.code = self._code.get((bucket.key, bucket.checksum))

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._code[bucket.key, bucket.checksum] = bucket.code


COMPILED = CompiledTemplates()


class FlatEnvironment(Environment):
    """Gives templates their globals as a dict. Jinja's ChainMap slows every include and import."""

    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        return self.globals | dict(d or {})


def _at_render_time(function: Callable[..., object]) -> Callable[..., object]:
    """Stop Jinja from running a filter as it compiles, which would fix one language in the code."""
    return pass_context(lambda _context, /, *values, **named: function(*values, **named))


class Renderer:
    """The templates of a site in one language. docs/templates.md lists the names that they get."""

    def __init__(
        self, settings: Settings, code: str, standards: Mapping[str, Standard] | None = None
    ) -> None:
        self.settings, self.language, self.standards = settings, Language(code), standards or {}
        self._words: dict[Standard, RowWorking] = {}
        self._standard_html: dict[Standard, StandardHtml] = {}
        folders = [settings.overrides, TEMPLATES] if settings.overrides else [TEMPLATES]
        self.environment = FlatEnvironment(
            loader=FileSystemLoader(folders),
            bytecode_cache=COMPILED,
            undefined=StrictUndefined,
            auto_reload=False,
            optimized=False,  # it finds next to nothing to fold, and slows compiling
            autoescape=True,
            trim_blocks=True,
            lstrip_blocks=True,
        )
        translating: dict[str, Callable[..., object]] = {
            "t": self.language,
            "say": self.language.say,
            "total": partial(total, _=self.language),
            "unit": partial(labels.unit_label, code=code),
            "clause": partial(labels.clause_label, code=code),
        }
        self.environment.filters |= {
            **{name: _at_render_time(function) for name, function in translating.items()},
            "figure": show_amount,
            "estimate": show_estimate,
            "exactly": show_exactly,
            "share": show_share_of,
        }
        self.environment.policies["json.dumps_kwargs"] = {"ensure_ascii": False, "separators": ",:"}
        self.environment.globals |= {
            "code": code,
            "site": settings,
            "site_name": settings.name_in(code),
            "languages": LANGUAGES,
            "pages": addresses,
            "labels": labels,
            "public_keys": [key for key in RECORD_KEYS.values() if key.public],
            "impact_in": impact_in,
        }

    def links(self, source: str) -> PageLinks:
        return PageLinks(self.settings, self.language.code, source)

    def words(self, standard: Standard) -> RowWorking:
        if standard not in self._words:
            self._words[standard] = RowWorking(standard, self.language)
        return self._words[standard]

    def standard_html(self, standard: Standard) -> StandardHtml:
        if standard not in self._standard_html:
            self._standard_html[standard] = StandardHtml(self.words(standard))
        return self._standard_html[standard]

    def render(self, template: str, **context: Any) -> str:
        return self.environment.get_template(f"greensheet/{template}").render(context)

    def page(
        self,
        links: PageLinks,
        title: str,
        body: str | bytes,
        description: str = "",
        linked_data: Any = None,
    ) -> PageParts:
        name = self.settings.name_in(self.language.code)
        return PageParts(
            title=str(escape(f"{title} · {name}" if title else name)),
            description=str(escape(description or title or name)),
            head=self.render("head.html", links=links, linked_data=linked_data),
            bar=self.render("bar.html", links=links),
            body=body,
        )
