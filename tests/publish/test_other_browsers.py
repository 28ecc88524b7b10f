"""The search and the check of a form, in Firefox and in WebKit."""

import json
import sys
import time
from urllib.parse import unquote

import pytest

from helpers.chromium import browser_is_required
from helpers.other_browsers import DEBIAN_PACKAGES, command_of, opened_in
from helpers.sites import QuietHandler, build_here, served, small_catalogue, write
from helpers.submissions import NO_RUNTIME, REPORT, RUNTIME, UNMET, strip, workbook

pytestmark = [pytest.mark.slow, pytest.mark.skipif(sys.platform != "linux", reason="Linux only")]
PATIENCE = 600  # seconds, for a busy machine
# Uses the site in a frame as a reader would, and tells what it saw in the address of a request.
VISIT = """<!doctype html><meta charset="utf-8">
<iframe src="zh/how-to-submit/" width="1300" height="800"></iframe>
<script>
onload = async () => {
  const page = frames[0];
  const find = async (selector) => {
    while (!page.document.querySelector(selector)) await new Promise((go) => setTimeout(go, 100));
    return page.document.querySelector(selector);
  };
  const seen = {};
  const tell = () => fetch(`/seen?${encodeURIComponent(JSON.stringify(seen))}`);
  page.onerror = (error) => tell(seen.error = error);
  try {
    const field = await find(".gs-search input");
    field.focus();
    field.value = "办公家具";
    field.dispatchEvent(new page.Event("input", { bubbles: true }));
    seen.found = (await find(".gs-search .gs-found a")).pathname;

    const chosen = new page.DataTransfer();
    for (const name of FILES) chosen.items.add(new page.File([await (await fetch(name)).blob()], name));
    const input = await find(".gs-drop:not([hidden]) input");
    input.files = chosen.files;
    input.dispatchEvent(new page.Event("change"));
    const answer = await find("progress[hidden] ~ .gs-answer > *");
    seen.verdict = (answer.querySelector("h3") ?? answer).textContent;
    seen.lacksFile = answer.textContent.includes(FILES[1]);
    seen.reply = await (await (await fetch(answer.querySelector("a[download]").href)).blob()).slice(0, 2).text();
  } catch (error) {
    seen.error = String(error);
  }
  tell();
};
</script>"""  # noqa: E501


def require(is_there, reason):
    if not is_there:
        (pytest.fail if browser_is_required() else pytest.skip)(reason)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    require(RUNTIME.is_dir(), NO_RUNTIME)
    config = {"options": {"self_check": str(RUNTIME)}, "theme": {"font": False}}
    site = build_here(small_catalogue(tmp_path_factory.mktemp("browsers"), "pf-1", **config))
    files = {"form.xlsx": workbook(strip(requirements=UNMET)), REPORT: b"%PDF"}
    for name, data in files.items():
        (site / name).write_bytes(data)
    write(site, "visit.html", VISIT.replace("FILES", json.dumps(list(files))))
    return site


@pytest.mark.parametrize("name", DEBIAN_PACKAGES)
def test_the_search_and_the_check(name, site, tmp_path, monkeypatch):
    require(command_of(name), f"Install {name}. Debian has it in {DEBIAN_PACKAGES[name]}.")
    asked, end = [], time.monotonic() + PATIENCE
    monkeypatch.setattr(QuietHandler, "log_request", lambda self, *_: asked.append(self.path))
    with served(site) as root, opened_in(name, f"{root}visit.html", tmp_path) as process:
        while not (told := [each for each in asked if each.startswith("/seen?")]):
            is_alive = process.poll() is None and time.monotonic() < end
            assert is_alive, ((tmp_path / "log").read_text(), asked)
            time.sleep(0.1)
    assert json.loads(unquote(told[0].removeprefix("/seen?"))) == {
        "found": "/zh/products/pf-1/",
        "verdict": "不符合",
        "lacksFile": False,
        "reply": "PK",
    }
