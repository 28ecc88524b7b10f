"""The page `how-to-submit/`, and its check of a form in Chromium."""

import re
import shutil
import subprocess
import sys
from io import BytesIO
from zipfile import ZipFile

import pytest
from axe_playwright_python.sync_playwright import Axe

from greensheet.building.self_check import PYODIDE_VERSION, bundle
from greensheet.catalogue.rules import Rules
from greensheet.reading.today import today
from greensheet.submitting.importing import import_submission
from greensheet.submitting.register import Register
from greensheet.submitting.submission import unpack
from greensheet.wording.language import ENGLISH
from greensheet.workbook.report.summary import footprint_lines, reply_sections
from helpers.chromium import browser_is_required
from helpers.sites import (
    Html,
    build_here,
    catalogue,
    example,
    served,
    small_catalogue,
    try_build_here,
    write,
)
from helpers.submissions import NO_RUNTIME, REPORT, RUNTIME, UNMET, strip, workbook, zipped
from helpers.support import ROOT, WHOLE_EXAMPLES, greensheet, make_catalogue
from helpers.workbooks import Form, filled, parts

PAGE = "how-to-submit/"
SUBMIT_TO = "forms@example.org"
# Imports the bundle with the standard library alone, which is all that Pyodide has.
IN_ISOLATION = """
import json, sys, types
sys.path.insert(0, ".")
for name in ("subprocess", "multiprocessing", "ssl"):
    sys.modules[name] = None
from greensheet.submitting.browser import check
data = types.SimpleNamespace(to_bytes=sys.stdin.buffer.read)
file = types.SimpleNamespace(path="a.xlsx", size=1, read=lambda: data)
[(result, reply)] = check(".", "a.xlsx", [file], "zh", "")
print(json.loads(result)["verdict"], reply[:2].decode())
"""


def test_the_bundle_runs_by_itself_and_holds_no_record(tmp_path):
    archive = ZipFile(BytesIO(bundle(Rules(ROOT))))
    folders = {name.split("/")[1] for name in archive.namelist() if name.startswith("content/")}
    assert folders == {"standards", "datasets"}
    archive.extractall(tmp_path)
    command = [sys.executable, "-I", "-S", "-c", IN_ISOLATION]
    done = subprocess.run(
        command, cwd=tmp_path, input=workbook(strip(requirements=UNMET)), capture_output=True
    )
    assert done.stdout.split() == [b"fails", b"PK"], done.stderr.decode()


@pytest.mark.parametrize(("is_held", "verdict"), [(True, b"conforms"), (False, b"error")])
def test_a_confidential_dataset_stops_no_form(tmp_path, is_held, verdict):
    folder = make_catalogue(tmp_path / "catalogue")
    text = "format: 1\nname: F\nsource: S\nunit: kg\nimpacts: {climate_change: 2 kg CO2 eq}\n"
    if is_held:
        write(folder, "content/datasets/zqflux.yaml", text + "confidential: true\n")
    record = example("kw-304")
    line = {"stage": "production", "uses": "Flux", "amount": "3", "dataset": "zqflux"}
    record["lca"]["inventory"].append(line | {"legs": [{"dataset": "zqship", "distance": "9 km"}]})
    ZipFile(BytesIO(bundle(Rules(folder)))).extractall(tmp_path)
    command = [sys.executable, "-I", "-S", "-c", IN_ISOLATION]
    done = subprocess.run(command, cwd=tmp_path, input=workbook(record), capture_output=True)
    assert done.stdout.split() == [verdict, b"PK"], done.stderr.decode()


def test_the_workflows_and_the_docs_fetch_the_pinned_runtime():
    paths = [
        *ROOT.glob("plugins/greensheet/scaffold/files/github/workflows/*"),
        *ROOT.glob("docs/*.md"),
    ]
    pins = [
        pin for path in paths for pin in re.findall(r"pyodide@([\d.]*\d)", path.read_text("utf-8"))
    ]
    assert len(pins) >= 3 and set(pins) == {PYODIDE_VERSION}


