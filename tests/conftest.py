import gc
import os
import re
from contextlib import ExitStack

import pytest
from filelock import FileLock
from hypothesis import HealthCheck, settings
from playwright.sync_api import sync_playwright

from helpers.chromium import NO_BROWSER, QUIET, browser_is_required, find_chromium
from helpers.sites import build, served
from helpers.support import ROOT, TODAY

gc.set_threshold(100_000)
# The same examples on every run, and no verdict that depends on how busy the machine is.
settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


def pytest_collection_finish():
    # Reading files makes many small objects, and each collection would walk all that is imported.
    gc.freeze()


def pytest_collection_modifyitems(items):
    for item in items:
        if {"browser", "built_once"} & set(item.fixturenames):
            item.add_marker("slow")


@pytest.fixture(scope="session", autouse=True)
def own_surroundings(tmp_path_factory):
    """No result depends on the day, and no test touches the user's cache."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SOURCE_DATE_EPOCH", str(int(TODAY.timestamp())))
        patch.setenv("GREENSHEET_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture(scope="session")
def built_once(tmp_path_factory):
    """Builds a catalogue's site, unless another test or worker has. Tests only read it."""
    base = tmp_path_factory.getbasetemp()
    shared = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base

    def site_of(catalogue):
        folder = shared / f"site-of-{catalogue.name}"
        with FileLock(folder.with_suffix(".lock")):
            if not folder.exists():
                build(catalogue, "--site-dir", base / "unfinished")
                (base / "unfinished").rename(folder)
        return folder

    return site_of


@pytest.fixture(scope="session")
def site(built_once):
    """This repository's own site."""
    return built_once(ROOT)


@pytest.fixture(scope="module")
def browser():
    path = find_chromium()
    if not path:
        (pytest.fail if browser_is_required() else pytest.skip)(NO_BROWSER)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture
def serve():
    with ExitStack() as servers:
        yield lambda folder: servers.enter_context(served(folder))


@pytest.fixture
def visit(browser, serve):
    """Opens pages. A console error or a request that leaves the site fails the test.

    It asks for `serve` so that the servers outlast the pages that are still loading from them.
    """
    contexts, faults = [], []

    def open_page(url, expect_404=False, **options):
        contexts.append(browser.new_context(**options))
        page = contexts[-1].new_page()
        origin = "/".join(url.split("/")[:3])

        def refuse(route):
            faults.append(f"outside request: {route.request.url}")
            route.abort()

        def on_console(message):
            if message.type == "error" and not (expect_404 and "404" in message.text):
                faults.append(f"{message.text} {message.location}")

        # With a function in place of the pattern, every request would wait for this process.
        page.route(re.compile(f"^(?!{re.escape(origin)})"), refuse)
        page.on("console", on_console)
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.goto(url)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []
