"""The MkDocs plugin. No other module imports MkDocs."""

import posixpath
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import urljoin

from jinja2 import Environment, TemplateError, TemplateSyntaxError
from mkdocs.commands.build import get_context
from mkdocs.config import base, load_config
from mkdocs.config import config_options as options
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import Abort, PluginError
from mkdocs.livereload import LiveReloadServer
from mkdocs.plugins import BasePlugin, event_priority, get_plugin_logger
from mkdocs.structure.files import File, Files, InclusionLevel, get_files
from mkdocs.structure.nav import Navigation, Section
from mkdocs.structure.pages import Page

from greensheet.building.build import Build
from greensheet.model.problem import Severity
from greensheet.publish.addresses import ASSETS, Settings
from greensheet.publish.frames import BLANK_PAGE, CANONICAL, TEMPLATE, Frames, page_meta
from greensheet.publish.guide import (
    GuidePage,
    NameTaken,
    first_guide_page,
    guide_pages,
    link_target,
    refuse_clashes,
)
from greensheet.publish.rendering import SCRIPT, STYLESHEETS, THEME
from greensheet.wording.language import ENGLISH, LANGUAGES
from greensheet.wording.terminal import problem_text

log = get_plugin_logger("greensheet")
LEFT_OUT = (InclusionLevel.EXCLUDED, InclusionLevel.DRAFT)


class Options(base.Config):  # type: ignore[no-untyped-call]
    languages = options.ListOfItems(options.Choice(tuple(LANGUAGES)), default=["en", "zh"])
    site_name = options.DictOfItems(options.Type(str), default={})
    workers = options.Type(int, default=0)


class GreensheetPlugin(BasePlugin[Options]):  # type: ignore[no-untyped-call]
    def __init__(self) -> None:
        self.build = Build()

    def on_startup(self, *, command: str, dirty: bool) -> None:
        """Having this handler makes MkDocs keep the plugin, and so its Build, between rebuilds."""

    def on_config(self, config: MkDocsConfig) -> None:
        self.settings = site_settings(config, self.config)
        if str(THEME) in config.theme.dirs:
            return
        config.theme.dirs.insert(1 if config.theme.custom_dir else 0, str(THEME))
        config.theme["language"] = self.settings.languages[0]
        if config.theme.get("font") == {"text": "Roboto", "code": "Roboto Mono"}:
            config.theme["font"] = False
        config.extra_css[:0] = [ASSETS + name for name in STYLESHEETS]
        script = options.ExtraScriptValue(ASSETS + SCRIPT)
        script.type = "module"
        config.extra_javascript.append(script)

    def on_serve(self, server: LiveReloadServer, /, *, config: MkDocsConfig, builder: Any) -> None:
        for folder in (self.build.rules.content, self.settings.overrides):
            if folder:
                server.watch(str(folder))
        # After a failed rebuild MkDocs would answer no request, though the old site is whole.
        server.builder = partial(_rebuild, server.builder)

    def on_pre_build(self, *, config: MkDocsConfig) -> None:
        """MkDocs clears the old site after this, so every record is checked here."""
        if not (root_of(config) / "content" / "standards").is_dir():
            raise PluginError("greensheet: content/standards is missing. Run `greensheet init`.")
        with reported():
            problems = self.build.check(root_of(config), self.settings, self.config.workers)
        # Editors' schemas play no part in the site, so an upgrade must not stop a strict build.
        problems = [problem for problem in problems if problem.code != "stale-schema"]
        for problem in problems:
            # MkDocs itself stops a strict build at any warning that is logged as one.
            warn = log.warning if problem.stops_strict_build else log.info
            say = {Severity.ERROR: log.error, Severity.WARNING: warn}.get(problem.severity)
            (say or log.debug)("%s", problem_text(problem, ENGLISH))
        severities = [problem.severity for problem in problems]
        is_stopped = config.strict and any(problem.stops_strict_build for problem in problems)
        if Severity.ERROR in severities or is_stopped:
            raise PluginError("greensheet: fix the problems above. The site is unchanged.")
        if notes := severities.count(Severity.NOTE):
            log.info("notes on the data: %s; `greensheet check` lists them", notes)

    @event_priority(-100)
    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> Files:
        written = {file.src_uri: file for file in files.documentation_pages()}
        self.guide = list(guide_pages(_paths(written), self.settings))
        self.outputs = self.build.outputs(self.guide)
        kept = [file for file in files if file.src_uri not in written or not file.abs_src_path]
        self.guide_files = {_guide_file(page, self.settings, config): page for page in self.guide}
        self.files = CatalogueFiles([*kept, *self.guide_files], self.settings, config)
        self.files.generated = {source for output in self.outputs for source in output.sources}
        with reported():
            own = self.files.src_uris.keys() - {"sitemap.xml"}
            refuse_clashes(self.files.generated, own, self.settings)
        return self.files

    def on_nav(self, nav: Navigation, /, *, config: MkDocsConfig, files: Files) -> None:
        self.navs = {self.settings.languages[0]: nav}
        for page in nav.pages:
            if page.file.src_uri in self.files.generated and not page.title:
                page.title = page.file.src_uri.removesuffix(".md").removesuffix("/index").title()
        for code in self.settings.languages[1:]:
            pages: list[Page] = []
            self.navs[code] = Navigation(list(self._translated(nav.items, code, pages)), pages)

    def _translated(self, items: list[Any], code: str, pages: list[Page]) -> Iterator[Any]:
        for item in items:
            if item.is_section:
                section = Section(item.title, list(self._translated(item.children, code, pages)))
                for child in section.children:
                    child.parent = section
                yield section
                continue
            source = f"{code}/{item.file.src_uri}" if item.is_page else ""
            file = self.files.get_file_from_path(source) if source else None
            if file is None:
                yield item
                continue
            page = file.page or Page(item.title, file, self.files.config)
            if item.title and not (file in self.guide_files and self.guide_files[file].own):
                page.title = item.title
            pages.append(page)
            yield page

    def on_env(self, env: Environment, /, *, config: MkDocsConfig, files: Files) -> None:
        self.env = env
        with reported():
            config.extra["greensheet_bar"] = self.build.site.error_page_bar()

    def on_page_context(
        self, context: Any, /, *, page: Page, config: MkDocsConfig, nav: Navigation
    ) -> None:
        if guide_page := self.guide_files.get(page.file):
            with reported():
                parts = self.build.site.around(guide_page, str(page.title or ""))
            page.meta["greensheet"] = page_meta(parts, guide_page.language)["greensheet"]
            context["nav"] = self.navs[guide_page.language]

    def on_page_markdown(
        self, markdown: str, /, *, page: Page, config: MkDocsConfig, files: Files
    ) -> None:
        if page.file in self.guide_files:
            page.meta.setdefault("template", TEMPLATE)

    def on_post_build(self, *, config: MkDocsConfig) -> None:
        frames = Frames(self.settings, lambda code, depth: self._frame(code, depth, config))
        with reported():
            for source in sorted(self.files.generated):
                if source.endswith(".md"):
                    frames.prepare(source)
            self.build.write(self.outputs, Path(config.site_dir), frames.finish, frames.parts)

    def _frame(self, code: str, depth: int, config: MkDocsConfig) -> str:
        source = "frame/" * depth + "index.md"
        page = Page(BLANK_PAGE.title, File.generated(config, source, content=""), config)
        page.meta, page.content = page_meta(BLANK_PAGE, code), ""
        page.canonical_url = CANONICAL if config.site_url else None
        context = get_context(self.navs[code], self.files, config, page)
        return self.env.get_template(page.meta["template"]).render(context)


class CatalogueFiles(Files):
    """Links to the catalogue's pages resolve and are validated, though MkDocs builds none."""

    def __init__(self, files: list[File], settings: Settings, config: MkDocsConfig) -> None:
        super().__init__(files)
        self.settings, self.config = settings, config
        self.generated: set[str] = set()

    def get_file_from_path(self, path: str) -> File | None:
        target = link_target(path, self.settings, self._exists)
        if target is None or target in self.src_uris:
            return super().get_file_from_path(target or path)
        site_dir, directory_urls = self.config.site_dir, self.config.use_directory_urls
        return File(target, None, site_dir, directory_urls, inclusion=InclusionLevel.NOT_IN_NAV)

    def _exists(self, path: str) -> bool:
        return path in self.src_uris or path in self.generated


