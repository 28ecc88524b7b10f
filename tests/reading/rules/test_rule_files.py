"""Standards and datasets are checked too, and a broken one gives no verdict."""

import pytest

from greensheet.catalogue.rules import Rules
from helpers.records import Outcome, changed, paper_record, paper_standard, read, write

FACTS = "  bleached: {type: boolean, name: Bleached}\n"
SHARE = "  share: {type: number, name: Share, min: 0, max: 100}\n"
LIME = "format: 1\nname: Lime\nsource: Invented\nunit: t\nflows:\n  - {emits: CO2, amount: 1 t}\n"
USING_LIME = paper_record() + "    - {stage: production, uses: Lime, amount: 50, dataset: lime}\n"


def load(folder, standard=None, dataset=LIME):
    write(folder / "content/standards/example-paper.yaml", standard or paper_standard())
    write(folder / "content/datasets/lime.yaml", dataset)
    rules = Rules(folder)
    rules.all_standards()
    return rules, Outcome(None, rules.problems).faults


def with_facts(facts, standard=None):
    return changed(standard or paper_standard(), FACTS, FACTS + facts)


@pytest.mark.parametrize(
    ("old", "new", "code", "at"),
    [
        ("applies: bleached", "applies: bleachd", "unknown-name", "bleachd"),
        ("== 'virgin'", "== 'virgn'", "unknown-choice", "pulp =="),
        ("== 'virgin'", "== virgin", "bad-expression", "pulp =="),
        ("== 'virgin'", "== 'virgin' or 'recycled'", "bad-expression", "pulp =="),
        ("applies: bleached", "applies: pulp", "bad-expression", "pulp"),
        ("pulp == 'virgin'", "bleached", "overlapping-cases", "- {applies: bleached"),
        ("applies: pulp == 'virgin', ", "", "overlapping-cases", "- {max: 20"),
        ("applies: bleached", "applies: ", "blank", "applies"),
        ("max: 20", "max: ", "blank", "max"),
        ("max: 20", "max: 2-9", "bad-expression", "2-9"),
        ("max: 20", "max: 10²", "bad-expression", "10²"),
        ("max: 20", "max: 20 L/t", "bad-expression", "20 L/t"),
        ("max: 20", "max: 1,200", "ambiguous-comma", ",200"),
        ("max: 20", "max: len(pulp)", "bad-expression", "len"),
        ("max: 20", "max: 1 / 0", "zero-divisor", "- {applies"),
        ("max: 20", "min: 21, max: 20", "empty-range", "- {applies"),
        ("max: 20", "max: 20, max: 30", "duplicate-key", "max: 30"),
        ("max: 20", "max: 20, attested: Fine", "bad-case", "{applies"),
        ("attested: No elemental chlorine is used.", "max: 1", "bad-case", "{applies"),
        ("attested: No", "footnotes: [a], attested: No", "unknown-footnote", "a]"),
        ('{clause: "5.1", name', "{name", "required", "a:"),
        ("group: resource", "group: resources", "unknown-group", "resources"),
        ("stage: production", "stage: use", "unknown-stage", "use"),
        ("formula: water", "formula: waters", "unknown-formula", "waters"),
        ("intake / output", "intake / 2", "unused-input", "intake / 2"),
        ("unit: m3/t", "unit: m3/ton", "ambiguous-unit", "m3/ton"),
        ("unit: m3,", "unit: m3, carriers: true,", "wrong-unit", "intake:"),
        ("type: boolean", "type: boolean, options: {a: A}", "options", "bleached:"),
        ("water_intake:", "Water-Intake:", "bad-id", "Water-Intake"),
        ("rule: mean", "rule: median", "unknown-choice", "median"),
        ("amount: 1 t", "amount: 0 t", "functional-unit", "0 t"),
        ("CH4: 25", "CH4: 25, Methane: 28", "defined-twice", "28"),
        ("CH4: 25", "CH4: high", "not-a-number", "high"),
    ],
)
def test_a_fault_in_a_standard_is_located_and_stops_its_records(tmp_path, old, new, code, at):
    rules, faults = load(tmp_path, changed(paper_standard(), old, new))
    assert [(found, place[: len(at)]) for found, place in faults] == [(code, at)]
    found = read(paper_record(), rules)
    assert (found.assessment, found.codes) == (None, ["broken-standard"])


@pytest.mark.parametrize(("second", "codes"), [(">", []), (">=", ["overlapping-cases"])])
def test_cases_that_overlap_at_one_number(tmp_path, second, codes):
    text = changed(with_facts(SHARE), "pulp == 'virgin'", "share <= 37.5")
    _, faults = load(tmp_path, changed(text, "pulp == 'recycled'", f"share {second} 37.5"))
    assert [code for code, _ in faults] == codes


