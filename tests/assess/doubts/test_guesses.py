"""Each doubt says what was probably meant, and a confirmation is published with it."""

import pytest

from helpers.records import SLAB, TINPLATE, read, record, with_entry


@pytest.mark.parametrize(
    ("standard", "row", "typed", "question"),
    [
        (SLAB, "water_reuse", "0.98", "0.98 % is far below the usual 10 to 100. Is it 98 %?"),
        (SLAB, "stainless_share", "85", "Is it 0.85 t/t?"),
        (TINPLATE, "energy_plating", "0.06", "Is it 60 kgce/t?"),
        (TINPLATE, "chromic_mist", "42", "Is it 0.042 mg/m³?"),
        (TINPLATE, "tin_ingot_pb", "90", "Is it 0.009 %?"),
    ],
)
def test_the_likely_figure_is_named(standard, row, typed, question):
    (doubt,) = with_entry(row, f"value: {typed}", standard=standard).product["doubts"]
    assert (doubt["subject"], doubt["confirmed"]) == (row, None)
    assert doubt["message"]["en"].endswith(question)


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
