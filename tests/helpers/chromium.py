"""Finds a browser for the tests. Run as a script, it installs one if there is none."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

# The headless shell opens a page in half the time of the whole browser.
NAMES = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
NO_BROWSER = "No Chromium was found. Put one on PATH, or its path in GREENSHEET_CHROMIUM."
QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking"]


def find_chromium():
    if chosen := os.environ.get("GREENSHEET_CHROMIUM"):
        return shutil.which(chosen)
    if on_path := next(filter(None, map(shutil.which, NAMES)), None):
        return on_path
    with sync_playwright() as playwright:
        own = playwright.chromium.executable_path
    return own if Path(own).exists() else None


def browser_is_required():
    return os.environ.get("CI", "").lower() == "true"


def apt_install(*packages):
    """Returns False, and does nothing, without apt or the right to use it."""
    if not (hasattr(os, "geteuid") and os.geteuid() == 0 and shutil.which("apt-get")):
        return False
    quietly = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
    for step in (["update"], ["install", "-y", *packages]):
        subprocess.run(["apt-get", "-qq", *step], env=quietly, stdout=subprocess.DEVNULL)
    return True


def install_chromium():
    if not apt_install(NAMES[0], "fonts-noto-cjk"):
        subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"])


if __name__ == "__main__":
    if not find_chromium():
        print("Installing Chromium for the browser tests.", flush=True)
        install_chromium()
    if not find_chromium():
        if browser_is_required():
            sys.exit(NO_BROWSER)
        print(NO_BROWSER, "The browser tests will be skipped.")
