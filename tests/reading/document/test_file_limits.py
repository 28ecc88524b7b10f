"""What a file may hold, at each limit and just past it."""

import pytest

from greensheet.catalogue.records import assess_file
from helpers.records import read, record, shipped_rules, with_entry, with_inventory

HEAD_NODES = 19  # in the six lines of `record()`, with the root


@pytest.mark.parametrize(("size", "codes"), [(2**20, []), (2**20 + 1, ["too-large"])])
def test_size(tmp_path, size, codes):
    path = tmp_path / "large.yaml"
    path.write_bytes(record().encode().ljust(size, b"#"))
    _, document = assess_file(path, shipped_rules())
    assert [p.code for p in document.problems if p.severity != "note"] == codes


@pytest.mark.parametrize(
    ("levels", "code"), [(32, "wrong-type"), (33, "too-deep"), (100_000, "too-deep")]
)
def test_depth(levels, code):
    lists = levels - 1  # under the root
    assert read(record(model="[" * lists + "x" + "]" * lists)).codes == [code]
    assert read(record("model:\n  " + "- " * lists + "x")).codes == [code]


def test_depth_counts_through_aliases():
    twenty = "[" * 20 + "{}" + "]" * 20
    text = record(model="&a " + twenty.format("x"), description=twenty.format("*a"))
    assert read(text).codes == ["too-deep"]


@pytest.mark.parametrize(("nodes", "codes"), [(100_000, []), (100_001, ["too-large"])])
def test_nodes(nodes, codes):
    items = nodes - HEAD_NODES - 4
    assert read(record("lca:\n  improvements:\n" + "  - x\n" * items)).codes == codes


@pytest.mark.parametrize("level", ["[{0}, {0}, {0}]", "{{<<: [{0}, {0}, {0}]}}"])
def test_aliases_count_as_what_they_stand_for(level):
    lines = (f"k{n}: &k{n} {level.format(f'*k{n - 1}')}\n" for n in range(1, 25))
    assert read(record("k0: &k0 {a: b}\n" + "".join(lines))).codes == ["too-large"]


def test_aliases_may_not_multiply_a_long_text():
    text = record(f"lca: {{improvements: [&a {'x' * 500_000}{', *a' * 8}]}}")
    assert read(text).codes == ["too-large"]


def test_anchors_and_merge_keys_work():
    body = """
indicators:
  so2_rolling: &monitored {value: 0.03, evidence: &report Monitoring}
  nox_rolling: {<<: *monitored, value: 0.2}
  particulate_rolling: {<<: [{value: 0.02}, *monitored]}
  film_mass: {value: 0.4, evidence: *report}
"""
    rows = read(record(body)).product["indicators"]
    assert {key: (row["status"], row["value"]) for key, row in rows.items() if row["evidence"]} == {
        "so2_rolling": ("pass", 0.03),
        "nox_rolling": ("fail", 0.2),
        "particulate_rolling": ("pass", 0.02),
        "film_mass": ("pass", 0.4),
    }


@pytest.mark.parametrize(
    ("inside", "past"),
    [
        ("9" * 30, "9" * 31),
        ("0." + "1" * 30, "0." + "1" * 31),
        ("1e40", "1e41"),
        ("9.9e40", "10e40"),
        ("1e-40", "1e-41"),
        ("0." + "0" * 39 + "1", "0." + "0" * 40 + "1"),
        ("0", "0e" + "9" * 100),
        ("1", "9" * 500_000),
    ],
    ids=lambda text: text[:8],
)
def test_digits_and_exponent(inside, past):
    row = with_entry("film_mass", f"value: {inside}").product["indicators"]["film_mass"]
    assert row["value"] == float(inside)
    found = with_entry("film_mass", f"value: {past}")
    assert found.codes == ["number-too-long"]
    assert len(found.said("number-too-long")[0]) < 200


def test_the_thirtieth_digit_decides():
    found = with_entry("so2_rolling", f"value: 0.05{'0' * 28}1", "evidence: R")
    assert found.product["indicators"]["so2_rolling"]["status"] == "fail"


def test_only_a_thousand_problems_are_listed():
    found = read(record("".join(f"key{n}: 1\n" for n in range(1500))))
    assert (len(found.faults), len(found.said("too-many"))) == (1000, 1)


@pytest.mark.parametrize(
    ("last", "code"),
    [("emits: CO2, amount: lots", "not-a-number"), ("emits: C02, amount: 1", "unknown-substance")],
)
def test_a_flood_of_notes_hides_no_error_or_warning(last, code):
    assert with_inventory(*["emits: Xyz, amount: 1"] * 1100, last).codes == [code]
