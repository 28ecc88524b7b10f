"""Builds catalogues into sites, serves them on loopback, and reads their pages."""

import gzip
import io
import logging
import re
import threading
import zipfile
from contextlib import chdir, contextmanager
from functools import partial
from html.parser import HTMLParser
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import unquote, urlsplit

from helpers.support import ROOT, make_catalogue, run_module
from helpers.yaml_files import as_texts, as_yaml


def write(folder, name, text):
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


def configure(folder, options=None, theme=None, **config):
    (folder / "docs").mkdir(exist_ok=True)
    config = {
        "site_name": "Register",
        "theme": {"name": "material"} | (theme or {}),
        "plugins": [{"greensheet": options or {}}],
    } | config
    write(folder, "mkdocs.yml", as_yaml(config))
    return folder


def catalogue(folder, *examples, **config):
    return configure(make_catalogue(folder, *examples), **config)


def small_catalogue(folder, *examples, **config):
    """With one standard, which the examples pf-1 to pf-4 are for."""
    catalogue(folder, *examples, **config)
    for path in (folder / "content/standards").iterdir():
        if path.stem != "ybt-4870-2020":
            path.unlink()
    return folder


def example(name):
    """An example record as data, with every scalar as the text that it was written as."""
    return as_texts((ROOT / "content/products" / f"{name}.yaml").read_bytes())


def add_record(folder, name, record):
    return write(folder, f"content/products/{name}.yaml", as_yaml(record))


def try_build(folder, *arguments, **environment):
    return run_module(folder, "mkdocs", "build", "--strict", *arguments, **environment)


def build(folder, *arguments, **environment):
    result = try_build(folder, *arguments, **environment)
    assert result.returncode == 0, result.stderr
    return folder / "site"


def try_build_here(folder, dirty=False, command="build", **options):
    """As `mkdocs build --strict` does, but in this process. Whether it passed, and its log."""
    from mkdocs.commands.build import build
    from mkdocs.config import load_config
    from mkdocs.exceptions import Abort

    logger, handler = logging.getLogger("mkdocs"), logging.StreamHandler(io.StringIO())
    logger.addHandler(handler)
    logger.setLevel(logging.INFO)
    try:
        with chdir(folder):
            config = load_config(**{"strict": True} | options)
            config.plugins.on_startup(command=command, dirty=dirty)
            try:
                build(config, dirty=dirty)
            finally:
                config.plugins.on_shutdown()
    except Abort:
        return False, handler.stream.getvalue()
    finally:
        logger.removeHandler(handler)
    return True, handler.stream.getvalue()


def build_here(folder, **options):
    passed, log = try_build_here(folder, **options)
    assert passed, log
    return folder / options.get("site_dir", "site")


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def unpacked(name, data):
    """A file's name and bytes, and those of all that is compressed in it."""
    yield name.encode() + b"\n" + data
    if data.startswith(b"\x1f\x8b"):
        yield from unpacked(name, gzip.decompress(data))
    elif zipfile.is_zipfile(io.BytesIO(data)):
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            for each in archive.namelist():
                yield from unpacked(each, archive.read(each))


def traces(pattern, folder):
    """The paths that hold a pattern, in their name or in any byte, also when compressed."""
    search = re.compile(pattern.encode(), re.IGNORECASE).search
    for path in folder.rglob("*"):
        name = path.relative_to(folder).as_posix()
        if any(map(search, unpacked(name, path.read_bytes() if path.is_file() else b""))):
            yield name


class Html(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.elements, self._parts = [], []
        self.feed(path.read_text("utf-8"))
        self.text = " ".join("".join(self._parts).split())

    def handle_starttag(self, tag, attrs):
        self.elements.append((tag, dict(attrs)))
        self._parts.append(" " if tag in ("td", "th", "dd", "dt", "li", "p", "small") else "")

    def handle_data(self, data):
        if not self.cdata_elem or self.cdata_elem == "title":
            self._parts.append(data)

    def values(self, attribute, tag=None, **having):
        return [
            attributes[attribute]
            for name, attributes in self.elements
            if attribute in attributes and tag in (None, name)
            if having.items() <= attributes.items()
        ]


def broken_links(site, root="/"):
    """Links within the site that lead to no file, or to no anchor in it."""
    pages = {path.resolve(): Html(path) for path in site.rglob("*.html")}
    drawings = {path.resolve(): Html(path) for path in site.glob("assets/*/*.svg")}
    anchors = {path: {"", *page.values("id")} for path, page in (pages | drawings).items()}
    for path, page in pages.items():
        for link in {*page.values("href"), *page.values("src"), *page.values("action")}:
            parts = urlsplit(link)
            if parts.scheme or (path.name == "404.html" and not parts.path):
                continue
            start = site if link.startswith(root) else path.parent
            target = start / unquote(parts.path.removeprefix(root)) if parts.path else path
            target = (target / "index.html" if target.is_dir() else target).resolve()
            if not target.is_file() or unquote(parts.fragment) not in anchors.get(target, {""}):
                yield f"{path.relative_to(site.resolve())}: {link}"


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *arguments):
        pass


class Server(ThreadingHTTPServer):
    request_queue_size = 64  # a browser asks for many files at once


@contextmanager
def served(folder):
    with Server(("127.0.0.1", 0), partial(QuietHandler, directory=folder)) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/"
        finally:
            server.shutdown()
