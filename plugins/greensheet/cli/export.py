from collections import defaultdict
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from greensheet.building.build import Build
from greensheet.building.errors import failure_line
from greensheet.building.export.folder import export
from greensheet.building.export.pages import markdown_pages
from greensheet.building.workers import relaxed_gc
from greensheet.cli.console import fail, language_option, print_problems, root_option, say, stop
from greensheet.cli.files import catalogue_root
from greensheet.model.problem import Severity, errors_in
from greensheet.model.text import msg
from greensheet.plugin.neighbours import refuse_export, refuse_incompatible
from greensheet.plugin.settings import config_path, read_config, site_settings
from greensheet.publish.guide import MARKDOWN, with_header_links


@click.command("export")
@click.argument("folder", metavar="DIR", type=click.Path(file_okay=False, path_type=Path))
@root_option
@language_option
def command(folder: Path, root: Path | None) -> None:
    """Write the catalogue as a docs folder that Zensical builds with no plugin."""
    root = catalogue_root(root)
    if folder.exists() and any(folder.iterdir()):
        fail(msg("{path} is not empty. Choose another folder, or remove it.", path=folder))
    try:
        _export(root, config_path(root), folder)
    except Exception as error:
        if not isinstance(error, OSError) and (line := failure_line(error)):
            fail(line)
        raise
    say(msg("Wrote {path}. Run `zensical build` there.", path=folder))


@relaxed_gc()
def _export(root: Path, path: Path, folder: Path) -> None:
    config, options, files = read_config(path)
    refuse_incompatible(config.plugins)
    refuse_export(config.plugins)
    settings, build = site_settings(config, options, root), Build()
    pages = list(markdown_pages(files, settings))
    versions = defaultdict(list)
    for each in pages:
        versions[each.page.name].append(each.page)
    problems = build.check(root, with_header_links(settings, config.nav, versions), options.workers)
    if errors_in(problems):
        stop(problems)
    print_problems((p for p in problems if p.severity is Severity.WARNING), err=True)
    say(*build.held_back(), err=True)
    others = {
        name: file
        for name, file in files.items()
        if file and not name.endswith(MARKDOWN) and not build.holds_back(file)
    }
    folder.mkdir(parents=True, exist_ok=True)
    # An export that fails half way leaves the folder empty, so it can be run again.
    with TemporaryDirectory(dir=folder) as staging:
        export(build, path, pages, others, Path(staging))
        for made in list(Path(staging).iterdir()):
            made.rename(folder / made.name)
