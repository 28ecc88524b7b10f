"""Each doubt says what was probably meant, and a confirmation is published with it."""

import pytest

from helpers.records import FURNITURE, SLAB, TINPLATE, read, record, with_entry


@pytest.mark.parametrize(
    ("standard", "row", "entry", "confusion", "meant"),
    [
        (SLAB, "water_reuse", "value: 0.98", "a fraction were typed for a percentage", "98 %"),
        (SLAB, "stainless_share", "value: 85", "% were typed for t/t", "0.85 t/t"),
        (SLAB, "noise_day", "value: 530", "its decimal point had slipped", "53 dB(A)"),
        (
            SLAB,
            "water_intake",
            "inputs: {intake: 2.8, output: 20000}",
            "an amount lacked its 万 (ten thousand)",
            "1.4 m³/t",
        ),
        (TINPLATE, "energy_plating", "value: 0.06", "tce were typed for kgce", "60 kgce/t"),
        (TINPLATE, "energy_plating", "value: 1.5", "GJ were typed for kgce", "51.18 kgce/t"),
        (TINPLATE, "chromic_mist", "value: 42", "µg were typed for mg", "0.042 mg/m³"),
        (TINPLATE, "tin_ingot_pb", "value: 90", "ppm were typed for %", "0.009 %"),
        (TINPLATE, "coating_pb", "value: 0.012", "% were typed for µg/g", "120 µg/g"),
        (FURNITURE, "so2_rolling", "value: 0.00006", "t were typed for kg", "0.06 kg/t"),
    ],
)
def test_the_confusion_and_the_likely_figure_are_named(standard, row, entry, confusion, meant):
    (doubt,) = with_entry(row, entry, standard=standard).product["doubts"]
    assert (doubt["subject"], doubt["confirmed"]) == (row, None)
    assert doubt["message"]["en"].endswith(f"as if {confusion}. Is it {meant}?")


def test_a_confirmed_doubt_stays_in_the_data_with_its_reason():
    body = (
        "indicators: {water_reuse: {value: 2}}\nconfirmed: {water_reuse: It cools with sea water}"
    )
    outcome = read(record(body, SLAB))
    (doubt,) = outcome.product["doubts"]
    assert (doubt["confirmed"]["en"], outcome.faults) == ("It cools with sea water", [])


@pytest.mark.parametrize(("name", "codes"), [("record", ["doubt-unnamed-product"]), ("Record", [])])
def test_a_files_name_for_the_products_is_a_blank_records(name, codes):
    assert read(record(standard=SLAB, name=name)).codes == codes
