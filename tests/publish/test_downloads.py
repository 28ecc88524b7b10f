"""The list as a workbook, and its filtered rows as CSV."""

import csv
import json

import openpyxl
import pytest
from playwright.sync_api import expect

from helpers.sites import add_record, build_here, example, served, small_catalogue, write

pytestmark = pytest.mark.slow
CODE = "910000001234560002"  # invented, and all digits
VERIFIED = {"by": "Example Testing", "url": "https://example.org/cf.pdf"}
CLIMATE = "Climate change (kg CO₂ eq/t)"


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = small_catalogue(tmp_path_factory.mktemp("list"), site_url="https://example.org/gs/")
    write(folder, "docs/index.md", "# Register\n")
    base = example("pf-1")

    def declaring(amount, **more):
        report = base["lca"]["report"] | {"url": "https://example.org/report.pdf"}
        return {"lca": {"report": report, "results": {"climate_change": amount}} | more}

    producer = {"name": "Example Coded Steel", "credit_code": CODE}
    records = {
        "claimed": {"name": "=1+1", "model": "3-4", "producer": producer} | declaring("900"),
        "checked": {"name": "Checked", "model": "C"} | declaring("2345", verified=VERIFIED),
        "gone": {"name": "Gone", "withdrawn": {"date": "2026-05-02", "reason": "Recalled"}},
    }
    for name, changes in records.items():
        add_record(folder, name, base | changes)
    return build_here(folder, strict=False)


def sheet_rows(path):
    headings, *rows = openpyxl.load_workbook(path, data_only=True).active.values
    return {row[0]: dict(zip(headings, row, strict=True)) for row in rows}


def test_the_workbook_has_the_current_products_as_the_list_shows_them(built):
    rows = sheet_rows(built / "products.xlsx")
    assert set(rows) == {"=1+1", "Checked"}
    claimed, checked = rows["=1+1"], rows["Checked"]
    assert (claimed["Credit code"], claimed["Model"]) == (CODE, "3-4")
    impacts = json.loads((built / "api/v1/products/claimed.json").read_bytes())["impacts"]
    assert claimed[CLIMATE] == "{low:,.0f} to {high:,.0f}".format(
        **impacts["climate_change"]["typical"]
    )
    assert claimed[f"{CLIMATE}, own figure"] == "900, declared"
    assert claimed["Footprint verified by"] is None
    assert checked[CLIMATE] == "2,350, declared"
    assert checked[f"{CLIMATE}, upper end for ranking"] == 2350
    assert checked["Footprint verified by"] == VERIFIED["by"]


def test_each_language_has_its_words_and_links(built):
    checked = sheet_rows(built / "zh/products.xlsx")["Checked"]
    assert (checked["状态"], checked["网页"]) == (
        "现行",
        "https://example.org/gs/zh/products/checked/",
    )
    cells = (
        cell for row in openpyxl.load_workbook(built / "zh/products.xlsx").active for cell in row
    )
    assert {cell.value[:11] for cell in cells if cell.data_type == "f"} == {"=HYPERLINK("}


def test_the_list_downloads_its_filtered_rows_with_the_workbooks_columns(built, visit):
    def downloaded():
        with page.expect_download() as download:
            page.click("[name=csv]")
        with download.value.path().open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))

    with served(built) as root:
        page = visit(f"{root}products/?q=coded")
        (claimed,) = downloaded()
        assert (claimed["Product"], claimed["Credit code"]) == ("'=1+1", f'="{CODE}"')
        assert claimed[f"{CLIMATE}, own figure"] == "900, declared"
        page.fill(".gs-filters [name=q]", "")
        page.check("[name=verified]")
        expect(page.locator(".gs-list .gs-verified")).to_have_count(1)
        (checked,) = downloaded()
    assert checked.pop("Web page") == f"{root}products/checked/"
    in_workbook = sheet_rows(built / "products.xlsx")["Checked"]
    del in_workbook["Web page"], in_workbook[f"{CLIMATE}, upper end for ranking"]
    assert checked == {heading: str(cell or "") for heading, cell in in_workbook.items()}


def test_an_unverified_figure_is_shown_beside_its_range_and_gains_nothing(built, visit):
    with served(built) as root:
        page = visit(f"{root}products/?sort=climate_change")
        expect(page.locator(".gs-list .gs-name")).to_have_text(["Checked", "=1+1"])
        expect(page.locator(".gs-own")).to_have_text(["own figure: 900, declared"])
        page.goto(f"{root}compare/?p=claimed,checked")
        cells = page.locator("tr", has=page.locator("th", has_text="Climate change")).locator("td")
        expect(cells).to_contain_text(["own figure: 900, declared", "verified"])
        expect(cells.locator(".gs-best")).to_have_count(0)
