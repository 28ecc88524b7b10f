"""`greensheet dataset` on invented EPDs of a tonne of ferrochrome."""

import json

import pytest

from helpers.exports import amounts, epd, imported, refusal
from helpers.sites import write
from helpers.support import greensheet, make_catalogue

GWP = ("77e416eb-a363-4258-a04e-171d843a6460", "Globales Erwärmungspotenzial", "kg CO2-Äqv.")
AP = ("b4274add-93b7-4905-a5e4-2e878c4e4216", "Versauerungspotenzial", "kg SO2-Äqv.")
EP = ("f58827d0-b407-4ec6-be75-8b69efb98a0f", "Eutrophierungspotenzial", "kg Phosphat-Äqv.")
SECOND_AMENDMENT = [
    ("", "Global Warming Potential - fossil fuels (GWP-fossil)", "kg CO2 eqv.", {"A1-A3": 4700}),
    ("", "Global Warming Potential - total (GWP-total)", "kg CO2 eqv.", {"A1-A3": 4800}),
    ("", "Global Warming Potential (GWP-GHG)", "kg CO2 eqv.", {"A1-A3": 4750}),
    ("", "Acidification potential, Accumulated Exceedance (AP)", "mol H+ eqv.", {"A1-A3": 30}),
    ("", "Eutrophication potential - freshwater (EP-freshwater)", "kg P eqv.", {"A1-A3": 2}),
]


def results(dataset):
    return {key: f"{each['amount']} {each['unit']}" for key, each in dataset["impacts"].items()}


@pytest.mark.parametrize(
    "modules",
    [
        {"A1-A3": 4800, "A4": 50, "C3": 20, "D": -900},
        {"A1": 4000, "A2": 300, "A3": 500, "A4": 50},
        {"A1": 4000, "A2": 300, "A3": 500, "A1-A3": 4800},
        {"A1–A2": 4300, "A3": 500},
        {"A1-A3": "", "A1": "4.0E3", "A2": 0, "A3": 800},
    ],
)
def test_modules_a1_to_a3_count_once_and_per_unit(tmp_path, modules):
    source = epd(tmp_path / "epd", (*GWP, modules), (*AP, {"A1-A3": 21}), (*EP, {"A1-A3": 1.5}))
    dataset, codes = imported(source)
    assert (dataset["unit"], dataset["boundary"], "uses" in dataset) == (
        "kg",
        "cradle_to_gate",
        False,
    )
    assert results(dataset) == {
        "climate_change": "4.8 kg CO2 eq",
        "acidification": "0.021 kg SO2 eq",
        "eutrophication": "0.0015 kg PO4 eq",
    }
    assert codes == ["flow-size"]


@pytest.mark.parametrize(
    "modules", [{"A1": 20, "A3": 1}, {"A1": 20, "A2": "ND", "A3": 1}, {"C4": 1}]
)
def test_a_module_that_is_not_declared_is_no_zero(tmp_path, modules):
    assert "A1 to A3" in refusal(epd(tmp_path / "alone", (*GWP, modules)))
    dataset, codes = imported(epd(tmp_path / "epd", (*GWP, {"A1-A3": 4800}), (*AP, modules)))
    assert list(dataset["impacts"]) == ["climate_change"]
    assert "no-modules" in codes


def test_the_highest_of_several_scenarios_is_taken(tmp_path):
    dataset, codes = imported(epd(tmp_path / "epd", (*GWP, {"A1-A3": 3000, "A1-A3 ": 4800})))
    assert (results(dataset), "scenarios" in codes) == ({"climate_change": "4.8 kg CO2 eq"}, True)


def test_gwp_total_is_taken_and_other_units_are_kept_as_they_are(tmp_path):
    dataset, codes = imported(epd(tmp_path / "epd", *SECOND_AMENDMENT))
    assert results(dataset) == {
        "climate_change": "4.8 kg CO2 eq",
        "acidification": "0.03 mol H+ eq",
        "eutrophication_freshwater": "0.002 kg P eq",
    }
    assert list(amounts(dataset["not_counted"], "name").values()) == [
        "4.7 kg CO2 eq",
        "4.75 kg CO2 eq",
    ]
    assert "no-result" in codes


def test_a_record_adds_only_the_results_that_convert(tmp_path):
    make_catalogue(tmp_path)
    source = epd(tmp_path / "epd", *SECOND_AMENDMENT)
    greensheet(tmp_path, "dataset", source, "-o", "content/datasets/fecr.yaml")
    write(
        tmp_path,
        "content/products/strip.yaml",
        """{format: 1, standard: ybt-4870-2020, name: Steel strip, producer: {name: Example Steel},
        year: 2025, facts: {processes: [blast_furnace, converter]}, lca: {inventory: [
        {stage: raw_materials, uses: Ferrochrome, amount: 250, dataset: fecr},
        {stage: production, emits: SO2, amount: 2}]}}""",
    )
    checked = greensheet(tmp_path, "check", "--format=json")
    impacts = json.loads(checked.stdout)["products"][0]["impacts"]
    assert checked.exit_code == 0
    assert (impacts["climate_change"]["total"], impacts["acidification"]["total"]) == (1200, 2)


def test_a_lone_file_needs_its_declared_unit_stated(tmp_path):
    source = epd(tmp_path / "epd", (*GWP, {"A1-A3": 4800}), flow_file=None)
    source = source.rename(tmp_path / "declaration.xml")
    assert '--per "1 t"' in refusal(source)
    assert greensheet(tmp_path, "dataset", source, "-o", "new.yaml", "--per=1").exit_code == 2
    dataset, _ = imported(source, "--per", "1 t")
    assert (dataset["unit"], results(dataset)) == ("t", {"climate_change": "4800 kg CO2 eq"})


