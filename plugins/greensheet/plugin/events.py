"""The plugin's handlers for MkDocs' events, in the order in which a build raises them."""

import logging
import os
import re
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from html import unescape
from pathlib import Path
from typing import TYPE_CHECKING

from jinja2 import Environment
from mkdocs.commands.build import get_context
from mkdocs.config import config_options as options
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import Abort, MkDocsException, PluginError
from mkdocs.plugins import BasePlugin, CombinedEvent, event_priority, get_plugin_logger
from mkdocs.structure.files import File, Files, InclusionLevel, set_exclusions
from mkdocs.structure.nav import Navigation
from mkdocs.structure.pages import Page
from mkdocs.utils import CountHandler
from mkdocs.utils.templates import TemplateContext

from greensheet.building.build import Build, PreviewMemory
from greensheet.building.errors import Refused, failure_line
from greensheet.building.site_writer import SiteWriter
from greensheet.building.staging import Staging
from greensheet.building.template_cache import keep_compiled
from greensheet.building.workers import relaxed_gc
from greensheet.catalogue.signals import exit_on_termination
from greensheet.model.problem import Problem, Severity
from greensheet.plugin import neighbours
from greensheet.plugin.files import CatalogueFiles
from greensheet.plugin.settings import Options, catalogue_root, site_address, site_settings
from greensheet.plugin.theme_loader import skip_hidden_folders
from greensheet.plugin.translations import LEFT_OUT, Translations
from greensheet.publish import guide
from greensheet.publish.addresses import ASSETS, HOME
from greensheet.publish.frames import BLANK_PAGE, CANONICAL, TEMPLATE, Frames, page_meta
from greensheet.publish.rendering import SCRIPT, STYLESHEET, THEME
from greensheet.publish.search.index import topic_files
from greensheet.publish.search.visible_words import article, visible_words
from greensheet.publish.site import single
from greensheet.publish.sitemap import sitemap_files
from greensheet.wording.language import ENGLISH
from greensheet.wording.terminal import printable, problem_text

if TYPE_CHECKING:  # slow to import
    from mkdocs.livereload import LiveReloadServer

log = get_plugin_logger("greensheet")
FIRST, LAST = 120, -1000  # among the plugins, whatever their order in the config
PAGES_LIMIT = 10**9  # bytes in a site on GitHub Pages


