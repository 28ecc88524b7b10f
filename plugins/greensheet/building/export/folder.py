"""Writes a checked catalogue as an ordinary docs folder with its config."""

import shutil
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from greensheet.building.build import Build
from greensheet.building.errors import Refused
from greensheet.building.export.pages import MarkdownPage, catalogue_page, guide_page
from greensheet.building.staging import save
from greensheet.publish.addresses import ASSETS, Settings
from greensheet.publish.guide import clash, error_page_bar
from greensheet.publish.rendering import SCRIPT, STYLESHEET, THEME
from greensheet.publish.search.index import topic_files

DOCS, OVERRIDES = "docs", "overrides"
# They name places in the catalogue, or choose among files that the export has already chosen.
DROPPED_KEYS = ("site_dir", "watch", "hooks", "exclude_docs", "draft_docs")


def export(
    build: Build, config: Path, pages: list[MarkdownPage], others: Mapping[str, Path], folder: Path
) -> None:
    """Write the export. `others` are the docs folder's files that are no pages, by their path."""
    site, settings, docs = build.site, build.site.settings, folder / DOCS
    first = settings.languages[0]
    guide = {settings.prefix(each.page.language) + each.page.name: each for each in pages}
    own = {settings.output_path(source): source for source in (*guide, *others)}
    outputs = build.outputs(own)
    generated = {source for output in outputs for source in output.sources}
    if reason := clash(generated, own, settings):
        raise Refused(reason)
    sources = {*generated, *guide, *others}

    shutil.copytree(THEME, folder / OVERRIDES)
    docs.mkdir()
    shutil.move(folder / OVERRIDES / "assets", docs / "assets")
    if settings.overrides:
        shutil.copytree(settings.overrides, folder / OVERRIDES, dirs_exist_ok=True)
    build.write(outputs, partial(catalogue_page, settings), partial(save, docs))
    for name, data in topic_files(site.standards.values(), [p.page for p in pages], settings):
        (docs / name).write_bytes(data)
    for source in (*guide, *others):
        (docs / source).parent.mkdir(parents=True, exist_ok=True)
        if source in guide:
            (docs / source).write_bytes(guide_page(site, guide[source], sources.__contains__))
        else:
            shutil.copyfile(others[source], docs / source)
    nav = sorted({each.page.name for each in pages}, key=lambda name: (name != "index.md", name))
    bar = error_page_bar(site.renderers[first])
    (folder / "mkdocs.yml").write_bytes(exported_config(config, settings, nav, bar))


class Tagged(NamedTuple):
    """A value such as `!ENV NAME`, passed on as it was written."""

    node: yaml.Node


class Loader(yaml.SafeLoader):
    pass


class Dumper(yaml.SafeDumper):
    pass


Loader.add_multi_constructor("", lambda _loader, _tag, node: Tagged(node))
Dumper.add_representer(Tagged, lambda _dumper, tagged: tagged.node)


def exported_config(path: Path, settings: Settings, guide: list[str], error_bar: str) -> bytes:
    config = {key: value for key, value in _load(path).items() if key not in DROPPED_KEYS}
    theme = config["theme"] if isinstance(config["theme"], dict) else {"name": config["theme"]}
    own = {"custom_dir": OVERRIDES, "language": settings.languages[0]}
    script = {"path": ASSETS + SCRIPT, "type": "module"}
    config |= {
        "docs_dir": DOCS,
        # Zensical's classic variant has Material's styles, which ours build on.
        "theme": {"font": False, "variant": "classic"} | theme | own,
        "plugins": _other_plugins(config["plugins"]),
        # With no nav, every product would be listed on every page.
        "nav": config.get("nav") or guide,
        "not_in_nav": "*",
        # The anchors of the catalogue's pages are in no Markdown, so Zensical cannot find them.
        "validation": (config.get("validation") or {}) | {"invalid_link_anchors": False},
        "extra": (config.get("extra") or {}) | {"greensheet_bar": error_bar},
        "extra_css": [STYLESHEET, *(config.get("extra_css") or [])],
        "extra_javascript": [*(config.get("extra_javascript") or []), script],
    }
    if settings.licence:
        notice = config.get("copyright")
        config["copyright"] = settings.footer(notice if isinstance(notice, str) else "")
    if settings.url and not config.get("site_url"):
        config["site_url"] = settings.url
    return yaml.dump(config, Dumper=Dumper, allow_unicode=True, sort_keys=False).encode()


def _load(path: Path) -> dict[str, Any]:
    config: dict[str, Any] = yaml.load(path.read_bytes(), Loader)
    parent = config.pop("INHERIT", None)
    return _merged(_load(path.parent / parent), config) if parent else config


def _merged(base: Any, own: Any) -> Any:
    if not (isinstance(base, dict) and isinstance(own, dict)):
        return own
    return base | {key: _merged(base.get(key), value) for key, value in own.items()}


def _other_plugins(plugins: list[Any] | dict[str, Any]) -> list[Any]:
    if isinstance(plugins, dict):
        plugins = [{name: options} for name, options in plugins.items()]
    return [p for p in plugins if "greensheet" not in (p if isinstance(p, dict) else [p])]