@pytest.mark.slow
def test_without_the_option_the_page_has_forms_and_steps(tmp_path):
    options = {"submit_to": SUBMIT_TO, "verdicts": ["conforms"]}
    site = build_here(small_catalogue(tmp_path, options=options))
    page = Html(site / "zh" / PAGE / "index.html")
    assert {"../../zh/forms/ybt-4870-2020.xlsx", f"mailto:{SUBMIT_TO}"} <= set(page.values("href"))
    assert "只列入评价结论为“符合”的产品" in page.text
    assert page.values("type", "input", type="file") == []
    assert not (site / "assets/greensheet/check").exists()


@pytest.mark.slow
def test_a_runtime_at_an_address_and_one_that_is_missing(tmp_path):
    site = build_here(
        small_catalogue(tmp_path / "a", options={"self_check": "https://example.org/py"})
    )
    assert Html(site / PAGE / "index.html").values("data-runtime") == ["https://example.org/py/"]
    assert [path.name for path in (site / "assets/greensheet/check").iterdir()] == [
        "greensheet.zip"
    ]
    folder = small_catalogue(tmp_path / "b", options={"self_check": "runtime"})
    write(folder, "runtime/pyodide.mjs", "")
    passed, log = try_build_here(folder)
    assert not passed and f"pyodide@{PYODIDE_VERSION}" in log


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    if not RUNTIME.is_dir():
        (pytest.fail if browser_is_required() else pytest.skip)(NO_RUNTIME)
    options = {"self_check": str(RUNTIME), "submit_to": SUBMIT_TO}
    made = catalogue(tmp_path_factory.mktemp("self-check"), options=options, theme={"font": False})
    build_here(made)
    shutil.copytree(ROOT / "content", made / "content", dirs_exist_ok=True)
    return made


@pytest.fixture(scope="module")
def rules(folder):
    """On the day that the browser sees."""
    with pytest.MonkeyPatch.context() as patch:
        patch.delenv("SOURCE_DATE_EPOCH")
        return Rules(folder, day=today())


@pytest.fixture(scope="module")
def page(browser, folder):
    """One page for many checks. They may only fetch the site's own files."""
    with served(folder / "site") as root, browser.new_context() as context:
        requests = []
        context.on("request", lambda request: requests.append(request))
        page = context.new_page()
        page.goto(root + PAGE, wait_until="networkidle")
        assert [each.url for each in requests if re.search("/check/|worker", each.url)] == []
        yield page
        sent = [each for each in requests if not each.url.startswith(f"blob:{root}")]
        assert any(each.url.endswith(".wasm") for each in sent)
        for each in sent:
            assert (each.method, each.post_data) == ("GET", None)
            assert (
                each.url == root + PAGE or (folder / "site" / each.url.removeprefix(root)).is_file()
            )


def choose(page, name, data):
    page.set_input_files("input[type=file]", {"name": name, "mimeType": "", "buffer": data})


def check(page, name, data):
    choose(page, name, data)
    return verdict_shown(page)


def drop(page, *paths):
    """As from a file manager, which alone can hand over a folder."""
    page.evaluate("document.querySelector('.gs-answer').replaceChildren()")
    page.locator(".gs-drop").hover()
    box, session = page.locator(".gs-drop").bounding_box(), page.context.new_cdp_session(page)
    data = {"items": [], "files": list(map(str, paths)), "dragOperationsMask": 1}
    for step in ("dragEnter", "dragOver", "drop"):
        event = {"type": step, "x": box["x"] + 20, "y": box["y"] + box["height"] / 2, "data": data}
        session.send("Input.dispatchDragEvent", event)
    return verdict_shown(page)


def verdict_shown(page):
    answer = page.locator(".gs-self-check:has(progress[hidden]) .gs-answer > *")
    answer.wait_for(timeout=180_000)
    assert answer.get_attribute("data-verdict"), answer.inner_text()
    return answer.get_attribute("data-verdict")


def lines(page):
    return page.locator(".gs-answer li > :last-child").all_text_contents()


def reply(page):
    with page.expect_download() as download:
        page.click(".gs-answer a[download]")
    return download.value.path().read_bytes()


