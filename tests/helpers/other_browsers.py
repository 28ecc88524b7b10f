"""Opens a page in Firefox or WebKit. Run as a script, it installs those that are missing.

Playwright drives only its own builds of the two, so the page has to drive itself.
"""

import json
import os
import shutil
import signal
import subprocess
from contextlib import contextmanager, suppress
from pathlib import Path
from urllib.parse import urlsplit

DEBIAN_PACKAGES = {"firefox": ["firefox-esr"], "webkit": ["libwebkit2gtk-4.1-0", "xvfb", "xauth"]}


def command_of(name):
    """None if the browser is not installed."""
    if name == "firefox":
        path = shutil.which("firefox-esr") or shutil.which("firefox")
        return path and [path, "--headless", "--no-remote", "--profile", "."]
    path = max(Path("/usr/lib").glob("*/webkit2gtk-4.*/MiniBrowser"), default=None)
    return path and shutil.which("xvfb-run") and ["xvfb-run", "--auto-servernum", path]


def _firefox_settings(port):
    """Firefox calls its maker at every start. With the test's server as its proxy, it cannot."""
    settings = {
        "network.proxy.type": 1,
        **{f"network.proxy.{scheme}": "127.0.0.1" for scheme in ("http", "ssl")},
        **{f"network.proxy.{scheme}_port": port for scheme in ("http", "ssl")},
        "network.proxy.allow_bypass": False,
        "network.proxy.failover_direct": False,
        "network.dns.disabled": True,
        "network.trr.mode": 5,
        "network.connectivity-service.enabled": False,
        "network.captive-portal-service.enabled": False,
        "browser.preonboarding.enabled": False,
        "datareporting.policy.dataSubmissionEnabled": False,
    }
    return "".join(f'user_pref("{key}", {json.dumps(value)});\n' for key, value in settings.items())


@contextmanager
def opened_in(name, url, home):
    """`home` is an empty folder. It gets the browser's profile, and its output in `log`."""
    (home / "user.js").write_text(_firefox_settings(urlsplit(url).port))
    environment = {
        "PATH": os.environ["PATH"],
        "HOME": str(home),
        "TMPDIR": str(home),
        "DBUS_SESSION_BUS_ADDRESS": "disabled:",
        "NO_AT_BRIDGE": "1",
        "WEBKIT_DISABLE_COMPOSITING_MODE": "1",
    }
    with (home / "log").open("w") as log:
        options = {"cwd": home, "env": environment, "stdout": log, "stderr": log}
        process = subprocess.Popen([*command_of(name), url], start_new_session=True, **options)
    try:
        yield process
    finally:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGTERM)
        process.wait()


if __name__ == "__main__":
    from chromium import apt_install

    for name, packages in DEBIAN_PACKAGES.items():
        if not command_of(name):
            apt_install(*packages)
        if not command_of(name):
            print(f"The test in {name} needs these Debian packages:", *packages)
