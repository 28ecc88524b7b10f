"""Where a site's pages and files lie. A page is named as a Markdown file would be."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from html import escape
from pathlib import Path
from urllib.parse import quote, urlsplit

from greensheet.model.text import msg
from greensheet.wording.language import Language

NEEDS_QUOTING = re.compile(r"[^A-Za-z0-9_.~/-]")
HOME = "index.md"
PRODUCTS = "products/index.md"
STANDARDS = "standards/index.md"
COMPARE = "compare/index.md"
PRODUCERS = "producers/index.md"
DATASETS = "background-data/index.md"
PAST = "past-records/index.md"
HOW_TO_SUBMIT = "how-to-submit/index.md"
HOW_VERDICTS_WORK = "how-verdicts-work/index.md"
SPREADSHEET = "products.xlsx"
# Where the publisher has a file at one of these addresses, it stands in for the catalogue's.
OVERRIDABLE = (HOW_TO_SUBMIT, HOW_VERDICTS_WORK, SPREADSHEET)
LICENCE = msg("Licence of the data")
API = "api/v1/"
ASSETS = "assets/greensheet/"


@dataclass(frozen=True)
class HeaderLink:
    """One of the publisher's own pages, or sections of pages, as the header links to it."""

    page: str  # the first, for a section
    titles: Mapping[str, str]  # by language
    languages: tuple[str, ...]  # those that have the page
    # Left out of the repr, which keys the cache: a new page in a section changes no product's.
    pages: frozenset[str] = field(repr=False)


@dataclass(frozen=True)
class Licence:
    """That of a catalogue's data."""

    name: str
    url: str | None

    @property
    def text(self) -> str:
        return f"{self.name} ({self.url})" if self.url else self.name


@dataclass(frozen=True)
class Settings:
    name: str
    url: str = ""  # with its closing slash
    languages: tuple[str, ...] = ("en", "zh")
    names: Mapping[str, str] = field(default_factory=dict)
    directory_urls: bool = True
    edit_url: str = ""  # where the repository's host edits a file, up to the file's path
    edit_ending: str = ""  # what follows the file's path in that URL
    overrides: Path | None = None
    header_links: tuple[HeaderLink, ...] = ()
    guide: str = ""  # the first of the publisher's pages, for overrides of bar.html
    guide_is_shared: bool = False  # that page is in the first language only, as a blog is
    verdicts: tuple[str, ...] = ()  # those that are published; empty means all
    confidential: tuple[str, ...] = ()  # what every record withholds
    shows_confidential: bool = False  # only ever in a preview
    submit_to: str = ""  # an e-mail address or a URL
    self_check: str = ""  # the Pyodide runtime: a URL, or the absolute path of a folder
    feed_id: str = ""  # without one, the feed's ids are made of `name`
    licence: Licence | None = None
    logo: str = ""  # a URL, or a path from the site's root

    @property
    def submit_link(self) -> str:
        is_mail = self.submit_to and not urlsplit(self.submit_to).scheme
        return f"mailto:{quote(self.submit_to, safe='@+')}" if is_mail else self.submit_to

    def footer(self, copyright_notice: str | None) -> str | None:
        """The theme has one notice for every language, so base.css shows the page's label."""
        if not (licence := self.licence):
            return copyright_notice
        labels = "".join(
            f'<span lang="{code}">{Language(code).pair(LICENCE, "")}</span>'
            for code in self.languages
        )
        name = escape(licence.name)
        link = f'<a rel="license" href="{escape(licence.url)}">{name}</a>' if licence.url else name
        return f'{copyright_notice or ""}<div class="gs-licence">{labels}{link}</div>'

    def edit_link(self, file: str) -> str:
        return self.edit_url and self.edit_url + quote(file) + self.edit_ending

    def name_in(self, language: str) -> str:
        return self.names.get(language, self.name)

    def prefix(self, language: str) -> str:
        return "" if language == self.languages[0] else f"{language}/"

    def output_path(self, source: str) -> str:
        if not source.endswith(".md"):
            return source
        stem = source.removesuffix(".md")
        is_index = stem.rpartition("/")[2] == "index"
        return f"{stem}.html" if is_index or not self.directory_urls else f"{stem}/index.html"

    def address(self, source: str) -> str:
        """Return a page's URL, relative to the site's root."""
        path = self.output_path(source)
        if self.directory_urls and source.endswith(".md"):
            path = path.removesuffix("index.html")
        return quoted_path(path)


def quoted_path(path: str) -> str:
    """Lists link to every product, and few addresses need quoting."""
    return quote(path) if NEEDS_QUOTING.search(path) else path


class PageLinks:
    """Relative links from one page, so that the site works wherever it is hosted."""

    def __init__(self, settings: Settings, language: str, source: str) -> None:
        self.settings, self.language, self.source = settings, language, source
        self.prefix = settings.prefix(language)
        self.languages = settings.languages  # the languages that have this page
        self.root = "../" * settings.output_path(self.prefix + source).count("/") or "./"

    @property
    def logo(self) -> str:
        """The `src` of the publisher's logo, or "" if there is none."""
        logo = self.settings.logo
        is_absolute = not logo or logo.startswith("/") or urlsplit(logo).scheme
        return logo if is_absolute else self.shared(logo)

    def to(self, source: str, language: str = "") -> str:
        """Link to a page or file that each language has."""
        prefix = self.settings.prefix(language) if language else self.prefix
        return self.root + self.settings.address(prefix + source)

    def shared(self, path: str) -> str:
        """Link to a file that is stored once for all languages."""
        return self.root + quoted_path(path)

    def absolute(self, source: str, language: str = "") -> str:
        """Link by the full URL, or by a relative one when the site's address is not set."""
        link = self.to(source, language)
        return self.settings.url + link.removeprefix(self.root) if self.settings.url else link

    def product(self, product_id: str) -> str:
        return self.to(product_page(product_id))

    def standard(self, standard_id: str) -> str:
        return self.to(standard_page(standard_id))

    def producer(self, producer_id: str) -> str:
        return self.to(producer_page(producer_id))


def product_page(product_id: str) -> str:
    return f"products/{product_id}.md"


def standard_page(standard_id: str) -> str:
    return f"standards/{standard_id}.md"


def producer_page(producer_id: str) -> str:
    return f"producers/{producer_id}.md"


def numbered(first_page: str, number: int) -> str:
    """Name the page with this number in a list that starts at `first_page`."""
    folder = first_page.removesuffix(".md").removesuffix("/index")
    return first_page if number == 1 else f"{folder}/page/{number}.md"
