"""The plugin's options, and the settings that a catalogue takes from MkDocs' config."""

import os
import posixpath
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar
from urllib.parse import quote, urljoin

from mkdocs.config import base, load_config
from mkdocs.config import config_options as options
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.structure.files import get_files
from mkdocs.utils.yaml import yaml_load

from greensheet.building.errors import Refused
from greensheet.model.assessment import Verdict
from greensheet.model.confidential import ITEMS
from greensheet.plugin.translations import LEFT_OUT
from greensheet.publish.addresses import Licence, Settings
from greensheet.reading.files import find_root
from greensheet.reading.record.links import WEB_ADDRESS
from greensheet.wording.language import LANGUAGES

Value = TypeVar("Value")
PLACEHOLDER = "greensheet-file"
EMAIL_ADDRESS = re.compile(r"[^\s@:/?<>,;\"]+@[\w-]+(\.[\w-]+)+")


class Options(base.Config):  # type: ignore[no-untyped-call]
    languages = options.ListOfItems(options.Choice(tuple(LANGUAGES)), default=["en", "zh"])
    site_name = options.DictOfItems(options.Type(str), default={})
    workers = options.Type(int, default=0)
    verdicts = options.Optional(options.ListOfItems(options.Choice(tuple(map(str, Verdict)))))
    confidential = options.ListOfItems(options.Choice(tuple(ITEMS)), default=[])
    submit_to = options.Optional(options.Type(str))
    feed_id = options.Type(str, default="")
    licence = options.Type(str, default="")
    licence_url = options.Optional(options.URL())
    self_check = options.Optional(options.Type(str))


def read_config(path: Path) -> tuple[MkDocsConfig, Options, dict[str, Path | None]]:
    """Load the config outside a build, with the docs folder's files. Unpublished ones are None."""
    config = load_config(str(path))
    own = getattr(config.plugins.get("greensheet"), "config", None)
    if not isinstance(own, Options):
        raise PluginError(f"{path} does not list greensheet under `plugins`.")
    files = {
        file.src_uri: None if file.inclusion in LEFT_OUT else Path(file.abs_src_path or "")
        for file in get_files(config)
    }
    return config, own, files


def catalogue_root(config: MkDocsConfig) -> Path:
    folder = _config_folder(config)
    if root := find_root(folder) or find_root(Path(config.docs_dir).resolve()):
        return root
    raise Refused(f"content/standards is not in {folder} or above it. Run `greensheet init`")


def site_address(config: MkDocsConfig) -> str:
    """Return `site_url`, or else the address that the Pages workflow gives."""
    address = config.site_url or os.environ.get("GREENSHEET_SITE_URL", "")
    return address and address.rstrip("/") + "/"


def site_settings(config: MkDocsConfig, own: Options, root: Path) -> Settings:
    if config.theme.name != "material":
        raise Refused("set `theme: {name: material}`. No other theme is supported")
    if not own.languages or len(set(own.languages)) < len(own.languages):
        raise Refused("list each language once, as in `languages: [en, zh]`")
    edit_url, edit_ending = _edit_address(config, root)
    return Settings(
        name=config.site_name,
        url=site_address(config),
        languages=tuple(own.languages),
        names=dict(own.site_name),
        directory_urls=config.use_directory_urls,
        edit_url=edit_url,
        edit_ending=edit_ending,
        overrides=Path(config.theme.custom_dir) if config.theme.custom_dir else None,
        verdicts=_verdicts(own.verdicts),
        confidential=tuple(own.confidential),
        submit_to=_recipient(own.submit_to),
        self_check=_runtime(own.self_check, _config_folder(config)),
        feed_id=own.feed_id,
        licence=_licence(own),
        logo=str(config.theme.get("logo") or ""),
    )


def submit_address(root: Path) -> str:
    return _option(root, "submit_to", _recipient) or ""


def confidential_option(root: Path) -> tuple[str, ...]:
    return _option(root, "confidential", tuple) or ()


def _option(root: Path, name: str, parse: Callable[[Any], Value]) -> Value | None:
    """Read an option for a command, without loading any plugin. None if it is not given."""
    try:
        with config_path(root).open("rb") as file:
            plugins = yaml_load(file)["plugins"]
        named = [plugins] if isinstance(plugins, dict) else plugins
        own = next(
            each["greensheet"] for each in named if isinstance(each, dict) and "greensheet" in each
        )
        return parse(own[name])
    except Exception:  # a config can be wrong in any way, and a build says how
        return None


def config_path(root: Path) -> Path:
    """Find a catalogue's config: in the current folder if that is inside it, or at its root."""
    here = Path.cwd().resolve()
    folders = (here, root) if here.is_relative_to(root) else (root,)
    configs = [each / name for each in folders for name in ("mkdocs.yml", "mkdocs.yaml")]
    return next(filter(Path.exists, configs), configs[0])


def _config_folder(config: MkDocsConfig) -> Path:
    return Path(config.config_file_path or "mkdocs.yml").resolve().parent


def _verdicts(chosen: list[str] | None) -> tuple[str, ...]:
    """Empty where every record is published."""
    if chosen == []:
        raise Refused("list at least one verdict, as in `verdicts: [conforms]`, or remove the line")
    return () if chosen is None or set(chosen) == set(Verdict) else tuple(sorted(set(chosen)))


def _licence(own: Options) -> Licence | None:
    if own.licence_url and not (own.licence and WEB_ADDRESS.fullmatch(own.licence_url)):
        raise Refused("give `licence` a name, and `licence_url` a URL that starts with https://")
    return Licence(own.licence, own.licence_url or None) if own.licence else None


def _recipient(given: str | None) -> str:
    address = (given or "").strip().removeprefix("mailto:")
    if address and not (WEB_ADDRESS.fullmatch(address) or EMAIL_ADDRESS.fullmatch(address)):
        raise Refused("give `submit_to` one e-mail address, or a URL that starts with https://")
    return address


def _runtime(given: str | None, folder: Path) -> str:
    if not given or WEB_ADDRESS.fullmatch(given):
        return given or ""
    return str((folder / given).resolve())


def _edit_address(config: MkDocsConfig, root: Path) -> tuple[str, str]:
    """Return what comes before and after a file's path in the URL that edits it."""
    repository = config.repo_url.rstrip("/") + "/" if config.repo_url else ""
    if config.edit_uri_template:
        page = config.edit_uri_template.format(path=f"{PLACEHOLDER}.md", path_noext=PLACEHOLDER)
    elif config.edit_uri is None and repository:
        return f"{repository}edit/main/", ""
    else:
        page = config.edit_uri + PLACEHOLDER if config.edit_uri else ""
    start, mark, ending = urljoin(repository, page).partition(PLACEHOLDER)
    docs = Path(config.docs_dir).resolve()
    if not mark or "://" not in start:
        return "", ""
    if not docs.is_relative_to(root):
        return repository and f"{repository}edit/main/", ""
    # The settings lead to the docs folder, and the catalogue's root lies above that.
    folder = docs.relative_to(root).as_posix()
    for spelling in (f"{folder}/", quote(f"{folder}/", safe="")):
        if start.endswith(spelling):
            return start.removesuffix(spelling), ending.removeprefix(".md")
    return urljoin(start, posixpath.relpath(".", folder) + "/"), ending.removeprefix(".md")