def test_each_form_in_a_zip_gets_its_verdict_and_reply(page):
    full = strip(link=None, requirements=UNMET)
    blank = {key: value for key, value in strip(link=None).items() if key != "facts"}
    other = strip(link=None, model="009", requirements={"b": {"met": True}})

    def verdicts(*records):
        page.evaluate("document.querySelector('.gs-answer').replaceChildren()")
        choose(page, "mill.zip", zipped({f"{n}.xlsx": workbook(x) for n, x in enumerate(records)}))
        page.locator(".gs-answer section").first.wait_for(timeout=180_000)
        assert page.locator(".gs-answer a[download]").count() == len(records)
        sections = page.locator(".gs-answer section").all()
        return [each.get_attribute("data-verdict") for each in sections]

    assert verdicts(full, blank | {"model": "008"}) == ["fails", "fails"]
    assert verdicts(full, other) == ["fails", "incomplete"]
    assert any("disagree on" in line for line in lines(page))


def test_every_example_gets_the_commands_verdict_and_footprint(page, rules):
    for number, path in enumerate(WHOLE_EXAMPLES):
        own = rules.content / "products" / path.name
        for name, data in (
            ("a.xlsx", filled(own, ("en", "zh")[number % 2], rules)),
            ("a.yaml", path.read_bytes()),
        ):
            expected = import_submission(unpack(name, data), rules, Register(rules), own).assessment
            assert check(page, name, data) == expected.verdict, (path.name, name)
            shown = page.locator(".gs-answer :is(.gs-facts b, .gs-footnote)").all_text_contents()
            assert set(shown) == {line.text for line in footprint_lines(expected, ENGLISH)}


@pytest.mark.parametrize(
    "cells",
    [
        [("Indicators", "film_mass", "value", "<b>about</b> 3")],
        [("Product", "year", "answer", None), ("Indicators", "water_reuse", "value", 0.975)],
        [
            ("Product", "producer.name", "answer", None),
            ("Product", "facts.eaf_type", "answer", "x"),
        ],
        [("Indicators", "particulate_eaf", "value", 0)],
    ],
)
def test_a_spoilt_form_gets_the_commands_lines_and_workbook(page, rules, cells):
    form = Form()
    for cell in cells:
        form.type(*cell)
    expected = import_submission(unpack("a.xlsx", form.save()), rules, Register(rules))
    verdict = check(page, "a.xlsx", form.save())
    assert verdict == (expected.assessment.verdict if expected.assessment else "error")
    sections = reply_sections(expected.form, expected.partial, expected.problems, ENGLISH)
    assert lines(page) == [line.text for each in sections.values() for line in each] != []
    assert parts(reply(page)) == parts(expected.reply(rules, ENGLISH, SUBMIT_TO))


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("a.xlsx", b""),
        ("a.xls", b"\xd0\xcf\x11\xe0" + bytes(600)),
        ("a.xlsx", zipped({"a": b"b"})),
        ("a.zip", b"PK\x03\x04"),
        ("a.zip", zipped({"../a.xlsx": b""})),
        ("a.pdf", b"%PDF"),
        ("a.yaml", b""),
        ("a.yaml", b"- a list"),
        ("a.yaml", b"format: 1\nstandard: none\nname: {en: Why?}\nproducer: [1]"),
    ],
    ids=lambda value: value if isinstance(value, str) else len(value),
)
def test_junk_gets_the_commands_errors(page, folder, name, data):
    (folder / name).write_bytes(data)
    said = greensheet(folder, "import", name, "-o", "junk.yaml")
    assert (said.exit_code, check(page, name, data)) == (1, "error")
    assert len(lines(page)) == said.stderr.count(f"{name}:") > 0
    assert all(line in said.stderr for line in lines(page))