class GreensheetPlugin(BasePlugin[Options]):  # type: ignore[no-untyped-call]
    is_preview = is_dirty = False

    def __init__(self) -> None:
        # What is to be undone at the end of the command, and of each build.
        self._command, self._one_build = ExitStack(), ExitStack()
        self._memory = PreviewMemory()

    def on_startup(self, *, command: str, dirty: bool) -> None:
        self._command.enter_context(exit_on_termination())
        self.is_preview = command == "serve"
        self.is_dirty = dirty and not self.is_preview

    @event_priority(FIRST)
    def on_config(self, config: MkDocsConfig) -> None:
        """Add the catalogue's theme files. Settings are read later, once other plugins have run."""
        if Staging(Path(config.site_dir)).is_half_changed:  # mend it before anything can fail
            self._open_site(config)
            self._one_build.close()
        if str(THEME) in config.theme.dirs:
            return
        neighbours.refuse_incompatible(config.plugins)
        config.site_url = site_address(config) or None
        config.theme.dirs.insert(1 if config.theme.custom_dir else 0, str(THEME))
        skip_hidden_folders(config.theme)
        config.theme["language"] = next(iter(self.config.languages), "en")
        if config.theme.get("font") == {"text": "Roboto", "code": "Roboto Mono"}:
            config.theme["font"] = False
        config.extra_css.insert(0, STYLESHEET)
        script = options.ExtraScriptValue(ASSETS + SCRIPT)
        script.type = "module"
        config.extra_javascript.append(script)

    def on_serve(
        self, server: "LiveReloadServer", /, *, config: MkDocsConfig, builder: Callable[[], None]
    ) -> None:
        for folder in (self.build.rules.content, self.settings.overrides):
            if folder:
                server.watch(str(folder))
        # After a failed rebuild MkDocs would answer no request, though the old site is whole.
        server.builder = partial(_rebuild, server.builder)

    @event_priority(FIRST)
    def on_pre_build(self, *, config: MkDocsConfig) -> None:
        """MkDocs clears `site_dir` after this, so it is given another."""
        self.root = catalogue_root(config)
        self.settings = site_settings(config, self.config, self.root)
        if self.is_preview and os.environ.get("GREENSHEET_SHOW_CONFIDENTIAL") == "1":
            self.settings = replace(self.settings, shows_confidential=True)
        self._open_site(config)
        self._one_build.enter_context(relaxed_gc(self.is_preview))
        self._one_build.callback(setattr, config, "copyright", config.copyright)
        config.copyright = self.settings.footer(config.copyright)
        self._one_build.callback(setattr, config, "site_dir", config.site_dir)
        config.site_dir = str(self.staging.folder)

    def _open_site(self, config: MkDocsConfig) -> None:
        self._one_build.close()
        self.staging = staging = Staging(Path(config.site_dir))
        self._one_build.callback(staging.close)
        staging.open(partial(log.info, "waiting for another build of %s to end", staging.site))

    @event_priority(-25)  # after the plugins that write pages, and before the blog
    def _set_translations_aside(self, files: Files, /, *, config: MkDocsConfig) -> None:
        set_exclusions(files, config)
        shown = InclusionLevel.is_in_serve if self.is_preview else InclusionLevel.is_included
        pages = (file.src_uri for file in files.documentation_pages(inclusion=shown))
        if HOME not in (guide.split_language(source)[0] for source in pages):
            for code in ("", *self.settings.languages):
                source = f"index.{code}.md" if code else HOME
                text = guide.default_home(self.settings, code or self.settings.languages[0])
                if hidden := files.get_file_from_path(source):
                    files.remove(hidden)
                files.append(File.generated(config, source, content=text))
            set_exclusions(files, config)
        self.translations = Translations(self.settings)
        self.translations.set_aside(files, shown)

    @event_priority(-90)
    def _add_catalogue(self, files: Files, /, *, config: MkDocsConfig) -> Files:
        self.translations.add_translations(files)
        pages = self.translations.titled_pages()
        self.settings = guide.with_header_links(self.settings, config.nav, pages)
        self.build = Build(self._memory if self.is_preview else None)
        _report(self.build.check(self.root, self.settings, self.config.workers), config.strict)
        for line in self.build.held_back():
            log.info("%s", printable(ENGLISH.say(line)))
        for file in list(files):
            if file.abs_src_path and self.build.holds_back(Path(file.abs_src_path)):
                files.remove(file)
        own = {file.dest_uri: file.src_uri for file in files if file.inclusion not in LEFT_OUT}
        self.outputs = self.build.outputs(own)
        generated = {source for output in self.outputs for source in output.sources}
        if clash := guide.clash(generated, own, self.settings):
            raise Refused(clash)
        self.files = CatalogueFiles(files, self.translations, generated, config)
        neighbours.add_redirect_targets(config, self.files)
        neighbours.split_tags_by_language(
            config, self.settings.languages, self.translations.language
        )
        return self.files

    on_files = CombinedEvent(_set_translations_aside, _add_catalogue)

    @event_priority(LAST)
    def on_nav(self, nav: Navigation, /, *, config: MkDocsConfig, files: Files) -> None:
        self.translations.hide_translated_drafts()
        for page in nav.pages:
            if page.file.src_uri in self.files.generated and not page.title:
                page.title = page.file.src_uri.removesuffix(".md").removesuffix("/index").title()
        first, *others = self.settings.languages
        self.navs = {first: nav} | {
            code: self.translations.navigation(nav, partial(self.files.translation, code))
            for code in others
        }

    @event_priority(FIRST)
    def on_pre_page(self, page: Page, /, *, config: MkDocsConfig, files: Files) -> None:
        self.files.language = self.translations.language(page.file)

    @event_priority(LAST)
    def on_env(self, env: Environment, /, *, config: MkDocsConfig, files: Files) -> None:
        """Give every page the catalogue's template, which extends the page's own."""
        self.env, self.files.language = env, self.settings.languages[0]
        keep_compiled(env, self.build.cache, self.settings.overrides)
        self.guide: dict[File, guide.GuidePage] = {}
        self.renderers = self.build.site.renderers
        config.extra["greensheet_bar"] = guide.error_page_bar(self.renderers[self.files.language])
        for page in (file.page for file in files if file.page):
            layout = str(page.meta.get("template", "main.html"))
            source = env.loader.get_source(env, layout)[0] if env.loader else ""
            if layout != TEMPLATE and TEMPLATE not in source:
                page.meta["template"], page.meta["greensheet_layout"] = TEMPLATE, layout

    @event_priority(LAST)
    def on_page_context(
        self, context: TemplateContext, /, *, page: Page, config: MkDocsConfig, nav: Navigation
    ) -> None:
        title = unescape(re.sub("<[^<>]+>", "", str(page.title or "")))
        self.guide[page.file] = own = self.translations.guide_page(page.file, title)
        renderer = self.renderers[own.language]
        if own.name == HOME and page.meta.get("greensheet_layout", "main.html") == "main.html":
            parts = self.build.site.overviews.home(renderer)
        else:
            parts = guide.around(renderer, own)
        page.meta["greensheet"] = page_meta(parts, own.language)["greensheet"]
        context["nav"] = self.navs[own.language]

    @event_priority(LAST)
    def on_post_page(self, output: str, /, *, page: Page, config: MkDocsConfig) -> None:
        """Collect a page's words for the search, after other plugins have hidden or locked any."""
        if (own := self.guide[page.file]).name != HOME:
            self.guide[page.file] = own._replace(words=visible_words(article(output), page.meta))

    @event_priority(FIRST)
    def _write_catalogue(self, *, config: MkDocsConfig) -> None:
        site, pages, generated = self.build.site, self.guide.values(), self.files.generated
        rendered: list[str] = []

        def frame(code: str, depth: int) -> str:
            rendered.append(self._frame(config, code, depth))
            return rendered[-1]

        frames = Frames(self.settings, generated, frame)
        made = (*frames.files.items(), *topic_files(site.standards.values(), pages, self.settings))
        listed = (source for source in site.page_sources() if source in generated)
        outputs = (
            *self.outputs,
            *(single(name, data, partial(bytes, data), cached=False) for name, data in made),
            *sitemap_files(self.renderers[self.settings.languages[0]], pages, listed),
        )
        self.writer = SiteWriter(self.build, self.staging, neighbours.may_read_whole_site(config))
        self.writer.write(outputs, frames.finish, rendered)

    @event_priority(LAST)
    def _change_site(self, *, config: MkDocsConfig) -> None:
        with self._one_build:
            if config.strict and _has_warned():
                log.info("the site is unchanged")
                return
            # Logged as warnings, these would fail a strict build whose site is whole.
            if not self.is_preview and (size := self.writer.size) > PAGES_LIMIT:
                log.info("warning: the site takes %.2f GB, and GitHub Pages holds 1", size / 1e9)
            # A dirty build removes nothing, unless that could leave what is held back.
            for name in self.staging.install(not self.is_dirty or self.build.withholds):
                log.info(
                    "warning: a plugin wrote %s straight to the site, and the build replaced it. "
                    "It should write to the `site_dir` that `on_post_build` is given",
                    name,
                )
            self.writer.keep_receipts()
            log.info("the site is in %s", self.staging.site)

    on_post_build = CombinedEvent(_write_catalogue, _change_site)

    @event_priority(LAST)
    def on_build_error(self, *, error: Exception) -> None:
        self._one_build.close()
        if line := failure_line(error):
            log.error("%s. The site is unchanged.", line.rstrip("."))
            raise Abort("Aborted!") from None

    def on_shutdown(self) -> None:
        """Clean up. MkDocs raises no other event after an interruption."""
        with self._command:
            self._one_build.close()

    def _frame(self, config: MkDocsConfig, code: str, depth: int) -> str:
        source = "frame/" * depth + "index.md"
        page = Page("", File.generated(config, source, content=""), config)
        page.meta, page.content = page_meta(BLANK_PAGE, code), ""
        page.canonical_url = CANONICAL if config.site_url else None
        context = get_context(self.navs[code], self.files, config, page)
        return self.env.get_template(TEMPLATE).render(context)