class GuideFile(File):
    def is_modified(self) -> bool:
        """Even in a dirty build: the home page's counts change while its file does not."""
        return True


@contextmanager
def reported() -> Iterator[None]:
    """Faults in a publisher's templates, and of the disk, become messages at this one boundary."""
    try:
        yield
    except TemplateSyntaxError as error:
        raise PluginError(f"greensheet: {error.name}:{error.lineno}: {error.message}") from None
    except TemplateError as error:
        raise PluginError(f"greensheet: a template in custom_dir failed: {error}") from None
    except (OSError, NameTaken) as error:
        raise PluginError(f"greensheet: {error}") from None


def _rebuild(builder: Callable[[], None]) -> None:
    try:
        builder()
    except Abort:
        log.error("the preview shows the last good build until that is fixed")


def root_of(config: MkDocsConfig) -> Path:
    return Path(config.config_file_path or "mkdocs.yml").resolve().parent


def site_settings(config: MkDocsConfig, own: Options) -> Settings:
    if config.theme.name != "material":
        raise PluginError("greensheet: set `theme: {name: material}`. No other theme is supported.")
    if not own.languages or len(set(own.languages)) < len(own.languages):
        raise PluginError("greensheet: list each language once, as in `languages: [en, zh]`.")
    return Settings(
        name=config.site_name,
        url=config.site_url or "",
        languages=tuple(own.languages),
        names=dict(own.site_name),
        directory_urls=config.use_directory_urls,
        edit_url=_edit_url(config),
        overrides=Path(config.theme.custom_dir) if config.theme.custom_dir else None,
        guide=first_guide_page(config.nav, [n for n in _docs_files(config) if n.endswith(".md")]),
    )


def read_config(path: Path) -> tuple[Settings, dict[str, Path], int]:
    """For use outside a build: the settings, the files of the docs folder, and `workers`."""
    config = load_config(str(path))
    own = getattr(config.plugins.get("greensheet"), "config", None)
    if not isinstance(own, Options):
        raise PluginError(f"{path} does not list greensheet under `plugins`.")
    return site_settings(config, own), _docs_files(config), own.workers


def _docs_files(config: MkDocsConfig) -> dict[str, Path]:
    return _paths({f.src_uri: f for f in get_files(config) if f.inclusion not in LEFT_OUT})


def _paths(files: dict[str, File]) -> dict[str, Path]:
    return {source: Path(f.abs_src_path) for source, f in files.items() if f.abs_src_path}


def _edit_url(config: MkDocsConfig) -> str:
    """`edit_uri` leads to the docs folder, and the catalogue's root lies above that."""
    if not config.repo_url or config.edit_uri == "":
        return ""
    repository = config.repo_url.rstrip("/") + "/"
    docs = Path(config.docs_dir).resolve()
    if not config.edit_uri or not docs.is_relative_to(root_of(config)):
        return f"{repository}edit/main/"
    up = posixpath.relpath(".", docs.relative_to(root_of(config)).as_posix())
    return urljoin(urljoin(repository, config.edit_uri), f"{up}/")


def _guide_file(page: GuidePage, settings: Settings, config: MkDocsConfig) -> File:
    source = settings.prefix(page.language) + page.name
    is_first = page.language == settings.languages[0]
    inclusion = InclusionLevel.UNDEFINED if is_first else InclusionLevel.NOT_IN_NAV
    file = GuideFile(source, None, config.site_dir, config.use_directory_urls, inclusion=inclusion)
    if page.file:
        file.abs_src_path = str(page.file)
        file.edit_uri = posixpath.join(posixpath.dirname(page.name), page.file.name)
    else:
        file.content_string, file.edit_uri = page.markdown(), None
    return file