def test_what_only_the_editor_can_check(page):
    def left_to_the_editor(name, data):
        assert check(page, name, data) == "incomplete"
        return sum("Only the editor" in line for line in lines(page))

    form = workbook(strip())
    assert left_to_the_editor("a.zip", zipped({"申报表.xlsx": form, REPORT: b"%PDF"}, "gbk")) == 0
    assert left_to_the_editor("a.xlsx", form) == 1
    renewal = workbook(strip(link="content/files/last/a.pdf", replaces="last"))
    assert left_to_the_editor("a.zip", zipped({"a.xlsx": renewal})) == 2
    assert check(page, "a.zip", zipped({"a.xlsx": form})) == "error"
    assert Axe().run(page).violations_count == 0


def test_what_is_dropped_together_is_one_submission(page, tmp_path):
    (folder := tmp_path / "mill/inner").mkdir(parents=True)
    (folder / "form.xlsx").write_bytes(workbook(strip()))
    (folder / REPORT).write_bytes(b"%PDF")
    (folder / "other.pdf").write_bytes(b"%PDF")
    assert drop(page, folder / REPORT, folder / "form.xlsx") == "incomplete"
    assert not re.search("Only the editor|other.pdf", str(lines(page)))
    assert drop(page, folder.parent) == "incomplete"
    assert sum("other.pdf" in line for line in lines(page)) == 1
    assert page.get_attribute(".gs-answer a[download]", "download") == "form-checked.xlsx"
    page.set_input_files("input[type=file]", [folder / "form.xlsx", folder / "other.pdf"])
    assert verdict_shown(page) == "error" and REPORT in lines(page)[0]
    (tmp_path / "empty").mkdir()
    assert drop(page, tmp_path / "empty") == "error" and "no form" in lines(page)[0]


def test_wrong_mime_types_do_no_harm(visit, serve, folder):
    page = visit(serve(folder / "site") + "zh/" + PAGE)
    plain = {"content_type": "application/octet-stream"}
    page.context.route("**/check/*", lambda route: route.fulfill(response=route.fetch(), **plain))
    assert check(page, "a.xlsx", workbook(strip(requirements=UNMET))) == "fails"
    assert page.inner_text(".gs-answer h3") == "不符合"


@pytest.mark.parametrize(
    ("file", "answer", "cause"),
    [
        ("*.wasm", lambda route: route.fulfill(status=404), "pyodide.asm.wasm: HTTP 404"),
        ("*.wasm", lambda route: route.fulfill(body="<html>"), "WebAssembly"),
        ("*.wasm", lambda route: route.abort(), "Check your connection"),
        ("*-worker.js*", lambda route: route.abort(), "Check your connection"),
    ],
    ids=["missing", "spoilt", "cut off", "offline"],
)
def test_a_runtime_that_does_not_load_gives_its_cause(browser, serve, folder, file, answer, cause):
    with browser.new_context() as context:
        context.route(f"**/{file}", answer)
        page = context.new_page()
        page.goto(serve(folder / "site") + PAGE)
        choose(page, "a.xlsx", b"")
        said = page.inner_text(":has(> progress[hidden]) [role=alert]", timeout=180_000)
        assert cause in said and "to the editor instead" in said


def test_a_slow_check_says_so_and_goes_on(browser, serve, folder):
    with browser.new_context() as context:
        held = []
        context.route("**/*-worker.js*", lambda route: held.append(route))
        page = context.new_page()
        page.clock.install()
        page.goto(serve(folder / "site") + PAGE)
        choose(page, "a.xlsx", b"")
        page.clock.fast_forward(600_000)
        assert "taking long" in page.inner_text(".gs-answer [role=alert]")
        while not held:
            page.wait_for_timeout(50)
        held[0].continue_()
        assert verdict_shown(page) == "error"


def test_from_a_disk_and_in_an_old_browser_it_says_to_send_the_form(browser, serve, folder):
    with browser.new_context() as context:
        page = context.new_page()
        page.goto((folder / "site" / PAGE / "index.html").as_uri())
        assert page.is_visible(".gs-unsupported") and not page.is_visible("input[type=file]")
        page.add_init_script("delete window.WebAssembly")
        page.goto(serve(folder / "site") + PAGE)
        assert page.is_visible(".gs-unsupported") and not page.is_visible("input[type=file]")
