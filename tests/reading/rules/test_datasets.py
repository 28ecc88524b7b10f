"""The shipped datasets, files of several, and chains that cannot be followed."""

import pytest

from greensheet.model.fraction import Fraction
from greensheet.wording.language import ENGLISH
from helpers.datasets import rules_with
from helpers.records import shipped_rules, with_entry, with_inventory

RESULT = "impacts: {climate_change: 2 kg CO2 eq}"


def using(dataset, amount=1):
    return f"uses: [{{uses: Ore, amount: {amount} t, dataset: {dataset}}}]"


def test_every_shipped_dataset_says_what_it_is_in_both_languages():
    datasets = shipped_rules().library.datasets.values()
    assert len(datasets) == 66
    for each in datasets:
        texts = (each.name, each.source, each.checked, each.region, each.purposes[0])
        assert all(text.versions.keys() == {"en", "zh"} for text in texts), each.id
        assert each.year
        assert each.impacts.keys() == {"climate_change"}
        assert each.reaches_cradle != each.id.startswith("grid-co2-")
    for code in ("en", "zh"):
        assert len({each.name.get(code) for each in datasets}) == len(datasets)


@pytest.mark.parametrize(
    ("dataset", "unit", "result"),
    [
        ("grid-co2-national-2023", "kWh", "0.5306"),
        ("grid-co2-shaanxi-2023", "kWh", "0.6335"),
        ("grid-co2-shanxi-2023", "kWh", "0.6634"),
        ("lime-cn", "t", "1190"),
        ("tap-water-cn", "t", "0.168"),
        ("truck-diesel-30t-cn", "t*km", "0.078"),
    ],
)
def test_figures_from_the_sources(dataset, unit, result):
    found = shipped_rules().library.datasets[dataset]
    assert (found.unit, found.impacts["climate_change"][0]) == (unit, Fraction(result))


def test_a_row_takes_what_it_lacks_from_the_top_and_gives_way_to_a_file(tmp_path):
    rows = (
        f"a: {{name: A, {RESULT}}}, b: {{name: B, year: 2020, {RESULT}}}, c: {{name: C, {RESULT}}}"
    )
    rules = rules_with(
        tmp_path, table=f"year: 2024\nunit: t\ndatasets: {{{rows}}}", c=f"unit: kg\n{RESULT}"
    )
    found = {key: (each.year, each.unit) for key, each in rules.library.datasets.items()}
    assert found == {"a": (2024, "t"), "b": (2020, "t"), "c": (None, "kg")}
    assert [(each.code, each.severity) for each in rules.problems] == [("dataset-replaced", "note")]


def test_a_loop_is_an_error_that_names_it(tmp_path):
    files = {name: f"unit: t\n{using(other)}" for name, other in ("ab", "bc", "cb")}
    rules = rules_with(tmp_path, **files)
    (loop,) = (each for each in rules.problems if each.code == "dataset-loop")
    assert "b → c → b" in ENGLISH.say(loop.message)
    assert with_inventory("uses: Ore, amount: 1, dataset: a", rules=rules).codes == [
        "broken-dataset"
    ]


@pytest.mark.parametrize(
    ("files", "code"),
    [
        ({"a": f"unit: t\n{using('a')}"}, "dataset-loop"),
        ({"a": f"unit: t\n{using('z')}"}, "unknown-dataset"),
        ({"a": f"unit: t\n{using('b')}", "b": f"unit: kWh\n{RESULT}"}, "wrong-unit"),
        ({"a": f"unit: t\n{using('b')}", "b": f"unit: t\nfor: [Tin]\n{RESULT}"}, "dataset-purpose"),
        ({"a": "unit: t\nimpacts: {climate_change: 2}"}, "no-unit"),
        ({"a": f"datasets: {{b: {{name: B, {RESULT}}}}}"}, "required"),
        ({"a": "unit: t\ndatasets: {b: {name: B}}"}, "required"),
        ({"a": f"unit: t\ndatasets: {{a/b: {{name: B, {RESULT}}}}}"}, "unsafe-id"),
        (dict.fromkeys("ab", f"unit: t\ndatasets: {{c: {{name: C, {RESULT}}}}}"), "defined-twice"),
        (
            {"a": f"unit: t\n{using('b', 1e30)}", "b": f"unit: t\n{using('c', 1e30)}"}
            | {"c": f"unit: t\n{RESULT}"},
            "dataset-chain",
        ),
    ],
)
def test_a_faulty_dataset_draws_one_problem(tmp_path, files, code):
    assert [each.code for each in rules_with(tmp_path, **files).problems] == [code]


def test_a_very_long_chain_is_refused(tmp_path):
    rows = "".join(f"  d{n}: {{name: D{n}, {using(f'd{n + 1}')}}}\n" for n in range(400))
    rules = rules_with(tmp_path, a=f"unit: t\ndatasets:\n{rows}  d400: {{name: E, {RESULT}}}")
    assert {each.code for each in rules.problems} == {"dataset-chain"}


def test_flows_with_no_mass_are_kept_and_not_counted(tmp_path):
    flows = "flows: [{emits: 废水, amount: 2 m3}, {emits: Radon-222, amount: 5 kBq}]"
    rules = rules_with(tmp_path, a=f"unit: t\n{flows}\nnot_counted: [{{name: Slag, amount: 3}}]")
    dataset = rules.library.datasets["a"]
    assert [each.amount for each in dataset.not_counted] == ["2 m3", "5 kBq", "3"]
    assert dataset.flows == ()


def test_argon_needs_the_record_s_own_coefficient():
    def with_argon(more):
        consumed = f"[{{carrier: 氩气, amount: 50 m3{more}}}]"
        inputs = f"inputs: {{consumed: {consumed}, recovered: 0, output: 1}}"
        return with_entry("energy_plating", inputs, standard="ybt-4951-2021")

    assert with_argon("").codes == ["no-coefficient"]
    own = with_argon(", coefficient: 0.36 kgce/m3")
    assert own.product["indicators"]["energy_plating"]["value"] == 18


def test_a_catalogue_s_own_argon_stands_before_one_with_no_coefficient(tmp_path):
    bare = "carriers: {argon: {name: 氩气, unit: m3}}"
    own = "carriers: {argon: {name: 氩气, unit: m3, kgce: 0.36}}"
    rules = rules_with(tmp_path, a=bare, b=own, c=bare)
    assert (rules.problems, rules.library.carriers["argon"].kgce) == ([], Fraction("0.36"))
