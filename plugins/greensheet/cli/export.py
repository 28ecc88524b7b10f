from pathlib import Path
from tempfile import TemporaryDirectory

import click

from greensheet.building.build import Build
from greensheet.building.export.folder import export
from greensheet.cli.common import (
    catalogue_root,
    choose_language,
    language_option,
    print_problems,
    root_option,
    stop,
)
from greensheet.model.problem import Severity
from greensheet.plugin import read_config, reported
from greensheet.wording.terminal import printable


@click.command("export")
@click.argument("folder", metavar="DIR", type=click.Path(file_okay=False, path_type=Path))
@root_option
@language_option
def command(folder: Path, root: Path | None, lang: str | None) -> None:
    """Write the catalogue as a docs folder that Zensical builds with no plugin."""
    _ = choose_language(lang)
    root = catalogue_root(root, _)
    if folder.exists() and any(folder.iterdir()):
        message = _("{path} is not empty. Choose another folder, or remove it.", path=folder)
        raise click.ClickException(printable(message))
    configs = [root / "mkdocs.yml", root / "mkdocs.yaml"]
    config = next(filter(Path.exists, configs), configs[0])
    build = Build()
    with reported():
        settings, files, workers = read_config(config)
        problems = build.check(root, settings, workers)
        if any(problem.severity is Severity.ERROR for problem in problems):
            stop(problems, _)
        print_problems((p for p in problems if p.severity is Severity.WARNING), _, err=True)
        folder.mkdir(parents=True, exist_ok=True)
        # An export that fails half way leaves the folder empty, so it can be run again.
        with TemporaryDirectory(dir=folder) as staging:
            export(build, config, files, Path(staging))
            for path in list(Path(staging).iterdir()):
                path.rename(folder / path.name)
    click.echo(printable(_("Wrote {path}. Run `zensical build` there.", path=folder)))
