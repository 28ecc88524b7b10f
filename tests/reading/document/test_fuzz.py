"""Any bytes give a result or located problems, never an exception and never silence."""

import json
import random
import re

import pytest

from greensheet.catalogue.rules import Rules
from greensheet.wording.language import LANGUAGES, Language
from greensheet.wording.terminal import problem_annotation, problem_text
from helpers.records import example, paper_record, paper_standard, read, write

SEEDS = [0, *(pytest.param(seed, marks=pytest.mark.slow) for seed in (1, 2, 3))]
SIGNS = [
    *"[]{}:,-#&*!|>?%@`'\"\t\n\r\\\0\x1b\x85\ufeff\u2028\u3000：，",
    *["- ", ": ", "\n  ", "---\n", "...\n", "&a ", "*a", "<<: ", "!!str ", "%TAG ", "? "],
]
VALUES = [
    *["", "~", "0", "-1", "1e40", "1e-40", "NaN", "007", "<0", '">0"', "≤1", "1,200", "ND", "是"],
    *["1 t", "0 t", "1 kWh", "1 t/t", "1 /", "1 kg/", "1 ton", "5 %", "1 tce", "Ⅱ", "2026/2/30"],
    *["[]", "{}", "[[]]", "[a]", "[1, 2]", "[~, x]", "[{}]", "[{a: }]", "{a: 1}", "{1: 1}"],
    *["{007: {a: 1}}", "{en: [a]}", "{zh: }", "{url: /}", "{url: a.pdf}", "{title: {a: }}", "*a"],
    *["&a x", "&a [x]", "&a {value: 1}", "{<<: *a}", "!x y", '"\\ud800"', '"\\0"', "|", ">", "{0}"],
    *["[{carrier: coke}]", "[{carrier: x, amount: 1 t, coefficient: 1 kgce/}]", "true", "co"],
    *["1/0", "a and", "not bleached", "pulp", "pulp == 1", "intake", "list", "number", "choice"],
]
ENTRY = re.compile(r"(\w+): ?(\{[^{}\n]*\}|\[[^][\n]*\]|[^,{}\n]*)")
DATASET = """\
format: 1
name: {en: Lime, zh: 石灰}
source: Invented
year: 2024
unit: t
flows:
  - {emits: CO2, amount: 1 t, to: air}
impacts:
  climate_change: {amount: 2, unit: kg CO2 eq}
carriers:
  peat: {name: Peat, aliases: [turf], unit: kg, kgce: 0.4, fossil: true}
substances:
  XY: {name: Example, aliases: [exemplar], to: water, toxic: true}
"""
USING_IT = """\
    - {stage: production, uses: peat, amount: 2 t, dataset: lime}
    - {stage: production, emits: exemplar, amount: 2}
"""


def mutated(text, rng):
    for _ in range(rng.choice([1, 1, 2, 4])):
        entries, lines = list(ENTRY.finditer(text)), text.splitlines(keepends=True)
        entry, other = rng.choices(entries, k=2)
        at, line = rng.randrange(len(text)), rng.randrange(len(lines))
        start, end, new = rng.choice(
            [
                (*entry.span(2), rng.choice(VALUES)),
                (*entry.span(2), rng.choice(VALUES)),
                (*entry.span(2), other[2]),
                (*entry.span(1), other[1]),
                (at, at + rng.choice([0, 1, 9]), rng.choice(SIGNS)),
                (len("".join(lines[:line])), len("".join(lines[: line + 1])), ""),
            ]
        )
        text = text[:start] + new + text[end:]
    return text


def damaged(text, rng):
    data = bytearray(text.encode(rng.choice(["utf-8", "utf-8-sig", "utf-16", "gb18030"])))
    for _ in range(rng.randint(0, 3)):
        data[rng.randrange(len(data))] = rng.randrange(256)
    noise = rng.randbytes(rng.randrange(40))
    return rng.choice([bytes(data), bytes(data[: rng.randrange(len(data))]), noise])


def assert_printable(problems):
    for problem in problems:
        assert min(problem.place[:2]) >= 1
        for language in map(Language, LANGUAGES):
            assert problem_text(problem, language).encode().count(b"\n") in (0, 2)
            assert b"\n" not in problem_annotation(problem, language).encode()


def has_error(problems):
    return any(problem.severity == "error" for problem in problems)


def assert_answered(source, rules=None):
    """True if it was valid."""
    found = read(source, rules)
    assert has_error(found.problems) == (found.assessment is None), source
    assert_printable(found.problems)
    if found.assessment:
        json.dumps(found.product, ensure_ascii=False, allow_nan=False).encode()
    return found.assessment is not None


@pytest.mark.parametrize("seed", SEEDS)
def test_any_bytes(seed):
    rng = random.Random(seed)
    assert {assert_answered(damaged(example("pf-2"), rng)) for _ in range(150)} == {True, False}


@pytest.mark.parametrize("seed", SEEDS)
def test_records_with_mistakes(seed):
    rng = random.Random(seed)
    texts = [example(name) for name in ("pf-2", "pf-3", "tp-j", "cs-wall", "kw-420")]
    assert {assert_answered(mutated(rng.choice(texts), rng)) for _ in range(150)} == {True, False}


@pytest.mark.parametrize("seed", SEEDS)
def test_standards_and_datasets_with_mistakes(tmp_path, seed):
    rng = random.Random(seed)
    files = {"standards/example-paper.yaml": paper_standard(), "datasets/lime.yaml": DATASET}
    results = []
    for broken in [None, *rng.choices(list(files), k=50)]:
        for name, text in files.items():
            write(tmp_path / "content" / name, mutated(text, rng) if name == broken else text)
        rules = Rules(tmp_path)
        assert rules.all_standards() or has_error(rules.problems)
        assert_printable(rules.problems)
        results.append(assert_answered(paper_record() + USING_IT, rules))
    assert results[0]
    assert not all(results)


def test_the_largest_figures_and_units_fit_the_json():
    huge = "亿立方kt3·亿立方kt3/立方ng3/立方ng3"
    line = f"{{stage: production, emits: CO2, amount: 1e40 kg·{huge}, output: 1e-40 ng}}"
    text = example("pf-2").replace("  inventory:\n", f"  inventory:\n    - {line}\n")
    assert read(text).codes == ["unknown-unit"]
    assert assert_answered(text.replace(f"kg·{huge}", "kt"))