@pytest.mark.parametrize(("guard", "codes"), [("bleached and ", []), ("", ["absent-fact"])])
def test_a_fact_is_used_only_where_it_is_asked(tmp_path, guard, codes):
    text = with_facts("  chlorine: {type: boolean, name: Chlorine, when: bleached}\n")
    _, faults = load(tmp_path, changed(text, "applies: bleached", f"applies: {guard}chlorine"))
    assert [code for code, _ in faults] == codes


RARE = "1 / (3 * share - 21.3) > 0"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("pulp == 'virgin'", "3 * share == 21.3"),
        ("applies: bleached", f"applies: {RARE}"),
        (SHARE, f"{SHARE}  extra: {{type: boolean, name: Extra, when: {RARE}}}\n"),
        (
            "groups:",
            f"constraints: [{{must: {RARE}, fact: share, clause: 1, message: M}}]\ngroups:",
        ),
        ("groups:", f"routes: {{rare: {{name: Rare, when: {RARE}}}}}\ngroups:"),
    ],
    ids=["overlap", "case", "fact", "constraint", "route"],
)
def test_a_fault_that_only_one_record_meets_stops_that_record(tmp_path, old, new):
    rules, faults = load(tmp_path, changed(with_facts(SHARE), old, new))
    found = read(changed(paper_record(), "bleached: false", "bleached: false, share: 7.1"), rules)
    assert (faults, found.assessment, found.codes) == ([], None, ["broken-standard"])


def test_a_name_that_two_choices_share_chooses_neither(tmp_path):
    text = paper_standard().replace("Virgin fibre", "Fibre").replace("Recycled fibre", "Fibre")
    found = read(changed(paper_record(), "pulp: recycled", "pulp: Fibre"), load(tmp_path, text)[0])
    assert found.faults == [("unknown-choice", "Fibre, bleached: false}")]


def test_a_misspelt_factor_draws_a_warning(tmp_path):
    _, faults = load(tmp_path, changed(paper_standard(), "{CO2: 1", "{C02: 1"))
    assert [code for code, _ in faults] == ["unknown-substance"]


@pytest.mark.parametrize(
    ("old", "new", "code", "at"),
    [
        ("source: Invented\n", "", "required", "format"),
        ("unit: t\n", "", "required", "format"),
        ("unit: t", "unit: ton", "ambiguous-unit", "ton"),
        ("unit: t", "unit: 1 t", "wrong-unit", "1 t"),
        ("unit: t", "unit：t", "wide-colon", "：t"),
        ("amount: 1 t", "amount: ", "blank", "amount"),
        ("amount: 1 t", "amount: 1 kWh", "wrong-unit", "1 kWh"),
        ("amount: 1 t", "amount: <1", "bound-not-allowed", "<1"),
        ("CO2", "co", "ambiguous-substance", "co"),
        ("flows:", "carriers: {peat: {name: Peat, unit: kg, kgce: -1}}\nflows:", "negative", "-1"),
    ],
)
def test_a_fault_in_a_dataset_is_located_and_stops_only_its_users(tmp_path, old, new, code, at):
    rules, faults = load(tmp_path, dataset=changed(LIME, old, new))
    assert [(found, place[: len(at)]) for found, place in faults] == [(code, at)]
    assert read(USING_LIME, rules).codes == ["broken-dataset"]
    assert read(paper_record(), rules).product["verdict"] == "conforms"


@pytest.mark.parametrize(("unit", "codes"), [("kgCO₂e", []), ("kg SO2 eq", ["dataset-unit"])])
def test_a_characterised_result_replaces_the_flows_if_its_unit_fits(tmp_path, unit, codes):
    results = f"impacts: {{climate_change: {{amount: 1200, unit: {unit}}}}}\n"
    found = read(USING_LIME, load(tmp_path, dataset=LIME + results)[0])
    assert found.codes == codes
    assert codes or found.product["impacts"]["climate_change"]["total"] == 60 + 540 + 0.05 * 1200


def test_a_dataset_adds_substances_to_the_vocabulary(tmp_path):
    names = "substances: {AOX: {name: Halogens, aliases: [可吸附卤素], to: water}}\n"
    text = paper_record() + "    - {stage: production, emits: 可吸附卤素, amount: 2}\n"
    (flow,) = read(text, load(tmp_path, dataset=LIME + names)[0]).product["uncharacterised"]
    assert (flow["substance"], flow["to"], flow["kg"]) == ("AOX", "water", 2)
