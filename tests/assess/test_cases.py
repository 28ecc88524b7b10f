"""Runs the cases in tests/cases/, and the invented standard in tests/data/sixth/.

A case file is a list of groups. A group has `given`, part of a record, and `cases`. A case has:

    case        what it shows
    expect      part of the result; keys left out are not compared
    error_at    in place of expect: the record is refused at this key, or at one of these keys
    warnings    the codes of the warnings it draws; left out, it draws none
    notes       codes that are among its notes (true) or not (false)
    row, entry  an indicator and what the record says of it; expect is then part of that row.
                The group may name the row for all its cases

Any other key is merged into the record, where null takes a key away.
"""

from pathlib import Path

import pytest

import greensheet
from helpers.yaml_files import as_data, as_yaml

TESTS = Path(__file__).parents[1]
HEAD = {"format": 1, "example": True, "producer": {"name": "Mill"}, "year": 2025}
CASE_KEYS = {"case", "expect", "error_at", "warnings", "notes", "row", "entry"}


def merged(record, changes):
    result = dict(record)
    for key, change in changes.items():
        if change is None:
            del result[key]
        elif isinstance(change, dict):
            before = result.get(key)
            result[key] = merged(before if isinstance(before, dict) else {}, change)
        else:
            result[key] = change
    return result


def read_cases():
    for path in sorted((TESTS / "cases").glob("*.yaml")):
        for group in as_data(path.read_text(encoding="utf-8")):
            for case in group["cases"]:
                row = case.get("row", group.get("row"))
                changes = {key: value for key, value in case.items() if key not in CASE_KEYS}
                if "entry" in case:
                    changes["indicators"] = {row: case["entry"]}
                record = merged(merged(HEAD, group["given"]), changes)
                title = f"{path.stem}: {record['standard']}: {case['case']}"
                yield {**case, "row": row, "record": record, "title": title}


CASES = {f"case-{number}": case for number, case in enumerate(read_cases())}


def cases(refused):
    return [
        pytest.param(name, id=case["title"])
        for name, case in CASES.items()
        if ("error_at" in case) == refused
    ]


def text_of(name):
    """Each case is a site of its own, so that they do not conflict."""
    record = merged(CASES[name]["record"], {"producer": {"site": name}})
    return as_yaml({"name": name.title(), **record}, sort_keys=False)


def part_of(result, expected):
    """The result, cut down to the keys that are expected."""
    if isinstance(expected, dict) and isinstance(result, dict):
        return {key: part_of(result[key], expected[key]) for key in expected}
    return result


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cases")
    for name in CASES:
        (folder / f"{name}.yaml").write_text(text_of(name), encoding="utf-8")
    return greensheet.check(*folder.iterdir(), root=TESTS.parent)


def problems(results, name, severity):
    return [
        problem
        for problem in results["problems"]
        if problem["file"].endswith(f"{name}.yaml") and problem["severity"] == severity
    ]


@pytest.mark.parametrize("name", cases(refused=False))
def test_case(results, name):
    case = CASES[name]
    assert problems(results, name, "error") == []
    assert [p["code"] for p in problems(results, name, "warning")] == case.get("warnings", [])
    notes = {note["code"] for note in problems(results, name, "note")}
    assert {code: code in notes for code in case.get("notes", {})} == case.get("notes", {})
    (product,) = (product for product in results["products"] if product["id"] == name)
    result = product["indicators"][case["row"]] if case["row"] else product
    assert case.keys() & {"expect", "notes"}
    assert part_of(result, case.get("expect", {})) == case.get("expect", {})


@pytest.mark.parametrize("name", cases(refused=True))
def test_refused_case(results, name):
    keys = CASES[name]["error_at"]
    errors = problems(results, name, "error")
    assert len(errors) == 1
    lines = text_of(name).splitlines()[: errors[0]["line"]]
    key = next(line for line in reversed(lines) if ":" in line).strip().partition(":")[0]
    assert key in ([keys] if isinstance(keys, str) else keys)
    assert name not in {product["id"] for product in results["products"]}


@pytest.fixture(scope="module")
def sixth():
    results = greensheet.check(root=TESTS / "data" / "sixth")
    assert [p for p in results["problems"] if p["severity"] != "note"] == []
    return {product["id"]: product for product in results["products"]}


def statuses(rows):
    return {row: result["status"] for row, result in rows.items()}


def test_a_standard_from_another_industry_gives_verdicts(sixth):
    verdicts = {name: product["verdict"] for name, product in sixth.items()}
    assert verdicts == {"floor-tile": "conforms", "wall-tile": "fails"}


def test_its_rows_follow_its_own_facts(sixth):
    assert statuses(sixth["floor-tile"]["requirements"]) == {
        "quarry": "pass",
        "glaze": "not_applicable",
        "take_back": "missing",
    }
    assert statuses(sixth["floor-tile"]["indicators"]) == {
        "recycled_content": "pass",
        "firing_heat": "pass",
        "lead_release": "not_applicable",
        "absorption": "pass",
        "frost": "pass",
    }
    assert statuses(sixth["wall-tile"]["indicators"]) == {
        "recycled_content": "missing",
        "firing_heat": "fail",
        "lead_release": "undecided",
        "absorption": "fail",
        "frost": "not_applicable",
    }


def test_its_limits_and_formulas_are_its_own(sixth):
    floor, wall = (sixth[name]["indicators"] for name in ("floor-tile", "wall-tile"))
    # 9 TJ over 125,000 m2, against 30 + 5 * 10 mm.
    assert (floor["firing_heat"]["value"], floor["firing_heat"]["max"]) == (72, 80)
    assert (wall["firing_heat"]["value"], wall["firing_heat"]["max"]) == (66, 65)
    assert wall["absorption"]["value"] == 21  # the worst sample for a range


def test_its_impact_category_stages_and_functional_unit_are_its_own(sixth):
    impacts = sixth["floor-tile"]["impacts"]
    assert list(impacts) == ["smog"]
    # Per m2: 2,500 kg NOx over 125,000 m2 at 0.5 and 0.1 kg CO at 0.04, then 4 g NOx.
    assert impacts["smog"]["by_stage"] == {"production": 0.014, "laying": 0.002}
    assert impacts["smog"]["total"] == 0.016
