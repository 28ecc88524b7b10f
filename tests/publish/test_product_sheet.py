"""The first printed page as a sheet that stands alone, and the texts that pages share."""

import re
import shutil
import subprocess
from base64 import b64decode

import pytest
import zxingcpp

from greensheet.publish.product.page import qr_code
from helpers.sites import add_record, build, build_here, example, served, small_catalogue, write
from helpers.yaml_files import as_texts, as_yaml

pytestmark = pytest.mark.skipif(not shutil.which("pdftoppm"), reason="needs Poppler")
URL = "https://register.example.org/green/"
SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><path d="M0 0h90v30z"/></svg>'
QUOTED = 'Says "so" \\ </script> & more'


def png_of(text):
    return b64decode(qr_code(text).removeprefix("data:image/png;base64,"))


@pytest.fixture(scope="module")
def root(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sheet")
    small_catalogue(folder, site_name="Steel Register", site_url=URL, theme={"logo": "logo.svg"})
    write(folder, "docs/logo.svg", SVG)
    write(folder, "content/files/flow.png", "").write_bytes(png_of("Any picture will do"))
    standard = folder / "content/standards/ybt-4870-2020.yaml"
    data = as_texts(standard.read_bytes())
    data["requirements"]["a"]["notes"] = [QUOTED]
    standard.write_text(as_yaml(data, sort_keys=False), "utf-8")
    record = example("pf-1")
    record["assessment"] = {"by": "Example Testing", "number": "GD-26-7", "date": "2026-05-06"}
    chart = {"title": "Our route", "kind": "flow_chart", "url": "content/files/flow.png"}
    record["lca"]["attachments"] = [chart]
    add_record(folder, "pf-1", record)
    record["name"], record["producer"]["name"] = "A name that goes on " * 4, "A long producer " * 5
    record["withdrawn"] = {"date": "2026-06-01", "reason": "A reason that goes on. " * 8}
    record["parameters"] = [
        {"name": f"A parameter with a long name {n}", "value": "0.4 to 2.0 mm, as ordered"}
        for n in range(5)
    ]
    record["model"] = "DC01+ZE 25/25 with a long designation"
    add_record(folder, "long", record)
    del record["withdrawn"]
    record["assessment"]["valid_until"] = "2027-03-31"
    record["name"] += QUOTED
    add_record(folder, "ending", record | {"replaces": "earlier"})
    add_record(folder, "earlier", record | {"name": "Earlier sheet"})
    with served(build(folder)) as address:
        yield address


def printed(page):
    """The PDF, and the text of each of its pages."""
    pdf = page.pdf(prefer_css_page_size=True)
    text = subprocess.check_output(["pdftotext", "-layout", "-", "-"], input=pdf).decode()
    return pdf, [" ".join(each.split()) for each in text.split("\f")[:-1]]


def scanned(pdf):
    image = subprocess.check_output(["pdftoppm", "-gray", "-r", "100", "-l", "1", "-"], input=pdf)
    header = re.match(rb"P5\s(\d+) (\d+)\s255\s", image)
    pixels = memoryview(image[header.end() :]).cast("B", (int(header[2]), int(header[1])))
    return [code.text for code in zxingcpp.read_barcodes(pixels)]


@pytest.mark.parametrize("has_script", [True, False])
def test_the_sheet_stands_alone_and_the_report_is_whole(root, visit, has_script):
    page = visit(f"{root}products/pf-1/", java_script_enabled=has_script)
    pdf, (sheet, *rest) = printed(page)
    for said in (
        *("Steel Register", "Phosphating-free sheet", "Example Steel North", "YB/T 4870-2020"),
        *("Conforms", "Current", "Example Testing", "GD-26-7", "LCA-25-017", "kg CO₂ eq/t"),
        *("It is not a certificate.", "stood on 2026-12-01", f"{URL}products/pf-1/"),
    ):
        assert said in sheet
    assert ("Printed on 20" in sheet) == has_script
    assert scanned(pdf) == [f"{URL}products/pf-1/"]
    report = " ".join(rest)
    assert report.count(QUOTED) == report.count("Each bar is a margin") == 1
    assert "GB/T 19001" in report


@pytest.mark.parametrize(
    "path", ["products/long/", "products/ending/", "products/earlier/", "zh/products/pf-1/"]
)
def test_the_sheet_prints_alone_on_one_page(root, visit, path):
    page = visit(root + path)
    page.evaluate("window.print = () => {}")
    page.click("[name=print-sheet]")
    pdf, pages = printed(page)
    assert (len(pages), scanned(pdf)) == (1, [URL + path])
    assert ("Withdrawn" in pages[0]) == ("long" in path)
    page.click("[name=print]")
    assert len(printed(page)[1]) > 5


def test_every_printed_page_names_the_product_and_a_standing_that_has_ended(root, visit):
    _, pages = printed(visit(f"{root}products/earlier/", java_script_enabled=False))
    assert all("Earlier sheet" in each[:200] and "Replaced" in each[:200] for each in pages)
    assert re.search(r"Replaced by A name that goes on .*\(ending\)", pages[0])
    assert "no end date" in printed(visit(f"{root}products/pf-1/"))[1][0]


@pytest.mark.parametrize(("day", "has_ended"), [("2027-03-31", False), ("2027-04-01", True)])
def test_a_page_sees_for_itself_that_its_last_day_has_passed(root, visit, day, has_ended):
    page = visit(f"{root}products/ending/")
    page.clock.set_fixed_time(f"{day}T12:00:00")
    page.reload()
    texts = [page.inner_text(each) for each in ("h1", ".gs-verdict > .gs-status", ".gs-who")]
    pages = printed(page)[1]
    assert {"Expired" in each for each in (*texts, page.title(), *pages)} == {has_ended}
    assert ("Current" in " ".join(pages)) != has_ended
    assert "</script> & more" in pages[1][:300]
    page.goto(f"{root}compare/?p=ending")
    assert ("Expired" in page.inner_text(".gs-scroll table")) == has_ended


def test_the_example_sites_sheet_has_its_code(site, serve, visit):
    pdf, _ = printed(visit(f"{serve(site)}products/pf-1/"))
    assert scanned(pdf) == ["https://example.org/products/pf-1/"]


def test_the_logo_and_a_flow_chart_are_shown_as_pictures(root, visit):
    page = visit(f"{root}products/pf-1/")
    page.locator("#attachments").scroll_into_view_if_needed()
    page.wait_for_function("document.querySelector('#attachments img').naturalWidth > 0")
    assert re.search("chart.*: Our route", page.inner_text("#attachments"))
    page.emulate_media(media="print")
    assert page.locator(".gs-publisher img").evaluate("x => x.naturalWidth * x.offsetWidth") > 0


def test_without_a_site_url_the_sheet_has_the_browsers_address_and_no_code(tmp_path, serve, visit):
    site = build_here(small_catalogue(tmp_path, "pf-1"))
    address = f"{serve(site)}products/pf-1/"
    pdf, (sheet, *_) = printed(visit(f"{address}?from=list#verdict"))
    assert f"{address} " in sheet
    assert scanned(pdf) == []