@pytest.mark.parametrize(
    ("method", "unit", "expected"),
    [
        (GWP[:2], "kg CO_(2)-Äq.", "kg CO2 eq"),
        (GWP[:2], "kg CO2-ekvivalenter", "kg CO2 eq"),
        (("", "GWP"), "kg CO_(2)-Äq.", "kg CO2 eq"),
        (EP[:2], "kg (PO4)3- eq.", "kg PO4 eq"),
        (("", "EP"), "kg (PO4)3- eq.", "kg PO4 eq"),
        (("", "EP"), "kg PO_(4)^(3)-Äq.", "kg PO4 eq"),
        (AP[:2], "g SO2 eq", "g SO2 eq"),
        (AP[:2], "mol H+ eqv.", "mol H+ eq"),
    ],
)
def test_a_unit_is_known_however_it_is_spelt_and_keeps_its_size(tmp_path, method, unit, expected):
    dataset, _ = imported(epd(tmp_path / "epd", (*method, unit, {"A1-A3": 2000})))
    assert list(results(dataset).values()) == [f"2 {expected}"]


MASS, AREA = "93a60a56-a3c8-11da-a746-0800200b9a66", "93a60a56-a3c8-19da-a746-0800200c9a66"


def json_epd(folder, declared=(AREA, "qm"), others=(), materials=(), expires=None):
    """An EPD of 2 units of a panel, with 30 + 2 + 18 kg CO2 eq from cradle to gate."""
    name = [{"lang": "de"}, {"lang": "en", "value": "Example panel"}]
    measure = {"uuid": declared[0], "referenceUnit": declared[1], "referenceFlowProperty": True}
    line = {
        "dataSetInternalID": 7,
        "referenceToFlowDataSet": {"shortDescription": name},
        "meanAmount": 1.0,
        "flowProperties": [*others, measure | {"meanValue": 2.0}],
        "materialProperties": list(materials),
    }
    unit = {
        "name": "referenceToUnitGroupDataSet",
        "value": {"shortDescription": [{"value": GWP[2]}]},
    }
    modules = [{"module": m, "value": x} for m, x in (("A1", "30"), ("A2", 2), ("A3", "1.8E1"))]
    result = {
        "referenceToLCIAMethodDataSet": {"refObjectId": GWP[0]},
        "other": {"anies": [unit, *modules, {"module": "A4"}, {"module": "D", "value": "-9"}]},
    }
    dates = [{"name": "expirationDateOfEPD", "value": expires}]
    about = {
        "dataSetInformation": {"UUID": "dddddddd", "name": {"baseName": name}},
        "quantitativeReference": {"referenceToReferenceFlow": [7]},
        "time": {"referenceYear": 2024.0, "dataSetValidUntil": 2199, "other": {"anies": dates}},
    }
    process = {
        "processInformation": about,
        "exchanges": {"exchange": [line]},
        "LCIAResults": {"LCIAResult": [result]},
    }
    write(folder, "panel.json", json.dumps(process))
    return folder / "panel.json"


def test_the_json_form_is_listed_and_imported(tmp_path):
    source = json_epd(tmp_path)
    assert "Example panel" in greensheet(tmp_path, "dataset", source).stdout
    dataset, _ = imported(source)
    assert (dataset["name"], dataset["year"], dataset["unit"]) == ("Example panel", "2024", "m2")
    assert results(dataset) == {"climate_change": "25 kg CO2 eq"}
    assert "valid until 2199" in dataset["note"]["en"]
    assert "--per" not in dataset["note"]["en"]


@pytest.mark.parametrize(
    ("key", "unit"),
    [
        ("7e18d0ad-e78e-47a0-8e96-1c0a581902e2", "kg"),
        ("838aaa23-0117-11db-92e3-0800200c9a66", "m"),
        ("01846770-4cfe-4a25-8ad9-919d8d378345", "piece"),
    ],
)
def test_a_declared_unit_is_known_by_the_id_of_its_property(tmp_path, key, unit):
    assert imported(json_epd(tmp_path, (key, None)))[0]["unit"] == unit


@pytest.mark.parametrize(
    "stated",
    [
        {"others": [{"uuid": MASS, "meanValue": 25}]},
        {"materials": [{"name": "conversion factor [mass/declared unit]", "value": "12.5"}]},
        {
            "materials": [
                {"name": "gross density", "value": "9"},
                {"name": "grammage", "value": 12.5},
            ]
        },
    ],
)
def test_a_stated_mass_is_told_with_the_way_to_use_it(tmp_path, stated):
    note = imported(json_epd(tmp_path / "area", **stated))[0]["note"]["en"]
    assert "2 m2 as 25 kg" in note
    assert '--per "25 kg"' in note
    by_mass, _ = imported(json_epd(tmp_path / "mass", **stated), "--per", "25 kg")
    assert (by_mass["unit"], results(by_mass)) == ("kg", {"climate_change": "2 kg CO2 eq"})


@pytest.mark.parametrize(
    ("expires", "told"),
    [
        ("2198-05-08+02:00", "valid until 2198-05-08"),
        (1577836800000, "expired (2020-01-01)"),
        (1577833200000, "expired (2020-01-01)"),  # midnight in Berlin
    ],
)
def test_the_day_of_expiry_comes_before_the_year(tmp_path, expires, told):
    dataset, codes = imported(json_epd(tmp_path, expires=expires))
    assert told in dataset["note"]["en"]
    assert ("expired" in codes) == told.startswith("expired")