def _report(problems: list[Problem], is_strict: bool) -> None:
    for problem in problems:
        # MkDocs itself stops a strict build at any warning that is logged as one.
        warn = log.warning if problem.stops_strict_build else log.info
        say = {Severity.ERROR: log.error, Severity.WARNING: warn}.get(problem.severity)
        if say or log.isEnabledFor(logging.DEBUG):
            (say or log.debug)("%s", problem_text(problem, ENGLISH))
    severities = [problem.severity for problem in problems]
    if Severity.ERROR in severities or (is_strict and any(p.stops_strict_build for p in problems)):
        raise PluginError("greensheet: fix the problems above. The site is unchanged.")
    if notes := severities.count(Severity.NOTE):
        log.info("notes on the data: %s; `greensheet check` lists them", notes)


def _has_warned() -> bool:
    """MkDocs counts the warnings of a strict build, and fails it after the last event."""
    handlers = logging.getLogger(CountHandler.__module__.partition(".")[0]).handlers
    return any(isinstance(handler, CountHandler) and handler.get_counts() for handler in handlers)


def _rebuild(builder: Callable[[], None]) -> None:
    try:
        builder()
    except MkDocsException as error:
        if not isinstance(error, Abort):
            log.error("%s", error)
        log.error("the preview shows the last good build until that is fixed")
