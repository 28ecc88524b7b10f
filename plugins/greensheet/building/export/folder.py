"""Writes a checked catalogue as an ordinary docs folder with its config."""

import shutil
from collections.abc import Mapping
from functools import partial
from pathlib import Path

from greensheet.building.build import Build
from greensheet.building.export.config import DOCS, OVERRIDES, exported_config
from greensheet.building.export.pages import catalogue_page, guide_page
from greensheet.publish.guide import guide_pages, refuse_clashes
from greensheet.publish.rendering import THEME


def export(build: Build, config: Path, files: Mapping[str, Path], folder: Path) -> None:
    """`files` are those of the publisher's docs folder, by their path in it."""
    site, settings, docs = build.site, build.site.settings, folder / DOCS
    written = {source: path for source, path in files.items() if source.endswith(".md")}
    guide = {settings.prefix(p.language) + p.name: p for p in guide_pages(written, settings)}
    outputs = build.outputs(list(guide.values()))
    others = {source: path for source, path in files.items() if source not in written}
    generated = {source for output in outputs for source in output.sources}
    refuse_clashes(generated, [*guide, *others], settings)
    sources = {*generated, *guide, *others}

    shutil.copytree(THEME, folder / OVERRIDES)
    docs.mkdir()
    shutil.move(folder / OVERRIDES / "assets", docs / "assets")
    if settings.overrides:
        shutil.copytree(settings.overrides, folder / OVERRIDES, dirs_exist_ok=True)
    build.write(outputs, docs, partial(catalogue_page, site), None)
    for source in (*guide, *others):
        (docs / source).parent.mkdir(parents=True, exist_ok=True)
        if source in guide:
            (docs / source).write_bytes(guide_page(site, guide[source], sources.__contains__))
        else:
            shutil.copyfile(others[source], docs / source)
    nav = sorted(
        (page.name for page in guide.values() if page.language == settings.languages[0]),
        key=lambda name: (name != "index.md", name),
    )
    (folder / "mkdocs.yml").write_bytes(
        exported_config(config, settings, nav, site.error_page_bar())
    )
