"""Invented records over every standard and route: the examples, refilled from a seed."""

import shutil
from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from functools import cache
from itertools import cycle
from pathlib import Path
from random import Random
from typing import Any, NamedTuple

import yaml

from greensheet.catalogue.checking import check_catalogue
from greensheet.catalogue.rules import Rules
from greensheet.model.assessment import Assessment, IndicatorRow

ROOT = Path(__file__).parent.parent
Data = dict[str, Any]
PRODUCTS_PER_PRODUCER = 8
HISTORY_EVERY = 30  # records
FAILING_ROWS, MISSING_ROWS = 0.008, 0.008


class Example(NamedTuple):
    typed: Data
    assessment: Assessment


def records(count: int, seed: int = 1) -> Iterator[tuple[str, Data]]:
    """The standards take turns. Some products have a record for each of three years."""
    random, turns, number = Random(seed), cycle(map(cycle, _examples().values())), 0
    while number < count:
        example = next(next(turns))
        product = _product(example.typed, number, count, random)
        has_history = number % HISTORY_EVERY == HISTORY_EVERY - 3
        years = range(2023, 2026) if has_history else [random.randint(2022, 2025)]
        link: Data = {}
        for year in years[: count - number]:
            key = f"p{number:05}"
            yield key, product | link | _year(example, year, number, has_history, random)
            link, number = {"replaces": key}, number + 1


@cache
def _examples() -> dict[str, list[Example]]:
    by_standard = defaultdict(list)
    result = check_catalogue(Rules(ROOT), lambda assessment, file: (assessment, file))
    for assessment, file in result.products.values():
        if assessment.record.inventory and not (assessment.doubts or assessment.record.works):
            typed = yaml.load((ROOT / file).read_bytes(), yaml.BaseLoader)
            by_standard[assessment.standard.id].append(Example(typed, assessment))
    return by_standard


def write_catalogue(folder: Path, count: int, seed: int = 1) -> None:
    for kind in ("standards", "datasets"):
        shutil.copytree(ROOT / "content" / kind, folder / "content" / kind)
    (folder / "content/products").mkdir()
    (folder / "docs").mkdir()
    (folder / "mkdocs.yml").write_text(
        "site_name: Benchmark\nsite_url: https://example.org/\n"
        "theme: {name: material}\nplugins: [greensheet]\n"
    )
    for name, record in records(count, seed):
        (folder / "content/products" / f"{name}.yaml").write_bytes(dumped(record))


class Dumper(getattr(yaml, "CSafeDumper", yaml.SafeDumper)):
    def ignore_aliases(self, data: object) -> bool:
        return True


def dumped(data: Data) -> bytes:
    options = {"allow_unicode": True, "sort_keys": False, "width": 1000, "default_flow_style": None}
    return yaml.dump(data, Dumper=Dumper, **options).encode()


def _product(example: Data, number: int, count: int, random: Random) -> Data:
    thickness = random.randint(3, 60) / 10
    producer = random.randrange(count // PRODUCTS_PER_PRODUCER + 1)
    return {
        "format": 1,
        "standard": example["standard"],
        "example": True,
        "name": {code: f"{name} {thickness} mm" for code, name in example["name"].items()},
        "model": f"{example['model']}-{number}",
        "producer": {
            "name": {"en": f"Example Mill {producer}", "zh": f"示例钢厂 {producer}"},
            "site": f"Line {number}",
        },
        "facts": example["facts"],
    }


def _year(example: Example, year: int, number: int, has_history: bool, random: Random) -> Data:
    typed = example.typed["indicators"]
    date = f"{year + 1}-{random.randint(1, 6):02}-{random.randint(1, 28):02}"
    date = max(date, example.assessment.standard.effective or example.assessment.standard.issued)
    assessor = {"assessment": {"by": "Example Testing Centre", "date": date}}
    return (assessor if random.random() < 0.5 else {}) | {
        "year": year,
        "requirements": {
            row.rule.id: {"met": True, "evidence": f"Audit {year}-{random.randrange(1000)}"}
            for row in example.assessment.requirements
            if row.outcome.status != "not_applicable"
        },
        "indicators": {
            row.rule.id: _entry(typed.get(row.rule.id, {}), row, not has_history, random)
            for row in example.assessment.indicators
            if row.case and random.random() > MISSING_ROWS
        },
        "lca": {
            "report": {"number": f"LCA-{number}", "date": date},
            "inventory": list(_inventory(example.typed["lca"]["inventory"], random)),
            "improvements": [{"en": "Recover more waste heat.", "zh": "提高余热回收量。"}],
        },
    }


def _entry(given: Data, row: IndicatorRow, may_have_base: bool, random: Random) -> Data:
    evidence = {"evidence": f"Test report {random.randrange(10_000)}"}
    if row.rule.footprint:  # it must agree with the inventory
        return {key: value for key, value in given.items() if key != "base"} | evidence
    if row.limit is None or not row.limit.ends:
        return ({"parts": given["parts"]} if "parts" in given else {}) | {"met": True} | evidence
    if "inputs" in given and random.random() < 0.5:
        return {"inputs": given["inputs"]} | evidence
    figure = {"value": _figure(row, random)}
    if random.random() < 0.15:
        figure = {"samples": [_figure(row, random) for _ in range(3)]}
    has_base = may_have_base and random.random() < 0.5
    return figure | ({"base": {"value": _figure(row, random)}} if has_base else {}) | evidence


def _figure(row: IndicatorRow, random: Random) -> float:
    low, high, unit = row.limit.min, row.limit.max, row.rule.unit
    limit, inwards = (high, -1) if low is None else (low, 1)
    if unit == "grade":
        return int(limit)
    room = abs(limit) if None in (low, high) else high - low
    room = min(room, 100 - limit) if unit == "%" else room
    if usual := row.rule.plausible:
        room = min(room, abs(usual[inwards > 0] - limit))
    depth = -0.05 if random.random() < FAILING_ROWS else random.uniform(0.03, 0.5)
    return float(f"{limit + inwards * depth * room:.3g}")


def _inventory(lines: list[Data], random: Random) -> Iterator[Data]:
    """The amounts move together, so that the balances of mass and carbon still hold."""
    scale = random.uniform(1.02, 1.1)
    for line in lines:
        factor = scale * random.uniform(0.99, 1.01)
        number, _, unit = line.get("amount", "").partition(" ")
        is_figure = number.replace(".", "", 1).isdigit()
        if is_figure:
            rounded = Decimal(f"{float(number) * factor:.4g}")
            line = line | {"amount": f"{rounded:f} {unit}".strip()}
        yield line
